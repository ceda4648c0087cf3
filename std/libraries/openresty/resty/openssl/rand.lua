---@meta resty.openssl.rand

---Random bytes.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslrand)
---@class resty.openssl.rand
local rand = {}

---That many bytes that are fit for secrets.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslrand)
---@param length integer
---@param private? boolean
---@param strength? integer
---@return string bytes
---@return string? err
function rand.bytes(length, private, strength) end

return rand
