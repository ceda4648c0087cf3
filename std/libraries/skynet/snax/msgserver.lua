---@meta snax.msgserver

---A gate whose requests and answers survive a broken connection.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@class snax.msgserver
local msgserver = {}

---What it asks of you. All but `disconnect_handler` and `expired_number` are needed.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@class snax.msgserver.options
---@field expired_number? integer How many answers are kept for sending again.
---@field register_handler? fun(name: string): any...
---@field login_handler? fun(uid: any, secret: string): any...
---@field logout_handler? fun(uid: any, subid: any): any...
---@field kick_handler? fun(uid: any, subid: any): any...
---@field disconnect_handler? fun(username: string): any...
---@field request_handler? fun(username: string, message: string): any...

---Starts the service.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@param options snax.msgserver.options
function msgserver.start(options) end

---Takes the name of a login apart.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@param username string
---@return string uid
---@return string subid
---@return string server
function msgserver.userid(username) end

---The name of a login.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@param uid string|number
---@param subid string|number
---@param server string
---@return string
function msgserver.username(uid, subid, server) end

---Lets a login connect.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@param username string
---@param secret string
function msgserver.login(username, secret) end

---Ends a login.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@param username string
function msgserver.logout(username) end

---The address of a login that is connected.
---[Manual](https://github.com/cloudwu/skynet/wiki/MsgServer)
---@param username string
---@return string?
function msgserver.ip(username) end

return msgserver
