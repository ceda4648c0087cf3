/** The grammar of blocks and statements. */
import { compoundAssignment, FEATURES, hasLua51Grammar } from "../features.ts";
import { isClosingBracket, isKeyword, SyntaxKind as K } from "../kind.ts";
import {
  parseCondition,
  parseExpression,
  parseExpressionList,
  parseOperators,
  parseSuffixedExpression,
  startsExpression,
} from "./expressions.ts";
import { parseFunctionBody } from "./functions.ts";
import { endsBlock, type Opener, type Parser } from "./parser.ts";

const STATEMENT_KEYWORDS: ReadonlySet<K> = new Set([
  K.Local,
  K.Return,
  K.Break,
  K.Goto,
  K.If,
  K.For,
  K.While,
  K.Repeat,
  K.Do,
  K.Function,
]);

export function parseBlock(p: Parser, opener: Opener): void {
  const mark = p.mark();
  const outer = p.isBeforeTernaryColon;
  p.isBeforeTernaryColon = false;
  if (p.descend()) {
    while (!(endsBlock(p.kind) || leavesSuspect(p, opener))) parseStatement(p, opener);
    p.depth--;
  } else {
    p.skipToEndOfFile();
  }
  if (endsBlock(p.kind)) p.start();
  else p.addTriviaAboveComment();
  p.isBeforeTernaryColon = outer;
  p.finish(K.Block, mark);
}

function leavesSuspect(p: Parser, opener: Opener): boolean {
  return opener.isSuspect && (p.isOutside(opener) || isClosingBracket(p.kind));
}

/** Adds a statement with its `;`, or an `Error` node. It always consumes a token. */
export function parseStatement(p: Parser, opener?: Opener): void {
  const mark = p.start();
  const { tokenStart, token } = p;
  const kind = parseStatementParts(p);
  if (kind === undefined) return;
  p.finish(kind, mark);
  if (kind !== K.EmptyStatement) p.eat(K.Semicolon);
  const mustBeLast = kind === K.ReturnStatement || (kind === K.BreakStatement && hasLua51Grammar(p.dialect));
  if (mustBeLast && !endsBlock(p.kind) && !p.isQuiet && !(opener && leavesSuspect(p, opener))) {
    const message = `\`${token.text}\` must end its block. Remove what follows, or write \`do ${token.text} end\`.`;
    p.violation(tokenStart, tokenStart + token.width, "action-after-return", message);
  }
}

/** Returns the kind of statement that was parsed, or undefined if an `Error` node was added instead. */
function parseStatementParts(p: Parser): K | undefined {
  switch (p.kind) {
    case K.Name:
      return parseContextualStatement(p) ?? parseCallOrAssignment(p);
    case K.OpenParen:
      return parseCallOrAssignment(p);
    case K.Local:
      p.bump();
      return parseLocal(p);
    case K.If:
      return parseIf(p);
    case K.Return:
      p.bump();
      if (startsExpression(p)) parseExpressionList(p);
      return K.ReturnStatement;
    case K.Function:
      return parseFunctionStatement(p, false);
    case K.For:
      return parseFor(p);
    case K.While:
      return parseWhile(p);
    case K.Do:
      parseBlockAndEnd(p, p.open());
      return K.DoStatement;
    case K.Repeat:
      return parseRepeat(p);
    case K.Break:
      p.bump();
      return K.BreakStatement;
    case K.Goto:
      return parseGoto(p);
    case K.ColonColon:
      return parseLabel(p);
    case K.Semicolon:
      p.require(FEATURES.emptyStatement);
      p.bump();
      return K.EmptyStatement;
    default:
      return parseStray(p);
  }
}

function parseStray(p: Parser): K | undefined {
  const { tokenStart } = p;
  if (startsExpression(p)) {
    parseExpression(p);
    reportUnusedValue(p, tokenStart);
    return K.ExprStatement;
  }
  if (p.at(K.SlashSlash)) {
    const mark = p.start();
    p.bump();
    p.errorAtPrevious("err-comment-prefix", FEATURES.slashComment.explain(p.dialect));
    while (!(p.startsLine || p.at(K.EndOfFile))) p.bump();
    p.finish(K.Error, mark);
  } else {
    p.skipUnexpected();
  }
  return undefined;
}

function reportUnusedValue(p: Parser, start: number): void {
  p.error(
    start,
    p.previousEnd,
    "exp-in-action",
    "This expression is not a statement. Call it, assign it or remove it.",
  );
}

/** The statements that start with a word that is otherwise an ordinary name. */
function parseContextualStatement(p: Parser): K | undefined {
  switch (p.token.text) {
    case "goto":
      return p.peek(!FEATURES.goto.isIn(p.dialect)) === K.Name ? parseGoto(p) : undefined;
    case "global":
      return parseGlobal(p);
    case "const": {
      const next = p.peek(!FEATURES.const.isIn(p.dialect));
      if (next !== K.Name && next !== K.Function) return undefined;
      p.require(FEATURES.const);
      p.bumpAs(K.Const);
      return parseLocal(p);
    }
    case "continue": {
      const next = p.peek();
      if (!(endsBlock(next) || isKeyword(next) || next === K.Name || next === K.Semicolon || next === K.ColonColon)) {
        return undefined;
      }
      p.require(FEATURES.continue);
      p.bumpAs(K.Continue);
      return K.ContinueStatement;
    }
    default:
      return undefined;
  }
}

function parseCallOrAssignment(p: Parser): K {
  const mark = p.start();
  const { tokenStart } = p;
  const kind = parseSuffixedExpression(p, true);
  const isCompound = p.at(K.CompoundAssign) || (p.at(K.TildeEqual) && compoundAssignment("~=").isIn(p.dialect));
  if (!(p.at(K.Equal) || p.at(K.Comma) || isCompound || (p.at(K.EqualEqual) && kind !== K.CallExpr))) {
    if (p.startsLine ? kind !== K.CallExpr : parseOperators(p, mark, kind, 0) !== K.CallExpr) {
      reportUnusedValue(p, tokenStart);
    }
    return K.ExprStatement;
  }
  checkTarget(p, kind, tokenStart);
  while (p.eat(K.Comma)) {
    const targetStart = p.tokenStart;
    if (p.at(K.Name) || p.at(K.OpenParen)) checkTarget(p, parseSuffixedExpression(p, true), targetStart);
    else p.missingExpression();
  }
  p.finish(K.ExprList, mark);
  if (isCompound) {
    p.require(compoundAssignment(p.token.text));
    p.bump();
    parseExpressionList(p);
  } else if (!eatInitializer(p)) {
    p.expect(K.Equal);
    p.finish(K.ExprList, p.mark());
  }
  return K.AssignStatement;
}

function checkTarget(p: Parser, kind: K, start: number): void {
  if (kind === K.NameExpr || kind === K.MemberExpr || kind === K.IndexExpr) return;
  p.error(start, p.previousEnd, "unexpect-symbol", "Only a variable or a field can be assigned to. Write one here.");
}

function eatInitializer(p: Parser): boolean {
  if (p.eat(K.EqualEqual)) p.errorAtPrevious("err-assign-as-eq", "Write `=` to assign.");
  else if (!p.eat(K.Equal)) return false;
  parseExpressionList(p);
  return true;
}

/** After `local` or `const`. */
function parseLocal(p: Parser): K {
  if (!p.at(K.Function)) {
    if (p.at(K.Less)) {
      p.require(FEATURES.leadingAttribute);
      parseAttribute(p);
    }
    parseBindings(p, true);
    eatInitializer(p);
    return K.LocalStatement;
  }
  const opener = p.open();
  parseBinding(p, false);
  if (p.at(K.Dot) || p.at(K.Colon)) {
    const mark = p.start();
    while (p.eat(K.Dot) || p.eat(K.Colon)) p.eat(K.Name);
    p.finish(K.Error, mark);
    p.errorAtPrevious("unexpect-lfunc-name", "A local function has a plain name. Remove `local` to define a field.");
  }
  parseFunctionBody(p, opener);
  return K.LocalFunctionStatement;
}

function parseGlobal(p: Parser): K | undefined {
  const next = p.peek(!FEATURES.global.isIn(p.dialect));
  if (next !== K.Name && next !== K.Function && next !== K.Less && next !== K.Star) return undefined;
  p.require(FEATURES.global);
  p.bumpAs(K.Global);
  if (p.at(K.Function)) return parseFunctionStatement(p, true);
  if (p.at(K.Less)) parseAttribute(p);
  if (!p.eat(K.Star)) {
    parseBindings(p, true);
    eatInitializer(p);
  }
  return K.GlobalStatement;
}

function parseBindings(p: Parser, allowsAttribute: boolean): void {
  do parseBinding(p, allowsAttribute);
  while (p.eat(K.Comma));
}

function parseBinding(p: Parser, allowsAttribute: boolean): void {
  const mark = p.atName() ? p.start() : p.mark();
  p.expectName();
  if (allowsAttribute && p.at(K.Less)) {
    p.require(FEATURES.attribute);
    parseAttribute(p);
  }
  p.finish(K.Binding, mark);
}

function parseAttribute(p: Parser): void {
  const mark = p.start();
  p.bump();
  const { text } = p.token;
  if (p.at(K.Name) && text !== "const" && text !== "close") {
    const message = `There is no attribute \`${text}\`. Write \`const\` or \`close\`.`;
    p.violation(p.tokenStart, p.tokenStart + text.length, "unknown-attribute", message);
  }
  p.expectName();
  if (p.eat(K.GreaterEqual)) p.errorAtPrevious("miss-space-between", "Put a space between `>` and `=`.");
  else p.expect(K.Greater);
  p.finish(K.Attribute, mark);
}

function parseFunctionStatement(p: Parser, isGlobal: boolean): K {
  const opener = p.open();
  const mark = p.atName() ? p.start() : p.mark();
  p.expectName();
  p.finish(K.NameExpr, mark);
  for (let isMethod = false; p.at(K.Dot) || p.at(K.Colon); p.finish(K.MemberExpr, mark)) {
    const followsMethod = isMethod;
    isMethod = p.at(K.Colon);
    p.bump();
    if (isGlobal) p.errorAtPrevious("unexpect-gfunc-name", "A global function has a plain name. Remove `global`.");
    if (followsMethod) p.errorAtPrevious("unexpect-symbol", "Only the last name can follow `:`. Write `.` before it.");
    p.expectName(isMethod ? "miss-method" : "miss-field");
  }
  if (p.at(K.OpenBracket)) {
    const index = p.start();
    p.bump();
    p.errorAtPrevious("index-in-func-name", "A function name cannot hold `[ ]`. Write `t[k] = function() end`.");
    while (!(p.startsLine || p.at(K.OpenParen) || p.at(K.EndOfFile))) p.bump();
    p.finish(K.Error, index);
  }
  parseFunctionBody(p, opener);
  return K.FunctionStatement;
}

function parseIf(p: Parser): K {
  let mark = p.start();
  const opener = p.open();
  for (let hasCondition = true, sawElse = false; ; ) {
    if (hasCondition) {
      parseCondition(p);
      if (p.at(K.Do) && !p.startsLine && p.eat(K.Do))
        p.errorAtPrevious("err-then-as-do", "Write `then` after a condition.");
      else expectBlockKeyword(p, K.Then);
    }
    parseBlock(p, opener);
    p.finish(K.IfClause, mark);
    if (!(p.at(K.Elseif) || p.at(K.Else)) || p.isOutside(opener)) break;
    mark = p.start();
    hasCondition = p.at(K.Elseif);
    p.bump();
    if (sawElse) p.errorAtPrevious("block-after-else", "`else` must be the last branch. Move this one above it.");
    sawElse ||= !hasCondition;
  }
  p.close(opener, K.End);
  return K.IfStatement;
}

/** Expects `then` or `do`, skipping whatever stands before it on the line. */
function expectBlockKeyword(p: Parser, keyword: K): void {
  if (p.expect(keyword)) return;
  const isStray = (): boolean =>
    !(p.startsLine || p.at(keyword) || endsBlock(p.kind) || STATEMENT_KEYWORDS.has(p.kind));
  if (!isStray()) return;
  const mark = p.start();
  while (isStray()) p.bump();
  p.finish(K.Error, mark);
  p.eat(keyword);
}

function parseBlockAndEnd(p: Parser, opener: Opener): void {
  parseBlock(p, opener);
  p.close(opener, K.End);
}

function parseLoopBody(p: Parser, opener: Opener): void {
  if (p.eat(K.Then)) p.errorAtPrevious("err-do-as-then", "Write `do` to start the body of a loop.");
  else expectBlockKeyword(p, K.Do);
  parseBlockAndEnd(p, opener);
}

function parseWhile(p: Parser): K {
  const opener = p.open();
  parseCondition(p);
  parseLoopBody(p, opener);
  return K.WhileStatement;
}

function parseRepeat(p: Parser): K {
  const opener = p.open();
  parseBlock(p, opener);
  if (p.close(opener, K.Until)) parseCondition(p);
  else p.missingExpression();
  return K.RepeatStatement;
}

function parseFor(p: Parser): K {
  const opener = p.open();
  parseBinding(p, false);
  const isNumeric = p.eat(K.Equal);
  if (isNumeric) {
    const count = parseExpressionList(p);
    if (count < 2) p.errorAtPrevious("miss-loop-max", "Add `,` and the limit of the loop after this.");
    if (count > 3)
      p.errorAtPrevious("unexpect-symbol", "This loop takes a start, a limit and a step. Remove the rest.");
  } else {
    if (p.eat(K.Comma)) parseBindings(p, false);
    if (p.expect(K.In)) parseExpressionList(p);
    else p.finish(K.ExprList, p.mark());
  }
  parseLoopBody(p, opener);
  return isNumeric ? K.NumericForStatement : K.GenericForStatement;
}

function parseGoto(p: Parser): K {
  p.require(FEATURES.goto);
  p.bumpAs(K.Goto);
  p.expectName();
  return K.GotoStatement;
}

function parseLabel(p: Parser): K {
  p.require(FEATURES.goto);
  p.bump();
  p.expectName();
  p.expect(K.ColonColon);
  return K.LabelStatement;
}
