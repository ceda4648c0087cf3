/** What memos rest on: for freeing those that nobody needs, and for remembering a result's inputs without them. */
import { type Dependency, Input, Memo } from "./memo.ts";

type Dependencies = readonly Dependency[];

/**
 * The lists of dependencies that can be reached from some. A list stands for its memo, and the members of a cycle
 * share one, so a cycle is reached as a whole or not at all.
 */
export function listsReachedFrom(roots: Iterable<Dependencies>): Set<Dependencies> {
  const reached = new Set(roots);
  for (const list of reached) {
    for (const dependency of list)
      if (dependency instanceof Memo && dependency.dependencies) reached.add(dependency.dependencies);
  }
  return reached;
}

/** The inputs on which some work rested, however indirectly. It holds no memo, so it is cheap to keep. */
export class Footprint {
  private readonly inputs: Dependencies;

  constructor(
    reads: Dependencies,
    private readonly revision: number,
  ) {
    const inputs = new Set<Dependency>();
    for (const list of listsReachedFrom([reads])) {
      for (const dependency of list) if (dependency instanceof Input) inputs.add(dependency.whole ?? dependency);
    }
    this.inputs = [...inputs];
  }

  /** Whether the work would give the same again. Files that await digestion are not taken into account. */
  get isUntouched(): boolean {
    return this.inputs.every(({ changedAt }) => changedAt <= this.revision);
  }
}
