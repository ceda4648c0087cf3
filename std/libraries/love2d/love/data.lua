---@meta love.data

---Compresses, encodes, hashes and packs bytes.
---[Manual](https://love2d.org/wiki/love.data)
---@class love.data
love.data = {}

---A method of compression.
---[Manual](https://love2d.org/wiki/CompressedDataFormat)
---@alias love.CompressedDataFormat "lz4"|"zlib"|"gzip"|"deflate"

---Whether a result is an object or a string.
---[Manual](https://love2d.org/wiki/ContainerType)
---@alias love.ContainerType "data"|string

---A way to write bytes as text.
---[Manual](https://love2d.org/wiki/EncodeFormat)
---@alias love.EncodeFormat "base64"|"hex"

---A digest algorithm.
---[Manual](https://love2d.org/wiki/HashFunction)
---@alias love.HashFunction "md5"|"sha1"|"sha224"|"sha256"|"sha384"|"sha512"

---Shrinks bytes. `level` goes from 0 to 9.
---[Manual](https://love2d.org/wiki/love.data.compress)
---@param container "string"
---@param format love.CompressedDataFormat
---@param data string|love.Data
---@param level? integer -1 by default.
---@return string compressed
---@overload fun(container: "data", format: love.CompressedDataFormat, data: string|love.Data, level?: integer): love.CompressedData
function love.data.compress(container, format, data, level) end

---Undoes `compress`.
---[Manual](https://love2d.org/wiki/love.data.decompress)
---@param container "string"
---@param format love.CompressedDataFormat
---@param data string|love.Data
---@return string raw
---@overload fun(container: "data", format: love.CompressedDataFormat, data: string|love.Data): love.ByteData
---@overload fun(container: "string", data: love.CompressedData): string
---@overload fun(container: "data", data: love.CompressedData): love.ByteData
function love.data.decompress(container, format, data) end

---Writes bytes as Base64 or hexadecimal text.
---[Manual](https://love2d.org/wiki/love.data.encode)
---@param container "string"
---@param format love.EncodeFormat
---@param source string|number|love.Data
---@param linelength? integer 0 by default.
---@return string encoded
---@overload fun(container: "data", format: love.EncodeFormat, source: string|number|love.Data, linelength?: integer): love.ByteData
function love.data.encode(container, format, source, linelength) end

---Turns Base64 or hexadecimal text back into bytes.
---[Manual](https://love2d.org/wiki/love.data.decode)
---@param container "string"
---@param format love.EncodeFormat
---@param source string|love.Data
---@return string decoded
---@overload fun(container: "data", format: love.EncodeFormat, source: string|love.Data): love.ByteData
function love.data.decode(container, format, source) end

---Counts the bytes that `pack` makes of a format.
---[Manual](https://love2d.org/wiki/love.data.getPackedSize)
---@param format string
---@return integer size
function love.data.getPackedSize(format) end

---Gives a digest as raw bytes, which `encode` can make readable.
---[Manual](https://love2d.org/wiki/love.data.hash)
---@param hashFunction love.HashFunction
---@param data string|number|love.Data
---@return string digest
function love.data.hash(hashFunction, data) end

---Makes a block of bytes: a copy, or that many zeros.
---[Manual](https://love2d.org/wiki/love.data.newByteData)
---@param contents string|integer
---@return love.ByteData data
---@overload fun(data: love.Data, offset?: integer, size?: integer): love.ByteData
function love.data.newByteData(contents) end

---Refers to part of a block without copying it.
---[Manual](https://love2d.org/wiki/love.data.newDataView)
---@param data love.Data
---@param offset integer
---@param size integer
---@return love.DataView view
function love.data.newDataView(data, offset, size) end

---Writes values in binary, by a format of Lua 5.3's `string.pack`.
---[Manual](https://love2d.org/wiki/love.data.pack)
---@param container "string"
---@param format string
---@param ... number|string|boolean
---@return string packed
---@overload fun(container: "data", format: string, ...: number|string|boolean): love.ByteData
function love.data.pack(container, format, ...) end

---Reads packed values, and then gives the next position.
---[Manual](https://love2d.org/wiki/love.data.unpack)
---@param format string
---@param data string|love.Data
---@param pos? integer 1 by default.
---@return any ...
function love.data.unpack(format, data, pos) end

---Bytes with no particular meaning.
---[Manual](https://love2d.org/wiki/ByteData)
---@class love.ByteData: love.Data
local ByteData = {}

---A part of another block of bytes.
---@class love.DataView: love.Data
local DataView = {}

---Bytes that have been compressed.
---[Manual](https://love2d.org/wiki/CompressedData)
---@class love.CompressedData: love.Data
local CompressedData = {}

---Tells how they were compressed.
---[Manual](https://love2d.org/wiki/CompressedData:getFormat)
---@return love.CompressedDataFormat format
function CompressedData:getFormat() end

return love.data
