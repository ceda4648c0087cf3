/** Stacks the sources of settings, and remembers which of them gave each value. */

import { isRecord } from "./json-values.ts";
import { type Problem, type Range, START_OF_FILE } from "./problem.ts";
import { defaultOf, type FlatSettings, type SettingKey } from "./settings.ts";

export interface Layer {
  /** For people: `.luarc.json`, `editor (Lua)`, `detected: Neovim`. */
  readonly name: string;
  readonly file?: string | undefined;
  readonly values: FlatSettings;
  /** Its lists extend whichever list wins, rather than compete. For what the user did not write. */
  readonly isAdditive?: boolean;
  /** The settings that were not written but follow from others. They count only where no lower layer has a value. */
  readonly assumed?: readonly SettingKey[];
  /** Where a setting, or one item of it, stands in `file`. */
  readonly locate?: (key: SettingKey, item?: string) => Range;
}

/** The layers that contribute to each setting, weakest first. A setting at its default has none. */
export type Provenance = ReadonlyMap<SettingKey, readonly Layer[]>;

/** In any other list, a layer hides what the layers below it say. */
export const LISTS_THAT_ADD_UP: ReadonlySet<string> = new Set(["workspace.library", "diagnostics.globals"]);
/** Their values are objects, but not maps whose entries make sense apart. */
const INDIVISIBLE: ReadonlySet<SettingKey> = new Set(["format.externalTool", "format.externalToolRangeFormat"]);

/** The later layer wins; for a map, entry by entry. */
export function mergeLayers(layers: readonly Layer[]): { values: FlatSettings; provenance: Provenance } {
  const values: Partial<Record<SettingKey, unknown>> = {};
  const provenance = new Map<SettingKey, readonly Layer[]>();
  const extend = (key: SettingKey, layer: Layer): void => {
    values[key] = combine(values[key] ?? defaultOf(key), layer.values[key]);
    provenance.set(key, [...(provenance.get(key) ?? []), layer]);
  };
  const additions: [SettingKey, Layer][] = [];
  for (const layer of layers) {
    for (const [key, value] of Object.entries(layer.values) as [SettingKey, unknown][]) {
      if (value === undefined || (layer.assumed?.includes(key) && key in values)) continue;
      if (LISTS_THAT_ADD_UP.has(key) || (isRecord(value) && !INDIVISIBLE.has(key))) extend(key, layer);
      else if (layer.isAdditive && Array.isArray(value)) additions.push([key, layer]);
      else {
        values[key] = value;
        provenance.set(key, [layer]);
      }
    }
  }
  for (const [key, layer] of additions) extend(key, layer);
  return { values: values as FlatSettings, provenance };
}

/** Lists are joined and maps are merged; otherwise `later` wins. */
export function combine(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return [...new Set([...earlier, ...later])];
  return isRecord(earlier) && isRecord(later) ? { ...earlier, ...later } : later;
}

/** A warning about a setting that is valid but cannot be followed, placed where the user wrote it. */
export function problemAt(provenance: Provenance, key: SettingKey, item: string | number, message: string): Problem {
  const layers = provenance.get(key) ?? [];
  const layer = layers.findLast(({ values }) => JSON.stringify(values[key]).includes(JSON.stringify(item)));
  return {
    file: layer?.file,
    range: layer?.locate?.(key, String(item)) ?? START_OF_FILE,
    severity: "warning",
    message,
  };
}
