/** Trivia as plain tokens, for those who lay out comments and do not read them. */
import { DEFAULT_DIALECT } from "./dialect.ts";
import { type GreenElement, type GreenToken, isToken, textOf } from "./green.ts";
import { SyntaxKind } from "./kind.ts";
import { Lexer } from "./lexer/lexer.ts";

/** A trivia element as `Whitespace`, `Preamble`, `LineComment` and `LongComment` tokens, with no tag parsed. */
export function triviaTokens(trivia: GreenElement): GreenToken[] {
  if (isToken(trivia)) return [trivia];
  const tokens: GreenToken[] = [];
  for (const child of trivia.children) {
    if (isToken(child)) {
      tokens.push(child);
      continue;
    }
    const lexer = new Lexer(textOf(child), DEFAULT_DIALECT);
    for (let token = lexer.next(); token.kind !== SyntaxKind.EndOfFile; token = lexer.next()) tokens.push(token);
  }
  return tokens;
}
