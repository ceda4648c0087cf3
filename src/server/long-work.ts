/** Runs a search in slices, so that other messages are answered meanwhile and it can be cancelled. */
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { Steps } from "../ide/steps.ts";
import type { Project } from "../workspace/project.ts";
import type { Document } from "./document.ts";
import type { Progress } from "./progress.ts";
import type { Work } from "./scheduler.ts";

/** For a question about a place in a document. An edit to that document makes the question itself obsolete. */
export function searchFrom<Result>(
  document: Document,
  work: Work,
  start: () => Steps<Result>,
  progress?: Progress,
): Promise<Result> {
  const { project, file, source } = document;
  const startIfCurrent = (): Steps<Result> => {
    if (project.db.file(file.path) === file && project.textOf(file).text === source.text) return start();
    throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
  };
  return searchIn(project, work, startIfCurrent, progress);
}

/** The result is that of the project as it is at the end, since any change starts the search again. */
export async function searchIn<Result>(
  project: Project,
  work: Work,
  start: () => Steps<Result>,
  progress?: Progress,
): Promise<Result> {
  function* search(): Steps<Result> {
    // The first question to the index would read all that is left of it at once.
    for (let left = project.db.digest(0), total = left; left > 0; left = project.db.digest(1)) {
      yield { done: total - left, total };
    }
    return yield* start();
  }
  try {
    let { version } = project;
    let steps = search();
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (!work.isDue) continue;
      progress?.count(step.value.done, step.value.total);
      await work.pause();
      if (project.version !== version) [version, steps] = [project.version, search()];
    }
  } finally {
    progress?.end();
  }
}
