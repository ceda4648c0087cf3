---@meta love.system

---The computer that the game runs on.
---[Manual](https://love2d.org/wiki/love.system)
---@class love.system
love.system = {}

---Where the power comes from.
---[Manual](https://love2d.org/wiki/PowerState)
---@alias love.PowerState "unknown"|"battery"|"nobattery"|"charging"|"charged"

---Gives the text on the clipboard.
---[Manual](https://love2d.org/wiki/love.system.getClipboardText)
---@return string text
function love.system.getClipboardText() end

---Puts text on the clipboard.
---[Manual](https://love2d.org/wiki/love.system.setClipboardText)
---@param text string|number
function love.system.setClipboardText(text) end

---Names the operating system.
---[Manual](https://love2d.org/wiki/love.system.getOS)
---@return "OS X"|"Windows"|"Linux"|"Android"|"iOS"|string name
function love.system.getOS() end

---Gives the state of the battery, and what is left of it if that is known.
---[Manual](https://love2d.org/wiki/love.system.getPowerInfo)
---@return love.PowerState state
---@return integer? percent
---@return integer? seconds
function love.system.getPowerInfo() end

---Counts the logical processors.
---[Manual](https://love2d.org/wiki/love.system.getProcessorCount)
---@return integer processorCount
function love.system.getProcessorCount() end

---Tells whether another program is playing music, on phones.
---[Manual](https://love2d.org/wiki/love.system.hasBackgroundMusic)
---@return boolean backgroundmusic
function love.system.hasBackgroundMusic() end

---Opens an address in the user's browser or file manager.
---[Manual](https://love2d.org/wiki/love.system.openURL)
---@param url string
---@return boolean success
function love.system.openURL(url) end

---Shakes a phone.
---[Manual](https://love2d.org/wiki/love.system.vibrate)
---@param seconds? number 0.5 by default.
function love.system.vibrate(seconds) end

return love.system
