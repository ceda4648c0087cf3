/**
 * What StyLua leaves alone we leave alone, and from a scrambled layout we print nearly what it does.
 *
 * Needs `stylua` on the PATH, or its path in `PERILUNE_STYLUA`. The projects are the folders in
 * `PERILUNE_STYLUA_PROJECTS`, each with its `stylua.toml`; without them, Debian's `prosody` under StyLua's defaults.
 */
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { type Random, seededRandom } from "../../bench/random.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { SyntaxKind as K } from "../../src/syntax/kind.ts";
import { Lexer } from "../../src/syntax/lexer/lexer.ts";
import { CLI } from "../cli/process.ts";
import { folderWith } from "../format/folder.ts";

const MAX_DIFFERING_SHARE = 0.0005;
/** One run of StyLua does not always give what its own check accepts. */
const STYLUA_RUNS = 3;
/** In Prosody. Around a comment StyLua indents these by accident, one line not at all, and we do not follow it. */
const MISINDENTED = ["muc/muc.lib.lua", "util/dns.lua"];
const projects = process.env.PERILUNE_STYLUA_PROJECTS?.split(delimiter) ?? ["/usr/lib/prosody"];

function copyOf(project: string): string {
  const folder = folderWith({});
  cpSync(project, folder, {
    recursive: true,
    filter: (path) => basename(path) !== ".git" && !MISINDENTED.some((name) => path.endsWith(name)),
  });
  if (!existsSync(join(folder, ".stylua.toml"))) appendFileSync(join(folder, "stylua.toml"), "");
  return folder;
}

function runStylua(cwd: string): void {
  for (let run = 0; run < STYLUA_RUNS; run++) {
    expect(spawnSync(process.env.PERILUNE_STYLUA ?? "stylua", ["."], { cwd }).status).toBe(0);
  }
}

function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(".lua"))
    .map((entry) => join(entry.parentPath, entry.name));
}

/** Random indentation and spaces, with some lines joined and some split. Comments and blank lines keep their places. */
function scrambled(text: string, below: Random): string {
  const lexer = new Lexer(text, DEFAULT_DIALECT);
  const tokens = [lexer.preamble() ?? lexer.next()];
  while (tokens.at(-1)!.kind !== K.EndOfFile) tokens.push(lexer.next());
  const isCode = (index: number) => tokens[index]?.kind > K.EndOfFile;
  const respaced = tokens.map(({ kind, text }, index) => {
    if (kind !== K.Whitespace) return text;
    const breaks = text.split("\n").length - 1;
    const indented = "\n".repeat(breaks || 1) + " ".repeat(below(9));
    if (breaks > 1 || !isCode(index - 1) || !isCode(index + 1)) return breaks > 0 ? indented : " ";
    if (breaks > 0) return below(10) < 3 ? " " : indented;
    return below(50) === 0 && tokens[index + 1].text !== "(" ? indented : " ".repeat(below(5) === 0 ? 3 : 1);
  });
  return respaced.join("");
}

test.each(projects)("we agree with StyLua on %s", (project) => {
  const ours = copyOf(project);
  const format = (flag: string) =>
    spawnSync(process.execPath, [CLI, "format", flag, "."], { cwd: ours, encoding: "utf8" });
  runStylua(ours);
  expect(format("--check")).toMatchObject({ status: 0, stdout: "" });

  const below = seededRandom(1);
  let lines = 0;
  for (const path of sourcesIn(ours).sort()) {
    const text = readFileSync(path, "utf8");
    lines += text.split("\n").length - 1;
    writeFileSync(path, scrambled(text, below));
  }
  const theirs = copyOf(ours);
  runStylua(theirs);
  expect(format("--write").status).toBe(0);
  const { stdout } = spawnSync("diff", ["-r", theirs, ours], { encoding: "utf8" });
  const differing = Math.max(stdout.match(/^</gm)?.length ?? 0, stdout.match(/^>/gm)?.length ?? 0);
  console.log(`${project}: ${differing} of ${lines} lines differ`);
  expect(differing / lines, stdout).toBeLessThanOrEqual(MAX_DIFFERING_SHARE);
});
