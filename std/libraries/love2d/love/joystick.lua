---@meta love.joystick

---Finds game controllers, and maps them to the standard gamepad.
---[Manual](https://love2d.org/wiki/love.joystick)
---@class love.joystick
love.joystick = {}

---A stick's axis or a trigger of the standard gamepad.
---[Manual](https://love2d.org/wiki/GamepadAxis)
---@alias love.GamepadAxis "leftx"|"lefty"|"rightx"|"righty"|"triggerleft"|"triggerright"

---A button of the standard gamepad.
---[Manual](https://love2d.org/wiki/GamepadButton)
---@alias love.GamepadButton
---| "a" | "b" | "x" | "y" | "back" | "guide" | "start" | "leftstick" | "rightstick" | "leftshoulder"
---| "rightshoulder" | "dpup" | "dpdown" | "dpleft" | "dpright"

---Centred, or left, right, up, down and their pairs.
---[Manual](https://love2d.org/wiki/JoystickHat)
---@alias love.JoystickHat "c"|"u"|"r"|"d"|"l"|"ru"|"rd"|"lu"|"ld"

---A kind of physical control.
---[Manual](https://love2d.org/wiki/JoystickInputType)
---@alias love.JoystickInputType "axis"|"button"|"hat"

---Gives the mapping of a model of controller, if it has one.
---[Manual](https://love2d.org/wiki/love.joystick.getGamepadMappingString)
---@param guid string
---@return string? mapping
function love.joystick.getGamepadMappingString(guid) end

---Counts the connected controllers.
---[Manual](https://love2d.org/wiki/love.joystick.getJoystickCount)
---@return integer joystickcount
function love.joystick.getJoystickCount() end

---Lists the connected controllers.
---[Manual](https://love2d.org/wiki/love.joystick.getJoysticks)
---@return love.Joystick[] joysticks
function love.joystick.getJoysticks() end

---Adds mappings in SDL's format, from a file or from text.
---[Manual](https://love2d.org/wiki/love.joystick.loadGamepadMappings)
---@param mappings string
function love.joystick.loadGamepadMappings(mappings) end

---Gives the mappings in use as text, and saves them if a name is given.
---[Manual](https://love2d.org/wiki/love.joystick.saveGamepadMappings)
---@param filename? string
---@return string mappings
function love.joystick.saveGamepadMappings(filename) end

---Ties a control of the standard gamepad to a physical one, for a model of controller.
---[Manual](https://love2d.org/wiki/love.joystick.setGamepadMapping)
---@param guid string
---@param input love.GamepadButton|love.GamepadAxis
---@param inputtype love.JoystickInputType
---@param inputindex integer
---@param hatdir? love.JoystickHat
---@return boolean success
function love.joystick.setGamepadMapping(guid, input, inputtype, inputindex, hatdir) end

---A game controller.
---[Manual](https://love2d.org/wiki/Joystick)
---@class love.Joystick: love.Object
local Joystick = {}

---Gives the position of every axis.
---[Manual](https://love2d.org/wiki/Joystick:getAxes)
---@return number ...
function Joystick:getAxes() end

---Gives the position of a numbered axis, from -1 to 1.
---[Manual](https://love2d.org/wiki/Joystick:getAxis)
---@param axis integer
---@return number direction
function Joystick:getAxis(axis) end

---Counts its axes.
---[Manual](https://love2d.org/wiki/Joystick:getAxisCount)
---@return integer axes
function Joystick:getAxisCount() end

---Counts its buttons.
---[Manual](https://love2d.org/wiki/Joystick:getButtonCount)
---@return integer buttons
function Joystick:getButtonCount() end

---Gives its place among the connected controllers; nil once it is unplugged.
---[Manual](https://love2d.org/wiki/Joystick)
---@return integer? index
function Joystick:getConnectedIndex() end

---Gives its USB identifiers.
---[Manual](https://love2d.org/wiki/Joystick:getDeviceInfo)
---@return integer vendorID
---@return integer productID
---@return integer productVersion
function Joystick:getDeviceInfo() end

---Gives the identifier of its model.
---[Manual](https://love2d.org/wiki/Joystick:getGUID)
---@return string guid
function Joystick:getGUID() end

---Gives the position of a stick or trigger.
---[Manual](https://love2d.org/wiki/Joystick:getGamepadAxis)
---@param axis love.GamepadAxis
---@return number direction
function Joystick:getGamepadAxis(axis) end

---Finds the physical control behind one of the standard gamepad.
---[Manual](https://love2d.org/wiki/Joystick:getGamepadMapping)
---@param input love.GamepadAxis|love.GamepadButton
---@return love.JoystickInputType? inputtype
---@return integer? inputindex
---@return love.JoystickHat? hatdirection
function Joystick:getGamepadMapping(input) end

---Gives its mapping, if it is a gamepad.
---[Manual](https://love2d.org/wiki/Joystick:getGamepadMappingString)
---@return string? mapping
function Joystick:getGamepadMappingString() end

---Gives the direction of a numbered hat.
---[Manual](https://love2d.org/wiki/Joystick:getHat)
---@param hat integer
---@return love.JoystickHat direction
function Joystick:getHat(hat) end

---Counts its hats.
---[Manual](https://love2d.org/wiki/Joystick:getHatCount)
---@return integer hats
function Joystick:getHatCount() end

---Gives a number that survives unplugging, and one that does not.
---[Manual](https://love2d.org/wiki/Joystick:getID)
---@return integer id
---@return integer? instanceid
function Joystick:getID() end

---Gives its product name.
---[Manual](https://love2d.org/wiki/Joystick:getName)
---@return string name
function Joystick:getName() end

---Gives the strength of its two motors.
---[Manual](https://love2d.org/wiki/Joystick:getVibration)
---@return number left
---@return number right
function Joystick:getVibration() end

---Runs its motors, from 0 to 1; with no arguments, stops them.
---[Manual](https://love2d.org/wiki/Joystick:setVibration)
---@param left? number
---@param right? number
---@param duration? number -1 by default.
---@return boolean success
function Joystick:setVibration(left, right, duration) end

---Tells whether it is plugged in.
---[Manual](https://love2d.org/wiki/Joystick:isConnected)
---@return boolean connected
function Joystick:isConnected() end

---Tells whether any of those numbered buttons is held.
---[Manual](https://love2d.org/wiki/Joystick:isDown)
---@param button integer|integer[]
---@param ... integer
---@return boolean down
function Joystick:isDown(button, ...) end

---Tells whether it is mapped to the standard gamepad.
---[Manual](https://love2d.org/wiki/Joystick:isGamepad)
---@return boolean isgamepad
function Joystick:isGamepad() end

---Tells whether any of those gamepad buttons is held.
---[Manual](https://love2d.org/wiki/Joystick:isGamepadDown)
---@param button love.GamepadButton|love.GamepadButton[]
---@param ... love.GamepadButton
---@return boolean down
function Joystick:isGamepadDown(button, ...) end

---Tells whether it can rumble.
---[Manual](https://love2d.org/wiki/Joystick:isVibrationSupported)
---@return boolean supported
function Joystick:isVibrationSupported() end

return love.joystick
