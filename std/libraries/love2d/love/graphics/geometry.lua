---@meta _

-- Many vertices or sprites that are drawn in one call.

---The size of each index in a block of bytes.
---[Manual](https://love2d.org/wiki/IndexDataType)
---@alias love.IndexDataType "uint16"|"uint32"

---How vertices are joined into shapes.
---[Manual](https://love2d.org/wiki/MeshDrawMode)
---@alias love.MeshDrawMode "fan"|"strip"|"triangles"|"points"

---How often the contents will change.
---[Manual](https://love2d.org/wiki/SpriteBatchUsage)
---@alias love.SpriteBatchUsage "stream"|"dynamic"|"static"

---Whether an attribute advances with each vertex or each copy.
---[Manual](https://love2d.org/wiki/VertexAttributeStep)
---@alias love.VertexAttributeStep "pervertex"|"perinstance"

---For each attribute: its name, its type (`"float"`, `"byte"` or `"unorm16"`) and its number of components.
---@alias love.VertexFormat (string|integer)[][]

---Vertices with positions, colours, texture coordinates or other attributes.
---[Manual](https://love2d.org/wiki/Mesh)
---@class love.Mesh: love.Drawable
local Mesh = {}

---Takes an attribute from another mesh when it is drawn.
---[Manual](https://love2d.org/wiki/Mesh:attachAttribute)
---@param name string
---@param mesh love.Mesh
---@param step? love.VertexAttributeStep `"pervertex"` by default.
---@param attachname? string
function Mesh:attachAttribute(name, mesh, step, attachname) end

---Undoes `attachAttribute`.
---[Manual](https://love2d.org/wiki/Mesh:detachAttribute)
---@param name string
---@return boolean success
function Mesh:detachAttribute(name) end

---Sends changed vertices to the graphics card now.
---[Manual](https://love2d.org/wiki/Mesh:flush)
function Mesh:flush() end

---Gives how its vertices are joined.
---[Manual](https://love2d.org/wiki/Mesh:getDrawMode)
---@return love.MeshDrawMode mode
function Mesh:getDrawMode() end

---Sets how its vertices are joined.
---[Manual](https://love2d.org/wiki/Mesh:setDrawMode)
---@param mode love.MeshDrawMode
function Mesh:setDrawMode(mode) end

---Gives the vertices that drawing is limited to, if it is.
---[Manual](https://love2d.org/wiki/Mesh:getDrawRange)
---@return integer? start
---@return integer? count
---@return_overload integer, integer
---@return_overload nil, nil
function Mesh:getDrawRange() end

---Draws only some vertices; with no arguments, all.
---[Manual](https://love2d.org/wiki/Mesh:setDrawRange)
---@param start integer
---@param count integer
---@overload fun(self: self)
function Mesh:setDrawRange(start, count) end

---Gives its texture, if it has one.
---[Manual](https://love2d.org/wiki/Mesh:getTexture)
---@return love.Texture? texture
function Mesh:getTexture() end

---Covers it with a texture, or with none.
---[Manual](https://love2d.org/wiki/Mesh:setTexture)
---@param texture? love.Texture
function Mesh:setTexture(texture) end

---Gives every component of one vertex.
---[Manual](https://love2d.org/wiki/Mesh:getVertex)
---@param index integer
---@return number ...
function Mesh:getVertex(index) end

---Replaces the components of one vertex.
---[Manual](https://love2d.org/wiki/Mesh:setVertex)
---@param index integer
---@param ... number
---@overload fun(self: self, index: integer, vertex: number[])
function Mesh:setVertex(index, ...) end

---Gives one attribute of one vertex.
---[Manual](https://love2d.org/wiki/Mesh:getVertexAttribute)
---@param vertexindex integer
---@param attributeindex integer
---@return number ...
function Mesh:getVertexAttribute(vertexindex, attributeindex) end

---Replaces one attribute of one vertex.
---[Manual](https://love2d.org/wiki/Mesh:setVertexAttribute)
---@param vertexindex integer
---@param attributeindex integer
---@param ... number
function Mesh:setVertexAttribute(vertexindex, attributeindex, ...) end

---Counts its vertices.
---[Manual](https://love2d.org/wiki/Mesh:getVertexCount)
---@return integer count
function Mesh:getVertexCount() end

---Lists the attributes that each vertex has.
---[Manual](https://love2d.org/wiki/Mesh:getVertexFormat)
---@return love.VertexFormat format
function Mesh:getVertexFormat() end

---Gives the order in which vertices are drawn, if one was set.
---[Manual](https://love2d.org/wiki/Mesh:getVertexMap)
---@return integer[]? map
function Mesh:getVertexMap() end

---Sets the order in which vertices are drawn, and lets them repeat.
---[Manual](https://love2d.org/wiki/Mesh:setVertexMap)
---@param map? integer[]
---@overload fun(self: self, ...: integer)
---@overload fun(self: self, data: love.Data, datatype: love.IndexDataType, count?: integer)
function Mesh:setVertexMap(map) end

---Replaces a run of vertices.
---[Manual](https://love2d.org/wiki/Mesh:setVertices)
---@param vertices number[][]|love.Data
---@param startvertex? integer 1 by default.
---@param count? integer
function Mesh:setVertices(vertices, startvertex, count) end

---Tells whether an attribute is used in drawing.
---[Manual](https://love2d.org/wiki/Mesh:isAttributeEnabled)
---@param name string
---@return boolean enabled
function Mesh:isAttributeEnabled(name) end

---Sets whether an attribute is used in drawing.
---[Manual](https://love2d.org/wiki/Mesh:setAttributeEnabled)
---@param name string
---@param enable boolean
function Mesh:setAttributeEnabled(name, enable) end

---Many placements of one texture.
---[Manual](https://love2d.org/wiki/SpriteBatch)
---@class love.SpriteBatch: love.Drawable
local SpriteBatch = {}

---Adds a sprite, and gives its index.
---[Manual](https://love2d.org/wiki/SpriteBatch:add)
---@param x? number
---@param y? number
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@return integer id
---@overload fun(self: self, quad: love.Quad, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number): integer
---@overload fun(self: self, transform: love.Transform): integer
---@overload fun(self: self, quad: love.Quad, transform: love.Transform): integer
function SpriteBatch:add(x, y, r, sx, sy, ox, oy, kx, ky) end

---Adds a sprite that shows one layer of an array texture.
---[Manual](https://love2d.org/wiki/SpriteBatch:addLayer)
---@param layerindex integer
---@param x? number 0 by default.
---@param y? number 0 by default.
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@return integer id
---@overload fun(self: self, layerindex: integer, quad: love.Quad, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number): integer
---@overload fun(self: self, layerindex: integer, transform: love.Transform): integer
---@overload fun(self: self, layerindex: integer, quad: love.Quad, transform: love.Transform): integer
function SpriteBatch:addLayer(layerindex, x, y, r, sx, sy, ox, oy, kx, ky) end

---Takes an attribute from a mesh, four vertices for each sprite.
---[Manual](https://love2d.org/wiki/SpriteBatch:attachAttribute)
---@param name string
---@param mesh love.Mesh
function SpriteBatch:attachAttribute(name, mesh) end

---Removes every sprite.
---[Manual](https://love2d.org/wiki/SpriteBatch:clear)
function SpriteBatch:clear() end

---Sends changed sprites to the graphics card now.
---[Manual](https://love2d.org/wiki/SpriteBatch:flush)
function SpriteBatch:flush() end

---Gives how many sprites it has room for.
---[Manual](https://love2d.org/wiki/SpriteBatch:getBufferSize)
---@return integer size
function SpriteBatch:getBufferSize() end

---Gives the tint of the next sprites, if one was set.
---[Manual](https://love2d.org/wiki/SpriteBatch:getColor)
---@return number? r
---@return number? g
---@return number? b
---@return number? a
---@return_overload number, number, number, number
---@return_overload nil, nil, nil, nil
function SpriteBatch:getColor() end

---Tints the sprites that are added or set from now on.
---[Manual](https://love2d.org/wiki/SpriteBatch:setColor)
---@param r number
---@param g number
---@param b number
---@param a? number 1 by default.
---@overload fun(self: self, color?: love.Color)
function SpriteBatch:setColor(r, g, b, a) end

---Counts its sprites.
---[Manual](https://love2d.org/wiki/SpriteBatch:getCount)
---@return integer count
function SpriteBatch:getCount() end

---Gives the sprites that drawing is limited to, if it is.
---[Manual](https://love2d.org/wiki/SpriteBatch)
---@return integer? start
---@return integer? count
---@return_overload integer, integer
---@return_overload nil, nil
function SpriteBatch:getDrawRange() end

---Draws only some sprites; with no arguments, all.
---[Manual](https://love2d.org/wiki/SpriteBatch:setDrawRange)
---@param start integer
---@param count integer
---@overload fun(self: self)
function SpriteBatch:setDrawRange(start, count) end

---Gives the texture that its sprites show.
---[Manual](https://love2d.org/wiki/SpriteBatch:getTexture)
---@return love.Texture texture
function SpriteBatch:getTexture() end

---Sets the texture that its sprites show.
---[Manual](https://love2d.org/wiki/SpriteBatch:setTexture)
---@param texture love.Texture
function SpriteBatch:setTexture(texture) end

---Replaces a sprite.
---[Manual](https://love2d.org/wiki/SpriteBatch:set)
---@param id integer
---@param x? number
---@param y? number
---@param r? number 0 by default.
---@param sx? number 1 by default.
---@param sy? number `sx` by default.
---@param ox? number 0 by default.
---@param oy? number 0 by default.
---@param kx? number 0 by default.
---@param ky? number 0 by default.
---@overload fun(self: self, id: integer, quad: love.Quad, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number)
---@overload fun(self: self, id: integer, transform: love.Transform)
---@overload fun(self: self, id: integer, quad: love.Quad, transform: love.Transform)
function SpriteBatch:set(id, x, y, r, sx, sy, ox, oy, kx, ky) end

---Replaces a sprite with one that shows a layer of an array texture.
---[Manual](https://love2d.org/wiki/SpriteBatch:setLayer)
---@param spriteindex number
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
---@overload fun(self: self, spriteindex: number, layerindex: number, quad: love.Quad, x?: number, y?: number, r?: number, sx?: number, sy?: number, ox?: number, oy?: number, kx?: number, ky?: number)
---@overload fun(self: self, spriteindex: number, layerindex: number, transform: love.Transform)
---@overload fun(self: self, spriteindex: number, layerindex: number, quad: love.Quad, transform: love.Transform)
function SpriteBatch:setLayer(spriteindex, layerindex, x, y, r, sx, sy, ox, oy, kx, ky) end
