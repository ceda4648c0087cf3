---@meta socket.ftp

---A client of FTP.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@class socket.ftp
---@field TIMEOUT number In seconds.
---@field USER string For logging in anonymously.
---@field PASSWORD string For logging in anonymously.
local ftp = {}

---A transfer or a command.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@class socket.ftp.request: socket.url.parts
---@field url? string
---@field command? string|string[]
---@field argument? string|string[]
---@field type? "a"|"i" Text or binary.
---@field source? ltn12.Source
---@field sink? ltn12.Sink
---@field step? ltn12.Step
---@field check? any The replies that `command` accepts.
---@field create? function Makes the socket.

---Downloads a file. Given a table, it sends the content to the sink.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@param url string
---@return string? content
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
---@overload fun(request: socket.ftp.request): integer?, string?
function ftp.get(url) end

---Uploads a file. Given a table, it takes the content from the source.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@param url string
---@param content string
---@return integer? bytes
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
---@overload fun(request: socket.ftp.request): integer?, string?
function ftp.put(url, content) end

---Logs in and sends commands that transfer nothing.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@param request socket.ftp.request
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ftp.command(request) end

---Connects, for a caller that sends each command by itself.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@param server string
---@param port? string|number
---@param create? function
---@return table
function ftp.open(server, port, create) end

---The table that stands for a URL.
---[Manual](https://lunarmodules.github.io/luasocket/ftp.html)
---@param url string
---@return socket.ftp.request
function ftp.genericform(url) end

return ftp
