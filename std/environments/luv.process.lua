---@meta _

-- Child processes, signals and threads.

---@class (partial) uv
local uv = {}

---The name of a signal, in lower case.
---@alias uv.aliases.signals
---| "sighup"
---| "sigint"
---| "sigquit"
---| "sigabrt"
---| "sigkill"
---| "sigusr1"
---| "sigusr2"
---| "sigpipe"
---| "sigalrm"
---| "sigterm"
---| "sigchld"
---| "sigcont"
---| "sigstop"
---| "sigtstp"
---| "sigwinch"
---| string

---How to start a program.
---@class uv.spawn.options
---@field args? (string|number)[] Without the name of the program.
---@field stdio? table<integer, uv.uv_stream_t|integer|nil> Input, output, errors, and any further descriptors.
---@field env? table A list of `NAME=value`, which replaces the whole environment.
---@field cwd? string
---@field uid? integer
---@field gid? integer
---@field verbatim? boolean On Windows, leaves the arguments unquoted.
---@field detached? boolean Lets the child outlive this process.
---@field hide? boolean On Windows, shows no console.

---@alias uv.spawn.on_exit fun(code: integer, signal: integer)

---A child process.
---@class uv.uv_process_t: uv.uv_handle_t
local uv_process_t = {}

---@alias uv_process_t uv.uv_process_t

-- Typed as succeeding, because `on_exit` nearly always closes the handle, and runs only if there is one.

---Starts a program. Returns its handle and its process id, or nil and a message if it cannot start.
---@param path string
---@param options uv.spawn.options
---@param on_exit? uv.spawn.on_exit
---@return uv.uv_process_t process
---@return any pid_or_err
---@return uv.error_name? err_name
function uv.spawn(path, options, on_exit) end

---Sends the child a signal, `"sigterm"` by default.
---@param process uv.uv_process_t
---@param signal? uv.aliases.signals|integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.process_kill(process, signal) end

---Sends the child a signal, `"sigterm"` by default.
---@param signal? uv.aliases.signals|integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_process_t:kill(signal) end

---Returns the child's process id.
---@param process uv.uv_process_t
---@return integer
function uv.process_get_pid(process) end

---Returns the child's process id.
---@return integer
function uv_process_t:get_pid() end

---Sends any process a signal, `"sigterm"` by default.
---@param pid integer
---@param signal? uv.aliases.signals|integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.kill(pid, signal) end

---Keeps the descriptors that this process inherited from its children.
function uv.disable_stdio_inheritance() end

---Receives a signal sent to this process.
---@class uv.uv_signal_t: uv.uv_handle_t
local uv_signal_t = {}

---@alias uv_signal_t uv.uv_signal_t

---Makes a signal handle.
---@return uv.uv_signal_t
function uv.new_signal() end

---Calls back whenever the signal arrives.
---@param signal uv.uv_signal_t
---@param name uv.aliases.signals|integer
---@param callback fun(name: string)
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.signal_start(signal, name, callback) end

---Calls back whenever the signal arrives.
---@param name uv.aliases.signals|integer
---@param callback fun(name: string)
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_signal_t:start(name, callback) end

---Calls back the first time the signal arrives.
---@param signal uv.uv_signal_t
---@param name uv.aliases.signals|integer
---@param callback fun(name: string)
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.signal_start_oneshot(signal, name, callback) end

---Stops listening for the signal.
---@param signal uv.uv_signal_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.signal_stop(signal) end

---Stops listening for the signal.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_signal_t:stop() end

---A job that the thread pool can run many times.
---@class uv.luv_work_ctx_t: userdata
local luv_work_ctx_t = {}

---@alias luv_work_ctx_t uv.luv_work_ctx_t

---Makes a job. `work` runs in another Lua state, and `after_work` gets its results.
---@param work function|string
---@param after_work function
---@return uv.luv_work_ctx_t
function uv.new_work(work, after_work) end

---Runs the job once with these arguments.
---@param work uv.luv_work_ctx_t
---@param ... any
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.queue_work(work, ...) end

---Runs the job once with these arguments.
---@param ... any
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function luv_work_ctx_t:queue(...) end

---A system thread with a Lua state of its own.
---@class uv.luv_thread_t: userdata
local luv_thread_t = {}

---@alias luv_thread_t uv.luv_thread_t

---Runs `entry`, without its upvalues, in a new thread.
---@param entry function|string
---@param ... any
---@return uv.luv_thread_t
---@overload fun(options: { stack_size?: integer }?, entry: function|string, ...: any): uv.luv_thread_t
function uv.new_thread(entry, ...) end

---Returns the calling thread.
---@return uv.luv_thread_t
function uv.thread_self() end

---Tells whether both are the same thread.
---@param thread uv.luv_thread_t
---@param other uv.luv_thread_t
---@return boolean
function uv.thread_equal(thread, other) end

---Tells whether both are the same thread.
---@param other uv.luv_thread_t
---@return boolean
function luv_thread_t:equal(other) end

---Chooses the processors on which the thread may run.
---@param thread uv.luv_thread_t
---@param affinity boolean[]
---@param get_old_affinity? boolean
---@return boolean[]|boolean|nil result
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean[]|boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_setaffinity(thread, affinity, get_old_affinity) end

---Chooses the processors on which the thread may run.
---@param affinity boolean[]
---@param get_old_affinity? boolean
---@return boolean[]|boolean|nil result
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean[]|boolean, nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:setaffinity(affinity, get_old_affinity) end

---Tells for each processor whether the thread may run on it.
---@param thread uv.luv_thread_t
---@param mask_size? integer
---@return boolean[]? affinity
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean[], nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_getaffinity(thread, mask_size) end

---Tells for each processor whether the thread may run on it.
---@param mask_size? integer
---@return boolean[]? affinity
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean[], nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:getaffinity(mask_size) end

---Returns the processor that runs the calling thread.
---@return integer? cpu
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_getcpu() end

---Returns the processor that runs the calling thread.
---@return integer? cpu
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:getcpu() end

---Sets the priority to one of the `THREAD_PRIORITY_` constants.
---@param thread uv.luv_thread_t
---@param priority number
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_setpriority(thread, priority) end

---Sets the priority to one of the `THREAD_PRIORITY_` constants.
---@param priority number
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:setpriority(priority) end

---Returns the thread's priority.
---@param thread uv.luv_thread_t
---@return integer? priority
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_getpriority(thread) end

---Returns the thread's priority.
---@return integer? priority
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:getpriority() end

---Waits until the thread ends.
---@param thread uv.luv_thread_t
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_join(thread) end

---Waits until the thread ends.
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:join() end

---Lets the thread clean up after itself, with no join.
---@param thread uv.luv_thread_t
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_detach(thread) end

---Lets the thread clean up after itself, with no join.
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function luv_thread_t:detach() end

---Names the calling thread.
---@param name string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_setname(name) end

---Returns a thread's name.
---@param thread uv.luv_thread_t
---@return string? name
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.thread_getname(thread) end

---Blocks the calling thread.
---@param milliseconds number
function uv.sleep(milliseconds) end
