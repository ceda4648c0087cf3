---@meta _

-- The map: its nodes and objects, and how it is generated.

---Replaces a node and its metadata, and runs the callbacks of both nodes.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param node luanti.NodeSpec
function core.set_node(pos, node) end

---The same as `core.set_node`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param node luanti.NodeSpec
function core.add_node(pos, node) end

---`core.set_node` at many positions.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param positions luanti.Position[]
---@param node luanti.NodeSpec
function core.bulk_set_node(positions, node) end

---Replaces a node, keeps its metadata and runs no callback.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param node luanti.NodeSpec
function core.swap_node(pos, node) end

---`core.swap_node` at many positions.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param positions luanti.Position[]
---@param node luanti.NodeSpec
function core.bulk_swap_node(positions, node) end

---Replaces a node with air.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
function core.remove_node(pos) end

---The node at a position, which is `ignore` where the map is not loaded.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return luanti.Node
function core.get_node(pos) end

---The node at a position, or nil where the map is not loaded.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return luanti.Node?
function core.get_node_or_nil(pos) end

---The node at a position, without making a table.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param x integer
---@param y integer
---@param z integer
---@return integer content_id
---@return integer param1
---@return integer param2
---@return boolean loaded
function core.get_node_raw(x, y, z) end

---The light in a node, from 0 to 15. Where the map is not loaded it gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param time_of_day? number
---@return integer
function core.get_node_light(pos, time_of_day) end

---The light of the sky in a node. Where the map is not loaded it gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param time_of_day? number
---@return integer
function core.get_natural_light(pos, time_of_day) end

---The light of lamps that a `param1` holds.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param param1 integer
---@return integer
function core.get_artificial_light(param1) end

---Places a node as a player would.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param node luanti.NodeSpec
---@param placer? luanti.ObjectRef
---@return boolean ok
function core.place_node(pos, node, placer) end

---Digs a node as a player would.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param digger? luanti.ObjectRef
---@return boolean ok
function core.dig_node(pos, digger) end

---Punches a node as a player would.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param puncher? luanti.ObjectRef
---@return boolean ok
function core.punch_node(pos, puncher) end

---Turns a node into a falling entity.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return boolean ok
---@return luanti.ObjectRef? object
function core.spawn_falling_node(pos) end

---The nodes in a box that have metadata.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@return luanti.Vector[]
function core.find_nodes_with_meta(pos1, pos2) end

---The metadata of a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return luanti.NodeMetaRef
function core.get_meta(pos) end

---The timer of a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return luanti.NodeTimerRef
function core.get_node_timer(pos) end

---Spawns an entity, or gives nil if it cannot.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param name string
---@param staticdata? string
---@return luanti.ObjectRef?
function core.add_entity(pos, name, staticdata) end

---Drops an item into the world, or gives nil if it cannot.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param item luanti.Item?
---@return luanti.ObjectRef?
function core.add_item(pos, item) end

---A player, or nil if they are offline.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@return luanti.ObjectRef?
function core.get_player_by_name(name) end

---The objects in a sphere.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param center luanti.Position
---@param radius number
---@return luanti.ObjectRef[]
function core.get_objects_inside_radius(center, radius) end

---Iterates over the objects in a sphere, skipping those that are removed meanwhile.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param center luanti.Position
---@param radius number
---@return fun(): luanti.ObjectRef
function core.objects_inside_radius(center, radius) end

---The objects in a box.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param min luanti.Position
---@param max luanti.Position
---@return luanti.ObjectRef[]
function core.get_objects_in_area(min, max) end

---Iterates over the objects in a box, skipping those that are removed meanwhile.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param min luanti.Position
---@param max luanti.Position
---@return fun(): luanti.ObjectRef
function core.objects_in_area(min, max) end

---Sets the time of day: 0 is midnight and 0.5 noon.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param time number
function core.set_timeofday(time) end

---The time of day: 0 is midnight and 0.5 noon.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@return number
function core.get_timeofday() end

---Seconds that the world has run. Before the first step it gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@return integer
function core.get_gametime() end

---Days that have passed in the world.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@return integer
function core.get_day_count() end

---The nearest node of these names or groups, if there is one.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param radius number
---@param names string|string[]
---@param search_center? boolean
---@return luanti.Vector?
function core.find_node_near(pos, radius, names, search_center) end

---The nodes of these names or groups in a box, in one list or grouped by name.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param names string|string[]
---@param grouped? false
---@return luanti.Vector[] positions
---@return table<string, integer> counts
---@overload fun(pos1: luanti.Position, pos2: luanti.Position, names: string|string[], grouped: true): table<string, luanti.Vector[]>
function core.find_nodes_in_area(pos1, pos2, names, grouped) end

---The nodes of these names or groups in a box that have air above them.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param names string|string[]
---@return luanti.Vector[]
function core.find_nodes_in_area_under_air(pos1, pos2, names) end

---Noise whose seed is added to the world's.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param params luanti.NoiseParams
---@return luanti.ValueNoise
---@overload fun(seed: integer, octaves: integer, persistence: number, spread: number): luanti.ValueNoise
function core.get_value_noise(params) end

---Noise in bulk, whose seed is added to the world's.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param params luanti.NoiseParams
---@param size luanti.Position2|luanti.Position
---@return luanti.ValueNoiseMap
function core.get_value_noise_map(params, size) end

---The name of `core.get_value_noise` before Luanti 5.12.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param params luanti.NoiseParams
---@return luanti.ValueNoise
---@overload fun(seed: integer, octaves: integer, persistence: number, spread: number): luanti.ValueNoise
function core.get_perlin(params) end

---The name of `core.get_value_noise_map` before Luanti 5.12.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param params luanti.NoiseParams
---@param size luanti.Position2|luanti.Position
---@return luanti.ValueNoiseMap
function core.get_perlin_map(params, size) end

---Makes a `VoxelManip`, and reads a box into it if one is given.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1? luanti.Position
---@param pos2? luanti.Position
---@return luanti.VoxelManip
function core.get_voxel_manip(pos1, pos2) end

---Chooses what the map generator reports in `gennotify`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param flags string|table<string, boolean>|nil
---@param decoration_ids? integer[]
---@param custom_ids? string[]
function core.set_gen_notify(flags, decoration_ids, custom_ids) end

---What the map generator reports in `gennotify`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@return string flags
---@return integer[] decoration_ids
---@return string[] custom_ids
function core.get_gen_notify() end

---The id of a decoration. An unknown name gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@return integer
function core.get_decoration_id(name) end

---What the map generator worked with, inside a callback of `register_on_generated`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name "voxelmanip"
---@return luanti.VoxelManip vmanip
---@return luanti.Vector min
---@return luanti.Vector max
---@overload fun(name: "heightmap"|"biomemap"|"heatmap"|"humiditymap"): number[]
---@overload fun(name: "gennotify"): table<string, any>
function core.get_mapgen_object(name) end

---The heat by which biomes are chosen at a position.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return number? # Nil if the map generator has no biomes.
function core.get_heat(pos) end

---The humidity by which biomes are chosen at a position.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return number? # Nil if the map generator has no biomes.
function core.get_humidity(pos) end

---The biome at a position, or nil if the map generator has none.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return { biome: integer, heat: number, humidity: number }?
function core.get_biome_data(pos) end

---The id of a biome. An unknown name gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@return integer
function core.get_biome_id(name) end

---The name of a biome. An unknown id gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param id integer
---@return string
function core.get_biome_name(id) end

---The main settings of the map generator. `core.get_mapgen_setting` replaces it.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@deprecated Use `core.get_mapgen_setting`.
---@return { mgname: string, seed: number, water_level: integer, chunksize: integer, flags: string }
function core.get_mapgen_params() end

---Changes the main settings of the map generator. `core.set_mapgen_setting` replaces it.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@deprecated Use `core.set_mapgen_setting`.
---@param params table
function core.set_mapgen_params(params) end

---The corners of all that can be generated.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param mapgen_limit? integer
---@param chunksize? integer|luanti.Position
---@return luanti.Vector min
---@return luanti.Vector max
function core.get_mapgen_edges(mapgen_limit, chunksize) end

---The size of a chunk, in blocks.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@return luanti.Vector
function core.get_mapgen_chunksize() end

---A setting of this world's map generator. An unknown name gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@return string
function core.get_mapgen_setting(name) end

---A noise of this world's map generator. An unknown name gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@return luanti.NoiseParams
function core.get_mapgen_setting_noiseparams(name) end

---Changes a setting of the map generator, even in an old world with `override_meta`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@param value string|number
---@param override_meta? boolean
function core.set_mapgen_setting(name, value, override_meta) end

---Changes a noise of the map generator, even in an old world with `override_meta`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@param value luanti.NoiseParams
---@param override_meta? boolean
function core.set_mapgen_setting_noiseparams(name, value, override_meta) end

---Stores a noise in the settings, as their default unless that is false.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@param params luanti.NoiseParams
---@param set_default? boolean
function core.set_noiseparams(name, params, set_default) end

---A noise from the settings. An unknown name gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param name string
---@return luanti.NoiseParams
function core.get_noiseparams(name) end

---Places the registered ores in a `VoxelManip`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param vmanip luanti.VoxelManip
---@param pos1? luanti.Position
---@param pos2? luanti.Position
function core.generate_ores(vmanip, pos1, pos2) end

---Places the registered decorations in a `VoxelManip`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param vmanip luanti.VoxelManip
---@param pos1? luanti.Position
---@param pos2? luanti.Position
---@param use_mapgen_biomes? boolean
function core.generate_decorations(vmanip, pos1, pos2, use_mapgen_biomes) end

---Removes every object but the players.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param options? { mode?: "full"|"quick" }
function core.clear_objects(options) end

---Loads the blocks of a box, and generates none.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2? luanti.Position
function core.load_area(pos1, pos2) end

---Loads or generates the blocks of a box in the background.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param callback? fun(blockpos: luanti.Vector, action: integer, calls_remaining: integer, param: any)
---@param param? any
function core.emerge_area(pos1, pos2, callback, param) end

---Deletes the blocks of a box, so that they are generated again.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
function core.delete_area(pos1, pos2) end

---Whether there is only air between two points.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@return boolean clear
---@return luanti.Vector? obstacle
function core.line_of_sight(pos1, pos2) end

---Iterates over what lies on a line, nearest first.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param objects? boolean
---@param liquids? boolean
---@param pointabilities? luanti.Pointabilities
---@return luanti.Raycast
function core.raycast(pos1, pos2, objects, liquids, pointabilities) end

---A way to walk between two points, if there is one.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param search_distance number
---@param max_jump number
---@param max_drop number
---@param algorithm? "A*_noprefetch"|"A*"|"Dijkstra"
---@return luanti.Vector[]?
function core.find_path(pos1, pos2, search_distance, max_jump, max_drop, algorithm) end

---Grows a tree from an L-system.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param tree luanti.TreeDefinition
function core.spawn_tree(pos, tree) end

---Grows a tree from an L-system in a `VoxelManip`.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param vmanip luanti.VoxelManip
---@param pos luanti.Position
---@param tree luanti.TreeDefinition
function core.spawn_tree_on_vmanip(vmanip, pos, tree) end

---Lets the liquid at a position flow again.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
function core.transforming_liquid_add(pos) end

---The highest level that a levelled node can have.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return integer
function core.get_node_max_level(pos) end

---The level of a node such as water or snow.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return integer
function core.get_node_level(pos) end

---Sets the level of a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param level? integer
---@return integer excess
function core.set_node_level(pos, level) end

---Raises or lowers the level of a node.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@param level? integer
---@return integer excess
function core.add_node_level(pos, level) end

---The boxes of a node, as it is turned and connected.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param kind "node_box"|"collision_box"|"selection_box"
---@param pos luanti.Position
---@param node? luanti.NodeSpec
---@return number[][]
function core.get_node_boxes(kind, pos, node) end

---Computes the light in a box afresh.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@return boolean generated
function core.fix_light(pos1, pos2) end

---Lets one node fall or drop if nothing holds it.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
---@return boolean fell
function core.check_single_for_falling(pos) end

---Lets a node fall or drop if nothing holds it, and then its neighbours.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param pos luanti.Position
function core.check_for_falling(pos) end

---The height at which a player could spawn, or nil if the place is unfit.
---[Manual](https://api.luanti.org/core-namespace-reference/#environment-access)
---@param x number
---@param z number
---@return integer?
function core.get_spawn_level(x, z) end

---Who changed the nodes near a position, or nil if that is not recorded.
---[Manual](https://api.luanti.org/core-namespace-reference/#rollback)
---@param pos luanti.Position
---@param range number
---@param seconds number
---@param limit integer
---@return { actor: string, pos: luanti.Vector, time: integer, oldnode: luanti.Node, newnode: luanti.Node }[]?
function core.rollback_get_node_actions(pos, range, seconds, limit) end

---Undoes the latest changes of an actor such as `player:name`.
---[Manual](https://api.luanti.org/core-namespace-reference/#rollback)
---@param actor string
---@param seconds number
---@return boolean ok
---@return string[] log
function core.rollback_revert_actions_by(actor, seconds) end

---@alias luanti.Rotation "0"|"90"|"180"|"270"|"random"|0|90|180|270

---Saves a box of the map as a schematic.
---[Manual](https://api.luanti.org/core-namespace-reference/#schematics)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param probabilities { pos: luanti.Position, prob: integer }[]?
---@param filename string
---@param slice_probabilities? { ypos: integer, prob: integer }[]
---@return true?
function core.create_schematic(pos1, pos2, probabilities, filename, slice_probabilities) end

---Builds a schematic on the map, or gives nil if it cannot be loaded.
---[Manual](https://api.luanti.org/core-namespace-reference/#schematics)
---@param pos luanti.Position
---@param schematic luanti.Schematic
---@param rotation? luanti.Rotation|string
---@param replacements? table
---@param force_placement? boolean
---@param flags? string|table<string, boolean>
---@return true?
function core.place_schematic(pos, schematic, rotation, replacements, force_placement, flags) end

---Builds a schematic in a `VoxelManip`.
---[Manual](https://api.luanti.org/core-namespace-reference/#schematics)
---@param vmanip luanti.VoxelManip
---@param pos luanti.Position
---@param schematic luanti.Schematic
---@param rotation? luanti.Rotation|string
---@param replacements? table
---@param force_placement? boolean
---@param flags? string|table<string, boolean>
---@return boolean? fitted
function core.place_schematic_on_vmanip(vmanip, pos, schematic, rotation, replacements, force_placement, flags) end

---Writes a schematic as the content of a file.
---[Manual](https://api.luanti.org/core-namespace-reference/#schematics)
---@param schematic luanti.Schematic
---@param format "mts"|"lua"
---@param options? { lua_use_comments?: boolean, lua_num_indent_spaces?: integer }
---@return string
function core.serialize_schematic(schematic, format, options) end

---Reads a schematic as a table. One that cannot be loaded gives nil.
---[Manual](https://api.luanti.org/core-namespace-reference/#schematics)
---@param schematic luanti.Schematic
---@param options? { write_yslice_prob?: "none"|"low"|"all" }
---@return luanti.SchematicTable
function core.read_schematic(schematic, options) end

---One number that stands for a node's position.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos luanti.Position
---@return integer
function core.hash_node_position(pos) end

---Undoes `core.hash_node_position`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param hash integer
---@return luanti.Vector
function core.get_position_from_hash(hash) end

---Whether a player is forbidden to change a position. Mods that protect replace it.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos luanti.Position
---@param name string
---@return boolean
function core.is_protected(pos, name) end

---Runs the callbacks of `register_on_protection_violation`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos luanti.Position
---@param name string
function core.record_protection_violation(pos, name) end

---The first protected point of a grid in a box.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param name string
---@param interval? number
---@return luanti.Vector|false
function core.is_area_protected(pos1, pos2, name, interval) end

---Keeps the block of a position active.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos luanti.Position
---@param transient? boolean
---@param limit? integer
---@return boolean ok
function core.forceload_block(pos, transient, limit) end

---Undoes `core.forceload_block`.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos luanti.Position
---@param transient? boolean
function core.forceload_free_block(pos, transient) end

---The positions of the blocks in memory.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@return luanti.Vector[]
function core.get_loaded_blocks() end

---The positions of the blocks in the database.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@return luanti.Vector[]
function core.get_loadable_blocks() end

---The positions of the blocks that are active.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@return luanti.Vector[]
function core.get_active_blocks() end

---Whether the block of a position has come at least that far.
---[Manual](https://api.luanti.org/core-namespace-reference/#misc)
---@param pos luanti.Position
---@param condition "unknown"|"emerging"|"loaded"|"active"
---@return boolean?
function core.compare_block_status(pos, condition) end
