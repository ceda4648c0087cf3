---@meta love.math

---Random numbers, noise, curves, polygons, transforms and colour conversion.
---[Manual](https://love2d.org/wiki/love.math)
---@class love.math
love.math = {}

---Whether a matrix is listed by rows or by columns.
---[Manual](https://love2d.org/wiki/MatrixLayout)
---@alias love.MatrixLayout "row"|"column"

---Converts a colour from parts of 255 to parts of 1.
---[Manual](https://love2d.org/wiki/love.math.colorFromBytes)
---@param r number
---@param g number
---@param b number
---@param a? number
---@return number r
---@return number g
---@return number b
---@return number a
---@overload fun(color: number[]): number, number, number, number
function love.math.colorFromBytes(r, g, b, a) end

---Converts a colour from parts of 1 to parts of 255.
---[Manual](https://love2d.org/wiki/love.math.colorToBytes)
---@param r number
---@param g number
---@param b number
---@param a? number
---@return integer r
---@return integer g
---@return integer b
---@return integer a
---@overload fun(color: love.Color): integer, integer, integer, integer
function love.math.colorToBytes(r, g, b, a) end

---Shrinks bytes.
---[Manual](https://love2d.org/wiki/love.math)
---@deprecated Use `love.data.compress`.
---@param data string|love.Data
---@param format? love.CompressedDataFormat
---@param level? integer
---@return love.CompressedData compressed
function love.math.compress(data, format, level) end

---Undoes `compress`.
---[Manual](https://love2d.org/wiki/love.math)
---@deprecated Use `love.data.decompress`.
---@param data string|love.Data
---@param format? love.CompressedDataFormat
---@return string raw
function love.math.decompress(data, format) end

---Converts the given parts of a colour from sRGB to linear.
---[Manual](https://love2d.org/wiki/love.math.gammaToLinear)
---@param r number
---@param g? number
---@param b? number
---@param a? number
---@return number r
---@return number g
---@return number b
---@return number a
---@overload fun(color: love.Color): number, number, number, number
function love.math.gammaToLinear(r, g, b, a) end

---Converts the given parts of a colour from linear to sRGB.
---[Manual](https://love2d.org/wiki/love.math.linearToGamma)
---@param r number
---@param g? number
---@param b? number
---@param a? number
---@return number r
---@return number g
---@return number b
---@return number a
---@overload fun(color: love.Color): number, number, number, number
function love.math.linearToGamma(r, g, b, a) end

---Gives the two halves of the shared generator's seed.
---[Manual](https://love2d.org/wiki/love.math.getRandomSeed)
---@return integer low
---@return integer high
function love.math.getRandomSeed() end

---Seeds the shared generator.
---[Manual](https://love2d.org/wiki/love.math.setRandomSeed)
---@param seed number
---@overload fun(low: integer, high: integer)
function love.math.setRandomSeed(seed) end

---Gives the shared generator's place in its sequence.
---[Manual](https://love2d.org/wiki/love.math.getRandomState)
---@return string state
function love.math.getRandomState() end

---Sets the shared generator's place in its sequence.
---[Manual](https://love2d.org/wiki/love.math.setRandomState)
---@param state string
function love.math.setRandomState(state) end

---Tells whether a polygon has no dents.
---[Manual](https://love2d.org/wiki/love.math.isConvex)
---@param vertices number[]
---@return boolean convex
---@overload fun(...: number): boolean
function love.math.isConvex(vertices) end

---Makes a curve from the coordinates of its control points.
---[Manual](https://love2d.org/wiki/love.math.newBezierCurve)
---@param vertices number[]
---@return love.BezierCurve curve
---@overload fun(...: number): love.BezierCurve
function love.math.newBezierCurve(vertices) end

---Makes a generator with a sequence of its own.
---[Manual](https://love2d.org/wiki/love.math.newRandomGenerator)
---@param seed? number
---@return love.RandomGenerator rng
---@overload fun(low: integer, high: integer): love.RandomGenerator
function love.math.newRandomGenerator(seed) end

---Makes a transform, by default one that changes nothing.
---[Manual](https://love2d.org/wiki/love.math.newTransform)
---@param x? number
---@param y? number
---@param r? number
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@return love.Transform transform
function love.math.newTransform(x, y, r, sx, sy, ox, oy, kx, ky) end

---Gives smooth noise from 0 to 1, always the same for the same point.
---[Manual](https://love2d.org/wiki/love.math.noise)
---@param x number
---@param y? number
---@param z? number
---@param w? number
---@return number value
function love.math.noise(x, y, z, w) end

---Gives a fraction below 1, or a whole number from `min`, by default 1, to `max`.
---[Manual](https://love2d.org/wiki/love.math.random)
---@return number value
---@overload fun(max: number): integer
---@overload fun(min: number, max: number): integer
function love.math.random() end

---Gives a number from a bell curve.
---[Manual](https://love2d.org/wiki/love.math.randomNormal)
---@param stddev? number 1 by default.
---@param mean? number 0 by default.
---@return number value
function love.math.randomNormal(stddev, mean) end

---Splits a polygon that does not cross itself into triangles.
---[Manual](https://love2d.org/wiki/love.math.triangulate)
---@param polygon number[]
---@return number[][] triangles
---@overload fun(...: number): number[][]
function love.math.triangulate(polygon) end

---A smooth curve. Its parameter runs from 0 to 1.
---[Manual](https://love2d.org/wiki/BezierCurve)
---@class love.BezierCurve: love.Object
local BezierCurve = {}

---Gives the point at `t`.
---[Manual](https://love2d.org/wiki/BezierCurve:evaluate)
---@param t number
---@return number x
---@return number y
function BezierCurve:evaluate(t) end

---Gives a control point; negative indices count from the end.
---[Manual](https://love2d.org/wiki/BezierCurve:getControlPoint)
---@param i integer
---@return number x
---@return number y
function BezierCurve:getControlPoint(i) end

---Moves a control point.
---[Manual](https://love2d.org/wiki/BezierCurve:setControlPoint)
---@param i integer
---@param x number
---@param y number
function BezierCurve:setControlPoint(i, x, y) end

---Counts its control points.
---[Manual](https://love2d.org/wiki/BezierCurve:getControlPointCount)
---@return integer count
function BezierCurve:getControlPointCount() end

---Gives one less than the number of control points.
---[Manual](https://love2d.org/wiki/BezierCurve:getDegree)
---@return integer degree
function BezierCurve:getDegree() end

---Makes the curve of its tangents.
---[Manual](https://love2d.org/wiki/BezierCurve:getDerivative)
---@return love.BezierCurve derivative
function BezierCurve:getDerivative() end

---Makes a curve of the part between two parameters.
---[Manual](https://love2d.org/wiki/BezierCurve:getSegment)
---@param startpoint number
---@param endpoint number
---@return love.BezierCurve curve
function BezierCurve:getSegment(startpoint, endpoint) end

---Adds a control point, by default at the end.
---[Manual](https://love2d.org/wiki/BezierCurve:insertControlPoint)
---@param x number
---@param y number
---@param i? number -1 by default.
function BezierCurve:insertControlPoint(x, y, i) end

---Takes a control point out.
---[Manual](https://love2d.org/wiki/BezierCurve:removeControlPoint)
---@param index integer
function BezierCurve:removeControlPoint(index) end

---Gives points along it, for `love.graphics.line`.
---[Manual](https://love2d.org/wiki/BezierCurve:render)
---@param depth? integer 5 by default.
---@return number[] coordinates
function BezierCurve:render(depth) end

---Gives points along a part of it.
---[Manual](https://love2d.org/wiki/BezierCurve:renderSegment)
---@param startpoint number
---@param endpoint number
---@param depth? integer 5 by default.
---@return number[] coordinates
function BezierCurve:renderSegment(startpoint, endpoint, depth) end

---Turns it around a point.
---[Manual](https://love2d.org/wiki/BezierCurve:rotate)
---@param angle number
---@param ox? number 0 by default.
---@param oy? number 0 by default.
function BezierCurve:rotate(angle, ox, oy) end

---Stretches it away from a point.
---[Manual](https://love2d.org/wiki/BezierCurve:scale)
---@param s number
---@param ox? number 0 by default.
---@param oy? number 0 by default.
function BezierCurve:scale(s, ox, oy) end

---Shifts it.
---[Manual](https://love2d.org/wiki/BezierCurve:translate)
---@param dx number
---@param dy number
function BezierCurve:translate(dx, dy) end

---A sequence of random numbers.
---[Manual](https://love2d.org/wiki/RandomGenerator)
---@class love.RandomGenerator: love.Object
local RandomGenerator = {}

---Gives the two halves of its seed.
---[Manual](https://love2d.org/wiki/RandomGenerator:getSeed)
---@return integer low
---@return integer high
function RandomGenerator:getSeed() end

---Starts the sequence that belongs to a seed.
---[Manual](https://love2d.org/wiki/RandomGenerator:setSeed)
---@param seed number
---@overload fun(self: self, low: integer, high: integer)
function RandomGenerator:setSeed(seed) end

---Gives its place in its sequence.
---[Manual](https://love2d.org/wiki/RandomGenerator:getState)
---@return string state
function RandomGenerator:getState() end

---Sets its place in its sequence.
---[Manual](https://love2d.org/wiki/RandomGenerator:setState)
---@param state string
function RandomGenerator:setState(state) end

---Gives a fraction below 1, or a whole number from `min`, by default 1, to `max`.
---[Manual](https://love2d.org/wiki/RandomGenerator:random)
---@return number value
---@overload fun(self: self, max: number): integer
---@overload fun(self: self, min: number, max: number): integer
function RandomGenerator:random() end

---Gives a number from a bell curve.
---[Manual](https://love2d.org/wiki/RandomGenerator:randomNormal)
---@param stddev? number 1 by default.
---@param mean? number 0 by default.
---@return number value
function RandomGenerator:randomNormal(stddev, mean) end

---A change of coordinates. Methods that alter it give it back, so calls can be chained.
---[Manual](https://love2d.org/wiki/Transform)
---@class love.Transform: love.Object
---@operator mul(love.Transform): love.Transform
local Transform = {}

---Multiplies it by another transform.
---[Manual](https://love2d.org/wiki/Transform:apply)
---@param other love.Transform
---@return love.Transform transform
function Transform:apply(other) end

---Copies it.
---[Manual](https://love2d.org/wiki/Transform:clone)
---@return love.Transform clone
function Transform:clone() end

---Gives its 16 elements, row by row.
---[Manual](https://love2d.org/wiki/Transform:getMatrix)
---@return number e1_1
---@return number e1_2
---@return number e1_3
---@return number e1_4
---@return number e2_1
---@return number e2_2
---@return number e2_3
---@return number e2_4
---@return number e3_1
---@return number e3_2
---@return number e3_3
---@return number e3_4
---@return number e4_1
---@return number e4_2
---@return number e4_3
---@return number e4_4
function Transform:getMatrix() end

---Replaces its 16 elements, by default row by row.
---[Manual](https://love2d.org/wiki/Transform:setMatrix)
---@param ... number
---@return love.Transform transform
---@overload fun(self: self, layout: love.MatrixLayout, ...: number): love.Transform
---@overload fun(self: self, matrix: number[]|number[][]): love.Transform
---@overload fun(self: self, layout: love.MatrixLayout, matrix: number[]|number[][]): love.Transform
function Transform:setMatrix(...) end

---Makes the transform that undoes it.
---[Manual](https://love2d.org/wiki/Transform:inverse)
---@return love.Transform inverse
function Transform:inverse() end

---Maps a point through it backwards.
---[Manual](https://love2d.org/wiki/Transform:inverseTransformPoint)
---@param localX number
---@param localY number
---@return number globalX
---@return number globalY
function Transform:inverseTransformPoint(localX, localY) end

---Tells whether it only moves, turns, scales and shears in the plane.
---[Manual](https://love2d.org/wiki/Transform:isAffine2DTransform)
---@return boolean affine
function Transform:isAffine2DTransform() end

---Makes it change nothing.
---[Manual](https://love2d.org/wiki/Transform:reset)
---@return love.Transform transform
function Transform:reset() end

---Adds a turn, in radians.
---[Manual](https://love2d.org/wiki/Transform:rotate)
---@param angle number
---@return love.Transform transform
function Transform:rotate(angle) end

---Adds a stretch.
---[Manual](https://love2d.org/wiki/Transform:scale)
---@param sx number
---@param sy? number `sx` by default.
---@return love.Transform transform
function Transform:scale(sx, sy) end

---Replaces it by a placement, given as for `love.graphics.draw`.
---[Manual](https://love2d.org/wiki/Transform:setTransformation)
---@param x? number
---@param y? number
---@param r? number
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@return love.Transform transform
function Transform:setTransformation(x, y, r, sx, sy, ox, oy, kx, ky) end

---Adds a slant.
---[Manual](https://love2d.org/wiki/Transform:shear)
---@param kx number
---@param ky number
---@return love.Transform transform
function Transform:shear(kx, ky) end

---Maps a point through it.
---[Manual](https://love2d.org/wiki/Transform:transformPoint)
---@param globalX number
---@param globalY number
---@return number localX
---@return number localY
function Transform:transformPoint(globalX, globalY) end

---Adds a shift.
---[Manual](https://love2d.org/wiki/Transform:translate)
---@param dx number
---@param dy number
---@return love.Transform transform
function Transform:translate(dx, dy) end

return love.math
