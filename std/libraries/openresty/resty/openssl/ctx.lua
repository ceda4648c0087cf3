---@meta resty.openssl.ctx

---A context of OpenSSL 3 with providers and settings of its own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslctx)
---@class resty.openssl.ctx
local ctx = {}

---Makes one, for the worker or only this request.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslctx)
---@param request_only? boolean
---@param config_file? string
---@return boolean ok
---@return string? err
function ctx.new(request_only, config_file) end

---Frees it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslctx)
---@param request_only? boolean
function ctx.free(request_only) end

---The one in use, if any is.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslctx)
---@return ffi.cdata*?
function ctx.get_libctx() end

return ctx
