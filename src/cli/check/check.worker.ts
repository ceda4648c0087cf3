/** Examines files of a check, in a copy of the main thread's program. */
import { restoreSnapshot, type Snapshot } from "../../index/snapshot.ts";
import { Analysis } from "../../infer/analysis.ts";
import { serveItems } from "../../workspace/worker-pool.ts";
import { type Examination, examinerFor } from "./examiner.ts";

export interface CheckSetup {
  readonly snapshot: Snapshot;
  readonly paths: readonly string[];
  readonly measuresCoverage: boolean;
}

serveItems<CheckSetup, Examination>(({ snapshot, paths, measuresCoverage }) => {
  const db = new Analysis({ isIncremental: false });
  restoreSnapshot(db, snapshot);
  const examine = examinerFor(db, measuresCoverage);
  return (index) => examine(db.file(paths[index]!)!);
});
