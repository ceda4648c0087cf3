/** Writes a report to a file that the user named. */

import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import { UsageError } from "../usage.ts";

export function writeOutput(path: string, content: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileAtomically(path, content);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UsageError(`${path} could not be written: ${(error as Error).message}.`);
  }
}
