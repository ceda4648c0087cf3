---@meta love.thread

---Runs Lua in parallel. Threads share nothing but channels.
---[Manual](https://love2d.org/wiki/love.thread)
---@class love.thread
love.thread = {}

---Gives the channel of that name, the same in every thread.
---[Manual](https://love2d.org/wiki/love.thread.getChannel)
---@param name string
---@return love.Channel channel
function love.thread.getChannel(name) end

---Makes a channel with no name.
---[Manual](https://love2d.org/wiki/love.thread.newChannel)
---@return love.Channel channel
function love.thread.newChannel() end

---Prepares a thread from a file or from Lua text.
---[Manual](https://love2d.org/wiki/love.thread.newThread)
---@param code love.FileSource
---@return love.Thread thread
function love.thread.newThread(code) end

---A queue between threads, for booleans, numbers, strings, objects and tables of those.
---[Manual](https://love2d.org/wiki/Channel)
---@class love.Channel: love.Object
local Channel = {}

---Drops every message.
---[Manual](https://love2d.org/wiki/Channel:clear)
function Channel:clear() end

---Waits for a message and takes it; gives nil if the time runs out.
---[Manual](https://love2d.org/wiki/Channel:demand)
---@param timeout? number
---@return any value
function Channel:demand(timeout) end

---Counts the waiting messages.
---[Manual](https://love2d.org/wiki/Channel:getCount)
---@return integer count
function Channel:getCount() end

---Tells whether the message that `push` gave that id has been taken.
---[Manual](https://love2d.org/wiki/Channel:hasRead)
---@param id integer
---@return boolean hasread
function Channel:hasRead(id) end

---Gives the first message and leaves it there; nil if there is none.
---[Manual](https://love2d.org/wiki/Channel:peek)
---@return any value
function Channel:peek() end

---Calls a function while no other thread can use the channel.
---[Manual](https://love2d.org/wiki/Channel:performAtomic)
---@param func (fun(channel: love.Channel, ...: any): any...)
---@param ... any
---@return any ...
function Channel:performAtomic(func, ...) end

---Takes the first message; nil if there is none.
---[Manual](https://love2d.org/wiki/Channel:pop)
---@return any value
function Channel:pop() end

---Sends a message without waiting.
---[Manual](https://love2d.org/wiki/Channel:push)
---@param value any
---@return integer id
function Channel:push(value) end

---Sends a message and waits until it is taken.
---[Manual](https://love2d.org/wiki/Channel:supply)
---@param value any
---@param timeout? number
---@return boolean success
function Channel:supply(value, timeout) end

---Lua that runs beside the game.
---[Manual](https://love2d.org/wiki/Thread)
---@class love.Thread: love.Object
local Thread = {}

---Gives the error that ended it, if one did.
---[Manual](https://love2d.org/wiki/Thread:getError)
---@return string? err
function Thread:getError() end

---Tells whether it has started and not yet ended.
---[Manual](https://love2d.org/wiki/Thread:isRunning)
---@return boolean value
function Thread:isRunning() end

---Runs it, with the arguments as its `...`.
---[Manual](https://love2d.org/wiki/Thread:start)
---@param ... any
function Thread:start(...) end

---Blocks until it ends.
---[Manual](https://love2d.org/wiki/Thread:wait)
function Thread:wait() end

return love.thread
