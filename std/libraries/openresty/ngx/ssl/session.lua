---@meta ngx.ssl.session

---Stores and restores TLS sessions.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/session.md)
---@class ngx.ssl.session
---@field version string
local session = {}

---The session's id, in hexadecimal.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/session.md#get_session_id)
---@return string? id
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function session.get_session_id() end

---The session as bytes that can be stored.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/session.md#get_serialized_session)
---@return string? session
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function session.get_serialized_session() end

---Resumes a stored session.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ssl/session.md#set_serialized_session)
---@param serialized string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function session.set_serialized_session(serialized) end

return session
