---@meta http.sockethelper

---Sockets as the functions that the HTTP modules take.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@class skynet.sockethelper
---@field socket_error table What is raised when a socket fails.
local sockethelper = {}

---Makes a function that reads.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param fd integer
---@param already_read? string
---@return fun(size?: integer): string
function sockethelper.readfunc(fd, already_read) end

---Makes a function that writes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param fd integer
---@return fun(data: string)
function sockethelper.writefunc(fd) end

---Reads until the socket closes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param fd integer
---@return string|false
function sockethelper.readall(fd) end

---Connects, or raises `socket_error`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param host string
---@param port string|number
---@param timeout? integer
---@return integer fd
function sockethelper.connect(host, port, timeout) end

---Closes a socket, once what was written has gone out.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param fd integer
function sockethelper.close(fd) end

---Closes a socket at once.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param fd integer
function sockethelper.shutdown(fd) end

return sockethelper
