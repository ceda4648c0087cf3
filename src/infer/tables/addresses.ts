/** Where the members of a class or a table are written: the paths that name it, and the writes filed under them. */
import { docOfWrite, type MemberKey, type Write } from "../../index/assignments.ts";
import { isModuleNamed } from "../../index/modules.ts";
import { GLOBAL_PATH, isShared, MODULE_PATH, nodePath, type Path, requirePath } from "../../index/paths.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { existsInVersion } from "../../index/tags.ts";
import type { Node } from "../../syntax/ast.ts";
import type { ClassType, ObjectType } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { classTagsOf } from "../declarations/classes.ts";
import type { Located } from "../declarations/type-names.ts";
import { listQuery } from "../queries.ts";
import { replacementsOfGlobal } from "./reused-names.ts";

export type TableType = ClassType | ObjectType;

/** One path of a table. A shared path may be written to by any file. */
export interface Address {
  readonly file: SourceFile | undefined;
  readonly path: Path;
  /** The path names one of its instances, whose fields count as its own but whose metatable does not. */
  readonly isInstance: boolean;
  /** The path is a helper's parameter. What the helper stores under computed keys is not this table's alone. */
  readonly isLent?: boolean;
}

/** The node that makes or holds a table. */
export function originOf(db: Analysis, { origin }: ObjectType): Located | undefined {
  const node = typeof origin === "string" ? undefined : db.modelOf(origin.file).sites.nodeOf(origin.site);
  return node && typeof origin !== "string" ? { file: origin.file, node } : undefined;
}

export const addressesOfTable: (db: Analysis, type: TableType) => readonly Address[] = listQuery(
  "addressesOfTable",
  (db, type: TableType): readonly Address[] => {
    if (db.isGuessing) return [...db.inLayer(0, () => addressesOfTable(db, type)), ...db.effectsOn(type).addresses];
    if (type.kind === "class") {
      return classTagsOf(db, type.name).flatMap(({ file, node }) =>
        addressesIn(db, file, db.modelOf(file).pathsOfDeclaration(node)),
      );
    }
    if (typeof type.origin === "string") return [{ file: undefined, path: type.origin, isInstance: false }];
    const origin = originOf(db, type);
    const path = origin && pathOfSite(db, origin.file, origin.node);
    return path ? addressesIn(db, origin.file, [path]) : [];
  },
  areSameAddresses,
);

export function areSameAddresses(left: readonly Address[], right: readonly Address[]): boolean {
  return (
    left.length === right.length &&
    left.every(({ file, path, isInstance, isLent }, index) => {
      const other = right[index]!;
      return file === other.file && path === other.path && isInstance === other.isInstance && isLent === other.isLent;
    })
  );
}

function pathOfSite(db: Analysis, file: SourceFile, node: Node): Path | undefined {
  if (node.kind === "Chunk") return db.modelOf(file).paths.ownEnvironment;
  const isHolder = node.kind === "Binding" || node.kind === "Name" || node.kind === "Member";
  return isHolder ? db.modelOf(file).paths.ofWrite(node) : nodePath(node);
}

function addressesIn(db: Analysis, file: SourceFile, paths: readonly Path[]): Address[] {
  const { tables } = db.modelOf(file);
  const addresses = tables.addressesOf(paths);
  return [
    ...addresses.flatMap((path) => spellOut(db, file, path)).map((path) => ({ file, path, isInstance: false })),
    ...addresses.flatMap((path) => tables.instancesOf(path)).map((path) => ({ file, path, isInstance: true })),
  ];
}

/** What a file returns is, to others, what `require` gives for each of its names. */
function spellOut(db: Analysis, file: SourceFile, path: Path): Path[] {
  if (!path.startsWith(MODULE_PATH)) return [path];
  return db.offerOf(file).names.flatMap(({ name }) => {
    const shared = requirePath(name) + path.slice(MODULE_PATH.length);
    return db.tables.namesAt(shared).length > 0 && isModuleNamed(db, name, file) ? [shared] : [];
  });
}

/** Every write of one member, in no matter which version or kind of file. */
export function allWritesOf(db: Analysis, type: TableType, key: MemberKey): Located<Write>[] {
  return writesIn(db, type, key, (writers) => writers);
}

function writesIn(
  db: Analysis,
  type: TableType,
  key: MemberKey,
  choose: (writers: readonly SourceFile[]) => readonly SourceFile[],
): Located<Write>[] {
  const writes = new Map<Write, SourceFile>();
  for (const address of addressesOfTable(db, type)) {
    const writers =
      isShared(address.path) && typeof key === "string" ? choose(db.tables.writersOf(address.path, key)) : [];
    for (const file of address.file ? [address.file, ...writers] : writers) {
      for (const write of db.modelOf(file).tables.writesAt(address.path, key)) writes.set(write, file);
    }
  }
  return Array.from(writes, ([node, file]) => ({ file, node }));
}

/**
 * The writes that define a member: those for the runtime's version, a definition file's ahead of any code's, and
 * shipped code's ahead of a test's stand-in.
 */
export function definingWritesOf(db: Analysis, type: TableType, key: MemberKey): Located<Write>[] {
  const isGlobal = type.kind === "object" && type.origin === GLOBAL_PATH && typeof key === "string";
  const replacements = isGlobal ? replacementsOfGlobal(db, key) : [];
  if (replacements.length > 0) return replacements;
  const all = writesIn(db, type, key, (writers) => likeliestWriters(db, writers));
  if (all.length < 2) return all;
  const { runtime, strict } = db.settings;
  const shipped = preferring(all, ({ file }) => !isTestFile(file));
  const current = preferring(shipped, ({ node }) => existsInVersion(docOfWrite(node)?.tags, runtime.version));
  return strict.metaOverrideFileDefine ? preferring(current, ({ file }) => db.offerOf(file).isDefinition) : current;
}

/** Each writer has to be parsed, and a hundred tests may each put their own stand-in for one global. */
const MAX_WRITERS = 16;
const MAX_TEST_WRITERS = 4;

function likeliestWriters(db: Analysis, writers: readonly SourceFile[]): readonly SourceFile[] {
  if (writers.length < 2) return writers;
  const definitions = db.settings.strict.metaOverrideFileDefine
    ? writers.filter((file) => db.offerOf(file).isDefinition)
    : [];
  const code = definitions.length > 0 ? definitions : writers.filter((file) => !isTestFile(file));
  return code.length > 0 ? code.slice(0, MAX_WRITERS) : writers.slice(0, MAX_TEST_WRITERS);
}

/** Whether `definingWritesOf` passed over files that count as much as those which it read. */
export function hasUnreadWriters(db: Analysis, type: TableType, key: MemberKey): boolean {
  return addressesOfTable(db, type).some(({ path }) => {
    const writers = isShared(path) && typeof key === "string" ? db.tables.writersOf(path, key) : [];
    if (writers.length <= MAX_TEST_WRITERS) return false;
    const read = likeliestWriters(db, writers);
    // Choosing from the reversed list gives the last eligible file first. If that one was read, none was left out.
    return read.length < writers.length && likeliestWriters(db, writers.toReversed())[0] !== read.at(-1);
  });
}

export function writtenKeysOf(db: Analysis, type: TableType): MemberKey[] {
  return addressesOfTable(db, type).flatMap(({ file, path }) => [
    ...(file ? db.modelOf(file).tables.keysAt(path) : []),
    ...(isShared(path) ? db.tables.namesAt(path) : []),
  ]);
}

/** The preferred items, or all of them if none is. */
export function preferring<Item>(items: readonly Item[], isPreferred: (item: Item) => boolean): Item[] {
  const preferred = items.filter(isPreferred);
  return preferred.length > 0 ? preferred : [...items];
}
