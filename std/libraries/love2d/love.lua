---@meta love

-- LÖVE 11. A result is optional only where working code has to expect nil: a game ships its files, and asks `getInfo`
-- about the others, so reading one is taken to succeed.
-- A callback is its alias or any function: the alias types the parameters of a game's definition, while the game may
-- call what it defined with fewer arguments than LÖVE passes.

---The LÖVE framework: its modules, and the callbacks that a game defines.
---[Manual](https://love2d.org/wiki/love)
---@class love
---@field _version string The version, such as `"11.5"`.
---@field _version_major integer
---@field _version_minor integer
---@field _version_revision integer
---@field _version_codename string
---@field _modules table<string, table> The modules that are loaded, by name.
---@field _os string The system's name, known even before `love.system` is loaded.
---@field handlers table<string, function> What `love.run` calls for each event, by the event's name.
---@field conf love.conf|function Defined in `conf.lua`, to change the settings before the modules load.
---@field load love.load|function Runs once, before the first frame.
---@field update love.update|function Advances the game by `dt` seconds, once a frame.
---@field draw love.draw|function Paints one frame.
---@field quit love.quit|function Runs when the game is about to close. A true result keeps it open.
---@field run love.run|function Replaces the main loop: gives a function that runs one frame, and ends the game by giving an exit status.
---@field errorhandler love.errorhandler|function Takes over after an error, and may give a loop that shows it.
---@field errhand love.errhand|function The older name of `errorhandler`, used when that is not set.
---@field threaderror love.threaderror|function Hears of an error that ended a thread.
---@field lowmemory love.lowmemory|function Warned that a phone is running out of memory.
---@field focus love.focus|function Told that the window gained or lost the keyboard.
---@field mousefocus love.mousefocus|function Told that the pointer entered or left the window.
---@field visible love.visible|function Told that the window was hidden or shown again.
---@field resize love.resize|function Told the window's new size.
---@field displayrotated love.displayrotated|function Told that a display was turned.
---@field directorydropped love.directorydropped|function Receives a folder that was dragged onto the window.
---@field filedropped love.filedropped|function Receives a file that was dragged onto the window.
---@field keypressed love.keypressed|function Told that a key went down.
---@field keyreleased love.keyreleased|function Told that a key came up.
---@field textinput love.textinput|function Receives typed text, in UTF-8.
---@field textedited love.textedited|function Receives the text that an input method is still composing.
---@field mousemoved love.mousemoved|function Told where the pointer is, and how far it moved.
---@field mousepressed love.mousepressed|function Told that a mouse button went down: 1 is the left, 2 the right, 3 the middle.
---@field mousereleased love.mousereleased|function Told that a mouse button came up.
---@field wheelmoved love.wheelmoved|function Told how far the wheel turned; a positive `y` is away from the user.
---@field touchpressed love.touchpressed|function Told that a finger landed on the screen.
---@field touchmoved love.touchmoved|function Told that a finger slid over the screen.
---@field touchreleased love.touchreleased|function Told that a finger left the screen.
---@field joystickadded love.joystickadded|function Told of each controller, at the start and when one is plugged in.
---@field joystickremoved love.joystickremoved|function Told that a controller was unplugged.
---@field joystickaxis love.joystickaxis|function Told that a numbered axis moved.
---@field joystickhat love.joystickhat|function Told that a hat changed direction.
---@field joystickpressed love.joystickpressed|function Told that a numbered button went down.
---@field joystickreleased love.joystickreleased|function Told that a numbered button came up.
---@field gamepadaxis love.gamepadaxis|function Told that a gamepad's stick or trigger moved.
---@field gamepadpressed love.gamepadpressed|function Told that a gamepad's button went down.
---@field gamepadreleased love.gamepadreleased|function Told that a gamepad's button came up.
love = {}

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
