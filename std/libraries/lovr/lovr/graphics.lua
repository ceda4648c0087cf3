---@meta lovr.graphics

---Makes the objects that live on the graphics card, and runs passes there.
---[Manual](https://lovr.org/docs/lovr.graphics)
---@class lovr.graphics
lovr.graphics = {}

---What a temporary pass is for.
---[Manual](https://lovr.org/docs/PassType)
---@alias lovr.PassType "render"|"compute"|"transfer"

---A use of a texture format.
---[Manual](https://lovr.org/docs/TextureFeature)
---@alias lovr.TextureFeature "sample"|"render"|"storage"|"blit"|"filter"|"blend"|"atomic"|"blitsrc"|"blitdst"

---The graphics card.
---@class lovr.GraphicsDevice
---@field id integer
---@field vendor integer
---@field name string
---@field renderer string
---@field subgroupSize integer
---@field discrete boolean It is a card of its own, not part of the processor.

---Something that not every graphics card can do.
---@alias lovr.GraphicsFeature
---| "textureBC" | "textureASTC" | "wireframe" | "depthClamp" | "depthResolve" | "indirectDrawFirstInstance"
---| "packedBuffers" | "raytracing" | "float64" | "int64" | "int16"

---The most that the graphics card allows, and the alignments that it needs.
---@class lovr.GraphicsLimits
---@field textureSize2D integer
---@field textureSize3D integer
---@field textureSizeCube integer
---@field textureLayers integer
---@field textureSamples table
---@field renderSize integer[]
---@field uniformBuffersPerStage integer
---@field storageBuffersPerStage integer
---@field sampledTexturesPerStage integer
---@field storageTexturesPerStage integer
---@field samplersPerStage integer
---@field resourcesPerShader integer
---@field uniformBufferRange integer
---@field storageBufferRange integer
---@field uniformBufferAlign integer
---@field storageBufferAlign integer
---@field vertexAttributes integer
---@field vertexBufferStride integer
---@field vertexShaderOutputs integer
---@field clipDistances integer
---@field cullDistances integer
---@field clipAndCullDistances integer
---@field workgroupCount integer[]
---@field workgroupSize integer[]
---@field totalWorkgroupSize integer
---@field computeSharedMemory integer
---@field indirectDrawCount integer
---@field instances integer
---@field anisotropy number
---@field pointSize number

---Compiles GLSL to SPIR-V ahead of time.
---[Manual](https://lovr.org/docs/lovr.graphics.compileShader)
---@param vertex string|lovr.Blob
---@param fragment string|lovr.Blob
---@return lovr.Blob vertex
---@return lovr.Blob fragment
---@overload fun(compute: string|lovr.Blob): lovr.Blob
function lovr.graphics.compileShader(vertex, fragment) end

---Gives the colour with which each frame starts.
---[Manual](https://lovr.org/docs/lovr.graphics.getBackgroundColor)
---@return number r
---@return number g
---@return number b
---@return number a
function lovr.graphics.getBackgroundColor() end

---Sets the colour with which each frame starts.
---[Manual](https://lovr.org/docs/lovr.graphics.setBackgroundColor)
---@param r number
---@param g number
---@param b number
---@param a? number 1 by default.
---@overload fun(hex: integer, a?: number)
---@overload fun(color: lovr.Color)
function lovr.graphics.setBackgroundColor(r, g, b, a) end

---Gives a buffer that lasts for one frame. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/lovr.graphics.getBuffer)
---@deprecated Use `lovr.graphics.newBuffer`.
---@param ... lovr.DataType|table|integer|lovr.Blob
---@return lovr.Buffer buffer
function lovr.graphics.getBuffer(...) end

---Gives the built-in font.
---[Manual](https://lovr.org/docs/lovr.graphics.getDefaultFont)
---@return lovr.Font font
function lovr.graphics.getDefaultFont() end

---Describes the graphics card.
---[Manual](https://lovr.org/docs/lovr.graphics.getDevice)
---@return lovr.GraphicsDevice device
function lovr.graphics.getDevice() end

---Tells which optional features the card has.
---[Manual](https://lovr.org/docs/lovr.graphics.getFeatures)
---@return table<lovr.GraphicsFeature, boolean> features
function lovr.graphics.getFeatures() end

---Gives the largest sizes and counts that the card allows.
---[Manual](https://lovr.org/docs/lovr.graphics.getLimits)
---@return lovr.GraphicsLimits limits
function lovr.graphics.getLimits() end

---Gives a pass that lasts for one frame. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/lovr.graphics.getPass)
---@deprecated Use `lovr.graphics.newPass`.
---@param type lovr.PassType
---@param canvas? lovr.Texture|lovr.Canvas
---@return lovr.Pass pass
function lovr.graphics.getPass(type, canvas) end

---Tells how much video memory is in use. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.graphics)
---@return table<string, any> stats
function lovr.graphics.getStats() end

---Gives a fresh pass that draws to the desktop window, or nil if there is none.
---[Manual](https://lovr.org/docs/lovr.graphics.getWindowPass)
---@return lovr.Pass pass
function lovr.graphics.getWindowPass() end

---Starts the module. LÖVR calls it.
---[Manual](https://lovr.org/docs/lovr.graphics)
function lovr.graphics.initialize() end

---Tells whether a format allows all those uses, as linear and as sRGB.
---[Manual](https://lovr.org/docs/lovr.graphics.isFormatSupported)
---@param format lovr.TextureFormat
---@param ... lovr.TextureFeature
---@return boolean linear
---@return boolean srgb
function lovr.graphics.isFormatSupported(format, ...) end

---Tells whether the window has a high dynamic range. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.graphics)
---@return boolean hdr
function lovr.graphics.isHDR() end

---Tells whether the module has started.
---[Manual](https://lovr.org/docs/lovr.graphics)
---@return boolean initialized
function lovr.graphics.isInitialized() end

---Tells whether passes measure their time on the card.
---[Manual](https://lovr.org/docs/lovr.graphics.isTimingEnabled)
---@return boolean enabled
function lovr.graphics.isTimingEnabled() end

---Sets whether passes measure their time on the card.
---[Manual](https://lovr.org/docs/lovr.graphics.setTimingEnabled)
---@param enable? boolean
function lovr.graphics.setTimingEnabled(enable) end

---Makes a buffer with those items, that many items, or with no format that many bytes.
---[Manual](https://lovr.org/docs/lovr.graphics.newBuffer)
---@param format lovr.BufferFormat
---@param contents? integer|table|lovr.Blob
---@return lovr.Buffer buffer
---@overload fun(contents: integer|lovr.Blob): lovr.Buffer
---@overload fun(contents: integer|table|lovr.Blob, format: lovr.BufferFormat): lovr.Buffer
function lovr.graphics.newBuffer(format, contents) end

---Loads a font, or the built-in one at a size.
---[Manual](https://lovr.org/docs/lovr.graphics.newFont)
---@param file string|lovr.Blob
---@param size? number 32 by default.
---@param spread? number 4 by default.
---@return lovr.Font font
---@overload fun(size?: number, spread?: number): lovr.Font
---@overload fun(rasterizer: lovr.Rasterizer, spread?: number): lovr.Font
function lovr.graphics.newFont(file, size, spread) end

---Makes the look of a surface.
---[Manual](https://lovr.org/docs/lovr.graphics.newMaterial)
---@param properties lovr.MaterialOptions
---@return lovr.Material material
function lovr.graphics.newMaterial(properties) end

---Makes a mesh from vertices, or with room for that many.
---[Manual](https://lovr.org/docs/lovr.graphics.newMesh)
---@param vertices integer|table|lovr.Blob|lovr.Buffer
---@param storage? lovr.MeshStorage|lovr.MeshOptions `"cpu"` by default.
---@return lovr.Mesh mesh
---@overload fun(format: lovr.BufferFormat, vertices: integer|table|lovr.Blob, storage?: lovr.MeshStorage|lovr.MeshOptions): lovr.Mesh
function lovr.graphics.newMesh(vertices, storage) end

---Loads a model for drawing.
---[Manual](https://lovr.org/docs/lovr.graphics.newModel)
---@param source string|lovr.Blob|lovr.ModelData
---@param options? lovr.ModelOptions
---@return lovr.Model model
function lovr.graphics.newModel(source, options) end

---Makes a pass that draws to those textures, or with none only computes.
---[Manual](https://lovr.org/docs/lovr.graphics.newPass)
---@param ... lovr.Texture
---@return lovr.Pass pass
---@overload fun(canvas: lovr.Canvas): lovr.Pass
function lovr.graphics.newPass(...) end

---Makes a scene for shaders to cast rays in. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.graphics)
---@param capacity integer
---@param options? lovr.RaytracerOptions
---@return lovr.Raytracer raytracer
function lovr.graphics.newRaytracer(capacity, options) end

---Makes a way of reading textures.
---[Manual](https://lovr.org/docs/lovr.graphics.newSampler)
---@param options lovr.SamplerOptions
---@return lovr.Sampler sampler
function lovr.graphics.newSampler(options) end

---Compiles a shader from text or files: two stages to draw, one to compute.
---[Manual](https://lovr.org/docs/lovr.graphics.newShader)
---@param vertex lovr.DefaultShader|string|lovr.Blob
---@param fragment lovr.DefaultShader|string|lovr.Blob
---@param options? lovr.ShaderOptions
---@return lovr.Shader shader
---@overload fun(source: lovr.DefaultShader|string|lovr.Blob, options?: lovr.ShaderOptions): lovr.Shader
function lovr.graphics.newShader(vertex, fragment, options) end

---Loads a texture from pictures, or makes a blank one.
---[Manual](https://lovr.org/docs/lovr.graphics.newTexture)
---@param source string|lovr.Blob|lovr.Image|table<integer|string, string|lovr.Blob|lovr.Image>
---@param options? lovr.TextureOptions
---@return lovr.Texture texture
---@overload fun(width: number, height: number, options?: lovr.TextureOptions): lovr.Texture
---@overload fun(width: number, height: number, layers: integer, options?: lovr.TextureOptions): lovr.Texture
function lovr.graphics.newTexture(source, options) end

---Refers to some layers and levels of a texture without copying them. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.graphics.newTextureView)
---@param parent lovr.Texture
---@param options? lovr.TextureViewOptions
---@return lovr.Texture view
function lovr.graphics.newTextureView(parent, options) end

---Shows the window's finished frame.
---[Manual](https://lovr.org/docs/lovr.graphics.present)
function lovr.graphics.present() end

---Runs passes on the card. Its result suits `lovr.draw`.
---[Manual](https://lovr.org/docs/lovr.graphics.submit)
---@param ... lovr.Pass|false|nil
---@return true success
---@overload fun(passes: (lovr.Pass|false)[]): true
function lovr.graphics.submit(...) end

---Blocks until the card has finished all that was submitted.
---[Manual](https://lovr.org/docs/lovr.graphics.wait)
function lovr.graphics.wait() end

return lovr.graphics
