/** The handlers that features have registered, and the two requests that several features share. */
import {
  type CodeAction,
  type CodeActionKind,
  type CodeActionParams,
  CodeActionRequest,
  ErrorCodes,
  ExecuteCommandRequest,
  type NotificationType,
  type RequestType,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
} from "vscode-languageserver";
import { isRecord } from "../config/json-values.ts";
import { ActionForms } from "./action-forms.ts";
import type { Client } from "./client.ts";
import type { Document } from "./document.ts";
import type { Answer, CodeActionSource, Feature, Server } from "./feature.ts";
import type { Scheduler, Work } from "./scheduler.ts";
import type { Workspace } from "./workspace.ts";

type Handler = (params: never, work: Work) => unknown;

export class Registry implements Server {
  readonly requests = new Map<string, Handler>();
  readonly notifications = new Map<string, ((params: never) => Answer<void>)[]>();
  private readonly commands = new Map<string, (args: readonly unknown[], work: Work) => unknown>();
  private readonly actionSources = new Map<CodeActionSource, readonly CodeActionKind[]>();
  private readonly actionForms: ActionForms;

  constructor(
    readonly client: Client,
    readonly workspace: Workspace,
    readonly scheduler: Scheduler,
  ) {
    this.actionForms = new ActionForms(this);
    this.onDocumentRequest(CodeActionRequest.type, async (document, params) =>
      this.actionForms.of(await this.codeActions(document, params)),
    );
    this.onRequest(ExecuteCommandRequest.type, ({ command, arguments: args }, work) => {
      const handler = this.commands.get(command);
      if (!handler) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command \`${command}\`.`);
      return handler(Array.isArray(args) ? args : [], work);
    });
  }

  install(features: readonly Feature[]): ServerCapabilities {
    const own = features.map((feature) => feature(this));
    const codeActionKinds = [...new Set([...this.actionSources.values()].flat())];
    const shared: ServerCapabilities = {
      codeActionProvider: this.actionForms.takesLiterals ? { codeActionKinds } : true,
      executeCommandProvider: { commands: [...this.commands.keys()] },
    };
    return [shared, ...own].reduce(merge) as ServerCapabilities;
  }

  onRequest<Params, Result, Failure>(
    type: RequestType<Params, Result, Failure>,
    handler: (params: Params, work: Work) => Answer<Result>,
  ): void {
    this.requests.set(type.method, handler);
  }

  onDocumentRequest<Params extends { readonly textDocument: TextDocumentIdentifier }, Result, Failure>(
    type: RequestType<Params, Result, Failure>,
    handler: (document: Document, params: Params, work: Work) => Answer<Result>,
  ): void {
    this.requests.set(type.method, (params: Params, work) => {
      const document = this.workspace.documentOf(params.textDocument.uri);
      return document ? handler(document, params, work) : null;
    });
  }

  onNotification<Params>({ method }: NotificationType<Params>, handler: (params: Params) => Answer<void>): void {
    this.notifications.set(method, [...(this.notifications.get(method) ?? []), handler]);
  }

  onCommand(name: string, handler: (args: readonly unknown[], work: Work) => unknown): void {
    this.commands.set(name, handler);
  }

  onCodeActions(kinds: readonly CodeActionKind[], source: CodeActionSource): void {
    this.actionSources.set(source, kinds);
  }

  private async codeActions(document: Document, params: CodeActionParams): Promise<CodeAction[]> {
    const only = params.context?.only;
    const isWanted = (kind = ""): boolean => !only || only.some((wanted) => isKindOf(kind, wanted));
    const mayBeWanted = (kind: string): boolean => isWanted(kind) || only!.some((wanted) => isKindOf(wanted, kind));
    const span = document.spanOf(params.range);
    const answers = [...this.actionSources].map(async ([source, kinds]) => {
      try {
        return kinds.some(mayBeWanted) ? await source(document, span, params) : [];
      } catch (error) {
        this.client.logFault(`code actions of the kinds ${kinds.join(", ")} for ${document.uri}`, error);
        return [];
      }
    });
    return (await Promise.all(answers)).flat().filter(({ kind }) => isWanted(kind));
  }
}

function isKindOf(kind: string, general: string): boolean {
  return general === "" || kind === general || kind.startsWith(`${general}.`);
}

function merge(left: object, right: object): object {
  const merged: Record<string, unknown> = { ...left };
  for (const [key, value] of Object.entries(right)) {
    const earlier = merged[key];
    merged[key] = isRecord(earlier) && isRecord(value) ? merge(earlier, value) : value;
  }
  return merged;
}
