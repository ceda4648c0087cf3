---@meta lovr.data

---Decodes files into bytes, pixels, glyphs, samples and models.
---[Manual](https://lovr.org/docs/lovr.data)
---@class lovr.data
lovr.data = {}

---The channels of a sound.
---[Manual](https://lovr.org/docs/ChannelLayout)
---@alias lovr.ChannelLayout "mono"|"stereo"|"ambisonic"

---How a sample is stored.
---[Manual](https://lovr.org/docs/SampleFormat)
---@alias lovr.SampleFormat "f32"|"i16"

---How a pixel is stored.
---[Manual](https://lovr.org/docs/TextureFormat)
---@alias lovr.TextureFormat
---| "r8" | "rg8" | "rgba8" | "r16" | "rg16" | "rgba16" | "r16f" | "rg16f" | "rgba16f" | "r32f" | "rg32f" | "rgba32f"
---| "rgb565" | "rgb5a1" | "rgb10a2" | "rg11b10f" | "d16" | "d24" | "d32f" | "d24s8" | "d32fs8" | "bc1" | "bc2"
---| "bc3" | "bc4u" | "bc4s" | "bc5u" | "bc5s" | "bc6uf" | "bc6sf" | "bc7" | "astc4x4" | "astc5x4" | "astc5x5"
---| "astc6x5" | "astc6x6" | "astc8x5" | "astc8x6" | "astc8x8" | "astc10x5" | "astc10x6" | "astc10x8" | "astc10x10"
---| "astc12x10" | "astc12x12" | "bgra8"

---Makes a queue of audio frames, of a given format, channel count and sample rate. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.data)
---@param capacity integer
---@param ... lovr.SampleFormat|lovr.ChannelLayout|integer
---@return lovr.AudioStream stream
function lovr.data.newAudioStream(capacity, ...) end

---Makes a block of bytes: a copy, or that many zeros.
---[Manual](https://lovr.org/docs/lovr.data.newBlob)
---@param contents integer|string|lovr.Blob
---@param name? string
---@return lovr.Blob blob
function lovr.data.newBlob(contents, name) end

---Refers to part of a block without copying it. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.data)
---@param parent lovr.Blob
---@param offset integer
---@param extent? integer
---@param name? string
---@return lovr.Blob view
function lovr.data.newBlobView(parent, offset, extent, name) end

---Decodes or copies a picture, or makes a blank one.
---[Manual](https://lovr.org/docs/lovr.data.newImage)
---@param source string|lovr.Blob|lovr.Image
---@return lovr.Image image
---@overload fun(width: number, height: number, format?: lovr.TextureFormat, data?: lovr.Blob): lovr.Image
function lovr.data.newImage(source) end

---Decodes a glTF, OBJ or STL file.
---[Manual](https://lovr.org/docs/lovr.data.newModelData)
---@param filename string|lovr.Blob
---@return lovr.ModelData modelData
function lovr.data.newModelData(filename) end

---Reads a font file, or the built-in font.
---[Manual](https://lovr.org/docs/lovr.data.newRasterizer)
---@param file string|lovr.Blob
---@param size? number 32 by default.
---@return lovr.Rasterizer rasterizer
---@overload fun(size?: number): lovr.Rasterizer
function lovr.data.newRasterizer(file, size) end

---Loads a sound, or makes silence of that length.
---[Manual](https://lovr.org/docs/lovr.data.newSound)
---@param file string|lovr.Blob
---@param decode? boolean
---@return lovr.Sound sound
---@overload fun(frames: number, format?: lovr.SampleFormat, channels?: lovr.ChannelLayout|integer, sampleRate?: integer, contents?: lovr.Blob|"stream"): lovr.Sound
function lovr.data.newSound(file, decode) end

---A block of bytes. Offsets start at 0.
---[Manual](https://lovr.org/docs/Blob)
---@class lovr.Blob: lovr.Object
local Blob = {}

---Counts its bytes.
---[Manual](https://lovr.org/docs/Blob:getSize)
---@return integer bytes
function Blob:getSize() end

---Gives the name that it has in error messages.
---[Manual](https://lovr.org/docs/Blob:getName)
---@return string name
function Blob:getName() end

---Gives the address of its bytes, for the FFI.
---[Manual](https://lovr.org/docs/Blob:getPointer)
---@return lightuserdata pointer
function Blob:getPointer() end

---Copies its bytes, or some, into a string.
---[Manual](https://lovr.org/docs/Blob:getString)
---@param offset? number 0 by default.
---@param size? number
---@return string data
function Blob:getString(offset, size) end

---Reads signed bytes.
---[Manual](https://lovr.org/docs/Blob:getI8)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return integer ...
function Blob:getI8(offset, count) end

---Reads unsigned bytes.
---[Manual](https://lovr.org/docs/Blob:getU8)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return integer ...
function Blob:getU8(offset, count) end

---Reads signed 16-bit numbers.
---[Manual](https://lovr.org/docs/Blob:getI16)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return integer ...
function Blob:getI16(offset, count) end

---Reads unsigned 16-bit numbers.
---[Manual](https://lovr.org/docs/Blob:getU16)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return integer ...
function Blob:getU16(offset, count) end

---Reads signed 32-bit numbers.
---[Manual](https://lovr.org/docs/Blob:getI32)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return integer ...
function Blob:getI32(offset, count) end

---Reads unsigned 32-bit numbers.
---[Manual](https://lovr.org/docs/Blob:getU32)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return integer ...
function Blob:getU32(offset, count) end

---Reads 32-bit floats.
---[Manual](https://lovr.org/docs/Blob:getF32)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return number ...
function Blob:getF32(offset, count) end

---Reads 64-bit floats.
---[Manual](https://lovr.org/docs/Blob:getF64)
---@param offset? integer 0 by default.
---@param count? integer 1 by default.
---@return number ...
function Blob:getF64(offset, count) end

---Writes signed bytes. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setI8(offset, ...) end

---Writes unsigned bytes. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setU8(offset, ...) end

---Writes signed 16-bit numbers. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setI16(offset, ...) end

---Writes unsigned 16-bit numbers. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setU16(offset, ...) end

---Writes signed 32-bit numbers. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setI32(offset, ...) end

---Writes unsigned 32-bit numbers. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setU32(offset, ...) end

---Writes 32-bit floats. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setF32(offset, ...) end

---Writes 64-bit floats. Since 0.19.
---[Manual](https://lovr.org/docs/Blob)
---@param offset integer
---@param ... number|number[]
function Blob:setF64(offset, ...) end

---Pixels in memory. Coordinates start at 0.
---[Manual](https://lovr.org/docs/Image)
---@class lovr.Image: lovr.Object
local Image = {}

---Makes a PNG file of it.
---[Manual](https://lovr.org/docs/Image:encode)
---@return lovr.Blob blob
function Image:encode() end

---Gives its raw bytes.
---[Manual](https://lovr.org/docs/Image:getBlob)
---@return lovr.Blob blob
function Image:getBlob() end

---Gives its width and height.
---[Manual](https://lovr.org/docs/Image:getDimensions)
---@return integer width
---@return integer height
function Image:getDimensions() end

---Gives the format of its pixels.
---[Manual](https://lovr.org/docs/Image:getFormat)
---@return lovr.TextureFormat format
function Image:getFormat() end

---Counts its rows.
---[Manual](https://lovr.org/docs/Image:getHeight)
---@return integer height
function Image:getHeight() end

---Counts its columns.
---[Manual](https://lovr.org/docs/Image:getWidth)
---@return integer width
function Image:getWidth() end

---Gives the colour at a position.
---[Manual](https://lovr.org/docs/Image:getPixel)
---@param x number
---@param y number
---@return number r
---@return number g
---@return number b
---@return number a
function Image:getPixel(x, y) end

---Changes the colour at a position.
---[Manual](https://lovr.org/docs/Image:setPixel)
---@param x number
---@param y number
---@param r number
---@param g? number
---@param b? number
---@param a? number 1 by default.
function Image:setPixel(x, y, r, g, b, a) end

---Gives the address of the pixels of one level and layer.
---[Manual](https://lovr.org/docs/Image:getPointer)
---@param level? integer 1 by default.
---@param layer? integer 1 by default.
---@return lightuserdata pointer
function Image:getPointer(level, layer) end

---Replaces each pixel with the colour that a function gives for it.
---[Manual](https://lovr.org/docs/Image:mapPixel)
---@param change (fun(x: integer, y: integer, r: number, g: number, b: number, a: number): number?, number?, number?, number?)
---@param x? integer 0 by default.
---@param y? integer 0 by default.
---@param w? integer
---@param h? integer
function Image:mapPixel(change, x, y, w, h) end

---Copies a rectangle of another picture into it.
---[Manual](https://lovr.org/docs/Image:paste)
---@param source lovr.Image
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param fromX? number 0 by default.
---@param fromY? number 0 by default.
---@param width? number
---@param height? number
function Image:paste(source, x, y, fromX, fromY, width, height) end

---Measures and renders the characters of one font at one size.
---[Manual](https://lovr.org/docs/Rasterizer)
---@class lovr.Rasterizer: lovr.Object
local Rasterizer = {}

---Gives how far the pen moves past a character.
---[Manual](https://lovr.org/docs/Rasterizer:getAdvance)
---@param character string|integer
---@return number advance
function Rasterizer:getAdvance(character) end

---Gives how far glyphs rise above the baseline.
---[Manual](https://lovr.org/docs/Rasterizer:getAscent)
---@return number ascent
function Rasterizer:getAscent() end

---Gives a character's offset from the pen.
---[Manual](https://lovr.org/docs/Rasterizer:getBearing)
---@param character string|integer
---@return number bearing
function Rasterizer:getBearing(character) end

---Gives the box around one character, or around any.
---[Manual](https://lovr.org/docs/Rasterizer:getBoundingBox)
---@param character? string|integer
---@return number x1
---@return number y1
---@return number x2
---@return number y2
function Rasterizer:getBoundingBox(character) end

---Gives the control points of a character's outline.
---[Manual](https://lovr.org/docs/Rasterizer:getCurves)
---@param character string|integer
---@param three? boolean
---@return number[][] curves
function Rasterizer:getCurves(character, three) end

---Gives how far glyphs hang below the baseline.
---[Manual](https://lovr.org/docs/Rasterizer:getDescent)
---@return number descent
function Rasterizer:getDescent() end

---Gives the size of one character, or of the largest.
---[Manual](https://lovr.org/docs/Rasterizer:getDimensions)
---@param character? string|integer
---@return number width
---@return number height
function Rasterizer:getDimensions(character) end

---Gives the size that it was made at.
---[Manual](https://lovr.org/docs/Rasterizer:getFontSize)
---@return number size
function Rasterizer:getFontSize() end

---Counts the font's glyphs.
---[Manual](https://lovr.org/docs/Rasterizer:getGlyphCount)
---@return integer count
function Rasterizer:getGlyphCount() end

---Gives the height of one character, or of the tallest.
---[Manual](https://lovr.org/docs/Rasterizer:getHeight)
---@param character? string|integer
---@return number height
function Rasterizer:getHeight(character) end

---Gives the width of one character, or of the widest.
---[Manual](https://lovr.org/docs/Rasterizer:getWidth)
---@param character? string|integer
---@return number width
function Rasterizer:getWidth(character) end

---Gives the adjustment of the gap between two characters.
---[Manual](https://lovr.org/docs/Rasterizer:getKerning)
---@param first string|integer
---@param second string|integer
---@return number kerning
function Rasterizer:getKerning(first, second) end

---Gives the distance between lines.
---[Manual](https://lovr.org/docs/Rasterizer:getLeading)
---@return number leading
function Rasterizer:getLeading() end

---Tells whether the font has all those characters.
---[Manual](https://lovr.org/docs/Rasterizer:hasGlyphs)
---@param ... string|integer
---@return boolean hasGlyphs
function Rasterizer:hasGlyphs(...) end

---Renders a character as a distance field.
---[Manual](https://lovr.org/docs/Rasterizer:newImage)
---@param character string|integer
---@param spread? number 4 by default.
---@param padding? number
---@return lovr.Image image
function Rasterizer:newImage(character, spread, padding) end

---Samples in memory. A frame is one sample for each channel.
---[Manual](https://lovr.org/docs/Sound)
---@class lovr.Sound: lovr.Object
local Sound = {}

---Gives its raw bytes.
---[Manual](https://lovr.org/docs/Sound:getBlob)
---@return lovr.Blob blob
function Sound:getBlob() end

---Gives the bytes in each frame.
---[Manual](https://lovr.org/docs/Sound:getByteStride)
---@return integer stride
function Sound:getByteStride() end

---Counts the frames that can still be written. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Sound:getCapacity)
---@return integer capacity
function Sound:getCapacity() end

---Counts its channels.
---[Manual](https://lovr.org/docs/Sound:getChannelCount)
---@return integer channels
function Sound:getChannelCount() end

---Tells whether it is mono, stereo or ambisonic.
---[Manual](https://lovr.org/docs/Sound:getChannelLayout)
---@return lovr.ChannelLayout channels
function Sound:getChannelLayout() end

---Gives its length in seconds.
---[Manual](https://lovr.org/docs/Sound:getDuration)
---@return number duration
function Sound:getDuration() end

---Tells how its samples are stored.
---[Manual](https://lovr.org/docs/Sound:getFormat)
---@return lovr.SampleFormat format
function Sound:getFormat() end

---Reads the samples of one frame. Since 0.19.
---[Manual](https://lovr.org/docs/Sound)
---@param index integer
---@return number ...
function Sound:getFrame(index) end

---Overwrites the samples of one frame. Since 0.19.
---[Manual](https://lovr.org/docs/Sound)
---@param index integer
---@param ... number
function Sound:setFrame(index, ...) end

---Counts its frames.
---[Manual](https://lovr.org/docs/Sound:getFrameCount)
---@return integer frames
function Sound:getFrameCount() end

---Reads frames.
---[Manual](https://lovr.org/docs/Sound:getFrames)
---@param count? integer
---@param srcOffset? integer 0 by default.
---@return number[] samples
---@return integer count
---@overload fun(self: self, into: table, count?: integer, srcOffset?: integer, dstOffset?: integer): number[], integer
---@overload fun(self: self, into: lovr.Blob|lovr.Sound, count?: integer, srcOffset?: integer, dstOffset?: integer): integer
function Sound:getFrames(count, srcOffset) end

---Writes frames.
---[Manual](https://lovr.org/docs/Sound:setFrames)
---@param source number[]|lovr.Blob|lovr.Sound
---@param count? integer
---@param dstOffset? integer 0 by default.
---@param srcOffset? integer 0 by default.
---@return integer count
function Sound:setFrames(source, count, dstOffset, srcOffset) end

---Counts the samples of all its channels.
---[Manual](https://lovr.org/docs/Sound:getSampleCount)
---@return integer samples
function Sound:getSampleCount() end

---Gives the frames in each second.
---[Manual](https://lovr.org/docs/Sound:getSampleRate)
---@return integer rate
function Sound:getSampleRate() end

---Tells whether it is decoded as it plays.
---[Manual](https://lovr.org/docs/Sound:isCompressed)
---@return boolean compressed
function Sound:isCompressed() end

---Tells whether it is a queue that reading empties. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Sound:isStream)
---@return boolean stream
function Sound:isStream() end

---A queue of audio frames. Since 0.19.
---@class lovr.AudioStream: lovr.Object
local AudioStream = {}

---Counts the frames that it can hold.
---[Manual](https://lovr.org/docs/AudioStream)
---@return integer frames
function AudioStream:getCapacity() end

---Counts its channels.
---[Manual](https://lovr.org/docs/AudioStream)
---@return integer channels
function AudioStream:getChannelCount() end

---Tells whether it is mono, stereo or ambisonic.
---[Manual](https://lovr.org/docs/AudioStream)
---@return lovr.ChannelLayout layout
function AudioStream:getChannelLayout() end

---Tells how its samples are stored.
---[Manual](https://lovr.org/docs/AudioStream)
---@return lovr.SampleFormat format
function AudioStream:getFormat() end

---Counts the frames that wait to be read.
---[Manual](https://lovr.org/docs/AudioStream)
---@return integer frames
function AudioStream:getReadCapacity() end

---Counts the frames that there is room for.
---[Manual](https://lovr.org/docs/AudioStream)
---@return integer frames
function AudioStream:getWriteCapacity() end

---Gives the frames in each second.
---[Manual](https://lovr.org/docs/AudioStream)
---@return integer rate
function AudioStream:getSampleRate() end

---Takes frames out.
---[Manual](https://lovr.org/docs/AudioStream)
---@param count? integer
---@return number[] samples
---@overload fun(self: self, count: integer|nil, into: lovr.Blob|lovr.Sound, offset?: integer): integer
function AudioStream:read(count) end

---Puts frames in, as many as fit.
---[Manual](https://lovr.org/docs/AudioStream)
---@param source number[]|lovr.Blob|lovr.Sound
---@return integer count
function AudioStream:write(source) end

return lovr.data
