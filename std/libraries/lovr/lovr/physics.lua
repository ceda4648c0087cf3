---@meta lovr.physics

---Rigid bodies in three dimensions.
---[Manual](https://lovr.org/docs/lovr.physics)
---@class lovr.physics
lovr.physics = {}

---How a world is made.
---@class lovr.WorldSettings
---@field tags? string[] The tags that colliders may have.
---@field staticTags? string[] The tags of colliders that never move.
---@field maxColliders? integer
---@field threadSafe? boolean
---@field allowSleep? boolean Colliders at rest are left out of the simulation.
---@field stabilization? number How fast overlaps are corrected, from 0 to 1.
---@field maxOverlap? number How deep colliders may sink into each other.
---@field restitutionThreshold? number The speed below which nothing bounces.
---@field velocitySteps? integer
---@field positionSteps? integer

---Something to take triangles from.
---@alias lovr.MeshSource lovr.ModelData|lovr.Model|lovr.Mesh

---Gives the height of the ground at a point.
---@alias lovr.HeightFunction fun(x: number, z: number): number?

---Pins two colliders together at a point, free to turn.
---[Manual](https://lovr.org/docs/lovr.physics.newBallJoint)
---@param colliderA lovr.Collider|nil
---@param colliderB lovr.Collider
---@param x? number
---@param y? number
---@param z? number
---@return lovr.BallJoint joint
---@overload fun(colliderA: lovr.Collider|nil, colliderB: lovr.Collider, anchor: lovr.Vector): lovr.BallJoint
function lovr.physics.newBallJoint(colliderA, colliderB, x, y, z) end

---Makes a box.
---[Manual](https://lovr.org/docs/lovr.physics.newBoxShape)
---@param width? number 1 by default.
---@param height? number `width` by default.
---@param depth? number `width` by default.
---@return lovr.BoxShape shape
---@overload fun(size: lovr.Vector): lovr.BoxShape
function lovr.physics.newBoxShape(width, height, depth) end

---Makes a cylinder with round ends.
---[Manual](https://lovr.org/docs/lovr.physics.newCapsuleShape)
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@return lovr.CapsuleShape capsule
function lovr.physics.newCapsuleShape(radius, length) end

---Pins two colliders together, free to swing within a cone. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.physics.newConeJoint)
---@param colliderA lovr.Collider|nil
---@param colliderB lovr.Collider
---@param x? number
---@param y? number
---@param z? number
---@param ax? number
---@param ay? number
---@param az? number
---@return lovr.ConeJoint joint
---@overload fun(colliderA: lovr.Collider|nil, colliderB: lovr.Collider, ...: lovr.Part): lovr.ConeJoint
function lovr.physics.newConeJoint(colliderA, colliderB, x, y, z, ax, ay, az) end

---Makes the hull around points, optionally scaled. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.physics.newConvexShape)
---@param points table|lovr.MeshSource|lovr.ConvexShape
---@param ... lovr.Part
---@return lovr.ConvexShape shape
function lovr.physics.newConvexShape(points, ...) end

---Makes a cylinder.
---[Manual](https://lovr.org/docs/lovr.physics.newCylinderShape)
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@return lovr.CylinderShape cylinder
function lovr.physics.newCylinderShape(radius, length) end

---Holds two points a distance apart.
---[Manual](https://lovr.org/docs/lovr.physics.newDistanceJoint)
---@param colliderA lovr.Collider|nil
---@param colliderB lovr.Collider
---@param x1? number
---@param y1? number
---@param z1? number
---@param x2? number
---@param y2? number
---@param z2? number
---@return lovr.DistanceJoint joint
---@overload fun(colliderA: lovr.Collider|nil, colliderB: lovr.Collider, ...: lovr.Part): lovr.DistanceJoint
function lovr.physics.newDistanceJoint(colliderA, colliderB, x1, y1, z1, x2, y2, z2) end

---Lets two colliders turn around one axis only.
---[Manual](https://lovr.org/docs/lovr.physics.newHingeJoint)
---@param colliderA lovr.Collider|nil
---@param colliderB lovr.Collider
---@param x? number
---@param y? number
---@param z? number
---@param ax? number
---@param ay? number
---@param az? number
---@return lovr.HingeJoint joint
---@overload fun(colliderA: lovr.Collider|nil, colliderB: lovr.Collider, ...: lovr.Part): lovr.HingeJoint
function lovr.physics.newHingeJoint(colliderA, colliderB, x, y, z, ax, ay, az) end

---Makes a shape of triangles, optionally scaled.
---[Manual](https://lovr.org/docs/lovr.physics.newMeshShape)
---@param vertices table
---@param indices integer[]
---@param ... lovr.Part
---@return lovr.MeshShape shape
---@overload fun(source: lovr.MeshSource|lovr.MeshShape, ...: lovr.Part): lovr.MeshShape
function lovr.physics.newMeshShape(vertices, indices, ...) end

---Lets two colliders slide along one axis only.
---[Manual](https://lovr.org/docs/lovr.physics.newSliderJoint)
---@param colliderA lovr.Collider|nil
---@param colliderB lovr.Collider
---@param ax? number
---@param ay? number
---@param az? number
---@return lovr.SliderJoint joint
---@overload fun(colliderA: lovr.Collider|nil, colliderB: lovr.Collider, axis: lovr.Vector): lovr.SliderJoint
function lovr.physics.newSliderJoint(colliderA, colliderB, ax, ay, az) end

---Makes a ball.
---[Manual](https://lovr.org/docs/lovr.physics.newSphereShape)
---@param radius? number 1 by default.
---@return lovr.SphereShape sphere
function lovr.physics.newSphereShape(radius) end

---Makes a square of ground: flat, or with heights from a picture or a function.
---[Manual](https://lovr.org/docs/lovr.physics.newTerrainShape)
---@param scale number
---@param heightmap? lovr.Image
---@param stretch? number 1 by default.
---@return lovr.TerrainShape shape
---@overload fun(scale: number, callback: lovr.HeightFunction, samples?: integer): lovr.TerrainShape
function lovr.physics.newTerrainShape(scale, heightmap, stretch) end

---Glues two colliders together. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.physics.newWeldJoint)
---@param colliderA lovr.Collider|nil
---@param colliderB lovr.Collider
---@param ... lovr.Part
---@return lovr.WeldJoint joint
function lovr.physics.newWeldJoint(colliderA, colliderB, ...) end

---Makes an empty world.
---[Manual](https://lovr.org/docs/lovr.physics.newWorld)
---@param settings? lovr.WorldSettings
---@return lovr.World world
---@overload fun(gx?: number, gy?: number, gz?: number, allowSleep?: boolean, tags?: string[]): lovr.World
function lovr.physics.newWorld(settings) end

---The functions that hear of collisions.
---@class lovr.WorldCallbacks
---@field filter? (fun(a: lovr.Collider, b: lovr.Collider): boolean?) Decides whether two colliders may collide.
---@field enter? fun(a: lovr.Collider, b: lovr.Collider, contact: lovr.Contact) They have begun to touch.
---@field exit? fun(a: lovr.Collider, b: lovr.Collider) They have parted.
---@field contact? fun(a: lovr.Collider, b: lovr.Collider, contact: lovr.Contact) They touch in this step.

---Told of each hit, with its point and its normal.
---@alias lovr.HitCallback fun(collider: lovr.Collider, shape: lovr.Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, ...: number): any

---Told of each collider that is found.
---@alias lovr.QueryCallback fun(collider: lovr.Collider): any

---Colliders and joints that are simulated together. A query's `filter` lists tags, with `~` before those to skip.
---[Manual](https://lovr.org/docs/World)
---@class lovr.World: lovr.Object
local World = {}

---Makes two shapes push each other apart, if they touch. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/World)
---@param a lovr.Shape
---@param b lovr.Shape
---@param friction? number
---@param restitution? number
---@return boolean collided
function World:collide(a, b, friction, restitution) end

---Finds the pairs of shapes that may touch. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/World)
function World:computeOverlaps() end

---Iterates over the pairs that `computeOverlaps` found. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/World)
---@return (fun(): lovr.Shape) iterator
---@return number Shape
function World:overlaps() end

---Lists the points where two shapes touch. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/World)
---@param a lovr.Shape
---@param b lovr.Shape
---@return number[][] contacts
function World:getContacts(a, b) end

---Removes it and all that it holds.
---[Manual](https://lovr.org/docs/World:destroy)
function World:destroy() end

---Lets colliders with those two tags pass through each other.
---[Manual](https://lovr.org/docs/World:disableCollisionBetween)
---@param tag1 string
---@param tag2 string
function World:disableCollisionBetween(tag1, tag2) end

---Undoes `disableCollisionBetween`.
---[Manual](https://lovr.org/docs/World:enableCollisionBetween)
---@param tag1 string
---@param tag2 string
function World:enableCollisionBetween(tag1, tag2) end

---Tells whether colliders with those two tags collide.
---[Manual](https://lovr.org/docs/World:isCollisionEnabledBetween)
---@param tag1? string
---@param tag2? string
---@return boolean enabled
function World:isCollisionEnabledBetween(tag1, tag2) end

---Gives how fast the spin of new colliders dies away.
---[Manual](https://lovr.org/docs/World:getAngularDamping)
---@deprecated Use `Collider:getAngularDamping`.
---@return number damping
---@return number threshold
function World:getAngularDamping() end

---Sets how fast the spin of new colliders dies away.
---[Manual](https://lovr.org/docs/World:setAngularDamping)
---@deprecated Use `Collider:setAngularDamping`.
---@param damping number
---@param threshold? number 0 by default.
function World:setAngularDamping(damping, threshold) end

---Gives how fast the motion of new colliders dies away.
---[Manual](https://lovr.org/docs/World:getLinearDamping)
---@deprecated Use `Collider:getLinearDamping`.
---@return number damping
---@return number threshold
function World:getLinearDamping() end

---Sets how fast the motion of new colliders dies away.
---[Manual](https://lovr.org/docs/World:setLinearDamping)
---@deprecated Use `Collider:setLinearDamping`.
---@param damping number
---@param threshold? number 0 by default.
function World:setLinearDamping(damping, threshold) end

---Gives how slowly joints correct themselves.
---[Manual](https://lovr.org/docs/World:getResponseTime)
---@deprecated
---@return number responseTime
function World:getResponseTime() end

---Sets how slowly joints correct themselves.
---[Manual](https://lovr.org/docs/World:setResponseTime)
---@deprecated
---@param responseTime number
function World:setResponseTime(responseTime) end

---Gives the rounds of solving in each step.
---[Manual](https://lovr.org/docs/World:getStepCount)
---@deprecated
---@return integer steps
function World:getStepCount() end

---Sets the rounds of solving in each step, as the setting `velocitySteps` does.
---[Manual](https://lovr.org/docs/World:setStepCount)
---@deprecated
---@param steps number
function World:setStepCount(steps) end

---Gives how firmly joints correct themselves.
---[Manual](https://lovr.org/docs/World:getTightness)
---@deprecated
---@return number tightness
function World:getTightness() end

---Sets how firmly joints correct themselves, as the setting `stabilization` does.
---[Manual](https://lovr.org/docs/World:setTightness)
---@deprecated
---@param tightness number
function World:setTightness(tightness) end

---Tells whether new colliders may fall asleep.
---[Manual](https://lovr.org/docs/World:isSleepingAllowed)
---@deprecated
---@return boolean allowed
function World:isSleepingAllowed() end

---Lets new colliders fall asleep, as the setting `allowSleep` does.
---[Manual](https://lovr.org/docs/World:setSleepingAllowed)
---@deprecated
---@param allowed? boolean
function World:setSleepingAllowed(allowed) end

---Gives the functions that hear of collisions during `update`. Since 0.18.
---[Manual](https://lovr.org/docs/World:getCallbacks)
---@return lovr.WorldCallbacks callbacks
function World:getCallbacks() end

---Sets the functions that hear of collisions during `update`. Since 0.18.
---[Manual](https://lovr.org/docs/World:setCallbacks)
---@param callbacks? lovr.WorldCallbacks
function World:setCallbacks(callbacks) end

---Counts its colliders. Since 0.18.
---[Manual](https://lovr.org/docs/World:getColliderCount)
---@return integer count
function World:getColliderCount() end

---Lists its colliders.
---[Manual](https://lovr.org/docs/World:getColliders)
---@param into? table
---@return lovr.Collider[] colliders
function World:getColliders(into) end

---Gives the acceleration of every collider.
---[Manual](https://lovr.org/docs/World:getGravity)
---@return number gx
---@return number gy
---@return number gz
function World:getGravity() end

---Sets the acceleration of every collider.
---[Manual](https://lovr.org/docs/World:setGravity)
---@param xg number
---@param yg number
---@param zg number
---@overload fun(self: self, gravity: lovr.Vector)
function World:setGravity(xg, yg, zg) end

---Counts its joints. Since 0.18.
---[Manual](https://lovr.org/docs/World:getJointCount)
---@return integer count
function World:getJointCount() end

---Lists its joints. Since 0.18.
---[Manual](https://lovr.org/docs/World:getJoints)
---@return lovr.Joint[] joints
function World:getJoints() end

---Lists the tags that it was made with.
---[Manual](https://lovr.org/docs/World:getTags)
---@return string[] tags
function World:getTags() end

---Has colliders report a pose between the last two steps. Since 0.18.
---[Manual](https://lovr.org/docs/World:interpolate)
---@param alpha number
function World:interpolate(alpha) end

---Tells whether it can no longer be used. Since 0.18.
---[Manual](https://lovr.org/docs/World:isDestroyed)
---@return boolean destroyed
function World:isDestroyed() end

---Adds a collider in the shape of a box.
---[Manual](https://lovr.org/docs/World:newBoxCollider)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param width? number 1 by default.
---@param height? number `width` by default.
---@param depth? number `width` by default.
---@return lovr.Collider collider
---@overload fun(self: self, position: lovr.Vector, size?: lovr.Vector): lovr.Collider
---@overload fun(self: self, ...: lovr.Part): lovr.Collider
function World:newBoxCollider(x, y, z, width, height, depth) end

---Adds a collider in the shape of a cylinder with round ends.
---[Manual](https://lovr.org/docs/World:newCapsuleCollider)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@return lovr.Collider collider
---@overload fun(self: self, position: lovr.Vector, radius?: number, length?: number): lovr.Collider
---@overload fun(self: self, ...: lovr.Part): lovr.Collider
function World:newCapsuleCollider(x, y, z, radius, length) end

---Adds a collider that has no shape yet.
---[Manual](https://lovr.org/docs/World:newCollider)
---@param x? number
---@param y? number
---@param z? number
---@return lovr.Collider collider
---@overload fun(self: self, position: lovr.Vector): lovr.Collider
function World:newCollider(x, y, z) end

---Adds a collider in the shape of the hull around points. Since 0.18.
---[Manual](https://lovr.org/docs/World:newConvexCollider)
---@param x number
---@param y number
---@param z number
---@param points table|lovr.MeshSource|lovr.ConvexShape
---@param ... lovr.Part
---@return lovr.Collider collider
---@overload fun(self: self, position: lovr.Vector|nil, points: table|lovr.MeshSource|lovr.ConvexShape, ...: lovr.Part): lovr.Collider
function World:newConvexCollider(x, y, z, points, ...) end

---Adds a collider in the shape of a cylinder.
---[Manual](https://lovr.org/docs/World:newCylinderCollider)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@return lovr.Collider collider
---@overload fun(self: self, position: lovr.Vector, radius?: number, length?: number): lovr.Collider
---@overload fun(self: self, ...: lovr.Part): lovr.Collider
function World:newCylinderCollider(x, y, z, radius, length) end

---Adds a fixed collider made of triangles.
---[Manual](https://lovr.org/docs/World:newMeshCollider)
---@param vertices table
---@param indices integer[]
---@param ... lovr.Part
---@return lovr.Collider collider
---@overload fun(self: self, source: lovr.MeshSource|lovr.MeshShape, ...: lovr.Part): lovr.Collider
function World:newMeshCollider(vertices, indices, ...) end

---Adds a collider in the shape of a ball.
---[Manual](https://lovr.org/docs/World:newSphereCollider)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@return lovr.Collider collider
---@overload fun(self: self, position: lovr.Vector, radius?: number): lovr.Collider
---@overload fun(self: self, ...: lovr.Part): lovr.Collider
function World:newSphereCollider(x, y, z, radius) end

---Adds a square of ground.
---[Manual](https://lovr.org/docs/World:newTerrainCollider)
---@param scale number
---@param heightmap? lovr.Image
---@param stretch? number 1 by default.
---@return lovr.Collider collider
---@overload fun(self: self, scale: number, callback: lovr.HeightFunction, samples?: integer): lovr.Collider
function World:newTerrainCollider(scale, heightmap, stretch) end

---Finds what a shape would touch in that pose: the first, or each through a callback. Since 0.18.
---[Manual](https://lovr.org/docs/World:overlapShape)
---@param shape lovr.Shape
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@param maxDistance? number
---@param filter? string
---@param callback? lovr.HitCallback
---@return lovr.Collider? collider
---@return lovr.Shape? shape
---@return number? x
---@return number? y
---@return number? z
---@return number? nx
---@return number? ny
---@return number? nz
---@return_overload lovr.Collider, lovr.Shape, number, number, number, number, number, number
---@return_overload nil, nil, nil, nil, nil, nil, nil, nil
---@overload fun(self: self, shape: lovr.Shape, position: lovr.Vector, orientation?: lovr.Rotation, maxDistance?: number, filter?: string, callback?: lovr.HitCallback): lovr.Collider?, lovr.Shape, number ...
---@overload fun(self: self, shape: lovr.Shape, ...: lovr.Part|string|function): lovr.Collider?, lovr.Shape, number ...
function World:overlapShape(shape, x, y, z, angle, ax, ay, az, maxDistance, filter, callback) end

---Finds what lies roughly in a box: the first, or each through a callback.
---[Manual](https://lovr.org/docs/World:queryBox)
---@param x number
---@param y number
---@param z number
---@param width number
---@param height number
---@param depth number
---@param filter? string
---@param callback? lovr.QueryCallback
---@return lovr.Collider? collider
---@overload fun(self: self, position: lovr.Vector, size: lovr.Vector, filter?: string, callback?: lovr.QueryCallback): lovr.Collider?
---@overload fun(self: self, ...: lovr.Part|string|function): lovr.Collider?
function World:queryBox(x, y, z, width, height, depth, filter, callback) end

---Finds what lies roughly in a ball: the first, or each through a callback.
---[Manual](https://lovr.org/docs/World:querySphere)
---@param x number
---@param y number
---@param z number
---@param radius number
---@param filter? string
---@param callback? lovr.QueryCallback
---@return lovr.Collider? collider
---@overload fun(self: self, position: lovr.Vector, radius: number, filter?: string, callback?: lovr.QueryCallback): lovr.Collider?
---@overload fun(self: self, ...: lovr.Part|string|function): lovr.Collider?
function World:querySphere(x, y, z, radius, filter, callback) end

---Finds what a segment hits: the nearest, or each through a callback.
---[Manual](https://lovr.org/docs/World:raycast)
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@param filter? string
---@param callback? lovr.HitCallback
---@return lovr.Collider? collider
---@return lovr.Shape? shape
---@return number? x
---@return number? y
---@return number? z
---@return number? nx
---@return number? ny
---@return number? nz
---@return integer? triangle
---@return_overload lovr.Collider, lovr.Shape, number, number, number, number, number, number, integer
---@return_overload nil, nil, nil, nil, nil, nil, nil, nil, nil
---@overload fun(self: self, origin: lovr.Vector, endpoint: lovr.Vector, filter?: string, callback?: lovr.HitCallback): lovr.Collider?, lovr.Shape, number ...
---@overload fun(self: self, ...: lovr.Part|string|function): lovr.Collider?, lovr.Shape, number ...
function World:raycast(x1, y1, z1, x2, y2, z2, filter, callback) end

---Finds what a moving shape hits: the nearest, or each through a callback. Since 0.18.
---[Manual](https://lovr.org/docs/World:shapecast)
---@param shape lovr.Shape
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@param angle? number
---@param ax? number
---@param ay? number
---@param az? number
---@param filter? string
---@param callback? lovr.HitCallback
---@return lovr.Collider? collider
---@return lovr.Shape? shape
---@return number? x
---@return number? y
---@return number? z
---@return number? nx
---@return number? ny
---@return number? nz
---@return integer? triangle
---@return_overload lovr.Collider, lovr.Shape, number, number, number, number, number, number, integer
---@return_overload nil, nil, nil, nil, nil, nil, nil, nil, nil
---@overload fun(self: self, shape: lovr.Shape, position: lovr.Vector, destination: lovr.Vector, orientation?: lovr.Rotation, filter?: string, callback?: lovr.HitCallback): lovr.Collider?, lovr.Shape, number ...
---@overload fun(self: self, shape: lovr.Shape, ...: lovr.Part|string|function): lovr.Collider?, lovr.Shape, number ...
function World:shapecast(shape, x1, y1, z1, x2, y2, z2, angle, ax, ay, az, filter, callback) end

---Advances the simulation by `dt` seconds. Only 0.17 takes a resolver.
---[Manual](https://lovr.org/docs/World:update)
---@param dt number
---@param resolver? fun(world: lovr.World)
function World:update(dt, resolver) end

---Where two colliders touch. It is valid only during a callback. Since 0.18.
---[Manual](https://lovr.org/docs/Contact)
---@class lovr.Contact: lovr.Object
local Contact = {}

---Gives the two colliders.
---[Manual](https://lovr.org/docs/Contact:getColliders)
---@return lovr.Collider first
---@return lovr.Collider second
function Contact:getColliders() end

---Gives the friction between the two.
---[Manual](https://lovr.org/docs/Contact:getFriction)
---@return number friction
function Contact:getFriction() end

---Sets the friction between the two.
---[Manual](https://lovr.org/docs/Contact:setFriction)
---@param friction number
function Contact:setFriction(friction) end

---Gives the direction in which the second must move to get free.
---[Manual](https://lovr.org/docs/Contact:getNormal)
---@return number x
---@return number y
---@return number z
function Contact:getNormal() end

---Gives how deep they are in each other.
---[Manual](https://lovr.org/docs/Contact:getOverlap)
---@return number overlap
function Contact:getOverlap() end

---Gives the coordinates of the points where they touch.
---[Manual](https://lovr.org/docs/Contact:getPoints)
---@return number ...
function Contact:getPoints() end

---Gives how much the two bounce.
---[Manual](https://lovr.org/docs/Contact:getRestitution)
---@return number restitution
function Contact:getRestitution() end

---Sets how much the two bounce.
---[Manual](https://lovr.org/docs/Contact:setRestitution)
---@param restitution number
function Contact:setRestitution(restitution) end

---Gives the two shapes.
---[Manual](https://lovr.org/docs/Contact:getShapes)
---@return lovr.Shape first
---@return lovr.Shape second
function Contact:getShapes() end

---Gives the velocity of the surface, as of a conveyor belt.
---[Manual](https://lovr.org/docs/Contact:getSurfaceVelocity)
---@return number x
---@return number y
---@return number z
function Contact:getSurfaceVelocity() end

---Sets the velocity of the surface, as of a conveyor belt.
---[Manual](https://lovr.org/docs/Contact:setSurfaceVelocity)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, velocity: lovr.Vector)
function Contact:setSurfaceVelocity(x, y, z) end

---Tells whether the collision has an effect.
---[Manual](https://lovr.org/docs/Contact:isEnabled)
---@return boolean enabled
function Contact:isEnabled() end

---Sets whether the collision has an effect.
---[Manual](https://lovr.org/docs/Contact:setEnabled)
---@param enable? boolean
function Contact:setEnabled(enable) end

return lovr.physics
