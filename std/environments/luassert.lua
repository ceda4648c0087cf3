---@meta luassert
-- luassert accepts its words in any order and case, joined by dots or underscores. The usual spellings are listed
-- here for completion; the index signatures admit the others, and the assertions that projects register.

---@alias luassert.check fun(value: any, message?: any, ...: any): any...

---@alias luassert.comparison fun(expected: any, actual: any, message?: any, ...: any): any...

---@alias luassert.near fun(expected: any, actual: any, tolerance: any, message?: any, ...: any): any...

---@alias luassert.pattern fun(pattern: any, text: any, init?: any, plain?: any, message?: any, ...: any): any...

---@alias luassert.error_pattern fun(f: any, pattern: any, init?: any, plain?: any, message?: any, ...: any): any...

---@alias luassert.unique fun(list: any, deep?: any, message?: any, ...: any): any...

---@alias luassert.holes fun(length?: integer, ...: any): any...

---Calls `f` and checks that it raises an error, equal to `expected` if that is given.
---@class luassert.error
---@field match luassert.error_pattern The function raises a matching error.
---@field matches luassert.error_pattern The function raises a matching error.
---@field [string] any
---@overload fun(f: any, expected?: any, message?: any, ...: any): any...

---The words that may follow `assert` or a modifier. A failed assertion raises an error.
---@class luassert.chain
---@field is luassert.chain
---@field are luassert.chain
---@field was luassert.chain
---@field has luassert.chain
---@field does luassert.chain
---@field Not luassert.chain Negates what follows.
---@field no luassert.chain Negates what follows.
---@field is_not luassert.chain Negates what follows.
---@field are_not luassert.chain Negates what follows.
---@field was_not luassert.chain Negates what follows.
---@field has_no luassert.chain Negates what follows.
---@field has_not luassert.chain Negates what follows.
---@field does_not luassert.chain Negates what follows.
---@field message fun(message: any): luassert.chain Sets what a failure says.
---@field array fun(list: any, ...: any): luassert.chain Names the list that `holes` checks.
---@field spy fun(spy: any, message?: any): luassert.spy.chain Names the spy whose calls are checked.
---@field stub fun(stub: any, message?: any): luassert.spy.chain Names the stub whose calls are checked.
---@field returned_arguments fun(count: integer, ...: any): any... Exactly `count` values follow.
---@field True luassert.check The value is `true`.
---@field is_true luassert.check The value is `true`.
---@field not_true luassert.check The value is not `true`.
---@field is_not_true luassert.check The value is not `true`.
---@field False luassert.check The value is `false`.
---@field is_false luassert.check The value is `false`.
---@field not_false luassert.check The value is not `false`.
---@field is_not_false luassert.check The value is not `false`.
---@field Nil luassert.check The value is nil.
---@field is_nil luassert.check The value is nil.
---@field not_nil luassert.check The value is not nil.
---@field is_not_nil luassert.check The value is not nil.
---@field truthy luassert.check The value is truthy.
---@field is_truthy luassert.check The value is truthy.
---@field not_truthy luassert.check The value is not truthy.
---@field is_not_truthy luassert.check The value is not truthy.
---@field falsy luassert.check The value is nil or false.
---@field is_falsy luassert.check The value is nil or false.
---@field not_falsy luassert.check The value is neither nil nor false.
---@field is_not_falsy luassert.check The value is neither nil nor false.
---@field boolean luassert.check The value is a boolean.
---@field is_boolean luassert.check The value is a boolean.
---@field not_boolean luassert.check The value is not a boolean.
---@field is_not_boolean luassert.check The value is not a boolean.
---@field number luassert.check The value is a number.
---@field is_number luassert.check The value is a number.
---@field not_number luassert.check The value is not a number.
---@field is_not_number luassert.check The value is not a number.
---@field string luassert.check The value is a string.
---@field is_string luassert.check The value is a string.
---@field not_string luassert.check The value is not a string.
---@field is_not_string luassert.check The value is not a string.
---@field table luassert.check The value is a table.
---@field is_table luassert.check The value is a table.
---@field not_table luassert.check The value is not a table.
---@field is_not_table luassert.check The value is not a table.
---@field Function luassert.check The value is a function.
---@field is_function luassert.check The value is a function.
---@field not_function luassert.check The value is not a function.
---@field is_not_function luassert.check The value is not a function.
---@field userdata luassert.check The value is a userdata.
---@field is_userdata luassert.check The value is a userdata.
---@field not_userdata luassert.check The value is not a userdata.
---@field is_not_userdata luassert.check The value is not a userdata.
---@field thread luassert.check The value is a coroutine.
---@field is_thread luassert.check The value is a coroutine.
---@field not_thread luassert.check The value is not a coroutine.
---@field is_not_thread luassert.check The value is not a coroutine.
---@field equal luassert.comparison The values are equal by `==`.
---@field equals luassert.comparison The values are equal by `==`.
---@field is_equal luassert.comparison The values are equal by `==`.
---@field is_equals luassert.comparison The values are equal by `==`.
---@field are_equal luassert.comparison The values are equal by `==`.
---@field are_equals luassert.comparison The values are equal by `==`.
---@field not_equal luassert.comparison The values differ by `==`.
---@field not_equals luassert.comparison The values differ by `==`.
---@field is_not_equal luassert.comparison The values differ by `==`.
---@field is_not_equals luassert.comparison The values differ by `==`.
---@field are_not_equal luassert.comparison The values differ by `==`.
---@field are_not_equals luassert.comparison The values differ by `==`.
---@field same luassert.comparison The values are equal, comparing tables by content.
---@field is_same luassert.comparison The values are equal, comparing tables by content.
---@field are_same luassert.comparison The values are equal, comparing tables by content.
---@field not_same luassert.comparison The values differ, comparing tables by content.
---@field is_not_same luassert.comparison The values differ, comparing tables by content.
---@field are_not_same luassert.comparison The values differ, comparing tables by content.
---@field near luassert.near The numbers are within the tolerance.
---@field is_near luassert.near The numbers are within the tolerance.
---@field are_near luassert.near The numbers are within the tolerance.
---@field not_near luassert.near The numbers are further apart than the tolerance.
---@field is_not_near luassert.near The numbers are further apart than the tolerance.
---@field are_not_near luassert.near The numbers are further apart than the tolerance.
---@field match luassert.pattern The text matches the pattern.
---@field matches luassert.pattern The text matches the pattern.
---@field has_match luassert.pattern The text matches the pattern.
---@field has_matches luassert.pattern The text matches the pattern.
---@field does_match luassert.pattern The text matches the pattern.
---@field does_matches luassert.pattern The text matches the pattern.
---@field not_match luassert.pattern The text does not match the pattern.
---@field not_matches luassert.pattern The text does not match the pattern.
---@field has_no_match luassert.pattern The text does not match the pattern.
---@field has_no_matches luassert.pattern The text does not match the pattern.
---@field does_not_match luassert.pattern The text does not match the pattern.
---@field does_not_matches luassert.pattern The text does not match the pattern.
---@field unique luassert.unique No value occurs twice in the table.
---@field is_unique luassert.unique No value occurs twice in the table.
---@field are_unique luassert.unique No value occurs twice in the table.
---@field not_unique luassert.unique Some value occurs twice in the table.
---@field is_not_unique luassert.unique Some value occurs twice in the table.
---@field are_not_unique luassert.unique Some value occurs twice in the table.
---@field error luassert.error The function raises an error.
---@field errors luassert.error The function raises an error.
---@field has_error luassert.error The function raises an error.
---@field has_errors luassert.error The function raises an error.
---@field no_error luassert.error The function raises no such error.
---@field no_errors luassert.error The function raises no such error.
---@field not_error luassert.error The function raises no such error.
---@field not_errors luassert.error The function raises no such error.
---@field has_no_error luassert.error The function raises no such error.
---@field has_no_errors luassert.error The function raises no such error.
---@field error_match luassert.error_pattern The function raises a matching error.
---@field error_matches luassert.error_pattern The function raises a matching error.
---@field match_error luassert.error_pattern The function raises a matching error.
---@field matches_error luassert.error_pattern The function raises a matching error.
---@field not_error_match luassert.error_pattern The function raises no matching error.
---@field not_error_matches luassert.error_pattern The function raises no matching error.
---@field not_match_error luassert.error_pattern The function raises no matching error.
---@field not_matches_error luassert.error_pattern The function raises no matching error.
---@field holes luassert.holes The list given to `array` has a nil element.
---@field has_holes luassert.holes The list given to `array` has a nil element.
---@field no_holes luassert.holes The list given to `array` has no nil element.
---@field has_no_holes luassert.holes The list given to `array` has no nil element.
---@field [string] any
---@overload fun(...: any): any...

---The formatters, parameters and spies in force at one moment.
---@class luassert.snapshot
---@field revert fun(self: luassert.snapshot) Goes back to that moment, reverting the spies and stubs made since.

---Lua's `assert`, extended with assertions such as `assert.are.same(expected, actual)`.
---@class luassert: luassert.chain
---@field [string] any
---@overload fun<T, Rest...>(v?: T, ...: Rest...): std.NotNull<T>, Rest...
local luassert = {}

---Adds a word to the chains.
---@param namespace "assertion"|"modifier"|"matcher"|string
---@param name string
---@param callback fun(state: any, arguments: any, level: integer): any
---@param positive? string The `say` key of the failure message.
---@param negative? string The same, for the negated assertion.
function luassert:register(namespace, name, callback, positive, negative) end

---Removes a word from the chains.
---@param namespace "assertion"|"modifier"|"matcher"|string
---@param name string
function luassert:unregister(namespace, name) end

---Adds a way to show values in failure messages.
---@param formatter function Returns the text for a value, or nil to leave it to the others.
function luassert:add_formatter(formatter) end

---Removes a formatter.
---@param formatter function
function luassert:remove_formatter(formatter) end

---Replaces each value in a list by its text for a failure message.
---@param arguments table
---@return table arguments
function luassert:format(arguments) end

---Changes a setting.
---@param name string Such as `"TableFormatLevel"`.
---@param value any
function luassert:set_parameter(name, value) end

---Reads a setting.
---@param name string
---@return any
---@nodiscard
function luassert:get_parameter(name) end

---Has a spy reverted together with the current snapshot.
---@param spy luassert.spy
function luassert:add_spy(spy) end

---Remembers the formatters, parameters and spies now in force.
---@param self? luassert It works without.
---@return luassert.snapshot
function luassert.snapshot(self) end

---Wraps a stack level. As the third argument of `assert`, it chooses whose position a failure shows.
---@param level integer
---@return table
---@nodiscard
function luassert:level(level) end

---Unwraps what `level` made. Gives false for any other value.
---@param level any
---@return integer|false
---@nodiscard
function luassert:get_level(level) end

return luassert
