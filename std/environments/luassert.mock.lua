---@meta luassert.mock

---Makes mocks. Calling it is the same as calling `new`.
---@class luassert.mocklib
---@overload fun(target: any, use_stubs?: boolean, callback?: any): any
local mock = {}

---Replaces every function in a table, and in the tables inside it, with a spy.
---@param target any
---@param use_stubs? boolean Uses stubs, so that the functions no longer run.
---@param callback? any What the stubs call.
---@return any target
function mock.new(target, use_stubs, callback) end

---Makes every spy of a mock forget its calls.
---@param target any
---@return any target
function mock.clear(target) end

---Puts back every function of a mock.
---@param target any
---@return any target
function mock.revert(target) end

return mock
