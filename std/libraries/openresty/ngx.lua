---@meta ngx

-- A function that fails returns nil and a message. The result is optional only where working code has to expect that:
-- a substitution, for example, fails only on a malformed pattern. The other files that begin with `ngx-` add to `ngx`.
-- Values are assigned, not listed as fields: a test that puts its own table in place of `ngx` would have to repeat them all.

---The API of nginx for Lua.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx
ngx = {}

---Stands for nil inside a table. It equals `cjson.null`.
---@type lightuserdata
ngx.null = ...

---The status of the response. Set it before the headers are sent.
---@type integer
ngx.status = ...

---Whether the headers of the response have gone out.
---@type boolean
ngx.headers_sent = ...

---Whether another request started this one.
---@type boolean
ngx.is_subrequest = ...

---Data of your own that lasts as long as the request.
---@type table<any, any>
ngx.ctx = ...

---The arguments of `set_by_lua`, or the chunk and the end flag in a body filter.
---@type table<integer, any>
ngx.arg = ...

---The headers of the response. A list sends one several times, and nil removes it.
---@type table<string, any>
ngx.header = ...

---The zones that `lua_shared_dict` declares, by name.
---@type table<string, ngx.shared.DICT>
ngx.shared = ...

-- Results of a handler.
ngx.OK = 0
---@type -1
ngx.ERROR = -1
ngx.AGAIN = -2
ngx.DONE = -4
ngx.DECLINED = -5

-- Levels of the log.
ngx.STDERR = 0
ngx.EMERG = 1
ngx.ALERT = 2
ngx.CRIT = 3
ngx.ERR = 4
ngx.WARN = 5
ngx.NOTICE = 6
ngx.INFO = 7
ngx.DEBUG = 8

-- Methods of a request.
ngx.HTTP_GET = 2
ngx.HTTP_HEAD = 4
ngx.HTTP_POST = 8
ngx.HTTP_PUT = 16
ngx.HTTP_DELETE = 32
ngx.HTTP_MKCOL = 64
ngx.HTTP_COPY = 128
ngx.HTTP_MOVE = 256
ngx.HTTP_OPTIONS = 512
ngx.HTTP_PROPFIND = 1024
ngx.HTTP_PROPPATCH = 2048
ngx.HTTP_LOCK = 4096
ngx.HTTP_UNLOCK = 8192
ngx.HTTP_PATCH = 16384
ngx.HTTP_TRACE = 32768

-- Statuses of a response.
ngx.HTTP_CONTINUE = 100
ngx.HTTP_SWITCHING_PROTOCOLS = 101
ngx.HTTP_OK = 200
ngx.HTTP_CREATED = 201
ngx.HTTP_ACCEPTED = 202
ngx.HTTP_NO_CONTENT = 204
ngx.HTTP_PARTIAL_CONTENT = 206
ngx.HTTP_SPECIAL_RESPONSE = 300
ngx.HTTP_MOVED_PERMANENTLY = 301
ngx.HTTP_MOVED_TEMPORARILY = 302
ngx.HTTP_SEE_OTHER = 303
ngx.HTTP_NOT_MODIFIED = 304
ngx.HTTP_TEMPORARY_REDIRECT = 307
ngx.HTTP_PERMANENT_REDIRECT = 308
ngx.HTTP_BAD_REQUEST = 400
ngx.HTTP_UNAUTHORIZED = 401
ngx.HTTP_PAYMENT_REQUIRED = 402
ngx.HTTP_FORBIDDEN = 403
ngx.HTTP_NOT_FOUND = 404
ngx.HTTP_NOT_ALLOWED = 405
ngx.HTTP_NOT_ACCEPTABLE = 406
ngx.HTTP_REQUEST_TIMEOUT = 408
ngx.HTTP_CONFLICT = 409
ngx.HTTP_GONE = 410
ngx.HTTP_UPGRADE_REQUIRED = 426
ngx.HTTP_TOO_MANY_REQUESTS = 429
ngx.HTTP_CLOSE = 444
ngx.HTTP_ILLEGAL = 451
ngx.HTTP_INTERNAL_SERVER_ERROR = 500
ngx.HTTP_NOT_IMPLEMENTED = 501
ngx.HTTP_METHOD_NOT_IMPLEMENTED = 501
ngx.HTTP_BAD_GATEWAY = 502
ngx.HTTP_SERVICE_UNAVAILABLE = 503
ngx.HTTP_GATEWAY_TIMEOUT = 504
ngx.HTTP_VERSION_NOT_SUPPORTED = 505
ngx.HTTP_INSUFFICIENT_STORAGE = 507

---A stage of nginx in which Lua runs.
---@alias ngx.phase
---| "init"
---| "init_worker"
---| "ssl_cert"
---| "ssl_session_fetch"
---| "ssl_session_store"
---| "ssl_client_hello"
---| "proxy_ssl_cert"
---| "proxy_ssl_verify"
---| "set"
---| "server_rewrite"
---| "rewrite"
---| "balancer"
---| "access"
---| "precontent"
---| "preread"
---| "content"
---| "header_filter"
---| "body_filter"
---| "log"
---| "timer"
---| "exit_worker"

---Decoded arguments. A value is a string, `true` for a name with no `=`, or a list for a name that is repeated.
---@alias ngx.args table<string, any>

---Headers by name. A value is a string, or a list for a header that is repeated.
---@alias ngx.headers table<string, any>

---Sends its arguments, and the strings of nested lists, as part of the body.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxprint)
---@param ... any
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.print(...) end

---As `ngx.print`, with a line break after.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsay)
---@param ... any
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.say(...) end

---Joins its arguments into one line of the error log, at a level such as `ngx.ERR`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxlog)
---@param level 0|1|2|3|4|5|6|7|8
---@param ... any
function ngx.log(level, ...) end

---Pushes buffered output to the client, and with `wait` returns only when it is written.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxflush)
---@param wait? boolean
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.flush(wait) end

---Sends the headers of the response now.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsend_headers)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.send_headers() end

---Ends the response, while the handler may go on.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxeof)
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.eof() end

---Ends the request with an HTTP status, or only the present phase with `ngx.OK`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxexit)
---@param status integer
function ngx.exit(status) end

---Hands the request to another location, unseen by the client.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxexec)
---@param uri string
---@param args? string|table
function ngx.exec(uri, args) end

---Answers with a redirection: 302, or else 301, 303, 307 or 308.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxredirect)
---@param uri string
---@param status? integer
function ngx.redirect(uri, status) end

---Pauses this light thread and lets the worker do other things.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsleep)
---@param seconds number
function ngx.sleep(seconds) end

---The stage in which the caller runs.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxget_phase)
---@return ngx.phase
function ngx.get_phase() end

---The stage of a request, as the bit that the C code uses.
---@param request ffi.cdata*
---@return integer
function ngx.get_raw_phase(request) end

---Sets what runs when the client hangs up early.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxon_abort)
---@param callback fun()
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.on_abort(callback) end

---Calls a function of a module on a thread of the system, and waits for its results.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxrun_worker_thread)
---@param threadpool string
---@param module_name string
---@param func_name string
---@param ... any
---@return boolean ok
---@return any ...
function ngx.run_worker_thread(threadpool, module_name, func_name, ...) end

---Percent-encodes a component of a URI, or a whole one with type 0.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxescape_uri)
---@param text string|number|nil
---@param type? 0|2
---@return string
function ngx.escape_uri(text, type) end

---Undoes percent-encoding, and turns `+` into a space.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxunescape_uri)
---@param text string|number|nil
---@return string
function ngx.unescape_uri(text) end

---Writes a table as a query string.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxencode_args)
---@param args table
---@return string
function ngx.encode_args(args) end

---Reads a query string, up to 100 arguments by default.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxdecode_args)
---@param text string
---@param max_args? integer
---@return ngx.args args
---@return "truncated"? err
function ngx.decode_args(text, max_args) end

---Writes bytes in Base64.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxencode_base64)
---@param text string|number|nil
---@param no_padding? boolean
---@return string
function ngx.encode_base64(text, no_padding) end

---Reads Base64, or gives nil if it is malformed.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxdecode_base64)
---@param text string
---@return string?
function ngx.decode_base64(text) end

---Reads Base64, skipping the characters outside its alphabet.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxdecode_base64mime)
---@param text string
---@return string?
function ngx.decode_base64mime(text) end

---The CRC-32 checksum, by a method suited to a few dozen bytes.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxcrc32_short)
---@param text string|number
---@return integer
function ngx.crc32_short(text) end

---The CRC-32 checksum, by a method suited to longer input.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxcrc32_long)
---@param text string|number
---@return integer
function ngx.crc32_long(text) end

---The HMAC-SHA1 of a text, as raw bytes.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxhmac_sha1)
---@param secret_key string
---@param text string
---@return string
function ngx.hmac_sha1(secret_key, text) end

---The MD5 digest, in hexadecimal.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxmd5)
---@param text string|number|nil
---@return string
function ngx.md5(text) end

---The MD5 digest, as raw bytes.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxmd5_bin)
---@param text string|number|nil
---@return string
function ngx.md5_bin(text) end

---The SHA-1 digest, as raw bytes.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxsha1_bin)
---@param text string|number|nil
---@return string
function ngx.sha1_bin(text) end

---Writes a value as a string literal of MySQL.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxquote_sql_str)
---@param value string|number
---@return string
function ngx.quote_sql_str(value) end

---The local date, as `yyyy-mm-dd`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxtoday)
---@return string
function ngx.today() end

---Whole seconds since the epoch, by nginx's cached clock.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxtime)
---@return integer
function ngx.time() end

---Seconds since the epoch to the millisecond, by nginx's cached clock.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxnow)
---@return number
function ngx.now() end

---Refreshes the cached clock, at the cost of a system call.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxupdate_time)
function ngx.update_time() end

---The local time, as `yyyy-mm-dd hh:mm:ss`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxlocaltime)
---@return string
function ngx.localtime() end

---The time in UTC, as `yyyy-mm-dd hh:mm:ss`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxutctime)
---@return string
function ngx.utctime() end

---Writes a timestamp for a cookie's expiry.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxcookie_time)
---@param seconds number
---@return string
function ngx.cookie_time(seconds) end

---Writes a timestamp for a header such as `Last-Modified`.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxhttp_time)
---@param seconds number
---@return string
function ngx.http_time(seconds) end

---Reads the date of a header as a timestamp, or gives nil if it is malformed.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxparse_http_time)
---@param text string
---@return integer?
function ngx.parse_http_time(text) end

---How this nginx was built.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.config
ngx.config = {}

ngx.config.subsystem = ... ---@type "http"|"stream"

---Whether this is a build for debugging.
---@type boolean
ngx.config.debug = ...

---1.27.1 is 1027001.
---@type integer
ngx.config.nginx_version = ...

---0.10.28 is 10028.
---@type integer
ngx.config.ngx_lua_version = ...

---The folder from which nginx resolves relative paths.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxconfigprefix)
---@return string
function ngx.config.prefix() end

---The arguments that nginx's `configure` was given.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxconfignginx_configure)
---@return string
function ngx.config.nginx_configure() end

---The process that runs this code.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.worker
ngx.worker = {}

---Whether the worker has begun to shut down.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxworkerexiting)
---@return boolean
function ngx.worker.exiting() end

---The worker's process id.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxworkerpid)
---@return integer
function ngx.worker.pid() end

---The process ids of all workers.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxworkerpids)
---@return integer[]
function ngx.worker.pids() end

---How many workers are configured.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxworkercount)
---@return integer
function ngx.worker.count() end

---The worker's number, from 0. A process that is no worker gets nil.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxworkerid)
---@return integer
function ngx.worker.id() end

---Work that runs later, apart from any request.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.timer
ngx.timer = {}

---`premature` is true when the worker is shutting down before the time has come.
---@alias ngx.timer.callback fun(premature: boolean, ...: any): any...

---Calls a function once, after `delay` seconds, with the further arguments.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxtimerat)
---@param delay number
---@param callback ngx.timer.callback
---@param ... any
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.timer.at(delay, callback, ...) end

---Calls a function every `interval` seconds, with the further arguments.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxtimerevery)
---@param interval number
---@param callback ngx.timer.callback
---@param ... any
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.timer.every(interval, callback, ...) end

---How many timers are running now.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxtimerrunning_count)
---@return integer
function ngx.timer.running_count() end

---How many timers are waiting for their time.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxtimerpending_count)
---@return integer
function ngx.timer.pending_count() end

---Light threads: coroutines that nginx schedules.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.thread
ngx.thread = {}

---Starts a light thread, which runs at once until it first waits.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxthreadspawn)
---@param func function
---@param ... any
---@return thread thread
---@return string? err
function ngx.thread.spawn(func, ...) end

---Waits for the first of the threads to end, and gives its results as `coroutine.resume` would.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxthreadwait)
---@param ... thread
---@return boolean ok
---@return any ...
function ngx.thread.wait(...) end

---Stops a light thread that the caller started.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxthreadkill)
---@param thread thread
---@return integer? ok
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function ngx.thread.kill(thread) end

---Regular expressions of PCRE. Options are letters, such as `jo` to compile once to machine code.
---[Manual](https://github.com/openresty/lua-nginx-module)
---@class ngx.re
ngx.re = {}

---The whole match at 0, and each group by number and name. A group that took no part is false.
---@class ngx.re.captures
---@field [0] string
---@field [integer] any
---@field [string] any

---Where a search starts. A match moves it on.
---@class ngx.re.context
---@field pos? integer

---A template in which `$1` is a group, or a function that gives the new text.
---@alias ngx.re.replacement string|number|(fun(captures: ngx.re.captures): any)

---The captures of the first match, or nil if there is none.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxrematch)
---@param subject string|number
---@param regex string
---@param options? string
---@param ctx? ngx.re.context
---@param res_table? table
---@return ngx.re.captures? captures
---@return string? err
function ngx.re.match(subject, regex, options, ctx, res_table) end

---Where the first match, or its group `nth`, starts and ends.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxrefind)
---@param subject string|number
---@param regex string
---@param options? string
---@param ctx? ngx.re.context
---@param nth? integer
---@return integer? from
---@return integer? to
---@return string? err
---@return_overload integer, integer, nil
---@return_overload nil, nil, string?
function ngx.re.find(subject, regex, options, ctx, nth) end

---An iterator over the captures of every match.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxregmatch)
---@param subject string|number
---@param regex string
---@param options? string
---@return (fun(): ngx.re.captures?, string?) iterator
---@return string? err
function ngx.re.gmatch(subject, regex, options) end

---Replaces the first match.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxresub)
---@param subject string|number
---@param regex string
---@param replace ngx.re.replacement
---@param options? string
---@return string result
---@return integer count
---@return string? err
function ngx.re.sub(subject, regex, replace, options) end

---Replaces every match.
---[Manual](https://github.com/openresty/lua-nginx-module#ngxregsub)
---@param subject string|number
---@param regex string
---@param replace ngx.re.replacement
---@param options? string
---@return string result
---@return integer count
---@return string? err
function ngx.re.gsub(subject, regex, replace, options) end

return ngx
