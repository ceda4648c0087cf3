/** Runs the detectors. Their findings come weakest first: a later one's settings win. */
import { baseName } from "../../system/paths.ts";
import { findBusted } from "./busted.ts";
import type { Finding, Survey } from "./finding.ts";
import { isHostMarker } from "./host-table.ts";
import { findHosts } from "./hosts.ts";
import { type LuacheckFinding, readLuacheckrc } from "./luacheck.ts";
import { findRocksTrees } from "./rocks-tree.ts";
import { readRockspecs } from "./rockspec.ts";

/** Each may need a sandbox of its own. */
const MAX_LUACHECKRC_FILES = 64;

/** Whether a file of this name can change what is detected. */
export function isMarker(name: string): boolean {
  return name === ".luacheckrc" || name === ".busted" || name.endsWith(".rockspec") || isHostMarker(name);
}

export async function detect(survey: Survey): Promise<Finding[]> {
  const luacheckFiles = survey.markers.filter((marker) => baseName(marker) === ".luacheckrc");
  const luachecks: LuacheckFinding[] = [];
  for (const marker of luacheckFiles.slice(0, MAX_LUACHECKRC_FILES))
    luachecks.push(await readLuacheckrc(marker, survey));
  const rocks = await readRockspecs(survey);
  const hosts = await findHosts(survey, {
    luacheck: luacheckFiles[0] === ".luacheckrc" ? luachecks[0] : undefined,
    rocks,
  });
  const busted = await findBusted(survey);
  const findings = [
    ...rocks,
    ...hosts,
    ...(busted ? [busted] : []),
    ...(hosts.some(({ host }) => host?.version === "LuaJIT") ? luachecks.map(onLuaJit) : luachecks),
  ];
  const detectedVersion = findings.map(({ settings }) => settings?.["runtime.version"]).findLast(Boolean);
  return [...findRocksTrees(survey.folder, survey.configured["runtime.version"] ?? detectedVersion), ...findings];
}

/** Many projects tell luacheck `lua51` and mean their host's LuaJIT, whose `goto` and `bit` they then use. */
function onLuaJit(finding: Finding): Finding {
  if (finding.settings?.["runtime.version"] !== "Lua 5.1") return finding;
  return { ...finding, settings: { ...finding.settings, "runtime.version": undefined } };
}
