---@meta http

---The HTTP client that LÖVR ships as a plugin.
---[Manual](https://lovr.org/docs/http)
---@class lovr.http
local http = {}

---What to send.
---@class lovr.RequestOptions
---@field method? string `GET` by default, or `POST` if there is data.
---@field data? string|table<string, string|number>|lightuserdata The body. A table is sent as a form.
---@field datasize? integer The bytes at `data`, if that is a pointer.
---@field headers? table<string, string|number>

---Sends a request and waits for the answer. If none comes, gives nil and the reason.
---@param url string
---@param options? lovr.RequestOptions
---@return integer? status
---@return string data
---@return table<string, string> headers
function http.request(url, options) end

return http
