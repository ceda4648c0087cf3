---@meta _

-- TCP, UDP and name resolution.

---@class (partial) uv
local uv = {}

---One end of a socket.
---@class uv.socketinfo
---@field ip string
---@field family string
---@field port integer

---An address that a name stands for.
---@class uv.address
---@field addr string
---@field family string
---@field socktype string
---@field protocol string
---@field port? integer
---@field canonname? string

---Which addresses are wanted.
---@class uv.getaddrinfo.hints
---@field family? string|integer
---@field socktype? string|integer
---@field protocol? string|integer
---@field addrconfig? boolean
---@field v4mapped? boolean
---@field all? boolean
---@field numerichost? boolean
---@field passive? boolean
---@field numericserv? boolean
---@field canonname? boolean

---An address of this machine.
---@class uv.interface_address
---@field ip string
---@field family string
---@field netmask string
---@field mac string
---@field internal boolean

---@alias uv.udp_recv_start.callback fun(err: string?, data: string?, address: uv.socketinfo, flags: { partial?: boolean, mmsg_chunk?: boolean })

---A TCP connection or server.
---@class uv.uv_tcp_t: uv.uv_stream_t
local uv_tcp_t = {}

---@alias uv_tcp_t uv.uv_tcp_t

---Makes a TCP handle.
---@param family? string|integer
---@return uv.uv_tcp_t
function uv.new_tcp(family) end

---Attaches the handle to an open socket.
---@param tcp uv.uv_tcp_t
---@param socket integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_open(tcp, socket) end

---Attaches the handle to an open socket.
---@param socket integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:open(socket) end

---Chooses whether small writes are sent without delay.
---@param tcp uv.uv_tcp_t
---@param enable boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_nodelay(tcp, enable) end

---Chooses whether small writes are sent without delay.
---@param enable boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:nodelay(enable) end

---Chooses whether to probe the peer after `delay` idle seconds.
---@param tcp uv.uv_tcp_t
---@param enable boolean
---@param delay? number
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_keepalive(tcp, enable, delay) end

---Chooses whether to probe the peer after `delay` idle seconds.
---@param enable boolean
---@param delay? number
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:keepalive(enable, delay) end

---Chooses whether the system queues several accepts at once.
---@param tcp uv.uv_tcp_t
---@param enable boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_simultaneous_accepts(tcp, enable) end

---Chooses whether the system queues several accepts at once.
---@param enable boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:simultaneous_accepts(enable) end

---Binds to an IP address. Port 0 picks a free one.
---@param tcp uv.uv_tcp_t
---@param host string
---@param port number
---@param flags? { ipv6only?: boolean }
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_bind(tcp, host, port, flags) end

---Binds to an IP address. Port 0 picks a free one.
---@param host string
---@param port number
---@param flags? { ipv6only?: boolean }
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:bind(host, port, flags) end

---Returns the address of the other end of a connected socket.
---@param tcp uv.uv_tcp_t
---@return uv.socketinfo
function uv.tcp_getpeername(tcp) end

---Returns the address of the other end of a connected socket.
---@return uv.socketinfo
function uv_tcp_t:getpeername() end

---Returns the address of a bound socket.
---@param tcp uv.uv_tcp_t
---@return uv.socketinfo
function uv.tcp_getsockname(tcp) end

---Returns the address of a bound socket.
---@return uv.socketinfo
function uv_tcp_t:getsockname() end

---Connects to an IP address.
---@param tcp uv.uv_tcp_t
---@param host string
---@param port number
---@param callback? uv.callback
---@return uv.uv_connect_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_connect_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_connect(tcp, host, port, callback) end

---Connects to an IP address.
---@param host string
---@param port number
---@param callback? uv.callback
---@return uv.uv_connect_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_connect_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:connect(host, port, callback) end

---The old name of `get_write_queue_size`.
---@param tcp uv.uv_tcp_t
---@return integer bytes
function uv.tcp_write_queue_size(tcp) end

---The old name of `get_write_queue_size`.
---@return integer bytes
function uv_tcp_t:write_queue_size() end

---Closes the connection abruptly, with a reset.
---@param tcp uv.uv_tcp_t
---@param callback? fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.tcp_close_reset(tcp, callback) end

---Closes the connection abruptly, with a reset.
---@param callback? fun()
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_tcp_t:close_reset(callback) end

---Makes two connected sockets.
---@param socktype? string|integer
---@param protocol? string|integer
---@param flags1? { nonblock?: boolean }
---@param flags2? { nonblock?: boolean }
---@return [integer, integer]? fds
---@return string? err
---@return uv.error_name? err_name
---@return_overload [integer, integer], nil, nil
---@return_overload nil, string, uv.error_name
function uv.socketpair(socktype, protocol, flags1, flags2) end

---A datagram being sent.
---@class uv.uv_udp_send_t: uv.uv_req_t

---@alias uv_udp_send_t uv.uv_udp_send_t

---A UDP socket.
---@class uv.uv_udp_t: uv.uv_handle_t
local uv_udp_t = {}

---@alias uv_udp_t uv.uv_udp_t

---Makes a UDP handle.
---@param flags? { family?: string|integer, mmsgs?: integer }|string|integer
---@return uv.uv_udp_t
function uv.new_udp(flags) end

---Returns how much waits to be sent.
---@param udp uv.uv_udp_t
---@return integer bytes
function uv.udp_get_send_queue_size(udp) end

---Returns how much waits to be sent.
---@return integer bytes
function uv_udp_t:get_send_queue_size() end

---Returns how many sends are waiting.
---@param udp uv.uv_udp_t
---@return integer
function uv.udp_get_send_queue_count(udp) end

---Returns how many sends are waiting.
---@return integer
function uv_udp_t:get_send_queue_count() end

---Attaches the handle to an open socket.
---@param udp uv.uv_udp_t
---@param fd integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_open(udp, fd) end

---Attaches the handle to an open socket.
---@param fd integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:open(fd) end

---Binds to an IP address.
---@param udp uv.uv_udp_t
---@param host string
---@param port number
---@param flags? { ipv6only?: boolean, reuseaddr?: boolean }
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_bind(udp, host, port, flags) end

---Binds to an IP address.
---@param host string
---@param port number
---@param flags? { ipv6only?: boolean, reuseaddr?: boolean }
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:bind(host, port, flags) end

---Returns the address of a bound socket.
---@param udp uv.uv_udp_t
---@return uv.socketinfo
function uv.udp_getsockname(udp) end

---Returns the address of a bound socket.
---@return uv.socketinfo
function uv_udp_t:getsockname() end

---Returns the address of the other end of a connected socket.
---@param udp uv.uv_udp_t
---@return uv.socketinfo
function uv.udp_getpeername(udp) end

---Returns the address of the other end of a connected socket.
---@return uv.socketinfo
function uv_udp_t:getpeername() end

---Does `"join"` or `"leave"` for a multicast group.
---@param udp uv.uv_udp_t
---@param group string
---@param interface string?
---@param membership string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_membership(udp, group, interface, membership) end

---Does `"join"` or `"leave"` for a multicast group.
---@param group string
---@param interface string?
---@param membership string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_membership(group, interface, membership) end

---Does `"join"` or `"leave"` for one sender in a multicast group.
---@param udp uv.uv_udp_t
---@param group string
---@param interface string?
---@param source string
---@param membership string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_source_membership(udp, group, interface, source, membership) end

---Does `"join"` or `"leave"` for one sender in a multicast group.
---@param group string
---@param interface string?
---@param source string
---@param membership string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_source_membership(group, interface, source, membership) end

---Chooses whether multicasts come back to this machine.
---@param udp uv.uv_udp_t
---@param on boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_multicast_loop(udp, on) end

---Chooses whether multicasts come back to this machine.
---@param on boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_multicast_loop(on) end

---Limits the hops of multicasts.
---@param udp uv.uv_udp_t
---@param ttl integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_multicast_ttl(udp, ttl) end

---Limits the hops of multicasts.
---@param ttl integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_multicast_ttl(ttl) end

---Chooses the interface for multicasts.
---@param udp uv.uv_udp_t
---@param interface string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_multicast_interface(udp, interface) end

---Chooses the interface for multicasts.
---@param interface string
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_multicast_interface(interface) end

---Allows or forbids broadcasts.
---@param udp uv.uv_udp_t
---@param on boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_broadcast(udp, on) end

---Allows or forbids broadcasts.
---@param on boolean
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_broadcast(on) end

---Limits the hops of datagrams.
---@param udp uv.uv_udp_t
---@param ttl integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_set_ttl(udp, ttl) end

---Limits the hops of datagrams.
---@param ttl integer
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:set_ttl(ttl) end

---Queues a datagram. A connected socket takes nil for the address.
---@param udp uv.uv_udp_t
---@param data uv.buffer
---@param host string?
---@param port number?
---@param callback? uv.callback
---@return uv.uv_udp_send_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_udp_send_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_send(udp, data, host, port, callback) end

---Queues a datagram. A connected socket takes nil for the address.
---@param data uv.buffer
---@param host string?
---@param port number?
---@param callback? uv.callback
---@return uv.uv_udp_send_t? request
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.uv_udp_send_t, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:send(data, host, port, callback) end

---Sends a datagram if that can be done at once.
---@param udp uv.uv_udp_t
---@param data uv.buffer
---@param host? string
---@param port? number
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_try_send(udp, data, host, port) end

---Sends a datagram if that can be done at once.
---@param data uv.buffer
---@param host? string
---@param port? number
---@return integer? bytes
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:try_send(data, host, port) end

---Sends as many datagrams as can go at once.
---@param udp uv.uv_udp_t
---@param messages { data: uv.buffer, addr?: { ip: string, port: integer } }[]
---@param flags? integer|table
---@return integer? sent
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_try_send2(udp, messages, flags) end

---Sends as many datagrams as can go at once.
---@param messages { data: uv.buffer, addr?: { ip: string, port: integer } }[]
---@param flags? integer|table
---@return integer? sent
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:try_send2(messages, flags) end

---Calls back with each datagram that arrives.
---@param udp uv.uv_udp_t
---@param callback uv.udp_recv_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_recv_start(udp, callback) end

---Calls back with each datagram that arrives.
---@param callback uv.udp_recv_start.callback
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:recv_start(callback) end

---Stops receiving.
---@param udp uv.uv_udp_t
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_recv_stop(udp) end

---Stops receiving.
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:recv_stop() end

---Fixes the peer, or without an address forgets it.
---@param udp uv.uv_udp_t
---@param host? string
---@param port? number
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv.udp_connect(udp, host, port) end

---Fixes the peer, or without an address forgets it.
---@param host? string
---@param port? number
---@return integer? status
---@return string? err
---@return uv.error_name? err_name
---@return_overload integer, nil, nil
---@return_overload nil, string, uv.error_name
function uv_udp_t:connect(host, port) end

---A look-up of addresses in progress.
---@class uv.uv_getaddrinfo_t: uv.uv_req_t

---@alias uv_getaddrinfo_t uv.uv_getaddrinfo_t

---A look-up of a name in progress.
---@class uv.uv_getnameinfo_t: uv.uv_req_t

---@alias uv_getnameinfo_t uv.uv_getnameinfo_t

---Finds the addresses of a host or a service.
---@param host string?
---@param service? string|integer
---@param hints? uv.getaddrinfo.hints
---@return uv.address[]? addresses
---@return string? err
---@return uv.error_name? err_name
---@return_overload uv.address[], nil, nil
---@return_overload nil, string, uv.error_name
---@overload fun(host: string?, service: string|integer|nil, hints: uv.getaddrinfo.hints?, callback: fun(err: string?, addresses: uv.address[])): uv.uv_getaddrinfo_t
function uv.getaddrinfo(host, service, hints) end

---Finds the names of an address.
---@param address { ip?: string, port?: integer, family?: string|integer }
---@return string? host
---@return string service_or_err
---@return uv.error_name? err_name
---@return_overload string, string, nil
---@return_overload nil, string, uv.error_name
---@overload fun(address: { ip?: string, port?: integer, family?: string|integer }, callback: fun(err: string?, host: string, service: string)): uv.uv_getnameinfo_t
function uv.getnameinfo(address) end

---Returns the addresses of each network interface.
---@return table<string, uv.interface_address[]>
function uv.interface_addresses() end

---Returns the name of a network interface.
---@param index integer
---@return string? name
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.if_indextoname(index) end

---Returns what names an interface in a scoped IPv6 address.
---@param index integer
---@return string? id
---@return string? err
---@return uv.error_name? err_name
---@return_overload string, nil, nil
---@return_overload nil, string, uv.error_name
function uv.if_indextoiid(index) end
