/** What a declaration or an assignment stores, and what its place is declared to hold. */

import { docOfWrite, keyOf, positionOf, sourceOf, storedValue, type Write } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import { isShared } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { namingOf, tagOf, tagsOf } from "../../index/tags.ts";
import type { Binding, Node } from "../../syntax/ast.ts";
import { elementOf, receiversOf } from "../../types/indexing.ts";
import { intersectionOf, objectOf } from "../../types/make.ts";
import { valueAt } from "../../types/packs.ts";
import { isGradual, literalType, NEVER, NIL, SOFT_NIL, TABLE, UNKNOWN } from "../../types/primitives.ts";
import { bindSelf } from "../../types/substitute.ts";
import type { Type } from "../../types/type.ts";
import { fixLiterals, joinOf, membersOf, optional, unionOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { binaryResult } from "../calls/operators.ts";
import { annotationType } from "../declarations/annotations.ts";
import { ownClassType } from "../declarations/classes.ts";
import { isEnumField, typeNodeOf } from "../declarations/typed-writes.ts";
import { nodeQuery, TYPE_CYCLE } from "../queries.ts";
import { globalMember } from "../tables/globals.ts";
import { isTableType } from "../tables/objects.ts";
import { loopTypeNodeOf, loopVariableType } from "./loops.ts";
import { declaredParameterType, inferredParameterType } from "./parameters.ts";
import { setterOf } from "./setters.ts";

/** A variable with more assignments than this has the types of the first ones, or else an unknown one. */
const MAX_ASSIGNMENTS = 32;

/** The type that the write's own comment gives it. */
export function annotatedType(db: Analysis, file: SourceFile, write: Write): Type | undefined {
  const doc = docOfWrite(write);
  if (!doc) return undefined;
  const parent = write.parent;
  if (write.kind === "Binding" && parent?.kind === "Function") return declaredParameterType(db, file, parent, write);
  const isLoop = parent?.kind === "GenericFor" || parent?.kind === "NumericFor";
  const param = isLoop ? tagsOf(doc, "ParamTag").find(({ name }) => name.text === keyOf(write)) : undefined;
  const isIterated = parent?.kind === "GenericFor" && !param;
  const node = param?.type ?? (isIterated ? loopTypeNodeOf(db, file, parent, write) : typeNodeOf(write, doc));
  if (node) {
    const type = annotationType(db, file, node);
    if (type.kind === "enum" && isGivenTable(db, file, write)) return undefined;
    return param?.isOptional ? optional(type) : type;
  }
  if (positionOf(write) !== 0) return undefined;
  const named = tagOf(doc, "ClassTag");
  if (named) return ownClassType(db, db.modelOf(file).types.fullNameOf(named));
  // The last is the one on the statement's own line.
  const moduleName = namingOf(doc.tags.toReversed(), "module")?.argument.text;
  const module = moduleName === undefined ? undefined : resolveModule(db, moduleName, file);
  return module && db.moduleType(module);
}

/** Over a constructor or a module, the name of an enum means its table rather than one of its values. */
function isGivenTable(db: Analysis, file: SourceFile, write: Write): boolean {
  const value = storedValue(write);
  return (
    value?.kind === "Table" || (value?.kind === "Call" && db.modelOf(file).builtins.requiredBy(value) !== undefined)
  );
}

/** What annotations say that the place of a write holds: its own comment's, its variable's or its field's. */
export function declaredType(db: Analysis, file: SourceFile, write: Write): Type | undefined {
  const own = annotatedType(db, file, write) ?? setterOf(db, file, write)?.takes;
  if (own) return own;
  if (write.kind === "Name") {
    const variable = db.modelOf(file).scopes.variableOf(write);
    if (variable) return annotatedType(db, file, variable.binding);
    const global = globalMember(db, file, write.text, write);
    return global?.source === "inferred" ? undefined : global?.type;
  }
  if (write.kind !== "Member" && write.kind !== "Index") return undefined;
  const key = keyOf(write);
  const keyType = key !== undefined || write.kind === "Member" ? literalType(key ?? "") : db.typeOf(file, write.key);
  const declared = receiversOf(db, db.typeOf(file, write.object)).map((owner) => {
    const member = key === undefined ? undefined : db.memberOf(owner, key);
    if (member) return member.source === "inferred" ? undefined : bindSelf(member.type, owner);
    const isIndexed = owner.kind !== "object" && db.indexersOf(owner).length > 0;
    return isIndexed ? elementOf(db, owner, keyType) : undefined;
  });
  return declared.length > 0 && declared.every((each) => each !== undefined) ? unionOf(declared) : undefined;
}

/** The type of the value that a write is given, whatever its annotations. */
export function sourceType(db: Analysis, file: SourceFile, write: Write): Type {
  const { parent } = write;
  if (write.kind === "Binding") {
    if (parent?.kind === "Function") return inferredParameterType(db, file, parent, write);
    if (parent?.kind === "GenericFor" || parent?.kind === "NumericFor")
      return loopVariableType(db, file, parent, write);
  }
  const source = sourceOf(write);
  if (!source) return SOFT_NIL;
  const value =
    source.index === 0 ? db.typeOf(file, source.expr) : valueAt(db.valuesOf(file, source.expr), source.index);
  if (parent?.kind !== "Assign" || !parent.operator || write.kind === "Binding" || write.kind === "TableField")
    return value;
  return binaryResult(db, parent.operator, db.typeOf(file, write), value);
}

/** The type that a write gives its place: the annotated one, or else the value's. */
export const storedType = nodeQuery("storedType", TYPE_CYCLE, (db, file, write: Write): Type => {
  const annotated = annotatedType(db, file, write);
  if (annotated) return annotated;
  const value = sourceType(db, file, write);
  if (value === NIL) return SOFT_NIL;
  // `vim.inspect = vim.inspect` under `@overload` describes a function that is made elsewhere.
  const overloads = value === NEVER || value === UNKNOWN ? tagsOf(docOfWrite(write), "OverloadTag") : [];
  if (overloads.length > 0 && write.parent?.kind !== "Function") {
    return intersectionOf(overloads.map(({ type }) => annotationType(db, file, type)));
  }
  if (isEnumField(write)) return fixLiterals(value);
  return holdsTable(db, file, write, value) ? objectOf({ file, site: db.modelOf(file).sites.idOf(write) }) : value;
});

/**
 * Whether a name takes a table from a call and adds members to it, as in `local Lamp = class()`.
 * It then has a type of its own, since every other result of that call lacks those members.
 */
function holdsTable(db: Analysis, file: SourceFile, write: Write, value: Type): boolean {
  if (write.kind === "TableField" || write.kind === "Index" || write.kind === "Call") return false;
  const call = storedValue(write);
  const mayBeTable = (type: Type): boolean => isTableType(type) || type === TABLE || isGradual(type);
  if (call?.kind !== "Call" || value === NEVER || !membersOf(value).every(mayBeTable)) return false;
  const { paths, tables, scopes } = db.modelOf(file);
  const path = paths.ofWrite(write);
  const isOwnPath = paths.of(call) === undefined || (value === UNKNOWN && path !== undefined && isShared(path));
  if (!path || !isOwnPath) return false;
  const members = tables.assignedAt(path);
  const added = members?.keys() ?? [];
  if (added.some((key) => members!.find(key, definesFunction))) return true;
  const isLocal = write.kind === "Binding";
  // What a host makes is unknown, but the fields that the project puts on it are not.
  if (db.isGuessing && isGradual(value)) return added.length > 0;
  return (
    added.length > 0 &&
    (value.kind === "object" ? isLocal : value.kind !== "class" && scopes.bodyOf(write).kind === "Chunk")
  );
}

function definesFunction({ parent }: Node): boolean {
  return parent?.kind === "FunctionStatement";
}

/** Every value that a variable ever holds. */
export const variableType = nodeQuery("variableType", TYPE_CYCLE, (db, file, binding: Binding): Type => {
  const writes = db.modelOf(file).scopes.variableOf(binding)?.writes ?? [];
  const initial = storedType(db, file, binding);
  if (writes.length === 0 || annotatedType(db, file, binding)) return initial;
  const assigned = writes.slice(0, MAX_ASSIGNMENTS).map((write) => storedType(db, file, write));
  return widen(joinOf([initial, ...assigned, ...(writes.length > MAX_ASSIGNMENTS ? [UNKNOWN] : [])]));
});
