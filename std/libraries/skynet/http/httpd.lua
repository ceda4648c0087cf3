---@meta http.httpd

---The server's side of HTTP.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@class skynet.httpd
local httpd = {}

---Reads a request. Only with status 200 do the other results follow.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param read fun(size?: integer): string
---@param body_limit? integer
---@return integer? status
---@return any url_or_err
---@return string method
---@return table<string, any> headers
---@return string body
function httpd.read_request(read, body_limit) end

---Writes a response, in chunks if the body is a function.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param write fun(data: string): any...
---@param status integer
---@param body? string|(fun(): string?)
---@param headers? table
---@return boolean ok
---@return any err
function httpd.write_response(write, status, body, headers) end

return httpd
