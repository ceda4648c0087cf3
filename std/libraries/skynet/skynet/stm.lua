---@meta skynet.stm

---Bytes that one service writes and others read, without messages.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@class skynet.stm
local stm = {}

---Makes the writer. Calling it with new bytes replaces them.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param message string|lightuserdata
---@param size? integer
---@return any writer
function stm.new(message, size) end

---A pointer to send to one reader.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param writer any
---@return lightuserdata
function stm.copy(writer) end

---Makes a reader. Calling it with a function unpacks the bytes if they are new.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param pointer lightuserdata
---@return any reader
function stm.newcopy(pointer) end

return stm
