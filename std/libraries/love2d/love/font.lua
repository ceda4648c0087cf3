---@meta love.font

---Turns font files into pictures of glyphs.
---[Manual](https://love2d.org/wiki/love.font)
---@class love.font
love.font = {}

---How outlines are fitted to pixels.
---[Manual](https://love2d.org/wiki/HintingMode)
---@alias love.HintingMode "normal"|"light"|"mono"|"none"

---Reads a font in the BMFont format.
---[Manual](https://love2d.org/wiki/love.font.newBMFontRasterizer)
---@param file love.FileSource
---@param images? love.ImageSource|love.ImageSource[]
---@param dpiscale? number 1 by default.
---@return love.Rasterizer rasterizer
function love.font.newBMFontRasterizer(file, images, dpiscale) end

---Renders one character.
---[Manual](https://love2d.org/wiki/love.font.newGlyphData)
---@param rasterizer love.Rasterizer
---@param glyph integer|string
---@return love.GlyphData glyphData
function love.font.newGlyphData(rasterizer, glyph) end

---Reads a font from a strip of pictures, one for each of `glyphs`.
---[Manual](https://love2d.org/wiki/love.font.newImageRasterizer)
---@param image love.FileSource|love.ImageData
---@param glyphs string
---@param extraSpacing? number 0 by default.
---@param dpiscale? number 1 by default.
---@return love.Rasterizer rasterizer
function love.font.newImageRasterizer(image, glyphs, extraSpacing, dpiscale) end

---Reads a font of any known format, or the built-in one.
---[Manual](https://love2d.org/wiki/love.font.newRasterizer)
---@param file love.FileSource
---@param size? number 12 by default.
---@param hinting? love.HintingMode `"normal"` by default.
---@param dpiscale? number
---@return love.Rasterizer rasterizer
---@overload fun(size?: number, hinting?: love.HintingMode, dpiscale?: number): love.Rasterizer
---@overload fun(file: love.FileSource, images: love.ImageSource|love.ImageSource[], dpiscale?: number): love.Rasterizer
function love.font.newRasterizer(file, size, hinting, dpiscale) end

---Reads a TrueType font, or the built-in one.
---[Manual](https://love2d.org/wiki/love.font.newTrueTypeRasterizer)
---@param file love.FileSource
---@param size? number 12 by default.
---@param hinting? love.HintingMode `"normal"` by default.
---@param dpiscale? number
---@return love.Rasterizer rasterizer
---@overload fun(size?: number, hinting?: love.HintingMode, dpiscale?: number): love.Rasterizer
function love.font.newTrueTypeRasterizer(file, size, hinting, dpiscale) end

---The picture and measures of one character.
---[Manual](https://love2d.org/wiki/GlyphData)
---@class love.GlyphData: love.Data
local GlyphData = {}

---Gives how far the pen moves past it.
---[Manual](https://love2d.org/wiki/GlyphData:getAdvance)
---@return number advance
function GlyphData:getAdvance() end

---Gives its offset from the pen.
---[Manual](https://love2d.org/wiki/GlyphData:getBearing)
---@return number bx
---@return number by
function GlyphData:getBearing() end

---Gives the rectangle around it.
---[Manual](https://love2d.org/wiki/GlyphData:getBoundingBox)
---@return number x
---@return number y
---@return integer width
---@return integer height
function GlyphData:getBoundingBox() end

---Gives the size of its picture.
---[Manual](https://love2d.org/wiki/GlyphData:getDimensions)
---@return integer width
---@return integer height
function GlyphData:getDimensions() end

---Gives the format of its pixels.
---[Manual](https://love2d.org/wiki/GlyphData:getFormat)
---@return love.PixelFormat format
function GlyphData:getFormat() end

---Gives its code point.
---[Manual](https://love2d.org/wiki/GlyphData:getGlyph)
---@return integer codepoint
function GlyphData:getGlyph() end

---Gives its character, in UTF-8.
---[Manual](https://love2d.org/wiki/GlyphData:getGlyphString)
---@return string glyph
function GlyphData:getGlyphString() end

---Gives the height of its picture.
---[Manual](https://love2d.org/wiki/GlyphData:getHeight)
---@return integer height
function GlyphData:getHeight() end

---Gives the width of its picture.
---[Manual](https://love2d.org/wiki/GlyphData:getWidth)
---@return integer width
function GlyphData:getWidth() end

---Renders the characters of one font at one size.
---[Manual](https://love2d.org/wiki/Rasterizer)
---@class love.Rasterizer: love.Object
local Rasterizer = {}

---Gives the widest step of the pen.
---[Manual](https://love2d.org/wiki/Rasterizer:getAdvance)
---@return number advance
function Rasterizer:getAdvance() end

---Gives how far glyphs rise above the baseline.
---[Manual](https://love2d.org/wiki/Rasterizer:getAscent)
---@return integer height
function Rasterizer:getAscent() end

---Gives how far glyphs hang below the baseline.
---[Manual](https://love2d.org/wiki/Rasterizer:getDescent)
---@return integer height
function Rasterizer:getDescent() end

---Counts the font's glyphs.
---[Manual](https://love2d.org/wiki/Rasterizer:getGlyphCount)
---@return integer count
function Rasterizer:getGlyphCount() end

---Renders one character.
---[Manual](https://love2d.org/wiki/Rasterizer:getGlyphData)
---@param glyph string|integer
---@return love.GlyphData glyphData
function Rasterizer:getGlyphData(glyph) end

---Gives the font's height in pixels.
---[Manual](https://love2d.org/wiki/Rasterizer:getHeight)
---@return integer height
function Rasterizer:getHeight() end

---Gives the distance between lines.
---[Manual](https://love2d.org/wiki/Rasterizer:getLineHeight)
---@return number height
function Rasterizer:getLineHeight() end

---Tells whether the font has all those characters.
---[Manual](https://love2d.org/wiki/Rasterizer:hasGlyphs)
---@param glyph1 string|number
---@param ... string|number
---@return boolean hasGlyphs
function Rasterizer:hasGlyphs(glyph1, ...) end

return love.font
