/** On generated trees and ignore files, a project has the Lua files that `git` does not ignore. */
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { at, type Files, filesOf, makeProject, planFolder } from "../workspace/project.ts";

const SEEDS = 400;

const FOLDERS = ["build", "src", "a b", "[x]", "#1"];
const NAMES = ["a.lua", "b.lua", "gen.b.lua", "!c.lua", "A.lua", "1.lua"];
const PARTS = [
  ...["build", "build", "src", "project", "a b", "a\\ b", "\\[x]", "[x]", "\\#1", "#1", "a.lua", "\\!c.lua", "gen.*"],
  ...["*", "**", "***", "*.lua", "?.lua", "b*", "**.lua", "s**", "[ab].lua", "[!a].lua", "[^a-c]*", "[[:upper:]].lua"],
  ...["[[:digit:]a].lua", "[]a].lua", "[c-a].lua", "[a", "a.lua\\", "[a-].lua", "src ", ""],
];

function generate(seed: number): { files: Files; excluded: string } {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)]!;
  const some = (count: number, make: () => string): string[] => Array.from({ length: count }, make);
  const folder = (): string => some(random(4), () => `${pick(FOLDERS)}/`).join("");
  const pattern = (): string =>
    pick(["", "", "!"]) +
    pick(["", "", "/"]) +
    some(pick([1, 1, 1, 2, 3]), () => pick(PARTS)).join("/") +
    pick(["", "", "/", " "]);
  const rules = (): string => some(1 + random(4), pattern).join(pick(["\n", "\r\n"]));
  const files: Files = Object.fromEntries(some(30, () => folder() + pick(NAMES)).map((path) => [path, ""]));
  for (const place of ["../", "", ...FOLDERS.map((name) => `${name}/`), folder()])
    files[`${place}.gitignore`] = rules();
  return { files, excluded: pattern() };
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed + 1))("seed %i", async (seed) => {
  const { files, excluded } = generate(seed);
  const cwd = makeProject(files);
  const env = { ...process.env, GIT_CONFIG_GLOBAL: "/dev/null", XDG_CONFIG_HOME: cwd };
  execFileSync("git", ["init", "--quiet", ".."], { cwd, env });
  appendFileSync(`${cwd}/../.git/info/exclude`, `${excluded}\n`);
  // A project that is ignored as a whole is loaded on purpose, so git is asked about it as a repository of its own.
  if (spawnSync("git", ["check-ignore", "project"], { cwd: `${cwd}/..`, env }).status === 0) {
    execFileSync("git", ["init", "--quiet", "../project", "--separate-git-dir", `${cwd}/../inner`], { cwd, env });
  }
  const listed = execFileSync("git", ["ls-files", "-z", "--others", "--exclude-standard"], {
    cwd,
    env,
    encoding: "utf8",
  });
  const expected = listed
    .split("\0")
    .filter((path) => path.endsWith(".lua"))
    .sort();

  const project = await planFolder(cwd, { environment: { HOME: "/nobody" } });
  const rules = JSON.stringify([excluded, Object.entries(files).filter(([path]) => path.endsWith(".gitignore"))]);
  expect(filesOf(project), rules).toEqual(expected);
  expect(
    Object.keys(files)
      .filter((path) => project.includes(at(project, path)))
      .sort(),
    rules,
  ).toEqual(expected);
});
