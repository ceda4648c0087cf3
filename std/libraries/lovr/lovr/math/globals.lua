---@meta _

-- The constructors that are globals unless `t.math.globals` is off. Those in lower case make values for one frame.
-- Each is assigned from a local, so that a project's own global of that name is not held to these types.

---Makes a vector of two numbers.
---@class lovr.Vec2Constructor
---@field zero lovr.Vec2
---@field one lovr.Vec2
---@field [string] any
---@overload fun(x?: number, y?: number): lovr.Vec2
---@overload fun(other: lovr.Vec2): lovr.Vec2
local newVec2 = {}
vec2 = newVec2

---Makes a vector of three numbers.
---@class lovr.Vec3Constructor
---@field zero lovr.Vec3
---@field one lovr.Vec3
---@field left lovr.Vec3
---@field right lovr.Vec3
---@field up lovr.Vec3
---@field down lovr.Vec3
---@field back lovr.Vec3
---@field forward lovr.Vec3
---@field [string] any
---@overload fun(x?: number, y?: number, z?: number): lovr.Vec3
---@overload fun(other: lovr.Vector|lovr.Rotation|lovr.Mat4): lovr.Vec3
local newVec3 = {}
vec3 = newVec3

---Makes a vector of four numbers.
---@class lovr.Vec4Constructor
---@field zero lovr.Vec4
---@field one lovr.Vec4
---@field [string] any
---@overload fun(x?: number, y?: number, z?: number, w?: number): lovr.Vec4
---@overload fun(other: lovr.Vec4): lovr.Vec4
local newVec4 = {}
vec4 = newVec4

---Makes a rotation, from what `Quat:set` takes.
---@class lovr.QuatConstructor
---@field identity lovr.Quat
---@field [string] any
---@overload fun(angle?: number, ax?: number, ay?: number, az?: number, raw?: boolean): lovr.Quat
---@overload fun(from: lovr.Rotation|lovr.Vector|lovr.Mat4, to?: lovr.Vector): lovr.Quat
local newQuat = {}
quat = newQuat

---Makes a matrix, from what `Mat4:set` takes.
---@class lovr.Mat4Constructor
---@field [string] any
---@overload fun(...: lovr.Part): lovr.Mat4
local newMat4 = {}
mat4 = newMat4

Vec2 = lovr.math.newVec2
Vec3 = lovr.math.newVec3
Vec4 = lovr.math.newVec4
Quat = lovr.math.newQuat
Mat4 = lovr.math.newMat4
