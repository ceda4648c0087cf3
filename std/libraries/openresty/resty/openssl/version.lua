---@meta resty.openssl.version

---The version of OpenSSL.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslversion)
---@class resty.openssl.version
---@field version_num integer
---@field version_text string
---@field [string] any Flags such as `OPENSSL_3X`, and the kinds for `version` and `info`.
local version = {}

---One fact of the build.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslversion)
---@param kind integer
---@return string
function version.version(kind) end

---One path or setting of the build.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslversion)
---@param kind integer
---@return string
function version.info(kind) end

return version
