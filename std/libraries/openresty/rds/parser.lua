---@meta rds.parser

---Reads what the Drizzle and PostgreSQL modules of nginx answer.
---[Manual](https://github.com/openresty/lua-rds-parser)
---@class rds.parser
---@field _VERSION string
local parser = {}

---The outcome of a query.
---@class rds.parser.result
---@field errcode integer
---@field errstr? string
---@field insert_id? integer
---@field affected_rows? integer
---@field resultset? table<string, any>[]

---Reads one answer.
---[Manual](https://github.com/openresty/lua-rds-parser#parse)
---@param raw string
---@return rds.parser.result? result
---@return string? err
---@return_overload rds.parser.result, nil
---@return_overload nil, string
function parser.parse(raw) end

return parser
