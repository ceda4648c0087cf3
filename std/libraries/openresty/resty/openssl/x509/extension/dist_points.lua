---@meta resty.openssl.x509.extension.dist_points

---The places where revocations are published.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensiondist_points)
---@class resty.openssl.x509.extension.dist_points: resty.openssl.list
local dist_points = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensiondist_points)
---@return resty.openssl.x509.extension.dist_points list
---@return string? err
function dist_points.new() end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509extensiondist_points)
---@param pointer ffi.cdata*
---@return resty.openssl.x509.extension.dist_points list
---@return string? err
function dist_points.dup(pointer) end

return dist_points
