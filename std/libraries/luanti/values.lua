---@meta _

-- The plain values that the API passes around.

---A node to be placed. The parameters are 0 by default.
---@class luanti.NodeSpec
---@field name string
---@field param1? integer
---@field param2? integer

---A node of the map. It is a plain table, to which a mod may add.
---@class luanti.Node: luanti.NodeSpec
---@field [string] any
---@field param1 integer Usually its light.
---@field param2 integer What the `paramtype2` of its definition says.

---What a player points at. A node has `under` and `above`, an object has `ref`, and only a raycast gives the rest.
---@class luanti.PointedThing
---@field type "nothing"|"node"|"object"
local PointedThing = {}

---The node that is pointed at.
---@type luanti.Vector
PointedThing.under = ...

---The position in front of the pointed face.
---@type luanti.Vector
PointedThing.above = ...

---The object that is pointed at.
---@type luanti.ObjectRef
PointedThing.ref = ...

PointedThing.intersection_point = ... ---@type luanti.Vector
PointedThing.intersection_normal = ... ---@type luanti.Vector
PointedThing.box_id = ... ---@type integer

---A stack, a string such as `default:dirt 5`, or a table.
---@alias luanti.Item luanti.ItemStack|string|luanti.ItemTable

---A stack as plain data.
---@class luanti.ItemTable
---@field name? string
---@field count? number
---@field wear? number
---@field metadata? string
---@field meta? table<string, string>

---A name or `#RRGGBB`, a number in ARGB, or channels from 0 to 255.
---@alias luanti.ColorSpec string|integer|{ r?: number, g?: number, b?: number, a?: number }

---A sound, by the name of its files.
---@alias luanti.SoundSpec string|{ name?: string, gain?: number, pitch?: number, fade?: number }

---How and where a sound is played. With no place, it is heard alike everywhere.
---@class luanti.SoundParameters
---@field gain? number
---@field pitch? number
---@field fade? number
---@field start_time? number
---@field loop? boolean
---@field pos? luanti.Position
---@field object? luanti.ObjectRef
---@field to_player? string
---@field exclude_player? string
---@field max_hear_distance? number

---The shape of a fractal noise.
---@class luanti.NoiseParams
---@field offset? number
---@field scale? number
---@field spread? luanti.Position
---@field seed? integer
---@field octaves? integer
---@field persistence? number
---@field persist? number
---@field lacunarity? number
---@field flags? string|table<string, boolean>

---Whose inventory is meant.
---@class luanti.InventoryLocation
---@field type "player"|"node"|"detached"|"undefined"
---@field name? string
---@field pos? luanti.Position

---What a tool can dig, and how hard it hits.
---@class luanti.ToolCapabilities
---@field full_punch_interval? number
---@field max_drop_level? integer
---@field groupcaps? table<string, { times?: table<integer, number>, uses?: number, maxlevel?: integer }>
---@field damage_groups? table<string, number>
---@field punch_attack_uses? integer

---What digging a node takes.
---@class luanti.DigParams
---@field diggable boolean
---@field time number
---@field wear integer

---What an item can point at, by name or `group:name`.
---@class luanti.Pointabilities
---@field nodes? table<string, boolean|"blocking">
---@field objects? table<string, boolean|"blocking">

---Why a player's health changes. Mods may add fields.
---@class luanti.HPChangeReason
---@field type? "set_hp"|"punch"|"fall"|"node_damage"|"drown"|"respawn"
---@field from? "engine"|"mod"
---@field custom_type? string
---@field object? luanti.ObjectRef
---@field node? string
---@field node_pos? luanti.Vector
---@field [string] any

---A schematic as plain data. The nodes go along x first, then y, then z.
---@class luanti.SchematicTable
---@field size luanti.Position
---@field data { name: string, prob?: integer, param1?: integer, param2?: integer, force_place?: boolean }[]
---@field yslice_prob? { ypos: integer, prob: integer }[]

---The path of an `.mts` file, a handle, or the data itself.
---@alias luanti.Schematic string|integer|luanti.SchematicTable
