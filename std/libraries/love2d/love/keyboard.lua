---@meta love.keyboard

---The state of the keyboard.
---[Manual](https://love2d.org/wiki/love.keyboard)
---@class love.keyboard
love.keyboard = {}

---A key, by what it means in the user's layout.
---[Manual](https://love2d.org/wiki/KeyConstant)
---@alias love.KeyConstant
---| "unknown" | "return" | "escape" | "backspace" | "tab" | "space" | "!" | '"' | "#" | "%" | "$" | "&" | "'" | "("
---| ")" | "*" | "+" | "," | "-" | "." | "/" | "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | ":" | ";"
---| "<" | "=" | ">" | "?" | "@" | "[" | "\\" | "]" | "^" | "_" | "`" | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h"
---| "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z"
---| "capslock" | "f1" | "f2" | "f3" | "f4" | "f5" | "f6" | "f7" | "f8" | "f9" | "f10" | "f11" | "f12"
---| "printscreen" | "scrolllock" | "pause" | "insert" | "home" | "pageup" | "delete" | "end" | "pagedown" | "right"
---| "left" | "down" | "up" | "numlock" | "kp/" | "kp*" | "kp-" | "kp+" | "kpenter" | "kp0" | "kp1" | "kp2" | "kp3"
---| "kp4" | "kp5" | "kp6" | "kp7" | "kp8" | "kp9" | "kp." | "kp," | "kp=" | "application" | "power" | "f13" | "f14"
---| "f15" | "f16" | "f17" | "f18" | "f19" | "f20" | "f21" | "f22" | "f23" | "f24" | "execute" | "help" | "menu"
---| "select" | "stop" | "again" | "undo" | "cut" | "copy" | "paste" | "find" | "mute" | "volumeup" | "volumedown"
---| "alterase" | "sysreq" | "cancel" | "clear" | "prior" | "return2" | "separator" | "out" | "oper" | "clearagain"
---| "thsousandsseparator" | "decimalseparator" | "currencyunit" | "currencysubunit" | "lctrl" | "lshift" | "lalt"
---| "lgui" | "rctrl" | "rshift" | "ralt" | "rgui" | "mode" | "audionext" | "audioprev" | "audiostop" | "audioplay"
---| "audiomute" | "mediaselect" | "www" | "mail" | "calculator" | "computer" | "appsearch" | "apphome" | "appback"
---| "appforward" | "appstop" | "apprefresh" | "appbookmarks" | "brightnessdown" | "brightnessup" | "displayswitch"
---| "kbdillumtoggle" | "kbdillumdown" | "kbdillumup" | "eject" | "sleep"

---A key, by its place on an American keyboard.
---[Manual](https://love2d.org/wiki/Scancode)
---@alias love.Scancode
---| "unknown" | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q"
---| "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "0"
---| "return" | "escape" | "backspace" | "tab" | "space" | "-" | "=" | "[" | "]" | "\\" | "nonus#" | ";" | "'" | "`"
---| "," | "." | "/" | "capslock" | "f1" | "f2" | "f3" | "f4" | "f5" | "f6" | "f7" | "f8" | "f9" | "f10" | "f11"
---| "f12" | "printscreen" | "scrolllock" | "pause" | "insert" | "home" | "pageup" | "delete" | "end" | "pagedown"
---| "right" | "left" | "down" | "up" | "numlock" | "kp/" | "kp*" | "kp-" | "kp+" | "kpenter" | "kp1" | "kp2" | "kp3"
---| "kp4" | "kp5" | "kp6" | "kp7" | "kp8" | "kp9" | "kp0" | "kp." | "nonusbackslash" | "application" | "power"
---| "kp=" | "f13" | "f14" | "f15" | "f16" | "f17" | "f18" | "f19" | "f20" | "f21" | "f22" | "f23" | "f24"
---| "execute" | "help" | "menu" | "select" | "stop" | "again" | "undo" | "cut" | "copy" | "paste" | "find" | "mute"
---| "volumeup" | "volumedown" | "kp," | "kp=400" | "international1" | "international2" | "international3"
---| "international4" | "international5" | "international6" | "international7" | "international8" | "international9"
---| "lang1" | "lang2" | "lang3" | "lang4" | "lang5" | "lang6" | "lang7" | "lang8" | "lang9" | "alterase" | "sysreq"
---| "cancel" | "clear" | "prior" | "return2" | "separator" | "out" | "oper" | "clearagain" | "crsel" | "exsel"
---| "kp00" | "kp000" | "thsousandsseparator" | "decimalseparator" | "currencyunit" | "currencysubunit" | "kp("
---| "kp)" | "kp{" | "kp}" | "kptab" | "kpbackspace" | "kpa" | "kpb" | "kpc" | "kpd" | "kpe" | "kpf" | "kpxor"
---| "kpower" | "kp%" | "kp<" | "kp>" | "kp&" | "kp&&" | "kp|" | "kp||" | "kp:" | "kp#" | "kp " | "kp@" | "kp!"
---| "kpmemstore" | "kpmemrecall" | "kpmemclear" | "kpmem+" | "kpmem-" | "kpmem*" | "kpmem/" | "kp+-" | "kpclear"
---| "kpclearentry" | "kpbinary" | "kpoctal" | "kpdecimal" | "kphex" | "lctrl" | "lshift" | "lalt" | "lgui" | "rctrl"
---| "rshift" | "ralt" | "rgui" | "mode" | "audionext" | "audioprev" | "audiostop" | "audioplay" | "audiomute"
---| "mediaselect" | "www" | "mail" | "calculator" | "computer" | "acsearch" | "achome" | "acback" | "acforward"
---| "acstop" | "acrefresh" | "acbookmarks" | "brightnessdown" | "brightnessup" | "displayswitch" | "kbdillumtoggle"
---| "kbdillumdown" | "kbdillumup" | "eject" | "sleep" | "app1" | "app2"

---Gives the key at that place in the user's layout.
---[Manual](https://love2d.org/wiki/love.keyboard.getKeyFromScancode)
---@param scancode love.Scancode
---@return love.KeyConstant key
function love.keyboard.getKeyFromScancode(scancode) end

---Gives the place of that key in the user's layout.
---[Manual](https://love2d.org/wiki/love.keyboard.getScancodeFromKey)
---@param key love.KeyConstant
---@return love.Scancode scancode
function love.keyboard.getScancodeFromKey(key) end

---Tells whether a held key calls `love.keypressed` again and again.
---[Manual](https://love2d.org/wiki/love.keyboard.hasKeyRepeat)
---@return boolean enabled
function love.keyboard.hasKeyRepeat() end

---Sets whether a held key calls `love.keypressed` again and again.
---[Manual](https://love2d.org/wiki/love.keyboard.setKeyRepeat)
---@param enable boolean
function love.keyboard.setKeyRepeat(enable) end

---Tells whether the system can show a keyboard on screen.
---[Manual](https://love2d.org/wiki/love.keyboard.hasScreenKeyboard)
---@return boolean supported
function love.keyboard.hasScreenKeyboard() end

---Tells whether typing calls `love.textinput`.
---[Manual](https://love2d.org/wiki/love.keyboard.hasTextInput)
---@return boolean enabled
function love.keyboard.hasTextInput() end

---Turns `love.textinput` on or off, and with it a phone's keyboard.
---[Manual](https://love2d.org/wiki/love.keyboard.setTextInput)
---@param enable boolean
---@overload fun(enable: boolean, x: number, y: number, w: number, h: number)
function love.keyboard.setTextInput(enable) end

---Tells whether any of those keys is held.
---[Manual](https://love2d.org/wiki/love.keyboard.isDown)
---@param key love.KeyConstant|love.KeyConstant[]
---@param ... love.KeyConstant
---@return boolean down
function love.keyboard.isDown(key, ...) end

---Tells whether a key at any of those places is held.
---[Manual](https://love2d.org/wiki/love.keyboard.isScancodeDown)
---@param scancode love.Scancode|love.Scancode[]
---@param ... love.Scancode
---@return boolean down
function love.keyboard.isScancodeDown(scancode, ...) end

return love.keyboard
