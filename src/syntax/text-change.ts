/** The one stretch in which two texts differ. */

/** The old text from `start` to `oldEnd` became the new text from `start` to `oldEnd + shift`. */
export interface TextChange {
  readonly text: string;
  readonly start: number;
  readonly oldEnd: number;
  readonly shift: number;
}

/** Whole stretches are compared natively, which is many times faster than a loop. */
const STRIDES = [4096, 64, 1];

export function findChange(before: string, after: string): TextChange {
  const shift = after.length - before.length;
  const agree = (from: number, to: number, by: number): boolean =>
    before.slice(from, to) === after.slice(from + by, to + by);
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  for (const stride of STRIDES) while (start + stride <= shorter && agree(start, start + stride, 0)) start += stride;
  let oldEnd = before.length;
  const lowest = before.length - (shorter - start);
  for (const stride of STRIDES)
    while (oldEnd - stride >= lowest && agree(oldEnd - stride, oldEnd, shift)) oldEnd -= stride;
  return { text: after, start, oldEnd, shift };
}
