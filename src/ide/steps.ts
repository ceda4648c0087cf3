/** Work that may take long, written as a generator so that its caller can stop or pause it between files. */

export interface Step {
  readonly done: number;
  readonly total: number;
}

/** Trees may be evicted at each step, so no node is kept across one. After an edit the work must start again. */
export type Steps<Result> = Generator<Step, Result, void>;

export function runToEnd<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** One step for each item. */
export function* mapInSteps<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Steps<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    yield { done: results.length, total: items.length };
    results.push(work(item));
  }
  return results;
}
