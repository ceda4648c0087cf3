---@meta _

-- Streams of bytes: their common methods, pipes and terminals.

---@class (partial) uv
local uv = {}

---@alias uv.read_start.callback fun(err: string?, data: string?)

---A shutdown in progress.
---@class uv.uv_shutdown_t: uv.uv_req_t

---@alias uv_shutdown_t uv.uv_shutdown_t

---A write in progress.
---@class uv.uv_write_t: uv.uv_req_t

---@alias uv_write_t uv.uv_write_t

---A connection being made.
---@class uv.uv_connect_t: uv.uv_req_t

---@alias uv_connect_t uv.uv_connect_t

---A two-way channel: a pipe, a TCP socket or a terminal.
---@class uv.uv_stream_t: uv.uv_handle_t
local uv_stream_t = {}

---@alias uv_stream_t uv.uv_stream_t

---Ends the writing side once the queued writes are done.
---@param stream uv.uv_stream_t
---@param callback? uv.callback
---@return uv.uv_shutdown_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_shutdown_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.shutdown(stream, callback) end

---Ends the writing side once the queued writes are done.
---@param callback? uv.callback
---@return uv.uv_shutdown_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_shutdown_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:shutdown(callback) end

---Calls back for each incoming connection.
---@param stream uv.uv_stream_t
---@param backlog integer
---@param callback uv.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.listen(stream, backlog, callback) end

---Calls back for each incoming connection.
---@param backlog integer
---@param callback uv.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:listen(backlog, callback) end

---Attaches a waiting connection to `client`.
---@param stream uv.uv_stream_t
---@param client uv.uv_stream_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.accept(stream, client) end

---Attaches a waiting connection to `client`.
---@param client uv.uv_stream_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:accept(client) end

---Calls back with each chunk that arrives, and with nil at the end.
---@param stream uv.uv_stream_t
---@param callback uv.read_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.read_start(stream, callback) end

---Calls back with each chunk that arrives, and with nil at the end.
---@param callback uv.read_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:read_start(callback) end

---Stops reading.
---@param stream uv.uv_stream_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.read_stop(stream) end

---Stops reading.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:read_stop() end

---Queues data to be written.
---@param stream uv.uv_stream_t
---@param data uv.buffer
---@param callback? uv.callback
---@return uv.uv_write_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_write_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.write(stream, data, callback) end

---Queues data to be written.
---@param data uv.buffer
---@param callback? uv.callback
---@return uv.uv_write_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_write_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:write(data, callback) end

---Queues data and a handle on an IPC pipe.
---@param stream uv.uv_stream_t
---@param data uv.buffer
---@param send_handle uv.uv_stream_t
---@param callback? uv.callback
---@return uv.uv_write_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_write_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.write2(stream, data, send_handle, callback) end

---Queues data and a handle on an IPC pipe.
---@param data uv.buffer
---@param send_handle uv.uv_stream_t
---@param callback? uv.callback
---@return uv.uv_write_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_write_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:write2(data, send_handle, callback) end

---Writes what can be written at once.
---@param stream uv.uv_stream_t
---@param data uv.buffer
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.try_write(stream, data) end

---Writes what can be written at once.
---@param data uv.buffer
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:try_write(data) end

---Writes data and a handle at once, if it can.
---@param stream uv.uv_stream_t
---@param data uv.buffer
---@param send_handle uv.uv_stream_t
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.try_write2(stream, data, send_handle) end

---Writes data and a handle at once, if it can.
---@param data uv.buffer
---@param send_handle uv.uv_stream_t
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:try_write2(data, send_handle) end

---Tells whether the stream can be read.
---@param stream uv.uv_stream_t
---@return boolean
function uv.is_readable(stream) end

---Tells whether the stream can be read.
---@return boolean
function uv_stream_t:is_readable() end

---Tells whether the stream can be written.
---@param stream uv.uv_stream_t
---@return boolean
function uv.is_writable(stream) end

---Tells whether the stream can be written.
---@return boolean
function uv_stream_t:is_writable() end

---Chooses whether writes finish before they return.
---@param stream uv.uv_stream_t
---@param blocking boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.stream_set_blocking(stream, blocking) end

---Chooses whether writes finish before they return.
---@param blocking boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_stream_t:set_blocking(blocking) end

---Returns how much waits to be written.
---@param stream uv.uv_stream_t
---@return integer bytes
function uv.stream_get_write_queue_size(stream) end

---Returns how much waits to be written.
---@return integer bytes
function uv_stream_t:get_write_queue_size() end

---A pipe, a Unix socket or a named pipe of Windows.
---@class uv.uv_pipe_t: uv.uv_stream_t
local uv_pipe_t = {}

---@alias uv_pipe_t uv.uv_pipe_t

---Makes a pipe handle. With `ipc` it can carry other handles.
---@param ipc? boolean
---@return uv.uv_pipe_t
function uv.new_pipe(ipc) end

---Makes two connected descriptors.
---@param read_flags? { nonblock?: boolean }
---@param write_flags? { nonblock?: boolean }
---@return { read: integer, write: integer }
function uv.pipe(read_flags, write_flags) end

---Attaches the handle to an open descriptor.
---@param pipe uv.uv_pipe_t
---@param fd integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_open(pipe, fd) end

---Attaches the handle to an open descriptor.
---@param fd integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:open(fd) end

---Gives the pipe a path to listen on.
---@param pipe uv.uv_pipe_t
---@param name string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_bind(pipe, name) end

---Gives the pipe a path to listen on.
---@param name string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:bind(name) end

---Like `bind`, and can refuse a path that is too long.
---@param pipe uv.uv_pipe_t
---@param name string
---@param flags? integer|{ no_truncate?: boolean }
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_bind2(pipe, name, flags) end

---Like `bind`, and can refuse a path that is too long.
---@param name string
---@param flags? integer|{ no_truncate?: boolean }
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:bind2(name, flags) end

---Connects to the pipe at a path.
---@param pipe uv.uv_pipe_t
---@param name string
---@param callback? uv.callback
---@return uv.uv_connect_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_connect_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_connect(pipe, name, callback) end

---Connects to the pipe at a path.
---@param name string
---@param callback? uv.callback
---@return uv.uv_connect_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_connect_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:connect(name, callback) end

---Like `connect`, and can refuse a path that is too long.
---@param pipe uv.uv_pipe_t
---@param name string
---@param flags? integer|{ no_truncate?: boolean }
---@param callback? uv.callback
---@return uv.uv_connect_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_connect_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_connect2(pipe, name, flags, callback) end

---Like `connect`, and can refuse a path that is too long.
---@param name string
---@param flags? integer|{ no_truncate?: boolean }
---@param callback? uv.callback
---@return uv.uv_connect_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_connect_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:connect2(name, flags, callback) end

---Returns the path of this end.
---@param pipe uv.uv_pipe_t
---@return string? name
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_getsockname(pipe) end

---Returns the path of this end.
---@return string? name
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:getsockname() end

---Returns the path of the other end.
---@param pipe uv.uv_pipe_t
---@return string? name
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_getpeername(pipe) end

---Returns the path of the other end.
---@return string? name
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:getpeername() end

---Sets how many instances wait for clients, on Windows.
---@param pipe uv.uv_pipe_t
---@param count integer
function uv.pipe_pending_instances(pipe, count) end

---Sets how many instances wait for clients, on Windows.
---@param count integer
function uv_pipe_t:pending_instances(count) end

---Returns how many received handles wait to be accepted.
---@param pipe uv.uv_pipe_t
---@return integer
function uv.pipe_pending_count(pipe) end

---Returns how many received handles wait to be accepted.
---@return integer
function uv_pipe_t:pending_count() end

---Returns the kind of the next received handle.
---@param pipe uv.uv_pipe_t
---@return string
function uv.pipe_pending_type(pipe) end

---Returns the kind of the next received handle.
---@return string
function uv_pipe_t:pending_type() end

---Opens the pipe to other users for `"r"`, `"w"` or `"rw"`.
---@param pipe uv.uv_pipe_t
---@param flags string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.pipe_chmod(pipe, flags) end

---Opens the pipe to other users for `"r"`, `"w"` or `"rw"`.
---@param flags string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_pipe_t:chmod(flags) end

---A terminal.
---@class uv.uv_tty_t: uv.uv_stream_t
local uv_tty_t = {}

---@alias uv_tty_t uv.uv_tty_t

---Makes a handle for the terminal behind a descriptor.
---@param fd integer
---@param readable boolean
---@return uv.uv_tty_t? tty
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_tty_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.new_tty(fd, readable) end

---Switches to one of the `TTY_MODE_` constants.
---@param tty uv.uv_tty_t
---@param mode string|integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tty_set_mode(tty, mode) end

---Switches to one of the `TTY_MODE_` constants.
---@param mode string|integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tty_t:set_mode(mode) end

---Returns the terminal's size in cells.
---@param tty uv.uv_tty_t
---@return integer width
---@return integer height
function uv.tty_get_winsize(tty) end

---Returns the terminal's size in cells.
---@return integer width
---@return integer height
function uv_tty_t:get_winsize() end

---Restores the terminal's first mode.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tty_reset_mode() end

---Says whether the Windows console handles escape sequences itself.
---@param state "supported"|"unsupported"|string
function uv.tty_set_vterm_state(state) end

---Tells whether the Windows console handles escape sequences itself.
---@return string? state
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tty_get_vterm_state() end

---Tells what a descriptor is, such as `"tty"`, `"pipe"` or `"file"`.
---@param fd integer
---@return string
function uv.guess_handle(fd) end
