/** Inlay hints. Each says something that the text beside it does not, and each kind has its setting. */

import { isAssigned, isMultiValued, keyOf, type MemberKey, storedValue, type Write } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { attributeOf, hasFlag } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { isMethodCall } from "../../infer/calls/arguments.ts";
import { resolveCall } from "../../infer/calls/calls.ts";
import { enumFields } from "../../infer/declarations/expand.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import { declarationsOfType } from "../../infer/declarations/type-names.ts";
import { isTypedWrite } from "../../infer/declarations/typed-writes.ts";
import { typeOfNode } from "../../infer/node-types.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { annotatedType } from "../../infer/values/writes.ts";
import type { Block, CallExpr, Expr, FunctionExpr, IndexExpr, Node, Span, TableExpr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isGradual } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { isTooLongToDecorate } from "../bulk.ts";
import { dottedName } from "../hover/subject.ts";
import { showType } from "../hover/type-text.ts";
import { fileNameOf, type Place, placeOf, tagsAbove } from "../locations.ts";
import { overriddenBy } from "../navigation/overrides.ts";

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
  readonly kind: "type" | "parameter" | "mark";
  /** The side on which a space parts it from the text. */
  readonly padding?: "left" | "right";
  readonly target?: Place;
}

/** A longer type pushes the code off the screen, and hover shows it whole. */
const MAX_TYPE_LENGTH = 48;
/** Up to here, the eye counts a list by itself. */
const MAX_PLAIN_LIST = 3;

export function inlayHintsIn(db: Analysis, file: SourceFile, span: Span): InlayHint[] {
  if (isTooLongToDecorate(file, span)) return [];
  return db
    .modelOf(file)
    .chunk.nodes.flatMap((node) => (node.start <= span.end && node.end >= span.start ? hintsOf(db, file, node) : []))
    .filter(({ offset }) => span.start <= offset && offset <= span.end)
    .sort((left, right) => left.offset - right.offset);
}

function hintsOf(db: Analysis, file: SourceFile, node: Node): InlayHint[] {
  const { hint } = db.settings;
  switch (node.kind) {
    case "Call":
      return callHints(db, file, node);
    case "Binding":
      if (node.parent?.kind === "Function")
        return hint.paramType && !annotatedType(db, file, node) ? typeHints(db, file, node) : [];
      return hint.setType && !isSelfEvident(db, file, node) ? typeHints(db, file, node) : [];
    case "Name":
    case "Member":
      return hint.setType && isAssigned(node) && !isSelfEvident(db, file, node) ? typeHints(db, file, node) : [];
    case "Table":
      return positionHints(db, node);
    case "Index":
      return hint.arrayIndex === "Disable" ? [] : indexAliasHints(db, file, node);
    case "Function":
      return hint.overrideHint ? overrideHints(db, file, node) : [];
    case "Block":
      return hint.semicolon === "Disable" ? [] : semicolonHints(file.text, node, hint.semicolon === "All");
    default:
      return [];
  }
}

function isLiteral(expr: Expr): boolean {
  const inner = unwrap(expr);
  if (inner.kind === "Unary") return inner.operand.kind === "Number";
  return ["Nil", "Boolean", "Number", "String", "Table", "Function"].includes(inner.kind);
}

/** Whether an annotation states the type, or the value shows it. */
function isSelfEvident(db: Analysis, file: SourceFile, write: Write): boolean {
  const value = storedValue(write);
  return (
    isTypedWrite(write) ||
    annotatedType(db, file, write) !== undefined ||
    (value?.kind === "Call" && db.modelOf(file).builtins.requiredBy(value) !== undefined) ||
    write.parent?.kind === "NumericFor" ||
    (value !== undefined && (isLiteral(value) || value.kind === "Cast"))
  );
}

function typeHints(db: Analysis, file: SourceFile, node: Exclude<Write, CallExpr>): InlayHint[] {
  if (node.start === node.end || keyOf(node) === "_") return [];
  const type = typeOfNode(db, file, node);
  if (receiversOf(db, type).every(isGradual)) return [];
  const texts = [2, 1, 0].map((maxDepth) => showType(db, type, { maxDepth, maxItems: 4 }));
  const text = texts.find(({ length }) => length <= MAX_TYPE_LENGTH) ?? `${texts[2]!.slice(0, MAX_TYPE_LENGTH)}…`;
  return text === keyOf(node) || isWrittenNearby(file, node, text)
    ? []
    : [{ offset: node.end, label: `: ${text}`, kind: "type" }];
}

/** Whether the type ends a tag on the line above, or starts the value, as in `local stack = Stack.new()`. */
function isWrittenNearby({ text }: SourceFile, write: Write, type: string): boolean {
  const value = storedValue(write);
  const head = value?.kind === "Call" ? value.callee : value;
  const names = [head, head?.kind === "Member" && head !== value ? head.object : undefined];
  if (names.some((each) => each && dottedName(each) === type)) return true;
  const lineStart = text.lastIndexOf("\n", write.start);
  const above = lineStart > 0 ? text.slice(text.lastIndexOf("\n", lineStart - 1) + 1, lineStart) : "";
  return /^\s*---\s*@/.test(above) && above.trimEnd().endsWith(` ${type}`);
}

function callHints(db: Analysis, file: SourceFile, call: CallExpr): InlayHint[] {
  const { hint } = db.settings;
  const { chosen, callee } = resolveCall(db, file, call);
  if (!chosen) return [];
  const hints: InlayHint[] = [];
  if (hint.await && chosen.mode === "async")
    hints.push({ offset: call.start, label: "await", kind: "mark", padding: "right" });
  if (hint.metaCallHint && receiversOf(db, callee).every(({ kind }) => kind === "class" || kind === "object")) {
    hints.push({ offset: call.callee.end, label: ":__call", kind: "mark" });
  }
  call.args.forEach((argument, index) => {
    const parameter = chosen.parameters[index + (isMethodCall(call) ? 1 : 0)];
    if (!parameter || argument.kind === "Missing") return;
    const isWanted = hint.paramName === "All" || (hint.paramName === "Literal" && isLiteral(argument));
    // What `ipairs`, `require` or `table.insert` takes first is known to all.
    const isObvious = (index === 0 && isStandard(db, callee)) || saysName(call, argument, parameter.name);
    if (isWanted && call.hasParentheses && !isObvious) {
      hints.push({ offset: argument.start, label: `${parameter.name}:`, kind: "parameter", padding: "right" });
    }
    if (hint.enumParamHint) hints.push(...enumHints(db, argument, parameter.type));
  });
  return hints;
}

function isStandard(db: Analysis, callee: Type): boolean {
  const file = callee.kind === "closure" ? functionOf(db, callee)?.file : undefined;
  // The bundled definitions of hosts are in folders of their own.
  return file?.placement.origin === "std" && file.path.endsWith(`/std/${fileNameOf(file)}`);
}

/** Whether the name is one letter or made up, or is part of the argument's, or ends that of a function of one argument. */
function saysName({ callee, args }: CallExpr, argument: Expr, name: string): boolean {
  const wanted = plainName(name);
  const nameOf = (expr: Expr): string => (expr.kind === "Name" || expr.kind === "Member" ? plainName(keyOf(expr)) : "");
  if (/^.?$|^arg\d+$/.test(wanted) || nameOf(argument) === wanted) return true;
  // Two letters are part of too many words.
  if (wanted.length < 3) return false;
  const given = nameOf(argument);
  return given.startsWith(wanted) || given.endsWith(wanted) || (args.length === 1 && nameOf(callee).endsWith(wanted));
}

function plainName(name: MemberKey | undefined): string {
  return String(name).replaceAll("_", "").toLowerCase();
}

function enumHints(db: Analysis, argument: Expr, wanted: Type): InlayHint[] {
  if (argument.kind !== "Number" && argument.kind !== "String") return [];
  const enums = membersOf(wanted).flatMap((type) => (type.kind === "enum" ? declarationsOfType(db, type.name) : []));
  for (const { file, node: tag } of enums) {
    const fields = tag.kind === "EnumTag" && !hasFlag(tag, "key") ? enumFields(tag) : [];
    const node = fields.find(
      ({ name, value }) => name && value.kind === argument.kind && value.value === argument.value,
    );
    const label = `${tag.name.text}.${node?.name?.text}`;
    if (node) return [{ offset: argument.end, label, kind: "mark", padding: "left", target: placeOf({ file, node }) }];
  }
  return [];
}

function positionHints(db: Analysis, { fields }: TableExpr): InlayHint[] {
  const mode = db.settings.hint.arrayIndex;
  const positional = fields.filter(({ name, key, value }) => !name && !key && value.kind !== "Missing");
  const isHardToCount = positional.length > MAX_PLAIN_LIST || positional.length < fields.length;
  if (mode === "Disable" || (mode === "Auto" && !isHardToCount)) return [];
  return positional.map((field, index) => {
    const spreads = field === fields.at(-1) && isMultiValued(field.value);
    return { offset: field.start, label: `[${index + 1}${spreads ? "…" : ""}]`, kind: "mark", padding: "right" };
  });
}

/** `@[index_alias("x")]` names a numbered field. */
function indexAliasHints(db: Analysis, file: SourceFile, { object, key }: IndexExpr): InlayHint[] {
  if (key.kind !== "Number") return [];
  const [declaration] = declarationsOfMember(db, typeOf(db, file, object), key.value);
  const alias = declaration && attributeOf(tagsAbove(declaration.node), "index_alias")?.args[0];
  if (alias?.kind !== "LiteralType") return [];
  return [{ offset: key.end, label: `: ${alias.value}`, kind: "mark", target: placeOf(declaration!) }];
}

function overrideHints(db: Analysis, file: SourceFile, func: FunctionExpr): InlayHint[] {
  const overridden = overriddenBy(db, file, func);
  if (!overridden) return [];
  return [
    { offset: func.parameterSpan.end, label: "override", kind: "mark", padding: "left", target: placeOf(overridden) },
  ];
}

function semicolonHints(text: string, { statements }: Block, marksAll: boolean): InlayHint[] {
  const written = statements.filter(({ kind }) => kind !== "CastStatement");
  return written.flatMap(({ end }, index): InlayHint[] => {
    const next = written[index + 1];
    const gap = text.slice(end, next?.start ?? end + 1);
    const isWanted = marksAll || (next !== undefined && !/[\r\n]/.test(gap));
    return isWanted && !/^\s*;/.test(gap) ? [{ offset: end, label: ";", kind: "mark" }] : [];
  });
}
