---@meta _

-- Particle effects. Where a minimum and a maximum are given, each particle draws a value between them.

---Where in an area particles appear.
---[Manual](https://love2d.org/wiki/AreaSpreadDistribution)
---@alias love.AreaSpreadDistribution "none"|"uniform"|"normal"|"ellipse"|"borderellipse"|"borderrectangle"

---Where new particles go in the order of drawing.
---[Manual](https://love2d.org/wiki/ParticleInsertMode)
---@alias love.ParticleInsertMode "top"|"bottom"|"random"

---An emitter and its living particles.
---[Manual](https://love2d.org/wiki/ParticleSystem)
---@class love.ParticleSystem: love.Drawable
local ParticleSystem = {}

---Makes a stopped copy with the same settings and no particles.
---[Manual](https://love2d.org/wiki/ParticleSystem:clone)
---@return love.ParticleSystem particlesystem
function ParticleSystem:clone() end

---Releases that many particles at once.
---[Manual](https://love2d.org/wiki/ParticleSystem:emit)
---@param numparticles number
function ParticleSystem:emit(numparticles) end

---Gives the area in which particles appear.
---[Manual](https://love2d.org/wiki/ParticleSystem)
---@deprecated Use `ParticleSystem:getEmissionArea`.
---@return love.AreaSpreadDistribution distribution
---@return number dx
---@return number dy
function ParticleSystem:getAreaSpread() end

---Sets the area in which particles appear.
---[Manual](https://love2d.org/wiki/ParticleSystem)
---@deprecated Use `ParticleSystem:setEmissionArea`.
---@param distribution? love.AreaSpreadDistribution
---@param dx? number
---@param dy? number
function ParticleSystem:setAreaSpread(distribution, dx, dy) end

---Gives how many particles can live at once.
---[Manual](https://love2d.org/wiki/ParticleSystem:getBufferSize)
---@return integer size
function ParticleSystem:getBufferSize() end

---Sets how many particles can live at once.
---[Manual](https://love2d.org/wiki/ParticleSystem:setBufferSize)
---@param size integer
function ParticleSystem:setBufferSize(size) end

---Gives the colours that a particle passes through.
---[Manual](https://love2d.org/wiki/ParticleSystem:getColors)
---@return love.Color ...
function ParticleSystem:getColors() end

---Sets up to eight colours that a particle passes through.
---[Manual](https://love2d.org/wiki/ParticleSystem:setColors)
---@param r number
---@param g number
---@param b number
---@param a? number
---@param ... number
---@overload fun(self: self, color: love.Color, ...: love.Color)
function ParticleSystem:setColors(r, g, b, a, ...) end

---Counts the living particles.
---[Manual](https://love2d.org/wiki/ParticleSystem:getCount)
---@return integer count
function ParticleSystem:getCount() end

---Gives the angle at which particles leave, in radians.
---[Manual](https://love2d.org/wiki/ParticleSystem:getDirection)
---@return number direction
function ParticleSystem:getDirection() end

---Sets the angle at which particles leave, in radians.
---[Manual](https://love2d.org/wiki/ParticleSystem:setDirection)
---@param direction number
function ParticleSystem:setDirection(direction) end

---Gives the area in which particles appear.
---[Manual](https://love2d.org/wiki/ParticleSystem:getEmissionArea)
---@return love.AreaSpreadDistribution distribution
---@return number dx
---@return number dy
---@return number angle
---@return boolean directionRelativeToCenter
function ParticleSystem:getEmissionArea() end

---Sets the area in which particles appear.
---[Manual](https://love2d.org/wiki/ParticleSystem:setEmissionArea)
---@param distribution love.AreaSpreadDistribution
---@param dx? number
---@param dy? number
---@param angle? number 0 by default.
---@param directionRelativeToCenter? boolean False by default.
function ParticleSystem:setEmissionArea(distribution, dx, dy, angle, directionRelativeToCenter) end

---Gives how many particles appear each second.
---[Manual](https://love2d.org/wiki/ParticleSystem:getEmissionRate)
---@return number rate
function ParticleSystem:getEmissionRate() end

---Sets how many particles appear each second.
---[Manual](https://love2d.org/wiki/ParticleSystem:setEmissionRate)
---@param rate number
function ParticleSystem:setEmissionRate(rate) end

---Gives how many seconds it emits for, where -1 is for ever.
---[Manual](https://love2d.org/wiki/ParticleSystem:getEmitterLifetime)
---@return number life
function ParticleSystem:getEmitterLifetime() end

---Sets how many seconds it emits for, where -1 is for ever.
---[Manual](https://love2d.org/wiki/ParticleSystem:setEmitterLifetime)
---@param life number
function ParticleSystem:setEmitterLifetime(life) end

---Tells whether new particles are drawn over or under the others.
---[Manual](https://love2d.org/wiki/ParticleSystem:getInsertMode)
---@return love.ParticleInsertMode mode
function ParticleSystem:getInsertMode() end

---Sets whether new particles are drawn over or under the others.
---[Manual](https://love2d.org/wiki/ParticleSystem:setInsertMode)
---@param mode love.ParticleInsertMode
function ParticleSystem:setInsertMode(mode) end

---Gives the range of acceleration along each axis.
---[Manual](https://love2d.org/wiki/ParticleSystem:getLinearAcceleration)
---@return number xmin
---@return number ymin
---@return number xmax
---@return number ymax
function ParticleSystem:getLinearAcceleration() end

---Sets the range of acceleration along each axis.
---[Manual](https://love2d.org/wiki/ParticleSystem:setLinearAcceleration)
---@param xmin number
---@param ymin number
---@param xmax? number `xmin` by default.
---@param ymax? number `ymin` by default.
function ParticleSystem:setLinearAcceleration(xmin, ymin, xmax, ymax) end

---Gives the range of drag on particles.
---[Manual](https://love2d.org/wiki/ParticleSystem:getLinearDamping)
---@return number min
---@return number max
function ParticleSystem:getLinearDamping() end

---Sets the range of drag on particles.
---[Manual](https://love2d.org/wiki/ParticleSystem:setLinearDamping)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setLinearDamping(min, max) end

---Gives the point of the texture around which particles turn.
---[Manual](https://love2d.org/wiki/ParticleSystem:getOffset)
---@return number ox
---@return number oy
function ParticleSystem:getOffset() end

---Sets the point of the texture around which particles turn.
---[Manual](https://love2d.org/wiki/ParticleSystem:setOffset)
---@param x number
---@param y number
function ParticleSystem:setOffset(x, y) end

---Gives the range of seconds that a particle lives.
---[Manual](https://love2d.org/wiki/ParticleSystem:getParticleLifetime)
---@return number min
---@return number max
function ParticleSystem:getParticleLifetime() end

---Sets the range of seconds that a particle lives.
---[Manual](https://love2d.org/wiki/ParticleSystem:setParticleLifetime)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setParticleLifetime(min, max) end

---Gives where the emitter is.
---[Manual](https://love2d.org/wiki/ParticleSystem:getPosition)
---@return number x
---@return number y
function ParticleSystem:getPosition() end

---Sets where the emitter is.
---[Manual](https://love2d.org/wiki/ParticleSystem:setPosition)
---@param x number
---@param y number
function ParticleSystem:setPosition(x, y) end

---Gives the frames that a particle passes through.
---[Manual](https://love2d.org/wiki/ParticleSystem:getQuads)
---@return love.Quad[] quads
function ParticleSystem:getQuads() end

---Sets the frames that a particle passes through.
---[Manual](https://love2d.org/wiki/ParticleSystem:setQuads)
---@param ... love.Quad
---@overload fun(self: self, quads: love.Quad[])
function ParticleSystem:setQuads(...) end

---Gives the range of acceleration away from the emitter.
---[Manual](https://love2d.org/wiki/ParticleSystem:getRadialAcceleration)
---@return number min
---@return number max
function ParticleSystem:getRadialAcceleration() end

---Sets the range of acceleration away from the emitter.
---[Manual](https://love2d.org/wiki/ParticleSystem:setRadialAcceleration)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setRadialAcceleration(min, max) end

---Gives the range of angles that particles start at.
---[Manual](https://love2d.org/wiki/ParticleSystem:getRotation)
---@return number min
---@return number max
function ParticleSystem:getRotation() end

---Sets the range of angles that particles start at.
---[Manual](https://love2d.org/wiki/ParticleSystem:setRotation)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setRotation(min, max) end

---Gives how much particles differ in size, from 0 to 1.
---[Manual](https://love2d.org/wiki/ParticleSystem:getSizeVariation)
---@return number variation
function ParticleSystem:getSizeVariation() end

---Sets how much particles differ in size, from 0 to 1.
---[Manual](https://love2d.org/wiki/ParticleSystem:setSizeVariation)
---@param variation number
function ParticleSystem:setSizeVariation(variation) end

---Gives the scales that a particle passes through, eight at most.
---[Manual](https://love2d.org/wiki/ParticleSystem:getSizes)
---@return number ...
function ParticleSystem:getSizes() end

---Sets the scales that a particle passes through, eight at most.
---[Manual](https://love2d.org/wiki/ParticleSystem:setSizes)
---@param ... number
function ParticleSystem:setSizes(...) end

---Gives the range of speeds that particles start at.
---[Manual](https://love2d.org/wiki/ParticleSystem:getSpeed)
---@return number min
---@return number max
function ParticleSystem:getSpeed() end

---Sets the range of speeds that particles start at.
---[Manual](https://love2d.org/wiki/ParticleSystem:setSpeed)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setSpeed(min, max) end

---Gives the range of turning speeds, in radians a second.
---[Manual](https://love2d.org/wiki/ParticleSystem:getSpin)
---@return number min
---@return number max
function ParticleSystem:getSpin() end

---Sets the range of turning speeds, in radians a second.
---[Manual](https://love2d.org/wiki/ParticleSystem:setSpin)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setSpin(min, max) end

---Gives how much particles differ in spin, from 0 to 1.
---[Manual](https://love2d.org/wiki/ParticleSystem:getSpinVariation)
---@return number variation
function ParticleSystem:getSpinVariation() end

---Sets how much particles differ in spin, from 0 to 1.
---[Manual](https://love2d.org/wiki/ParticleSystem:setSpinVariation)
---@param variation number
function ParticleSystem:setSpinVariation(variation) end

---Gives the width of the fan in which particles leave, in radians.
---[Manual](https://love2d.org/wiki/ParticleSystem:getSpread)
---@return number spread
function ParticleSystem:getSpread() end

---Sets the width of the fan in which particles leave, in radians.
---[Manual](https://love2d.org/wiki/ParticleSystem:setSpread)
---@param spread number
function ParticleSystem:setSpread(spread) end

---Gives the range of acceleration around the emitter.
---[Manual](https://love2d.org/wiki/ParticleSystem:getTangentialAcceleration)
---@return number min
---@return number max
function ParticleSystem:getTangentialAcceleration() end

---Sets the range of acceleration around the emitter.
---[Manual](https://love2d.org/wiki/ParticleSystem:setTangentialAcceleration)
---@param min number
---@param max? number `min` by default.
function ParticleSystem:setTangentialAcceleration(min, max) end

---Gives the picture of each particle.
---[Manual](https://love2d.org/wiki/ParticleSystem:getTexture)
---@return love.Texture texture
function ParticleSystem:getTexture() end

---Sets the picture of each particle.
---[Manual](https://love2d.org/wiki/ParticleSystem:setTexture)
---@param texture love.Texture
function ParticleSystem:setTexture(texture) end

---Tells whether particles point the way that they move.
---[Manual](https://love2d.org/wiki/ParticleSystem:hasRelativeRotation)
---@return boolean enable
function ParticleSystem:hasRelativeRotation() end

---Sets whether particles point the way that they move.
---[Manual](https://love2d.org/wiki/ParticleSystem:setRelativeRotation)
---@param enable boolean
function ParticleSystem:setRelativeRotation(enable) end

---Tells whether it is emitting.
---[Manual](https://love2d.org/wiki/ParticleSystem:isActive)
---@return boolean active
function ParticleSystem:isActive() end

---Tells whether `pause` has halted it.
---[Manual](https://love2d.org/wiki/ParticleSystem:isPaused)
---@return boolean paused
function ParticleSystem:isPaused() end

---Tells whether it has been stopped or has run out.
---[Manual](https://love2d.org/wiki/ParticleSystem:isStopped)
---@return boolean stopped
function ParticleSystem:isStopped() end

---Moves the emitter, and spreads new particles along the way.
---[Manual](https://love2d.org/wiki/ParticleSystem:moveTo)
---@param x number
---@param y number
function ParticleSystem:moveTo(x, y) end

---Halts emitting, and keeps the time that is left.
---[Manual](https://love2d.org/wiki/ParticleSystem:pause)
function ParticleSystem:pause() end

---Removes all particles and restarts its lifetime.
---[Manual](https://love2d.org/wiki/ParticleSystem:reset)
function ParticleSystem:reset() end

---Begins to emit.
---[Manual](https://love2d.org/wiki/ParticleSystem:start)
function ParticleSystem:start() end

---Halts emitting, and restarts its lifetime.
---[Manual](https://love2d.org/wiki/ParticleSystem:stop)
function ParticleSystem:stop() end

---Advances the particles by `dt` seconds.
---[Manual](https://love2d.org/wiki/ParticleSystem:update)
---@param dt number
function ParticleSystem:update(dt) end
