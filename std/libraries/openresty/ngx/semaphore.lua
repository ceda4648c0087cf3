---@meta ngx.semaphore

---Lets the light threads of one worker wait for each other.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/semaphore.md)
---@class ngx.semaphore
---@field version string
local semaphore = {}

---Makes a semaphore, which is empty by default.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/semaphore.md#new)
---@param resources? integer
---@return ngx.semaphore semaphore
---@return string? err
function semaphore.new(resources) end

---Releases one resource, or `count` of them.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/semaphore.md#post)
---@param count? integer
---@return boolean
function semaphore:post(count) end

---Takes a resource, or fails with `timeout`.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/semaphore.md#wait)
---@param seconds number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function semaphore:wait(seconds) end

---How many resources are free. A negative number counts the threads that wait.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/semaphore.md#count)
---@return integer
function semaphore:count() end

return semaphore
