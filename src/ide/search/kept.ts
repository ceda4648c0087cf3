/** Results of single files that outlast their trees and the collection of memos, until an input of theirs changes. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Footprint } from "../../query/reach.ts";

/** The results must be plain data. A footprint does not know of files that await their summaries, so digest first. */
export class KeptByFile<Result> {
  private readonly entries = new WeakMap<SourceFile, { readonly result: Result; readonly footprint: Footprint }>();
  /** How many files have had an entry. */
  size = 0;

  get(db: Analysis, file: SourceFile, compute: (db: Analysis, file: SourceFile) => Result): Result {
    const known = this.entries.get(file);
    if (known?.footprint.isUntouched) return known.result;
    const [result, footprint] = db.trace(() => compute(db, file));
    if (!known) this.size++;
    this.entries.set(file, { result, footprint });
    return result;
  }
}
