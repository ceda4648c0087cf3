---@meta love.filesystem

---Reads the game's files and its save folder, and writes to the latter.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@class love.filesystem
love.filesystem = {}

---When written bytes reach the disk.
---[Manual](https://love2d.org/wiki/BufferMode)
---@alias love.BufferMode "none"|"line"|"full"

---Reading, writing, appending, or closed.
---[Manual](https://love2d.org/wiki/FileMode)
---@alias love.FileMode "c"|"r"|"w"|"a"

---What a path leads to.
---[Manual](https://love2d.org/wiki/FileType)
---@alias love.FileType "file"|"directory"|"symlink"|"other"

---A file to load: its path, its object or its contents.
---@alias love.FileSource string|love.File|love.FileData

---What is known about a path.
---@class love.FileInfo
---@field type love.FileType
---@field size integer In bytes.
---@field modtime integer The last change, in seconds since 1970.

---Adds to the end of a file in the save folder.
---[Manual](https://love2d.org/wiki/love.filesystem.append)
---@param name string
---@param data string|number|love.Data
---@param size? integer
---@return boolean success
---@return string? err
function love.filesystem.append(name, data, size) end

---Tells whether symbolic links are followed.
---[Manual](https://love2d.org/wiki/love.filesystem.areSymlinksEnabled)
---@return boolean enable
function love.filesystem.areSymlinksEnabled() end

---Sets whether symbolic links are followed.
---[Manual](https://love2d.org/wiki/love.filesystem.setSymlinksEnabled)
---@param enable boolean
function love.filesystem.setSymlinksEnabled(enable) end

---Makes a folder, and those above it, in the save folder.
---[Manual](https://love2d.org/wiki/love.filesystem.createDirectory)
---@param name string
---@return boolean success
function love.filesystem.createDirectory(name) end

---Tells whether a path leads anywhere.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@deprecated Use `love.filesystem.getInfo`.
---@param path string
---@return boolean exists
function love.filesystem.exists(path) end

---Tells whether a path leads to a folder.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@deprecated Use `love.filesystem.getInfo`.
---@param path string
---@return boolean isDirectory
function love.filesystem.isDirectory(path) end

---Tells whether a path leads to a file.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@deprecated Use `love.filesystem.getInfo`.
---@param path string
---@return boolean isFile
function love.filesystem.isFile(path) end

---Tells whether a path is a symbolic link.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@deprecated Use `love.filesystem.getInfo`.
---@param path string
---@return boolean isSymlink
function love.filesystem.isSymlink(path) end

---Gives when a file last changed.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@deprecated Use `love.filesystem.getInfo`.
---@param path string
---@return integer? modtime
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function love.filesystem.getLastModified(path) end

---Counts the bytes of a file.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@deprecated Use `love.filesystem.getInfo`.
---@param path string
---@return integer? size
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function love.filesystem.getSize(path) end

---Gives the folder where the system keeps programs' data.
---[Manual](https://love2d.org/wiki/love.filesystem.getAppdataDirectory)
---@return string path
function love.filesystem.getAppdataDirectory() end

---Gives the patterns by which `require` finds C libraries.
---[Manual](https://love2d.org/wiki/love.filesystem.getCRequirePath)
---@return string paths
function love.filesystem.getCRequirePath() end

---Sets the patterns by which `require` finds C libraries.
---[Manual](https://love2d.org/wiki/love.filesystem.setCRequirePath)
---@param paths string
function love.filesystem.setCRequirePath(paths) end

---Gives the patterns by which `require` finds Lua files.
---[Manual](https://love2d.org/wiki/love.filesystem.getRequirePath)
---@return string paths
function love.filesystem.getRequirePath() end

---Sets the patterns by which `require` finds Lua files.
---[Manual](https://love2d.org/wiki/love.filesystem.setRequirePath)
---@param paths string
function love.filesystem.setRequirePath(paths) end

---Lists the names in a folder, in no fixed order.
---[Manual](https://love2d.org/wiki/love.filesystem.getDirectoryItems)
---@param dir string
---@return string[] names
function love.filesystem.getDirectoryItems(dir) end

---Gives the path of the running program.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@return string path
function love.filesystem.getExecutablePath() end

---Gives the name of the save folder.
---[Manual](https://love2d.org/wiki/love.filesystem.getIdentity)
---@return string name
function love.filesystem.getIdentity() end

---Chooses the save folder by its name.
---[Manual](https://love2d.org/wiki/love.filesystem.setIdentity)
---@param name string
---@param appendToPath? boolean
function love.filesystem.setIdentity(name, appendToPath) end

---Describes a path; gives nil if nothing, or nothing of that type, is there.
---[Manual](https://love2d.org/wiki/love.filesystem.getInfo)
---@param path string
---@param filtertype? love.FileType
---@param into? table
---@return love.FileInfo? info
---@overload fun(path: string, into: table): love.FileInfo?
function love.filesystem.getInfo(path, filtertype, into) end

---Gives the real folder or archive in which a path was found.
---[Manual](https://love2d.org/wiki/love.filesystem.getRealDirectory)
---@param path string
---@return string? directory
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function love.filesystem.getRealDirectory(path) end

---Gives the full path of the save folder.
---[Manual](https://love2d.org/wiki/love.filesystem.getSaveDirectory)
---@return string dir
function love.filesystem.getSaveDirectory() end

---Gives the full path of the game's folder or archive.
---[Manual](https://love2d.org/wiki/love.filesystem.getSource)
---@return string path
function love.filesystem.getSource() end

---Says where the game is. LÖVE calls it, once.
---[Manual](https://love2d.org/wiki/love.filesystem.setSource)
---@param path string
function love.filesystem.setSource(path) end

---Gives the folder that holds the game.
---[Manual](https://love2d.org/wiki/love.filesystem.getSourceBaseDirectory)
---@return string path
function love.filesystem.getSourceBaseDirectory() end

---Gives the user's home.
---[Manual](https://love2d.org/wiki/love.filesystem.getUserDirectory)
---@return string path
function love.filesystem.getUserDirectory() end

---Gives the process's current folder.
---[Manual](https://love2d.org/wiki/love.filesystem.getWorkingDirectory)
---@return string cwd
function love.filesystem.getWorkingDirectory() end

---Starts the module. LÖVE calls it.
---[Manual](https://love2d.org/wiki/love.filesystem.init)
---@param appname string
function love.filesystem.init(appname) end

---Tells whether the game is joined to the program.
---[Manual](https://love2d.org/wiki/love.filesystem.isFused)
---@return boolean fused
function love.filesystem.isFused() end

---Marks the game as joined to the program. LÖVE calls it, once.
---[Manual](https://love2d.org/wiki/love.filesystem)
---@param fused boolean
function love.filesystem.setFused(fused) end

---Iterates over the lines of a file.
---[Manual](https://love2d.org/wiki/love.filesystem.lines)
---@param name string
---@return (fun(): string) iterator
function love.filesystem.lines(name) end

---Compiles a Lua file without running it. For a missing file, gives nil and the reason.
---[Manual](https://love2d.org/wiki/love.filesystem.load)
---@param name string
---@return function chunk
---@return string? err
function love.filesystem.load(name) end

---Makes the contents of an archive or folder readable under `mountpoint`.
---[Manual](https://love2d.org/wiki/love.filesystem.mount)
---@param archive string|love.FileData|love.DroppedFile
---@param mountpoint string
---@param appendToPath? boolean False by default.
---@return boolean success
---@overload fun(data: love.Data, archivename: string, mountpoint: string, appendToPath?: boolean): boolean
function love.filesystem.mount(archive, mountpoint, appendToPath) end

---Undoes `mount`.
---[Manual](https://love2d.org/wiki/love.filesystem.unmount)
---@param archive string|love.Data
---@return boolean success
function love.filesystem.unmount(archive) end

---Makes a file object, and opens it if a mode is given.
---[Manual](https://love2d.org/wiki/love.filesystem.newFile)
---@param filename string
---@return love.File file
---@overload fun(filename: string, mode: love.FileMode): love.File?, string?
function love.filesystem.newFile(filename) end

---Holds a file's contents in memory.
---[Manual](https://love2d.org/wiki/love.filesystem.newFileData)
---@param contents string|love.Data
---@param name string
---@return love.FileData data
---@overload fun(file: string|love.File): love.FileData, string?
function love.filesystem.newFileData(contents, name) end

---Gives a file's contents and their length. For a missing file, gives nil and the reason.
---[Manual](https://love2d.org/wiki/love.filesystem.read)
---@param name string
---@param size? integer
---@return string contents
---@return integer|string size
---@overload fun(container: "string", name: string, size?: integer): string, integer|string
---@overload fun(container: "data", name: string, size?: integer): love.FileData, integer|string
function love.filesystem.read(name, size) end

---Deletes a file or an empty folder from the save folder.
---[Manual](https://love2d.org/wiki/love.filesystem.remove)
---@param name string
---@return boolean success
function love.filesystem.remove(name) end

---Replaces the contents of a file in the save folder.
---[Manual](https://love2d.org/wiki/love.filesystem.write)
---@param name string
---@param data string|number|love.Data
---@param size? integer
---@return boolean success
---@return string? err
function love.filesystem.write(name, data, size) end

---A file that is read or written in steps.
---[Manual](https://love2d.org/wiki/File)
---@class love.File: love.Object
local File = {}

---Writes what is buffered, and closes it.
---[Manual](https://love2d.org/wiki/File:close)
---@return boolean success
function File:close() end

---Writes what is buffered.
---[Manual](https://love2d.org/wiki/File:flush)
---@return boolean success
---@return string? err
function File:flush() end

---Gives how writes are buffered.
---[Manual](https://love2d.org/wiki/File:getBuffer)
---@return love.BufferMode mode
---@return number size
function File:getBuffer() end

---Chooses how writes are buffered.
---[Manual](https://love2d.org/wiki/File:setBuffer)
---@param mode love.BufferMode
---@param size? integer 0 by default.
---@return boolean success
---@return string? err
function File:setBuffer(mode, size) end

---Gives what follows the last dot of its name.
---[Manual](https://love2d.org/wiki/File)
---@return string extension
function File:getExtension() end

---Gives the path that it was made with.
---[Manual](https://love2d.org/wiki/File:getFilename)
---@return string filename
function File:getFilename() end

---Tells how it is open.
---[Manual](https://love2d.org/wiki/File:getMode)
---@return love.FileMode mode
function File:getMode() end

---Counts its bytes.
---[Manual](https://love2d.org/wiki/File:getSize)
---@return integer size
function File:getSize() end

---Tells whether reading has reached the end.
---[Manual](https://love2d.org/wiki/File:isEOF)
---@return boolean eof
function File:isEOF() end

---Tells whether it is open.
---[Manual](https://love2d.org/wiki/File:isOpen)
---@return boolean open
function File:isOpen() end

---Iterates over its lines.
---[Manual](https://love2d.org/wiki/File:lines)
---@return (fun(): string) iterator
function File:lines() end

---Makes it ready for use in that mode.
---[Manual](https://love2d.org/wiki/File:open)
---@param mode love.FileMode
---@return boolean success
---@return string? err
function File:open(mode) end

---Reads that many bytes, or all that are left.
---[Manual](https://love2d.org/wiki/File:read)
---@param bytes? integer
---@return string contents
---@return integer size
---@overload fun(self: self, container: "string", bytes?: integer): string, integer
---@overload fun(self: self, container: "data", bytes?: integer): love.FileData, integer
function File:read(bytes) end

---Moves to a byte, counted from 0.
---[Manual](https://love2d.org/wiki/File:seek)
---@param pos integer
---@return boolean success
function File:seek(pos) end

---Gives the current byte, counted from 0.
---[Manual](https://love2d.org/wiki/File:tell)
---@return integer pos
function File:tell() end

---Writes at the current position.
---[Manual](https://love2d.org/wiki/File:write)
---@param data string|number|love.Data
---@param size? integer
---@return boolean success
---@return string? err
function File:write(data, size) end

---A file that the user dragged onto the window.
---[Manual](https://love2d.org/wiki/DroppedFile)
---@class love.DroppedFile: love.File
local DroppedFile = {}

---The contents of a file, with its name.
---[Manual](https://love2d.org/wiki/FileData)
---@class love.FileData: love.Data
local FileData = {}

---Gives what follows the last dot of the name.
---[Manual](https://love2d.org/wiki/FileData:getExtension)
---@return string ext
function FileData:getExtension() end

---Gives the file's name.
---[Manual](https://love2d.org/wiki/FileData:getFilename)
---@return string name
function FileData:getFilename() end

return love.filesystem
