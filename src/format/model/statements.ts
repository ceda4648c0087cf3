/** Builds the formatter's nodes for statements and functions. */
import { type GreenNode, isToken } from "../../syntax/green.ts";
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Builder, type Cursor, phrase } from "./builder.ts";
import {
  type Assignment,
  type Clause,
  type Control,
  type FunctionNode,
  type Item,
  type List,
  type Node,
  type Part,
  type Phrase,
  type Token,
  UNMEASURED,
} from "./nodes.ts";

const DECLARES_TABLE = /^---\s*@(?:class|enum)\b/;

export function buildStatement(b: Builder, node: GreenNode): Node {
  const cursor = b.open(node);
  switch (node.kind) {
    case K.ExprStatement:
      return asTail(b.expression(cursor.node()));
    case K.LocalStatement:
    case K.GlobalStatement:
    case K.AssignStatement:
      return declaration(b, cursor);
    case K.ReturnStatement: {
      const keyword = cursor.token();
      return assignment("return", undefined, keyword, cursor.peek() ? b.values(cursor.node()) : []);
    }
    case K.LocalFunctionStatement:
    case K.FunctionStatement:
      return buildFunction(
        b,
        wordsBefore(b, cursor, (kind) => kind === K.FunctionBody),
        cursor.node(),
      );
    case K.LabelStatement:
      return phrase([cursor.token(), cursor.token(), cursor.token()]);
    case K.BreakStatement:
    case K.ContinueStatement:
    case K.GotoStatement:
      return wordsBefore(b, cursor, () => false);
    default:
      return control(b, node, cursor);
  }
}

export function assignment(
  role: Assignment["role"],
  targets: Node | undefined,
  operator: Token,
  values: Item[],
): Assignment {
  const first = targets?.first ?? operator;
  const lastValue = values.at(-1)?.node;
  if (lastValue) asTail(lastValue);
  const last = lastValue?.last ?? operator;
  return { kind: "Assignment", first, last, width: UNMEASURED, role, targets, operator, values, padTo: 0 };
}

export function buildFunction(b: Builder, head: Phrase, node: GreenNode): FunctionNode {
  const { lineBreaks } = b.reader;
  const cursor = b.open(node);
  const functions = ++b.functions;
  const parameters = buildParameters(b, cursor.node());
  const body = b.block(cursor.node().children);
  const last = cursor.token();
  const isNamed = head.parts.length > 1;
  const wasBroken = b.reader.lineBreaks > lineBreaks;
  return {
    kind: "Function",
    first: head.first,
    last,
    width: UNMEASURED,
    head,
    isNamed,
    holdsFunction: b.functions > functions,
    parameters,
    body,
    wasBroken,
  };
}

export function buildParameters(b: Builder, node: GreenNode): List {
  return b.list("Parameters", node, (parameter) => word(b, parameter));
}

function asTail(node: Node): Node {
  if (node.kind === "Chain") node.isTail = true;
  return node;
}

function isAssigning(kind: K): boolean {
  return kind === K.Equal || kind === K.CompoundAssign || kind === K.TildeEqual || kind === K.In;
}

function declaration(b: Builder, cursor: Cursor): Node {
  const targets = wordsBefore(b, cursor, isAssigning);
  if (!cursor.peek()) return targets;
  const statement = assignment("statement", targets, cursor.token(), b.values(cursor.node()));
  b.endLineWith(statement.operator.trailing);
  const value = statement.values[0]!.node;
  if (value.kind === "Table" && isUnderDeclaration(targets.first)) value.place = "declared";
  return statement;
}

/** Whether a `@class` or `@enum` is among the comments directly above. */
function isUnderDeclaration({ leading, newlines }: Token): boolean {
  if (leading.length === 0 || newlines > 1) return false;
  const top = leading.findLastIndex((comment) => comment.newlines > 1);
  return leading.some(({ text }, index) => index >= top && DECLARES_TABLE.test(text));
}

/** Keywords, names and targets, with a space between them and none before a comma. */
function wordsBefore(b: Builder, cursor: Cursor, stopsAt: (kind: K) => boolean): Phrase {
  const parts: Part[] = [];
  for (let next = cursor.peek(); next && !stopsAt(next.kind); next = cursor.peek()) {
    if (parts.length > 0 && next.kind !== K.Comma) parts.push(" ");
    parts.push(isToken(next) ? cursor.token() : word(b, cursor.node()));
  }
  return phrase(parts);
}

function word(b: Builder, node: GreenNode): Node {
  const cursor = b.open(node);
  switch (node.kind) {
    case K.Binding:
    case K.ExprList:
      return wordsBefore(b, cursor, () => false);
    case K.Attribute:
      return phrase([cursor.token(), cursor.token(), cursor.token()]);
    case K.VarargParam: {
      const dots = cursor.token();
      return phrase(cursor.peek() ? [dots, word(b, cursor.node())] : [dots]);
    }
    default:
      return b.expression(node, "prefix");
  }
}

function control(b: Builder, node: GreenNode, cursor: Cursor): Control {
  const { lineBreaks } = b.reader;
  const clauses: Clause[] = [];
  if (node.kind !== K.IfStatement) clauses.push(clause(b, cursor));
  while (cursor.peek()?.kind === K.IfClause) clauses.push(clause(b, b.open(cursor.node())));
  const closer = cursor.token();
  const condition = cursor.peek() && b.expression(cursor.node(), "condition");
  const wasBroken = b.reader.lineBreaks > lineBreaks;
  const first = clauses[0]!.keyword;
  return {
    kind: "Control",
    first,
    last: condition?.last ?? closer,
    width: UNMEASURED,
    clauses,
    closer,
    condition,
    wasBroken,
  };
}

function clause(b: Builder, cursor: Cursor): Clause {
  const keyword = cursor.token();
  let head: Node | undefined;
  if (keyword.kind === K.For) {
    head = assignment("loop", wordsBefore(b, cursor, isAssigning), cursor.token(), b.values(cursor.node()));
  } else if (cursor.peek()!.kind !== K.Block) {
    head = b.expression(cursor.node(), "condition");
  }
  const opener = head && cursor.token();
  return { keyword, head, opener, body: b.block(cursor.node().children) };
}
