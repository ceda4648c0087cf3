---@meta _

-- The tables that define items, nodes and recipes.

---How the frames lie in an image. Times are in seconds.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.TileAnimation
---@field type? "vertical_frames"|"sheet_2d"
---@field aspect_w? integer
---@field aspect_h? integer
---@field length? number
---@field frames_w? integer
---@field frames_h? integer
---@field frame_length? number

---A texture with options.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.TileTable
---@field name? string
---@field image? string
---@field animation? luanti.TileAnimation
---@field backface_culling? boolean
---@field tileable_horizontal? boolean
---@field tileable_vertical? boolean
---@field align_style? "node"|"world"|"user"
---@field scale? integer
---@field color? luanti.ColorSpec

---@alias luanti.Tile string|luanti.TileTable

---One box, as `{ x1, y1, z1, x2, y2, z2 }`, or a list of them.
---@alias luanti.Boxes number[]|number[][]

---A shape made of boxes. A whole node reaches from -0.5 to 0.5.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.NodeBox
---@field type? "regular"|"fixed"|"leveled"|"wallmounted"|"connected"
---@field fixed? luanti.Boxes
---@field wall_top? luanti.Boxes
---@field wall_bottom? luanti.Boxes
---@field wall_side? luanti.Boxes
---@field connect_top? luanti.Boxes
---@field connect_bottom? luanti.Boxes
---@field connect_front? luanti.Boxes
---@field connect_left? luanti.Boxes
---@field connect_back? luanti.Boxes
---@field connect_right? luanti.Boxes
---@field disconnected_top? luanti.Boxes
---@field disconnected_bottom? luanti.Boxes
---@field disconnected_front? luanti.Boxes
---@field disconnected_left? luanti.Boxes
---@field disconnected_back? luanti.Boxes
---@field disconnected_right? luanti.Boxes
---@field disconnected? luanti.Boxes
---@field disconnected_sides? luanti.Boxes

---The colours of a tool's bar, by the share of its life that is left.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.WearBar
---@field blend? "linear"|"constant"
---@field color_stops table<number, luanti.ColorSpec>

---@alias luanti.TouchInteraction "long_dig_short_place"|"short_dig_long_place"|"user"

---An item. Fields of your own should begin with `_`.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.ItemDefinition
---@field [string] any
---@field description? string The tooltip.
---@field short_description? string
---@field groups? table<string, number> Its rating in each group.
---@field inventory_image? luanti.Tile
---@field inventory_overlay? luanti.Tile
---@field wield_image? luanti.Tile
---@field wield_overlay? luanti.Tile
---@field wield_scale? luanti.Position
---@field palette? string
---@field color? luanti.ColorSpec
---@field stack_max? integer
---@field range? number How far it reaches.
---@field liquids_pointable? boolean
---@field pointabilities? luanti.Pointabilities
---@field light_source? integer From 0 to `core.LIGHT_MAX`.
---@field tool_capabilities? luanti.ToolCapabilities
---@field wear_color? luanti.WearBar|luanti.ColorSpec
---@field node_placement_prediction? string What the client shows until the server has placed it.
---@field node_dig_prediction? string What the client shows until the server has dug it.
---@field touch_interaction? luanti.TouchInteraction|table<string, luanti.TouchInteraction>
---@field sound? { breaks?: luanti.SoundSpec, eat?: luanti.SoundSpec, punch_use?: luanti.SoundSpec, punch_use_air?: luanti.SoundSpec }
---@field on_place? fun(itemstack: luanti.ItemStack, placer: luanti.ObjectRef, pointed_thing: luanti.PointedThing): any # The place key, on a node. A result replaces the stack.
---@field on_secondary_use? fun(itemstack: luanti.ItemStack, user: luanti.ObjectRef, pointed_thing: luanti.PointedThing): any # The place key, on anything else. A result replaces the stack.
---@field on_drop? fun(itemstack: luanti.ItemStack, dropper: luanti.ObjectRef, pos: luanti.Vector): any # Drops the stack, and returns what is left.
---@field on_pickup? fun(itemstack: luanti.ItemStack, picker: luanti.ObjectRef, pointed_thing: luanti.PointedThing, time_from_last_punch: number, ...: any): any # Picks the stack up, and returns what is left.
---@field on_use? fun(itemstack: luanti.ItemStack, user: luanti.ObjectRef, pointed_thing: luanti.PointedThing): any # The dig key, in place of digging. A result replaces the stack.
---@field after_use? fun(itemstack: luanti.ItemStack, user: luanti.ObjectRef, node: luanti.Node, digparams: luanti.DigParams): any # After digging, in place of the usual wear.

---What is heard of a node.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.NodeSounds
---@field footstep? luanti.SoundSpec
---@field dig? luanti.SoundSpec
---@field dug? luanti.SoundSpec
---@field place? luanti.SoundSpec
---@field place_failed? luanti.SoundSpec
---@field fall? luanti.SoundSpec

---What a node may drop. An entry of rarity `n` is chosen one time in `n`.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.DropTable
---@field max_items? integer
---@field items? { items: string[], rarity?: number, tools?: string[], tool_groups?: (string|string[])[], inherit_color?: boolean }[]

---@alias luanti.DrawType
---| "normal"
---| "airlike"
---| "liquid"
---| "flowingliquid"
---| "glasslike"
---| "glasslike_framed"
---| "glasslike_framed_optional"
---| "allfaces"
---| "allfaces_optional"
---| "torchlike"
---| "signlike"
---| "plantlike"
---| "firelike"
---| "fencelike"
---| "raillike"
---| "nodebox"
---| "mesh"
---| "plantlike_rooted"

---What a node's `param2` means.
---@alias luanti.ParamType2
---| "none"
---| "flowingliquid"
---| "wallmounted"
---| "facedir"
---| "4dir"
---| "leveled"
---| "degrotate"
---| "meshoptions"
---| "color"
---| "colorfacedir"
---| "color4dir"
---| "colorwallmounted"
---| "glasslikeliquidlevel"
---| "colordegrotate"

---A node. Where a mod or the engine acts and no player does, a callback gets nil for the player.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.NodeDefinition: luanti.ItemDefinition
---@field drawtype? luanti.DrawType
---@field visual_scale? number
---@field tiles? luanti.Tile[] Top, bottom, right, left, back and front. The last one is repeated.
---@field overlay_tiles? luanti.Tile[]
---@field special_tiles? luanti.Tile[]
---@field use_texture_alpha? "opaque"|"clip"|"blend"|boolean
---@field post_effect_color? luanti.ColorSpec The tint of the screen from inside it.
---@field post_effect_color_shaded? boolean
---@field paramtype? "none"|"light"
---@field paramtype2? luanti.ParamType2
---@field place_param2? integer
---@field wallmounted_rotate_vertical? boolean
---@field is_ground_content? boolean Whether caves may cut through it.
---@field sunlight_propagates? boolean
---@field walkable? boolean
---@field pointable? boolean|"blocking"
---@field diggable? boolean
---@field climbable? boolean
---@field move_resistance? integer
---@field buildable_to? boolean Whether placing a node replaces it.
---@field floodable? boolean
---@field liquidtype? "none"|"source"|"flowing"
---@field liquid_alternative_flowing? string
---@field liquid_alternative_source? string
---@field liquid_viscosity? integer
---@field liquid_renewable? boolean
---@field liquid_move_physics? boolean
---@field liquid_range? integer
---@field air_equivalent? boolean
---@field leveled? integer
---@field leveled_max? integer
---@field drowning? integer
---@field damage_per_second? integer
---@field node_box? luanti.NodeBox
---@field selection_box? luanti.NodeBox
---@field collision_box? luanti.NodeBox
---@field connects_to? string|string[]
---@field connect_sides? ("top"|"bottom"|"front"|"left"|"back"|"right")[]
---@field mesh? string
---@field legacy_facedir_simple? boolean
---@field legacy_wallmounted? boolean
---@field waving? integer 1 as a plant, 2 as leaves, 3 as a liquid.
---@field sounds? luanti.NodeSounds
---@field drop? string|luanti.DropTable
---@field on_construct? fun(pos: luanti.Vector) # After the node is set.
---@field on_destruct? fun(pos: luanti.Vector) # Before the node is removed.
---@field after_destruct? fun(pos: luanti.Vector, oldnode: luanti.Node)
---@field on_flood? fun(pos: luanti.Vector, oldnode: luanti.Node, newnode: luanti.Node): any # A true result keeps the liquid out.
---@field preserve_metadata? fun(pos: luanti.Vector, oldnode: luanti.Node, oldmeta: table<string, string>, drops: luanti.ItemStack[]) # A chance to copy metadata to the drops.
---@field after_place_node? fun(pos: luanti.Vector, placer: luanti.ObjectRef, itemstack: luanti.ItemStack, pointed_thing: luanti.PointedThing): any # A true result keeps the item.
---@field after_dig_node? fun(pos: luanti.Vector, oldnode: luanti.Node, oldmetadata: luanti.MetaDataTable, digger: luanti.ObjectRef)
---@field can_dig? fun(pos: luanti.Vector, player: luanti.ObjectRef): any
---@field on_punch? fun(pos: luanti.Vector, node: luanti.Node, puncher: luanti.ObjectRef, pointed_thing: luanti.PointedThing)
---@field on_rightclick? fun(pos: luanti.Vector, node: luanti.Node, clicker: luanti.ObjectRef, itemstack: luanti.ItemStack, pointed_thing: luanti.PointedThing): any # A result replaces the clicker's stack.
---@field on_dig? fun(pos: luanti.Vector, node: luanti.Node, digger: luanti.ObjectRef): any
---@field on_timer? fun(pos: luanti.Vector, elapsed: number, node: luanti.Node, timeout: number): any # A true result starts the timer again.
---@field on_receive_fields? fun(pos: luanti.Vector, formname: string, fields: table<string, string>, sender: luanti.ObjectRef)
---@field allow_metadata_inventory_move? fun(pos: luanti.Vector, from_list: string, from_index: integer, to_list: string, to_index: integer, count: integer, player: luanti.ObjectRef): number # How many items may move.
---@field allow_metadata_inventory_put? fun(pos: luanti.Vector, listname: string, index: integer, stack: luanti.ItemStack, player: luanti.ObjectRef): number # How many items may be put in.
---@field allow_metadata_inventory_take? fun(pos: luanti.Vector, listname: string, index: integer, stack: luanti.ItemStack, player: luanti.ObjectRef): number # How many items may be taken.
---@field on_metadata_inventory_move? fun(pos: luanti.Vector, from_list: string, from_index: integer, to_list: string, to_index: integer, count: integer, player: luanti.ObjectRef)
---@field on_metadata_inventory_put? fun(pos: luanti.Vector, listname: string, index: integer, stack: luanti.ItemStack, player: luanti.ObjectRef)
---@field on_metadata_inventory_take? fun(pos: luanti.Vector, listname: string, index: integer, stack: luanti.ItemStack, player: luanti.ObjectRef)
---@field on_blast? fun(pos: luanti.Vector, intensity: number): any # In place of being removed by an explosion.

---An item as the engine keeps it, with the defaults filled in. A callback is typed as it is on an item that has it.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.RegisteredItem: luanti.NodeDefinition
local RegisteredItem = {}

RegisteredItem.name = ... ---@type string
RegisteredItem.mod_origin = ... ---@type string
RegisteredItem.description = ... ---@type string
RegisteredItem.type = ... ---@type "node"|"craft"|"tool"|"none"
RegisteredItem.groups = ... ---@type table<string, number>
RegisteredItem.stack_max = ... ---@type integer
RegisteredItem.light_source = ... ---@type integer
RegisteredItem.damage_per_second = ... ---@type integer
RegisteredItem.drawtype = ... ---@type luanti.DrawType
RegisteredItem.paramtype2 = ... ---@type luanti.ParamType2
RegisteredItem.liquid_alternative_flowing = ... ---@type string
RegisteredItem.liquid_alternative_source = ... ---@type string
RegisteredItem.tiles = ... ---@type any
RegisteredItem.inventory_image = ... ---@type any
RegisteredItem.wield_image = ... ---@type any
RegisteredItem.drop = ... ---@type any
RegisteredItem.node_box = ... ---@type any
RegisteredItem.selection_box = ... ---@type any
RegisteredItem.collision_box = ... ---@type any
RegisteredItem.on_place = ... ---@type fun(itemstack: luanti.ItemStack, placer: luanti.ObjectRef?, pointed_thing: luanti.PointedThing): any
RegisteredItem.on_secondary_use = ... ---@type fun(itemstack: luanti.ItemStack, user: luanti.ObjectRef?, pointed_thing?: luanti.PointedThing): any
RegisteredItem.on_drop = ... ---@type fun(itemstack: luanti.ItemStack, dropper: luanti.ObjectRef?, pos: luanti.Position): any
RegisteredItem.on_punch = ... ---@type fun(pos: luanti.Position, node: luanti.NodeSpec, puncher: luanti.ObjectRef?, pointed_thing?: luanti.PointedThing)
RegisteredItem.on_rightclick = ... ---@type fun(pos: luanti.Position, node: luanti.NodeSpec?, clicker: luanti.ObjectRef?, itemstack?: luanti.ItemStack, pointed_thing?: luanti.PointedThing): any
RegisteredItem.on_construct = ... ---@type fun(pos: luanti.Position)
RegisteredItem.on_destruct = ... ---@type fun(pos: luanti.Position)
RegisteredItem.after_destruct = ... ---@type fun(...: any): any
RegisteredItem.after_dig_node = ... ---@type fun(...: any): any
RegisteredItem.after_place_node = ... ---@type fun(...: any): any
RegisteredItem.after_use = ... ---@type fun(...: any): any
RegisteredItem.can_dig = ... ---@type fun(...: any): any
RegisteredItem.on_blast = ... ---@type fun(...: any): any
RegisteredItem.on_flood = ... ---@type fun(...: any): any
RegisteredItem.on_pickup = ... ---@type fun(...: any): any
RegisteredItem.on_receive_fields = ... ---@type fun(...: any): any
RegisteredItem.on_timer = ... ---@type fun(...: any): any
RegisteredItem.on_use = ... ---@type fun(...: any): any
RegisteredItem.preserve_metadata = ... ---@type fun(...: any): any
RegisteredItem.allow_metadata_inventory_move = ... ---@type fun(...: any): any
RegisteredItem.allow_metadata_inventory_put = ... ---@type fun(...: any): any
RegisteredItem.allow_metadata_inventory_take = ... ---@type fun(...: any): any
RegisteredItem.on_metadata_inventory_move = ... ---@type fun(...: any): any
RegisteredItem.on_metadata_inventory_put = ... ---@type fun(...: any): any
RegisteredItem.on_metadata_inventory_take = ... ---@type fun(...: any): any
RegisteredItem.on_dig = ... ---@type fun(pos: luanti.Position, node: luanti.NodeSpec, digger: luanti.ObjectRef?): any

---A recipe, which is shaped by default.
---[Manual](https://api.luanti.org/definition-tables/)
---@class luanti.CraftRecipe
---@field type? "shaped"|"shapeless"|"toolrepair"|"cooking"|"fuel"
---@field output? string
---@field recipe? string|string[]|string[][] Rows if shaped, a list if shapeless, and else one item.
---@field replacements? string[][] Pairs of an ingredient and what it leaves behind.
---@field cooktime? number
---@field burntime? number
---@field additional_wear? number For `toolrepair`.
