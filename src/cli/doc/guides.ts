/** Finds the hand-written pages of a project on disk, and what its Sphinx configuration says of them. */
import { readdirSync } from "node:fs";
import { extname } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { SphinxSettings } from "../../docgen/collect/collector.ts";
import type { GuideFile, GuideFiles } from "../../docgen/markup/guide.ts";
import { type Options, readOption } from "../../docgen/options.ts";
import { hasStamp } from "../../docgen/output.ts";
import { compareStrings } from "../../query/multimap.ts";
import { baseName, isInside, joinPath, normalizePath, parentOf, pathBelow } from "../../system/paths.ts";
import { bytesOf, isFile, isFolder, readSource, realPathOf, statOf } from "../../system/read-file.ts";
import type { PathTest } from "../../workspace/files/globs.ts";
import { tell } from "../printable.ts";
import { CommandError } from "../usage.ts";

export interface GuideSearch {
  /** The top of the project. Nothing outside it and `named` is included in a page. */
  readonly root: string;
  /** Files and folders that the user named, in place of the usual ones. */
  readonly named: readonly string[] | undefined;
  readonly isExcluded: PathTest;
  readonly settings: Settings;
}

const PAGE = /\.(?:md|markdown|rst)$/i;
const GUIDE_FOLDER = /^(?:docs?|documentation|guides?|manual)(?:[_-]|$)/i;
const UNREAD_FOLDER = /^(?:[._]|(?:build|node_modules|venv)$)/;
/** Files at the top that are about the repository, not the library, and the `doc.md` that LuaLS generates. */
const HOUSEKEEPING =
  /^(?:licen[cs]e|copying|notice|authors|contribut|code.of.conduct|security|maintainers|todo|change|history|news|release|agents|claude|doc\.md|readme[._-].*\.)/i;

const IMAGE_TYPES: Readonly<Record<string, string>> = {
  ".png": "png",
  ".jpg": "jpeg",
  ".jpeg": "jpeg",
  ".gif": "gif",
  ".webp": "webp",
  ".svg": "svg+xml",
};
/** An image is part of its page, so that the site stays a set of text files that a later run can tell for its own. */
const MAX_IMAGE_BYTES = 2 * 1024 * 1024;

export function findGuides({ root, named, isExcluded, settings }: GuideSearch): {
  guides: GuideFiles;
  sphinx: SphinxSettings;
} {
  const atTop = namesIn(root).map((name) => joinPath(root, name));
  const readme = atTop.find((path) => /^readme\.\w+$/i.test(baseName(path)) && PAGE.test(path));
  const isUsual = (path: string): boolean =>
    isFolder(path) ? GUIDE_FOLDER.test(baseName(path)) : PAGE.test(path) && !HOUSEKEEPING.test(baseName(path));
  // A link in someone's repository must not publish a file of this machine.
  const given = named?.map(namedPath);
  const tops = [root, ...(given ?? [])].flatMap((path) => realPathOf(path) ?? []);
  const isOwn = (path: string): boolean => tops.some((top) => isInside(top, realPathOf(path) ?? ""));
  const starts = given ?? atTop.filter(isUsual);
  const paths = [...new Set([readme ?? [], starts.flatMap(filesBelow)].flat())].filter(
    (path) => isOwn(path) && !isExcluded(pathBelow(root, path) ?? ""),
  );
  const configuration = paths.find((path) => baseName(path) === "conf.py");
  const bases = [configuration ? parentOf(configuration) : [], starts.filter(isFolder)].flat();
  const pages = paths.flatMap((path): Omit<GuideFile, "isFront">[] => {
    const content = PAGE.test(path) ? readSource(path, settings) : undefined;
    if (content && "refusal" in content) tell(`warning: ${path} is left out: ${content.message}`);
    if (!content || "refusal" in content || hasStamp(content.text) || content.text.trim() === "") return [];
    const name = bases.map((base) => pathBelow(base, path)).find(Boolean) ?? baseName(path);
    return [{ path, name: name.replace(PAGE, ""), text: content.text }];
  });
  const front = pages.find(({ path }) => path === readme) ?? pages.find(({ name }) => /^(?:index|readme)$/i.test(name));
  const guides: GuideFiles = {
    files: pages.map((page) => ({ ...page, isFront: page === front })),
    readText(path) {
      const content = isOwn(path) ? readSource(path, settings) : undefined;
      return content && "text" in content ? content.text : undefined;
    },
    readImage(path) {
      const type = IMAGE_TYPES[extname(path).toLowerCase()];
      const isFit = type && isFile(path) && isOwn(path) && statOf(path)!.size <= MAX_IMAGE_BYTES;
      return isFit ? `data:image/${type};base64,${bytesOf(path).toString("base64")}` : undefined;
    },
  };
  return { guides, sphinx: configuration ? sphinxSettingsIn(bytesOf(configuration).toString()) : {} };
}

function namedPath(written: string): string {
  const path = normalizePath(written);
  if (isFolder(path) || (isFile(path) && PAGE.test(path))) return path;
  throw new CommandError(`${written} is neither a folder nor a .md or .rst file`);
}

function namesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    // A link to a folder may lead back to this one.
    const isFollowed = (name: string): boolean => !isFolder(joinPath(folder, name));
    return entries
      .flatMap((each) => (each.isDirectory() || isFollowed(each.name) ? each.name : []))
      .sort(compareStrings);
  } catch {
    tell(`warning: the folder ${folder} cannot be read`);
    return [];
  }
}

/** Pages and Sphinx's configuration, those of a folder before those below it. */
function filesBelow(path: string): string[] {
  if (!isFolder(path)) return [path];
  const names = namesIn(path);
  const inside = (name: string): string => joinPath(path, name);
  const files = names.filter((name) => PAGE.test(name) || name === "conf.py").map(inside);
  const folders = names.filter((name) => !UNREAD_FOLDER.test(name)).map(inside);
  return [...files.filter(isFile), ...folders.filter(isFolder).flatMap(filesBelow)];
}

/** The file is Python and is not run, so only a plain assignment of a literal counts. */
function sphinxSettingsIn(source: string): SphinxSettings {
  const text = source.replace(/^\s*#.*/gm, "");
  const string = (name: string): string | undefined => new RegExp(`^${name} *= *["'](.*?)["']`, "m").exec(text)?.[1];
  const table = /^lua_ls_default_options *= *\{([^}]*)\}/m.exec(text)?.[1] ?? "";
  const pairs = table.matchAll(/["']([\w-]+)["']\s*:\s*(?:["'](.*?)["']|True|None)/g);
  const options = Array.from(pairs, ([, name, value = ""]) => readOption(name!, value));
  const defaultOptions: Options = Object.assign({}, ...options.filter((each) => typeof each !== "string"));
  return { primaryDomain: string("primary_domain"), defaultRole: string("default_role"), defaultOptions };
}
