---@meta luassert.match

---Stands for an argument in `called_with`, `returned_with` or `on_call_with`.
---@class luassert.matcher
---@overload fun(value: any): boolean

---@alias luassert.match.kind fun(...: any): luassert.matcher

---@alias luassert.match.value fun(value: any, ...: any): luassert.matcher

---@alias luassert.match.near fun(value: number|string, tolerance: number|string): luassert.matcher

---@alias luassert.match.pattern fun(pattern: string, init?: integer, plain?: any): luassert.matcher

---@alias luassert.match.unique fun(deep?: boolean): luassert.matcher

---@alias luassert.match.combination fun(...: luassert.matcher): luassert.matcher

---The words that may follow `match` or a modifier. The index signature admits the matchers that projects register.
---@class luassert.match.chain
---@field is luassert.match.chain
---@field are luassert.match.chain
---@field was luassert.match.chain
---@field has luassert.match.chain
---@field does luassert.match.chain
---@field Not luassert.match.chain Negates what follows.
---@field no luassert.match.chain Negates what follows.
---@field is_not luassert.match.chain Negates what follows.
---@field are_not luassert.match.chain Negates what follows.
---@field was_not luassert.match.chain Negates what follows.
---@field has_no luassert.match.chain Negates what follows.
---@field has_not luassert.match.chain Negates what follows.
---@field does_not luassert.match.chain Negates what follows.
---@field True luassert.match.kind The argument is `true`.
---@field is_true luassert.match.kind The argument is `true`.
---@field not_true luassert.match.kind The argument is not `true`.
---@field is_not_true luassert.match.kind The argument is not `true`.
---@field False luassert.match.kind The argument is `false`.
---@field is_false luassert.match.kind The argument is `false`.
---@field not_false luassert.match.kind The argument is not `false`.
---@field is_not_false luassert.match.kind The argument is not `false`.
---@field Nil luassert.match.kind The argument is nil.
---@field is_nil luassert.match.kind The argument is nil.
---@field not_nil luassert.match.kind The argument is not nil.
---@field is_not_nil luassert.match.kind The argument is not nil.
---@field truthy luassert.match.kind The argument is truthy.
---@field is_truthy luassert.match.kind The argument is truthy.
---@field not_truthy luassert.match.kind The argument is not truthy.
---@field is_not_truthy luassert.match.kind The argument is not truthy.
---@field falsy luassert.match.kind The argument is nil or false.
---@field is_falsy luassert.match.kind The argument is nil or false.
---@field not_falsy luassert.match.kind The argument is neither nil nor false.
---@field is_not_falsy luassert.match.kind The argument is neither nil nor false.
---@field boolean luassert.match.kind The argument is a boolean.
---@field is_boolean luassert.match.kind The argument is a boolean.
---@field not_boolean luassert.match.kind The argument is not a boolean.
---@field is_not_boolean luassert.match.kind The argument is not a boolean.
---@field number luassert.match.kind The argument is a number.
---@field is_number luassert.match.kind The argument is a number.
---@field not_number luassert.match.kind The argument is not a number.
---@field is_not_number luassert.match.kind The argument is not a number.
---@field string luassert.match.kind The argument is a string.
---@field is_string luassert.match.kind The argument is a string.
---@field not_string luassert.match.kind The argument is not a string.
---@field is_not_string luassert.match.kind The argument is not a string.
---@field table luassert.match.kind The argument is a table.
---@field is_table luassert.match.kind The argument is a table.
---@field not_table luassert.match.kind The argument is not a table.
---@field is_not_table luassert.match.kind The argument is not a table.
---@field Function luassert.match.kind The argument is a function.
---@field is_function luassert.match.kind The argument is a function.
---@field not_function luassert.match.kind The argument is not a function.
---@field is_not_function luassert.match.kind The argument is not a function.
---@field userdata luassert.match.kind The argument is a userdata.
---@field is_userdata luassert.match.kind The argument is a userdata.
---@field not_userdata luassert.match.kind The argument is not a userdata.
---@field is_not_userdata luassert.match.kind The argument is not a userdata.
---@field thread luassert.match.kind The argument is a coroutine.
---@field is_thread luassert.match.kind The argument is a coroutine.
---@field not_thread luassert.match.kind The argument is not a coroutine.
---@field is_not_thread luassert.match.kind The argument is not a coroutine.
---@field equal luassert.match.value The argument equals the value by `==`.
---@field equals luassert.match.value The argument equals the value by `==`.
---@field is_equal luassert.match.value The argument equals the value by `==`.
---@field is_equals luassert.match.value The argument equals the value by `==`.
---@field not_equal luassert.match.value The argument differs from the value by `==`.
---@field not_equals luassert.match.value The argument differs from the value by `==`.
---@field is_not_equal luassert.match.value The argument differs from the value by `==`.
---@field is_not_equals luassert.match.value The argument differs from the value by `==`.
---@field same luassert.match.value The argument has the same content as the value.
---@field is_same luassert.match.value The argument has the same content as the value.
---@field not_same luassert.match.value The argument differs in content from the value.
---@field is_not_same luassert.match.value The argument differs in content from the value.
---@field ref luassert.match.value The argument is this very table, whatever it holds by now.
---@field is_ref luassert.match.value The argument is this very table, whatever it holds by now.
---@field not_ref luassert.match.value The argument is not this very table.
---@field is_not_ref luassert.match.value The argument is not this very table.
---@field near luassert.match.near The argument is within the tolerance.
---@field is_near luassert.match.near The argument is within the tolerance.
---@field not_near luassert.match.near The argument is outside the tolerance.
---@field is_not_near luassert.match.near The argument is outside the tolerance.
---@field match luassert.match.pattern The argument matches the pattern.
---@field matches luassert.match.pattern The argument matches the pattern.
---@field has_match luassert.match.pattern The argument matches the pattern.
---@field has_matches luassert.match.pattern The argument matches the pattern.
---@field not_match luassert.match.pattern The argument does not match the pattern.
---@field not_matches luassert.match.pattern The argument does not match the pattern.
---@field has_no_match luassert.match.pattern The argument does not match the pattern.
---@field has_no_matches luassert.match.pattern The argument does not match the pattern.
---@field unique luassert.match.unique The argument holds no value twice.
---@field is_unique luassert.match.unique The argument holds no value twice.
---@field not_unique luassert.match.unique The argument holds some value twice.
---@field is_not_unique luassert.match.unique The argument holds some value twice.
---@field all_of luassert.match.combination The argument satisfies every matcher.
---@field is_all_of luassert.match.combination The argument satisfies every matcher.
---@field not_all_of luassert.match.combination The argument fails some matcher.
---@field is_not_all_of luassert.match.combination The argument fails some matcher.
---@field any_of luassert.match.combination The argument satisfies some matcher.
---@field is_any_of luassert.match.combination The argument satisfies some matcher.
---@field not_any_of luassert.match.combination The argument fails every matcher.
---@field is_not_any_of luassert.match.combination The argument fails every matcher.
---@field none_of luassert.match.combination The argument fails every matcher.
---@field is_none_of luassert.match.combination The argument fails every matcher.
---@field not_none_of luassert.match.combination The argument satisfies some matcher.
---@field is_not_none_of luassert.match.combination The argument satisfies some matcher.
---@field [string] any

---Makes matchers, as in `assert.spy(s).was_called_with(match.is_string(), match._)`.
---@class luassert.match: luassert.match.chain
---@field _ luassert.matcher Any argument.
---@field [string] any
local match = {}

---Tells whether a value is a matcher.
---@param value any
---@return boolean
---@nodiscard
function match.is_matcher(value) end

---Tells whether a value is a matcher made by `is_ref`.
---@param value any
---@return boolean
---@nodiscard
function match.is_ref_matcher(value) end

return match
