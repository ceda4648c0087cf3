---@meta _

-- The recording of work for the graphics card.

---Whether colours are still to be multiplied by their alpha.
---[Manual](https://lovr.org/docs/BlendAlphaMode)
---@alias lovr.BlendAlphaMode "alphamultiply"|"premultiplied"

---How new colours combine with those already drawn.
---[Manual](https://lovr.org/docs/BlendMode)
---@alias lovr.BlendMode "alpha"|"add"|"subtract"|"multiply"|"lighten"|"darken"|"screen"|"none"

---A test of depth or stencil values.
---[Manual](https://lovr.org/docs/CompareMode)
---@alias lovr.CompareMode
---| "none" | "equal" | "notequal" | "less" | "lequal" | "greater" | "gequal" | "=" | "==" | "~=" | "!=" | "<" | "<="
---| ">" | ">="

---Which faces of triangles are skipped.
---[Manual](https://lovr.org/docs/CullMode)
---@alias lovr.CullMode "none"|"front"|"back"

---A solid shape, or its outline.
---[Manual](https://lovr.org/docs/DrawStyle)
---@alias lovr.DrawStyle "fill"|"line"

---What the numbers of a projection mean. Since 0.19.
---@alias lovr.ProjectionType "orthographic"|"perspective"|"asymmetric"|"matrix"

---What `push` saves.
---[Manual](https://lovr.org/docs/StackType)
---@alias lovr.StackType "transform"|"state"

---What drawing does to stencil values.
---[Manual](https://lovr.org/docs/StencilAction)
---@alias lovr.StencilAction "keep"|"zero"|"replace"|"increment"|"decrement"|"incrementwrap"|"decrementwrap"|"invert"

---The order of the vertices of a triangle that faces the viewer.
---[Manual](https://lovr.org/docs/Winding)
---@alias lovr.Winding "counterclockwise"|"clockwise"

---The textures that a pass draws to.
---@class lovr.Canvas
---@field [integer] lovr.Texture|{ texture: lovr.Texture, resolve?: lovr.Texture }
---@field depth? lovr.Texture|lovr.TextureFormat|boolean|{ texture?: lovr.Texture, format?: lovr.TextureFormat, resolve?: lovr.Texture } The depth buffer, or its format.
---@field samples? integer For antialiasing; 4 by default.
---@field label? string Its name in debuggers.

---The work of a pass.
---@class lovr.PassStats
---@field draws integer
---@field computes integer
---@field drawsCulled integer
---@field cpuMemoryReserved integer In bytes.
---@field cpuMemoryUsed integer In bytes.
---@field submitTime number In seconds.
---@field gpuTime number In seconds, if timing is on.

---A list of drawing and computing commands. Sizes are in metres, and shapes are placed by their centres.
---[Manual](https://lovr.org/docs/Pass)
---@class lovr.Pass: lovr.Object
local Pass = {}

---Adds the commands of another pass. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Pass)
---@param other lovr.Pass
function Pass:append(other) end

---Makes later computing wait for the earlier.
---[Manual](https://lovr.org/docs/Pass:barrier)
function Pass:barrier() end

---Starts to count the pixels that are drawn.
---[Manual](https://lovr.org/docs/Pass:beginTally)
---@return integer index
function Pass:beginTally() end

---Stops counting pixels.
---[Manual](https://lovr.org/docs/Pass:finishTally)
---@return integer index
function Pass:finishTally() end

---Draws a box.
---[Manual](https://lovr.org/docs/Pass:box)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param width? number 1 by default.
---@param height? number 1 by default.
---@param depth? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param style? lovr.DrawStyle `"fill"` by default.
---@overload fun(self: self, position: lovr.Vector, size?: lovr.Vector, orientation?: lovr.Rotation, style?: lovr.DrawStyle)
---@overload fun(self: self, transform: lovr.Mat4, style?: lovr.DrawStyle)
---@overload fun(self: self, ...: lovr.Part|lovr.DrawStyle)
function Pass:box(x, y, z, width, height, depth, angle, ax, ay, az, style) end

---Draws a cylinder with round ends.
---[Manual](https://lovr.org/docs/Pass:capsule)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param segments? integer 32 by default.
---@overload fun(self: self, position: lovr.Vector, radius?: number, length?: number, orientation?: lovr.Rotation, segments?: integer)
---@overload fun(self: self, transform: lovr.Mat4, segments?: integer)
---@overload fun(self: self, p1: lovr.Vector, p2: lovr.Vector, radius?: number, segments?: integer)
---@overload fun(self: self, ...: lovr.Part)
function Pass:capsule(x, y, z, radius, length, angle, ax, ay, az, segments) end

---Draws a disc, a ring or an arc.
---[Manual](https://lovr.org/docs/Pass:circle)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param style? lovr.DrawStyle `"fill"` by default.
---@param angle1? number 0 by default.
---@param angle2? number
---@param segments? integer 64 by default.
---@overload fun(self: self, position: lovr.Vector, radius?: number, orientation?: lovr.Rotation, style?: lovr.DrawStyle, angle1?: number, angle2?: number, segments?: integer)
---@overload fun(self: self, transform: lovr.Mat4, style?: lovr.DrawStyle, angle1?: number, angle2?: number, segments?: integer)
---@overload fun(self: self, ...: lovr.Part|lovr.DrawStyle)
function Pass:circle(x, y, z, radius, angle, ax, ay, az, style, angle1, angle2, segments) end

---Runs that many workgroups of the compute shader, or as many as a buffer says.
---[Manual](https://lovr.org/docs/Pass:compute)
---@param x? number 1 by default.
---@param y? number 1 by default.
---@param z? number 1 by default.
---@overload fun(self: self, buffer: lovr.Buffer, offset?: number)
function Pass:compute(x, y, z) end

---Draws a cone.
---[Manual](https://lovr.org/docs/Pass:cone)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param segments? integer 64 by default.
---@overload fun(self: self, position: lovr.Vector, radius?: number, length?: number, orientation?: lovr.Rotation, segments?: integer)
---@overload fun(self: self, transform: lovr.Mat4, segments?: integer)
---@overload fun(self: self, p1: lovr.Vector, p2: lovr.Vector, radius?: number, segments?: integer)
---@overload fun(self: self, ...: lovr.Part)
function Pass:cone(x, y, z, radius, length, angle, ax, ay, az, segments) end

---Draws a box with equal sides.
---[Manual](https://lovr.org/docs/Pass:cube)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param size? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param style? lovr.DrawStyle `"fill"` by default.
---@overload fun(self: self, position: lovr.Vector, size?: number, orientation?: lovr.Rotation, style?: lovr.DrawStyle)
---@overload fun(self: self, transform: lovr.Mat4, style?: lovr.DrawStyle)
---@overload fun(self: self, ...: lovr.Part|lovr.DrawStyle)
function Pass:cube(x, y, z, size, angle, ax, ay, az, style) end

---Draws a tube.
---[Manual](https://lovr.org/docs/Pass:cylinder)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param length? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param capped? boolean True by default.
---@param angle1? number 0 by default.
---@param angle2? number
---@param segments? integer 64 by default.
---@overload fun(self: self, position: lovr.Vector, radius?: number, length?: number, orientation?: lovr.Rotation, capped?: boolean, angle1?: number, angle2?: number, segments?: integer)
---@overload fun(self: self, transform: lovr.Mat4, capped?: boolean, angle1?: number, angle2?: number, segments?: integer)
---@overload fun(self: self, p1: lovr.Vector, p2: lovr.Vector, radius?: number, capped?: boolean, angle1?: number, angle2?: number, segments?: integer)
---@overload fun(self: self, ...: lovr.Part|boolean)
function Pass:cylinder(x, y, z, radius, length, angle, ax, ay, az, capped, angle1, angle2, segments) end

---Draws a model, a mesh, or a texture on a plane.
---[Manual](https://lovr.org/docs/Pass:draw)
---@param object lovr.Model|lovr.Mesh|lovr.Texture
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param scale? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param instances? integer 1 by default.
---@overload fun(self: self, object: lovr.Model|lovr.Mesh|lovr.Texture, position: lovr.Vector, scale?: lovr.Vector|number, orientation?: lovr.Rotation, instances?: integer)
---@overload fun(self: self, object: lovr.Model|lovr.Mesh|lovr.Texture, transform: lovr.Mat4, instances?: integer)
---@overload fun(self: self, object: lovr.Model|lovr.Mesh|lovr.Texture, ...: lovr.Part)
function Pass:draw(object, x, y, z, scale, angle, ax, ay, az, instances) end

---Draws one mesh of a model, or one part of that. Since 0.19.
---[Manual](https://lovr.org/docs/Pass)
---@param model lovr.Model
---@param mesh integer
---@param part? integer
---@param x? number
---@param y? number
---@param z? number
---@param scale? number
---@param angle? number
---@param ax? number
---@param ay? number
---@param az? number
---@param instances? integer
---@overload fun(self: self, model: lovr.Model, mesh: integer, ...: lovr.Part)
function Pass:drawPart(model, mesh, part, x, y, z, scale, angle, ax, ay, az, instances) end

---Covers the whole canvas, with a texture if one is given.
---[Manual](https://lovr.org/docs/Pass:fill)
---@param texture? lovr.Texture
function Pass:fill(texture) end

---Gives the textures that it draws to, or nil if it has none.
---[Manual](https://lovr.org/docs/Pass:getCanvas)
---@return lovr.Canvas canvas
function Pass:getCanvas() end

---Chooses the textures that it draws to, and resets it.
---[Manual](https://lovr.org/docs/Pass:setCanvas)
---@param ... lovr.Texture
---@overload fun(self: self, canvas?: lovr.Canvas)
function Pass:setCanvas(...) end

---Gives what each texture starts as.
---[Manual](https://lovr.org/docs/Pass:getClear)
---@return table clears
function Pass:getClear() end

---Sets the colours and the depth that its canvas starts with; false keeps what is there.
---[Manual](https://lovr.org/docs/Pass:setClear)
---@param r number
---@param g number
---@param b number
---@param a? number 1 by default.
---@overload fun(self: self, clear: integer|boolean|table|lovr.Color, a?: number)
function Pass:setClear(r, g, b, a) end

---Gives the size of its canvas.
---[Manual](https://lovr.org/docs/Pass:getDimensions)
---@return integer width
---@return integer height
function Pass:getDimensions() end

---Gives the height of its canvas.
---[Manual](https://lovr.org/docs/Pass:getHeight)
---@return integer height
function Pass:getHeight() end

---Gives the width of its canvas.
---[Manual](https://lovr.org/docs/Pass:getWidth)
---@return integer width
function Pass:getWidth() end

---Gives its name in debuggers, if it has one. Since 0.18.
---[Manual](https://lovr.org/docs/Pass:getLabel)
---@return string? label
function Pass:getLabel() end

---Gives a view's field of view, as angles or in a matrix.
---[Manual](https://lovr.org/docs/Pass:getProjection)
---@param view integer
---@return number left
---@return number right
---@return number up
---@return number down
---@overload fun(self: self, view: integer, matrix: lovr.Mat4): lovr.Mat4
function Pass:getProjection(view) end

---Sets the lens of a view.
---[Manual](https://lovr.org/docs/Pass:setProjection)
---@param view integer
---@param left number
---@param right number
---@param up number
---@param down number
---@param near? number 0.01 by default.
---@param far? number 0 by default.
---@overload fun(self: self, view: integer, matrix: lovr.Mat4)
---@overload fun(self: self, view: integer, type: lovr.ProjectionType, ...: number)
---@overload fun(self: self, type: lovr.ProjectionType, ...: number)
---@overload fun(self: self, matrix: lovr.Mat4)
function Pass:setProjection(view, left, right, up, down, near, far) end

---Gives its samples for antialiasing. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Pass:getSampleCount)
---@deprecated Use `Pass:getCanvas`.
---@return integer samples
function Pass:getSampleCount() end

---Gives the rectangle that drawing is confined to. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Pass)
---@return integer x
---@return integer y
---@return integer w
---@return integer h
function Pass:getScissor() end

---Confines drawing to a rectangle of pixels; with no arguments, frees it.
---[Manual](https://lovr.org/docs/Pass:setScissor)
---@param x number
---@param y number
---@param w number
---@param h number
---@overload fun(self: self)
function Pass:setScissor(x, y, w, h) end

---Counts its draws, memory and time.
---[Manual](https://lovr.org/docs/Pass:getStats)
---@return lovr.PassStats stats
function Pass:getStats() end

---Gives where counts of pixels are written, if anywhere.
---[Manual](https://lovr.org/docs/Pass:getTallyBuffer)
---@return lovr.Buffer? buffer
---@return integer? offset
---@return_overload lovr.Buffer, integer
---@return_overload nil, nil
function Pass:getTallyBuffer() end

---Chooses where counts of pixels are written.
---[Manual](https://lovr.org/docs/Pass:setTallyBuffer)
---@param buffer? lovr.Buffer
---@param offset? integer
function Pass:setTallyBuffer(buffer, offset) end

---Gives the textures that it draws to. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Pass:getTarget)
---@deprecated Use `Pass:getCanvas`.
---@return lovr.Canvas canvas
function Pass:getTarget() end

---Tells what it is for. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Pass:getType)
---@deprecated
---@return lovr.PassType type
function Pass:getType() end

---Counts its cameras, one for each layer of its canvas.
---[Manual](https://lovr.org/docs/Pass:getViewCount)
---@return integer views
function Pass:getViewCount() end

---Gives where a camera is, as numbers or in a matrix.
---[Manual](https://lovr.org/docs/Pass:getViewPose)
---@param view integer
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
---@overload fun(self: self, view: integer, matrix: lovr.Mat4, invert?: boolean): lovr.Mat4
function Pass:getViewPose(view) end

---Places a camera.
---[Manual](https://lovr.org/docs/Pass:setViewPose)
---@param view integer
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, view: integer, position: lovr.Vector, orientation?: lovr.Rotation)
---@overload fun(self: self, view: integer, matrix: lovr.Mat4, inverted?: boolean)
---@overload fun(self: self, view: integer, ...: lovr.Part)
---@overload fun(self: self, matrix: lovr.Mat4, inverted?: boolean)
---@overload fun(self: self, position: lovr.Vector, orientation?: lovr.Rotation)
function Pass:setViewPose(view, x, y, z, angle, ax, ay, az) end

---Gives the ray into the world through a pixel. Since 0.19.
---[Manual](https://lovr.org/docs/Pass)
---@param x number
---@param y number
---@param view? integer
---@return number x
---@return number y
---@return number z
---@return number dx
---@return number dy
---@return number dz
function Pass:getViewRay(x, y, view) end

---Gives the rectangle that the view is mapped to. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Pass)
---@return number x
---@return number y
---@return number w
---@return number h
---@return number dmin
---@return number dmax
function Pass:getViewport() end

---Maps the view to a rectangle of pixels; with no arguments, to the whole canvas.
---[Manual](https://lovr.org/docs/Pass:setViewport)
---@param x number
---@param y number
---@param w number
---@param h number
---@param dmin? number 0 by default.
---@param dmax? number 1 by default.
---@overload fun(self: self)
function Pass:setViewport(x, y, w, h, dmin, dmax) end

---Draws a line through points.
---[Manual](https://lovr.org/docs/Pass:line)
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@param ... number
---@overload fun(self: self, points: table)
---@overload fun(self: self, ...: lovr.Vector)
function Pass:line(x1, y1, z1, x2, y2, z2, ...) end

---Draws the vertices in a buffer.
---[Manual](https://lovr.org/docs/Pass:mesh)
---@param vertices? lovr.Buffer|integer
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param scale? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param start? integer 1 by default.
---@param count? integer
---@param instances? integer 1 by default.
---@overload fun(self: self, vertices: lovr.Buffer|nil, indices: lovr.Buffer, transform?: lovr.Mat4, start?: integer, count?: integer, instances?: integer, base?: integer)
---@overload fun(self: self, vertices: lovr.Buffer|nil, indices: lovr.Buffer|nil, draws: lovr.Buffer, drawcount?: integer, offset?: integer, stride?: integer)
---@overload fun(self: self, ...: lovr.Buffer|lovr.Part)
function Pass:mesh(vertices, x, y, z, scale, angle, ax, ay, az, start, count, instances) end

---Draws a test model of a monkey's head.
---[Manual](https://lovr.org/docs/Pass)
---@param ... lovr.Part
function Pass:monkey(...) end

---Undoes all translation, rotation and scaling.
---[Manual](https://lovr.org/docs/Pass:origin)
function Pass:origin() end

---Draws a flat rectangle, or a grid.
---[Manual](https://lovr.org/docs/Pass:plane)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param width? number 1 by default.
---@param height? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param style? lovr.DrawStyle `"fill"` by default.
---@param columns? number 1 by default.
---@param rows? number
---@overload fun(self: self, position: lovr.Vector, size: lovr.Vec2, orientation?: lovr.Rotation, style?: lovr.DrawStyle, columns?: number, rows?: number)
---@overload fun(self: self, transform: lovr.Mat4, style?: lovr.DrawStyle, columns?: number, rows?: number)
---@overload fun(self: self, ...: lovr.Part|lovr.DrawStyle)
function Pass:plane(x, y, z, width, height, angle, ax, ay, az, style, columns, rows) end

---Draws points.
---[Manual](https://lovr.org/docs/Pass:points)
---@param x number
---@param y number
---@param z number
---@param ... number
---@overload fun(self: self, points: table)
---@overload fun(self: self, ...: lovr.Vector)
function Pass:points(x, y, z, ...) end

---Draws a convex polygon. Since 0.18.
---[Manual](https://lovr.org/docs/Pass:polygon)
---@param x1 number
---@param y1 number
---@param z1 number
---@param x2 number
---@param y2 number
---@param z2 number
---@param ... number
---@overload fun(self: self, points: table)
---@overload fun(self: self, ...: lovr.Vector)
function Pass:polygon(x1, y1, z1, x2, y2, z2, ...) end

---Restores what the last `push` saved.
---[Manual](https://lovr.org/docs/Pass:pop)
---@param stack? lovr.StackType `"transform"` by default.
function Pass:pop(stack) end

---Saves the transform, or the other settings, until `pop`.
---[Manual](https://lovr.org/docs/Pass:push)
---@param stack? lovr.StackType `"transform"` by default.
function Pass:push(stack) end

---Forgets its commands and settings, but not its canvas.
---[Manual](https://lovr.org/docs/Pass:reset)
function Pass:reset() end

---Turns the coordinates.
---[Manual](https://lovr.org/docs/Pass:rotate)
---@param angle number
---@param ax? number
---@param ay? number
---@param az? number
---@overload fun(self: self, rotation: lovr.Rotation)
function Pass:rotate(angle, ax, ay, az) end

---Draws a slab with round corners.
---[Manual](https://lovr.org/docs/Pass:roundrect)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param width? number 1 by default.
---@param height? number 1 by default.
---@param thickness? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param radius? number 0 by default.
---@param segments? integer 8 by default.
---@overload fun(self: self, position: lovr.Vector, size?: lovr.Vector, orientation?: lovr.Rotation, radius?: number, segments?: integer)
---@overload fun(self: self, transform: lovr.Mat4, radius?: number, segments?: integer)
---@overload fun(self: self, ...: lovr.Part)
function Pass:roundrect(x, y, z, width, height, thickness, angle, ax, ay, az, radius, segments) end

---Stretches the coordinates.
---[Manual](https://lovr.org/docs/Pass:scale)
---@param sx number
---@param sy? number `sx` by default.
---@param sz? number `sx` by default.
---@overload fun(self: self, scale: lovr.Vector)
function Pass:scale(sx, sy, sz) end

---Sets a variable of the current shader.
---[Manual](https://lovr.org/docs/Pass:send)
---@param name string|integer
---@param value lovr.Buffer|lovr.Texture|lovr.Sampler|lovr.Raytracer|lovr.Part|boolean|table
---@param offset? number 0 by default.
---@param extent? number 0 by default.
---@param ... number
function Pass:send(name, value, offset, extent, ...) end

---Turns alpha into coverage of samples, which softens cut-out edges.
---[Manual](https://lovr.org/docs/Pass:setAlphaToCoverage)
---@param enable? boolean
function Pass:setAlphaToCoverage(enable) end

---Sets how drawing mixes with what is there; with no mode, it replaces it.
---[Manual](https://lovr.org/docs/Pass:setBlendMode)
---@param blend? lovr.BlendMode
---@param alphaBlend? lovr.BlendAlphaMode
---@overload fun(self: self, index: integer, blend?: lovr.BlendMode, alphaBlend?: lovr.BlendAlphaMode)
function Pass:setBlendMode(blend, alphaBlend) end

---Sets blending by its operation and factors. Since 0.19.
---[Manual](https://lovr.org/docs/Pass)
---@param op? string
---@param src? string
---@param dst? string
---@overload fun(self: self, opColor: string, opAlpha: string, srcColor: string, srcAlpha: string, dstColor: string, dstAlpha: string)
---@overload fun(self: self, index: integer, ...: string)
function Pass:setBlendState(op, src, dst) end

---Sets the colour that tints all drawing.
---[Manual](https://lovr.org/docs/Pass:setColor)
---@param r number
---@param g number
---@param b number
---@param a? number 1 by default.
---@overload fun(self: self, color: lovr.Color, a?: number)
---@overload fun(self: self, hex: integer, a?: number)
function Pass:setColor(r, g, b, a) end

---Chooses which colour channels drawing may change.
---[Manual](https://lovr.org/docs/Pass:setColorWrite)
---@param r? boolean
---@param g? boolean
---@param b? boolean
---@param a? boolean
---@overload fun(self: self, index: integer, r?: boolean, g?: boolean, b?: boolean, a?: boolean)
function Pass:setColorWrite(r, g, b, a) end

---The older name of `setFaceCull`.
---[Manual](https://lovr.org/docs/Pass:setCullMode)
---@param mode? lovr.CullMode|boolean
function Pass:setCullMode(mode) end

---Keeps what is too near or too far, at the limit of depth.
---[Manual](https://lovr.org/docs/Pass:setDepthClamp)
---@param enable? boolean
function Pass:setDepthClamp(enable) end

---Shifts depth a little, so that surfaces in one plane do not flicker.
---[Manual](https://lovr.org/docs/Pass:setDepthOffset)
---@param offset? number 0 by default.
---@param sloped? number 0 by default.
function Pass:setDepthOffset(offset, sloped) end

---Sets the test that a pixel's depth must pass; with none, all pass.
---[Manual](https://lovr.org/docs/Pass:setDepthTest)
---@param test? lovr.CompareMode
function Pass:setDepthTest(test) end

---Chooses whether drawing changes the depth buffer.
---[Manual](https://lovr.org/docs/Pass:setDepthWrite)
---@param write? boolean
function Pass:setDepthWrite(write) end

---Skips the triangles that face one way.
---[Manual](https://lovr.org/docs/Pass:setFaceCull)
---@param mode? lovr.CullMode|boolean
function Pass:setFaceCull(mode) end

---Sets the font of later text.
---[Manual](https://lovr.org/docs/Pass:setFont)
---@param font? lovr.Font
function Pass:setFont(font) end

---Covers later shapes with a material or a texture, or with none.
---[Manual](https://lovr.org/docs/Pass:setMaterial)
---@param material? lovr.Material|lovr.Texture
function Pass:setMaterial(material) end

---Sets how `mesh` joins vertices.
---[Manual](https://lovr.org/docs/Pass:setMeshMode)
---@param mode lovr.DrawMode
function Pass:setMeshMode(mode) end

---Sets how textures are read.
---[Manual](https://lovr.org/docs/Pass:setSampler)
---@param sampler? lovr.FilterMode|lovr.Sampler
function Pass:setSampler(sampler) end

---Draws or computes through a shader; with none, through the default.
---[Manual](https://lovr.org/docs/Pass:setShader)
---@param shader? lovr.Shader|lovr.DefaultShader
function Pass:setShader(shader) end

---Sets the test that a pixel's stencil value must pass; with none, all pass.
---[Manual](https://lovr.org/docs/Pass:setStencilTest)
---@param test? lovr.CompareMode
---@param value? integer
---@param mask? integer
function Pass:setStencilTest(test, value, mask) end

---Sets what drawing does to the stencil buffer.
---[Manual](https://lovr.org/docs/Pass:setStencilWrite)
---@param action? lovr.StencilAction|lovr.StencilAction[]
---@param value? integer 1 by default.
---@param mask? integer
function Pass:setStencilWrite(action, value, mask) end

---Skips the objects that no camera sees.
---[Manual](https://lovr.org/docs/Pass:setViewCull)
---@param enable? boolean
function Pass:setViewCull(enable) end

---Sets which order of vertices makes a triangle face the viewer.
---[Manual](https://lovr.org/docs/Pass:setWinding)
---@param winding lovr.Winding
function Pass:setWinding(winding) end

---Draws only the edges of triangles.
---[Manual](https://lovr.org/docs/Pass:setWireframe)
---@param enable? boolean
function Pass:setWireframe(enable) end

---Draws a cube map or a panorama behind everything.
---[Manual](https://lovr.org/docs/Pass:skybox)
---@param texture? lovr.Texture
function Pass:skybox(texture) end

---Draws a ball.
---[Manual](https://lovr.org/docs/Pass:sphere)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param longitudes? number 48 by default.
---@param latitudes? number
---@overload fun(self: self, position: lovr.Vector, radius?: number, orientation?: lovr.Rotation, longitudes?: number, latitudes?: number)
---@overload fun(self: self, transform: lovr.Mat4, longitudes?: number, latitudes?: number)
---@overload fun(self: self, ...: lovr.Part)
function Pass:sphere(x, y, z, radius, angle, ax, ay, az, longitudes, latitudes) end

---Draws text.
---[Manual](https://lovr.org/docs/Pass:text)
---@param text lovr.Printable
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param scale? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param wrap? number 0 by default.
---@param halign? lovr.HorizontalAlign `"center"` by default.
---@param valign? lovr.VerticalAlign `"middle"` by default.
---@overload fun(self: self, text: lovr.Printable, position: lovr.Vector, scale?: number, orientation?: lovr.Rotation, wrap?: number, halign?: lovr.HorizontalAlign, valign?: lovr.VerticalAlign)
---@overload fun(self: self, text: lovr.Printable, transform: lovr.Mat4, wrap?: number, halign?: lovr.HorizontalAlign, valign?: lovr.VerticalAlign)
---@overload fun(self: self, text: lovr.Printable, ...: lovr.Part|lovr.HorizontalAlign|lovr.VerticalAlign)
function Pass:text(text, x, y, z, scale, angle, ax, ay, az, wrap, halign, valign) end

---Draws a ring-shaped tube.
---[Manual](https://lovr.org/docs/Pass:torus)
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param z? number 0 by default.
---@param radius? number 1 by default.
---@param thickness? number 1 by default.
---@param angle? number 0 by default.
---@param ax? number 0 by default.
---@param ay? number 1 by default.
---@param az? number 0 by default.
---@param tsegments? number 64 by default.
---@param psegments? number 32 by default.
---@overload fun(self: self, position: lovr.Vector, scale?: lovr.Vector, orientation?: lovr.Rotation, tsegments?: number, psegments?: number)
---@overload fun(self: self, transform: lovr.Mat4, tsegments?: number, psegments?: number)
---@overload fun(self: self, ...: lovr.Part)
function Pass:torus(x, y, z, radius, thickness, angle, ax, ay, az, tsegments, psegments) end

---Shifts, scales and turns the coordinates.
---[Manual](https://lovr.org/docs/Pass:transform)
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
---@overload fun(self: self, translation: lovr.Vector, scale?: lovr.Vector, rotation?: lovr.Rotation)
---@overload fun(self: self, transform: lovr.Mat4)
---@overload fun(self: self, ...: lovr.Part)
function Pass:transform(x, y, z, sx, sy, sz, angle, ax, ay, az) end

---Shifts the coordinates.
---[Manual](https://lovr.org/docs/Pass:translate)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, translation: lovr.Vector)
function Pass:translate(x, y, z) end
