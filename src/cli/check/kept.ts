/**
 * The findings of the last check, on disk, each file's with the labels of all that they rest on.
 *
 * Invariant: a kept result is what a check would give now. It is dropped when one of its labels is that of a changed
 * text, of a word in one, or of a name under which a changed file offered or now offers something. Settings and
 * placements are read without being tracked, so a change of one drops every result.
 */
import { deserialize, serialize } from "node:v8";
import { labelOfWord } from "../../index/mentions.ts";
import { type Placement, placementKey } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { UNNAMED } from "../../query/basis.ts";
import { DiskCache, hashOf } from "../../system/disk-cache.ts";
import { fingerprintOf } from "../../workspace/fingerprints.ts";
import type { Project } from "../../workspace/project.ts";
import type { FileReport } from "./findings.ts";

interface KeptFile {
  readonly fingerprint: string;
  readonly placement: string;
  /** As `WorkspaceTables.entriesOf` gives them. */
  readonly entries: Int32Array;
  result?: { readonly basis: Int32Array; readonly report: string } | undefined;
}

type Pack = Map<string, KeptFile>;

export class KeptResults {
  private readonly files: Pack = new Map();
  private isChanged = false;

  private constructor(
    private readonly project: Project,
    private readonly disk: DiskCache,
    private readonly name: string,
  ) {
    const stored = disk.read(name);
    this.takeOver(stored ? (deserialize(stored) as Pack) : new Map());
  }

  /** `variant` is whatever else the reports depend on. Undefined if nothing can be kept for this project. */
  static open(project: Project, variant: unknown): KeptResults | undefined {
    const { db, folder, resources } = project;
    // What a plugin does is not known, and a database that is edited remembers its results itself.
    if (resources.cacheFolder === undefined || folder === undefined || db.resolveRequire || db.isIncremental) {
      return undefined;
    }
    const disk = new DiskCache(resources.cacheFolder, "findings", resources.onProblem);
    return new KeptResults(project, disk, JSON.stringify([folder, db.settings, db.roots, variant]));
  }

  has({ path }: SourceFile): boolean {
    return this.files.get(path)?.result !== undefined;
  }

  reportOf({ path }: SourceFile): FileReport | undefined {
    const result = this.files.get(path)?.result;
    return result && (JSON.parse(result.report) as FileReport);
  }

  keep(report: FileReport, basis: Int32Array | undefined): void {
    if (!basis || basis.includes(UNNAMED)) return;
    this.files.get(report.path)!.result = { basis, report: JSON.stringify(report) };
    this.isChanged = true;
  }

  save(): void {
    if (this.isChanged) this.disk.write(this.name, serialize(this.files));
  }

  private takeOver(old: Pack): void {
    const { db } = this.project;
    const changed = new Set<number>();
    const placements = new Map<Placement, string>();
    const hasResults = old.size > 0;
    let isPlacedAlike = true;
    for (const file of db.files()) {
      if (!placements.has(file.placement)) placements.set(file.placement, hashOf(placementKey(file.placement)));
      const [before, fingerprint, placement] = [
        old.get(file.path),
        fingerprintOf(file),
        placements.get(file.placement)!,
      ];
      old.delete(file.path);
      if (before && before.placement !== placement) isPlacedAlike = false;
      if (before?.fingerprint === fingerprint && before.placement === placement) {
        this.files.set(file.path, before);
        continue;
      }
      const entries = db.tables.entriesOf(file);
      this.files.set(file.path, { fingerprint, placement, entries });
      changed.add(file.textLabel);
      if (hasResults) for (const word of new Set(file.text.match(/\w+/g))) changed.add(labelOfWord(word));
      if (before) addDifference(before.entries, entries, changed);
      else addLabels(entries, changed);
    }
    for (const { entries } of old.values()) addLabels(entries, changed);
    this.isChanged = changed.size > 0;
    for (const file of this.isChanged ? this.files.values() : []) {
      if (!isPlacedAlike || (file.result && meets(file.result.basis, changed))) file.result = undefined;
    }
  }
}

function meets(basis: Int32Array, changed: ReadonlySet<number>): boolean {
  for (let index = 0; index < basis.length; index++) if (changed.has(basis[index]!)) return true;
  return false;
}

function addLabels(entries: Int32Array, labels: Set<number>): void {
  for (let index = 0; index < entries.length; index += 2) labels.add(entries[index]!);
}

function addDifference(before: Int32Array, after: Int32Array, labels: Set<number>): void {
  const pairsOf = (entries: Int32Array): Set<string> =>
    new Set(Array.from({ length: entries.length / 2 }, (_, at) => `${entries[2 * at]} ${entries[2 * at + 1]}`));
  const [olds, nows] = [pairsOf(before), pairsOf(after)];
  for (const pair of [...olds, ...nows]) if (olds.has(pair) !== nows.has(pair)) labels.add(Number.parseInt(pair, 10));
}
