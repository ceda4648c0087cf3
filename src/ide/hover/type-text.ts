/** Types as a person reads them in an editor. Unlike `display`'s, this text need not be an annotation that means the same. */
import { keyOf, writeOf } from "../../index/assignments.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { factoryOf } from "../../infer/tables/constructors.ts";
import { ownDeclarationsOf, ownKeysOf } from "../../infer/tables/members.ts";
import { ancestorsOf, holderOf } from "../../infer/tables/objects.ts";
import { type DisplayOptions, display } from "../../types/display.ts";
import type { ObjectType, Type } from "../../types/type.ts";
import { functionAt } from "../locations.ts";

export function showType(db: Analysis, type: Type, options: DisplayOptions = {}): string {
  return display(db, type, { ...options, hidesUnknown: true, nameOf: (table) => classNameOf(db, table) });
}

/** The name of the unannotated class that a table is, or is an instance of. */
export function classNameOf(db: Analysis, table: ObjectType): string | undefined {
  for (const each of [table, ...ancestorsOf(db, table)]) {
    if (each.kind === "class") return undefined;
    const name = each.kind === "object" && isClass(db, each, each !== table) ? variableOf(db, each) : undefined;
    if (name !== undefined) return name;
  }
  return undefined;
}

/** The name of a table that is itself an unannotated class. */
export function ownClassNameOf(db: Analysis, table: ObjectType): string | undefined {
  return isClass(db, table, false) ? variableOf(db, table) : undefined;
}

/** A class has its first method among this many members. */
const MAX_MEMBERS_SEEN = 16;

/** A table of defaults is inherited from too, so there must be a sign of instances. */
function isClass(db: Analysis, table: ObjectType, isInherited: boolean): boolean {
  const keys = ownKeysOf(db, table);
  if (keys.includes("__index") && db.ownMember(table, "__index")?.type === table) return true;
  if (!isInherited && !factoryOf(db, table) && !ancestorsOf(db, table).some(({ kind }) => kind === "object"))
    return false;
  return keys.slice(0, MAX_MEMBERS_SEEN).some((key) => {
    const [first] = ownDeclarationsOf(db, table, key);
    return first?.node.parent?.kind === "FunctionStatement" && functionAt(first.node)?.self !== undefined;
  });
}

/** What a file returns under a name such as `M` is known to everyone else by the name of the file. */
function variableOf(db: Analysis, table: ObjectType): string | undefined {
  const origin = originOf(db, table);
  const made = origin?.node.kind === "Table" ? origin.node : undefined;
  const isInCall = made?.parent?.kind === "Call" && made.parent.args[0] === made;
  const write = made ? writeOf(isInCall ? made.parent : made) : holderOf(db, table)?.node;
  const name = write && keyOf(write);
  if (!origin || typeof name !== "string") return undefined;
  if (!/^_?[A-Z]$/.test(name)) return name;
  return /([A-Za-z_]\w*)\.\w+$/.exec(origin.file.path.replace(/\/init(?=\.\w+$)/, ""))?.[1] ?? name;
}
