---@meta luassert.assert

---The object that `require("luassert")` also gives.
---@type luassert
local luassert = {}

return luassert
