/** What the commands that parse their arguments with commander share. The others start faster without it. */
import { CommanderError } from "commander";
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.ts";
import { tell } from "./printable.ts";

/** Something that the user can mend. */
export class CommandError extends Error {}

/** Runs a command, and turns what is no fault of ours into a message and an exit code. */
export async function guarded(perform: () => Promise<number>): Promise<number> {
  try {
    return await perform();
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? CLEAN : COULD_NOT_RUN;
    const isOfSystem = error instanceof Error && "syscall" in error;
    if (!(error instanceof CommandError || isOfSystem)) throw error;
    tell(`error: ${error.message}`);
    return COULD_NOT_RUN;
  }
}

/** Collects the values of a flag that may be given several times. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
