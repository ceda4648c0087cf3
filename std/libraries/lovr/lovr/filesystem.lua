---@meta lovr.filesystem

---Reads the project's files and its save folder, and writes to the latter.
---[Manual](https://lovr.org/docs/lovr.filesystem)
---@class lovr.filesystem
lovr.filesystem = {}

---What happened to a watched file.
---[Manual](https://lovr.org/docs/FileAction)
---@alias lovr.FileAction "create"|"delete"|"modify"|"rename"

---Reading, writing or appending.
---[Manual](https://lovr.org/docs/OpenMode)
---@alias lovr.OpenMode "r"|"w"|"a"

---Adds to the end of a file in the save folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.append)
---@param filename string
---@param content string|lovr.Blob
---@return boolean success
---@return string? err
function lovr.filesystem.append(filename, content) end

---Makes a folder, and those above it, in the save folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.createDirectory)
---@param path string
---@return boolean success
---@return string? err
function lovr.filesystem.createDirectory(path) end

---Gives the folder where the system keeps programs' data.
---[Manual](https://lovr.org/docs/lovr.filesystem.getAppdataDirectory)
---@return string path
function lovr.filesystem.getAppdataDirectory() end

---Finds the archive that is joined to the program. LÖVR calls it. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filesystem)
---@return string? path
---@return string? root
---@return_overload string, string
---@return_overload nil, nil
function lovr.filesystem.getBundlePath() end

---Lists the names in a folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.getDirectoryItems)
---@param path string
---@return string[] names
function lovr.filesystem.getDirectoryItems(path) end

---Gives the path of the running program.
---[Manual](https://lovr.org/docs/lovr.filesystem.getExecutablePath)
---@return string path
function lovr.filesystem.getExecutablePath() end

---Gives the name of the save folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.getIdentity)
---@return string identity
function lovr.filesystem.getIdentity() end

---Chooses the save folder by its name.
---[Manual](https://lovr.org/docs/lovr.filesystem.setIdentity)
---@param identity string
---@param precedence? boolean
function lovr.filesystem.setIdentity(identity, precedence) end

---Gives when a file last changed, in seconds since 1970.
---[Manual](https://lovr.org/docs/lovr.filesystem.getLastModified)
---@param path string
---@return integer? time
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function lovr.filesystem.getLastModified(path) end

---Gives the real folder or archive in which a path was found.
---[Manual](https://lovr.org/docs/lovr.filesystem.getRealDirectory)
---@param path string
---@return string? directory
function lovr.filesystem.getRealDirectory(path) end

---Gives the patterns by which `require` finds Lua files.
---[Manual](https://lovr.org/docs/lovr.filesystem.getRequirePath)
---@return string path
function lovr.filesystem.getRequirePath() end

---Sets the patterns by which `require` finds Lua files.
---[Manual](https://lovr.org/docs/lovr.filesystem.setRequirePath)
---@param path? string
function lovr.filesystem.setRequirePath(path) end

---Gives the full path of the save folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.getSaveDirectory)
---@return string path
function lovr.filesystem.getSaveDirectory() end

---Counts the bytes of a file. For a missing one, gives nil and the reason.
---[Manual](https://lovr.org/docs/lovr.filesystem.getSize)
---@param file string
---@return integer size
---@return string? err
function lovr.filesystem.getSize(file) end

---Gives the path of the project's folder or archive.
---[Manual](https://lovr.org/docs/lovr.filesystem.getSource)
---@return string path
function lovr.filesystem.getSource() end

---Says where the project is. LÖVR calls it. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filesystem)
---@param path string
function lovr.filesystem.setSource(path) end

---Gives the user's home.
---[Manual](https://lovr.org/docs/lovr.filesystem.getUserDirectory)
---@return string path
function lovr.filesystem.getUserDirectory() end

---Gives the process's current folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.getWorkingDirectory)
---@return string path
function lovr.filesystem.getWorkingDirectory() end

---Tells whether a path leads to a folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.isDirectory)
---@param path string
---@return boolean isDirectory
function lovr.filesystem.isDirectory(path) end

---Tells whether a path leads to a file.
---[Manual](https://lovr.org/docs/lovr.filesystem.isFile)
---@param path string
---@return boolean isFile
function lovr.filesystem.isFile(path) end

---Tells whether the project is joined to the program.
---[Manual](https://lovr.org/docs/lovr.filesystem.isFused)
---@return boolean fused
function lovr.filesystem.isFused() end

---Compiles a Lua file without running it.
---[Manual](https://lovr.org/docs/lovr.filesystem.load)
---@param filename string
---@param mode? "b"|"t"|"bt" `"bt"` by default.
---@return function chunk
---@return string? err
function lovr.filesystem.load(filename, mode) end

---Makes the contents of an archive or folder readable under `mountpoint`.
---[Manual](https://lovr.org/docs/lovr.filesystem.mount)
---@param path string
---@param mountpoint? string
---@param append? boolean False by default.
---@param root? string
---@return boolean success
---@return string? err
function lovr.filesystem.mount(path, mountpoint, append, root) end

---Holds a file's contents in memory.
---[Manual](https://lovr.org/docs/lovr.filesystem.newBlob)
---@param filename string
---@return lovr.Blob blob
function lovr.filesystem.newBlob(filename) end

---Opens a file. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filesystem.newFile)
---@param path string
---@param mode lovr.OpenMode
---@return lovr.File? file
---@return string? err
---@return_overload lovr.File, nil
---@return_overload nil, string
function lovr.filesystem.newFile(path, mode) end

---Gives a file's contents. For a missing file, gives nil and the reason.
---[Manual](https://lovr.org/docs/lovr.filesystem.read)
---@param filename string
---@param bytes? integer -1 by default.
---@return string contents
---@return any detail
function lovr.filesystem.read(filename, bytes) end

---Deletes a file or an empty folder from the save folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.remove)
---@param path string
---@return boolean success
---@return string? err
function lovr.filesystem.remove(path) end

---Undoes `mount`.
---[Manual](https://lovr.org/docs/lovr.filesystem.unmount)
---@param path string
---@return boolean success
function lovr.filesystem.unmount(path) end

---Undoes `watch`. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filesystem.unwatch)
function lovr.filesystem.unwatch() end

---Has `lovr.filechanged` told of changes to the project's files. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filesystem.watch)
function lovr.filesystem.watch() end

---Replaces the contents of a file in the save folder.
---[Manual](https://lovr.org/docs/lovr.filesystem.write)
---@param filename string
---@param content string|lovr.Blob
---@return boolean success
---@return string? err
function lovr.filesystem.write(filename, content) end

---An open file. Since 0.18.
---[Manual](https://lovr.org/docs/File)
---@class lovr.File: lovr.Object
local File = {}

---Tells how it was opened.
---[Manual](https://lovr.org/docs/File:getMode)
---@return lovr.OpenMode mode
function File:getMode() end

---Gives the path that it was opened with.
---[Manual](https://lovr.org/docs/File:getPath)
---@return string path
function File:getPath() end

---Counts its bytes.
---[Manual](https://lovr.org/docs/File:getSize)
---@return integer size
---@return string? err
function File:getSize() end

---Tells whether reading has reached the end.
---[Manual](https://lovr.org/docs/File:isEOF)
---@return boolean eof
function File:isEOF() end

---Reads that many bytes, or all that are left.
---[Manual](https://lovr.org/docs/File:read)
---@param bytes? integer
---@return string data
---@return integer size
function File:read(bytes) end

---Moves to a byte, counted from 0.
---[Manual](https://lovr.org/docs/File:seek)
---@param offset integer
function File:seek(offset) end

---Gives the current byte, counted from 0.
---[Manual](https://lovr.org/docs/File:tell)
---@return integer offset
function File:tell() end

---Writes at the current position.
---[Manual](https://lovr.org/docs/File:write)
---@param data string|lovr.Blob
---@param size? integer
---@return boolean success
---@return string? err
function File:write(data, size) end

return lovr.filesystem
