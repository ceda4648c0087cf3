---@meta skynet.datasheet.dump

---The bytes of a sheet.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@class skynet.datasheet.dump
local dump = {}

---Turns a table into bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param value table
---@return string
function dump.dump(value) end

---Turns bytes into a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param bytes string
---@return table value
---@return table<table, integer> indices
function dump.undump(bytes) end

---The new bytes, arranged so that tables keep their places.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param last string
---@param current string
---@return string
function dump.diff(last, current) end

return dump
