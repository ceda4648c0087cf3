-- A mod that writes the members of the engine's API into the world's folder, and stops the server.
local members = dofile(core.get_modpath("listing") .. "/members.lua")

members.add("luanti.core", core)
members.add("luanti.vectorlib", vector)
members.add("luanti.VoxelArea", VoxelArea)
members.add("_G", _G)
for _, name in ipairs({ "math", "string", "table" }) do
  members.add(name, _G[name])
end

local registry = debug.getregistry()
local classes = [[
  AreaStore InvRef ItemStack ItemStackMetaRef NodeMetaRef NodeTimerRef ObjectRef PcgRandom PlayerMetaRef PseudoRandom
  Raycast SecureRandom Settings StorageRef VoxelManip
]]
for name in classes:gmatch("%S+") do
  members.add("luanti." .. name, registry[name].__index)
end
members.add("luanti.ModChannel", registry.ModChannelRef.__index)
members.add("luanti.ValueNoise", registry.PerlinNoise.__index)
members.add("luanti.ValueNoiseMap", registry.PerlinNoiseMap.__index)

core.safe_file_write(core.get_worldpath() .. "/members.txt", members.text())
core.after(0, core.request_shutdown)
