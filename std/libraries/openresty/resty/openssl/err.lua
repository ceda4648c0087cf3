---@meta resty.openssl.err

---The queue of errors.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslerr)
---@class resty.openssl.err
local err = {}

---Describes the last error.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslerr)
---@param context? string
---@param code? integer
---@param all? boolean
---@return string
function err.format_error(context, code, all) end

---Describes every error.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslerr)
---@param context? string
---@param code? integer
---@return string
function err.format_all_error(context, code) end

---The code of the last error.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslerr)
---@return integer
function err.get_last_error_code() end

---The part of OpenSSL that an error came from.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslerr)
---@param code? integer
---@return string?
function err.get_lib_error_string(code) end

---The reason for an error.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslerr)
---@param code? integer
---@return string?
function err.get_reason_error_string(code) end

return err
