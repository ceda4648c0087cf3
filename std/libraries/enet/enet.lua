---@meta enet

---Reliable messages over UDP. LÖVE and LÖVR both ship it.
---[Manual](https://love2d.org/wiki/lua-enet)
---@class enet
local enet = {}

---Whether a packet must arrive, and whether in order.
---@alias enet.flag "reliable"|"unsequenced"|"unreliable"

---How far a connection has come.
---@alias enet.state
---| "disconnected" | "connecting" | "acknowledging_connect" | "connection_pending" | "connection_succeeded"
---| "connected" | "disconnect_later" | "disconnecting" | "acknowledging_disconnect" | "zombie" | "unknown"

---Something that a peer did.
---@class enet.event
---@field type "connect"|"disconnect"|"receive"
---@field peer enet.peer
---@field data any The text that was received, or the number that came with a connection or its end.
---@field channel integer Where it was received.

---Opens a socket: for a server at an address such as `"*:6789"`, for a client at none.
---@param address? string
---@param peer_count? integer 64 by default.
---@param channel_count? integer 1 by default.
---@param in_bandwidth? integer Bytes a second; no limit by default.
---@param out_bandwidth? integer
---@return enet.host host Nil if the address is taken.
---@return string? err
function enet.host_create(address, peer_count, channel_count, in_bandwidth, out_bandwidth) end

---Gives the version of the C library.
---@return string
function enet.linked_version() end

---One end of any number of connections.
---[Manual](https://love2d.org/wiki/enet.host)
---@class enet.host
local host = {}

---Sends and receives what is due, and gives the next event if there is one.
---@param timeout? integer The milliseconds to wait; 0 by default.
---@return enet.event?
function host:service(timeout) end

---Gives the next event that has already arrived, if there is one.
---@return enet.event?
function host:check_events() end

---Compresses packets from now on. Both ends must do so.
---@return boolean success
function host:compress_with_range_coder() end

---Starts to connect. A `connect` event follows when it has succeeded.
---@param address string
---@param channel_count? integer 1 by default.
---@param data? integer A number for the other end's event.
---@return enet.peer
function host:connect(address, channel_count, data) end

---Sends the queued packets now.
function host:flush() end

---Queues a packet for every peer.
---@param data string|number
---@param channel? integer 0 by default.
---@param flag? enet.flag `"reliable"` by default.
function host:broadcast(data, channel, flag) end

---Limits the channels of later connections.
---@param limit integer
function host:channel_limit(limit) end

---Limits the bytes a second in each direction.
---@param incoming integer
---@param outgoing integer
function host:bandwidth_limit(incoming, outgoing) end

---Gives the address and port that it listens on.
---@return string
function host:get_socket_address() end

---Closes the socket at once.
function host:destroy() end

---Counts the bytes that it has sent.
---@return integer
function host:total_sent_data() end

---Counts the bytes that it has received.
---@return integer
function host:total_received_data() end

---Gives when it was last serviced, in milliseconds.
---@return integer
function host:service_time() end

---Gives how many peers it has room for.
---@return integer
function host:peer_count() end

---Gives the peer in a slot, counted from 1, whether or not it is connected.
---@param index integer
---@return enet.peer
function host:get_peer(index) end

---The other end of a connection.
---[Manual](https://love2d.org/wiki/enet.peer)
---@class enet.peer
local peer = {}

---Asks to end the connection. A `disconnect` event follows.
---@param data? integer A number for the other end's event.
function peer:disconnect(data) end

---Ends the connection without waiting for an answer.
---@param data? integer
function peer:disconnect_now(data) end

---Ends the connection once the queued packets are sent.
---@param data? integer
function peer:disconnect_later(data) end

---Drops the connection without telling the other end.
function peer:reset() end

---Sends a ping now, which refreshes the round trip time.
function peer:ping() end

---Takes a packet that has arrived, if there is one.
---@return string? data
---@return integer? channel
function peer:receive() end

---Queues a packet.
---@param data string|number
---@param channel? integer 0 by default.
---@param flag? enet.flag `"reliable"` by default.
---@return integer status Negative if it could not be queued.
function peer:send(data, channel, flag) end

---Tunes how readily unreliable packets are dropped on a poor connection.
---@param interval integer
---@param acceleration integer
---@param deceleration integer
function peer:throttle_configure(interval, acceleration, deceleration) end

---Gives the milliseconds between pings, after changing them if a value is given.
---@param interval? integer
---@return integer
function peer:ping_interval(interval) end

---Gives how long silence is put up with, after changing the values that are given.
---@param limit? integer
---@param minimum? integer
---@param maximum? integer
---@return integer limit
---@return integer minimum
---@return integer maximum
function peer:timeout(limit, minimum, maximum) end

---Gives its slot in the host.
---@return integer
function peer:index() end

---Tells how far the connection has come.
---@return enet.state
function peer:state() end

---Gives the number by which both ends know this connection.
---@return integer
function peer:connect_id() end

---Gives the mean milliseconds of a round trip, after changing them if a value is given.
---@param value? integer
---@return integer
function peer:round_trip_time(value) end

---Gives the milliseconds of the last round trip, after changing them if a value is given.
---@param value? integer
---@return integer
function peer:last_round_trip_time(value) end

return enet
