---@meta resty.openssl.objects

---The names and numbers of ASN.1 objects.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@class resty.openssl.objects
local objects = {}

---An object's dotted id, number, and short and long names.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@class resty.openssl.objects.entry
---@field id string
---@field sn string
---@field ln string
---@field nid integer

---Describes one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@param object ffi.cdata*
---@return resty.openssl.objects.entry
function objects.obj2table(object) end

---Describes the object of a number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@param nid integer
---@return resty.openssl.objects.entry entry
---@return string? err
function objects.nid2table(nid) end

---The number of a name.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@param name string
---@return integer? nid
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function objects.txt2nid(name) end

---The number of a name, or the number itself.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@param id string|integer
---@return integer? nid
---@return string? err
---@return_overload integer, nil
---@return_overload nil, string
function objects.txtnid2nid(id) end

---The digest of a signature's algorithm.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@param nid integer
---@return integer digest
---@return string? err
function objects.find_sigid_algs(nid) end

---Adds an object.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslobjects)
---@param oid string
---@param short_name string
---@param long_name string
---@return integer nid
function objects.create(oid, short_name, long_name) end

return objects
