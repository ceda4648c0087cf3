---@meta ltn12

---Streams of chunks, which flow from sources through filters into sinks.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html)
---@class ltn12
---@field _VERSION string
---@field BLOCKSIZE integer How much a source gives at a time.
local ltn12 = {}

---Gives the next chunk, nil at the end, or nil and a message.
---@alias ltn12.Source fun(): string?, any

---Takes a chunk, or nil at the end. It returns a true value to go on.
---@alias ltn12.Sink fun(chunk: string?, err?: string): any, any

---Transforms a chunk. It is given nil at the end.
---@alias ltn12.Filter fun(chunk: string?): string?

---Moves one chunk.
---@alias ltn12.Step fun(source: ltn12.Source, sink: ltn12.Sink): any, any

---Makes filters.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html)
---@class ltn12.filter
ltn12.filter = {}

---A filter that applies several in turn.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#filter.chain)
---@param ... ltn12.Filter
---@return ltn12.Filter
function ltn12.filter.chain(...) end

---A filter that carries the context of a low-level one from call to call.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#filter.cycle)
---@param low function
---@param context? any
---@param extra? any
---@return ltn12.Filter
function ltn12.filter.cycle(low, context, extra) end

---Makes sources.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html)
---@class ltn12.source
ltn12.source = {}

---Gives all of each source in turn.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.cat)
---@param ... ltn12.Source
---@return ltn12.Source
function ltn12.source.cat(...) end

---Gives a source's chunks after filtering.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.chain)
---@param source ltn12.Source
---@param ... ltn12.Filter
---@return ltn12.Source
function ltn12.source.chain(source, ...) end

---Gives nothing.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.empty)
---@return ltn12.Source
function ltn12.source.empty() end

---Fails with a message.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.error)
---@param message any
---@return ltn12.Source
function ltn12.source.error(message) end

---Gives a file's content and closes it. It takes the results of `io.open` as they are.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.file)
---@param file file*?
---@param err? string
---@return ltn12.Source
function ltn12.source.file(file, err) end

---A source that takes chunks back, to give them again.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.rewind)
---@param source ltn12.Source
---@return fun(chunk?: string): string?
---@return any
function ltn12.source.rewind(source) end

---Makes a plain source of one that returns its own successor.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.simplify)
---@param source function
---@return ltn12.Source
function ltn12.source.simplify(source) end

---Gives a string.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.string)
---@param text? string
---@return ltn12.Source
function ltn12.source.string(text) end

---Gives the items of a list.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#source.table)
---@param chunks string[]
---@return ltn12.Source
function ltn12.source.table(chunks) end

---Makes sinks.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html)
---@class ltn12.sink
ltn12.sink = {}

---Filters chunks on their way to the sink that is given last.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#sink.chain)
---@param filter ltn12.Filter
---@param ... ltn12.Filter|ltn12.Sink
---@return ltn12.Sink
function ltn12.sink.chain(filter, ...) end

---Fails with a message.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#sink.error)
---@param message any
---@return ltn12.Sink
function ltn12.sink.error(message) end

---Writes to a file and closes it. It takes the results of `io.open` as they are.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#sink.file)
---@param file file*?
---@param err? string
---@return ltn12.Sink
function ltn12.sink.file(file, err) end

---Throws everything away.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#sink.null)
---@return ltn12.Sink
function ltn12.sink.null() end

---Makes a plain sink of one that returns its own successor.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#sink.simplify)
---@param sink function
---@return ltn12.Sink
function ltn12.sink.simplify(sink) end

---Appends each chunk to a list.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#sink.table)
---@param chunks? table
---@return ltn12.Sink sink
---@return string[] chunks
function ltn12.sink.table(chunks) end

---Moves chunks from a source to a sink.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html)
---@class ltn12.pump
ltn12.pump = {}

---Moves everything.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#pump.all)
---@param source ltn12.Source
---@param sink ltn12.Sink
---@param step? ltn12.Step
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ltn12.pump.all(source, sink, step) end

---Moves one chunk, and gives nil at the end.
---[Manual](https://lunarmodules.github.io/luasocket/ltn12.html#pump.step)
---@param source ltn12.Source
---@param sink ltn12.Sink
---@return integer? ok
---@return string? err
function ltn12.pump.step(source, sink) end

return ltn12
