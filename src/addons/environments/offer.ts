/** Acts on the environments that a project matches, as `workspace.checkThirdParty` says. */
import { lstatSync } from "node:fs";
import type { Settings } from "../../config/settings.ts";
import { reasonOf } from "../errors.ts";
import type { SettingChange } from "../settings/changes.ts";
import { saveSettings, settingsFileOf } from "../settings/edit.ts";
import { findEnvironments, type OnProblem } from "./available.ts";
import { type EnvironmentMatch, matchEnvironments, type ProjectFile } from "./match.ts";

export type OfferAnswer = "Apply" | "ApplyInMemory" | "Disable";

/** The buttons of the question, in order. */
export const OFFER_CHOICES: readonly { readonly title: string; readonly answer: OfferAnswer }[] = [
  { title: "Apply and save", answer: "Apply" },
  { title: "Apply for this session", answer: "ApplyInMemory" },
  { title: "Stop asking", answer: "Disable" },
];

export interface OfferOptions {
  readonly folder: string;
  readonly settings: Settings;
  /** The project's files, or only those that have changed. Called only if there is something to match. */
  readonly files: () => readonly ProjectFile[];
  /** The roots of the environments dealt with so far. Keep it for the session, and none is offered twice. */
  readonly offered: Set<string>;
  /** Puts the question; undefined if it was dismissed. Without it, `Ask` applies nothing. */
  readonly ask?: (question: string) => Promise<OfferAnswer | undefined>;
  /** For batch commands, which never write settings: `Apply` applies in memory. */
  readonly readOnly?: boolean;
  readonly onProblem: OnProblem;
}

export interface OfferOutcome {
  /** Whether the settings file was written, so that settings must be read again. */
  readonly saved: boolean;
  /** To be kept for the session. `settingsOf` turns them into the values of an additive layer. */
  readonly inMemory: readonly SettingChange[];
}

const STOP_ASKING: SettingChange = { action: "set", key: "workspace.checkThirdParty", value: "Disable" };

export async function offerEnvironments(options: OfferOptions): Promise<OfferOutcome> {
  const { folder, settings, offered, onProblem } = options;
  const mode = settings.workspace.checkThirdParty;
  const inMemory: SettingChange[] = [];
  let saved = false;
  if (mode === "Disable" || (mode === "Ask" && !options.ask)) return { saved, inMemory };

  const environments = (await findEnvironments(folder, settings, onProblem)).filter(({ root }) => !offered.has(root));
  const matches = environments.length > 0 ? await matchEnvironments(environments, options.files(), onProblem) : [];
  for (const match of matches) {
    // Another call may have offered it while this one was waiting.
    if (offered.has(match.environment.root)) continue;
    offered.add(match.environment.root);
    const answer = mode === "Ask" ? await options.ask?.(questionAbout(match)) : mode;
    if (answer === undefined) continue;
    const changes = answer === "Disable" ? [STOP_ASKING] : match.environment.changes;
    if (answer !== "ApplyInMemory" && trySaving(changes, options)) saved = true;
    else inMemory.push(...changes);
    if (answer === "Disable") break;
  }
  return { saved, inMemory };
}

function questionAbout({ environment, file }: EnvironmentMatch): string {
  return `${file} looks as if it is written for ${environment.name}. Set this workspace up for it?`;
}

function trySaving(
  changes: readonly SettingChange[],
  { folder, settings, readOnly, onProblem }: OfferOptions,
): boolean {
  if (readOnly) return false;
  const file = settingsFileOf(folder);
  try {
    // A repository can ask for `Apply` itself, and must not get to write through a link to some other file.
    if (lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error(`${file} is a symbolic link.`);
    saveSettings(file, changes, settings);
    return true;
  } catch (error) {
    onProblem(`${reasonOf(error)} The change holds for this session only.`);
    return false;
  }
}
