/** Gives the selected expression a name, on a line above its statement. */
import { insert, replace } from "../../diagnostics/diagnostic.ts";
import { isAssigned, keyOf } from "../../index/assignments.ts";
import type { Scopes } from "../../index/scopes.ts";
import type { Block, Chunk, Expr, Node, Span, Statement } from "../../syntax/ast.ts";
import { KEYWORDS } from "../../syntax/lexer/tokens.ts";
import { ancestors, enclosing } from "../../syntax/walk.ts";
import { evaluatingStatement, isAfterCall, mayGiveSeveral, takesAllValues } from "./evaluation.ts";
import { breakAt, opensLine, type Refactor } from "./refactoring.ts";

export const extractLocal: Refactor = (db, file, node, selection) => {
  const { text } = file;
  const { chunk, scopes } = db.modelOf(file);
  const expr = selectedExpression(node, selection);
  const statement = expr && evaluatingStatement(expr);
  if (!statement || !isValue(expr) || statement.kind === "FunctionStatement" || statement.kind === "LocalFunction")
    return undefined;
  const isLiteral = ["String", "Number", "Boolean", "Function"].includes(expr.kind);
  if ((!isLiteral && isAfterCall(scopes, statement, expr)) || isJumpedOver(scopes, statement)) return undefined;

  const name = freshName(chunk, nameFor(expr));
  const value = expr.kind === "Paren" ? expr.inner : expr;
  const declaration = `local ${name} = ${text.slice(value.start, value.end)}`;
  if (expr.parent === statement && statement.kind === "ExprStatement") {
    return { title: "Extract to a local", kind: "extract", edits: [replace(expr, declaration)] };
  }
  const { doc } = statement;
  const start = doc && doc.start < statement.start && opensLine(text, doc.start) ? doc.start : statement.start;
  // A statement that opens with a parenthesis would continue the new one as a call.
  const terminator = text[statement.start] === "(" && expr.start !== statement.start ? ";" : "";
  const isBareArgument = expr.parent?.kind === "Call" && !expr.parent.hasParentheses && expr.parent.callee !== expr;
  const padded =
    (/\w/.test(text.charAt(expr.start - 1)) ? " " : "") + name + (/\w/.test(text.charAt(expr.end)) ? " " : "");
  const gap = isBareArgument && text[expr.start - 1] === " " ? 1 : 0;
  const dropsValues = takesAllValues(expr) && mayGiveSeveral(db, file, expr);
  return {
    title: dropsValues ? "Extract the first value to a local" : "Extract to a local",
    kind: "extract",
    edits: [
      insert(start, declaration + terminator + (opensLine(text, start) ? breakAt(text, start) : " ")),
      replace({ start: expr.start - gap, end: expr.end }, isBareArgument ? `(${name})` : padded),
    ],
  };
};

const EXTRACTABLE: ReadonlySet<Node["kind"]> = new Set([
  "Boolean",
  "Number",
  "String",
  "Name",
  "Member",
  "Index",
  "Call",
  "Function",
  "Table",
  "Binary",
  "Unary",
  "Ternary",
  "Paren",
  "Cast",
] as const);

function selectedExpression(node: Node, { start, end }: Span): Expr | undefined {
  const found = [node, ...ancestors(node)].find(
    (each) => EXTRACTABLE.has(each.kind) && each.start === start && each.end === end,
  );
  return enclosing(node, "DocComment") ? undefined : (found as Expr | undefined);
}

function isValue(expr: Expr): boolean {
  return !isAssigned(expr) && !(expr.kind === "Member" && expr.isMethod);
}

/** Lua forbids a `goto` into the scope of a local, unless the label ends its block. */
function isJumpedOver(scopes: Scopes, statement: Statement): boolean {
  const block = statement.parent as Block;
  return scopes.chunk.nodesOf("Goto").some((node) => {
    const label = node.start < statement.start ? scopes.labelOf(node) : undefined;
    const endsBlock = label === block.statements.at(-1) && block.parent?.kind !== "Repeat";
    return label?.parent === block && label.start > statement.start && !endsBlock;
  });
}

function nameFor(expr: Expr): string {
  const named = expr.kind === "Call" ? expr.callee : expr;
  const field = expr.parent?.kind === "TableField" && expr.parent.value === expr ? expr.parent : undefined;
  const key = field?.name?.text ?? (named.kind === "Member" || named.kind === "Index" ? keyOf(named) : undefined);
  const name = String(key ?? "").replace(/^get_?(\w)/, (_, first: string) => first.toLowerCase());
  if (/^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.has(name) && name !== "goto") return name;
  return expr.kind === "Function" ? "callback" : "value";
}

/** No variable of the file is spelt so, hence it hides none and none hides it. */
function freshName({ nodes }: Chunk, stem: string): string {
  const taken = new Set(nodes.flatMap((node) => (node.kind === "Name" || node.kind === "Binding" ? [node.text] : [])));
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = stem + count;
  return name;
}
