---@meta lovr.audio

---Plays and records sound, placed in space.
---[Manual](https://lovr.org/docs/lovr.audio)
---@class lovr.audio
lovr.audio = {}

---What a surface sounds like.
---[Manual](https://lovr.org/docs/AudioMaterial)
---@alias lovr.AudioMaterial
---| "generic" | "brick" | "carpet" | "ceramic" | "concrete" | "glass" | "gravel" | "metal" | "plaster" | "rock"
---| "wood"

---Whether other programs can use the device too.
---[Manual](https://lovr.org/docs/AudioShareMode)
---@alias lovr.AudioShareMode "shared"|"exclusive"

---Output or input.
---[Manual](https://lovr.org/docs/AudioType)
---@alias lovr.AudioType "playback"|"capture"

---A part of the simulation of sound.
---[Manual](https://lovr.org/docs/Effect)
---@alias lovr.Effect "absorption"|"attenuation"|"occlusion"|"reverb"|"spatialization"|"transmission"

---What a position in a sound is counted in.
---[Manual](https://lovr.org/docs/TimeUnit)
---@alias lovr.TimeUnit "seconds"|"frames"

---A factor from 0 to 1, or decibels.
---[Manual](https://lovr.org/docs/VolumeUnit)
---@alias lovr.VolumeUnit "linear"|"db"

---How a source is loaded.
---@class lovr.SourceOptions
---@field decode? boolean Decodes it all at once.
---@field pitchable? boolean Its pitch can change.
---@field spatial? boolean It has a place in space.
---@field effects? lovr.Effect[]|table<lovr.Effect, boolean>|boolean The effects that are on. Gone after 0.18.

---Gives how much the air dulls low, middle and high notes. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/lovr.audio.getAbsorption)
---@return number low
---@return number mid
---@return number high
function lovr.audio.getAbsorption() end

---Sets how much the air dulls low, middle and high notes. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/lovr.audio.setAbsorption)
---@param low number
---@param mid number
---@param high number
function lovr.audio.setAbsorption(low, mid, high) end

---Names the device in use, if there is one.
---[Manual](https://lovr.org/docs/lovr.audio.getDevice)
---@param type? lovr.AudioType `"playback"` by default.
---@return string? name
---@return lightuserdata? id
---@return_overload string, lightuserdata
---@return_overload nil, nil
function lovr.audio.getDevice(type) end

---Switches to a device, by default the system's, and may copy its samples to a sink.
---[Manual](https://lovr.org/docs/lovr.audio.setDevice)
---@param type? lovr.AudioType `"playback"` by default.
---@param id? lightuserdata|userdata|string
---@param sink? lovr.Sound|lovr.AudioStream|boolean
---@param mode? lovr.AudioShareMode
---@return boolean success
function lovr.audio.setDevice(type, id, sink, mode) end

---Lists the speakers or the microphones.
---[Manual](https://lovr.org/docs/lovr.audio.getDevices)
---@param type? lovr.AudioType `"playback"` by default.
---@return { id: lightuserdata, name: string, default: boolean }[] devices
function lovr.audio.getDevices(type) end

---Gives where the listener is.
---[Manual](https://lovr.org/docs/lovr.audio.getPosition)
---@return number x
---@return number y
---@return number z
function lovr.audio.getPosition() end

---Sets where the listener is.
---[Manual](https://lovr.org/docs/lovr.audio.setPosition)
---@param x number
---@param y number
---@param z number
---@overload fun(position: lovr.Vector)
function lovr.audio.setPosition(x, y, z) end

---Gives how the listener is turned.
---[Manual](https://lovr.org/docs/lovr.audio.getOrientation)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function lovr.audio.getOrientation() end

---Sets how the listener is turned.
---[Manual](https://lovr.org/docs/lovr.audio.setOrientation)
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(orientation: lovr.Rotation)
function lovr.audio.setOrientation(angle, ax, ay, az) end

---Gives the listener's position and orientation.
---[Manual](https://lovr.org/docs/lovr.audio.getPose)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function lovr.audio.getPose() end

---Sets the listener's position and orientation.
---[Manual](https://lovr.org/docs/lovr.audio.setPose)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(position: lovr.Vector, orientation: lovr.Rotation)
---@overload fun(...: lovr.Part)
function lovr.audio.setPose(x, y, z, angle, ax, ay, az) end

---Gives the frames that are played each second.
---[Manual](https://lovr.org/docs/lovr.audio.getSampleRate)
---@return integer rate
function lovr.audio.getSampleRate() end

---Names the library that places sounds. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/lovr.audio.getSpatializer)
---@return string spatializer
function lovr.audio.getSpatializer() end

---Gives the stream that a device's samples are copied to. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.audio)
---@param type? lovr.AudioType
---@return lovr.AudioStream stream
function lovr.audio.getStream(type) end

---Gives the master volume.
---[Manual](https://lovr.org/docs/lovr.audio.getVolume)
---@param units? lovr.VolumeUnit `"linear"` by default.
---@return number volume
function lovr.audio.getVolume(units) end

---Sets the master volume.
---[Manual](https://lovr.org/docs/lovr.audio.setVolume)
---@param volume number
---@param units? lovr.VolumeUnit `"linear"` by default.
function lovr.audio.setVolume(volume, units) end

---Tells whether a device is running.
---[Manual](https://lovr.org/docs/lovr.audio.isStarted)
---@param type? lovr.AudioType `"playback"` by default.
---@return boolean started
function lovr.audio.isStarted(type) end

---Makes walls that block and reflect sound. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.audio)
---@param vertices table
---@param indices integer[]
---@param material? lovr.AudioMaterial|lovr.AudioMaterial[]
---@return lovr.AudioMesh mesh
---@overload fun(model: lovr.ModelData|lovr.Mesh, material?: lovr.AudioMaterial|lovr.AudioMaterial[]): lovr.AudioMesh
function lovr.audio.newAudioMesh(vertices, indices, material) end

---Loads a sound for playing.
---[Manual](https://lovr.org/docs/lovr.audio.newSource)
---@param sound string|lovr.Blob|lovr.Sound|lovr.AudioStream
---@param options? lovr.SourceOptions
---@return lovr.Source source
function lovr.audio.newSource(sound, options) end

---Describes the walls that block and reflect sound. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/lovr.audio.setGeometry)
---@param vertices table
---@param indices integer[]
---@param material? lovr.AudioMaterial `"generic"` by default.
---@return boolean success
---@overload fun(model: lovr.Model|lovr.ModelData, material?: lovr.AudioMaterial): boolean
function lovr.audio.setGeometry(vertices, indices, material) end

---Chooses the model of the listener's ears. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.audio)
---@param file? string|lovr.Blob
function lovr.audio.setHRTF(file) end

---Runs a device.
---[Manual](https://lovr.org/docs/lovr.audio.start)
---@param type? lovr.AudioType `"playback"` by default.
---@return boolean started
---@return string? err
function lovr.audio.start(type) end

---Halts a device.
---[Manual](https://lovr.org/docs/lovr.audio.stop)
---@param type? lovr.AudioType `"playback"` by default.
---@return boolean stopped
---@return string? err
function lovr.audio.stop(type) end

---Applies all the changes to sources together. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.audio)
---@param dt? number
function lovr.audio.update(dt) end

---A sound that can be played.
---[Manual](https://lovr.org/docs/Source)
---@class lovr.Source: lovr.Object
local Source = {}

---Makes a stopped copy with the same settings.
---[Manual](https://lovr.org/docs/Source:clone)
---@return lovr.Source source
function Source:clone() end

---Gives how much the air dulls its low, middle and high notes. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@return number low
---@return number mid
---@return number high
function Source:getAbsorption() end

---Sets how much the air dulls its low, middle and high notes. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@param low number
---@param mid number
---@param high number
---@overload fun(self: self, enable?: boolean)
function Source:setAbsorption(low, mid, high) end

---Gives the cone in which it is heard. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@return number innerAngle
---@return number outerAngle
---@return number outerVolume
function Source:getCone() end

---Sets the cone in which it is heard. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@param innerAngle number
---@param outerAngle number
---@param outerVolume? number
---@overload fun(self: self, enable?: boolean)
function Source:setCone(innerAngle, outerAngle, outerVolume) end

---Gives how much louder it is in front than elsewhere. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Source:getDirectivity)
---@return number weight
---@return number power
function Source:getDirectivity() end

---Sets how much louder it is in front than elsewhere. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Source:setDirectivity)
---@param weight? number
---@param power? number
function Source:setDirectivity(weight, power) end

---Gives its length.
---[Manual](https://lovr.org/docs/Source:getDuration)
---@param unit? lovr.TimeUnit `"seconds"` by default.
---@return number duration
function Source:getDuration(unit) end

---Gives where it starts to fade with distance, and how far. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@return number innerDistance
---@return number minVolume
function Source:getFalloff() end

---Sets where it starts to fade with distance, and how far. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@param innerDistance number
---@param minVolume? number
---@overload fun(self: self, enable?: boolean)
function Source:setFalloff(innerDistance, minVolume) end

---Gives how many rays look for walls between it and the listener. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@return integer occlusionRays
---@return integer transmissionRays
function Source:getOcclusion() end

---Sets how many rays look for walls between it and the listener. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@param occlusionRays integer
---@param transmissionRays? integer
---@overload fun(self: self, enable?: boolean)
function Source:setOcclusion(occlusionRays, transmissionRays) end

---Gives its playback speed, where 2 is an octave up.
---[Manual](https://lovr.org/docs/Source:getPitch)
---@return number pitch
function Source:getPitch() end

---Sets its playback speed, where 2 is an octave up.
---[Manual](https://lovr.org/docs/Source:setPitch)
---@param pitch number
function Source:setPitch(pitch) end

---Gives where it is.
---[Manual](https://lovr.org/docs/Source:getPosition)
---@return number x
---@return number y
---@return number z
function Source:getPosition() end

---Sets where it is.
---[Manual](https://lovr.org/docs/Source:setPosition)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, position: lovr.Vector)
function Source:setPosition(x, y, z) end

---Gives how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/Source:getOrientation)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Source:getOrientation() end

---Sets how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/Source:setOrientation)
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, orientation: lovr.Rotation)
function Source:setOrientation(angle, ax, ay, az) end

---Gives its position and orientation.
---[Manual](https://lovr.org/docs/Source:getPose)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Source:getPose() end

---Sets its position and orientation.
---[Manual](https://lovr.org/docs/Source:setPose)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, position: lovr.Vector, orientation: lovr.Rotation)
---@overload fun(self: self, ...: lovr.Part)
function Source:setPose(x, y, z, angle, ax, ay, az) end

---Gives its size, which softens how walls block it.
---[Manual](https://lovr.org/docs/Source:getRadius)
---@return number radius
function Source:getRadius() end

---Sets its size, which softens how walls block it.
---[Manual](https://lovr.org/docs/Source:setRadius)
---@param radius number
function Source:setRadius(radius) end

---Gives how much it echoes. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@return number amount
---@return string mode
function Source:getReverb() end

---Sets how much it echoes. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@param amount number
---@param mode? string
---@overload fun(self: self, enable?: boolean)
function Source:setReverb(amount, mode) end

---Gives the samples that it plays.
---[Manual](https://lovr.org/docs/Source:getSound)
---@return lovr.Sound sound
function Source:getSound() end

---Gives how clearly it comes from a direction, from 0 to 1. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@return number amount
function Source:getSpatialization() end

---Sets how clearly it comes from a direction, from 0 to 1. Since 0.19.
---[Manual](https://lovr.org/docs/Source)
---@param amount number
---@overload fun(self: self, enable?: boolean)
function Source:setSpatialization(amount) end

---Gives its volume.
---[Manual](https://lovr.org/docs/Source:getVolume)
---@param units? lovr.VolumeUnit `"linear"` by default.
---@return number volume
function Source:getVolume(units) end

---Sets its volume.
---[Manual](https://lovr.org/docs/Source:setVolume)
---@param volume number
---@param units? lovr.VolumeUnit `"linear"` by default.
function Source:setVolume(volume, units) end

---Tells whether an effect applies to it. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Source:isEffectEnabled)
---@param effect lovr.Effect
---@return boolean enabled
function Source:isEffectEnabled(effect) end

---Sets whether an effect applies to it. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Source:setEffectEnabled)
---@param effect lovr.Effect
---@param enable? boolean
function Source:setEffectEnabled(effect, enable) end

---Tells whether it starts again at its end.
---[Manual](https://lovr.org/docs/Source:isLooping)
---@return boolean looping
function Source:isLooping() end

---Sets whether it starts again at its end.
---[Manual](https://lovr.org/docs/Source:setLooping)
---@param loop? boolean
function Source:setLooping(loop) end

---Tells whether it is sounding now.
---[Manual](https://lovr.org/docs/Source:isPlaying)
---@return boolean playing
function Source:isPlaying() end

---Tells whether it has a place in space.
---[Manual](https://lovr.org/docs/Source:isSpatial)
---@return boolean spatial
function Source:isSpatial() end

---Halts it where it is.
---[Manual](https://lovr.org/docs/Source:pause)
function Source:pause() end

---Starts it, unless too many are playing already.
---[Manual](https://lovr.org/docs/Source:play)
---@return boolean success
function Source:play() end

---Jumps to a position.
---[Manual](https://lovr.org/docs/Source:seek)
---@param position number
---@param unit? lovr.TimeUnit `"seconds"` by default.
function Source:seek(position, unit) end

---Halts it and goes back to the start.
---[Manual](https://lovr.org/docs/Source:stop)
function Source:stop() end

---Gives how far it has played.
---[Manual](https://lovr.org/docs/Source:tell)
---@param unit? lovr.TimeUnit `"seconds"` by default.
---@return number position
function Source:tell(unit) end

---Walls that block and reflect sound. Since 0.19.
---@class lovr.AudioMesh: lovr.Object
local AudioMesh = {}

---Makes a copy that shares its triangles.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return lovr.AudioMesh mesh
function AudioMesh:clone() end

---Tells whether it affects sound.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return boolean enabled
function AudioMesh:isEnabled() end

---Sets whether it affects sound.
---[Manual](https://lovr.org/docs/AudioMesh)
---@param enabled? boolean
function AudioMesh:setEnabled(enabled) end

---Gives where it is.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return number x
---@return number y
---@return number z
function AudioMesh:getPosition() end

---Sets where it is.
---[Manual](https://lovr.org/docs/AudioMesh)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, position: lovr.Vector)
function AudioMesh:setPosition(x, y, z) end

---Gives how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function AudioMesh:getOrientation() end

---Sets how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/AudioMesh)
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, orientation: lovr.Rotation)
function AudioMesh:setOrientation(angle, ax, ay, az) end

---Gives its position and orientation.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function AudioMesh:getPose() end

---Sets its position and orientation.
---[Manual](https://lovr.org/docs/AudioMesh)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, position: lovr.Vector, orientation: lovr.Rotation)
---@overload fun(self: self, ...: lovr.Part)
function AudioMesh:setPose(x, y, z, angle, ax, ay, az) end

---Gives its scale.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return number sx
---@return number sy
---@return number sz
function AudioMesh:getScale() end

---Sets its scale.
---[Manual](https://lovr.org/docs/AudioMesh)
---@param sx number
---@param sy? number
---@param sz? number
---@overload fun(self: self, scale: lovr.Vector)
function AudioMesh:setScale(sx, sy, sz) end

---Gives its position, scale and orientation.
---[Manual](https://lovr.org/docs/AudioMesh)
---@return number x
---@return number y
---@return number z
---@return number sx
---@return number sy
---@return number sz
---@return number angle
---@return number ax
---@return number ay
---@return number az
function AudioMesh:getTransform() end

---Sets its position, scale and orientation.
---[Manual](https://lovr.org/docs/AudioMesh)
---@param x number
---@param y number
---@param z number
---@param sx number
---@param sy number
---@param sz number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, ...: lovr.Part)
function AudioMesh:setTransform(x, y, z, sx, sy, sz, angle, ax, ay, az) end

return lovr.audio
