/** The editor at the other end: what it can do, and the ways of telling or asking it something. */
import {
  ApplyWorkspaceEditRequest,
  type ClientCapabilities,
  type InitializeParams,
  LogMessageNotification,
  type MessageConnection,
  MessageType,
  type NotificationType,
  type RequestType,
  ShowMessageNotification,
  ShowMessageRequest,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { faultReport } from "../query/fault.ts";
import type { PositionEncoding } from "../syntax/line-index.ts";

export type Editor = "vscode" | "neovim" | "intellij" | "other";

export const LOG_LEVELS = ["error", "warn", "info", "debug"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export interface ClientOptions {
  /** Overrules what the client's name suggests. */
  readonly editor?: Editor | undefined;
  readonly logLevel?: LogLevel | undefined;
  /** Receives the log too. */
  readonly writeLog?: ((line: string) => void) | undefined;
}

const EDITOR_NAMES: readonly (readonly [Editor, RegExp])[] = [
  ["vscode", /Visual Studio Code|Code - OSS|VSCodium|code-server|Antigravity|^(Cursor|Windsurf|Trae|Qoder)$/],
  ["neovim", /^(Neovim|coc\.nvim)$/],
  ["intellij", /IntelliJ|JetBrains|IDEA|PyCharm|CLion|GoLand|Rider|WebStorm|PhpStorm|Fleet|Android Studio/],
];

const LOG_TYPES: Readonly<Record<LogLevel, MessageType>> = {
  error: MessageType.Error,
  warn: MessageType.Warning,
  info: MessageType.Info,
  debug: MessageType.Log,
};

export class Client {
  readonly capabilities: ClientCapabilities;
  readonly editor: Editor;
  readonly encoding: PositionEncoding;
  private readonly name: string;
  private readonly shown = new Set<string>();
  private isConnected = true;

  constructor(
    private readonly connection: MessageConnection,
    readonly params: InitializeParams,
    private readonly options: ClientOptions,
  ) {
    const name = params.clientInfo?.name ?? "an unnamed client";
    this.name = `${name} ${params.clientInfo?.version ?? ""}`.trim();
    this.capabilities = params.capabilities ?? {};
    this.editor = options.editor ?? EDITOR_NAMES.find(([, pattern]) => pattern.test(name))?.[0] ?? "other";
    this.encoding = encodingFor(this.capabilities);
  }

  notify<Params>(type: NotificationType<Params>, params: NoInfer<Params>): void {
    if (this.isConnected) void this.connection.sendNotification(type.method, params);
  }

  /** Work that is still under way then talks to nobody. */
  disconnect(): void {
    this.isConnected = false;
  }

  /** Undefined if the client answers with an error. No feature may depend on a client's being right. */
  async request<Params, Result>(
    type: RequestType<Params, Result, void> | { readonly method: string },
    ...params: [] | [Params]
  ): Promise<Result | undefined> {
    try {
      return await this.connection.sendRequest<Result>(type.method, ...params);
    } catch (error) {
      this.log("debug", `The client refused ${type.method}: ${(error as Error).message}`);
      return undefined;
    }
  }

  log(level: LogLevel, message: string): void {
    if (LOG_LEVELS.indexOf(level) > LOG_LEVELS.indexOf(this.options.logLevel ?? "info")) return;
    this.options.writeLog?.(`${new Date().toISOString()} ${level} ${message}`);
    this.notify(LogMessageNotification.type, { type: LOG_TYPES[level], message });
  }

  /** Logs an exception with what a bug report needs. `during` completes "failed in ...". */
  logFault(during: string, error: unknown): void {
    this.log("error", faultReport(during, error, this.name));
  }

  show(level: LogLevel, message: string): void {
    this.notify(ShowMessageNotification.type, { type: LOG_TYPES[level], message });
  }

  showOnce(level: LogLevel, message: string): void {
    if (!this.shown.has(message)) this.show(level, message);
    this.shown.add(message);
  }

  /** The chosen button, or undefined if the question was dismissed. */
  async ask(message: string, choices: readonly string[]): Promise<string | undefined> {
    const actions = choices.map((title) => ({ title }));
    return (await this.request(ShowMessageRequest.type, { type: MessageType.Info, message, actions }))?.title;
  }

  async applyEdit(label: string, edit: WorkspaceEdit): Promise<boolean> {
    return (await this.request(ApplyWorkspaceEditRequest.type, { label, edit }))?.applied === true;
  }
}

/** The client's first choice among ours. `offsetEncoding` is how clients asked before the protocol had a way. */
function encodingFor(capabilities: ClientCapabilities & { offsetEncoding?: unknown }): PositionEncoding {
  const offered = capabilities.general?.positionEncodings ?? capabilities.offsetEncoding;
  return (Array.isArray(offered) && offered.find((name) => name === "utf-8" || name === "utf-16")) || "utf-16";
}
