/** Gives code actions the form that the client takes. One from before action literals takes only commands. */
import { type CodeAction, type Command, ErrorCodes, ResponseError, WorkspaceEdit } from "vscode-languageserver";
import type { Server } from "./feature.ts";

const APPLY_EDIT = "perilune.applyEdit";

export class ActionForms {
  readonly takesLiterals: boolean;
  private readonly takesPreference: boolean;
  private readonly takesEdits: boolean;

  constructor(server: Pick<Server, "client" | "onCommand">) {
    const { textDocument, workspace } = server.client.capabilities;
    this.takesLiterals = Boolean(textDocument?.codeAction?.codeActionLiteralSupport);
    this.takesPreference = textDocument?.codeAction?.isPreferredSupport === true;
    this.takesEdits = workspace?.applyEdit === true;
    if (this.takesLiterals || !this.takesEdits) return;
    server.onCommand(APPLY_EDIT, async ([title, edit]) => {
      if (typeof title !== "string" || !WorkspaceEdit.is(edit)) {
        throw new ResponseError(ErrorCodes.InvalidParams, "It takes a title and an edit.");
      }
      await server.client.applyEdit(title, edit);
    });
  }

  of(actions: readonly CodeAction[]): (CodeAction | Command)[] {
    if (!this.takesLiterals) return actions.flatMap((action) => this.commandOf(action) ?? []);
    return actions.map((action) => (this.takesPreference ? action : { ...action, isPreferred: undefined }));
  }

  /** Undefined if the client has no way to carry the action out. */
  private commandOf({ title, edit, command }: CodeAction): Command | undefined {
    if (!edit) return command && { ...command, title };
    return this.takesEdits && !command ? { title, command: APPLY_EDIT, arguments: [title, edit] } : undefined;
  }
}
