---@meta resty.openssl.x509

---Certificates.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@class resty.openssl.x509: resty.openssl.signed
local x509 = {}

---Reads a certificate, or with no argument makes an empty one. Malformed text gives nil and a message.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param text? string|ffi.cdata*
---@param format? "PEM"|"DER"|"*"
---@param properties? string
---@return resty.openssl.x509 certificate
---@return string? err
function x509.new(text, format, properties) end

---Copies one of OpenSSL's own.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param pointer ffi.cdata*
---@return resty.openssl.x509 certificate
---@return string? err
function x509.dup(pointer) end

---The fingerprint of the certificate.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param name? string
---@param properties? string
---@return string digest
---@return string? err
function x509:digest(name, properties) end

---The fingerprint of its key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param name? string
---@param properties? string
---@return string digest
---@return string? err
function x509:pubkey_digest(name, properties) end

---Whether a private key belongs to it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param key resty.openssl.pkey
---@return boolean ok
---@return string? err
function x509:check_private_key(key) end

---When it is valid, in seconds since the epoch.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return integer not_before
---@return integer not_after
---@return string? err
function x509:get_lifetime() end

---Sets when it is valid.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param not_before? number
---@param not_after? number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_lifetime(not_before, not_after) end

---Its first OCSP responder, or a list of all.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param all? boolean
---@return any url
---@return string? err
function x509:get_ocsp_url(all) end

---Does nothing yet.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
function x509:get_ocsp_request() end

---Its first revocation list, or a list of all.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param all? boolean
---@return any url
---@return string? err
function x509:get_crl_url(all) end

---The serial number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.bn value
---@return string? err
function x509:get_serial_number() end

---Sets the serial number.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.bn
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_serial_number(value) end

---When it becomes valid.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return number value
---@return string? err
function x509:get_not_before() end

---Sets when it becomes valid.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_not_before(value) end

---When it expires.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return number value
---@return string? err
function x509:get_not_after() end

---Sets when it expires.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value number
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_not_after(value) end

---The public key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.pkey value
---@return string? err
function x509:get_pubkey() end

---Sets the public key.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.pkey
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_pubkey(value) end

---Whom it is for.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.x509.name value
---@return string? err
function x509:get_subject_name() end

---Sets whom it is for.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.x509.name
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_subject_name(value) end

---Who issued it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.x509.name value
---@return string? err
function x509:get_issuer_name() end

---Sets who issued it.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.x509.name
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_issuer_name(value) end

---The other names of the subject, if that extension is there.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.x509.altname? value
---@return string? err
function x509:get_subject_alt_name() end

---Sets the other names of the subject.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.x509.altname
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_subject_alt_name(value) end

---Whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return boolean? critical
---@return string? err
function x509:get_subject_alt_name_critical() end

---Sets whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param critical boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_subject_alt_name_critical(critical) end

---The other names of the issuer, if that extension is there.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.x509.altname? value
---@return string? err
function x509:get_issuer_alt_name() end

---Sets the other names of the issuer.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.x509.altname
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_issuer_alt_name(value) end

---Whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return boolean? critical
---@return string? err
function x509:get_issuer_alt_name_critical() end

---Sets whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param critical boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_issuer_alt_name_critical(critical) end

---Where to ask about the issuer, if that extension is there.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.x509.extension.info_access? value
---@return string? err
function x509:get_info_access() end

---Sets where to ask about the issuer.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.x509.extension.info_access
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_info_access(value) end

---Whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return boolean? critical
---@return string? err
function x509:get_info_access_critical() end

---Sets whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param critical boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_info_access_critical(critical) end

---Where revocations are published, if that extension is there.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return resty.openssl.x509.extension.dist_points? value
---@return string? err
function x509:get_crl_distribution_points() end

---Sets where revocations are published.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value resty.openssl.x509.extension.dist_points
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_crl_distribution_points(value) end

---Whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return boolean? critical
---@return string? err
function x509:get_crl_distribution_points_critical() end

---Sets whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param critical boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_crl_distribution_points_critical(critical) end

---Whether it is an authority and how deep: `ca`, `pathlen` or a table of both.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param name? string
---@return any value
---@return string? err
function x509:get_basic_constraints(name) end

---Sets whether it is an authority, and how deep.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param value table
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_basic_constraints(value) end

---Whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@return boolean? critical
---@return string? err
function x509:get_basic_constraints_critical() end

---Sets whether that extension must be understood.
---[Manual](https://github.com/fffonion/lua-resty-openssl#restyopensslx509)
---@param critical boolean
---@return true? ok
---@return string? err
---@return_overload true, nil
---@return_overload nil, string
function x509:set_basic_constraints_critical(critical) end

return x509
