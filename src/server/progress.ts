/** One progress bar in the editor. It appears only if the work lasts long enough to be worth the flicker. */
import {
  NotificationType,
  type ProgressToken,
  type WorkDoneProgressBegin,
  WorkDoneProgressCreateRequest,
} from "vscode-languageserver";
import type { Settings } from "../config/settings.ts";
import type { Client } from "./client.ts";

const PROGRESS = new NotificationType<{ token: ProgressToken; value: object }>("$/progress");
const QUIET_MS = 150;

let lastToken = 0;

export class Progress {
  private readonly token: ProgressToken;
  private state: "quiet" | "requested" | "shown" | "ended";
  private latest: Pick<WorkDoneProgressBegin, "message" | "percentage"> = {};
  private reportedAt = performance.now();

  /** `given` is the token of a request whose client asks for progress. */
  constructor(
    private readonly client: Client,
    settings: Settings,
    private readonly title: string,
    private readonly given?: ProgressToken,
  ) {
    this.token = given ?? `perilune/${++lastToken}`;
    const canShow = given !== undefined || client.capabilities.window?.workDoneProgress;
    this.state = canShow && settings.window.progressBar ? "quiet" : "ended";
  }

  count(done: number, total: number): void {
    this.report(`${done} of ${total} files`, Math.floor((100 * done) / Math.max(total, 1)));
  }

  report(message: string, percentage?: number): void {
    if (performance.now() - this.reportedAt < QUIET_MS) return;
    this.reportedAt = performance.now();
    this.latest = { message, percentage };
    if (this.state === "quiet") void this.show();
    else if (this.state === "shown") this.send({ kind: "report", ...this.latest });
  }

  async show(): Promise<void> {
    if (this.state !== "quiet") return;
    this.state = "requested";
    if (this.given === undefined) {
      const answer = await this.client.request(WorkDoneProgressCreateRequest.type, { token: this.token });
      if (answer === undefined || this.state !== "requested") return;
    }
    this.state = "shown";
    this.send({ kind: "begin", title: this.title, ...this.latest });
  }

  end(): void {
    if (this.state === "shown") this.send({ kind: "end" });
    this.state = "ended";
  }

  private send(value: object): void {
    this.client.notify(PROGRESS, { token: this.token, value });
  }
}
