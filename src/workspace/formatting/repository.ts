/** Where the search for a formatter's files ends. */
import { joinPath } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";

/** A test for the top folder of a repository, which asks the disk about each folder once. */
export function repositoryTopTest(): (folder: string) => boolean {
  const known = new Map<string, boolean>();
  return (folder) => {
    if (!known.has(folder)) known.set(folder, statOf(joinPath(folder, ".git")) !== undefined);
    return known.get(folder)!;
  };
}
