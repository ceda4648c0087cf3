/** Builds the formatter's nodes for expressions. */
import { type GreenNode, type GreenToken, isToken } from "../../syntax/green.ts";
import { isTrivia, SyntaxKind as K } from "../../syntax/kind.ts";
import { precedenceOf } from "../../syntax/parser/operators.ts";
import { type Builder, type Cursor, phrase } from "./builder.ts";
import {
  closesLine,
  itemOf,
  type Link,
  type List,
  NO_COMMENTS,
  type Node,
  type Paren,
  type Token,
  UNMEASURED,
} from "./nodes.ts";
import { callParensFor, isRedundant, type Position, spellString, withLeadingZero } from "./notation.ts";
import { assignment, buildFunction } from "./statements.ts";

export function buildExpression(b: Builder, node: GreenNode, position: Position): Node {
  switch (node.kind) {
    case K.NameExpr:
    case K.LiteralExpr:
      return atom(b, node, true);
    case K.MemberExpr:
    case K.IndexExpr:
    case K.CallExpr:
      return chain(b, node);
    case K.BinaryExpr:
      return binary(b, node);
    case K.TableExpr:
      return table(b, node);
    case K.ParenExpr:
      return parenthesized(b, node, position);
    case K.UnaryExpr: {
      const cursor = b.open(node);
      const first = cursor.token();
      const operand = b.expression(cursor.node(), first.kind === K.Minus ? "negated" : "value");
      return { kind: "Unary", first, last: operand.last, width: UNMEASURED, operand };
    }
    case K.FunctionExpr: {
      const cursor = b.open(node);
      return buildFunction(b, phrase([cursor.token()]), cursor.node());
    }
    case K.TernaryExpr: {
      const cursor = b.open(node);
      const operand = (): Node => b.expression(cursor.node(), "prefix");
      return phrase([operand(), " ", cursor.token(), " ", operand(), " ", cursor.token(), " ", operand()]);
    }
    default:
      // A lambda: its spellings differ between dialects in ways that spacing can change.
      return b.verbatim(b.reader.offset + node.width, false);
  }
}

function atom(b: Builder, node: GreenNode, mayRequote: boolean): Node {
  const { kind, text, width } = node.children[0] as GreenToken;
  const isStylua = b.options.layout === "stylua";
  let spelt = text;
  if (kind === K.String && (mayRequote || isStylua)) spelt = spellString(text, b.options, b.dialect);
  else if (kind === K.Number && isStylua) spelt = withLeadingZero(text);
  const token = b.reader.token(kind, spelt, width);
  return { kind: "Atom", first: token, last: token, width: UNMEASURED };
}

/** luafmt leaves the quotes of a key, and of an argument without parentheses. */
function keepingQuotes(b: Builder, node: GreenNode): Node {
  return node.kind === K.LiteralExpr ? atom(b, node, false) : b.expression(node);
}

function parenthesized(b: Builder, node: GreenNode, position: Position): Node {
  const cursor = b.open(node);
  if (b.options.layout === "stylua" && isRedundant(node, position)) {
    return withoutBrackets(b, cursor, (inner) => b.expression(inner, position));
  }
  const first = cursor.token();
  const inner = b.expression(cursor.node());
  const isIdle = position === "left" && isRedundant(node, "value");
  const last = cursor.token();
  if (position !== "prefix") b.endLineWith(inner.last.trailing);
  return { kind: "Paren", first, last, width: UNMEASURED, inner, isIdle };
}

function withoutBrackets(b: Builder, cursor: Cursor, build: (inner: GreenNode) => Node): Node {
  b.reader.skip(cursor.next().width);
  const inner = build(cursor.node());
  b.reader.skipCloser(cursor.next().width);
  return inner;
}

function operatorOf(node: GreenNode): K {
  return node.children.find((child) => isToken(child) && !isTrivia(child.kind))!.kind;
}

/** Opens a step of a chain after its first child. StyLua keeps no blank line there. */
function continuing(b: Builder, step: GreenNode): Cursor {
  const cursor = b.open(step, 1);
  cursor.peek();
  if (b.options.layout === "stylua") b.reader.closeUp();
  return cursor;
}

function binary(b: Builder, node: GreenNode): Node {
  const kind = operatorOf(node);
  const spine = [node];
  let left = node.children[0] as GreenNode;
  while (left.kind === K.BinaryExpr && precedenceOf(operatorOf(left)) === precedenceOf(kind)) {
    spine.push(left);
    left = left.children[0] as GreenNode;
  }
  const operands = [b.expression(left, kind === K.Caret ? "base" : "left")];
  const operators: Token[] = [];
  for (const step of spine.reverse()) {
    const cursor = continuing(b, step);
    const operator = cursor.token();
    const right = b.expression(cursor.node());
    moveCommentsBefore(operator, operands.at(-1)!.last, right.first);
    if (b.options.layout === "stylua") for (const comment of operator.leading) comment.isAsWritten = true;
    operators.push(operator);
    operands.push(right);
  }
  return {
    kind: "Binary",
    first: operands[0]!.first,
    last: operands.at(-1)!.last,
    width: UNMEASURED,
    operands,
    operators,
  };
}

/** Lines break before an operator, so the comments that follow one go before it. */
function moveCommentsBefore(operator: Token, left: Token, right: Token): void {
  if (closesLine(operator.trailing)) {
    if (operator.leading.length > 0 || closesLine(left.trailing))
      operator.leading = [...operator.leading, ...operator.trailing];
    else left.trailing = [...left.trailing, ...operator.trailing];
    operator.trailing = NO_COMMENTS;
  }
  if (operator.trailing.length === 0 && right.leading.at(-1)?.closesLine) {
    operator.leading = [...operator.leading, ...right.leading];
    right.leading = NO_COMMENTS;
  }
}

function chain(b: Builder, node: GreenNode): Node {
  const spine: GreenNode[] = [];
  let object = node;
  while (object.kind === K.MemberExpr || object.kind === K.IndexExpr || object.kind === K.CallExpr) {
    spine.push(object);
    object = object.children[0] as GreenNode;
  }
  const head = b.expression(object, "prefix");
  const links: Link[] = [];
  for (let step = spine.pop(); step; step = spine.pop()) {
    const cursor = continuing(b, step);
    const marks: Token[] = [];
    // Of a member that is every token; otherwise the `?.` of safe navigation, if any.
    for (let next = cursor.peek(); next && isToken(next) && next.kind !== K.OpenBracket; next = cursor.peek()) {
      marks.push(cursor.token());
    }
    if (step.kind !== K.MemberExpr && marks.length > 0) links.push({ role: "index", node: phrase(marks) });
    if (step.kind !== K.CallExpr) b.endLineWith(links.at(-1)?.node.last.trailing ?? NO_COMMENTS);
    if (step.kind === K.MemberExpr) {
      links.push({ role: marks.at(-2)!.kind === K.Colon ? "method" : "field", node: phrase(marks) });
    } else if (step.kind === K.IndexExpr) {
      links.push({ role: "index", node: bracketed(b, cursor) });
    } else {
      const next = spine.at(-1);
      links.push({
        role: "call",
        node: callArguments(b, cursor.node(), next !== undefined && next.kind !== K.CallExpr),
      });
    }
  }
  return {
    kind: "Chain",
    first: head.first,
    last: links.at(-1)!.node.last,
    width: UNMEASURED,
    head,
    links,
    isTail: false,
  };
}

function bracketed(b: Builder, cursor: Cursor): Paren {
  const first = cursor.token();
  const inner = keepingQuotes(b, cursor.node());
  return { kind: "Paren", first, last: cursor.token(), width: UNMEASURED, inner, isIdle: false };
}

/** `isIndexed`: the result is indexed, and `f "x".y` would read as though the string were. */
export function callArguments(b: Builder, node: GreenNode, isIndexed: boolean): Node {
  const { reader, options } = b;
  const argument = (value: GreenNode): Node => nested(b.expression(value));
  const hasParens = node.children[0]!.kind === K.OpenParen;
  let wanted = callParensFor(node, options);
  if (wanted === "Omit" && isIndexed) wanted = options.layout === "stylua" ? "Always" : "Preserve";
  if (hasParens) {
    if (wanted !== "Omit" || node.children.some((child) => child.kind === K.CommentRun)) {
      return b.list("Arguments", node, argument);
    }
    return withoutBrackets(b, b.open(node), argument);
  }
  const only = node.children[0] as GreenNode;
  // After a comment the `(` could start a line, which Lua 5.1 rejects.
  if (wanted !== "Always" || reader.isAfterComment) return nested(keepingQuotes(b, only));
  const first = reader.token(K.OpenParen, "(", 0);
  const items = [itemOf(argument(only))];
  const last = reader.token(K.CloseParen, ")", 0);
  const contents = { items, dangling: NO_COMMENTS, closingNewlines: 0, wasBroken: false };
  return { kind: "Arguments", first, last, width: UNMEASURED, ...contents, place: "free" } satisfies List;
}

function nested(node: Node): Node {
  if (node.kind === "Table") node.place = "nested";
  return node;
}

function table(b: Builder, node: GreenNode): List {
  const list = b.list("Table", node, (field) => tableField(b, field));
  // StyLua lets a long comment touch the code before it, but not at the end of a field.
  for (const { node: field } of list.items) {
    if (field.last.trailing.length > 0)
      field.last.trailing = field.last.trailing.map((comment) => ({ ...comment, gap: 1 }));
  }
  return list;
}

function tableField(b: Builder, field: GreenNode): Node {
  const cursor = b.open(field);
  if (field.kind === K.PositionalField) return nested(b.expression(cursor.node()));
  const key = field.kind === K.NamedField ? phrase([cursor.token()]) : bracketed(b, cursor);
  const operator = cursor.token();
  const value = nested(b.expression(cursor.node()));
  return assignment("field", key, operator, [itemOf(value)]);
}
