---@meta lfs

-- Loading the module also sets the global, and many scripts rely on that.

---LuaFileSystem: folders, links, locks and the attributes of files.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html)
---@class lfs
---@field _VERSION string
---@field _DESCRIPTION string
---@field _COPYRIGHT string
lfs = {}

---What kind of thing a path names.
---@alias lfs.mode "file"|"directory"|"link"|"socket"|"named pipe"|"char device"|"block device"|"other"

---@alias lfs.numeric_attribute
---| "dev"
---| "ino"
---| "nlink"
---| "uid"
---| "gid"
---| "rdev"
---| "access"
---| "modification"
---| "change"
---| "size"
---| "blocks"
---| "blksize"

---What the system knows of a file. Times are in seconds since the epoch.
---@class lfs.attributes
---@field mode lfs.mode
---@field size integer In bytes.
---@field permissions string Such as `rw-r--r--`.
---@field access integer When it was last read.
---@field modification integer When its content last changed.
---@field change integer When its attributes last changed.
---@field dev integer The device that holds it.
---@field ino integer Its inode.
---@field nlink integer How many hard links it has.
---@field uid integer Its owner.
---@field gid integer Its group.
---@field rdev integer The device that a special file stands for.
---@field blocks integer How many blocks it takes, on Unix.
---@field blksize integer The best size for reads and writes, on Unix.

---What the system knows of a path, without following a link.
---@class lfs.link_attributes: lfs.attributes
---@field target? string Where a link leads.

---All attributes of a file, or the one that is named. Links are followed.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#attributes)
---@param path string
---@param into? table
---@return lfs.attributes? attributes
---@return string? err
---@return integer? code
---@return_overload lfs.attributes, nil, nil
---@return_overload nil, string, integer
---@overload fun(path: string, name: "mode"): lfs.mode?, string?, integer?
---@overload fun(path: string, name: "permissions"): string?, string?, integer?
---@overload fun(path: string, name: lfs.numeric_attribute): integer?, string?, integer?
function lfs.attributes(path, into) end

---As `lfs.attributes`, but of a link itself.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#symlinkattributes)
---@param path string
---@param into? table
---@return lfs.link_attributes? attributes
---@return string? err
---@return integer? code
---@return_overload lfs.link_attributes, nil, nil
---@return_overload nil, string, integer
---@overload fun(path: string, name: "mode"): lfs.mode?, string?, integer?
---@overload fun(path: string, name: "permissions"|"target"): string?, string?, integer?
---@overload fun(path: string, name: lfs.numeric_attribute): integer?, string?, integer?
function lfs.symlinkattributes(path, into) end

---Changes the working folder.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#chdir)
---@param path string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function lfs.chdir(path) end

---The working folder.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#currentdir)
---@return string path
---@return string? err
function lfs.currentdir() end

---Iterates over the names in a folder, `.` and `..` among them. It raises an error if there is no such folder.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#dir)
---@param path string
---@return (fun(directory?: lfs.directory, previous?: string): string) iterator
---@return lfs.directory directory
function lfs.dir(path) end

---Makes one folder.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#mkdir)
---@param path string
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function lfs.mkdir(path) end

---Removes an empty folder.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#rmdir)
---@param path string
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function lfs.rmdir(path) end

---Makes `new` a hard or symbolic link to `old`.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#link)
---@param old string
---@param new string
---@param symbolic? boolean
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function lfs.link(old, new, symbolic) end

---Sets the times of a file that exists, to now by default.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#touch)
---@param path string
---@param access_time? number
---@param modification_time? number
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function lfs.touch(path, access_time, modification_time) end

---Locks an open file or a part of it, shared with `r` and exclusively with `w`.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#lock)
---@param file file*
---@param mode "r"|"w"|"u"
---@param start? integer
---@param length? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function lfs.lock(file, mode, start, length) end

---Releases a lock on an open file.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#unlock)
---@param file file*
---@param start? integer
---@param length? integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function lfs.unlock(file, start, length) end

---Claims a folder by making `lockfile.lfs` in it.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#lock_dir)
---@param path string
---@param seconds_stale? number
---@return lfs.lock? lock
---@return string? err
---@return_overload lfs.lock, nil
---@return_overload nil, string
function lfs.lock_dir(path, seconds_stale) end

---Chooses whether line ends are translated, which matters only on Windows.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#setmode)
---@param file file*
---@param mode "binary"|"text"
---@return boolean? ok
---@return string previous_or_err
function lfs.setmode(file, mode) end

---A folder that is being listed.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#dir)
---@class lfs.directory
local directory = {}

---The next name, or nil after the last.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#dir)
---@return string?
function directory:next() end

---Ends the listing early.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#dir)
function directory:close() end

---The claim on a folder.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#lock_dir)
---@class lfs.lock
local lock = {}

---Gives the claim up.
---[Manual](https://lunarmodules.github.io/luafilesystem/manual.html#lock_dir)
function lock:free() end

return lfs
