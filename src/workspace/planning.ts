/**
 * Makes the plan of a project: reads its settings, finds its files, and works out what it runs on.
 *
 * Nothing that a project holds can make planning fail: what is wrong is in `problems`, and the rest applies.
 */
import type { Layer } from "../config/layers.ts";
import { baseName, normalizePath, parentOf, pathBelow } from "../system/paths.ts";
import type { Environment } from "../system/tools.ts";
import { detect } from "./detect/detect.ts";
import type { Finding, Survey } from "./detect/finding.ts";
import { findConfiguredFolders, surveyOutside } from "./detect/subprojects.ts";
import { Discovery } from "./files/discovery.ts";
import { divide, type Outer } from "./neighbours.ts";
import { ProjectPlan } from "./plan.ts";
import { loadSettings, type SettingSources } from "./settings/load.ts";
import { homeOf } from "./settings/path-variables.ts";
import { type ResolvedSettings, resolveSettings } from "./settings/resolve.ts";
import { findUnknownNames } from "./settings/unknown-names.ts";

export interface PlanOptions extends SettingSources {
  /** More globs to leave out, from the command line. */
  readonly ignore?: readonly string[] | undefined;
  /** With no folder: the open files, from which the host is recognised. */
  readonly loneFiles?: readonly string[] | undefined;
  /** The editor's folders by name, for `${workspaceFolder:NAME}`. */
  readonly namedFolders?: Readonly<Record<string, string>> | undefined;
  /** Where the relative paths of settings start, if not at `folder`. */
  readonly pathsStartAt?: string | undefined;
  readonly environment?: Environment | undefined;
  /** Above all other settings, such as those of an environment that was accepted for one session. */
  readonly sessionLayers?: readonly Layer[] | undefined;
  /** Leave out the folders that are projects of their own, and list them in `subprojects`. The caller loads those. */
  readonly findsSubprojects?: boolean | undefined;
  /** For one of those. */
  readonly outer?: Outer | undefined;
}

export async function planProject(options: PlanOptions): Promise<ProjectPlan> {
  const folder = options.folder === undefined ? undefined : normalizePath(options.folder);
  const environment = options.environment ?? process.env;
  const { outer, namedFolders = {} } = options;
  const findsSubprojects = folder !== undefined && options.findsSubprojects === true;
  const loaded = await loadSettings({ ...options, folder, fallbackFolder: outer?.settingsFolder }, environment);
  const { settingsFolder } = loaded;
  const pathsStartAt = options.pathsStartAt ?? settingsFolder ?? folder;
  const place = { folder: pathsStartAt, outerFolder: outer?.folder, environment, namedFolders };
  const layers = [...loaded.layers, ...(options.sessionLayers ?? [])];

  // Detection needs the list of files, which needs the user's settings; and it adds settings of its own below those.
  const configured = await resolveSettings(layers, place);
  const discover = async (resolved: ResolvedSettings): Promise<Discovery> => {
    const discovery = new Discovery(folder, homeOf(environment), outer);
    await discovery.scanProject(resolved, options.ignore ?? []);
    return discovery;
  };
  let discovery = await discover(configured);
  const problems = [...loaded.problems];
  const loneFiles = (options.loneFiles ?? []).map((path) => normalizePath(path));
  const surveyed = folder ?? (loneFiles[0] && parentOf(loneFiles[0]));
  let findings: Finding[] = [];
  if (surveyed) {
    const below = (paths: readonly string[]): string[] => paths.flatMap((path) => pathBelow(surveyed, path) ?? []);
    const own = discovery.territories.flatMap(({ isMain, files }) => (isMain ? files : []));
    const files = below(folder === undefined ? loneFiles : own);
    const libraries = configured.libraries.map(({ path }) => path);
    const found = { folder: surveyed, files, markers: below(discovery.markers), libraries, findsSubprojects };
    const survey = { ...found, configured: configured.values, environment, problems };
    findings = await findAll(survey, outer, configured.settings.workspace.detectEnvironment);
  }
  const isInHost = findings.some(({ host }) => host);
  const written = isInHost && settingsFolder !== folder ? withoutVersionOf(settingsFolder, layers) : layers;
  const resolved = await resolveSettings([...findings.map(layerOf), ...written], place);
  if (findings.some(({ settings }) => settings?.["runtime.extensions"])) discovery = await discover(resolved);
  await discovery.scanLibraries(resolved.libraries, resolved);

  problems.push(...resolved.problems, ...discovery.problems, ...(await findUnknownNames(resolved.provenance)));
  const configFiles = [
    ...loaded.files,
    ...discovery.markers,
    ...discovery.outerIgnoreFiles,
    ...findings.flatMap(({ inputs = [] }) => inputs),
  ];
  const division = divide(folder, discovery, findings, { outer, settingsFolder });
  return new ProjectPlan({ folder, outer, settingsFolder, resolved, findings, problems, configFiles, ...division });
}

async function findAll(survey: Survey, outer: Outer | undefined, detects: boolean): Promise<Finding[]> {
  const configured = survey.findsSubprojects ? findConfiguredFolders(survey) : [];
  if (!detects) return configured;
  const own = await detect(
    surveyOutside(
      survey,
      configured.map(({ subproject }) => subproject!),
    ),
  );
  const above = (outer?.findings ?? []).filter(({ name }) => !own.some((one) => one.name === name));
  return [...configured, ...above, ...own];
}

/** A settings file above speaks of a whole repository, and a host knows better which Lua it has. */
function withoutVersionOf(folder: string | undefined, layers: readonly Layer[]): Layer[] {
  return layers.map((layer) =>
    layer.file !== undefined && parentOf(layer.file) === folder
      ? { ...layer, values: { ...layer.values, "runtime.version": undefined } }
      : layer,
  );
}

function layerOf({ name, file, settings = {} }: Finding): Layer {
  return { name: file ? baseName(file) : `detected: ${name}`, file, values: settings, isAdditive: true };
}
