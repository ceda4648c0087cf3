/**
 * What a feature is, and what the server offers it. A feature is one file in `features/`, listed in `features/index.ts`.
 *
 * A handler starts when the messages before it have been dealt with and the projects are loaded. If it throws, only its
 * own request fails: a `ResponseError` goes to the client as it is, and anything else is logged as a bug.
 */
import type {
  CodeAction,
  CodeActionKind,
  CodeActionParams,
  NotificationType,
  RequestType,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "vscode-languageserver";
import type { Span } from "../syntax/ast.ts";
import type { Client } from "./client.ts";
import type { Document } from "./document.ts";
import type { Scheduler, Work } from "./scheduler.ts";
import type { Workspace } from "./workspace.ts";

export type Answer<Result> = Result | Promise<Result>;

/** Registers its handlers, and returns the capabilities that they amount to. It runs once, at `initialize`. */
export type Feature = (server: Server) => ServerCapabilities;

export type CodeActionSource = (document: Document, span: Span, params: CodeActionParams) => Answer<CodeAction[]>;

export interface Server {
  readonly client: Client;
  readonly workspace: Workspace;
  readonly scheduler: Scheduler;

  onRequest<Params, Result, Failure>(
    type: RequestType<Params, Result, Failure>,
    handler: (params: Params, work: Work) => Answer<NoInfer<Result>>,
  ): void;

  /** For a request about one document. One that no project can read is answered with null. */
  onDocumentRequest<Params extends { readonly textDocument: TextDocumentIdentifier }, Result, Failure>(
    type: RequestType<Params, Result, Failure>,
    handler: (document: Document, params: Params, work: Work) => Answer<NoInfer<Result>>,
  ): void;

  /** Later messages wait until the handler has finished, so it must not wait for the user. */
  onNotification<Params>(type: NotificationType<Params>, handler: (params: Params) => Answer<void>): void;

  /** The command is advertised too. Its arguments come from the client and may be anything. */
  onCommand(name: string, handler: (args: readonly unknown[], work: Work) => unknown): void;

  /** The source is asked only if the client wants one of its kinds. Actions are listed in order of registration. */
  onCodeActions(kinds: readonly CodeActionKind[], source: CodeActionSource): void;
}
