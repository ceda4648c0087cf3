/** The library's `check`: the command's own steps, on the caller's thread and with no cache. */
import { examine } from "../cli/check/examine.ts";
import { protocolDiagnostic } from "../cli/check/json.ts";
import { type LoadOptions, loadAtRoots, requireExisting, rootOf, type Target } from "../cli/check/targets.ts";
import { isRecord } from "../config/json-values.ts";
import type { Layer } from "../config/layers.ts";
import { baseName, isInside, joinPath, normalizePath } from "../system/paths.ts";
import { isFolder, statOf } from "../system/read-file.ts";
import { NO_RESOURCES } from "../system/resources.ts";
import { findProjectRoot, guessProjectRoot } from "../workspace/project-root.ts";
import type * as Api from "./api.d.ts";
import { AN_OBJECT, OptionsError, requireOptions, type Shapes } from "./options.ts";

const SHAPES: Shapes<Api.CheckOptions> = {
  settings: AN_OBJECT,
  onNote: ["a function", (value) => typeof value === "function"],
};

export const check: typeof Api.check = async (sources, options = {}) => {
  requireOptions(options, SHAPES);
  const { settings, onNote = () => {} } = options;
  const { paths, texts } = readSources([sources].flat());
  const targets = await loadSources(paths, {
    sessionLayers: settings && (await layersOf(settings)),
    isIncremental: false,
    resources: { ...NO_RESOURCES, onProblem: onNote },
  });
  for (const { project, paths } of targets) {
    for (const [path, text] of texts) {
      if (paths.includes(path) || project.plan.includes(path)) project.setBuffer(path, text);
    }
  }
  const reports = examine(targets, { onNote });
  if (reports.length === 0 && paths.length > 0) throw new Error(`No Lua file was found in ${paths.join(", ")}.`);
  return reports.flatMap(({ path, findings }) =>
    findings.length > 0 ? { file: path, diagnostics: findings.map(protocolDiagnostic) } : [],
  );
};

function readSources(sources: readonly unknown[]): { paths: string[]; texts: Map<string, string> } {
  const texts = new Map<string, string>();
  const paths = sources.map((source) => {
    if (typeof source === "string") {
      requireExisting([source]);
      return normalizePath(source);
    }
    if (!isRecord(source) || typeof source.path !== "string" || typeof source.text !== "string") {
      throw new TypeError("A source must be a path, or `{ path, text }`.");
    }
    const path = normalizePath(source.path);
    if (isFolder(path)) throw new Error(`${path} is a folder, so no text can stand in for it.`);
    texts.set(path, source.text);
    return path;
  });
  return { paths, texts };
}

async function loadSources(paths: readonly string[], options: LoadOptions): Promise<Target[]> {
  const roots = new Map(paths.map((path) => [path, statOf(path) ? rootOf(path) : rootOfUnsaved(path)]));
  const here = normalizePath(".");
  // In a folder such as the home folder the files are unrelated, so the texts make a project without them.
  const strays = paths.filter((path) => roots.get(path) === undefined && !statOf(path) && isInside(here, path));
  const others = paths.filter((path) => !strays.includes(path));
  const apart = { ...options, ignore: ["**"], skipsProjectConfig: true, findsSubprojects: false };
  return [
    ...(await loadAtRoots(others, (path) => roots.get(path), options)),
    ...(await loadAtRoots(strays, () => here, apart)),
  ];
}

/** Nothing on disk shows how such files are laid out, so their module names start at the current folder. */
function rootOfUnsaved(path: string): string | undefined {
  const here = normalizePath(".");
  return findProjectRoot(path) ?? guessProjectRoot(isInside(here, path) ? joinPath(here, baseName(path)) : path);
}

async function layersOf(settings: object): Promise<Layer[]> {
  const { layers, problems } = (await import("../config/readers.ts")).readFileData("", settings);
  if (problems.length > 0) throw new OptionsError(problems.map(({ message }) => message).join(" "));
  return layers.map(({ values, assumed }) => ({ name: "the option `settings`", values, assumed }));
}
