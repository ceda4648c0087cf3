---@meta sprotoparser

---The compiler of schemas.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@class sproto.parser
local parser = {}

---Compiles a schema into bytes.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param text string
---@param file_name? string
---@return string
function parser.parse(text, file_name) end

---Prints bytes in hexadecimal.
---[Manual](https://github.com/cloudwu/skynet/wiki/Sproto)
---@param bytes string
function parser.dump(bytes) end

return parser
