/** Carries a search over to the other projects of a folder that have some of the same code. */
import type { FileSpan } from "../ide/locations.ts";
import type { Steps } from "../ide/steps.ts";
import type { Project } from "../workspace/project.ts";
import type { Document } from "./document.ts";
import { searchFrom } from "./long-work.ts";
import type { Work } from "./scheduler.ts";
import type { Workspace } from "./workspace.ts";

export interface Share<Found> {
  /** One of the project in which they were found. */
  readonly document: Document;
  readonly found: readonly Found[];
}

/**
 * Repeats a search in each project that has a file in which `first` found something, from that place. Each share holds
 * only what lies in files that no earlier project has.
 */
export async function searchOn<Found extends FileSpan>(
  workspace: Workspace,
  work: Work,
  first: Share<Found>,
  search: (document: Document, offset: number) => Steps<readonly Found[]>,
): Promise<Share<Found>[]> {
  const shares = [first];
  const hasAsOwn = ({ db }: Project, { file }: FileSpan): boolean => db.file(file.path)?.placement.origin === "main";
  const isSearched = (project: Project): boolean => shares.some(({ document }) => document.project === project);
  const isKnown = (span: FileSpan): boolean => shares.some(({ document }) => hasAsOwn(document.project, span));
  for (const { document, found } of shares) {
    for (const project of workspace.projects) {
      const shared = isSearched(project) ? undefined : found.find((span) => hasAsOwn(project, span));
      if (!shared) continue;
      const there = workspace.documentIn(project, project.db.file(shared.file.path)!);
      const offset = there.offsetAt(document.documentOf(shared.file).positionAt(shared.start));
      const more = await searchFrom(there, work, () => search(there, offset));
      shares.push({ document: there, found: more.filter((span) => !isKnown(span)) });
    }
  }
  return shares;
}
