---@meta lovr.math

---Vectors, curves, random numbers, noise and colour conversion.
---[Manual](https://lovr.org/docs/lovr.math)
---@class lovr.math
lovr.math = {}

---Makes a vector that lasts for one frame.
---@type lovr.Vec2Constructor
lovr.math.vec2 = ...

---Makes a vector that lasts for one frame.
---@type lovr.Vec3Constructor
lovr.math.vec3 = ...

---Makes a vector that lasts for one frame.
---@type lovr.Vec4Constructor
lovr.math.vec4 = ...

---Makes a rotation that lasts for one frame.
---@type lovr.QuatConstructor
lovr.math.quat = ...

---Makes a matrix that lasts for one frame.
---@type lovr.Mat4Constructor
lovr.math.mat4 = ...

---Frees the vectors of this frame. `lovr.run` calls it.
---[Manual](https://lovr.org/docs/lovr.math.drain)
function lovr.math.drain() end

---Converts the given parts of a colour from sRGB to linear.
---[Manual](https://lovr.org/docs/lovr.math.gammaToLinear)
---@param r number
---@param g? number
---@param b? number
---@return number r
---@return number g
---@return number b
---@overload fun(color: number[]): number, number, number
function lovr.math.gammaToLinear(r, g, b) end

---Converts the given parts of a colour from linear to sRGB.
---[Manual](https://lovr.org/docs/lovr.math.linearToGamma)
---@param r number
---@param g? number
---@param b? number
---@return number r
---@return number g
---@return number b
---@overload fun(color: number[]): number, number, number
function lovr.math.linearToGamma(r, g, b) end

---Gives the shared generator's seed.
---[Manual](https://lovr.org/docs/lovr.math.getRandomSeed)
---@return number seed
function lovr.math.getRandomSeed() end

---Seeds the shared generator.
---[Manual](https://lovr.org/docs/lovr.math.setRandomSeed)
---@param seed number
---@param high? integer
function lovr.math.setRandomSeed(seed, high) end

---Makes a Bézier curve from control points, or with room for that many.
---[Manual](https://lovr.org/docs/lovr.math.newCurve)
---@param ... number|lovr.Vector
---@return lovr.Curve curve
---@overload fun(points: table): lovr.Curve
function lovr.math.newCurve(...) end

---Makes a lasting matrix, from what `Mat4:set` takes.
---[Manual](https://lovr.org/docs/lovr.math.newMat4)
---@param ... lovr.Part
---@return lovr.Mat4 matrix
function lovr.math.newMat4(...) end

---Makes a lasting rotation, from what `Quat:set` takes.
---[Manual](https://lovr.org/docs/lovr.math.newQuat)
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 0 by default.
---@param az? number 0 by default.
---@param raw? boolean False by default.
---@return lovr.Quat rotation
---@overload fun(from: lovr.Rotation|lovr.Vector|lovr.Mat4, to?: lovr.Vector): lovr.Quat
function lovr.math.newQuat(angle, ax, ay, az, raw) end

---Makes a generator with a sequence of its own.
---[Manual](https://lovr.org/docs/lovr.math.newRandomGenerator)
---@param seed? number
---@param high? integer
---@return lovr.RandomGenerator generator
function lovr.math.newRandomGenerator(seed, high) end

---Makes a lasting vector of two numbers.
---[Manual](https://lovr.org/docs/lovr.math.newVec2)
---@param x? number 0 by default.
---@param y? number `x` by default.
---@return lovr.Vec2 vector
---@overload fun(other: lovr.Vec2): lovr.Vec2
function lovr.math.newVec2(x, y) end

---Makes a lasting vector of three numbers.
---[Manual](https://lovr.org/docs/lovr.math.newVec3)
---@param x? number 0 by default.
---@param y? number `x` by default.
---@param z? number `x` by default.
---@return lovr.Vec3 vector
---@overload fun(other: lovr.Vector|lovr.Rotation|lovr.Mat4): lovr.Vec3
function lovr.math.newVec3(x, y, z) end

---Makes a lasting vector of four numbers.
---[Manual](https://lovr.org/docs/lovr.math.newVec4)
---@param x? number 0 by default.
---@param y? number `x` by default.
---@param z? number `x` by default.
---@param w? number `x` by default.
---@return lovr.Vec4 vector
---@overload fun(other: lovr.Vec4): lovr.Vec4
function lovr.math.newVec4(x, y, z, w) end

---Gives smooth noise from 0 to 1, always the same for the same point.
---[Manual](https://lovr.org/docs/lovr.math.noise)
---@param x number
---@param y? number
---@param z? number
---@param w? number
---@return number noise
function lovr.math.noise(x, y, z, w) end

---Gives a fraction below 1, or a whole number from `low`, by default 1, to `high`.
---[Manual](https://lovr.org/docs/lovr.math.random)
---@return number value
---@overload fun(high: number): integer
---@overload fun(low: number, high: number): integer
function lovr.math.random() end

---Gives a number from a bell curve.
---[Manual](https://lovr.org/docs/lovr.math.randomNormal)
---@param sigma? number 1 by default.
---@param mu? number 0 by default.
---@return number x
function lovr.math.randomNormal(sigma, mu) end

---A Bézier curve in space. Its parameter runs from 0 to 1.
---[Manual](https://lovr.org/docs/Curve)
---@class lovr.Curve: lovr.Object
local Curve = {}

---Adds a control point, by default at the end.
---[Manual](https://lovr.org/docs/Curve:addPoint)
---@param x number
---@param y number
---@param z number
---@param index? integer
---@overload fun(self: self, point: lovr.Vector, index?: integer)
function Curve:addPoint(x, y, z, index) end

---Gives the point at `t`.
---[Manual](https://lovr.org/docs/Curve:evaluate)
---@param t number
---@return number x
---@return number y
---@return number z
function Curve:evaluate(t) end

---Measures it, up to `t`. Since 0.19.
---[Manual](https://lovr.org/docs/Curve)
---@param t? number
---@param iterations? integer
---@return number length
function Curve:getLength(t, iterations) end

---Gives a control point.
---[Manual](https://lovr.org/docs/Curve:getPoint)
---@param index integer
---@return number x
---@return number y
---@return number z
function Curve:getPoint(index) end

---Moves a control point.
---[Manual](https://lovr.org/docs/Curve:setPoint)
---@param index integer
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, index: integer, point: lovr.Vector)
function Curve:setPoint(index, x, y, z) end

---Counts its control points.
---[Manual](https://lovr.org/docs/Curve:getPointCount)
---@return integer count
function Curve:getPointCount() end

---Gives its direction at `t`.
---[Manual](https://lovr.org/docs/Curve:getTangent)
---@param t number
---@return number x
---@return number y
---@return number z
function Curve:getTangent(t) end

---Takes a control point out.
---[Manual](https://lovr.org/docs/Curve:removePoint)
---@param index integer
function Curve:removePoint(index) end

---Gives points along it, for `Pass:line`.
---[Manual](https://lovr.org/docs/Curve:render)
---@param n? integer 32 by default.
---@param t1? number 0 by default.
---@param t2? number 1 by default.
---@return number[] coordinates
function Curve:render(n, t1, t2) end

---Makes a curve of the part between two parameters.
---[Manual](https://lovr.org/docs/Curve:slice)
---@param t1 number
---@param t2 number
---@return lovr.Curve curve
function Curve:slice(t1, t2) end

---Finds the parameter that lies a distance along it. Since 0.19.
---[Manual](https://lovr.org/docs/Curve)
---@param distance number
---@param iterations? integer
---@return number t
function Curve:step(distance, iterations) end

---A sequence of random numbers.
---[Manual](https://lovr.org/docs/RandomGenerator)
---@class lovr.RandomGenerator: lovr.Object
local RandomGenerator = {}

---Gives the two halves of its seed.
---[Manual](https://lovr.org/docs/RandomGenerator:getSeed)
---@return integer low
---@return integer high
function RandomGenerator:getSeed() end

---Starts the sequence that belongs to a seed.
---[Manual](https://lovr.org/docs/RandomGenerator:setSeed)
---@param seed number
---@param high? integer
function RandomGenerator:setSeed(seed, high) end

---Gives its place in its sequence.
---[Manual](https://lovr.org/docs/RandomGenerator:getState)
---@return string state
function RandomGenerator:getState() end

---Sets its place in its sequence.
---[Manual](https://lovr.org/docs/RandomGenerator:setState)
---@param state string
function RandomGenerator:setState(state) end

---Gives a fraction below 1, or a whole number from `low`, by default 1, to `high`.
---[Manual](https://lovr.org/docs/RandomGenerator:random)
---@return number value
---@overload fun(self: self, high: number): integer
---@overload fun(self: self, low: number, high: number): integer
function RandomGenerator:random() end

---Gives a number from a bell curve.
---[Manual](https://lovr.org/docs/RandomGenerator:randomNormal)
---@param sigma? number 1 by default.
---@param mu? number 0 by default.
---@return number x
function RandomGenerator:randomNormal(sigma, mu) end

return lovr.math
