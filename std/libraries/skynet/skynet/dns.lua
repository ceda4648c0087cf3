---@meta skynet.dns

---Name resolution that makes only the calling coroutine wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@class skynet.dns
---@field DEFAULT_HOSTS string
---@field DEFAULT_RESOLV_CONF string
local dns = {}

---Chooses the name server, which is the system's by default.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param address? string
---@param port? integer
---@return string?
function dns.server(address, port) end

---The first address of a name, and a list of them all.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param name string
---@param ipv6? boolean
---@return string? address
---@return any all_or_err
function dns.resolve(name, ipv6) end

---Empties the cache.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
function dns.flush() end

return dns
