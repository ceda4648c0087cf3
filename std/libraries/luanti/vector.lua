---@meta _

---Any table with coordinates, which need not be a true vector.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@class luanti.Position
---@field x number
---@field y number
---@field z number

---Vectors in three dimensions. No function changes its arguments.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@class luanti.vectorlib
---@field metatable table
vector = {}

---Makes a vector. Given a position it copies that, and given nothing it is zero.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param x number
---@param y number
---@param z number
---@return luanti.Vector
---@overload fun(position?: luanti.Position): luanti.Vector
function vector.new(x, y, z) end

---The vector whose coordinates are all 0.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function vector.zero() end

---A vector of length 1 that points anywhere.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function vector.random_direction() end

---Reads what `to_string` wrote, or gives nil.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param text string
---@param init? integer
---@return luanti.Vector? vector
---@return integer? next_position
function vector.from_string(text, init) end

---A new vector with the same coordinates.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return luanti.Vector
function vector.copy(v) end

---The coordinates in brackets, for a person to read.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return string
function vector.to_string(v) end

---The vector of length 1 that points from one position to another.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param to luanti.Position
---@return luanti.Vector
function vector.direction(v, to) end

---How far apart two positions are.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param to luanti.Position
---@return number
function vector.distance(v, to) end

---The length.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return number
function vector.length(v) end

---The same direction at length 1. Zero stays zero.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return luanti.Vector
function vector.normalize(v) end

---Rounds each coordinate down.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return luanti.Vector
function vector.floor(v) end

---Rounds each coordinate up.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return luanti.Vector
function vector.ceil(v) end

---Rounds each coordinate, with halves going away from zero.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return luanti.Vector
function vector.round(v) end

---Applies `math.sign` to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param tolerance? number
---@return luanti.Vector
function vector.sign(v, tolerance) end

---Drops the sign of each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@return luanti.Vector
function vector.abs(v) end

---Applies a function to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param func fun(coordinate: number, ...: any): number
---@param ... any
---@return luanti.Vector
function vector.apply(v, func, ...) end

---Applies a function to each pair of coordinates.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position
---@param func fun(a: number, b: number): number
---@return luanti.Vector
function vector.combine(v, other, func) end

---Whether all coordinates are equal.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position
---@return boolean
function vector.equals(v, other) end

---The dot product.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position
---@return number
function vector.dot(v, other) end

---The angle between two vectors, in radians.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position
---@return number
function vector.angle(v, other) end

---The lowest and highest corners of the box between two positions.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position
---@return luanti.Vector min
---@return luanti.Vector max
function vector.sort(v, other) end

---Whether a position is in a box or on its edge.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param min luanti.Position
---@param max luanti.Position
---@return boolean
function vector.in_area(v, min, max) end

---Adds a vector, or a number to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position|number
---@return luanti.Vector
function vector.add(v, other) end

---Subtracts a vector, or a number from each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position|number
---@return luanti.Vector
function vector.subtract(v, other) end

---Multiplies each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param factor number|luanti.Position
---@return luanti.Vector
function vector.multiply(v, factor) end

---Divides each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param divisor number|luanti.Position
---@return luanti.Vector
function vector.divide(v, divisor) end

---Whether a value is a true vector, with the metatable.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v any
---@return boolean
function vector.check(v) end

---The cross product.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param other luanti.Position
---@return luanti.Vector
function vector.cross(v, other) end

---Adds a number to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param x number
---@param y number
---@param z number
---@return luanti.Vector
function vector.offset(v, x, y, z) end

---A random position of integers between the lowest and highest corners of a box.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param max luanti.Position
---@return luanti.Vector
function vector.random_in_area(v, max) end

---Turns by a pitch, a yaw and a roll, in radians.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param rotation luanti.Position
---@return luanti.Vector
function vector.rotate(v, rotation) end

---Turns around an axis, by the right-hand rule.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param axis luanti.Position
---@param angle number
---@return luanti.Vector
function vector.rotate_around_axis(v, axis, angle) end

---The pitch, yaw and roll that look along a direction.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param v luanti.Position
---@param up? luanti.Position
---@return luanti.Vector
function vector.dir_to_rotation(v, up) end

---A true vector, which has operators and methods.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@class luanti.Vector: luanti.Position
---@field [integer] number
---@operator add(luanti.Position): luanti.Vector
---@operator sub(luanti.Position): luanti.Vector
---@operator mul(number): luanti.Vector
---@operator div(number): luanti.Vector
---@operator unm: luanti.Vector
local Vector = {}

---A new vector with the same coordinates.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function Vector:copy() end

---The coordinates in brackets, for a person to read.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return string
function Vector:to_string() end

---The vector of length 1 that points from one position to another.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param to luanti.Position
---@return luanti.Vector
function Vector:direction(to) end

---How far apart two positions are.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param to luanti.Position
---@return number
function Vector:distance(to) end

---The length.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return number
function Vector:length() end

---The same direction at length 1. Zero stays zero.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function Vector:normalize() end

---Rounds each coordinate down.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function Vector:floor() end

---Rounds each coordinate up.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function Vector:ceil() end

---Rounds each coordinate, with halves going away from zero.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function Vector:round() end

---Applies `math.sign` to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param tolerance? number
---@return luanti.Vector
function Vector:sign(tolerance) end

---Drops the sign of each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return luanti.Vector
function Vector:abs() end

---Applies a function to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param func fun(coordinate: number, ...: any): number
---@param ... any
---@return luanti.Vector
function Vector:apply(func, ...) end

---Applies a function to each pair of coordinates.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position
---@param func fun(a: number, b: number): number
---@return luanti.Vector
function Vector:combine(other, func) end

---Whether all coordinates are equal.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position
---@return boolean
function Vector:equals(other) end

---The dot product.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position
---@return number
function Vector:dot(other) end

---The angle between two vectors, in radians.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position
---@return number
function Vector:angle(other) end

---The lowest and highest corners of the box between two positions.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position
---@return luanti.Vector min
---@return luanti.Vector max
function Vector:sort(other) end

---Whether a position is in a box or on its edge.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param min luanti.Position
---@param max luanti.Position
---@return boolean
function Vector:in_area(min, max) end

---Adds a vector, or a number to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position|number
---@return luanti.Vector
function Vector:add(other) end

---Subtracts a vector, or a number from each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position|number
---@return luanti.Vector
function Vector:subtract(other) end

---Multiplies each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param factor number|luanti.Position
---@return luanti.Vector
function Vector:multiply(factor) end

---Divides each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param divisor number|luanti.Position
---@return luanti.Vector
function Vector:divide(divisor) end

---Whether a value is a true vector, with the metatable.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@return boolean
function Vector:check() end

---The cross product.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param other luanti.Position
---@return luanti.Vector
function Vector:cross(other) end

---Adds a number to each coordinate.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param x number
---@param y number
---@param z number
---@return luanti.Vector
function Vector:offset(x, y, z) end

---A random position of integers between the lowest and highest corners of a box.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param max luanti.Position
---@return luanti.Vector
function Vector:random_in_area(max) end

---Turns by a pitch, a yaw and a roll, in radians.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param rotation luanti.Position
---@return luanti.Vector
function Vector:rotate(rotation) end

---Turns around an axis, by the right-hand rule.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param axis luanti.Position
---@param angle number
---@return luanti.Vector
function Vector:rotate_around_axis(axis, angle) end

---The pitch, yaw and roll that look along a direction.
---[Manual](https://api.luanti.org/spatial-vectors/)
---@param up? luanti.Position
---@return luanti.Vector
function Vector:dir_to_rotation(up) end
