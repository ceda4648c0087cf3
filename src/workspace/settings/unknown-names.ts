/** Finds the codes, groups and libraries in a settings file that do not exist, since they would silently do nothing. */
import { type Provenance, problemAt } from "../../config/layers.ts";
import type { Problem } from "../../config/problem.ts";
import type { SettingKey } from "../../config/settings.ts";
import { didYouMean, nearest } from "../../config/suggest.ts";
import { STD_LIBRARY_NAMES } from "../files/std-files.ts";

interface Vocabulary {
  readonly noun: string;
  /** The settings whose items or keys are its words. */
  readonly keys: readonly SettingKey[];
  /** Called only if one of them is set, since the rules take time to load. */
  words(): Promise<Iterable<string>>;
}

const VOCABULARIES: readonly Vocabulary[] = [
  {
    noun: "diagnostic",
    keys: ["diagnostics.disable", "diagnostics.enables", "diagnostics.severity", "diagnostics.neededFileStatus"],
    async words() {
      const { acceptedCodes } = await import("../../diagnostics/rules/unknown-diag-code.ts");
      return acceptedCodes((await import("../../diagnostics/rules/index.ts")).RULES);
    },
  },
  {
    noun: "group of diagnostics",
    keys: ["diagnostics.groupSeverity", "diagnostics.groupFileStatus"],
    words: async () => (await import("../../diagnostics/rules/index.ts")).RULES.map(({ group }) => group),
  },
  { noun: "standard library", keys: ["runtime.builtin"], words: async () => STD_LIBRARY_NAMES },
];

export async function findUnknownNames(provenance: Provenance): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { noun, keys, words } of VOCABULARIES) {
    const written = keys.flatMap((key) => namesWrittenFor(key, provenance).map((name) => ({ key, name })));
    const known = new Set(written.length > 0 ? await words() : []);
    for (const { key, name } of written.filter(({ name }) => !known.has(name))) {
      const message = `There is no ${noun} \`${name}\`.${didYouMean(nearest(name, known))}`;
      problems.push(problemAt(provenance, key, name, message));
    }
  }
  return problems;
}

/** What an addon, a detector or an editor's extension supplies is not the user's to mend. */
function namesWrittenFor(key: SettingKey, provenance: Provenance): string[] {
  return (provenance.get(key) ?? [])
    .filter(({ file, isAdditive }) => file !== undefined && !isAdditive)
    .flatMap(({ values: { [key]: value } }) => (Array.isArray(value) ? value : Object.keys(value ?? {})));
}
