---@meta skynet.datasheet

---Read-only tables that are shared as bytes and unpacked as they are read.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@class skynet.datasheet
local datasheet = {}

---A view of a sheet, which follows updates.
---[Manual](https://github.com/cloudwu/skynet/wiki/DataSheet)
---@param name string
---@return any
function datasheet.query(name) end

return datasheet
