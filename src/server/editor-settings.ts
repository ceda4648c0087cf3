/** The settings that the editor holds: asked for where the client allows, else taken from what it last sent. */
import { setTimeout } from "node:timers/promises";
import { ConfigurationRequest } from "vscode-languageserver";
import { isRecord } from "../config/json-values.ts";
import type { Client } from "./client.ts";

const OWN_SECTIONS = ["Lua", "emmylua", "perilune"];
const SECTIONS = [...OWN_SECTIONS, "files"];
/** Every request waits for the settings, so a client that never answers must not hold them up for good. */
const PATIENCE_MS = 3000;

export class EditorSettings {
  private pushed: Record<string, unknown>;
  /** By scope, the answer to the latest question that has one. */
  private readonly pulled = new Map<string | undefined, { question: number; sections: Record<string, unknown> }>();
  private questions = 0;
  private overdue = 0;

  constructor(
    private readonly client: Client,
    private readonly onLateAnswer: () => void,
  ) {
    const options: unknown = client.params.initializationOptions;
    this.pushed = sectionsOf(isRecord(options) && isRecord(options.settings) ? options.settings : options);
  }

  /** Takes the payload of `didChangeConfiguration`, which many clients leave empty. */
  push(settings: unknown): void {
    if (isRecord(settings)) this.pushed = sectionsOf(settings);
  }

  /** What the editor has said so far. */
  of(scopeUri: string | undefined): Record<string, unknown> {
    return { ...this.pushed, ...this.pulled.get(scopeUri)?.sections };
  }

  /** Asks the editor, and waits for as long as is bearable: not at all while it still owes an answer. */
  async refresh(scopeUri: string | undefined): Promise<void> {
    if (!this.client.capabilities.workspace?.configuration) return;
    const answer = this.pull(scopeUri).then(() => true);
    if (this.overdue === 0 && (await Promise.race([answer, setTimeout(PATIENCE_MS, false, { ref: false })]))) return;
    this.overdue++;
    void answer.then(() => {
      this.overdue--;
      this.onLateAnswer();
    });
  }

  /** Each folder is asked for by itself, since lazydev.nvim judges a request by the scope of its first item. */
  private async pull(scopeUri: string | undefined): Promise<void> {
    const question = ++this.questions;
    const items = SECTIONS.map((section) => ({ section, scopeUri }));
    const answers = await this.client.request(ConfigurationRequest.type, { items });
    if (!Array.isArray(answers) || question < (this.pulled.get(scopeUri)?.question ?? 0)) return;
    const sections = sectionsOf(Object.fromEntries(SECTIONS.map((section, index) => [section, answers[index]])));
    this.pulled.set(scopeUri, { question, sections });
  }
}

function sectionsOf(settings: unknown): Record<string, unknown> {
  const entries = Object.entries(isRecord(settings) ? settings : {});
  const sections = Object.fromEntries(entries.filter(([name, value]) => SECTIONS.includes(name) && isRecord(value)));
  // Some clients send what their user wrote, `"Lua.hint.enable": true`, without nesting it.
  for (const [key, value] of entries) {
    const section = OWN_SECTIONS.find((name) => key.startsWith(`${name}.`));
    if (section) sections[section] = { ...(sections[section] as object), [key.slice(section.length + 1)]: value };
  }
  return sections;
}
