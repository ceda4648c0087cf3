/** Classes, aliases and enums, as items. */
import { proseOf } from "../../ide/descriptions/text.ts";
import { keyOf } from "../../index/assignments.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { hasFlag, type TypeDeclarationTag } from "../../index/tags.ts";
import { annotationType, indexerOfField } from "../../infer/declarations/annotations.ts";
import { ownClassType, tagsOfClass } from "../../infer/declarations/classes.ts";
import { CONSTRUCTOR_NAMES } from "../../infer/declarations/constructor-names.ts";
import { enumFields } from "../../infer/declarations/expand.ts";
import { declaredOperators } from "../../infer/declarations/signatures.ts";
import { declarationsOfType, type Located, typeParametersOf } from "../../infer/declarations/type-names.ts";
import { factoryOf } from "../../infer/tables/constructors.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import type { EnumTag, TypeNode } from "../../syntax/doc-ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { lineageOf } from "../../types/context.ts";
import type { ClassType, NamedType } from "../../types/type.ts";
import { unionOf } from "../../types/union.ts";
import { type Item, makeItem, NO_PROSE, type Signature, type Slot } from "../model.ts";
import type { Collector } from "./collector.ts";
import { literalOf, memberName, readMembers } from "./members.ts";
import { readProse } from "./prose.ts";
import { commentOn, readRemarks } from "./remarks.ts";
import { genericSlots, readSignatures, signatureFrom } from "./signatures.ts";

/** Undefined if no documented file declares it. */
export function readNamedType(collector: Collector, fullName: string): Item | undefined {
  const { db } = collector;
  const declarations = declarationsOfType(db, fullName).filter(({ file }) => collector.files.has(file));
  if (declarations.length === 0) return undefined;
  const type = db.typeNamed(fullName) as NamedType;
  const path = writtenTypeName(fullName);
  const comment = commentOn(collector, declarations);
  const isInternal = declarations.some(({ node }) => hasFlag(node, "internal"));
  const visibility = path !== fullName ? "package" : isInternal ? "internal" : "public";
  const common = makeItem({
    ...readRemarks(collector, comment, path, type.kind, type.kind, visibility),
    kind: type.kind,
    name: path,
    path,
    places: [...new Set([comment.from, ...declarations])].map((each) => collector.placeOf(each)),
    generics: genericSlots(collector, typeParametersOf(db, fullName)),
  });
  if (type.kind === "class") return readClass(collector, common, ownClassType(db, fullName) as ClassType, declarations);

  const bodies = declarations.flatMap(({ file, node }) => {
    const body = node.kind === "AliasTag" ? node.type : node.kind === "EnumTag" ? node.members : undefined;
    return body ? [{ file, node: body }] : [];
  });
  const written = unionOf(bodies.map(({ file, node }) => annotationType(db, file, node)));
  return {
    ...common,
    type: collector.declaredText(type.kind === "alias" ? written : db.expand(type)),
    cases: bodies.flatMap((body) => casesOf(collector, body)),
    members: declarations.flatMap(({ file, node }) =>
      node.kind === "EnumTag" ? enumMembers(collector, path, file, node) : [],
    ),
  };
}

function casesOf(collector: Collector, { file, node }: Located<TypeNode>): Slot[] {
  const { db } = collector;
  if (node.kind !== "UnionType" || !node.lines.some((line) => line?.description.length)) return [];
  return node.members.map((member, index) => ({
    name: undefined,
    type: collector.declaredText(annotationType(db, file, member)),
    isOptional: false,
    prose: readProse(collector, { file, node: member }, proseOf(db.settings.doc, node.lines[index]?.description ?? [])),
  }));
}

function enumMembers(collector: Collector, enumPath: string, file: SourceFile, tag: EnumTag): Item[] {
  let position = 0;
  return enumFields(tag).flatMap((node) => {
    const key = node.name || node.key ? keyOf(node) : ++position;
    if (key === undefined) return [];
    const name = memberName(key);
    return makeItem({
      ...readRemarks(collector, commentOn(collector, [{ file, node }]), enumPath, "data", "const"),
      kind: "data",
      name,
      path: `${enumPath}.${name}`,
      places: [collector.placeOf({ file, node })],
      type: collector.inferredText(typeOf(collector.db, file, node.value)),
      literal: literalOf(file.text, unwrap(node.value)),
      isDocumented: true,
    });
  });
}

function readClass(
  collector: Collector,
  common: Item,
  type: ClassType,
  declarations: readonly Located<TypeDeclarationTag>[],
): Item {
  const { db } = collector;
  const { path } = common;
  const written = [...readMembers(collector, { type, path }), ...indexSignatures(collector, type, path)];
  const operators = declaredOperatorItems(collector, type, path);
  const isOperator = (name: string): boolean => operators.some((each) => each.name === name);
  const own = [
    ...written.map((each) => (isOperator(each.name) ? { ...each, isOperator: true, isDocumented: true } : each)),
    ...operators.filter(({ name }) => !written.some((each) => each.name === name)),
  ];
  const inherited = inheritedMembers(collector, type, path, own);
  const hasMethods = [...own, ...inherited].some(({ isMethod }) => isMethod);
  const withRole = (item: Item): Item =>
    hasMethods && item.role === "function" ? { ...item, role: "staticmethod" } : item;
  const bases = declarations.flatMap(({ file, node }) =>
    node.kind === "ClassTag" ? node.parents.map((each) => collector.declaredText(annotationType(db, file, each))) : [],
  );
  return {
    ...common,
    ...constructorOf(collector, type, [...own, ...inherited]),
    bases: [...new Set(bases)],
    members: own.map(withRole),
    inherited: inherited.map(withRole),
  };
}

function indexSignatures(collector: Collector, type: ClassType, classPath: string): Item[] {
  return tagsOfClass(collector.db, type.name, "FieldTag").flatMap((field) =>
    indexerOfField(collector.db, field.file, field.node).map(({ key, value }) => {
      const name = `[${collector.declaredText(key)}]`;
      return makeItem({
        ...readRemarks(collector, commentOn(collector, [field]), classPath, "data", "attribute", field.node.visibility),
        kind: "data",
        name,
        path: `${classPath}.${name}`,
        places: [collector.placeOf(field)],
        type: collector.declaredText(value),
      });
    }),
  );
}

function declaredOperatorItems(collector: Collector, type: ClassType, classPath: string): Item[] {
  const tags = tagsOfClass(collector.db, type.name, "OperatorTag");
  return [...new Set(tags.map(({ node }) => node.name.text))].map((operator) => {
    const declarations = tags.filter(({ node }) => node.name.text === operator);
    const signatures = declaredOperators(collector.db, type, operator).map((each): Signature => {
      const signature = signatureFrom(collector, each);
      if (operator === "call") return signature;
      const operands = signature.parameters.filter(({ name }) => name !== "...");
      return { ...signature, parameters: operands.map((operand) => ({ ...operand, name: "other" })) };
    });
    // The other tags of the comment are the class's.
    const comment = { ...commentOn(collector, declarations), tags: [] };
    return makeItem({
      ...readRemarks(collector, comment, `${classPath}.__${operator}`, "function", "method"),
      kind: "function",
      name: `__${operator}`,
      path: `${classPath}.__${operator}`,
      places: declarations.map((each) => collector.placeOf(each)),
      signatures,
      isMethod: true,
      isOperator: true,
    });
  });
}

function inheritedMembers(collector: Collector, type: ClassType, path: string, own: readonly Item[]): Item[] {
  const taken = new Set(own.map(({ name }) => name));
  const inherited: Item[] = [];
  for (const ancestor of lineageOf(collector.db, type).slice(1)) {
    if (ancestor.kind !== "class") continue;
    for (const member of readMembers(collector, { type: ancestor, path, isInherited: true })) {
      if (!taken.has(member.name)) inherited.push({ ...member, inheritedFrom: writtenTypeName(ancestor.name) });
      taken.add(member.name);
    }
  }
  return inherited;
}

function constructorOf(
  collector: Collector,
  type: ClassType,
  members: readonly Item[],
): Pick<Item, "signatures" | "initialiser"> {
  const { db, constructorName } = collector;
  const method = (name: string | undefined): Item | undefined =>
    members.find((each) => each.name === name && each.kind === "function");
  const named = method(constructorName);
  if (named) return { initialiser: named.name, signatures: named.signatures };

  const overloads = tagsOfClass(db, type.name, "OverloadTag").map(({ node }) => node.type);
  const signatures = readSignatures(collector, type, overloads);
  if (signatures.length === 0 || overloads.length > 0) return { initialiser: undefined, signatures };
  const factory = factoryOf(db, type);
  const names = factory ? (factory.initialiser ? [factory.initialiser] : CONSTRUCTOR_NAMES) : [];
  const initialiser = [...names, "__call"].map(method).find((each) => each?.isMethod);
  const proseOfParameter = (name: string | undefined): Slot["prose"] =>
    initialiser?.signatures[0]?.parameters.find((each) => each.name === name)?.prose ?? NO_PROSE;
  return {
    initialiser: initialiser?.name,
    signatures: signatures.map((each) => ({
      ...each,
      parameters: each.parameters.map((parameter) => ({ ...parameter, prose: proseOfParameter(parameter.name) })),
    })),
  };
}
