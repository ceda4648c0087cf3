---@meta _

-- The parameters of the functions that a game defines, and the settings that `love.conf` receives.

---Defined in `conf.lua`, to change the settings before the modules load.
---[Manual](https://love2d.org/wiki/love.conf)
---@alias love.conf fun(t: love.Config)

---Runs once, before the first frame.
---[Manual](https://love2d.org/wiki/love.load)
---@alias love.load fun(arg: string[], unfilteredArg: string[])

---Advances the game by `dt` seconds, once a frame.
---[Manual](https://love2d.org/wiki/love.update)
---@alias love.update fun(dt: number)

---Paints one frame.
---[Manual](https://love2d.org/wiki/love.draw)
---@alias love.draw fun()

---Runs when the game is about to close. A true result keeps it open.
---[Manual](https://love2d.org/wiki/love.quit)
---@alias love.quit fun(): boolean?

---Replaces the main loop: gives a function that runs one frame, and ends the game by giving an exit status.
---[Manual](https://love2d.org/wiki/love.run)
---@alias love.run fun(): function?

---Takes over after an error, and may give a loop that shows it.
---[Manual](https://love2d.org/wiki/love.errorhandler)
---@alias love.errorhandler fun(msg: any): any

---The older name of `errorhandler`, used when that is not set.
---@alias love.errhand fun(msg: any): any

---Hears of an error that ended a thread.
---[Manual](https://love2d.org/wiki/love.threaderror)
---@alias love.threaderror fun(thread: love.Thread, errorstr: string)

---Warned that a phone is running out of memory.
---[Manual](https://love2d.org/wiki/love.lowmemory)
---@alias love.lowmemory fun()

---Told that the window gained or lost the keyboard.
---[Manual](https://love2d.org/wiki/love.focus)
---@alias love.focus fun(focus: boolean)

---Told that the pointer entered or left the window.
---[Manual](https://love2d.org/wiki/love.mousefocus)
---@alias love.mousefocus fun(focus: boolean)

---Told that the window was hidden or shown again.
---[Manual](https://love2d.org/wiki/love.visible)
---@alias love.visible fun(visible: boolean)

---Told the window's new size.
---[Manual](https://love2d.org/wiki/love.resize)
---@alias love.resize fun(w: integer, h: integer)

---Told that a display was turned.
---[Manual](https://love2d.org/wiki/love.displayrotated)
---@alias love.displayrotated fun(index: integer, orientation: love.DisplayOrientation)

---Receives a folder that was dragged onto the window.
---[Manual](https://love2d.org/wiki/love.directorydropped)
---@alias love.directorydropped fun(path: string)

---Receives a file that was dragged onto the window.
---[Manual](https://love2d.org/wiki/love.filedropped)
---@alias love.filedropped fun(file: love.DroppedFile)

---Told that a key went down.
---[Manual](https://love2d.org/wiki/love.keypressed)
---@alias love.keypressed fun(key: love.KeyConstant, scancode: love.Scancode, isrepeat: boolean)

---Told that a key came up.
---[Manual](https://love2d.org/wiki/love.keyreleased)
---@alias love.keyreleased fun(key: love.KeyConstant, scancode: love.Scancode)

---Receives typed text, in UTF-8.
---[Manual](https://love2d.org/wiki/love.textinput)
---@alias love.textinput fun(text: string)

---Receives the text that an input method is still composing.
---[Manual](https://love2d.org/wiki/love.textedited)
---@alias love.textedited fun(text: string, start: integer, length: integer)

---Told where the pointer is, and how far it moved.
---[Manual](https://love2d.org/wiki/love.mousemoved)
---@alias love.mousemoved fun(x: number, y: number, dx: number, dy: number, istouch: boolean)

---Told that a mouse button went down: 1 is the left, 2 the right, 3 the middle.
---[Manual](https://love2d.org/wiki/love.mousepressed)
---@alias love.mousepressed fun(x: number, y: number, button: integer, istouch: boolean, presses: integer)

---Told that a mouse button came up.
---[Manual](https://love2d.org/wiki/love.mousereleased)
---@alias love.mousereleased fun(x: number, y: number, button: integer, istouch: boolean, presses: integer)

---Told how far the wheel turned; a positive `y` is away from the user.
---[Manual](https://love2d.org/wiki/love.wheelmoved)
---@alias love.wheelmoved fun(x: number, y: number)

---Told that a finger landed on the screen.
---[Manual](https://love2d.org/wiki/love.touchpressed)
---@alias love.touchpressed fun(id: lightuserdata, x: number, y: number, dx: number, dy: number, pressure: number)

---Told that a finger slid over the screen.
---[Manual](https://love2d.org/wiki/love.touchmoved)
---@alias love.touchmoved fun(id: lightuserdata, x: number, y: number, dx: number, dy: number, pressure: number)

---Told that a finger left the screen.
---[Manual](https://love2d.org/wiki/love.touchreleased)
---@alias love.touchreleased fun(id: lightuserdata, x: number, y: number, dx: number, dy: number, pressure: number)

---Told of each controller, at the start and when one is plugged in.
---[Manual](https://love2d.org/wiki/love.joystickadded)
---@alias love.joystickadded fun(joystick: love.Joystick)

---Told that a controller was unplugged.
---[Manual](https://love2d.org/wiki/love.joystickremoved)
---@alias love.joystickremoved fun(joystick: love.Joystick)

---Told that a numbered axis moved.
---[Manual](https://love2d.org/wiki/love.joystickaxis)
---@alias love.joystickaxis fun(joystick: love.Joystick, axis: integer, value: number)

---Told that a hat changed direction.
---[Manual](https://love2d.org/wiki/love.joystickhat)
---@alias love.joystickhat fun(joystick: love.Joystick, hat: integer, direction: love.JoystickHat)

---Told that a numbered button went down.
---[Manual](https://love2d.org/wiki/love.joystickpressed)
---@alias love.joystickpressed fun(joystick: love.Joystick, button: integer)

---Told that a numbered button came up.
---[Manual](https://love2d.org/wiki/love.joystickreleased)
---@alias love.joystickreleased fun(joystick: love.Joystick, button: integer)

---Told that a gamepad's stick or trigger moved.
---[Manual](https://love2d.org/wiki/love.gamepadaxis)
---@alias love.gamepadaxis fun(joystick: love.Joystick, axis: love.GamepadAxis, value: number)

---Told that a gamepad's button went down.
---[Manual](https://love2d.org/wiki/love.gamepadpressed)
---@alias love.gamepadpressed fun(joystick: love.Joystick, button: love.GamepadButton)

---Told that a gamepad's button came up.
---[Manual](https://love2d.org/wiki/love.gamepadreleased)
---@alias love.gamepadreleased fun(joystick: love.Joystick, button: love.GamepadButton)

---The settings of a game.
---@class love.Config
---@field identity? string The name of the save folder.
---@field appendidentity boolean Looks in the game's own files before the save folder.
---@field version string The version of LÖVE that the game was made for.
---@field title string The older place of `window.title`.
---@field console boolean Opens a console, on Windows.
---@field accelerometerjoystick boolean Offers a phone's accelerometer as a joystick.
---@field externalstorage boolean Saves to external storage, on Android.
---@field gammacorrect boolean Blends colours in linear space.
---@field audio love.Config.audio
---@field window love.Config.window Set it to nil or false to start with no window.
---@field modules love.Config.modules
---@field [string] any

---How sound is shared with the system.
---@class love.Config.audio
---@field mic boolean Asks for the microphone, on Android.
---@field mixwithsystem boolean Lets other programs go on playing, on phones.

---The first window.
---@class love.Config.window: love.WindowSettings
---@field title string
---@field icon? string The path of an image.
---@field width integer
---@field height integer

---Which modules are loaded.
---@class love.Config.modules
---@field audio boolean
---@field data boolean
---@field event boolean
---@field filesystem boolean
---@field font boolean
---@field graphics boolean
---@field image boolean
---@field joystick boolean
---@field keyboard boolean
---@field math boolean
---@field mouse boolean
---@field physics boolean
---@field sound boolean
---@field system boolean
---@field thread boolean
---@field timer boolean
---@field touch boolean
---@field video boolean
---@field window boolean
