---@meta resty.upstream.healthcheck

---Polls the peers of an upstream, and marks them as up or down.
---[Manual](https://github.com/openresty/lua-resty-upstream-healthcheck)
---@class resty.upstream.healthcheck
---@field _VERSION string
local healthcheck = {}

---What is polled, and how.
---@class resty.upstream.healthcheck.options
---@field shm string The shared dictionary for the state.
---@field upstream string
---@field type "http"|"https"
---@field http_req string The raw request to send.
---@field port? integer
---@field host? string The name for TLS.
---@field ssl_verify? boolean
---@field interval? number In milliseconds.
---@field timeout? number In milliseconds.
---@field fall? integer Failures in a row that mark a peer as down.
---@field rise? integer Successes in a row that mark it as up.
---@field valid_statuses? integer[]
---@field concurrency? integer
---@field no_timer? boolean

---Starts polling in the background.
---[Manual](https://github.com/openresty/lua-resty-upstream-healthcheck#spawn_checker)
---@param options resty.upstream.healthcheck.options
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function healthcheck.spawn_checker(options) end

---The state of every peer, as plain text.
---[Manual](https://github.com/openresty/lua-resty-upstream-healthcheck#status_page)
---@return string
function healthcheck.status_page() end

---The state of every peer, for Prometheus.
---[Manual](https://github.com/openresty/lua-resty-upstream-healthcheck#prometheus_status_page)
---@return string page
---@return string? err
function healthcheck.prometheus_status_page() end

return healthcheck
