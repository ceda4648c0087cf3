---@meta skynet.datasheet.builder

---Makes the sheets that `skynet.datasheet` reads.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@class skynet.datasheet.builder
local builder = {}

---Shares a table, or one that is compiled.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param name string
---@param value table|string
function builder.new(name, value) end

---Replaces a sheet.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param name string
---@param value table|string
function builder.update(name, value) end

---Turns a table into the bytes of a sheet.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param value table
---@return string
function builder.compile(value) end

return builder
