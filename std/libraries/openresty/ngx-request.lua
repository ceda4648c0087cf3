---@meta _

-- The request, its response and its subrequests.

---The request that is being served.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.req
ngx.req = {}

---Whether nginx itself made the request, as a subrequest or by an internal redirection.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqis_internal)
---@return boolean
function ngx.req.is_internal() end

---When the request began, in seconds since the epoch.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqstart_time)
---@return number
function ngx.req.start_time() end

---The version of HTTP, such as 1.1 or 2.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqhttp_version)
---@return number
function ngx.req.http_version() end

---The request line and the headers as they arrived.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqraw_header)
---@param no_request_line? boolean
---@return string
function ngx.req.raw_header(no_request_line) end

---The name of the method, such as `GET`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqget_method)
---@return string
function ngx.req.get_method() end

---Changes the method to one such as `ngx.HTTP_POST`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqset_method)
---@param method integer
function ngx.req.set_method(method) end

---Rewrites the path, and with `jump` looks for a location again.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqset_uri)
---@param uri string
---@param jump? boolean
---@param binary? boolean
function ngx.req.set_uri(uri, jump, binary) end

---Replaces the query string.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqset_uri_args)
---@param args string|number|table
function ngx.req.set_uri_args(args) end

---The arguments of the query string, up to 100 by default.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqget_uri_args)
---@param max_args? integer
---@param tab? table
---@return ngx.args args
---@return "truncated"? err
function ngx.req.get_uri_args(max_args, tab) end

---The arguments of a form in a body that has been read, up to 100 by default.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqget_post_args)
---@param max_args? integer
---@return ngx.args args
---@return string? err
function ngx.req.get_post_args(max_args) end

---The headers, up to 100 by default, with names in lower case unless `raw` is set.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqget_headers)
---@param max_headers? integer
---@param raw? boolean
---@return ngx.headers headers
---@return "truncated"? err
function ngx.req.get_headers(max_headers, raw) end

---Replaces a header with a value or a list of them, or removes it with nil.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqset_header)
---@param name string
---@param value any
function ngx.req.set_header(name, value) end

---Removes a header.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqclear_header)
---@param name string
function ngx.req.clear_header(name) end

---Reads the body, without blocking the worker.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqread_body)
function ngx.req.read_body() end

---Reads the body and throws it away.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqdiscard_body)
function ngx.req.discard_body() end

---The body, or nil if it is unread, empty or kept in a file.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqget_body_data)
---@param max_bytes? integer
---@return string?
function ngx.req.get_body_data(max_bytes) end

---The file that holds the body, or nil if there is none.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqget_body_file)
---@return string?
function ngx.req.get_body_file() end

---Replaces the body with a string.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqset_body_data)
---@param data string|number
function ngx.req.set_body_data(data) end

---Replaces the body with a file, which `auto_clean` deletes afterwards.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqset_body_file)
---@param file_name string
---@param auto_clean? boolean
function ngx.req.set_body_file(file_name, auto_clean) end

---Starts a new, empty body.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqinit_body)
---@param buffer_size? integer
function ngx.req.init_body(buffer_size) end

---Adds to the body that `init_body` started.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqappend_body)
---@param chunk string|number
function ngx.req.append_body(chunk) end

---Completes the body that `init_body` started.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqfinish_body)
function ngx.req.finish_body() end

---A socket that reads the body, or with `raw` the whole connection. With no body left to read it gives nil.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxreqsocket)
---@param raw? boolean
---@return ngx.socket.tcpsock socket
---@return string? err
function ngx.req.socket(raw) end

---In a stream server, the address that the client dialled before it was redirected.
---[Manual](https://github.com/openresty/stream-lua-nginx-module)
---@return string? address
---@return string? err
---@return_overload string, nil
---@return_overload nil, string
function ngx.req.get_original_addr() end

---The response that is being made.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.resp
ngx.resp = {}

---The headers set so far, up to 100 by default.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxrespget_headers)
---@param max_headers? integer
---@param raw? boolean
---@return ngx.headers headers
---@return "truncated"? err
function ngx.resp.get_headers(max_headers, raw) end

---Subrequests to other locations.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.location
ngx.location = {}

---How a subrequest is made.
---@class ngx.location.options
---@field method? integer Such as `ngx.HTTP_POST`.
---@field body? string
---@field args? string|table The query string.
---@field ctx? table The subrequest's `ngx.ctx`.
---@field vars? table<string, string|number> Variables to set in it.
---@field headers? table<string, any>
---@field copy_all_vars? boolean Gives it a copy of this request's variables.
---@field share_all_vars? boolean Lets it change this request's variables.
---@field always_forward_body? boolean Passes this request's body on, whatever the method.

---What a subrequest answered.
---@class ngx.location.response
---@field status integer
---@field header ngx.headers
---@field body string
---@field truncated boolean Whether an error cut the body short.

---Makes a subrequest and waits for the whole response.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxlocationcapture)
---@param uri string
---@param options? ngx.location.options
---@return ngx.location.response
function ngx.location.capture(uri, options) end

---Makes several subrequests at once and waits for them all.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxlocationcapture_multi)
---@param requests [string, ngx.location.options?][]
---@return ngx.location.response ...
function ngx.location.capture_multi(requests) end
