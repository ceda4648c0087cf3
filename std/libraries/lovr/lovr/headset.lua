---@meta lovr.headset

---The headset, its controllers and the user's hands.
---[Manual](https://lovr.org/docs/lovr.headset)
---@class lovr.headset
lovr.headset = {}

---Something that is tracked.
---[Manual](https://lovr.org/docs/Device)
---@alias lovr.Device
---| "head" | "floor" | "hand/left" | "hand/right" | "hand/left/grip" | "hand/right/grip" | "hand/left/point"
---| "hand/right/point" | "hand/left/pinch" | "hand/right/pinch" | "hand/left/poke" | "hand/right/poke"
---| "elbow/left" | "elbow/right" | "shoulder/left" | "shoulder/right" | "chest" | "waist" | "knee/left"
---| "knee/right" | "foot/left" | "foot/right" | "camera" | "keyboard" | "stylus" | "eye/left" | "eye/right"
---| "eye/gaze" | "left" | "right" | "body"

---An analogue control.
---[Manual](https://lovr.org/docs/DeviceAxis)
---@alias lovr.DeviceAxis "trigger"|"thumbstick"|"touchpad"|"grip"|"nib"|"thumbrest"

---A button.
---[Manual](https://lovr.org/docs/DeviceButton)
---@alias lovr.DeviceButton
---| "trigger" | "thumbstick" | "thumbrest" | "touchpad" | "grip" | "menu" | "a" | "b" | "x" | "y" | "nib"
---| "proximity" | "bumper" | "dpup" | "dpdown" | "dpleft" | "dpright"

---How much detail is dropped away from the centre of the view.
---@alias lovr.FoveationLevel "none"|"low"|"medium"|"high"

---What provides the headset.
---[Manual](https://lovr.org/docs/HeadsetDriver)
---@alias lovr.HeadsetDriver "simulator"|"openxr"|"webxr"|"desktop"

---How the picture is laid over the real world.
---[Manual](https://lovr.org/docs/PassthroughMode)
---@alias lovr.PassthroughMode "opaque"|"blend"|"add"

---How a layer is made.
---@class lovr.LayerOptions
---@field stereo? boolean Each eye has its own picture.
---@field static? boolean It is drawn only once.
---@field transparent? boolean
---@field filter? boolean The runtime may sharpen it.

---Poses the model of a hand or controller as the real one is.
---[Manual](https://lovr.org/docs/lovr.headset.animate)
---@param model lovr.Model
---@return boolean success
---@overload fun(device: lovr.Device, model: lovr.Model): boolean
function lovr.headset.animate(model) end

---Connects to the VR runtime. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.headset)
---@return boolean success
---@return string? err
function lovr.headset.connect() end

---Gives how fast a device turns, in radians a second.
---[Manual](https://lovr.org/docs/lovr.headset.getAngularVelocity)
---@param device? lovr.Device `"head"` by default.
---@return number x
---@return number y
---@return number z
function lovr.headset.getAngularVelocity(device) end

---Gives the position of a control: one number for a trigger, two for a stick.
---[Manual](https://lovr.org/docs/lovr.headset.getAxis)
---@param device lovr.Device
---@param axis lovr.DeviceAxis
---@return number ...
function lovr.headset.getAxis(device, axis) end

---Gives the depth of the play area.
---[Manual](https://lovr.org/docs/lovr.headset.getBoundsDepth)
---@return number depth
function lovr.headset.getBoundsDepth() end

---Gives the width and depth of the play area.
---[Manual](https://lovr.org/docs/lovr.headset.getBoundsDimensions)
---@return number width
---@return number depth
function lovr.headset.getBoundsDimensions() end

---Gives the outline of the play area, if it is known. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/lovr.headset.getBoundsGeometry)
---@param into? table
---@return number[]? points
function lovr.headset.getBoundsGeometry(into) end

---Gives the width of the play area.
---[Manual](https://lovr.org/docs/lovr.headset.getBoundsWidth)
---@return number width
function lovr.headset.getBoundsWidth() end

---Gives the nearest and furthest distances that are drawn.
---[Manual](https://lovr.org/docs/lovr.headset.getClipDistance)
---@return number near
---@return number far
function lovr.headset.getClipDistance() end

---Sets the nearest and furthest distances that are drawn.
---[Manual](https://lovr.org/docs/lovr.headset.setClipDistance)
---@param near number
---@param far number
function lovr.headset.setClipDistance(near, far) end

---Gives the seconds between the last two frames shown.
---[Manual](https://lovr.org/docs/lovr.headset.getDeltaTime)
---@return number dt
function lovr.headset.getDeltaTime() end

---Gives the unit vector along which a device points.
---[Manual](https://lovr.org/docs/lovr.headset.getDirection)
---@param device? lovr.Device|lovr.Model `"head"` by default.
---@return number x
---@return number y
---@return number z
function lovr.headset.getDirection(device) end

---Gives the pixels that one eye has.
---[Manual](https://lovr.org/docs/lovr.headset.getDisplayDimensions)
---@return integer width
---@return integer height
function lovr.headset.getDisplayDimensions() end

---Gives the rows of pixels that one eye has.
---[Manual](https://lovr.org/docs/lovr.headset.getDisplayHeight)
---@return integer height
function lovr.headset.getDisplayHeight() end

---Gives the columns of pixels that one eye has.
---[Manual](https://lovr.org/docs/lovr.headset.getDisplayWidth)
---@return integer width
function lovr.headset.getDisplayWidth() end

---Lists the possible refresh rates. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/lovr.headset.getDisplayFrequencies)
---@deprecated Use `lovr.headset.getRefreshRates`.
---@return number[]? rates
function lovr.headset.getDisplayFrequencies() end

---Gives the refresh rate. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/lovr.headset.getDisplayFrequency)
---@deprecated Use `lovr.headset.getRefreshRate`.
---@return number frequency
function lovr.headset.getDisplayFrequency() end

---Asks for a refresh rate. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/lovr.headset.setDisplayFrequency)
---@deprecated Use `lovr.headset.setRefreshRate`.
---@param frequency number
---@return boolean success
function lovr.headset.setDisplayFrequency(frequency) end

---Tells what provides the headset.
---[Manual](https://lovr.org/docs/lovr.headset.getDriver)
---@return lovr.HeadsetDriver driver
---@return string runtime
function lovr.headset.getDriver() end

---Tells which optional features it has, such as `handTracking` and `passthrough`. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset)
---@return table<string, boolean> features
function lovr.headset.getFeatures() end

---Tells how much detail is dropped at the edges. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset)
---@return lovr.FoveationLevel level
---@return boolean dynamic
function lovr.headset.getFoveation() end

---Drops detail at the edges of the view, to save time. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset)
---@param level? lovr.FoveationLevel
---@param dynamic? boolean
---@return boolean success
function lovr.headset.setFoveation(level, dynamic) end

---Gives OpenXR's own handles, for the FFI. Gone after 0.18.
---[Manual](https://lovr.org/docs/v0.18.0/lovr.headset)
---@return lightuserdata? instance
---@return lightuserdata? session
---@return_overload lightuserdata, lightuserdata
---@return_overload nil, nil
function lovr.headset.getHandles() end

---Lists the hands that are tracked now.
---[Manual](https://lovr.org/docs/lovr.headset.getHands)
---@param into? table
---@return lovr.Device[] hands
function lovr.headset.getHands(into) end

---Lists the layers that are shown. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset.getLayers)
---@return lovr.Layer[] layers
function lovr.headset.getLayers() end

---Chooses the layers that are shown, from back to front. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset.setLayers)
---@param ... lovr.Layer
---@overload fun(layers: lovr.Layer[])
function lovr.headset.setLayers(...) end

---Lists the models that `newModel` can load. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.headset)
---@return lightuserdata[] keys
function lovr.headset.getModelKeys() end

---Gives the headset's product name.
---[Manual](https://lovr.org/docs/lovr.headset.getName)
---@return string name
function lovr.headset.getName() end

---Gives how a device is turned.
---[Manual](https://lovr.org/docs/lovr.headset.getOrientation)
---@param device? lovr.Device|lovr.Model `"head"` by default.
---@return number angle
---@return number ax
---@return number ay
---@return number az
function lovr.headset.getOrientation(device) end

---Turns a simulated device. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.headset)
---@param device lovr.Device
---@param ... lovr.Part
function lovr.headset.setOrientation(device, ...) end

---Tells where the origin is. Gone after 0.17.
---[Manual](https://lovr.org/docs/v0.17.0/lovr.headset.getOriginType)
---@deprecated Use `lovr.headset.isSeated`.
---@return "head"|"floor" origin
function lovr.headset.getOriginType() end

---Gives a fresh pass that draws to the headset; nil if no frame is wanted.
---[Manual](https://lovr.org/docs/lovr.headset.getPass)
---@return lovr.Pass? pass
function lovr.headset.getPass() end

---Tells how the picture is laid over the real world.
---[Manual](https://lovr.org/docs/lovr.headset.getPassthrough)
---@return lovr.PassthroughMode mode
function lovr.headset.getPassthrough() end

---Shows or hides the real world behind the picture.
---[Manual](https://lovr.org/docs/lovr.headset.setPassthrough)
---@param mode? lovr.PassthroughMode|boolean
---@return boolean success
function lovr.headset.setPassthrough(mode) end

---Tells which modes of passthrough it has.
---[Manual](https://lovr.org/docs/lovr.headset.getPassthroughModes)
---@return table<lovr.PassthroughMode, boolean> modes
function lovr.headset.getPassthroughModes() end

---Gives a device's position and orientation.
---[Manual](https://lovr.org/docs/lovr.headset.getPose)
---@param device? lovr.Device|lovr.Model `"head"` by default.
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function lovr.headset.getPose(device) end

---Places and turns a simulated device. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.headset)
---@param device lovr.Device
---@param ... lovr.Part
function lovr.headset.setPose(device, ...) end

---Gives where a device is, in metres.
---[Manual](https://lovr.org/docs/lovr.headset.getPosition)
---@param device? lovr.Device|lovr.Model `"head"` by default.
---@return number x
---@return number y
---@return number z
function lovr.headset.getPosition(device) end

---Places a simulated device. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.headset)
---@param device lovr.Device
---@param ... lovr.Part
function lovr.headset.setPosition(device, ...) end

---Gives the frames shown each second, if that is known.
---[Manual](https://lovr.org/docs/lovr.headset.getRefreshRate)
---@return number? rate
function lovr.headset.getRefreshRate() end

---Asks for that many frames a second.
---[Manual](https://lovr.org/docs/lovr.headset.setRefreshRate)
---@param rate number
---@return boolean success
function lovr.headset.setRefreshRate(rate) end

---Lists the possible refresh rates, if they are known.
---[Manual](https://lovr.org/docs/lovr.headset.getRefreshRates)
---@return number[]? rates
function lovr.headset.getRefreshRates() end

---Gives the joints of a hand; nil if it is not tracked.
---[Manual](https://lovr.org/docs/lovr.headset.getSkeleton)
---@param device lovr.Device
---@param into? table
---@return lovr.HandJoint[]? joints
function lovr.headset.getSkeleton(device, into) end

---Gives the texture of this frame; nil if no frame is wanted.
---[Manual](https://lovr.org/docs/lovr.headset.getTexture)
---@return lovr.Texture? texture
function lovr.headset.getTexture() end

---Gives the time at which this frame will be seen.
---[Manual](https://lovr.org/docs/lovr.headset.getTime)
---@return number time
function lovr.headset.getTime() end

---Gives how fast a device moves, in metres a second.
---[Manual](https://lovr.org/docs/lovr.headset.getVelocity)
---@param device? lovr.Device `"head"` by default.
---@return number vx
---@return number vy
---@return number vz
function lovr.headset.getVelocity(device) end

---Gives the field of view of one eye.
---[Manual](https://lovr.org/docs/lovr.headset.getViewAngles)
---@param view integer
---@return number left
---@return number right
---@return number top
---@return number bottom
function lovr.headset.getViewAngles(view) end

---Counts the views, usually one for each eye.
---[Manual](https://lovr.org/docs/lovr.headset.getViewCount)
---@return integer count
function lovr.headset.getViewCount() end

---Gives the position and orientation of one eye.
---[Manual](https://lovr.org/docs/lovr.headset.getViewPose)
---@param view integer
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function lovr.headset.getViewPose(view) end

---Tells whether a session is running. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset)
---@return boolean active
function lovr.headset.isActive() end

---Tells whether a button is held.
---[Manual](https://lovr.org/docs/lovr.headset.isDown)
---@param device lovr.Device
---@param button lovr.DeviceButton
---@return boolean down
function lovr.headset.isDown(device, button) end

---Tells whether input comes to the project, rather than to a system menu.
---[Manual](https://lovr.org/docs/lovr.headset.isFocused)
---@return boolean focused
function lovr.headset.isFocused() end

---Tells whether the headset is being worn. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset.isMounted)
---@return boolean mounted
function lovr.headset.isMounted() end

---Tells whether the origin is at the head rather than on the floor.
---[Manual](https://lovr.org/docs/lovr.headset.isSeated)
---@return boolean seated
function lovr.headset.isSeated() end

---Tells whether a finger rests on a button.
---[Manual](https://lovr.org/docs/lovr.headset.isTouched)
---@param device lovr.Device
---@param button lovr.DeviceButton
---@return boolean touched
function lovr.headset.isTouched(device, button) end

---Tells whether a device's pose is known now.
---[Manual](https://lovr.org/docs/lovr.headset.isTracked)
---@param device? lovr.Device|lovr.Model `"head"` by default.
---@return boolean tracked
function lovr.headset.isTracked(device) end

---Tells whether the project is being shown.
---[Manual](https://lovr.org/docs/lovr.headset.isVisible)
---@return boolean visible
function lovr.headset.isVisible() end

---Makes a panel that the runtime draws, more sharply than the project can. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset.newLayer)
---@param width integer
---@param height integer
---@param options? lovr.LayerOptions
---@return lovr.Layer layer
---@overload fun(source: lovr.TextureSource|(lovr.Image|string)[], options?: lovr.LayerOptions): lovr.Layer
function lovr.headset.newLayer(width, height, options) end

---Loads the model of a hand or controller, if the runtime has one.
---[Manual](https://lovr.org/docs/lovr.headset.newModel)
---@param device? lovr.Device|lightuserdata `"head"` by default.
---@param options? { animated?: boolean }
---@return lovr.Model? model
function lovr.headset.newModel(device, options) end

---Has the runtime draw a cube map or a panorama behind everything. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset)
---@param source? lovr.TextureSource|(lovr.Image|string)[]
function lovr.headset.setBackground(source) end

---Presses or releases a simulated button. Since 0.19.
---[Manual](https://lovr.org/docs/lovr.headset)
---@param device lovr.Device
---@param button lovr.DeviceButton
---@param down? boolean
function lovr.headset.setButton(device, button, down) end

---Begins a session.
---[Manual](https://lovr.org/docs/lovr.headset.start)
---@return boolean success
---@return string? err
function lovr.headset.start() end

---Ends the session. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.headset)
function lovr.headset.stop() end

---Stops a device's motor.
---[Manual](https://lovr.org/docs/lovr.headset.stopVibration)
---@param device? lovr.Device `"head"` by default.
function lovr.headset.stopVibration(device) end

---Hands the finished frame to the headset.
---[Manual](https://lovr.org/docs/lovr.headset.submit)
function lovr.headset.submit() end

---Waits for the next frame and reads the devices. `lovr.run` calls it.
---[Manual](https://lovr.org/docs/lovr.headset)
---@return number dt
function lovr.headset.update() end

---Shakes a device.
---[Manual](https://lovr.org/docs/lovr.headset.vibrate)
---@param device? lovr.Device `"head"` by default.
---@param strength? number 1 by default.
---@param duration? number 0.5 by default.
---@param frequency? number 0 by default.
---@return boolean vibrated
function lovr.headset.vibrate(device, strength, duration, frequency) end

---Tells whether a button went down in this frame.
---[Manual](https://lovr.org/docs/lovr.headset.wasPressed)
---@param device lovr.Device
---@param button lovr.DeviceButton
---@return boolean pressed
function lovr.headset.wasPressed(device, button) end

---Tells whether a button came up in this frame.
---[Manual](https://lovr.org/docs/lovr.headset.wasReleased)
---@param device lovr.Device
---@param button lovr.DeviceButton
---@return boolean released
function lovr.headset.wasReleased(device, button) end

---A joint: its position, its radius, and its angle and axis.
---@class lovr.HandJoint
---@field [integer] number
---@field radius number

---A panel that the runtime draws. Since 0.18.
---[Manual](https://lovr.org/docs/Layer)
---@class lovr.Layer: lovr.Object
local Layer = {}

---Gives the colour that tints it.
---[Manual](https://lovr.org/docs/Layer)
---@return number r
---@return number g
---@return number b
---@return number a
function Layer:getColor() end

---Sets the colour that tints it.
---[Manual](https://lovr.org/docs/Layer)
---@param r number
---@param g number
---@param b number
---@param a? number
---@overload fun(self: self, color: lovr.Color|integer, a?: number)
function Layer:setColor(r, g, b, a) end

---Gives how much it bends: 1 divided by its radius, or 0 if flat.
---[Manual](https://lovr.org/docs/Layer)
---@return number curve
function Layer:getCurve() end

---Sets how much it bends: 1 divided by its radius, or 0 if flat.
---[Manual](https://lovr.org/docs/Layer)
---@param curve? number
function Layer:setCurve(curve) end

---Gives its size in metres.
---[Manual](https://lovr.org/docs/Layer:getDimensions)
---@return number width
---@return number height
function Layer:getDimensions() end

---Sets its size in metres.
---[Manual](https://lovr.org/docs/Layer:setDimensions)
---@param width number
---@param height number
function Layer:setDimensions(width, height) end

---Gives the device that it follows. Since 0.19.
---[Manual](https://lovr.org/docs/Layer)
---@return lovr.Device device
function Layer:getOrigin() end

---Sets the device that it follows. Since 0.19.
---[Manual](https://lovr.org/docs/Layer)
---@param device? lovr.Device
function Layer:setOrigin(device) end

---Gives a fresh pass that draws to it.
---[Manual](https://lovr.org/docs/Layer:getPass)
---@return lovr.Pass pass
function Layer:getPass() end

---Gives where it is.
---[Manual](https://lovr.org/docs/Layer:getPosition)
---@return number x
---@return number y
---@return number z
function Layer:getPosition() end

---Sets where it is.
---[Manual](https://lovr.org/docs/Layer:setPosition)
---@param x number
---@param y number
---@param z number
---@overload fun(self: self, position: lovr.Vector)
function Layer:setPosition(x, y, z) end

---Gives how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/Layer:getOrientation)
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Layer:getOrientation() end

---Sets how it is turned, as an angle around an axis.
---[Manual](https://lovr.org/docs/Layer:setOrientation)
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, orientation: lovr.Rotation)
function Layer:setOrientation(angle, ax, ay, az) end

---Gives its position and orientation.
---[Manual](https://lovr.org/docs/Layer:getPose)
---@return number x
---@return number y
---@return number z
---@return number angle
---@return number ax
---@return number ay
---@return number az
function Layer:getPose() end

---Sets its position and orientation.
---[Manual](https://lovr.org/docs/Layer:setPose)
---@param x number
---@param y number
---@param z number
---@param angle number
---@param ax number
---@param ay number
---@param az number
---@overload fun(self: self, position: lovr.Vector, orientation: lovr.Rotation)
---@overload fun(self: self, ...: lovr.Part)
function Layer:setPose(x, y, z, angle, ax, ay, az) end

---Gives its texture for this frame.
---[Manual](https://lovr.org/docs/Layer:getTexture)
---@return lovr.Texture texture
function Layer:getTexture() end

---Gives the rectangle of its texture that is shown.
---[Manual](https://lovr.org/docs/Layer:getViewport)
---@return number x
---@return number y
---@return number w
---@return number h
function Layer:getViewport() end

---Sets the rectangle of its texture that is shown.
---[Manual](https://lovr.org/docs/Layer:setViewport)
---@param x number
---@param y number
---@param w number
---@param h number
function Layer:setViewport(x, y, w, h) end

return lovr.headset
