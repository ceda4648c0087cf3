---@meta http.httpc

---A client of HTTP, which raises an error when the connection fails. A host may begin with `https://`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@class skynet.httpc
---@field timeout? integer For each request, in hundredths of a second.
local httpc = {}

---Makes a request, and fills `received_headers`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param method string
---@param host string
---@param path string
---@param received_headers? table
---@param headers? table
---@param body? string
---@return integer status
---@return string body
function httpc.request(method, host, path, received_headers, headers, body) end

---Makes a GET request.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param host string
---@param path string
---@param received_headers? table
---@param headers? table
---@param body? string
---@return integer status
---@return string body
function httpc.get(host, path, received_headers, headers, body) end

---Makes a HEAD request.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param host string
---@param path string
---@param received_headers? table
---@param headers? table
---@param body? string
---@return integer status
function httpc.head(host, path, received_headers, headers, body) end

---Posts a form.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param host string
---@param path string
---@param form table
---@param received_headers? table
---@return integer status
---@return string body
function httpc.post(host, path, form, received_headers) end

---Makes a request. The result has `status` and `header`, and is an iterator over the body.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param method string
---@param host string
---@param path string
---@param received_headers? table
---@param headers? table
---@param body? string
---@return any stream
function httpc.request_stream(method, host, path, received_headers, headers, body) end

---Resolves hosts by `skynet.dns` from now on.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param server? string
---@param port? integer
function httpc.dns(server, port) end

return httpc
