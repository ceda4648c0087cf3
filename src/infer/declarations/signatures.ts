/** The signatures that annotations declare for a function or a class. Nothing here looks into a function's body. */

import type { SourceFile } from "../../index/source-file.ts";
import { markerOf, tagOf, tagsOf } from "../../index/tags.ts";
import type { FunctionExpr } from "../../syntax/ast.ts";
import type { DocComment, OperatorTag, ParamTag } from "../../syntax/doc-ast.ts";
import { isAssignable } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { bindMethod, freeParametersOf, withTypeParameters } from "../../types/generics.ts";
import { closureOf, computed, NO_BINDINGS, signatureOf } from "../../types/make.ts";
import { flatten, valueAt } from "../../types/packs.ts";
import { isNil, SELF, UNKNOWN } from "../../types/primitives.ts";
import { substitute, substituteSignature } from "../../types/substitute.ts";
import type { ClassType, ClosureType, Parameter, SignatureType, Type, TypeParameter } from "../../types/type.ts";
import { membersOf, unionOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { listQuery } from "../queries.ts";
import { annotationType, resolveNamedType, restOf, resultRow, sequenceOf } from "./annotations.ts";
import { tagsOfClass } from "./classes.ts";
import { isLibraryDefinition } from "./library-habits.ts";
import { bindingsOf, declaredParameter, type Located } from "./type-names.ts";

const SELF_PARAMETER: Parameter = { name: "self", type: SELF, isOptional: false };

export function closureType(db: Analysis, file: SourceFile, func: FunctionExpr): ClosureType {
  return closureOf({ file, site: db.modelOf(file).sites.idOf(func) });
}

/** Undefined when an edit has removed the function. */
export function functionOf(db: Analysis, { file, site }: ClosureType): Located<FunctionExpr> | undefined {
  const node = db.modelOf(file).sites.nodeOf(site);
  return node?.kind === "Function" ? { file, node } : undefined;
}

const paramTagsByDoc = new WeakMap<DocComment, ReadonlyMap<string, ParamTag>>();

/** The first, if there are several. */
export function paramTagOf({ doc }: FunctionExpr, name: string): ParamTag | undefined {
  if (!doc?.tags.length) return undefined;
  let tags = paramTagsByDoc.get(doc);
  if (!tags)
    paramTagsByDoc.set(
      doc,
      (tags = new Map(
        tagsOf(doc, "ParamTag")
          .toReversed()
          .map((tag) => [tag.name.text, tag]),
      )),
    );
  return tags.get(name);
}

export function varargTagOf(func: FunctionExpr): ParamTag | undefined {
  const name = func.vararg?.binding?.text;
  return paramTagOf(func, "...") ?? (name === undefined ? undefined : paramTagOf(func, name));
}

/** The rows of `@return_overload`, with that of `@return`; undefined if the results are not annotated. */
export function declaredResults(db: Analysis, file: SourceFile, { doc }: FunctionExpr): Type | undefined {
  if (!doc?.tags.length) return undefined;
  const listed = tagsOf(doc, "ReturnTag").flatMap(({ results }) => results.map(({ type }) => type));
  const rows = tagsOf(doc, "ReturnOverloadTag").map(({ types }) => resultRow(db, file, types));
  const [first] = listed;
  // LDoc's `@return the result` is prose.
  const isProse = first?.kind === "NamedType" && /^[a-z]+$/.test(first.name.text) && !resolveNamedType(db, file, first);
  const main = first && !isProse && first.kind !== "MissingType" ? resultRow(db, file, listed) : undefined;
  if (rows.length === 0 || !main) return rows.length === 0 ? main : unionOf(rows);
  // A `@return` that only sums the rows up is there to name the results, and as a row it would untie them.
  const isSummary = flatten(main).elements.every((type, index) =>
    isAssignable(db, type, summedUp(valueAt(unionOf(rows), index)), "strict"),
  );
  return unionOf(isSummary ? rows : [main, ...rows]);
}

/** How one result of several rows may be written as one type: `true` or nil as `boolean?`, `"a"` or `"b"` as `string`. */
function summedUp(result: Type): Type {
  const members = membersOf(result);
  const literals = members.filter((each) => each.kind === "literal");
  const standing = literals.filter(({ value, base }) =>
    value === true ? members.some(isNil) : literals.some((other) => other.base === base && other.value !== value),
  );
  return unionOf([result, ...standing.map(({ base }) => base)]);
}

export const signaturesOfClosure = listQuery(
  "signaturesOfClosure",
  (db, closure: ClosureType): readonly SignatureType[] => {
    const found = functionOf(db, closure);
    if (!found) return [];
    const main = withInherited(db, found, mainSignature(db, found, closure));
    const overloads = tagsOf(found.node.doc, "OverloadTag")
      .flatMap(({ type }) => db.signaturesOf(annotationType(db, found.file, type)))
      .map((overload) => overloadOf(main, overload));
    const signatures = isOnlyImplementation(found.node, main, overloads)
      ? overloads
      : [main, ...overloads.map((overload) => withPlainSelf(db, found, main, overload))];
    // Taken from the class itself, as in `Box.new(1)`, a function infers the class's parameters as if they were its own.
    const open = [...closure.bindings].flatMap(([key, value]) =>
      key === value && key.kind === "parameter" ? [key] : [],
    );
    const bound = new Map([...closure.bindings].filter(([key, value]) => key !== value));
    return signatures.map((signature) => withTypeParameters(bindMethod(db, signature, bound), open));
  },
);

/**
 * Whether the function's own parameter list says nothing that its overloads do not: it has no annotation, and no
 * parameter beyond theirs. It is then implemented once for them all, and is no way to call it.
 */
function isOnlyImplementation(func: FunctionExpr, main: SignatureType, overloads: readonly SignatureType[]): boolean {
  if (main.results.kind !== "computed" || tagOf(func.doc, "ParamTag")) return false;
  return overloads.some(({ parameters, rest }) => rest !== undefined || parameters.length >= main.parameters.length);
}

/** A method without annotations takes what the method that it overrides is declared to take. */
function withInherited(db: Analysis, { file, node }: Located<FunctionExpr>, own: SignatureType): SignatureType {
  const isBare =
    node.self && node.parameters.length > 0 && !tagOf(node.doc, "ParamTag") && !tagOf(node.doc, "OverloadTag");
  const overridden = isBare ? db.overriddenMethod(file, node) : undefined;
  const [inherited, ...others] = overridden ? db.signaturesOf(overridden) : [];
  if (inherited?.parameters[0]?.name !== "self" || others.length > 0 || inherited.typeParameters.length > 0) return own;
  const parameters = own.parameters.map((parameter, index) => {
    const declared = index > 0 ? inherited.parameters[index] : undefined;
    return declared ? { ...declared, name: parameter.name } : parameter;
  });
  return signatureOf({ ...own, parameters });
}

function mainSignature(db: Analysis, { file, node }: Located<FunctionExpr>, closure: ClosureType): SignatureType {
  const parameters = [...(node.self ? [node.self] : []), ...node.parameters].map(({ text }, index): Parameter => {
    const tag = paramTagOf(node, text);
    if (tag) return { name: text, type: annotationType(db, file, tag.type), isOptional: tag.isOptional };
    return index === 0 && text === "self" ? SELF_PARAMETER : { name: text, type: UNKNOWN, isOptional: true };
  });
  const varargTag = varargTagOf(node);
  return signatureOf({
    typeParameters: tagsOf(node.doc, "GenericTag").flatMap(({ typeParameters }) =>
      typeParameters.map((each) => declaredParameter(db, file, each)),
    ),
    parameters,
    rest: node.vararg && (varargTag ? restOf(db, file, varargTag.type) : UNKNOWN),
    results: declaredResults(db, file, node) ?? computed("resultsOf", [closure]),
    mode: markerOf(node.doc?.tags, "async") ? "async" : undefined,
    isMethod: node.self !== undefined,
  });
}

/** An overload shares a method's `self`, unless it lists its own. */
function overloadOf(main: SignatureType, overload: SignatureType): SignatureType {
  const impliesSelf = main.isMethod && overload.parameters[0]?.name !== "self";
  const parameters = impliesSelf ? [main.parameters[0]!, ...overload.parameters] : overload.parameters;
  const own = signatureOf({ ...overload, parameters, isMethod: main.isMethod });
  return withTypeParameters(
    own,
    main.typeParameters.filter((each) => freeParametersOf(own).includes(each)),
  );
}

/** `self: Class` in an overload of that class's method says no more than the main signature, so it must not rank higher. */
function withPlainSelf(
  db: Analysis,
  { file, node }: Located<FunctionExpr>,
  main: SignatureType,
  overload: SignatureType,
): SignatureType {
  const [first, ...others] = overload.parameters;
  const isSpeltOut = main.parameters[0]?.type === SELF && first?.name === "self" && first.type.kind === "class";
  const receiver = isSpeltOut ? db.modelOf(file).paths.receiverOf(node) : undefined;
  const owner = receiver && db.typeOf(file, receiver);
  if (!first || owner?.kind !== "class" || !lineageOf(db, owner).includes(first.type)) return overload;
  return signatureOf({ ...overload, parameters: [SELF_PARAMETER, ...others] });
}

export function declaredCalls(db: Analysis, type: ClassType): SignatureType[] {
  const overloads = tagsOfClass(db, type.name, "OverloadTag")
    .map(({ file, node }) => annotationType(db, file, node.type))
    .filter((each) => each.kind === "signature");
  const bindings = bindingsOf(db, type);
  const open = type.args.filter((arg): arg is TypeParameter => bindings.get(arg) === arg);
  const bound = open.length > 0 ? NO_BINDINGS : bindings;
  return [
    ...overloads.map((signature) => withTypeParameters(substituteSignature(signature, bound), open)),
    ...declaredOperators(db, type, "call"),
  ];
}

/** The `@operator` tags of one name, as signatures without the class's own operand. */
export function declaredOperators(db: Analysis, type: ClassType, name: string): SignatureType[] {
  return operatorsOfClass(db, type).flatMap((each) => (each.name === name ? [each.signature] : []));
}

const operatorsOfClass = listQuery(
  "operatorsOfClass",
  (db, type: ClassType) =>
    tagsOfClass(db, type.name, "OperatorTag").map((tag) => ({
      name: tag.node.name.text,
      signature: substitute(operatorSignature(db, tag), bindingsOf(db, type)) as SignatureType,
    })),
  (left, right) =>
    left.length === right.length &&
    left.every(({ name, signature }, index) => name === right[index]!.name && signature === right[index]!.signature),
);

function operatorSignature(db: Analysis, { file, node }: Located<OperatorTag>): SignatureType {
  // Definitions give the commonest argument of a callable object, since the tag was never checked.
  const others = node.name.text === "call" && isLibraryDefinition(db, file) ? [UNKNOWN] : [];
  const { elements, rest } = sequenceOf(db, file, node.operands);
  return signatureOf({
    typeParameters: [],
    parameters: elements.map((type, index) => ({
      name: `arg${index + 1}`,
      type: unionOf([type, ...others]),
      isOptional: false,
    })),
    rest: node.operands.length === 0 ? UNKNOWN : rest,
    results: resultRow(db, file, node.results),
    mode: undefined,
    isMethod: false,
  });
}
