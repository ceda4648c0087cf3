---@meta skynet.socket

---Sockets that make only the calling coroutine wait. Each is known by a number.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@class skynet.socket
local socket = {}

---Gets a datagram, and its sender in the form that `sendto` takes.
---@alias skynet.socket.receiver fun(data: string, from: string): any...

---Connects to a host and a port, or to `host:port`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param address string
---@param port? string|number
---@return integer? id
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function socket.open(address, port) end

---Opens a port. Connections come once `socket.start` is called.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param host string
---@param port? string|number
---@param backlog? integer
---@return integer id
---@return string address
---@return integer port
function socket.listen(host, port, backlog) end

---Takes a socket over for this service, or starts accepting on a port.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param accept? fun(id: integer, address: string): any...
---@return integer? id
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function socket.start(id, accept) end

---Wraps a descriptor of the system.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param descriptor integer
---@return integer? id
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function socket.bind(descriptor) end

---Wraps the standard input.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@return integer id
---@return string? err
function socket.stdin() end

---Stops reading from the network until the next read.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
function socket.pause(id) end

---Lets go of a socket, so that another service can start it.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
function socket.abandon(id) end

---Closes a socket, once what was written has gone out.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
function socket.close(id) end

---Closes a socket that this service has not started.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
function socket.close_fd(id) end

---Closes a socket at once.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
function socket.shutdown(id) end

---Reads that many bytes, or whatever has come. If the socket closes first, it gives false and the rest.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param size? integer
---@return string|false data
---@return string? rest
function socket.read(id, size) end

---Reads up to a separator. If the socket closes first, it gives false and the rest.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param separator? string
---@return string|false line
---@return string? rest
function socket.readline(id, separator) end

---Reads until the socket closes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@return string|false
function socket.readall(id) end

---Waits until there is something to read.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@return boolean open
function socket.block(id) end

---Queues bytes for sending.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param data string|lightuserdata|string[]
---@param size? integer
---@return boolean ok
function socket.write(id, data, size) end

---Queues bytes behind all that `socket.write` queues.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param data string|lightuserdata|string[]
---@param size? integer
---@return boolean ok
function socket.lwrite(id, data, size) end

---Reads up to four bytes as a big-endian number.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param bytes string
---@return integer
function socket.header(bytes) end

---Whether this service has no such socket.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@return boolean
function socket.invalid(id) end

---Whether the connection has ended.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@return boolean?
function socket.disconnected(id) end

---Closes the socket if more than this piles up unread.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param bytes integer
function socket.limit(id, bytes) end

---Sets what is called when much piles up unsent.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param callback fun(id: integer, kilobytes: integer)
function socket.warning(id, callback) end

---Sets what is called when the socket closes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param callback? fun(id: integer)
function socket.onclose(id, callback) end

---Makes a UDP socket, bound to an address if one is given.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param callback? skynet.socket.receiver
---@param host? string
---@param port? integer
---@return integer id
function socket.udp(callback, host, port) end

---Chooses where `socket.write` sends datagrams.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param address string
---@param port? integer
---@param callback? skynet.socket.receiver
function socket.udp_connect(id, address, port, callback) end

---Makes a UDP socket that serves an address.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param address string
---@param port integer
---@param callback skynet.socket.receiver
---@return integer id
function socket.udp_listen(address, port, callback) end

---Makes a UDP socket that talks to an address.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param address string
---@param port integer
---@param callback skynet.socket.receiver
---@return integer id
function socket.udp_dial(address, port, callback) end

---Sends a datagram to where one came from.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param id integer
---@param to string
---@param data string|lightuserdata|string[]
---@param size? integer
---@return boolean ok
function socket.sendto(id, to, data, size) end

---Reads the sender of a datagram.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param from string
---@return string ip
---@return integer port
function socket.udp_address(from) end

---The state of every socket of the process.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@return table[]
function socket.netstat() end

---The addresses of a name. It blocks the whole thread.
---[Manual](https://github.com/cloudwu/skynet/wiki/Socket)
---@param host string
---@return string[]
function socket.resolve(host) end

return socket
