---@meta love.physics

---Rigid bodies in two dimensions, by Box2D.
---[Manual](https://love2d.org/wiki/love.physics)
---@class love.physics
love.physics = {}

---Fixed, moved by forces, or moved only by its own velocity.
---[Manual](https://love2d.org/wiki/BodyType)
---@alias love.BodyType "static"|"dynamic"|"kinematic"

---Told of two fixtures that touch.
---@alias love.ContactCallback fun(a: love.Fixture, b: love.Fixture, contact: love.Contact)

---Told how hard two fixtures were pushed apart, at each point of contact.
---@alias love.ImpulseCallback fun(a: love.Fixture, b: love.Fixture, contact: love.Contact, normalImpulse: number, tangentImpulse: number, ...: number)

---Gives the gap between two fixtures, and their nearest points.
---[Manual](https://love2d.org/wiki/love.physics.getDistance)
---@param fixture1 love.Fixture
---@param fixture2 love.Fixture
---@return number distance
---@return number x1
---@return number y1
---@return number x2
---@return number y2
function love.physics.getDistance(fixture1, fixture2) end

---Gives how many pixels make a metre.
---[Manual](https://love2d.org/wiki/love.physics.getMeter)
---@return number scale
function love.physics.getMeter() end

---Sets how many pixels make a metre.
---[Manual](https://love2d.org/wiki/love.physics.setMeter)
---@param scale number
function love.physics.setMeter(scale) end

---Puts a body into a world.
---[Manual](https://love2d.org/wiki/love.physics.newBody)
---@param world love.World
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param type? love.BodyType `"static"` by default.
---@return love.Body body
function love.physics.newBody(world, x, y, type) end

---Makes a run of edges, closed if `loop` is true.
---[Manual](https://love2d.org/wiki/love.physics.newChainShape)
---@param loop boolean
---@param points number[]
---@return love.ChainShape shape
---@overload fun(loop: boolean, ...: number): love.ChainShape
function love.physics.newChainShape(loop, points) end

---Makes a disc.
---[Manual](https://love2d.org/wiki/love.physics.newCircleShape)
---@param radius number
---@return love.CircleShape shape
---@overload fun(x: number, y: number, radius: number): love.CircleShape
function love.physics.newCircleShape(radius) end

---Holds two points a fixed distance apart.
---[Manual](https://love2d.org/wiki/love.physics.newDistanceJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param collideConnected? boolean False by default.
---@return love.DistanceJoint joint
function love.physics.newDistanceJoint(body1, body2, x1, y1, x2, y2, collideConnected) end

---Makes a single segment.
---[Manual](https://love2d.org/wiki/love.physics.newEdgeShape)
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@return love.EdgeShape shape
function love.physics.newEdgeShape(x1, y1, x2, y2) end

---Attaches a copy of a shape to a body.
---[Manual](https://love2d.org/wiki/love.physics.newFixture)
---@param body love.Body
---@param shape love.Shape
---@param density? number 1 by default.
---@return love.Fixture fixture
function love.physics.newFixture(body, shape, density) end

---Brakes two bodies against each other.
---[Manual](https://love2d.org/wiki/love.physics.newFrictionJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x number
---@param y number
---@param collideConnected? boolean False by default.
---@return love.FrictionJoint joint
---@overload fun(body1: love.Body, body2: love.Body, x1: number, y1: number, x2: number, y2: number, collideConnected?: boolean): love.FrictionJoint
function love.physics.newFrictionJoint(body1, body2, x, y, collideConnected) end

---Couples the motion of two revolute or prismatic joints.
---[Manual](https://love2d.org/wiki/love.physics.newGearJoint)
---@param joint1 love.Joint
---@param joint2 love.Joint
---@param ratio? number 1 by default.
---@param collideConnected? boolean False by default.
---@return love.GearJoint joint
function love.physics.newGearJoint(joint1, joint2, ratio, collideConnected) end

---Drives one body towards an offset from another.
---[Manual](https://love2d.org/wiki/love.physics.newMotorJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param correctionFactor? number 0.3 by default.
---@param collideConnected? boolean False by default.
---@return love.MotorJoint joint
function love.physics.newMotorJoint(body1, body2, correctionFactor, collideConnected) end

---Pulls a body towards a target point.
---[Manual](https://love2d.org/wiki/love.physics.newMouseJoint)
---@param body love.Body
---@param x number
---@param y number
---@return love.MouseJoint joint
function love.physics.newMouseJoint(body, x, y) end

---Makes a convex polygon of three to eight corners.
---[Manual](https://love2d.org/wiki/love.physics.newPolygonShape)
---@param vertices number[]
---@return love.PolygonShape shape
---@overload fun(...: number): love.PolygonShape
function love.physics.newPolygonShape(vertices) end

---Lets two bodies slide along one axis only.
---[Manual](https://love2d.org/wiki/love.physics.newPrismaticJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x number
---@param y number
---@param ax number
---@param ay number
---@param collideConnected? boolean False by default.
---@return love.PrismaticJoint joint
---@overload fun(body1: love.Body, body2: love.Body, x1: number, y1: number, x2: number, y2: number, ax: number, ay: number, collideConnected?: boolean, referenceAngle?: number): love.PrismaticJoint
function love.physics.newPrismaticJoint(body1, body2, x, y, ax, ay, collideConnected) end

---Hangs two bodies from one rope over two fixed points.
---[Manual](https://love2d.org/wiki/love.physics.newPulleyJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param gx1 number
---@param gy1 number
---@param gx2 number
---@param gy2 number
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param ratio? number 1 by default.
---@param collideConnected? boolean True by default.
---@return love.PulleyJoint joint
function love.physics.newPulleyJoint(body1, body2, gx1, gy1, gx2, gy2, x1, y1, x2, y2, ratio, collideConnected) end

---Makes a rectangle around its centre.
---[Manual](https://love2d.org/wiki/love.physics.newRectangleShape)
---@param width number
---@param height number
---@return love.PolygonShape shape
---@overload fun(x: number, y: number, width: number, height: number, angle?: number): love.PolygonShape
function love.physics.newRectangleShape(width, height) end

---Hinges two bodies at a point.
---[Manual](https://love2d.org/wiki/love.physics.newRevoluteJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x number
---@param y number
---@param collideConnected? boolean False by default.
---@return love.RevoluteJoint joint
---@overload fun(body1: love.Body, body2: love.Body, x1: number, y1: number, x2: number, y2: number, collideConnected?: boolean, referenceAngle?: number): love.RevoluteJoint
function love.physics.newRevoluteJoint(body1, body2, x, y, collideConnected) end

---Keeps two points within a distance of each other.
---[Manual](https://love2d.org/wiki/love.physics.newRopeJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param maxLength number
---@param collideConnected? boolean False by default.
---@return love.RopeJoint joint
function love.physics.newRopeJoint(body1, body2, x1, y1, x2, y2, maxLength, collideConnected) end

---Glues two bodies together.
---[Manual](https://love2d.org/wiki/love.physics.newWeldJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x number
---@param y number
---@param collideConnected? boolean False by default.
---@return love.WeldJoint joint
---@overload fun(body1: love.Body, body2: love.Body, x1: number, y1: number, x2: number, y2: number, collideConnected?: boolean, referenceAngle?: number): love.WeldJoint
function love.physics.newWeldJoint(body1, body2, x, y, collideConnected) end

---Mounts a turning body on a sprung axis.
---[Manual](https://love2d.org/wiki/love.physics.newWheelJoint)
---@param body1 love.Body
---@param body2 love.Body
---@param x number
---@param y number
---@param ax number
---@param ay number
---@param collideConnected? boolean False by default.
---@return love.WheelJoint joint
---@overload fun(body1: love.Body, body2: love.Body, x1: number, y1: number, x2: number, y2: number, ax: number, ay: number, collideConnected?: boolean): love.WheelJoint
function love.physics.newWheelJoint(body1, body2, x, y, ax, ay, collideConnected) end

---Makes an empty world with that gravity.
---[Manual](https://love2d.org/wiki/love.physics.newWorld)
---@param xg? number 0 by default.
---@param yg? number 0 by default.
---@param sleep? boolean True by default.
---@return love.World world
function love.physics.newWorld(xg, yg, sleep) end

---Bodies and joints that are simulated together.
---[Manual](https://love2d.org/wiki/World)
---@class love.World: love.Object
local World = {}

---Removes it and all that it holds.
---[Manual](https://love2d.org/wiki/World:destroy)
function World:destroy() end

---Lists its bodies.
---[Manual](https://love2d.org/wiki/World:getBodies)
---@return love.Body[] bodies
function World:getBodies() end

---Lists its bodies.
---[Manual](https://love2d.org/wiki/World)
---@deprecated Use `World:getBodies`.
---@return love.Body[] bodies
function World:getBodyList() end

---Counts its bodies.
---[Manual](https://love2d.org/wiki/World:getBodyCount)
---@return integer count
function World:getBodyCount() end

---Gives the functions that hear of collisions.
---[Manual](https://love2d.org/wiki/World:getCallbacks)
---@return love.ContactCallback? beginContact
---@return love.ContactCallback? endContact
---@return love.ContactCallback? preSolve
---@return love.ImpulseCallback? postSolve
function World:getCallbacks() end

---Sets the functions that hear of collisions during `update`.
---[Manual](https://love2d.org/wiki/World:setCallbacks)
---@param beginContact? love.ContactCallback
---@param endContact? love.ContactCallback
---@param preSolve? love.ContactCallback
---@param postSolve? love.ImpulseCallback
function World:setCallbacks(beginContact, endContact, preSolve, postSolve) end

---Counts its contacts.
---[Manual](https://love2d.org/wiki/World:getContactCount)
---@return integer count
function World:getContactCount() end

---Gives the function that decides which fixtures collide, if any.
---[Manual](https://love2d.org/wiki/World:getContactFilter)
---@return (fun(a: love.Fixture, b: love.Fixture): boolean?)? filter
function World:getContactFilter() end

---Lets a function decide which fixtures collide.
---[Manual](https://love2d.org/wiki/World:setContactFilter)
---@param filter? (fun(a: love.Fixture, b: love.Fixture): boolean?)
function World:setContactFilter(filter) end

---Lists the pairs of fixtures that touch or nearly do.
---[Manual](https://love2d.org/wiki/World:getContacts)
---@return love.Contact[] contacts
function World:getContacts() end

---Lists its contacts.
---[Manual](https://love2d.org/wiki/World)
---@deprecated Use `World:getContacts`.
---@return love.Contact[] contacts
function World:getContactList() end

---Gives the acceleration of every dynamic body.
---[Manual](https://love2d.org/wiki/World:getGravity)
---@return number x
---@return number y
function World:getGravity() end

---Sets the acceleration of every dynamic body.
---[Manual](https://love2d.org/wiki/World:setGravity)
---@param x number
---@param y number
function World:setGravity(x, y) end

---Counts its joints.
---[Manual](https://love2d.org/wiki/World:getJointCount)
---@return integer count
function World:getJointCount() end

---Lists its joints.
---[Manual](https://love2d.org/wiki/World:getJoints)
---@return love.Joint[] joints
function World:getJoints() end

---Lists its joints.
---[Manual](https://love2d.org/wiki/World)
---@deprecated Use `World:getJoints`.
---@return love.Joint[] joints
function World:getJointList() end

---Tells whether it can no longer be used.
---[Manual](https://love2d.org/wiki/World:isDestroyed)
---@return boolean destroyed
function World:isDestroyed() end

---Tells whether it is in the middle of a step, when bodies cannot be added or moved.
---[Manual](https://love2d.org/wiki/World:isLocked)
---@return boolean locked
function World:isLocked() end

---Tells whether bodies at rest are left out of the simulation.
---[Manual](https://love2d.org/wiki/World:isSleepingAllowed)
---@return boolean allow
function World:isSleepingAllowed() end

---Sets whether bodies at rest are left out of the simulation.
---[Manual](https://love2d.org/wiki/World:setSleepingAllowed)
---@param allow boolean
function World:setSleepingAllowed(allow) end

---Calls a function for each fixture in a rectangle, for as long as it gives true.
---[Manual](https://love2d.org/wiki/World:queryBoundingBox)
---@param topLeftX number
---@param topLeftY number
---@param bottomRightX number
---@param bottomRightY number
---@param callback fun(fixture: love.Fixture): boolean?
function World:queryBoundingBox(topLeftX, topLeftY, bottomRightX, bottomRightY, callback) end

---Calls a function for each fixture on a segment. It gives 0 to stop, 1 to go on, or a fraction to shorten the ray.
---[Manual](https://love2d.org/wiki/World:rayCast)
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param callback fun(fixture: love.Fixture, x: number, y: number, xn: number, yn: number, fraction: number): number
function World:rayCast(x1, y1, x2, y2, callback) end

---Moves the origin, which keeps large worlds precise.
---[Manual](https://love2d.org/wiki/World:translateOrigin)
---@param x number
---@param y number
function World:translateOrigin(x, y) end

---Advances the simulation by `dt` seconds.
---[Manual](https://love2d.org/wiki/World:update)
---@param dt number
---@param velocityiterations? number 8 by default.
---@param positioniterations? number 3 by default.
function World:update(dt, velocityiterations, positioniterations) end

---Two fixtures whose boxes overlap.
---[Manual](https://love2d.org/wiki/Contact)
---@class love.Contact: love.Object
local Contact = {}

---Gives which child of each shape is involved.
---[Manual](https://love2d.org/wiki/Contact:getChildren)
---@return integer indexA
---@return integer indexB
function Contact:getChildren() end

---Gives the two fixtures.
---[Manual](https://love2d.org/wiki/Contact:getFixtures)
---@return love.Fixture fixtureA
---@return love.Fixture fixtureB
function Contact:getFixtures() end

---Gives the friction between the two.
---[Manual](https://love2d.org/wiki/Contact:getFriction)
---@return number friction
function Contact:getFriction() end

---Sets the friction between the two.
---[Manual](https://love2d.org/wiki/Contact:setFriction)
---@param friction number
function Contact:setFriction(friction) end

---Gives the unit vector along which the second shape is pushed away.
---[Manual](https://love2d.org/wiki/Contact:getNormal)
---@return number nx
---@return number ny
function Contact:getNormal() end

---Gives the points where they touch: none, one or two.
---[Manual](https://love2d.org/wiki/Contact:getPositions)
---@return number? x1
---@return number? y1
---@return number? x2
---@return number? y2
function Contact:getPositions() end

---Gives how much the two bounce.
---[Manual](https://love2d.org/wiki/Contact:getRestitution)
---@return number restitution
function Contact:getRestitution() end

---Sets how much the two bounce.
---[Manual](https://love2d.org/wiki/Contact:setRestitution)
---@param restitution number
function Contact:setRestitution(restitution) end

---Gives the speed of the surface, as of a conveyor belt.
---[Manual](https://love2d.org/wiki/Contact)
---@return number speed
function Contact:getTangentSpeed() end

---Sets the speed of the surface, as of a conveyor belt.
---[Manual](https://love2d.org/wiki/Contact)
---@param speed number
function Contact:setTangentSpeed(speed) end

---Tells whether it can no longer be used.
---[Manual](https://love2d.org/wiki/Contact)
---@return boolean destroyed
function Contact:isDestroyed() end

---Tells whether the collision has an effect in this step.
---[Manual](https://love2d.org/wiki/Contact:isEnabled)
---@return boolean enabled
function Contact:isEnabled() end

---Sets whether the collision has an effect in this step.
---[Manual](https://love2d.org/wiki/Contact:setEnabled)
---@param enabled boolean
function Contact:setEnabled(enabled) end

---Tells whether the shapes themselves meet.
---[Manual](https://love2d.org/wiki/Contact:isTouching)
---@return boolean touching
function Contact:isTouching() end

---Takes the friction from the fixtures again.
---[Manual](https://love2d.org/wiki/Contact:resetFriction)
function Contact:resetFriction() end

---Takes the bounce from the fixtures again.
---[Manual](https://love2d.org/wiki/Contact:resetRestitution)
function Contact:resetRestitution() end

return love.physics
