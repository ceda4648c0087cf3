---@meta skynet.sharemap

---A table of a sproto type that one service writes and others read.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@class skynet.sharemap
local sharemap = {}

---Loads the file that defines the types.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param path string
function sharemap.register(path) end

---Makes the table to write, which has the methods `commit` and `copy`.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param type_name string
---@param value? table
---@return any
function sharemap.writer(type_name, value) end

---Makes a table to read, which has the method `update`.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param type_name string
---@param pointer lightuserdata
---@return any
function sharemap.reader(type_name, pointer) end

---Publishes a writer's changes.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param writer table
function sharemap.commit(writer) end

---A pointer to send to one reader.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param writer table
---@return lightuserdata
function sharemap.copy(writer) end

---Takes in what was published.
---[Manual](https://github.com/cloudwu/skynet/wiki/ShareData)
---@param reader table
---@return boolean changed
---@return any ...
function sharemap.update(reader) end

return sharemap
