---@meta sproto

---A schema of types and calls, by which tables become bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@class sproto
local sproto = {}

---Loads a schema that `sprotoparser` has compiled.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param compiled string
---@return sproto
function sproto.new(compiled) end

---Compiles and loads a schema.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param text string
---@return sproto
function sproto.parse(text) end

---Uses a schema that another service has loaded.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param pointer lightuserdata
---@return sproto
function sproto.sharenew(pointer) end

---Squeezes the zero bytes out.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param data string|lightuserdata
---@param size? integer
---@return string
function sproto.pack(data, size) end

---Undoes `sproto.pack`.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param data string|lightuserdata
---@param size? integer
---@return string
function sproto.unpack(data, size) end

---Makes one end of a connection. The header's type is `package` by default.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param package_type? string
---@return sproto.host
function sproto:host(package_type) end

---Whether there is a type of that name.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string
---@return boolean
function sproto:exist_type(name) end

---Whether there is a call of that name.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string|integer
---@return boolean
function sproto:exist_proto(name) end

---A call, by its name or tag.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string|integer
---@return { name: string, tag: integer, request: any, response: any }
function sproto:queryproto(name) end

---The default values of a type, or of one part of a call.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string
---@param part? "REQUEST"|"RESPONSE"
---@return table
function sproto:default(name, part) end

---Encodes a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param type_name string
---@param value table
---@return string
function sproto:encode(type_name, value) end

---Decodes a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param type_name string
---@param data string|lightuserdata
---@param ... any
---@return table value
---@return integer size
function sproto:decode(type_name, data, ...) end

---Encodes and packs a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param type_name string
---@param value table
---@return string
function sproto:pencode(type_name, value) end

---Unpacks and decodes a table.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param type_name string
---@param data string|lightuserdata
---@param size? integer
---@return table value
---@return integer size
function sproto:pdecode(type_name, data, size) end

---Encodes the request of a call.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string|integer
---@param value? table
---@return string data
---@return integer tag
function sproto:request_encode(name, value) end

---Encodes the response of a call.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string|integer
---@param value? table
---@return string
function sproto:response_encode(name, value) end

---Decodes the request of a call.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string|integer
---@param data? string|lightuserdata
---@param size? integer
---@return any value
---@return string name
function sproto:request_decode(name, data, size) end

---Decodes the response of a call.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param name string|integer
---@param data? string|lightuserdata
---@param size? integer
---@return any value
function sproto:response_decode(name, data, size) end

---One end of a connection, which pairs responses with requests.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@class sproto.host
local host = {}

---Decodes a packet. After a request comes the function that encodes its response, if one is wanted.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param data string|lightuserdata
---@param size? integer
---@return "REQUEST"|"RESPONSE" kind
---@return any name_or_session
---@return any value
---@return any ...
function host:dispatch(data, size) end

---Makes a function that encodes requests of the other end's schema.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param schema sproto
---@return fun(name: string, value?: table, session?: integer, userdata?: any): string
function host:attach(schema) end

return sproto
