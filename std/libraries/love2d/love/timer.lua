---@meta love.timer

---Measures time, in seconds.
---[Manual](https://love2d.org/wiki/love.timer)
---@class love.timer
love.timer = {}

---Gives the mean length of a frame over the last second.
---[Manual](https://love2d.org/wiki/love.timer.getAverageDelta)
---@return number delta
function love.timer.getAverageDelta() end

---Gives the length of the last frame.
---[Manual](https://love2d.org/wiki/love.timer.getDelta)
---@return number dt
function love.timer.getDelta() end

---Counts the frames of the last second.
---[Manual](https://love2d.org/wiki/love.timer.getFPS)
---@return integer fps
function love.timer.getFPS() end

---Reads a precise clock with an arbitrary start.
---[Manual](https://love2d.org/wiki/love.timer.getTime)
---@return number time
function love.timer.getTime() end

---Blocks the whole thread for a while.
---[Manual](https://love2d.org/wiki/love.timer.sleep)
---@param seconds number
function love.timer.sleep(seconds) end

---Ends the timing of a frame, and gives its length.
---[Manual](https://love2d.org/wiki/love.timer.step)
---@return number dt
function love.timer.step() end

return love.timer
