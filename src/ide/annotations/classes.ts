/** The `@class` tags of tables that have instances, and the `@field` tags of what methods store. */
import { describedWrite, docOfWrite, isTarget, type Write } from "../../index/assignments.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { commentOf, tagsOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { BUILTIN_TYPE_NAMES } from "../../infer/declarations/annotations.ts";
import { ownClassType } from "../../infer/declarations/classes.ts";
import { resolveTypeName } from "../../infer/declarations/type-names.ts";
import { guessing } from "../../infer/guesses/layers.ts";
import { definingWritesOf, originOf, writtenKeysOf } from "../../infer/tables/addresses.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import type { Statement } from "../../syntax/ast.ts";
import { isNil } from "../../types/primitives.ts";
import type { ClassType, ObjectType } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { ownClassNameOf } from "../hover/type-text.ts";
import { isName } from "../lua-text.ts";
import { opensLine } from "../refactors/refactoring.ts";
import { Notation } from "./notation.ts";
import { type Proposal, propose } from "./proposal.ts";

interface PlainClass {
  readonly file: SourceFile;
  readonly offset: number;
  readonly table: ObjectType;
  readonly name: string;
}

/** For all the files at once, since the names of classes are shared. */
export function classProposals(db: Analysis, files: readonly SourceFile[]): Proposal[] {
  const classes = files.flatMap((file) => plainClassesIn(db, file));
  const names = uniqueNames(db, classes);
  return classes.flatMap(({ file, offset, table }) => {
    const name = names.get(table);
    // A class helper's parent is known only as a guess.
    const [heritage] = guessing(db, () => ancestorsOf(db, table)).flatMap((parent) => {
      const written = parent.kind === "class" ? new Notation(db, file, false).of(parent) : undefined;
      return (parent.kind === "object" ? names.get(parent) : written) ?? [];
    });
    return name ? propose(db, file, offset, `@class ${name}${heritage ? `: ${heritage}` : ""}`) : [];
  });
}

function plainClassesIn(db: Analysis, file: SourceFile): PlainClass[] {
  const found = db.modelOf(file).chunk.body.statements.flatMap((statement): PlainClass[] => {
    const write = soleWriteOf(statement);
    if (!write || docOfWrite(write)?.tags.some(({ kind }) => kind !== "UnknownTag")) return [];
    const table = db.storedType(file, write);
    if (table.kind !== "object" || !opensLine(file.text, statement.start)) return [];
    // Another name for a class, or one of its instances, is not made here.
    const origin = originOf(db, table);
    const isMadeHere =
      origin?.file === file && statement.start <= origin.node.start && origin.node.end <= statement.end;
    const name = isMadeHere ? ownClassNameOf(db, table) : undefined;
    if (!name || !isName(name)) return [];
    const owner = write.kind === "Member" ? db.typeOf(file, write.object) : undefined;
    const outer = owner?.kind === "object" ? ownClassNameOf(db, owner) : undefined;
    return [{ file, offset: statement.start, table, name: outer ? `${outer}.${name}` : name }];
  });
  db.evict();
  return found;
}

function soleWriteOf(statement: Statement): Write | undefined {
  const places = statement.kind === "Local" ? statement.bindings : statement.kind === "Assign" ? statement.targets : [];
  const [place, ...others] = places;
  return place && others.length === 0 && (place.kind === "Binding" || isTarget(place)) ? place : undefined;
}

/** A name that is taken, or that several want, gets its module's in front. */
function uniqueNames(db: Analysis, classes: readonly PlainClass[]): Map<ObjectType, string> {
  const qualified = ({ file, name }: PlainClass): string => {
    const module = (db.offerOf(file).names[0]?.name ?? "").replace(/[^\w.]/g, "_");
    return module.split(".").at(-1)!.toLowerCase() === name.toLowerCase() && module.includes(".")
      ? module
      : `${module}.${name}`;
  };
  const names = new Map<ObjectType, string>();
  for (const nameOf of [({ name }: PlainClass): string => name, qualified]) {
    const wanted = new Map<string, PlainClass[]>();
    for (const each of classes) if (!names.has(each.table)) append(wanted, nameOf(each), each);
    for (const [name, [first, ...others]] of wanted) {
      const isTaken = BUILTIN_TYPE_NAMES.includes(name) || resolveTypeName(db, first!.file, name) !== undefined;
      if (others.length === 0 && !isTaken && /^[A-Za-z_]/.test(name)) names.set(first!.table, name);
    }
  }
  return names;
}

export function fieldProposals(db: Analysis, file: SourceFile): Proposal[] {
  const { chunk, types } = db.modelOf(file);
  return chunk.nodesOf("ClassTag").flatMap((tag) => {
    const doc = commentOf(tag);
    const statement = describedWrite(doc)?.parent;
    const type = ownClassType(db, types.fullNameOf(tag));
    const isAbove = statement && doc.end <= statement.start && opensLine(file.text, statement.start);
    if (!isAbove || type.kind !== "class" || tagsOf(doc, "ClassTag").length > 1) return [];
    return [...new Set(writtenKeysOf(db, type))].flatMap((key) => {
      const field = typeof key === "string" && isName(key) && !key.startsWith("__") && fieldTag(db, file, type, key);
      return field ? propose(db, file, statement.start, field) : [];
    });
  });
}

/** What stands at the top of a file is plain to see, so only what some function stores gets a tag. */
function fieldTag(db: Analysis, file: SourceFile, owner: ClassType, key: string): string | undefined {
  const member = db.memberOf(owner, key);
  const writes = definingWritesOf(db, owner, key);
  const isOfInstances = writes.some((each) => db.modelOf(each.file).scopes.bodyOf(each.node).kind === "Function");
  if (member?.source !== "inferred" || member.visibility !== "public" || !isOfInstances) return undefined;
  const kinds = new Notation(db, file, false).kindsOf(member.type);
  // A total that starts at 0 is seldom meant to stay whole.
  const written = kinds?.map((kind) => (kind === "integer" ? "number" : kind)).join("|");
  return written && `@field ${key}${membersOf(member.type).some(isNil) ? "?" : ""} ${written}`;
}
