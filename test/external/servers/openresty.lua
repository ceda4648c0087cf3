-- Answers a request with the members of `ngx` and of the modules that Debian has.
local members = require("members")

members.add("ngx", ngx)
members.add("ndk", ndk)
-- These come from a metamethod, so `pairs` does not show them.
for _, name in ipairs({ "status", "ctx", "headers_sent", "is_subrequest" }) do
  members.add("ngx", { [name] = ngx[name] ~= nil or nil })
end
for name in ("config location re req resp socket thread timer worker"):gmatch("%S+") do
  members.add("ngx." .. name, ngx[name])
end
members.add_methods("ngx.shared.DICT", ngx.shared.sample)
members.add_methods("ngx.socket.tcpsock", ngx.socket.tcp())
members.add_methods("ngx.socket.udpsock", ngx.socket.udp())
members.add("ngx.location.response", ngx.location.capture("/empty"))

-- `ngx.pipe` needs a patch that Debian's nginx lacks.
for name in ("balancer base64 errlog ocsp process semaphore ssl ssl.clienthello ssl.session"):gmatch("%S+") do
  members.add("ngx." .. name, require("ngx." .. name))
end
for name in ("re req resp"):gmatch("%S+") do
  members.add("ngx." .. name .. ".module", require("ngx." .. name))
end
for name in ("core core.base core.time lrucache lrucache.pureffi"):gmatch("%S+") do
  members.add("resty." .. name, require("resty." .. name))
end
members.add("cjson", require("cjson"))
members.add("cjson.safe", require("cjson.safe"))

-- Debian has these as `nginx.*`, though some of them require each other as `resty.*`.
table.insert(package.loaders, function(name)
  return function() return require((name:gsub("^resty%.", "nginx."))) end
end)
local renamed = "aes dns.resolver md5 memcached random redis sha sha1 sha224 sha256 sha384 sha512 string"
for name in (renamed .. " websocket.client websocket.protocol websocket.server"):gmatch("%S+") do
  members.add("resty." .. name, require("nginx." .. name))
end

ngx.print(members.text())
