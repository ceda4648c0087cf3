---@meta _

-- This process and its machine: the environment, clocks, memory and text conversion.

---@class (partial) uv
local uv = {}

---The system, as `uname` reports it.
---@class uv.os_uname.info
---@field sysname string Such as `"Linux"`, `"Darwin"` or `"Windows_NT"`.
---@field release string
---@field version string
---@field machine string

---An account. Windows gives no ids and no shell.
---@class uv.os_get_passwd.passwd
---@field username string
---@field homedir string
---@field shell string
---@field uid integer
---@field gid integer

---A processor.
---@class uv.cpu_info.cpu
---@field model string
---@field speed number In megahertz.
---@field times { user: number, nice: number, sys: number, idle: number, irq: number }

---Resources used, under the names of `getrusage(2)`.
---@class uv.getrusage.result
---@field utime { sec: integer, usec: integer }
---@field stime { sec: integer, usec: integer }
---@field maxrss integer
---@field ixrss integer
---@field idrss integer
---@field isrss integer
---@field minflt integer
---@field majflt integer
---@field nswap integer
---@field inblock integer
---@field oublock integer
---@field msgsnd integer
---@field msgrcv integer
---@field nsignals integer
---@field nvcsw integer
---@field nivcsw integer

---Returns the path of the running program.
---@return string
function uv.exepath() end

---Returns the working directory.
---@return string
function uv.cwd() end

---Changes the working directory.
---@param path string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.chdir(path) end

---Returns the name under which this process is listed.
---@return string
function uv.get_process_title() end

---Sets the name under which this process is listed.
---@param title string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.set_process_title(title) end

---Returns the size of the machine's memory.
---@return integer bytes
function uv.get_total_memory() end

---Returns how much of the machine's memory is unused.
---@return integer bytes
function uv.get_free_memory() end

---Returns this process's memory limit, or 0 if none is known.
---@return integer bytes
function uv.get_constrained_memory() end

---Returns how much more memory this process can have.
---@return integer bytes
function uv.get_available_memory() end

---Returns how much physical memory this process holds.
---@return integer bytes
function uv.resident_set_memory() end

---Returns what this process has used.
---@return uv.getrusage.result
function uv.getrusage() end

---Returns what the calling thread has used.
---@return uv.getrusage.result? usage
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.getrusage.result, nil, nil
---@return_overload nil, string, uv.error_name
function uv.getrusage_thread() end

---Returns how many threads can usefully run at once.
---@return integer
function uv.available_parallelism() end

---Describes each processor.
---@return uv.cpu_info.cpu[]
function uv.cpu_info() end

---Returns the length of an affinity list.
---@return integer? size
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.cpumask_size() end

---The old name of `os_getpid`.
---@return integer
function uv.getpid() end

---Returns the user's id. Absent on Windows.
---@return integer
function uv.getuid() end

---Returns the group's id. Absent on Windows.
---@return integer
function uv.getgid() end

---Becomes another user. Absent on Windows.
---@param id integer
function uv.setuid(id) end

---Changes to another group. Absent on Windows.
---@param id integer
function uv.setgid(id) end

---Reads a fine clock that suits measuring intervals.
---@return integer nanoseconds
function uv.hrtime() end

---Reads one of the system's clocks.
---@param clock "monotonic"|"realtime"|string
---@return uv.fs_stat.result.time
function uv.clock_gettime(clock) end

---Returns how long the machine has been up.
---@return number seconds
function uv.uptime() end

---Returns the time since 1970.
---@return integer seconds
---@return integer microseconds
function uv.gettimeofday() end

---Returns the load over the last 1, 5 and 15 minutes.
---@return number one
---@return number five
---@return number fifteen
function uv.loadavg() end

---Lists every handle on standard error, for debugging.
function uv.print_all_handles() end

---Lists the active handles on standard error, for debugging.
function uv.print_active_handles() end

---Names the operating system and the hardware.
---@return uv.os_uname.info
function uv.os_uname() end

---Returns the machine's name.
---@return string
function uv.os_gethostname() end

---Returns an environment variable, if it is set.
---@param name string
---@param size? integer
---@return string? value
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.os_getenv(name, size) end

---Sets an environment variable.
---@param name string
---@param value string
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.os_setenv(name, value) end

---Removes an environment variable.
---@param name string
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.os_unsetenv(name) end

---Returns all environment variables.
---@return table<string, string>
function uv.os_environ() end

---Returns the user's home folder.
---@return string
function uv.os_homedir() end

---Returns the folder for temporary files.
---@return string
function uv.os_tmpdir() end

---Describes the user's account.
---@return uv.os_get_passwd.passwd
function uv.os_get_passwd() end

---Returns this process's id.
---@return integer
function uv.os_getpid() end

---Returns the parent process's id.
---@return integer
function uv.os_getppid() end

---Returns a process's priority, from -20 (the highest) to 19.
---@param pid integer
---@return integer? priority
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.os_getpriority(pid) end

---Sets a process's priority.
---@param pid integer
---@param priority integer
---@return boolean? success
---@return string? err
---@return uv.error_name? err_name
---@return_overload boolean, nil, nil
---@return_overload nil, string, uv.error_name
function uv.os_setpriority(pid, priority) end

---Returns random bytes that are fit for secrets.
---@param length integer
---@param flags? integer|table
---@return string bytes
---@overload fun(length: integer, flags: integer|table|nil, callback: fun(err: string?, bytes: string)): integer
function uv.random(length, flags) end

---Explains an error number of the system.
---@param code integer
---@return string message
---@return uv.error_name name
function uv.translate_sys_error(code) end

---Returns the length that UTF-16 text would have as WTF-8.
---@param utf16 string
---@return integer bytes
function uv.utf16_length_as_wtf8(utf16) end

---Converts UTF-16 to WTF-8.
---@param utf16 string
---@return string
function uv.utf16_to_wtf8(utf16) end

---Returns the length that WTF-8 text would have as UTF-16.
---@param wtf8 string
---@return integer units
function uv.wtf8_length_as_utf16(wtf8) end

---Converts WTF-8 to UTF-16.
---@param wtf8 string
---@return string
function uv.wtf8_to_utf16(wtf8) end
