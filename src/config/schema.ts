/**
 * The one schema of Perilune's settings. Defaults, validation, `.luarc.schema.json` and `docs/settings.md` all come
 * from it. Every setting is `section.name`, under LuaLS's key where LuaLS has one, else under EmmyLua's.
 *
 * It uses `zod/mini`, because every command pays for loading it.
 */
import * as z from "zod/mini";
import * as analysis from "./schema-analysis.ts";
import * as editor from "./schema-editor.ts";

export const SETTINGS_SCHEMA = z.object({ ...analysis, ...editor });

export type SettingType = z.ZodMiniDefault;

/** Each setting by its dotted key. */
export const SETTING_TYPES: ReadonlyMap<string, SettingType> = new Map(
  Object.entries(SETTINGS_SCHEMA.shape).flatMap(([section, { shape }]) =>
    Object.entries<SettingType>(shape).map(([name, type]) => [`${section}.${name}`, type] as const),
  ),
);
