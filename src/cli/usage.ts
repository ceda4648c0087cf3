/** How a command ends when it cannot run through no fault of ours: one message, and exit code 2. */
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.ts";
import { tell } from "./printable.ts";

/** Something that the user can mend. Its message is a sentence for them. */
export class CommandError extends Error {}

/** A mistake on the command line, which `--help` would clear up. */
export class UsageError extends CommandError {}

export async function reportingUsage(program: string, command: () => Promise<number>): Promise<number> {
  try {
    return await command();
  } catch (error) {
    if (!(error instanceof CommandError || (error instanceof Error && "syscall" in error))) throw error;
    tell(...`error: ${error.message}`.split("\n"));
    if (error instanceof UsageError) tell(`See \`${program} --help\`.`);
    return COULD_NOT_RUN;
  }
}

export function print(text: string): number {
  process.stdout.write(text);
  return CLEAN;
}

export function choiceOf<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((one) => one === value.toLowerCase());
  if (choice === undefined) throw new UsageError(`${flag} takes one of ${choices.join(", ")}, not \`${value}\`.`);
  return choice;
}
