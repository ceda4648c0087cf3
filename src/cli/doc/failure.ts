/** How the documentation commands end. */
import { CommanderError } from "commander";

export const CLEAN = 0;
export const FINDINGS = 1;
const COULD_NOT_RUN = 2;

/** Something that the user can mend. */
export class DocError extends Error {}

/** Runs a command, and turns what is no fault of ours into a message and an exit code. */
export async function guarded(perform: () => Promise<number>): Promise<number> {
  try {
    return await perform();
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? CLEAN : COULD_NOT_RUN;
    const isOfSystem = error instanceof Error && "syscall" in error;
    if (!(error instanceof DocError || isOfSystem)) throw error;
    process.stderr.write(`error: ${error.message}\n`);
    return COULD_NOT_RUN;
  }
}
