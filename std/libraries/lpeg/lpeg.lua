---@meta lpeg

---LPeg: patterns that are built from parsing expression grammars.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/)
---@class lpeg
---@field version any A string from LPeg 1.1 on, and before that a function that gives one.
local lpeg = {}

---What `lpeg.P` turns into a pattern. Any function or operator that wants a pattern does the same.
---@alias lpeg.source lpeg.pattern|string|integer|boolean|table|function

---A pattern. `*` is a sequence, `+` a choice, `-` an exception, `^` a repetition, `#` a lookahead, and `/` and `%` capture.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/)
---@class lpeg.pattern: userdata
---@operator mul(lpeg.source): lpeg.pattern
---@operator add(lpeg.source): lpeg.pattern
---@operator sub(lpeg.source): lpeg.pattern
---@operator div(string|number|table|function): lpeg.pattern
---@operator mod(function): lpeg.pattern
---@operator pow(number): lpeg.pattern
---@operator unm: lpeg.pattern
---@operator len: lpeg.pattern
local Pattern = {}

---Matches at the start of the subject: gives the captures, else the position after the match, or nil.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#f-match)
---@param subject string|number
---@param init? integer
---@param ... any
---@return any ...
function Pattern:match(subject, init, ...) end

---Matches at the start of the subject: gives the captures, else the position after the match, or nil.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#f-match)
---@param pattern lpeg.source
---@param subject string|number
---@param init? integer
---@param ... any
---@return any ...
function lpeg.match(pattern, subject, init, ...) end

---Tells a pattern from any other value.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#f-type)
---@param value any
---@return "pattern"?
function lpeg.type(value) end

---Limits the stack for backtracking, which holds 400 entries by default.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#f-setstack)
---@param max integer
function lpeg.setmaxstack(max) end

---A pattern for a literal string, a number of characters, a grammar or a function.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-p)
---@param value lpeg.source
---@return lpeg.pattern
function lpeg.P(value) end

---Matches one character in any of the ranges, each written as two characters: `"az"`.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-r)
---@param ... string
---@return lpeg.pattern
function lpeg.R(...) end

---Matches one of the characters of a string.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-s)
---@param set string
---@return lpeg.pattern
function lpeg.S(set) end

---Stands for a rule of the grammar around it.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-v)
---@param name any
---@return lpeg.pattern
function lpeg.V(name) end

---Matches, consuming nothing, if a pattern of fixed length ends here.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-behind)
---@param pattern lpeg.source
---@return lpeg.pattern
function lpeg.B(pattern) end

---Matches one UTF-8 character in a range of code points. It came with LPeg 1.1.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-utfR)
---@param first integer
---@param last integer
---@return lpeg.pattern
function lpeg.utfR(first, last) end

---A pattern for each class of characters.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-utfR)
---@class lpeg.locale
---@field alnum lpeg.pattern
---@field alpha lpeg.pattern
---@field cntrl lpeg.pattern
---@field digit lpeg.pattern
---@field graph lpeg.pattern
---@field lower lpeg.pattern
---@field print lpeg.pattern
---@field punct lpeg.pattern
---@field space lpeg.pattern
---@field upper lpeg.pattern
---@field xdigit lpeg.pattern
---@field [string] any Programs add patterns of their own.

---The classes of characters of the present locale.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#op-locale)
---@param into? table
---@return lpeg.locale
function lpeg.locale(into) end

---Captures the matched text.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param pattern lpeg.source
---@return lpeg.pattern
function lpeg.C(pattern) end

---Captures the `n`th extra argument of `match`.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param n integer
---@return lpeg.pattern
function lpeg.Carg(n) end

---Captures the values of the latest group of that name.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param name any
---@return lpeg.pattern
function lpeg.Cb(name) end

---Captures the given values, consuming nothing.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param ... any
---@return lpeg.pattern
function lpeg.Cc(...) end

---Folds the captures of a pattern into one.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param pattern lpeg.source
---@param fold fun(accumulator: any, ...: any): any
---@return lpeg.pattern
function lpeg.Cf(pattern, fold) end

---Groups the captures of a pattern, under a name if one is given.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param pattern lpeg.source
---@param name? any
---@return lpeg.pattern
function lpeg.Cg(pattern, name) end

---Captures the present position.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@return lpeg.pattern
function lpeg.Cp() end

---Captures the matched text, with each inner capture replaced by its value.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param pattern lpeg.source
---@return lpeg.pattern
function lpeg.Cs(pattern) end

---Collects the captures of a pattern in a table, where named groups are fields.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param pattern lpeg.source
---@return lpeg.pattern
function lpeg.Ct(pattern) end

---Calls a function as soon as the pattern matches, to decide whether and where matching goes on.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#matchtime)
---@param pattern lpeg.source
---@param decide fun(subject: string, position: integer, ...: any): any...
---@return lpeg.pattern
function lpeg.Cmt(pattern, decide) end

---Prints a pattern's tree, in a build for debugging.
---@param pattern lpeg.source
---@param fix? boolean
function lpeg.ptree(pattern, fix) end

---Prints a pattern's instructions, in a build for debugging.
---@param pattern lpeg.source
function lpeg.pcode(pattern) end

-- A pattern's metatable leads to the module, so whatever takes a pattern first is a method too.

---Captures the matched text.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@return lpeg.pattern
function Pattern:C() end

---Folds the captures into one.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param fold fun(accumulator: any, ...: any): any
---@return lpeg.pattern
function Pattern:Cf(fold) end

---Groups the captures, under a name if one is given.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param name? any
---@return lpeg.pattern
function Pattern:Cg(name) end

---Captures the matched text, with each inner capture replaced by its value.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@return lpeg.pattern
function Pattern:Cs() end

---Collects the captures in a table, where named groups are fields.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@return lpeg.pattern
function Pattern:Ct() end

---Calls a function as soon as the pattern matches, to decide whether and where matching goes on.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#captures)
---@param decide fun(subject: string, position: integer, ...: any): any...
---@return lpeg.pattern
function Pattern:Cmt(decide) end

---Matches, consuming nothing, if this pattern ends here.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#basic)
---@return lpeg.pattern
function Pattern:B() end

---The pattern itself.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#basic)
---@return lpeg.pattern
function Pattern:P() end

---Says that this is a pattern.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#basic)
---@return "pattern"
function Pattern:type() end

---Prints the tree, in a build for debugging.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#basic)
---@param fix? boolean
function Pattern:ptree(fix) end

---Prints the instructions, in a build for debugging.
---[Manual](https://www.inf.puc-rio.br/~roberto/lpeg/#basic)
function Pattern:pcode() end

return lpeg
