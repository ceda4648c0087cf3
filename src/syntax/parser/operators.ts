/** How tightly each operator binds, and which dialects have it. */
import { FEATURES, type Feature } from "../features.ts";
import { SyntaxKind as K } from "../kind.ts";

/** The binary operators, loosest first. */
const LEVELS: readonly (readonly K[])[] = [
  [K.Or, K.PipePipe, K.QuestionQuestion],
  [K.And, K.AmpersandAmpersand],
  [K.Less, K.LessEqual, K.Greater, K.GreaterEqual, K.EqualEqual, K.TildeEqual, K.BangEqual],
  [K.Pipe],
  [K.Tilde],
  [K.Ampersand],
  [K.ShiftLeft, K.ShiftRight, K.ShiftArithmetic],
  [K.DotDot],
  [K.Plus, K.Minus],
  [K.Star, K.Slash, K.SlashSlash, K.Percent],
  [K.Caret],
];

const PRECEDENCES = Uint8Array.from(
  { length: K.Chunk },
  (_, kind) => 1 + LEVELS.findIndex((level) => level.includes(kind)),
);

/** From 1 for `or` upward, and 0 for a token that is no binary operator. */
export function precedenceOf(kind: K): number {
  return PRECEDENCES[kind] ?? 0;
}

/** Only `^` binds tighter than this: the operand of a unary operator, and the right side of `^` itself. */
export const UNARY_PRECEDENCE = precedenceOf(K.Caret) - 1;

export function isUnaryOperator(kind: K): boolean {
  return kind === K.Not || kind === K.Minus || kind === K.Hash || kind === K.Tilde || kind === K.Bang;
}

export const OPERATOR_FEATURES: ReadonlyMap<K, Feature> = new Map([
  [K.SlashSlash, FEATURES.floorDivision],
  [K.Pipe, FEATURES.bitwise],
  [K.Tilde, FEATURES.bitwise],
  [K.Ampersand, FEATURES.bitwise],
  [K.ShiftLeft, FEATURES.bitwise],
  [K.ShiftRight, FEATURES.bitwise],
  [K.ShiftArithmetic, FEATURES.arithmeticShift],
  [K.PipePipe, FEATURES.logicalOr],
  [K.AmpersandAmpersand, FEATURES.logicalAnd],
  [K.Bang, FEATURES.logicalNot],
  [K.BangEqual, FEATURES.bangEqual],
  [K.QuestionQuestion, FEATURES.coalesce],
]);
