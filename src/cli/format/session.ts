/** One run of the format command: reads each input, formats it, and writes or reports the result. */

import { relative } from "node:path";
import { buffer } from "node:stream/consumers";
import { applyEdits, formatRange, formatText, minimalEdits, type Refusal } from "../../format/format.ts";
import type { FormatOptions } from "../../format/options.ts";
import { faultReport } from "../../query/fault.ts";
import type { Span } from "../../syntax/ast.ts";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import { type Decoded, decode, encode } from "../../system/encoding.ts";
import { memoryRefusal } from "../../system/memory-limit.ts";
import { normalizePath } from "../../system/paths.ts";
import { readSource, statOf } from "../../system/read-file.ts";
import { machineResources, workerCount } from "../../system/resources.ts";
import { WorkerPool } from "../../system/worker-pool.ts";
import { type FormatConfig, readFormatConfig } from "../../workspace/formatting/config-file.ts";
import { FormatIgnores } from "../../workspace/formatting/ignores.ts";
import { type FormatConfigs, isFault, optionsOf, takesDefaultConfig } from "../../workspace/formatting/options.ts";
import { withSyntax } from "../../workspace/formatting/syntax.ts";
import { CLEAN, COULD_NOT_RUN, FINDINGS } from "../exit-codes.ts";
import { linesOf, printableLines, tell } from "../printable.ts";
import { renderDiff } from "./diff.ts";
import type { Flags, LineRange } from "./flags.ts";
import type { FormatJob, Prepared } from "./format.worker.ts";
import { type Project, Projects, parseFor } from "./project.ts";

/** Where `luafmt` behaves otherwise than `perilune format`. */
export interface Manners {
  readonly diffStream: NodeJS.WriteStream;
  /** A file with a syntax error is passed through, and is no failure. */
  readonly toleratesSyntaxErrors: boolean;
  /** It says which files of settings it uses without being asked. */
  readonly namesSettings: boolean;
  /** Which files of a folder are taken. */
  readonly suffixes: readonly string[];
  /** A file that is named is taken whatever its suffix. */
  readonly takesAnyNamedFile: boolean;
}

/** The bytes that one thread formats in several times the time that another takes to start and warm up. */
const SHARE = 2_000_000;

export function displayName(path: string): string {
  const name = relative(process.cwd(), path).replaceAll("\\", "/");
  return name === "" || name.startsWith("../") ? path : name;
}

export class Session {
  exitCode: number = CLEAN;
  private readonly projects = new Projects((place, message) => this.tell(`${displayName(place)}: ${message}`));
  private readonly namedConfig: FormatConfig | undefined;
  private readonly reported = new Set<string>();

  constructor(
    private readonly flags: Flags,
    private readonly manners: Manners,
    private readonly configs: FormatConfigs,
    /** Whether to say which files of settings are used. */
    private readonly namesSettings: boolean,
  ) {
    this.namedConfig = flags.config === undefined ? undefined : readFormatConfig(normalizePath(flags.config));
  }

  fail(place: string, message: string): void {
    this.tell(`${place}: ${message}`);
    this.exitCode = COULD_NOT_RUN;
  }

  async formatFiles(paths: readonly string[]): Promise<void> {
    const pool = await this.startWorkers(paths);
    try {
      for (const [index, path] of paths.entries()) await this.formatFile(path, pool?.take(index));
    } finally {
      pool?.stop();
    }
  }

  private async startWorkers(paths: readonly string[]): Promise<WorkerPool<FormatJob[], Prepared> | undefined> {
    const resources = machineResources({ threads: this.flags.jobs });
    const bytes = paths.reduce((sum, path) => sum + (statOf(path)?.size ?? 0), 0);
    const workers = Math.min(workerCount(resources, bytes / SHARE), paths.length - 1);
    if (workers <= 0) return undefined;
    const jobs: FormatJob[] = [];
    for (const path of paths) {
      const project = await this.projects.around(path);
      jobs.push({ path, project, options: this.optionsFrom(this.configFor(path), project) });
    }
    const script = new URL("./format.worker.js", import.meta.url);
    const { onProblem } = resources;
    const pool = new WorkerPool<FormatJob[], Prepared>({ script, workers, items: jobs.length, onProblem });
    pool.begin(jobs);
    return pool;
  }

  private async formatFile(path: string, prepared: Prepared | undefined): Promise<void> {
    const project = await this.projects.around(path);
    const source = readSource(path, project.settings);
    if ("text" in source) await this.process(displayName(path), path, source, project, prepared);
    else if (source.refusal === "bytecode") this.tell(`${displayName(path)}: The file was skipped: ${source.message}.`);
    else this.fail(displayName(path), `The file was skipped: ${source.message}.`);
  }

  async formatStandardInput(): Promise<void> {
    const { stdinFilepath, noIgnore } = this.flags;
    const path = normalizePath(stdinFilepath ?? "stdin.lua");
    const name = stdinFilepath ?? "<stdin>";
    const project = await this.projects.around(path);
    const content = decode(await buffer(process.stdin), project.settings.runtime.fileEncoding);
    const source = ("text" in content && memoryRefusal(content.text)) || content;
    if (!("text" in source)) this.fail(name, `The input was skipped: ${source.message}.`);
    // An editor replaces its buffer with our output, so an ignored file must come back whole.
    else if (stdinFilepath && !noIgnore && new FormatIgnores().isIgnored(path, false))
      this.deliver(name, path, source, source.text);
    else await this.process(name, path, source, project);
  }

  private async process(
    name: string,
    path: string,
    source: Decoded,
    project: Project,
    prepared?: Prepared,
  ): Promise<void> {
    const options = this.optionsFor(path, project);
    if (!options) return;
    const result =
      prepared?.text === source.text
        ? prepared.result
        : await this.format(path, source, project, options).catch(
            (error: unknown): Refusal => ({ refusal: "guard", message: faultReport("formatting this file", error) }),
          );
    if (typeof result === "string") {
      this.deliver(name, path, source, result);
      return;
    }
    const place = result.line === undefined ? name : `${name}:${result.line}`;
    if (result.refusal !== "syntax-error") this.fail(place, result.message);
    else if (!this.manners.toleratesSyntaxErrors) this.fail(place, `Not formatted: ${result.message}`);
    else {
      this.tell(`${place}: Not formatted: ${result.message}`);
      this.deliver(name, path, source, source.text);
    }
  }

  /** Nothing if the configuration is faulty: a run that rewrites files must not guess at the style. */
  private optionsFor(path: string, project: Project): FormatOptions | undefined {
    const config = this.configFor(path);
    if (this.namesSettings) this.tell(settingsLine(config, project));
    for (const problem of config.problems) {
      const { file, range, severity, message } = problem;
      const place = displayName(file!) + (severity === "error" ? `:${range.start.line + 1}` : "");
      if (isFault(problem)) this.fail(place, message);
      else this.tell(`${place}: ${message}`);
    }
    return config.problems.some(isFault) ? undefined : this.optionsFrom(config, project);
  }

  private configFor(path: string): FormatConfig {
    return this.namedConfig ?? this.configs.configFor(path);
  }

  private optionsFrom(config: FormatConfig, { settings, statesVersion }: Project): FormatOptions {
    const { tab, spaces, maxLineWidth, level } = this.flags;
    return {
      ...withSyntax(optionsOf(config, {}, settings), statesVersion),
      ...(tab && { indentKind: "Tab" }),
      ...(spaces && { indentKind: "Space", indentWidth: spaces }),
      ...(maxLineWidth && { maxLineWidth }),
      ...(level && { syntaxLevel: level, anyVersion: false }),
    };
  }

  private async format(
    path: string,
    source: Decoded,
    project: Project,
    options: FormatOptions,
  ): Promise<string | Refusal> {
    const { range, externalTool } = this.flags;
    const { text } = source;
    const tree = parseFor(source, project, options);
    const span = range && spanOf(text, range);
    const tool = span ? project.settings.format.externalToolRangeFormat : project.settings.format.externalTool;
    if (tool && externalTool) {
      const { formatWithExternalTool } = await import("../../workspace/formatting/external-tool.ts");
      const result = await formatWithExternalTool(tool, { tree, options, path, folder: project.folder, span });
      return "edits" in result ? applyEdits(text, result.edits) : result;
    }
    if (tool)
      this.tell(`The project formats with ${tool.program}. Pass --external-tool to let it run; ours is used instead.`);
    if (!span) return formatText(tree, options);
    const result = formatRange(tree, span, options);
    return "edits" in result ? applyEdits(text, result.edits) : result;
  }

  private deliver(name: string, path: string, { text, encoding }: Decoded, formatted: string): void {
    const { check, listDifferent, write, output, color, diffStyle } = this.flags;
    const isChanged = formatted !== text;
    if (check || listDifferent) {
      if (!isChanged) return;
      this.exitCode = Math.max(this.exitCode, FINDINGS);
      const stream = this.manners.diffStream;
      const hasColor = color === "always" || (color === "auto" && stream.isTTY === true && stream.hasColors());
      if (listDifferent) process.stdout.write(printableLines([name]));
      else stream.write(renderDiff(name, text, minimalEdits(text, formatted), { style: diffStyle, hasColor }));
      if (check || !write) return;
    }
    if (write && !isChanged) return;
    const target = write ? path : output;
    try {
      if (target === undefined) process.stdout.write(encode(formatted, encoding));
      else writeFileAtomically(target, encode(formatted, encoding));
    } catch (error) {
      const isForbidden = ["EACCES", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "");
      this.fail(
        output ?? name,
        `The file was not written: ${isForbidden ? "you may not change it" : (error as Error).message}.`,
      );
    }
  }

  /** Says each thing once, though many files may give cause for it. */
  private tell(line: string): void {
    // Only the stack of a fault keeps its lines.
    if (!this.reported.has(line)) tell(...linesOf(line));
    this.reported.add(line);
  }
}

function settingsLine(config: FormatConfig, { settings }: Project): string {
  const { values, files } = config;
  const sources = [
    ...files.map(displayName),
    ...(takesDefaultConfig(config, settings) ? ["`format.defaultConfig`"] : []),
  ];
  if (sources.length === 0) return "Using the default settings.";
  return `Using the settings in ${sources.join(", then ")}${values.layout === "stylua" ? ", with StyLua's layout" : ""}.`;
}

function spanOf(text: string, range: LineRange): Span {
  const lines = [...text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)];
  const offsetOf = ([line, column]: LineRange["start"]): number => {
    const found = lines[line - 1];
    return found ? found.index + Math.min(column - 1, found[0].replace(/[\r\n]+$/, "").length) : text.length;
  };
  return { start: offsetOf(range.start), end: offsetOf(range.end) };
}
