/** Code that asks which version of Lua or of its host it runs on. */

import { sourceOf } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfGlobal } from "../../infer/tables/globals.ts";
import { declarationsOfMember, type MemberDeclaration } from "../../infer/tables/members.ts";
import { defineQuery } from "../../query/query.ts";
import type { Block, CallExpr, Expr, IfStatement, MemberExpr, NameExpr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { surroundingsOf } from "./feature-tests.ts";

/** What Lua and its hosts offer to tell their versions apart, by dotted global name. */
const VERSION_SOURCES: readonly RegExp[] = [
  /(?:^|\.)_VERSION$/,
  /^jit(?:\.version(?:_num)?)?$/,
  /^vim\.(?:version\b|v\.version$|fn\.(?:has|exists|api_info)$)/,
  /^(?:love|lovr)\.(?:getVersion$|_version|isVersionCompatible$)/,
  /^ngx\.config\.(?:ngx_lua|nginx)_version$/,
  /^(?:core|minetest)\.(?:get_version$|has_feature$|features\b)/,
  /^(?:GetBuildInfo|WOW_PROJECT_ID)$/,
];

/** How the definitions of other libraries name theirs. It is never applied to the project's own names. */
const LIBRARY_VERSION = /version\w*$/i;

/** As in `has("nvim-0.10")` or `== "Lua 5.1"`. */
const VERSION_NUMBER = /^(?:[A-Za-z]+[- ]?)?\d+\.\d+(?:\.\d+)?$/;

/** What some versions of Lua lack. */
const STANDARD_FEATURE =
  /^(?:(?:table|string|math|debug|package|coroutine)\.\w+|[gs]etfenv|loadstring|unpack|utf8|_ENV)$/;

/** Operands, variables and results that are followed from one condition. */
const MAX_OPERANDS = 24;
const MAX_DECLARATIONS = 2;

/** Whether a node stands in an `if`, or after an `and` or an early `return`, that asks which version the code runs on. */
export function isUnderVersionTest(ctx: FileContext, node: Node): boolean {
  for (const outer of surroundingsOf(node)) {
    if (outer.kind === "Binary" && /^(?:and|or)$/.test(outer.operator) && outer.right.start <= node.start) {
      if (ctx.memo(readsVersion, outer.left)) return true;
    } else if (outer.kind === "If" && ctx.memo(testsVersion, outer)) return true;
    // Not at the top of a file, where such a test refuses old hosts and the rest is written for the current one.
    const isBody = outer.kind === "Block" && outer.parent?.kind === "Function";
    if (isBody && ctx.memo(firstVersionExit, outer) <= node.start) return true;
  }
  return false;
}

/** From where on a function has returned unless it runs on certain versions. */
function firstVersionExit(ctx: FileContext, { statements }: Block): number {
  const exit = statements.find((statement) => {
    const clause = statement.kind === "If" ? statement.clauses[0] : undefined;
    const exits = clause?.body.statements.at(-1)?.kind === "Return";
    return (
      exits &&
      clause.condition !== undefined &&
      !onlyLooksFor(ctx, clause.condition) &&
      readsVersion(ctx, clause.condition)
    );
  });
  return exit?.end ?? Number.POSITIVE_INFINITY;
}

/** A version that is only looked for, as in `if not host._version`, does not tell one from another. */
function onlyLooksFor({ model }: FileContext, condition: Expr): boolean {
  const tested = unwrap(condition.kind === "Unary" ? condition.operand : condition);
  return tested.kind === "Member" && LIBRARY_VERSION.test(model.builtins.nameOf(tested) ?? "");
}

function testsVersion(ctx: FileContext, { clauses }: IfStatement): boolean {
  return clauses.some(
    ({ condition }) => condition && (testsFeature(ctx.db, ctx.file, condition) || readsVersion(ctx, condition)),
  );
}

/** `if table.unpack then`, `if not vim.uv then`: whether a library has a function or a table at all. */
function testsFeature(db: Analysis, file: SourceFile, condition: Expr): boolean {
  const model = db.modelOf(file);
  const isNilTest = condition.kind === "Binary" && condition.right.kind === "Nil";
  const tested = condition.kind === "Unary" ? condition.operand : isNilTest ? condition.left : condition;
  const name = tested.kind === "Name" || tested.kind === "Member" ? model.builtins.nameOf(tested) : undefined;
  if (name === undefined || STANDARD_FEATURE.test(name)) return name !== undefined;
  if (tested.kind !== "Member") return false;
  return declarationsOf(db, file, tested).some(({ file: { placement }, node }) => {
    const value = placement.origin === "main" ? undefined : storedBy(node);
    return value?.kind === "Function" || value?.kind === "Table";
  });
}

/** Whether a condition reads a version, also through the project's variables, fields and functions. */
function readsVersion({ db, file: start }: FileContext, condition: Expr): boolean {
  const operands: Located<Expr>[] = [{ file: start, node: condition }];
  for (let index = 0; index < Math.min(operands.length, MAX_OPERANDS); index++) {
    const { file, node } = operands[index]!;
    const expr = unwrap(node);
    const { scopes, builtins } = db.modelOf(file);
    const follow = (...parts: readonly Expr[]): void => {
      for (const part of parts.slice(0, MAX_OPERANDS)) operands.push({ file, node: part });
    };
    const name = builtins.nameOf(expr) ?? (expr.kind === "Member" ? `.${expr.name.text}` : undefined);
    if (name !== undefined && VERSION_SOURCES.some((source) => source.test(name))) return true;
    if (expr.kind === "String" && VERSION_NUMBER.test(expr.value)) return true;
    const variable = expr.kind === "Name" ? scopes.variableOf(expr) : undefined;
    const source = variable && sourceOf(variable.binding);
    if (source?.expr.kind === "Binary" && testsFeature(db, file, source.expr)) return true;
    if (variable?.isReassigned && (!source || source.expr.kind === "Boolean")) follow(...conditionsOfFlag(variable));
    else if (source) follow(source.expr);
    else if (expr.kind === "Binary") follow(expr.right, expr.left);
    else if (expr.kind === "Unary") follow(expr.operand);
    else if (expr.kind === "Index") follow(expr.object);
    else if (expr.kind === "Call") {
      follow(expr.callee, ...expr.args);
      operands.push(...resultsOf(db, file, expr));
    } else if (expr.kind === "Member" || (expr.kind === "Name" && !variable)) {
      if (expr.kind === "Member") follow(expr.object);
      for (const declaration of declarationsOf(db, file, expr)) {
        const isOwn = declaration.file.placement.origin === "main";
        if (!isOwn && LIBRARY_VERSION.test(name ?? "")) return true;
        const value = isOwn ? storedBy(declaration.node) : undefined;
        if (value) operands.push({ file: declaration.file, node: value });
      }
    }
  }
  return false;
}

/** What decides a flag that is declared first and set later: the values, and the `if` around each. */
function conditionsOfFlag({ writes }: Variable): Expr[] {
  return writes.slice(0, MAX_DECLARATIONS).flatMap((write) => {
    const value = sourceOf(write)?.expr;
    const clause = write.parent?.parent?.parent;
    return value?.kind === "Boolean" && clause?.kind === "IfClause" ? (clause.condition ?? []) : (value ?? []);
  });
}

function resultsOf(db: Analysis, file: SourceFile, { callee }: CallExpr): Located<Expr>[] {
  const type = db.typeOf(file, callee);
  const func = type.kind === "closure" ? functionOf(db, type) : undefined;
  if (func?.file.placement.origin !== "main") return [];
  const returns = db.modelOf(func.file).scopes.returnsOf(func.node).slice(-MAX_DECLARATIONS);
  return returns.flatMap(({ values: [first] }) => (first ? { file: func.file, node: first } : []));
}

function declarationsOf(db: Analysis, file: SourceFile, access: NameExpr | MemberExpr): MemberDeclaration[] {
  const all =
    access.kind === "Name"
      ? declarationsOfGlobal(db, file, access.text, access)
      : declarationsOfMember(db, db.typeOf(file, access.object), access.name.text);
  return all.slice(0, MAX_DECLARATIONS);
}

function storedBy(declaration: MemberDeclaration["node"]): Expr | undefined {
  return declaration.kind === "FieldTag" || declaration.kind === "ShapeField" ? undefined : sourceOf(declaration)?.expr;
}

/** Whether the project asks which Neovim it runs in. It then serves some that lack what replaces a deprecated name. */
export function servesSeveralNeovims({ db, file }: FileContext): boolean {
  return asksForNeovim(db, file) || db.mentions.someWith("nvim", (other) => other !== file && asksForNeovim(db, other));
}

const asksForNeovim = defineQuery({
  name: "asksForNeovim",
  compute: (db: Analysis, file: SourceFile): boolean => /\bhas\W{1,3}nvim-\d/.test(db.read(file.textInput)),
});
