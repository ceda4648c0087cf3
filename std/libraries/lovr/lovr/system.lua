---@meta lovr.system

---The computer, and its window, keyboard and mouse.
---[Manual](https://lovr.org/docs/lovr.system)
---@class lovr.system
lovr.system = {}

---Whether the pointer is free, or hidden and reporting only movement. Since 0.19.
---@alias lovr.MouseMode "normal"|"relative"

---Something that the user must allow.
---[Manual](https://lovr.org/docs/Permission)
---@alias lovr.Permission "audiocapture"

---How the desktop window is opened.
---@class lovr.WindowSettings
---@field width? integer
---@field height? integer
---@field fullscreen? boolean
---@field resizable? boolean
---@field centered? boolean Opens in the middle of the display. Since 0.19.
---@field title? string
---@field icon? string|lovr.Image|lovr.Blob

---Gives the text on the clipboard. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system)
---@return string text
function lovr.system.getClipboardText() end

---Sets the text on the clipboard. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system)
---@param text string
function lovr.system.setClipboardText(text) end

---Counts the logical processors.
---[Manual](https://lovr.org/docs/lovr.system.getCoreCount)
---@return integer cores
function lovr.system.getCoreCount() end

---Tells whether the pointer is free or captured. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.system)
---@return lovr.MouseMode mode
function lovr.system.getMouseMode() end

---Sets whether the pointer is free or captured. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.system)
---@param mode lovr.MouseMode
function lovr.system.setMouseMode(mode) end

---Gives where the pointer is in the window.
---[Manual](https://lovr.org/docs/lovr.system.getMousePosition)
---@return number x
---@return number y
function lovr.system.getMousePosition() end

---Gives the pointer's distance from the window's left edge.
---[Manual](https://lovr.org/docs/lovr.system.getMouseX)
---@return number x
function lovr.system.getMouseX() end

---Gives the pointer's distance from the window's top edge.
---[Manual](https://lovr.org/docs/lovr.system.getMouseY)
---@return number y
function lovr.system.getMouseY() end

---Names the operating system.
---[Manual](https://lovr.org/docs/lovr.system.getOS)
---@return "Windows"|"macOS"|"Linux"|"Android"|"Web"|string name
function lovr.system.getOS() end

---Gives the pixels for each of the window's units.
---[Manual](https://lovr.org/docs/lovr.system.getWindowDensity)
---@return number density
function lovr.system.getWindowDensity() end

---Gives the window's width and height.
---[Manual](https://lovr.org/docs/lovr.system.getWindowDimensions)
---@return integer width
---@return integer height
function lovr.system.getWindowDimensions() end

---Gives the window's height.
---[Manual](https://lovr.org/docs/lovr.system.getWindowHeight)
---@return integer height
function lovr.system.getWindowHeight() end

---Gives the window's width.
---[Manual](https://lovr.org/docs/lovr.system.getWindowWidth)
---@return integer width
function lovr.system.getWindowWidth() end

---Tells whether a held key calls `lovr.keypressed` again and again.
---[Manual](https://lovr.org/docs/lovr.system.hasKeyRepeat)
---@return boolean enabled
function lovr.system.hasKeyRepeat() end

---Sets whether a held key calls `lovr.keypressed` again and again.
---[Manual](https://lovr.org/docs/lovr.system.setKeyRepeat)
---@param enable? boolean
function lovr.system.setKeyRepeat(enable) end

---Tells whether any of those keys is held.
---[Manual](https://lovr.org/docs/lovr.system.isKeyDown)
---@param ... lovr.KeyCode
---@return boolean down
function lovr.system.isKeyDown(...) end

---Tells whether a button is held: 1 is the left, 2 the right, 3 the middle.
---[Manual](https://lovr.org/docs/lovr.system.isMouseDown)
---@param button integer
---@return boolean down
function lovr.system.isMouseDown(button) end

---Tells whether the window receives the keyboard. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system)
---@return boolean focused
function lovr.system.isWindowFocused() end

---Tells whether the window fills the display. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.system)
---@return boolean fullscreen
function lovr.system.isWindowFullscreen() end

---Sets whether the window fills the display. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.system)
---@param fullscreen? boolean
function lovr.system.setWindowFullscreen(fullscreen) end

---Tells whether there is a window.
---[Manual](https://lovr.org/docs/lovr.system.isWindowOpen)
---@return boolean open
function lovr.system.isWindowOpen() end

---Tells whether the window can be seen. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system)
---@return boolean visible
function lovr.system.isWindowVisible() end

---Opens a console, on Windows. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system)
function lovr.system.openConsole() end

---Opens the desktop window, if it is not open yet.
---[Manual](https://lovr.org/docs/lovr.system.openWindow)
---@param options lovr.WindowSettings
function lovr.system.openWindow(options) end

---Moves the system's new events into the queue.
---[Manual](https://lovr.org/docs/lovr.system.pollEvents)
---@param timeout? number
function lovr.system.pollEvents(timeout) end

---Asks the user; `lovr.permission` receives the answer.
---[Manual](https://lovr.org/docs/lovr.system.requestPermission)
---@param permission lovr.Permission
function lovr.system.requestPermission(permission) end

---Tells whether any of those keys went down in this frame.
---[Manual](https://lovr.org/docs/lovr.system.wasKeyPressed)
---@param ... lovr.KeyCode
---@return boolean pressed
function lovr.system.wasKeyPressed(...) end

---Tells whether any of those keys came up in this frame.
---[Manual](https://lovr.org/docs/lovr.system.wasKeyReleased)
---@param ... lovr.KeyCode
---@return boolean released
function lovr.system.wasKeyReleased(...) end

---Tells whether a button went down in this frame. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system.wasMousePressed)
---@param button integer
---@return boolean pressed
function lovr.system.wasMousePressed(button) end

---Tells whether a button came up in this frame. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.system.wasMouseReleased)
---@param button integer
---@return boolean released
function lovr.system.wasMouseReleased(button) end

return lovr.system
