---@meta lovr

-- LÖVR 0.17 to 0.19. A project does not say which it runs on, so what only some have is declared, with a note.
-- A result is optional only where working code has to expect nil.
-- A callback is its alias or any function: the alias types the parameters of a project's definition, while the project
-- may call what it defined with fewer arguments than LÖVR passes.
-- Members are assigned, not listed as fields: a test's stand-in for `lovr` would have to repeat every field.

---The LÖVR framework: its modules, and the callbacks that a project defines.
---[Manual](https://lovr.org/docs/lovr)
---@class lovr
lovr = {}

---What `lovr.run` calls for each event, by the event's name.
---@type table<string, function>
lovr.handlers = ...

---Defined in `conf.lua`, to change the settings before the modules load.
---[Manual](https://lovr.org/docs/lovr.conf)
---@type lovr.conf|function
lovr.conf = ...

---Runs once, before the first frame. After a restart, `arg.restart` is what `lovr.restart` gave.
---[Manual](https://lovr.org/docs/lovr.load)
---@type lovr.load|function
lovr.load = ...

---Advances the project by `dt` seconds, once a frame.
---[Manual](https://lovr.org/docs/lovr.update)
---@type lovr.update|function
lovr.update = ...

---Records one frame. A true result keeps the pass from being submitted.
---[Manual](https://lovr.org/docs/lovr.draw)
---@type lovr.draw|function
lovr.draw = ...

---Records what the desktop window shows.
---[Manual](https://lovr.org/docs/lovr.mirror)
---@type lovr.mirror|function
lovr.mirror = ...

---Runs when the project is about to close. A true result keeps it open.
---[Manual](https://lovr.org/docs/lovr.quit)
---@type lovr.quit|function
lovr.quit = ...

---Runs before a restart, and gives a value to carry over.
---[Manual](https://lovr.org/docs/lovr.restart)
---@type lovr.restart|function
lovr.restart = ...

---Replaces the main loop: gives a function that runs one frame.
---[Manual](https://lovr.org/docs/lovr.run)
---@type lovr.run|function
lovr.run = ...

---Takes over after an error, and may give a loop that shows it.
---[Manual](https://lovr.org/docs/lovr.errhand)
---@type lovr.errhand|function
lovr.errhand = ...

---Hears of an error that ended a thread.
---[Manual](https://lovr.org/docs/lovr.threaderror)
---@type lovr.threaderror|function
lovr.threaderror = ...

---Receives the engine's own messages.
---[Manual](https://lovr.org/docs/lovr.log)
---@type lovr.log|function
lovr.log = ...

---Told that a watched file changed. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filechanged)
---@type lovr.filechanged|function
lovr.filechanged = ...

---Told that input started or stopped coming to the project.
---[Manual](https://lovr.org/docs/lovr.focus)
---@type lovr.focus|function
lovr.focus = ...

---Told that the project was hidden or shown again.
---[Manual](https://lovr.org/docs/lovr.visible)
---@type lovr.visible|function
lovr.visible = ...

---Told that the headset was put on or taken off. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.mount)
---@type lovr.mount|function
lovr.mount = ...

---Told that the user has reset the origin.
---[Manual](https://lovr.org/docs/lovr.recenter)
---@type lovr.recenter|function
lovr.recenter = ...

---Told that the headset has other controller models to offer. Since 0.19.
---@type lovr.modelschanged|function
lovr.modelschanged = ...

---Replaces the controls of the headset simulator. Since 0.19.
---@type lovr.simulate|function
lovr.simulate = ...

---Told that a task can be resumed. Since 0.19.
---@type lovr.taskready|function
lovr.taskready = ...

---Receives the answer to a request for permission.
---[Manual](https://lovr.org/docs/lovr.permission)
---@type lovr.permission|function
lovr.permission = ...

---Told the window's new size.
---[Manual](https://lovr.org/docs/lovr.resize)
---@type lovr.resize|function
lovr.resize = ...

---Told that a key went down.
---[Manual](https://lovr.org/docs/lovr.keypressed)
---@type lovr.keypressed|function
lovr.keypressed = ...

---Told that a key came up.
---[Manual](https://lovr.org/docs/lovr.keyreleased)
---@type lovr.keyreleased|function
lovr.keyreleased = ...

---Receives a typed character.
---[Manual](https://lovr.org/docs/lovr.textinput)
---@type lovr.textinput|function
lovr.textinput = ...

---Told where the pointer is, and how far it moved.
---[Manual](https://lovr.org/docs/lovr.mousemoved)
---@type lovr.mousemoved|function
lovr.mousemoved = ...

---Told that a mouse button went down: 1 is the left, 2 the right, 3 the middle.
---[Manual](https://lovr.org/docs/lovr.mousepressed)
---@type lovr.mousepressed|function
lovr.mousepressed = ...

---Told that a mouse button came up.
---[Manual](https://lovr.org/docs/lovr.mousereleased)
---@type lovr.mousereleased|function
lovr.mousereleased = ...

---Told how far the wheel turned.
---[Manual](https://lovr.org/docs/lovr.wheelmoved)
---@type lovr.wheelmoved|function
lovr.wheelmoved = ...

---Gives the version of LÖVR that is running.
---[Manual](https://lovr.org/docs/lovr.getVersion)
---@return integer major
---@return integer minor
---@return integer patch
---@return string codename
---@return string? commit
function lovr.getVersion() end

---What every object of LÖVR can do.
---[Manual](https://lovr.org/docs/Object)
---@class lovr.Object
local Object = {}

---Lets go of the object at once; it cannot be used afterwards.
---[Manual](https://lovr.org/docs/Object:release)
function Object:release() end

---Gives the name of the object's type.
---[Manual](https://lovr.org/docs/Object:type)
---@return string type
function Object:type() end

---Red, green, blue and optionally alpha, each from 0 to 1.
---@alias lovr.Color number[]|lovr.Vec3|lovr.Vec4

return lovr
