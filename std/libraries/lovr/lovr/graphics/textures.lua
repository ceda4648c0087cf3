---@meta _

-- Pictures on the graphics card, and the surfaces made of them.

---Blocky or smooth scaling.
---[Manual](https://lovr.org/docs/FilterMode)
---@alias lovr.FilterMode "nearest"|"linear"

---The shape of a texture.
---[Manual](https://lovr.org/docs/TextureType)
---@alias lovr.TextureType "2d"|"3d"|"cube"|"array"

---What a texture may be used for.
---[Manual](https://lovr.org/docs/TextureUsage)
---@alias lovr.TextureUsage "sample"|"render"|"storage"|"transfer"

---What is sampled beyond a texture's edge.
---[Manual](https://lovr.org/docs/WrapMode)
---@alias lovr.WrapMode "clamp"|"repeat"|"mirror"|"border"

---How a texture is made.
---@class lovr.TextureOptions
---@field type? lovr.TextureType
---@field format? lovr.TextureFormat
---@field linear? boolean The pixels are not sRGB.
---@field samples? integer Samples for antialiasing.
---@field mipmaps? boolean|integer Whether it has smaller levels, or how many.
---@field usage? lovr.TextureUsage|lovr.TextureUsage[]
---@field label? string Its name in debuggers.

---Which part of a texture a view has.
---@class lovr.TextureViewOptions
---@field type? lovr.TextureType
---@field layer? integer
---@field layercount? integer
---@field mipmap? integer
---@field mipmapcount? integer
---@field label? string

---How textures are read.
---@class lovr.SamplerOptions
---@field filter? lovr.FilterMode|lovr.FilterMode[] For shrinking, enlarging and mipmaps.
---@field wrap? lovr.WrapMode|lovr.WrapMode[] For each axis.
---@field compare? lovr.CompareMode For shadow maps.
---@field anisotropy? number
---@field mipmaprange? number[] The lowest and the highest level.

---The look of a surface.
---@class lovr.MaterialOptions
---@field color? lovr.Color|integer
---@field glow? lovr.Color|integer Its alpha is the strength.
---@field uvShift? number|number[]|lovr.Vec2
---@field uvScale? number|number[]|lovr.Vec2
---@field metalness? number
---@field roughness? number
---@field clearcoat? number
---@field clearcoatRoughness? number
---@field occlusionStrength? number
---@field normalScale? number
---@field alphaCutoff? number Pixels with less alpha are dropped.
---@field texture? lovr.TextureSource
---@field glowTexture? lovr.TextureSource
---@field metalnessTexture? lovr.TextureSource
---@field roughnessTexture? lovr.TextureSource
---@field clearcoatTexture? lovr.TextureSource
---@field occlusionTexture? lovr.TextureSource
---@field normalTexture? lovr.TextureSource

---A texture, or a picture to make one of.
---@alias lovr.TextureSource lovr.Texture|lovr.Image|lovr.Blob|string

---A picture on the graphics card.
---[Manual](https://lovr.org/docs/Texture)
---@class lovr.Texture: lovr.Object
local Texture = {}

---Fills it with one colour, transparent black by default.
---[Manual](https://lovr.org/docs/Texture:clear)
---@param r? number
---@param g? number
---@param b? number
---@param a? number
---@param layer? integer 1 by default.
---@param layerCount? integer
---@param mipmap? integer 1 by default.
---@param mipmapCount? integer
---@overload fun(self: self, color: lovr.Color, layer?: integer, layerCount?: integer, mipmap?: integer, mipmapCount?: integer)
function Texture:clear(r, g, b, a, layer, layerCount, mipmap, mipmapCount) end

---Rebuilds its smaller levels.
---[Manual](https://lovr.org/docs/Texture:generateMipmaps)
---@param base? integer 1 by default.
---@param count? integer
function Texture:generateMipmaps(base, count) end

---Gives its width, its height and its layers.
---[Manual](https://lovr.org/docs/Texture:getDimensions)
---@return integer width
---@return integer height
---@return integer layers
function Texture:getDimensions() end

---Gives the format of its pixels.
---[Manual](https://lovr.org/docs/Texture:getFormat)
---@return lovr.TextureFormat format
---@return boolean linear
function Texture:getFormat() end

---Counts its rows.
---[Manual](https://lovr.org/docs/Texture:getHeight)
---@return integer height
function Texture:getHeight() end

---Counts its columns.
---[Manual](https://lovr.org/docs/Texture:getWidth)
---@return integer width
function Texture:getWidth() end

---Gives its name in debuggers, if it has one. Since 0.18.
---[Manual](https://lovr.org/docs/Texture:getLabel)
---@return string? label
function Texture:getLabel() end

---Counts its layers.
---[Manual](https://lovr.org/docs/Texture:getLayerCount)
---@return integer layers
function Texture:getLayerCount() end

---Counts its mipmap levels, the full size included.
---[Manual](https://lovr.org/docs/Texture:getMipmapCount)
---@return integer mipmaps
function Texture:getMipmapCount() end

---Gives the texture that it is a view of, if any. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Texture)
---@return lovr.Texture? parent
function Texture:getParent() end

---Copies pixels back from the card, and waits for them.
---[Manual](https://lovr.org/docs/Texture:getPixels)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param layer? integer 1 by default.
---@param mipmap? integer 1 by default.
---@param width? number
---@param height? number
---@return lovr.Image image
function Texture:getPixels(x, y, layer, mipmap, width, height) end

---Overwrites pixels with those of a picture or another texture.
---[Manual](https://lovr.org/docs/Texture:setPixels)
---@param source lovr.Image|lovr.Texture
---@param dstx? integer 0 by default.
---@param dsty? integer 0 by default.
---@param dstlayer? integer 1 by default.
---@param dstmipmap? integer 1 by default.
---@param srcx? integer 0 by default.
---@param srcy? integer 0 by default.
---@param srclayer? integer 1 by default.
---@param srcmipmap? integer 1 by default.
---@param width? integer
---@param height? integer
---@param layers? integer
---@param srcwidth? integer `width` by default.
---@param srcheight? integer `width` by default.
---@param srcdepth? integer
---@param filter? lovr.FilterMode `"linear"` by default.
function Texture:setPixels(source, dstx, dsty, dstlayer, dstmipmap, srcx, srcy, srclayer, srcmipmap, width, height, layers, srcwidth, srcheight, srcdepth, filter) end

---Gives its samples for antialiasing.
---[Manual](https://lovr.org/docs/Texture:getSampleCount)
---@return integer samples
function Texture:getSampleCount() end

---Gives its own sampler, if it has one. Since 0.18.
---[Manual](https://lovr.org/docs/Texture:getSampler)
---@return lovr.Sampler? sampler
function Texture:getSampler() end

---Gives it a sampler of its own; with none, it uses that of the pass. Since 0.18.
---[Manual](https://lovr.org/docs/Texture:setSampler)
---@param mode? lovr.FilterMode|lovr.Sampler
function Texture:setSampler(mode) end

---Tells whether it is flat, an array, a cube or a volume.
---[Manual](https://lovr.org/docs/Texture:getType)
---@return lovr.TextureType type
function Texture:getType() end

---Tells whether it was made for all those uses.
---[Manual](https://lovr.org/docs/Texture:hasUsage)
---@param ... lovr.TextureUsage
---@return boolean supported
function Texture:hasUsage(...) end

---Tells whether it refers to another texture. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Texture)
---@return boolean view
function Texture:isView() end

---Starts to copy pixels back, without waiting.
---[Manual](https://lovr.org/docs/Texture:newReadback)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param layer? integer 1 by default.
---@param mipmap? integer 1 by default.
---@param width? number
---@param height? number
---@return lovr.Readback readback
function Texture:newReadback(x, y, layer, mipmap, width, height) end

---Refers to some of its layers and levels. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Texture)
---@param type lovr.TextureType
---@param layer? integer
---@param layerCount? integer
---@param mipmap? integer
---@param mipmapCount? integer
---@return lovr.Texture view
---@overload fun(self: self, layer: integer, mipmap?: integer): lovr.Texture
function Texture:newView(type, layer, layerCount, mipmap, mipmapCount) end

---A way of reading textures.
---[Manual](https://lovr.org/docs/Sampler)
---@class lovr.Sampler: lovr.Object
local Sampler = {}

---Gives how sharp it keeps slanted surfaces.
---[Manual](https://lovr.org/docs/Sampler:getAnisotropy)
---@return number anisotropy
function Sampler:getAnisotropy() end

---Gives the comparison that it makes with depth.
---[Manual](https://lovr.org/docs/Sampler:getCompareMode)
---@return lovr.CompareMode compare
function Sampler:getCompareMode() end

---Gives its filters for shrinking, enlarging and mipmaps.
---[Manual](https://lovr.org/docs/Sampler:getFilter)
---@return lovr.FilterMode min
---@return lovr.FilterMode mag
---@return lovr.FilterMode mip
function Sampler:getFilter() end

---Gives the lowest and the highest level that it reads.
---[Manual](https://lovr.org/docs/Sampler:getMipmapRange)
---@return number min
---@return number max
function Sampler:getMipmapRange() end

---Tells what it reads beyond the edges, for each axis.
---[Manual](https://lovr.org/docs/Sampler:getWrap)
---@return lovr.WrapMode x
---@return lovr.WrapMode y
---@return lovr.WrapMode z
function Sampler:getWrap() end

---The colours and textures of a surface.
---[Manual](https://lovr.org/docs/Material)
---@class lovr.Material: lovr.Object
local Material = {}

---Gives what it was made with, and the defaults of the rest.
---[Manual](https://lovr.org/docs/Material:getProperties)
---@return table<string, any> properties
function Material:getProperties() end
