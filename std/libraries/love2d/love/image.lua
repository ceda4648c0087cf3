---@meta love.image

---Decodes pictures, and holds their pixels in memory.
---[Manual](https://love2d.org/wiki/love.image)
---@class love.image
love.image = {}

---A file format that pictures can be saved in.
---[Manual](https://love2d.org/wiki/ImageFormat)
---@alias love.ImageFormat "tga"|"png"

---How a pixel is stored.
---[Manual](https://love2d.org/wiki/PixelFormat)
---@alias love.PixelFormat
---| "unknown" | "normal" | "hdr" | "r8" | "rg8" | "rgba8" | "srgba8" | "r16" | "rg16" | "rgba16" | "r16f" | "rg16f"
---| "rgba16f" | "r32f" | "rg32f" | "rgba32f" | "la8" | "rgba4" | "rgb5a1" | "rgb565" | "rgb10a2" | "rg11b10f"
---| "stencil8" | "depth16" | "depth24" | "depth32f" | "depth24stencil8" | "depth32fstencil8" | "DXT1" | "DXT3"
---| "DXT5" | "BC4" | "BC4s" | "BC5" | "BC5s" | "BC6h" | "BC6hs" | "BC7" | "PVR1rgb2" | "PVR1rgb4" | "PVR1rgba2"
---| "PVR1rgba4" | "ETC1" | "ETC2rgb" | "ETC2rgba" | "ETC2rgba1" | "EACr" | "EACrs" | "EACrg" | "EACrgs" | "ASTC4x4"
---| "ASTC5x4" | "ASTC5x5" | "ASTC6x5" | "ASTC6x6" | "ASTC8x5" | "ASTC8x6" | "ASTC8x8" | "ASTC10x5" | "ASTC10x6"
---| "ASTC10x8" | "ASTC10x10" | "ASTC12x10" | "ASTC12x12"

---A compression that graphics cards read directly.
---[Manual](https://love2d.org/wiki/CompressedImageFormat)
---@alias love.CompressedImageFormat
---| "DXT1" | "DXT3" | "DXT5" | "BC4" | "BC4s" | "BC5" | "BC5s" | "BC6h" | "BC6hs" | "BC7" | "ETC1" | "ETC2rgb"
---| "ETC2rgba" | "ETC2rgba1" | "EACr" | "EACrs" | "EACrg" | "EACrgs" | "PVR1rgb2" | "PVR1rgb4" | "PVR1rgba2"
---| "PVR1rgba4" | "ASTC4x4" | "ASTC5x4" | "ASTC5x5" | "ASTC6x5" | "ASTC6x6" | "ASTC8x5" | "ASTC8x6" | "ASTC8x8"
---| "ASTC10x5" | "ASTC10x6" | "ASTC10x8" | "ASTC10x10" | "ASTC12x10" | "ASTC12x12"

---A picture: its file, the bytes of a file, or its pixels.
---@alias love.ImageSource string|love.File|love.Data

---Tells whether a file holds a compressed texture.
---[Manual](https://love2d.org/wiki/love.image.isCompressed)
---@param file love.FileSource
---@return boolean compressed
function love.image.isCompressed(file) end

---Loads a compressed texture, such as a DDS or KTX file.
---[Manual](https://love2d.org/wiki/love.image.newCompressedData)
---@param file love.FileSource
---@return love.CompressedImageData data
function love.image.newCompressedData(file) end

---Cuts a picture into the six faces of a cube map.
---[Manual](https://love2d.org/wiki/love.image)
---@param data love.ImageData
---@return love.ImageData ...
function love.image.newCubeFaces(data) end

---Makes a blank picture, or decodes a file.
---[Manual](https://love2d.org/wiki/love.image.newImageData)
---@param width number
---@param height number
---@param format? love.PixelFormat `"rgba8"` by default.
---@param data? string|love.Data
---@return love.ImageData imageData
---@overload fun(file: love.FileSource|love.Data): love.ImageData
function love.image.newImageData(width, height, format, data) end

---A compressed texture in memory.
---[Manual](https://love2d.org/wiki/CompressedImageData)
---@class love.CompressedImageData: love.Data
local CompressedImageData = {}

---Gives the size of a mipmap level, by default the largest.
---[Manual](https://love2d.org/wiki/CompressedImageData:getDimensions)
---@param level? integer
---@return integer width
---@return integer height
function CompressedImageData:getDimensions(level) end

---Tells how it is compressed.
---[Manual](https://love2d.org/wiki/CompressedImageData:getFormat)
---@return love.CompressedImageFormat format
function CompressedImageData:getFormat() end

---Gives the height of a mipmap level.
---[Manual](https://love2d.org/wiki/CompressedImageData:getHeight)
---@param level? integer
---@return integer height
function CompressedImageData:getHeight(level) end

---Counts its mipmap levels, the full size included.
---[Manual](https://love2d.org/wiki/CompressedImageData:getMipmapCount)
---@return integer mipmaps
function CompressedImageData:getMipmapCount() end

---Gives the width of a mipmap level.
---[Manual](https://love2d.org/wiki/CompressedImageData:getWidth)
---@param level? integer
---@return integer width
function CompressedImageData:getWidth(level) end

---Pixels in memory. Coordinates start at 0.
---[Manual](https://love2d.org/wiki/ImageData)
---@class love.ImageData: love.Data
local ImageData = {}

---Makes an image file of it, and saves that if a name is given.
---[Manual](https://love2d.org/wiki/ImageData:encode)
---@param format love.ImageFormat
---@param filename? string
---@return love.FileData filedata
function ImageData:encode(format, filename) end

---Gives its width and height.
---[Manual](https://love2d.org/wiki/ImageData:getDimensions)
---@return integer width
---@return integer height
function ImageData:getDimensions() end

---Gives the format of its pixels.
---[Manual](https://love2d.org/wiki/ImageData:getFormat)
---@return love.PixelFormat format
function ImageData:getFormat() end

---Counts its rows.
---[Manual](https://love2d.org/wiki/ImageData:getHeight)
---@return integer height
function ImageData:getHeight() end

---Counts its columns.
---[Manual](https://love2d.org/wiki/ImageData:getWidth)
---@return integer width
function ImageData:getWidth() end

---Gives the colour at a position.
---[Manual](https://love2d.org/wiki/ImageData:getPixel)
---@param x number
---@param y number
---@return number r
---@return number g
---@return number b
---@return number a
function ImageData:getPixel(x, y) end

---Changes the colour at a position.
---[Manual](https://love2d.org/wiki/ImageData:setPixel)
---@param x number
---@param y number
---@param r number
---@param g number
---@param b number
---@param a? number
---@overload fun(self: self, x: number, y: number, color: love.Color)
function ImageData:setPixel(x, y, r, g, b, a) end

---Replaces each pixel with the colour that a function gives for it.
---[Manual](https://love2d.org/wiki/ImageData:mapPixel)
---@param change (fun(x: integer, y: integer, r: number, g: number, b: number, a: number): number, number?, number?, number?)
---@param x? integer 0 by default.
---@param y? integer 0 by default.
---@param width? integer
---@param height? integer
function ImageData:mapPixel(change, x, y, width, height) end

---Copies a rectangle of another picture into it.
---[Manual](https://love2d.org/wiki/ImageData:paste)
---@param source love.ImageData
---@param dx number
---@param dy number
---@param sx? number
---@param sy? number
---@param sw? number
---@param sh? number
function ImageData:paste(source, dx, dy, sx, sy, sw, sh) end

return love.image
