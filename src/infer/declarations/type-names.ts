/** What a name in an annotation refers to: a type parameter in scope, or a declared type. */

import { isAssigned } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf, isTypeDeclaration, type TypeDeclarationTag, tagsOf } from "../../index/tags.ts";
import { defineQuery } from "../../query/query.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import type { DocComment, TypeParameterNode } from "../../syntax/doc-ast.ts";
import { namedType, packOf, typeParameterOf } from "../../types/make.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { substitute } from "../../types/substitute.ts";
import type { Bindings, NamedType, Type, TypeParameter } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { listQuery, replacing } from "../queries.ts";

/** A node, and the file that it is in. Never part of a memo, since it would pin the tree. */
export interface Located<Subject extends Node = Node> {
  readonly file: SourceFile;
  readonly node: Subject;
}

/** Every declaration of a type, by path and then by position. */
export function declarationsOfType(db: Analysis, fullName: string): Located<TypeDeclarationTag>[] {
  return db.tables.types.get(fullName).flatMap((file) =>
    db
      .modelOf(file)
      .types.declarations.get(fullName)
      .map((node) => ({ file, node })),
  );
}

export const KIND_BY_TAG = { ClassTag: "class", AliasTag: "alias", EnumTag: "enum" } as const;

/** Where declarations disagree on what a name is, the project's own comes before a library's. */
export const typeNamed = defineQuery({
  name: "typeNamed",
  compute(db: Analysis, fullName: string): Type | undefined {
    const files = db.tables.types.get(fullName);
    const file = files.find(({ placement }) => placement.origin === "main") ?? files[0];
    const tag = file && db.modelOf(file).types.declarations.get(fullName)[0];
    return tag && namedType(KIND_BY_TAG[tag.kind], fullName);
  },
});

/** The declared type that a name written in a file means, through its namespace and `@using`. */
export function resolveTypeName(db: Analysis, file: SourceFile, name: string): NamedType | undefined {
  for (const candidate of db.modelOf(file).types.candidatesFor(name)) {
    const type = typeNamed(db, candidate);
    if (type) return type as NamedType;
  }
  return undefined;
}

function parameterNodesOfType(db: Analysis, fullName: string): Located<TypeParameterNode>[] {
  const generic = declarationsOfType(db, fullName).find(({ node }) => node.typeParameters.length > 0);
  return generic?.node.typeParameters.map((node) => ({ file: generic.file, node })) ?? [];
}

export const typeParametersOf = listQuery("typeParametersOf", (db, typeName: string): readonly TypeParameter[] =>
  parameterNodesOfType(db, typeName).map(({ node }, position) =>
    typeParameterOf(node.name.text, { typeName, position }, node.isConst),
  ),
);

const endsInPack = defineQuery({
  name: "endsInPack",
  compute: (db: Analysis, fullName: string) => parameterNodesOfType(db, fullName).at(-1)?.node.isPack === true,
});

/** Gathers the arguments that a variadic type parameter takes into one pack. */
export function applyType(db: Analysis, { kind, name }: NamedType, args: readonly Type[]): Type {
  const fixed = typeParametersOf(db, name).length - 1;
  if (args.length <= fixed || !endsInPack(db, name)) return namedType(kind, name, args);
  const last = args.at(-1)!;
  const packed = last.kind === "spread" ? packOf(args.slice(fixed, -1), last) : packOf(args.slice(fixed));
  return namedType(kind, name, [...args.slice(0, fixed), packed]);
}

/** A missing argument is the parameter's default, or unknown. */
export function bindingsOf(db: Analysis, { name, args }: NamedType): Bindings {
  const bindings = new Map<Type, Type>();
  typeParametersOf(db, name).forEach((parameter, index) => {
    bindings.set(parameter, args[index] ?? substitute(db.defaultOf(parameter) ?? UNKNOWN, bindings));
  });
  return bindings;
}

export function declaredParameter(db: Analysis, file: SourceFile, node: TypeParameterNode): TypeParameter {
  const model = db.modelOf(file);
  const tag = node.parent;
  if (tag?.kind !== "ClassTag" && tag?.kind !== "AliasTag" && tag?.kind !== "EnumTag") {
    return typeParameterOf(node.name.text, { file, site: model.sites.idOf(node) }, node.isConst);
  }
  // A later declaration of the type may spell its parameters differently.
  const origin = { typeName: model.types.fullNameOf(tag), position: tag.typeParameters.indexOf(node) };
  return (
    typeParametersOf(db, origin.typeName)[origin.position] ?? typeParameterOf(node.name.text, origin, node.isConst)
  );
}

export function declarationOfParameter(
  db: Analysis,
  { origin }: TypeParameter,
): Located<TypeParameterNode> | undefined {
  if ("typeName" in origin) return parameterNodesOfType(db, origin.typeName)[origin.position];
  const node = db.modelOf(origin.file).sites.nodeOf(origin.site);
  return node?.kind === "TypeParameter" ? { file: origin.file, node } : undefined;
}

export const boundOf = defineQuery({
  name: "boundOf",
  compute(db: Analysis, parameter: TypeParameter, which: "constraint" | "fallback"): Type | undefined {
    const declaration = declarationOfParameter(db, parameter);
    const bound = declaration?.node[which];
    return bound && substitute(db.annotationType(declaration.file, bound), parameter.outer);
  },
  cycle: replacing<Type | undefined>(undefined),
});

/** The type parameter that a name means at a node: of a type around it, a function around it, or a method's class. */
export function parameterInScope(db: Analysis, file: SourceFile, at: Node, name: string): TypeParameter | undefined {
  for (let inner = at, node: Node | undefined = at; node; inner = node, node = node.parent) {
    const found = parametersDeclaredBy(node, inner).find((each) => each.name.text === name);
    if (found) return restatedParameter(db, file, found) ?? declaredParameter(db, file, found);
    // The left side of an assignment counts as outside the class: finding the class may need the type of that very
    // side.
    const owner = isAssigned(inner) ? undefined : ownerAt(node);
    const inherited = owner && parameterOfOwner(db, file, owner, name);
    if (inherited) return inherited;
  }
  return undefined;
}

/** LuaLS needs `@generic T` on each method of a class with a `T`, so there it means the class's parameter. */
function restatedParameter(
  db: Analysis,
  file: SourceFile,
  { parent: tag, name, constraint }: TypeParameterNode,
): TypeParameter | undefined {
  const doc = tag?.kind === "GenericTag" && !constraint ? commentOf(tag) : undefined;
  const method = doc?.parent?.kind === "FunctionStatement" && doc.parent.value.self ? doc.parent : undefined;
  if (!method || tagsOf(doc, "ParamTag").some((param) => param.name.text === "self")) return undefined;
  const model = db.modelOf(file);
  const owner = ownerAt(method);
  const declared = model
    .classAt(owner && model.paths.of(owner))
    ?.typeParameters.find((each) => each.name.text === name.text);
  return declared && declaredParameter(db, file, declared);
}

/** The type parameters that a node declares and that its child `inner` can see. */
function parametersDeclaredBy(node: Node, inner: Node): readonly TypeParameterNode[] {
  switch (node.kind) {
    case "FunctionType":
      return node.typeParameters;
    case "MappedType":
      return [node.parameter];
    case "ConditionalType":
      return inner === node.subject || inner === node.whenFalse ? [] : node.inferred;
    case "DocComment":
      return parametersOfComment(node, inner);
    case "Function":
      return node.doc ? parametersOfComment(node.doc) : [];
    default:
      return [];
  }
}

/** A type's own come first, since a `@generic T` beside `@class Stack<T>` only restates one. */
export function parametersOfComment(doc: DocComment, tag?: Node): TypeParameterNode[] {
  const generics = tagsOf(doc, "GenericTag");
  // Each field of a class may have a `@generic` line of its own.
  const nearest = tag?.kind === "FieldTag" ? generics.findLast(({ start }) => start < tag.start) : undefined;
  return [
    ...(doc.tags.find(isTypeDeclaration)?.typeParameters ?? []),
    ...(nearest?.typeParameters ?? []),
    ...generics.flatMap(({ typeParameters }) => typeParameters),
  ];
}

/** The table that a statement, or the constructor around a field, adds a member to. */
function ownerAt(node: Node): Expr | undefined {
  if (node.kind === "Table") return node;
  const target = node.kind === "FunctionStatement" ? node.target : node.kind === "Assign" ? node.targets[0] : undefined;
  return target?.kind === "Member" ? target.object : undefined;
}

function parameterOfOwner(db: Analysis, file: SourceFile, owner: Expr, name: string): TypeParameter | undefined {
  const model = db.modelOf(file);
  const tag = model.classAt(model.paths.of(owner));
  const declared = tag?.typeParameters.find((each) => each.name.text === name);
  if (declared) return declaredParameter(db, file, declared);
  // The class may be declared in another file, or share its table with another class. That takes inference, so only a
  // name that means nothing else gets it.
  if (owner.kind === "Table" || !/^[A-Z]\w*$/.test(name) || resolveTypeName(db, file, name)) return undefined;
  const type = db.typeOf(file, owner);
  return type.kind === "class" ? typeParametersOf(db, type.name).find((each) => each.name === name) : undefined;
}
