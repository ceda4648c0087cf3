---@meta jit.opt

---Tunes the optimiser of LuaJIT's compiler.
---@class jit.opt
jit.opt = {}

---Applies settings: a level such as `3`, a flag such as `"-fold"`, or a parameter such as `"hotloop=10"`.
---@param ... string|number
function jit.opt.start(...) end

return jit.opt
