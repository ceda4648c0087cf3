---@meta _

-- Programs for the graphics card.

---A built-in shader.
---[Manual](https://lovr.org/docs/DefaultShader)
---@alias lovr.DefaultShader "unlit"|"normal"|"font"|"cubemap"|"equirect"|"fill"|"fillarray"|"logo"

---A step of a shader.
---[Manual](https://lovr.org/docs/ShaderStage)
---@alias lovr.ShaderStage "vertex"|"pixel"|"compute"|"fragment"

---Whether a shader draws or computes.
---[Manual](https://lovr.org/docs/ShaderType)
---@alias lovr.ShaderType "graphics"|"compute"

---How a shader is compiled.
---@class lovr.ShaderOptions
---@field flags? table<string|integer, boolean|number> The values of its constants.
---@field type? lovr.ShaderType
---@field label? string Its name in debuggers.
---@field raw? boolean Leaves out LÖVR's prelude.

---What a raytracer is tuned for.
---@class lovr.RaytracerOptions
---@field dynamic? boolean It is rebuilt often.
---@field fasttrace? boolean
---@field fastbuild? boolean
---@field compress? boolean It uses less memory.

---A program that draws or computes.
---[Manual](https://lovr.org/docs/Shader)
---@class lovr.Shader: lovr.Object
local Shader = {}

---Makes a copy with other flags, without compiling again.
---[Manual](https://lovr.org/docs/Shader:clone)
---@param flags table<string|integer, boolean|number>
---@return lovr.Shader shader
function Shader:clone(flags) end

---Gives the format that suits one of its buffer variables.
---[Manual](https://lovr.org/docs/Shader:getBufferFormat)
---@param name string
---@return table format
---@return integer length
function Shader:getBufferFormat(name) end

---Gives its name in debuggers, if it has one. Since 0.18.
---[Manual](https://lovr.org/docs/Shader:getLabel)
---@return string? label
function Shader:getLabel() end

---Tells whether it draws or computes.
---[Manual](https://lovr.org/docs/Shader:getType)
---@return lovr.ShaderType type
function Shader:getType() end

---Gives the threads in each workgroup of a compute shader.
---[Manual](https://lovr.org/docs/Shader:getWorkgroupSize)
---@return integer x
---@return integer y
---@return integer z
function Shader:getWorkgroupSize() end

---Tells whether it has the vertex input with that name or number.
---[Manual](https://lovr.org/docs/Shader:hasAttribute)
---@param name string|number
---@return boolean exists
function Shader:hasAttribute(name) end

---Tells whether it has that stage.
---[Manual](https://lovr.org/docs/Shader:hasStage)
---@param stage lovr.ShaderStage
---@return boolean exists
function Shader:hasStage(stage) end

---Tells whether it has, and uses, that variable. Since 0.18.
---[Manual](https://lovr.org/docs/Shader:hasVariable)
---@param name string
---@return boolean exists
function Shader:hasVariable(name) end

---A scene for shaders to cast rays in. Since 0.19.
---@class lovr.Raytracer: lovr.Object
local Raytracer = {}

---Places an object; gives nil if there is no room.
---[Manual](https://lovr.org/docs/Raytracer)
---@param object lovr.Model|lovr.Mesh
---@param transform? lovr.Mat4
---@param layers? integer
---@param tag? integer
---@return integer? id
---@overload fun(self: self, object: lovr.Model|lovr.Mesh, ...: lovr.Part): integer?
function Raytracer:add(object, transform, layers, tag) end

---Makes the changes visible to shaders.
---[Manual](https://lovr.org/docs/Raytracer)
function Raytracer:build() end

---Removes every object.
---[Manual](https://lovr.org/docs/Raytracer)
function Raytracer:clear() end

---Gives how many objects it has room for.
---[Manual](https://lovr.org/docs/Raytracer)
---@return integer capacity
function Raytracer:getCapacity() end

---Counts its objects.
---[Manual](https://lovr.org/docs/Raytracer)
---@return integer count
function Raytracer:getCount() end

---Changes an object's placement, layers or tag.
---[Manual](https://lovr.org/docs/Raytracer)
---@param id integer
---@param transform? lovr.Mat4
---@param layers? integer
---@param tag? integer
---@overload fun(self: self, id: integer, ...: lovr.Part)
function Raytracer:set(id, transform, layers, tag) end
