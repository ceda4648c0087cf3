---@meta _

-- Pictures on the graphics card.

---Whether a canvas has mipmaps, and who updates them.
---[Manual](https://love2d.org/wiki/MipmapMode)
---@alias love.MipmapMode "none"|"manual"|"auto"

---The shape of a texture.
---[Manual](https://love2d.org/wiki/TextureType)
---@alias love.TextureType "2d"|"volume"|"array"|"cube"

---What is sampled beyond a texture's edge.
---[Manual](https://love2d.org/wiki/WrapMode)
---@alias love.WrapMode "clamp"|"clampzero"|"repeat"|"mirroredrepeat"

---An image or a canvas.
---[Manual](https://love2d.org/wiki/Texture)
---@class love.Texture: love.Drawable
local Texture = {}

---Gives its pixels for each unit of size.
---[Manual](https://love2d.org/wiki/Texture:getDPIScale)
---@return number dpiscale
function Texture:getDPIScale() end

---Counts the slices of a volume texture.
---[Manual](https://love2d.org/wiki/Texture:getDepth)
---@param mipmap? integer
---@return integer depth
function Texture:getDepth(mipmap) end

---Gives the comparison made when a shader samples its depth, if any.
---[Manual](https://love2d.org/wiki/Texture:getDepthSampleMode)
---@return love.CompareMode? compare
function Texture:getDepthSampleMode() end

---Makes shaders compare its depth when they sample it; with none, read it.
---[Manual](https://love2d.org/wiki/Texture:setDepthSampleMode)
---@param compare? love.CompareMode
function Texture:setDepthSampleMode(compare) end

---Gives its width and height.
---[Manual](https://love2d.org/wiki/Texture:getDimensions)
---@param mipmap? integer
---@return integer width
---@return integer height
function Texture:getDimensions(mipmap) end

---Gives how it is sampled when shrunk and when enlarged.
---[Manual](https://love2d.org/wiki/Texture:getFilter)
---@return love.FilterMode min
---@return love.FilterMode mag
---@return number anisotropy
function Texture:getFilter() end

---Sets how it is sampled when shrunk and when enlarged.
---[Manual](https://love2d.org/wiki/Texture:setFilter)
---@param min love.FilterMode
---@param mag? love.FilterMode `min` by default.
---@param anisotropy? number 1 by default.
function Texture:setFilter(min, mag, anisotropy) end

---Gives the format of its pixels.
---[Manual](https://love2d.org/wiki/Texture:getFormat)
---@return love.PixelFormat format
function Texture:getFormat() end

---Gives its height.
---[Manual](https://love2d.org/wiki/Texture:getHeight)
---@param mipmap? integer
---@return integer height
function Texture:getHeight(mipmap) end

---Gives its width.
---[Manual](https://love2d.org/wiki/Texture:getWidth)
---@param mipmap? integer
---@return integer width
function Texture:getWidth(mipmap) end

---Counts the layers of an array texture.
---[Manual](https://love2d.org/wiki/Texture:getLayerCount)
---@return integer layers
function Texture:getLayerCount() end

---Counts its mipmap levels, the full size included.
---[Manual](https://love2d.org/wiki/Texture:getMipmapCount)
---@return integer mipmaps
function Texture:getMipmapCount() end

---Gives how its mipmaps are blended.
---[Manual](https://love2d.org/wiki/Texture:getMipmapFilter)
---@return love.FilterMode|"none" mode
---@return number sharpness
function Texture:getMipmapFilter() end

---Sets how its mipmaps are blended; with none, they are not used.
---[Manual](https://love2d.org/wiki/Texture:setMipmapFilter)
---@param mode? love.FilterMode|"none"
---@param sharpness? number 0 by default.
function Texture:setMipmapFilter(mode, sharpness) end

---Gives its size in real pixels.
---[Manual](https://love2d.org/wiki/Texture:getPixelDimensions)
---@param mipmap? integer
---@return integer width
---@return integer height
function Texture:getPixelDimensions(mipmap) end

---Gives its height in real pixels.
---[Manual](https://love2d.org/wiki/Texture:getPixelHeight)
---@param mipmap? integer
---@return integer height
function Texture:getPixelHeight(mipmap) end

---Gives its width in real pixels.
---[Manual](https://love2d.org/wiki/Texture:getPixelWidth)
---@param mipmap? integer
---@return integer width
function Texture:getPixelWidth(mipmap) end

---Tells whether it is flat, an array, a cube or a volume.
---[Manual](https://love2d.org/wiki/Texture:getTextureType)
---@return love.TextureType texturetype
function Texture:getTextureType() end

---Gives what is sampled beyond its edges.
---[Manual](https://love2d.org/wiki/Texture:getWrap)
---@return love.WrapMode horiz
---@return love.WrapMode vert
---@return love.WrapMode depth
function Texture:getWrap() end

---Sets what is sampled beyond its edges.
---[Manual](https://love2d.org/wiki/Texture:setWrap)
---@param horiz love.WrapMode
---@param vert? love.WrapMode `horiz` by default.
---@param depth? love.WrapMode `horiz` by default.
function Texture:setWrap(horiz, vert, depth) end

---Tells whether it can be drawn and sampled.
---[Manual](https://love2d.org/wiki/Texture:isReadable)
---@return boolean readable
function Texture:isReadable() end

---A texture that can be drawn to.
---[Manual](https://love2d.org/wiki/Canvas)
---@class love.Canvas: love.Texture
local Canvas = {}

---Rebuilds its smaller levels from the full one.
---[Manual](https://love2d.org/wiki/Canvas:generateMipmaps)
function Canvas:generateMipmaps() end

---Gives its samples for antialiasing.
---[Manual](https://love2d.org/wiki/Canvas:getMSAA)
---@return integer samples
function Canvas:getMSAA() end

---Tells how its mipmaps are kept up to date.
---[Manual](https://love2d.org/wiki/Canvas:getMipmapMode)
---@return love.MipmapMode mode
function Canvas:getMipmapMode() end

---Copies its pixels back from the graphics card.
---[Manual](https://love2d.org/wiki/Canvas:newImageData)
---@param slice? integer
---@param mipmap? integer 1 by default.
---@param x? integer
---@param y? integer
---@param width? integer
---@param height? integer
---@return love.ImageData data
function Canvas:newImageData(slice, mipmap, x, y, width, height) end

---Calls a function with drawing sent to this canvas.
---[Manual](https://love2d.org/wiki/Canvas:renderTo)
---@param draw fun(...: any)
---@param ... any
---@overload fun(self: self, slice: integer, draw: fun(...: any), ...: any)
function Canvas:renderTo(draw, ...) end

---A picture that has been loaded for drawing.
---[Manual](https://love2d.org/wiki/Image)
---@class love.Image: love.Texture
local Image = {}

---Tells whether it stays compressed on the graphics card.
---[Manual](https://love2d.org/wiki/Image:isCompressed)
---@return boolean compressed
function Image:isCompressed() end

---Tells whether its pixels are linear rather than sRGB.
---[Manual](https://love2d.org/wiki/Image:isFormatLinear)
---@return boolean linear
function Image:isFormatLinear() end

---Overwrites its pixels, or a part of them.
---[Manual](https://love2d.org/wiki/Image:replacePixels)
---@param data love.ImageData
---@param slice? number 1 by default.
---@param mipmap? integer 1 by default.
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param reloadmipmaps? boolean False by default.
function Image:replacePixels(data, slice, mipmap, x, y, reloadmipmaps) end

---A rectangle within a texture.
---[Manual](https://love2d.org/wiki/Quad)
---@class love.Quad: love.Object
local Quad = {}

---Gives which layer of an array texture it shows.
---[Manual](https://love2d.org/wiki/Quad)
---@return integer layer
function Quad:getLayer() end

---Sets which layer of an array texture it shows.
---[Manual](https://love2d.org/wiki/Quad)
---@param layer integer
function Quad:setLayer(layer) end

---Gives the size of the texture that it was measured against.
---[Manual](https://love2d.org/wiki/Quad:getTextureDimensions)
---@return number sw
---@return number sh
function Quad:getTextureDimensions() end

---Gives its rectangle.
---[Manual](https://love2d.org/wiki/Quad:getViewport)
---@return number x
---@return number y
---@return number w
---@return number h
function Quad:getViewport() end

---Sets its rectangle.
---[Manual](https://love2d.org/wiki/Quad:setViewport)
---@param x number
---@param y number
---@param w number
---@param h number
---@param sw? number
---@param sh? number
function Quad:setViewport(x, y, w, h, sw, sh) end

---A film that can be drawn.
---[Manual](https://love2d.org/wiki/Video)
---@class love.Video: love.Drawable
local Video = {}

---Gives the size of its frames.
---[Manual](https://love2d.org/wiki/Video:getDimensions)
---@return integer width
---@return integer height
function Video:getDimensions() end

---Gives how it is sampled when shrunk and when enlarged.
---[Manual](https://love2d.org/wiki/Video:getFilter)
---@return love.FilterMode min
---@return love.FilterMode mag
---@return number anisotropy
function Video:getFilter() end

---Sets how it is sampled when shrunk and when enlarged.
---[Manual](https://love2d.org/wiki/Video:setFilter)
---@param min love.FilterMode
---@param mag? love.FilterMode
---@param anisotropy? number 1 by default.
function Video:setFilter(min, mag, anisotropy) end

---Gives the height of its frames.
---[Manual](https://love2d.org/wiki/Video:getHeight)
---@return integer height
function Video:getHeight() end

---Gives the width of its frames.
---[Manual](https://love2d.org/wiki/Video:getWidth)
---@return integer width
function Video:getWidth() end

---Gives the size of its frames in real pixels.
---[Manual](https://love2d.org/wiki/Video)
---@return integer width
---@return integer height
function Video:getPixelDimensions() end

---Gives the height of its frames in real pixels.
---[Manual](https://love2d.org/wiki/Video)
---@return integer height
function Video:getPixelHeight() end

---Gives the width of its frames in real pixels.
---[Manual](https://love2d.org/wiki/Video)
---@return integer width
function Video:getPixelWidth() end

---Gives its sound, if it has any.
---[Manual](https://love2d.org/wiki/Video:getSource)
---@return love.Source? source
function Video:getSource() end

---Gives it a sound to keep time with; with none, it is silent.
---[Manual](https://love2d.org/wiki/Video:setSource)
---@param source? love.Source
function Video:setSource(source) end

---Gives the stream that decodes it.
---[Manual](https://love2d.org/wiki/Video:getStream)
---@return love.VideoStream stream
function Video:getStream() end

---Tells whether it is running.
---[Manual](https://love2d.org/wiki/Video:isPlaying)
---@return boolean playing
function Video:isPlaying() end

---Halts it where it is.
---[Manual](https://love2d.org/wiki/Video:pause)
function Video:pause() end

---Starts it, or goes on after a pause.
---[Manual](https://love2d.org/wiki/Video:play)
function Video:play() end

---Goes back to its start.
---[Manual](https://love2d.org/wiki/Video:rewind)
function Video:rewind() end

---Jumps to a time in seconds.
---[Manual](https://love2d.org/wiki/Video:seek)
---@param offset number
function Video:seek(offset) end

---Gives how many seconds it has played.
---[Manual](https://love2d.org/wiki/Video:tell)
---@return number seconds
function Video:tell() end
