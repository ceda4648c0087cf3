---@meta _

-- Constraints between bodies. `invdt` is 1 divided by the time step.

---A kind of joint.
---[Manual](https://love2d.org/wiki/JointType)
---@alias love.JointType
---| "distance" | "revolute" | "prismatic" | "mouse" | "pulley" | "gear" | "friction" | "weld" | "wheel" | "rope"
---| "motor"

---What all joints can do.
---[Manual](https://love2d.org/wiki/Joint)
---@class love.Joint: love.Object
local Joint = {}

---Removes it, and frees its bodies.
---[Manual](https://love2d.org/wiki/Joint:destroy)
function Joint:destroy() end

---Gives the points of the world at which it holds each body.
---[Manual](https://love2d.org/wiki/Joint:getAnchors)
---@return number x1
---@return number y1
---@return number x2
---@return number y2
function Joint:getAnchors() end

---Gives the bodies that it joins.
---[Manual](https://love2d.org/wiki/Joint:getBodies)
---@return love.Body bodyA
---@return love.Body bodyB
function Joint:getBodies() end

---Tells whether its bodies collide with each other.
---[Manual](https://love2d.org/wiki/Joint:getCollideConnected)
---@return boolean collide
function Joint:getCollideConnected() end

---Gives the force that it puts on the second body.
---[Manual](https://love2d.org/wiki/Joint:getReactionForce)
---@param invdt number
---@return number x
---@return number y
function Joint:getReactionForce(invdt) end

---Gives the torque that it puts on the second body.
---[Manual](https://love2d.org/wiki/Joint:getReactionTorque)
---@param invdt number
---@return number torque
function Joint:getReactionTorque(invdt) end

---Tells which kind of joint it is.
---[Manual](https://love2d.org/wiki/Joint:getType)
---@return love.JointType type
function Joint:getType() end

---Gives the value that the game keeps with it.
---[Manual](https://love2d.org/wiki/Joint:getUserData)
---@return any value
function Joint:getUserData() end

---Sets the value that the game keeps with it.
---[Manual](https://love2d.org/wiki/Joint:setUserData)
---@param value any
function Joint:setUserData(value) end

---Tells whether it can no longer be used.
---[Manual](https://love2d.org/wiki/Joint:isDestroyed)
---@return boolean destroyed
function Joint:isDestroyed() end

---A rod or spring between two points.
---[Manual](https://love2d.org/wiki/DistanceJoint)
---@class love.DistanceJoint: love.Joint
local DistanceJoint = {}

---Gives how fast its spring settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/DistanceJoint:getDampingRatio)
---@return number ratio
function DistanceJoint:getDampingRatio() end

---Sets how fast its spring settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/DistanceJoint:setDampingRatio)
---@param ratio number
function DistanceJoint:setDampingRatio(ratio) end

---Gives the stiffness of its spring, where 0 is rigid.
---[Manual](https://love2d.org/wiki/DistanceJoint:getFrequency)
---@return number hertz
function DistanceJoint:getFrequency() end

---Sets the stiffness of its spring, where 0 is rigid.
---[Manual](https://love2d.org/wiki/DistanceJoint:setFrequency)
---@param hertz number
function DistanceJoint:setFrequency(hertz) end

---Gives the distance that it keeps.
---[Manual](https://love2d.org/wiki/DistanceJoint:getLength)
---@return number length
function DistanceJoint:getLength() end

---Sets the distance that it keeps.
---[Manual](https://love2d.org/wiki/DistanceJoint:setLength)
---@param length number
function DistanceJoint:setLength(length) end

---A brake between two bodies.
---[Manual](https://love2d.org/wiki/FrictionJoint)
---@class love.FrictionJoint: love.Joint
local FrictionJoint = {}

---Gives the greatest force with which it resists sliding.
---[Manual](https://love2d.org/wiki/FrictionJoint:getMaxForce)
---@return number force
function FrictionJoint:getMaxForce() end

---Sets the greatest force with which it resists sliding.
---[Manual](https://love2d.org/wiki/FrictionJoint:setMaxForce)
---@param maxForce number
function FrictionJoint:setMaxForce(maxForce) end

---Gives the greatest torque with which it resists turning.
---[Manual](https://love2d.org/wiki/FrictionJoint:getMaxTorque)
---@return number torque
function FrictionJoint:getMaxTorque() end

---Sets the greatest torque with which it resists turning.
---[Manual](https://love2d.org/wiki/FrictionJoint:setMaxTorque)
---@param torque number
function FrictionJoint:setMaxTorque(torque) end

---A coupling of two joints.
---[Manual](https://love2d.org/wiki/GearJoint)
---@class love.GearJoint: love.Joint
local GearJoint = {}

---Gives the joints that it couples.
---[Manual](https://love2d.org/wiki/GearJoint:getJoints)
---@return love.Joint joint1
---@return love.Joint joint2
function GearJoint:getJoints() end

---Gives how far one joint moves for the other.
---[Manual](https://love2d.org/wiki/GearJoint:getRatio)
---@return number ratio
function GearJoint:getRatio() end

---Sets how far one joint moves for the other.
---[Manual](https://love2d.org/wiki/GearJoint:setRatio)
---@param ratio number
function GearJoint:setRatio(ratio) end

---Steers one body relative to another.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@class love.MotorJoint: love.Joint
local MotorJoint = {}

---Gives the angle that it aims for between the bodies.
---[Manual](https://love2d.org/wiki/MotorJoint:getAngularOffset)
---@return number angleoffset
function MotorJoint:getAngularOffset() end

---Sets the angle that it aims for between the bodies.
---[Manual](https://love2d.org/wiki/MotorJoint:setAngularOffset)
---@param angleoffset number
function MotorJoint:setAngularOffset(angleoffset) end

---Gives the offset that it aims for between the bodies.
---[Manual](https://love2d.org/wiki/MotorJoint:getLinearOffset)
---@return number x
---@return number y
function MotorJoint:getLinearOffset() end

---Sets the offset that it aims for between the bodies.
---[Manual](https://love2d.org/wiki/MotorJoint:setLinearOffset)
---@param x number
---@param y number
function MotorJoint:setLinearOffset(x, y) end

---Gives how eagerly it closes the gap, from 0 to 1.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@return number factor
function MotorJoint:getCorrectionFactor() end

---Sets how eagerly it closes the gap, from 0 to 1.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@param factor number
function MotorJoint:setCorrectionFactor(factor) end

---Gives the greatest force that it uses.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@return number force
function MotorJoint:getMaxForce() end

---Sets the greatest force that it uses.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@param force number
function MotorJoint:setMaxForce(force) end

---Gives the greatest torque that it uses.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@return number torque
function MotorJoint:getMaxTorque() end

---Sets the greatest torque that it uses.
---[Manual](https://love2d.org/wiki/MotorJoint)
---@param torque number
function MotorJoint:setMaxTorque(torque) end

---A spring from a body to a point that the game moves.
---[Manual](https://love2d.org/wiki/MouseJoint)
---@class love.MouseJoint: love.Joint
local MouseJoint = {}

---Gives how fast its spring settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/MouseJoint:getDampingRatio)
---@return number ratio
function MouseJoint:getDampingRatio() end

---Sets how fast its spring settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/MouseJoint:setDampingRatio)
---@param ratio number
function MouseJoint:setDampingRatio(ratio) end

---Gives the stiffness of its spring.
---[Manual](https://love2d.org/wiki/MouseJoint:getFrequency)
---@return number hertz
function MouseJoint:getFrequency() end

---Sets the stiffness of its spring.
---[Manual](https://love2d.org/wiki/MouseJoint:setFrequency)
---@param hertz number
function MouseJoint:setFrequency(hertz) end

---Gives the greatest force that it pulls with.
---[Manual](https://love2d.org/wiki/MouseJoint:getMaxForce)
---@return number force
function MouseJoint:getMaxForce() end

---Sets the greatest force that it pulls with.
---[Manual](https://love2d.org/wiki/MouseJoint:setMaxForce)
---@param force number
function MouseJoint:setMaxForce(force) end

---Gives the point that it pulls towards.
---[Manual](https://love2d.org/wiki/MouseJoint:getTarget)
---@return number x
---@return number y
function MouseJoint:getTarget() end

---Sets the point that it pulls towards.
---[Manual](https://love2d.org/wiki/MouseJoint:setTarget)
---@param x number
---@param y number
function MouseJoint:setTarget(x, y) end

---A slider.
---[Manual](https://love2d.org/wiki/PrismaticJoint)
---@class love.PrismaticJoint: love.Joint
local PrismaticJoint = {}

---Tells whether its travel is bounded.
---[Manual](https://love2d.org/wiki/PrismaticJoint:areLimitsEnabled)
---@return boolean enabled
function PrismaticJoint:areLimitsEnabled() end

---Sets whether its travel is bounded.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setLimitsEnabled)
---@param enabled boolean
function PrismaticJoint:setLimitsEnabled(enabled) end

---Tells whether its travel is bounded.
---[Manual](https://love2d.org/wiki/PrismaticJoint)
---@deprecated Use `PrismaticJoint:areLimitsEnabled`.
---@return boolean enabled
function PrismaticJoint:hasLimitsEnabled() end

---Gives the direction in the world along which it slides.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getAxis)
---@return number x
---@return number y
function PrismaticJoint:getAxis() end

---Gives how fast it is sliding.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getJointSpeed)
---@return number speed
function PrismaticJoint:getJointSpeed() end

---Gives how far it has slid.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getJointTranslation)
---@return number translation
function PrismaticJoint:getJointTranslation() end

---Gives both bounds of its travel.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getLimits)
---@return number lower
---@return number upper
function PrismaticJoint:getLimits() end

---Sets both bounds of its travel.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setLimits)
---@param lower number
---@param upper number
function PrismaticJoint:setLimits(lower, upper) end

---Gives the lower bound of its travel.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getLowerLimit)
---@return number lower
function PrismaticJoint:getLowerLimit() end

---Sets the lower bound of its travel.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setLowerLimit)
---@param lower number
function PrismaticJoint:setLowerLimit(lower) end

---Gives the upper bound of its travel.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getUpperLimit)
---@return number upper
function PrismaticJoint:getUpperLimit() end

---Sets the upper bound of its travel.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setUpperLimit)
---@param upper number
function PrismaticJoint:setUpperLimit(upper) end

---Gives the greatest force of its motor.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getMaxMotorForce)
---@return number force
function PrismaticJoint:getMaxMotorForce() end

---Sets the greatest force of its motor.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setMaxMotorForce)
---@param force number
function PrismaticJoint:setMaxMotorForce(force) end

---Gives the force that its motor is using.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getMotorForce)
---@param invdt number
---@return number force
function PrismaticJoint:getMotorForce(invdt) end

---Gives the speed that its motor aims for.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getMotorSpeed)
---@return number speed
function PrismaticJoint:getMotorSpeed() end

---Sets the speed that its motor aims for.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setMotorSpeed)
---@param speed number
function PrismaticJoint:setMotorSpeed(speed) end

---Gives the angle that it keeps between the bodies.
---[Manual](https://love2d.org/wiki/PrismaticJoint:getReferenceAngle)
---@return number angle
function PrismaticJoint:getReferenceAngle() end

---Tells whether its motor runs.
---[Manual](https://love2d.org/wiki/PrismaticJoint:isMotorEnabled)
---@return boolean enabled
function PrismaticJoint:isMotorEnabled() end

---Sets whether its motor runs.
---[Manual](https://love2d.org/wiki/PrismaticJoint:setMotorEnabled)
---@param enable boolean
function PrismaticJoint:setMotorEnabled(enable) end

---A rope over two fixed points.
---[Manual](https://love2d.org/wiki/PulleyJoint)
---@class love.PulleyJoint: love.Joint
local PulleyJoint = {}

---Gives the two fixed points.
---[Manual](https://love2d.org/wiki/PulleyJoint:getGroundAnchors)
---@return number a1x
---@return number a1y
---@return number a2x
---@return number a2y
function PulleyJoint:getGroundAnchors() end

---Gives the length of rope on the first body's side.
---[Manual](https://love2d.org/wiki/PulleyJoint:getLengthA)
---@return number length
function PulleyJoint:getLengthA() end

---Gives the length of rope on the second body's side.
---[Manual](https://love2d.org/wiki/PulleyJoint:getLengthB)
---@return number length
function PulleyJoint:getLengthB() end

---Gives how far one side moves for the other.
---[Manual](https://love2d.org/wiki/PulleyJoint:getRatio)
---@return number ratio
function PulleyJoint:getRatio() end

---A hinge.
---[Manual](https://love2d.org/wiki/RevoluteJoint)
---@class love.RevoluteJoint: love.Joint
local RevoluteJoint = {}

---Tells whether its angle is bounded.
---[Manual](https://love2d.org/wiki/RevoluteJoint:areLimitsEnabled)
---@return boolean enabled
function RevoluteJoint:areLimitsEnabled() end

---Sets whether its angle is bounded.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setLimitsEnabled)
---@param enable boolean
function RevoluteJoint:setLimitsEnabled(enable) end

---Tells whether its angle is bounded.
---[Manual](https://love2d.org/wiki/RevoluteJoint:hasLimitsEnabled)
---@deprecated Use `RevoluteJoint:areLimitsEnabled`.
---@return boolean enabled
function RevoluteJoint:hasLimitsEnabled() end

---Gives how far it has turned, in radians.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getJointAngle)
---@return number angle
function RevoluteJoint:getJointAngle() end

---Gives how fast it is turning.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getJointSpeed)
---@return number speed
function RevoluteJoint:getJointSpeed() end

---Gives both bounds of its angle.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getLimits)
---@return number lower
---@return number upper
function RevoluteJoint:getLimits() end

---Sets both bounds of its angle.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setLimits)
---@param lower number
---@param upper number
function RevoluteJoint:setLimits(lower, upper) end

---Gives the lower bound of its angle.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getLowerLimit)
---@return number lower
function RevoluteJoint:getLowerLimit() end

---Sets the lower bound of its angle.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setLowerLimit)
---@param lower number
function RevoluteJoint:setLowerLimit(lower) end

---Gives the upper bound of its angle.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getUpperLimit)
---@return number upper
function RevoluteJoint:getUpperLimit() end

---Sets the upper bound of its angle.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setUpperLimit)
---@param upper number
function RevoluteJoint:setUpperLimit(upper) end

---Gives the greatest torque of its motor.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getMaxMotorTorque)
---@return number torque
function RevoluteJoint:getMaxMotorTorque() end

---Sets the greatest torque of its motor.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setMaxMotorTorque)
---@param torque number
function RevoluteJoint:setMaxMotorTorque(torque) end

---Gives the turning speed that its motor aims for.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getMotorSpeed)
---@return number speed
function RevoluteJoint:getMotorSpeed() end

---Sets the turning speed that its motor aims for.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setMotorSpeed)
---@param speed number
function RevoluteJoint:setMotorSpeed(speed) end

---Gives the torque that its motor is using.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getMotorTorque)
---@param invdt number
---@return number torque
function RevoluteJoint:getMotorTorque(invdt) end

---Gives the angle between the bodies that counts as zero.
---[Manual](https://love2d.org/wiki/RevoluteJoint:getReferenceAngle)
---@return number angle
function RevoluteJoint:getReferenceAngle() end

---Tells whether its motor runs.
---[Manual](https://love2d.org/wiki/RevoluteJoint:isMotorEnabled)
---@return boolean enabled
function RevoluteJoint:isMotorEnabled() end

---Sets whether its motor runs.
---[Manual](https://love2d.org/wiki/RevoluteJoint:setMotorEnabled)
---@param enable boolean
function RevoluteJoint:setMotorEnabled(enable) end

---A tether.
---[Manual](https://love2d.org/wiki/RopeJoint)
---@class love.RopeJoint: love.Joint
local RopeJoint = {}

---Gives the furthest that its ends can part.
---[Manual](https://love2d.org/wiki/RopeJoint:getMaxLength)
---@return number maxLength
function RopeJoint:getMaxLength() end

---Sets the furthest that its ends can part.
---[Manual](https://love2d.org/wiki/RopeJoint:setMaxLength)
---@param maxLength number
function RopeJoint:setMaxLength(maxLength) end

---A bond between two bodies.
---[Manual](https://love2d.org/wiki/WeldJoint)
---@class love.WeldJoint: love.Joint
local WeldJoint = {}

---Gives how fast its flexing settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/WeldJoint:getDampingRatio)
---@return number ratio
function WeldJoint:getDampingRatio() end

---Sets how fast its flexing settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/WeldJoint:setDampingRatio)
---@param ratio number
function WeldJoint:setDampingRatio(ratio) end

---Gives its stiffness, where 0 is rigid.
---[Manual](https://love2d.org/wiki/WeldJoint:getFrequency)
---@return number hertz
function WeldJoint:getFrequency() end

---Sets its stiffness, where 0 is rigid.
---[Manual](https://love2d.org/wiki/WeldJoint:setFrequency)
---@param hertz number
function WeldJoint:setFrequency(hertz) end

---Gives the angle that it keeps between the bodies.
---[Manual](https://love2d.org/wiki/WeldJoint:getReferenceAngle)
---@return number angle
function WeldJoint:getReferenceAngle() end

---An axle on a suspension.
---[Manual](https://love2d.org/wiki/WheelJoint)
---@class love.WheelJoint: love.Joint
local WheelJoint = {}

---Gives the direction in the world along which the suspension moves.
---[Manual](https://love2d.org/wiki/WheelJoint:getAxis)
---@return number x
---@return number y
function WheelJoint:getAxis() end

---Gives how fast the joint is moving.
---[Manual](https://love2d.org/wiki/WheelJoint:getJointSpeed)
---@return number speed
function WheelJoint:getJointSpeed() end

---Gives how far the suspension has moved.
---[Manual](https://love2d.org/wiki/WheelJoint:getJointTranslation)
---@return number position
function WheelJoint:getJointTranslation() end

---Gives the greatest torque of its motor.
---[Manual](https://love2d.org/wiki/WheelJoint:getMaxMotorTorque)
---@return number maxTorque
function WheelJoint:getMaxMotorTorque() end

---Sets the greatest torque of its motor.
---[Manual](https://love2d.org/wiki/WheelJoint:setMaxMotorTorque)
---@param maxTorque number
function WheelJoint:setMaxMotorTorque(maxTorque) end

---Gives the turning speed that its motor aims for.
---[Manual](https://love2d.org/wiki/WheelJoint:getMotorSpeed)
---@return number speed
function WheelJoint:getMotorSpeed() end

---Sets the turning speed that its motor aims for.
---[Manual](https://love2d.org/wiki/WheelJoint:setMotorSpeed)
---@param speed number
function WheelJoint:setMotorSpeed(speed) end

---Gives the torque that its motor is using.
---[Manual](https://love2d.org/wiki/WheelJoint:getMotorTorque)
---@param invdt number
---@return number torque
function WheelJoint:getMotorTorque(invdt) end

---Gives how fast the suspension settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/WheelJoint:getSpringDampingRatio)
---@return number ratio
function WheelJoint:getSpringDampingRatio() end

---Sets how fast the suspension settles, where 1 has no overshoot.
---[Manual](https://love2d.org/wiki/WheelJoint:setSpringDampingRatio)
---@param ratio number
function WheelJoint:setSpringDampingRatio(ratio) end

---Gives the stiffness of the suspension, in hertz.
---[Manual](https://love2d.org/wiki/WheelJoint:getSpringFrequency)
---@return number freq
function WheelJoint:getSpringFrequency() end

---Sets the stiffness of the suspension, in hertz.
---[Manual](https://love2d.org/wiki/WheelJoint:setSpringFrequency)
---@param freq number
function WheelJoint:setSpringFrequency(freq) end

---Tells whether its motor runs.
---[Manual](https://love2d.org/wiki/WheelJoint:isMotorEnabled)
---@return boolean on
function WheelJoint:isMotorEnabled() end

---Sets whether its motor runs.
---[Manual](https://love2d.org/wiki/WheelJoint:setMotorEnabled)
---@param enable boolean
function WheelJoint:setMotorEnabled(enable) end
