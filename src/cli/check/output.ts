/** Writes a report to a file that the user named. */

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { writeFileAtomically } from "../../workspace/atomic-write.ts";
import { statOf } from "../../workspace/read-file.ts";
import { UsageError } from "../usage.ts";

export function writeOutput(path: string, content: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    // A device such as /dev/stdout cannot be replaced by renaming.
    if (statOf(path)?.isFile() === false) writeFileSync(path, content);
    else writeFileAtomically(path, content);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UsageError(`${path} could not be written: ${(error as Error).message}.`);
  }
}
