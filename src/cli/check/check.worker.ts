/** Examines files of a check, in a copy of the main thread's program. */
import { once } from "node:events";
import { receiveMessageOnPort } from "node:worker_threads";
import { restoreSnapshot, restoreSummaries, type Snapshot, type Summaries } from "../../index/snapshot.ts";
import { Analysis } from "../../infer/analysis.ts";
import { serveItems } from "../../system/worker-pool.ts";
import { type Examination, type ExaminerOptions, examinerFor } from "./examiner.ts";

export interface CheckSetup {
  readonly snapshot: Snapshot;
  readonly paths: readonly string[];
  readonly options: ExaminerOptions;
}

/** Characters of source whose models may be built ahead. They stay in memory until their turn. */
const MAX_HEAD_START = 1_500_000;

serveItems<CheckSetup, Examination>(async ({ snapshot, paths, options }, { order, port }) => {
  const db = new Analysis({ isIncremental: false });
  restoreSnapshot(db, snapshot);
  // A model needs nothing but its text, so the first ones are built while the main thread makes the summaries.
  let summaries: Summaries | undefined;
  let built = 0;
  for (const index of order) {
    summaries = receiveMessageOnPort(port)?.message;
    const file = db.file(paths[index]!)!;
    if (summaries || (built += file.text.length) > MAX_HEAD_START) break;
    void db.modelOf(file).flow;
  }
  restoreSummaries(db, summaries ?? ((await once(port, "message"))[0] as Summaries));
  const examine = examinerFor(db, options);
  return (index) => examine(db.file(paths[index]!)!);
});
