---@meta skynet.socketdriver

---The C functions on which `skynet.socket` is built. Their outcomes come as messages.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@class skynet.socketdriver
local driver = {}

---Starts connecting.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param address string
---@param port? string|number
---@return integer id
function driver.connect(address, port) end

---Opens a port.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param host string
---@param port string|number
---@param backlog? integer
---@return integer id
function driver.listen(host, port, backlog) end

---Wraps a descriptor of the system.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param descriptor integer
---@return integer id
function driver.bind(descriptor) end

---Has a socket's messages sent to this service.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
function driver.start(id) end

---Stops reading from the network.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
function driver.pause(id) end

---Has small writes sent without delay.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
function driver.nodelay(id) end

---Closes a socket, once what was written has gone out.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
function driver.close(id) end

---Closes a socket at once.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
function driver.shutdown(id) end

---Queues bytes for sending.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
---@param data string|lightuserdata|string[]
---@param size? integer
---@return boolean ok
function driver.send(id, data, size) end

---Queues bytes behind all that `send` queues.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
---@param data string|lightuserdata|string[]
---@param size? integer
---@return boolean ok
function driver.lsend(id, data, size) end

---Makes a UDP socket.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param host? string
---@param port? integer
---@return integer id
function driver.udp(host, port) end

---Chooses where datagrams go.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
---@param address string
---@param port? integer
function driver.udp_connect(id, address, port) end

---Makes a UDP socket that serves an address.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param address string
---@param port integer
---@return integer id
function driver.udp_listen(address, port) end

---Makes a UDP socket that talks to an address.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param address string
---@param port integer
---@return integer id
function driver.udp_dial(address, port) end

---Sends a datagram.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param id integer
---@param to string
---@param data string|lightuserdata|string[]
---@param size? integer
---@return boolean ok
function driver.udp_send(id, to, data, size) end

---Reads the sender of a datagram.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param from string
---@return string ip
---@return integer port
function driver.udp_address(from) end

---The addresses of a name.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param host string
---@return string[]
function driver.resolve(host) end

---The state of every socket of the process.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@return table[]
function driver.info() end

---Reads a message about a socket.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param message lightuserdata
---@param size integer
---@return integer kind
---@return integer id
---@return integer size
---@return any data
---@return string? from
function driver.unpack(message, size) end

---Makes a buffer for what arrives.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@return userdata
function driver.buffer() end

---Appends to a buffer.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param buffer userdata
---@param pool table
---@param data lightuserdata
---@param size integer
---@return integer size
function driver.push(buffer, pool, data, size) end

---Takes that many bytes from a buffer, if it has them.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param buffer userdata
---@param pool table
---@param size integer
---@return string? data
---@return integer size
function driver.pop(buffer, pool, size) end

---Takes a line from a buffer, or without a pool only looks for one.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param buffer userdata
---@param pool table?
---@param separator string
---@return any
function driver.readline(buffer, pool, separator) end

---Takes all from a buffer.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param buffer userdata
---@param pool table
---@return string
function driver.readall(buffer, pool) end

---Empties a buffer.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param buffer userdata
---@param pool table
function driver.clear(buffer, pool) end

---Frees what arrived.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param data lightuserdata
---@param size integer
function driver.drop(data, size) end

---Copies a string into new memory.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param text string
---@return lightuserdata data
---@return integer size
function driver.str2p(text) end

---Reads up to four bytes as a big-endian number.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-socket.c)
---@param bytes string
---@return integer
function driver.header(bytes) end

return driver
