---@meta luassert.spy

---@alias luassert.spy.count fun(times: integer, ...: any): any...

---@alias luassert.spy.values fun(...: any): any...

---Checks that the spy was called. It also continues the chain, as in `was.called.with(1)`.
---@class luassert.spy.called
---@field with luassert.spy.values It was called with these arguments.
---@field at_least luassert.spy.count It was called `times` times or more.
---@field at_most luassert.spy.count It was called `times` times or fewer.
---@field more_than luassert.spy.count It was called more than `times` times.
---@field less_than luassert.spy.count It was called fewer than `times` times.
---@field [string] any
---@overload fun(times?: integer, ...: any): any...

---The words that may follow `assert.spy(s)` or `assert.stub(s)`.
---@class luassert.spy.chain
---@field is luassert.spy.chain
---@field are luassert.spy.chain
---@field was luassert.spy.chain
---@field has luassert.spy.chain
---@field does luassert.spy.chain
---@field Not luassert.spy.chain Negates what follows.
---@field no luassert.spy.chain Negates what follows.
---@field is_not luassert.spy.chain Negates what follows.
---@field are_not luassert.spy.chain Negates what follows.
---@field was_not luassert.spy.chain Negates what follows.
---@field has_no luassert.spy.chain Negates what follows.
---@field has_not luassert.spy.chain Negates what follows.
---@field does_not luassert.spy.chain Negates what follows.
---@field message fun(message: any): luassert.spy.chain Sets what a failure says.
---@field called luassert.spy.called It was called, exactly `times` times if that is given.
---@field was_called luassert.spy.called It was called, exactly `times` times if that is given.
---@field not_called luassert.spy.called The opposite of `called`.
---@field was_not_called luassert.spy.called The opposite of `called`.
---@field called_with luassert.spy.values It was called with these arguments.
---@field was_called_with luassert.spy.values It was called with these arguments.
---@field not_called_with luassert.spy.values The opposite of `called_with`.
---@field was_not_called_with luassert.spy.values The opposite of `called_with`.
---@field returned_with luassert.spy.values It returned these values.
---@field was_returned_with luassert.spy.values It returned these values.
---@field not_returned_with luassert.spy.values The opposite of `returned_with`.
---@field was_not_returned_with luassert.spy.values The opposite of `returned_with`.
---@field called_at_least luassert.spy.count It was called `times` times or more.
---@field was_called_at_least luassert.spy.count It was called `times` times or more.
---@field not_called_at_least luassert.spy.count The opposite of `called_at_least`.
---@field was_not_called_at_least luassert.spy.count The opposite of `called_at_least`.
---@field called_at_most luassert.spy.count It was called `times` times or fewer.
---@field was_called_at_most luassert.spy.count It was called `times` times or fewer.
---@field not_called_at_most luassert.spy.count The opposite of `called_at_most`.
---@field was_not_called_at_most luassert.spy.count The opposite of `called_at_most`.
---@field called_more_than luassert.spy.count It was called more than `times` times.
---@field was_called_more_than luassert.spy.count It was called more than `times` times.
---@field not_called_more_than luassert.spy.count The opposite of `called_more_than`.
---@field was_not_called_more_than luassert.spy.count The opposite of `called_more_than`.
---@field called_less_than luassert.spy.count It was called fewer than `times` times.
---@field was_called_less_than luassert.spy.count It was called fewer than `times` times.
---@field not_called_less_than luassert.spy.count The opposite of `called_less_than`.
---@field was_not_called_less_than luassert.spy.count The opposite of `called_less_than`.
---@field [string] any

---The arguments or the results of one call.
---@class luassert.spy.record
---@field vals table Copies of the values as they were then, counted by the field `n`.
---@field refs table The values themselves.

---A callable that records its calls and passes them on.
---@class luassert.spy
---@field calls luassert.spy.record[] The arguments of each call.
---@field returnvals luassert.spy.record[] The results of each call.
---@field callback any What the calls are passed to.
---@overload fun(...: any): any...
local instance = {}

---Puts back the function that was replaced, and returns it.
---@return any original
function instance:revert() end

---Forgets the calls so far.
---@return self
function instance:clear() end

---Tells whether it was called, and how often.
---@param times? integer
---@param compare? fun(count: integer, times: integer): any Equality by default.
---@return boolean
---@return integer count
---@nodiscard
function instance:called(times, compare) end

---Tells whether some call had these arguments.
---@param arguments table A list counted by its field `n`.
---@return boolean
---@return table? arguments
---@nodiscard
function instance:called_with(arguments) end

---Tells whether some call had these results.
---@param results table A list counted by its field `n`.
---@return boolean
---@return table? results
---@nodiscard
function instance:returned_with(results) end

---Makes spies. Calling it is the same as calling `new`.
---@class luassert.spylib
---@overload fun(callback?: any): luassert.spy
local spy = {}

---Makes a spy that passes its calls to `callback`.
---@param callback? any A function or another callable value.
---@return luassert.spy
function spy.new(callback) end

---Replaces `target[key]` with a spy on it.
---@param target any
---@param key any
---@return luassert.spy
function spy.on(target, key) end

---Tells whether a value is a spy or a stub.
---@param value any
---@return boolean
---@nodiscard
function spy.is_spy(value) end

return spy
