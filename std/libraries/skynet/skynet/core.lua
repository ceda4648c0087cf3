---@meta skynet.core

---The C functions on which `skynet` is built.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@class skynet.core
local core = {}

---Sends a message, with a new session if none is given.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param address skynet.address
---@param protocol integer
---@param session integer?
---@param message? string|lightuserdata
---@param size? integer
---@return integer|false|nil session
function core.send(address, protocol, session, message, size) end

---Sends a message in the name of another service.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param address skynet.address
---@param source integer
---@param protocol integer
---@param session integer?
---@param message? string|lightuserdata
---@param size? integer
---@return integer|false|nil session
function core.redirect(address, source, protocol, session, message, size) end

---A new session number.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@return integer
function core.genid() end

---Runs a command of the framework, such as `GETENV`.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param name string
---@param argument? string|number
---@return string?
function core.command(name, argument) end

---Runs a command that gives a number.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param name string
---@param argument? string|number
---@return number
function core.intcommand(name, argument) end

---Runs a command that gives a handle.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param name string
---@param argument? string|number
---@return integer?
function core.addresscommand(name, argument) end

---Writes a line to the log.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param ... any
function core.error(...) end

---The node to which a handle belongs.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param address integer
---@return integer harbor
---@return boolean is_remote
function core.harbor(address) end

---Sets the function that gets every raw message.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param handler function
---@param forward? boolean
function core.callback(handler, forward) end

---Adds a line to a trace.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param tag string
---@param message string
---@param thread? thread|integer
---@param level? integer
function core.trace(tag, message, thread, level) end

---Copies a message into a string.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param message lightuserdata
---@param size integer
---@return string
function core.tostring(message, size) end

---Packs values into memory that the receiver frees.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param ... any
---@return lightuserdata message
---@return integer size
function core.pack(...) end

---Packs values into a string.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param ... any
---@return string
function core.packstring(...) end

---The values of a packed message.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param message string|lightuserdata|nil
---@param size? integer
---@return any ...
function core.unpack(message, size) end

---Frees a message.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@param message string|lightuserdata
---@param size? integer
function core.trash(message, size) end

---Hundredths of a second since the process started.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@return integer
function core.now() end

---A fine clock, in nanoseconds.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-skynet.c)
---@return integer
function core.hpc() end

return core
