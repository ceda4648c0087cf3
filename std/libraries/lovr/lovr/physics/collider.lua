---@meta _

-- The bodies of a world.

---A thing with a pose, a velocity, a mass and shapes.
---[Manual](https://lovr.org/docs/Collider)
---@class lovr.Collider: lovr.Object
local Collider = {}

---Attaches a shape.
---[Manual](https://lovr.org/docs/Collider:addShape)
---@param shape lovr.Shape
function Collider:addShape(shape) end

---Changes its spin at once. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:applyAngularImpulse)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, impulse: lovr.Vector)
function Collider:applyAngularImpulse(x, y, z) end

---Pushes it during the next step, at its centre of mass or at a point of the world.
---[Manual](https://lovr.org/docs/Collider:applyForce)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, x: number, y: number, z: number, px: number, py: number, pz: number)
---@overload fun(self: self, force: lovr.Vector, position?: lovr.Vector)
---@overload fun(self: self, ...: lovr.Part)
function Collider:applyForce(x, y, z) end

---Strikes it, at its centre of mass or at a point of the world. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:applyLinearImpulse)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, x: number, y: number, z: number, px: number, py: number, pz: number)
---@overload fun(self: self, impulse: lovr.Vector, position?: lovr.Vector)
---@overload fun(self: self, ...: lovr.Part)
function Collider:applyLinearImpulse(x, y, z) end

---Twists it during the next step.
---[Manual](https://lovr.org/docs/Collider:applyTorque)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, torque: lovr.Vector)
function Collider:applyTorque(x, y, z) end

---Removes it, with its shapes and joints.
---[Manual](https://lovr.org/docs/Collider:destroy)
function Collider:destroy() end

---Gives the box around it, along the world's axes.
---[Manual](https://lovr.org/docs/Collider:getAABB)
---@return number minx
---@return number maxx
---@return number miny
---@return number maxy
---@return number minz
---@return number maxz
function Collider:getAABB() end

---Gives how fast its spin dies away.
---[Manual](https://lovr.org/docs/Collider:getAngularDamping)
---@return number damping
---@return number threshold
function Collider:getAngularDamping() end

---Sets how fast its spin dies away.
---[Manual](https://lovr.org/docs/Collider:setAngularDamping)
---@param damping number
---@param threshold? number
function Collider:setAngularDamping(damping, threshold) end

---Gives its spin around each axis, in radians a second.
---[Manual](https://lovr.org/docs/Collider:getAngularVelocity)
---@return number vx
---@return number vy
---@return number vz
function Collider:getAngularVelocity() end

---Sets its spin around each axis, in radians a second.
---[Manual](https://lovr.org/docs/Collider:setAngularVelocity)
---@param vx number
---@param vy number
---@param vz number
---@overload fun(self: self, velocity: lovr.Vector)
function Collider:setAngularVelocity(vx, vy, vz) end

---Tells whether its mass follows changes to its shapes. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:getAutomaticMass)
---@return boolean enabled
function Collider:getAutomaticMass() end

---Sets whether its mass follows changes to its shapes. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setAutomaticMass)
---@param enable? boolean
function Collider:setAutomaticMass(enable) end

---Gives its centre of mass, in its own coordinates. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:getCenterOfMass)
---@return number x
---@return number y
---@return number z
function Collider:getCenterOfMass() end

---Sets its centre of mass, in its own coordinates. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setCenterOfMass)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, center: lovr.Vector)
function Collider:setCenterOfMass(x, y, z) end

---Gives the axes that it may move along and turn around, such as `"xz"`. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:getDegreesOfFreedom)
---@return string translation
---@return string rotation
function Collider:getDegreesOfFreedom() end

---Sets the axes that it may move along and turn around, such as `"xz"`. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setDegreesOfFreedom)
---@param translation? string
---@param rotation? string
function Collider:setDegreesOfFreedom(translation, rotation) end

---Gives how much it resists sliding.
---[Manual](https://lovr.org/docs/Collider:getFriction)
---@return number friction
function Collider:getFriction() end

---Sets how much it resists sliding.
---[Manual](https://lovr.org/docs/Collider:setFriction)
---@param friction number
function Collider:setFriction(friction) end

---Gives how strongly gravity acts on it. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:getGravityScale)
---@return number scale
function Collider:getGravityScale() end

---Sets how strongly gravity acts on it. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setGravityScale)
---@param scale number
function Collider:setGravityScale(scale) end

---Gives its resistance to being turned, as a diagonal and a rotation. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:getInertia)
---@return number dx
---@return number dy
---@return number dz
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Collider:getInertia() end

---Sets its resistance to being turned, as a diagonal and a rotation. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setInertia)
---@param dx number
---@param dy number
---@param dz number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, diagonal: lovr.Vector, rotation: lovr.Rotation)
---@overload fun(self: self, ...: lovr.Part)
function Collider:setInertia(dx, dy, dz, angle, ax, ay, az) end

---Lists the joints attached to it.
---[Manual](https://lovr.org/docs/Collider:getJoints)
---@return lovr.Joint[] joints
function Collider:getJoints() end

---Gives how fast its motion dies away.
---[Manual](https://lovr.org/docs/Collider:getLinearDamping)
---@return number damping
---@return number threshold
function Collider:getLinearDamping() end

---Sets how fast its motion dies away.
---[Manual](https://lovr.org/docs/Collider:setLinearDamping)
---@param damping number
---@param threshold? number
function Collider:setLinearDamping(damping, threshold) end

---Gives its velocity, in metres a second.
---[Manual](https://lovr.org/docs/Collider:getLinearVelocity)
---@return number vx
---@return number vy
---@return number vz
function Collider:getLinearVelocity() end

---Sets its velocity, in metres a second.
---[Manual](https://lovr.org/docs/Collider:setLinearVelocity)
---@param vx number
---@param vy number
---@param vz number
---@overload fun(self: self, velocity: lovr.Vector)
function Collider:setLinearVelocity(vx, vy, vz) end

---Gives the velocity of a point in its own coordinates.
---[Manual](https://lovr.org/docs/Collider:getLinearVelocityFromLocalPoint)
---@param x number
---@param y number
---@param z number
---@return number vx
---@return number vy
---@return number vz
---@overload fun(self: self, point: lovr.Vector): number, number, number
function Collider:getLinearVelocityFromLocalPoint(x, y, z) end

---Gives its velocity at a point of the world.
---[Manual](https://lovr.org/docs/Collider:getLinearVelocityFromWorldPoint)
---@param x number
---@param y number
---@param z number
---@return number vx
---@return number vy
---@return number vz
---@overload fun(self: self, point: lovr.Vector): number, number, number
function Collider:getLinearVelocityFromWorldPoint(x, y, z) end

---Gives its centre of mass, in its own coordinates. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Collider)
---@return number x
---@return number y
---@return number z
function Collider:getLocalCenter() end

---Converts a point of the world to its own coordinates.
---[Manual](https://lovr.org/docs/Collider:getLocalPoint)
---@param wx number
---@param wy number
---@param wz number
---@return number x
---@return number y
---@return number z
---@overload fun(self: self, point: lovr.Vector): number, number, number
function Collider:getLocalPoint(wx, wy, wz) end

---Converts a direction in the world to its own coordinates.
---[Manual](https://lovr.org/docs/Collider:getLocalVector)
---@param wx number
---@param wy number
---@param wz number
---@return number x
---@return number y
---@return number z
---@overload fun(self: self, vector: lovr.Vector): number, number, number
function Collider:getLocalVector(wx, wy, wz) end

---Gives its mass, in kilograms.
---[Manual](https://lovr.org/docs/Collider:getMass)
---@return number mass
function Collider:getMass() end

---Sets its mass, in kilograms.
---[Manual](https://lovr.org/docs/Collider:setMass)
---@param mass number
function Collider:setMass(mass) end

---Gives its centre of mass, its mass and its inertia. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Collider)
---@return number cx
---@return number cy
---@return number cz
---@return number mass
---@return number[] inertia
function Collider:getMassData() end

---Sets its centre of mass, its mass and its inertia. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Collider)
---@param cx number
---@param cy number
---@param cz number
---@param mass number
---@param inertia number[]
---@overload fun(self: self, cx: number, cy: number, cz: number, mass: number, ...: number)
function Collider:setMassData(cx, cy, cz, mass, inertia) end

---Gives where it is.
---[Manual](https://lovr.org/docs/Collider:getPosition)
---@return number x
---@return number y
---@return number z
function Collider:getPosition() end

---Sets where it is.
---[Manual](https://lovr.org/docs/Collider:setPosition)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, position: lovr.Vector)
function Collider:setPosition(x, y, z) end

---Gives how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/Collider:getOrientation)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Collider:getOrientation() end

---Sets how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/Collider:setOrientation)
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, orientation: lovr.Rotation)
function Collider:setOrientation(angle, ax, ay, az) end

---Gives its position and orientation.
---[Manual](https://lovr.org/docs/Collider:getPose)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Collider:getPose() end

---Sets its position and orientation.
---[Manual](https://lovr.org/docs/Collider:setPose)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, position: lovr.Vector, orientation: lovr.Rotation)
---@overload fun(self: self, ...: lovr.Part)
function Collider:setPose(x, y, z, angle, ax, ay, az) end

---Gives how much it bounces.
---[Manual](https://lovr.org/docs/Collider:getRestitution)
---@return number restitution
function Collider:getRestitution() end

---Sets how much it bounces.
---[Manual](https://lovr.org/docs/Collider:setRestitution)
---@param restitution number
function Collider:setRestitution(restitution) end

---Gives its first shape, or nil if it has none. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:getShape)
---@return lovr.AnyShape shape
function Collider:getShape() end

---Lists its shapes.
---[Manual](https://lovr.org/docs/Collider:getShapes)
---@return lovr.AnyShape[] shapes
function Collider:getShapes() end

---Gives its tag, if it has one.
---[Manual](https://lovr.org/docs/Collider:getTag)
---@return string? tag
function Collider:getTag() end

---Tags it, for filters of collisions and queries.
---[Manual](https://lovr.org/docs/Collider:setTag)
---@param tag? string
function Collider:setTag(tag) end

---Gives the value that the project keeps with it.
---[Manual](https://lovr.org/docs/Collider:getUserData)
---@return any data
function Collider:getUserData() end

---Sets the value that the project keeps with it.
---[Manual](https://lovr.org/docs/Collider:setUserData)
---@param data any
function Collider:setUserData(data) end

---Gives the world that it is in.
---[Manual](https://lovr.org/docs/Collider:getWorld)
---@return lovr.World world
function Collider:getWorld() end

---Converts a point in its own coordinates to the world's.
---[Manual](https://lovr.org/docs/Collider:getWorldPoint)
---@param x number
---@param y number
---@param z number
---@return number wx
---@return number wy
---@return number wz
---@overload fun(self: self, point: lovr.Vector): number, number, number
function Collider:getWorldPoint(x, y, z) end

---Converts a direction in its own coordinates to the world's.
---[Manual](https://lovr.org/docs/Collider:getWorldVector)
---@param x number
---@param y number
---@param z number
---@return number wx
---@return number wy
---@return number wz
---@overload fun(self: self, vector: lovr.Vector): number, number, number
function Collider:getWorldVector(x, y, z) end

---Tells whether it is being simulated rather than asleep.
---[Manual](https://lovr.org/docs/Collider:isAwake)
---@return boolean awake
function Collider:isAwake() end

---Sets whether it is being simulated rather than asleep.
---[Manual](https://lovr.org/docs/Collider:setAwake)
---@param awake? boolean
function Collider:setAwake(awake) end

---Tells whether it is kept from tunnelling at high speed. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:isContinuous)
---@return boolean continuous
function Collider:isContinuous() end

---Sets whether it is kept from tunnelling at high speed. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setContinuous)
---@param continuous? boolean
function Collider:setContinuous(continuous) end

---Tells whether it can no longer be used.
---[Manual](https://lovr.org/docs/Collider:isDestroyed)
---@return boolean destroyed
function Collider:isDestroyed() end

---Tells whether it takes part in the simulation. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:isEnabled)
---@return boolean enabled
function Collider:isEnabled() end

---Sets whether it takes part in the simulation. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setEnabled)
---@param enable? boolean
function Collider:setEnabled(enable) end

---Tells whether it floats.
---[Manual](https://lovr.org/docs/Collider:isGravityIgnored)
---@deprecated Use `Collider:getGravityScale`.
---@return boolean ignored
function Collider:isGravityIgnored() end

---Makes it float.
---[Manual](https://lovr.org/docs/Collider:setGravityIgnored)
---@deprecated Use `Collider:setGravityScale`.
---@param ignored? boolean
function Collider:setGravityIgnored(ignored) end

---Tells whether it is moved only by its own velocity.
---[Manual](https://lovr.org/docs/Collider:isKinematic)
---@return boolean kinematic
function Collider:isKinematic() end

---Sets whether it is moved only by its own velocity.
---[Manual](https://lovr.org/docs/Collider:setKinematic)
---@param kinematic? boolean
function Collider:setKinematic(kinematic) end

---Tells whether it only reports contacts, and pushes nothing. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:isSensor)
---@return boolean sensor
function Collider:isSensor() end

---Sets whether it only reports contacts, and pushes nothing. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:setSensor)
---@param sensor? boolean
function Collider:setSensor(sensor) end

---Tells whether it may fall asleep at rest.
---[Manual](https://lovr.org/docs/Collider:isSleepingAllowed)
---@return boolean sleepy
function Collider:isSleepingAllowed() end

---Sets whether it may fall asleep at rest.
---[Manual](https://lovr.org/docs/Collider:setSleepingAllowed)
---@param sleepy? boolean
function Collider:setSleepingAllowed(sleepy) end

---Gives it the velocity that reaches a pose in `dt` seconds. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:moveKinematic)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@param dt number
---@overload fun(self: self, position: lovr.Vector, orientation: lovr.Rotation|nil, dt: number)
---@overload fun(self: self, ...: lovr.Part)
function Collider:moveKinematic(x, y, z, angle, ax, ay, az, dt) end

---Detaches a shape.
---[Manual](https://lovr.org/docs/Collider:removeShape)
---@param shape lovr.Shape
function Collider:removeShape(shape) end

---Works out its mass from its shapes again. Since 0.18.
---[Manual](https://lovr.org/docs/Collider:resetMassData)
function Collider:resetMassData() end
