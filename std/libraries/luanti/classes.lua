---@meta _

-- The smaller classes of the engine.

---Makes an empty store.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param kind? "LibSpatial"
---@return luanti.AreaStore
function AreaStore(kind) end

---An area, with as much as was asked for.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@class luanti.StoredArea
---@field min luanti.Vector
---@field max luanti.Vector
---@field data string

---Boxes with data, which can be found quickly by position.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@class luanti.AreaStore: userdata
local Areas = {}

---One area, or only true if nothing is to be included.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param id integer
---@param include_corners? boolean
---@param include_data? boolean
---@return luanti.StoredArea?
function Areas:get_area(id, include_corners, include_data) end

---The areas around a position, by id.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param pos luanti.Position
---@param include_corners? boolean
---@param include_data? boolean
---@return table<integer, luanti.StoredArea>
function Areas:get_areas_for_pos(pos, include_corners, include_data) end

---The areas inside a box, or that overlap it, by id.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param corner1 luanti.Position
---@param corner2 luanti.Position
---@param accept_overlap? boolean
---@param include_corners? boolean
---@param include_data? boolean
---@return table<integer, luanti.StoredArea>
function Areas:get_areas_in_area(corner1, corner2, accept_overlap, include_corners, include_data) end

---Adds an area, or gives nil if the id is taken.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param corner1 luanti.Position
---@param corner2 luanti.Position
---@param data string
---@param id? integer
---@return integer? id
function Areas:insert_area(corner1, corner2, data, id) end

---Sets room aside for that many areas.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param count integer
function Areas:reserve(count) end

---Removes an area.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param id integer
---@return boolean ok
function Areas:remove_area(id) end

---Tunes the cache of searches.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param params { enabled?: boolean, block_radius?: integer, limit?: integer }
function Areas:set_cache_params(params) end

---The store as bytes.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@return string
function Areas:to_string() end

---Writes the store to a file.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param path string
---@return boolean ok
function Areas:to_file(path) end

---Reads what `to_string` gave.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param data string
---@return boolean ok
---@return string? err
function Areas:from_string(data) end

---Reads what `to_file` wrote.
---[Manual](https://api.luanti.org/class-reference/#areastore)
---@param path string
---@return boolean ok
---@return string? err
function Areas:from_file(path) end

---Work that `core.handle_async` has queued.
---[Manual](https://api.luanti.org/class-reference/#asyncjob)
---@class luanti.AsyncJob
local AsyncJob = {}

---Calls it off, if it has not begun.
---[Manual](https://api.luanti.org/class-reference/#asyncjob)
---@return boolean cancelled
function AsyncJob:cancel() end

---A channel to the mods of clients.
---[Manual](https://api.luanti.org/class-reference/#modchannel)
---@class luanti.ModChannel: userdata
local ModChannel = {}

---Leaves the channel for good.
---[Manual](https://api.luanti.org/class-reference/#modchannel)
function ModChannel:leave() end

---Whether messages can be sent.
---[Manual](https://api.luanti.org/class-reference/#modchannel)
---@return boolean
function ModChannel:is_writeable() end

---Sends a message to all who have joined.
---[Manual](https://api.luanti.org/class-reference/#modchannel)
---@param message string
function ModChannel:send_all(message) end

---The timer that calls a node's `on_timer`. Times are in seconds.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
---@class luanti.NodeTimerRef: userdata
local NodeTimerRef = {}

---Starts it partway through.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
---@param timeout number
---@param elapsed number
function NodeTimerRef:set(timeout, elapsed) end

---Starts it from 0.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
---@param timeout number
function NodeTimerRef:start(timeout) end

---Stops it.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
function NodeTimerRef:stop() end

---When it goes off, or 0 if it is stopped.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
---@return number
function NodeTimerRef:get_timeout() end

---How long it has run.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
---@return number
function NodeTimerRef:get_elapsed() end

---Whether it runs.
---[Manual](https://api.luanti.org/class-reference/#nodetimerref)
---@return boolean
function NodeTimerRef:is_started() end

---The same as `core.raycast`.
---[Manual](https://api.luanti.org/class-reference/#raycast)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param objects? boolean
---@param liquids? boolean
---@param pointabilities? luanti.Pointabilities
---@return luanti.Raycast
function Raycast(pos1, pos2, objects, liquids, pointabilities) end

---What lies on a line, nearest first. It is an iterator for `for`.
---[Manual](https://api.luanti.org/class-reference/#raycast)
---@class luanti.Raycast: userdata
---@overload fun(): luanti.PointedThing
local Ray = {}

---The next thing, or nil after the last.
---[Manual](https://api.luanti.org/class-reference/#raycast)
---@return luanti.PointedThing?
function Ray:next() end

---Opens a file in the form of `minetest.conf`.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param path string
---@return luanti.Settings
function Settings(path) end

---Settings, by name.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@class luanti.Settings: userdata
local Conf = {}

---A value, or nil if it is not set.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@return string?
function Conf:get(key) end

---A value as a boolean, or the default if it is not set.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@param default? boolean
---@return boolean?
function Conf:get_bool(key, default) end

---A value as a noise, or nil if it is not set.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@return luanti.NoiseParams?
function Conf:get_np_group(key) end

---A value as the flags of a map generator, or nil if it is not set.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@return table<string, boolean>?
function Conf:get_flags(key) end

---A value as a position, or nil if it is none.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@return luanti.Vector?
function Conf:get_pos(key) end

---Sets a value.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@param value string|number
function Conf:set(key, value) end

---Sets a boolean.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@param value boolean
function Conf:set_bool(key, value) end

---Sets a noise.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@param value luanti.NoiseParams
function Conf:set_np_group(key, value) end

---Sets a position.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@param value luanti.Position
function Conf:set_pos(key, value) end

---Removes a value.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@return boolean ok
function Conf:remove(key) end

---Every key.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@return string[]
function Conf:get_names() end

---Whether a key is set here, not counting defaults.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@param key string
---@return boolean
function Conf:has(key) end

---Saves the file.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@return boolean ok
function Conf:write() end

---Every value, by key.
---[Manual](https://api.luanti.org/class-reference/#settings)
---@return table<string, string>
function Conf:to_table() end
