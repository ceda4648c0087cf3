---@meta skynet.db.mongo

---A client of MongoDB.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@class skynet.mongo
---@field null string
---@field minkey string
---@field maxkey string
local mongo = {}

---A server, or in `rs` those of a replica set.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@class skynet.mongo.options
---@field host? string
---@field port? string|number
---@field password? string|number
---@field username? string
---@field authmod? string
---@field authdb? string
---@field rs? skynet.mongo.options[]
---@field overload? fun(is_overloaded: boolean)

---Connects.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param options skynet.mongo.options
---@return skynet.mongo.client
function mongo.client(options) end

---The type that a value has in BSON.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param value any
---@return string type
---@return any value
function mongo.type(value) end

---Loads an extension.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param extension "transaction"
function mongo.enable(extension) end

---A connection. Any other field is the database of that name.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@class skynet.mongo.client
---@field [string] skynet.mongo.database
local client = {}

---A database.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param name string
---@return skynet.mongo.database
function client:getDB(name) end

---Runs a command in `admin`, given as alternating keys and values.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param ... any
---@return table
function client:runCommand(...) end

---Writes to several collections at once.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param operations table[]
---@param comment? any
---@param ordered? boolean
---@param verify? boolean
---@param errors_only? boolean
---@return any ...
function client:bulkWrite(operations, comment, ordered, verify, errors_only) end

---A new number for a request.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@return integer
function client:genId() end

---Logs out.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@return boolean ok
function client:logout() end

---Closes the connection.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
function client:disconnect() end

---A database. Any other field is the collection of that name.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@class skynet.mongo.database
---@field name string
---@field [string] skynet.mongo.collection
local database = {}

---A collection.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param name string
---@return skynet.mongo.collection
function database:getCollection(name) end

---Logs in.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param user string
---@param password string|number
---@return boolean ok
function database:auth(user, password) end

---Runs a command, given as alternating keys and values.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param command string
---@param ... any
---@return table
function database:runCommand(command, ...) end

---Sends a command, and does not wait.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param command string
---@param ... any
---@return table
function database:send_command(command, ...) end

---Runs a function as a transaction, after `mongo.enable("transaction")`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param body function
---@return any ...
function database:run_transaction(body) end

---A collection. A write whose name has `safe` waits, and says how it went.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@class skynet.mongo.collection
---@field name string
---@field [string] skynet.mongo.collection
local collection = {}

---The collection whose name goes on with a dot and this.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param name string
---@return skynet.mongo.collection
function collection:getCollection(name) end

---Adds a document.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param document table
function collection:insert(document) end

---Adds a document.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param document table
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_insert(document) end

---Adds a document, and gives it no `_id`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param document table
---@return boolean ok
---@return string? err
---@return table reply
function collection:raw_safe_insert(document) end

---Adds documents.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param documents table[]
function collection:batch_insert(documents) end

---The same as `batch_insert`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param documents table[]
function collection:insert_many(documents) end

---Adds documents.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param documents table[]
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_batch_insert(documents) end

---The same as `safe_batch_insert`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param documents table[]
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_insert_many(documents) end

---Changes the first match, or all with `multi`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param query table
---@param update table
---@param upsert? boolean
---@param multi? boolean
function collection:update(query, update, upsert, multi) end

---Changes the first match, or all with `multi`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param query table
---@param update table
---@param upsert? boolean
---@param multi? boolean
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_update(query, update, upsert, multi) end

---Makes one change, given in the server's own form.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param update table
---@return boolean ok
---@return string? err
---@return table reply
function collection:raw_safe_update(update) end

---Makes several changes.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param updates table[]
function collection:batch_update(updates) end

---Makes several changes.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param updates table[]
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_batch_update(updates) end

---Removes all matches, or only one.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param query table
---@param single? boolean|integer
function collection:delete(query, single) end

---Removes all matches, or only one.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param query table
---@param single? boolean|integer
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_delete(query, single) end

---Makes one removal, given in the server's own form.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param delete table
---@return boolean ok
---@return string? err
---@return table reply
function collection:raw_safe_delete(delete) end

---Removes the matches of several queries.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param queries table[]
---@param single? boolean|integer
---@return boolean ok
---@return string? err
---@return table reply
function collection:safe_batch_delete(queries, single) end

---The first match, if there is one.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param query? table
---@param projection? table
---@return table?
function collection:findOne(query, projection) end

---The matches.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param query? table
---@param projection? table
---@return skynet.mongo.cursor
function collection:find(query, projection) end

---Changes or removes one document, and gives it.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param command table
---@return table
function collection:findAndModify(command) end

---The results of a pipeline.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param pipeline table[]
---@param options? table
---@return skynet.mongo.cursor
function collection:aggregate(pipeline, options) end

---Makes an index.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param keys table
---@param options? table
---@return table
function collection:createIndex(keys, options) end

---The same as `createIndex`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param keys table
---@param options? table
---@return table
function collection:ensureIndex(keys, options) end

---Makes several indexes.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param ... table
---@return table
function collection:createIndexes(...) end

---Removes an index, or all with `*`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param name string
---@return table
function collection:dropIndex(name) end

---Removes the collection.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@return table
function collection:drop() end

---Documents that are fetched as they are read.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@class skynet.mongo.cursor
local cursor = {}

---Sets the order, by tables such as `{ age = -1 }`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param ... any
---@return skynet.mongo.cursor
function cursor:sort(...) end

---Leaves out the first documents.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param count integer
---@return skynet.mongo.cursor
function cursor:skip(count) end

---Limits how many there are.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param count integer
---@return skynet.mongo.cursor
function cursor:limit(count) end

---Chooses the index.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param index string|table
---@return skynet.mongo.cursor
function cursor:hint(index) end

---Limits the server's time.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param milliseconds integer
---@return skynet.mongo.cursor
function cursor:maxTimeMS(milliseconds) end

---Sets how many are fetched at a time.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param count integer
---@return skynet.mongo.cursor
function cursor:batchSize(count) end

---How many match.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@param with_limit_and_skip? boolean
---@return integer
function cursor:count(with_limit_and_skip) end

---Whether there is another, which may fetch more.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@return boolean
function cursor:hasNext() end

---The next document, after `hasNext`.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
---@return table
function cursor:next() end

---Frees it on the server.
---[Manual](https://github.com/cloudwu/skynet/wiki/MongoDB)
function cursor:close() end

return mongo
