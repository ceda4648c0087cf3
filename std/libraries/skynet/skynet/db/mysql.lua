---@meta skynet.db.mysql

---A client of MySQL. A result that is an error has `badresult` and `err`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@class skynet.mysql
local mysql = {}

---Where and how to connect.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@class skynet.mysql.options
---@field host string
---@field port? string|number
---@field database? string
---@field user? string
---@field password? string
---@field charset? string
---@field max_packet_size? integer
---@field compact_arrays? boolean Gives rows as lists.
---@field on_connect? fun(db: skynet.mysql) # Runs after each connection.
---@field overload? fun(is_overloaded: boolean)

---Connects and logs in.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param options skynet.mysql.options
---@return skynet.mysql
function mysql.connect(options) end

---Writes a string literal.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param text string
---@return string
function mysql.quote_sql_str(text) end

---Runs a query.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param sql string
---@return table
function mysql:query(sql) end

---Prepares a statement with `?` for its values.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param sql string
---@return table statement
function mysql:prepare(sql) end

---Runs a prepared statement.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param statement table
---@param ... any
---@return table
function mysql:execute(statement, ...) end

---Clears what the server holds for a statement.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param statement table
---@return table
function mysql:stmt_reset(statement) end

---Frees a statement.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param statement table
function mysql:stmt_close(statement) end

---Checks the connection.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@return table
function mysql:ping() end

---The server's version.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@return string
function mysql:server_ver() end

---Chooses whether rows are lists or tables by column.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
---@param compact boolean
function mysql:set_compact_arrays(compact) end

---Closes the connection.
---[Manual](https://github.com/cloudwu/skynet/wiki/MySQL)
function mysql:disconnect() end

return mysql
