-- Collects the members of a host's tables and objects as lines of `owner member value`. Only a number has a value.
local members = {}
local lines = {}

---Notes the string keys of a table. One that begins with `_` is private, unless it is all in capitals like `_VERSION`.
function members.add(owner, values)
  for name, value in pairs(values) do
    if type(name) == "string" and not name:find("^_.*%l") then
      lines[#lines + 1] = ("%s %s %s"):format(owner, name, type(value) == "number" and value or "")
    end
  end
end

function members.add_methods(owner, object) members.add(owner, getmetatable(object).__index) end

function members.text() return table.concat(lines, "\n") end

return members
