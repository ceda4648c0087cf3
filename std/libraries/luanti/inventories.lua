---@meta _

-- Stacks of items, inventories and metadata.

---Makes a stack, or a copy of one.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param item? luanti.Item
---@return luanti.ItemStack
function ItemStack(item) end

---Some items of one kind.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@class luanti.ItemStack: userdata
local Stack = {}

---Whether it holds nothing.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return boolean
function Stack:is_empty() end

---The name of the item, which is empty for an empty stack.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return string
function Stack:get_name() end

---Changes the kind of item.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param name string
---@return boolean ok
function Stack:set_name(name) end

---How many items it holds.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return integer
function Stack:get_count() end

---Changes how many items it holds.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param count number
---@return boolean ok
function Stack:set_count(count) end

---How worn a tool is, from 0 to 65535.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return integer
function Stack:get_wear() end

---Sets how worn a tool is.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param wear number
---@return boolean ok
function Stack:set_wear(wear) end

---Its metadata.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return luanti.ItemStackMetaRef
function Stack:get_meta() end

---The string that `get_meta` has under the empty key.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@deprecated Use `get_meta`.
---@return string
function Stack:get_metadata() end

---Sets the string that `get_meta` has under the empty key.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@deprecated Use `get_meta`.
---@param metadata string
---@return boolean
function Stack:set_metadata(metadata) end

---Its tooltip.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return string
function Stack:get_description() end

---Its name for people, in one line.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return string
function Stack:get_short_description() end

---Empties it.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
function Stack:clear() end

---Replaces all that it holds.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param item luanti.Item?
function Stack:replace(item) end

---The stack as a string such as `default:dirt 5`.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return string
function Stack:to_string() end

---The stack as plain data. An empty one gives nil.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return { name: string, count: integer, wear: integer, metadata: string, meta: table<string, string> }
function Stack:to_table() end

---How many items it can hold.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return integer
function Stack:get_stack_max() end

---How many more items it can hold.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return integer
function Stack:get_free_space() end

---Whether the item is registered.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return boolean
function Stack:is_known() end

---The item's definition.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return luanti.RegisteredItem
function Stack:get_definition() end

---What it can dig and how hard it hits, or else what the hand can.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return { full_punch_interval: number, max_drop_level: integer, groupcaps: table<string, any>, damage_groups: table<string, number>, punch_attack_uses: integer }
function Stack:get_tool_capabilities() end

---Wears a tool, which breaks past 65535.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param amount number
function Stack:add_wear(amount) end

---Wears a tool so that it lasts for that many uses.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param max_uses integer
function Stack:add_wear_by_uses(max_uses) end

---The colours of its bar, if it has its own.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@return luanti.WearBar?
function Stack:get_wear_bar_params() end

---Adds as much as fits.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param item luanti.Item?
---@return luanti.ItemStack leftover
function Stack:add_item(item) end

---Whether all of the item could be added.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param item luanti.Item?
---@return boolean
function Stack:item_fits(item) end

---Takes one item off, or up to `count`.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param count? number
---@return luanti.ItemStack taken
function Stack:take_item(count) end

---What `take_item` would give, without taking it.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param count? number
---@return luanti.ItemStack
function Stack:peek_item(count) end

---Whether another stack is the same in every way.
---[Manual](https://api.luanti.org/class-reference/#itemstack)
---@param other any
---@return boolean
function Stack:equals(other) end

---An inventory: lists of stacks, by name.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@class luanti.InvRef: userdata
local InvRef = {}

---Whether a list holds nothing.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@return boolean
function InvRef:is_empty(list) end

---How many slots a list has.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@return integer
function InvRef:get_size(list) end

---Makes or resizes a list, or with 0 removes it.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param size integer
---@return boolean ok
function InvRef:set_size(list, size) end

---The width of a list as a crafting grid.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@return integer
function InvRef:get_width(list) end

---Sets the width of a list as a crafting grid.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param width integer
---@return boolean ok
function InvRef:set_width(list, width) end

---A copy of the stack in a slot.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param index integer
---@return luanti.ItemStack
function InvRef:get_stack(list, index) end

---Puts a copy of a stack in a slot.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param index integer
---@param item luanti.Item?
---@return boolean ok
function InvRef:set_stack(list, index, item) end

---Copies of the stacks of a list. One that does not exist gives nil.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@return luanti.ItemStack[]
function InvRef:get_list(list) end

---Replaces the stacks of a list and keeps its size, or with nil removes the list.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param items luanti.Item[]?
function InvRef:set_list(list, items) end

---Copies of all lists.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@return table<string, luanti.ItemStack[]>
function InvRef:get_lists() end

---Replaces all lists.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param lists table<string, luanti.Item[]>
function InvRef:set_lists(lists) end

---Adds as much as fits, in any slots.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param item luanti.Item?
---@return luanti.ItemStack leftover
function InvRef:add_item(list, item) end

---Whether all of a stack would fit.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param item luanti.Item?
---@return boolean
function InvRef:room_for_item(list, item) end

---Whether a list has at least those items.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param item luanti.Item?
---@param match_meta? boolean
---@return boolean
function InvRef:contains_item(list, item, match_meta) end

---Takes up to that many items out.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@param list string
---@param item luanti.Item?
---@param match_meta? boolean
---@return luanti.ItemStack removed
function InvRef:remove_item(list, item, match_meta) end

---Whose inventory it is.
---[Manual](https://api.luanti.org/class-reference/#invref)
---@return luanti.InventoryLocation
function InvRef:get_location() end

---Metadata as plain data. Only that of a node has an inventory.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@class luanti.MetaDataTable
---@field fields table<string, any> The values come as strings.
---@field inventory table<string, any[]> The slots come as stacks.

---Strings that are saved by key.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@class luanti.MetaDataRef: userdata
local MetaDataRef = {}

---Whether a key has a value.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@return boolean?
function MetaDataRef:contains(key) end

---The value of a key, or nil.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@return string?
function MetaDataRef:get(key) end

---Stores a string. An empty one removes the key.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@param value string|number|nil
function MetaDataRef:set_string(key, value) end

---The value of a key, or an empty string.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@return string
function MetaDataRef:get_string(key) end

---Stores an integer of 32 bits.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@param value string|number
function MetaDataRef:set_int(key, value) end

---The value of a key as an integer, or 0.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@return integer
function MetaDataRef:get_int(key) end

---Stores a number.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@param value string|number
function MetaDataRef:set_float(key, value) end

---The value of a key as a number, or 0.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param key string
---@return number
function MetaDataRef:get_float(key) end

---Every key.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@return string[]
function MetaDataRef:get_keys() end

---All of it as plain data.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@return luanti.MetaDataTable
function MetaDataRef:to_table() end

---Replaces all of it, or with nil clears it.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param data? { fields?: table, inventory?: table }
---@return boolean ok
function MetaDataRef:from_table(data) end

---Whether other metadata has the same keys and values.
---[Manual](https://api.luanti.org/class-reference/#metadataref)
---@param other luanti.MetaDataRef
---@return boolean
function MetaDataRef:equals(other) end

---The metadata of a node.
---[Manual](https://api.luanti.org/class-reference/#nodemetaref)
---@class luanti.NodeMetaRef: luanti.MetaDataRef
local NodeMetaRef = {}

---The node's inventory.
---[Manual](https://api.luanti.org/class-reference/#nodemetaref)
---@return luanti.InvRef
function NodeMetaRef:get_inventory() end

---Keeps keys from being sent to clients.
---[Manual](https://api.luanti.org/class-reference/#nodemetaref)
---@param keys string|string[]
function NodeMetaRef:mark_as_private(keys) end

---The metadata of a stack.
---[Manual](https://api.luanti.org/class-reference/#itemstackmetaref)
---@class luanti.ItemStackMetaRef: luanti.MetaDataRef
local ItemStackMetaRef = {}

---Overrides what the item can dig and how hard it hits, or with nil stops doing so.
---[Manual](https://api.luanti.org/class-reference/#itemstackmetaref)
---@param capabilities? luanti.ToolCapabilities
function ItemStackMetaRef:set_tool_capabilities(capabilities) end

---Overrides the colours of its bar, or with nil stops doing so.
---[Manual](https://api.luanti.org/class-reference/#itemstackmetaref)
---@param bar? luanti.WearBar|luanti.ColorSpec
function ItemStackMetaRef:set_wear_bar_params(bar) end

---The metadata of a player.
---@class luanti.PlayerMetaRef: luanti.MetaDataRef

---What a mod keeps in the world.
---@class luanti.StorageRef: luanti.MetaDataRef
