/**
 * Formats real files under each set of options, and asks the real compilers whether the programs are the same.
 *
 * Needs `lua5.4`, `luac5.4`, `lua5.1`, `luac5.1` and `luajit`. The files are those of Debian's `nmap-common`,
 * `prosody`, `luarocks`, `lua-penlight` and `minetest-data`, or of the folders in `PERILUNE_CORPUS`.
 */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { formatText } from "../../src/format/format.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { SyntaxKind as K } from "../../src/syntax/kind.ts";
import { Lexer } from "../../src/syntax/lexer/lexer.ts";
import { parseToFormat } from "../../src/workspace/formatting/syntax.ts";
import { OPTION_SETS, optionsWith } from "../format/helpers.ts";

const DEBIAN_FOLDERS = ["/usr/share/nmap", "/usr/lib/prosody", "/usr/share/lua/5.1", "/usr/share/games/minetest"];
const OUTPUT = { encoding: "latin1", maxBuffer: 2 ** 29 } as const;

/** How each interpreter's compiler lists code. LuaJIT is the last resort, since it leaves out constant tables. */
const LISTERS = {
  "lua5.4": ["luac5.4", "-p", "-l", "-l"],
  "lua5.1": ["luac5.1", "-p", "-l", "-l"],
  luajit: ["luajit", "-bl"],
};

const scratch = mkdtempSync(join(tmpdir(), "perilune-format-"));
const files: { origin: string; text: string; lister?: string[]; code?: string }[] = [];

function write(index: number, text: string): string {
  const path = join(scratch, `${index}.lua`);
  writeFileSync(path, text, "latin1");
  return path;
}

/** A digest of the listing without its line numbers and addresses. */
function codeOf([program, ...flags]: string[], path: string): string {
  const listing = execFileSync(program!, [...flags, path], OUTPUT);
  return createHash("sha1")
    .update(listing.replace(/0x[0-9a-f]+|\t\[[\d-]+\]\t|\.lua:[\d,-]+/g, " "))
    .digest("hex");
}

function commentsOf(text: string): string[] {
  const lexer = new Lexer(text, DEFAULT_DIALECT);
  const comments: string[] = [];
  for (let token = lexer.next(); token.kind !== K.EndOfFile; token = lexer.next()) {
    if (token.kind === K.LineComment || token.kind === K.LongComment) comments.push(token.text.replace(/\s/g, ""));
  }
  return comments;
}

beforeAll(() => {
  const folders = process.env.PERILUNE_CORPUS?.split(delimiter) ?? DEBIAN_FOLDERS.filter((path) => existsSync(path));
  for (const entry of folders.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))) {
    const origin = join(entry.parentPath, entry.name);
    if (entry.isFile() && entry.name.endsWith(".lua")) files.push({ origin, text: readFileSync(origin, "latin1") });
  }
  const paths = files.map(({ text }, index) => write(index, text));
  for (const [interpreter, lister] of Object.entries(LISTERS)) {
    const judge = "for path in io.lines() do print(loadfile(path) ~= nil) end";
    const verdicts = execFileSync(interpreter, ["-e", judge], { ...OUTPUT, input: paths.join("\n") }).split("\n");
    for (const [index, file] of files.entries()) {
      if (verdicts[index] === "true" && !file.lister)
        Object.assign(file, { lister, code: codeOf(lister, paths[index]!) });
    }
  }
  const compiled = files.filter(({ lister }) => lister).length;
  console.log(`${files.length} files, of which ${compiled} compile here`);
  expect(compiled).toBeGreaterThan(0);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test.each(Object.entries(OPTION_SETS))("real files keep their code and comments, and settle: %s", (_, overrides) => {
  const options = optionsWith(overrides);
  const format = (text: string) => formatText(parseToFormat(text, DEFAULT_DIALECT, options), options);
  const faults: string[] = [];
  for (const [index, { origin, text, lister, code }] of files.entries()) {
    const once = format(text);
    if (typeof once !== "string") {
      if (lister || once.refusal !== "syntax-error") faults.push(`${origin}: ${once.message}`);
      continue;
    }
    if (format(once) !== once) faults.push(`${origin}: a second formatting changes it`);
    if (commentsOf(once).join() !== commentsOf(text).join()) faults.push(`${origin}: its comments differ`);
    if (lister && codeOf(lister, write(index, once)) !== code) faults.push(`${origin}: it compiles differently`);
  }
  expect(faults).toEqual([]);
});
