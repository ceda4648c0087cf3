---@meta _

-- Players: their accounts, chat and forms, and what they see and hear.

---The players who are online.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@return luanti.ObjectRef[]
function core.get_connected_players() end

---Whether a value is a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param value any
---@return boolean
function core.is_player(value) end

---Whether there is an account of that name.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@return boolean
function core.player_exists(name) end

---Whether a player could have that name.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@return boolean
function core.is_valid_player_name(name) end

---Whether a player is in creative mode. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@return boolean
function core.is_creative_enabled(name) end

---Replaces one of the engine's own HUD elements.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name "breath"|"health"|"minimap"|"hotbar"
---@param definition luanti.HUDDefinition
---@return boolean ok
function core.hud_replace_builtin(name, definition) end

---Announces that a player has joined. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
function core.send_join_message(name) end

---Announces that a player has left. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@param timed_out? boolean
function core.send_leave_message(name, timed_out) end

---How hard a punch pushes a player. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param player luanti.ObjectRef
---@param hitter luanti.ObjectRef
---@param time_from_last_punch number
---@param tool_capabilities luanti.ToolCapabilities
---@param dir luanti.Position
---@param distance number
---@param damage number
---@return number
function core.calculate_knockback(player, hitter, time_from_last_punch, tool_capabilities, dir, distance, damage) end

---Reads a list of privileges as a set.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param text string
---@param delimiter? string
---@return table<string, boolean>
function core.string_to_privs(text, delimiter) end

---Writes a set of privileges as a list.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param privileges table<string, boolean>
---@param delimiter? string
---@return string
function core.privs_to_string(privileges, delimiter) end

---The privileges of a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@return table<string, boolean>
function core.get_player_privs(name) end

---Replaces all privileges of a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@param privileges table<string, boolean>
function core.set_player_privs(name, privileges) end

---Grants the privileges that are true, and revokes those that are false.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@param changes table<string, boolean>
function core.change_player_privs(name, changes) end

---Whether a player has all of these privileges.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param player luanti.ObjectRef|string
---@param ... string|table<string, boolean>
---@return boolean ok
---@return string[] missing
function core.check_player_privs(player, ...) end

---Whether a password fits what the authentication handler has stored.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@param entry string
---@param password string
---@return boolean
function core.check_password_entry(name, entry, password) end

---Turns a password into the form that is stored.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@param password string
---@return string
function core.get_password_hash(name, password) end

---Changes the stored password of a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@param password_hash string
function core.set_player_password(name, password_hash) end

---The address of a player who is online.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name string
---@return string?
function core.get_player_ip(name) end

---The store of passwords and privileges that is in use.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@return luanti.AuthenticationHandler
function core.get_auth_handler() end

---Tells the engine that the privileges of a player, or of all, have changed.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@param name? string
function core.notify_authentication_modified(name) end

---Reads the accounts again.
---[Manual](https://api.luanti.org/core-namespace-reference/#authentication)
---@return boolean ok
function core.auth_reload() end

---All bans, as text.
---[Manual](https://api.luanti.org/core-namespace-reference/#bans)
---@return string
function core.get_ban_list() end

---The bans of an address or a name, as text.
---[Manual](https://api.luanti.org/core-namespace-reference/#bans)
---@param ip_or_name string
---@return string
function core.get_ban_description(ip_or_name) end

---Bans the address of a player who is online.
---[Manual](https://api.luanti.org/core-namespace-reference/#bans)
---@param name string
---@return boolean ok
function core.ban_player(name) end

---Lifts a ban.
---[Manual](https://api.luanti.org/core-namespace-reference/#bans)
---@param ip_or_name string
function core.unban_player_or_ip(ip_or_name) end

---Disconnects a player, and says that it is a kick.
---[Manual](https://api.luanti.org/core-namespace-reference/#bans)
---@param name string
---@param reason? string
---@param reconnect? boolean
---@return boolean ok
function core.kick_player(name, reason, reconnect) end

---Disconnects a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#bans)
---@param name string
---@param reason? string
---@param reconnect? boolean
---@return boolean ok
function core.disconnect_player(name, reason, reconnect) end

---Sends a message to every player.
---[Manual](https://api.luanti.org/core-namespace-reference/#chat)
---@param text string|number
function core.chat_send_all(text) end

---Sends a message to one player.
---[Manual](https://api.luanti.org/core-namespace-reference/#chat)
---@param name string
---@param text string|number
function core.chat_send_player(name, text) end

---Puts a player's message in the form that the others see. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#chat)
---@param name string
---@param message string
---@return string
function core.format_chat_message(name, message) end

---Shows a form to a player.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param name string
---@param formname string
---@param formspec string
function core.show_formspec(name, formname, formspec) end

---Closes a player's form of that name, or any with an empty name.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param name string
---@param formname string
function core.close_formspec(name, formname) end

---Escapes text for a form. Nil stays nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param text string|number|nil
---@return string
function core.formspec_escape(text) end

---Escapes text for a `hypertext` element.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param text string
---@return string
function core.hypertext_escape(text) end

---Reads the field that a `table` element sent.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param event string?
---@return { type: "INV"|"CHG"|"DCL", row: integer, column: integer }
function core.explode_table_event(event) end

---Reads the field that a `textlist` element sent.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param event string?
---@return { type: "INV"|"CHG"|"DCL", index: integer }
function core.explode_textlist_event(event) end

---Reads the field that a `scrollbar` element sent.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param event string?
---@return { type: "INV"|"CHG"|"VAL", value: integer }
function core.explode_scrollbar_event(event) end

---Shows the form from which a dead player respawns. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#formspec-functions)
---@param player luanti.ObjectRef
---@param reason? luanti.HPChangeReason
function core.show_death_screen(player, reason) end

---Plays a sound. An ephemeral one has no handle, and cannot be stopped.
---[Manual](https://api.luanti.org/core-namespace-reference/#sounds)
---@param sound luanti.SoundSpec?
---@param parameters? luanti.SoundParameters
---@param ephemeral? boolean
---@return integer handle
function core.sound_play(sound, parameters, ephemeral) end

---Stops a sound.
---[Manual](https://api.luanti.org/core-namespace-reference/#sounds)
---@param handle integer
function core.sound_stop(handle) end

---Moves the volume of a sound to `gain`, by `step` each second.
---[Manual](https://api.luanti.org/core-namespace-reference/#sounds)
---@param handle integer
---@param step number
---@param gain number
function core.sound_fade(handle, step, gain) end

---Shows one particle.
---[Manual](https://api.luanti.org/core-namespace-reference/#particles)
---@param definition luanti.ParticleDefinition
---@overload fun(pos: luanti.Position, velocity: luanti.Position, acceleration: luanti.Position, expirationtime: number, size: number, collisiondetection: boolean, texture: string, playername?: string)
function core.add_particle(definition) end

---Starts a source of particles.
---[Manual](https://api.luanti.org/core-namespace-reference/#particles)
---@param definition luanti.ParticleSpawnerDefinition
---@return integer id
---@overload fun(amount: integer, time: number, minpos: luanti.Position, maxpos: luanti.Position, ...: any): integer
function core.add_particlespawner(definition) end

---Stops a source of particles, for everybody or for one player.
---[Manual](https://api.luanti.org/core-namespace-reference/#particles)
---@param id integer
---@param name? string
function core.delete_particlespawner(id, name) end

---The box around a player who is online.
---@param name string
---@param radius number
---@return luanti.Vector? min
---@return luanti.Vector? max
function core.get_player_radius_area(name, radius) end

---Reads three coordinates, in which `~` stands for that of `relative_to`.
---@param x string
---@param y string
---@param z string
---@param relative_to? luanti.Position
---@return luanti.Position?
function core.parse_coordinates(x, y, z, relative_to) end

---The engine's own store of passwords and privileges.
---@type luanti.AuthenticationHandler
core.builtin_auth_handler = ...
