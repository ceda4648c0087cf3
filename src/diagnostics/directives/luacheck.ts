/**
 * What luacheck's options silence in a file: those of `.luacheckrc`, and above them the `-- luacheck:` comments.
 *
 * A comment after code holds for that line. On a line of its own it holds to the end of the enclosing function, or
 * to the `pop` of the latest `push`.
 */

import {
  declaresPath,
  isFiltered,
  LUACHECK_SWITCHES,
  type LuacheckFilter,
  type LuacheckOptions,
  openPaths,
  withoutPaths,
} from "../../config/luacheck-options.ts";
import { LUACHECK_STDS, stdNames } from "../../config/luacheck-stds.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { Span } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import type { FileContext } from "../rule.ts";
import { counterpartOf } from "./luacheck-warnings.ts";

/** The name of an option as `.luacheckrc` has it, and its arguments. A switch that is off has the argument `no`. */
type Option = readonly [name: string, args: readonly string[]];

interface Comment {
  /** Lines, both inclusive. */
  readonly from: number;
  to: number;
  readonly options: readonly Option[];
}

const ANY_CODE = "";
const NO_OPTIONS: LuacheckOptions = { filters: [], fields: [], stds: {} };

/** Whether a finding is silenced, given its span and the names of its rule. */
export type Silencer = (span: Span, names: readonly string[]) => boolean;

/** Undefined if luacheck has nothing to say here. */
export function luacheckSilencerOf(ctx: FileContext): Silencer | undefined {
  const { luacheck: configured = NO_OPTIONS } = ctx.file.placement;
  const comments = ctx.text.includes("luacheck:") ? commentsOf(ctx) : [];
  const isConfigured = configured.filters.length + configured.fields.length > 0;
  if (comments.length === 0 && !isConfigured) return undefined;
  return (span, names) => {
    const line = ctx.lines.lineOf(span.start);
    const inForce = comments.filter(({ from, to }) => from <= line && line <= to).map(({ options }) => options);
    const warning = inForce.length > 0 || isConfigured ? counterpartOf(ctx, names, span) : undefined;
    if (!warning) return false;
    const options = inForce.flat();
    if (warning.path !== undefined && declaresPath(declaredBy(options, configured), warning.path)) return true;
    if (warning.code === "111" && allowsDefinitions(options)) return true;
    // Perilune's own settings beat `.luacheckrc`.
    const isAskedFor = names.some((name) => ctx.settings.diagnostics.enables.includes(name));
    const filters = [...inForce.map(filterOf).reverse(), ...(isAskedFor ? [] : configured.filters)];
    return warning.code !== "" && isFiltered(filters, warning);
  };
}

const INLINE_OPTIONS = /--(?:-*|\[=*\[)[ \t]*luacheck:([^\r\n]*)/g;

function commentsOf({ text, lines, model }: FileContext): Comment[] {
  const comments: Comment[] = [];
  const pushes: number[] = [];
  for (const { 1: written = "", index } of text.matchAll(INLINE_OPTIONS)) {
    if (!model.commentAt(index + 1)) continue;
    const from = lines.lineOf(index);
    const body = written.replace(/\([^)]*\)|\]=*\].*| --.*/g, " ").trim();
    if (body === "pop") {
      for (const each of comments.slice(pushes.pop() ?? comments.length)) each.to = Math.min(each.to, from);
      continue;
    }
    const isPush = /^push\b/.test(body);
    if (isPush) pushes.push(comments.length);
    const followsCode = text.slice(lines.lineStart(from), index).trim() !== "";
    const to = followsCode && !isPush ? from : lines.lineOf(endOfFunctionAt(model, index));
    const options = body
      .slice(isPush ? "push".length : 0)
      .split(",")
      .map(parseOption);
    // An option that a comment repeats replaces itself.
    comments.push({ from, to, options: [...new Map(options)] });
  }
  return comments;
}

function endOfFunctionAt(model: FileModel, offset: number): number {
  const around = [...ancestors(model.nodeAt(offset + 1))].find(
    ({ kind, start, end }) => kind === "Function" && start <= offset && offset < end,
  );
  return (around ?? model.chunk).end;
}

const OPTION_WITH_ARGUMENTS = /^((?:new[ _])?(?:read[ _])?globals|not[ _]globals|std|ignore|only|enable)(?: (.*))?$/;

function parseOption(written: string): Option {
  const phrase = written.trim().replace(/\s+/g, " ");
  const [, name, args] = OPTION_WITH_ARGUMENTS.exec(phrase) ?? [];
  if (name !== undefined) return [name.replaceAll(" ", "_"), args?.split(" ") ?? []];
  return [phrase.replace(/^no /, "").replaceAll(" ", "_"), phrase.startsWith("no ") ? ["no"] : []];
}

function filterOf(options: readonly Option[]): LuacheckFilter {
  const filter: Record<string, boolean | readonly string[]> = {};
  for (const [name, args] of options) {
    if (Object.hasOwn(LUACHECK_SWITCHES, name)) filter[name] = args.length === 0;
    else if (["ignore", "only", "enable"].includes(name) && args.length > 0) filter[name] = args;
    else if (name === "ignore") filter[name] = [ANY_CODE];
  }
  return filter;
}

function allowsDefinitions(options: readonly Option[]): boolean {
  return ["allow_defined", "allow_defined_top"].some(
    (wanted) => options.findLast(([name]) => name === wanted)?.[1].length === 0,
  );
}

/** The globals and fields that are declared where these options hold. */
function declaredBy(options: readonly Option[], { fields, stds }: LuacheckOptions): string[] {
  let lists = { configured: fields, std: [], globals: [], read_globals: [] } as Record<string, readonly string[]>;
  const ofStd = (name: string): readonly string[] =>
    (Object.hasOwn(stds, name) ? stds[name] : LUACHECK_STDS.get(name)) ?? [];
  for (const [name, args] of options) {
    const list = name.replace(/^new_/, "");
    if (name === "not_globals") {
      lists = Object.fromEntries(Object.entries(lists).map(([key, paths]) => [key, withoutPaths(paths, args)]));
    } else if (name === "std") {
      lists.std = [...(args[0]?.startsWith("+") ? lists.std! : []), ...stdNames(args.join("")).flatMap(ofStd)];
    } else if (name === "compat" && args.length === 0) lists.std = [...lists.std!, ...ofStd("max")];
    else if (list === "globals" || list === "read_globals") {
      lists[list] = [...(name === list ? lists[list]! : []), ...args.flatMap(openPaths)];
    }
  }
  return Object.values(lists).flat();
}
