---@meta skynet

---The name by which this service was launched.
---@type string
SERVICE_NAME = ...

---The folder of this service's main file.
---@type string
SERVICE_PATH = ...

---What a service of skynet calls to talk to others and to wait. Times are in hundredths of a second.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@class skynet
local skynet = {}

---The cache of compiled files.
---@type skynet.codecache
skynet.cache = ...

-- The kinds of message.
skynet.PTYPE_TEXT = 0
skynet.PTYPE_RESPONSE = 1
skynet.PTYPE_MULTICAST = 2
skynet.PTYPE_CLIENT = 3
skynet.PTYPE_SYSTEM = 4
skynet.PTYPE_HARBOR = 5
skynet.PTYPE_SOCKET = 6
skynet.PTYPE_ERROR = 7
skynet.PTYPE_QUEUE = 8
skynet.PTYPE_DEBUG = 9
skynet.PTYPE_LUA = 10
skynet.PTYPE_SNAX = 11
skynet.PTYPE_TRACE = 12

---A service: its handle, a name such as `.launcher`, or `:` and the handle in hexadecimal.
---@alias skynet.address integer|string

---A kind of message, by its name or number.
---@alias skynet.protocol_name "lua"|"text"|"client"|"debug"|string|integer

---Handles a message, in a coroutine of its own.
---@alias skynet.dispatcher fun(session: integer, source: integer, ...: any): any...

---A kind of message, and how its values become bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@class skynet.protocol
---@field name string
---@field id integer From 0 to 255.
---@field pack? function
---@field unpack? fun(message: lightuserdata, size: integer): any...
---@field dispatch? skynet.dispatcher

---Names the function that starts the service. Whoever launched it waits until that returns.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param main fun(): any...
function skynet.start(main) end

---Names a function that runs before the one of `skynet.start`, and may wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param func fun(): any...
function skynet.init(func) end

---Runs the functions of `skynet.init` and then `main`, and tells the launcher how it went.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param main fun(): any...
function skynet.init_service(main) end

---Ends this service.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
function skynet.exit() end

---Adds a kind of message.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param protocol skynet.protocol
function skynet.register_protocol(protocol) end

---Sets what handles the messages of a kind.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param protocol skynet.protocol_name
---@param handler? skynet.dispatcher
---@return skynet.dispatcher? previous
function skynet.dispatch(protocol, handler) end

---Sets what handles the messages of a kind that has no handler.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param handler fun(session: integer, source: integer, message: lightuserdata, size: integer, protocol: integer)
---@return function previous
function skynet.dispatch_unknown_request(handler) end

---Sets what handles the answers for which nobody waits.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param handler fun(session: integer, source: integer, message: lightuserdata, size: integer)
---@return function previous
function skynet.dispatch_unknown_response(handler) end

---Handles one raw message, and then runs the forks that wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param ... any
function skynet.dispatch_message(...) end

---Sends values, and does not wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
---@param protocol skynet.protocol_name
---@param ... any
---@return integer? session
function skynet.send(address, protocol, ...) end

---Sends bytes that are packed already.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
---@param protocol skynet.protocol_name
---@param message string|lightuserdata
---@param size? integer
---@return integer? session
function skynet.rawsend(address, protocol, message, size) end

---Sends packed bytes in the name of another service.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
---@param source integer
---@param protocol skynet.protocol_name
---@param session integer
---@param message string|lightuserdata
---@param size? integer
function skynet.redirect(address, source, protocol, session, message, size) end

---Sends values and waits for the answer. It raises an error if the other service fails.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
---@param protocol skynet.protocol_name
---@param ... any
---@return any ...
function skynet.call(address, protocol, ...) end

---As `skynet.call`, with bytes that are packed already.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
---@param protocol skynet.protocol_name
---@param message string|lightuserdata
---@param size? integer
---@return lightuserdata message
---@return integer size
function skynet.rawcall(address, protocol, message, size) end

---As `skynet.rawcall`, and logged under a tag.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param tag string
---@param address skynet.address
---@param protocol skynet.protocol_name
---@param message string|lightuserdata
---@param size? integer
---@return lightuserdata message
---@return integer size
function skynet.tracecall(tag, address, protocol, message, size) end

---Starts a set of calls that are made together.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param first? table
---@return skynet.request
function skynet.request(first) end

---Answers the present request with packed bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param message? string|lightuserdata
---@param size? integer
---@return boolean sent
function skynet.ret(message, size) end

---Answers the present request with values.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param ... any
---@return boolean sent
function skynet.retpack(...) end

---Makes a function that answers the present request later, or with false fails it.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param pack? function
---@return fun(ok: boolean|"TEST", ...: any): boolean
function skynet.response(pack) end

---Says that the present request gets no answer.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
function skynet.ignoreret() end

---The request that this coroutine handles.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return integer session
---@return integer source
function skynet.context() end

---A new session number.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return integer
function skynet.genid() end

---Packs values into memory that the receiver frees.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param ... any
---@return lightuserdata message
---@return integer size
function skynet.pack(...) end

---Packs values into a string.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param ... any
---@return string
function skynet.packstring(...) end

---The values of a packed message.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param message string|lightuserdata|nil
---@param size? integer
---@return any ...
function skynet.unpack(message, size) end

---Copies a message into a string.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param message lightuserdata
---@param size integer
---@return string
function skynet.tostring(message, size) end

---Frees a message that will not be sent.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param message string|lightuserdata
---@param size? integer
function skynet.trash(message, size) end

---Runs a function in a new coroutine, once this one waits.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param func function
---@param ... any
---@return thread
function skynet.fork(func, ...) end

---Runs a function later, in a new coroutine.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param time number
---@param func fun(): any...
---@return thread
function skynet.timeout(time, func) end

---Waits for a time, or until `skynet.wakeup` breaks it off.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param time number
---@param token? any
---@return "BREAK"?
function skynet.sleep(time, token) end

---Lets the messages that wait be handled first.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
function skynet.yield() end

---Waits for `skynet.wakeup`. The token is this coroutine by default.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param token? any
function skynet.wait(token) end

---Wakes the coroutine that waits under a token, if there is one.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param token any
---@return true?
function skynet.wakeup(token) end

---Stops a coroutine that waits.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param thread thread|string
---@return thread?
function skynet.killthread(thread) end

---The time since the process started.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return integer
function skynet.now() end

---A fine clock, in nanoseconds.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return integer
function skynet.hpc() end

---When the process started, in seconds since the epoch.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return integer
function skynet.starttime() end

---Seconds since the epoch.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return number
function skynet.time() end

---The handle of this service.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@return integer
function skynet.self() end

---The handle that has a name such as `.launcher` in this process, if any has.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param name string
---@return integer?
function skynet.localname(name) end

---Writes an address as the log does.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address skynet.address
---@return string
function skynet.address(address) end

---The node to which a handle belongs.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param address integer
---@return integer harbor
---@return boolean is_remote
function skynet.harbor(address) end

---Launches a Lua service, and waits until it has started.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param name string
---@param ... any
---@return integer
function skynet.newservice(name, ...) end

---Launches a service unless it runs already. With true first, it is one for all nodes.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param name string|true
---@param ... any
---@return integer
function skynet.uniqueservice(name, ...) end

---Waits for a service that `skynet.uniqueservice` launches.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param name string|true
---@param ... any
---@return integer
function skynet.queryservice(name, ...) end

---A value of the configuration. One that is not set gives nil.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param key string
---@return string
function skynet.getenv(key) end

---Adds a value to the configuration, which must not have that key yet.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param key string
---@param value string|number
function skynet.setenv(key, value) end

---Writes a line to the log. It raises no error.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param ... any
function skynet.error(...) end

---The same as `pcall`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param func function
---@param ... any
---@return boolean ok
---@return any ...
function skynet.pcall(func, ...) end

---Limits the memory of this service. Call it once, before `skynet.start`.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param bytes integer
function skynet.memlimit(bytes) end

---Fails the calls that wait for a service that has ended.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param service integer
function skynet.term(service) end

---Sets what the console's `info` shows of this service.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param func fun(...: any): any...
function skynet.info_func(func) end

---Logs the path that the present request takes from here on.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param info? string
function skynet.trace(info) end

---The tag under which the present request is traced, if it is.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@return string?
function skynet.tracetag() end

---Adds a line to a trace.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param tag string
---@param message string
---@param thread? thread|integer
---@param level? integer
function skynet.tracelog(tag, message, thread, level) end

---Traces all messages of a kind with true, and none with false.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param protocol skynet.protocol_name
---@param enable? boolean
function skynet.traceproto(protocol, enable) end

---Records where each timer was set, for `skynet.task`.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param enable boolean
function skynet.trace_timeout(enable) end

---Whether this service has been caught in one message for too long.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@return boolean
function skynet.endless() end

---How many messages wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@return integer
function skynet.mqlen() end

---One figure of this service.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param what "mqlen"|"endless"|"cpu"|"time"|"message"
---@return number
function skynet.stat(what) end

---How many coroutines wait, or the stack of one, or those of all written into a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@param what? table|integer|"init"
---@return any
function skynet.task(what) end

---The stacks of the waiting coroutines, with equal ones merged.
---[Manual](https://github.com/cloudwu/skynet/wiki/DebugConsole)
---@return table<string, string>
function skynet.uniqtask() end

---Calls that are made together, each a list of address, protocol and values.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@class skynet.request
---@field timeout? true Set when `select` ran out of time.
---@overload fun(call: table): skynet.request
local request = {}

---Adds a call.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param call table
---@return skynet.request
function request:add(call) end

---Sends them all, and iterates over each call and its results as they come. A failed one has none.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
---@param timeout? number
---@return fun(): table
---@return table?
function request:select(timeout) end

---Stops waiting for the rest.
---[Manual](https://github.com/cloudwu/skynet/wiki/LuaAPI)
function request:close() end

return skynet
