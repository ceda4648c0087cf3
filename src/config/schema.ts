/**
 * The one schema of Perilune's settings. Every setting is `section.name`, under LuaLS's key where LuaLS has one,
 * else under EmmyLua's. `npm run generate:settings` writes `defaults.json`, `.luarc.schema.json` and
 * `docs/settings.md` from it.
 *
 * Building it takes longer than planning a small project, so only the readers import it, and they are loaded when
 * there is something to read.
 */
import * as z from "zod/mini";
import { addonManager, diagnostics, doc, nameStyle, runtime, strict, type, workspace } from "./schema-analysis.ts";
import { completion, format, hint, hover, semantic, smallFeatures, typeFormat } from "./schema-editor.ts";
import type { SettingKey } from "./settings.ts";

export const SETTINGS_SCHEMA = z.object({
  ...{ runtime, workspace, diagnostics, nameStyle, type, strict, doc, addonManager },
  ...{ completion, hover, hint, semantic, format, typeFormat, ...smallFeatures },
});

export type SettingType = z.ZodMiniDefault<z.ZodMiniType>;

/** Each setting by its dotted key. */
export const SETTING_TYPES: ReadonlyMap<SettingKey, SettingType> = new Map(
  Object.entries(SETTINGS_SCHEMA.shape).flatMap(([section, { shape }]) =>
    Object.entries<SettingType>(shape).map(([name, type]) => [`${section}.${name}` as SettingKey, type] as const),
  ),
);
