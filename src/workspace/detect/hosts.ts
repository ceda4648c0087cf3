/** Recognises the program that a project runs in: by its files, by what other tools were told, or by its code. */
import { type Problem, START_OF_FILE } from "../../config/problem.ts";
import { baseName, commonAncestorOf, joinPath } from "../../system/paths.ts";
import { readStart } from "../files/read-start.ts";
import type { FileTraits, Finding, Survey } from "./finding.ts";
import { HOSTS, type Host, NEOVIM } from "./host-table.ts";
import type { LuacheckFinding } from "./luacheck.ts";
import { neovimRuntime } from "./neovim.ts";
import type { RockFinding } from "./rockspec.ts";

/** Enough to tell a host from an optional integration, and too few to delay the start. */
const SAMPLE_FILES = 24;
const MIN_SHARE_OF_SAMPLE = 0.2;

export interface Hints {
  readonly luacheck: LuacheckFinding | undefined;
  readonly rocks: readonly RockFinding[];
  /** The hosts that the project's folders have shown already. */
  readonly shown?: readonly Recognition[];
}

export interface Recognition {
  readonly host: Host;
  readonly reason: string;
  /** The file that it starts from. */
  readonly entry?: string | undefined;
}

export function recogniseHosts(survey: Survey, hints: Hints): Recognition[] {
  const shownBy = (host: Host): string | undefined => hints.shown?.find((one) => one.host === host)?.reason;
  const declared = new Map(HOSTS.map((host) => [host, declaredSign(host, survey, hints) ?? shownBy(host)]));
  // Code is the weakest sign. It is read only if nothing else speaks, or to find a host's entry file.
  const isSettled = HOSTS.some((host) => declared.get(host) !== undefined);
  const sample = takeSample(survey, isSettled ? 0 : SAMPLE_FILES);
  return HOSTS.flatMap((host) => {
    const entry = [...sample].find(([file, code]) => host.entry?.test(file) && host.usage?.test(code))?.[0];
    const reason = declared.get(host) ?? (isSettled ? undefined : signInCode(host, entry, sample));
    return reason === undefined ? [] : [{ host, reason, entry }];
  });
}

export async function findHosts(survey: Survey, recognised: readonly Recognition[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const host of HOSTS) {
    const recognition = recognised.find((one) => one.host === host);
    const finding = recognition ? asHost(recognition, survey) : asGuest(host, survey);
    if (!finding) continue;
    findings.push(finding);
    if (lacksTypes(host, survey)) survey.problems.push(adviceOn(host, !recognition));
    if (host === NEOVIM) findings.push(...(await neovimRuntime(survey)));
  }
  return findings;
}

function asHost({ host, reason, entry }: Recognition, survey: Survey): Finding {
  const globals = [...(host.globals ?? []), ...globalsInMarkers(host, survey)];
  const { name, version, roots = [], bundledAddons = [] } = host;
  // A game requires from the folder of `main.lua`.
  const entryFolder = /^(src|game|source)(?=\/)/.exec(entry ?? "")?.[0] ?? [];
  const traits = traitsOf(host, survey);
  return {
    name,
    reason,
    host,
    settings: { "runtime.version": version, "diagnostics.globals": globals, ...host.settings },
    roots: roots.filter((root) => survey.files.some((file) => file.startsWith(`${root}/`))).concat(entryFolder),
    bundledAddons,
    traitsOf: () => traits,
  };
}

function globalsInMarkers({ marker, globalsInMarker }: Host, { folder, markers }: Survey): string[] {
  if (!globalsInMarker) return [];
  const texts = markers.flatMap((path) => (marker?.test(baseName(path)) ? readStart(joinPath(folder, path)) : []));
  const lists = texts.flatMap((text) => Array.from(text.matchAll(globalsInMarker), ([, list]) => list!));
  return lists.flatMap((list) => list.split(/[\s,"]+/).filter((name) => /^[a-z_]\w*$/.test(name)));
}

/** A host that runs a few of the project's files has no say in the settings of the rest. */
function asGuest(host: Host, survey: Survey): Finding | undefined {
  const { name, ownFiles } = host;
  const first = ownFiles && survey.files.find((file) => ownFiles.test(file));
  if (!first) return undefined;
  const traits = { ...traitsOf(host, survey), globals: host.globals ?? [] };
  return { name, reason: `${first} exists`, traitsOf: (relative) => (ownFiles.test(relative) ? traits : undefined) };
}

function traitsOf(host: Host, survey: Survey): FileTraits {
  return {
    ...(host.hasUnlistedApi && (host.isAddonPartial || lacksTypes(host, survey)) && { unseenHost: host.name }),
    ...(host.isolatesFiles && { isIsolated: true, allowsAnyGlobalDefinition: true }),
  };
}

function lacksTypes({ addon, definedBy }: Host, { folder, libraries }: Survey): boolean {
  // The project's own folder is as likely as not to be named after its host.
  const above = (path: string): string => path.slice(commonAncestorOf([folder, path]).length);
  return addon !== undefined && !libraries.some((path) => definedBy?.test(above(path)));
}

function adviceOn({ name, addon }: Host, isGuest: boolean): Problem {
  const message =
    `${isGuest ? "Some files here run" : "This project runs"} in ${name}, whose API has no definitions yet, so ` +
    `unknown globals are only hints. For its types, run \`perilune addon add ${addon}\`.`;
  return { file: undefined, range: START_OF_FILE, severity: "information", message, addon, isOffer: true };
}

function declaredSign(host: Host, survey: Survey, { luacheck, rocks }: Hints): string | undefined {
  const { folder, files, markers } = survey;
  if (luacheck?.stds.some((std) => host.stds?.includes(std))) return luacheck.reason;
  // Unlike `ngx`, which portable libraries test for, this global is declared only by code that needs it.
  if (host === NEOVIM && luacheck?.declared.includes("vim")) return ".luacheckrc declares `vim`";
  const marker =
    markers.find((path) => !path.includes("/") && isMarkerOf(host, joinPath(folder, path))) ??
    (host.layout && files.find((file) => host.layout!.test(file)));
  if (marker) return `${marker} exists`;
  const own = host.ownFiles ? files.filter((file) => host.ownFiles!.test(file)) : [];
  if (own.length > files.length / 2) return `most files are like ${own[0]}`;
  const rock = rocks.flatMap(({ dependencies }) => dependencies).find((name) => host.rocks?.test(name));
  if (rock) return `a rockspec needs ${rock}`;
  return host.folderName?.test(baseName(folder)) ? `the folder is named ${baseName(folder)}` : undefined;
}

export function isMarkerOf({ marker, markerText }: Host, path: string): boolean {
  return marker?.test(baseName(path)) === true && (markerText?.test(readStart(path)) ?? true);
}

function signInCode(
  { usage }: Host,
  entry: string | undefined,
  sample: ReadonlyMap<string, string>,
): string | undefined {
  if (!usage) return undefined;
  const users = [...sample].filter(([, code]) => usage.test(code)).map(([file]) => file);
  const witness = entry ?? (users.length >= sample.size * MIN_SHARE_OF_SAMPLE ? users[0] : undefined);
  return witness && `${witness} uses \`${usage.exec(sample.get(witness)!)![0]}\``;
}

/** The start of each host's entry files and of `size` files spread evenly over the project, without comments and strings. */
function takeSample({ folder, files }: Survey, size: number): Map<string, string> {
  const entries = HOSTS.flatMap(({ entry }) => (entry ? files.filter((file) => entry.test(file)).slice(0, 4) : []));
  const spread = Array.from({ length: size }, (_, index) => files[Math.floor((index * files.length) / size)] ?? []);
  const chosen = new Set([...entries, ...spread.flat()]);
  return new Map([...chosen].map((file) => [file, codeOf(joinPath(folder, file))]));
}

export function codeOf(path: string): string {
  return readStart(path).replace(NOT_CODE, " ");
}

const NOT_CODE = /(?:--)?\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;
