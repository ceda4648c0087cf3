---@meta sprotoloader

---Schemas that all services share, in numbered slots.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@class sproto.loader
local loader = {}

---Compiles a file into a slot.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param path string
---@param slot? integer
function loader.register(path, slot) end

---Puts a compiled schema into a slot.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param compiled string
---@param slot? integer
function loader.save(compiled, slot) end

---The schema of a slot.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param slot? integer
---@return sproto
function loader.load(slot) end

return loader
