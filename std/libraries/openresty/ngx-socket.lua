---@meta _

---Sockets that wait without blocking the worker. Timeouts are in milliseconds.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.socket
ngx.socket = {}

---Makes a socket for TCP or a Unix stream.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsockettcp)
---@return ngx.socket.tcpsock
function ngx.socket.tcp() end

---The same as `ngx.socket.tcp`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsocketstream)
---@return ngx.socket.tcpsock
function ngx.socket.stream() end

---Makes a socket for UDP or Unix datagrams.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsocketudp)
---@return ngx.socket.udpsock
function ngx.socket.udp() end

---Makes a stream socket and connects it.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsocketconnect)
---@param host string
---@param port? string|number
---@param options? ngx.socket.connect_options
---@return ngx.socket.tcpsock? socket
---@return string? err
---@return_overload ngx.socket.tcpsock, nil
---@return_overload nil, string
function ngx.socket.connect(host, port, options) end

---How connections are pooled.
---@class ngx.socket.connect_options
---@field pool? string The pool's name, which is the address by default.
---@field pool_size? integer
---@field backlog? integer How many may queue for a full pool.

---@alias ngx.socket.option "keepalive"|"reuseaddr"|"tcp-nodelay"|"sndbuf"|"rcvbuf"|"keepintvl"|"keepcnt"

---Bytes to send, whole or as nested lists of pieces.
---@alias ngx.socket.data string|number|boolean|table

---A stream socket.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.socket.tcpsock
local tcpsock = {}

---Chooses the local address from which to connect.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockbind)
---@param address string
---@param port? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:bind(address, port) end

---Connects to a host or to `unix:/path`, taking an idle connection from the pool if it can.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockconnect)
---@param host string
---@param port? string|number
---@param options? ngx.socket.connect_options
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
---@overload fun(self: ngx.socket.tcpsock, path: string, options: ngx.socket.connect_options): integer?, string?
function tcpsock:connect(host, port, options) end

---The socket's file descriptor.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockgetfd)
---@return integer? descriptor
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:getfd() end

---Sets the certificate and key, as `ngx.ssl` parses them, that the handshake presents.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksetclientcert)
---@param cert? ffi.cdata*
---@param key? ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function tcpsock:setclientcert(cert, key) end

---Sets the `X509_STORE` against which the handshake verifies the server.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksettrustedstore)
---@param store? ffi.cdata*
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function tcpsock:settrustedstore(store) end

---Starts TLS, and gives a session to resume later unless `reused_session` is false.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksslhandshake)
---@param reused_session? any
---@param server_name? string|false
---@param ssl_verify? boolean
---@param send_status_req? boolean
---@return ffi.cdata*|true|nil session
---@return string? err
---@return_overload ffi.cdata*|true, nil
---@return_overload nil, string
function tcpsock:sslhandshake(reused_session, server_name, ssl_verify, send_status_req) end

---The connection's `SSL` pointer.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockgetsslpointer)
---@return ffi.cdata*? ssl
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function tcpsock:getsslpointer() end

---The connection's `SSL_CTX` pointer.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockgetsslctx)
---@return ffi.cdata*? context
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function tcpsock:getsslctx() end

---The connection's present TLS session.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockgetsslsession)
---@return ffi.cdata*? session
---@return string? err
---@return_overload ffi.cdata*, nil
---@return_overload nil, string
function tcpsock:getsslsession() end

---Sends all of the data.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksend)
---@param data ngx.socket.data
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:send(data) end

---Reads a line, a number of bytes, or with `*a` all until the connection closes.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockreceive)
---@param pattern? integer|"*l"|"*a"|string
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string
function tcpsock:receive(pattern) end

---Reads whatever has arrived, up to `max` bytes.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockreceiveany)
---@param max integer
---@return string? data
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function tcpsock:receiveany(max) end

---Makes a function that reads up to the next occurrence of a plain string.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockreceiveuntil)
---@param pattern string
---@param options? { inclusive?: boolean }
---@return (fun(size?: integer): string?, string?, string?) reader
---@return string? err
function tcpsock:receiveuntil(pattern, options) end

---Closes the connection, without returning it to the pool.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockclose)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:close() end

---Limits how long each later operation may wait.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksettimeout)
---@param milliseconds number
function tcpsock:settimeout(milliseconds) end

---Limits the waits for connecting, sending and reading, each on its own.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksettimeouts)
---@param connect_timeout number
---@param send_timeout number
---@param read_timeout number
function tcpsock:settimeouts(connect_timeout, send_timeout, read_timeout) end

---Sets an option of the system's socket.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksetoption)
---@param option ngx.socket.option
---@param value boolean|integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function tcpsock:setoption(option, value) end

---Returns the connection to the pool, where it may idle for `timeout`.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksetkeepalive)
---@param timeout? number
---@param size? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:setkeepalive(timeout, size) end

---How often the connection has come from the pool.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsockgetreusedtimes)
---@return integer? count
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:getreusedtimes() end

---Reads an option of the system's socket.
---[Manual](https://github.com/openresty/lua-nginx-module#tcpsocksetoption)
---@param option ngx.socket.option
---@return integer? value
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:getoption(option) end

---In a stream server, closes the writing side only.
---[Manual](https://github.com/openresty/stream-lua-nginx-module#tcpsockshutdown)
---@param direction "send"
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcpsock:shutdown(direction) end

---In a stream server's preread phase, reads the client's first bytes without consuming them.
---[Manual](https://github.com/openresty/stream-lua-nginx-module#reqsockpeek)
---@param size integer
---@return string? data
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function tcpsock:peek(size) end

---A datagram socket.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.socket.udpsock
local udpsock = {}

---Chooses the local address from which to send.
---[Manual](https://github.com/openresty/lua-nginx-module#udpsockbind)
---@param address string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udpsock:bind(address) end

---Chooses the other end: a host and a port, or `unix:/path`.
---[Manual](https://github.com/openresty/lua-nginx-module#udpsocksetpeername)
---@param host string
---@param port? string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udpsock:setpeername(host, port) end

---Sends one datagram.
---[Manual](https://github.com/openresty/lua-nginx-module#udpsocksend)
---@param data ngx.socket.data
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udpsock:send(data) end

---Waits for one datagram.
---[Manual](https://github.com/openresty/lua-nginx-module#udpsockreceive)
---@param size? integer
---@return string? data
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function udpsock:receive(size) end

---Closes the socket.
---[Manual](https://github.com/openresty/lua-nginx-module#udpsockclose)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udpsock:close() end

---Limits how long each later operation may wait.
---[Manual](https://github.com/openresty/lua-nginx-module#udpsocksettimeout)
---@param milliseconds number
function udpsock:settimeout(milliseconds) end
