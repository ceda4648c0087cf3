---@meta resty.upload

---Reads a multipart body piece by piece.
---[Manual](https://github.com/openresty/lua-resty-upload)
---@class resty.upload
---@field _VERSION string
local upload = {}

---Starts on the request's body, or fails if that is not multipart.
---[Manual](https://github.com/openresty/lua-resty-upload)
---@param chunk_size? integer
---@param max_line_size? integer
---@param preserve_body? boolean
---@return resty.upload? form
---@return string? err
---@return_overload resty.upload, nil
---@return_overload nil, string
function upload:new(chunk_size, max_line_size, preserve_body) end

---Limits how long each read may wait.
---[Manual](https://github.com/openresty/lua-resty-upload)
---@param milliseconds number
function upload:set_timeout(milliseconds) end

---The next piece: a header as a list of name, value and line, or a chunk of a body.
---[Manual](https://github.com/openresty/lua-resty-upload)
---@return "header"|"body"|"part_end"|"eof"|nil kind
---@return any data
---@return string? err
---@return_overload "header"|"body"|"part_end"|"eof", any, nil
---@return_overload nil, nil, string
function upload:read() end

return upload
