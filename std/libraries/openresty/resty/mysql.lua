---@meta resty.mysql

---A client of MySQL and MariaDB.
---[Manual](https://github.com/openresty/lua-resty-mysql)
---@class resty.mysql
---@field _VERSION string
---@field sock ngx.socket.tcpsock
local mysql = {}

---Where and how to connect.
---@class resty.mysql.options: ngx.socket.connect_options
---@field host? string
---@field port? string|number
---@field path? string A Unix socket, in place of a host.
---@field database? string
---@field user? string
---@field password? string
---@field charset? string
---@field max_packet_size? integer
---@field ssl? boolean
---@field ssl_verify? boolean
---@field compact_arrays? boolean Gives rows as lists.

---Makes a client.
---[Manual](https://github.com/openresty/lua-resty-mysql#new)
---@param self? any
---@return resty.mysql client
---@return string? err
function mysql.new(self) end

---Connects and logs in.
---[Manual](https://github.com/openresty/lua-resty-mysql#connect)
---@param options resty.mysql.options
---@return integer? ok
---@return string? err
---@return integer? errcode
---@return string? sqlstate
---@return_overload integer, nil, nil, nil
---@return_overload nil, string, integer?, string?
function mysql:connect(options) end

---Limits how long each later operation may wait.
---[Manual](https://github.com/openresty/lua-resty-mysql#set_timeout)
---@param milliseconds number
function mysql:set_timeout(milliseconds) end

---Returns the connection to the pool.
---[Manual](https://github.com/openresty/lua-resty-mysql#set_keepalive)
---@param timeout? number
---@param size? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function mysql:set_keepalive(timeout, size) end

---How often the connection has come from the pool.
---[Manual](https://github.com/openresty/lua-resty-mysql#get_reused_times)
---@return integer? count
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function mysql:get_reused_times() end

---Closes the connection.
---[Manual](https://github.com/openresty/lua-resty-mysql#close)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function mysql:close() end

---Sends a query without waiting for its result.
---[Manual](https://github.com/openresty/lua-resty-mysql#send_query)
---@param query string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function mysql:send_query(query) end

---Reads rows or a status. The message `again` beside a result says that another follows.
---[Manual](https://github.com/openresty/lua-resty-mysql#read_result)
---@param expected_rows? integer
---@return table? result
---@return string? err
---@return integer? errcode
---@return string? sqlstate
---@return_overload table, "again"?, nil, nil
---@return_overload nil, string, integer?, string?
function mysql:read_result(expected_rows) end

---Sends a query and reads its first result.
---[Manual](https://github.com/openresty/lua-resty-mysql#query)
---@param query string
---@param expected_rows? integer
---@return table? result
---@return string? err
---@return integer? errcode
---@return string? sqlstate
---@return_overload table, "again"?, nil, nil
---@return_overload nil, string, integer?, string?
function mysql:query(query, expected_rows) end

---The server's version.
---[Manual](https://github.com/openresty/lua-resty-mysql#server_ver)
---@return string
function mysql:server_ver() end

---Chooses whether rows are lists or tables by column.
---[Manual](https://github.com/openresty/lua-resty-mysql#set_compact_arrays)
---@param compact boolean
function mysql:set_compact_arrays(compact) end

return mysql
