---@meta love.window

---The game's window, and the displays.
---[Manual](https://love2d.org/wiki/love.window)
---@class love.window
love.window = {}

---Which way up a display is.
---[Manual](https://love2d.org/wiki/DisplayOrientation)
---@alias love.DisplayOrientation "unknown"|"landscape"|"landscapeflipped"|"portrait"|"portraitflipped"

---A borderless window over the desktop, or a change of the display's mode.
---[Manual](https://love2d.org/wiki/FullscreenType)
---@alias love.FullscreenType "exclusive"|"desktop"

---How serious a message looks.
---[Manual](https://love2d.org/wiki/MessageBoxType)
---@alias love.MessageBoxType "error"|"warning"|"info"

---How the window is opened.
---@class love.WindowSettings
---@field fullscreen? boolean
---@field fullscreentype? love.FullscreenType
---@field vsync? integer|boolean 1 waits for the display, 0 does not, -1 adapts.
---@field msaa? integer Samples for antialiasing.
---@field stencil? boolean|integer Provides a stencil buffer.
---@field depth? integer The bits of the depth buffer.
---@field resizable? boolean
---@field borderless? boolean
---@field centered? boolean
---@field display? integer Which display, from 1.
---@field minwidth? integer
---@field minheight? integer
---@field highdpi? boolean Uses every pixel of a dense display.
---@field usedpiscale? boolean Scales coordinates to the display's density.
---@field refreshrate? number
---@field x? number
---@field y? number

---How the window is now.
---@class love.WindowMode: love.WindowSettings
---@field fullscreen boolean
---@field fullscreentype love.FullscreenType
---@field vsync integer
---@field msaa integer
---@field stencil boolean
---@field depth integer
---@field resizable boolean
---@field borderless boolean
---@field centered boolean
---@field display integer
---@field minwidth integer
---@field minheight integer
---@field highdpi boolean
---@field usedpiscale boolean
---@field refreshrate number In hertz, or 0 if it is not known.
---@field x integer
---@field y integer

---The labels of a message's buttons.
---@class love.MessageBoxButtons
---@field [integer] string
---@field enterbutton? integer The one that Enter presses.
---@field escapebutton? integer The one that Escape presses.

---Closes the window; `setMode` opens another.
---[Manual](https://love2d.org/wiki/love.window.close)
function love.window.close() end

---Converts real pixels to the window's units.
---[Manual](https://love2d.org/wiki/love.window.fromPixels)
---@param pixelvalue number
---@return number value
---@overload fun(px: number, py: number): number, number
function love.window.fromPixels(pixelvalue) end

---Converts the window's units to real pixels.
---[Manual](https://love2d.org/wiki/love.window.toPixels)
---@param value number
---@return number pixelvalue
---@overload fun(x: number, y: number): number, number
function love.window.toPixels(value) end

---Gives the pixels for each of the window's units.
---[Manual](https://love2d.org/wiki/love.window.getDPIScale)
---@return number scale
function love.window.getDPIScale() end

---Gives the display's density, even where `usedpiscale` is off.
---[Manual](https://love2d.org/wiki/love.window)
---@return number scale
function love.window.getNativeDPIScale() end

---Gives the size of a display's desktop.
---[Manual](https://love2d.org/wiki/love.window.getDesktopDimensions)
---@param displayindex? integer 1 by default.
---@return integer width
---@return integer height
function love.window.getDesktopDimensions(displayindex) end

---Counts the displays.
---[Manual](https://love2d.org/wiki/love.window.getDisplayCount)
---@return integer count
function love.window.getDisplayCount() end

---Gives what a display is called.
---[Manual](https://love2d.org/wiki/love.window.getDisplayName)
---@param displayindex integer
---@return string name
function love.window.getDisplayName(displayindex) end

---Tells which way up a display is.
---[Manual](https://love2d.org/wiki/love.window.getDisplayOrientation)
---@param displayindex? integer
---@return love.DisplayOrientation orientation
function love.window.getDisplayOrientation(displayindex) end

---Tells whether the window fills the display, and in which way.
---[Manual](https://love2d.org/wiki/love.window.getFullscreen)
---@return boolean fullscreen
---@return love.FullscreenType fstype
function love.window.getFullscreen() end

---Makes the window fill the display, or stop.
---[Manual](https://love2d.org/wiki/love.window.setFullscreen)
---@param fullscreen boolean
---@param fstype? love.FullscreenType
---@return boolean success
function love.window.setFullscreen(fullscreen, fstype) end

---Lists the resolutions of a display.
---[Manual](https://love2d.org/wiki/love.window.getFullscreenModes)
---@param displayindex? integer 1 by default.
---@return { width: integer, height: integer }[] modes
function love.window.getFullscreenModes(displayindex) end

---Gives the icon that was set, if any.
---[Manual](https://love2d.org/wiki/love.window.getIcon)
---@return love.ImageData? icon
function love.window.getIcon() end

---Changes the window's icon.
---[Manual](https://love2d.org/wiki/love.window.setIcon)
---@param imagedata love.ImageData
---@return boolean success
function love.window.setIcon(imagedata) end

---Gives the window's size and settings.
---[Manual](https://love2d.org/wiki/love.window.getMode)
---@param into? table
---@return integer width
---@return integer height
---@return love.WindowMode flags
function love.window.getMode(into) end

---Opens the window anew. Settings that are left out take their defaults.
---[Manual](https://love2d.org/wiki/love.window.setMode)
---@param width number
---@param height number
---@param flags? love.WindowSettings
---@return boolean success
function love.window.setMode(width, height, flags) end

---Changes the window. Settings that are left out stay as they are.
---[Manual](https://love2d.org/wiki/love.window.updateMode)
---@param width number
---@param height number
---@param settings? love.WindowSettings
---@return boolean success
---@overload fun(settings: love.WindowSettings): boolean
function love.window.updateMode(width, height, settings) end

---Gives where the window is, and on which display.
---[Manual](https://love2d.org/wiki/love.window.getPosition)
---@return number x
---@return number y
---@return integer displayindex
function love.window.getPosition() end

---Sets where the window is, and on which display.
---[Manual](https://love2d.org/wiki/love.window.setPosition)
---@param x number
---@param y number
---@param displayindex? integer 1 by default.
function love.window.setPosition(x, y, displayindex) end

---Gives the part of the window that no notch or system bar covers.
---[Manual](https://love2d.org/wiki/love.window.getSafeArea)
---@return number x
---@return number y
---@return number w
---@return number h
function love.window.getSafeArea() end

---Gives the text of the title bar.
---[Manual](https://love2d.org/wiki/love.window.getTitle)
---@return string title
function love.window.getTitle() end

---Changes the text of the title bar.
---[Manual](https://love2d.org/wiki/love.window.setTitle)
---@param title string|number
function love.window.setTitle(title) end

---Gives 1 if frames wait for the display, 0 if not, -1 if that adapts.
---[Manual](https://love2d.org/wiki/love.window.getVSync)
---@return integer vsync
function love.window.getVSync() end

---Makes frames wait for the display (1), not wait (0), or adapt (-1).
---[Manual](https://love2d.org/wiki/love.window.setVSync)
---@param vsync integer|boolean
function love.window.setVSync(vsync) end

---Tells whether the window receives the keyboard.
---[Manual](https://love2d.org/wiki/love.window.hasFocus)
---@return boolean focus
function love.window.hasFocus() end

---Tells whether the pointer is over the window.
---[Manual](https://love2d.org/wiki/love.window.hasMouseFocus)
---@return boolean focus
function love.window.hasMouseFocus() end

---Tells whether the display may turn off while the game runs.
---[Manual](https://love2d.org/wiki/love.window.isDisplaySleepEnabled)
---@return boolean enabled
function love.window.isDisplaySleepEnabled() end

---Sets whether the display may turn off while the game runs.
---[Manual](https://love2d.org/wiki/love.window.setDisplaySleepEnabled)
---@param enable boolean
function love.window.setDisplaySleepEnabled(enable) end

---Tells whether the window is maximised.
---[Manual](https://love2d.org/wiki/love.window.isMaximized)
---@return boolean maximized
function love.window.isMaximized() end

---Tells whether the window is minimised.
---[Manual](https://love2d.org/wiki/love.window.isMinimized)
---@return boolean minimized
function love.window.isMinimized() end

---Tells whether there is a window.
---[Manual](https://love2d.org/wiki/love.window.isOpen)
---@return boolean open
function love.window.isOpen() end

---Tells whether the window can be seen.
---[Manual](https://love2d.org/wiki/love.window.isVisible)
---@return boolean visible
function love.window.isVisible() end

---Makes a resizable window as large as it can be.
---[Manual](https://love2d.org/wiki/love.window.maximize)
function love.window.maximize() end

---Sends the window to the task bar or dock.
---[Manual](https://love2d.org/wiki/love.window.minimize)
function love.window.minimize() end

---Flashes the window in the task bar or dock.
---[Manual](https://love2d.org/wiki/love.window.requestAttention)
---@param continuous? boolean False by default.
function love.window.requestAttention(continuous) end

---Undoes `maximize` or `minimize`.
---[Manual](https://love2d.org/wiki/love.window.restore)
function love.window.restore() end

---Shows a dialog and waits. With buttons, gives the index of the one pressed.
---[Manual](https://love2d.org/wiki/love.window.showMessageBox)
---@param title string
---@param message string|number
---@param type? love.MessageBoxType `"info"` by default.
---@param attachtowindow? boolean True by default.
---@return boolean success
---@overload fun(title: string, message: string|number, buttons: love.MessageBoxButtons, type?: love.MessageBoxType, attachtowindow?: boolean): integer
function love.window.showMessageBox(title, message, type, attachtowindow) end

return love.window
