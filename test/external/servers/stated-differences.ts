/**
 * Where the definitions differ from the hosts of Debian 12, and why.
 *
 * `INTERNAL` is what a host has but keeps out of its manual and only calls itself. `NEWER` came with a later release.
 * `UNSET` exists only at times.
 */
import type { Names } from "./compare.ts";

export const ROCKS_INTERNAL: Names = {
  "socket.tcp": "class",
  "socket.udp": "class",
  "socket.unix.dgram": "class",
  "socket.unix.stream": "class",
};

/** Debian has LPeg 1.0.2. */
export const ROCKS_NEWER: Names = { lpeg: "utfR" };

export const ROCKS_UNSET: Names = { socket: "_DEBUG", "socket.http": "PROXY" };

/** Debian has the original CJSON rather than OpenResty's fork. */
const OF_THE_FORK = `array_mt decode_allow_comment decode_array_with_array_mt empty_array empty_array_mt
  encode_empty_table_as_object encode_escape_forward_slash encode_indent encode_skip_unsupported_value_types`;

/** Debian has version 0.10.23 of the Lua module. */
export const OPENRESTY_NEWER: Names = {
  cjson: OF_THE_FORK,
  "cjson.safe": OF_THE_FORK,
  ngx: "decode_base64mime",
  "ngx.balancer": "bind_to_local_addr enable_keepalive set_upstream_tls",
  "ngx.resp.module": "bypass_if_checks set_status",
  "ngx.socket.tcpsock": "getfd getsslctx getsslpointer getsslsession settrustedstore",
  "ngx.socket.udpsock": "bind",
  "ngx.ssl": `export_keying_material export_keying_material_early get_client_random get_req_shared_ssl_ciphers
    get_req_ssl_pointer get_server_random get_session_master_key get_upstream_ssl_pointer parse_der_cert
    parse_der_priv_key ssl_session_reused`,
  "ngx.ssl.clienthello": "get_client_hello_ciphers get_client_hello_ext_present",
  "resty.core.base": "FFI_ABORT",
  "resty.dns.resolver": "destroy",
  "resty.memcached": "cancel_pipeline commit_pipeline init_pipeline set_timeouts sslhandshake",
  "resty.websocket.server": "send_continue",
};

export const OPENRESTY_UNSET: Names = {
  // Only in a stream server.
  "ngx.req": "get_original_addr",
  "ngx.socket.tcpsock": "peek shutdown",
  // Only on a connection.
  "resty.websocket.client": "fatal sock",
  "resty.websocket.server": "fatal sock",
};

export const LUANTI_INTERNAL: Names = {
  "luanti.core": `async_event_handler async_jobs create_detached_inventory_raw do_async_callback dynamic_media_callbacks
    get_globals_to_transfer registered_on_player_hpchange remove_detached_inventory_raw rollback_get_last_node_actor
    rollback_punch_callbacks run_priv_callbacks serialize_roundtrip show_general_help_formspec
    show_privs_help_formspec`,
};

/** Debian has Minetest 5.6.1. */
export const LUANTI_NEWER: Names = {
  _G: "ValueNoise ValueNoiseMap vector2",
  "luanti.ItemStack": "equals get_wear_bar_params",
  "luanti.ItemStackMetaRef": "get_keys set_wear_bar_params",
  "luanti.NodeMetaRef": "get_keys",
  "luanti.ObjectRef": `add_pos get_animations get_bone_override get_bone_overrides get_camera get_effective_observers
    get_flags get_guid get_observers hud_get_all is_valid play_animation set_bone_override set_camera set_flags
    set_observers stop_animation update_animation`,
  "luanti.PcgRandom": "get_state set_state",
  "luanti.PlayerMetaRef": "get_keys",
  "luanti.PseudoRandom": "get_state",
  "luanti.Settings": "get_pos has set_pos",
  "luanti.StorageRef": "get_keys",
  "luanti.VoxelManip": "close initialize",
  "luanti.core": `bulk_swap_node change_player_privs colorspec_to_table dir_to_fourdir error_handler fourdir_to_dir
    get_active_blocks get_game_info get_loadable_blocks get_loaded_blocks get_mapgen_chunksize get_mapgen_edges
    get_mod_data_path get_node_boxes get_node_raw get_player_window_information get_value_noise get_value_noise_map
    hypertext_escape ipc_cas ipc_get ipc_poll ipc_set is_valid_player_name item_pickup objects_by_guid objects_in_area
    objects_inside_radius path_exists protocol_versions register_mapgen_script register_on_item_pickup
    register_on_mapblocks_changed register_portable_metatable registered_on_item_pickups
    registered_on_mapblocks_changed sha256 show_death_screen spawn_tree_on_vmanip strip_escapes time_to_day_night_ratio
    translate_n urlencode`,
  "luanti.vectorlib": "abs ceil in_area random_direction random_in_area sign",
  math: "isfinite",
  string: "pack packsize unpack",
  table: "copy_with_metatables keyof",
};

/** Only in a script of the map generator. */
export const LUANTI_UNSET: Names = { "luanti.core": "save_gen_notify" };
