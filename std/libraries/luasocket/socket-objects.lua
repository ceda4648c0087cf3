---@meta _

-- The sockets. One changes its role when it connects or listens, so each class has the methods of every role.

---What all sockets share.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html)
---@class socket.object: userdata
local object = {}

---Closes the socket.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#close)
---@return integer
function object:close() end

---Limits each wait, or with `t` each whole call. Nil or a negative number lifts the limit.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#settimeout)
---@param seconds? number
---@param mode? "b"|"t"|"r"|"block"|"total"
---@return integer
function object:settimeout(seconds, mode) end

---The system's descriptor.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#getfd)
---@return integer
function object:getfd() end

---Replaces the system's descriptor.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#setfd)
---@param descriptor integer
function object:setfd(descriptor) end

---Whether data is waiting in the socket's own buffer.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#dirty)
---@return boolean
function object:dirty() end

---A socket that carries a stream of bytes.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html)
---@class socket.stream: socket.object
local stream = {}

---Sends a string or a part of it, and gives the position of the last byte sent.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#send)
---@param data string|number
---@param i? integer
---@param j? integer
---@return integer? last
---@return string? err
---@return integer? last_sent
---@return_overload integer, nil, nil
---@return_overload nil, string, integer
function stream:send(data, i, j) end

---Reads a line, a number of bytes, or with `*a` all until the connection closes.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#receive)
---@param pattern? integer|"*l"|"*a"|string
---@param prefix? string
---@return string? data
---@return string? err
---@return string? partial
---@return_overload string, nil, nil
---@return_overload nil, string, string
function stream:receive(pattern, prefix) end

---Turns a bound socket into a server.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#listen)
---@param backlog? integer
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function stream:listen(backlog) end

---Closes one direction of the connection, or both.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#shutdown)
---@param direction? "both"|"send"|"receive"
---@return integer
function stream:shutdown(direction) end

---The bytes that have passed, and the socket's age in seconds.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#getstats)
---@return number received
---@return number sent
---@return number age
function stream:getstats() end

---Resets the figures of `getstats`.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#setstats)
---@param received? number
---@param sent? number
---@param age? number
---@return integer
function stream:setstats(received, sent, age) end

---@alias socket.tcp.option
---| "keepalive"
---| "linger"
---| "reuseaddr"
---| "reuseport"
---| "bindtodevice"
---| "ipv6-v6only"
---| "recv-buffer-size"
---| "send-buffer-size"
---| "tcp-nodelay"
---| "tcp-keepidle"
---| "tcp-keepcnt"
---| "tcp-keepintvl"
---| "tcp-defer-accept"
---| "tcp-fastopen"
---| "tcp-fastopen-connect"

---A TCP socket.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html)
---@class socket.tcp: socket.stream
local tcp = {}

---Waits for a connection to this server.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#accept)
---@return socket.tcp? client
---@return string? err
---@return_overload socket.tcp, nil
---@return_overload nil, string
function tcp:accept() end

---Gives the socket a local address, or all with `*`.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#bind)
---@param address string
---@param port string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcp:bind(address, port) end

---Connects to a host.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#connect)
---@param address string
---@param port string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcp:connect(address, port) end

---The other end, or nil and a message if there is none.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#getpeername)
---@return string address
---@return integer port
---@return socket.family family
function tcp:getpeername() end

---This end.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#getsockname)
---@return string address
---@return integer port
---@return socket.family family
function tcp:getsockname() end

---Reads an option.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#getoption)
---@param option socket.tcp.option|"error"
---@return any value
---@return string? err
function tcp:getoption(option) end

---Sets an option.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#setoption)
---@param option socket.tcp.option
---@param value? boolean|integer|string|{ on: boolean, timeout: number }
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcp:setoption(option, value) end

---The limits that `settimeout` set.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html#gettimeout)
---@return number block
---@return number total
function tcp:gettimeout() end

---The family of the socket's addresses.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html)
---@return "inet4"|"inet6"
function tcp:getfamily() end

---The same as `connect`.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html)
---@param address string
---@param port string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcp:setpeername(address, port) end

---The same as `bind`.
---[Manual](https://lunarmodules.github.io/luasocket/tcp.html)
---@param address string
---@param port string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function tcp:setsockname(address, port) end

---@alias socket.udp.option
---| "broadcast"
---| "dontroute"
---| "reuseaddr"
---| "reuseport"
---| "recv-buffer-size"
---| "send-buffer-size"
---| "ip-multicast-if"
---| "ip-multicast-ttl"
---| "ip-multicast-loop"
---| "ip-add-membership"
---| "ip-drop-membership"
---| "ipv6-unicast-hops"
---| "ipv6-multicast-hops"
---| "ipv6-multicast-loop"
---| "ipv6-add-membership"
---| "ipv6-drop-membership"
---| "ipv6-v6only"

---A UDP socket.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html)
---@class socket.udp: socket.object
local udp = {}

---Gives the socket a local address, or all with `*`.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#setsockname)
---@param address string
---@param port string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udp:setsockname(address, port) end

---Ties the socket to one other end, or unties it with `*`.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#setpeername)
---@param address string
---@param port? string|number
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udp:setpeername(address, port) end

---The other end, or nil and a message if there is none.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#getpeername)
---@return string address
---@return integer port
---@return socket.family family
function udp:getpeername() end

---This end.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#getsockname)
---@return string address
---@return integer port
---@return socket.family family
function udp:getsockname() end

---Sends a datagram to the other end.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#send)
---@param datagram string|number
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udp:send(datagram) end

---Sends a datagram to an IP address.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#sendto)
---@param datagram string|number
---@param ip string
---@param port string|number
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udp:sendto(datagram, ip, port) end

---Waits for a datagram.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#receive)
---@param size? integer
---@return string? datagram
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function udp:receive(size) end

---Waits for a datagram, and says who sent it.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#receivefrom)
---@param size? integer
---@return string? datagram
---@return string ip_or_err
---@return integer port
function udp:receivefrom(size) end

---Reads an option.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#getoption)
---@param option socket.udp.option|"error"
---@return any value
---@return string? err
function udp:getoption(option) end

---Sets an option.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#setoption)
---@param option socket.udp.option
---@param value? boolean|integer|string|{ multiaddr: string, interface?: string|integer }
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function udp:setoption(option, value) end

---The limits that `settimeout` set.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html#gettimeout)
---@return number block
---@return number total
function udp:gettimeout() end

---The family of the socket's addresses.
---[Manual](https://lunarmodules.github.io/luasocket/udp.html)
---@return "inet4"|"inet6"
function udp:getfamily() end
