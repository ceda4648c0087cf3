/**
 * What StyLua has formatted, we leave nearly as it is.
 *
 * Needs `stylua` on the PATH, or its path in `PERILUNE_STYLUA`. The projects are the folders in
 * `PERILUNE_STYLUA_PROJECTS`, each with its `stylua.toml`; without them, Debian's `prosody` under StyLua's defaults.
 */
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI } from "../cli/process.ts";

const MAX_CHANGED_SHARE = 0.005;
const projects = process.env.PERILUNE_STYLUA_PROJECTS?.split(delimiter) ?? ["/usr/lib/prosody"];

test.each(projects)("we change at most 1 line in 200 of %s", (project) => {
  const cwd = mkdtempSync(join(tmpdir(), "perilune-stylua-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  cpSync(project, cwd, { recursive: true, filter: (path) => basename(path) !== ".git" });
  if (!existsSync(join(cwd, ".stylua.toml"))) appendFileSync(join(cwd, "stylua.toml"), "");
  // One run of StyLua does not always give what its own check accepts.
  for (let run = 0; run < 2; run++)
    expect(spawnSync(process.env.PERILUNE_STYLUA ?? "stylua", ["."], { cwd }).status).toBe(0);

  const lines = readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".lua"))
    .reduce((sum, entry) => sum + readFileSync(join(entry.parentPath, entry.name), "utf8").split("\n").length - 1, 0);
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, "format", "--check", "."], { cwd, encoding: "utf8" });
  expect(stderr).toMatch(/^Using [^\n]*\n$/);
  const changed = Math.max(stdout.match(/^-(?!-- a\/)/gm)?.length ?? 0, stdout.match(/^\+(?!\+\+ b\/)/gm)?.length ?? 0);
  console.log(`${project}: ${changed} of ${lines} lines change`);
  expect(changed / lines).toBeLessThanOrEqual(MAX_CHANGED_SHARE);
});
