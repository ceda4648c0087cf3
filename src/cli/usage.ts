/** What the commands that parse their own arguments share: mistakes end in one message and exit code 2. */
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.ts";
import { tell } from "./printable.ts";

/** A mistake on the command line. Its message is a sentence for the user. */
export class UsageError extends Error {}

export async function reportingUsage(program: string, command: () => Promise<number>): Promise<number> {
  try {
    return await command();
  } catch (error) {
    const isMistake =
      error instanceof UsageError || String((error as { code?: string }).code).startsWith("ERR_PARSE_ARGS");
    if (!isMistake) throw error;
    tell(...`error: ${(error as Error).message}`.split("\n"), `See \`${program} --help\`.`);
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
