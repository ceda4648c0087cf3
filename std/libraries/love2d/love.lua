---@meta love

-- LÖVE 11. A result is optional only where working code has to expect nil: a game ships its files, and asks `getInfo`
-- about the others, so reading one is taken to succeed.
-- A callback is its alias or any function: the alias types the parameters of a game's definition, while the game may
-- call what it defined with fewer arguments than LÖVE passes.
-- Members are assigned, not listed as fields: a test's stand-in for `love` would have to repeat every field.

---The LÖVE framework: its modules, and the callbacks that a game defines.
---[Manual](https://love2d.org/wiki/love)
---@class love
love = {}

---The version, such as `"11.5"`.
---@type string
love._version = ...

---@type integer
love._version_major = ...

---@type integer
love._version_minor = ...

---@type integer
love._version_revision = ...

---@type string
love._version_codename = ...

---The modules that are loaded, by name.
---@type table<string, table>
love._modules = ...

---The system's name, known even before `love.system` is loaded.
---@type string
love._os = ...

---What `love.run` calls for each event, by the event's name.
---@type table<string, function>
love.handlers = ...

---Defined in `conf.lua`, to change the settings before the modules load.
---[Manual](https://love2d.org/wiki/love.conf)
---@type love.conf|function
love.conf = ...

---Runs once, before the first frame.
---[Manual](https://love2d.org/wiki/love.load)
---@type love.load|function
love.load = ...

---Advances the game by `dt` seconds, once a frame.
---[Manual](https://love2d.org/wiki/love.update)
---@type love.update|function
love.update = ...

---Paints one frame.
---[Manual](https://love2d.org/wiki/love.draw)
---@type love.draw|function
love.draw = ...

---Runs when the game is about to close. A true result keeps it open.
---[Manual](https://love2d.org/wiki/love.quit)
---@type love.quit|function
love.quit = ...

---Replaces the main loop: gives a function that runs one frame, and ends the game by giving an exit status.
---[Manual](https://love2d.org/wiki/love.run)
---@type love.run|function
love.run = ...

---Takes over after an error, and may give a loop that shows it.
---[Manual](https://love2d.org/wiki/love.errorhandler)
---@type love.errorhandler|function
love.errorhandler = ...

---The older name of `errorhandler`, used when that is not set.
---@type love.errhand|function
love.errhand = ...

---Hears of an error that ended a thread.
---[Manual](https://love2d.org/wiki/love.threaderror)
---@type love.threaderror|function
love.threaderror = ...

---Warned that a phone is running out of memory.
---[Manual](https://love2d.org/wiki/love.lowmemory)
---@type love.lowmemory|function
love.lowmemory = ...

---Told that the window gained or lost the keyboard.
---[Manual](https://love2d.org/wiki/love.focus)
---@type love.focus|function
love.focus = ...

---Told that the pointer entered or left the window.
---[Manual](https://love2d.org/wiki/love.mousefocus)
---@type love.mousefocus|function
love.mousefocus = ...

---Told that the window was hidden or shown again.
---[Manual](https://love2d.org/wiki/love.visible)
---@type love.visible|function
love.visible = ...

---Told the window's new size.
---[Manual](https://love2d.org/wiki/love.resize)
---@type love.resize|function
love.resize = ...

---Told that a display was turned.
---[Manual](https://love2d.org/wiki/love.displayrotated)
---@type love.displayrotated|function
love.displayrotated = ...

---Receives a folder that was dragged onto the window.
---[Manual](https://love2d.org/wiki/love.directorydropped)
---@type love.directorydropped|function
love.directorydropped = ...

---Receives a file that was dragged onto the window.
---[Manual](https://love2d.org/wiki/love.filedropped)
---@type love.filedropped|function
love.filedropped = ...

---Told that a key went down.
---[Manual](https://love2d.org/wiki/love.keypressed)
---@type love.keypressed|function
love.keypressed = ...

---Told that a key came up.
---[Manual](https://love2d.org/wiki/love.keyreleased)
---@type love.keyreleased|function
love.keyreleased = ...

---Receives typed text, in UTF-8.
---[Manual](https://love2d.org/wiki/love.textinput)
---@type love.textinput|function
love.textinput = ...

---Receives the text that an input method is still composing.
---[Manual](https://love2d.org/wiki/love.textedited)
---@type love.textedited|function
love.textedited = ...

---Told where the pointer is, and how far it moved.
---[Manual](https://love2d.org/wiki/love.mousemoved)
---@type love.mousemoved|function
love.mousemoved = ...

---Told that a mouse button went down: 1 is the left, 2 the right, 3 the middle.
---[Manual](https://love2d.org/wiki/love.mousepressed)
---@type love.mousepressed|function
love.mousepressed = ...

---Told that a mouse button came up.
---[Manual](https://love2d.org/wiki/love.mousereleased)
---@type love.mousereleased|function
love.mousereleased = ...

---Told how far the wheel turned; a positive `y` is away from the user.
---[Manual](https://love2d.org/wiki/love.wheelmoved)
---@type love.wheelmoved|function
love.wheelmoved = ...

---Told that a finger landed on the screen.
---[Manual](https://love2d.org/wiki/love.touchpressed)
---@type love.touchpressed|function
love.touchpressed = ...

---Told that a finger slid over the screen.
---[Manual](https://love2d.org/wiki/love.touchmoved)
---@type love.touchmoved|function
love.touchmoved = ...

---Told that a finger left the screen.
---[Manual](https://love2d.org/wiki/love.touchreleased)
---@type love.touchreleased|function
love.touchreleased = ...

---Told of each controller, at the start and when one is plugged in.
---[Manual](https://love2d.org/wiki/love.joystickadded)
---@type love.joystickadded|function
love.joystickadded = ...

---Told that a controller was unplugged.
---[Manual](https://love2d.org/wiki/love.joystickremoved)
---@type love.joystickremoved|function
love.joystickremoved = ...

---Told that a numbered axis moved.
---[Manual](https://love2d.org/wiki/love.joystickaxis)
---@type love.joystickaxis|function
love.joystickaxis = ...

---Told that a hat changed direction.
---[Manual](https://love2d.org/wiki/love.joystickhat)
---@type love.joystickhat|function
love.joystickhat = ...

---Told that a numbered button went down.
---[Manual](https://love2d.org/wiki/love.joystickpressed)
---@type love.joystickpressed|function
love.joystickpressed = ...

---Told that a numbered button came up.
---[Manual](https://love2d.org/wiki/love.joystickreleased)
---@type love.joystickreleased|function
love.joystickreleased = ...

---Told that a gamepad's stick or trigger moved.
---[Manual](https://love2d.org/wiki/love.gamepadaxis)
---@type love.gamepadaxis|function
love.gamepadaxis = ...

---Told that a gamepad's button went down.
---[Manual](https://love2d.org/wiki/love.gamepadpressed)
---@type love.gamepadpressed|function
love.gamepadpressed = ...

---Told that a gamepad's button came up.
---[Manual](https://love2d.org/wiki/love.gamepadreleased)
---@type love.gamepadreleased|function
love.gamepadreleased = ...

---Gives the version of LÖVE that is running.
---[Manual](https://love2d.org/wiki/love.getVersion)
---@return integer major
---@return integer minor
---@return integer revision
---@return string codename
function love.getVersion() end

---Tells whether a game made for that version runs on this one.
---[Manual](https://love2d.org/wiki/love.isVersionCompatible)
---@param version string
---@return boolean compatible
---@overload fun(major: integer, minor: integer, revision: integer): boolean
function love.isVersionCompatible(version) end

---Tells whether uses of deprecated functions are shown on screen.
---[Manual](https://love2d.org/wiki/love.hasDeprecationOutput)
---@return boolean enabled
function love.hasDeprecationOutput() end

---Sets whether uses of deprecated functions are shown on screen.
---[Manual](https://love2d.org/wiki/love.setDeprecationOutput)
---@param enable boolean
function love.setDeprecationOutput(enable) end

---Applies the `gammacorrect` setting. LÖVE calls it before it opens the window.
---[Manual](https://love2d.org/wiki/love)
---@param enable boolean
function love._setGammaCorrect(enable) end

---The first step of starting: finds the game. LÖVE calls it.
---[Manual](https://love2d.org/wiki/love)
function love.boot() end

---The second step of starting: reads `conf.lua`, loads the modules and runs `main.lua`.
---[Manual](https://love2d.org/wiki/love)
function love.init() end

---Fills `love.handlers` with the defaults.
---[Manual](https://love2d.org/wiki/love)
function love.createhandlers() end

---What every object of LÖVE can do.
---[Manual](https://love2d.org/wiki/Object)
---@class love.Object
local Object = {}

---The methods of its type, which libraries wrap.
---@type table<string, function>
Object.__index = ...

---Lets go of the object at once; it cannot be used afterwards.
---[Manual](https://love2d.org/wiki/Object:release)
---@return boolean success
function Object:release() end

---Gives the name of the object's own type.
---[Manual](https://love2d.org/wiki/Object:type)
---@return string type
function Object:type() end

---Tells whether the object is of that type, or of one derived from it.
---[Manual](https://love2d.org/wiki/Object:typeOf)
---@param name string
---@return boolean matches
function Object:typeOf(name) end

---A block of bytes.
---[Manual](https://love2d.org/wiki/Data)
---@class love.Data: love.Object
local Data = {}

---Copies the bytes into a new object.
---[Manual](https://love2d.org/wiki/Data:clone)
---@return self clone
function Data:clone() end

---Gives the address of the bytes as FFI data; nil without the FFI.
---[Manual](https://love2d.org/wiki/Data:getFFIPointer)
---@return any pointer
function Data:getFFIPointer() end

---Gives the address of the bytes.
---[Manual](https://love2d.org/wiki/Data:getPointer)
---@return lightuserdata pointer
function Data:getPointer() end

---Counts the bytes.
---[Manual](https://love2d.org/wiki/Data:getSize)
---@return integer size
function Data:getSize() end

---Copies the bytes into a string.
---[Manual](https://love2d.org/wiki/Data:getString)
---@return string data
function Data:getString() end

return love
