---@meta _

-- The parameters of the functions that a project defines, and the settings that `lovr.conf` receives.

---Defined in `conf.lua`, to change the settings before the modules load.
---[Manual](https://lovr.org/docs/lovr.conf)
---@alias lovr.conf fun(t: lovr.Config)

---Runs once, before the first frame. After a restart, `arg.restart` is what `lovr.restart` gave.
---[Manual](https://lovr.org/docs/lovr.load)
---@alias lovr.load fun(arg: table<integer|string, any>)

---Advances the project by `dt` seconds, once a frame.
---[Manual](https://lovr.org/docs/lovr.update)
---@alias lovr.update fun(dt: number)

---Records one frame. A true result keeps the pass from being submitted.
---[Manual](https://lovr.org/docs/lovr.draw)
---@alias lovr.draw fun(pass: lovr.Pass): boolean?

---Records what the desktop window shows.
---[Manual](https://lovr.org/docs/lovr.mirror)
---@alias lovr.mirror fun(pass: lovr.Pass): boolean?

---Runs when the project is about to close. A true result keeps it open.
---[Manual](https://lovr.org/docs/lovr.quit)
---@alias lovr.quit fun(code?: integer): boolean?

---Runs before a restart, and gives a value to carry over.
---[Manual](https://lovr.org/docs/lovr.restart)
---@alias lovr.restart fun(): any

---Replaces the main loop: gives a function that runs one frame.
---[Manual](https://lovr.org/docs/lovr.run)
---@alias lovr.run fun(): function?

---Takes over after an error, and may give a loop that shows it.
---[Manual](https://lovr.org/docs/lovr.errhand)
---@alias lovr.errhand fun(message: any): any

---Hears of an error that ended a thread.
---[Manual](https://lovr.org/docs/lovr.threaderror)
---@alias lovr.threaderror fun(thread: lovr.Thread, message: string)

---Receives the engine's own messages.
---[Manual](https://lovr.org/docs/lovr.log)
---@alias lovr.log fun(message: string, level: string, tag?: string)

---Told that a watched file changed. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.filechanged)
---@alias lovr.filechanged fun(path: string, action: lovr.FileAction, oldpath?: string)

---Told that input started or stopped coming to the project.
---[Manual](https://lovr.org/docs/lovr.focus)
---@alias lovr.focus fun(focused: boolean, display: "headset"|"window")

---Told that the project was hidden or shown again.
---[Manual](https://lovr.org/docs/lovr.visible)
---@alias lovr.visible fun(visible: boolean, display: "headset"|"window")

---Told that the headset was put on or taken off. Since 0.18.
---[Manual](https://lovr.org/docs/lovr.mount)
---@alias lovr.mount fun(mounted: boolean)

---Told that the user has reset the origin.
---[Manual](https://lovr.org/docs/lovr.recenter)
---@alias lovr.recenter fun()

---Told that the headset has other controller models to offer. Since 0.19.
---@alias lovr.modelschanged fun()

---Replaces the controls of the headset simulator. Since 0.19.
---@alias lovr.simulate fun(dt: number)

---Told that a task can be resumed. Since 0.19.
---@alias lovr.taskready fun(task: thread)

---Receives the answer to a request for permission.
---[Manual](https://lovr.org/docs/lovr.permission)
---@alias lovr.permission fun(permission: lovr.Permission, granted: boolean)

---Told the window's new size.
---[Manual](https://lovr.org/docs/lovr.resize)
---@alias lovr.resize fun(width: integer, height: integer)

---Told that a key went down.
---[Manual](https://lovr.org/docs/lovr.keypressed)
---@alias lovr.keypressed fun(key: lovr.KeyCode, scancode: integer, isrepeat: boolean)

---Told that a key came up.
---[Manual](https://lovr.org/docs/lovr.keyreleased)
---@alias lovr.keyreleased fun(key: lovr.KeyCode, scancode: integer)

---Receives a typed character.
---[Manual](https://lovr.org/docs/lovr.textinput)
---@alias lovr.textinput fun(text: string, code: integer)

---Told where the pointer is, and how far it moved.
---[Manual](https://lovr.org/docs/lovr.mousemoved)
---@alias lovr.mousemoved fun(x: number, y: number, dx: number, dy: number)

---Told that a mouse button went down: 1 is the left, 2 the right, 3 the middle.
---[Manual](https://lovr.org/docs/lovr.mousepressed)
---@alias lovr.mousepressed fun(x: number, y: number, button: integer)

---Told that a mouse button came up.
---[Manual](https://lovr.org/docs/lovr.mousereleased)
---@alias lovr.mousereleased fun(x: number, y: number, button: integer)

---Told how far the wheel turned.
---[Manual](https://lovr.org/docs/lovr.wheelmoved)
---@alias lovr.wheelmoved fun(dx: number, dy: number)

---The settings of a project.
---@class lovr.Config
---@field version string The version of LÖVR that it was made for.
---@field identity string The name of the save folder.
---@field saveprecedence boolean Looks in the save folder before the project's own files.
---@field modules lovr.Config.modules
---@field audio lovr.Config.audio
---@field graphics lovr.Config.graphics
---@field headset lovr.Config.headset
---@field math { globals: boolean } Whether `vec3` and its like are globals.
---@field thread { workers: integer } How many worker threads start; a negative number is taken from the count of cores.
---@field window lovr.WindowSettings Set it to nil to start with no window.
---@field [string] any

---Which modules are loaded.
---@class lovr.Config.modules
---@field audio boolean
---@field data boolean
---@field event boolean
---@field graphics boolean
---@field headset boolean
---@field math boolean
---@field physics boolean
---@field system boolean
---@field task boolean
---@field thread boolean
---@field timer boolean

---How sound starts.
---@class lovr.Config.audio
---@field start boolean Opens the default playback device.
---@field samplerate? integer
---@field spatializer? string Which library places sounds. Gone after 0.18.
---@field debug? boolean Logs more. Since 0.19.
---@field reverb { type: string, rays: integer, bounces: integer, duration: number, rate: number } How echoes are simulated. Since 0.19.

---How drawing starts.
---@class lovr.Config.graphics
---@field debug boolean Validates calls, and labels objects for debuggers.
---@field vsync boolean The window waits for the display.
---@field stencil boolean The window has a stencil buffer.
---@field antialias boolean
---@field shadercache boolean Keeps compiled shaders on disk.
---@field hdr? boolean Asks for a window of high dynamic range. Since 0.19.

---How the headset starts.
---@class lovr.Config.headset
---@field drivers lovr.HeadsetDriver[] Tried in order.
---@field connect? boolean Connects to the runtime at the start. Since 0.19.
---@field start boolean Begins a session at the start.
---@field debug boolean Logs the runtime's messages.
---@field seated boolean Puts the origin at the head rather than on the floor.
---@field mask boolean Skips the pixels that the lenses hide.
---@field stencil boolean
---@field antialias boolean
---@field supersample number|boolean Scales the resolution.
---@field submitdepth boolean Gives the runtime the depth buffer.
---@field overlay boolean|integer Runs on top of another program.
---@field controllerskeleton "none"|"controller"|"natural" How a hand that holds a controller is posed.
---@field extensions? string[] Further OpenXR extensions. Since 0.19.
