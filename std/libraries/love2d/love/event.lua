---@meta love.event

---The queue of input and window events.
---[Manual](https://love2d.org/wiki/love.event)
---@class love.event
love.event = {}

---The name of an event. A game adds its own through `love.handlers`.
---[Manual](https://love2d.org/wiki/Event)
---@alias love.Event
---| "directorydropped" | "displayrotated" | "filedropped" | "focus" | "gamepadaxis" | "gamepadpressed"
---| "gamepadreleased" | "joystickadded" | "joystickaxis" | "joystickhat" | "joystickpressed" | "joystickreleased"
---| "joystickremoved" | "keypressed" | "keyreleased" | "lowmemory" | "mousefocus" | "mousemoved" | "mousepressed"
---| "mousereleased" | "quit" | "resize" | "textedited" | "textinput" | "threaderror" | "touchmoved" | "touchpressed"
---| "touchreleased" | "visible" | "wheelmoved" | string

---Drops every waiting event.
---[Manual](https://love2d.org/wiki/love.event.clear)
function love.event.clear() end

---Iterates over the waiting events, and removes them.
---[Manual](https://love2d.org/wiki/love.event.poll)
---@return (fun(): love.Event) iterator
---@return number any
---@return number any
---@return number any
---@return number any
---@return number any
---@return number any
function love.event.poll() end

---Takes the next waiting event. It is the iterator of `poll`.
---[Manual](https://love2d.org/wiki/love.event)
---@return love.Event? name
---@return any ...
function love.event.poll_i() end

---Moves the system's new events into the queue.
---[Manual](https://love2d.org/wiki/love.event.pump)
function love.event.pump() end

---Queues an event with its arguments.
---[Manual](https://love2d.org/wiki/love.event.push)
---@param name love.Event
---@param ... any
function love.event.push(name, ...) end

---Asks the game to close with an exit status, or to start afresh.
---[Manual](https://love2d.org/wiki/love.event.quit)
---@param status? integer|"restart"
function love.event.quit(status) end

---Blocks until there is an event, and takes it.
---[Manual](https://love2d.org/wiki/love.event.wait)
---@return love.Event name
---@return any ...
function love.event.wait() end

return love.event
