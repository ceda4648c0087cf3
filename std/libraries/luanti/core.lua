---@meta _

-- The `core-` files add to `core`. A result is optional only where a working mod has to expect nil. Values are assigned,
-- not listed as fields: a test that puts its own table in place of `core` would have to repeat them all.

---The API of the Luanti engine for mods and games.
---[Manual](https://api.luanti.org/core-namespace-reference/)
---@class luanti.core
core = {}

---The name that `core` had while Luanti was Minetest.
minetest = core

---Which Lua environment of the engine this is, such as `game` or `async_game`.
---@type string
INIT = ...

---What separates folders in a path on this system.
---@type string
DIR_DELIM = ...

---The system that the engine runs on, such as `Linux` or `Windows`.
---@type string
PLATFORM = ...

-- The content ids of the built-in nodes.
core.CONTENT_UNKNOWN = 125
core.CONTENT_AIR = 126
core.CONTENT_IGNORE = 127

-- How a block that `emerge_area` asked for came about.
core.EMERGE_CANCELLED = 0
core.EMERGE_ERRORED = 1
core.EMERGE_FROM_MEMORY = 2
core.EMERGE_FROM_DISK = 3
core.EMERGE_GENERATED = 4

core.LIGHT_MAX = 14
core.MAP_BLOCKSIZE = 16
core.PLAYER_MAX_HP_DEFAULT = 20
core.PLAYER_MAX_BREATH_DEFAULT = 10

---The settings of `minetest.conf`.
---@type luanti.Settings
core.settings = ...

---What this server's API supports, by the names of features.
---@type table<string, boolean>
core.features = ...

---The protocol of each release, such as `5.8.0`.
---@type table<string, integer>
core.protocol_versions = ...

---The object through which the environment was once reached.
---@deprecated Call the functions of `core` itself.
---@type any
core.env = ...

---The release of the engine.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@class luanti.Version
---@field project string
---@field string string
---@field proto_min integer
---@field proto_max integer
---@field hash? string
---@field is_dev boolean

---A player's connection. Times are in seconds.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@class luanti.PlayerInformation
---@field address string
---@field ip_version 4|6
---@field connection_uptime number
---@field protocol_version integer
---@field formspec_version integer
---@field lang_code string
---@field min_rtt? number
---@field max_rtt? number
---@field avg_rtt? number
---@field min_jitter? number
---@field max_jitter? number
---@field avg_jitter? number
---@field version_string? string

---A player's screen.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@class luanti.WindowInformation
---@field size luanti.Position2
---@field max_formspec_size luanti.Position2
---@field real_gui_scaling number
---@field real_hud_scaling number
---@field touch_controls boolean

---The mod that is being loaded. After loading it gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@return string
function core.get_current_modname() end

---The folder of a mod. One that is not enabled gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param modname string
---@return string
function core.get_modpath(modname) end

---The enabled mods, by the alphabet or in the order of loading.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param load_order? boolean
---@return string[]
function core.get_modnames(load_order) end

---The game that is being played.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@return { id: string, title: string, author: string, path: string }
function core.get_game_info() end

---The folder of the world.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@return string
function core.get_worldpath() end

---A folder for the loading mod's data that all worlds share.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@return string
function core.get_mod_data_path() end

---Whether the server runs for one local player.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@return boolean
function core.is_singleplayer() end

---Whether the server has all of these features.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param features string|table<string, boolean>
---@return boolean ok
---@return table<string, boolean> missing
function core.has_feature(features) end

---The connection of a player. One who is offline gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param name string
---@return luanti.PlayerInformation
function core.get_player_information(name) end

---The screen of a player, once the client has told of it.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param name string
---@return luanti.WindowInformation?
function core.get_player_window_information(name) end

---Whether there is a file or a folder at a path.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param path string
---@return boolean
function core.path_exists(path) end

---Makes a folder and those above it.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param path string
---@return boolean ok
function core.mkdir(path) end

---Removes a folder, which must be empty unless `recursive` is set.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param path string
---@param recursive? boolean
---@return boolean ok
function core.rmdir(path, recursive) end

---Copies a folder, overwriting what is there.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param source string
---@param destination string
---@return boolean ok
function core.cpdir(source, destination) end

---Moves a folder.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param source string
---@param destination string
---@return boolean ok
function core.mvdir(source, destination) end

---The names in a folder: all, or only folders with true, or only files with false.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param path string
---@param is_dir? boolean
---@return string[]
function core.get_dir_list(path, is_dir) end

---Replaces a file at one stroke, so that a crash cannot leave half of it.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param path string
---@param content string
---@return boolean ok
function core.safe_file_write(path, content) end

---The release of the engine. To test for a feature, use `core.features`.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@return luanti.Version
function core.get_version() end

---The SHA-1 digest, in hexadecimal or as raw bytes.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param data string
---@param raw? boolean
---@return string
function core.sha1(data, raw) end

---The SHA-256 digest, in hexadecimal or as raw bytes.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param data string
---@param raw? boolean
---@return string
function core.sha256(data, raw) end

---Writes a colour as `#RRGGBBAA`. An invalid one gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param color luanti.ColorSpec
---@return string
function core.colorspec_to_colorstring(color) end

---A colour as four bytes: red, green, blue and alpha.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param color luanti.ColorSpec
---@return string
function core.colorspec_to_bytes(color) end

---The channels of a colour, or nil if it is invalid.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param color luanti.ColorSpec
---@return { r: integer, g: integer, b: integer, a: integer }?
function core.colorspec_to_table(color) end

---How bright the day is at a time, from 0 to 1.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param time_of_day number
---@return number
function core.time_to_day_night_ratio(time_of_day) end

---Makes a PNG file of pixels, given as colours or as RGBA bytes.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param width integer
---@param height integer
---@param data string|luanti.ColorSpec[]
---@param compression? integer
---@return string
function core.encode_png(width, height, data, compression) end

---Percent-encodes what is reserved in a URI.
---[Manual](https://api.luanti.org/core-namespace-reference/#utilities)
---@param text string
---@return string
function core.urlencode(text) end

---Logs its arguments, joined as `print` does.
---[Manual](https://api.luanti.org/core-namespace-reference/#logging)
---@param ... any
function core.debug(...) end

---Writes a line to the log.
---[Manual](https://api.luanti.org/core-namespace-reference/#logging)
---@param level "none"|"error"|"warning"|"action"|"info"|"verbose"|"trace"|"deprecated"
---@param text string|number
---@param stack_level? integer
---@overload fun(text: string|number)
function core.log(level, text, stack_level) end

---Turns an error into the text that is shown. A mod may replace it.
---[Manual](https://api.luanti.org/error-handling/)
---@param err any
---@param level? integer
---@return string
function core.error_handler(err, level) end

---Breaks text at spaces into lines of about `limit` characters.
---[Manual](https://api.luanti.org/helper-functions/)
---@param text string
---@param limit integer
---@param as_table? false
---@return string
---@overload fun(text: string, limit: integer, as_table: true): string[]
function core.wrap_text(text, limit, as_table) end

---Writes a position as `(x,y,z)`.
---[Manual](https://api.luanti.org/helper-functions/)
---@param pos luanti.Position
---@param decimal_places? integer
---@return string
function core.pos_to_string(pos, decimal_places) end

---Reads a position, or gives nil if the text is none.
---[Manual](https://api.luanti.org/helper-functions/)
---@param text string?
---@return luanti.Vector?
function core.string_to_pos(text) end

---Reads two positions, in which `~` is a coordinate of `relative_to`.
---[Manual](https://api.luanti.org/helper-functions/)
---@param text string
---@param relative_to? luanti.Position
---@return luanti.Vector? min
---@return luanti.Vector? max
function core.string_to_area(text, relative_to) end

---Whether a value is `y`, `yes`, `true` or a number other than 0.
---[Manual](https://api.luanti.org/helper-functions/)
---@param value any
---@return boolean
function core.is_yes(value) end

---Whether a number is NaN.
---[Manual](https://api.luanti.org/helper-functions/)
---@param value any
---@return boolean
function core.is_nan(value) end

---A clock in microseconds, for measuring intervals.
---[Manual](https://api.luanti.org/helper-functions/)
---@return integer
function core.get_us_time() end

---The exact point on a node at which a player looks.
---[Manual](https://api.luanti.org/helper-functions/)
---@param placer luanti.ObjectRef
---@param pointed_thing luanti.PointedThing
---@return luanti.Vector
function core.pointed_thing_to_face_pos(placer, pointed_thing) end

---The wear that one use adds to a tool that lasts for `uses`.
---[Manual](https://api.luanti.org/helper-functions/)
---@param uses integer
---@param initial_wear? integer
---@return integer
function core.get_tool_wear_after_use(uses, initial_wear) end

---What would happen if a tool dug a node of these groups.
---[Manual](https://api.luanti.org/helper-functions/)
---@param groups table<string, number>
---@param tool_capabilities luanti.ToolCapabilities
---@param wear? integer
---@return luanti.DigParams
function core.get_dig_params(groups, tool_capabilities, wear) end

---What would happen if a tool hit an object of these armour groups.
---[Manual](https://api.luanti.org/helper-functions/)
---@param groups table<string, number>
---@param tool_capabilities luanti.ToolCapabilities
---@param time_from_last_punch? number
---@param wear? integer
---@return { hp: integer, wear: integer }
function core.get_hit_params(groups, tool_capabilities, time_from_last_punch, wear) end

---The marker that colours the text after it.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param color string
---@return string
function core.get_color_escape_sequence(color) end

---The marker that colours the background of a whole text.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param color string
---@return string
function core.get_background_escape_sequence(color) end

---Colours a text, and returns to white after it.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param color string
---@param text string|number
---@return string
function core.colorize(color, text) end

---Removes the markers of text colour.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param text string
---@return string
function core.strip_foreground_colors(text) end

---Removes the markers of background colour.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param text string
---@return string
function core.strip_background_colors(text) end

---Removes the markers of all colours.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param text string
---@return string
function core.strip_colors(text) end

---Removes all markers, those of translation too.
---[Manual](https://api.luanti.org/escape-sequences/)
---@param text string
---@return string
function core.strip_escapes(text) end

---`core.translate` and `core.translate_n` for one domain.
---[Manual](https://api.luanti.org/translations/)
---@param textdomain? string
---@return (fun(text: string, ...: any): string) translate
---@return (fun(singular: string, plural: string, count: integer, ...: any): string) translate_plural
function core.get_translator(textdomain) end

---Marks a text for the client to translate, with the arguments in place of `@1` and so on.
---[Manual](https://api.luanti.org/translations/)
---@param textdomain string?
---@param text string
---@param ... any
---@return string
function core.translate(textdomain, text, ...) end

---As `core.translate`, in the form that suits a count.
---[Manual](https://api.luanti.org/translations/)
---@param textdomain string?
---@param singular string
---@param plural string
---@param count integer
---@param ... any
---@return string
function core.translate_n(textdomain, singular, plural, count, ...) end

---Translates a marked text on the server.
---[Manual](https://api.luanti.org/translations/)
---@param lang_code string
---@param text string
---@return string
function core.get_translated_string(lang_code, text) end

---Reads a setting as a position, as `core.settings:get_pos` does.
---[Manual](https://api.luanti.org/core-namespace-reference/#setting-related)
---@deprecated Use `core.settings:get_pos`.
---@param name string
---@return luanti.Vector?
function core.setting_get_pos(name) end

---The old form of `core.settings:get`.
---[Manual](https://api.luanti.org/core-namespace-reference/#setting-related)
---@deprecated Use `core.settings:get`.
---@param name string
---@return string?
function core.setting_get(name) end

---The old form of `core.settings:get_bool`.
---[Manual](https://api.luanti.org/core-namespace-reference/#setting-related)
---@deprecated Use `core.settings:get_bool`.
---@param name string
---@return boolean?
function core.setting_getbool(name) end

---The old form of `core.settings:set`.
---[Manual](https://api.luanti.org/core-namespace-reference/#setting-related)
---@deprecated Use `core.settings:set`.
---@param name string
---@param value string|number
function core.setting_set(name, value) end

---The old form of `core.settings:set_bool`.
---[Manual](https://api.luanti.org/core-namespace-reference/#setting-related)
---@deprecated Use `core.settings:set_bool`.
---@param name string
---@param value boolean
function core.setting_setbool(name, value) end

---The old form of `core.settings:write`.
---[Manual](https://api.luanti.org/core-namespace-reference/#setting-related)
---@deprecated Use `core.settings:write`.
function core.setting_save() end

---Calls a function later, with the further arguments.
---[Manual](https://api.luanti.org/core-namespace-reference/#timing)
---@param seconds number
---@param func function
---@param ... any
---@return { cancel: fun(self: any) } job
function core.after(seconds, func, ...) end

---Runs a function on another thread, and hands its results to `callback`.
---[Manual](https://api.luanti.org/core-namespace-reference/#async-environment)
---@param func function
---@param callback function
---@param ... any
---@return luanti.AsyncJob
function core.handle_async(func, callback, ...) end

---Names a file that each thread for `handle_async` loads first.
---[Manual](https://api.luanti.org/core-namespace-reference/#async-environment)
---@param path string
function core.register_async_dofile(path) end

---Names a file that each thread of the map generator loads.
---[Manual](https://api.luanti.org/core-namespace-reference/#mapgen-environment)
---@param path string
function core.register_mapgen_script(path) end

---In such a file, attaches data to the chunk for the main thread to read.
---[Manual](https://api.luanti.org/core-namespace-reference/#mapgen-environment)
---@param id string
---@param data any
---@return boolean kept
function core.save_gen_notify(id, data) end

---A file to send, given by its path or by its name and content.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@class luanti.DynamicMedia
---@field filename? string
---@field filepath? string
---@field filedata? string
---@field to_player? string
---@field ephemeral? boolean
---@field client_cache? boolean

---Stops the server, now or after some seconds.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@param message? string
---@param reconnect? boolean
---@param delay? number
function core.request_shutdown(message, reconnect, delay) end

---Calls off a delayed shutdown.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
function core.cancel_shutdown_requests() end

---The line that `/status` shows. A mod may replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@param name? string
---@param joined? boolean
---@return string
function core.get_server_status(name, joined) end

---Seconds since the server started.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@return number
function core.get_server_uptime() end

---The longest recent step, in seconds. While mods load it gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@return number
function core.get_server_max_lag() end

---Deletes an offline player's data: 0 is done, 1 no such player, 2 still connected.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@param name string
---@return 0|1|2
function core.remove_player(name) end

---Deletes a player's password and privileges.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@param name string
---@return boolean ok
function core.remove_player_auth(name) end

---Sends a file to clients, and calls back as each has it.
---[Manual](https://api.luanti.org/core-namespace-reference/#server)
---@param options luanti.DynamicMedia|string
---@param callback? fun(name: string)
---@return boolean accepted
function core.dynamic_add_media(options, callback) end

---A copy of a value that all Lua environments share.
---[Manual](https://api.luanti.org/core-namespace-reference/#ipc)
---@param key string
---@return any
function core.ipc_get(key) end

---Stores a copy of a value for all Lua environments.
---[Manual](https://api.luanti.org/core-namespace-reference/#ipc)
---@param key string
---@param value any
function core.ipc_set(key, value) end

---Replaces a shared value only if it is still the old one.
---[Manual](https://api.luanti.org/core-namespace-reference/#ipc)
---@param key string
---@param old_value any
---@param new_value any
---@return boolean swapped
function core.ipc_cas(key, old_value, new_value) end

---Blocks until a shared key has a value, for at most `timeout` milliseconds.
---[Manual](https://api.luanti.org/core-namespace-reference/#ipc)
---@param key string
---@param timeout number
---@return boolean present
function core.ipc_poll(key, timeout) end

---A request. The timeout is in seconds.
---[Manual](https://api.luanti.org/core-namespace-reference/#http-requests)
---@class luanti.HTTPRequest
---@field url string
---@field timeout? number
---@field method? "GET"|"HEAD"|"POST"|"PUT"|"PATCH"|"DELETE"
---@field data? string|table
---@field post_data? string|table
---@field user_agent? string
---@field extra_headers? string[] Whole lines.
---@field multipart? boolean
---@field quiet? boolean

---How a request went.
---[Manual](https://api.luanti.org/core-namespace-reference/#http-requests)
---@class luanti.HTTPRequestResult
---@field completed boolean
---@field succeeded boolean
---@field timeout boolean
---@field code integer
---@field data string

---Access to HTTP. Keep it in a local, where other mods cannot reach it.
---[Manual](https://api.luanti.org/core-namespace-reference/#http-requests)
---@class luanti.HTTPApiTable
---@field fetch fun(request: luanti.HTTPRequest, callback: fun(result: luanti.HTTPRequestResult))
---@field fetch_async fun(request: luanti.HTTPRequest): any # Gives a handle.
---@field fetch_async_get fun(handle: any): luanti.HTTPRequestResult

---Access to HTTP, if the settings grant it to the loading mod.
---[Manual](https://api.luanti.org/core-namespace-reference/#http-requests)
---@return luanti.HTTPApiTable?
function core.request_http_api() end

---The loading mod's own store in the world.
---[Manual](https://api.luanti.org/core-namespace-reference/#storage-api)
---@return luanti.StorageRef
function core.get_mod_storage() end

---Joins a channel to the mods of clients.
---[Manual](https://api.luanti.org/core-namespace-reference/#mod-channels)
---@param channel string
---@return luanti.ModChannel
function core.mod_channel_join(channel) end

---Reads a number, in which `~` stands for `relative_to`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param text string?
---@param relative_to number
---@return number?
function core.parse_relative_number(text, relative_to) end

---Reads JSON, or gives nil if it is malformed.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param text string
---@param null_value? any
---@param return_error? boolean
---@return any value
---@return string? err
---@return_overload any, nil
---@return_overload nil, string?
function core.parse_json(text, null_value, return_error) end

---Writes JSON. It fails only on what JSON cannot hold, such as a function.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param data any
---@param styled? boolean
---@return string json
---@return string? err
function core.write_json(data, styled) end

---Writes a value as Lua code.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param value any
---@return string
function core.serialize(value) end

---Reads what `core.serialize` wrote. It runs the text, so that must be trusted.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param text string?
---@param safe? boolean
---@return any value
---@return string? err
---@return_overload any, nil
---@return_overload nil, string?
function core.deserialize(text, safe) end

---Compresses bytes.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param data string
---@param method? "deflate"|"raw_deflate"|"zstd"
---@param level? integer
---@return string
function core.compress(data, method, level) end

---Undoes `core.compress`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param data string
---@param method? "deflate"|"raw_deflate"|"zstd"
---@param ... any
---@return string
function core.decompress(data, method, ...) end

---Writes a colour whose channels go from 0 to 255.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param red number
---@param green number
---@param blue number
---@param alpha? number
---@return string
function core.rgba(red, green, blue, alpha) end

---Writes bytes in Base64.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param data string
---@return string
function core.encode_base64(data) end

---Reads Base64, or gives nil if it is malformed.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param text string
---@return string?
function core.decode_base64(text) end

---The globals without the sandbox, if the settings trust the loading mod.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@return table?
function core.request_insecure_environment() end

---Whether a global is set, without the warning that reading it would give.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@return boolean
function core.global_exists(name) end

---Lets tables keep a metatable when they pass to another Lua environment.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param name string
---@param metatable table
function core.register_portable_metatable(name, metatable) end

---The folder of the engine's own Lua files.
---@return string
function core.get_builtin_path() end

---The folder of the user's worlds and mods.
---@return string
function core.get_user_path() end

---The mod whose code ran last, to which errors are put down.
---@return string
function core.get_last_run_mod() end

---Changes the mod to which errors are put down.
---@param modname string
function core.set_last_run_mod(modname) end

---Calls a list of callbacks, and combines their results as `mode` says.
---@param callbacks function[]
---@param mode integer
---@param ... any
---@return any
function core.run_callbacks(callbacks, mode, ...) end

---Who registered each callback.
---@type table<function, { mod: string, name: string }>
core.callback_origins = ...
