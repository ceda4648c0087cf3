---@meta http.url

---The target of a request.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@class skynet.url
local url = {}

---Splits it at the `?`, and decodes the path.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param target string
---@return string path
---@return string query
function url.parse(target) end

---Decodes a query. A name that is repeated gets a list.
---[Manual](https://github.com/cloudwu/skynet/wiki/Http)
---@param query string
---@return table<string, any>
function url.parse_query(query) end

return url
