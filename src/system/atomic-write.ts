/** Replaces a file so that a crash or a full disk leaves it either old or new, never in between. */
import { randomBytes } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";

const RENAME_PAUSES_MS = [10, 30, 100, 300, 600];

/** Keeps the file's mode and owner, and writes through a symbolic link. A read-only file is refused. */
export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  // A rename would put a file in the place of a device or a pipe, such as /dev/null.
  if (existing && !existing.isFile()) {
    writeFileSync(path, content);
    return;
  }
  const target = existing ? realpathSync(path) : targetOfDanglingLink(path);
  // Renaming asks only for the folder's permission.
  if (existing) accessSync(target, constants.W_OK);
  // Beside the target, since only a rename within one file system is atomic.
  const temporary = join(dirname(target), `.perilune-${randomBytes(6).toString("hex")}.tmp`);
  try {
    writeNewFile(temporary, content, existing);
    renamePatiently(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Windows refuses while another program has either file open, as a virus scanner or an indexer does for a moment. */
function renamePatiently(from: string, to: string): void {
  for (const pause of process.platform === "win32" ? RENAME_PAUSES_MS : []) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code!)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

function writeNewFile(path: string, content: string | Uint8Array, model: Stats | undefined): void {
  const descriptor = openSync(path, "wx", model?.mode);
  try {
    if (model) {
      whereAllowed(() => fchownSync(descriptor, process.getuid?.() === 0 ? model.uid : -1, model.gid));
      whereAllowed(() => fchmodSync(descriptor, model.mode));
    }
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Only the superuser can give a file away, and a network share or a container's mount may refuse even that. */
function whereAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!["EPERM", "EACCES", "EINVAL", "ENOTSUP", "ENOSYS"].includes((error as NodeJS.ErrnoException).code!))
      throw error;
  }
}

function targetOfDanglingLink(path: string): string {
  try {
    return targetOfDanglingLink(resolve(dirname(path), readlinkSync(path)));
  } catch {
    return path;
  }
}
