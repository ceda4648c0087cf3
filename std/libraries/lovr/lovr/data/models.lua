---@meta _

-- The contents of a model's file.

---What an animation changes.
---[Manual](https://lovr.org/docs/AnimationProperty)
---@alias lovr.AnimationProperty "translation"|"rotation"|"scale"|"weights"

---How a component of a vertex is stored.
---[Manual](https://lovr.org/docs/AttributeType)
---@alias lovr.AttributeType "i8"|"u8"|"i16"|"u16"|"i32"|"u32"|"f32"

---A kind of data that a vertex has.
---[Manual](https://lovr.org/docs/DefaultAttribute)
---@alias lovr.DefaultAttribute "position"|"normal"|"uv"|"color"|"tangent"|"joints"|"weights"

---How a mesh's vertices are joined.
---[Manual](https://lovr.org/docs/ModelDrawMode)
---@alias lovr.ModelDrawMode "points"|"lines"|"linestrip"|"lineloop"|"triangles"|"strip"|"fan"

---How an animation moves between keyframes.
---[Manual](https://lovr.org/docs/SmoothMode)
---@alias lovr.SmoothMode "step"|"linear"|"cubic"

---A model in memory. Its parts are numbered from 1, and some can be named instead.
---[Manual](https://lovr.org/docs/ModelData)
---@class lovr.ModelData: lovr.Object
local ModelData = {}

---Counts its animations.
---[Manual](https://lovr.org/docs/ModelData:getAnimationCount)
---@return integer count
function ModelData:getAnimationCount() end

---Gives the seconds that an animation lasts.
---[Manual](https://lovr.org/docs/ModelData:getAnimationDuration)
---@param animation integer|string
---@return number duration
function ModelData:getAnimationDuration(animation) end

---Gives the name of an animation, or nil if it has none.
---[Manual](https://lovr.org/docs/ModelData:getAnimationName)
---@param index integer
---@return string name
function ModelData:getAnimationName(index) end

---Counts its blend shapes.
---[Manual](https://lovr.org/docs/ModelData:getBlendShapeCount)
---@return integer count
function ModelData:getBlendShapeCount() end

---Gives the name of a blend shape.
---[Manual](https://lovr.org/docs/ModelData:getBlendShapeName)
---@param index integer
---@return string name
function ModelData:getBlendShapeName(index) end

---Gives the box around it.
---[Manual](https://lovr.org/docs/ModelData:getBoundingBox)
---@param mesh? integer
---@param part? integer
---@return number minx
---@return number maxx
---@return number miny
---@return number maxy
---@return number minz
---@return number maxz
function ModelData:getBoundingBox(mesh, part) end

---Gives a ball around it. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getBoundingSphere)
---@return number x
---@return number y
---@return number z
---@return number radius
function ModelData:getBoundingSphere() end

---Gives the middle of the box around it.
---[Manual](https://lovr.org/docs/ModelData:getCenter)
---@param mesh? integer
---@param part? integer
---@return number x
---@return number y
---@return number z
function ModelData:getCenter(mesh, part) end

---Gives its size along z.
---[Manual](https://lovr.org/docs/ModelData:getDepth)
---@param mesh? integer
---@param part? integer
---@return number depth
function ModelData:getDepth(mesh, part) end

---Gives its size along each axis.
---[Manual](https://lovr.org/docs/ModelData:getDimensions)
---@param mesh? integer
---@param part? integer
---@return number width
---@return number height
---@return number depth
function ModelData:getDimensions(mesh, part) end

---Gives its size along y.
---[Manual](https://lovr.org/docs/ModelData:getHeight)
---@param mesh? integer
---@param part? integer
---@return number height
function ModelData:getHeight(mesh, part) end

---Gives its size along x.
---[Manual](https://lovr.org/docs/ModelData:getWidth)
---@param mesh? integer
---@param part? integer
---@return number width
function ModelData:getWidth(mesh, part) end

---Counts its materials.
---[Manual](https://lovr.org/docs/ModelData:getMaterialCount)
---@return integer count
function ModelData:getMaterialCount() end

---Gives the name of a material, or nil if it has none.
---[Manual](https://lovr.org/docs/ModelData:getMaterialName)
---@param index integer
---@return string name
function ModelData:getMaterialName(index) end

---Counts the blend shapes of a mesh. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param mesh integer
---@return integer count
function ModelData:getMeshBlendShapeCount(mesh) end

---Gives the name of a blend shape of a mesh. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param mesh integer
---@param index integer
---@return string name
function ModelData:getMeshBlendShapeName(mesh, index) end

---Counts its meshes.
---[Manual](https://lovr.org/docs/ModelData:getMeshCount)
---@return integer count
function ModelData:getMeshCount() end

---Tells how the vertices of a mesh are joined.
---[Manual](https://lovr.org/docs/ModelData:getMeshDrawMode)
---@param mesh integer
---@param part? integer
---@return lovr.ModelDrawMode mode
function ModelData:getMeshDrawMode(mesh, part) end

---Gives the vertices that a part of a mesh uses. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param mesh integer
---@param part? integer
---@return integer start
---@return integer count
function ModelData:getMeshDrawRange(mesh, part) end

---Counts the indices of a mesh.
---[Manual](https://lovr.org/docs/ModelData:getMeshIndexCount)
---@param mesh integer
---@return integer count
function ModelData:getMeshIndexCount(mesh) end

---Gives the index of a mesh's material, if it has one.
---[Manual](https://lovr.org/docs/ModelData:getMeshMaterial)
---@param mesh integer
---@param part? integer
---@return integer? material
function ModelData:getMeshMaterial(mesh, part) end

---Counts the parts of a mesh. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param mesh integer
---@return integer count
function ModelData:getMeshPartCount(mesh) end

---Counts the vertices of a mesh.
---[Manual](https://lovr.org/docs/ModelData:getMeshVertexCount)
---@param mesh integer
---@return integer count
function ModelData:getMeshVertexCount(mesh) end

---Gives the JSON of a glTF file.
---[Manual](https://lovr.org/docs/ModelData:getMetadata)
---@return string metadata
function ModelData:getMetadata() end

---Gives a node's first child, if it has one. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param node integer|string
---@return integer? child
function ModelData:getNodeChild(node) end

---Lists a node's children.
---[Manual](https://lovr.org/docs/ModelData:getNodeChildren)
---@param node integer|string
---@return integer[] children
function ModelData:getNodeChildren(node) end

---Counts its nodes.
---[Manual](https://lovr.org/docs/ModelData:getNodeCount)
---@return integer count
function ModelData:getNodeCount() end

---Gives a node's mesh, if it has one. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param node integer|string
---@return integer? mesh
function ModelData:getNodeMesh(node) end

---Gives the name of a node, or nil if it has none.
---[Manual](https://lovr.org/docs/ModelData:getNodeName)
---@param index integer
---@return string name
function ModelData:getNodeName(index) end

---Gives a node's parent; nil for the root.
---[Manual](https://lovr.org/docs/ModelData:getNodeParent)
---@param node integer|string
---@return integer? parent
function ModelData:getNodeParent(node) end

---Gives the next child of a node's parent, if there is one. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param node integer|string
---@return integer? sibling
function ModelData:getNodeSibling(node) end

---Gives how a node is turned.
---[Manual](https://lovr.org/docs/ModelData:getNodeOrientation)
---@param index integer|string
---@return number angle
---@return number ax
---@return number ay
---@return number az
function ModelData:getNodeOrientation(index) end

---Gives a node's position and orientation.
---[Manual](https://lovr.org/docs/ModelData:getNodePose)
---@param index integer|string
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function ModelData:getNodePose(index) end

---Gives where a node is.
---[Manual](https://lovr.org/docs/ModelData:getNodePosition)
---@param index integer|string
---@return number x
---@return number y
---@return number z
function ModelData:getNodePosition(index) end

---Gives a node's scale.
---[Manual](https://lovr.org/docs/ModelData:getNodeScale)
---@param index integer|string
---@return number sx
---@return number sy
---@return number sz
function ModelData:getNodeScale(index) end

---Gives a node's position, scale and orientation.
---[Manual](https://lovr.org/docs/ModelData:getNodeTransform)
---@param index integer|string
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
function ModelData:getNodeTransform(index) end

---Gives the node at the top of its tree.
---[Manual](https://lovr.org/docs/ModelData:getRootNode)
---@return integer root
function ModelData:getRootNode() end

---Counts its triangles.
---[Manual](https://lovr.org/docs/ModelData:getTriangleCount)
---@return integer count
function ModelData:getTriangleCount() end

---Gives all its triangles, as coordinates and indices.
---[Manual](https://lovr.org/docs/ModelData:getTriangles)
---@return number[] vertices
---@return integer[] indices
function ModelData:getTriangles() end

---Counts its vertices. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getVertexCount)
---@return integer count
function ModelData:getVertexCount() end

---Counts the properties that an animation changes.
---[Manual](https://lovr.org/docs/ModelData:getAnimationChannelCount)
---@param index integer|string
---@return integer count
function ModelData:getAnimationChannelCount(index) end

---Gives the time and the values of a keyframe.
---[Manual](https://lovr.org/docs/ModelData:getAnimationKeyframe)
---@param index integer|string
---@param channel integer
---@param keyframe integer
---@return number time
---@return number ...
function ModelData:getAnimationKeyframe(index, channel, keyframe) end

---Counts the keyframes of a channel.
---[Manual](https://lovr.org/docs/ModelData:getAnimationKeyframeCount)
---@param index integer|string
---@param channel integer
---@return integer count
function ModelData:getAnimationKeyframeCount(index, channel) end

---Gives the node that a channel changes.
---[Manual](https://lovr.org/docs/ModelData:getAnimationNode)
---@param index integer|string
---@param channel integer
---@return integer node
function ModelData:getAnimationNode(index, channel) end

---Tells what a channel changes.
---[Manual](https://lovr.org/docs/ModelData:getAnimationProperty)
---@param index integer|string
---@param channel integer
---@return lovr.AnimationProperty property
function ModelData:getAnimationProperty(index, channel) end

---Tells how a channel moves between keyframes.
---[Manual](https://lovr.org/docs/ModelData:getAnimationSmoothMode)
---@param index integer|string
---@param channel integer
---@return lovr.SmoothMode smooth
function ModelData:getAnimationSmoothMode(index, channel) end

---Gives one of its blocks of bytes. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getBlob)
---@param index integer
---@return lovr.Blob blob
function ModelData:getBlob(index) end

---Counts its blocks of bytes. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getBlobCount)
---@return integer count
function ModelData:getBlobCount() end

---Gives one of its pictures.
---[Manual](https://lovr.org/docs/ModelData:getImage)
---@param index integer
---@return lovr.Image image
function ModelData:getImage(index) end

---Counts its pictures.
---[Manual](https://lovr.org/docs/ModelData:getImageCount)
---@return integer count
function ModelData:getImageCount() end

---Gives the properties of a material, with each texture as the index of a picture.
---[Manual](https://lovr.org/docs/ModelData:getMaterial)
---@param material integer|string
---@return table<string, any> properties
function ModelData:getMaterial(material) end

---Gives how a blend shape moves a vertex. Since 0.19.
---[Manual](https://lovr.org/docs/ModelData)
---@param mesh integer
---@param blendShape integer
---@param vertex integer
---@return number ...
function ModelData:getMeshBlendVertex(mesh, blendShape, vertex) end

---Gives one index of a mesh.
---[Manual](https://lovr.org/docs/ModelData:getMeshIndex)
---@param mesh integer
---@param index integer
---@return integer vertexindex
function ModelData:getMeshIndex(mesh, index) end

---Tells how and where the indices of a mesh are stored. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getMeshIndexFormat)
---@param mesh integer
---@return lovr.AttributeType type
---@return number blob
---@return number offset
---@return integer stride
function ModelData:getMeshIndexFormat(mesh) end

---Gives every component of one vertex.
---[Manual](https://lovr.org/docs/ModelData:getMeshVertex)
---@param mesh integer
---@param vertex integer
---@return number ...
function ModelData:getMeshVertex(mesh, vertex) end

---Gives each attribute's name, type, components, blob, offset and stride. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getMeshVertexFormat)
---@param mesh integer
---@return [lovr.DefaultAttribute, lovr.AttributeType, integer, integer, integer, integer][] format
function ModelData:getMeshVertexFormat(mesh) end

---Lists a node's meshes. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/ModelData:getNodeMeshes)
---@param node integer|string
---@return integer[] meshes
function ModelData:getNodeMeshes(node) end

---Gives a node's skin, if it has one.
---[Manual](https://lovr.org/docs/ModelData:getNodeSkin)
---@param node integer|string
---@return integer? skin
function ModelData:getNodeSkin(node) end

---Counts its skins.
---[Manual](https://lovr.org/docs/ModelData:getSkinCount)
---@return integer count
function ModelData:getSkinCount() end

---Gives the 16 numbers that undo a joint's rest pose.
---[Manual](https://lovr.org/docs/ModelData:getSkinInverseBindMatrix)
---@param skin integer
---@param joint integer
---@return number ...
function ModelData:getSkinInverseBindMatrix(skin, joint) end

---Lists the nodes that are the joints of a skin.
---[Manual](https://lovr.org/docs/ModelData:getSkinJoints)
---@param skin integer
---@return integer[] joints
function ModelData:getSkinJoints(skin) end
