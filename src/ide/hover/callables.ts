/** The ways to call a value, each joined to the annotations that a type leaves out: names of results, and prose. */
import { commentOf, tagsOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { instantiate, type ResolvedCall } from "../../infer/calls/calls.ts";
import { tagsOfClass } from "../../infer/declarations/classes.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { FunctionExpr, Node } from "../../syntax/ast.ts";
import type { OverloadTag, ResultNode, TypeNode } from "../../syntax/doc-ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { signatureOf } from "../../types/make.ts";
import { mayBeNil, withoutNil } from "../../types/narrow.ts";
import { flatten } from "../../types/packs.ts";
import { NEVER, UNKNOWN } from "../../types/primitives.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import { showType } from "./type-text.ts";

export interface Callable {
  readonly signature: SignatureType;
  /** The function that has this signature, or the tag that gives it. */
  readonly source: Located | undefined;
  readonly overload: OverloadTag | undefined;
  readonly results: readonly ResultNode[];
}

export function isFunctionType(type: Type): boolean {
  return type.kind === "intersection"
    ? type.members.every(isFunctionType)
    : ["closure", "signature"].includes(type.kind);
}

/** In the order of `ResolvedCall.signatures`. */
export function callablesOf(db: Analysis, type: Type, declarations: readonly Located[]): Callable[] {
  const callees = receiversOf(db, type).flatMap((each) =>
    each.kind === "intersection" ? each.members.map((member) => db.expand(member)) : [each],
  );
  const fields = declarations.filter(({ node }) => node.kind === "FieldTag" || node.kind === "ShapeField");
  return callees.flatMap((callee, index) => {
    const signatures = db.signaturesOf(callee);
    const func = callee.kind === "closure" ? functionOf(db, callee) : undefined;
    if (func) return ofFunction(signatures, func);
    const overloads = callee.kind === "class" ? tagsOfClass(db, callee.name, "OverloadTag") : [];
    const field = fields.length === callees.length ? fields[index] : undefined;
    return signatures.map((signature, position) => {
      const tag = overloads[position];
      const source = tag ? { file: tag.file, node: commentOf(tag.node) } : field;
      return { signature, source, overload: tag?.node, results: resultsIn(typeNodeOf((tag ?? field)?.node)) };
    });
  });
}

/** With the type arguments of a call filled in, where it says what they are. */
export function applied(db: Analysis, callable: Callable, { invocation }: ResolvedCall): Callable {
  const { signature } = callable;
  if (signature.typeParameters.length > 0 && invocation.args.count === 0) return callable;
  const filled = instantiate(db, signature, invocation);
  // `T` says more than `unknown`.
  const unknowns = (type: Type): number => showType(db, type).split("unknown").length;
  return filled === signature || unknowns(filled) > unknowns(signature) ? callable : { ...callable, signature: filled };
}

/** With what the callers pass, for the parameters that have no type. */
export function withGuessedParameters(db: Analysis, callable: Callable): Callable {
  const { signature, source, overload } = callable;
  const bindings = source?.node.kind === "Function" && !overload ? source.node.parameters : [];
  const parameters = signature.parameters.map((parameter) => {
    const binding = parameter.type === UNKNOWN && bindings.find(({ text }) => text === parameter.name);
    const type = binding ? db.storedType(source!.file, binding) : UNKNOWN;
    return type === UNKNOWN
      ? parameter
      : { name: parameter.name, type: withoutNil(db, type), isOptional: mayBeNil(db, type) };
  });
  return { ...callable, signature: signatureOf({ ...signature, parameters }) };
}

function ofFunction(signatures: readonly SignatureType[], source: Located<FunctionExpr>): Callable[] {
  const overloads = tagsOf(source.node.doc, "OverloadTag").filter(({ type }) => type.kind !== "MissingType");
  const returned = tagsOf(source.node.doc, "ReturnTag").flatMap(({ results }) => results);
  // The main signature comes first, unless it is hidden.
  return signatures.map((signature, index) => {
    const overload = overloads[index - (signatures.length - overloads.length)];
    return { signature, source, overload, results: overload ? resultsIn(overload.type) : returned };
  });
}

/** The type that a tag or field writes out. */
function typeNodeOf(node: Node | undefined): TypeNode | undefined {
  const isTyped = node?.kind === "FieldTag" || node?.kind === "ShapeField" || node?.kind === "OverloadTag";
  return isTyped || node?.kind === "ParamTag" ? node.type : undefined;
}

function resultsIn(type: TypeNode | undefined): readonly ResultNode[] {
  return type?.kind === "FunctionType" ? type.results : [];
}

export interface ParameterLabel {
  readonly name: string;
  readonly text: string;
}

/** Parameters are seen side by side, so a table among them is kept short. */
const IN_SIGNATURE = { maxDepth: 1, maxItems: 8 };

/** `hidesFirst` leaves out what a colon passes. */
export function parameterLabels(
  db: Analysis,
  { parameters, rest }: SignatureType,
  hidesFirst: boolean,
): ParameterLabel[] {
  const labels = parameters.slice(hidesFirst ? 1 : 0).map(({ name, type, isOptional }) => {
    if (type === UNKNOWN || (name === "self" && (type.kind === "self" || type.kind === "object")))
      return { name, text: name };
    return { name, text: `${name}${isOptional ? "?" : ""}: ${showType(db, type, IN_SIGNATURE)}` };
  });
  if (!rest) return labels;
  return [...labels, { name: "...", text: `...${rest === UNKNOWN ? "" : showType(db, rest, IN_SIGNATURE)}` }];
}

export function resultLabels(db: Analysis, { signature, results }: Callable): string[] {
  const values = db.expand(signature.results);
  if (values === NEVER) return ["never"];
  const { elements, rest } = flatten(values);
  const labels = elements.map((type, index) => {
    const name = results[index]?.name?.text;
    return `${name && name !== "..." ? `${name}: ` : ""}${showType(db, type, IN_SIGNATURE)}`;
  });
  if (!rest || (rest === UNKNOWN && labels.length > 0 && results.length === 0)) return labels;
  return [...labels, rest === UNKNOWN ? "unknown" : `...${showType(db, rest, IN_SIGNATURE)}`];
}

export function typeParameterList(db: Analysis, parameters: SignatureType["typeParameters"]): string {
  const texts = parameters.map((parameter) => {
    const constraint = db.constraintOf(parameter);
    return constraint ? `${parameter.name}: ${showType(db, constraint)}` : parameter.name;
  });
  return texts.length > 0 ? `<${texts.join(", ")}>` : "";
}
