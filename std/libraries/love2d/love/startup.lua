---@meta _

-- The helpers of LÖVE's own start-up script, which a replacement of `love.run` uses too.

---Reads the command line.
---@class love.arg
love.arg = {}

---The switches that LÖVE knows, by name.
---@type table<string, table>
love.arg.options = ...

---Which arguments LÖVE took for itself.
---@type table<integer, boolean>
love.arg.optionIndices = ...

---Finds the argument with the lowest index, which is the program.
---[Manual](https://love2d.org/wiki/love)
---@param a table
---@return string value
---@return integer index
function love.arg.getLow(a) end

---Gives the arguments that are meant for the game.
---[Manual](https://love2d.org/wiki/love)
---@param a string[]
---@return string[] arguments
function love.arg.parseGameArguments(a) end

---Reads the values of one switch, and counts them.
---[Manual](https://love2d.org/wiki/love)
---@param m table
---@param i integer
---@return integer count
function love.arg.parseOption(m, i) end

---Reads LÖVE's own switches from `arg`.
---[Manual](https://love2d.org/wiki/love)
function love.arg.parseOptions() end

---Works on paths of the real file system, as text.
---@class love.path
love.path = {}

---Tells whether a path is absolute.
---[Manual](https://love2d.org/wiki/love)
---@param p string
---@return boolean isAbsolute
function love.path.abs(p) end

---Makes a path end in a slash.
---[Manual](https://love2d.org/wiki/love)
---@param p string
---@return string path
function love.path.endslash(p) end

---Makes a path absolute.
---[Manual](https://love2d.org/wiki/love)
---@param p string
---@return string path
function love.path.getFull(p) end

---Gives the last part of a path.
---[Manual](https://love2d.org/wiki/love)
---@param p string
---@return string name
function love.path.leaf(p) end

---Turns backslashes into slashes.
---[Manual](https://love2d.org/wiki/love)
---@param p string
---@return string path
function love.path.normalslashes(p) end
