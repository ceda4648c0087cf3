/** Where the paths of a report start for a service that shows it beside the code. */
import { isInside, normalizePath, parentOf } from "../../system/paths.ts";
import { repositoryOf } from "../../workspace/files/git-ignores.ts";

/**
 * The top of the repository in which the check runs, or else of the one that holds the file. A checkout that was made
 * without git has no such top, but GitHub names it. Failing all of these it is the current folder.
 */
export function reportRootFor(path: string): string {
  const here = normalizePath(".");
  const { GITHUB_WORKSPACE } = process.env;
  const tops = [repositoryOf(here), repositoryOf(parentOf(path)), GITHUB_WORKSPACE && normalizePath(GITHUB_WORKSPACE)];
  return tops.find((top) => top && isInside(top, path)) ?? here;
}
