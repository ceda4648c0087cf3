/**
 * What a written name refers to. Hover, definition, references and rename all ask here, so they agree.
 *
 * A symbol holds nodes, so it must not outlive an edit or an eviction.
 */

import { keyOf, type MemberKey } from "../index/assignments.ts";
import { resolveModule, resolveScript } from "../index/modules.ts";
import { isShared } from "../index/paths.ts";
import type { Variable } from "../index/scopes.ts";
import type { SourceFile } from "../index/source-file.ts";
import { commentOf, hasFlag, tagOf } from "../index/tags.ts";
import type { Analysis } from "../infer/analysis.ts";
import { annotationType, resolveNamedType } from "../infer/declarations/annotations.ts";
import { ownClassType } from "../infer/declarations/classes.ts";
import { enumMemberNamed } from "../infer/declarations/expand.ts";
import {
  declarationOfParameter,
  declarationsOfType,
  declaredParameter,
  type Located,
  parameterInScope,
  resolveTypeName,
} from "../infer/declarations/type-names.ts";
import { mayBeOfSubclass } from "../infer/guesses/helpers.ts";
import { guessing } from "../infer/guesses/layers.ts";
import { declarationsOfGlobal, globalType } from "../infer/tables/globals.ts";
import { declarationsOfMember } from "../infer/tables/members.ts";
import { memberType } from "../infer/values/access.ts";
import { expectedTable, expectedType } from "../infer/values/expected.ts";
import { typeOf } from "../infer/values/expressions.ts";
import { moduleType } from "../infer/values/results.ts";
import { variableType } from "../infer/values/writes.ts";
import type {
  Binding,
  CallExpr,
  Expr,
  FunctionExpr,
  NameExpr,
  Node,
  Span,
  StringExpr,
  TableField,
} from "../syntax/ast.ts";
import type { CastTag, DocComment, FieldTag, NamedTypeNode, ShapeFieldNode, Tag } from "../syntax/doc-ast.ts";
import { commentAt, enclosing } from "../syntax/walk.ts";
import { UNKNOWN } from "../types/primitives.ts";
import type { Type, TypeParameter } from "../types/type.ts";
import { membersOf } from "../types/union.ts";
import { hasDottedNames, type Occurrence, occurrenceAt, proseOccurrencesIn } from "./names.ts";
import { parameterTypeFor } from "./signatures/arguments.ts";

type Referent =
  /** Also a parameter, and its name in `@param`. */
  | { readonly kind: "local"; readonly variable: Variable }
  | { readonly kind: "global" }
  | { readonly kind: "member"; readonly owner: Type; readonly key: MemberKey }
  | { readonly kind: "label" }
  /** A built-in type has no declarations, and a name that means nothing has no type either. */
  | { readonly kind: "type"; readonly type: Type | undefined }
  | { readonly kind: "typeParameter"; readonly type: TypeParameter }
  /** Its declaration is the chunk of the file. */
  | { readonly kind: "module"; readonly module: SourceFile | undefined };

export type Meaning = Referent & {
  readonly name: string;
  /** Tags before writes. */
  readonly declarations: readonly Located[];
};

export type LuaSymbol = Meaning & {
  /** Where the name stands, and the node that it belongs to. */
  readonly span: Span;
  readonly node: Node;
};

export function symbolAt(db: Analysis, file: SourceFile, offset: number): LuaSymbol | undefined {
  const { chunk } = db.modelOf(file);
  const comment = commentAt(chunk, offset);
  const links = comment ? proseOccurrencesIn(db.settings.doc, file.text, comment) : [];
  const occurrence = occurrenceAt(chunk, offset) ?? links.find(({ start, end }) => start <= offset && offset <= end);
  return occurrence && symbolOf(db, file, occurrence);
}

export function symbolOf(db: Analysis, file: SourceFile, occurrence: Occurrence): LuaSymbol | undefined {
  const meaning = meaningOf(db, file, occurrence);
  const { start, end, node } = occurrence;
  return meaning && { ...meaning, span: { start, end }, node };
}

/**
 * What a member means by a guess, where nothing is known to declare it or its table may be another one.
 * Its owner has to be read inside `guessing`.
 */
export function guessedSymbolOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): LuaSymbol | undefined {
  if (symbol.kind !== "member" || (symbol.node.kind !== "Member" && symbol.node.kind !== "String")) return undefined;
  const isOpen = (owner: Type): boolean => owner === UNKNOWN || mayBeOfSubclass(db, owner);
  if (symbol.declarations.length > 0 && !membersOf(symbol.owner).some(isOpen)) return undefined;
  const guess = guessing(db, () => symbolOf(db, file, { ...symbol.span, text: symbol.name, node: symbol.node }));
  return guess?.declarations.length ? guess : undefined;
}

/** In `@see Queue.pop`, the member is only the last word. */
export function wordSpanOf({ kind, name, node, span }: LuaSymbol): Span {
  return hasDottedNames(node) && kind !== "type" && kind !== "module"
    ? { start: span.end - name.length, end: span.end }
    : span;
}

/** `symbolOf` for many names of one file. A member with a thousand writes and as many uses is looked up once. */
export function resolverIn(db: Analysis, file: SourceFile): (occurrence: Occurrence) => LuaSymbol | undefined {
  const known = new Map<string, LuaSymbol>();
  return (occurrence) => {
    const { start, end, node } = occurrence;
    const key = sharedKeyOf(db, file, node);
    const shared = key === undefined ? undefined : known.get(key);
    if (shared) return { ...shared, span: { start, end }, node };
    const symbol = symbolOf(db, file, occurrence);
    if (symbol && key !== undefined) known.set(key, symbol);
    return symbol;
  };
}

/** Equal for members and globals that must mean the same. */
function sharedKeyOf(db: Analysis, file: SourceFile, node: Node): string | undefined {
  const { scopes, paths } = db.modelOf(file);
  const access =
    node.parent?.kind === "Index" && node.kind === "String" && node.parent.key === node ? node.parent : node;
  if (access.kind === "Member" || access.kind === "Index") {
    return `${typeOf(db, file, access.object).id} ${paths.of(access.object)} ${keyOf(access)}`;
  }
  const isPlainGlobal = node.kind === "Name" && !scopes.variableOf(node) && !scopes.environmentOf(node);
  return isPlainGlobal ? `${paths.environmentOf(node)} ${node.text}` : undefined;
}

function meaningOf(db: Analysis, file: SourceFile, { node, text, start }: Occurrence): Meaning | undefined {
  switch (node.kind) {
    case "Name":
    case "Binding":
      return variableMeaning(db, file, node);
    case "Member":
      return accessMeaning(db, file, node.object, text);
    case "TableField":
      return keyMeaning(db, file, node);
    case "String":
      return stringMeaning(db, file, node);
    case "LiteralType":
      return node.parent?.kind === "BinaryType"
        ? memberMeaning(db, annotationType(db, file, node.parent.left), text)
        : undefined;
    case "Goto":
    case "Label": {
      const label = node.kind === "Goto" ? db.modelOf(file).scopes.labelOf(node) : node;
      return { kind: "label", name: text, declarations: label ? [{ file, node: label }] : [] };
    }
    case "FieldTag":
    case "ShapeField":
      return text === "" ? undefined : fieldMeaning(db, file, node, text);
    case "ClassTag":
    case "AliasTag":
    case "EnumTag":
      return typeMeaning(db, text, db.typeNamed(db.modelOf(file).types.fullNameOf(node)));
    case "NamedType":
      return text === node.name.text ? namedTypeMeaning(db, file, node) : qualifierMeaning(db, file, node, text);
    case "AttributeTag":
      return declaredTypeMeaning(db, file, text);
    case "TypeParameter":
      return typeMeaning(db, text, declaredParameter(db, file, node));
    case "CaptureType": {
      const parameter = parameterInScope(db, file, node, text);
      return parameter && typeMeaning(db, text, parameter);
    }
    case "ParamTag":
    case "ReturnCastTag": {
      const binding = describedBindings(commentOf(node)).find((each) => each.text === text);
      return binding && variableMeaning(db, file, binding);
    }
    case "CastTag":
      return castMeaning(db, file, node, start);
    case "DocComment":
      return meaningOfReference(db, file, node, text);
    case "NamingTag":
      return node.name === "module"
        ? moduleMeaning(db, text, resolveModule(db, text, file))
        : meaningOfReference(db, file, node, text);
    default:
      return undefined;
  }
}

function variableMeaning(db: Analysis, file: SourceFile, node: NameExpr | Binding): Meaning {
  const variable = db.modelOf(file).scopes.variableOf(node);
  if (variable) return localMeaning(file, variable);
  const declarations = declarationsOfGlobal(db, file, node.text, node.kind === "Name" ? node : undefined);
  return { kind: "global", name: node.text, declarations };
}

function localMeaning(file: SourceFile, variable: Variable): Meaning {
  return { kind: "local", name: variable.name, variable, declarations: [{ file, node: variable.binding }] };
}

function memberMeaning(db: Analysis, owner: Type, key: MemberKey): Meaning {
  return { kind: "member", name: String(key), owner, key, declarations: declarationsOfMember(db, owner, key) };
}

/** Each has to be parsed. Every use takes the same first ones, and that ties it to the writes of the rest too. */
const MAX_WRITING_FILES = 3;

/** Where the owner's type says nothing, as that of `ngx.ctx` does, the writes to the same path still do. */
function accessMeaning(db: Analysis, file: SourceFile, object: Expr, key: MemberKey): Meaning {
  const meaning = memberMeaning(db, typeOf(db, file, object), key);
  const path = meaning.declarations.length > 0 ? undefined : db.modelOf(file).paths.of(object);
  if (path === undefined) return meaning;
  const others = isShared(path) && typeof key === "string" ? db.tables.writersOf(path, key) : [];
  const declarations = [...new Set([file, ...others.slice(0, MAX_WRITING_FILES)])].flatMap((writer) => {
    const writes = db.modelOf(writer).tables.writesAt(path, key);
    return writes.map((node) => ({ file: writer, node }));
  });
  return { ...meaning, declarations };
}

/** A key of a constructor names the field of the type that is expected there, or else declares one. */
function keyMeaning(db: Analysis, file: SourceFile, field: TableField): Meaning | undefined {
  const key = keyOf(field);
  const table = field.parent;
  if (key === undefined || table?.kind !== "Table") return undefined;
  const expected = expectedTable(db, file, table);
  const meaning = expected && memberMeaning(db, expected, key);
  return meaning?.declarations.length ? meaning : accessMeaning(db, file, table, key);
}

function stringMeaning(db: Analysis, file: SourceFile, string: StringExpr): Meaning | undefined {
  const { parent, value } = string;
  if (parent?.kind === "Index" && parent.key === string) return accessMeaning(db, file, parent.object, value);
  if (parent?.kind === "TableField" && parent.key === string) return keyMeaning(db, file, parent);
  if (parent?.kind !== "Call" || parent.callee === string) return wantedKeyMeaning(db, file, string);
  const position = parent.args.indexOf(string);
  const { builtins } = db.modelOf(file);
  if (builtins.requiredBy(parent) === value) return moduleMeaning(db, value, resolveModule(db, value, file));
  const callee = builtins.nameOf(parent.callee);
  if (position === 0 && (callee === "dofile" || callee === "loadfile")) {
    return moduleMeaning(db, value, resolveScript(db, value, file));
  }
  const isKey = position === 1 && (callee === "rawget" || callee === "rawset");
  if (isKey) return accessMeaning(db, file, parent.args[0]!, value);
  return capturedMeaning(db, file, parent, string) ?? wantedKeyMeaning(db, file, string);
}

/** A string that stands where a `keyof` or an `@enum (key)` is wanted, or is compared with one, names a key. */
function wantedKeyMeaning(db: Analysis, file: SourceFile, string: StringExpr): Meaning | undefined {
  const { parent } = string;
  const isCompared = parent?.kind === "Binary" && (parent.operator === "==" || parent.operator === "~=");
  const other = isCompared ? (parent.left === string ? parent.right : parent.left) : undefined;
  // An earlier test may have narrowed a variable to some of the enum's values.
  const variable = other?.kind === "Name" ? db.modelOf(file).scopes.variableOf(other) : undefined;
  const compared = variable ? variableType(db, file, variable.binding) : other && typeOf(db, file, other);
  for (const type of membersOf(compared ?? expectedType(db, file, string) ?? UNKNOWN)) {
    const isKeyOf = type.kind === "computed" && type.operator === "keyof";
    const field = isKeyOf ? memberMeaning(db, type.args[0]!, string.value) : undefined;
    if (field?.declarations.length) return field;
    const member = type.kind === "enum" ? enumMemberNamed(db, file, `${type.name}.${string.value}`) : undefined;
    if (member && hasFlag(member.tag, "key")) return keyMeaning(db, member.file, member.node);
  }
  return undefined;
}

/** The argument of a `` `T` `` parameter names a type. */
function capturedMeaning(db: Analysis, file: SourceFile, call: CallExpr, argument: StringExpr): Meaning | undefined {
  const parameter = parameterTypeFor(db, file, call, argument);
  const capture = parameter && membersOf(parameter).find((each) => each.kind === "capture");
  return capture && declaredTypeMeaning(db, file, capture.prefix + argument.value + capture.suffix);
}

function moduleMeaning(db: Analysis, name: string, module: SourceFile | undefined): Meaning {
  const declarations = module ? [{ file: module, node: db.modelOf(module).chunk }] : [];
  return { kind: "module", name, module, declarations };
}

function fieldMeaning(db: Analysis, file: SourceFile, field: FieldTag | ShapeFieldNode, key: string): Meaning {
  const shape = field.parent?.kind === "ShapeType" ? field.parent : undefined;
  const tag = field.kind === "FieldTag" ? tagOf(commentOf(field), "ClassTag") : undefined;
  const declaring = tag && ownClassType(db, db.modelOf(file).types.fullNameOf(tag));
  const meaning = memberMeaning(db, declaring ?? (shape ? annotationType(db, file, shape) : UNKNOWN), key);
  const isListed = meaning.declarations.some(({ node }) => node === field);
  return isListed ? meaning : { ...meaning, declarations: [{ file, node: field }] };
}

function typeMeaning(db: Analysis, name: string, type: Type | undefined): Meaning {
  if (type?.kind === "parameter") {
    const declaration = declarationOfParameter(db, type);
    return { kind: "typeParameter", name, type, declarations: declaration ? [declaration] : [] };
  }
  const isNamed = type?.kind === "class" || type?.kind === "alias" || type?.kind === "enum";
  return { kind: "type", name, type, declarations: isNamed ? declarationsOfType(db, type.name) : [] };
}

function declaredTypeMeaning(db: Analysis, file: SourceFile, name: string): Meaning | undefined {
  const type = resolveTypeName(db, file, name);
  return type && typeMeaning(db, name, type);
}

function namedTypeMeaning(db: Analysis, file: SourceFile, node: NamedTypeNode): Meaning {
  const name = node.name.text;
  const member = resolveTypeName(db, file, name) ? undefined : enumMemberNamed(db, file, name);
  return (
    (member && keyMeaning(db, member.file, member.node)) ?? typeMeaning(db, name, resolveNamedType(db, file, node))
  );
}

/** The `Color` of `Color.Red` is a type. The `net` of `net.Socket` is only a part of a name. */
function qualifierMeaning(db: Analysis, file: SourceFile, node: NamedTypeNode, qualifier: string): Meaning | undefined {
  const isOwner =
    qualifier.length === node.name.text.lastIndexOf(".") && namedTypeMeaning(db, file, node).kind === "member";
  return isOwner ? declaredTypeMeaning(db, file, qualifier) : undefined;
}

/** The parameters or loop variables that the `@param` tags and the references of a comment can name. */
function describedBindings(doc: DocComment): Binding[] {
  const owner = doc.isAttached ? doc.parent : undefined;
  if (owner?.kind === "GenericFor") return [...owner.bindings];
  if (owner?.kind === "NumericFor") return [owner.binding];
  const bindings = describedFunctions(doc).flatMap((func) => [func.self, ...func.parameters, func.vararg?.binding]);
  return bindings.filter((binding) => binding !== undefined);
}

export function describedFunctions(doc: DocComment): FunctionExpr[] {
  const functions: FunctionExpr[] = [];
  for (const pending: Node[] = doc.isAttached && doc.parent ? [doc.parent] : []; pending.length > 0; ) {
    const node = pending.pop()!;
    if (node.kind !== "Function") for (const value of valuesIn(node).toReversed()) pending.push(value);
    else if (node.doc === doc) functions.push(node);
  }
  return functions;
}

/** The expressions of a node through which a comment above it may reach a function. */
function valuesIn(node: Node): readonly Node[] {
  if ("values" in node) return node.values;
  if ("inner" in node) return [node.inner];
  if (node.kind === "Call") return [node.callee, ...node.args];
  if (node.kind === "Binary") return [node.left, node.right];
  if (node.kind === "ExprStatement") return [node.expr];
  const holdsValue = node.kind === "TableField" || node.kind === "LocalFunction" || node.kind === "FunctionStatement";
  return holdsValue ? [node.value] : [];
}

/** A variable as code at an offset would see it, and its type. */
function lookUp(db: Analysis, file: SourceFile, name: string, offset: number): [Meaning, Type] {
  const variable = db.modelOf(file).scopes.lookUp(name, offset);
  if (variable) return [localMeaning(file, variable), variableType(db, file, variable.binding)];
  const declarations = declarationsOfGlobal(db, file, name, undefined);
  return [{ kind: "global", name, declarations }, globalType(db, file, name, undefined) ?? UNKNOWN];
}

function follow(db: Analysis, root: [Meaning, Type], keys: readonly string[]): Meaning {
  let [meaning, type] = root;
  for (const key of keys) [meaning, type] = [memberMeaning(db, type, key), memberType(db, type, key)];
  return meaning;
}

function castMeaning(db: Analysis, file: SourceFile, tag: CastTag, upTo: number): Meaning {
  const [root, ...keys] = tag.path.filter(({ start }) => start <= upTo).map(({ text }) => text);
  return follow(db, lookUp(db, file, root!, tag.start), keys);
}

/**
 * What a dotted name in a comment means, as in `@see net.send` or `{@link Queue#pop}`. In order: a member of the
 * documented class; a type or module, longest first, and its members; a parameter or another variable; an export of
 * this module.
 */
export function meaningOfReference(
  db: Analysis,
  file: SourceFile,
  at: Tag | DocComment,
  written: string,
): Meaning | undefined {
  const parts = written.split(/[.:#]/).filter((part) => part !== "");
  if (parts.length === 0 || parts.length > MAX_REFERENCE_PARTS) return undefined;
  for (const meaning of readingsOf(db, file, at.kind === "DocComment" ? at : enclosing(at, "DocComment")!, parts)) {
    if (meaning.declarations.length > 0) return meaning;
  }
  return undefined;
}

/** More parts than this are prose or an address, and each would cost a look-up. */
const MAX_REFERENCE_PARTS = 16;

function* readingsOf(db: Analysis, file: SourceFile, doc: DocComment, parts: readonly string[]): Generator<Meaning> {
  const [first, ...rest] = parts as [string, ...string[]];
  const within = (owner: Type): Meaning =>
    follow(db, [memberMeaning(db, owner, first), memberType(db, owner, first)], rest);
  const documented = documentedOwner(db, file, doc);
  if (documented) yield within(documented);
  for (let length = parts.length; length > 0; length--) {
    const name = parts.slice(0, length).join(".");
    const type = resolveTypeName(db, file, name);
    if (type) yield follow(db, [typeMeaning(db, name, type), type], parts.slice(length));
    const module = resolveModule(db, name, file);
    if (module && length < parts.length) {
      yield follow(db, [moduleMeaning(db, name, module), moduleType(db, module)], parts.slice(length));
    } else if (module && !db.modelOf(file).scopes.lookUp(name, doc.start)) {
      yield moduleMeaning(db, name, module);
    }
  }
  const parameter = describedBindings(doc).find(({ text }) => text === first);
  if (parameter) yield follow(db, [variableMeaning(db, file, parameter), variableType(db, file, parameter)], rest);
  yield follow(db, lookUp(db, file, first, doc.start), rest);
  yield within(moduleType(db, file));
}

export function documentedOwner(db: Analysis, file: SourceFile, doc: DocComment): Type | undefined {
  const tag = tagOf(doc, "ClassTag");
  if (tag) return ownClassType(db, db.modelOf(file).types.fullNameOf(tag));
  const target = doc.isAttached && doc.parent?.kind === "FunctionStatement" ? doc.parent.target : undefined;
  return target?.kind === "Member" ? typeOf(db, file, target.object) : undefined;
}
