---@meta _

-- Constraints between colliders. A spring has a frequency, where 0 is rigid, and a damping, where 1 has no overshoot.

---A kind of joint.
---[Manual](https://lovr.org/docs/JointType)
---@alias lovr.JointType "weld"|"ball"|"distance"|"hinge"|"slider"|"cone"

---What a motor aims for.
---[Manual](https://lovr.org/docs/MotorMode)
---@alias lovr.MotorMode "off"|"velocity"|"position"

---What all joints can do.
---[Manual](https://lovr.org/docs/Joint)
---@class lovr.Joint: lovr.Object
local Joint = {}

---Removes it, and frees its colliders.
---[Manual](https://lovr.org/docs/Joint:destroy)
function Joint:destroy() end

---Gives the points of the world at which it holds each collider.
---[Manual](https://lovr.org/docs/Joint:getAnchors)
---@return number x1
---@return number y1
---@return number z1
---@return number x2
---@return number y2
---@return number z2
function Joint:getAnchors() end

---Gives the colliders that it joins.
---[Manual](https://lovr.org/docs/Joint:getColliders)
---@return lovr.Collider colliderA
---@return lovr.Collider colliderB
function Joint:getColliders() end

---Gives the force that it used in the last step. Since 0.18.
---[Manual](https://lovr.org/docs/Joint:getForce)
---@return number force
function Joint:getForce() end

---Gives its rank: higher joints are solved more exactly. Since 0.18.
---[Manual](https://lovr.org/docs/Joint:getPriority)
---@return integer priority
function Joint:getPriority() end

---Sets its rank: higher joints are solved more exactly. Since 0.18.
---[Manual](https://lovr.org/docs/Joint:setPriority)
---@param priority integer
function Joint:setPriority(priority) end

---Gives the torque that it used in the last step. Since 0.18.
---[Manual](https://lovr.org/docs/Joint:getTorque)
---@return number torque
function Joint:getTorque() end

---Tells which kind of joint it is.
---[Manual](https://lovr.org/docs/Joint:getType)
---@return lovr.JointType type
function Joint:getType() end

---Gives the value that the project keeps with it.
---[Manual](https://lovr.org/docs/Joint:getUserData)
---@return any data
function Joint:getUserData() end

---Sets the value that the project keeps with it.
---[Manual](https://lovr.org/docs/Joint:setUserData)
---@param data any
function Joint:setUserData(data) end

---Tells whether it can no longer be used. Since 0.18.
---[Manual](https://lovr.org/docs/Joint:isDestroyed)
---@return boolean destroyed
function Joint:isDestroyed() end

---Tells whether it holds.
---[Manual](https://lovr.org/docs/Joint:isEnabled)
---@return boolean enabled
function Joint:isEnabled() end

---Sets whether it holds.
---[Manual](https://lovr.org/docs/Joint:setEnabled)
---@param enabled? boolean
function Joint:setEnabled(enabled) end

---A ball and socket.
---[Manual](https://lovr.org/docs/BallJoint)
---@class lovr.BallJoint: lovr.Joint
local BallJoint = {}

---Moves its pivot. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/BallJoint)
---@param ... lovr.Part
function BallJoint:setAnchor(...) end

---Gives how slowly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/BallJoint)
---@return number responseTime
function BallJoint:getResponseTime() end

---Sets how slowly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/BallJoint)
---@param responseTime number
function BallJoint:setResponseTime(responseTime) end

---Gives how firmly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/BallJoint)
---@return number tightness
function BallJoint:getTightness() end

---Sets how firmly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/BallJoint)
---@param tightness number
function BallJoint:setTightness(tightness) end

---A ball and socket with a limited swing. Since 0.18.
---[Manual](https://lovr.org/docs/ConeJoint)
---@class lovr.ConeJoint: lovr.Joint
local ConeJoint = {}

---Gives the middle of its cone.
---[Manual](https://lovr.org/docs/ConeJoint:getAxis)
---@return number ax
---@return number ay
---@return number az
function ConeJoint:getAxis() end

---Gives the widest angle from its axis.
---[Manual](https://lovr.org/docs/ConeJoint:getLimit)
---@return number limit
function ConeJoint:getLimit() end

---Sets the widest angle from its axis.
---[Manual](https://lovr.org/docs/ConeJoint:setLimit)
---@param limit number
function ConeJoint:setLimit(limit) end

---A rod, a rope or a spring between two points.
---[Manual](https://lovr.org/docs/DistanceJoint)
---@class lovr.DistanceJoint: lovr.Joint
local DistanceJoint = {}

---Gives the distance that it keeps. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@return number distance
function DistanceJoint:getDistance() end

---Sets the distance that it keeps. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@param distance number
function DistanceJoint:setDistance(distance) end

---Gives the least and the greatest distance. Since 0.18.
---[Manual](https://lovr.org/docs/DistanceJoint:getLimits)
---@return number min
---@return number max
function DistanceJoint:getLimits() end

---Sets the least and the greatest distance. Since 0.18.
---[Manual](https://lovr.org/docs/DistanceJoint:setLimits)
---@param min? number 0 by default.
---@param max? number `min` by default.
function DistanceJoint:setLimits(min, max) end

---Gives how springy its limits are. Since 0.18.
---[Manual](https://lovr.org/docs/DistanceJoint:getSpring)
---@return number frequency
---@return number damping
function DistanceJoint:getSpring() end

---Sets how springy its limits are. Since 0.18.
---[Manual](https://lovr.org/docs/DistanceJoint:setSpring)
---@param frequency? number 0 by default.
---@param damping? number 1 by default.
function DistanceJoint:setSpring(frequency, damping) end

---Moves its two ends. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@param ... lovr.Part
function DistanceJoint:setAnchors(...) end

---Gives how slowly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@return number responseTime
function DistanceJoint:getResponseTime() end

---Sets how slowly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@param responseTime number
function DistanceJoint:setResponseTime(responseTime) end

---Gives how firmly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@return number tightness
function DistanceJoint:getTightness() end

---Sets how firmly it corrects itself. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/DistanceJoint)
---@param tightness number
function DistanceJoint:setTightness(tightness) end

---A hinge.
---[Manual](https://lovr.org/docs/HingeJoint)
---@class lovr.HingeJoint: lovr.Joint
local HingeJoint = {}

---Gives how far it has turned, in radians.
---[Manual](https://lovr.org/docs/HingeJoint:getAngle)
---@return number angle
function HingeJoint:getAngle() end

---Gives the direction in the world around which it turns.
---[Manual](https://lovr.org/docs/HingeJoint:getAxis)
---@return number x
---@return number y
---@return number z
function HingeJoint:getAxis() end

---Gives how much it resists moving while its motor is off. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getFriction)
---@return number friction
function HingeJoint:getFriction() end

---Sets how much it resists moving while its motor is off. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:setFriction)
---@param friction number
function HingeJoint:setFriction(friction) end

---Gives the bounds of its movement.
---[Manual](https://lovr.org/docs/HingeJoint:getLimits)
---@return number min
---@return number max
function HingeJoint:getLimits() end

---Sets the bounds of its movement.
---[Manual](https://lovr.org/docs/HingeJoint:setLimits)
---@param min number
---@param max number
---@overload fun(self: self)
function HingeJoint:setLimits(min, max) end

---Gives the lower bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/HingeJoint)
---@return number limit
function HingeJoint:getLowerLimit() end

---Sets the lower bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/HingeJoint)
---@param limit number
function HingeJoint:setLowerLimit(limit) end

---Gives the upper bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/HingeJoint)
---@return number limit
function HingeJoint:getUpperLimit() end

---Sets the upper bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/HingeJoint)
---@param limit number
function HingeJoint:setUpperLimit(limit) end

---Tells what its motor aims for, if it is on. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getMotorMode)
---@return lovr.MotorMode? mode
function HingeJoint:getMotorMode() end

---Has its motor aim for a position or a speed; with none, turns it off. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:setMotorMode)
---@param mode? lovr.MotorMode
function HingeJoint:setMotorMode(mode) end

---Gives how its motor approaches a position. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getMotorSpring)
---@return number frequency
---@return number damping
function HingeJoint:getMotorSpring() end

---Sets how its motor approaches a position. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:setMotorSpring)
---@param frequency? number 0 by default.
---@param damping? number 1 by default.
function HingeJoint:setMotorSpring(frequency, damping) end

---Gives the position or speed that its motor aims for. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getMotorTarget)
---@return number target
function HingeJoint:getMotorTarget() end

---Sets the position or speed that its motor aims for. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:setMotorTarget)
---@param target number
function HingeJoint:setMotorTarget(target) end

---Gives how springy its limits are. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getSpring)
---@return number frequency
---@return number damping
function HingeJoint:getSpring() end

---Sets how springy its limits are. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:setSpring)
---@param frequency? number 0 by default.
---@param damping? number 1 by default.
function HingeJoint:setSpring(frequency, damping) end

---Changes its axis. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/HingeJoint)
---@param ... lovr.Part
function HingeJoint:setAxis(...) end

---Gives the greatest torque of its motor, in each direction. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getMaxMotorTorque)
---@return number positive
---@return number negative
function HingeJoint:getMaxMotorTorque() end

---Sets the greatest torque of its motor, in each direction. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:setMaxMotorTorque)
---@param positive? number
---@param negative? number
function HingeJoint:setMaxMotorTorque(positive, negative) end

---Gives the torque that its motor is using. Since 0.18.
---[Manual](https://lovr.org/docs/HingeJoint:getMotorTorque)
---@return number torque
function HingeJoint:getMotorTorque() end

---Moves its pivot. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/HingeJoint)
---@param ... lovr.Part
function HingeJoint:setAnchor(...) end

---A slider.
---[Manual](https://lovr.org/docs/SliderJoint)
---@class lovr.SliderJoint: lovr.Joint
local SliderJoint = {}

---Gives the direction in the world along which it slides.
---[Manual](https://lovr.org/docs/SliderJoint:getAxis)
---@return number x
---@return number y
---@return number z
function SliderJoint:getAxis() end

---Gives how much it resists moving while its motor is off. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getFriction)
---@return number friction
function SliderJoint:getFriction() end

---Sets how much it resists moving while its motor is off. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:setFriction)
---@param friction number
function SliderJoint:setFriction(friction) end

---Gives the bounds of its movement.
---[Manual](https://lovr.org/docs/SliderJoint:getLimits)
---@return number min
---@return number max
function SliderJoint:getLimits() end

---Sets the bounds of its movement.
---[Manual](https://lovr.org/docs/SliderJoint:setLimits)
---@param min number
---@param max number
---@overload fun(self: self)
function SliderJoint:setLimits(min, max) end

---Gives the lower bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/SliderJoint)
---@return number limit
function SliderJoint:getLowerLimit() end

---Sets the lower bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/SliderJoint)
---@param limit number
function SliderJoint:setLowerLimit(limit) end

---Gives the upper bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/SliderJoint)
---@return number limit
function SliderJoint:getUpperLimit() end

---Sets the upper bound of its movement. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/SliderJoint)
---@param limit number
function SliderJoint:setUpperLimit(limit) end

---Tells what its motor aims for, if it is on. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getMotorMode)
---@return lovr.MotorMode? mode
function SliderJoint:getMotorMode() end

---Has its motor aim for a position or a speed; with none, turns it off. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:setMotorMode)
---@param mode? lovr.MotorMode
function SliderJoint:setMotorMode(mode) end

---Gives how its motor approaches a position. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getMotorSpring)
---@return number frequency
---@return number damping
function SliderJoint:getMotorSpring() end

---Sets how its motor approaches a position. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:setMotorSpring)
---@param frequency? number 0 by default.
---@param damping? number 1 by default.
function SliderJoint:setMotorSpring(frequency, damping) end

---Gives the position or speed that its motor aims for. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getMotorTarget)
---@return number target
function SliderJoint:getMotorTarget() end

---Sets the position or speed that its motor aims for. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:setMotorTarget)
---@param target number
function SliderJoint:setMotorTarget(target) end

---Gives how springy its limits are. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getSpring)
---@return number frequency
---@return number damping
function SliderJoint:getSpring() end

---Sets how springy its limits are. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:setSpring)
---@param frequency? number 0 by default.
---@param damping? number 1 by default.
function SliderJoint:setSpring(frequency, damping) end

---Changes its axis. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/SliderJoint)
---@param ... lovr.Part
function SliderJoint:setAxis(...) end

---Gives the greatest force of its motor, in each direction. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getMaxMotorForce)
---@return number positive
---@return number negative
function SliderJoint:getMaxMotorForce() end

---Sets the greatest force of its motor, in each direction. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:setMaxMotorForce)
---@param positive? number
---@param negative? number
function SliderJoint:setMaxMotorForce(positive, negative) end

---Gives the force that its motor is using. Since 0.18.
---[Manual](https://lovr.org/docs/SliderJoint:getMotorForce)
---@return number force
function SliderJoint:getMotorForce() end

---Gives how far it has slid.
---[Manual](https://lovr.org/docs/SliderJoint:getPosition)
---@return number position
function SliderJoint:getPosition() end

---A rigid bond. Since 0.18.
---[Manual](https://lovr.org/docs/WeldJoint)
---@class lovr.WeldJoint: lovr.Joint
local WeldJoint = {}
