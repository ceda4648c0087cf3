/**
 * Seeded strings and comments in each kind of encoding, against the real compilers: we accept what they accept, and
 * formatting and fixing leave the code and its constants as they were. Needs `luac5.1` and `luac5.4`.
 */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { type Random, seededRandom } from "../../bench/random.ts";
import { perilune } from "../cli/process.ts";
import { folderWith } from "../format/folder.ts";

const FILES = 120;
const ENCODINGS = ["shift_jis", "gbk", "gb18030", "big5", "big5-hkscs", "cp949", "euc-jp", "windows-1252", "utf8"];
const STYLES = [
  ["stylua.toml", ""],
  ["stylua.toml", 'quote_style = "ForceSingle"'],
  [".luafmt.toml", '[output]\nquote_style = "Double"'],
];
const MARKS = ["\\", "\\", "\\", '"', "'", "]", "[", "=", "n", "z", "1", " "].map((mark) => Buffer.from(mark));
const FRAMES = [
  ['print( "', '" )'],
  ["print '", "'"],
  ["print( [[", "]] )"],
  ["print( [=[", "]=] )"],
  ["--[[", "]] print( 1 )"],
  ["print( 2 ) --", ""],
];

/** By last byte: those that matter to Lua, and some that do not. */
function charactersOf(encoding: string): Buffer[][] {
  const groups = [0x5c, 0x5c, 0x5d, 0x5b, 0x7c, 0x61, 0xa9].map((trail) =>
    Array.from({ length: 0x7e }, (_, index) => Buffer.of(0x81 + index, trail)),
  );
  const common = [..."é表能😀"].map((character) => iconv.encode(character, encoding));
  // A few pairs that the encoding cannot read are kept, as real files have them.
  const isKept = (bytes: Buffer, index: number) => index === 0x7d || !iconv.decode(bytes, encoding).includes("\ufffd");
  return [...groups.map((group) => group.filter(isKept)), common];
}

function programOf(below: Random, characters: Buffer[][]): Buffer {
  const pick = <Item>(items: Item[]): Item => items[below(items.length)];
  const [open, close] = pick(FRAMES);
  const body = Array.from({ length: 1 + below(4) }, () =>
    Buffer.concat([pick(pick(characters)), ...Array.from({ length: below(3) }, () => pick(MARKS))]),
  );
  // What a fix removes has no code, so the listing must stay.
  return Buffer.concat([Buffer.from(`print( 0 )   \n${open}`), ...body, Buffer.from(`${close}\nprint( 3 )   \n`)]);
}

function listingOf(version: string, path: string): string | undefined {
  const { error, status, stdout } = spawnSync(`luac${version}`, ["-p", "-l", "-l", path], { encoding: "latin1" });
  if (error) throw error;
  return status === 0 ? stdout.replace(/0x[0-9a-f]{6,}|\t\[\d+\]\t/g, " ") : undefined;
}

describe.each(["5.1", "5.4"])("Lua %s", (version) => {
  test.each(ENCODINGS)("reads %s as we do", async (encoding) => {
    const below = seededRandom(ENCODINGS.indexOf(encoding));
    const characters = charactersOf(encoding);
    const programs = Array.from({ length: FILES }, () => programOf(below, characters));
    const folder = folderWith({
      ".luarc.json": JSON.stringify({ "runtime.fileEncoding": encoding, "runtime.version": `Lua ${version}` }),
      ...Object.fromEntries(STYLES.map(([name, text], index) => [`${index}/${name}`, text])),
    });
    const paths = programs.map((_, index) => join(folder, `${index % STYLES.length}/${index}.lua`));
    const restore = () => paths.forEach((path, index) => void writeFileSync(path, programs[index]));
    restore();
    const listings = paths.map((path) => listingOf(version, path));
    const rejected = paths.filter((_, index) => !listings[index]).map((path) => basename(path));
    expect(rejected.length).toBeGreaterThan(FILES / 10);
    expect(rejected.length).toBeLessThan(FILES * 0.7);

    const report: { file: string; diagnostics: { severity: number }[] }[] = JSON.parse(
      (await perilune(["check", "-f", "json"], folder)).stdout,
    );
    const faulty = report.filter(({ diagnostics }) => diagnostics.some(({ severity }) => severity === 1));
    expect(faulty.map(({ file }) => basename(file)).sort()).toEqual(rejected.sort());

    for (const command of [
      ["format", "--write", "."],
      ["check", "--fix", "--severity", "hint"],
    ]) {
      restore();
      expect((await perilune(command, folder)).stderr).not.toContain("bug");
      for (const [index, path] of paths.entries()) {
        expect(listingOf(version, path), path).toBe(listings[index]);
        if (listings[index]) expect(readFileSync(path).equals(programs[index]), `${command[0]} ${path}`).toBe(false);
      }
    }
  });
});
