/**
 * The user's consent to run what a project supplies: a plugin, or an external formatter.
 *
 * An answer holds for one content at one place. It is kept in the user's folder, where no repository
 * can write, as one file per answer, so that several servers need no lock. Anything but a yes is a no.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomically } from "../system/atomic-write.ts";
import { userFolder } from "./user-folder.ts";

export interface ConsentSubject {
  readonly kind: "plugin" | "formatter";
  /** The plugin's file, or the folder in which the formatter runs. */
  readonly path: string;
  /** Everything that decides what will run: a plugin's sources, or a formatter's command line. */
  readonly content: string;
}

/** True for yes and false for no, both remembered; undefined if the question was dismissed. */
export type AskConsent = (subject: ConsentSubject) => Promise<boolean | undefined>;

/** Whether `subject` may run. Asks only if there is no answer yet and there is someone to ask. */
export async function hasConsent(subject: ConsentSubject, ask?: AskConsent): Promise<boolean> {
  const stored = storedAnswer(subject);
  if (stored !== undefined) return stored;
  const answer = await ask?.(subject);
  if (answer !== undefined) storeAnswer(subject, answer);
  return answer === true;
}

function storedAnswer(subject: ConsentSubject): boolean | undefined {
  try {
    return readFileSync(answerFile(subject), "utf8").startsWith("allowed ");
  } catch {
    return undefined;
  }
}

function storeAnswer(subject: ConsentSubject, isAllowed: boolean): void {
  try {
    mkdirSync(consentFolder(), { recursive: true });
    writeFileAtomically(answerFile(subject), `${isAllowed ? "allowed" : "refused"} ${subject.kind} ${subject.path}\n`);
  } catch {
    // The answer still holds for now; the user is asked again next time.
  }
}

function consentFolder(): string {
  return join(userFolder(), "consent");
}

function answerFile({ kind, path, content }: ConsentSubject): string {
  const digest = createHash("sha256").update(JSON.stringify([kind, path, content]));
  return join(consentFolder(), digest.digest("hex"));
}
