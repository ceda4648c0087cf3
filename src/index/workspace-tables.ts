/** The names of the whole workspace. They are updated from the difference of summaries and depended on by name. */
import { labelOf } from "../query/basis.ts";
import type { Database } from "../query/database.ts";
import { compareStrings, InputMultimap } from "../query/multimap.ts";
import type { Path } from "./paths.ts";
import { compareFiles, type ModuleOffer, type SourceFile } from "./source-file.ts";
import type { FileSummary } from "./summary.ts";

/** The key under which a table of names lists all of them. */
export const ALL = "\0";

type Change = <Item>(table: InputMultimap<Item>, name: string, item: Item) => void;

const ADD: Change = (table, name, item) => table.add(name, item);
const REMOVE: Change = (table, name, item) => table.remove(name, item);

export class WorkspaceTables {
  /** By full type name. */
  readonly types: InputMultimap<SourceFile>;
  readonly modules: InputMultimap<SourceFile>;
  /** By the module name that they pass to `require`. */
  readonly requirers: InputMultimap<SourceFile>;
  /** By a member name that they write, on whatever table. */
  readonly nameWriters: InputMultimap<SourceFile>;
  /** By a global that they use as a table. */
  readonly globalIndexers: InputMultimap<SourceFile>;
  readonly globalReaders: InputMultimap<SourceFile>;
  /** What follows a prefix in some file's best module name: `http` under `net.`, and `net` under the empty one. */
  readonly moduleParts: InputMultimap<string>;
  /** The best module names of files, by their last part. */
  readonly modulesByLastPart: InputMultimap<string>;
  /** Each file under its own path, and under `ALL`. */
  readonly paths: InputMultimap<SourceFile>;
  private readonly memberWriters: InputMultimap<SourceFile>;
  private readonly memberNames: InputMultimap<string>;
  private readonly typeNames: InputMultimap<string>;

  constructor(db: Database) {
    this.types = new InputMultimap(db, "types", compareFiles);
    this.modules = new InputMultimap(db, "modules", compareFiles);
    this.requirers = new InputMultimap(db, "requirers", compareFiles);
    this.nameWriters = new InputMultimap(db, "nameWriters", compareFiles);
    this.globalIndexers = new InputMultimap(db, "globalIndexers", compareFiles);
    this.globalReaders = new InputMultimap(db, "globalReaders", compareFiles);
    this.moduleParts = new InputMultimap(db, "moduleParts", compareStrings);
    this.modulesByLastPart = new InputMultimap(db, "modulesByLastPart", compareStrings);
    this.paths = new InputMultimap(db, "paths", compareFiles);
    this.memberWriters = new InputMultimap(db, "memberWriters", compareFiles);
    this.memberNames = new InputMultimap(db, "memberNames", compareStrings);
    this.typeNames = new InputMultimap(db, "typeNames", compareStrings);
  }

  writersOf(owner: Path, name: string): readonly SourceFile[] {
    return this.memberWriters.get(memberKey(owner, name));
  }

  /** The names that any file writes to the table at a shared path. */
  namesAt(owner: Path): readonly string[] {
    return this.memberNames.get(owner);
  }

  allTypeNames(): readonly string[] {
    return this.typeNames.get(ALL);
  }

  /** Additions come first, so that what both summaries hold never changes. */
  replaceSummary(file: SourceFile, old: FileSummary, summary: FileSummary): void {
    this.apply(ADD, file, summary);
    this.apply(REMOVE, file, old);
  }

  replaceOffer(file: SourceFile, old: ModuleOffer, offer: ModuleOffer): void {
    this.applyOffer(ADD, file, offer);
    this.applyOffer(REMOVE, file, old);
  }

  /** All that a file brings to the program, as pairs: the label of an input, and a hash of what it puts there. */
  entriesOf(file: SourceFile): Int32Array {
    const offer = file.offerInput.value;
    const entries = [file.textLabel, 0, file.offerLabel, labelOf(JSON.stringify(offer))];
    const note: Change = (table, name, item) => {
      entries.push(table.labelOf(name), typeof item === "string" ? labelOf(item) : 0);
    };
    for (const name of [file.path, ALL]) note(this.paths, name, file);
    this.apply(note, file, file.summary);
    this.applyOffer(note, file, offer);
    return Int32Array.from(entries);
  }

  private applyOffer(change: Change, file: SourceFile, { names, isRequirable }: ModuleOffer): void {
    for (const { name } of names) change(this.modules, name, file);
    const [best] = names;
    if (!best || !isRequirable) return;
    const parts = best.name.split(".");
    let prefix = "";
    for (const part of parts) {
      change(this.moduleParts, prefix, part);
      prefix += `${part}.`;
    }
    change(this.modulesByLastPart, parts.at(-1)!, best.name);
  }

  private apply(change: Change, file: SourceFile, summary: FileSummary): void {
    for (const name of summary.types) {
      change(this.types, name, file);
      change(this.typeNames, ALL, name);
    }
    for (const [owner, name] of summary.members) {
      change(this.memberWriters, memberKey(owner, name), file);
      change(this.memberNames, owner, name);
    }
    for (const name of summary.writtenNames) change(this.nameWriters, name, file);
    for (const name of summary.requiredModules) change(this.requirers, name, file);
    for (const name of summary.indexedGlobals) change(this.globalIndexers, name, file);
    for (const name of summary.readGlobals) change(this.globalReaders, name, file);
  }
}

function memberKey(owner: Path, name: string): string {
  return `${owner} ${name}`;
}
