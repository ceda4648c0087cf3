---@meta _

-- Data on the graphics card.

---The rules by which fields are padded.
---[Manual](https://lovr.org/docs/DataLayout)
---@alias lovr.DataLayout "packed"|"std140"|"std430"

---The fields of each item: each a type, or a table such as `{ "name", "vec3" }`.
---@class lovr.BufferFields
---@field [integer] lovr.DataType|table
---@field layout? lovr.DataLayout
---@field stride? integer The bytes from one item to the next.

---The type of a field. A plural `s` or an `x1` may follow it.
---[Manual](https://lovr.org/docs/DataType)
---@alias lovr.DataType
---| "i8x4" | "u8x4" | "sn8x4" | "un8x4" | "sn10x3" | "un10x3" | "i16" | "i16x2" | "i16x4" | "u16" | "u16x2"
---| "u16x4" | "sn16x2" | "sn16x4" | "un16x2" | "un16x4" | "i32" | "i32x2" | "i32x3" | "i32x4" | "u32" | "u32x2"
---| "u32x3" | "u32x4" | "f16x2" | "f16x4" | "f32" | "f32x2" | "f32x3" | "f32x4" | "mat2" | "mat3" | "mat4"
---| "index16" | "index32" | "vec2" | "vec3" | "vec4" | "int" | "uint" | "float" | "color" | "index" | string

---What each item of a buffer holds.
---@alias lovr.BufferFormat lovr.DataType|lovr.BufferFields

---An array on the graphics card. Items are numbered from 1, bytes from 0.
---[Manual](https://lovr.org/docs/Buffer)
---@class lovr.Buffer: lovr.Object
local Buffer = {}

---Fills bytes with one 32-bit value.
---[Manual](https://lovr.org/docs/Buffer:clear)
---@param offset? number 0 by default.
---@param extent? number
---@param value? number
function Buffer:clear(offset, extent, value) end

---Reads items back from the card, and waits for them.
---[Manual](https://lovr.org/docs/Buffer:getData)
---@param index? integer 1 by default.
---@param count? integer
---@return any data
function Buffer:getData(index, count) end

---Overwrites items or bytes.
---[Manual](https://lovr.org/docs/Buffer:setData)
---@param data table
---@param destinationIndex? integer 1 by default.
---@param sourceIndex? integer 1 by default.
---@param count? integer
---@overload fun(self: self, source: lovr.Blob|lovr.Buffer, destinationOffset?: integer, sourceOffset?: integer, size?: integer)
---@overload fun(self: self, ...: number)
function Buffer:setData(data, destinationIndex, sourceIndex, count) end

---Describes the fields of each item.
---[Manual](https://lovr.org/docs/Buffer:getFormat)
---@return { name: string, type: any, offset: integer, length: integer, stride: integer }[] fields
function Buffer:getFormat() end

---Counts its items.
---[Manual](https://lovr.org/docs/Buffer:getLength)
---@return integer length
function Buffer:getLength() end

---Gives an address to write its bytes to. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Buffer:getPointer)
---@deprecated Use `Buffer:mapData`.
---@param offset? integer 0 by default.
---@param extent? integer
---@return lightuserdata pointer
function Buffer:getPointer(offset, extent) end

---Counts its bytes.
---[Manual](https://lovr.org/docs/Buffer:getSize)
---@return integer size
function Buffer:getSize() end

---Gives the bytes from one item to the next.
---[Manual](https://lovr.org/docs/Buffer:getStride)
---@return integer stride
function Buffer:getStride() end

---Tells whether it lasts for one frame only. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/Buffer:isTemporary)
---@deprecated
---@return boolean temporary
function Buffer:isTemporary() end

---Gives an address to write its bytes to. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/Buffer:mapData)
---@param offset? integer 0 by default.
---@param extent? integer
---@return lightuserdata pointer
function Buffer:mapData(offset, extent) end

---Copies its bytes back from the card. Since 0.19.
---[Manual](https://lovr.org/docs/Buffer)
---@param offset? integer
---@param extent? integer
---@return lovr.Blob blob
function Buffer:newBlob(offset, extent) end

---Starts to copy its bytes back, without waiting.
---[Manual](https://lovr.org/docs/Buffer:newReadback)
---@param offset? number 0 by default.
---@param extent? number
---@return lovr.Readback readback
function Buffer:newReadback(offset, extent) end

---A copy from the graphics card that may not have arrived yet.
---[Manual](https://lovr.org/docs/Readback)
---@class lovr.Readback: lovr.Object
local Readback = {}

---Gives the bytes of a buffer; nil until they arrive.
---[Manual](https://lovr.org/docs/Readback:getBlob)
---@return lovr.Blob blob
function Readback:getBlob() end

---Gives the items of a buffer; nil until they arrive.
---[Manual](https://lovr.org/docs/Readback:getData)
---@return any data
function Readback:getData() end

---Gives the pixels of a texture; nil until they arrive.
---[Manual](https://lovr.org/docs/Readback:getImage)
---@return lovr.Image image
function Readback:getImage() end

---Tells whether it has arrived.
---[Manual](https://lovr.org/docs/Readback:isComplete)
---@return boolean complete
function Readback:isComplete() end

---Blocks until it arrives.
---[Manual](https://lovr.org/docs/Readback:wait)
---@return boolean waited
function Readback:wait() end
