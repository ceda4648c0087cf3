---@meta _

-- Files and folders. With a callback an operation runs in the background; without one it blocks.

---@class (partial) uv
local uv = {}

---One of `file`, `directory`, `link`, `fifo`, `socket`, `char`, `block` and `unknown`.
---@alias uv.aliases.fs_types string

---A mode as for `io.open`, where `x` refuses an existing file; or a sum of `O_` constants.
---@alias uv.fs_open.flags
---| "r"
---| "r+"
---| "w"
---| "w+"
---| "wx"
---| "wx+"
---| "a"
---| "a+"
---| "ax"
---| "ax+"
---| string
---| integer

---A moment, in seconds and nanoseconds.
---@class uv.fs_stat.result.time
---@field sec integer
---@field nsec integer

---What the system knows about a file.
---@class uv.fs_stat.result
---@field type uv.aliases.fs_types
---@field size integer In bytes.
---@field mode integer The bits of its kind and permissions.
---@field atime uv.fs_stat.result.time When it was last read.
---@field mtime uv.fs_stat.result.time When its contents last changed.
---@field ctime uv.fs_stat.result.time When its attributes last changed.
---@field birthtime uv.fs_stat.result.time When it was made.
---@field dev integer
---@field ino integer
---@field nlink integer
---@field uid integer
---@field gid integer
---@field rdev integer
---@field blksize integer
---@field blocks integer
---@field flags integer
---@field gen integer

---@alias uv.aliases.fs_stat_table uv.fs_stat.result

---The size of a file system, in blocks of `bsize` bytes and in files.
---@class uv.fs_statfs.result
---@field type integer
---@field bsize integer
---@field blocks integer
---@field bfree integer
---@field bavail integer
---@field files integer
---@field ffree integer

---An entry of a folder.
---@class uv.fs_readdir.entry
---@field name string
---@field type uv.aliases.fs_types

---@alias uv.aliases.fs_readdir_entries uv.fs_readdir.entry

---The kind of link, on Windows.
---@class uv.fs_symlink.flags
---@field dir? boolean
---@field junction? boolean

---How to copy.
---@class uv.fs_copyfile.flags
---@field excl? boolean Fails if the target exists.
---@field ficlone? boolean Shares the blocks if it can.
---@field ficlone_force? boolean Shares the blocks, or fails.

---How to watch.
---@class uv.fs_event_start.flags
---@field watch_entry? boolean
---@field stat? boolean
---@field recursive? boolean

---What happened to a watched file.
---@class uv.fs_event_start.callback.events
---@field change? boolean
---@field rename? boolean

---@alias uv.fs_event_start.callback fun(err: string?, filename: string, events: uv.fs_event_start.callback.events)

---@alias uv.fs_poll_start.callback fun(err: string?, previous: uv.fs_stat.result, current: uv.fs_stat.result)

---A file operation in progress, or the listing that `fs_scandir` made.
---@class uv.uv_fs_t: uv.uv_req_t

---@alias uv_fs_t uv.uv_fs_t

---Opens a file. A new one gets the permissions `mode`.
---@param path string
---@param flags uv.fs_open.flags
---@param mode integer
---@return integer? fd
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, flags: uv.fs_open.flags, mode: integer, callback: fun(err: string?, fd: integer)): uv.uv_fs_t
function uv.fs_open(path, flags, mode) end

---Closes a file.
---@param fd integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_close(fd) end

---Reads up to `size` bytes; the result is empty at the end of the file.
---@param fd integer
---@param size number
---@param offset? number
---@return string? data
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, size: number, offset: number?, callback: fun(err: string?, data: string)): uv.uv_fs_t
---@overload fun(fd: integer, size: number, callback: fun(err: string?, data: string)): uv.uv_fs_t
function uv.fs_read(fd, size, offset) end

---Writes at `offset`, or else at the current position.
---@param fd integer
---@param data uv.buffer
---@param offset? number
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, data: uv.buffer, offset: number?, callback: fun(err: string?, bytes: integer)): uv.uv_fs_t
---@overload fun(fd: integer, data: uv.buffer, callback: fun(err: string?, bytes: integer)): uv.uv_fs_t
function uv.fs_write(fd, data, offset) end

---Deletes a file.
---@param path string
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_unlink(path) end

---Makes a folder, whose parent must exist.
---@param path string
---@param mode integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, mode: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_mkdir(path, mode) end

---Makes a folder with a unique name in place of the final `XXXXXX`.
---@param template string
---@return string? path
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(template: string, callback: fun(err: string?, path: string)): uv.uv_fs_t
function uv.fs_mkdtemp(template) end

---Opens a new file with a unique name in place of the final `XXXXXX`.
---@param template string
---@return integer? fd
---@return string path_or_err
---@return uv.error_name? err_name
---@return_overload integer, string, nil
---@return_overload nil, string, uv.error_name
---@overload fun(template: string, callback: fun(err: string?, fd: integer, path: string)): uv.uv_fs_t
function uv.fs_mkstemp(template) end

---Deletes an empty folder.
---@param path string
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_rmdir(path) end

---Lists a folder, for `fs_scandir_next`.
---@param path string
---@return uv.uv_fs_t? listing
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_fs_t, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, listing: uv.uv_fs_t)): uv.uv_fs_t
function uv.fs_scandir(path) end

---Returns the next entry, or nil after the last. Some file systems give no type.
---@param listing uv.uv_fs_t
---@return string? name
---@return uv.aliases.fs_types type
function uv.fs_scandir_next(listing) end

---Describes a file, following links.
---@param path string
---@return uv.fs_stat.result? stat
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.fs_stat.result, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, stat: uv.fs_stat.result)): uv.uv_fs_t
function uv.fs_stat(path) end

---Describes an open file.
---@param fd integer
---@return uv.fs_stat.result stat
---@return string? err
---@return uv.error_name? err_name
---@overload fun(fd: integer, callback: fun(err: string?, stat: uv.fs_stat.result)): uv.uv_fs_t
function uv.fs_fstat(fd) end

---Describes a file, or the link itself.
---@param path string
---@return uv.fs_stat.result? stat
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.fs_stat.result, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, stat: uv.fs_stat.result)): uv.uv_fs_t
function uv.fs_lstat(path) end

---Describes the file system that holds a path.
---@param path string
---@return uv.fs_statfs.result? stat
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.fs_statfs.result, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, stat: uv.fs_statfs.result)): uv.uv_fs_t
function uv.fs_statfs(path) end

---Moves a file or a folder.
---@param path string
---@param new_path string
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, new_path: string, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_rename(path, new_path) end

---Flushes a file's contents and attributes to the disk.
---@param fd integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_fsync(fd) end

---Flushes a file's contents to the disk.
---@param fd integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_fdatasync(fd) end

---Cuts or pads a file to a length.
---@param fd integer
---@param size number
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, size: number, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_ftruncate(fd, size) end

---Copies bytes from one descriptor to another.
---@param out_fd integer
---@param in_fd integer
---@param in_offset number
---@param size number
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(out_fd: integer, in_fd: integer, in_offset: number, size: number, callback: fun(err: string?, bytes: integer)): uv.uv_fs_t
function uv.fs_sendfile(out_fd, in_fd, in_offset, size) end

---Tells whether this process may `R`ead, `W`rite or e`X`ecute a file.
---@param path string
---@param mode string|integer
---@return boolean? permitted
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, mode: string|integer, callback: fun(err: string?, permitted: boolean)): uv.uv_fs_t
function uv.fs_access(path, mode) end

---Sets a file's permissions.
---@param path string
---@param mode integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, mode: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_chmod(path, mode) end

---Sets an open file's permissions.
---@param fd integer
---@param mode integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, mode: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_fchmod(fd, mode) end

---Sets when a file was last read and changed, in seconds.
---@param path string
---@param atime number|string|nil
---@param mtime number|string|nil
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, atime: number|string|nil, mtime: number|string|nil, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_utime(path, atime, mtime) end

---Sets when an open file was last read and changed.
---@param fd integer
---@param atime number|string|nil
---@param mtime number|string|nil
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, atime: number|string|nil, mtime: number|string|nil, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_futime(fd, atime, mtime) end

---Sets the times of a link itself.
---@param path string
---@param atime number|string|nil
---@param mtime number|string|nil
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, atime: number|string|nil, mtime: number|string|nil, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_lutime(path, atime, mtime) end

---Makes a hard link at `new_path`.
---@param path string
---@param new_path string
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, new_path: string, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_link(path, new_path) end

---Makes a symbolic link at `new_path` that leads to `path`.
---@param path string
---@param new_path string
---@param flags? uv.fs_symlink.flags|integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, new_path: string, flags: uv.fs_symlink.flags|integer|nil, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
---@overload fun(path: string, new_path: string, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_symlink(path, new_path, flags) end

---Returns what a symbolic link holds.
---@param path string
---@return string? target
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, target: string)): uv.uv_fs_t
function uv.fs_readlink(path) end

---Returns the absolute path of an existing file, with links resolved.
---@param path string
---@return string? path
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, path: string)): uv.uv_fs_t
function uv.fs_realpath(path) end

---Sets a file's owner and group.
---@param path string
---@param uid integer
---@param gid integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, uid: integer, gid: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_chown(path, uid, gid) end

---Sets an open file's owner and group.
---@param fd integer
---@param uid integer
---@param gid integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(fd: integer, uid: integer, gid: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_fchown(fd, uid, gid) end

---Sets the owner and group of a link itself.
---@param path string
---@param uid integer
---@param gid integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, uid: integer, gid: integer, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_lchown(path, uid, gid) end

---Copies a file.
---@param path string
---@param new_path string
---@param flags? uv.fs_copyfile.flags|integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, new_path: string, flags: uv.fs_copyfile.flags|integer|nil, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
---@overload fun(path: string, new_path: string, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_copyfile(path, new_path, flags) end

---An open folder.
---@class uv.luv_dir_t: userdata
local luv_dir_t = {}

---@alias luv_dir_t uv.luv_dir_t

---Opens a folder, to be read `entries` at a time.
---@param path string
---@param callback? nil
---@param entries? integer
---@return uv.luv_dir_t? dir
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.luv_dir_t, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(path: string, callback: fun(err: string?, dir: uv.luv_dir_t), entries?: integer): uv.uv_fs_t
function uv.fs_opendir(path, callback, entries) end

---Returns the next entries, or nil after the last.
---@param dir uv.luv_dir_t
---@return uv.fs_readdir.entry[]? entries
---@return string? err
---@return uv.error_name? err_name
---@overload fun(dir: uv.luv_dir_t, callback: fun(err: string?, entries: uv.fs_readdir.entry[]?)): uv.uv_fs_t
function uv.fs_readdir(dir) end

---Returns the next entries, or nil after the last.
---@return uv.fs_readdir.entry[]? entries
---@return string? err
---@return uv.error_name? err_name
---@overload fun(self: uv.luv_dir_t, callback: fun(err: string?, entries: uv.fs_readdir.entry[]?)): uv.uv_fs_t
function luv_dir_t:readdir() end

---Closes the folder.
---@param dir uv.luv_dir_t
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(dir: uv.luv_dir_t, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function uv.fs_closedir(dir) end

---Closes the folder.
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(self: uv.luv_dir_t, callback: fun(err: string?, success: boolean)): uv.uv_fs_t
function luv_dir_t:closedir() end

---Hears from the system when a path changes.
---@class uv.uv_fs_event_t: uv.uv_handle_t
local uv_fs_event_t = {}

---@alias uv_fs_event_t uv.uv_fs_event_t

---Makes a watcher that the system notifies.
---@return uv.uv_fs_event_t
function uv.new_fs_event() end

---Starts watching a file or a folder.
---@param watcher uv.uv_fs_event_t
---@param path string
---@param flags uv.fs_event_start.flags
---@param callback uv.fs_event_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fs_event_start(watcher, path, flags, callback) end

---Starts watching a file or a folder.
---@param path string
---@param flags uv.fs_event_start.flags
---@param callback uv.fs_event_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_fs_event_t:start(path, flags, callback) end

---Stops watching.
---@param watcher uv.uv_fs_event_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fs_event_stop(watcher) end

---Stops watching.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_fs_event_t:stop() end

---Returns the watched path.
---@param watcher uv.uv_fs_event_t
---@return string? path
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fs_event_getpath(watcher) end

---Returns the watched path.
---@return string? path
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv_fs_event_t:getpath() end

---Notices changes to a path by looking at intervals.
---@class uv.uv_fs_poll_t: uv.uv_handle_t
local uv_fs_poll_t = {}

---@alias uv_fs_poll_t uv.uv_fs_poll_t

---Makes a watcher that polls.
---@return uv.uv_fs_poll_t
function uv.new_fs_poll() end

---Starts looking every `interval` milliseconds.
---@param watcher uv.uv_fs_poll_t
---@param path string
---@param interval number
---@param callback uv.fs_poll_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fs_poll_start(watcher, path, interval, callback) end

---Starts looking every `interval` milliseconds.
---@param path string
---@param interval number
---@param callback uv.fs_poll_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_fs_poll_t:start(path, interval, callback) end

---Stops watching.
---@param watcher uv.uv_fs_poll_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fs_poll_stop(watcher) end

---Stops watching.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_fs_poll_t:stop() end

---Returns the watched path.
---@param watcher uv.uv_fs_poll_t
---@return string? path
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.fs_poll_getpath(watcher) end

---Returns the watched path.
---@return string? path
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv_fs_poll_t:getpath() end
