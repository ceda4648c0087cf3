---@meta re

---LPeg's patterns, written as text much like regular expressions.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/re.html)
---@class lpeg.re
local re = {}

---Compiles a pattern, in which `%name` and `-> name` refer to `definitions`.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/re.html)
---@param pattern string|lpeg.pattern
---@param definitions? table
---@return lpeg.pattern
function re.compile(pattern, definitions) end

---Matches at the start of the subject: gives the captures, else the position after the match, or nil.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/re.html)
---@param subject string
---@param pattern string|lpeg.pattern
---@param init? integer
---@return any ...
function re.match(subject, pattern, init) end

---Where the first match starts and ends.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/re.html)
---@param subject string
---@param pattern string|lpeg.pattern
---@param init? integer
---@return integer? start
---@return integer? finish
---@return_overload integer, integer
---@return_overload nil, nil
function re.find(subject, pattern, init) end

---Replaces every match.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/re.html)
---@param subject string
---@param pattern string|lpeg.pattern
---@param replacement string|number|table|function
---@return string
function re.gsub(subject, pattern, replacement) end

---Makes classes such as `%a` follow the present locale.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/re.html)
function re.updatelocale() end

return re
