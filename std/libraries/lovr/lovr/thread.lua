---@meta lovr.thread

---Runs Lua in parallel. Threads share nothing but channels.
---[Manual](https://lovr.org/docs/lovr.thread)
---@class lovr.thread
lovr.thread = {}

---Runs a function on a worker thread, and gives its results. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.thread)
---@param code function|string
---@param ... any
---@return any ...
function lovr.thread.call(code, ...) end

---Gives the channel of that name, the same in every thread.
---[Manual](https://lovr.org/docs/lovr.thread.getChannel)
---@param name string
---@return lovr.Channel channel
function lovr.thread.getChannel(name) end

---Counts the worker threads. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.thread)
---@return integer count
function lovr.thread.getWorkerCount() end

---Makes a channel with no name. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.thread)
---@return lovr.Channel channel
function lovr.thread.newChannel() end

---Prepares a thread from a file or from Lua text.
---[Manual](https://lovr.org/docs/lovr.thread.newThread)
---@param code string|lovr.Blob
---@return lovr.Thread thread
function lovr.thread.newThread(code) end

---A queue between threads. `wait` is a number of seconds, or true for no limit.
---[Manual](https://lovr.org/docs/Channel)
---@class lovr.Channel: lovr.Object
local Channel = {}

---Drops every message.
---[Manual](https://lovr.org/docs/Channel:clear)
function Channel:clear() end

---Counts the waiting messages.
---[Manual](https://lovr.org/docs/Channel:getCount)
---@return integer count
function Channel:getCount() end

---Tells whether the message that `push` gave that id has been taken.
---[Manual](https://lovr.org/docs/Channel:hasRead)
---@param id integer
---@return boolean read
function Channel:hasRead(id) end

---Gives the first message and leaves it there.
---[Manual](https://lovr.org/docs/Channel:peek)
---@return any message
---@return boolean present
function Channel:peek() end

---Takes the first message; nil if there is none.
---[Manual](https://lovr.org/docs/Channel:pop)
---@param wait? number|boolean False by default.
---@return any message
function Channel:pop(wait) end

---Sends a message, and may wait until it is taken.
---[Manual](https://lovr.org/docs/Channel:push)
---@param message any
---@param wait? number|boolean False by default.
---@return integer id
---@return boolean read
function Channel:push(message, wait) end

---Lua that runs beside the project.
---[Manual](https://lovr.org/docs/Thread)
---@class lovr.Thread: lovr.Object
local Thread = {}

---Gives the error that ended it, if one did.
---[Manual](https://lovr.org/docs/Thread:getError)
---@return string? err
function Thread:getError() end

---Tells whether it has started and not yet ended.
---[Manual](https://lovr.org/docs/Thread:isRunning)
---@return boolean running
function Thread:isRunning() end

---Runs it, with the arguments as its `...`.
---[Manual](https://lovr.org/docs/Thread:start)
---@param ... any
function Thread:start(...) end

---Blocks until it ends.
---[Manual](https://lovr.org/docs/Thread:wait)
function Thread:wait() end

return lovr.thread
