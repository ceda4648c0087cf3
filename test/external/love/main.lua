-- Prints what the running LÖVE offers, a name a line: `love.audio`, `love.audio.play`, `Source:play`.

local function list(prefix, members)
  for name, value in pairs(members) do
    local isPublic = type(name) == "string" and not name:find("^_")
    if isPublic and type(value) == "function" then
      print(prefix .. name)
    elseif isPublic and prefix == "love." and name ~= "handlers" then
      print(prefix .. name)
      list(prefix .. name .. ".", value)
    end
  end
end

list("love.", love)
list("enet.", require("enet"))

-- A callback exists only once a game defines it, but each event that has one has a handler.
for name in pairs(love.handlers) do print("love." .. name) end

local registry = debug.getregistry()
for name, methods in pairs(registry) do
  if type(methods) == "table" and rawget(methods, "typeOf") then list(name .. ":", methods) end
end
list("host:", registry.enet_host.__index)
list("peer:", registry.enet_peer.__index)

love.event.quit()
