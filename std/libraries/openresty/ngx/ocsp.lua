---@meta ngx.ocsp

---The steps of OCSP stapling.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ocsp.md)
---@class ngx.ocsp
---@field version string
local ocsp = {}

---The responder that a chain of certificates names, if any.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ocsp.md#get_ocsp_responder_from_der_chain)
---@param chain string
---@param max_length? integer
---@return string? url
---@return string? err
function ocsp.get_ocsp_responder_from_der_chain(chain, max_length) end

---Builds the request that asks about a chain.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ocsp.md#create_ocsp_request)
---@param chain string
---@param max_length? integer
---@return string? request
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ocsp.create_ocsp_request(chain, max_length) end

---Checks a responder's answer against the chain.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ocsp.md#validate_ocsp_response)
---@param response string
---@param chain string
---@param max_message_length? integer
---@return boolean? ok
---@return any next_update_or_err
function ocsp.validate_ocsp_response(response, chain, max_message_length) end

---Staples an answer to the present handshake.
---[Manual](https://github.com/openresty/lua-resty-core/blob/master/lib/ngx/ocsp.md#set_ocsp_status_resp)
---@param response string
---@return boolean? ok
---@return string? err
function ocsp.set_ocsp_status_resp(response) end

return ocsp
