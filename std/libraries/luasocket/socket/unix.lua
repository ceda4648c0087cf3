---@meta socket.unix

---Sockets whose addresses are paths. Calling the module makes a stream socket.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unix.c)
---@class socket.unix
---@overload fun(): socket.unix.stream, string?
local unix = {}

---Makes a stream socket.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unix.c)
---@return socket.unix.stream socket
---@return string? err
function unix.stream() end

---Makes a datagram socket.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unix.c)
---@return socket.unix.dgram socket
---@return string? err
function unix.dgram() end

---The older name of `stream`.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unix.c)
---@return socket.unix.stream socket
---@return string? err
function unix.tcp() end

---The older name of `dgram`.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unix.c)
---@return socket.unix.dgram socket
---@return string? err
function unix.udp() end

---A stream socket.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@class socket.unix.stream: socket.stream
local stream = {}

---Waits for a connection to this server.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@return socket.unix.stream? client
---@return string? err
---@return_overload socket.unix.stream, nil
---@return_overload nil, string
function stream:accept() end

---Gives the socket a path.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function stream:bind(path) end

---Connects to a path.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function stream:connect(path) end

---The same as `bind`.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function stream:setsockname(path) end

---The same as `connect`.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function stream:setpeername(path) end

---The socket's own path.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@return string? path
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function stream:getsockname() end

---Sets an option.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixstream.c)
---@param option "keepalive"|"reuseaddr"|"linger"
---@param value? boolean|{ on: boolean, timeout: number }
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function stream:setoption(option, value) end

---A datagram socket.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@class socket.unix.dgram: socket.object
local dgram = {}

---Gives the socket a path.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:bind(path) end

---Ties the socket to one other end.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:connect(path) end

---The same as `bind`.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:setsockname(path) end

---The same as `connect`.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param path string
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:setpeername(path) end

---The socket's own path.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@return string? path
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function dgram:getsockname() end

---Sends a datagram to the other end.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param datagram string|number
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:send(datagram) end

---Sends a datagram to a path.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param datagram string|number
---@param path string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:sendto(datagram, path) end

---Waits for a datagram.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param size? integer
---@return string? datagram
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function dgram:receive(size) end

---Waits for a datagram, and says who sent it.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param size? integer
---@return string? datagram
---@return string path_or_err
function dgram:receivefrom(size) end

---Sets an option.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@param option "reuseaddr"
---@param value? boolean
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function dgram:setoption(option, value) end

---The limits that `settimeout` set.
---[Manual](https://github.com/lunarmodules/luasocket/blob/master/src/unixdgram.c)
---@return number block
---@return number total
function dgram:gettimeout() end

return unix
