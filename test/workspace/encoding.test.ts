import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS, settingsWith } from "../../src/config/settings.ts";
import { type Decoded, decode, encode, loadEncoding } from "../../src/system/encoding.ts";
import { readSource } from "../../src/system/read-file.ts";
import { makeProject } from "./project.ts";

const bytesOf = (text: string): Buffer => Buffer.from(text, "latin1");

test.each([
  ["utf8", Buffer.from("\uFEFFs='é😀'"), "s='é😀'"],
  ["utf8", Buffer.from("\uFEFFs='é😀'", "utf16le"), "s='é😀'"],
  ["gbk", Buffer.from("\uFEFFs='é😀'", "utf16le").swap16(), "s='é😀'"],
  ["utf8", Buffer.from("s='é'", "utf16le"), "s='é'"],
  ["utf8", Buffer.of(), ""],
  ["utf8", bytesOf("s='\xff\xc3\xa9\xe2\x82'\r\n"), "s='\udcffé\udce2\udc82'\r\n"],
  ["latin1", bytesOf("s='\xe9'"), "s='é'"],
  ["Windows-1252", bytesOf("s='\x80\x81'"), expect.stringMatching(/^s='€.'$/)],
  ["GBK", bytesOf("s='\xd6\xd0\xce\xc4'"), "s='中文'"],
  ["Shift_JIS", bytesOf("s='\x95\x5c'"), "s='表'"],
  ["gbk", Buffer.from("s='中文字'"), "s='中文字'"],
  ["utf16le", Buffer.from("s=1"), "s=1"],
])("as %s, case %# reads rightly and writes back unchanged", async (configured, bytes, text) => {
  expect(await loadEncoding(configured)).toBe(true);
  const decoded = decode(bytes, configured) as Decoded;
  expect(decoded.text).toEqual(text);
  expect(encode(decoded.text, decoded.encoding)).toEqual(bytes);
});

test.each(["utf8", "windows-1252", "gbk", "shift_jis", "big5"])("any bytes survive %s", async (configured) => {
  await loadEncoding(configured);
  const start = fc.constantFrom("-- ", "\xef\xbb\xbf", "\xef\xbb\xbf\xef\xbb\xbf");
  fc.assert(
    fc.property(start, fc.uint8Array({ maxLength: 60, size: "max" }), (head, tail) => {
      const bytes = Buffer.concat([bytesOf(head), tail]);
      const { text, encoding } = decode(bytes, configured) as Decoded;
      return bytes.equals(encode(text, encoding));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a character that the encoding lacks is refused, not replaced", async () => {
  await loadEncoding("latin1");
  expect(() => encode("s='中'", { name: "latin1", hasByteOrderMark: false })).toThrow('"中" does not exist in latin1');
});

test("only encodings that keep ASCII exist", async () => {
  expect(await Promise.all(["ansi", "base64", "utf7", "klingon"].map(loadEncoding))).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("what is not source is refused with its cause", () => {
  const folder = makeProject({
    "luac.lua": bytesOf("\x1bLuaT\0"),
    "jit.lua": bytesOf("#!/bin/luajit\n\x1bLJ\x02"),
    "cut.lua": bytesOf("\xff\xfea\0b"),
    "big.lua": "-".repeat(2000),
  });
  const small = settingsWith({ "workspace.preloadFileSize": 1 });
  const refusals = ["luac.lua", "jit.lua", "cut.lua", "big.lua", "gone.lua", "."].map((name) =>
    readSource(`${folder}/${name}`, small),
  );
  expect(refusals).toMatchObject(
    ["bytecode", "bytecode", "binary", "too-large", "missing", "unreadable"].map((refusal) => ({ refusal })),
  );
  expect(refusals[3]).toMatchObject({ message: "it has 2 kB, and the limit is 1 kB (`workspace.preloadFileSize`)" });
});

test("a generated table of 20 MB is read", () => {
  const folder = makeProject({ "data.lua": `return {${"1234,".repeat(4_200_000)}}` });
  expect((readSource(`${folder}/data.lua`, DEFAULT_SETTINGS) as Decoded).text).toHaveLength(21_000_009);
});
