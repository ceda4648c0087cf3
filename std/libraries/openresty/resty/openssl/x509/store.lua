---@meta resty.openssl.x509.store

---The authorities against which certificates are checked.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@class resty.openssl.x509.store: resty.openssl.object
---@field verify_flags table<string, integer> Such as `X509_V_FLAG_PARTIAL_CHAIN`.
local store = {}

---Makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@return resty.openssl.x509.store store
---@return string? err
function store.new() end

---Trusts the system's authorities.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param properties? string
---@return boolean ok
---@return string? err
function store:use_default(properties) end

---Adds an authority or a revocation list.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param item resty.openssl.x509|resty.openssl.x509.crl
---@param skip_crl_flags? boolean
---@return boolean ok
---@return string? err
function store:add(item, skip_crl_flags) end

---Adds those of a file.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param path string
---@param properties? string
---@return boolean ok
---@return string? err
function store:load_file(path, properties) end

---Adds those of a folder.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param path string
---@param properties? string
---@return boolean ok
---@return string? err
function store:load_directory(path, properties) end

---Limits the length of a chain.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param depth integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function store:set_depth(depth) end

---Demands a purpose such as `sslserver`.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param purpose string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function store:set_purpose(purpose) end

---Turns flags of the check on.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param ... integer
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function store:set_flags(...) end

---Checks a certificate: gives true or the chain that vouches for it, or nil and a message.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param certificate resty.openssl.x509
---@param chain? resty.openssl.x509.chain
---@param return_chain? boolean
---@param properties? string
---@param method? string
---@param flags? integer
---@return any result
---@return string? err
function store:verify(certificate, chain, return_chain, properties, method, flags) end

---Checks a verified chain against the revocation lists.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509store)
---@param chain resty.openssl.x509.chain
---@param properties? string
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function store:check_revocation(chain, properties) end

return store
