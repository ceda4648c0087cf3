---@meta mime

---The encodings of mail. A low-level function given one chunk encodes all of it, and given two keeps back what is incomplete.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html)
---@class mime
---@field _VERSION string
---@field encodet table<string, function> The filters that `encode`, `decode` and `wrap` choose from.
---@field decodet table<string, function> The filters that `encode`, `decode` and `wrap` choose from.
---@field wrapt table<string, function> The filters that `encode`, `decode` and `wrap` choose from.
local mime = {}

---A filter that encodes.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#encode)
---@param encoding "base64"|"quoted-printable"
---@param mode? "text"|"binary"
---@return ltn12.Filter
function mime.encode(encoding, mode) end

---A filter that decodes.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#decode)
---@param encoding "base64"|"quoted-printable"
---@return ltn12.Filter
function mime.decode(encoding) end

---A filter that breaks long lines.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#wrap)
---@param kind? "text"|"base64"|"quoted-printable"|"default"|integer
---@param length? integer
---@return ltn12.Filter
function mime.wrap(kind, length) end

---A filter that makes all line ends alike, CRLF by default.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#normalize)
---@param marker? string
---@return ltn12.Filter
function mime.normalize(marker) end

---A filter that doubles a dot at the start of a line, as SMTP needs.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#stuff)
---@return ltn12.Filter
function mime.stuff() end

---Encodes in Base64.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#b64)
---@param chunk? string
---@param next_chunk? string
---@return string encoded
---@return string? rest
function mime.b64(chunk, next_chunk) end

---Decodes Base64, and gives nil if nothing comes of it.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#unb64)
---@param chunk? string
---@param next_chunk? string
---@return string? decoded
---@return string? rest
function mime.unb64(chunk, next_chunk) end

---Encodes as quoted-printable.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#qp)
---@param chunk? string
---@param next_chunk? string
---@param marker? string
---@return string encoded
---@return string? rest
function mime.qp(chunk, next_chunk, marker) end

---Decodes quoted-printable, and gives nil if nothing comes of it.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#unqp)
---@param chunk? string
---@param next_chunk? string
---@return string? decoded
---@return string? rest
function mime.unqp(chunk, next_chunk) end

---Breaks lines, given the room that is left on the present one.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#wrp)
---@param left integer
---@param chunk? string
---@param length? integer
---@return string? wrapped
---@return integer left
function mime.wrp(left, chunk, length) end

---Breaks lines of quoted-printable text.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#qpwrp)
---@param left integer
---@param chunk? string
---@param length? integer
---@return string? wrapped
---@return integer left
function mime.qpwrp(left, chunk, length) end

---Converts line ends.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#eol)
---@param context integer
---@param chunk? string
---@param marker? string
---@return string? converted
---@return integer context
function mime.eol(context, chunk, marker) end

---Doubles a dot at the start of a line.
---[Manual](https://lunarmodules.github.io/luasocket/mime.html#dot)
---@param context integer
---@param chunk? string
---@return string? stuffed
---@return integer context
function mime.dot(context, chunk) end

return mime
