---@meta resty.core.base

---Helpers for code that calls nginx through the FFI.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@class resty.core.base
---@field version string
local base = {}

base.FFI_OK = 0
base.FFI_ERROR = -1
base.FFI_AGAIN = -2
base.FFI_BUSY = -3
base.FFI_DONE = -4
base.FFI_DECLINED = -5
base.FFI_ABORT = -6
base.FFI_NO_REQ_CTX = -100
base.FFI_BAD_CONTEXT = -101

---Makes a table with room set aside.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@param array_size integer
---@param hash_size integer
---@return table
function base.new_tab(array_size, hash_size) end

---Empties a table and keeps its room.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@param t table
function base.clear_tab(t) end

---The pointer to the present request, if there is one.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@return ffi.cdata*?
function base.get_request() end

---A shared `char *[1]` for a message.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@return ffi.cdata*
function base.get_errmsg_ptr() end

---A shared `size_t[1]`.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@return ffi.cdata*
function base.get_size_ptr() end

---A buffer of bytes, which is shared unless it is large or `must_alloc` is set.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@param size integer
---@param must_alloc? boolean
---@return ffi.cdata*
function base.get_string_buf(size, must_alloc) end

---The size of the shared buffer.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@return integer
function base.get_string_buf_size() end

---Changes the size of the shared buffer.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@param size integer
function base.set_string_buf_size(size) end

---Stores a value in a free slot, as `luaL_ref` does.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@param t table
---@param value any
---@return integer
function base.ref_in_table(t, value) end

---Raises an error unless this is one of those subsystems.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/resty/core/base.lua)
---@param ... "http"|"stream"
function base.allows_subsystem(...) end

return base
