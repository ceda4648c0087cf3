---@meta _

-- The volumes that collide.

---A kind of shape.
---[Manual](https://lovr.org/docs/ShapeType)
---@alias lovr.ShapeType "box"|"sphere"|"capsule"|"cylinder"|"convex"|"mesh"|"terrain"

---A shape whose kind only `getType` can tell.
---@alias lovr.AnyShape lovr.BoxShape|lovr.SphereShape|lovr.CapsuleShape|lovr.CylinderShape|lovr.ConvexShape|lovr.MeshShape|lovr.TerrainShape

---What all shapes can do.
---[Manual](https://lovr.org/docs/Shape)
---@class lovr.Shape: lovr.Object
local Shape = {}

---Tells whether a point is inside it. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:containsPoint)
---@param x number
---@param y number
---@param z number
---@return boolean hit
---@overload fun(self: self, point: lovr.Vector): boolean
function Shape:containsPoint(x, y, z) end

---Takes it off its collider, and frees it.
---[Manual](https://lovr.org/docs/Shape:destroy)
function Shape:destroy() end

---Gives the box around it, along the world's axes.
---[Manual](https://lovr.org/docs/Shape:getAABB)
---@return number minx
---@return number maxx
---@return number miny
---@return number maxy
---@return number minz
---@return number maxz
function Shape:getAABB() end

---Gives its centre of mass, in its own coordinates. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:getCenterOfMass)
---@return number x
---@return number y
---@return number z
function Shape:getCenterOfMass() end

---Gives the collider that it is on, or nil if there is none.
---[Manual](https://lovr.org/docs/Shape:getCollider)
---@return lovr.Collider collider
function Shape:getCollider() end

---Gives its kilograms for each cubic metre. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:getDensity)
---@return number density
function Shape:getDensity() end

---Sets its kilograms for each cubic metre. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:setDensity)
---@param density number
function Shape:setDensity(density) end

---Gives its resistance to being turned, as a diagonal and a rotation. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:getInertia)
---@return number dx
---@return number dy
---@return number dz
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Shape:getInertia() end

---Gives its mass, in kilograms.
---[Manual](https://lovr.org/docs/Shape:getMass)
---@return number mass
function Shape:getMass() end

---Gives its pose on its collider. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:getOffset)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Shape:getOffset() end

---Sets its pose on its collider. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:setOffset)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, position: lovr.Vector, rotation: lovr.Rotation)
---@overload fun(self: self, ...: lovr.Part)
function Shape:setOffset(x, y, z, angle, ax, ay, az) end

---Gives how it is turned.
---[Manual](https://lovr.org/docs/Shape:getOrientation)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Shape:getOrientation() end

---Turns it on its collider. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@param ... lovr.Part
function Shape:setOrientation(...) end

---Gives its position and orientation.
---[Manual](https://lovr.org/docs/Shape:getPose)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Shape:getPose() end

---Places and turns it on its collider. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@param ... lovr.Part
function Shape:setPose(...) end

---Gives where it is.
---[Manual](https://lovr.org/docs/Shape:getPosition)
---@return number x
---@return number y
---@return number z
function Shape:getPosition() end

---Places it on its collider. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@param ... lovr.Part
function Shape:setPosition(...) end

---Tells which kind of shape it is.
---[Manual](https://lovr.org/docs/Shape:getType)
---@return lovr.ShapeType type
function Shape:getType() end

---Gives the value that the project keeps with it.
---[Manual](https://lovr.org/docs/Shape:getUserData)
---@return any data
function Shape:getUserData() end

---Sets the value that the project keeps with it.
---[Manual](https://lovr.org/docs/Shape:setUserData)
---@param data any
function Shape:setUserData(data) end

---Gives its cubic metres. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:getVolume)
---@return number volume
function Shape:getVolume() end

---Tells whether it can no longer be used. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:isDestroyed)
---@return boolean destroyed
function Shape:isDestroyed() end

---Tells whether it collides. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@return boolean enabled
function Shape:isEnabled() end

---Sets whether it collides. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@param enabled? boolean
function Shape:setEnabled(enabled) end

---Tells whether it only reports contacts. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@return boolean sensor
function Shape:isSensor() end

---Sets whether it only reports contacts. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Shape)
---@param sensor? boolean
function Shape:setSensor(sensor) end

---Gives where a segment hits it, if it does. Since 0.18.
---[Manual](https://lovr.org/docs/Shape:raycast)
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@return number? x
---@return number? y
---@return number? z
---@return number? nx
---@return number? ny
---@return number? nz
---@return integer? triangle
---@return_overload number, number, number, number, number, number, integer
---@return_overload nil, nil, nil, nil, nil, nil, nil
---@overload fun(self: self, ...: lovr.Part): number?, number ...
function Shape:raycast(x1, y1, z1, x2, y2, z2) end

---A box.
---[Manual](https://lovr.org/docs/BoxShape)
---@class lovr.BoxShape: lovr.Shape
local BoxShape = {}

---Gives its size along each axis.
---[Manual](https://lovr.org/docs/BoxShape:getDimensions)
---@return number width
---@return number height
---@return number depth
function BoxShape:getDimensions() end

---Sets its size along each axis.
---[Manual](https://lovr.org/docs/BoxShape:setDimensions)
---@param width number
---@param height? number
---@param depth? number
---@overload fun(self: self, size: lovr.Vector)
function BoxShape:setDimensions(width, height, depth) end

---A cylinder with round ends, along z.
---[Manual](https://lovr.org/docs/CapsuleShape)
---@class lovr.CapsuleShape: lovr.Shape
local CapsuleShape = {}

---Gives its length without the ends.
---[Manual](https://lovr.org/docs/CapsuleShape:getLength)
---@return number length
function CapsuleShape:getLength() end

---Sets its length without the ends.
---[Manual](https://lovr.org/docs/CapsuleShape:setLength)
---@param length number
function CapsuleShape:setLength(length) end

---Gives its radius.
---[Manual](https://lovr.org/docs/CapsuleShape:getRadius)
---@return number radius
function CapsuleShape:getRadius() end

---Sets its radius.
---[Manual](https://lovr.org/docs/CapsuleShape:setRadius)
---@param radius number
function CapsuleShape:setRadius(radius) end

---The hull around points. Since 0.18.
---[Manual](https://lovr.org/docs/ConvexShape)
---@class lovr.ConvexShape: lovr.Shape
local ConvexShape = {}

---Lists the points of one face.
---[Manual](https://lovr.org/docs/ConvexShape:getFace)
---@param index integer
---@return integer[] points
function ConvexShape:getFace(index) end

---Counts its faces.
---[Manual](https://lovr.org/docs/ConvexShape:getFaceCount)
---@return integer count
function ConvexShape:getFaceCount() end

---Gives one of its points.
---[Manual](https://lovr.org/docs/ConvexShape:getPoint)
---@param index integer
---@return number x
---@return number y
---@return number z
function ConvexShape:getPoint(index) end

---Counts its points.
---[Manual](https://lovr.org/docs/ConvexShape:getPointCount)
---@return integer count
function ConvexShape:getPointCount() end

---Gives the scale that it was made with.
---[Manual](https://lovr.org/docs/ConvexShape:getScale)
---@return number ...
function ConvexShape:getScale() end

---A cylinder, along z.
---[Manual](https://lovr.org/docs/CylinderShape)
---@class lovr.CylinderShape: lovr.Shape
local CylinderShape = {}

---Gives its length.
---[Manual](https://lovr.org/docs/CylinderShape:getLength)
---@return number length
function CylinderShape:getLength() end

---Sets its length.
---[Manual](https://lovr.org/docs/CylinderShape:setLength)
---@param length number
function CylinderShape:setLength(length) end

---Gives its radius.
---[Manual](https://lovr.org/docs/CylinderShape:getRadius)
---@return number radius
function CylinderShape:getRadius() end

---Sets its radius.
---[Manual](https://lovr.org/docs/CylinderShape:setRadius)
---@param radius number
function CylinderShape:setRadius(radius) end

---Triangles, for scenery.
---[Manual](https://lovr.org/docs/MeshShape)
---@class lovr.MeshShape: lovr.Shape
local MeshShape = {}

---Gives the scale that it was made with. Since 0.18.
---[Manual](https://lovr.org/docs/MeshShape:getScale)
---@return number ...
function MeshShape:getScale() end

---A ball.
---[Manual](https://lovr.org/docs/SphereShape)
---@class lovr.SphereShape: lovr.Shape
local SphereShape = {}

---Gives its radius.
---[Manual](https://lovr.org/docs/SphereShape:getRadius)
---@return number radius
function SphereShape:getRadius() end

---Sets its radius.
---[Manual](https://lovr.org/docs/SphereShape:setRadius)
---@param radius number
function SphereShape:setRadius(radius) end

---Ground with a height at each point.
---[Manual](https://lovr.org/docs/TerrainShape)
---@class lovr.TerrainShape: lovr.Shape
local TerrainShape = {}
