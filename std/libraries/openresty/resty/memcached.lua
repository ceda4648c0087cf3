---@meta resty.memcached

---A client of memcached.
---[Manual](https://github.com/openresty/lua-resty-memcached)
---@class resty.memcached
---@field _VERSION string
local memcached = {}

---Makes a client, with functions of your own to escape and unescape keys.
---[Manual](https://github.com/openresty/lua-resty-memcached#new)
---@param self? any
---@param options? { key_transform?: [(fun(key: string): string), (fun(key: string): string)] }
---@return resty.memcached client
---@return string? err
function memcached.new(self, options) end

---Connects to a host or to `unix:/path`.
---[Manual](https://github.com/openresty/lua-resty-memcached#connect)
---@param host string
---@param port? string|number
---@param options? ngx.socket.connect_options
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:connect(host, port, options) end

---Starts TLS.
---[Manual](https://github.com/openresty/lua-resty-memcached#sslhandshake)
---@param reused_session? any
---@param server_name? string
---@param ssl_verify? boolean
---@return any session
---@return string? err
function memcached:sslhandshake(reused_session, server_name, ssl_verify) end

---Limits how long each later operation may wait.
---[Manual](https://github.com/openresty/lua-resty-memcached#set_timeout)
---@param milliseconds number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:set_timeout(milliseconds) end

---Limits each kind of wait, in milliseconds.
---[Manual](https://github.com/openresty/lua-resty-memcached#set_timeouts)
---@param connect_timeout number
---@param send_timeout number
---@param read_timeout number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:set_timeouts(connect_timeout, send_timeout, read_timeout) end

---Returns the connection to the pool.
---[Manual](https://github.com/openresty/lua-resty-memcached#set_keepalive)
---@param timeout? number
---@param size? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:set_keepalive(timeout, size) end

---How often the connection has come from the pool.
---[Manual](https://github.com/openresty/lua-resty-memcached#get_reused_times)
---@return integer? count
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:get_reused_times() end

---Closes the connection.
---[Manual](https://github.com/openresty/lua-resty-memcached#close)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:close() end

---The value of a key, or for a list of keys a table of value and flags by key.
---[Manual](https://github.com/openresty/lua-resty-memcached#get)
---@param key string|number
---@return string? value
---@return string? flags
---@return string? err
---@overload fun(self: resty.memcached, keys: string[]): table<string, string[]>?, string?
function memcached:get(key) end

---As `get`, with the token that `cas` needs.
---[Manual](https://github.com/openresty/lua-resty-memcached#gets)
---@param key string|number
---@return string? value
---@return string? flags
---@return string? cas_unique
---@return string? err
---@overload fun(self: resty.memcached, keys: string[]): table<string, string[]>?, string?
function memcached:gets(key) end

---Stores a value.
---[Manual](https://github.com/openresty/lua-resty-memcached#set)
---@param key string|number
---@param value ngx.socket.data
---@param exptime? number
---@param flags? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:set(key, value, exptime, flags) end

---Stores a value if the key is absent.
---[Manual](https://github.com/openresty/lua-resty-memcached#add)
---@param key string|number
---@param value ngx.socket.data
---@param exptime? number
---@param flags? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:add(key, value, exptime, flags) end

---Stores a value if the key is there.
---[Manual](https://github.com/openresty/lua-resty-memcached#replace)
---@param key string|number
---@param value ngx.socket.data
---@param exptime? number
---@param flags? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:replace(key, value, exptime, flags) end

---Adds to the end of a value.
---[Manual](https://github.com/openresty/lua-resty-memcached#append)
---@param key string|number
---@param value ngx.socket.data
---@param exptime? number
---@param flags? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:append(key, value, exptime, flags) end

---Adds to the start of a value.
---[Manual](https://github.com/openresty/lua-resty-memcached#prepend)
---@param key string|number
---@param value ngx.socket.data
---@param exptime? number
---@param flags? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:prepend(key, value, exptime, flags) end

---Stores a value unless it has changed since `gets`.
---[Manual](https://github.com/openresty/lua-resty-memcached#cas)
---@param key string|number
---@param value string|number
---@param cas_unique string|number
---@param exptime? number
---@param flags? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:cas(key, value, cas_unique, exptime, flags) end

---Gives a key a new lifetime.
---[Manual](https://github.com/openresty/lua-resty-memcached#touch)
---@param key string|number
---@param exptime number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:touch(key, exptime) end

---Removes a key.
---[Manual](https://github.com/openresty/lua-resty-memcached#delete)
---@param key string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:delete(key) end

---Adds to a number.
---[Manual](https://github.com/openresty/lua-resty-memcached#incr)
---@param key string|number
---@param step integer
---@return string? value
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function memcached:incr(key, step) end

---Subtracts from a number.
---[Manual](https://github.com/openresty/lua-resty-memcached#decr)
---@param key string|number
---@param step integer
---@return string? value
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function memcached:decr(key, step) end

---Removes every key, now or after some seconds.
---[Manual](https://github.com/openresty/lua-resty-memcached#flush_all)
---@param delay? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:flush_all(delay) end

---The server's statistics.
---[Manual](https://github.com/openresty/lua-resty-memcached#stats)
---@param arguments? string
---@return string[]? lines
---@return string? err
---@return_overload string[], nil
---@return_overload nil, string
function memcached:stats(arguments) end

---The server's version.
---[Manual](https://github.com/openresty/lua-resty-memcached#version)
---@return string? version
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function memcached:version() end

---Sets how much the server logs.
---[Manual](https://github.com/openresty/lua-resty-memcached#verbosity)
---@param level integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:verbosity(level) end

---Asks the server to hang up.
---[Manual](https://github.com/openresty/lua-resty-memcached#quit)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function memcached:quit() end

---Holds the following commands back.
---[Manual](https://github.com/openresty/lua-resty-memcached#init_pipeline)
---@param expected? integer
---@return string? err
function memcached:init_pipeline(expected) end

---Sends the held commands, and gives the results of each.
---[Manual](https://github.com/openresty/lua-resty-memcached#commit_pipeline)
---@return table[]? results
---@return string? err
---@return_overload table[], nil
---@return_overload nil, string
function memcached:commit_pipeline() end

---Drops the held commands.
---[Manual](https://github.com/openresty/lua-resty-memcached#cancel_pipeline)
function memcached:cancel_pipeline() end

return memcached
