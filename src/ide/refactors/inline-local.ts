/** Replaces a local by its value. It is offered only where the value would be the same at every use. */
import { replace, type TextEdit } from "../../diagnostics/diagnostic.ts";
import { keyOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { BinaryOperator, Block, Expr, LocalStatement, NameExpr, Node, Span, Statement } from "../../syntax/ast.ts";
import { KEYWORDS, PUNCTUATION } from "../../syntax/lexer/tokens.ts";
import { precedenceOf, UNARY_PRECEDENCE } from "../../syntax/parser/operators.ts";
import { ancestors } from "../../syntax/walk.ts";
import { contains } from "../locations.ts";
import { evaluatingStatement, isAfterCall, mayGiveSeveral, nodesWithin, takesAllValues } from "./evaluation.ts";
import { lineStartAt, opensLine, type Refactor } from "./refactoring.ts";

/** Each use is checked against the whole value, on every move of the cursor. */
const MAX_USES = 200;

export const inlineLocal: Refactor = (db, file, node) => {
  const model = db.modelOf(file);
  const variable = node.kind === "Name" || node.kind === "Binding" ? model.scopes.variableOf(node) : undefined;
  const statement = variable?.binding.parent;
  if (!variable || statement?.kind !== "Local" || statement.bindings.length > 1 || statement.values.length !== 1)
    return undefined;
  const { name, reads, writes, binding } = variable;
  const value = statement.values[0]!;
  const isSpecial = binding.attribute === "close" || name === "_ENV" || value.kind === "Missing";
  if (isSpecial || writes.length > 0 || reads.length === 0 || statement.doc?.tags.length) return undefined;
  if (reads.length > MAX_USES) return undefined;
  const parts = nodesWithin(model.chunk, value);
  const isCast = model.chunk.nodesOf("CastTag").some(({ path }) => path[0]?.text === name);
  if (isCast || !reads.every((use) => meansTheSameAt(model, value, parts, use))) return undefined;
  const isTimeless = parts.every((part) => isConstant(model, part)) || isAlias(db, file, value, parts);
  if (!isTimeless && !isUsedAtOnce(model, statement, reads)) return undefined;
  const edits = [removalOf(file.text, statement), ...reads.map((use) => substitution(db, file, statement, use))];
  return { title: `Inline \`${name}\``, kind: "inline", edits };
};

function meansTheSameAt({ scopes }: FileModel, value: Expr, parts: readonly Node[], use: NameExpr): boolean {
  const namesFunction = [...ancestors(use)].find(({ kind }) => kind !== "Member")?.kind === "FunctionStatement";
  if (namesFunction && parts.some(({ kind }) => kind !== "Name" && kind !== "Member")) return false;
  return parts.every((part) => {
    if (part.kind === "Vararg")
      return scopes.bodyOf(part) !== scopes.bodyOf(value) || scopes.bodyOf(part) === scopes.bodyOf(use);
    if (part.kind !== "Name") return true;
    const meant = scopes.variableOf(part);
    if (meant && contains(value, meant.binding)) return true;
    // The inlined local itself is in nobody's way, as in `local pairs = pairs`.
    const seen = scopes.lookUp(part.text, use.start);
    return (seen && seen === scopes.variableOf(use) ? seen.shadows : seen) === meant;
  });
}

/** A literal, a local that never changes, or an operator on those. The length of a table can change. */
function isConstant({ scopes }: FileModel, part: Node): boolean {
  if (part.kind === "Name") return scopes.variableOf(part)?.writes.length === 0;
  return part.kind === "Unary"
    ? part.operator !== "#"
    : ["Nil", "Boolean", "Number", "String", "Binary", "Paren"].includes(part.kind);
}

/** Another name for a module, or for a function that this file does not replace. */
function isAlias(db: Analysis, file: SourceFile, value: Expr, parts: readonly Node[]): boolean {
  const { scopes, builtins } = db.modelOf(file);
  if (value.kind === "Call") return value.args.length === 1 && builtins.requiredBy(value) !== undefined;
  const keys = parts.map((part) => (part.kind === "Name" || part.kind === "Member" ? keyOf(part) : undefined));
  const isReplaced = scopes.targets.some((target) => target.start > value.start && keys.includes(keyOf(target)));
  return !keys.includes(undefined) && !isReplaced && db.signaturesOf(typeOf(db, file, value)).length > 0;
}

function isUsedAtOnce({ scopes }: FileModel, declaration: LocalStatement, reads: readonly NameExpr[]): boolean {
  const next = neighbourOf(declaration, 1);
  const [use] = reads as [NameExpr];
  return (
    reads.length === 1 && next !== undefined && evaluatingStatement(use) === next && !isAfterCall(scopes, next, use)
  );
}

function neighbourOf(statement: Statement, step: 1 | -1): Statement | undefined {
  const { statements } = statement.parent as Block;
  return statements[statements.indexOf(statement) + step];
}

function removalOf(text: string, statement: Span): TextEdit {
  const [rest = "", lineBreak] = /^[ \t]*;?[ \t]*(\r\n?|\n)?/.exec(text.slice(statement.end)) ?? [];
  const takesLine = lineBreak !== undefined && opensLine(text, statement.start);
  const end = statement.end + rest.length - (takesLine ? 0 : (lineBreak?.length ?? 0));
  return replace({ start: takesLine ? lineStartAt(text, statement.start) : statement.start, end }, "");
}

function substitution(db: Analysis, file: SourceFile, declaration: LocalStatement, use: NameExpr): TextEdit {
  const { text } = file;
  const value = declaration.values[0]!;
  const written = text.slice(value.start, value.end);
  // `1..x`, `t[[[x]]]` and `--x` would be read as other tokens.
  const fuses =
    (/[\d.]$/.test(written) && text[use.end] === ".") ||
    /^(?:\[\[|--|\.\.)$/.test(text.charAt(use.start - 1) + written[0]);
  const needsParentheses =
    fuses || bindsTooLoosely(value, use) || (takesAllValues(use) && mayGiveSeveral(db, file, value));
  const replacement = needsParentheses ? `(${written})` : written;
  const statement = [...ancestors(use)].find(({ parent }) => parent?.kind === "Block") as Statement;
  const before = neighbourOf(statement, -1);
  const previous = before === declaration ? neighbourOf(before, -1) : before;
  const wouldContinue = replacement.startsWith("(") && statement.start === use.start && previous !== undefined;
  return replace(use, wouldContinue && !/^\s*;/.test(text.slice(previous.end)) ? `;${replacement}` : replacement);
}

function precedenceOfOperator(operator: BinaryOperator): number {
  return precedenceOf((PUNCTUATION.get(operator) ?? KEYWORDS.get(operator))!.kind);
}

function bindsTooLoosely(value: Expr, use: NameExpr): boolean {
  const parent = use.parent!;
  const isPrefix = ("object" in parent && parent.object === use) || (parent.kind === "Call" && parent.callee === use);
  if (isPrefix) return !["Name", "Member", "Index", "Call", "Paren"].includes(value.kind);
  if (parent.kind !== "Binary" && parent.kind !== "Unary" && parent.kind !== "Ternary") return false;
  if (value.kind !== "Binary" && value.kind !== "Unary") return value.kind === "Ternary" || value.kind === "Cast";
  if (parent.kind === "Ternary") return false;
  const outer = parent.kind === "Unary" ? UNARY_PRECEDENCE : precedenceOfOperator(parent.operator);
  if (value.kind === "Unary") return outer > UNARY_PRECEDENCE;
  const inner = precedenceOfOperator(value.operator);
  if (inner !== outer || parent.kind === "Unary") return inner <= outer;
  // `^` groups to the right, and `..` gives the same either way.
  return parent.operator !== ".." && (parent.left === use) === (parent.operator === "^");
}
