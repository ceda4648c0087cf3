/** Runs a check, and turns an exception or a hang into a failure that can be told from others. */
import { createContext, runInContext } from "node:vm";
import type { Case } from "./cases.ts";
import { CHECKS, type CheckName } from "./checks.ts";

export interface Failure {
  readonly check: CheckName;
  /** The same for two failures of one cause, as far as that can be known. */
  readonly signature: string;
  readonly detail: string;
}

export const HANG = "hang";

/** Processor time, so that waiting for a core makes no finds. A check takes some milliseconds. */
const TIME_LIMIT_MS = 5000;

const context = createContext();

export function failureOf(check: CheckName, test: Case, limitMs = TIME_LIMIT_MS): Failure | undefined {
  context.run = (): void => CHECKS[check](test);
  for (let timeout = 5 * limitMs; ; timeout *= 3) {
    const before = process.cpuUsage();
    try {
      // Only `vm` can stop a loop from within its own thread.
      runInContext("run()", context, { timeout, displayErrors: false });
      return undefined;
    } catch (caught) {
      const error = caught as NodeJS.ErrnoException;
      if (error.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") {
        return { check, signature: signatureOf(error), detail: error.stack ?? String(error) };
      }
      if (process.cpuUsage(before).user / 1000 >= limitMs) {
        return { check, signature: HANG, detail: `No answer after ${limitMs} ms of processor time.` };
      }
    }
  }
}

/** The message without what is particular to the case, and the function that threw, unless the stack ran out. */
function signatureOf({ message = "", stack = "" }: Error): string {
  const summary = message.split("\n")[0]!.replace(/\d+|`.*`|(?<=differ at ).*/g, "_");
  return summary.includes("call stack") ? summary : `${summary} in ${/^ +at (\S+)/m.exec(stack)?.[1]}`;
}
