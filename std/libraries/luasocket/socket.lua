---@meta socket

-- Timeouts are in seconds. Making a socket is taken to succeed; what depends on the network returns nil and a message.

---LuaSocket: TCP, UDP and name resolution.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html)
---@class socket
---@field _VERSION string
---@field _DEBUG? boolean True in a build for debugging.
---@field _SETSIZE integer How many sockets `select` can watch.
---@field _DATAGRAMSIZE integer The default size of a datagram that is read.
---@field _SOCKETINVALID integer The descriptor of a closed socket.
---@field BLOCKSIZE integer How much a source reads at a time.
---@field dns socket.dns
---@field sourcet table<string, function> The modes of `socket.source`.
---@field sinkt table<string, function> The modes of `socket.sink`.
local socket = {}

---@alias socket.family "inet"|"inet6"

---Makes a TCP server that listens on an address, or on all with `*`.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#bind)
---@param address string
---@param port string|number
---@param backlog? integer
---@return socket.tcp? server
---@return string? err
---@return_overload socket.tcp, nil
---@return_overload nil, string
function socket.bind(address, port, backlog) end

---Makes a TCP connection.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#connect)
---@param address string
---@param port string|number
---@param local_address? string
---@param local_port? string|number
---@param family? socket.family|"unspec"
---@return socket.tcp? client
---@return string? err
---@return_overload socket.tcp, nil
---@return_overload nil, string
function socket.connect(address, port, local_address, local_port, family) end

---Makes a TCP connection over IPv4.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#connect)
---@param address string
---@param port string|number
---@param local_address? string
---@param local_port? string|number
---@return socket.tcp? client
---@return string? err
---@return_overload socket.tcp, nil
---@return_overload nil, string
function socket.connect4(address, port, local_address, local_port) end

---Makes a TCP connection over IPv6.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#connect)
---@param address string
---@param port string|number
---@param local_address? string
---@param local_port? string|number
---@return socket.tcp? client
---@return string? err
---@return_overload socket.tcp, nil
---@return_overload nil, string
function socket.connect6(address, port, local_address, local_port) end

---Makes a TCP socket, whose family is settled when it binds or connects.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#socket.tcp)
---@return socket.tcp socket
---@return string? err
function socket.tcp() end

---Makes a TCP socket for IPv4.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#socket.tcp4)
---@return socket.tcp socket
---@return string? err
function socket.tcp4() end

---Makes a TCP socket for IPv6.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#socket.tcp6)
---@return socket.tcp socket
---@return string? err
function socket.tcp6() end

---Makes a UDP socket, whose family is settled when it gets an address.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#socket.udp)
---@return socket.udp socket
---@return string? err
function socket.udp() end

---Makes a UDP socket for IPv4.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#socket.udp4)
---@return socket.udp socket
---@return string? err
function socket.udp4() end

---Makes a UDP socket for IPv6.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#socket.udp6)
---@return socket.udp socket
---@return string? err
function socket.udp6() end

---Seconds since the epoch, with a fraction.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#gettime)
---@return number
function socket.gettime() end

---Blocks the whole program for a time.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#sleep)
---@param seconds number
function socket.sleep(seconds) end

---Waits until some of the sockets are ready. Each result lists them, and has them as keys too.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#select)
---@param readers? table
---@param writers? table
---@param timeout? number
---@return table<any, any> readable
---@return table<any, any> writable
---@return string? err
function socket.select(readers, writers, timeout) end

---Its further arguments, without the first `count` of them.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#skip)
---@param count integer
---@param ... any
---@return any ...
function socket.skip(count, ...) end

---Gives its arguments back, or throws the second for `protect` to catch if the first is nil or false.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#try)
---@generic T
---@param value? T
---@param ... any
---@return std.NotNull<T> value
---@return any ...
function socket.try(value, ...) end

---Makes a `try` that calls `finalizer` before it throws.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#newtry)
---@param finalizer? function
---@return fun(...: any): any...
function socket.newtry(finalizer) end

---Wraps a function so that what `try` throws becomes nil and a message.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#protect)
---@param func function
---@return fun(...: any): any...
function socket.protect(func) end

---A sink that writes to a socket.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#sink)
---@param mode "close-when-done"|"keep-open"|"http-chunked"|"default"
---@param stream socket.stream|table
---@return ltn12.Sink
function socket.sink(mode, stream) end

---A source that reads from a socket.
---[Manual](https://lunarmodules.github.io/luasocket/socket.html#source)
---@param mode "by-length"|"until-closed"|"http-chunked"|"default"
---@param stream socket.stream|table
---@param length? integer|table
---@return ltn12.Source
function socket.source(mode, stream, length) end

---Makes a function that calls the maker named by its first argument.
---@param makers table<string, function>
---@return fun(name?: any, first?: any, second?: any): any
function socket.choose(makers) end

---Name resolution, which blocks.
---[Manual](https://lunarmodules.github.io/luasocket/dns.html)
---@class socket.dns
local dns = {}

---What the resolver knows of a host.
---@class socket.dns.host
---@field name string The canonical name.
---@field alias string[]
---@field ip string[]

---The name of this machine.
---[Manual](https://lunarmodules.github.io/luasocket/dns.html#gethostname)
---@return string name
---@return string? err
function dns.gethostname() end

---The first IPv4 address of a name, and a `socket.dns.host`.
---[Manual](https://lunarmodules.github.io/luasocket/dns.html#toip)
---@param address string
---@return string? ip
---@return any details_or_err
---@return_overload string, socket.dns.host
---@return_overload nil, string
function dns.toip(address) end

---The canonical name of an IPv4 address, and a `socket.dns.host`.
---[Manual](https://lunarmodules.github.io/luasocket/dns.html#tohostname)
---@param address string
---@return string? name
---@return any details_or_err
---@return_overload string, socket.dns.host
---@return_overload nil, string
function dns.tohostname(address) end

---Every address of a name, in both families.
---[Manual](https://lunarmodules.github.io/luasocket/dns.html#getaddrinfo)
---@param address string
---@return { family: socket.family, addr: string }[]? addresses
---@return string? err
---@return_overload { family: socket.family, addr: string }[], nil
---@return_overload nil, string
function dns.getaddrinfo(address) end

---The names of an address, and that of a port.
---[Manual](https://lunarmodules.github.io/luasocket/dns.html#getnameinfo)
---@param host? string
---@param service? string|number
---@return string[]? names
---@return string? service_or_err
function dns.getnameinfo(host, service) end

return socket
