---@meta resty.openssl.x509.csr

---Requests for a certificate.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@class resty.openssl.x509.csr: resty.openssl.signed
local csr = {}

---Reads a request, or with no argument makes an empty one.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@param text string
---@param format? "PEM"|"DER"|"*"
---@param properties? string
---@return resty.openssl.x509.csr? request
---@return string? err
---@return_overload resty.openssl.x509.csr, nil
---@return_overload nil, string
---@overload fun(): resty.openssl.x509.csr, string?
function csr.new(text, format, properties) end

---Whether a private key belongs to it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@param key resty.openssl.pkey
---@return boolean ok
---@return string? err
function csr:check_private_key(key) end

---All of its extensions.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@return resty.openssl.x509.extensions extensions
---@return string? err
function csr:get_extensions() end

---The public key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@return resty.openssl.pkey value
---@return string? err
function csr:get_pubkey() end

---Sets the public key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@param value resty.openssl.pkey
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function csr:set_pubkey(value) end

---Whom it is for.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@return resty.openssl.x509.name value
---@return string? err
function csr:get_subject_name() end

---Sets whom it is for.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@param value resty.openssl.x509.name
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function csr:set_subject_name(value) end

---The other names of the subject, if that extension is there.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@return resty.openssl.x509.altname? value
---@return string? err
function csr:get_subject_alt_name() end

---Sets the other names of the subject.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@param value resty.openssl.x509.altname
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function csr:set_subject_alt_name(value) end

---Whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@return boolean? critical
---@return string? err
function csr:get_subject_alt_name_critical() end

---Sets whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509csr)
---@param critical boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function csr:set_subject_alt_name_critical(critical) end

return csr
