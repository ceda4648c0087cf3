---@meta lovr

-- LÖVR 0.17 to 0.19. A project does not say which it runs on, so what only some have is declared, with a note.
-- A result is optional only where working code has to expect nil.
-- A callback is its alias or any function: the alias types the parameters of a project's definition, while the project
-- may call what it defined with fewer arguments than LÖVR passes.

---The LÖVR framework: its modules, and the callbacks that a project defines.
---[Manual](https://lovr.org/docs/lovr)
---@class lovr
---@field handlers table<string, function> What `lovr.run` calls for each event, by the event's name.
---@field conf lovr.conf|function Defined in `conf.lua`, to change the settings before the modules load.
---@field load lovr.load|function Runs once, before the first frame. After a restart, `arg.restart` is what `lovr.restart` gave.
---@field update lovr.update|function Advances the project by `dt` seconds, once a frame.
---@field draw lovr.draw|function Records one frame. A true result keeps the pass from being submitted.
---@field mirror lovr.mirror|function Records what the desktop window shows.
---@field quit lovr.quit|function Runs when the project is about to close. A true result keeps it open.
---@field restart lovr.restart|function Runs before a restart, and gives a value to carry over.
---@field run lovr.run|function Replaces the main loop: gives a function that runs one frame.
---@field errhand lovr.errhand|function Takes over after an error, and may give a loop that shows it.
---@field threaderror lovr.threaderror|function Hears of an error that ended a thread.
---@field log lovr.log|function Receives the engine's own messages.
---@field filechanged lovr.filechanged|function Told that a watched file changed. Since 0.18.
---@field focus lovr.focus|function Told that input started or stopped coming to the project.
---@field visible lovr.visible|function Told that the project was hidden or shown again.
---@field mount lovr.mount|function Told that the headset was put on or taken off. Since 0.18.
---@field recenter lovr.recenter|function Told that the user has reset the origin.
---@field modelschanged lovr.modelschanged|function Told that the headset has other controller models to offer. Since 0.19.
---@field simulate lovr.simulate|function Replaces the controls of the headset simulator. Since 0.19.
---@field taskready lovr.taskready|function Told that a task can be resumed. Since 0.19.
---@field permission lovr.permission|function Receives the answer to a request for permission.
---@field resize lovr.resize|function Told the window's new size.
---@field keypressed lovr.keypressed|function Told that a key went down.
---@field keyreleased lovr.keyreleased|function Told that a key came up.
---@field textinput lovr.textinput|function Receives a typed character.
---@field mousemoved lovr.mousemoved|function Told where the pointer is, and how far it moved.
---@field mousepressed lovr.mousepressed|function Told that a mouse button went down: 1 is the left, 2 the right, 3 the middle.
---@field mousereleased lovr.mousereleased|function Told that a mouse button came up.
---@field wheelmoved lovr.wheelmoved|function Told how far the wheel turned.
lovr = {}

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
