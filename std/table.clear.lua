---@meta table.clear

---Removes every entry of `t` and keeps its memory for reuse. Load it with `require("table.clear")`.
---@param t table
function table.clear(t) end

return table.clear
