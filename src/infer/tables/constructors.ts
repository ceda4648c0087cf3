/**
 * Classes that a library makes, as middleclass, classic and Penlight do.
 *
 * Such libraries build their classes with loops and closures that no checker can follow. What they share is a
 * convention: a call makes the class, a method with a customary name initialises an instance, and calling the class
 * (or its `new`) passes its arguments to that method.
 */
import { describedValue, storedValue } from "../../index/assignments.ts";
import { attributeOf, commentOf, tagsOf } from "../../index/tags.ts";
import { defineQuery } from "../../query/query.ts";
import type { CallExpr, Expr } from "../../syntax/ast.ts";
import type { Attribute } from "../../syntax/doc-ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { packOf, signatureOf } from "../../types/make.ts";
import { SELF } from "../../types/primitives.ts";
import type { SignatureType, Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { classTagsOf } from "../declarations/classes.ts";
import { CONSTRUCTOR_NAMES } from "../declarations/constructor-names.ts";
import { functionOf } from "../declarations/signatures.ts";
import { type Located, resolveTypeName } from "../declarations/type-names.ts";
import { replacing } from "../queries.ts";
import type { TableType } from "./addresses.ts";
import { inheritedMember } from "./members.ts";
import { holderOf } from "./objects.ts";

/** How a class that a call made is constructed: by convention, or as the callee's `@[constructor]` says. */
export interface Factory {
  readonly initialiser: string | undefined;
  readonly root: Type | undefined;
  readonly stripsSelf: boolean;
  readonly returns: "self" | "doc" | "default";
}

const CONVENTION: Factory = { initialiser: undefined, root: undefined, stripsSelf: true, returns: "self" };

export const factoryOf = defineQuery({
  name: "factoryOf",
  compute(db: Analysis, type: TableType): Factory | undefined {
    const call = makingCall(db, type);
    const callee = call && db.typeOf(call.file, call.node.callee);
    const factory = callee?.kind === "closure" ? functionOf(db, callee) : undefined;
    const modifiers = tagsOf(factory?.node.doc, "ParamTag").flatMap((tag) => tag.modifiers);
    const attribute = attributeOf(modifiers, "constructor");
    return attribute && factory ? readAttribute(db, factory, attribute) : call && CONVENTION;
  },
  equals: (left, right) =>
    left === right ||
    (left?.initialiser === right?.initialiser &&
      left?.root === right?.root &&
      left?.stripsSelf === right?.stripsSelf &&
      left?.returns === right?.returns),
  cycle: replacing<Factory | undefined>(undefined),
});

function makingCall(db: Analysis, type: TableType): Located<CallExpr> | undefined {
  const holder = type.kind === "object" ? holderOf(db, type) : undefined;
  const values: Located<Expr>[] = [];
  for (const { file, node } of type.kind === "class" ? classTagsOf(db, type.name) : holder ? [holder] : []) {
    const value = node.kind === "ClassTag" ? describedValue(commentOf(node)) : storedValue(node);
    // A call that has a path, such as `setmetatable` or `require`, is inferred directly and is no class factory.
    if (value && db.modelOf(file).paths.of(value) === undefined) values.push({ file, node: unwrap(value) });
  }
  return values.find((value): value is Located<CallExpr> => value.node.kind === "Call");
}

function readAttribute(db: Analysis, { file }: Located, { args }: Attribute): Factory {
  const [name, root, stripsSelf, mode] = args.map((arg) => (arg.kind === "LiteralType" ? arg.value : undefined));
  return {
    initialiser: typeof name === "string" ? name : undefined,
    root: typeof root === "string" ? resolveTypeName(db, file, root) : undefined,
    stripsSelf: stripsSelf !== false,
    returns: mode === "self" || mode === "doc" ? mode : "default",
  };
}

/** The ways to call a class that a factory made. `instance` is what the call gives. */
export function constructorSignatures(db: Analysis, type: TableType, instance: Type): SignatureType[] {
  const factory = factoryOf(db, type);
  if (!factory) return [];
  for (const name of factory.initialiser ? [factory.initialiser] : CONSTRUCTOR_NAMES) {
    const member = inheritedMember(db, type, name);
    const methods = member ? db.signaturesOf(member.type) : [];
    if (methods.length === 0 || (!factory.initialiser && methods[0]!.parameters[0]?.name !== "self")) continue;
    return methods.map((method) => {
      const isDocumented = method.results.kind !== "computed";
      const keepsResults = factory.returns === "doc" || (factory.returns === "default" && isDocumented);
      const hasSelf = factory.stripsSelf && method.parameters[0]?.name === "self";
      const parameters = method.parameters.slice(hasSelf ? 1 : 0);
      return signatureOf({
        ...method,
        parameters,
        results: keepsResults ? method.results : packOf([instance]),
        isMethod: false,
      });
    });
  }
  return [];
}

/** `Class:new(...)`, which middleclass and its like provide. */
export function providedNew(db: Analysis, type: TableType): SignatureType | undefined {
  const [signature] = constructorSignatures(db, type, SELF);
  const self = { name: "self", type: SELF, isOptional: false };
  return signature && signatureOf({ ...signature, parameters: [self, ...signature.parameters], isMethod: true });
}
