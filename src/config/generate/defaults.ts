/** Writes `defaults.json`, which lets a project with no settings start without loading zod. */
import { SETTING_TYPES } from "../schema.ts";

export function generateDefaults(): string {
  const lines = [...SETTING_TYPES].map(([key, { def }]) => `  "${key}": ${compactJson(def.defaultValue)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

export function compactJson(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(compactJson).join(", ")}]` : JSON.stringify(value);
}
