/**
 * Bytes to text and back.
 *
 * Invariant: `encode(text, encoding)` of an unchanged `decode` gives the same bytes. A Lua string may hold any bytes,
 * so one that the encoding cannot read becomes the lone surrogate U+DC00 + byte, which no valid text contains.
 */
import { isAscii, isUtf8 } from "node:buffer";
import type Iconv from "iconv-lite";
import type { TrailBytes } from "../syntax/dialect.ts";

export interface Encoding {
  /** `utf8`, `utf16le`, `utf16be`, or a legacy encoding that iconv-lite knows. */
  readonly name: string;
  readonly hasByteOrderMark: boolean;
}

export interface Decoded {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Some bytes were not valid in the encoding. They are kept, each as one character. */
  readonly hasRawBytes: boolean;
}

export interface Refusal {
  readonly refusal: "bytecode" | "binary" | "too-large" | "unreadable" | "missing";
  /** Completes "The file was skipped: ...". */
  readonly message: string;
}

export const UTF8: Encoding = { name: "utf8", hasByteOrderMark: false };

const BYTE_ORDER_MARKS: ReadonlyMap<string, Buffer> = new Map([
  ["utf8", Buffer.of(0xef, 0xbb, 0xbf)],
  ["utf16le", Buffer.of(0xff, 0xfe)],
  ["utf16be", Buffer.of(0xfe, 0xff)],
]);

const RAW_BYTE_BASE = 0xdc00;
/** With the `u` flag, half of a valid pair does not match. */
const RAW_BYTES = /([\udc80-\udcff]+)/u;
/** The longest character of any supported encoding. */
const MAX_CHARACTER_BYTES = 4;

/** What the second byte of a character can be in the East Asian encodings, but for letters, digits and `_`. */
const TRAIL_PUNCTUATION = "@[\\]^`{|}~";

let iconv: typeof Iconv | undefined;
const trailBytesByName = new Map<string, TrailBytes | undefined>();

/**
 * Makes an encoding ready for `decode` and `encode`, and says whether it exists. Unicode needs no such call.
 * `planProject` makes it for the configured encoding; a worker thread must make its own.
 */
export async function loadEncoding(configured: string): Promise<boolean> {
  const name = canonicalName(configured);
  if (BYTE_ORDER_MARKS.has(name)) return true;
  iconv ??= (await import("iconv-lite")).default;
  // Lua's own syntax must read as ASCII, which rules out the likes of UTF-7 and base64.
  return iconv.encodingExists(name) && iconv.encode("a+\\~", name).toString("latin1") === "a+\\~";
}

/** A byte-order mark, or the look of UTF-16, overrules `configured`. So does valid UTF-8 beyond ASCII. */
export function decode(content: Uint8Array, configured = "utf8"): Decoded | Refusal {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  if (isBytecode(bytes)) return { refusal: "bytecode", message: "it is compiled Lua, not source" };
  if (bytes.length >= 4 && [0xfffe0000, 0x0000feff].includes(bytes.readUInt32BE())) {
    return { refusal: "binary", message: "it is UTF-32; save it as UTF-8" };
  }
  const encoding = detectEncoding(bytes, canonicalName(configured));
  const body = encoding.hasByteOrderMark ? bytes.subarray(BYTE_ORDER_MARKS.get(encoding.name)!.length) : bytes;
  if (isUtf16(encoding.name)) {
    if (body.length % 2 !== 0)
      return { refusal: "binary", message: "it starts as UTF-16 but ends in half a character" };
    const text = (encoding.name === "utf16be" ? Buffer.from(body).swap16() : body).toString("utf16le");
    return { text, encoding, hasRawBytes: false };
  }
  const whole = decodeExactly(body, encoding.name);
  const text = whole ?? decodeKeepingRawBytes(body, encoding.name);
  return { text, encoding, hasRawBytes: whole === undefined };
}

/** Throws if the text has a character that the encoding lacks, rather than write `?` for it. */
export function encode(text: string, { name, hasByteOrderMark }: Encoding): Uint8Array {
  const parts = hasByteOrderMark ? [BYTE_ORDER_MARKS.get(name)!] : [];
  if (isUtf16(name)) {
    const units = Buffer.from(text, "utf16le");
    return Buffer.concat([...parts, name === "utf16be" ? units.swap16() : units]);
  }
  for (const [index, run] of text.split(RAW_BYTES).entries()) {
    const isRaw = index % 2 === 1;
    parts.push(isRaw ? Buffer.from(run, "latin1") : encodeExactly(run, name));
  }
  return Buffer.concat(parts);
}

/** The characters that end in a byte which Lua reads as punctuation. Undefined for an encoding that has none. */
export function trailBytesOf({ name }: Encoding): TrailBytes | undefined {
  if (BYTE_ORDER_MARKS.has(name)) return undefined;
  if (!trailBytesByName.has(name)) {
    const entries: [character: string, trail: string][] = [];
    for (let lead = 0x80; lead <= 0xff; lead++) {
      for (const trail of TRAIL_PUNCTUATION) {
        const text = decodeExactly(Buffer.of(lead, trail.charCodeAt(0)), name);
        if (text && !text.endsWith(trail)) entries.push([text, trail]);
      }
    }
    trailBytesByName.set(name, entries.length > 0 ? Object.fromEntries(entries) : undefined);
  }
  return trailBytesByName.get(name);
}

/** The encoding in which an editor will save its text: that of the bytes on disk, which are read only if it matters. */
export function encodingOfBuffer(configured: string, readSaved: () => Buffer): Encoding {
  const name = canonicalName(configured);
  return BYTE_ORDER_MARKS.has(name) ? UTF8 : detectEncoding(readSaved(), name);
}

/** Where `text` first has a byte that its encoding could not read, or -1. */
export function indexOfRawByte(text: string): number {
  return text.search(RAW_BYTES);
}

/** Lua and LuaJIT both start a compiled chunk with ESC and `L`, after a shebang if there is one. */
function isBytecode(bytes: Buffer): boolean {
  const start = bytes[0] === 0x23 ? bytes.indexOf("\n") + 1 : 0;
  return bytes[start] === 0x1b && bytes[start + 1] === 0x4c;
}

function detectEncoding(bytes: Buffer, configured: string): Encoding {
  for (const [name, mark] of BYTE_ORDER_MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) return { name, hasByteOrderMark: true };
  }
  // Source starts with an ASCII character other than NUL.
  if (bytes.length >= 2 && bytes.length % 2 === 0 && (bytes[0] === 0) !== (bytes[1] === 0)) {
    return { name: bytes[0] === 0 ? "utf16be" : "utf16le", hasByteOrderMark: false };
  }
  // One setting covers the project, its libraries and `std/`, which are rarely all in the same encoding.
  if (configured === "utf8" || isUtf16(configured) || (isUtf8(bytes) && !isAscii(bytes))) return UTF8;
  return { name: configured, hasByteOrderMark: false };
}

/** Undefined unless the text encodes back to the same bytes. */
function decodeExactly(bytes: Buffer, name: string): string | undefined {
  if (name === "utf8") return isUtf8(bytes) ? bytes.toString() : undefined;
  const text = legacyCodec().decode(bytes, name, { stripBOM: false });
  return legacyCodec().encode(text, name).equals(bytes) ? text : undefined;
}

function decodeKeepingRawBytes(bytes: Buffer, name: string): string {
  const parts: string[] = [];
  let at = 0;
  while (at < bytes.length) {
    const start = at;
    while (at < bytes.length && bytes[at]! < 0x80) at++;
    parts.push(bytes.toString("latin1", start, at));
    if (at === bytes.length) break;
    const [character, size] = characterAt(bytes, at, name);
    parts.push(character);
    at += size;
  }
  return parts.join("");
}

function characterAt(bytes: Buffer, at: number, name: string): [character: string, size: number] {
  for (let size = 1; size <= MAX_CHARACTER_BYTES; size++) {
    const character = decodeExactly(bytes.subarray(at, at + size), name);
    if (character !== undefined) return [character, size];
  }
  return [String.fromCharCode(RAW_BYTE_BASE + bytes[at]!), 1];
}

function encodeExactly(text: string, name: string): Buffer {
  if (name === "utf8") return Buffer.from(text);
  const codec = legacyCodec();
  const survives = (part: string): boolean =>
    codec.decode(codec.encode(part, name), name, { stripBOM: false }) === part;
  if (survives(text)) return codec.encode(text, name);
  throw new Error(`The character "${[...text].find((character) => !survives(character))}" does not exist in ${name}.`);
}

function legacyCodec(): typeof Iconv {
  if (!iconv) throw new Error("`loadEncoding` must be awaited before a legacy encoding is used.");
  return iconv;
}

function isUtf16(name: string): boolean {
  return name === "utf16le" || name === "utf16be";
}

function canonicalName(configured: string): string {
  const name = configured.toLowerCase().replace(/[^a-z0-9]/g, "");
  if (name === "ansi") return codePageOfLocale();
  if (name === "utf16" || name === "ucs2") return "utf16le";
  return name === "utf8bom" || name === "" ? "utf8" : name;
}

const CODE_PAGES: readonly (readonly [locale: RegExp, codePage: string])[] = [
  [/^zh-(TW|HK|MO|Hant)/, "big5"],
  [/^zh\b/, "gbk"],
  [/^ja\b/, "shiftjis"],
  [/^ko\b/, "cp949"],
  [/^(cs|hr|hu|pl|ro|sk|sl)\b/, "windows1250"],
  [/^(be|bg|mk|ru|sr|uk)\b/, "windows1251"],
  [/^el\b/, "windows1253"],
  [/^tr\b/, "windows1254"],
];

function codePageOfLocale(): string {
  const { locale } = Intl.DateTimeFormat().resolvedOptions();
  return CODE_PAGES.find(([pattern]) => pattern.test(locale))?.[1] ?? "windows1252";
}
