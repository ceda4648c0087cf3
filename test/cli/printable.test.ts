import { join } from "node:path";
import { expect, test } from "vitest";
import { run as check } from "../../src/cli/check.ts";
import { run as config } from "../../src/cli/config.ts";
import { run as doc } from "../../src/cli/doc.ts";
import { run as format } from "../../src/cli/format.ts";
import { run as emmyluaCheck } from "../../src/cli/launchers/emmylua_check.ts";
import { run as luals } from "../../src/cli/launchers/lua-language-server.ts";
import { makeProject } from "../workspace/project.ts";
import { inFolder } from "./in-process.ts";

const NASTY = "\x1b[2J\x9b\r::error::x\n::error::x";

test.skipIf(process.platform === "win32").each([
  ["check", check, [".", "--coverage", "--color", "never"]],
  ["check -f github", check, [".", "-f", "github"]],
  ["check -f json", check, [".", "-f", "json"]],
  ["check -f sarif", check, [".", "-f", "sarif"]],
  ["emmylua_check", emmyluaCheck, ["."]],
  ["lua-language-server", luals, ["--check", "."]],
  ["config", config, ["."]],
  ["config --json", config, [".", "--json"]],
  ["doc", doc, [".", "-f", "markdown", "-o", "./out"]],
  ["format --check", format, [".", "--check", "--color", "never"]],
  ["format --list-different", format, [".", "--list-different"]],
])("%s lets no name, key or string command a terminal", async (_, run, args) => {
  const source = '---See {@link gone}.\nfunction F( ) end\nprint( nobody,"\x1b[2J", math["\\27\\n::error::x"] )';
  const folder = makeProject({
    ".luarc.json": { [NASTY]: 1, "diagnostics.globals": [NASTY], "workspace.library": [NASTY] },
    [`${NASTY}.lua`]: source,
    "::error::x.lua": source,
    [`broken${NASTY}.lua`]: "if \x1b",
  });
  const { stdout, stderr } = await inFolder(folder, args, run);
  expect(stdout + stderr).toContain("[2J");
  expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}|^\s*::error::/mu);
});

test("GitHub and SARIF name files from the top of the repository", async () => {
  const top = makeProject({
    ".git/HEAD": "",
    "game/.luarc.json": {},
    "game/a.lua": "---@type { a: 1 }\nlocal t = 1\nreturn t",
  });
  const inGame = async (name: string) => (await inFolder(join(top, "game"), [".", "-f", name])).stdout;
  expect(await inGame("github")).toContain("::warning file=game/a.lua,");
  const [result] = JSON.parse(await inGame("sarif")).runs[0].results;
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("game/a.lua");
  expect(result.message.text).toContain("{{ a: 1 }}");
});
