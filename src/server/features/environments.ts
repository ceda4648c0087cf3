/** Offers the environments that a project's code matches: for all its files once planned, and for each that is saved. */
import type { ServerCapabilities } from "vscode-languageserver";
import type { OfferAnswer } from "../../addons/environments/offer.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Project } from "../../workspace/project.ts";
import type { Server } from "../feature.ts";

/** Matching starts a Lua machine, which must not delay the first answers. */
const QUIET_MS = 50;

export function environments(server: Server): ServerCapabilities {
  const { client, workspace, scheduler } = server;
  /** The files to look at in each project, or undefined for all. */
  const due = new Map<Project, SourceFile[] | undefined>();

  workspace.onChange((change) => {
    if (change.kind === "plan") for (const project of workspace.projects) due.set(project, undefined);
    const document = change.kind === "saved" ? workspace.documentAt(change.path) : undefined;
    if (!document?.project.isChecked(document.file.path)) return;
    if (!due.has(document.project)) due.set(document.project, []);
    due.get(document.project)?.push(document.file);
  });
  scheduler.addChore(() => {
    for (const [project, files] of due) {
      offer(server, project, files).catch((error: unknown) => client.logFault("matching environments", error));
    }
    due.clear();
    return false;
  }, QUIET_MS);
  return {};
}

async function offer({ client, workspace }: Server, project: Project, files: SourceFile[] | undefined): Promise<void> {
  const ask = async (question: string): Promise<OfferAnswer | undefined> => {
    const { OFFER_CHOICES } = await import("../../addons/environments/offer.ts");
    const titles = OFFER_CHOICES.map(({ title }) => title);
    const chosen = await client.ask(question, titles);
    return OFFER_CHOICES.find(({ title }) => title === chosen)?.answer;
  };
  const onProblem = (message: string): void => client.showOnce("warn", message);
  const { saved, inMemory } = await project.offerEnvironments({ ask, onProblem }, files);
  project.applyForSession(inMemory);
  if (saved || inMemory.length > 0) await workspace.later("applying an environment", () => workspace.replan(project));
}
