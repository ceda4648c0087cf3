/** The item under `{}` in the status bar: whether the server runs, and whether trust holds it back. */
import { type DocumentSelector, type LanguageStatusItem, LanguageStatusSeverity, languages, workspace } from "vscode";
import { State } from "vscode-languageclient/node";

const SHOW_LOG = { title: "Show Log", command: "perilune.showLog" };
const RESTART = { title: "Restart", command: "perilune.restart" };

export class Status {
  private readonly item: LanguageStatusItem;

  constructor(documents: DocumentSelector) {
    this.item = languages.createLanguageStatusItem("perilune.status", documents);
    this.item.name = this.item.text = "Perilune";
    this.show(State.Starting);
  }

  show(state: State): void {
    const isDown = state !== State.Starting && state !== State.Running;
    this.item.busy = state === State.Starting;
    this.item.detail = isDown ? "Stopped" : this.item.busy ? "Starting" : runningDetail();
    this.item.severity = isDown ? LanguageStatusSeverity.Error : LanguageStatusSeverity.Information;
    this.item.command = isDown ? RESTART : SHOW_LOG;
  }

  dispose(): void {
    this.item.dispose();
  }
}

function runningDetail(): string {
  return workspace.isTrusted ? "Running" : "Running in Restricted Mode";
}
