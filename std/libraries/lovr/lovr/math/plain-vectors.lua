---@meta _

-- The vectors of 0.19: plain tables, whose functions make new values and also serve as methods.
-- Each is assigned from a local, so that a project's own global of that name is not held to these types.

---Three numbers; call it to make one. Since 0.19.
---[Manual](https://lovr.org/docs/vector)
---@class lovr.vector
---@field x number
---@field y number
---@field z number
---@field zero lovr.vector
---@field one lovr.vector
---@field left lovr.vector
---@field right lovr.vector
---@field up lovr.vector
---@field down lovr.vector
---@field forward lovr.vector
---@field backward lovr.vector
---@field back lovr.vector
---@operator add(lovr.Vector|number): lovr.vector
---@operator sub(lovr.Vector|number): lovr.vector
---@operator mul(lovr.Vector|number): lovr.vector
---@operator div(lovr.Vector|number): lovr.vector
---@operator unm: lovr.vector
---@overload fun(x?: number, y?: number, z?: number): lovr.vector
---@overload fun(other: lovr.Vector): lovr.vector
local vector = {}
_G.vector = vector

---Makes a vector.
---@param x number
---@param y? number
---@param z? number
---@return lovr.vector
function vector.pack(x, y, z) end

---Gives the components.
---@param v lovr.vector
---@return number x
---@return number y
---@return number z
function vector.unpack(v) end

---Gives the magnitude.
---@param v lovr.vector
---@return number
function vector.length(v) end

---Gives the same direction at length 1.
---@param v lovr.vector
---@return lovr.vector
function vector.normalize(v) end

---Gives how far two points are apart.
---@param v lovr.vector
---@param u lovr.Vector
---@return number
function vector.distance(v, u) end

---Gives the cross product.
---@param v lovr.vector
---@param u lovr.Vector
---@return lovr.vector
function vector.cross(v, u) end

---Gives the dot product.
---@param v lovr.vector
---@param u lovr.Vector
---@return number
function vector.dot(v, u) end

---Gives the radians between two directions, signed if there is an axis.
---@param v lovr.vector
---@param u lovr.Vector
---@param axis? lovr.Vector
---@return number
function vector.angle(v, u, axis) end

---Gives the point that lies the fraction `t` of the way from `v` to `u`.
---@param v lovr.vector
---@param u lovr.Vector
---@param t number
---@return lovr.vector
function vector.lerp(v, u, t) end

---Gives `q * v`.
---@param v lovr.vector
---@param q lovr.Rotation
---@return lovr.vector
function vector.rotate(v, q) end

---A rotation; call it to make one. Since 0.19.
---[Manual](https://lovr.org/docs/quaternion)
---@class lovr.quaternion
---@field x number
---@field y number
---@field z number
---@field w number
---@field identity lovr.quaternion
---@operator mul(lovr.quaternion): lovr.quaternion
---@operator mul(lovr.vector): lovr.vector
---@overload fun(angle?: number, ax?: number, ay?: number, az?: number): lovr.quaternion
---@overload fun(other: lovr.Rotation): lovr.quaternion
local quaternion = {}
_G.quaternion = quaternion

---Makes a rotation from its raw components.
---@param x number
---@param y number
---@param z number
---@param w number
---@return lovr.quaternion
function quaternion.pack(x, y, z, w) end

---Gives the raw components.
---@param q lovr.quaternion
---@return number x
---@return number y
---@return number z
---@return number w
function quaternion.unpack(q) end

---Gives the opposite rotation.
---@param q lovr.quaternion
---@return lovr.quaternion
function quaternion.conjugate(q) end

---Makes the turn by an angle around an axis.
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@return lovr.quaternion
function quaternion.angleaxis(angle, ax, ay, az) end

---Gives the angle and the axis.
---@param q lovr.quaternion
---@return number angle
---@return number ax
---@return number ay
---@return number az
function quaternion.toangleaxis(q) end

---Makes a rotation from three angles.
---@param pitch number
---@param yaw number
---@param roll number
---@return lovr.quaternion
function quaternion.euler(pitch, yaw, roll) end

---Gives the three angles.
---@param q lovr.quaternion
---@return number pitch
---@return number yaw
---@return number roll
function quaternion.toeuler(q) end

---Makes the turn from one direction to another.
---@param from lovr.Vector
---@param to lovr.Vector
---@return lovr.quaternion
function quaternion.between(from, to) end

---Makes the orientation that faces a direction.
---@param direction lovr.Vector
---@param up? lovr.Vector
---@return lovr.quaternion
function quaternion.lookdir(direction, up) end

---Gives where it points the forward vector.
---@param q lovr.quaternion
---@return lovr.vector
function quaternion.direction(q) end

---Gives the rotation that lies the fraction `t` of the way from `q` to `r`.
---@param q lovr.quaternion
---@param r lovr.Rotation
---@param t number
---@return lovr.quaternion
function quaternion.slerp(q, r, t) end
