---@meta _

-- Fonts, and text that is laid out ahead of drawing.

---A typeface at one size.
---[Manual](https://love2d.org/wiki/Font)
---@class love.Font: love.Object
local Font = {}

---Gives how far glyphs rise above the baseline.
---[Manual](https://love2d.org/wiki/Font:getAscent)
---@return number ascent
function Font:getAscent() end

---Gives how far the baseline lies below the top of a line.
---[Manual](https://love2d.org/wiki/Font:getBaseline)
---@return number baseline
function Font:getBaseline() end

---Gives its pixels for each unit of size.
---[Manual](https://love2d.org/wiki/Font:getDPIScale)
---@return number dpiscale
function Font:getDPIScale() end

---Gives how far glyphs hang below the baseline.
---[Manual](https://love2d.org/wiki/Font:getDescent)
---@return number descent
function Font:getDescent() end

---Gives how glyphs are sampled when shrunk and when enlarged.
---[Manual](https://love2d.org/wiki/Font:getFilter)
---@return love.FilterMode min
---@return love.FilterMode mag
---@return number anisotropy
function Font:getFilter() end

---Sets how glyphs are sampled when shrunk and when enlarged.
---[Manual](https://love2d.org/wiki/Font:setFilter)
---@param min love.FilterMode
---@param mag? love.FilterMode
---@param anisotropy? number 1 by default.
function Font:setFilter(min, mag, anisotropy) end

---Gives the height of one line.
---[Manual](https://love2d.org/wiki/Font:getHeight)
---@return integer height
function Font:getHeight() end

---Gives the adjustment of the gap between two characters.
---[Manual](https://love2d.org/wiki/Font:getKerning)
---@param left string|integer
---@param right string|integer
---@return number kerning
function Font:getKerning(left, right) end

---Gives the spacing of lines, as a multiple of the height.
---[Manual](https://love2d.org/wiki/Font:getLineHeight)
---@return number height
function Font:getLineHeight() end

---Sets the spacing of lines, as a multiple of the height.
---[Manual](https://love2d.org/wiki/Font:setLineHeight)
---@param height number
function Font:setLineHeight(height) end

---Measures the widest line of a text.
---[Manual](https://love2d.org/wiki/Font:getWidth)
---@param text string|number
---@return integer width
function Font:getWidth(text) end

---Breaks text into lines no wider than `wraplimit`.
---[Manual](https://love2d.org/wiki/Font:getWrap)
---@param text love.Printable
---@param wraplimit number
---@return integer width
---@return string[] lines
function Font:getWrap(text, wraplimit) end

---Tells whether it can show all those characters.
---[Manual](https://love2d.org/wiki/Font:hasGlyphs)
---@param ... string|integer
---@return boolean hasGlyphs
function Font:hasGlyphs(...) end

---Names the fonts that supply the characters that it lacks.
---[Manual](https://love2d.org/wiki/Font:setFallbacks)
---@param ... love.Font
function Font:setFallbacks(...) end

---Text that has been laid out.
---[Manual](https://love2d.org/wiki/Text)
---@class love.Text: love.Drawable
local Text = {}

---Adds a piece of text at a position.
---[Manual](https://love2d.org/wiki/Text:add)
---@param text love.Printable
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param r? number
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@return integer index
---@overload fun(self: self, text: love.Printable, transform: love.Transform): integer
function Text:add(text, x, y, r, sx, sy, ox, oy, kx, ky) end

---Adds a wrapped and aligned piece of text.
---[Manual](https://love2d.org/wiki/Text:addf)
---@param text love.Printable
---@param wraplimit number
---@param align love.AlignMode
---@param x? number
---@param y? number
---@param r? number
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@return integer index
---@overload fun(self: self, text: love.Printable, wraplimit: number, align: love.AlignMode, transform: love.Transform): integer
function Text:addf(text, wraplimit, align, x, y, r, sx, sy, ox, oy, kx, ky) end

---Removes all its text.
---[Manual](https://love2d.org/wiki/Text:clear)
function Text:clear() end

---Measures one piece, by default the last.
---[Manual](https://love2d.org/wiki/Text:getDimensions)
---@param index? integer
---@return integer width
---@return integer height
function Text:getDimensions(index) end

---Gives the font that it is laid out in.
---[Manual](https://love2d.org/wiki/Text:getFont)
---@return love.Font font
function Text:getFont() end

---Sets the font that it is laid out in.
---[Manual](https://love2d.org/wiki/Text:setFont)
---@param font love.Font
function Text:setFont(font) end

---Gives the height of one piece, by default the last.
---[Manual](https://love2d.org/wiki/Text:getHeight)
---@param index? integer
---@return integer height
function Text:getHeight(index) end

---Gives the width of one piece, by default the last.
---[Manual](https://love2d.org/wiki/Text:getWidth)
---@param index? integer
---@return integer width
function Text:getWidth(index) end

---Replaces all its text.
---[Manual](https://love2d.org/wiki/Text:set)
---@param text love.Printable
function Text:set(text) end

---Replaces all its text, wrapped and aligned.
---[Manual](https://love2d.org/wiki/Text:setf)
---@param text love.Printable
---@param wraplimit number
---@param align love.AlignMode
function Text:setf(text, wraplimit, align) end
