/** The grammar of expressions. Each function adds one node and returns its kind. */
import { FEATURES, hasLua51Grammar } from "../features.ts";
import { isClosingBracket, isKeyword, SyntaxKind as K } from "../kind.ts";
import { countLineBreaks } from "../lexer/chars.ts";
import { parseFunctionExpr, parseLambda } from "./functions.ts";
import { isUnaryOperator, OPERATOR_FEATURES, precedenceOf, UNARY_PRECEDENCE } from "./operators.ts";
import { endsBlock, type Opener, type Parser } from "./parser.ts";

function isLiteral(kind: K): boolean {
  return (
    (kind >= K.Number && kind <= K.LongString) ||
    kind === K.Nil ||
    kind === K.True ||
    kind === K.False ||
    kind === K.Ellipsis
  );
}

function startsArguments(kind: K): boolean {
  return kind === K.OpenParen || kind === K.String || kind === K.OpenBrace || kind === K.LongString;
}

export function startsExpression(p: Parser): boolean {
  const { kind } = p;
  if (kind === K.Name || kind === K.OpenParen || kind === K.OpenBrace || kind === K.Function) return true;
  if (kind === K.Pipe || kind === K.PipePipe) return FEATURES.lambda.isIn(p.dialect);
  return isLiteral(kind) || isUnaryOperator(kind);
}

/** Whether the line starts with `name =` or `function name`, which an unfinished expression above must not take. */
function startsNextStatement(p: Parser): boolean {
  if (!p.startsLine) return false;
  return p.kind === K.Name ? p.peek() === K.Equal : p.kind === K.Function && p.peek() === K.Name;
}

export function parseExpressionList(p: Parser): number {
  const mark = startsExpression(p) && !startsNextStatement(p) ? p.start() : p.mark();
  let count = 0;
  do {
    parseExpression(p);
    count++;
  } while (p.eat(K.Comma));
  p.finish(K.ExprList, mark);
  return count;
}

/** An expression in a place where `=` can only be a mistake for `==`. */
export function parseCondition(p: Parser): void {
  const mark = startsExpression(p) && !startsNextStatement(p) ? p.start() : p.mark();
  parseExpression(p);
  while (p.eat(K.Equal)) {
    p.errorAtPrevious("err-eq-as-assign", "Write `==` to compare.");
    parseExpression(p);
    p.finish(K.BinaryExpr, mark);
  }
}

/** Parses operators that bind tighter than `limit`. */
export function parseExpression(p: Parser, limit = 0): K {
  if (!startsExpression(p) || startsNextStatement(p)) return p.missingExpression();
  if (!p.descend()) {
    p.missingExpression();
    p.skipToEndOfFile();
    return K.MissingExpr;
  }
  const mark = p.start();
  const kind = parseOperators(p, mark, parseOperand(p, mark), limit);
  p.depth--;
  return kind;
}

/** Continues an expression whose first operand starts at `mark`. */
export function parseOperators(p: Parser, mark: number, operand: K, limit: number): K {
  let kind = operand;
  for (let precedence = precedenceOf(p.kind); precedence > limit; precedence = precedenceOf(p.kind)) {
    bumpOperator(p);
    parseExpression(p, Math.min(precedence, UNARY_PRECEDENCE));
    kind = p.finish(K.BinaryExpr, mark).kind;
  }
  return limit === 0 && p.at(K.Question) ? parseTernary(p, mark) : kind;
}

function bumpOperator(p: Parser): void {
  const feature = OPERATOR_FEATURES.get(p.kind);
  if (feature) p.require(feature);
  p.bump();
}

function parseTernary(p: Parser, mark: number): K {
  p.require(FEATURES.ternary);
  p.bump();
  const outer = p.isBeforeTernaryColon;
  p.isBeforeTernaryColon = true;
  parseExpression(p);
  p.isBeforeTernaryColon = outer;
  if (p.expect(K.Colon)) parseExpression(p);
  else p.missingExpression();
  return p.finish(K.TernaryExpr, mark).kind;
}

function parseOperand(p: Parser, mark: number): K {
  const { kind } = p;
  if (kind === K.Name || kind === K.OpenParen) return parseSuffixedExpression(p, false);
  if (kind === K.Pipe || kind === K.PipePipe) return parseLambda(p, mark);
  if (isUnaryOperator(kind)) {
    bumpOperator(p);
    parseExpression(p, UNARY_PRECEDENCE);
    return p.finish(K.UnaryExpr, mark).kind;
  }
  if (kind === K.Function) return parseFunctionExpr(p);
  const operand = kind === K.OpenBrace ? parseTable(p) : parseLiteral(p);
  if (!(p.at(K.Dot) || (p.at(K.Colon) && !p.isBeforeTernaryColon)) || p.startsLine) return operand;
  p.errorAtPrevious("need-paren", 'Put parentheses around a literal to index it, as in `("text"):upper()`.');
  return parseSuffixes(p, mark, operand, false);
}

function parseLiteral(p: Parser): K {
  p.bump();
  return p.finishLeaf(K.LiteralExpr);
}

/** A name or parenthesised expression with what follows it. Only a target can have `name =` on its next line. */
export function parseSuffixedExpression(p: Parser, isTarget: boolean): K {
  const mark = p.start();
  if (p.at(K.OpenParen)) {
    parseBracketed(p, K.CloseParen);
    return parseSuffixes(p, mark, p.finish(K.ParenExpr, mark).kind, isTarget);
  }
  p.bump();
  if (p.at(K.Arrow) && FEATURES.lambda.isIn(p.dialect)) {
    p.finish(K.Binding, mark);
    p.finish(K.ParamList, mark);
    return parseLambda(p, mark);
  }
  return parseSuffixes(p, mark, p.finishLeaf(K.NameExpr), isTarget);
}

function parseBracketed(p: Parser, closer: K): void {
  const outer = p.isBeforeTernaryColon;
  p.isBeforeTernaryColon = false;
  const opener = p.open();
  if (p.isOutside(opener)) p.missingExpression();
  else parseCondition(p);
  p.close(opener, closer);
  p.isBeforeTernaryColon = outer;
}

function parseSuffixes(p: Parser, mark: number, primary: K, isTarget: boolean): K {
  for (let kind = primary; ; ) {
    const isSafe = (p.at(K.QuestionDot) || p.at(K.Question)) && eatSafeMarker(p);
    if (p.at(K.OpenBracket)) {
      parseBracketed(p, K.CloseBracket);
      kind = K.IndexExpr;
    } else if (startsArguments(p.kind)) {
      parseArguments(p);
      kind = K.CallExpr;
    } else if (p.at(K.Colon) && (isSafe || !p.isBeforeTernaryColon)) {
      parseMethodName(p);
      kind = K.MemberExpr;
    } else if (isSafe || p.eat(K.Dot)) {
      if (!isTarget && startsNextStatement(p)) p.missingName("miss-field");
      else p.expectName("miss-field");
      kind = K.MemberExpr;
    } else {
      return kind;
    }
    p.finish(kind, mark);
  }
}

/** Consumes `?.`, or the `?` of `?(`, `?[` and `?:` where it cannot start a ternary. */
function eatSafeMarker(p: Parser): boolean {
  const next = p.peek();
  if (p.at(K.Question)) {
    const symbol = p.text.slice(p.tokenStart, p.tokenStart + 2);
    if (
      !(
        next === K.Colon ||
        next === K.OpenBracket ||
        (symbol === "?(" && p.dialect.nonstandardSymbols.includes(symbol))
      )
    )
      return false;
  }
  if (next === K.OpenBracket) p.require(FEATURES.safeIndex);
  else if (next === K.Colon) p.require(FEATURES.safeMethod);
  else p.require(startsArguments(next) ? FEATURES.safeCall : FEATURES.safeMember);
  p.bump();
  return true;
}

function parseMethodName(p: Parser): void {
  p.bump();
  if (p.startsLine && !startsArguments(p.peek()) && p.peek() !== K.QuestionDot) p.missingName("miss-method");
  else p.expectName("miss-method");
  const isCalled = startsArguments(p.kind) || ((p.at(K.QuestionDot) || p.at(K.Question)) && startsArguments(p.peek()));
  if (!isCalled) p.errorAtPrevious("miss-symbol", "Add `()` to call this method, or write `.` for `:` to read it.");
}

function parseArguments(p: Parser): void {
  const mark = p.start();
  if (p.at(K.OpenParen)) parseArgumentsInParentheses(p);
  else if (p.at(K.OpenBrace)) parseTable(p);
  else parseLiteral(p);
  p.finish(K.ArgList, mark);
}

function parseArgumentsInParentheses(p: Parser): void {
  const isDetached = p.tokenStart > p.previousEnd && countLineBreaks(p.text, p.previousEnd, p.tokenStart) > 0;
  if (isDetached && hasLua51Grammar(p.dialect)) {
    const message = "This `(` calls the line above. Join the two lines, or end that line with `;`.";
    p.violation(p.tokenStart, p.tokenStart + 1, "ambiguous-syntax", message);
  }
  const outer = p.isBeforeTernaryColon;
  p.isBeforeTernaryColon = false;
  const opener = p.open();
  if (continuesList(p, opener)) {
    do {
      if (p.isOutside(opener)) p.missingExpression();
      else parseExpression(p);
    } while (p.eat(K.Comma) || recoverInList(p, opener));
  }
  p.close(opener, K.CloseParen);
  p.isBeforeTernaryColon = outer;
}

function continuesList(p: Parser, opener: Opener): boolean {
  return (p.at(K.Comma) || startsExpression(p)) && !startsNextStatement(p) && !p.isOutside(opener);
}

/** Whether the token is one that a list can skip without taking anything from the code around it. */
export function isStrayInList(p: Parser): boolean {
  return !(p.startsLine || isKeyword(p.kind) || endsBlock(p.kind) || isClosingBracket(p.kind) || p.at(K.Semicolon));
}

/** After an argument with no comma: skips what is stray, and says whether another argument follows. */
function recoverInList(p: Parser, opener: Opener): boolean {
  while (isStrayInList(p) && !startsExpression(p) && !p.at(K.Comma)) p.skipUnexpected();
  if (p.eat(K.Comma)) return true;
  if (!continuesList(p, opener)) return false;
  p.errorAtPrevious("miss-symbol", "Add `,` or `)` after this.");
  return true;
}

function parseTable(p: Parser): K {
  const mark = p.start();
  const outer = p.isBeforeTernaryColon;
  p.isBeforeTernaryColon = false;
  const opener = p.open();
  let place: PlaceInTable = "before field";
  while (place !== "lost" && !(p.at(K.CloseBrace) || p.isOutside(opener))) place = parseTablePart(p, place);
  p.close(opener, K.CloseBrace);
  p.isBeforeTernaryColon = outer;
  return p.finish(K.TableExpr, mark).kind;
}

export type PlaceInTable = "before field" | "after field" | "lost";

/** Adds a field, a separator or an `Error` node, unless the token cannot belong to the table. */
export function parseTablePart(p: Parser, place: PlaceInTable): PlaceInTable {
  if (p.at(K.Comma) || p.at(K.Semicolon)) {
    if (place === "after field") p.bump();
    else p.skipUnexpected();
    return "before field";
  }
  if (startsField(p)) {
    if (place === "after field") p.errorAtPrevious("miss-sep-in-table", "Add `,` after this field.");
    parseField(p);
    return "after field";
  }
  if (!isStrayInList(p) && !p.at(K.Unknown)) return "lost";
  p.skipUnexpected();
  return place;
}

function startsField(p: Parser): boolean {
  if (p.at(K.Function)) return !startsNextStatement(p);
  return startsExpression(p) || p.at(K.OpenBracket) || (isKeyword(p.kind) && p.peek() === K.Equal);
}

function parseField(p: Parser): void {
  const mark = p.start();
  let kind = K.PositionalField;
  if (p.at(K.OpenBracket)) {
    parseBracketed(p, K.CloseBracket);
    kind = K.KeyedField;
  } else if ((p.at(K.Name) || isKeyword(p.kind)) && p.peek() === K.Equal) {
    if (!p.eat(K.Name)) p.keywordAsName();
    kind = K.NamedField;
  }
  if (kind === K.PositionalField || p.expect(K.Equal)) parseExpression(p);
  else p.missingExpression();
  p.finish(kind, mark);
}
