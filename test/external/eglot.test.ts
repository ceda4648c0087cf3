/** Emacs with Eglot, set up by the lines of docs/editor-setup.md. Needs `emacs` with `lua-mode` and Eglot. */
import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { CLI } from "../cli/process.ts";
import { temporaryFolder } from "../support/client.ts";

const UTIL = "local M = {}\n---Says hello.\n---@param name string\nfunction M.greet(name) print(name) end\nreturn M\n";
const MAIN = `local util = require("util")
local   kept=1
print("é😀", util.greet("Moon"))
if   kept>0   then
print( kept,kept+1 )
end
`;

test("Eglot completes, hovers, renames in two files and formats a region", async () => {
  const root = temporaryFolder({
    "main.lua": MAIN,
    "util.lua": UTIL,
    ".editorconfig": "[*]\nindent_style = space\nindent_size = 2\n",
  });
  const home = temporaryFolder();
  mkdirSync(`${home}/bin`);
  symlinkSync(CLI, `${home}/bin/perilune`);
  const [, setUp] = /```elisp\n([^`]*)```/.exec(readFileSync("docs/editor-setup.md", "utf8"))!;
  const session = resolve("test/external/clients/eglot-session.el");
  const emacs = promisify(execFile)(
    "emacs",
    ["--batch", "--funcall", "package-initialize", "--eval", setUp, "--load", session],
    { cwd: root, env: { ...process.env, HOME: home, PATH: `${home}/bin:${process.env.PATH}`, LC_ALL: "C.UTF-8" } },
  );
  // A question that the session does not expect then fails, rather than waits.
  emacs.child.stdin?.end();
  const { completed, hover, main, util } = JSON.parse((await emacs).stdout);
  expect(completed).toEqual(["print('😀', util.greet", "local s = string.upper", "---@overload"]);
  expect(hover).toMatch(/greet\(name: string\).*Says hello\./s);
  expect(util).toBe(UTIL.replace("greet", "welcome"));
  expect(main).toBe(`local util = require("util")
local   kept=1
print("é😀", util.welcome("Moon"))
if kept > 0 then
  print(kept, kept + 1)
end
`);
});
