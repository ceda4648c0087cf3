---@meta _

-- The outlines that collide.

---A kind of shape.
---[Manual](https://love2d.org/wiki/ShapeType)
---@alias love.ShapeType "circle"|"polygon"|"edge"|"chain"

---A shape whose kind only `getType` can tell.
---@alias love.AnyShape love.CircleShape|love.PolygonShape|love.EdgeShape|love.ChainShape

---What all shapes can do.
---[Manual](https://love2d.org/wiki/Shape)
---@class love.Shape: love.Object
local Shape = {}

---Gives the box around it, were it placed and turned that way.
---[Manual](https://love2d.org/wiki/Shape:computeAABB)
---@param tx number
---@param ty number
---@param tr number
---@param childIndex? integer 1 by default.
---@return number topLeftX
---@return number topLeftY
---@return number bottomRightX
---@return number bottomRightY
function Shape:computeAABB(tx, ty, tr, childIndex) end

---Gives its centre of mass, its mass and its inertia at a density.
---[Manual](https://love2d.org/wiki/Shape:computeMass)
---@param density number
---@return number x
---@return number y
---@return number mass
---@return number inertia
function Shape:computeMass(density) end

---Counts its parts: the edges of a chain, or else 1.
---[Manual](https://love2d.org/wiki/Shape:getChildCount)
---@return integer count
function Shape:getChildCount() end

---Gives the radius of a circle, or the thickness of another shape's skin.
---[Manual](https://love2d.org/wiki/Shape:getRadius)
---@return number radius
function Shape:getRadius() end

---Tells which kind of shape it is.
---[Manual](https://love2d.org/wiki/Shape:getType)
---@return love.ShapeType type
function Shape:getType() end

---Gives where a ray would hit it, were it placed and turned that way.
---[Manual](https://love2d.org/wiki/Shape:rayCast)
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param maxFraction number
---@param tx number
---@param ty number
---@param tr number
---@param childIndex? integer 1 by default.
---@return number? xn
---@return number? yn
---@return number? fraction
---@return_overload number, number, number
---@return_overload nil, nil, nil
function Shape:rayCast(x1, y1, x2, y2, maxFraction, tx, ty, tr, childIndex) end

---Tells whether a point would be inside it, were it placed and turned that way.
---[Manual](https://love2d.org/wiki/Shape:testPoint)
---@param tx number
---@param ty number
---@param tr number
---@param x number
---@param y number
---@return boolean hit
function Shape:testPoint(tx, ty, tr, x, y) end

---Edges joined end to end.
---[Manual](https://love2d.org/wiki/ChainShape)
---@class love.ChainShape: love.Shape
local ChainShape = {}

---Gives one of its edges.
---[Manual](https://love2d.org/wiki/ChainShape:getChildEdge)
---@param index integer
---@return love.EdgeShape shape
function ChainShape:getChildEdge(index) end

---Gives the unseen vertex after its end, if it has one.
---[Manual](https://love2d.org/wiki/ChainShape:getNextVertex)
---@return number? x
---@return number? y
---@return_overload number, number
---@return_overload nil, nil
function ChainShape:getNextVertex() end

---Sets an unseen vertex after its end, for smooth sliding onto a neighbour.
---[Manual](https://love2d.org/wiki/ChainShape:setNextVertex)
---@param x number
---@param y number
---@overload fun(self: self)
function ChainShape:setNextVertex(x, y) end

---Gives the unseen vertex before its start, if it has one.
---[Manual](https://love2d.org/wiki/ChainShape:getPreviousVertex)
---@return number? x
---@return number? y
---@return_overload number, number
---@return_overload nil, nil
function ChainShape:getPreviousVertex() end

---Sets an unseen vertex before its start, for smooth sliding onto a neighbour.
---[Manual](https://love2d.org/wiki/ChainShape:setPreviousVertex)
---@param x number
---@param y number
---@overload fun(self: self)
function ChainShape:setPreviousVertex(x, y) end

---Gives one of its vertices.
---[Manual](https://love2d.org/wiki/ChainShape:getPoint)
---@param index integer
---@return number x
---@return number y
function ChainShape:getPoint(index) end

---Gives the coordinates of all its vertices.
---[Manual](https://love2d.org/wiki/ChainShape:getPoints)
---@return number ...
function ChainShape:getPoints() end

---Counts its vertices.
---[Manual](https://love2d.org/wiki/ChainShape:getVertexCount)
---@return integer count
function ChainShape:getVertexCount() end

---A disc.
---[Manual](https://love2d.org/wiki/CircleShape)
---@class love.CircleShape: love.Shape
local CircleShape = {}

---Gives where its centre is on the body.
---[Manual](https://love2d.org/wiki/CircleShape:getPoint)
---@return number x
---@return number y
function CircleShape:getPoint() end

---Sets where its centre is on the body.
---[Manual](https://love2d.org/wiki/CircleShape:setPoint)
---@param x number
---@param y number
function CircleShape:setPoint(x, y) end

---Changes its size.
---[Manual](https://love2d.org/wiki/CircleShape:setRadius)
---@param radius number
function CircleShape:setRadius(radius) end

---A segment with no inside.
---[Manual](https://love2d.org/wiki/EdgeShape)
---@class love.EdgeShape: love.Shape
local EdgeShape = {}

---Gives the unseen vertex after its end, if it has one.
---[Manual](https://love2d.org/wiki/EdgeShape:getNextVertex)
---@return number? x
---@return number? y
---@return_overload number, number
---@return_overload nil, nil
function EdgeShape:getNextVertex() end

---Sets an unseen vertex after its end, for smooth sliding onto a neighbour.
---[Manual](https://love2d.org/wiki/EdgeShape:setNextVertex)
---@param x number
---@param y number
---@overload fun(self: self)
function EdgeShape:setNextVertex(x, y) end

---Gives the unseen vertex before its start, if it has one.
---[Manual](https://love2d.org/wiki/EdgeShape:getPreviousVertex)
---@return number? x
---@return number? y
---@return_overload number, number
---@return_overload nil, nil
function EdgeShape:getPreviousVertex() end

---Sets an unseen vertex before its start, for smooth sliding onto a neighbour.
---[Manual](https://love2d.org/wiki/EdgeShape:setPreviousVertex)
---@param x number
---@param y number
---@overload fun(self: self)
function EdgeShape:setPreviousVertex(x, y) end

---Gives its two ends.
---[Manual](https://love2d.org/wiki/EdgeShape:getPoints)
---@return number x1
---@return number y1
---@return number x2
---@return number y2
function EdgeShape:getPoints() end

---A convex polygon.
---[Manual](https://love2d.org/wiki/PolygonShape)
---@class love.PolygonShape: love.Shape
local PolygonShape = {}

---Gives the coordinates of all its corners.
---[Manual](https://love2d.org/wiki/PolygonShape:getPoints)
---@return number ...
function PolygonShape:getPoints() end

---Checks that it is convex.
---[Manual](https://love2d.org/wiki/PolygonShape)
---@return boolean convex
function PolygonShape:validate() end
