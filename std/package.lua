---@meta package

---How `require` finds and remembers modules.
---@class packagelib
---@field config string Five lines: the directory separator, the path separator, the name mark, and two more marks.
---@field cpath string The templates for finding C modules, separated by `;`, with `?` for the name.
---@field path string The templates for finding Lua modules, separated by `;`, with `?` for the name.
---@field loaded table<string, any> The modules loaded so far. Removing an entry makes `require` load it again.
---@field preload table<string, any> Loader functions by module name, tried before any path.
---@version 5.1, JIT
---@field loaders function[] The functions that `require` asks in turn for a module's loader.
---@version >5.2, JIT
---@field searchers function[] The functions that `require` asks in turn for a module's loader.
package = {}

---Links a C library and returns one of its functions.
---@param path string|number
---@param funcname string|number From Lua 5.2, `"*"` only links the library and shares its symbols.
---@return function? f
---@return string? err
---@return "open"|"init"|"absent"|nil stage
function package.loadlib(path, funcname) end

---The first readable file among the templates of `path`, or nil and a list of the files tried.
---@version >5.2, JIT
---@param name string|number
---@param path string|number
---@param sep? string|number What to replace in `name`; a dot by default.
---@param rep? string|number Its replacement; the directory separator by default.
---@return string? filename
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
---@nodiscard
function package.searchpath(name, path, sep, rep) end

---Lets a table made by `module` see the global variables.
---@version 5.1, JIT
---@param module table
function package.seeall(module) end

return package
