---@meta resty.openssl.x509.name

---Distinguished names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@class resty.openssl.x509.name: resty.openssl.object
local name = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@return resty.openssl.x509.name name
---@return string? err
function name.new() end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.name name
---@return string? err
function name.dup(pointer) end

---Adds a part such as `CN`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@param id string|integer
---@param text string
---@return resty.openssl.x509.name name
---@return string? err
function name:add(id, text) end

---The next part of a kind, whose text is `blob`. If there is none it gives nil.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@param id string|integer
---@param last_position? integer
---@return { id: string, nid: integer, sn: string, ln: string, blob: string } part
---@return integer position
---@return string? err
function name:find(id, last_position) end

---Every part, by its short name.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@return table<string, table>
function name:all() end

---Iterates over the parts.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@return fun(): string
---@return table
function name:each() end

---The name in one line.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509name)
---@return string
function name:tostring() end

return name
