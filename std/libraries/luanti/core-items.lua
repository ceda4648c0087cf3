---@meta _

-- Items, inventories and crafting, and what items and nodes do by default.

---The inventory of a player or a node, or a detached one. If there is none it gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#inventory)
---@param location luanti.InventoryLocation
---@return luanti.InvRef
function core.get_inventory(location) end

---Makes an inventory that belongs to nothing and is not saved.
---[Manual](https://api.luanti.org/core-namespace-reference/#inventory)
---@param name string
---@param callbacks? luanti.DetachedInventoryCallbacks
---@param player_name? string
---@return luanti.InvRef
function core.create_detached_inventory(name, callbacks, player_name) end

---Removes a detached inventory.
---[Manual](https://api.luanti.org/core-namespace-reference/#inventory)
---@param name string
---@return boolean ok
function core.remove_detached_inventory(name) end

---Lets a player eat one item of a stack.
---[Manual](https://api.luanti.org/core-namespace-reference/#inventory)
---@param hp_change number
---@param replace_with_item luanti.Item?
---@param itemstack luanti.ItemStack
---@param user luanti.ObjectRef
---@param pointed_thing? luanti.PointedThing
---@return luanti.ItemStack? leftover
function core.do_item_eat(hp_change, replace_with_item, itemstack, user, pointed_thing) end

---What lies in a crafting grid or a furnace.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@class luanti.CraftInput
---@field method? "normal"|"cooking"|"fuel"
---@field width? integer
---@field items luanti.Item[]

---What comes of it. The time is that of cooking or burning.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@class luanti.CraftOutput
---@field item luanti.ItemStack
---@field time number
---@field replacements luanti.ItemStack[]

---A recipe as the engine keeps it. A width of 0 is shapeless.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@class luanti.KnownRecipe
---@field method string
---@field type string
---@field width integer
---@field items table<integer, string>
---@field output string

---A texture that shows a cube with these faces.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param top string
---@param left? string
---@param right? string
---@return string
function core.inventorycube(top, left, right) end

---Where a node or an object is. Pointing at nothing gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param pointed_thing luanti.PointedThing
---@param above? boolean
---@return luanti.Vector
function core.get_pointed_thing_position(pointed_thing, above) end

---The `facedir` that points along a direction, up and down too with `is6d`.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param dir luanti.Position
---@param is6d? any
---@return integer
function core.dir_to_facedir(dir, is6d) end

---The direction out of the back of a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param facedir integer
---@return luanti.Vector
function core.facedir_to_dir(facedir) end

---The `4dir` that points along a direction.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param dir luanti.Position
---@return integer
function core.dir_to_fourdir(dir) end

---The direction out of the back of a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param fourdir integer
---@return luanti.Vector
function core.fourdir_to_dir(fourdir) end

---The `wallmounted` that points along a direction.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param dir luanti.Position
---@return integer
function core.dir_to_wallmounted(dir) end

---The direction towards the wall.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param wallmounted integer
---@return luanti.Vector
function core.wallmounted_to_dir(wallmounted) end

---The heading of a direction, in radians.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param dir luanti.Position
---@return number
function core.dir_to_yaw(dir) end

---The direction of a heading.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param yaw number
---@return luanti.Vector
function core.yaw_to_dir(yaw) end

---Whether that kind of `param2` holds a colour.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param paramtype2 string?
---@return boolean
function core.is_colored_paramtype(paramtype2) end

---Only the colour of a `param2`, or nil if that kind has none.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param param2 integer
---@param paramtype2 string?
---@return integer?
function core.strip_param2_color(param2, paramtype2) end

---The items that digging a node would give.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param node string|luanti.NodeSpec
---@param toolname? string
---@param tool? luanti.ItemStack
---@param digger? luanti.ObjectRef
---@param pos? luanti.Position
---@return string[]
function core.get_node_drops(node, toolname, tool, digger, pos) end

---What some items craft, cook or burn to, and what is left of them.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param input luanti.CraftInput
---@return luanti.CraftOutput output
---@return { method: string, width: integer, items: luanti.ItemStack[] } remaining
function core.get_craft_result(input) end

---The latest recipe for an item. If there is none, `items` is nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param output string
---@return luanti.KnownRecipe
function core.get_craft_recipe(output) end

---Every recipe for an item, or nil if there is none.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param output string
---@return luanti.KnownRecipe[]?
function core.get_all_craft_recipes(output) end

---Gives the digger what a node dropped. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param pos luanti.Position
---@param drops luanti.Item[]
---@param digger? luanti.ObjectRef
function core.handle_node_drops(pos, drops, digger) end

---An item in one colour of its palette.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param item luanti.Item
---@param palette_index integer
---@return string
function core.itemstring_with_palette(item, palette_index) end

---An item in a colour.
---[Manual](https://api.luanti.org/core-namespace-reference/#item-handling)
---@param item luanti.Item
---@param color string
---@return string
function core.itemstring_with_color(item, color) end

---Places an item as a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@param itemstack luanti.ItemStack
---@param placer luanti.ObjectRef?
---@param pointed_thing luanti.PointedThing
---@param param2? integer
---@param prevent_after_place? boolean
---@return luanti.ItemStack leftover
---@return luanti.Vector? pos
function core.item_place_node(itemstack, placer, pointed_thing, param2, prevent_after_place) end

---Places an item as a loose object.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@deprecated
---@param itemstack luanti.ItemStack
---@param placer luanti.ObjectRef?
---@param pointed_thing luanti.PointedThing
---@return luanti.ItemStack leftover
function core.item_place_object(itemstack, placer, pointed_thing) end

---The default `on_place`: clicks the pointed node, or else places the item.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@param itemstack luanti.ItemStack
---@param placer luanti.ObjectRef?
---@param pointed_thing luanti.PointedThing
---@param param2? integer
---@return luanti.ItemStack leftover
---@return luanti.Vector? pos
function core.item_place(itemstack, placer, pointed_thing, param2) end

---The default `on_pickup`: puts the item in the picker's inventory.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@param itemstack luanti.ItemStack
---@param picker luanti.ObjectRef?
---@param pointed_thing? luanti.PointedThing
---@param time_from_last_punch? number
---@param ... any
---@return luanti.ItemStack leftover
function core.item_pickup(itemstack, picker, pointed_thing, time_from_last_punch, ...) end

---The default `on_secondary_use`, which does nothing.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@param itemstack luanti.ItemStack
---@param user luanti.ObjectRef?
---@return luanti.ItemStack?
function core.item_secondary_use(itemstack, user) end

---The default `on_drop`: throws the stack into the world.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@param itemstack luanti.ItemStack
---@param dropper luanti.ObjectRef?
---@param pos luanti.Position
---@return luanti.ItemStack leftover
---@return luanti.ObjectRef? object
function core.item_drop(itemstack, dropper, pos) end

---Makes an `on_use` that eats the item.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_place-and-on_drop-item-definition-functions)
---@param hp_change number
---@param replace_with_item? luanti.Item
---@return fun(itemstack: luanti.ItemStack, user: luanti.ObjectRef, pointed_thing?: luanti.PointedThing): luanti.ItemStack?
function core.item_eat(hp_change, replace_with_item) end

---The default `on_punch`: runs the global callbacks.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_punch-and-on_dig-node-definition-callbacks)
---@param pos luanti.Position
---@param node luanti.NodeSpec
---@param puncher luanti.ObjectRef?
---@param pointed_thing? luanti.PointedThing
function core.node_punch(pos, node, puncher, pointed_thing) end

---The default `on_dig`: removes the node and hands out its drops.
---[Manual](https://api.luanti.org/core-namespace-reference/#defaults-for-the-on_punch-and-on_dig-node-definition-callbacks)
---@param pos luanti.Position
---@param node luanti.NodeSpec
---@param digger luanti.ObjectRef?
---@return boolean dug
function core.node_dig(pos, node, digger) end

---Limits on how a placed node is turned.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@class luanti.OrientFlags
---@field invert_wall? boolean
---@field force_wall? boolean
---@field force_ceiling? boolean
---@field force_floor? boolean
---@field force_facedir? boolean

---An item's rating in a group, which is 0 outside it.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@param group string
---@return integer
function core.get_item_group(name, group) end

---The old name of `core.get_item_group`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@deprecated Use `core.get_item_group`.
---@param name string
---@param group string
---@return integer
function core.get_node_group(name, group) end

---The rating for `connect_to_raillike` that belongs to a name.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@return integer
function core.raillike_group(name) end

---The number by which a `VoxelManip` knows a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@return integer
function core.get_content_id(name) end

---The node that has a content id.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param content_id integer
---@return string
function core.get_name_from_content_id(content_id) end

---Places a node turned towards the surface that it is put on.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param itemstack luanti.ItemStack
---@param placer luanti.ObjectRef?
---@param pointed_thing luanti.PointedThing
---@param infinite_stacks? boolean
---@param orient_flags? luanti.OrientFlags
---@param prevent_after_place? boolean
---@return luanti.ItemStack leftover
function core.rotate_and_place(itemstack, placer, pointed_thing, infinite_stacks, orient_flags, prevent_after_place) end

---An `on_place` that calls `core.rotate_and_place`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param itemstack luanti.ItemStack
---@param placer luanti.ObjectRef?
---@param pointed_thing luanti.PointedThing
---@return luanti.ItemStack leftover
function core.rotate_node(itemstack, placer, pointed_thing) end

---Runs the callbacks of `register_on_craft`.
---@param itemstack luanti.ItemStack
---@param player luanti.ObjectRef
---@param old_craft_grid luanti.Item[]
---@param craft_inv luanti.InvRef
---@return luanti.ItemStack
function core.on_craft(itemstack, player, old_craft_grid, craft_inv) end

---Runs the callbacks of `register_craft_predict`.
---@param itemstack luanti.ItemStack
---@param player luanti.ObjectRef
---@param old_craft_grid luanti.Item[]
---@param craft_inv luanti.InvRef
---@return luanti.ItemStack
function core.craft_predict(itemstack, player, old_craft_grid, craft_inv) end

---Drops an item into the world. `core.add_item` calls it, and a mod may replace it.
---@param pos luanti.Position
---@param item luanti.Item
---@return luanti.ObjectRef?
function core.spawn_item(pos, item) end
