---@meta socket.url

---Takes URLs apart and puts them together.
---[Manual](https://lunarmodules.github.io/luasocket/url.html)
---@class socket.url
---@field _VERSION string
local url = {}

---The parts of `scheme://user:password@host:port/path;params?query#fragment`.
---@class socket.url.parts
---@field scheme? string
---@field authority? string
---@field userinfo? string
---@field user? string
---@field password? string
---@field host? string
---@field port? string|number
---@field path? string
---@field params? string
---@field query? string
---@field fragment? string

---The parts of a URL, typed as they are in an absolute one. Any that it lacks is nil.
---[Manual](https://lunarmodules.github.io/luasocket/url.html)
---@class socket.url.parsed: socket.url.parts
---@field [string] any Programs add to the table, to make a request of it.
local parsed = {}

parsed.scheme = ... ---@type string
parsed.authority = ... ---@type string
parsed.host = ... ---@type string
parsed.path = ... ---@type string

---The segments of a path.
---@class socket.url.segments
---@field [integer] string
---@field is_absolute? any
---@field is_directory? any

---Splits a URL. Only nil or an empty string gives nil and a message.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#parse)
---@param text? string
---@param defaults? table
---@return socket.url.parsed parts
---@return string? err
function url.parse(text, defaults) end

---Joins the parts of a URL.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#build)
---@param parts socket.url.parts
---@return string
function url.build(parts) end

---Resolves a URL against another.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#absolute)
---@param base string|socket.url.parts|nil
---@param relative string
---@return string
function url.absolute(base, relative) end

---Splits a path into unescaped segments.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#parse_path)
---@param path? string
---@return socket.url.segments
function url.parse_path(path) end

---Joins segments, escaping them unless `unsafe` is set.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#build_path)
---@param segments socket.url.segments
---@param unsafe? any
---@return string
function url.build_path(segments, unsafe) end

---Percent-encodes all but letters, digits and `_`.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#escape)
---@param text string|number
---@return string
function url.escape(text) end

---Undoes percent-encoding.
---[Manual](https://lunarmodules.github.io/luasocket/url.html#unescape)
---@param text string
---@return string
function url.unescape(text) end

return url
