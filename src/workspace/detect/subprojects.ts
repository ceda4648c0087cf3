/** Finds the folders inside a project that are projects of their own: by a settings file, or by a host's signs. */
import { PIN_FILE } from "../../addons/pins.ts";
import { START_OF_FILE } from "../../config/problem.ts";
import { compareStrings } from "../../query/multimap.ts";
import { baseName, commonAncestorOf, joinPath, pathBelow } from "../../system/paths.ts";
import { SETTINGS_FILE_NAMES } from "../settings/load.ts";
import type { Finding, Survey } from "./finding.ts";
import { HOSTS, type Host } from "./host-table.ts";
import { codeOf, isMarkerOf } from "./hosts.ts";

/** Each has its own copy of the standard definitions and of its libraries. */
const MAX_SUBPROJECTS = 64;
/** More folders of one host than this are a collection, and are loaded as one. */
const MAX_APART = 8;
/** How many files may be read in search of a host's API, in all and in one folder. */
const MAX_GLANCES = 64;
const MAX_GLANCES_IN_FOLDER = 3;

interface Place {
  /** Relative to the project. */
  readonly folder: string;
  readonly host: Host;
}

/** A folder that shows signs of a host. */
export interface HostedFolder extends Place {
  readonly reason: string;
}

interface Suspect extends Place {
  readonly file: string;
}

export function startsProject(name: string): boolean {
  return name === PIN_FILE || SETTINGS_FILE_NAMES.some((each) => each === name);
}

/** The outermost folders that have settings of their own. */
export function findConfiguredFolders(survey: Survey): Finding[] {
  const files = survey.markers.filter((marker) => marker.includes("/") && startsProject(baseName(marker)));
  if (files.length === 0 || hostsMarkedAtTop(survey).some(({ sharesGlobals }) => sharesGlobals)) return [];
  const found = outermost(files.map((file) => ({ folder: folderOf(file), reason: `${file} exists` }))).filter(
    ({ folder }) => survey.files.some((file) => isWithin(folder, file)),
  );
  if (found.length > MAX_SUBPROJECTS) {
    const message =
      `${survey.folder} holds ${found.length} projects. Those after the first ${MAX_SUBPROJECTS} are read with its ` +
      "settings, not their own. Open or check them apart, or leave some out with `workspace.ignoreDir`.";
    survey.problems.push({ file: undefined, range: START_OF_FILE, severity: "information", message });
  }
  return found.slice(0, MAX_SUBPROJECTS).map(findingOf);
}

/** The outermost folders that show signs of a host which the project's top does not. */
export function findHostedFolders(survey: Survey): HostedFolder[] {
  const marked = hostsMarkedAtTop(survey);
  if (marked.some(({ sharesGlobals }) => sharesGlobals)) return [];
  const hosts = HOSTS.filter((host) => !marked.includes(host));
  const byMarker = survey.markers.flatMap((marker) => {
    const host = marker.includes("/") && hosts.find((each) => isMarkerOf(each, joinPath(survey.folder, marker)));
    return host ? [{ folder: folderOf(marker), host, reason: `${marker} exists` }] : [];
  });
  const byCode = suspectsIn(survey.files, hosts)
    .slice(0, MAX_GLANCES)
    .flatMap(({ folder, host, file }) => {
      const [use] = host.usage?.exec(codeOf(joinPath(survey.folder, file))) ?? [];
      return use ? [{ folder, host, reason: `${file} uses \`${use}\`` }] : [];
    });
  // A folder may hold nothing but a host's own kind of script.
  const holdsCode = ({ folder, host }: HostedFolder): boolean =>
    host.settings?.["runtime.extensions"] !== undefined || survey.files.some((file) => isWithin(folder, file));
  return grouped(outermost([...byMarker, ...byCode]).filter(holdsCode), survey);
}

/** The files that would show a host, were they read: those it starts from, and the first in a folder named after it. */
function suspectsIn(files: readonly string[], hosts: readonly Host[]): Suspect[] {
  const starts = hosts.filter(({ start }) => start);
  const namesakes = new Map<string, readonly Place[]>([["", []]]);
  const namesakesAround = (folder: string): readonly Place[] => {
    if (!namesakes.has(folder)) {
      // Below `lua/`, a folder's name is part of a module's.
      const host = /(^|\/)lua\//.test(folder) ? undefined : hosts.find((one) => one.folderName?.test(baseName(folder)));
      const outer = namesakesAround(folderOf(folder));
      namesakes.set(folder, host ? [...outer, { folder, host }] : outer);
    }
    return namesakes.get(folder)!;
  };
  const glances = new Map<string, number>();
  const isAmongFirst = ({ folder }: Place): boolean =>
    glances.set(folder, (glances.get(folder) ?? 0) + 1).get(folder)! <= MAX_GLANCES_IN_FOLDER;
  const suspects: Suspect[] = [];
  for (const file of files) {
    const folder = folderOf(file);
    const name = file.slice(folder.length + 1);
    if (folder === "") continue;
    for (const host of starts) if (host.start!.test(name)) suspects.push({ folder, host, file });
    for (const one of namesakesAround(folder)) if (isAmongFirst(one)) suspects.push({ ...one, file });
  }
  return suspects;
}

/** The folders of one host become the folder around them, where they belong together. That may be the project's. */
function grouped(found: readonly HostedFolder[], survey: Survey): HostedFolder[] {
  const groups = HOSTS.flatMap((host) => {
    const own = found.filter((each) => each.host === host);
    if (own.length === 0) return [];
    const holdsNothingElse = (folder: string): boolean =>
      survey.files.every((file) => !isWithin(folder, file) || own.some((each) => isWithin(each.folder, file)));
    const isProjectsSource = own.some(({ folder }) => /^(src|source)$/i.test(folder));
    if (isProjectsSource || (holdsNothingElse("") && (own.length === 1 || !host.start)))
      return [{ ...own[0]!, folder: "" }];
    const around = pathBelow(
      survey.folder,
      commonAncestorOf(own.map(({ folder }) => joinPath(survey.folder, folder))),
    )!;
    // Unlike a mod or a resource, a game has its own modules and globals.
    const isOne = host.sharesGlobals || own.length > MAX_APART || (!host.start && holdsNothingElse(around));
    return isOne ? [{ ...own[0]!, folder: around }] : own;
  });
  return [...groups.filter(({ folder }) => folder === ""), ...outermost(groups.filter(({ folder }) => folder !== ""))];
}

export function findingOf({ folder, reason }: { folder: string; reason: string }): Finding {
  return { name: `Project in ${folder}/`, reason, subproject: folder };
}

/** What is left to a project beside these folders. */
export function surveyOutside(survey: Survey, folders: readonly string[]): Survey {
  if (folders.length === 0) return survey;
  const isOutside = (path: string): boolean => !folders.some((folder) => isWithin(folder, path));
  return { ...survey, files: survey.files.filter(isOutside), markers: survey.markers.filter(isOutside) };
}

function hostsMarkedAtTop({ folder, markers }: Survey): Host[] {
  const atTop = markers.filter((marker) => !marker.includes("/"));
  return HOSTS.filter((host) => atTop.some((marker) => isMarkerOf(host, joinPath(folder, marker))));
}

/** In order of path. Of several for one folder, the first. */
function outermost<Item extends { readonly folder: string }>(items: readonly Item[]): Item[] {
  const kept: Item[] = [];
  const keyOf = ({ folder }: Item): string => `${folder}/`;
  for (const item of items.toSorted((a, b) => compareStrings(keyOf(a), keyOf(b)))) {
    if (kept.length === 0 || !isWithin(kept.at(-1)!.folder, keyOf(item))) kept.push(item);
  }
  return kept;
}

function folderOf(relative: string): string {
  return relative.slice(0, Math.max(0, relative.lastIndexOf("/")));
}

function isWithin(folder: string, relative: string): boolean {
  return folder === "" || (relative[folder.length] === "/" && relative.startsWith(folder));
}
