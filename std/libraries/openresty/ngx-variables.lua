---@meta _

---The variables of nginx. Each reads as a string, or as nil if it is not set; a number is a group of the location's pattern.
---[Manual](https://nginx.org/en/docs/varindex.html)
---@class ngx.var
---@field [string] any
---@field [integer] string
ngx.var = {}

---The query string, or nil. It may be assigned.
---@type any
ngx.var.args = ...

---The client's address, as 4 or 16 bytes.
---@type string
ngx.var.binary_remote_addr = ...

---The size of the body sent so far.
---@type string
ngx.var.body_bytes_sent = ...

---The size of all that was sent so far.
---@type string
ngx.var.bytes_sent = ...

---The serial number of the connection.
---@type string
ngx.var.connection = ...

---How many requests the connection has carried.
---@type string
ngx.var.connection_requests = ...

---The request's `Content-Length`.
---@type string?
ngx.var.content_length = ...

---The request's `Content-Type`.
---@type string?
ngx.var.content_type = ...

---The folder that `root` or `alias` names.
---@type string
ngx.var.document_root = ...

---The same as `uri`.
---@type string
ngx.var.document_uri = ...

---The host of the request line, else of the `Host` header, else the server's name.
---@type string
ngx.var.host = ...

---The name of this machine.
---@type string
ngx.var.hostname = ...

---`on` over TLS, and otherwise empty.
---@type string
ngx.var.https = ...

---`?` if there is a query string, and otherwise empty.
---@type string
ngx.var.is_args = ...

---Seconds since the epoch, to the millisecond.
---@type string
ngx.var.msec = ...

---The version of nginx.
---@type string
ngx.var.nginx_version = ...

---The worker's process id.
---@type string
ngx.var.pid = ...

---The same as `args`.
---@type string?
ngx.var.query_string = ...

---`document_root` with its links resolved.
---@type string
ngx.var.realpath_root = ...

---The client's address.
---@type string
ngx.var.remote_addr = ...

---The client's port.
---@type string
ngx.var.remote_port = ...

---The user of basic authentication.
---@type string?
ngx.var.remote_user = ...

---The request line.
---@type string
ngx.var.request = ...

---The body, once it has been read into memory.
---@type string?
ngx.var.request_body = ...

---The file to which the URI leads.
---@type string
ngx.var.request_filename = ...

---32 random hexadecimal digits that identify the request.
---@type string
ngx.var.request_id = ...

---The size of the request, with its line and headers.
---@type string
ngx.var.request_length = ...

---Such as `GET`.
---@type string
ngx.var.request_method = ...

---Seconds since the first byte of the request.
---@type string
ngx.var.request_time = ...

---The path and the query as the client sent them.
---@type string
ngx.var.request_uri = ...

---`http` or `https`.
---@type string
ngx.var.scheme = ...

---The address that took the request.
---@type string
ngx.var.server_addr = ...

---The name of the server that took the request.
---@type string
ngx.var.server_name = ...

---The port that took the request.
---@type string
ngx.var.server_port = ...

---Such as `HTTP/1.1`.
---@type string
ngx.var.server_protocol = ...

---The status of the response.
---@type string
ngx.var.status = ...

---The local time, in the form of ISO 8601.
---@type string
ngx.var.time_iso8601 = ...

---The local time, as access logs write it.
---@type string
ngx.var.time_local = ...

---The present path, decoded and normalised.
---@type string
ngx.var.uri = ...
