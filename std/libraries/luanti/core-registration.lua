---@meta _

-- Registering things and callbacks, and the tables in which they are kept.

---Adds a kind of node, named `mod:name`.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.NodeDefinition
function core.register_node(name, definition) end

---Adds an item that is neither a node nor a tool.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.ItemDefinition
function core.register_craftitem(name, definition) end

---Adds an item that wears out.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.ItemDefinition
function core.register_tool(name, definition) end

---Adds an item of the kind that its `type` names.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.NodeDefinition
function core.register_item(name, definition) end

---Changes fields of an item that is registered.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param changes luanti.NodeDefinition
---@param removed_fields? string[]
function core.override_item(name, changes, removed_fields) end

---Removes an item.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
function core.unregister_item(name) end

---Adds a kind of entity.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.EntityDefinition
function core.register_entity(name, definition) end

---Adds an action that runs now and then on nodes near players.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param definition luanti.ABMDefinition
function core.register_abm(definition) end

---Adds an action that runs on nodes as their block becomes active.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param definition luanti.LBMDefinition
function core.register_lbm(definition) end

---Makes a name stand for an item, unless an item has that name.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param alias string
---@param original string
function core.register_alias(alias, original) end

---Makes a name stand for an item, and removes the item of that name.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param alias string
---@param original string
function core.register_alias_force(alias, original) end

---Adds an ore to the map generator.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param definition luanti.OreDefinition
---@return integer handle
function core.register_ore(definition) end

---Adds a biome to the map generator.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param definition luanti.BiomeDefinition
---@return integer handle
function core.register_biome(definition) end

---Removes a biome, which changes the ids of the others.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
function core.unregister_biome(name) end

---Adds a decoration to the map generator.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param definition luanti.DecorationDefinition
---@return integer handle
function core.register_decoration(definition) end

---Loads a schematic for later use.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param schematic luanti.Schematic
---@return integer handle
function core.register_schematic(schematic) end

---Removes every biome.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
function core.clear_registered_biomes() end

---Removes every decoration.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
function core.clear_registered_decorations() end

---Removes every ore.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
function core.clear_registered_ores() end

---Removes every schematic.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
function core.clear_registered_schematics() end

---Adds a recipe.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param recipe luanti.CraftRecipe
function core.register_craft(recipe) end

---Removes the recipes with that output, or else with that input.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param recipe luanti.CraftRecipe
---@return boolean found
function core.clear_craft(recipe) end

---Adds a command.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.ChatCommandDefinition
function core.register_chatcommand(name, definition) end

---Changes fields of a command.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param changes luanti.ChatCommandDefinition
function core.override_chatcommand(name, changes) end

---Removes a command.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
function core.unregister_chatcommand(name) end

---Adds a privilege, given its definition or only its description.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param name string
---@param definition luanti.PrivilegeDefinition|string
function core.register_privilege(name, definition) end

---Replaces the store of passwords and privileges.
---[Manual](https://api.luanti.org/core-namespace-reference/#registration-functions)
---@param handler luanti.AuthenticationHandler
function core.register_authentication_handler(handler) end

---What happens in a player's inventory. A move has the first five fields, and a put or a take the others.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@class luanti.InventoryAction
---@field from_list string
---@field to_list string
---@field from_index integer
---@field to_index integer
---@field count integer
---@field listname string
---@field index integer
---@field stack luanti.ItemStack

---Runs at each step of the server, with the seconds since the last.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(dtime: number)
function core.register_globalstep(callback) end

---Runs once every mod has loaded.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun()
function core.register_on_mods_loaded(callback) end

---Runs before the server stops, unless it crashes.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun()
function core.register_on_shutdown(callback) end

---Runs after a node is placed, perhaps by nobody. A true result keeps the item.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(pos: luanti.Vector, newnode: luanti.Node, placer: luanti.ObjectRef, oldnode: luanti.Node, itemstack: luanti.ItemStack, pointed_thing: luanti.PointedThing): any
function core.register_on_placenode(callback) end

---Runs after a node is dug, perhaps by nobody.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(pos: luanti.Vector, oldnode: luanti.Node, digger: luanti.ObjectRef)
function core.register_on_dignode(callback) end

---Runs when a node is punched.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(pos: luanti.Vector, node: luanti.Node, puncher: luanti.ObjectRef, pointed_thing: luanti.PointedThing)
function core.register_on_punchnode(callback) end

---Runs after a chunk is generated. In a script of the map generator, a `VoxelManip` comes first.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(minp: luanti.Vector, maxp: luanti.Vector, blockseed: integer)
---@overload fun(callback: fun(vmanip: luanti.VoxelManip, minp: luanti.Vector, maxp: luanti.Vector, blockseed: integer))
function core.register_on_generated(callback) end

---Runs when a player enters the world for the first time.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef)
function core.register_on_newplayer(callback) end

---Runs when a player is punched. A true result prevents the damage.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, hitter: luanti.ObjectRef, time_from_last_punch: number, tool_capabilities: luanti.ToolCapabilities, dir: luanti.Vector, damage: integer): any
function core.register_on_punchplayer(callback) end

---Runs when somebody uses the place key on a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, clicker: luanti.ObjectRef)
function core.register_on_rightclickplayer(callback) end

---Runs when a player's health changes. A modifier returns the change to make.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, hp_change: integer, reason: luanti.HPChangeReason): number?, boolean?
---@param modifier? boolean
function core.register_on_player_hpchange(callback, modifier) end

---Runs when a player dies.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, reason: luanti.HPChangeReason)
function core.register_on_dieplayer(callback) end

---Runs before a player respawns. A true result says that you have placed them.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef): any
function core.register_on_respawnplayer(callback) end

---Runs before a client logs in. A string turns it away, with that reason.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, ip: string): string?
function core.register_on_prejoinplayer(callback) end

---Runs when a player joins.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, last_login: integer?)
function core.register_on_joinplayer(callback) end

---Runs when a player leaves, but not at shutdown.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, timed_out: boolean)
function core.register_on_leaveplayer(callback) end

---Runs after each attempt to log in.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, ip: string, is_success: boolean)
function core.register_on_authplayer(callback) end

---Runs after a wrong password. `register_on_authplayer` replaces it.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@deprecated Use `register_on_authplayer`.
---@param callback fun(name: string, ip: string)
function core.register_on_auth_fail(callback) end

---Runs at once, with the settings of the map generator.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@deprecated
---@param callback fun(params: table)
function core.register_on_mapgen_init(callback) end

---Runs when the server catches a player cheating.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, cheat: { type: string })
function core.register_on_cheat(callback) end

---Runs when a player speaks. A true result keeps the message from the others.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, message: string): any
function core.register_on_chat_message(callback) end

---Runs before any command. A true result says that it is dealt with.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, command: string, params: string): any
function core.register_on_chatcommand(callback) end

---Runs when a player submits a form. A true result skips the other callbacks.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, formname: string, fields: table<string, string>): any
function core.register_on_player_receive_fields(callback) end

---Runs when a player crafts. A result replaces the output.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(itemstack: luanti.ItemStack, player: luanti.ObjectRef, old_craft_grid: luanti.ItemStack[], craft_inv: luanti.InvRef): luanti.Item?
function core.register_on_craft(callback) end

---Runs when the output of a craft is previewed. A result replaces it.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(itemstack: luanti.ItemStack, player: luanti.ObjectRef, old_craft_grid: luanti.ItemStack[], craft_inv: luanti.InvRef): luanti.Item?
function core.register_craft_predict(callback) end

---Decides how many items a player may move, put or take.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, action: "move"|"put"|"take", inventory: luanti.InvRef, info: luanti.InventoryAction): integer?
function core.register_allow_player_inventory_action(callback) end

---Runs after a player moved, put or took items.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(player: luanti.ObjectRef, action: "move"|"put"|"take", inventory: luanti.InvRef, info: luanti.InventoryAction)
function core.register_on_player_inventory_action(callback) end

---Runs when a player tries to change a protected place.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(pos: luanti.Vector, name: string)
function core.register_on_protection_violation(callback) end

---Runs when an item is eaten. Returning a stack cancels the usual effect.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(hp_change: integer, replace_with_item: luanti.Item?, itemstack: luanti.ItemStack, user: luanti.ObjectRef, pointed_thing: luanti.PointedThing): any
function core.register_on_item_eat(callback) end

---Runs before an item is picked up. Returning a stack cancels the usual effect.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(itemstack: luanti.ItemStack, picker: luanti.ObjectRef, pointed_thing: luanti.PointedThing, time_from_last_punch: number, ...: any): any
function core.register_on_item_pickup(callback) end

---Runs when a privilege is granted.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, granter: string?, privilege: string): any
function core.register_on_priv_grant(callback) end

---Runs when a privilege is revoked.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, revoker: string?, privilege: string): any
function core.register_on_priv_revoke(callback) end

---Decides whether a player may join a full server.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(name: string, ip: string): any
function core.register_can_bypass_userlimit(callback) end

---Runs when a message arrives on a joined channel.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(channel: string, sender: string, message: string)
function core.register_on_modchannel_message(callback) end

---Runs after liquids have flowed.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(positions: luanti.Vector[], old_nodes: luanti.Node[])
function core.register_on_liquid_transformed(callback) end

---Runs soon after blocks change, with the hashes of their positions.
---[Manual](https://api.luanti.org/core-namespace-reference/#global-callback-registration-functions)
---@param callback fun(blocks: table<integer, true>, count: integer)
function core.register_on_mapblocks_changed(callback) end

---Runs when the engine reports a change of a player's health, breath or HUD.
---@param callback fun(player: luanti.ObjectRef, event: string)
function core.register_playerevent(callback) end

---Every item, by name.
---@type table<string, luanti.RegisteredItem?>
core.registered_items = ...

---Every node, by name. A map may hold nodes of a mod that is gone, which have no entry.
---@type table<string, luanti.RegisteredItem?>
core.registered_nodes = ...

---Every item that is neither a node nor a tool, by name.
---@type table<string, luanti.RegisteredItem?>
core.registered_craftitems = ...

---Every tool, by name.
---@type table<string, luanti.RegisteredItem?>
core.registered_tools = ...

---The definition of every kind of entity, by name.
---@type table<string, table<string, any>>
core.registered_entities = ...

---The item for which each alias stands.
---@type table<string, string>
core.registered_aliases = ...

core.registered_abms = ... ---@type luanti.ABMDefinition[]
core.registered_lbms = ... ---@type luanti.LBMDefinition[]
core.registered_ores = ... ---@type table<string|integer, luanti.OreDefinition>
core.registered_biomes = ... ---@type table<string|integer, luanti.BiomeDefinition>
core.registered_decorations = ... ---@type table<string|integer, luanti.DecorationDefinition>
core.registered_chatcommands = ... ---@type table<string, luanti.RegisteredChatCommand>
core.chatcommands = ... ---@type table<string, luanti.RegisteredChatCommand>
core.registered_privileges = ... ---@type table<string, luanti.PrivilegeDefinition>

---The active objects, by their lasting ids.
---@type table<string, luanti.ObjectRef>
core.objects_by_guid = ...

---The active objects, by their ids of the moment.
---@type table<integer, luanti.ObjectRef>
core.object_refs = ...

---The active entities, by their ids of the moment.
---@type table<integer, luanti.Entity>
core.luaentities = ...

---The callbacks of each detached inventory.
---@type table<string, luanti.DetachedInventoryCallbacks>
core.detached_inventories = ...

core.nodedef_default = ... ---@type luanti.RegisteredItem
core.craftitemdef_default = ... ---@type luanti.RegisteredItem
core.tooldef_default = ... ---@type luanti.RegisteredItem
core.noneitemdef_default = ... ---@type luanti.RegisteredItem
core.registered_on_player_hpchanges = ... ---@type { modifiers: function[], loggers: function[] }
core.registered_allow_player_inventory_actions = ... ---@type function[]
core.registered_can_bypass_userlimit = ... ---@type function[]
core.registered_craft_predicts = ... ---@type function[]
core.registered_globalsteps = ... ---@type function[]
core.registered_on_authplayers = ... ---@type function[]
core.registered_on_chat_messages = ... ---@type function[]
core.registered_on_chatcommands = ... ---@type function[]
core.registered_on_cheats = ... ---@type function[]
core.registered_on_crafts = ... ---@type function[]
core.registered_on_dieplayers = ... ---@type function[]
core.registered_on_dignodes = ... ---@type function[]
core.registered_on_generateds = ... ---@type function[]
core.registered_on_item_eats = ... ---@type function[]
core.registered_on_item_pickups = ... ---@type function[]
core.registered_on_joinplayers = ... ---@type function[]
core.registered_on_leaveplayers = ... ---@type function[]
core.registered_on_liquid_transformed = ... ---@type function[]
core.registered_on_mapblocks_changed = ... ---@type function[]
core.registered_on_modchannel_message = ... ---@type function[]
core.registered_on_mods_loaded = ... ---@type function[]
core.registered_on_newplayers = ... ---@type function[]
core.registered_on_placenodes = ... ---@type function[]
core.registered_on_player_inventory_actions = ... ---@type function[]
core.registered_on_player_receive_fields = ... ---@type function[]
core.registered_on_prejoinplayers = ... ---@type function[]
core.registered_on_priv_grant = ... ---@type function[]
core.registered_on_priv_revoke = ... ---@type function[]
core.registered_on_protection_violation = ... ---@type function[]
core.registered_on_punchnodes = ... ---@type function[]
core.registered_on_punchplayers = ... ---@type function[]
core.registered_on_respawnplayers = ... ---@type function[]
core.registered_on_rightclickplayers = ... ---@type function[]
core.registered_on_shutdown = ... ---@type function[]
core.registered_playerevents = ... ---@type function[]
