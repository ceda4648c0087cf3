---@meta busted
-- The globals that busted gives to test files.

---Lua's `assert`, extended with luassert's assertions.
---@type luassert
assert = {}

---Records the calls of functions.
---@type luassert.spylib
spy = {}

---Replaces functions with ones that only record their calls.
---@type luassert.stublib
stub = {}

---Spies on or stubs every function of a table.
---@type luassert.mocklib
mock = {}

---Placeholders for the arguments in `called_with` and `on_call_with`.
---@type luassert.match
match = {}

---Groups tests. Groups may nest, and each has its own hooks.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function describe(name, body) end

---Groups tests, as `describe` does.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function context(name, body) end

---Groups tests, and afterwards undoes their changes to the globals and to `package.loaded`.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function insulate(name, body) end

---Groups tests, and lets their changes to the globals and to `package.loaded` outlive the group.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function expose(name, body) end

---Defines a test. Without a body it is reported as pending.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function it(name, body) end

---Defines a test, as `it` does.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function test(name, body) end

---Defines a test, as `it` does.
---@param name string Each `#word` in it is a tag to select tests by.
---@param body? function
---@overload fun(body: function)
function spec(name, body) end

---Stands for a test or group that is not to run yet. Inside a test, stops it and reports it as pending.
---@param name? string
---@param body? function Never run.
---@overload fun(body: function)
function pending(name, body) end

---Runs `body` before every test of this group and of the groups inside it.
---@param body function
---@overload fun(name: string, body: function)
function before_each(body) end

---Runs `body` after every test of this group and of the groups inside it.
---@param body function
---@overload fun(name: string, body: function)
function after_each(body) end

---Runs `body` once at the start of this group: as `strict_setup`, or with `--lazy` as `lazy_setup`.
---@param body function
---@overload fun(name: string, body: function)
function setup(body) end

---Runs `body` once at the end of this group: as `strict_teardown`, or with `--lazy` as `lazy_teardown`.
---@param body function
---@overload fun(name: string, body: function)
function teardown(body) end

---Runs `body` once before the first test of this group, if any of its tests runs.
---@param body function
---@overload fun(name: string, body: function)
function lazy_setup(body) end

---Runs `body` once after the last test of this group, if any of its tests ran.
---@param body function
---@overload fun(name: string, body: function)
function lazy_teardown(body) end

---Runs `body` once at the start of this group, even if none of its tests runs.
---@param body function
---@overload fun(name: string, body: function)
function strict_setup(body) end

---Runs `body` once at the end of this group, even if none of its tests ran.
---@param body function
---@overload fun(name: string, body: function)
function strict_teardown(body) end

---Runs `body` when the current test ends, whether it passes or fails.
---@param body function
function finally(body) end

---Runs the tests of this group in random order.
---@param shuffles? boolean|number False turns shuffling off. A number is the seed.
---@param seed? number|string
function randomize(shuffles, seed) end

---The running busted. It also holds every function that test files have as a global.
---@class busted
---@field version string
---@field assert luassert
---@field spy luassert.spylib
---@field stub luassert.stublib
---@field mock luassert.mocklib
---@field match luassert.match
---@field [string] any
---@overload fun(...: any): any
local busted = {}

---Has `callback` called at an event of the test run. Later subscribers are called only if its second result is
---true.
---@param channel string[] Such as `{ "test", "end" }`.
---@param callback function
---@param options? table
---@return any subscriber
function busted.subscribe(channel, callback, options) end

---Removes a subscriber.
---@param id any
---@param channel string[]
---@return any
function busted.unsubscribe(id, channel) end

---Announces an event to its subscribers.
---@param channel string[]
---@param ... any
---@return any ...
function busted.publish(channel, ...) end

---Ends the current test as a failure rather than as an error.
---@param message? any
---@param level? integer
---@return never
function busted.fail(message, level) end

---The time of day, in seconds with a fraction.
---@return number
---@nodiscard
function busted.gettime() end

---The seconds on a clock that never goes back.
---@return number
---@nodiscard
function busted.monotime() end

---Waits.
---@param seconds number
function busted.sleep(seconds) end

return busted
