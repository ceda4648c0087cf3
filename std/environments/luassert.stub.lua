---@meta luassert.stub

---Chooses how a stub answers.
---@class luassert.stub.answer
---@field returns fun(...: any): luassert.stub Answers with these values.
---@field invokes fun(f: any): luassert.stub Answers by calling `f` with the call's arguments.

---A spy that never calls the function it replaces.
---@class luassert.stub: luassert.spy, luassert.stub.answer
---@field by_default luassert.stub.answer The answer to calls that no `on_call_with` matches.
---@field on_call_with fun(...: any): luassert.stub.answer The answer to calls with these arguments.
---@overload fun(...: any): any...

---Makes stubs. Calling it is the same as calling `new`.
---@class luassert.stublib
---@overload fun(target?: any, key?: any, ...: any): luassert.stub
local stub = {}

---Replaces `target[key]` with a stub. Without arguments, makes one that replaces nothing.
---@param target? any
---@param key? any
---@param ... any What it returns, or one function to call instead.
---@return luassert.stub
function stub.new(target, key, ...) end

return stub
