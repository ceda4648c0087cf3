---@meta _

---Any table with coordinates, which need not be a true vector.
---[Manual](https://api.luanti.org/2d-vectors/)
---@class luanti.Position2
---@field x number
---@field y number

---Vectors in two dimensions. No function changes its arguments.
---[Manual](https://api.luanti.org/2d-vectors/)
---@class luanti.vector2lib
---@field metatable table
vector2 = {}

---Makes a vector.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param x number
---@param y number
---@return luanti.Vector2
function vector2.new(x, y) end

---The vector of length 1 at an angle from the x axis.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param angle number
---@return luanti.Vector2
function vector2.from_angle(angle) end

---The vector whose coordinates are all 0.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function vector2.zero() end

---A vector of length 1 that points anywhere.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function vector2.random_direction() end

---Reads what `to_string` wrote, or gives nil.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param text string
---@param init? integer
---@return luanti.Vector2? vector
---@return integer? next_position
function vector2.from_string(text, init) end

---A new vector with the same coordinates.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return luanti.Vector2
function vector2.copy(v) end

---The coordinates in brackets, for a person to read.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return string
function vector2.to_string(v) end

---The vector of length 1 that points from one position to another.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param to luanti.Position2
---@return luanti.Vector2
function vector2.direction(v, to) end

---How far apart two positions are.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param to luanti.Position2
---@return number
function vector2.distance(v, to) end

---The length.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return number
function vector2.length(v) end

---The same direction at length 1. Zero stays zero.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return luanti.Vector2
function vector2.normalize(v) end

---Rounds each coordinate down.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return luanti.Vector2
function vector2.floor(v) end

---Rounds each coordinate up.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return luanti.Vector2
function vector2.ceil(v) end

---Rounds each coordinate, with halves going away from zero.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return luanti.Vector2
function vector2.round(v) end

---Applies `math.sign` to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param tolerance? number
---@return luanti.Vector2
function vector2.sign(v, tolerance) end

---Drops the sign of each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return luanti.Vector2
function vector2.abs(v) end

---Applies a function to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param func fun(coordinate: number, ...: any): number
---@param ... any
---@return luanti.Vector2
function vector2.apply(v, func, ...) end

---Applies a function to each pair of coordinates.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2
---@param func fun(a: number, b: number): number
---@return luanti.Vector2
function vector2.combine(v, other, func) end

---Whether all coordinates are equal.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2
---@return boolean
function vector2.equals(v, other) end

---The dot product.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2
---@return number
function vector2.dot(v, other) end

---The angle between two vectors, in radians.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2
---@return number
function vector2.angle(v, other) end

---The lowest and highest corners of the box between two positions.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2
---@return luanti.Vector2 min
---@return luanti.Vector2 max
function vector2.sort(v, other) end

---Whether a position is in a box or on its edge.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param min luanti.Position2
---@param max luanti.Position2
---@return boolean
function vector2.in_area(v, min, max) end

---Adds a vector, or a number to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2|number
---@return luanti.Vector2
function vector2.add(v, other) end

---Subtracts a vector, or a number from each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param other luanti.Position2|number
---@return luanti.Vector2
function vector2.subtract(v, other) end

---Multiplies each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param factor number
---@return luanti.Vector2
function vector2.multiply(v, factor) end

---Divides each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param divisor number
---@return luanti.Vector2
function vector2.divide(v, divisor) end

---Whether a value is a true vector, with the metatable.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v any
---@return boolean
function vector2.check(v) end

---Adds a number to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param x number
---@param y number
---@return luanti.Vector2
function vector2.offset(v, x, y) end

---Turns anticlockwise, in radians.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@param angle number
---@return luanti.Vector2
function vector2.rotate(v, angle) end

---The angle from the x axis, in radians.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param v luanti.Position2
---@return number
function vector2.to_angle(v) end

---A true vector, which has operators and methods.
---[Manual](https://api.luanti.org/2d-vectors/)
---@class luanti.Vector2: luanti.Position2
---@field [integer] number
---@operator add(luanti.Position2): luanti.Vector2
---@operator sub(luanti.Position2): luanti.Vector2
---@operator mul(number): luanti.Vector2
---@operator div(number): luanti.Vector2
---@operator unm: luanti.Vector2
local Vector2 = {}

---A new vector with the same coordinates.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function Vector2:copy() end

---The coordinates in brackets, for a person to read.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return string
function Vector2:to_string() end

---The vector of length 1 that points from one position to another.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param to luanti.Position2
---@return luanti.Vector2
function Vector2:direction(to) end

---How far apart two positions are.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param to luanti.Position2
---@return number
function Vector2:distance(to) end

---The length.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return number
function Vector2:length() end

---The same direction at length 1. Zero stays zero.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function Vector2:normalize() end

---Rounds each coordinate down.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function Vector2:floor() end

---Rounds each coordinate up.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function Vector2:ceil() end

---Rounds each coordinate, with halves going away from zero.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function Vector2:round() end

---Applies `math.sign` to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param tolerance? number
---@return luanti.Vector2
function Vector2:sign(tolerance) end

---Drops the sign of each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return luanti.Vector2
function Vector2:abs() end

---Applies a function to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param func fun(coordinate: number, ...: any): number
---@param ... any
---@return luanti.Vector2
function Vector2:apply(func, ...) end

---Applies a function to each pair of coordinates.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2
---@param func fun(a: number, b: number): number
---@return luanti.Vector2
function Vector2:combine(other, func) end

---Whether all coordinates are equal.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2
---@return boolean
function Vector2:equals(other) end

---The dot product.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2
---@return number
function Vector2:dot(other) end

---The angle between two vectors, in radians.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2
---@return number
function Vector2:angle(other) end

---The lowest and highest corners of the box between two positions.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2
---@return luanti.Vector2 min
---@return luanti.Vector2 max
function Vector2:sort(other) end

---Whether a position is in a box or on its edge.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param min luanti.Position2
---@param max luanti.Position2
---@return boolean
function Vector2:in_area(min, max) end

---Adds a vector, or a number to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2|number
---@return luanti.Vector2
function Vector2:add(other) end

---Subtracts a vector, or a number from each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param other luanti.Position2|number
---@return luanti.Vector2
function Vector2:subtract(other) end

---Multiplies each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param factor number
---@return luanti.Vector2
function Vector2:multiply(factor) end

---Divides each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param divisor number
---@return luanti.Vector2
function Vector2:divide(divisor) end

---Whether a value is a true vector, with the metatable.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return boolean
function Vector2:check() end

---Adds a number to each coordinate.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param x number
---@param y number
---@return luanti.Vector2
function Vector2:offset(x, y) end

---Turns anticlockwise, in radians.
---[Manual](https://api.luanti.org/2d-vectors/)
---@param angle number
---@return luanti.Vector2
function Vector2:rotate(angle) end

---The angle from the x axis, in radians.
---[Manual](https://api.luanti.org/2d-vectors/)
---@return number
function Vector2:to_angle() end
