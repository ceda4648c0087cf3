/**
 * Unpacks an untrusted zip archive. Git checkouts come through here too, so the guards exist once.
 *
 * Only regular files are written, and only inside the target: with no links on disk, no path can lead
 * out through one. The directory is read here rather than by a library because the guards need each
 * entry's mode and checksum, and must refuse on the declared sizes before anything is inflated.
 */
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import * as zlib from "node:zlib";
import { AddonError, reasonOf } from "../errors.ts";

export const MEGABYTE = 1024 * 1024;
/** Several times the largest addons in the registry. */
export const MAX_UNPACKED_BYTES = 512 * MEGABYTE;
const MAX_ENTRIES = 50_000;

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const STORED = 0;
const DEFLATED = 8;
const ENCRYPTED_FLAG = 1;
const FILE_TYPE_MASK = 0o170000;
const REGULAR_FILE = 0o100000;

interface Entry {
  readonly name: string;
  readonly segments: readonly string[];
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly data: Buffer;
}

/** Writes the files of `archive` under `target`. `label` names the archive in messages. */
export async function unpackZip(archive: Buffer, target: string, label: string, signal?: AbortSignal): Promise<void> {
  const refusing = <T>(read: () => T): T => {
    try {
      return read();
    } catch (error) {
      const reason = error instanceof RangeError ? "it is damaged or cut short" : reasonOf(error);
      throw new AddonError(`Cannot unpack ${label}: ${reason}.`);
    }
  };
  const entries = refusing(() => readDirectory(archive));
  await mkdir(target, { recursive: true });
  for (const entry of entries) {
    signal?.throwIfAborted();
    const content = refusing(() => contentOf(entry));
    const path = join(target, ...entry.segments);
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content);
  }
}

function readDirectory(archive: Buffer): Entry[] {
  const end = archive.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error("it is not a zip archive");
  const count = archive.readUInt16LE(end + 10);
  if (count > MAX_ENTRIES) throw new Error(`it has more than ${MAX_ENTRIES} files`);
  const entries: Entry[] = [];
  let total = 0;
  let at = archive.readUInt32LE(end + 16);
  for (let index = 0; index < count; index++) {
    if (archive.readUInt32LE(at) !== DIRECTORY_ENTRY) throw new RangeError();
    const entry = readEntry(archive, at);
    if (entry) entries.push(entry);
    total += entry?.size ?? 0;
    if (total > MAX_UNPACKED_BYTES) throw new Error(`it unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB`);
    at += 46 + archive.readUInt16LE(at + 28) + archive.readUInt16LE(at + 30) + archive.readUInt16LE(at + 32);
  }
  return entries;
}

/** The entry whose directory record starts at `at`, unless it is a folder, a link or a device. */
function readEntry(archive: Buffer, at: number): Entry | undefined {
  const name = archive.toString("utf8", at + 46, at + 46 + archive.readUInt16LE(at + 28));
  const segments = name.split(/[\\/]/).filter((segment) => segment !== "" && segment !== ".");
  if (/^([\\/]|[a-z]:)|\0/i.test(name) || segments.some(leavesFolder)) {
    throw new Error(`${JSON.stringify(name)} would be written outside the addon's folder`);
  }
  const fileType = archive.readUInt16LE(at + 40) & FILE_TYPE_MASK;
  if (segments.length === 0 || /[\\/]$/.test(name) || (fileType !== 0 && fileType !== REGULAR_FILE)) return undefined;
  if (archive.readUInt16LE(at + 8) & ENCRYPTED_FLAG) throw new Error("it is encrypted");
  const header = archive.readUInt32LE(at + 42);
  const start = header + 30 + archive.readUInt16LE(header + 26) + archive.readUInt16LE(header + 28);
  return {
    name,
    segments,
    method: archive.readUInt16LE(at + 10),
    checksum: archive.readUInt32LE(at + 16),
    size: archive.readUInt32LE(at + 24),
    data: archive.subarray(start, start + archive.readUInt32LE(at + 20)),
  };
}

/** Windows drops trailing spaces from a name, so `.. ` climbs too. */
function leavesFolder(segment: string): boolean {
  return /^\.\.[. ]*$/.test(segment);
}

function contentOf({ name, method, checksum, size, data }: Entry): Buffer {
  if (method !== STORED && method !== DEFLATED) throw new Error(`${name} uses an unsupported compression method`);
  // The declared size caps inflation, so an entry that understates it cannot exhaust memory.
  const content = method === STORED ? data : zlib.inflateRawSync(data, { maxOutputLength: size + 1 });
  if (content.length !== size || zlib.crc32(content) !== checksum) throw new Error(`${name} is damaged`);
  return content;
}
