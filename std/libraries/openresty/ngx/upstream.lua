---@meta ngx.upstream

---The `upstream` blocks of the configuration.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module)
---@class ngx.upstream
local upstream = {}

---One `server` line.
---@class ngx.upstream.server
---@field name string
---@field addr string|string[]
---@field weight integer
---@field max_fails integer
---@field fail_timeout integer
---@field backup? boolean
---@field down? boolean

---One address of a server, and its state in this worker.
---@class ngx.upstream.peer
---@field name string
---@field id integer
---@field weight integer
---@field current_weight integer
---@field effective_weight integer
---@field conns integer
---@field fails integer
---@field max_fails integer
---@field fail_timeout integer
---@field accessed? integer
---@field checked? integer
---@field down? boolean

---The names of the blocks.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module#get_upstreams)
---@return string[]
function upstream.get_upstreams() end

---The servers of a block.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module#get_servers)
---@param name string
---@return ngx.upstream.server[]? servers
---@return string? err
---@return_overload ngx.upstream.server[], nil
---@return_overload nil, string
function upstream.get_servers(name) end

---The peers of a block that are no backups.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module#get_primary_peers)
---@param name string
---@return ngx.upstream.peer[]? peers
---@return string? err
---@return_overload ngx.upstream.peer[], nil
---@return_overload nil, string
function upstream.get_primary_peers(name) end

---The peers of a block that are backups.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module#get_backup_peers)
---@param name string
---@return ngx.upstream.peer[]? peers
---@return string? err
---@return_overload ngx.upstream.peer[], nil
---@return_overload nil, string
function upstream.get_backup_peers(name) end

---Marks a peer as down or up, in this worker only.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module#set_peer_down)
---@param name string
---@param is_backup boolean
---@param id integer
---@param down boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function upstream.set_peer_down(name, is_backup, id, down) end

---The block to which this request is proxied, if any.
---[Manual](https://github.com/openresty/lua-upstream-nginx-module#current_upstream_name)
---@return string?
function upstream.current_upstream_name() end

return upstream
