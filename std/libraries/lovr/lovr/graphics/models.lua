---@meta _

-- Things to draw: meshes, models and fonts.

---How vertices are joined into shapes.
---[Manual](https://lovr.org/docs/DrawMode)
---@alias lovr.DrawMode "points"|"lines"|"triangles"

---Whether vertices are kept in memory too, where they can be read.
---[Manual](https://lovr.org/docs/MeshStorage)
---@alias lovr.MeshStorage "cpu"|"gpu"

---What a node's transform is measured from.
---[Manual](https://lovr.org/docs/OriginType)
---@alias lovr.OriginType "root"|"parent"

---Where text lies from left to right.
---[Manual](https://lovr.org/docs/HorizontalAlign)
---@alias lovr.HorizontalAlign "left"|"center"|"right"

---Where text lies from top to bottom.
---[Manual](https://lovr.org/docs/VerticalAlign)
---@alias lovr.VerticalAlign "top"|"middle"|"bottom"

---Text, or a list in which each colour is followed by the text that it tints.
---@alias lovr.Printable string|number|table

---How a mesh is made. Since 0.19.
---@class lovr.MeshOptions
---@field storage? lovr.MeshStorage
---@field raytracer? lovr.RaytracerOptions|boolean

---How a model is loaded.
---@class lovr.ModelOptions
---@field mipmaps? boolean Its textures get smaller levels.
---@field materials? boolean Its materials are loaded.
---@field raytracer? lovr.RaytracerOptions|boolean How it is prepared for ray tracing. Since 0.19.

---A typeface. Its measures are in metres, by its pixel density.
---[Manual](https://lovr.org/docs/Font)
---@class lovr.Font: lovr.Object
local Font = {}

---Gives how far glyphs rise above the baseline.
---[Manual](https://lovr.org/docs/Font:getAscent)
---@return number ascent
function Font:getAscent() end

---Gives how far glyphs hang below the baseline.
---[Manual](https://lovr.org/docs/Font:getDescent)
---@return number descent
function Font:getDescent() end

---Gives the height of one line.
---[Manual](https://lovr.org/docs/Font:getHeight)
---@return number height
function Font:getHeight() end

---Gives the adjustment of the gap between two characters.
---[Manual](https://lovr.org/docs/Font:getKerning)
---@param first string|integer
---@param second string|integer
---@return number kerning
function Font:getKerning(first, second) end

---Gives the spacing of lines, as a multiple of the height.
---[Manual](https://lovr.org/docs/Font:getLineSpacing)
---@return number spacing
function Font:getLineSpacing() end

---Sets the spacing of lines, as a multiple of the height.
---[Manual](https://lovr.org/docs/Font:setLineSpacing)
---@param spacing number
function Font:setLineSpacing(spacing) end

---Breaks text into lines no wider than `wrap`.
---[Manual](https://lovr.org/docs/Font:getLines)
---@param text lovr.Printable
---@param wrap number
---@return string[] lines
function Font:getLines(text, wrap) end

---Gives how many of its pixels make a metre.
---[Manual](https://lovr.org/docs/Font:getPixelDensity)
---@return number density
function Font:getPixelDensity() end

---Sets how many of its pixels make a metre.
---[Manual](https://lovr.org/docs/Font:setPixelDensity)
---@param density? number
function Font:setPixelDensity(density) end

---Gives what renders its glyphs.
---[Manual](https://lovr.org/docs/Font:getRasterizer)
---@return lovr.Rasterizer rasterizer
function Font:getRasterizer() end

---Lays out text as triangles.
---[Manual](https://lovr.org/docs/Font:getVertices)
---@param text lovr.Printable
---@param wrap? number 0 by default.
---@param halign? lovr.HorizontalAlign
---@param valign? lovr.VerticalAlign
---@return number[][] vertices
---@return lovr.Material material
function Font:getVertices(text, wrap, halign, valign) end

---Measures the widest line of a text.
---[Manual](https://lovr.org/docs/Font:getWidth)
---@param text lovr.Printable
---@return number width
function Font:getWidth(text) end

---Vertices, with the indices and the material to draw them with.
---[Manual](https://lovr.org/docs/Mesh)
---@class lovr.Mesh: lovr.Object
local Mesh = {}

---Brings its data for ray tracing up to date. Since 0.19.
---[Manual](https://lovr.org/docs/Mesh)
function Mesh:buildRaytracer() end

---Works out the box around its vertices, for culling.
---[Manual](https://lovr.org/docs/Mesh:computeBoundingBox)
---@return boolean updated
function Mesh:computeBoundingBox() end

---Gives the number that is added to each index. Since 0.19.
---[Manual](https://lovr.org/docs/Mesh)
---@return integer base
function Mesh:getBaseVertex() end

---Sets the number that is added to each index. Since 0.19.
---[Manual](https://lovr.org/docs/Mesh)
---@param base integer
function Mesh:setBaseVertex(base) end

---Gives the box around it, if it has one.
---[Manual](https://lovr.org/docs/Mesh:getBoundingBox)
---@return number? minx
---@return number? maxx
---@return number? miny
---@return number? maxy
---@return number? minz
---@return number? maxz
---@return_overload number, number, number, number, number, number
---@return_overload nil, nil, nil, nil, nil, nil
function Mesh:getBoundingBox() end

---Sets the box by which it is culled; with no arguments, it never is.
---[Manual](https://lovr.org/docs/Mesh:setBoundingBox)
---@param minx number
---@param maxx number
---@param miny number
---@param maxy number
---@param minz number
---@param maxz number
---@overload fun(self: self)
function Mesh:setBoundingBox(minx, maxx, miny, maxy, minz, maxz) end

---Gives how its vertices are joined.
---[Manual](https://lovr.org/docs/Mesh:getDrawMode)
---@return lovr.DrawMode mode
function Mesh:getDrawMode() end

---Sets how its vertices are joined.
---[Manual](https://lovr.org/docs/Mesh:setDrawMode)
---@param mode lovr.DrawMode
function Mesh:setDrawMode(mode) end

---Gives the vertices that drawing is limited to, if it is.
---[Manual](https://lovr.org/docs/Mesh:getDrawRange)
---@return integer? start
---@return integer? count
---@return integer? offset
---@return_overload integer, integer, integer
---@return_overload nil, nil, nil
function Mesh:getDrawRange() end

---Draws only some vertices; with no arguments, all.
---[Manual](https://lovr.org/docs/Mesh:setDrawRange)
---@param start integer
---@param count integer
---@param offset? integer
---@overload fun(self: self)
function Mesh:setDrawRange(start, count, offset) end

---Gives the buffer that holds its indices.
---[Manual](https://lovr.org/docs/Mesh:getIndexBuffer)
---@return lovr.Buffer buffer
function Mesh:getIndexBuffer() end

---Sets the buffer that holds its indices.
---[Manual](https://lovr.org/docs/Mesh:setIndexBuffer)
---@param buffer lovr.Buffer
function Mesh:setIndexBuffer(buffer) end

---Gives the order in which its vertices are drawn, or nil if none was set.
---[Manual](https://lovr.org/docs/Mesh:getIndices)
---@return integer[] indices
function Mesh:getIndices() end

---Sets the order in which vertices are drawn, and lets them repeat.
---[Manual](https://lovr.org/docs/Mesh:setIndices)
---@param indices? integer[]
---@overload fun(self: self, blob: lovr.Blob, type: lovr.DataType)
function Mesh:setIndices(indices) end

---Gives its material, if it has one.
---[Manual](https://lovr.org/docs/Mesh:getMaterial)
---@return lovr.Material? material
function Mesh:getMaterial() end

---Covers it with a material or a texture.
---[Manual](https://lovr.org/docs/Mesh:setMaterial)
---@param material? lovr.Material|lovr.Texture
function Mesh:setMaterial(material) end

---Gives the buffer that holds its vertices.
---[Manual](https://lovr.org/docs/Mesh:getVertexBuffer)
---@return lovr.Buffer buffer
function Mesh:getVertexBuffer() end

---Counts its vertices.
---[Manual](https://lovr.org/docs/Mesh:getVertexCount)
---@return integer count
function Mesh:getVertexCount() end

---Gives the name, type and offset of each attribute.
---[Manual](https://lovr.org/docs/Mesh:getVertexFormat)
---@return [string, lovr.DataType, integer][] format
function Mesh:getVertexFormat() end

---Gives the bytes from one vertex to the next.
---[Manual](https://lovr.org/docs/Mesh:getVertexStride)
---@return integer stride
function Mesh:getVertexStride() end

---Reads a run of vertices.
---[Manual](https://lovr.org/docs/Mesh:getVertices)
---@param index? integer 1 by default.
---@param count? integer
---@return number[][] vertices
function Mesh:getVertices(index, count) end

---Replaces a run of vertices.
---[Manual](https://lovr.org/docs/Mesh:setVertices)
---@param vertices table|lovr.Blob
---@param index? integer 1 by default.
---@param count? integer
function Mesh:setVertices(vertices, index, count) end

---A model that can be posed and drawn. Its parts are numbered from 1, and some can be named instead.
---[Manual](https://lovr.org/docs/Model)
---@class lovr.Model: lovr.Object
local Model = {}

---Counts its animations.
---[Manual](https://lovr.org/docs/Model:getAnimationCount)
---@return integer count
function Model:getAnimationCount() end

---Gives the seconds that an animation lasts.
---[Manual](https://lovr.org/docs/Model:getAnimationDuration)
---@param animation integer|string
---@return number duration
function Model:getAnimationDuration(animation) end

---Gives the name of an animation, or nil if it has none.
---[Manual](https://lovr.org/docs/Model:getAnimationName)
---@param index integer
---@return string name
function Model:getAnimationName(index) end

---Counts its blend shapes.
---[Manual](https://lovr.org/docs/Model:getBlendShapeCount)
---@return integer count
function Model:getBlendShapeCount() end

---Gives the name of a blend shape.
---[Manual](https://lovr.org/docs/Model:getBlendShapeName)
---@param index integer
---@return string name
function Model:getBlendShapeName(index) end

---Gives the box around it.
---[Manual](https://lovr.org/docs/Model:getBoundingBox)
---@param mesh? integer
---@param part? integer
---@return number minx
---@return number maxx
---@return number miny
---@return number maxy
---@return number minz
---@return number maxz
function Model:getBoundingBox(mesh, part) end

---Gives a ball around it. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Model:getBoundingSphere)
---@return number x
---@return number y
---@return number z
---@return number radius
function Model:getBoundingSphere() end

---Gives the middle of the box around it.
---[Manual](https://lovr.org/docs/Model:getCenter)
---@param mesh? integer
---@param part? integer
---@return number x
---@return number y
---@return number z
function Model:getCenter(mesh, part) end

---Gives its size along z.
---[Manual](https://lovr.org/docs/Model:getDepth)
---@param mesh? integer
---@param part? integer
---@return number depth
function Model:getDepth(mesh, part) end

---Gives its size along each axis.
---[Manual](https://lovr.org/docs/Model:getDimensions)
---@param mesh? integer
---@param part? integer
---@return number width
---@return number height
---@return number depth
function Model:getDimensions(mesh, part) end

---Gives its size along y.
---[Manual](https://lovr.org/docs/Model:getHeight)
---@param mesh? integer
---@param part? integer
---@return number height
function Model:getHeight(mesh, part) end

---Gives its size along x.
---[Manual](https://lovr.org/docs/Model:getWidth)
---@param mesh? integer
---@param part? integer
---@return number width
function Model:getWidth(mesh, part) end

---Counts its materials.
---[Manual](https://lovr.org/docs/Model:getMaterialCount)
---@return integer count
function Model:getMaterialCount() end

---Gives the name of a material, or nil if it has none.
---[Manual](https://lovr.org/docs/Model:getMaterialName)
---@param index integer
---@return string name
function Model:getMaterialName(index) end

---Counts the blend shapes of a mesh. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@return integer count
function Model:getMeshBlendShapeCount(mesh) end

---Gives the name of a blend shape of a mesh. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@param index integer
---@return string name
function Model:getMeshBlendShapeName(mesh, index) end

---Counts its meshes.
---[Manual](https://lovr.org/docs/Model:getMeshCount)
---@return integer count
function Model:getMeshCount() end

---Tells how the vertices of a mesh are joined.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@param part? integer
---@return lovr.ModelDrawMode mode
function Model:getMeshDrawMode(mesh, part) end

---Gives the vertices that a part of a mesh uses. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@param part? integer
---@return integer start
---@return integer count
function Model:getMeshDrawRange(mesh, part) end

---Counts the indices of a mesh.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@return integer count
function Model:getMeshIndexCount(mesh) end

---Gives the index of a mesh's material, if it has one.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@param part? integer
---@return integer? material
function Model:getMeshMaterial(mesh, part) end

---Counts the parts of a mesh. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@return integer count
function Model:getMeshPartCount(mesh) end

---Counts the vertices of a mesh.
---[Manual](https://lovr.org/docs/Model)
---@param mesh integer
---@return integer count
function Model:getMeshVertexCount(mesh) end

---Gives the JSON of a glTF file.
---[Manual](https://lovr.org/docs/Model:getMetadata)
---@return string metadata
function Model:getMetadata() end

---Gives a node's first child, if it has one. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param node integer|string
---@return integer? child
function Model:getNodeChild(node) end

---Lists a node's children.
---[Manual](https://lovr.org/docs/Model:getNodeChildren)
---@param node integer|string
---@return integer[] children
function Model:getNodeChildren(node) end

---Counts its nodes.
---[Manual](https://lovr.org/docs/Model:getNodeCount)
---@return integer count
function Model:getNodeCount() end

---Gives a node's mesh, if it has one. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param node integer|string
---@return integer? mesh
function Model:getNodeMesh(node) end

---Gives the name of a node, or nil if it has none.
---[Manual](https://lovr.org/docs/Model:getNodeName)
---@param index integer
---@return string name
function Model:getNodeName(index) end

---Gives a node's parent; nil for the root.
---[Manual](https://lovr.org/docs/Model:getNodeParent)
---@param node integer|string
---@return integer? parent
function Model:getNodeParent(node) end

---Gives the next child of a node's parent, if there is one. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param node integer|string
---@return integer? sibling
function Model:getNodeSibling(node) end

---Gives how a node is turned.
---[Manual](https://lovr.org/docs/Model:getNodeOrientation)
---@param index integer|string
---@param origin? lovr.OriginType `"root"` by default.
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Model:getNodeOrientation(index, origin) end

---Gives a node's position and orientation.
---[Manual](https://lovr.org/docs/Model:getNodePose)
---@param index integer|string
---@param origin? lovr.OriginType `"root"` by default.
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Model:getNodePose(index, origin) end

---Gives where a node is.
---[Manual](https://lovr.org/docs/Model:getNodePosition)
---@param index integer|string
---@param space? lovr.OriginType `"root"` by default.
---@return number x
---@return number y
---@return number z
function Model:getNodePosition(index, space) end

---Gives a node's scale.
---[Manual](https://lovr.org/docs/Model:getNodeScale)
---@param index integer|string
---@param origin? lovr.OriginType `"root"` by default.
---@return number x
---@return number y
---@return number z
function Model:getNodeScale(index, origin) end

---Gives a node's position, scale and orientation.
---[Manual](https://lovr.org/docs/Model:getNodeTransform)
---@param index integer|string
---@param origin? lovr.OriginType `"root"` by default.
---@return number x
---@return number y
---@return number z
---@return number sx
---@return number sy
---@return number sz
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Model:getNodeTransform(index, origin) end

---Gives the node at the top of its tree.
---[Manual](https://lovr.org/docs/Model:getRootNode)
---@return integer root
function Model:getRootNode() end

---Counts its triangles.
---[Manual](https://lovr.org/docs/Model:getTriangleCount)
---@return integer count
function Model:getTriangleCount() end

---Gives all its triangles, as coordinates and indices.
---[Manual](https://lovr.org/docs/Model:getTriangles)
---@return number[] vertices
---@return integer[] indices
function Model:getTriangles() end

---Counts its vertices. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Model:getVertexCount)
---@return integer count
function Model:getVertexCount() end

---Poses it as an animation is at that time, which wraps around.
---[Manual](https://lovr.org/docs/Model:animate)
---@param animation string|integer
---@param time number
---@param blend? number 1 by default.
function Model:animate(animation, time, blend) end

---Brings its data for ray tracing up to date. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
function Model:buildRaytracer() end

---Makes a copy that shares its data but has a pose of its own.
---[Manual](https://lovr.org/docs/Model:clone)
---@return lovr.Model model
function Model:clone() end

---Gives how strongly a blend shape applies.
---[Manual](https://lovr.org/docs/Model:getBlendShapeWeight)
---@param index integer|string
---@return number weight
function Model:getBlendShapeWeight(index) end

---Sets how strongly a blend shape applies.
---[Manual](https://lovr.org/docs/Model:setBlendShapeWeight)
---@param index integer|string
---@param weight number
function Model:setBlendShapeWeight(index, weight) end

---Gives what it was loaded from. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Model:getData)
---@return lovr.ModelData data
function Model:getData() end

---Gives the buffer that holds all its indices.
---[Manual](https://lovr.org/docs/Model:getIndexBuffer)
---@return lovr.Buffer buffer
function Model:getIndexBuffer() end

---Gives one of its materials.
---[Manual](https://lovr.org/docs/Model:getMaterial)
---@param material integer|string
---@return lovr.Material material
function Model:getMaterial(material) end

---Gives one of its meshes.
---[Manual](https://lovr.org/docs/Model:getMesh)
---@param index integer
---@return lovr.Mesh mesh
function Model:getMesh(index) end

---Gives one of its textures.
---[Manual](https://lovr.org/docs/Model:getTexture)
---@param index integer
---@return lovr.Texture texture
function Model:getTexture(index) end

---Counts its textures.
---[Manual](https://lovr.org/docs/Model:getTextureCount)
---@return integer count
function Model:getTextureCount() end

---Gives the buffer that holds all its vertices.
---[Manual](https://lovr.org/docs/Model:getVertexBuffer)
---@return lovr.Buffer buffer
function Model:getVertexBuffer() end

---Tells whether it has a skeleton.
---[Manual](https://lovr.org/docs/Model:hasJoints)
---@return boolean jointed
function Model:hasJoints() end

---Tells whether a node is drawn. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param node integer|string
---@return boolean visible
function Model:isNodeVisible(node) end

---Shows or hides a node. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@param node integer|string
---@param visible? boolean
function Model:setNodeVisible(node, visible) end

---Iterates over each node that has a mesh, and that mesh. Since 0.19.
---[Manual](https://lovr.org/docs/Model)
---@return (fun(): integer) iterator
---@return number i
function Model:meshes() end

---Puts the weights of its blend shapes back to those of the file. Since 0.18.
---[Manual](https://lovr.org/docs/Model:resetBlendShapes)
function Model:resetBlendShapes() end

---Puts its nodes back to their rest pose.
---[Manual](https://lovr.org/docs/Model:resetNodeTransforms)
function Model:resetNodeTransforms() end

---Turns a node, relative to its parent.
---[Manual](https://lovr.org/docs/Model:setNodeOrientation)
---@param index integer|string
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@param blend? number 1 by default.
---@overload fun(self: self, index: integer|string, orientation: lovr.Rotation, blend?: number)
---@overload fun(self: self, index: integer|string, ...: lovr.Part)
function Model:setNodeOrientation(index, angle, ax, ay, az, blend) end

---Places and turns a node, relative to its parent.
---[Manual](https://lovr.org/docs/Model:setNodePose)
---@param index integer|string
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@param blend? number 1 by default.
---@overload fun(self: self, index: integer|string, position: lovr.Vector, orientation: lovr.Rotation, blend?: number)
---@overload fun(self: self, index: integer|string, ...: lovr.Part)
function Model:setNodePose(index, x, y, z, angle, ax, ay, az, blend) end

---Places a node, relative to its parent.
---[Manual](https://lovr.org/docs/Model:setNodePosition)
---@param index integer|string
---@param x number
---@param y number
---@param z number
---@param blend? number 1 by default.
---@overload fun(self: self, index: integer|string, position: lovr.Vector, blend?: number)
---@overload fun(self: self, index: integer|string, ...: lovr.Part)
function Model:setNodePosition(index, x, y, z, blend) end

---Scales a node, relative to its parent.
---[Manual](https://lovr.org/docs/Model:setNodeScale)
---@param index integer|string
---@param sx number
---@param sy number
---@param sz number
---@param blend? number 1 by default.
---@overload fun(self: self, index: integer|string, scale: lovr.Vector, blend?: number)
---@overload fun(self: self, index: integer|string, ...: lovr.Part)
function Model:setNodeScale(index, sx, sy, sz, blend) end

---Places, scales and turns a node, relative to its parent.
---[Manual](https://lovr.org/docs/Model:setNodeTransform)
---@param index integer|string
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
---@param blend? number 1 by default.
---@overload fun(self: self, index: integer|string, position: lovr.Vector, scale: lovr.Vector, orientation: lovr.Rotation, blend?: number)
---@overload fun(self: self, index: integer|string, transform: lovr.Mat4, blend?: number)
---@overload fun(self: self, index: integer|string, ...: lovr.Part)
function Model:setNodeTransform(index, x, y, z, sx, sy, sz, angle, ax, ay, az, blend) end
