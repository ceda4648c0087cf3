---@meta skynet.socketchannel

---One connection that many coroutines share for requests.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@class skynet.socketchannel
---@field error table What is raised when the connection breaks.
local socketchannel = {}

---Reads an answer, and raises an error if the connection breaks.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@class skynet.socketchannel.reader
---@field read fun(self: any, size?: integer): string
---@field readline fun(self: any, separator?: string): string

---Where and how to connect.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@class skynet.socketchannel.options
---@field host string
---@field port string|number
---@field backup? (string|{ host: string, port: integer })[]
---@field nodelay? boolean
---@field auth? fun(channel: skynet.socketchannel.channel): any... # Runs after each connection.
---@field response? fun(reader: skynet.socketchannel.reader): any... # Reads a session, success and data, where answers may come in any order.
---@field overload? fun(is_overloaded: boolean)
---@field socket_read? function
---@field socket_readline? function

---Makes a channel, which connects when it is first used.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@param options skynet.socketchannel.options
---@return skynet.socketchannel.channel
function socketchannel.channel(options) end

---A connection that is made again when it breaks.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@class skynet.socketchannel.channel
local channel = {}

---Connects now, and keeps trying unless `once` is set.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@param once? boolean
---@return boolean
function channel:connect(once) end

---Sends a request, and waits for the answer that a function reads or a session names.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@param request string|string[]
---@param response? integer|(fun(reader: skynet.socketchannel.reader): any...)
---@param padding? string[]
---@return any
function channel:request(request, response, padding) end

---Waits for an answer without sending.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@param response integer|(fun(reader: skynet.socketchannel.reader): any...)
---@return any
function channel:response(response) end

---Closes the connection.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
function channel:close() end

---Moves to another server.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@param host string
---@param port? integer
function channel:changehost(host, port) end

---Replaces the servers to fall back on.
---[Manual](https://github.com/cloudwu/skynet/wiki/SocketChannel)
---@param backup table
function channel:changebackup(backup) end

return socketchannel
