/** `--watch`: checks again whenever a file of the project changes, reusing all that the change left alone. */

import { parentOf } from "../../system/paths.ts";
import { isFolder } from "../../system/read-file.ts";
import { Watcher } from "../../workspace/files/watcher.ts";
import type { ProjectPlan } from "../../workspace/plan.ts";
import { tell } from "../printable.ts";
import type { Target } from "./targets.ts";

/** Runs until the process is interrupted. `since` is when the targets began to load. */
export function watchTargets(targets: readonly Target[], since: number, check: () => void): Promise<never> {
  return new Promise((_, reject) => {
    // A project takes one change at a time.
    let queue = Promise.resolve();
    const watchers = targets.map(({ project, paths }) => {
      const { folder, plan } = project;
      const takeIn = async (changed: string[]): Promise<void> => {
        // A file that was named although the project ignores it is read again only if asked for.
        const named = changed.filter((path) => paths.includes(path) && !project.plan.includes(path) && !isFolder(path));
        for (const path of named) project.db.removeFile(path);
        if ((await project.applyChanges(changed)) || named.length > 0) check();
        if (subprojectsOf(project.plan) === subprojectsOf(plan)) return;
        tell(`warning: the projects inside ${folder} have changed. Start again to check them all.`);
      };
      const libraries = plan.sourcePaths.filter((path) => isFolder(path) && path !== folder);
      return new Watcher({
        roots: [...new Set([...(folder === undefined ? paths.map(parentOf) : [folder]), ...libraries])],
        enters: (path) => project.covers(path),
        since,
        onChanges: (changed) => (queue = queue.then(() => takeIn(changed)).catch(fail)),
        onError: ({ message }) => tell(`warning: changes may be missed: ${message}`),
      });
    });
    const fail = async (error: unknown): Promise<void> => {
      await Promise.all(watchers.map((watcher) => watcher.close()));
      reject(error);
    };
    check();
  });
}

function subprojectsOf({ subprojects }: ProjectPlan): string {
  return subprojects.map(({ folder }) => folder).join("\n");
}
