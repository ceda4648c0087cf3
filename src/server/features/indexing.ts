/** Reads every file's summary in the background, so that the first question finds little left to do. */
import type { ServerCapabilities } from "vscode-languageserver";
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";
import { Progress } from "../progress.ts";

export function indexing({ client, workspace, scheduler }: Server): ServerCapabilities {
  let current: { project: Project; total: number; progress: Progress } | undefined;

  scheduler.addChore(() => {
    const project = workspace.projects.find(({ db }) => db.digest(0) > 0);
    if (current?.project !== project) {
      current?.progress.end();
      const progress = project && new Progress(client, project.settings, "Indexing");
      current = progress && { project, total: project.db.digest(0), progress };
    }
    if (!current) return false;
    try {
      const left = current.project.db.digest(1);
      current.total = Math.max(current.total, left);
      current.progress.count(current.total - left, current.total);
    } catch (error) {
      client.logFault(`indexing ${current.project.folder}`, error);
    }
    return true;
  });
  return {};
}
