---@meta _

-- Bodies, and the fixtures that give them shape.

---A thing with a position, a velocity and a mass.
---[Manual](https://love2d.org/wiki/Body)
---@class love.Body: love.Object
local Body = {}

---Changes its spin at once.
---[Manual](https://love2d.org/wiki/Body:applyAngularImpulse)
---@param impulse number
---@param wake? boolean
function Body:applyAngularImpulse(impulse, wake) end

---Pushes it during the next step, at its centre of mass or at a point of the world.
---[Manual](https://love2d.org/wiki/Body:applyForce)
---@param fx number
---@param fy number
---@param wake? boolean
---@overload fun(self: self, fx: number, fy: number, x: number, y: number, wake?: boolean)
function Body:applyForce(fx, fy, wake) end

---Strikes it, at its centre of mass or at a point of the world.
---[Manual](https://love2d.org/wiki/Body:applyLinearImpulse)
---@param ix number
---@param iy number
---@param wake? boolean
---@overload fun(self: self, ix: number, iy: number, x: number, y: number, wake?: boolean)
function Body:applyLinearImpulse(ix, iy, wake) end

---Twists it during the next step.
---[Manual](https://love2d.org/wiki/Body:applyTorque)
---@param torque number
---@param wake? boolean
function Body:applyTorque(torque, wake) end

---Removes it, with its fixtures and joints.
---[Manual](https://love2d.org/wiki/Body:destroy)
function Body:destroy() end

---Gives its rotation, in radians.
---[Manual](https://love2d.org/wiki/Body:getAngle)
---@return number angle
function Body:getAngle() end

---Sets its rotation, in radians.
---[Manual](https://love2d.org/wiki/Body:setAngle)
---@param angle number
function Body:setAngle(angle) end

---Gives how fast its spin dies away.
---[Manual](https://love2d.org/wiki/Body:getAngularDamping)
---@return number damping
function Body:getAngularDamping() end

---Sets how fast its spin dies away.
---[Manual](https://love2d.org/wiki/Body:setAngularDamping)
---@param damping number
function Body:setAngularDamping(damping) end

---Gives its spin, in radians a second.
---[Manual](https://love2d.org/wiki/Body:getAngularVelocity)
---@return number w
function Body:getAngularVelocity() end

---Sets its spin, in radians a second.
---[Manual](https://love2d.org/wiki/Body:setAngularVelocity)
---@param w number
function Body:setAngularVelocity(w) end

---Lists the contacts that it is part of.
---[Manual](https://love2d.org/wiki/Body:getContacts)
---@return love.Contact[] contacts
function Body:getContacts() end

---Lists the contacts that it is part of.
---[Manual](https://love2d.org/wiki/Body)
---@deprecated Use `Body:getContacts`.
---@return love.Contact[] contacts
function Body:getContactList() end

---Lists its fixtures.
---[Manual](https://love2d.org/wiki/Body:getFixtures)
---@return love.Fixture[] fixtures
function Body:getFixtures() end

---Lists its fixtures.
---[Manual](https://love2d.org/wiki/Body)
---@deprecated Use `Body:getFixtures`.
---@return love.Fixture[] fixtures
function Body:getFixtureList() end

---Gives how strongly gravity acts on it.
---[Manual](https://love2d.org/wiki/Body:getGravityScale)
---@return number scale
function Body:getGravityScale() end

---Sets how strongly gravity acts on it.
---[Manual](https://love2d.org/wiki/Body:setGravityScale)
---@param scale number
function Body:setGravityScale(scale) end

---Gives its resistance to being turned.
---[Manual](https://love2d.org/wiki/Body:getInertia)
---@return number inertia
function Body:getInertia() end

---Sets its resistance to being turned.
---[Manual](https://love2d.org/wiki/Body:setInertia)
---@param inertia number
function Body:setInertia(inertia) end

---Lists the joints attached to it.
---[Manual](https://love2d.org/wiki/Body:getJoints)
---@return love.Joint[] joints
function Body:getJoints() end

---Lists the joints attached to it.
---[Manual](https://love2d.org/wiki/Body)
---@deprecated Use `Body:getJoints`.
---@return love.Joint[] joints
function Body:getJointList() end

---Gives how fast its motion dies away.
---[Manual](https://love2d.org/wiki/Body:getLinearDamping)
---@return number damping
function Body:getLinearDamping() end

---Sets how fast its motion dies away.
---[Manual](https://love2d.org/wiki/Body:setLinearDamping)
---@param ld number
function Body:setLinearDamping(ld) end

---Gives the velocity of its centre of mass.
---[Manual](https://love2d.org/wiki/Body:getLinearVelocity)
---@return number x
---@return number y
function Body:getLinearVelocity() end

---Sets the velocity of its centre of mass.
---[Manual](https://love2d.org/wiki/Body:setLinearVelocity)
---@param x number
---@param y number
function Body:setLinearVelocity(x, y) end

---Gives the velocity of a point in its own coordinates.
---[Manual](https://love2d.org/wiki/Body:getLinearVelocityFromLocalPoint)
---@param x number
---@param y number
---@return number vx
---@return number vy
function Body:getLinearVelocityFromLocalPoint(x, y) end

---Gives its velocity at a point of the world.
---[Manual](https://love2d.org/wiki/Body:getLinearVelocityFromWorldPoint)
---@param x number
---@param y number
---@return number vx
---@return number vy
function Body:getLinearVelocityFromWorldPoint(x, y) end

---Gives its centre of mass in its own coordinates.
---[Manual](https://love2d.org/wiki/Body:getLocalCenter)
---@return number x
---@return number y
function Body:getLocalCenter() end

---Converts a point of the world to its own coordinates.
---[Manual](https://love2d.org/wiki/Body:getLocalPoint)
---@param worldX number
---@param worldY number
---@return number localX
---@return number localY
function Body:getLocalPoint(worldX, worldY) end

---Converts points of the world to its own coordinates.
---[Manual](https://love2d.org/wiki/Body:getLocalPoints)
---@param ... number
---@return number ...
function Body:getLocalPoints(...) end

---Converts a direction in the world to its own coordinates.
---[Manual](https://love2d.org/wiki/Body:getLocalVector)
---@param worldX number
---@param worldY number
---@return number localX
---@return number localY
function Body:getLocalVector(worldX, worldY) end

---Gives its mass, in kilograms.
---[Manual](https://love2d.org/wiki/Body:getMass)
---@return number mass
function Body:getMass() end

---Sets its mass, in kilograms.
---[Manual](https://love2d.org/wiki/Body:setMass)
---@param mass number
function Body:setMass(mass) end

---Gives its centre of mass, its mass and its inertia.
---[Manual](https://love2d.org/wiki/Body:getMassData)
---@return number x
---@return number y
---@return number mass
---@return number inertia
function Body:getMassData() end

---Sets its centre of mass, its mass and its inertia.
---[Manual](https://love2d.org/wiki/Body:setMassData)
---@param x number
---@param y number
---@param mass number
---@param inertia number
function Body:setMassData(x, y, mass, inertia) end

---Gives where its origin is.
---[Manual](https://love2d.org/wiki/Body:getPosition)
---@return number x
---@return number y
function Body:getPosition() end

---Sets where its origin is.
---[Manual](https://love2d.org/wiki/Body:setPosition)
---@param x number
---@param y number
function Body:setPosition(x, y) end

---Gives its position and angle.
---[Manual](https://love2d.org/wiki/Body:getTransform)
---@return number x
---@return number y
---@return number angle
function Body:getTransform() end

---Sets its position and angle.
---[Manual](https://love2d.org/wiki/Body:setTransform)
---@param x number
---@param y number
---@param angle number
function Body:setTransform(x, y, angle) end

---Tells whether it is static, dynamic or kinematic.
---[Manual](https://love2d.org/wiki/Body:getType)
---@return love.BodyType type
function Body:getType() end

---Sets whether it is static, dynamic or kinematic.
---[Manual](https://love2d.org/wiki/Body:setType)
---@param type love.BodyType
function Body:setType(type) end

---Gives the value that the game keeps with it.
---[Manual](https://love2d.org/wiki/Body:getUserData)
---@return any value
function Body:getUserData() end

---Sets the value that the game keeps with it.
---[Manual](https://love2d.org/wiki/Body:setUserData)
---@param value any
function Body:setUserData(value) end

---Gives the world that it is in.
---[Manual](https://love2d.org/wiki/Body:getWorld)
---@return love.World world
function Body:getWorld() end

---Gives its centre of mass in the world.
---[Manual](https://love2d.org/wiki/Body:getWorldCenter)
---@return number x
---@return number y
function Body:getWorldCenter() end

---Converts a point in its own coordinates to the world's.
---[Manual](https://love2d.org/wiki/Body:getWorldPoint)
---@param localX number
---@param localY number
---@return number worldX
---@return number worldY
function Body:getWorldPoint(localX, localY) end

---Converts points in its own coordinates to the world's.
---[Manual](https://love2d.org/wiki/Body:getWorldPoints)
---@param ... number
---@return number ...
function Body:getWorldPoints(...) end

---Converts a direction in its own coordinates to the world's.
---[Manual](https://love2d.org/wiki/Body:getWorldVector)
---@param localX number
---@param localY number
---@return number worldX
---@return number worldY
function Body:getWorldVector(localX, localY) end

---Gives the horizontal position of its origin.
---[Manual](https://love2d.org/wiki/Body:getX)
---@return number x
function Body:getX() end

---Sets the horizontal position of its origin.
---[Manual](https://love2d.org/wiki/Body:setX)
---@param x number
function Body:setX(x) end

---Gives the vertical position of its origin.
---[Manual](https://love2d.org/wiki/Body:getY)
---@return number y
function Body:getY() end

---Sets the vertical position of its origin.
---[Manual](https://love2d.org/wiki/Body:setY)
---@param y number
function Body:setY(y) end

---Tells whether it takes part in the simulation.
---[Manual](https://love2d.org/wiki/Body:isActive)
---@return boolean status
function Body:isActive() end

---Sets whether it takes part in the simulation.
---[Manual](https://love2d.org/wiki/Body:setActive)
---@param active boolean
function Body:setActive(active) end

---Tells whether it is being simulated rather than asleep.
---[Manual](https://love2d.org/wiki/Body:isAwake)
---@return boolean status
function Body:isAwake() end

---Sets whether it is being simulated rather than asleep.
---[Manual](https://love2d.org/wiki/Body:setAwake)
---@param awake boolean
function Body:setAwake(awake) end

---Tells whether it is kept from tunnelling through moving bodies.
---[Manual](https://love2d.org/wiki/Body:isBullet)
---@return boolean status
function Body:isBullet() end

---Sets whether it is kept from tunnelling through moving bodies.
---[Manual](https://love2d.org/wiki/Body:setBullet)
---@param status boolean
function Body:setBullet(status) end

---Tells whether it can no longer be used.
---[Manual](https://love2d.org/wiki/Body:isDestroyed)
---@return boolean destroyed
function Body:isDestroyed() end

---Tells whether it is kept from turning.
---[Manual](https://love2d.org/wiki/Body:isFixedRotation)
---@return boolean fixed
function Body:isFixedRotation() end

---Sets whether it is kept from turning.
---[Manual](https://love2d.org/wiki/Body:setFixedRotation)
---@param isFixed boolean
function Body:setFixedRotation(isFixed) end

---Tells whether it may fall asleep at rest.
---[Manual](https://love2d.org/wiki/Body:isSleepingAllowed)
---@return boolean allowed
function Body:isSleepingAllowed() end

---Sets whether it may fall asleep at rest.
---[Manual](https://love2d.org/wiki/Body:setSleepingAllowed)
---@param allowed boolean
function Body:setSleepingAllowed(allowed) end

---Tells whether it is in contact with another body.
---[Manual](https://love2d.org/wiki/Body:isTouching)
---@param otherbody love.Body
---@return boolean touching
function Body:isTouching(otherbody) end

---Works out its mass from its fixtures again.
---[Manual](https://love2d.org/wiki/Body:resetMassData)
function Body:resetMassData() end

---A shape on a body, with its material and its rules of collision.
---[Manual](https://love2d.org/wiki/Fixture)
---@class love.Fixture: love.Object
local Fixture = {}

---Takes it off its body.
---[Manual](https://love2d.org/wiki/Fixture:destroy)
function Fixture:destroy() end

---Gives the body that it is on.
---[Manual](https://love2d.org/wiki/Fixture:getBody)
---@return love.Body body
function Fixture:getBody() end

---Gives the corners of the box around it.
---[Manual](https://love2d.org/wiki/Fixture:getBoundingBox)
---@param index? integer 1 by default.
---@return number topLeftX
---@return number topLeftY
---@return number bottomRightX
---@return number bottomRightY
function Fixture:getBoundingBox(index) end

---Gives the categories that it is in, from 1 to 16.
---[Manual](https://love2d.org/wiki/Fixture:getCategory)
---@return integer ...
function Fixture:getCategory() end

---Sets the categories that it is in, from 1 to 16.
---[Manual](https://love2d.org/wiki/Fixture:setCategory)
---@param ... integer
function Fixture:setCategory(...) end

---Gives its mass for each square metre.
---[Manual](https://love2d.org/wiki/Fixture:getDensity)
---@return number density
function Fixture:getDensity() end

---Sets its mass for each square metre.
---[Manual](https://love2d.org/wiki/Fixture:setDensity)
---@param density number
function Fixture:setDensity(density) end

---Gives its categories and its mask as bits, and its group.
---[Manual](https://love2d.org/wiki/Fixture:getFilterData)
---@return integer categories
---@return integer mask
---@return integer group
function Fixture:getFilterData() end

---Sets its categories and its mask as bits, and its group.
---[Manual](https://love2d.org/wiki/Fixture:setFilterData)
---@param categories integer
---@param mask integer
---@param group integer
function Fixture:setFilterData(categories, mask, group) end

---Gives how much it resists sliding.
---[Manual](https://love2d.org/wiki/Fixture:getFriction)
---@return number friction
function Fixture:getFriction() end

---Sets how much it resists sliding.
---[Manual](https://love2d.org/wiki/Fixture:setFriction)
---@param friction number
function Fixture:setFriction(friction) end

---Gives its group: members of a positive one always collide, of a negative one never.
---[Manual](https://love2d.org/wiki/Fixture:getGroupIndex)
---@return integer group
function Fixture:getGroupIndex() end

---Sets its group: members of a positive one always collide, of a negative one never.
---[Manual](https://love2d.org/wiki/Fixture:setGroupIndex)
---@param group integer
function Fixture:setGroupIndex(group) end

---Gives the categories that it does not collide with.
---[Manual](https://love2d.org/wiki/Fixture:getMask)
---@return integer ...
function Fixture:getMask() end

---Sets the categories that it does not collide with.
---[Manual](https://love2d.org/wiki/Fixture:setMask)
---@param ... integer
function Fixture:setMask(...) end

---Gives its centre of mass, its mass and its inertia.
---[Manual](https://love2d.org/wiki/Fixture:getMassData)
---@return number x
---@return number y
---@return number mass
---@return number inertia
function Fixture:getMassData() end

---Gives how much it bounces.
---[Manual](https://love2d.org/wiki/Fixture:getRestitution)
---@return number restitution
function Fixture:getRestitution() end

---Sets how much it bounces.
---[Manual](https://love2d.org/wiki/Fixture:setRestitution)
---@param restitution number
function Fixture:setRestitution(restitution) end

---Gives its own copy of its shape.
---[Manual](https://love2d.org/wiki/Fixture:getShape)
---@return love.AnyShape shape
function Fixture:getShape() end

---Tells which kind of shape it has.
---[Manual](https://love2d.org/wiki/Fixture)
---@return love.ShapeType type
function Fixture:getType() end

---Gives the value that the game keeps with it.
---[Manual](https://love2d.org/wiki/Fixture:getUserData)
---@return any value
function Fixture:getUserData() end

---Sets the value that the game keeps with it.
---[Manual](https://love2d.org/wiki/Fixture:setUserData)
---@param value any
function Fixture:setUserData(value) end

---Tells whether it can no longer be used.
---[Manual](https://love2d.org/wiki/Fixture:isDestroyed)
---@return boolean destroyed
function Fixture:isDestroyed() end

---Tells whether it only reports contacts, and pushes nothing.
---[Manual](https://love2d.org/wiki/Fixture:isSensor)
---@return boolean sensor
function Fixture:isSensor() end

---Sets whether it only reports contacts, and pushes nothing.
---[Manual](https://love2d.org/wiki/Fixture:setSensor)
---@param sensor boolean
function Fixture:setSensor(sensor) end

---Gives the normal and the distance at which a ray hits it, if it does.
---[Manual](https://love2d.org/wiki/Fixture:rayCast)
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param maxFraction number
---@param childIndex? integer 1 by default.
---@return number? xn
---@return number? yn
---@return number? fraction
---@return_overload number, number, number
---@return_overload nil, nil, nil
function Fixture:rayCast(x1, y1, x2, y2, maxFraction, childIndex) end

---Tells whether a point of the world is inside it.
---[Manual](https://love2d.org/wiki/Fixture:testPoint)
---@param x number
---@param y number
---@return boolean isInside
function Fixture:testPoint(x, y) end
