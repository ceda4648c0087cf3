/** Tells a slip of the fingers from a name that merely resembles another. It is evidence, so it is stricter than a hint. */

import type { MemberKey } from "../../index/assignments.ts";

/** Shorter names are one edit from too many others. */
const MIN_LENGTH = 4;

/** Whether `written` is one of the keys with a letter dropped, added, changed, or swapped with its neighbour. */
export function isSlipFor(written: string, keys: readonly MemberKey[]): boolean {
  for (const key of keys) {
    if (typeof key !== "string" || key.length < MIN_LENGTH || Math.abs(written.length - key.length) > 1) continue;
    // A quick test: after one edit, the first or the last letter is still the same.
    if ((written[0] === key[0] || written.at(-1) === key.at(-1)) && written !== key && isSlip(written, key))
      return true;
  }
  return false;
}

/**
 * Whether each word of a name, between underscores, is a word of some key, in whatever case. A library that declares
 * an index signature may read such names word by word, so that `no_match` is no slip for `not_match`.
 */
export function isMadeOfWords(written: string, keys: readonly MemberKey[]): boolean {
  const wordsOf = (key: MemberKey): string[] => String(key).toLowerCase().split("_").filter(Boolean);
  const known = new Set(keys.flatMap(wordsOf));
  return wordsOf(written).every((word) => known.has(word));
}

/** `lstat` and `stat`, or `stime` and `utime`: libraries tell relatives apart by a first letter. */
export function mayBeRelative(written: string, name: string): boolean {
  const rest = written.slice(1);
  return rest === name || (rest === name.slice(1) && written.toLowerCase() !== name.toLowerCase());
}

/** A name without its style, so that `fileName` and `file_name` are equal. */
export function lettersOf(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}

/** Whether two names of several words differ only in that one of them cuts a word short. */
export function isShortFor(written: string, name: string): boolean {
  const [left, right] = [written, name].map((each) => each.split(/_|(?=[A-Z])/)) as [string[], string[]];
  if (left.length !== right.length || left.length < 2) return false;
  const changed = left.flatMap((word, at) => (word === right[at] ? [] : [[word, right[at]!].sort()]));
  return changed.length === 1 && changed[0]![1]!.startsWith(changed[0]![0]!);
}

/** Stricter still, for where a host has thousands of names that we cannot see. Some are bound to be near a known one. */
export function isSlipAmongUnseen(written: string, known: string): boolean {
  // `playerId = PlayerId()`, or `tinsert` beside `insert`: these are relatives.
  const isRelative = /^[A-Z_]/.test(written) || written.endsWith(known) || known.endsWith(written);
  if (written === known || (written[0] !== known[0] && isRelative)) return false;
  return written.toLowerCase() === known.toLowerCase() || isSlipFor(written, [known]);
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

/**
 * The names for which this one may be a slip, for looking them up where they cannot be listed. Those that differ in
 * case, in an underscore or at either end are left out: they follow another library's convention, or are relatives.
 */
export function oneEditFrom(written: string): string[] {
  const names: string[] = [];
  for (let at = 1; at < written.length; at++) {
    const [before, letter, after] = [written.slice(0, at), written[at]!, written.slice(at + 1)];
    const isInner = after !== "";
    if (isInner) names.push(before + after[0] + letter + after.slice(1));
    const isDoubled = letter === written[at - 1];
    if (/[a-z]/i.test(letter) && (isDoubled ? at > 1 : isInner)) names.push(before + after);
    for (const other of LETTERS) {
      names.push(before + other + letter + after);
      if (isInner && /[a-z]/.test(letter) && other !== letter) names.push(before + other + after);
    }
  }
  return names;
}

function isSlip(written: string, name: string): boolean {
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
    (changed === "_" || [written, name].every((each) => /^(?:[gsGS]et|[a-z][A-Z_]|[xyzlr][a-z]{3}$)/.test(each)))
  )
    return false;
  return typed.length === 2 ? meant === `${typed[1]}${typed[0]}` : typed.length < 2 && meant.length < 2;
}
