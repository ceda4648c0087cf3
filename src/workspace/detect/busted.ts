/** Tells busted's test files from the rest, by convention and by `.busted`. */
import { posix } from "node:path";
import { fieldsOf, type LuaValue, stringsOf } from "../../system/lua/value.ts";
import { baseName, joinPath } from "../../system/paths.ts";
import { evaluateMarker, type FileTraits, type Finding, type Survey } from "./finding.ts";

const TEST: FileTraits = { isTest: true };

export function isSpecFile(path: string): boolean {
  return /[_.]spec\.lua$/.test(path);
}

export async function findBusted(survey: Survey): Promise<Finding | undefined> {
  const specs = survey.files.filter(isSpecFile);
  const file = joinPath(survey.folder, ".busted");
  const hasConfig = survey.markers.includes(".busted");
  if (!hasConfig && specs.length === 0) return undefined;

  const profiles = Object.values(fieldsOf(hasConfig ? (await evaluateMarker(file, survey)).returned : undefined));
  const option = (name: string): string[] => profiles.flatMap((profile) => listOf(fieldsOf(profile)[name]));
  const roots = [...option("ROOT"), ...(hasConfig ? ["spec"] : [])].map((root) => posix.normalize(`${root}/`));
  const patterns = option("pattern").flatMap((pattern) => namePattern(pattern) ?? []);
  // The helpers beside the specs run under busted too.
  const folders = new Set([...roots, ...specs.flatMap((spec) => /^(.*?\/)??(specs?|tests?)\//.exec(spec)?.[0] ?? [])]);
  const testFolders = [...folders].filter((folder) => /(^|[/_-])(specs?|tests?|t)\//.test(folder));
  const helpers = option("helper").map((helper) => posix.normalize(helper));
  const isTest = (relative: string): boolean =>
    isSpecFile(relative) ||
    helpers.includes(relative) ||
    testFolders.some((folder) => relative.startsWith(folder)) ||
    (roots.some((root) => root === "./" || relative.startsWith(root)) &&
      patterns.some((pattern) => pattern.test(baseName(relative))));

  const searchPath = option("lpath").flatMap((path) => path.split(";").filter((pattern) => pattern.includes("?")));
  const relativePatterns = searchPath.filter((pattern) => !/^([/~$]|\w:)/.test(pattern)).map(posix.normalize);
  return {
    name: "busted",
    reason: hasConfig ? ".busted exists" : `${specs[0]} is named as a test`,
    ...(hasConfig && { file }),
    settings: { "runtime.path": relativePatterns.length > 0 ? relativePatterns : undefined },
    traitsOf: (relative) => (isTest(relative) ? TEST : undefined),
  };
}

function listOf(value: LuaValue): string[] {
  return typeof value === "string" ? [value] : stringsOf(value);
}

/** The Lua patterns that people give for file names: text, escapes, anchors and `.*`. Undefined for any other. */
function namePattern(pattern: string): RegExp | undefined {
  if (!/^\^?(\w|%\W|\.[*+-]?)+\$?$/.test(pattern)) return undefined;
  const source = pattern.replace(/%(\W)|(\.[*+-])+/g, (_, literal?: string) => (literal ? `\\${literal}` : ".*"));
  return new RegExp(source);
}
