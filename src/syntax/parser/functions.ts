/** The grammar of function literals, lambdas and parameter lists. */
import { FEATURES } from "../features.ts";
import { isKeyword, SyntaxKind as K } from "../kind.ts";
import { isStrayInList, parseExpression } from "./expressions.ts";
import type { Opener, Parser } from "./parser.ts";
import { parseBlock } from "./statements.ts";

export function parseFunctionExpr(p: Parser): K {
  const mark = p.start();
  const opener = p.open();
  if (p.at(K.Name) && !p.startsLine) {
    const name = p.start();
    const { tokenStart } = p;
    while (p.at(K.Name) || p.at(K.Dot) || p.at(K.Colon)) p.bump();
    p.finish(K.Error, name);
    p.error(tokenStart, p.previousEnd, "unexpect-efunc-name", "A function used as a value has no name. Remove it.");
  }
  parseFunctionBody(p, opener);
  return p.finish(K.FunctionExpr, mark).kind;
}

export function parseFunctionBody(p: Parser, opener: Opener): void {
  const mark = p.at(K.OpenParen) ? p.start() : p.mark();
  if (p.at(K.OpenParen)) parseParameters(p, K.CloseParen);
  else p.expect(K.OpenParen);
  p.finish(K.ParamList, mark);
  parseBlock(p, opener);
  p.close(opener, K.End);
  p.finish(K.FunctionBody, mark);
}

function parseParameters(p: Parser, closer: K): void {
  const opener = p.open();
  if (p.at(K.Name) || p.at(K.Ellipsis) || p.at(K.Comma) || isKeywordParameter(p)) {
    for (let more = !p.isOutside(opener); more; ) {
      const isVararg = parseParameter(p);
      while (!p.at(closer) && !p.at(K.Comma) && !p.at(K.Name) && isStrayInList(p)) p.skipUnexpected();
      more = p.eat(K.Comma);
      if (more && isVararg)
        p.errorAtPrevious("args-after-dots", "`...` must be the last parameter. Move it to the end.");
      if (!more && p.at(K.Name) && !p.startsLine) {
        p.errorAtPrevious("miss-symbol", "Add `,` or `)` after this.");
        more = true;
      }
    }
  }
  p.close(opener, closer);
}

function isKeywordParameter(p: Parser): boolean {
  return isKeyword(p.kind) && (p.peek(true) === K.Comma || p.peek(true) === K.CloseParen);
}

/** Returns whether the parameter is `...`. */
function parseParameter(p: Parser): boolean {
  if (!p.at(K.Ellipsis)) {
    if (p.at(K.Name) || isKeywordParameter(p)) parseBareBinding(p);
    else p.errorAtPrevious("miss-name", "Write a parameter name after this, or remove the comma.");
    return false;
  }
  const mark = p.start();
  p.bump();
  if (p.at(K.Name) && (!p.startsLine || FEATURES.namedVararg.isIn(p.dialect))) {
    p.require(FEATURES.namedVararg);
    parseBareBinding(p);
  }
  p.finish(K.VarargParam, mark);
  return true;
}

function parseBareBinding(p: Parser): void {
  const mark = p.start();
  if (!p.eat(K.Name)) p.keywordAsName();
  p.finish(K.Binding, mark);
}

/** At the bars of `|a| -> a`, or at the arrow of `a -> a` with the parameter list already added at `mark`. */
export function parseLambda(p: Parser, mark: number): K {
  if (!p.at(K.Arrow)) {
    if (!p.eat(K.PipePipe)) parseParameters(p, K.Pipe);
    p.finish(K.ParamList, mark);
  }
  // The `|lambda|` symbol has no arrow.
  if (p.dialect.nonstandardSymbols.includes("|lambda|")) p.eat(K.Arrow);
  else p.expect(K.Arrow);
  if (p.at(K.Do)) {
    const opener = p.open();
    parseBlock(p, opener);
    p.close(opener, K.End);
  } else {
    parseExpression(p);
  }
  return p.finish(K.LambdaExpr, mark).kind;
}
