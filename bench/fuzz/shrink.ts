/** Cuts a failing case down, for as long as it fails in the same way. */
import type { Case } from "./cases.ts";

/** Lines first, then bracketed groups and words. Joining the pieces of a text gives it back. */
const PIECES = [/[^\r\n]*(?:\r\n?|\n|$)/g, /\([^()]*\)|\{[^{}]*\}|<[^<>]*>|\w+ *|./gs];

export function shrink(failing: Case, stillFails: (test: Case) => boolean, deadline: number): Case {
  let best = failing;
  const accepts = (candidate: Case): boolean => {
    const isAccepted = Date.now() < deadline && stillFails(candidate);
    if (isAccepted) best = candidate;
    return isAccepted;
  };
  for (let before: Case | undefined; before !== best; ) {
    before = best;
    dropParts(best.steps, (steps) => steps.length > 0 && accepts({ ...best, steps }));
    dropParts(Object.entries(best.settings), (entries) => accepts({ ...best, settings: Object.fromEntries(entries) }));
    for (const pattern of PIECES) {
      for (const [index, { name, text }] of best.steps.entries()) {
        dropParts(text.match(pattern)?.filter(Boolean) ?? [], (pieces) =>
          accepts({ ...best, steps: best.steps.with(index, { name, text: pieces.join("") }) }),
        );
      }
    }
  }
  return best;
}

/** Offers the list without runs of its parts, the longest runs first, and keeps each loss that is accepted. */
function dropParts<Part>(all: readonly Part[], accepts: (parts: readonly Part[]) => boolean): void {
  let parts = all;
  for (let size = Math.ceil(parts.length / 2); size > 0; size = size > 4 ? size >> 1 : size - 1) {
    for (let start = 0; start < parts.length; ) {
      const rest = parts.toSpliced(start, size);
      if (accepts(rest)) parts = rest;
      else start += size > 4 ? size : 1;
    }
  }
}
