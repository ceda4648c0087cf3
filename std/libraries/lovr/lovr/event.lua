---@meta lovr.event

---The queue of input and window events.
---[Manual](https://lovr.org/docs/lovr.event)
---@class lovr.event
lovr.event = {}

---A key of the keyboard.
---[Manual](https://lovr.org/docs/KeyCode)
---@alias lovr.KeyCode
---| "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r" | "s"
---| "t" | "u" | "v" | "w" | "x" | "y" | "z" | "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "space"
---| "return" | "tab" | "escape" | "backspace" | "up" | "down" | "left" | "right" | "home" | "end" | "pageup"
---| "pagedown" | "insert" | "delete" | "f1" | "f2" | "f3" | "f4" | "f5" | "f6" | "f7" | "f8" | "f9" | "f10" | "f11"
---| "f12" | "`" | "-" | "=" | "[" | "]" | "\\" | ";" | "'" | "," | "." | "/" | "kp0" | "kp1" | "kp2" | "kp3" | "kp4"
---| "kp5" | "kp6" | "kp7" | "kp8" | "kp9" | "kp." | "kp/" | "kp*" | "kp-" | "kp+" | "kpenter" | "kp=" | "lctrl"
---| "lshift" | "lalt" | "lgui" | "rctrl" | "rshift" | "ralt" | "rgui" | "capslock" | "scrolllock" | "numlock"

---Drops every waiting event.
---[Manual](https://lovr.org/docs/lovr.event.clear)
function lovr.event.clear() end

---Iterates over the waiting events, and removes them.
---[Manual](https://lovr.org/docs/lovr.event.poll)
---@return (fun(): string) iterator
---@return number any
---@return number any
---@return number any
---@return number any
function lovr.event.poll() end

---Queues an event with up to four arguments.
---[Manual](https://lovr.org/docs/lovr.event.push)
---@param name string
---@param ... any
function lovr.event.push(name, ...) end

---Asks the project to close with an exit status.
---[Manual](https://lovr.org/docs/lovr.event.quit)
---@param code? integer|"restart" 0 by default.
function lovr.event.quit(code) end

---Asks the project to start afresh.
---[Manual](https://lovr.org/docs/lovr.event.restart)
function lovr.event.restart() end

return lovr.event
