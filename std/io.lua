---@meta io

---Input and output, through file handles or through a default input and a default output file.
---@class iolib
---@field stdin file Standard input.
---@field stdout file Standard output.
---@field stderr file Standard error.
io = {}

---An open or closed file.
---@class file: userdata
local file = {}

---@alias file* file

---@alias openmode
---|>"r" # Read.
---| "w" # Write, emptying or creating the file.
---| "a" # Write at the end, creating the file if needed.
---| "r+" # Read and write an existing file.
---| "w+" # Read and write, emptying or creating the file.
---| "a+" # Read anywhere and write at the end.
---| "rb" # As "r", in binary mode.
---| "wb" # As "w", in binary mode.
---| "ab" # As "a", in binary mode.
---| "r+b" # As "r+", in binary mode.
---| "w+b" # As "w+", in binary mode.
---| "a+b" # As "a+", in binary mode.

---@alias iolib.OpenMode openmode

---What to read. Lua 5.1 and 5.2 need the star, and only the first letter after it counts.
---@alias readmode
---| integer # At most this many bytes.
---| "n" # A numeral, as a number.
---| "a" # The rest of the file.
---|>"l" # A line, without its newline.
---| "L" # A line, with its newline.
---| "*n" # A numeral, as a number.
---| "*a" # The rest of the file.
---| "*l" # A line, without its newline.
---| "*L" # A line, with its newline.

---@alias std.readmode readmode

---@alias popenmode
---|>"r" # Read what the command prints.
---| "w" # Write to the command's input.

---@alias filetype
---| "file" # An open file.
---| "closed file" # A closed file.
---| nil # Not a file.

---@alias seekwhence
---| "set" # From the start.
---|>"cur" # From the current position.
---| "end" # From the end.

---@alias vbuf
---| "no" # Write at once.
---| "full" # Write when the buffer fills.
---| "line" # Write at each newline.

---Closes a file, as `file:close` does.
---@param file? file The default output by default.
---@return true? ok
---@return exitcode|string|nil reason
---@return integer? code
function io.close(file) end

---Writes out what is buffered for the default output.
---@return any ok
---@return string? err
---@return integer? code
function io.flush() end

---Returns the default input, after setting it to the given handle or to the named file. Raises an error if that
---cannot be opened.
---@param file? string|number|file
---@return file
function io.input(file) end

---Iterates over a file, by lines or by the given formats, and closes it at the end. Raises an error if it cannot be
---opened.
---@version >5.2, JIT
---@param filename? string|number The default input when absent.
---@param ... readmode|string
---@return fun(): any...
---@overload fun(filename?: string|number): (fun(): string)
function io.lines(filename, ...) end

---Iterates over the lines of a file and closes it at the end. Raises an error if it cannot be opened.
---@version 5.1
---@param filename? string|number The default input when absent.
---@return fun(): string
function io.lines(filename) end

---Opens a file.
---@param filename string|number
---@param mode? openmode|string
---@return file? file
---@return string? err
---@return integer? code
---@return_overload file, nil, nil
---@return_overload nil, string, integer
function io.open(filename, mode) end

---Returns the default output, after setting it to the given handle or to the named file. Raises an error if that
---cannot be opened.
---@param file? string|number|file
---@return file
function io.output(file) end

---Starts a shell command and returns a pipe from or to it.
---@param command string|number
---@param mode? popenmode|string
---@return file? file
---@return string? err
---@return integer? code
---@return_overload file, nil, nil
---@return_overload nil, string, integer
function io.popen(command, mode) end

---Reads from the default input, as `file:read` does.
---@param ... readmode|string
---@return any ...
---@overload fun(): string?, string?, integer?
---@overload fun(format: "a"|"*a"|"*all"): string, string?, integer?
---@overload fun(format: "n"|"*n"|"*number"): number?, string?, integer?
---@overload fun(format: integer|"l"|"L"|"*l"|"*L"|"*line"): string?, string?, integer?
function io.read(...) end

---Opens a new file for reading and writing that is removed when the program ends.
---@return file file
---@return string? err
---@return integer? code
function io.tmpfile() end

---Tells whether a value is an open file, a closed file or neither.
---@param value any
---@return filetype
---@nodiscard
function io.type(value) end

---Writes to the default output, and returns that file.
---@version >5.2
---@param ... string|number
---@return file? file
---@return string? err
---@return integer? code
---@return_overload file, nil, nil
---@return_overload nil, string, integer
function io.write(...) end

---Writes to the default output, and returns that file.
---@version JIT
---@param ... string|number|string.buffer
---@return file? file
---@return string? err
---@return integer? code
---@return_overload file, nil, nil
---@return_overload nil, string, integer
function io.write(...) end

---Writes to the default output.
---@version 5.1
---@param ... string|number
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function io.write(...) end

---Closes the file. From Lua 5.2, a pipe of `io.popen` tells how its command ended, as `os.execute` does.
---@return true? ok
---@return exitcode|string|nil reason
---@return integer? code
function file:close() end

---Writes out what is buffered.
---@return any ok
---@return string? err
---@return integer? code
function file:flush() end

---Iterates over the file, by lines or by the given formats, and leaves it open.
---@version >5.2, JIT
---@param ... readmode|string
---@return fun(): any...
---@overload fun(self: file): (fun(): string)
function file:lines(...) end

---Iterates over the lines of the file, and leaves it open.
---@version 5.1
---@return fun(): string
function file:lines() end

---Reads one value for each format, or a line if none is given. A value that cannot be read is nil.
---@param ... readmode|string
---@return any ...
---@overload fun(self: file): string?, string?, integer?
---@overload fun(self: file, format: "a"|"*a"|"*all"): string, string?, integer?
---@overload fun(self: file, format: "n"|"*n"|"*number"): number?, string?, integer?
---@overload fun(self: file, format: integer|"l"|"L"|"*l"|"*L"|"*line"): string?, string?, integer?
function file:read(...) end

---Moves to `offset` bytes from `whence` and returns the position from the start. A pipe gives nil and a message.
---@param whence? seekwhence
---@param offset? integer 0 by default.
---@return integer position
---@return string? err
---@return integer? code
function file:seek(whence, offset) end

---Chooses how writes are buffered.
---@param mode vbuf
---@param size? integer In bytes.
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function file:setvbuf(mode, size) end

---Writes its arguments with nothing between them, and returns the file.
---@version >5.2
---@param ... string|number
---@return file? file
---@return string? err
---@return integer? code
---@return_overload file, nil, nil
---@return_overload nil, string, integer
function file:write(...) end

---Writes its arguments with nothing between them, and returns the file.
---@version JIT
---@param ... string|number|string.buffer
---@return file? file
---@return string? err
---@return integer? code
---@return_overload file, nil, nil
---@return_overload nil, string, integer
function file:write(...) end

---Writes its arguments with nothing between them.
---@version 5.1
---@param ... string|number
---@return true? ok
---@return string? err
---@return integer? code
---@return_overload true, nil, nil
---@return_overload nil, string, integer
function file:write(...) end

return io
