---@meta love.touch

---The fingers on a touch screen.
---[Manual](https://love2d.org/wiki/love.touch)
---@class love.touch
love.touch = {}

---Gives where a finger is in the window.
---[Manual](https://love2d.org/wiki/love.touch.getPosition)
---@param id lightuserdata
---@return number x
---@return number y
function love.touch.getPosition(id) end

---Gives how hard a finger presses.
---[Manual](https://love2d.org/wiki/love.touch.getPressure)
---@param id lightuserdata
---@return number pressure
function love.touch.getPressure(id) end

---Lists the fingers that are down.
---[Manual](https://love2d.org/wiki/love.touch.getTouches)
---@return lightuserdata[] ids
function love.touch.getTouches() end

return love.touch
