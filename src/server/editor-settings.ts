/** The settings that the editor holds: asked for where the client allows, else taken from what it last sent. */
import { ConfigurationRequest } from "vscode-languageserver";
import { isRecord } from "../config/json-values.ts";
import type { Client } from "./client.ts";

const OWN_SECTIONS = ["Lua", "emmylua", "perilune"];
const SECTIONS = [...OWN_SECTIONS, "files"];
/** Every request waits for the settings, so a client that never answers must not hold them up for good. */
const PATIENCE_MS = 3000;

export class EditorSettings {
  private pushed: Record<string, unknown>;

  constructor(private readonly client: Client) {
    const options: unknown = client.params.initializationOptions;
    this.pushed = sectionsOf(isRecord(options) && isRecord(options.settings) ? options.settings : options);
  }

  /** Takes the payload of `didChangeConfiguration`, which many clients leave empty. */
  push(settings: unknown): void {
    if (isRecord(settings)) this.pushed = sectionsOf(settings);
  }

  /** Each folder is asked for by itself, since lazydev.nvim judges a request by the scope of its first item. */
  async of(scopeUri: string | undefined): Promise<Record<string, unknown>> {
    if (!this.client.capabilities.workspace?.configuration) return this.pushed;
    const items = SECTIONS.map((section) => ({ section, scopeUri }));
    const answers = await Promise.race([
      this.client.request(ConfigurationRequest.type, { items }),
      new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), PATIENCE_MS).unref()),
    ]);
    const pulled = Object.fromEntries(SECTIONS.map((section, index) => [section, answers?.[index]]));
    return { ...this.pushed, ...sectionsOf(pulled) };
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
