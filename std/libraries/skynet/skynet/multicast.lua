---@meta skynet.multicast

---Messages to every service that subscribes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
---@class skynet.multicast
local multicast = {}

---Which channel is meant, and how its messages are handled.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
---@class skynet.multicast.options
---@field channel? integer A new one is made by default.
---@field dispatch? fun(channel: skynet.multicast.channel, source: integer, ...: any)
---@field pack? function
---@field unpack? function

---Makes a channel, or refers to one by its number.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
---@param options? skynet.multicast.options
---@return skynet.multicast.channel
function multicast.new(options) end

---A channel.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
---@class skynet.multicast.channel
---@field channel integer The number by which other services refer to it.
local channel = {}

---Sends values to the subscribers.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
---@param ... any
function channel:publish(...) end

---Starts receiving.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
function channel:subscribe() end

---Stops receiving.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
function channel:unsubscribe() end

---Removes the channel.
---[Manual](https://github.com/cloudwu/skynet/wiki/Multicast)
function channel:delete() end

return multicast
