/** The bundled definitions of LÖVE and LÖVR. */
import { describe, test } from "vitest";
import { definitions, withLibrary } from "../support/bundled-libraries.ts";
import { checkDiagnostics } from "../support/diagnostics.ts";
import { checkTypes } from "../support/types.ts";

const LUAJIT = { "runtime.version": "LuaJIT" };

test.each(["love2d", "lovr", "enet"])("the definitions of %s have no fault of their own", (library) => {
  checkDiagnostics(definitions(library, "definitions"), LUAJIT);
});

describe("LÖVE", () => {
  test("callbacks, overloads and inherited methods are typed", () => {
    const code = `
function love.gamepadpressed(joystick, button) return joystick, button end
--                           ^^^^^^^^ love.Joystick
local width = require("love.graphics").newCanvas():getWidth()
--    ^^^^^ integer
local text = love.data.encode("string", "hex", "a")
--    ^^^^ string
local bytes = love.data.encode("data", "hex", "a")
--    ^^^^^ love.ByteData
local fraction, die = love.math.random(), love.math.random(6)
--    ^^^^^^^^ number
--              ^^^ integer
love.physics.newWorld():setCallbacks(function(first, second, contact) return contact end)
--                                                           ^^^^^^^ love.Contact
`;
    checkTypes(withLibrary("love2d", code), LUAJIT);
  });

  test("working code gets no warnings", () => {
    const code = `
function love.conf(t)
  t.window.vsync, t.modules.physics = false, false
  t.releases = { author = "Ada" }
  t.window = nil
end
function love.load() love.window.setMode(800, 600, { resizable = true }) end
function love.keypressed(key) if key == "r" then love.load() end end
function love.quit() print("bye") end
love.keypressed("r")

local graphics = love.graphics
local sheet = graphics.newImage("a.png", { mipmaps = true })
graphics.draw(sheet, graphics.newQuad(0, 0, 8, 8, sheet:getDimensions()), 1.5, 2)
graphics.setColor({ 1, 0, 0 })
graphics.print(love.timer.getFPS())
graphics.printf({ { 1, 0, 0 }, "red" }, 0, 0, 100, "center")
local canvas, shader = graphics.getCanvas(), graphics.getShader()
graphics.setCanvas({ graphics.newCanvas(), stencil = true })
graphics.setCanvas(canvas)
graphics.setShader(shader)
graphics.setScissor(graphics.getScissor())
love.window.setMode(love.window.getMode())
print(love.filesystem.read("level.txt"):upper(), love.filesystem.load("level.lua")())
print(love.keyboard.isDown("\\\\", '"', "kp+"), require("utf8").len("é"))

local physics = love.physics
local body = physics.newBody(physics.newWorld(), 0, 0, "dynamic")
local fixture = physics.newFixture(body, physics.newRectangleShape(2, 2))
graphics.polygon("fill", body:getWorldPoints(fixture:getShape():getPoints()))
local xn, yn = fixture:rayCast(0, 0, 1, 1, 1)
if xn then print(xn + yn) end
for name in pairs(body.__index) do print(name) end

_G.love = { timer = { getTime = os.clock } }
`;
    checkDiagnostics(withLibrary("love2d", code), LUAJIT);
  });

  test("mistakes are found", () => {
    const code = `
love.graphics.rectangel("fill", 0, 0, 1, 1)
--            ^^^^^^^^^ undefined-field: rectangle
love.keyboard.isDown("enter")
--                   ^^^^^^^ param-type-mismatch
love.audio.newSource("a.ogg", "static"):setLoop(true)
--                                      ^^^^^^^ undefined-field
print(love.filesystem.getInfo("save.txt").size)
--                    ^^^^^^^^^^^^^^^^^^^ need-check-nil
love.filesystem.exists("save.txt")
--              ^^^^^^ deprecated: love.filesystem.getInfo
`;
    checkDiagnostics(withLibrary("love2d", code), LUAJIT);
  });
});

describe("LÖVR", () => {
  test("callbacks, vectors and queries are typed", () => {
    const code = `
function lovr.draw(pass) return pass end
--                 ^^^^ lovr.Pass
local ahead = quat(lovr.headset.getOrientation()) * vec3.forward * 2
--    ^^^^^ lovr.Vec3
local pose = Mat4(ahead):mul(mat4())
--    ^^^^ lovr.Mat4
local step = vector(1, 2, 3):normalize() / 2
--    ^^^^ lovr.vector
lovr.physics.newWorld():raycast(0, 0, 0, 0, -1, 0, nil, function(collider) return collider end)
--                                                               ^^^^^^^^ lovr.Collider
`;
    checkTypes(withLibrary("lovr", code), LUAJIT);
  });

  test("numbers and vectors mix in a placement, and mistakes are found", () => {
    const code = `
function lovr.conf(t) t.window, t.headset.drivers = nil, { "simulator" } end
function lovr.draw(pass)
  local hand = vec3(lovr.headset.getPosition("left"))
  pass:box(hand, 1, 2, 3, quat(), "line")
  pass:sphere(hand.xzy, 0.1)
  pass:text(lovr.timer.getFPS(), 0, 1.7, -3, 0.5)
  pass:send("lights", lovr.graphics.newBuffer({ "vec3", layout = "std140" }, { hand, hand }))
  pass:cube(0, 1, 0, 1, quat(), "lines")
--                              ^^^^^^^ param-type-mismatch
  pass:setColour(0xff0000)
--     ^^^^^^^^^ undefined-field: setColor
  return lovr.headset.isDown("left", "triger")
--                                   ^^^^^^^^ param-type-mismatch
end
`;
    checkDiagnostics(withLibrary("lovr", code), LUAJIT);
  });
});
