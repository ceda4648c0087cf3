---@meta http.tlshelper

---TLS connections as the functions that the HTTP modules take.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@class skynet.tlshelper
local tlshelper = {}

---The settings that connections share.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@class skynet.tlshelper.context
---@field set_cert fun(self: any, certificate_path: string, key_path: string)
---@field set_ciphers fun(self: any, ciphers: string)

---Makes the settings.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@return skynet.tlshelper.context
function tlshelper.newctx() end

---Makes the state of one connection.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param role "client"|"server"
---@param context skynet.tlshelper.context
---@param host? string
---@return any tls
function tlshelper.newtls(role, context, host) end

---Makes a function that shakes hands as the client.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param fd integer
---@param tls any
---@return fun(host?: string)
function tlshelper.init_requestfunc(fd, tls) end

---Makes a function that shakes hands as the server.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param fd integer
---@param tls any
---@return fun()
function tlshelper.init_responsefunc(fd, tls) end

---Makes a function that reads.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param fd integer
---@param tls any
---@return fun(size?: integer): string
function tlshelper.readfunc(fd, tls) end

---Makes a function that reads to the end.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param fd integer
---@param tls any
---@return fun(): string
function tlshelper.readallfunc(fd, tls) end

---Makes a function that writes.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param fd integer
---@param tls any
---@return fun(data: string)
function tlshelper.writefunc(fd, tls) end

---Makes a function that frees the state.
---[Manual](https://github.com/cloudwu/skynet/blob/master/lualib/http/tlshelper.lua)
---@param tls any
---@return fun()
function tlshelper.closefunc(tls) end

return tlshelper
