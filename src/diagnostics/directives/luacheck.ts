/**
 * Inline `-- luacheck:` options, translated into what they silence here.
 *
 * An option after code holds for that line. On a line of its own it holds to the end of the enclosing function, or
 * to the `pop` of the latest `push`.
 */

import { LUACHECK_STDS, stdNames } from "../../config/luacheck-stds.ts";
import { nameMatches } from "../../config/name-patterns.ts";
import type { Chunk } from "../../syntax/ast.ts";
import { ancestors, commentAt, nodeAt } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";

type Cover = (names: readonly string[], subject: string) => boolean;

export interface LuacheckIgnore {
  /** Lines, both inclusive. */
  readonly from: number;
  to: number;
  /** `subject` is the text that the diagnostic underlines, which for most rules is a name. */
  readonly covers: Cover;
}

/** For each of our rules, the warnings of luacheck that mean the same. */
const WARNINGS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    "lowercase-global": ["111"],
    "global-element": ["111"],
    "global-in-non-module": ["111"],
    "undefined-global": ["112", "113"],
    deprecated: ["113", "143"],
    "inject-field": ["122", "142"],
    "duplicate-set-field": ["122"],
    "undefined-field": ["143"],
    "unused-local": ["211", "212", "213", "231", "232", "233"],
    "unused-function": ["211"],
    "unused-vararg": ["212"],
    "duplicate-index": ["314"],
    "redefined-local": ["411", "412", "413", "421", "422", "423", "431", "432", "433"],
    "unreachable-code": ["511"],
    "code-after-break": ["511"],
    "unused-label": ["521"],
    "redundant-value": ["531"],
    "unbalanced-assignments": ["532"],
    "empty-block": ["541", "542"],
    "count-down-loop": ["571"],
    "trailing-space": ["611", "612"],
  }),
);

/** The options that stand for a pattern of warnings. */
const SWITCHES: ReadonlyMap<string, string> = new Map([
  ["no global", "1"],
  ["no unused", "[23]"],
  ["no unused args", "2[13][23]"],
  ["no redefined", "4"],
  ["allow defined", "111"],
  ["allow defined top", "111"],
]);

const INLINE_OPTIONS = /--(?:-*|\[=*\[)[ \t]*luacheck:([^\r\n]*)/g;

export function luacheckIgnoresOf(ctx: FileContext): LuacheckIgnore[] {
  if (!ctx.text.includes("luacheck:")) return [];
  const { text, lines, model } = ctx;
  const ignores: LuacheckIgnore[] = [];
  const pushes: number[] = [];
  for (const { 1: written = "", index } of text.matchAll(INLINE_OPTIONS)) {
    if (!commentAt(model.chunk, index + 1)) continue;
    const from = lines.lineOf(index);
    const options = written.replace(/\([^)]*\)|\]=*\].*| --.*/g, " ").trim();
    if (options === "pop") {
      for (const each of ignores.slice(pushes.pop() ?? ignores.length)) each.to = Math.min(each.to, from);
      continue;
    }
    const isPush = /^push\b/.test(options);
    if (isPush) pushes.push(ignores.length);
    const followsCode = text.slice(lines.lineStart(from), index).trim() !== "";
    const to = followsCode && !isPush ? from : lines.lineOf(endOfFunctionAt(model.chunk, index));
    for (const option of options.slice(isPush ? "push".length : 0).split(",")) {
      ignores.push(...coversOf(option.trim().split(/\s+/)).map((covers) => ({ from, to, covers })));
    }
  }
  return ignores;
}

function endOfFunctionAt(chunk: Chunk, offset: number): number {
  const around = [...ancestors(nodeAt(chunk, offset + 1))].find(
    ({ kind, start, end }) => kind === "Function" && start <= offset && offset < end,
  );
  return (around ?? chunk).end;
}

function coversOf(words: readonly string[]): Cover[] {
  const phrase = words.join(" ");
  const pattern = SWITCHES.get(phrase);
  if (pattern) return [ignoring(pattern)];
  if (phrase === "compat") return coversOf(["std", "max"]);
  if (words[0] === "ignore") return words.length === 1 ? [ignoring("")] : words.slice(1).map(ignoring);
  if (words[0] === "std")
    return stdNames(words.slice(1).join("")).flatMap((std) => (LUACHECK_STDS.get(std) ?? []).map(declaring));
  const declared = /^(?:new[ _])?(?:read[ _])?globals (.*)/.exec(phrase)?.[1];
  return declared?.split(" ").map(declaring) ?? [];
}

/** A global, or with dots a field of one. */
function declaring(path: string): Cover {
  const parts = path.split(".");
  const isAboutGlobals = ignoring("1");
  return (names, subject) => parts.includes(subject) && isAboutGlobals(names, subject);
}

/** `CODE/NAME`; a word with a letter is a name, and any other the start of a code. All are Lua patterns. */
function ignoring(pattern: string): Cover {
  const [code = "", name] = pattern.includes("/") || !/[A-Za-z_]/.test(pattern) ? pattern.split("/") : ["", pattern];
  const anchored = name?.replace(/^\^?/, "^").replace(/\$?$/, "$");
  return (names, subject) =>
    names.some((each) => WARNINGS.get(each)?.some((warning) => nameMatches(warning, `^${code}`, "lua"))) &&
    (anchored === undefined || nameMatches(subject, anchored, "lua"));
}
