---@meta socket.smtp

---Sends mail.
---[Manual](https://lunarmodules.github.io/luasocket/smtp.html)
---@class socket.smtp
---@field TIMEOUT number In seconds.
---@field SERVER string
---@field PORT integer
---@field DOMAIN string The name with which the server is greeted.
---@field ZONE string The time zone of dates.
local smtp = {}

---A message, or one part of it.
---[Manual](https://lunarmodules.github.io/luasocket/smtp.html)
---@class socket.smtp.message
---@field headers? table<string, string>
---@field body? string|ltn12.Source|table A table lists parts, and may have a `preamble` and an `epilogue`.
---@field zone? string

---What is sent, to whom and by which server.
---[Manual](https://lunarmodules.github.io/luasocket/smtp.html)
---@class socket.smtp.envelope
---@field from string
---@field rcpt string|string[]
---@field source ltn12.Source
---@field user? string
---@field password? string
---@field server? string
---@field domain? string
---@field port? string|number
---@field step? ltn12.Step
---@field create? function Makes the socket.

---A source that gives the text of a message.
---[Manual](https://lunarmodules.github.io/luasocket/smtp.html)
---@param message socket.smtp.message
---@return ltn12.Source
function smtp.message(message) end

---Hands a message to a server.
---[Manual](https://lunarmodules.github.io/luasocket/smtp.html)
---@param envelope socket.smtp.envelope
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function smtp.send(envelope) end

---Connects, for a caller that sends each command by itself.
---[Manual](https://lunarmodules.github.io/luasocket/smtp.html)
---@param server? string
---@param port? string|number
---@param create? function
---@return table
function smtp.open(server, port, create) end

return smtp
