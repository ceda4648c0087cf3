---@meta love.mouse

---The state of the mouse and its pointer.
---[Manual](https://love2d.org/wiki/love.mouse)
---@class love.mouse
love.mouse = {}

---One of the system's pointers.
---[Manual](https://love2d.org/wiki/CursorType)
---@alias love.CursorType
---| "arrow" | "ibeam" | "wait" | "crosshair" | "waitarrow" | "sizenwse" | "sizenesw" | "sizewe" | "sizens"
---| "sizeall" | "no" | "hand"

---Gives the pointer that was set, if any.
---[Manual](https://love2d.org/wiki/love.mouse.getCursor)
---@return love.Cursor? cursor
function love.mouse.getCursor() end

---Changes the pointer; with none, to the default.
---[Manual](https://love2d.org/wiki/love.mouse.setCursor)
---@param cursor? love.Cursor
function love.mouse.setCursor(cursor) end

---Gives where the pointer is in the window.
---[Manual](https://love2d.org/wiki/love.mouse.getPosition)
---@return number x
---@return number y
function love.mouse.getPosition() end

---Sets where the pointer is in the window.
---[Manual](https://love2d.org/wiki/love.mouse.setPosition)
---@param x number
---@param y number
function love.mouse.setPosition(x, y) end

---Tells whether the pointer is hidden and reports movement without limit.
---[Manual](https://love2d.org/wiki/love.mouse.getRelativeMode)
---@return boolean enabled
function love.mouse.getRelativeMode() end

---Hides the pointer and has it report movement without limit, or undoes that.
---[Manual](https://love2d.org/wiki/love.mouse.setRelativeMode)
---@param enable boolean
---@return boolean success
function love.mouse.setRelativeMode(enable) end

---Gives one of the system's own pointers.
---[Manual](https://love2d.org/wiki/love.mouse.getSystemCursor)
---@param ctype love.CursorType
---@return love.Cursor cursor
function love.mouse.getSystemCursor(ctype) end

---Gives the pointer's distance from the window's left edge.
---[Manual](https://love2d.org/wiki/love.mouse.getX)
---@return number x
function love.mouse.getX() end

---Sets the pointer's distance from the window's left edge.
---[Manual](https://love2d.org/wiki/love.mouse.setX)
---@param x number
function love.mouse.setX(x) end

---Gives the pointer's distance from the window's top edge.
---[Manual](https://love2d.org/wiki/love.mouse.getY)
---@return number y
function love.mouse.getY() end

---Sets the pointer's distance from the window's top edge.
---[Manual](https://love2d.org/wiki/love.mouse.setY)
---@param y number
function love.mouse.setY(y) end

---Tells whether this system has pointers.
---[Manual](https://love2d.org/wiki/love.mouse.isCursorSupported)
---@return boolean supported
function love.mouse.isCursorSupported() end

---Tells whether any of those buttons is held: 1 is the left, 2 the right, 3 the middle.
---[Manual](https://love2d.org/wiki/love.mouse.isDown)
---@param button integer|integer[]
---@param ... integer
---@return boolean down
function love.mouse.isDown(button, ...) end

---Tells whether the pointer is kept inside the window.
---[Manual](https://love2d.org/wiki/love.mouse.isGrabbed)
---@return boolean grabbed
function love.mouse.isGrabbed() end

---Sets whether the pointer is kept inside the window.
---[Manual](https://love2d.org/wiki/love.mouse.setGrabbed)
---@param grab boolean
function love.mouse.setGrabbed(grab) end

---Tells whether the pointer is shown.
---[Manual](https://love2d.org/wiki/love.mouse.isVisible)
---@return boolean visible
function love.mouse.isVisible() end

---Sets whether the pointer is shown.
---[Manual](https://love2d.org/wiki/love.mouse.setVisible)
---@param visible boolean
function love.mouse.setVisible(visible) end

---Makes a pointer from a picture and the point in it that clicks.
---[Manual](https://love2d.org/wiki/love.mouse.newCursor)
---@param image love.FileSource|love.ImageData
---@param hotx? number 0 by default.
---@param hoty? number 0 by default.
---@return love.Cursor cursor
function love.mouse.newCursor(image, hotx, hoty) end

---A look for the pointer.
---[Manual](https://love2d.org/wiki/Cursor)
---@class love.Cursor: love.Object
local Cursor = {}

---Tells which of the system's pointers it is, or that it is a picture.
---[Manual](https://love2d.org/wiki/Cursor:getType)
---@return love.CursorType|"image" type
function Cursor:getType() end

return love.mouse
