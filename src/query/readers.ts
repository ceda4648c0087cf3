/** The edges from a dependency back to its readers. By them a change finds what it may affect, and visits no more. */
import { type Dependency, Memo, NO_DEPENDENCIES } from "./memo.ts";

/** Replaces the dependencies of a memo, and the edges back to it. */
export function dependOn(memo: Memo, dependencies: readonly Dependency[] | undefined): void {
  const old = memo.dependencies ?? NO_DEPENDENCIES;
  const now = dependencies ?? NO_DEPENDENCIES;
  memo.dependencies = dependencies;
  let same = 0;
  while (same < old.length && old[same] === now[same]) same++;
  // A list may name a dependency twice, so once an edge is taken away all are made again.
  for (let index = same; index < old.length; index++) removeReader(old[index]!, memo);
  for (let index = same < old.length ? 0 : same; index < now.length; index++) addReader(now[index]!, memo);
}

function addReader(dependency: Dependency, reader: Memo): void {
  const { readers } = dependency;
  if (readers === undefined || readers === reader) dependency.readers = reader;
  else if (readers instanceof Memo) dependency.readers = new Set([readers, reader]);
  else readers.add(reader);
}

function removeReader(dependency: Dependency, reader: Memo): void {
  const { readers } = dependency;
  if (readers === reader) dependency.readers = undefined;
  else if (readers instanceof Set) readers.delete(reader);
}

/** Marks all that rests on a dependency, however indirectly. */
export function suspectReadersOf(changed: Dependency): void {
  const pending = [changed];
  const suspect = (memo: Memo): void => {
    if (memo.isSuspect) return;
    memo.isSuspect = true;
    pending.push(memo);
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { readers } = next;
    if (readers instanceof Memo) suspect(readers);
    else readers?.forEach(suspect);
  }
}
