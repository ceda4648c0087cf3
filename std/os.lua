---@meta os

---Time, files, processes and the environment.
---@class oslib
os = {}

---A moment split into calendar fields, as `os.date("*t")` gives it.
---@class osdate
---@field year integer In full, such as 1993.
---@field month integer From 1 to 12.
---@field day integer From 1 to 31.
---@field hour integer From 0 to 23.
---@field min integer From 0 to 59.
---@field sec integer From 0 to 61.
---@field wday integer The day of the week; Sunday is 1.
---@field yday integer The day of the year; 1 January is 1.
---@field isdst boolean Whether daylight saving time applies.

---@alias std.osdate osdate

---A date for `os.time`. A field outside its usual range carries over into the next larger one.
---@class osdateparam
---@field year number|string
---@field month number|string
---@field day number|string
---@field hour? number|string 12 by default.
---@field min? number|string 0 by default.
---@field sec? number|string 0 by default.
---@field wday? number|string Ignored.
---@field yday? number|string Ignored.
---@field isdst? boolean Whether daylight saving time applies; the system decides by default.

---@alias std.osdateparam osdateparam

---@alias exitcode
---| "exit" # The command ended by itself; the number is its status.
---| "signal" # The command was killed; the number is the signal.

---The processor time that the program has used, in seconds.
---@return number
---@nodiscard
function os.clock() end

---Formats a time with the directives of C's `strftime`, or for `"*t"` splits it into a table. A leading `!` selects
---UTC.
---@param format? string `"%c"` by default.
---@param time? number Now by default.
---@return string
---@overload fun(format: "*t"|"!*t", time?: number): osdate
---@nodiscard
function os.date(format, time) end

---The seconds between two times.
---@version >5.3
---@param later number
---@param earlier number
---@return number
---@nodiscard
function os.difftime(later, earlier) end

---The seconds between two times.
---@version <5.2, JIT
---@param later number
---@param earlier? number
---@return number
---@nodiscard
function os.difftime(later, earlier) end

---Runs a shell command and tells how it ended. Without a command, tells whether there is a shell.
---@version >5.2
---@param command? string|number
---@return boolean? ok
---@return exitcode reason
---@return integer code
function os.execute(command) end

---Runs a shell command. Returns its status as a number, or in a build with Lua 5.2 compatibility true or nil, the
---reason and the code.
---@version JIT
---@param command? string|number
---@return any status
---@return exitcode? reason
---@return integer? code
function os.execute(command) end

---Runs a shell command and returns its status. Without a command, gives non-zero if there is a shell.
---@version 5.1
---@param command? string|number
---@return integer status
function os.execute(command) end

---Ends the program.
---@version >5.2, JIT
---@param code? boolean|integer True, the default, means success.
---@param close? boolean Closes the Lua state first, which runs finalizers.
---@return never
function os.exit(code, close) end

---Ends the program.
---@version 5.1
---@param code? integer Success by default.
---@return never
function os.exit(code) end

---The value of an environment variable, or nil if it is not set.
---@param name string|number
---@return string?
---@nodiscard
function os.getenv(name) end

---Deletes a file, or on POSIX systems an empty directory.
---@param filename string|number
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function os.remove(filename) end

---Renames a file or directory.
---@param from string|number
---@param to string|number
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function os.rename(from, to) end

---Sets the locale and returns its name, or nil if it is not available.
---@param locale? string `""` for the system's own; nil only asks.
---@param category? "all"|"collate"|"ctype"|"monetary"|"numeric"|"time"
---@return string?
function os.setlocale(locale, category) end

---The current time, or that of a local date, usually in seconds since 1970. From Lua 5.3 it also normalises the
---fields of `date`.
---@param date? osdateparam|osdate
---@return integer
function os.time(date) end

---A name for a temporary file. On POSIX systems the file is created, and removing it is up to the caller.
---@return string
function os.tmpname() end

return os
