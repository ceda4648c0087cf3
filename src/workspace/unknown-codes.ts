/** Finds the codes in a settings file that no diagnostic has, since such an entry would silently do nothing. */
import { type Provenance, problemAt } from "../config/layers.ts";
import type { Problem } from "../config/problem.ts";
import { didYouMean, nearest } from "../config/suggest.ts";

const KEYS = [
  "diagnostics.disable",
  "diagnostics.enables",
  "diagnostics.severity",
  "diagnostics.neededFileStatus",
] as const;

export async function findUnknownCodes(provenance: Provenance): Promise<Problem[]> {
  // What an addon, a detector or an editor's extension supplies is not the user's to mend.
  const written = KEYS.flatMap((key) =>
    (provenance.get(key) ?? [])
      .filter(({ file, isAdditive }) => file !== undefined && !isAdditive)
      .flatMap(({ values: { [key]: value = [] } }): readonly string[] =>
        Array.isArray(value) ? value : Object.keys(value),
      )
      .map((code) => ({ key, code })),
  );
  if (written.length === 0) return [];
  const [{ RULES }, { acceptedCodes }] = await Promise.all([
    import("../diagnostics/rules/index.ts"),
    import("../diagnostics/rules/unknown-diag-code.ts"),
  ]);
  const known = acceptedCodes(RULES);
  return written
    .filter(({ code }) => !known.has(code))
    .map(({ key, code }) =>
      problemAt(provenance, key, code, `There is no diagnostic \`${code}\`.${didYouMean(nearest(code, [...known]))}`),
    );
}
