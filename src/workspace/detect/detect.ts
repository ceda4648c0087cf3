/** Runs the detectors. Their findings come weakest first: a later one's settings win. */
import { baseName } from "../../system/paths.ts";
import { findBusted } from "./busted.ts";
import type { Finding, Survey } from "./finding.ts";
import { isHostMarker } from "./host-table.ts";
import { findHosts, type Hints, type Recognition, recogniseHosts } from "./hosts.ts";
import { type LuacheckFinding, readLuacheckrc } from "./luacheck.ts";
import { findRocksTrees } from "./rocks-tree.ts";
import { readRockspecs } from "./rockspec.ts";
import { findHostedFolders, findingOf, type HostedFolder, surveyOutside } from "./subprojects.ts";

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
  const hints = { luacheck: luacheckFiles[0] === ".luacheckrc" ? luachecks[0] : undefined, rocks };
  const { recognised, apart } = recogniseAcrossFolders(survey, hints);
  const hosts = await findHosts(
    surveyOutside(
      survey,
      apart.map(({ folder }) => folder),
    ),
    recognised,
  );
  const busted = await findBusted(survey);
  const findings = [
    ...rocks,
    ...hosts,
    ...apart.map(findingOf),
    ...(busted ? [handDown(busted)] : []),
    ...(hosts.some(({ host }) => host?.version === "LuaJIT") ? luachecks.map(onLuaJit) : luachecks).map(handDown),
  ];
  const detectedVersion = findings.map(({ settings }) => settings?.["runtime.version"]).findLast(Boolean);
  return [...findRocksTrees(survey.folder, survey.configured["runtime.version"] ?? detectedVersion), ...findings];
}

/** A folder that shows a host stays part of a project that runs in the same, as its examples and tests do. */
function recogniseAcrossFolders(survey: Survey, hints: Hints): { recognised: Recognition[]; apart: HostedFolder[] } {
  const found = survey.findsSubprojects ? findHostedFolders(survey) : [];
  const recogniseOutside = (folders: readonly HostedFolder[]): Recognition[] =>
    recogniseHosts(
      surveyOutside(
        survey,
        folders.map(({ folder }) => folder),
      ),
      {
        ...hints,
        shown: found.filter(({ folder }) => folder === ""),
      },
    );
  const inner = found.filter(({ folder }) => folder !== "");
  const outside = recogniseOutside(inner);
  const apart = inner.filter((one) => !outside.some(({ host }) => host === one.host || host.sharesGlobals));
  return { recognised: apart.length === inner.length ? outside : recogniseOutside(apart), apart };
}

function handDown(finding: Finding): Finding {
  return { ...finding, isHandedDown: true };
}

/** Many projects tell luacheck `lua51` and mean their host's LuaJIT, whose `goto` and `bit` they then use. */
function onLuaJit(finding: Finding): Finding {
  if (finding.settings?.["runtime.version"] !== "Lua 5.1") return finding;
  return { ...finding, settings: { ...finding.settings, "runtime.version": undefined } };
}
