---@meta love.video

---Decodes films.
---[Manual](https://love2d.org/wiki/love.video)
---@class love.video
love.video = {}

---Opens an Ogg Theora file.
---[Manual](https://love2d.org/wiki/love.video.newVideoStream)
---@param file string|love.File
---@return love.VideoStream stream
function love.video.newVideoStream(file) end

---Decodes a film in the background.
---[Manual](https://love2d.org/wiki/VideoStream)
---@class love.VideoStream: love.Object
local VideoStream = {}

---Gives the path of its file.
---[Manual](https://love2d.org/wiki/VideoStream:getFilename)
---@return string filename
function VideoStream:getFilename() end

---Tells whether it is running.
---[Manual](https://love2d.org/wiki/VideoStream:isPlaying)
---@return boolean playing
function VideoStream:isPlaying() end

---Halts it where it is.
---[Manual](https://love2d.org/wiki/VideoStream:pause)
function VideoStream:pause() end

---Starts it, or goes on after a pause.
---[Manual](https://love2d.org/wiki/VideoStream:play)
function VideoStream:play() end

---Goes back to its start.
---[Manual](https://love2d.org/wiki/VideoStream:rewind)
function VideoStream:rewind() end

---Jumps to a time in seconds.
---[Manual](https://love2d.org/wiki/VideoStream:seek)
---@param offset number
function VideoStream:seek(offset) end

---Keeps time with a sound or another stream; with none, with real time.
---[Manual](https://love2d.org/wiki/VideoStream)
---@param clock? love.Source|love.VideoStream
function VideoStream:setSync(clock) end

---Gives how many seconds it has played.
---[Manual](https://love2d.org/wiki/VideoStream:tell)
---@return number seconds
function VideoStream:tell() end

return love.video
