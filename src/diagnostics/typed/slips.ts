/** Tells a slip of the fingers from a name that merely resembles another. It is evidence, so it is stricter than a hint. */

/** Shorter names are one edit from too many others. */
const MIN_LENGTH = 4;

/** Whether `written` is one of the names with a letter dropped, added, changed, or swapped with its neighbour. */
export function isSlipFor(written: string, names: readonly string[]): boolean {
  return names.some((name) => name.length >= MIN_LENGTH && isSlip(written, name));
}

function isSlip(written: string, name: string): boolean {
  if (Math.abs(written.length - name.length) > 1 || written === name) return false;
  let start = 0;
  while (written[start] === name[start]) start++;
  let end = 0;
  while (end < Math.min(written.length, name.length) - start && written.at(-1 - end) === name.at(-1 - end)) end++;
  const [typed, meant] = [written.slice(start, written.length - end), name.slice(start, name.length - end)];
  // Families of names differ by a digit, a plural, a leading underscore, or a first letter as in `getX` and `setX`.
  const changed = typed + meant;
  if (/\d/.test(changed) || (end === 0 && changed === "s")) return false;
  if (
    start === 0 &&
    (changed === "_" || [written, name].every((each) => /^(?:[gs]et|[a-z][A-Z_]|[xyzlr][a-z]{3}$)/.test(each)))
  )
    return false;
  return typed.length === 2 ? meant === `${typed[1]}${typed[0]}` : typed.length < 2 && meant.length < 2;
}
