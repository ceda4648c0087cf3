---@meta _

---Calls `f` with the given arguments and catches errors. Unlike that of Lua 5.1, the game's passes arguments on.
---[Manual](https://warcraft.wiki.gg/wiki/API_xpcall)
---@param f any A function or another callable value.
---@param handler fun(err: any): any Runs before the stack unwinds.
---@param ... any
---@return boolean ok
---@return any ...
function xpcall(f, handler, ...) end
