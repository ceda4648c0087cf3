---@meta _

-- Working on many nodes at once, and the noise and chance that go with it.

---Makes a `VoxelManip`, and reads a box into it if one is given.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param pos1? luanti.Position
---@param pos2? luanti.Position
---@return luanti.VoxelManip
function VoxelManip(pos1, pos2) end

---A copy of a part of the map, as flat lists that a `VoxelArea` indexes.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@class luanti.VoxelManip: userdata
local Manip = {}

---Reads the whole blocks that cover a box.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@return luanti.Vector min
---@return luanti.Vector max
function Manip:read_from_map(pos1, pos2) end

---Covers a box without reading the map.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param pos1 luanti.Position
---@param pos2 luanti.Position
---@param node? luanti.NodeSpec
---@return luanti.Vector min
---@return luanti.Vector max
function Manip:initialize(pos1, pos2, node) end

---Writes it back, and computes the light unless that is false.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param light? any
function Manip:write_to_map(light) end

---One node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param pos luanti.Position
---@return luanti.Node
function Manip:get_node_at(pos) end

---Changes one node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param pos luanti.Position
---@param node luanti.NodeSpec
function Manip:set_node_at(pos, node) end

---The content id of every node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param buffer? table
---@return integer[]
function Manip:get_data(buffer) end

---Sets the content id of every node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param data integer[]
function Manip:set_data(data) end

---The `param1` of every node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param buffer? table
---@return integer[]
function Manip:get_light_data(buffer) end

---Sets the `param1` of every node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param data integer[]
function Manip:set_light_data(data) end

---The `param2` of every node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param buffer? table
---@return integer[]
function Manip:get_param2_data(buffer) end

---Sets the `param2` of every node.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param data integer[]
function Manip:set_param2_data(data) end

---Fills the map generator's chunk with one light.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param light { day?: integer, night?: integer }
---@param pos1? luanti.Position
---@param pos2? luanti.Position
function Manip:set_lighting(light, pos1, pos2) end

---Computes the light of the map generator's chunk.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@param pos1? luanti.Position
---@param pos2? luanti.Position
---@param propagate_shadow? boolean
function Manip:calc_lighting(pos1, pos2, propagate_shadow) end

---Lets its liquids flow.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
function Manip:update_liquids() end

---Does nothing any more.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
function Manip:update_map() end

---Whether the map generator's chunk has changed since it was read.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@return boolean
function Manip:was_modified() end

---The box that it covers.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
---@return luanti.Vector min
---@return luanti.Vector max
function Manip:get_emerged_area() end

---Frees its memory now.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/)
function Manip:close() end

---Converts between positions in a box and indices of a flat list.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@class luanti.VoxelArea
---@field MinEdge luanti.Vector
---@field MaxEdge luanti.Vector
---@field ystride integer How the index changes with one step in y.
---@field zstride integer How the index changes with one step in z.
---@overload fun(min: luanti.Position, max: luanti.Position): luanti.VoxelArea
VoxelArea = {}

---Makes an area, as calling `VoxelArea` does.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param edges? { MinEdge?: luanti.Position, MaxEdge?: luanti.Position }
---@return luanti.VoxelArea
function VoxelArea:new(edges) end

---The size of the box.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@return luanti.Vector
function VoxelArea:getExtent() end

---How many nodes the box has.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@return integer
function VoxelArea:getVolume() end

---The index of a position, which is not checked to be inside.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param x number
---@param y number
---@param z number
---@return integer
function VoxelArea:index(x, y, z) end

---The index of a position, which is not checked to be inside.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param pos luanti.Position
---@return integer
function VoxelArea:indexp(pos) end

---The position of an index.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param index integer
---@return luanti.Vector
function VoxelArea:position(index) end

---Whether a position is inside.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param x number
---@param y number
---@param z number
---@return boolean
function VoxelArea:contains(x, y, z) end

---Whether a position is inside.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param pos luanti.Position
---@return boolean
function VoxelArea:containsp(pos) end

---Whether an index is inside.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param index integer
---@return boolean
function VoxelArea:containsi(index) end

---Iterates over the indices of a smaller box.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param min_x number
---@param min_y number
---@param min_z number
---@param max_x number
---@param max_y number
---@param max_z number
---@return fun(): integer
function VoxelArea:iter(min_x, min_y, min_z, max_x, max_y, max_z) end

---Iterates over the indices of a smaller box.
---[Manual](https://api.luanti.org/lua-voxel-manipulator/#voxelarea)
---@param min luanti.Position
---@param max luanti.Position
---@return fun(): integer
function VoxelArea:iterp(min, max) end

---Makes a noise that does not depend on the world's seed.
---[Manual](https://api.luanti.org/class-reference/#valuenoise)
---@param params luanti.NoiseParams
---@return luanti.ValueNoise
---@overload fun(seed: integer, octaves: integer, persistence: number, spread: number): luanti.ValueNoise
function ValueNoise(params) end

---The name of `ValueNoise` before Luanti 5.12.
PerlinNoise = ValueNoise

---Fractal noise, point by point.
---[Manual](https://api.luanti.org/class-reference/#valuenoise)
---@class luanti.ValueNoise: userdata
local Noise = {}

---The noise at a point of a plane.
---[Manual](https://api.luanti.org/class-reference/#valuenoise)
---@param pos luanti.Position2
---@return number
function Noise:get_2d(pos) end

---The noise at a point of space.
---[Manual](https://api.luanti.org/class-reference/#valuenoise)
---@param pos luanti.Position
---@return number
function Noise:get_3d(pos) end

---The old name of `get_2d`.
---[Manual](https://api.luanti.org/class-reference/#valuenoise)
---@deprecated Use `get_2d`.
---@param pos luanti.Position2
---@return number
function Noise:get2d(pos) end

---The old name of `get_3d`.
---[Manual](https://api.luanti.org/class-reference/#valuenoise)
---@deprecated Use `get_3d`.
---@param pos luanti.Position
---@return number
function Noise:get3d(pos) end

---Makes a noise in bulk that does not depend on the world's seed.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param params luanti.NoiseParams
---@param size luanti.Position2|luanti.Position
---@return luanti.ValueNoiseMap
function ValueNoiseMap(params, size) end

---The name of `ValueNoiseMap` before Luanti 5.12.
PerlinNoiseMap = ValueNoiseMap

---Fractal noise for a whole box, from its lowest corner.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@class luanti.ValueNoiseMap: userdata
local NoiseMap = {}

---The noise of a rectangle, in nested lists.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param pos luanti.Position2
---@return number[][]
function NoiseMap:get_2d_map(pos) end

---The noise of a box, in nested lists.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param pos luanti.Position
---@return number[][][]
function NoiseMap:get_3d_map(pos) end

---The noise of a rectangle, in one list.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param pos luanti.Position2
---@param buffer? table
---@return number[]
function NoiseMap:get_2d_map_flat(pos, buffer) end

---The noise of a box, in one list.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param pos luanti.Position
---@param buffer? table
---@return number[]
function NoiseMap:get_3d_map_flat(pos, buffer) end

---Computes a rectangle for `get_map_slice`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param pos luanti.Position2
function NoiseMap:calc_2d_map(pos) end

---Computes a box for `get_map_slice`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param pos luanti.Position
function NoiseMap:calc_3d_map(pos) end

---A part of what was last computed.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@param offset { x?: integer, y?: integer, z?: integer }
---@param size { x?: integer, y?: integer, z?: integer }
---@param buffer? table
---@return number[]
function NoiseMap:get_map_slice(offset, size, buffer) end

---The old name of `get_2d_map`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `get_2d_map`.
---@param pos luanti.Position2
---@return number[][]
function NoiseMap:get2dMap(pos) end

---The old name of `get_3d_map`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `get_3d_map`.
---@param pos luanti.Position
---@return number[][][]
function NoiseMap:get3dMap(pos) end

---The old name of `get_2d_map_flat`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `get_2d_map_flat`.
---@param pos luanti.Position2
---@param buffer? table
---@return number[]
function NoiseMap:get2dMap_flat(pos, buffer) end

---The old name of `get_3d_map_flat`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `get_3d_map_flat`.
---@param pos luanti.Position
---@param buffer? table
---@return number[]
function NoiseMap:get3dMap_flat(pos, buffer) end

---The old name of `calc_2d_map`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `calc_2d_map`.
---@param pos luanti.Position2
function NoiseMap:calc2dMap(pos) end

---The old name of `calc_3d_map`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `calc_3d_map`.
---@param pos luanti.Position
function NoiseMap:calc3dMap(pos) end

---The old name of `get_map_slice`.
---[Manual](https://api.luanti.org/class-reference/#valuenoisemap)
---@deprecated Use `get_map_slice`.
---@param offset table
---@param size table
---@param buffer? table
---@return number[]
function NoiseMap:getMapSlice(offset, size, buffer) end

---Makes a generator of 32 bits.
---[Manual](https://api.luanti.org/class-reference/#pcgrandom)
---@param seed number
---@param sequence? number
---@return luanti.PcgRandom
function PcgRandom(seed, sequence) end

---Repeatable random integers of 32 bits.
---[Manual](https://api.luanti.org/class-reference/#pcgrandom)
---@class luanti.PcgRandom: userdata
local Pcg = {}

---The next number, within the limits if they are given.
---[Manual](https://api.luanti.org/class-reference/#pcgrandom)
---@param min? number
---@param max? number
---@return integer
function Pcg:next(min, max) end

---A number that is likelier near the middle of the limits.
---[Manual](https://api.luanti.org/class-reference/#pcgrandom)
---@param min? number
---@param max? number
---@param trials? integer
---@return integer
function Pcg:rand_normal_dist(min, max, trials) end

---Where the generator stands.
---[Manual](https://api.luanti.org/class-reference/#pcgrandom)
---@return string
function Pcg:get_state() end

---Returns to where the generator stood.
---[Manual](https://api.luanti.org/class-reference/#pcgrandom)
---@param state string
function Pcg:set_state(state) end

---Makes a generator of 15 bits.
---[Manual](https://api.luanti.org/class-reference/#pseudorandom)
---@param seed number
---@return luanti.PseudoRandom
function PseudoRandom(seed) end

---Repeatable random integers from 0 to 32767.
---[Manual](https://api.luanti.org/class-reference/#pseudorandom)
---@class luanti.PseudoRandom: userdata
local Pseudo = {}

---The next number, within the limits if they are given.
---[Manual](https://api.luanti.org/class-reference/#pseudorandom)
---@param min? number
---@param max? number
---@return integer
function Pseudo:next(min, max) end

---A seed that goes on from here.
---[Manual](https://api.luanti.org/class-reference/#pseudorandom)
---@return integer
function Pseudo:get_state() end

---Opens the system's source of randomness.
---[Manual](https://api.luanti.org/class-reference/#securerandom)
---@return luanti.SecureRandom
function SecureRandom() end

---Random bytes that are fit for secrets.
---[Manual](https://api.luanti.org/class-reference/#securerandom)
---@class luanti.SecureRandom: userdata
local Secure = {}

---One byte, or up to 2048.
---[Manual](https://api.luanti.org/class-reference/#securerandom)
---@param count? integer
---@return string
function Secure:next_bytes(count) end
