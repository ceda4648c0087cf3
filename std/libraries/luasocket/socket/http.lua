---@meta socket.http

---A client of HTTP.
---[Manual](https://lunarmodules.github.io/luasocket/http.html)
---@class socket.http
---@field TIMEOUT number In seconds.
---@field USERAGENT string
---@field PROXY? string The proxy for requests that name none.
---@field schemes table<string, { port: integer, create: function }> How each scheme connects.
local http = {}

---A request. The parts of a URL that are given here override those of `url`.
---[Manual](https://lunarmodules.github.io/luasocket/http.html)
---@class socket.http.request: socket.url.parts
---@field url? string
---@field method? string
---@field headers? table<string, string|number>
---@field source? ltn12.Source Gives the body.
---@field sink? ltn12.Sink Takes the response's body.
---@field step? ltn12.Step
---@field proxy? string
---@field uri? string
---@field redirect? boolean False stops redirections from being followed.
---@field maxredirects? integer|false
---@field create? function Makes the socket.

---Gets a URL, or posts a body to it. Given a table, it sends the response's body to the sink and gives 1 instead.
---[Manual](https://lunarmodules.github.io/luasocket/http.html)
---@param url string
---@param body? string
---@return string? body
---@return any status_or_err
---@return table<string, string> headers
---@return string status_line
---@overload fun(request: socket.http.request): integer?, any, table<string, string>, string
function http.request(url, body) end

---Connects, for a caller that sends and reads each part by itself.
---[Manual](https://lunarmodules.github.io/luasocket/http.html)
---@param host string
---@param port string|number
---@param create function
---@return table
function http.open(host, port, create) end

---The table that stands for a simple request.
---[Manual](https://lunarmodules.github.io/luasocket/http.html)
---@param url string
---@param body? string
---@return socket.http.request
function http.genericform(url, body) end

return http
