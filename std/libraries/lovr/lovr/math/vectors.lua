---@meta _

-- Vectors, rotations and matrices. A vector has a field for every mix of its components, such as `zx`, so it is open.

---A position, direction or size. Plain tables serve since 0.19.
---@alias lovr.Vector lovr.Vec3|lovr.vector|number[]|{ x: number, y: number, z: number }

---An orientation. Plain tables serve since 0.19.
---@alias lovr.Rotation lovr.Quat|lovr.quaternion|number[]|{ x: number, y: number, z: number, w: number }

---Part of a placement. Its position, size and rotation can each be numbers, one object, or nil.
---@alias lovr.Part number|lovr.Vector|lovr.Vec2|lovr.Vec4|lovr.Rotation|lovr.Mat4|nil

---Two numbers.
---[Manual](https://lovr.org/docs/Vec2)
---@class lovr.Vec2
---@field x number
---@field y number
---@field [integer] number
---@field [string] any
---@operator add(lovr.Vec2|number): lovr.Vec2
---@operator sub(lovr.Vec2|number): lovr.Vec2
---@operator mul(lovr.Vec2|number): lovr.Vec2
---@operator div(lovr.Vec2|number): lovr.Vec2
---@operator unm: lovr.Vec2
---@operator len: number
local Vec2 = {}

---Adds to it, in place.
---[Manual](https://lovr.org/docs/Vec2:add)
---@param u lovr.Vec2
---@return lovr.Vec2 result
---@overload fun(self: self, x: number, y?: number): lovr.Vec2
function Vec2:add(u) end

---Gives the angle between it and another, in radians.
---[Manual](https://lovr.org/docs/Vec2:angle)
---@param u lovr.Vec2
---@return number angle
---@overload fun(self: self, x: number, y: number): number
function Vec2:angle(u) end

---Gives how far it is from another.
---[Manual](https://lovr.org/docs/Vec2:distance)
---@param u lovr.Vec2
---@return number distance
---@overload fun(self: self, x: number, y: number): number
function Vec2:distance(u) end

---Divides its components, in place.
---[Manual](https://lovr.org/docs/Vec2:div)
---@param u lovr.Vec2
---@return lovr.Vec2 result
---@overload fun(self: self, x: number, y?: number): lovr.Vec2
function Vec2:div(u) end

---Gives its dot product with another.
---[Manual](https://lovr.org/docs/Vec2:dot)
---@param u lovr.Vec2
---@return number dot
---@overload fun(self: self, x: number, y: number): number
function Vec2:dot(u) end

---Tells whether it is nearly the same as another.
---[Manual](https://lovr.org/docs/Vec2:equals)
---@param u lovr.Vec2
---@return boolean equal
---@overload fun(self: self, x: number, y: number): boolean
function Vec2:equals(u) end

---Gives its magnitude.
---[Manual](https://lovr.org/docs/Vec2:length)
---@return number length
function Vec2:length() end

---Moves it the fraction `t` of the way to another.
---[Manual](https://lovr.org/docs/Vec2:lerp)
---@param u lovr.Vec2
---@param t number
---@return lovr.Vec2 result
---@overload fun(self: self, x: number, y: number, t: number): lovr.Vec2
function Vec2:lerp(u, t) end

---Multiplies its components, in place.
---[Manual](https://lovr.org/docs/Vec2:mul)
---@param u lovr.Vec2
---@return lovr.Vec2 result
---@overload fun(self: self, x: number, y?: number): lovr.Vec2
function Vec2:mul(u) end

---Scales it to length 1, in place.
---[Manual](https://lovr.org/docs/Vec2:normalize)
---@return lovr.Vec2 result
function Vec2:normalize() end

---Subtracts from it, in place.
---[Manual](https://lovr.org/docs/Vec2:sub)
---@param u lovr.Vec2
---@return lovr.Vec2 result
---@overload fun(self: self, x: number, y?: number): lovr.Vec2
function Vec2:sub(u) end

---Gives the name of its type.
---[Manual](https://lovr.org/docs/Vec2)
---@return string name
function Vec2:type() end

---Gives its components.
---[Manual](https://lovr.org/docs/Vec2:unpack)
---@return number x
---@return number y
function Vec2:unpack() end

---Replaces its components.
---[Manual](https://lovr.org/docs/Vec2:set)
---@param x? number 0 by default.
---@param y? number `x` by default.
---@return lovr.Vec2 v
---@overload fun(self: self, u: lovr.Vec2): lovr.Vec2
function Vec2:set(x, y) end

---Three numbers.
---[Manual](https://lovr.org/docs/Vec3)
---@class lovr.Vec3
---@field x number
---@field y number
---@field z number
---@field xy lovr.Vec2
---@field xz lovr.Vec2
---@field yz lovr.Vec2
---@field [integer] number
---@field [string] any
---@operator add(lovr.Vector|number): lovr.Vec3
---@operator sub(lovr.Vector|number): lovr.Vec3
---@operator mul(lovr.Vector|number): lovr.Vec3
---@operator div(lovr.Vector|number): lovr.Vec3
---@operator unm: lovr.Vec3
---@operator len: number
local Vec3 = {}

---Adds to it, in place.
---[Manual](https://lovr.org/docs/Vec3:add)
---@param u lovr.Vector
---@return lovr.Vec3 result
---@overload fun(self: self, x: number, y?: number, z?: number): lovr.Vec3
function Vec3:add(u) end

---Gives the angle between it and another, in radians.
---[Manual](https://lovr.org/docs/Vec3:angle)
---@param u lovr.Vector
---@return number angle
---@overload fun(self: self, x: number, y: number, z: number): number
function Vec3:angle(u) end

---Gives how far it is from another.
---[Manual](https://lovr.org/docs/Vec3:distance)
---@param u lovr.Vector
---@return number distance
---@overload fun(self: self, x: number, y: number, z: number): number
function Vec3:distance(u) end

---Divides its components, in place.
---[Manual](https://lovr.org/docs/Vec3:div)
---@param u lovr.Vector
---@return lovr.Vec3 result
---@overload fun(self: self, x: number, y?: number, z?: number): lovr.Vec3
function Vec3:div(u) end

---Gives its dot product with another.
---[Manual](https://lovr.org/docs/Vec3:dot)
---@param u lovr.Vector
---@return number dot
---@overload fun(self: self, x: number, y: number, z: number): number
function Vec3:dot(u) end

---Tells whether it is nearly the same as another.
---[Manual](https://lovr.org/docs/Vec3:equals)
---@param u lovr.Vector
---@return boolean equal
---@overload fun(self: self, x: number, y: number, z: number): boolean
function Vec3:equals(u) end

---Gives its magnitude.
---[Manual](https://lovr.org/docs/Vec3:length)
---@return number length
function Vec3:length() end

---Moves it the fraction `t` of the way to another.
---[Manual](https://lovr.org/docs/Vec3:lerp)
---@param u lovr.Vector
---@param t number
---@return lovr.Vec3 result
---@overload fun(self: self, x: number, y: number, z: number, t: number): lovr.Vec3
function Vec3:lerp(u, t) end

---Multiplies its components, in place.
---[Manual](https://lovr.org/docs/Vec3:mul)
---@param u lovr.Vector
---@return lovr.Vec3 result
---@overload fun(self: self, x: number, y?: number, z?: number): lovr.Vec3
function Vec3:mul(u) end

---Scales it to length 1, in place.
---[Manual](https://lovr.org/docs/Vec3:normalize)
---@return lovr.Vec3 result
function Vec3:normalize() end

---Subtracts from it, in place.
---[Manual](https://lovr.org/docs/Vec3:sub)
---@param u lovr.Vector
---@return lovr.Vec3 result
---@overload fun(self: self, x: number, y?: number, z?: number): lovr.Vec3
function Vec3:sub(u) end

---Gives the name of its type.
---[Manual](https://lovr.org/docs/Vec3)
---@return string name
function Vec3:type() end

---Gives its components.
---[Manual](https://lovr.org/docs/Vec3:unpack)
---@return number x
---@return number y
---@return number z
function Vec3:unpack() end

---Becomes its cross product with another.
---[Manual](https://lovr.org/docs/Vec3:cross)
---@param u lovr.Vector
---@return lovr.Vec3 result
---@overload fun(self: self, x: number, y: number, z: number): lovr.Vec3
function Vec3:cross(u) end

---Turns it, in place.
---[Manual](https://lovr.org/docs/Vec3:rotate)
---@param q lovr.Rotation
---@return lovr.Vec3 result
---@overload fun(self: self, angle: number, ax: number, ay: number, az: number): lovr.Vec3
function Vec3:rotate(q) end

---Replaces its components: by numbers, a rotation's direction or a matrix's position.
---[Manual](https://lovr.org/docs/Vec3:set)
---@param x? number 0 by default.
---@param y? number `x` by default.
---@param z? number `x` by default.
---@return lovr.Vec3 v
---@overload fun(self: self, u: lovr.Vector): lovr.Vec3
---@overload fun(self: self, q: lovr.Rotation): lovr.Vec3
---@overload fun(self: self, m: lovr.Mat4): lovr.Vec3
function Vec3:set(x, y, z) end

---Moves it as a point by a transform, in place.
---[Manual](https://lovr.org/docs/Vec3:transform)
---@param m lovr.Mat4
---@return lovr.Vec3 result
---@overload fun(self: self, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): lovr.Vec3
---@overload fun(self: self, translation: lovr.Vector, scale?: number, rotation: lovr.Rotation): lovr.Vec3
---@overload fun(self: self, ...: lovr.Part): lovr.Vec3
function Vec3:transform(m) end

---Four numbers.
---[Manual](https://lovr.org/docs/Vec4)
---@class lovr.Vec4
---@field x number
---@field y number
---@field z number
---@field w number
---@field xy lovr.Vec2
---@field xyz lovr.Vec3
---@field [integer] number
---@field [string] any
---@operator add(lovr.Vec4|number): lovr.Vec4
---@operator sub(lovr.Vec4|number): lovr.Vec4
---@operator mul(lovr.Vec4|number): lovr.Vec4
---@operator div(lovr.Vec4|number): lovr.Vec4
---@operator unm: lovr.Vec4
---@operator len: number
local Vec4 = {}

---Adds to it, in place.
---[Manual](https://lovr.org/docs/Vec4:add)
---@param u lovr.Vec4
---@return lovr.Vec4 result
---@overload fun(self: self, x: number, y?: number, z?: number, w?: number): lovr.Vec4
function Vec4:add(u) end

---Gives the angle between it and another, in radians.
---[Manual](https://lovr.org/docs/Vec4:angle)
---@param u lovr.Vec4
---@return number angle
---@overload fun(self: self, x: number, y: number, z: number, w: number): number
function Vec4:angle(u) end

---Gives how far it is from another.
---[Manual](https://lovr.org/docs/Vec4:distance)
---@param u lovr.Vec4
---@return number distance
---@overload fun(self: self, x: number, y: number, z: number, w: number): number
function Vec4:distance(u) end

---Divides its components, in place.
---[Manual](https://lovr.org/docs/Vec4:div)
---@param u lovr.Vec4
---@return lovr.Vec4 result
---@overload fun(self: self, x: number, y?: number, z?: number, w?: number): lovr.Vec4
function Vec4:div(u) end

---Gives its dot product with another.
---[Manual](https://lovr.org/docs/Vec4:dot)
---@param u lovr.Vec4
---@return number dot
---@overload fun(self: self, x: number, y: number, z: number, w: number): number
function Vec4:dot(u) end

---Tells whether it is nearly the same as another.
---[Manual](https://lovr.org/docs/Vec4:equals)
---@param u lovr.Vec4
---@return boolean equal
---@overload fun(self: self, x: number, y: number, z: number, w: number): boolean
function Vec4:equals(u) end

---Gives its magnitude.
---[Manual](https://lovr.org/docs/Vec4:length)
---@return number length
function Vec4:length() end

---Moves it the fraction `t` of the way to another.
---[Manual](https://lovr.org/docs/Vec4:lerp)
---@param u lovr.Vec4
---@param t number
---@return lovr.Vec4 result
---@overload fun(self: self, x: number, y: number, z: number, w: number, t: number): lovr.Vec4
function Vec4:lerp(u, t) end

---Multiplies its components, in place.
---[Manual](https://lovr.org/docs/Vec4:mul)
---@param u lovr.Vec4
---@return lovr.Vec4 result
---@overload fun(self: self, x: number, y?: number, z?: number, w?: number): lovr.Vec4
function Vec4:mul(u) end

---Scales it to length 1, in place.
---[Manual](https://lovr.org/docs/Vec4:normalize)
---@return lovr.Vec4 result
function Vec4:normalize() end

---Subtracts from it, in place.
---[Manual](https://lovr.org/docs/Vec4:sub)
---@param u lovr.Vec4
---@return lovr.Vec4 result
---@overload fun(self: self, x: number, y?: number, z?: number, w?: number): lovr.Vec4
function Vec4:sub(u) end

---Gives the name of its type.
---[Manual](https://lovr.org/docs/Vec4)
---@return string name
function Vec4:type() end

---Gives its components.
---[Manual](https://lovr.org/docs/Vec4:unpack)
---@return number x
---@return number y
---@return number z
---@return number w
function Vec4:unpack() end

---Replaces its components.
---[Manual](https://lovr.org/docs/Vec4:set)
---@param x? number 0 by default.
---@param y? number `x` by default.
---@param z? number `x` by default.
---@param w? number `x` by default.
---@return lovr.Vec4 v
---@overload fun(self: self, u: lovr.Vec4): lovr.Vec4
function Vec4:set(x, y, z, w) end

---Multiplies it by a transform, in place.
---[Manual](https://lovr.org/docs/Vec4:transform)
---@param m lovr.Mat4
---@return lovr.Vec4 result
---@overload fun(self: self, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): lovr.Vec4
---@overload fun(self: self, translation: lovr.Vector, scale?: number, rotation: lovr.Rotation): lovr.Vec4
---@overload fun(self: self, ...: lovr.Part): lovr.Vec4
function Vec4:transform(m) end

---A rotation.
---[Manual](https://lovr.org/docs/Quat)
---@class lovr.Quat
---@field x number
---@field y number
---@field z number
---@field w number
---@field [integer] number
---@operator mul(lovr.Quat): lovr.Quat
---@operator mul(lovr.Vec3): lovr.Vec3
---@operator len: number
local Quat = {}

---Becomes the opposite rotation.
---[Manual](https://lovr.org/docs/Quat:conjugate)
---@return lovr.Quat result
function Quat:conjugate() end

---Gives where it points the forward vector.
---[Manual](https://lovr.org/docs/Quat:direction)
---@return lovr.Vec3 v
function Quat:direction() end

---Tells whether it is nearly the same as another.
---[Manual](https://lovr.org/docs/Quat:equals)
---@param r lovr.Rotation
---@return boolean equal
function Quat:equals(r) end

---Gives its pitch, yaw and roll. Since 0.18.
---[Manual](https://lovr.org/docs/Quat:getEuler)
---@return number pitch
---@return number yaw
---@return number roll
function Quat:getEuler() end

---Becomes the rotation with that pitch, yaw and roll. Since 0.18.
---[Manual](https://lovr.org/docs/Quat:setEuler)
---@param pitch number
---@param yaw number
---@param roll number
---@return lovr.Quat result
function Quat:setEuler(pitch, yaw, roll) end

---Gives its magnitude, which is 1 for a pure rotation.
---[Manual](https://lovr.org/docs/Quat:length)
---@return number length
function Quat:length() end

---Adds a rotation to it in place, or gives a turned vector.
---[Manual](https://lovr.org/docs/Quat:mul)
---@param other lovr.Quat
---@return lovr.Quat result
---@overload fun(self: self, vector: lovr.Vec3): lovr.Vec3
---@overload fun(self: self, angle: number, ax: number, ay: number, az: number): lovr.Quat
function Quat:mul(other) end

---Scales it to length 1, in place.
---[Manual](https://lovr.org/docs/Quat:normalize)
---@return lovr.Quat result
function Quat:normalize() end

---Becomes an angle around an axis, a copy, or the turn towards or between directions.
---[Manual](https://lovr.org/docs/Quat:set)
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 0 by default.
---@param az? number 0 by default.
---@param raw? boolean False by default.
---@return lovr.Quat result
---@overload fun(self: self, from: lovr.Rotation|lovr.Vector|lovr.Mat4, to?: lovr.Vector): lovr.Quat
function Quat:set(angle, ax, ay, az, raw) end

---Turns it the fraction `t` of the way to another.
---[Manual](https://lovr.org/docs/Quat:slerp)
---@param r lovr.Rotation
---@param t number
---@return lovr.Quat result
function Quat:slerp(r, t) end

---Gives the name of its type.
---[Manual](https://lovr.org/docs/Quat)
---@return string name
function Quat:type() end

---Gives its angle and axis, or with `raw` its components.
---[Manual](https://lovr.org/docs/Quat:unpack)
---@param raw? boolean False by default.
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Quat:unpack(raw) end

---A transform or a projection. Methods that alter it give it back, so calls can be chained.
---[Manual](https://lovr.org/docs/Mat4)
---@class lovr.Mat4
---@field [integer] number
---@operator mul(lovr.Mat4): lovr.Mat4
---@operator mul(lovr.Vec3): lovr.Vec3
---@operator mul(lovr.Vec4): lovr.Vec4
---@operator mul(lovr.vector): lovr.vector
local Mat4 = {}

---Tells whether it is nearly the same as another.
---[Manual](https://lovr.org/docs/Mat4:equals)
---@param n lovr.Mat4
---@return boolean equal
function Mat4:equals(n) end

---Becomes a projection with those four angles.
---[Manual](https://lovr.org/docs/Mat4:fov)
---@param left number
---@param right number
---@param up number
---@param down number
---@param near number
---@param far? number 0 by default.
---@return lovr.Mat4 result
function Mat4:fov(left, right, up, down, near, far) end

---Gives its rotation, as an angle around an axis.
---[Manual](https://lovr.org/docs/Mat4:getOrientation)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Mat4:getOrientation() end

---Replaces its rotation. Since 0.19.
---[Manual](https://lovr.org/docs/Mat4)
---@param ... lovr.Part
---@return lovr.Mat4 result
function Mat4:setOrientation(...) end

---Gives its position and rotation.
---[Manual](https://lovr.org/docs/Mat4:getPose)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Mat4:getPose() end

---Replaces its position and rotation. Since 0.19.
---[Manual](https://lovr.org/docs/Mat4)
---@param ... lovr.Part
---@return lovr.Mat4 result
function Mat4:setPose(...) end

---Gives its translation.
---[Manual](https://lovr.org/docs/Mat4:getPosition)
---@return number x
---@return number y
---@return number z
function Mat4:getPosition() end

---Replaces its translation. Since 0.19.
---[Manual](https://lovr.org/docs/Mat4)
---@param ... lovr.Part
---@return lovr.Mat4 result
function Mat4:setPosition(...) end

---Gives its scale along each axis.
---[Manual](https://lovr.org/docs/Mat4:getScale)
---@return number sx
---@return number sy
---@return number sz
function Mat4:getScale() end

---Replaces its scale. Since 0.19.
---[Manual](https://lovr.org/docs/Mat4)
---@param ... lovr.Part
---@return lovr.Mat4 result
function Mat4:setScale(...) end

---Becomes the matrix that changes nothing.
---[Manual](https://lovr.org/docs/Mat4:identity)
---@return lovr.Mat4 result
function Mat4:identity() end

---Becomes the matrix that undoes it.
---[Manual](https://lovr.org/docs/Mat4:invert)
---@return lovr.Mat4 result
function Mat4:invert() end

---Becomes the view of a camera at one point that faces another.
---[Manual](https://lovr.org/docs/Mat4:lookAt)
---@param from lovr.Vector
---@param to lovr.Vector
---@param up? lovr.Vector
---@return lovr.Mat4 result
function Mat4:lookAt(from, to, up) end

---Multiplies it by a matrix in place, or gives a transformed vector.
---[Manual](https://lovr.org/docs/Mat4:mul)
---@param other lovr.Mat4
---@return lovr.Mat4 result
---@overload fun(self: self, point: lovr.Vec3): lovr.Vec3
---@overload fun(self: self, point: lovr.Vec4): lovr.Vec4
---@overload fun(self: self, point: lovr.vector): lovr.vector
---@overload fun(self: self, x: number, y: number, z: number): lovr.Vec3
function Mat4:mul(other) end

---Becomes a projection with no perspective.
---[Manual](https://lovr.org/docs/Mat4:orthographic)
---@param left number
---@param right number
---@param bottom number
---@param top number
---@param near number
---@param far number
---@return lovr.Mat4 result
---@overload fun(self: self, width: number, height: number, near?: number, far?: number): lovr.Mat4
function Mat4:orthographic(left, right, bottom, top, near, far) end

---Becomes a projection with that vertical angle and aspect ratio.
---[Manual](https://lovr.org/docs/Mat4:perspective)
---@param fov number
---@param aspect number
---@param near number
---@param far? number 0 by default.
---@return lovr.Mat4 result
function Mat4:perspective(fov, aspect, near, far) end

---Becomes the mirroring in a plane.
---[Manual](https://lovr.org/docs/Mat4:reflect)
---@param position lovr.Vector
---@param normal lovr.Vector
---@return lovr.Mat4 result
function Mat4:reflect(position, normal) end

---Adds a turn.
---[Manual](https://lovr.org/docs/Mat4:rotate)
---@param q lovr.Rotation
---@return lovr.Mat4 result
---@overload fun(self: self, angle: number, ax?: number, ay?: number, az?: number): lovr.Mat4
function Mat4:rotate(q) end

---Adds a stretch.
---[Manual](https://lovr.org/docs/Mat4:scale)
---@param scale lovr.Vector
---@return lovr.Mat4 result
---@overload fun(self: self, sx: number, sy?: number, sz?: number): lovr.Mat4
function Mat4:scale(scale) end

---Becomes a placement, a copy, or 16 numbers; with no arguments, the identity.
---[Manual](https://lovr.org/docs/Mat4:set)
---@param x? number
---@param y? number
---@param z? number
---@param sx? number
---@param sy? number
---@param sz? number
---@param angle? number
---@param ax? number
---@param ay? number
---@param az? number
---@return lovr.Mat4 result
---@overload fun(self: self, position: lovr.Vector, scale: lovr.Vector, rotation: lovr.Rotation): lovr.Mat4
---@overload fun(self: self, position: lovr.Vector, rotation: lovr.Rotation): lovr.Mat4
---@overload fun(self: self, ...: lovr.Part): lovr.Mat4
function Mat4:set(x, y, z, sx, sy, sz, angle, ax, ay, az) end

---Becomes the pose of an object at one point that faces another.
---[Manual](https://lovr.org/docs/Mat4:target)
---@param from lovr.Vector
---@param to lovr.Vector
---@param up? lovr.Vector
---@return lovr.Mat4 result
function Mat4:target(from, to, up) end

---Adds a shift.
---[Manual](https://lovr.org/docs/Mat4:translate)
---@param v lovr.Vector
---@return lovr.Mat4 result
---@overload fun(self: self, x: number, y: number, z: number): lovr.Mat4
function Mat4:translate(v) end

---Swaps its rows and columns.
---[Manual](https://lovr.org/docs/Mat4:transpose)
---@return lovr.Mat4 result
function Mat4:transpose() end

---Gives the name of its type.
---[Manual](https://lovr.org/docs/Mat4)
---@return string name
function Mat4:type() end

---Gives its position, scale, angle and axis, or with `raw` its 16 numbers.
---[Manual](https://lovr.org/docs/Mat4:unpack)
---@param raw? boolean False by default.
---@return number ...
function Mat4:unpack(raw) end
