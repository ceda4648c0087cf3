---@meta love.graphics

---Draws shapes, pictures and text.
---[Manual](https://love2d.org/wiki/love.graphics)
---@class love.graphics
love.graphics = {}

---How lines of text are placed within their width.
---[Manual](https://love2d.org/wiki/AlignMode)
---@alias love.AlignMode "left"|"right"|"center"|"justify"

---How the ends of an arc are joined.
---[Manual](https://love2d.org/wiki/ArcType)
---@alias love.ArcType "open"|"closed"|"pie"

---Whether colours are still to be multiplied by their alpha.
---[Manual](https://love2d.org/wiki/BlendAlphaMode)
---@alias love.BlendAlphaMode "alphamultiply"|"premultiplied"

---How new colours combine with those already drawn.
---[Manual](https://love2d.org/wiki/BlendMode)
---@alias love.BlendMode "alpha"|"add"|"subtract"|"multiply"|"lighten"|"darken"|"screen"|"replace"|"none"

---A test of depth or stencil values.
---[Manual](https://love2d.org/wiki/CompareMode)
---@alias love.CompareMode "less"|"lequal"|"equal"|"gequal"|"greater"|"notequal"|"always"|"never"

---Which faces of triangles are skipped.
---[Manual](https://love2d.org/wiki/CullMode)
---@alias love.CullMode "none"|"back"|"front"

---A solid shape, or its outline.
---[Manual](https://love2d.org/wiki/DrawMode)
---@alias love.DrawMode "line"|"fill"

---Smooth or blocky scaling.
---[Manual](https://love2d.org/wiki/FilterMode)
---@alias love.FilterMode "linear"|"nearest"

---Something that not every graphics card can do.
---[Manual](https://love2d.org/wiki/GraphicsFeature)
---@alias love.GraphicsFeature
---| "multicanvasformats" | "clampzero" | "lighten" | "fullnpot" | "pixelshaderhighp" | "shaderderivatives" | "glsl3"
---| "instancing"

---Something of which graphics cards have different amounts.
---[Manual](https://love2d.org/wiki/GraphicsLimit)
---@alias love.GraphicsLimit
---| "pointsize" | "texturesize" | "texturelayers" | "volumetexturesize" | "cubetexturesize" | "multicanvas"
---| "canvasmsaa" | "anisotropy"

---How the segments of a line meet.
---[Manual](https://love2d.org/wiki/LineJoin)
---@alias love.LineJoin "none"|"miter"|"bevel"

---Whether the edges of lines are softened.
---[Manual](https://love2d.org/wiki/LineStyle)
---@alias love.LineStyle "smooth"|"rough"

---What `push` saves.
---[Manual](https://love2d.org/wiki/StackType)
---@alias love.StackType "all"|"transform"

---What drawing does to stencil values.
---[Manual](https://love2d.org/wiki/StencilAction)
---@alias love.StencilAction "replace"|"increment"|"decrement"|"incrementwrap"|"decrementwrap"|"invert"

---Clockwise or anticlockwise.
---[Manual](https://love2d.org/wiki/VertexWinding)
---@alias love.VertexWinding "cw"|"ccw"

---Red, green, blue and optionally alpha, each from 0 to 1.
---@alias love.Color number[]

---Text, or a list in which each colour is followed by the text that it tints.
---@alias love.Printable string|number|(love.Color|string|number)[]

---A canvas, or one slice of it.
---@alias love.RenderTarget love.Canvas|{ [1]: love.Canvas, mipmap?: integer, layer?: integer, face?: integer }

---Canvases to draw to, with their depth and stencil buffers.
---@class love.RenderTargets
---@field [integer] love.RenderTarget
---@field stencil? boolean Provides a stencil buffer.
---@field depth? boolean Provides a depth buffer.
---@field depthstencil? love.RenderTarget Serves as both.

---How an image is loaded.
---@class love.ImageSettings
---@field mipmaps? boolean|love.ImageSource[] Makes smaller copies for distant drawing.
---@field linear? boolean The pixels are not sRGB.
---@field dpiscale? number Pixels for each unit of size.

---How a canvas is made.
---@class love.CanvasSettings
---@field type? love.TextureType
---@field format? love.PixelFormat
---@field readable? boolean It can be drawn and sampled.
---@field msaa? integer Samples for antialiasing.
---@field dpiscale? number Pixels for each unit of size.
---@field mipmaps? love.MipmapMode

---How a video is loaded.
---@class love.VideoSettings
---@field audio? boolean Loads its sound too.
---@field dpiscale? number Pixels for each unit of size.

---The work of this frame so far, and what is in video memory.
---@class love.GraphicsStats
---@field drawcalls integer
---@field drawcallsbatched integer The calls that batching saved.
---@field canvasswitches integer
---@field shaderswitches integer
---@field texturememory integer In bytes.
---@field images integer
---@field canvases integer
---@field fonts integer

---Adds a transform to the current one.
---[Manual](https://love2d.org/wiki/love.graphics.applyTransform)
---@param transform love.Transform
function love.graphics.applyTransform(transform) end

---Draws part of a circle, between two angles in radians.
---[Manual](https://love2d.org/wiki/love.graphics.arc)
---@param mode love.DrawMode
---@param x number
---@param y number
---@param radius number
---@param angle1 number
---@param angle2 number
---@param segments? integer 10 by default.
---@overload fun(mode: love.DrawMode, arctype: love.ArcType, x: number, y: number, radius: number, angle1: number, angle2: number, segments?: integer)
function love.graphics.arc(mode, x, y, radius, angle1, angle2, segments) end

---Hands the finished frame to a file, a channel or a function.
---[Manual](https://love2d.org/wiki/love.graphics.captureScreenshot)
---@param target string|love.Channel|fun(image: love.ImageData)
function love.graphics.captureScreenshot(target) end

---Draws a circle around a point.
---[Manual](https://love2d.org/wiki/love.graphics.circle)
---@param mode love.DrawMode
---@param x number
---@param y number
---@param radius number
---@param segments? integer
function love.graphics.circle(mode, x, y, radius, segments) end

---Fills the screen or canvas with one colour, transparent black by default.
---[Manual](https://love2d.org/wiki/love.graphics.clear)
---@param r? number
---@param g? number
---@param b? number
---@param a? number 1 by default.
---@param clearstencil? boolean|integer True by default.
---@param cleardepth? boolean|number True by default.
---@overload fun(color: love.Color, ...: love.Color|boolean|number)
---@overload fun(clearcolor: boolean, clearstencil?: boolean|integer, cleardepth?: boolean|number)
function love.graphics.clear(r, g, b, a, clearstencil, cleardepth) end

---Tells the driver that what has been drawn is no longer needed.
---[Manual](https://love2d.org/wiki/love.graphics.discard)
---@param discardcolor? boolean|boolean[] True by default.
---@param discardstencil? boolean True by default.
function love.graphics.discard(discardcolor, discardstencil) end

---Draws an object, placed, rotated, scaled, offset and sheared.
---[Manual](https://love2d.org/wiki/love.graphics.draw)
---@param drawable love.Drawable
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@overload fun(texture: love.Texture, quad: love.Quad, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number)
---@overload fun(drawable: love.Drawable, transform: love.Transform)
---@overload fun(texture: love.Texture, quad: love.Quad, transform: love.Transform)
function love.graphics.draw(drawable, x, y, r, sx, sy, ox, oy, kx, ky) end

---Draws many copies of a mesh in one call.
---[Manual](https://love2d.org/wiki/love.graphics.drawInstanced)
---@param mesh love.Mesh
---@param instancecount integer
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@overload fun(mesh: love.Mesh, instancecount: integer, transform: love.Transform)
function love.graphics.drawInstanced(mesh, instancecount, x, y, r, sx, sy, ox, oy, kx, ky) end

---Draws one layer of an array texture.
---[Manual](https://love2d.org/wiki/love.graphics.drawLayer)
---@param texture love.Texture
---@param layerindex number
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@overload fun(texture: love.Texture, layerindex: number, quad: love.Quad, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number)
---@overload fun(texture: love.Texture, layerindex: number, transform: love.Transform)
---@overload fun(texture: love.Texture, layerindex: number, quad: love.Quad, transform: love.Transform)
function love.graphics.drawLayer(texture, layerindex, x, y, r, sx, sy, ox, oy, kx, ky) end

---Draws an ellipse around a point.
---[Manual](https://love2d.org/wiki/love.graphics.ellipse)
---@param mode love.DrawMode
---@param x number
---@param y number
---@param radiusx number
---@param radiusy? number
---@param segments? integer
function love.graphics.ellipse(mode, x, y, radiusx, radiusy, segments) end

---Sends the drawing that has been batched to the graphics card now.
---[Manual](https://love2d.org/wiki/love.graphics.flushBatch)
function love.graphics.flushBatch() end

---Gives the colour with which each frame starts.
---[Manual](https://love2d.org/wiki/love.graphics.getBackgroundColor)
---@return number r
---@return number g
---@return number b
---@return number a
function love.graphics.getBackgroundColor() end

---Sets the colour with which each frame starts.
---[Manual](https://love2d.org/wiki/love.graphics.setBackgroundColor)
---@param r number
---@param g number
---@param b number
---@param a? number
---@overload fun(color: love.Color)
function love.graphics.setBackgroundColor(r, g, b, a) end

---Gives how drawing mixes with what is already there.
---[Manual](https://love2d.org/wiki/love.graphics.getBlendMode)
---@return love.BlendMode mode
---@return love.BlendAlphaMode alphamode
function love.graphics.getBlendMode() end

---Sets how drawing mixes with what is already there.
---[Manual](https://love2d.org/wiki/love.graphics.setBlendMode)
---@param mode love.BlendMode
---@param alphamode? love.BlendAlphaMode `"alphamultiply"` by default.
function love.graphics.setBlendMode(mode, alphamode) end

---Gives the canvases being drawn to; nil for the screen.
---[Manual](https://love2d.org/wiki/love.graphics.getCanvas)
---@return love.Canvas? canvas
---@return love.Canvas ...
function love.graphics.getCanvas() end

---Sends drawing to canvases; with none, to the screen again.
---[Manual](https://love2d.org/wiki/love.graphics.setCanvas)
---@param canvas? love.Canvas
---@param ... love.Canvas
---@overload fun(canvas: love.Canvas, mipmap: integer)
---@overload fun(canvas: love.Canvas, slice: integer, mipmap: integer)
---@overload fun(targets: love.RenderTargets)
function love.graphics.setCanvas(canvas, ...) end

---Tells which formats a canvas can have here.
---[Manual](https://love2d.org/wiki/love.graphics.getCanvasFormats)
---@param readable? boolean
---@param into? table
---@return table<love.PixelFormat, boolean> formats
function love.graphics.getCanvasFormats(readable, into) end

---Gives the colour that tints all drawing, in parts from 0 to 1.
---[Manual](https://love2d.org/wiki/love.graphics.getColor)
---@return number r
---@return number g
---@return number b
---@return number a
function love.graphics.getColor() end

---Sets the colour that tints all drawing, in parts from 0 to 1.
---[Manual](https://love2d.org/wiki/love.graphics.setColor)
---@param r number
---@param g number
---@param b number
---@param a? number
---@overload fun(color: love.Color)
function love.graphics.setColor(r, g, b, a) end

---Gives which colour channels drawing may change.
---[Manual](https://love2d.org/wiki/love.graphics.getColorMask)
---@return boolean r
---@return boolean g
---@return boolean b
---@return boolean a
function love.graphics.getColorMask() end

---Sets which colour channels drawing may change.
---[Manual](https://love2d.org/wiki/love.graphics.setColorMask)
---@param r boolean
---@param g boolean
---@param b boolean
---@param a boolean
---@overload fun()
function love.graphics.setColorMask(r, g, b, a) end

---Gives the pixels for each unit of the window's size.
---[Manual](https://love2d.org/wiki/love.graphics.getDPIScale)
---@return number scale
function love.graphics.getDPIScale() end

---Gives how textures and fonts made from now on are scaled.
---[Manual](https://love2d.org/wiki/love.graphics.getDefaultFilter)
---@return love.FilterMode min
---@return love.FilterMode mag
---@return number anisotropy
function love.graphics.getDefaultFilter() end

---Sets how textures and fonts made from now on are scaled.
---[Manual](https://love2d.org/wiki/love.graphics.setDefaultFilter)
---@param min love.FilterMode
---@param mag? love.FilterMode `min` by default.
---@param anisotropy? number 1 by default.
function love.graphics.setDefaultFilter(min, mag, anisotropy) end

---Gives how new textures blend their mipmaps.
---[Manual](https://love2d.org/wiki/love.graphics)
---@return love.FilterMode|"none" mode
---@return number sharpness
function love.graphics.getDefaultMipmapFilter() end

---Sets how new textures blend their mipmaps.
---[Manual](https://love2d.org/wiki/love.graphics)
---@param mode? love.FilterMode|"none"
---@param sharpness? number
function love.graphics.setDefaultMipmapFilter(mode, sharpness) end

---Gives the depth test, and whether drawing writes depth.
---[Manual](https://love2d.org/wiki/love.graphics.getDepthMode)
---@return love.CompareMode comparemode
---@return boolean write
function love.graphics.getDepthMode() end

---Sets the depth test, and whether drawing writes depth.
---[Manual](https://love2d.org/wiki/love.graphics.setDepthMode)
---@param comparemode love.CompareMode
---@param write boolean
---@overload fun()
function love.graphics.setDepthMode(comparemode, write) end

---Gives the window's width and height.
---[Manual](https://love2d.org/wiki/love.graphics.getDimensions)
---@return integer width
---@return integer height
function love.graphics.getDimensions() end

---Gives the font that text is printed in.
---[Manual](https://love2d.org/wiki/love.graphics.getFont)
---@return love.Font font
function love.graphics.getFont() end

---Sets the font that text is printed in.
---[Manual](https://love2d.org/wiki/love.graphics.setFont)
---@param font love.Font
function love.graphics.setFont(font) end

---Gives which order of vertices makes a triangle face the viewer.
---[Manual](https://love2d.org/wiki/love.graphics.getFrontFaceWinding)
---@return love.VertexWinding winding
function love.graphics.getFrontFaceWinding() end

---Sets which order of vertices makes a triangle face the viewer.
---[Manual](https://love2d.org/wiki/love.graphics.setFrontFaceWinding)
---@param winding love.VertexWinding
function love.graphics.setFrontFaceWinding(winding) end

---Gives the window's height.
---[Manual](https://love2d.org/wiki/love.graphics.getHeight)
---@return integer height
function love.graphics.getHeight() end

---Gives the window's width.
---[Manual](https://love2d.org/wiki/love.graphics.getWidth)
---@return integer width
function love.graphics.getWidth() end

---Tells which formats an image can have here.
---[Manual](https://love2d.org/wiki/love.graphics.getImageFormats)
---@param into? table
---@return table<love.PixelFormat, boolean> formats
function love.graphics.getImageFormats(into) end

---Gives how the corners of lines are drawn.
---[Manual](https://love2d.org/wiki/love.graphics.getLineJoin)
---@return love.LineJoin join
function love.graphics.getLineJoin() end

---Sets how the corners of lines are drawn.
---[Manual](https://love2d.org/wiki/love.graphics.setLineJoin)
---@param join love.LineJoin
function love.graphics.setLineJoin(join) end

---Tells whether lines are smooth or rough.
---[Manual](https://love2d.org/wiki/love.graphics.getLineStyle)
---@return love.LineStyle style
function love.graphics.getLineStyle() end

---Sets whether lines are smooth or rough.
---[Manual](https://love2d.org/wiki/love.graphics.setLineStyle)
---@param style love.LineStyle
function love.graphics.setLineStyle(style) end

---Gives the thickness of lines.
---[Manual](https://love2d.org/wiki/love.graphics.getLineWidth)
---@return number width
function love.graphics.getLineWidth() end

---Sets the thickness of lines.
---[Manual](https://love2d.org/wiki/love.graphics.setLineWidth)
---@param width number
function love.graphics.setLineWidth(width) end

---Gives which faces of meshes are skipped.
---[Manual](https://love2d.org/wiki/love.graphics.getMeshCullMode)
---@return love.CullMode mode
function love.graphics.getMeshCullMode() end

---Sets which faces of meshes are skipped.
---[Manual](https://love2d.org/wiki/love.graphics.setMeshCullMode)
---@param mode love.CullMode
function love.graphics.setMeshCullMode(mode) end

---Gives the window's size in real pixels.
---[Manual](https://love2d.org/wiki/love.graphics.getPixelDimensions)
---@return integer pixelwidth
---@return integer pixelheight
function love.graphics.getPixelDimensions() end

---Gives the window's height in real pixels.
---[Manual](https://love2d.org/wiki/love.graphics.getPixelHeight)
---@return integer pixelheight
function love.graphics.getPixelHeight() end

---Gives the window's width in real pixels.
---[Manual](https://love2d.org/wiki/love.graphics.getPixelWidth)
---@return integer pixelwidth
function love.graphics.getPixelWidth() end

---Gives how large points are drawn.
---[Manual](https://love2d.org/wiki/love.graphics.getPointSize)
---@return number size
function love.graphics.getPointSize() end

---Sets how large points are drawn.
---[Manual](https://love2d.org/wiki/love.graphics.setPointSize)
---@param size number
function love.graphics.setPointSize(size) end

---Names the graphics API, the driver and the card.
---[Manual](https://love2d.org/wiki/love.graphics.getRendererInfo)
---@return string name
---@return string version
---@return string vendor
---@return string device
function love.graphics.getRendererInfo() end

---Gives the rectangle that drawing is confined to, or nothing if there is none.
---[Manual](https://love2d.org/wiki/love.graphics.getScissor)
---@return integer x
---@return integer y
---@return integer width
---@return integer height
function love.graphics.getScissor() end

---Confines drawing to a rectangle of the screen; with no arguments, frees it.
---[Manual](https://love2d.org/wiki/love.graphics.setScissor)
---@param x? number
---@param y? number
---@param width? number
---@param height? number
function love.graphics.setScissor(x, y, width, height) end

---Gives the shader in use; nil for the default.
---[Manual](https://love2d.org/wiki/love.graphics.getShader)
---@return love.Shader? shader
function love.graphics.getShader() end

---Draws through a shader; with none, through the default.
---[Manual](https://love2d.org/wiki/love.graphics.setShader)
---@param shader? love.Shader
function love.graphics.setShader(shader) end

---Counts the pushes that have not been popped.
---[Manual](https://love2d.org/wiki/love.graphics.getStackDepth)
---@return integer depth
function love.graphics.getStackDepth() end

---Counts draw calls, switches and video memory.
---[Manual](https://love2d.org/wiki/love.graphics.getStats)
---@param into? table
---@return love.GraphicsStats stats
function love.graphics.getStats(into) end

---Gives the test that a pixel's stencil value must pass to be drawn.
---[Manual](https://love2d.org/wiki/love.graphics.getStencilTest)
---@return love.CompareMode comparemode
---@return integer comparevalue
function love.graphics.getStencilTest() end

---Sets the test that a pixel's stencil value must pass to be drawn.
---[Manual](https://love2d.org/wiki/love.graphics.setStencilTest)
---@param comparemode love.CompareMode
---@param comparevalue integer
---@overload fun()
function love.graphics.setStencilTest(comparemode, comparevalue) end

---Tells which optional features this card has.
---[Manual](https://love2d.org/wiki/love.graphics.getSupported)
---@param into? table
---@return table<love.GraphicsFeature, boolean> features
function love.graphics.getSupported(into) end

---Gives the largest sizes and counts that this card allows.
---[Manual](https://love2d.org/wiki/love.graphics.getSystemLimits)
---@param into? table
---@return table<love.GraphicsLimit, number> limits
function love.graphics.getSystemLimits(into) end

---Tells which types of texture this card has.
---[Manual](https://love2d.org/wiki/love.graphics.getTextureTypes)
---@param into? table
---@return table<love.TextureType, boolean> types
function love.graphics.getTextureTypes(into) end

---Narrows the scissor to its overlap with a rectangle.
---[Manual](https://love2d.org/wiki/love.graphics.intersectScissor)
---@param x number
---@param y number
---@param width number
---@param height number
function love.graphics.intersectScissor(x, y, width, height) end

---Converts a point on the screen to the current coordinates.
---[Manual](https://love2d.org/wiki/love.graphics.inverseTransformPoint)
---@param screenX number
---@param screenY number
---@return number globalX
---@return number globalY
function love.graphics.inverseTransformPoint(screenX, screenY) end

---Tells whether drawing is possible now.
---[Manual](https://love2d.org/wiki/love.graphics.isActive)
---@return boolean active
function love.graphics.isActive() end

---Tells whether there is a window to draw in.
---[Manual](https://love2d.org/wiki/love.graphics)
---@return boolean created
function love.graphics.isCreated() end

---Tells whether colours are blended in linear space.
---[Manual](https://love2d.org/wiki/love.graphics.isGammaCorrect)
---@return boolean gammacorrect
function love.graphics.isGammaCorrect() end

---Tells whether only the edges of triangles are drawn.
---[Manual](https://love2d.org/wiki/love.graphics.isWireframe)
---@return boolean wireframe
function love.graphics.isWireframe() end

---Sets whether only the edges of triangles are drawn.
---[Manual](https://love2d.org/wiki/love.graphics.setWireframe)
---@param enable boolean
function love.graphics.setWireframe(enable) end

---Draws a line through points.
---[Manual](https://love2d.org/wiki/love.graphics.line)
---@param x1 number
---@param y1 number
---@param x2 number
---@param y2 number
---@param ... number
---@overload fun(points: number[])
function love.graphics.line(x1, y1, x2, y2, ...) end

---Loads pictures of one size as the layers of one texture.
---[Manual](https://love2d.org/wiki/love.graphics.newArrayImage)
---@param slices (love.ImageSource|love.ImageSource[])[]|love.ImageSource
---@param settings? love.ImageSettings
---@return love.Image image
function love.graphics.newArrayImage(slices, settings) end

---Makes a texture to draw to, as large as the window by default.
---[Manual](https://love2d.org/wiki/love.graphics.newCanvas)
---@param width? number
---@param height? number
---@param settings? love.CanvasSettings
---@return love.Canvas canvas
---@overload fun(width: number, height: number, layers: integer, settings?: love.CanvasSettings): love.Canvas
function love.graphics.newCanvas(width, height, settings) end

---Loads the six faces of a cube map, from one picture or six.
---[Manual](https://love2d.org/wiki/love.graphics.newCubeImage)
---@param faces love.ImageSource|(love.ImageSource|love.ImageSource[])[]
---@param settings? love.ImageSettings
---@return love.Image image
function love.graphics.newCubeImage(faces, settings) end

---Loads a TrueType or BMFont font, or the built-in one at a size.
---[Manual](https://love2d.org/wiki/love.graphics.newFont)
---@param file love.FileSource|love.Rasterizer
---@param size? number 12 by default.
---@param hinting? love.HintingMode `"normal"` by default.
---@param dpiscale? number
---@return love.Font font
---@overload fun(size?: number, hinting?: love.HintingMode, dpiscale?: number): love.Font
---@overload fun(file: love.FileSource, images: love.ImageSource|love.ImageSource[], dpiscale?: number): love.Font
function love.graphics.newFont(file, size, hinting, dpiscale) end

---Loads a font and prints with it from now on.
---[Manual](https://love2d.org/wiki/love.graphics.setNewFont)
---@param file love.FileSource|love.Rasterizer
---@param size? number 12 by default.
---@param hinting? love.HintingMode
---@param dpiscale? number
---@return love.Font font
---@overload fun(size?: number, hinting?: love.HintingMode, dpiscale?: number): love.Font
function love.graphics.setNewFont(file, size, hinting, dpiscale) end

---Loads a picture for drawing.
---[Manual](https://love2d.org/wiki/love.graphics.newImage)
---@param source love.ImageSource|love.ImageSource[]
---@param settings? love.ImageSettings
---@return love.Image image
function love.graphics.newImage(source, settings) end

---Makes a font from a strip of pictures, one for each of `glyphs`.
---[Manual](https://love2d.org/wiki/love.graphics.newImageFont)
---@param image love.FileSource|love.ImageData
---@param glyphs string
---@param extraspacing? number
---@param dpiscale? number
---@return love.Font font
---@overload fun(rasterizer: love.Rasterizer): love.Font
function love.graphics.newImageFont(image, glyphs, extraspacing, dpiscale) end

---Makes a mesh from vertices, or with room for that many.
---[Manual](https://love2d.org/wiki/love.graphics.newMesh)
---@param vertices number[][]|integer
---@param mode? love.MeshDrawMode `"fan"` by default.
---@param usage? love.SpriteBatchUsage `"dynamic"` by default.
---@return love.Mesh mesh
---@overload fun(format: love.VertexFormat, vertices: number[][]|integer|love.Data, mode?: love.MeshDrawMode, usage?: love.SpriteBatchUsage): love.Mesh
function love.graphics.newMesh(vertices, mode, usage) end

---Makes an emitter of at most `buffer` particles.
---[Manual](https://love2d.org/wiki/love.graphics.newParticleSystem)
---@param texture love.Texture
---@param buffer? integer 1000 by default.
---@return love.ParticleSystem system
function love.graphics.newParticleSystem(texture, buffer) end

---Marks a rectangle within a texture of size `sw` by `sh`.
---[Manual](https://love2d.org/wiki/love.graphics.newQuad)
---@param x number
---@param y number
---@param width number
---@param height number
---@param sw number
---@param sh number
---@return love.Quad quad
---@overload fun(x: number, y: number, width: number, height: number, texture: love.Texture): love.Quad
---@overload fun(x: number, y: number, width: number, height: number, layer: integer, texture: love.Texture): love.Quad
---@overload fun(x: number, y: number, width: number, height: number, layer: integer, sw: number, sh: number): love.Quad
function love.graphics.newQuad(x, y, width, height, sw, sh) end

---Compiles GLSL, given as text or as files, for the pixel stage, the vertex stage or both.
---[Manual](https://love2d.org/wiki/love.graphics.newShader)
---@param code love.FileSource|nil
---@param otherStage? love.FileSource
---@return love.Shader shader
function love.graphics.newShader(code, otherStage) end

---Makes a batch that draws one texture many times in one call.
---[Manual](https://love2d.org/wiki/love.graphics.newSpriteBatch)
---@param texture love.Texture
---@param maxsprites? integer 1000 by default.
---@param usage? love.SpriteBatchUsage `"dynamic"` by default.
---@return love.SpriteBatch batch
function love.graphics.newSpriteBatch(texture, maxsprites, usage) end

---Lays out text once, to be drawn often.
---[Manual](https://love2d.org/wiki/love.graphics.newText)
---@param font love.Font
---@param text? love.Printable
---@return love.Text text
function love.graphics.newText(font, text) end

---Loads an Ogg Theora film.
---[Manual](https://love2d.org/wiki/love.graphics.newVideo)
---@param source string|love.File|love.VideoStream
---@param settings? love.VideoSettings
---@return love.Video video
function love.graphics.newVideo(source, settings) end

---Loads pictures as the slices of a 3D texture.
---[Manual](https://love2d.org/wiki/love.graphics.newVolumeImage)
---@param layers love.ImageSource|(love.ImageSource|love.ImageSource[])[]
---@param settings? love.ImageSettings
---@return love.Image image
function love.graphics.newVolumeImage(layers, settings) end

---Undoes all translation, rotation, scaling and shearing.
---[Manual](https://love2d.org/wiki/love.graphics.origin)
function love.graphics.origin() end

---Draws points. In a list of lists, each may have a colour after its position.
---[Manual](https://love2d.org/wiki/love.graphics.points)
---@param x number
---@param y number
---@param ... number
---@overload fun(points: number[]|number[][])
function love.graphics.points(x, y, ...) end

---Draws a polygon, which must be convex to be filled.
---[Manual](https://love2d.org/wiki/love.graphics.polygon)
---@param mode love.DrawMode
---@param ... number
---@overload fun(mode: love.DrawMode, vertices: number[])
function love.graphics.polygon(mode, ...) end

---Restores what the last `push` saved.
---[Manual](https://love2d.org/wiki/love.graphics.pop)
function love.graphics.pop() end

---Shows the finished frame.
---[Manual](https://love2d.org/wiki/love.graphics.present)
function love.graphics.present() end

---Draws text.
---[Manual](https://love2d.org/wiki/love.graphics.print)
---@param text love.Printable
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@overload fun(text: love.Printable, font: love.Font, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number)
---@overload fun(text: love.Printable, transform: love.Transform)
---@overload fun(text: love.Printable, font: love.Font, transform: love.Transform)
function love.graphics.print(text, x, y, r, sx, sy, ox, oy, kx, ky) end

---Draws text, wrapped and aligned within the width `limit`.
---[Manual](https://love2d.org/wiki/love.graphics.printf)
---@param text love.Printable
---@param x number
---@param y number
---@param limit number
---@param align? love.AlignMode `"left"` by default.
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@overload fun(text: love.Printable, font: love.Font, x: number, y: number, limit: number, align?: love.AlignMode, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number)
---@overload fun(text: love.Printable, transform: love.Transform, limit: number, align?: love.AlignMode)
---@overload fun(text: love.Printable, font: love.Font, transform: love.Transform, limit: number, align?: love.AlignMode)
function love.graphics.printf(text, x, y, limit, align, r, sx, sy, ox, oy, kx, ky) end

---Saves the transform, or with `"all"` every setting, until `pop`.
---[Manual](https://love2d.org/wiki/love.graphics.push)
---@param stack? love.StackType
---@param transform? love.Transform
function love.graphics.push(stack, transform) end

---Draws a rectangle from its top left corner, rounded by `rx` and `ry`.
---[Manual](https://love2d.org/wiki/love.graphics.rectangle)
---@param mode love.DrawMode
---@param x number
---@param y number
---@param width number
---@param height number
---@param rx? number
---@param ry? number `rx` by default.
---@param segments? integer
function love.graphics.rectangle(mode, x, y, width, height, rx, ry, segments) end

---Makes a transform the current one.
---[Manual](https://love2d.org/wiki/love.graphics.replaceTransform)
---@param transform love.Transform
function love.graphics.replaceTransform(transform) end

---Puts every drawing setting back to its default.
---[Manual](https://love2d.org/wiki/love.graphics.reset)
function love.graphics.reset() end

---Turns the coordinates around their origin, in radians.
---[Manual](https://love2d.org/wiki/love.graphics.rotate)
---@param angle number
function love.graphics.rotate(angle) end

---Stretches the coordinates.
---[Manual](https://love2d.org/wiki/love.graphics.scale)
---@param sx? number
---@param sy? number `sx` by default.
function love.graphics.scale(sx, sy) end

---Slants the coordinates.
---[Manual](https://love2d.org/wiki/love.graphics.shear)
---@param kx number
---@param ky number
function love.graphics.shear(kx, ky) end

---Marks the stencil buffer wherever a function draws.
---[Manual](https://love2d.org/wiki/love.graphics.stencil)
---@param draw fun()
---@param action? love.StencilAction `"replace"` by default.
---@param value? integer 1 by default.
---@param keepvalues? boolean|integer False by default.
function love.graphics.stencil(draw, action, value, keepvalues) end

---Converts a point in the current coordinates to the screen's.
---[Manual](https://love2d.org/wiki/love.graphics.transformPoint)
---@param globalX number
---@param globalY number
---@return number screenX
---@return number screenY
function love.graphics.transformPoint(globalX, globalY) end

---Shifts the coordinates.
---[Manual](https://love2d.org/wiki/love.graphics.translate)
---@param dx number
---@param dy number
function love.graphics.translate(dx, dy) end

---Checks shader code, for desktops or for OpenGL ES, without using it.
---[Manual](https://love2d.org/wiki/love.graphics.validateShader)
---@param gles boolean
---@param code love.FileSource
---@param otherStage? love.FileSource
---@return boolean valid
---@return string? message
function love.graphics.validateShader(gles, code, otherStage) end

---Anything that `love.graphics.draw` accepts.
---[Manual](https://love2d.org/wiki/Drawable)
---@class love.Drawable: love.Object
local Drawable = {}

---A program for the graphics card.
---[Manual](https://love2d.org/wiki/Shader)
---@class love.Shader: love.Object
local Shader = {}

---Gives what the compiler had to say.
---[Manual](https://love2d.org/wiki/Shader:getWarnings)
---@return string warnings
function Shader:getWarnings() end

---Tells whether it has, and uses, that variable.
---[Manual](https://love2d.org/wiki/Shader:hasUniform)
---@param name string
---@return boolean hasuniform
function Shader:hasUniform(name) end

---Sets a uniform variable; several values fill an array.
---[Manual](https://love2d.org/wiki/Shader:send)
---@param name string
---@param value number|boolean|table|love.Texture
---@param ... number|boolean|table|love.Texture
---@overload fun(self: self, name: string, layout: love.MatrixLayout, matrix: table, ...: table)
---@overload fun(self: self, name: string, data: love.Data, offset?: integer, size?: integer)
---@overload fun(self: self, name: string, data: love.Data, layout: love.MatrixLayout, offset?: integer, size?: integer)
---@overload fun(self: self, name: string, layout: love.MatrixLayout, data: love.Data, offset?: integer, size?: integer)
function Shader:send(name, value, ...) end

---Sets a uniform to colours, corrected for gamma where that is on.
---[Manual](https://love2d.org/wiki/Shader:sendColor)
---@param name string
---@param color love.Color
---@param ... love.Color
function Shader:sendColor(name, color, ...) end

return love.graphics
