---@meta lovr.timer

---Measures time, in seconds.
---[Manual](https://lovr.org/docs/lovr.timer)
---@class lovr.timer
lovr.timer = {}

---Gives the mean length of the recent frames.
---[Manual](https://lovr.org/docs/lovr.timer.getAverageDelta)
---@return number delta
function lovr.timer.getAverageDelta() end

---Gives the length of the last frame.
---[Manual](https://lovr.org/docs/lovr.timer.getDelta)
---@return number dt
function lovr.timer.getDelta() end

---Gives the frames in each second, averaged.
---[Manual](https://lovr.org/docs/lovr.timer.getFPS)
---@return integer fps
function lovr.timer.getFPS() end

---Reads a precise clock with an arbitrary start.
---[Manual](https://lovr.org/docs/lovr.timer.getTime)
---@return number time
function lovr.timer.getTime() end

---Blocks for a while.
---[Manual](https://lovr.org/docs/lovr.timer.sleep)
---@param duration number
function lovr.timer.sleep(duration) end

---Ends the timing of a frame, and gives its length.
---[Manual](https://lovr.org/docs/lovr.timer.step)
---@return number delta
function lovr.timer.step() end

return lovr.timer
