---@meta love.sound

---Decodes sound files into samples.
---[Manual](https://love2d.org/wiki/love.sound)
---@class love.sound
love.sound = {}

---Opens a sound file, to be decoded `buffer` bytes at a time.
---[Manual](https://love2d.org/wiki/love.sound.newDecoder)
---@param file love.FileSource
---@param buffer? integer 2048 by default.
---@return love.Decoder decoder
function love.sound.newDecoder(file, buffer) end

---Decodes a whole sound, or makes silence of that length.
---[Manual](https://love2d.org/wiki/love.sound.newSoundData)
---@param file love.FileSource|love.Decoder
---@return love.SoundData soundData
---@overload fun(samples: number, rate?: integer, bits?: integer, channels?: integer): love.SoundData
function love.sound.newSoundData(file) end

---Decodes a sound piece by piece.
---[Manual](https://love2d.org/wiki/Decoder)
---@class love.Decoder: love.Object
local Decoder = {}

---Makes another decoder of the same sound, at its start.
---[Manual](https://love2d.org/wiki/Decoder:clone)
---@return love.Decoder decoder
function Decoder:clone() end

---Gives the next piece; nil at the end.
---[Manual](https://love2d.org/wiki/Decoder:decode)
---@return love.SoundData? soundData
function Decoder:decode() end

---Gives the bits in each sample.
---[Manual](https://love2d.org/wiki/Decoder:getBitDepth)
---@return integer bitDepth
function Decoder:getBitDepth() end

---Gives 1 for mono, 2 for stereo.
---[Manual](https://love2d.org/wiki/Decoder:getChannelCount)
---@return integer channels
function Decoder:getChannelCount() end

---Gives 1 for mono, 2 for stereo.
---[Manual](https://love2d.org/wiki/Decoder)
---@deprecated Use `Decoder:getChannelCount`.
---@return integer channels
function Decoder:getChannels() end

---Gives the length in seconds, or -1 if that cannot be known.
---[Manual](https://love2d.org/wiki/Decoder:getDuration)
---@return number duration
function Decoder:getDuration() end

---Gives the samples in each second.
---[Manual](https://love2d.org/wiki/Decoder:getSampleRate)
---@return integer rate
function Decoder:getSampleRate() end

---Jumps to a time in seconds.
---[Manual](https://love2d.org/wiki/Decoder:seek)
---@param offset number
function Decoder:seek(offset) end

---Samples in memory. Indices start at 0, and values go from -1 to 1.
---[Manual](https://love2d.org/wiki/SoundData)
---@class love.SoundData: love.Data
local SoundData = {}

---Gives the bits in each sample.
---[Manual](https://love2d.org/wiki/SoundData:getBitDepth)
---@return integer bitdepth
function SoundData:getBitDepth() end

---Gives 1 for mono, 2 for stereo.
---[Manual](https://love2d.org/wiki/SoundData:getChannelCount)
---@return integer channels
function SoundData:getChannelCount() end

---Gives 1 for mono, 2 for stereo.
---[Manual](https://love2d.org/wiki/SoundData)
---@deprecated Use `SoundData:getChannelCount`.
---@return integer channels
function SoundData:getChannels() end

---Gives the length in seconds.
---[Manual](https://love2d.org/wiki/SoundData:getDuration)
---@return number duration
function SoundData:getDuration() end

---Reads one sample.
---[Manual](https://love2d.org/wiki/SoundData:getSample)
---@param i integer
---@param channel? integer
---@return number sample
function SoundData:getSample(i, channel) end

---Overwrites one sample.
---[Manual](https://love2d.org/wiki/SoundData:setSample)
---@param i integer
---@param sample number
---@overload fun(self: self, i: integer, channel: integer, sample: number)
function SoundData:setSample(i, sample) end

---Counts the samples of one channel.
---[Manual](https://love2d.org/wiki/SoundData:getSampleCount)
---@return integer count
function SoundData:getSampleCount() end

---Gives the samples in each second.
---[Manual](https://love2d.org/wiki/SoundData:getSampleRate)
---@return integer rate
function SoundData:getSampleRate() end

return love.sound
