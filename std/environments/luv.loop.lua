---@meta _

-- The event loop, and the handles that it calls back at set moments.

---@class (partial) uv
local uv = {}

---What the loop has done so far.
---@class uv.metrics_info.result
---@field loop_count integer
---@field events integer
---@field events_waiting integer

---Returns libuv's version, a byte each for major, minor and patch.
---@return integer
function uv.version() end

---Returns libuv's version as text.
---@return string
function uv.version_string() end

---Frees the loop, once all its handles are closed.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.loop_close() end

---Runs the loop, and tells whether work remains.
---@param mode? "default"|"once"|"nowait"|string
---@return boolean running
function uv.run(mode) end

---Sets `"block_signal"` or `"metrics_idle_time"` before the loop runs.
---@param option string
---@param ... any
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.loop_configure(option, ...) end

---Returns the mode in which the loop runs, if it does.
---@return string? mode
function uv.loop_mode() end

---Tells whether anything keeps the loop going.
---@return boolean
function uv.loop_alive() end

---Makes `run` return as soon as it can.
function uv.stop() end

---Returns the descriptor that the loop polls, where the system has one.
---@return integer? fd
function uv.backend_fd() end

---Returns how long the next poll may wait; -1 means without limit.
---@return integer milliseconds
function uv.backend_timeout() end

---Returns the loop's clock, which is read once a turn.
---@return integer milliseconds
function uv.now() end

---Reads the clock again for `now`.
function uv.update_time() end

---Calls `callback` with each handle of the loop.
---@param callback fun(handle: any)
function uv.walk(callback) end

---Returns how long the loop has waited, if it was configured to count that.
---@return integer nanoseconds
function uv.metrics_idle_time() end

---Returns the loop's counters.
---@return uv.metrics_info.result
function uv.metrics_info() end

---An operation in progress.
---@class uv.uv_req_t: userdata
local uv_req_t = {}

---@alias uv_req_t uv.uv_req_t

---Withdraws a request that has not begun.
---@param req uv.uv_req_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.cancel(req) end

---Withdraws a request that has not begun.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_req_t:cancel() end

---Returns the kind of the request.
---@param req uv.uv_req_t
---@return string name
---@return integer id
function uv.req_get_type(req) end

---Returns the kind of the request.
---@return string name
---@return integer id
function uv_req_t:get_type() end

---Anything that lives in the loop until it is closed.
---@class uv.uv_handle_t: userdata
local uv_handle_t = {}

---@alias uv_handle_t uv.uv_handle_t

---Tells whether the handle has been started and not stopped.
---@param handle uv.uv_handle_t
---@return boolean
function uv.is_active(handle) end

---Tells whether the handle has been started and not stopped.
---@return boolean
function uv_handle_t:is_active() end

---Tells whether `close` has been called.
---@param handle uv.uv_handle_t
---@return boolean
function uv.is_closing(handle) end

---Tells whether `close` has been called.
---@return boolean
function uv_handle_t:is_closing() end

---Releases the handle. Closing it twice is an error.
---@param handle uv.uv_handle_t
---@param callback? fun()
function uv.close(handle, callback) end

---Releases the handle. Closing it twice is an error.
---@param callback? fun()
function uv_handle_t:close(callback) end

---Lets the handle keep the loop going.
---@param handle uv.uv_handle_t
function uv.ref(handle) end

---Lets the handle keep the loop going.
function uv_handle_t:ref() end

---Lets the loop end although the handle is active.
---@param handle uv.uv_handle_t
function uv.unref(handle) end

---Lets the loop end although the handle is active.
function uv_handle_t:unref() end

---Tells whether the handle can keep the loop going.
---@param handle uv.uv_handle_t
---@return boolean
function uv.has_ref(handle) end

---Tells whether the handle can keep the loop going.
---@return boolean
function uv_handle_t:has_ref() end

---Sets the size of the socket's send buffer, or without `size` returns it.
---@param handle uv.uv_handle_t
---@param size? integer
---@return integer? size
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.send_buffer_size(handle, size) end

---Sets the size of the socket's send buffer, or without `size` returns it.
---@param size? integer
---@return integer? size
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_handle_t:send_buffer_size(size) end

---Sets the size of the socket's receive buffer, or without `size` returns it.
---@param handle uv.uv_handle_t
---@param size? integer
---@return integer? size
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.recv_buffer_size(handle, size) end

---Sets the size of the socket's receive buffer, or without `size` returns it.
---@param size? integer
---@return integer? size
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_handle_t:recv_buffer_size(size) end

---Returns the system's descriptor behind the handle.
---@param handle uv.uv_handle_t
---@return integer? fd
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fileno(handle) end

---Returns the system's descriptor behind the handle.
---@return integer? fd
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_handle_t:fileno() end

---Returns the kind of the handle, such as `"pipe"`.
---@param handle uv.uv_handle_t
---@return string name
---@return integer id
function uv.handle_get_type(handle) end

---Returns the kind of the handle, such as `"pipe"`.
---@return string name
---@return integer id
function uv_handle_t:get_type() end

---Calls back after a delay, once or repeatedly.
---@class uv.uv_timer_t: uv.uv_handle_t
local uv_timer_t = {}

---@alias uv_timer_t uv.uv_timer_t

---Makes a timer.
---@return uv.uv_timer_t
function uv.new_timer() end

---Calls back after `timeout` milliseconds, then every `interval` unless that is 0.
---@param timer uv.uv_timer_t
---@param timeout number
---@param interval number
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.timer_start(timer, timeout, interval, callback) end

---Calls back after `timeout` milliseconds, then every `interval` unless that is 0.
---@param timeout number
---@param interval number
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_timer_t:start(timeout, interval, callback) end

---Stops the timer.
---@param timer uv.uv_timer_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.timer_stop(timer) end

---Stops the timer.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_timer_t:stop() end

---Restarts the timer with its interval as the delay.
---@param timer uv.uv_timer_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.timer_again(timer) end

---Restarts the timer with its interval as the delay.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_timer_t:again() end

---Changes the interval, in milliseconds.
---@param timer uv.uv_timer_t
---@param interval number
function uv.timer_set_repeat(timer, interval) end

---Changes the interval, in milliseconds.
---@param interval number
function uv_timer_t:set_repeat(interval) end

---Returns the interval.
---@param timer uv.uv_timer_t
---@return integer milliseconds
function uv.timer_get_repeat(timer) end

---Returns the interval.
---@return integer milliseconds
function uv_timer_t:get_repeat() end

---Returns the time left until the timer fires.
---@param timer uv.uv_timer_t
---@return integer milliseconds
function uv.timer_get_due_in(timer) end

---Returns the time left until the timer fires.
---@return integer milliseconds
function uv_timer_t:get_due_in() end

---Calls back on each turn of the loop, before it polls.
---@class uv.uv_prepare_t: uv.uv_handle_t
local uv_prepare_t = {}

---@alias uv_prepare_t uv.uv_prepare_t

---Makes a prepare handle.
---@return uv.uv_prepare_t
function uv.new_prepare() end

---Starts calling back before each poll.
---@param prepare uv.uv_prepare_t
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.prepare_start(prepare, callback) end

---Starts calling back before each poll.
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_prepare_t:start(callback) end

---Stops calling back.
---@param prepare uv.uv_prepare_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.prepare_stop(prepare) end

---Stops calling back.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_prepare_t:stop() end

---Calls back on each turn of the loop, after it polls.
---@class uv.uv_check_t: uv.uv_handle_t
local uv_check_t = {}

---@alias uv_check_t uv.uv_check_t

---Makes a check handle.
---@return uv.uv_check_t
function uv.new_check() end

---Starts calling back after each poll.
---@param check uv.uv_check_t
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.check_start(check, callback) end

---Starts calling back after each poll.
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_check_t:start(callback) end

---Stops calling back.
---@param check uv.uv_check_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.check_stop(check) end

---Stops calling back.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_check_t:stop() end

---Calls back on each turn of the loop, and keeps it from waiting.
---@class uv.uv_idle_t: uv.uv_handle_t
local uv_idle_t = {}

---@alias uv_idle_t uv.uv_idle_t

---Makes an idle handle.
---@return uv.uv_idle_t
function uv.new_idle() end

---Starts calling back on each turn.
---@param idle uv.uv_idle_t
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.idle_start(idle, callback) end

---Starts calling back on each turn.
---@param callback fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_idle_t:start(callback) end

---Stops calling back.
---@param idle uv.uv_idle_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.idle_stop(idle) end

---Stops calling back.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_idle_t:stop() end

---Wakes the loop from any thread.
---@class uv.uv_async_t: uv.uv_handle_t
local uv_async_t = {}

---@alias uv_async_t uv.uv_async_t

---Makes a handle that runs `callback` when it is sent to.
---@param callback fun(...: any)
---@return uv.uv_async_t
function uv.new_async(callback) end

---Has the callback run with these values. Sends in quick succession may merge.
---@param async uv.uv_async_t
---@param ... any
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.async_send(async, ...) end

---Has the callback run with these values. Sends in quick succession may merge.
---@param ... any
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_async_t:send(...) end

---Watches a descriptor that other code owns.
---@class uv.uv_poll_t: uv.uv_handle_t
local uv_poll_t = {}

---@alias uv_poll_t uv.uv_poll_t

---Makes a watcher for a file descriptor.
---@param fd integer
---@return uv.uv_poll_t? poll
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_poll_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.new_poll(fd) end

---Makes a watcher for a socket.
---@param fd integer
---@return uv.uv_poll_t? poll
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_poll_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.new_socket_poll(fd) end

---Watches for `r`eadable, `w`ritable, `d`isconnected or `p`rioritised; `"rw"` by default.
---@param poll uv.uv_poll_t
---@param events string?
---@param callback fun(err: string?, events: string)
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.poll_start(poll, events, callback) end

---Watches for `r`eadable, `w`ritable, `d`isconnected or `p`rioritised; `"rw"` by default.
---@param events string?
---@param callback fun(err: string?, events: string)
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_poll_t:start(events, callback) end

---Stops watching.
---@param poll uv.uv_poll_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.poll_stop(poll) end

---Stops watching.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_poll_t:stop() end
