---@meta bson

---The documents of MongoDB. Values that Lua lacks are strings with a tag.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@class skynet.bson
---@field null string
---@field minkey string
---@field maxkey string
local bson = {}

---Encodes a table.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param document table
---@return any
function bson.encode(document) end

---Encodes alternating keys and values, in that order.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param ... any
---@return any
function bson.encode_order(...) end

---Decodes a document.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param document any
---@return table
function bson.decode(document) end

---The address of a document's bytes.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param document any
---@return lightuserdata
function bson.to_lightuserdata(document) end

---The type that a value has in BSON, and the value without its tag.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param value any
---@return string type
---@return any value
function bson.type(value) end

---A date.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param seconds integer
---@return string
function bson.date(seconds) end

---A timestamp.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param seconds integer
---@param increment? integer
---@return string
function bson.timestamp(seconds, increment) end

---A regular expression.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param pattern string
---@param options? string
---@return string
function bson.regex(pattern, options) end

---Bytes that are no text.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param bytes string
---@return string
function bson.binary(bytes) end

---A new id, or the one of 24 hexadecimal digits.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param hex? string
---@return string
function bson.objectid(hex) end

---An integer that is stored in 64 bits.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib-src/lua-bson.c)
---@param value integer
---@return string
function bson.int64(value) end

return bson
