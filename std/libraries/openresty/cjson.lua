---@meta cjson

---What `cjson` and `cjson.safe` share. A function that changes a setting returns it, and with no argument only reads it.
---[Manual](https://github.com/openresty/lua-cjson)
---@class cjson.base
---@field _NAME string
---@field _VERSION string
---@field null lightuserdata JSON's `null`.
---@field empty_array lightuserdata Is written as `[]`.
---@field array_mt table A table with this metatable is written as an array.
---@field empty_array_mt table A table with this metatable is written as `[]` when it is empty.
local base = {}

---@alias cjson.switch boolean|"on"|"off"

---Chooses between `{}` and `[]` for an empty table.
---[Manual](https://github.com/openresty/lua-cjson)
---@param enable? cjson.switch
---@return boolean
function base.encode_empty_table_as_object(enable) end

---Sets when an array has too many holes, and whether it then becomes an object.
---[Manual](https://github.com/openresty/lua-cjson)
---@param convert? cjson.switch
---@param ratio? integer
---@param safe? integer
---@return boolean convert
---@return integer ratio
---@return integer safe
function base.encode_sparse_array(convert, ratio, safe) end

---Limits the nesting that is written.
---[Manual](https://github.com/openresty/lua-cjson)
---@param depth? integer
---@return integer
function base.encode_max_depth(depth) end

---Sets how many significant digits are written, up to 16.
---[Manual](https://github.com/openresty/lua-cjson)
---@param digits? integer
---@return integer
function base.encode_number_precision(digits) end

---Chooses whether one buffer serves every call.
---[Manual](https://github.com/openresty/lua-cjson)
---@param keep? cjson.switch
---@return boolean
function base.encode_keep_buffer(keep) end

---Chooses whether infinity and NaN are written, refused or made `null`.
---[Manual](https://github.com/openresty/lua-cjson)
---@param setting? cjson.switch|"null"
---@return boolean|"null"
function base.encode_invalid_numbers(setting) end

---Chooses whether `/` is written with a backslash.
---[Manual](https://github.com/openresty/lua-cjson)
---@param enable? cjson.switch
---@return boolean
function base.encode_escape_forward_slash(enable) end

---Chooses whether values such as functions are left out or refused.
---[Manual](https://github.com/openresty/lua-cjson)
---@param enable? cjson.switch
---@return boolean
function base.encode_skip_unsupported_value_types(enable) end

---Writes one value a line, indented by this string.
---[Manual](https://github.com/openresty/lua-cjson)
---@param indent? string
---@return string?
function base.encode_indent(indent) end

---Chooses whether decoded arrays get `array_mt`.
---[Manual](https://github.com/openresty/lua-cjson)
---@param enable? cjson.switch
---@return boolean
function base.decode_array_with_array_mt(enable) end

---Chooses whether comments are accepted.
---[Manual](https://github.com/openresty/lua-cjson)
---@param enable? cjson.switch
---@return boolean
function base.decode_allow_comment(enable) end

---Limits the nesting that is read.
---[Manual](https://github.com/openresty/lua-cjson)
---@param depth? integer
---@return integer
function base.decode_max_depth(depth) end

---Chooses whether infinity, NaN and hexadecimal numbers are accepted.
---[Manual](https://github.com/openresty/lua-cjson)
---@param enable? cjson.switch
---@return boolean
function base.decode_invalid_numbers(enable) end

---Reads and writes JSON, and raises an error when it cannot.
---[Manual](https://github.com/openresty/lua-cjson)
---@class cjson: cjson.base
local cjson = {}

---Writes a value as JSON.
---[Manual](https://github.com/openresty/lua-cjson)
---@param value any
---@return string
function cjson.encode(value) end

---Reads JSON, in which `null` becomes `cjson.null`.
---[Manual](https://github.com/openresty/lua-cjson)
---@param text string|number
---@return any
function cjson.decode(text) end

---A copy of the module with settings of its own.
---[Manual](https://github.com/openresty/lua-cjson)
---@return cjson
function cjson.new() end

return cjson
