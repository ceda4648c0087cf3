---@meta thread.exdata

---Reads or sets the pointer that a coroutine carries, which OpenResty uses for the request.
---[Manual](https://github.com/openresty/luajit2#threadexdata)
---@param pointer? ffi.cdata*
---@return ffi.cdata*?
local function exdata(pointer) end

return exdata
