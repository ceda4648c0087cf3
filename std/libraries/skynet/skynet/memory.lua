---@meta skynet.memory

---What the allocator knows of memory outside Lua.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@class skynet.memory
local memory = {}

---The bytes in use.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@return integer
function memory.total() end

---The blocks in use.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@return integer
function memory.block() end

---The bytes that this service uses.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@return integer
function memory.current() end

---The bytes that each service uses, by handle.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@return table<integer, integer>
function memory.info() end

---Logs what each service uses.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
function memory.dump() end

---Prints jemalloc's statistics.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@param options? string
function memory.dumpinfo(options) end

---The main figures of jemalloc.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@return table<string, integer>
function memory.jestat() end

---One figure of jemalloc.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@param name string
---@return integer
function memory.mallctl(name) end

---Writes a profile of the heap.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
function memory.dumpheap() end

---Sets or reads whether the heap is profiled.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-memory.c)
---@param enable? boolean
---@return boolean
function memory.profactive(enable) end

return memory
