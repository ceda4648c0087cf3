import { describe, expect, test } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import { empty, type Files, findingsIn, load, messagesOf, plan } from "./project.ts";

const FIVEM = { "fxmanifest.lua": 'fx_version "cerulean"\ngame "gta5"' };
const warningsOf = (findings: string[]) => findings.filter((one) => !one.includes(" hint "));

describe("a host brings its dialect and its globals", () => {
  test.each<[string, string, Files]>([
    ["FiveM", "Lua 5.4", { ...FIVEM, "a.lua": "local n = `adder`\nn += source?.id /* */\nreturn n, vec3(7 // 2)" }],
    [
      "World of Warcraft",
      "Lua 5.1",
      {
        "Bags.toc": "\uFEFF## Interface: 110000\na.lua",
        "a.lua": 'SLASH_BAGS1 = ("/b "):trim()\nreturn bit.band(1, 2), xpcall(print, print, 1), table.wipe({})',
      },
    ],
    ["Garry's Mod", "LuaJIT", { "lua/autorun/a.lua": "if SERVER && !CLIENT then table.Count({}) end // both" }],
    ["Cocos", "LuaJIT", { ".cocos-project.json": {}, "src/main.lua": "return cc.p(1, 2), unpack({})" }],
    ["Jass", "Lua 5.3", { "a.lua": 'local jass = require("jass.common")\nreturn jass.CreateTrigger()' }],
    ["Defold", "LuaJIT", { "game.project": "", "a.script": 'function init(self) msg.post(".", hash("a")) end' }],
    ["Playdate", "Lua 5.4", { "source/main.lua": "local x = 0\nfunction playdate.update() x += 1 end" }],
    ["xmake", "Lua 5.4", { "xmake.lua": 'target("a")\nadd_files("*.c")\nreturn os.host(), path.join("a")' }],
    ["awesome", "Lua 5.3", { "rc.lua": 'local awful = require("awful")\nawful.spawn("x")\nawesome.restart()' }],
    ["mpv", "LuaJIT", { "scripts/a.lua": 'mp.add_key_binding("a", print)' }],
    ["Hammerspoon", "Lua 5.4", { "init.lua": 'hs.hotkey.bind({}, "a", print)\nreturn spoon' }],
  ])("%s", async (name, version, files) => {
    const project = await load(files);
    expect(project.plan.detections.map((one) => one.name)).toEqual([name]);
    expect(project.settings.runtime.version).toBe(version);
    expect(project.checkedFiles()).not.toEqual([]);
    expect(warningsOf(findingsIn(project))).toEqual([]);
  });

  test("a Luanti mod has its own global, and those of the mods that it depends on", async () => {
    const project = await load({
      "mod.conf":
        '\uFEFFname = lamps # not wool\r\ndepends = default, mesecon\r\noptional_depends = """\r\ndye\r\n"""\r\ntitle = wool',
      "init.lua": "lamps = { default.a, mesecon.b, dye.c, wool.d }",
    });
    expect(findingsIn(project)).toEqual(["init.lua warning undefined-global: wool"]);
  });

  test("LaTeX's table of contents is no sign", async () => {
    expect((await plan({ "paper.toc": "\\contentsline", "a.lua": "" })).detections).toEqual([]);
  });

  test("a build script does not make the project xmake's, and its globals stay its own", async () => {
    const project = await load({
      "xmake.lua": 'function helper() end\nadd_cuflags("-g")\nhelper()',
      "a.lua": "helper()\nadd_files()",
      "b.lua": "",
    });
    expect(findingsIn(project)).toEqual([
      "a.lua warning undefined-global: helper",
      "a.lua warning undefined-global: add_files",
      "xmake.lua hint undefined-global: add_cuflags",
    ]);
  });
});

describe("a host without definitions", () => {
  test("gets one note with the command, until they are there", async () => {
    expect(messagesOf(await plan(FIVEM))).toEqual([expect.stringContaining("`perilune addon add fivem`")]);
    const project = await load({
      ...FIVEM,
      ...empty("../fivem-types/a.lua"),
      ".luarc.json": { "workspace.library": ["../fivem-types"] },
      "a.lua": "GetPlayerPde()",
    });
    expect(project.problems).toEqual([]);
    expect(warningsOf(findingsIn(project))).toEqual(["a.lua warning undefined-global: GetPlayerPde"]);
  });

  test("has its names as hints, and slips of the project's own still warn", async () => {
    const project = await load({
      ...FIVEM,
      "a.lua": `
        function RefuelVehicle() end
        local playerId = PlayerId()
        local GetGameTimer = GetGameTimer
        do local fuel = 1 end
        ---@type vector3, strnig
        local place, label
        print(PlayerId(), playreId, RefuelVehcile(), fuel, table.clone({}), table.insret({}, 1))`,
    });
    expect(findingsIn(project).map((one) => one.slice("a.lua ".length))).toEqual([
      "hint undefined-global: PlayerId",
      "hint undefined-global: GetGameTimer",
      "hint undefined-doc-name: vector3",
      "warning undefined-doc-name: strnig",
      "warning undefined-global: playreId",
      "warning undefined-global: RefuelVehcile",
      "warning undefined-global: fuel",
      "warning undefined-field: insret",
    ]);
  });
});

describe("a host that is not recognised", () => {
  const calls = [..."ABCDEFGHIJKLMN"].map((letter) => `Spawn${letter.repeat(3)}()`).join("\n");

  test("is one warning that names the remedy, and ends when the definitions come", async () => {
    const project = await load({ "a.lua": calls, "b.lua": `${calls}\nlocal counter\nprint(conuter)` });
    expect(warningsOf(findingsIn(project))).toEqual([
      "a.lua warning undefined-global: SpawnAAA",
      "b.lua warning undefined-global: conuter",
    ]);
    const [told, next] = diagnoseFile(project.db, project.checkedFiles()[0]!, { isOpen: true });
    expect(told!.message).toContain("perilune addon add");
    expect(next!.message).not.toContain("Did you mean");

    project.setBuffer(`${project.folder}/api.lua`, calls.replace(/^(?!SpawnN).*/gm, "function $& end").slice(0, -10));
    expect(warningsOf(findingsIn(project)).filter((one) => one.endsWith("SpawnNNN"))).toHaveLength(2);
  });

  test("is also seen in files that are full of strange names, but not of slips", async () => {
    const filesOf = (line: (name: string) => string) =>
      Object.fromEntries(
        [..."abc"].map((file) => [`${file}.lua`, [..."ABCDEFGH"].map((one) => line(file + one.repeat(5))).join("\n")]),
      );
    expect(warningsOf(findingsIn(await load(filesOf((name) => `${name}(table.Count)`))))).toHaveLength(1);
    expect(warningsOf(findingsIn(await load(filesOf((name) => `local ${name} = 1 print(${name}x)`))))).toHaveLength(24);
  });

  test("is not assumed for names that do not recur", async () => {
    expect(warningsOf(findingsIn(await load({ "a.lua": calls })))).toHaveLength(14);
  });
});
