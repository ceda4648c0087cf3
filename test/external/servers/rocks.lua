-- Prints the members of LuaFileSystem, LPeg and LuaSocket. No socket here is bound or connected.
local members = require("members")
local lfs, lpeg, socket, ltn12 = require("lfs"), require("lpeg"), require("socket"), require("ltn12")
local unix = require("socket.unix")

for _, name in ipairs({ "lfs", "lpeg", "socket", "ltn12", "mime" }) do
  members.add(name, require(name))
end
for _, name in ipairs({ "ftp", "headers", "http", "smtp", "tp", "unix", "url" }) do
  members.add("socket." .. name, require("socket." .. name))
end
for _, name in ipairs({ "filter", "pump", "sink", "source" }) do
  members.add("ltn12." .. name, ltn12[name])
end
members.add("lpeg.re", require("re"))
members.add("lpeg.locale", lpeg.locale())
members.add("lfs.attributes", lfs.attributes("."))
members.add_methods("lfs.directory", select(2, lfs.dir(".")))
members.add_methods("lfs.lock", lfs.lock_dir("."))
members.add("socket.dns", socket.dns)
members.add_methods("socket.tcp", socket.tcp())
members.add_methods("socket.udp", socket.udp())
members.add_methods("socket.unix.stream", unix.stream())
members.add_methods("socket.unix.dgram", unix.dgram())

print(members.text())
