---@meta resty.dns.resolver

---A client of DNS.
---[Manual](https://github.com/openresty/lua-resty-dns)
---@class resty.dns.resolver
---@field _VERSION string
local resolver = {}

resolver.TYPE_A = 1
resolver.TYPE_NS = 2
resolver.TYPE_CNAME = 5
resolver.TYPE_SOA = 6
resolver.TYPE_PTR = 12
resolver.TYPE_MX = 15
resolver.TYPE_TXT = 16
resolver.TYPE_AAAA = 28
resolver.TYPE_SRV = 33
resolver.TYPE_SPF = 99
resolver.CLASS_IN = 1
resolver.SECTION_AN = 1
resolver.SECTION_NS = 2
resolver.SECTION_AR = 3

---Whom a resolver asks, and how.
---@class resty.dns.options
---@field nameservers? (string|[string, integer?])[] Hosts, or pairs of host and port. At least one is needed.
---@field retrans? integer How many tries are made.
---@field timeout? number Milliseconds for each try.
---@field no_recurse? boolean
---@field no_random? boolean Always starts with the first server.

---What a query asks for.
---@class resty.dns.query_options
---@field qtype? integer Such as `TYPE_AAAA`.
---@field authority_section? boolean
---@field additional_section? boolean

---One record. Which fields follow `ttl` depends on its type.
---@class resty.dns.record
---@field name string
---@field type integer
---@field class integer
---@field section integer
---@field ttl integer
---@field address string
---@field cname string
---@field target string
---@field exchange string
---@field nsdname string
---@field ptrdname string
---@field mname string
---@field rname string
---@field rdata string
---@field priority integer
---@field weight integer
---@field port integer
---@field preference integer
---@field serial integer
---@field refresh integer
---@field retry integer
---@field expire integer
---@field minimum integer
---@field txt string|string[]
---@field spf string|string[]

---The records, or the error with which the server answered.
---@class resty.dns.answers
---@field [integer] resty.dns.record
---@field errcode? integer
---@field errstr? string

---Makes a resolver.
---[Manual](https://github.com/openresty/lua-resty-dns#new)
---@param options resty.dns.options
---@return resty.dns.resolver? resolver
---@return string? err
---@return_overload resty.dns.resolver, nil
---@return_overload nil, string
function resolver:new(options) end

---Closes the resolver's sockets.
---[Manual](https://github.com/openresty/lua-resty-dns#destroy)
function resolver:destroy() end

---Asks over UDP, and over TCP if the answer is cut short.
---[Manual](https://github.com/openresty/lua-resty-dns#query)
---@param name string
---@param options? resty.dns.query_options
---@param tries? table
---@return resty.dns.answers? answers
---@return string? err
---@return string[]? tries
---@return_overload resty.dns.answers, nil, string[]?
---@return_overload nil, string, string[]?
function resolver:query(name, options, tries) end

---Asks over TCP.
---[Manual](https://github.com/openresty/lua-resty-dns#tcp_query)
---@param name string
---@param options? resty.dns.query_options
---@return resty.dns.answers? answers
---@return string? err
---@return_overload resty.dns.answers, nil
---@return_overload nil, string
function resolver:tcp_query(name, options) end

---Asks for the names of an address.
---[Manual](https://github.com/openresty/lua-resty-dns#reverse_query)
---@param address string
---@return resty.dns.answers? answers
---@return string? err
---@return_overload resty.dns.answers, nil
---@return_overload nil, string
function resolver:reverse_query(address) end

---Limits the wait for each try.
---[Manual](https://github.com/openresty/lua-resty-dns#set_timeout)
---@param milliseconds number
function resolver:set_timeout(milliseconds) end

---Shortens a run of zero groups to `::`.
---[Manual](https://github.com/openresty/lua-resty-dns#compress_ipv6_addr)
---@param address string
---@return string
function resolver.compress_ipv6_addr(address) end

---Writes out the groups that `::` stands for.
---[Manual](https://github.com/openresty/lua-resty-dns#expand_ipv6_addr)
---@param address string
---@return string
function resolver.expand_ipv6_addr(address) end

---The name under `.arpa` of an address.
---[Manual](https://github.com/openresty/lua-resty-dns#arpa_str)
---@param address string
---@return string
function resolver.arpa_str(address) end

return resolver
