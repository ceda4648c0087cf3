/** The `@param` and `@return` tags that the named functions of a file lack. */
import { storedValue, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf } from "../../index/tags.ts";
import type { Variable } from "../../index/variable.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import { bestTypeOfParameter } from "../../infer/guesses/best.ts";
import { guessing, knownPartsOf } from "../../infer/guesses/layers.ts";
import { expectedType } from "../../infer/values/expected.ts";
import { resultsOfBody } from "../../infer/values/results.ts";
import type { Binding, Expr, FunctionExpr, NameExpr, Node } from "../../syntax/ast.ts";
import type { Tag } from "../../syntax/doc-ast.ts";
import { flatten, restElementOf } from "../../types/packs.ts";
import { isNil, NEVER, SELF, TABLE } from "../../types/primitives.ts";
import { membersOf } from "../../types/union.ts";
import { lineStartAt, opensLine } from "../refactors/refactoring.ts";
import { Notation } from "./notation.ts";
import { type Proposal, propose } from "./proposal.ts";

export function functionProposals(db: Analysis, file: SourceFile): Proposal[] {
  return db
    .modelOf(file)
    .chunk.nodesOf("Function")
    .flatMap((func) => {
      const holder = holderOf(func);
      const isDescribed = tagOf(func.doc, "TypeTag") ?? tagOf(func.doc, "OverloadTag");
      if (!holder || isDescribed || !opensLine(file.text, holder.start)) return [];
      const parameters = func.parameters.flatMap((binding, position) => {
        const tag = parameterTag(db, file, func, binding);
        const later = func.parameters.slice(position + 1).map(({ text }) => paramTagOf(func, text));
        const next = [...later, paramTagOf(func, "..."), tagOf(func.doc, "ReturnTag")].find(Boolean);
        return tag ? propose(db, file, startOfTagLine(file.text, next) ?? holder.start, tag) : [];
      });
      const results = resultTags(db, file, func);
      return results.length > 0 ? [...parameters, propose(db, file, holder.start, ...results)] : parameters;
    });
}

/** The statement or field that stores the function and nothing else. */
function holderOf(func: FunctionExpr): Node | undefined {
  const write = writeOf(func);
  if (write?.kind === "TableField") return write.name || write.key ? write : undefined;
  const statement = write?.parent;
  return statement && "values" in statement && statement.values.length > 1 ? undefined : statement;
}

/** Where a tag's line comment starts, if that has the line to itself. */
export function startOfTagLine(text: string, tag: Tag | undefined): number | undefined {
  const keyword = tag?.keyword.start;
  const dashes = keyword && /^[ \t]*(-{2,}[ \t]*)$/.exec(text.slice(lineStartAt(text, keyword), keyword))?.[1];
  return dashes ? keyword - dashes.length : undefined;
}

function parameterTag(db: Analysis, file: SourceFile, func: FunctionExpr, binding: Binding): string | undefined {
  const model = db.modelOf(file);
  const { text: name } = binding;
  const variable = model.scopes.variableOf(binding);
  const isReceiver = binding === func.parameters[0] && !func.self && model.paths.receiverOf(func) !== undefined;
  const isRepeated = func.parameters.some((other) => other !== binding && other.text === name);
  if (!variable || name === "self" || isReceiver || isRepeated || paramTagOf(func, name)) return undefined;
  const { type, isGuess } = bestTypeOfParameter(db, file, binding);
  const notation = new Notation(db, file, isGuess);
  const kinds = isGuess ? guessing(db, () => notation.kindsOf(type)) : notation.kindsOf(type);
  if (!kinds?.length || (isGuess && !bearsOut(db, file, variable, kinds))) return undefined;
  const isOptional = membersOf(type).some(isNil) || (isGuess && variable.reads.some((read) => allowsNil(model, read)));
  return `@param ${name}${isOptional ? "?" : ""} ${kinds.join("|")}`;
}

/**
 * Whether what the callers pass can be taken for what the function wants. One that asks for the kind of a value,
 * converts it, or only passes it on, is written for more than its callers show.
 */
function bearsOut(
  db: Analysis,
  file: SourceFile,
  { reads, writes, name }: Variable,
  kinds: readonly string[],
): boolean {
  const { builtins } = db.modelOf(file);
  const calleeOf = ({ parent }: Node): string => (parent?.kind === "Call" && builtins.nameOf(parent.callee)) || "";
  if (reads.some((read) => /^(?:type|getmetatable|math\.type|io\.type)$/.test(calleeOf(read)))) return false;
  if (!writes.every((write) => keepsKind(write, name))) return false;
  // The word `table` would replace what each caller now gets back.
  if (kinds.includes("table") && reads.some(({ parent }) => parent?.kind === "Return")) return false;
  const isDemanding = (use: Expr): boolean => {
    const user = use.parent;
    switch (user?.kind) {
      case "Binary":
        if (user.operator === "or") return isDemanding(user);
        return user.operator === "and" ? kinds.join() === "boolean" : !/^[=~]=$/.test(user.operator);
      case "Unary":
      case "IfClause":
        return (user.kind === "Unary" && user.operator !== "not") || kinds.join() === "boolean";
      case "Index":
        return user.object === use;
      case "Call": {
        const wanted = user.callee === use ? undefined : expectedType(db, file, use);
        const isIterated = user.args[0] === use && /^(?:i?pairs|next|table\.\w+)$/.test(calleeOf(use));
        return (
          user.callee === use || isIterated || (!!wanted && !wanted.isGeneric && knownPartsOf(db, wanted).length > 0)
        );
      }
      case "Assign":
      case "TableField":
        // A field of its own is for one kind of thing, unlike a place in a list.
        return writeOf(use)?.kind === "Member" || (user.kind === "TableField" && user.name !== undefined);
      default:
        return user?.kind === "Member" || user?.kind === "NumericFor";
    }
  };
  return reads.some(isDemanding);
}

/** As a default, arithmetic or a method of its own does, unlike a function that takes it in several forms. */
function keepsKind(write: NameExpr, name: string): boolean {
  const value = storedValue(write);
  return value?.kind !== "Call" || !value.args.some((each) => each.kind === "Name" && each.text === name);
}

/** Whether a use tests for nil, and does something other than fail on it. */
function allowsNil({ builtins }: FileModel, read: NameExpr): boolean {
  const { parent } = read;
  const isComparison = parent?.kind === "Binary" && /^[=~]=$/.test(parent.operator) && parent.right.kind === "Nil";
  const test: Node = isComparison || (parent?.kind === "Unary" && parent.operator === "not") ? parent : read;
  const user = test.parent;
  if (user?.kind === "Binary") return /^(?:and|or)$/.test(user.operator) && (user.left === test || test !== read);
  if (user?.kind !== "IfClause") return false;
  const last = user.body.statements.at(-1);
  return !(
    last?.kind === "ExprStatement" &&
    last.expr.kind === "Call" &&
    builtins.nameOf(last.expr.callee) === "error"
  );
}

/** Only what is certain. A guessed result is that of one call, and the next may get another. */
function resultTags(db: Analysis, file: SourceFile, func: FunctionExpr): string[] {
  if (tagOf(func.doc, "ReturnTag") ?? tagOf(func.doc, "ReturnOverloadTag")) return [];
  const results = resultsOfBody(db, file, func);
  const row = flatten(results);
  if (results === NEVER || restElementOf(row)) return [];
  const notation = new Notation(db, file, false);
  // That something is a table is not worth a tag, which would end all guesses at what is in it.
  const types = row.elements.map((type) => (membersOf(type).includes(TABLE) ? undefined : notation.of(type)));
  // A method of a subclass gives an instance of that.
  const [first] = row.elements;
  if (first && (first === SELF || types[0]) && !membersOf(first).some(isNil) && givesReceiver(db.modelOf(file), func))
    types[0] = "self";
  return types.includes(undefined) ? [] : types.map((type) => `@return ${type}`);
}

function givesReceiver({ scopes, builtins }: FileModel, func: FunctionExpr): boolean {
  const isSelf = (expr: Expr | undefined): boolean =>
    expr?.kind === "Name" && func.self !== undefined && scopes.variableOf(expr)?.binding === func.self;
  const isInstance = (expr: Node | undefined): boolean =>
    expr?.kind === "Call" && builtins.nameOf(expr.callee) === "setmetatable" && isSelf(expr.args[1]);
  return scopes.returnsOf(func).every(({ values: [value] }) => {
    const variable = value?.kind === "Name" ? scopes.variableOf(value) : undefined;
    const ways = [
      value,
      variable && storedValue(variable.binding),
      ...(variable?.reads ?? []).map(({ parent }) => parent),
    ];
    return isSelf(value) || ways.some(isInstance);
  });
}
