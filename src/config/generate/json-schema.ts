/** Writes `.luarc.schema.json`: each setting under its dotted key and nested, with and without `Lua.`. */
import * as z from "zod/mini";
import { ALIASES, SYNONYMS } from "../aliases.ts";
import { INERT_SETTINGS } from "../inert.ts";
import { SETTING_TYPES, type SettingType } from "../schema.ts";
import type { SettingKey } from "../settings.ts";

type JsonSchema = z.core.JSONSchema.BaseSchema;

export function generateJsonSchema(): string {
  const definitions = new Map<string, JsonSchema>();
  for (const [key, type] of SETTING_TYPES) definitions.set(key, settingSchema(key, type));
  for (const [key, { target, type }] of ALIASES) {
    definitions.set(key, { description: `Another way to set \`${target}\`.`, ...convert(type) });
  }
  for (const [key, reason] of INERT_SETTINGS) definitions.set(key, { description: `No effect. ${reason}` });

  const flat: Record<string, JsonSchema> = {};
  const sections: Record<string, { type: "object"; properties: Record<string, JsonSchema> }> = {};
  for (const key of definitions.keys()) {
    flat[key] = { $ref: `#/definitions/${key}` };
    const [section, name] = key.split(".") as [string, string?];
    if (name === undefined) continue;
    sections[section] ??= { type: "object", properties: {} };
    sections[section].properties[name] = flat[key];
  }
  const prefixed = Object.fromEntries(Object.entries(flat).map(([key, reference]) => [`Lua.${key}`, reference]));
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Perilune settings",
    description: "The settings of .luarc.json, .luarc.jsonc and .emmyrc.json.",
    type: "object",
    properties: { ...flat, ...sections, Lua: { $ref: "#" }, ...prefixed },
    definitions: Object.fromEntries(definitions),
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

function settingSchema(key: SettingKey, type: SettingType): JsonSchema {
  const header = { description: z.globalRegistry.get(type)?.description, default: type.def.defaultValue };
  const canonical = convert(type.def.innerType);
  const others = otherSpellings(key, canonical);
  return others ? { ...header, anyOf: [canonical, others] } : { ...header, ...canonical };
}

/** The spellings that LuaLS or EmmyLua document, so that an editor does not underline a file written for them. */
function otherSpellings(key: SettingKey, canonical: JsonSchema): JsonSchema | undefined {
  if (key === "runtime.plugin") return { type: "string" };
  if (key.startsWith("doc.rst")) return { type: "null" };
  if (key === "diagnostics.severity") {
    const severities = (canonical.additionalProperties as JsonSchema).enum!.map(String);
    const inEitherCase = [...severities, ...severities.map((severity) => severity.toLowerCase())];
    return { type: "object", additionalProperties: { enum: inEitherCase } };
  }
  if (!canonical.enum) return undefined;
  const unspaced = canonical.enum.map(String).flatMap((value) => (value.includes(" ") ? value.replace(" ", "") : []));
  const values = [...unspaced, ...(SYNONYMS.get(key) ?? []).map(([written]) => written as string | boolean)];
  return values.length > 0 ? { enum: values } : undefined;
}

function convert(type: z.ZodMiniType): JsonSchema {
  const { $schema: _, ...schema } = z.toJSONSchema(type, { target: "draft-7", io: "input" });
  return schema;
}
