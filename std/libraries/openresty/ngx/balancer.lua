---@meta ngx.balancer

---Chooses the upstream server for each try, in `balancer_by_lua`.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md)
---@class ngx.balancer
---@field version string
local balancer = {}

---Sends this try to an IP address, with `host` as the name for TLS. Some builds take the options of a pool there.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#set_current_peer)
---@param address string
---@param port? string|number
---@param host? string|table
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function balancer.set_current_peer(address, port, host) end

---Chooses the local address from which to connect.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#bind_to_local_addr)
---@param address string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function balancer.bind_to_local_addr(address) end

---Keeps the connection in a pool afterwards, for `idle_timeout` seconds.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#enable_keepalive)
---@param idle_timeout? number
---@param max_requests? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function balancer.enable_keepalive(idle_timeout, max_requests) end

---Allows that many further tries. A message beside true says that the count was reduced.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#set_more_tries)
---@param count integer
---@return boolean? ok
---@return string? err
function balancer.set_more_tries(count) end

---How the try before ended and its status, or nil on the first try.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#get_last_failure)
---@return "failed"|"next"|nil state
---@return any status
function balancer.get_last_failure() end

---Sets the timeouts of the upstream, in seconds.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#set_timeouts)
---@param connect_timeout? number
---@param send_timeout? number
---@param read_timeout? number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function balancer.set_timeouts(connect_timeout, send_timeout, read_timeout) end

---Builds the upstream request again, so that changed headers count.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#recreate_request)
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function balancer.recreate_request() end

---Turns TLS to the upstream on or off.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/balancer.md#set_upstream_tls)
---@param on boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function balancer.set_upstream_tls(on) end

return balancer
