---@meta snax.loginserver

---Where a login server listens, and what it asks of you. All three handlers are needed.
---[Manual](https://github.com/cloudwu/skynet/wiki/LoginServer)
---@class snax.loginserver.options
---@field host? string
---@field port? string|number
---@field name? string
---@field instance? integer How many services share the handshakes.
---@field multilogin? boolean
---@field auth_handler? fun(token: string): any... # Returns the game server and the user's id.
---@field login_handler? fun(server: any, uid: any, secret: string): any... # Returns the id of this login.
---@field command_handler? fun(command: string, ...: any): any...

---Starts a service that authenticates users.
---[Manual](https://github.com/cloudwu/skynet/wiki/LoginServer)
---@param options snax.loginserver.options
local function loginserver(options) end

return loginserver
