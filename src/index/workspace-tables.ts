/** The names of the whole workspace. They are updated from the difference of summaries and depended on by name. */
import type { Database } from "../query/database.ts";
import { compareStrings, InputMultimap } from "../query/multimap.ts";
import type { Path } from "./paths.ts";
import { compareFiles, type ModuleOffer, type SourceFile } from "./source-file.ts";
import type { FileSummary } from "./summary.ts";

/** The key under which a table of names lists all of them. */
export const ALL = "\0";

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
    this.types = new InputMultimap(db, compareFiles);
    this.modules = new InputMultimap(db, compareFiles);
    this.requirers = new InputMultimap(db, compareFiles);
    this.nameWriters = new InputMultimap(db, compareFiles);
    this.globalIndexers = new InputMultimap(db, compareFiles);
    this.moduleParts = new InputMultimap(db, compareStrings);
    this.modulesByLastPart = new InputMultimap(db, compareStrings);
    this.paths = new InputMultimap(db, compareFiles);
    this.memberWriters = new InputMultimap(db, compareFiles);
    this.memberNames = new InputMultimap(db, compareStrings);
    this.typeNames = new InputMultimap(db, compareStrings);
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
    this.apply("add", file, summary);
    this.apply("remove", file, old);
  }

  replaceOffer(file: SourceFile, old: ModuleOffer, offer: ModuleOffer): void {
    for (const { name } of offer.names) this.modules.add(name, file);
    for (const { name } of old.names) this.modules.remove(name, file);
    this.applyBestName("add", offer);
    this.applyBestName("remove", old);
  }

  private applyBestName(change: "add" | "remove", { names: [best], isRequirable }: ModuleOffer): void {
    if (!best || !isRequirable) return;
    const parts = best.name.split(".");
    let prefix = "";
    for (const part of parts) {
      this.moduleParts[change](prefix, part);
      prefix += `${part}.`;
    }
    this.modulesByLastPart[change](parts.at(-1)!, best.name);
  }

  private apply(change: "add" | "remove", file: SourceFile, summary: FileSummary): void {
    for (const name of summary.types) {
      this.types[change](name, file);
      this.typeNames[change](ALL, name);
    }
    for (const [owner, name] of summary.members) {
      this.memberWriters[change](memberKey(owner, name), file);
      this.memberNames[change](owner, name);
    }
    for (const name of summary.writtenNames) this.nameWriters[change](name, file);
    for (const name of summary.requiredModules) this.requirers[change](name, file);
    for (const name of summary.indexedGlobals) this.globalIndexers[change](name, file);
  }
}

function memberKey(owner: Path, name: string): string {
  return `${owner} ${name}`;
}
