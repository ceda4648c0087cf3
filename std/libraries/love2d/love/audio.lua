---@meta love.audio

---Plays and records sound.
---[Manual](https://love2d.org/wiki/love.audio)
---@class love.audio
love.audio = {}

---How loudness falls with distance.
---[Manual](https://love2d.org/wiki/DistanceModel)
---@alias love.DistanceModel "none"|"inverse"|"inverseclamped"|"linear"|"linearclamped"|"exponent"|"exponentclamped"

---A kind of sound effect.
---[Manual](https://love2d.org/wiki/EffectType)
---@alias love.EffectType
---| "reverb" | "chorus" | "distortion" | "echo" | "flanger" | "frequencyshifter" | "vocalmorpher" | "pitchshifter"
---| "ringmodulator" | "autowah" | "compressor" | "equalizer"

---The shape of an effect's oscillator.
---[Manual](https://love2d.org/wiki/EffectWaveform)
---@alias love.EffectWaveform "sine"|"triangle"|"sawtooth"|"square"

---Which frequencies a filter lets through.
---[Manual](https://love2d.org/wiki/FilterType)
---@alias love.FilterType "lowpass"|"highpass"|"bandpass"

---Whether sound is decoded at once, decoded while it plays, or fed by the game.
---[Manual](https://love2d.org/wiki/SourceType)
---@alias love.SourceType "static"|"stream"|"queue"

---What a position in a sound is counted in.
---[Manual](https://love2d.org/wiki/TimeUnit)
---@alias love.TimeUnit "seconds"|"samples"

---An effect. Each type reads further fields of its own.
---@class love.EffectSettings
---@field type love.EffectType
---@field volume? number
---@field waveform? love.EffectWaveform
---@field [string] any

---A filter. Gains go from 0 to 1.
---@class love.FilterSettings
---@field type love.FilterType
---@field volume? number
---@field highgain? number
---@field lowgain? number

---Lists the effects that are switched on.
---[Manual](https://love2d.org/wiki/love.audio.getActiveEffects)
---@return string[] names
function love.audio.getActiveEffects() end

---Counts the sources that are playing.
---[Manual](https://love2d.org/wiki/love.audio.getActiveSourceCount)
---@return integer count
function love.audio.getActiveSourceCount() end

---Counts the sources that are playing.
---[Manual](https://love2d.org/wiki/love.audio)
---@deprecated Use `love.audio.getActiveSourceCount`.
---@return integer count
function love.audio.getSourceCount() end

---Gives how sources get quieter with distance.
---[Manual](https://love2d.org/wiki/love.audio.getDistanceModel)
---@return love.DistanceModel model
function love.audio.getDistanceModel() end

---Sets how sources get quieter with distance.
---[Manual](https://love2d.org/wiki/love.audio.setDistanceModel)
---@param model love.DistanceModel
function love.audio.setDistanceModel(model) end

---Gives how strongly speed changes pitch.
---[Manual](https://love2d.org/wiki/love.audio.getDopplerScale)
---@return number scale
function love.audio.getDopplerScale() end

---Sets how strongly speed changes pitch.
---[Manual](https://love2d.org/wiki/love.audio.setDopplerScale)
---@param scale number
function love.audio.setDopplerScale(scale) end

---Gives the settings of a named effect, if there is one.
---[Manual](https://love2d.org/wiki/love.audio.getEffect)
---@param name string
---@param into? table
---@return love.EffectSettings? settings
function love.audio.getEffect(name, into) end

---Defines a named effect for sources to use; false removes it.
---[Manual](https://love2d.org/wiki/love.audio.setEffect)
---@param name string
---@param settings? love.EffectSettings|false
---@return boolean success
function love.audio.setEffect(name, settings) end

---Gives how many effects can be on at once.
---[Manual](https://love2d.org/wiki/love.audio.getMaxSceneEffects)
---@return integer maximum
function love.audio.getMaxSceneEffects() end

---Gives how many effects one source can use.
---[Manual](https://love2d.org/wiki/love.audio.getMaxSourceEffects)
---@return integer maximum
function love.audio.getMaxSourceEffects() end

---Gives the listener's forward and up vectors.
---[Manual](https://love2d.org/wiki/love.audio.getOrientation)
---@return number fx
---@return number fy
---@return number fz
---@return number ux
---@return number uy
---@return number uz
function love.audio.getOrientation() end

---Sets the listener's forward and up vectors.
---[Manual](https://love2d.org/wiki/love.audio.setOrientation)
---@param fx number
---@param fy number
---@param fz number
---@param ux number
---@param uy number
---@param uz number
function love.audio.setOrientation(fx, fy, fz, ux, uy, uz) end

---Gives where the listener is.
---[Manual](https://love2d.org/wiki/love.audio.getPosition)
---@return number x
---@return number y
---@return number z
function love.audio.getPosition() end

---Sets where the listener is.
---[Manual](https://love2d.org/wiki/love.audio.setPosition)
---@param x number
---@param y number
---@param z? number
function love.audio.setPosition(x, y, z) end

---Gives how fast the listener moves.
---[Manual](https://love2d.org/wiki/love.audio.getVelocity)
---@return number x
---@return number y
---@return number z
function love.audio.getVelocity() end

---Sets how fast the listener moves.
---[Manual](https://love2d.org/wiki/love.audio.setVelocity)
---@param x number
---@param y number
---@param z? number
function love.audio.setVelocity(x, y, z) end

---Gives the master volume, from 0 to 1.
---[Manual](https://love2d.org/wiki/love.audio.getVolume)
---@return number volume
function love.audio.getVolume() end

---Sets the master volume, from 0 to 1.
---[Manual](https://love2d.org/wiki/love.audio.setVolume)
---@param volume number
function love.audio.setVolume(volume) end

---Lists the microphones, the default one first.
---[Manual](https://love2d.org/wiki/love.audio.getRecordingDevices)
---@return love.RecordingDevice[] devices
function love.audio.getRecordingDevices() end

---Tells whether this system can apply effects.
---[Manual](https://love2d.org/wiki/love.audio.isEffectsSupported)
---@return boolean supported
function love.audio.isEffectsSupported() end

---Makes a source that plays the samples handed to its `queue`.
---[Manual](https://love2d.org/wiki/love.audio.newQueueableSource)
---@param samplerate integer
---@param bitdepth integer
---@param channels integer
---@param buffercount? integer 0 by default.
---@return love.Source source
function love.audio.newQueueableSource(samplerate, bitdepth, channels, buffercount) end

---Loads a sound: `"static"` suits short effects, `"stream"` music.
---[Manual](https://love2d.org/wiki/love.audio.newSource)
---@param file love.FileSource
---@param type love.SourceType
---@return love.Source source
---@overload fun(data: love.SoundData|love.Decoder, type?: love.SourceType): love.Source
function love.audio.newSource(file, type) end

---Pauses the given sources, or else all, and then lists them.
---[Manual](https://love2d.org/wiki/love.audio.pause)
---@return love.Source[] paused
---@overload fun(source: love.Source, ...: love.Source)
---@overload fun(sources: love.Source[])
function love.audio.pause() end

---Starts sources at the same moment.
---[Manual](https://love2d.org/wiki/love.audio.play)
---@param source love.Source|love.Source[]
---@param ... love.Source
---@return boolean success
function love.audio.play(source, ...) end

---Stops and rewinds the given sources, or else all.
---[Manual](https://love2d.org/wiki/love.audio.stop)
---@param source? love.Source|love.Source[]
---@param ... love.Source
function love.audio.stop(source, ...) end

---Lets other programs go on playing, on phones.
---[Manual](https://love2d.org/wiki/love.audio.setMixWithSystem)
---@param mix boolean
---@return boolean success
function love.audio.setMixWithSystem(mix) end

---A microphone.
---[Manual](https://love2d.org/wiki/RecordingDevice)
---@class love.RecordingDevice: love.Object
local RecordingDevice = {}

---Gives the bits in each recorded sample.
---[Manual](https://love2d.org/wiki/RecordingDevice:getBitDepth)
---@return integer bits
function RecordingDevice:getBitDepth() end

---Gives 1 for a mono recording, 2 for stereo.
---[Manual](https://love2d.org/wiki/RecordingDevice:getChannelCount)
---@return integer channels
function RecordingDevice:getChannelCount() end

---Takes the samples recorded so far, if there are any.
---[Manual](https://love2d.org/wiki/RecordingDevice:getData)
---@return love.SoundData? data
function RecordingDevice:getData() end

---Gives the system's name for the device.
---[Manual](https://love2d.org/wiki/RecordingDevice:getName)
---@return string name
function RecordingDevice:getName() end

---Counts the samples that wait to be taken.
---[Manual](https://love2d.org/wiki/RecordingDevice:getSampleCount)
---@return integer samples
function RecordingDevice:getSampleCount() end

---Gives the samples recorded each second.
---[Manual](https://love2d.org/wiki/RecordingDevice:getSampleRate)
---@return integer rate
function RecordingDevice:getSampleRate() end

---Tells whether it has been started.
---[Manual](https://love2d.org/wiki/RecordingDevice:isRecording)
---@return boolean recording
function RecordingDevice:isRecording() end

---Begins to record into a ring of `samplecount` samples.
---[Manual](https://love2d.org/wiki/RecordingDevice:start)
---@param samplecount? integer
---@param samplerate? integer 8000 by default.
---@param bitdepth? integer 16 by default.
---@param channels? integer 1 by default.
---@return boolean success
function RecordingDevice:start(samplecount, samplerate, bitdepth, channels) end

---Ends the recording, and gives the samples not yet taken.
---[Manual](https://love2d.org/wiki/RecordingDevice:stop)
---@return love.SoundData? data
function RecordingDevice:stop() end

---A sound that can be played.
---[Manual](https://love2d.org/wiki/Source)
---@class love.Source: love.Object
local Source = {}

---Makes a stopped copy with the same settings.
---[Manual](https://love2d.org/wiki/Source:clone)
---@return love.Source source
function Source:clone() end

---Lists the effects that it uses.
---[Manual](https://love2d.org/wiki/Source:getActiveEffects)
---@return string[] names
function Source:getActiveEffects() end

---Gives how much distance dulls its high notes.
---[Manual](https://love2d.org/wiki/Source:getAirAbsorption)
---@return number amount
function Source:getAirAbsorption() end

---Sets how much distance dulls its high notes.
---[Manual](https://love2d.org/wiki/Source:setAirAbsorption)
---@param amount number
function Source:setAirAbsorption(amount) end

---Gives the distances between which it gets quieter.
---[Manual](https://love2d.org/wiki/Source:getAttenuationDistances)
---@return number ref
---@return number max
function Source:getAttenuationDistances() end

---Sets the distances between which it gets quieter.
---[Manual](https://love2d.org/wiki/Source:setAttenuationDistances)
---@param ref number
---@param max number
function Source:setAttenuationDistances(ref, max) end

---Gives 1 for mono, 2 for stereo. Only mono sources have a position.
---[Manual](https://love2d.org/wiki/Source:getChannelCount)
---@return integer channels
function Source:getChannelCount() end

---Gives 1 for mono, 2 for stereo.
---[Manual](https://love2d.org/wiki/Source)
---@deprecated Use `Source:getChannelCount`.
---@return integer channels
function Source:getChannels() end

---Gives the cone in which a directed source is heard.
---[Manual](https://love2d.org/wiki/Source:getCone)
---@return number innerAngle
---@return number outerAngle
---@return number outerVolume
---@return number outerHighGain
function Source:getCone() end

---Sets the cone in which a directed source is heard.
---[Manual](https://love2d.org/wiki/Source:setCone)
---@param innerAngle number
---@param outerAngle number
---@param outerVolume? number 0 by default.
---@param outerHighGain? number
function Source:setCone(innerAngle, outerAngle, outerVolume, outerHighGain) end

---Gives which way it points.
---[Manual](https://love2d.org/wiki/Source:getDirection)
---@return number x
---@return number y
---@return number z
function Source:getDirection() end

---Sets which way it points.
---[Manual](https://love2d.org/wiki/Source:setDirection)
---@param x number
---@param y number
---@param z? number
function Source:setDirection(x, y, z) end

---Gives its length, or -1 if that cannot be known.
---[Manual](https://love2d.org/wiki/Source:getDuration)
---@param unit? love.TimeUnit `"seconds"` by default.
---@return number duration
function Source:getDuration(unit) end

---Tells whether it uses an effect, and through which filter.
---[Manual](https://love2d.org/wiki/Source:getEffect)
---@param name string
---@param into? table
---@return boolean enabled
---@return love.FilterSettings? filter
function Source:getEffect(name, into) end

---Sends it through a named effect, optionally filtered; false undoes that.
---[Manual](https://love2d.org/wiki/Source:setEffect)
---@param name string
---@param enable? boolean|love.FilterSettings True by default.
---@return boolean success
function Source:setEffect(name, enable) end

---Gives its filter, if it has one.
---[Manual](https://love2d.org/wiki/Source:getFilter)
---@param into? table
---@return love.FilterSettings? settings
function Source:getFilter(into) end

---Filters it; with no argument, removes the filter.
---[Manual](https://love2d.org/wiki/Source:setFilter)
---@param settings? love.FilterSettings
---@return boolean success
function Source:setFilter(settings) end

---Counts how many more times `queue` can be called now.
---[Manual](https://love2d.org/wiki/Source:getFreeBufferCount)
---@return integer buffers
function Source:getFreeBufferCount() end

---Gives its playback speed, where 2 is an octave up.
---[Manual](https://love2d.org/wiki/Source:getPitch)
---@return number pitch
function Source:getPitch() end

---Sets its playback speed, where 2 is an octave up.
---[Manual](https://love2d.org/wiki/Source:setPitch)
---@param pitch number
function Source:setPitch(pitch) end

---Gives where it is.
---[Manual](https://love2d.org/wiki/Source:getPosition)
---@return number x
---@return number y
---@return number z
function Source:getPosition() end

---Sets where it is.
---[Manual](https://love2d.org/wiki/Source:setPosition)
---@param x number
---@param y number
---@param z? number
function Source:setPosition(x, y, z) end

---Gives how fast it fades with distance.
---[Manual](https://love2d.org/wiki/Source:getRolloff)
---@return number rolloff
function Source:getRolloff() end

---Sets how fast it fades with distance.
---[Manual](https://love2d.org/wiki/Source:setRolloff)
---@param rolloff number
function Source:setRolloff(rolloff) end

---Tells how its samples are supplied.
---[Manual](https://love2d.org/wiki/Source:getType)
---@return love.SourceType sourcetype
function Source:getType() end

---Gives how fast it moves, for the Doppler effect.
---[Manual](https://love2d.org/wiki/Source:getVelocity)
---@return number x
---@return number y
---@return number z
function Source:getVelocity() end

---Sets how fast it moves, for the Doppler effect.
---[Manual](https://love2d.org/wiki/Source:setVelocity)
---@param x number
---@param y number
---@param z? number
function Source:setVelocity(x, y, z) end

---Gives its volume, where 1 is unchanged.
---[Manual](https://love2d.org/wiki/Source:getVolume)
---@return number volume
function Source:getVolume() end

---Sets its volume, where 1 is unchanged.
---[Manual](https://love2d.org/wiki/Source:setVolume)
---@param volume number
function Source:setVolume(volume) end

---Gives the bounds that its volume is kept within.
---[Manual](https://love2d.org/wiki/Source:getVolumeLimits)
---@return number min
---@return number max
function Source:getVolumeLimits() end

---Sets the bounds that its volume is kept within.
---[Manual](https://love2d.org/wiki/Source:setVolumeLimits)
---@param min number
---@param max number
function Source:setVolumeLimits(min, max) end

---Tells whether it starts again at its end.
---[Manual](https://love2d.org/wiki/Source:isLooping)
---@return boolean loop
function Source:isLooping() end

---Sets whether it starts again at its end.
---[Manual](https://love2d.org/wiki/Source:setLooping)
---@param loop boolean
function Source:setLooping(loop) end

---Tells whether it is sounding now.
---[Manual](https://love2d.org/wiki/Source:isPlaying)
---@return boolean playing
function Source:isPlaying() end

---Tells whether its position is measured from the listener.
---[Manual](https://love2d.org/wiki/Source:isRelative)
---@return boolean relative
function Source:isRelative() end

---Sets whether its position is measured from the listener.
---[Manual](https://love2d.org/wiki/Source:setRelative)
---@param enable? boolean False by default.
function Source:setRelative(enable) end

---Halts it where it is.
---[Manual](https://love2d.org/wiki/Source:pause)
function Source:pause() end

---Starts it, or goes on after a pause.
---[Manual](https://love2d.org/wiki/Source:play)
---@return boolean success
function Source:play() end

---Appends samples to a queueable source.
---[Manual](https://love2d.org/wiki/Source:queue)
---@param sounddata love.SoundData
---@param length? integer
---@return boolean success
---@overload fun(self: self, sounddata: love.SoundData, offset: integer, length: integer): boolean
---@overload fun(self: self, pointer: lightuserdata, offset: integer, length: integer, samplerate: integer, bitdepth: integer, channels: integer): boolean
function Source:queue(sounddata, length) end

---Jumps to a position.
---[Manual](https://love2d.org/wiki/Source:seek)
---@param offset number
---@param unit? love.TimeUnit `"seconds"` by default.
function Source:seek(offset, unit) end

---Halts it and goes back to the start.
---[Manual](https://love2d.org/wiki/Source:stop)
function Source:stop() end

---Gives how far it has played.
---[Manual](https://love2d.org/wiki/Source:tell)
---@param unit? love.TimeUnit `"seconds"` by default.
---@return number position
function Source:tell(unit) end

return love.audio
