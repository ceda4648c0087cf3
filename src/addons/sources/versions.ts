/** The order of versions, for tags and rocks, and the constraints that a rockspec puts on them. */

/** A rock's development version comes after every release. */
function partsOf(version: string): number[] {
  const [release = ""] = version.replace(/^v(?=\d)/, "").split("-");
  return /^(?:dev|scm|cvs)$/.test(release) ? [Number.MAX_SAFE_INTEGER] : (release.match(/\d+/g) ?? []).map(Number);
}

/** A part that is missing counts as 0. */
function compareParts(left: readonly number[], right: readonly number[]): number {
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const difference = (left[at] ?? 0) - (right[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function compareVersions(left: string, right: string): number {
  return compareParts(partsOf(left), partsOf(right)) || left.localeCompare(right, "en", { numeric: true });
}

/** `constraints` are such as `>= 1.2, < 2`. `~> 1.2` is any version that starts so. */
export function satisfies(version: string, constraints: string): boolean {
  const parts = partsOf(version);
  return [...constraints.matchAll(/([<>=~!]*)\s*(\w[\w.-]*)/g)].every(([, operator = "", bound = ""]) => {
    const wanted = partsOf(bound);
    const order = compareParts(operator === "~>" ? parts.slice(0, wanted.length) : parts, wanted);
    if (operator === "~=" || operator === "!=") return order !== 0;
    if (operator.startsWith("<")) return order < 0 || (order === 0 && operator === "<=");
    return operator.startsWith(">") ? order > 0 || (order === 0 && operator === ">=") : order === 0;
  });
}
