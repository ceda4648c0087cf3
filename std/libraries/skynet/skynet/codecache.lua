---@meta skynet.codecache

---The compiled files that all services share.
---[Manual](https://github.com/cloudwu/skynet/wiki/CodeCache)
---@class skynet.codecache
local codecache = {}

---Forgets them, so that files are read again.
---[Manual](https://github.com/cloudwu/skynet/wiki/CodeCache)
function codecache.clear() end

---Sets or reads how this service uses the cache.
---[Manual](https://github.com/cloudwu/skynet/wiki/CodeCache)
---@param mode? "OFF"|"EXIST"|"ON"
---@return string?
function codecache.mode(mode) end

---The same as `loadfile`.
---[Manual](https://github.com/cloudwu/skynet/wiki/CodeCache)
---@param path string
---@param mode? string
---@param env? table
---@return function? chunk
---@return string? err
---@return_overload function, nil
---@return_overload nil, string
function codecache.loadfile(path, mode, env) end

return codecache
