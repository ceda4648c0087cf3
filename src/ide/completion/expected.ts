/** What the place at the cursor takes, and the values that this spells out: literals, enum members and callbacks. */
import { describedWrite, keyOf, storedValue, writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { instantiate } from "../../infer/calls/calls.ts";
import { destinationOf } from "../../infer/calls/forwarding.ts";
import { parameterTypeAt, problemsWith } from "../../infer/calls/problems.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import { declarationsOfType } from "../../infer/declarations/type-names.ts";
import { expectedTable, expectedType } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { variableType } from "../../infer/values/writes.ts";
import type { Expr, TableExpr } from "../../syntax/ast.ts";
import { display } from "../../types/display.ts";
import { receiversOf } from "../../types/indexing.ts";
import { signatureOf } from "../../types/make.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { NamedType, SignatureType, Type } from "../../types/type.ts";
import { membersOf, unionOf } from "../../types/union.ts";
import { type Choice, choicesOfNode, choicesOfType } from "../descriptions/choices.ts";
import { callablesOf } from "../hover/callables.ts";
import { dottedName } from "../hover/subject.ts";
import { isName, literalOf } from "../lua-text.ts";
import { type ArgumentPlace, parameterTypeFor } from "../signatures/arguments.ts";
import { type Item, Rank, type Request } from "./item.ts";
import { CURSOR, snippet, stopList } from "./snippet.ts";

export interface Expectation {
  readonly type: Type;
  /** What the annotation at the place says of its values, which the type does not keep. */
  readonly choices: readonly Choice[];
}

export function wantedOf(db: Analysis, file: SourceFile, expr: Expr): Type | undefined {
  const { parent } = expr;
  if (parent?.kind === "Binary" && (parent.operator === "==" || parent.operator === "~=")) {
    return typeOf(db, file, parent.left === expr ? parent.right : parent.left);
  }
  if ((parent?.kind === "Index" || parent?.kind === "TableField") && parent.key === expr) {
    const table =
      parent.kind === "Index" ? typeOf(db, file, parent.object) : expectedTable(db, file, parent.parent as TableExpr);
    const indexers = receiversOf(db, table ?? UNKNOWN).flatMap((each) => db.indexersOf(each));
    return indexers.length > 0 ? unionOf(indexers.map(({ key }) => key)) : undefined;
  }
  const write = writeOf(expr);
  const variable = write?.kind === "Name" ? db.modelOf(file).scopes.variableOf(write) : undefined;
  return expectedType(db, file, expr) ?? (variable && variableType(db, file, variable.binding));
}

export function expectationOf(db: Analysis, file: SourceFile, expr: Expr): Expectation | undefined {
  const { parent } = expr;
  const index = parent?.kind === "Call" ? parent.args.indexOf(expr) : -1;
  if (parent?.kind === "Call" && index >= 0) return expectationAt(db, file, { call: parent, index });
  const type = wantedOf(db, file, expr);
  return type && { type, choices: [] };
}

/** An argument that is still being written may yet select any overload that the earlier ones allow. */
export function expectationAt(db: Analysis, file: SourceFile, { call, index }: ArgumentPlace): Expectation | undefined {
  const { position, resolved } = destinationOf(db, file, call, index);
  const { callee, invocation } = resolved;
  const all = callablesOf(db, callee, []);
  const possible = all.filter(
    ({ signature }) =>
      !problemsWith(db, signature, invocation.args).some(
        (each) => each.kind === "mismatch" && each.position < position,
      ),
  );
  const callables = possible.length > 0 ? possible : all;
  const types = callables.flatMap(
    ({ signature }) =>
      parameterTypeAt(instantiate(db, withBound(db, signature, position), invocation, position), position) ?? [],
  );
  const choices = callables.flatMap(({ signature, source, overload }) => {
    const name = signature.parameters[position]?.name ?? "...";
    const tag = source?.node.kind === "Function" && !overload ? paramTagOf(source.node, name) : undefined;
    return tag ? choicesOfNode(db, { file: source!.file, node: tag.type }) : [];
  });
  return types.length > 0 ? { type: unionOf(types), choices } : undefined;
}

/** The argument for a `T: Bound` is what decides `T`, so it may be anything within the bound. */
function withBound(db: Analysis, signature: SignatureType, position: number): SignatureType {
  const parameter = signature.parameters[position];
  const bound = parameter?.type.kind === "parameter" ? db.constraintOf(parameter.type) : undefined;
  if (!parameter || !bound) return signature;
  return signatureOf({ ...signature, parameters: signature.parameters.with(position, { ...parameter, type: bound }) });
}

/** The constants of an expectation, each once and with its description. */
export function constantsOf(db: Analysis, { type, choices }: Expectation): Map<string | number | boolean, string> {
  const constants = new Map<string | number | boolean, string>();
  const opened = membersOf(db.expand(type)).map((member) => ({ type: member, description: "" }));
  for (const { type: member, description } of [...choices, ...choicesOfType(db, type), ...opened]) {
    if (member.kind === "literal" && !member.isFresh && !constants.get(member.value))
      constants.set(member.value, description);
  }
  return constants;
}

export function expectedItems(request: Request, expectation: Expectation): Item[] {
  const { db } = request;
  const members = membersOf(db.expand(expectation.type));
  const named = membersOf(expectation.type).flatMap((each) => (each.kind === "enum" ? enumChoices(request, each) : []));
  const constants = constantsOf(db, expectation);
  if (members.some(({ kind }) => kind === "boolean")) constants.set(true, "").set(false, "");
  for (const { type } of named) if (type.kind === "literal") constants.delete(type.value);
  return [
    ...[...named, ...expectation.choices].flatMap(({ code, type, description }) =>
      code === undefined
        ? []
        : [{ ...valueItem(code, description), detail: type.kind === "literal" ? literalOf(type.value) : undefined }],
    ),
    ...Array.from(constants, ([value, description]) => ({
      ...valueItem(literalOf(value), description),
      // Someone who has begun the word without its quote means it all the same.
      filterText: request.prefix === "" ? undefined : String(value),
    })),
    ...members.flatMap((member) => (member.kind === "signature" ? [callbackItem(db, member)] : [])),
  ];
}

export function valueItem(label: string, description: string): Item {
  return {
    label,
    kind: "enumMember",
    rank: Rank.Expected,
    describe: description === "" ? undefined : () => description,
  };
}

/** The members of an enum, as code. There are none if this file has no name for its table. */
function enumChoices(request: Request, type: NamedType): Choice[] {
  const table = enumTableName(request, type);
  return choicesOfType(request.db, type).flatMap((choice) => {
    if (table === undefined || choice.name === undefined) return [];
    return [{ ...choice, code: table + (isName(choice.name) ? `.${choice.name}` : `[${literalOf(choice.name)}]`) }];
  });
}

function enumTableName({ db, file, span }: Request, { name }: NamedType): string | undefined {
  const [declaration] = declarationsOfType(db, name);
  const write = declaration && describedWrite(commentOf(declaration.node));
  const value = write && storedValue(write);
  if (!declaration || !value) return undefined;
  const table = typeOf(db, declaration.file, value);
  const key = keyOf(write)!;
  for (const variable of db.modelOf(file).scopes.visibleAt(span.start).values()) {
    const type = variableType(db, file, variable.binding);
    if (type === table) return variable.name;
    if (isName(key) && db.memberOf(db.expand(type), key)?.type === table) return `${variable.name}.${key}`;
  }
  const written = write.kind === "Name" || write.kind === "Member" ? dottedName(write) : undefined;
  const isLocal = written && db.modelOf(declaration.file).scopes.lookUp(written.replace(/\..*/, ""), write.start);
  return isLocal ? undefined : written;
}

function callbackItem(db: Analysis, signature: SignatureType): Item {
  const names = [...signature.parameters.map(({ name }) => name), ...(signature.rest ? ["..."] : [])];
  return {
    label: `function(${names.join(", ")})`,
    kind: "snippet",
    rank: Rank.Expected,
    detail: display(db, signature, { maxDepth: 0 }),
    filterText: "function",
    insert: snippet`function(${stopList(names)})\n\t${CURSOR}\nend`,
  };
}

/** Whether an argument is for a `` `T` `` parameter. */
export function takesTypeName(db: Analysis, file: SourceFile, argument: Expr): boolean {
  const call = argument.parent;
  if (call?.kind !== "Call") return false;
  const parameter = parameterTypeFor(db, file, call, argument);
  return membersOf(parameter ?? UNKNOWN).some((each) => each.kind === "capture" && each.prefix + each.suffix === "");
}
