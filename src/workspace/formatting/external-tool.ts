/** Runs `format.externalTool` in place of our formatter. The caller must have the user's consent. */
import { execFile } from "node:child_process";
import type { Settings } from "../../config/settings.ts";
import { minimalEdits } from "../../format/edits.ts";
import { lineNumberOf } from "../../format/lines.ts";
import type { FormatOptions } from "../../format/options.ts";
import { type FormatResult, firstSyntaxError, type Refusal } from "../../format/result.ts";
import type { Span } from "../../syntax/ast.ts";
import { parse, type SyntaxTree } from "../../syntax/parse.ts";
import { decode, encode, UTF8 } from "../../system/encoding.ts";
import { findProgram, launchOf } from "../../system/programs.ts";

export type ExternalTool = NonNullable<Settings["format"]["externalTool"]>;

export interface ExternalRequest {
  readonly tree: SyntaxTree;
  readonly options: FormatOptions;
  /** For `${file}`. */
  readonly path: string | undefined;
  /** Where the tool starts: the project's folder. */
  readonly folder: string | undefined;
  readonly span?: Span | undefined;
}

const DEFAULT_TIMEOUT_MS = 5000;
const MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/** The tool reads the whole file and prints the whole file. No shell reads its arguments. */
export async function formatWithExternalTool(tool: ExternalTool, request: ExternalRequest): Promise<FormatResult> {
  const { tree, options } = request;
  const refuse = (what: string): Refusal => ({
    refusal: "tool",
    message: `${tool.program} ${what}, so nothing was changed.`,
  });
  const output = await outputOf(tool, request);
  if (typeof output === "string") return refuse(output);
  const decoded = decode(output);
  if (!("text" in decoded)) return refuse("printed something other than text");
  // A tool that rewrites the file in place, or only reports, would otherwise empty the document.
  if (decoded.text.trim() === "" && tree.text.trim() !== "") return refuse("printed nothing");
  if (!firstSyntaxError(tree, options) && firstSyntaxError(parse(decoded.text, tree.dialect), options)) {
    return refuse("printed something other than Lua");
  }
  const keepsLineFeeds = options.endOfLine === "Preserve" && !tree.text.includes("\r");
  return { edits: minimalEdits(tree.text, keepsLineFeeds ? decoded.text.replaceAll("\r\n", "\n") : decoded.text) };
}

/** `${name}` and `${flag?yes:no}` are expanded. An unknown name gives nothing, and an empty argument is dropped. */
export function expandArguments(args: readonly string[], { tree, options, path, span }: ExternalRequest): string[] {
  const { text, dialect } = tree;
  const { start, end } = span ?? { start: 0, end: text.length };
  const variables = new Map<string, string | number | boolean>([
    ["file", path ?? ""],
    ["indent_size", options.indentWidth],
    ["start_offset", encode(text.slice(0, start), UTF8).length],
    ["end_offset", encode(text.slice(0, end), UTF8).length],
    ["start_line", lineNumberOf(text, start) - 1],
    ["end_line", lineNumberOf(text, end) - 1],
    ["use_tabs", options.indentKind === "Tab"],
    ["insert_final_newline", options.insertFinalNewline],
    ["non_standard_symbol", dialect.nonstandardSymbols.length > 0],
  ]);
  const expand = (_: string, name: string, yes: string | undefined, no: string | undefined): string =>
    yes === undefined ? String(variables.get(name) ?? "") : variables.get(name) ? yes : (no ?? "");
  return args.map((arg) => arg.replace(/\$\{(\w+)(?:\?([^:}]*)(?::([^}]*))?)?\}/g, expand)).filter((arg) => arg !== "");
}

/** What the tool printed, or what went wrong as a predicate. */
async function outputOf(tool: ExternalTool, request: ExternalRequest): Promise<Buffer | string> {
  // Left to itself, Windows finds no batch file, and prefers a program that the project brought.
  const program = process.platform === "win32" ? findProgram(tool.program, process.env, request.folder) : tool.program;
  if (program === undefined) return "was not found";
  const timeout = tool.timeout || DEFAULT_TIMEOUT_MS;
  const args = expandArguments(tool.args ?? [], request);
  const settings = {
    cwd: request.folder,
    timeout,
    killSignal: "SIGKILL",
    maxBuffer: MAX_OUTPUT_BYTES,
    encoding: "buffer",
  } as const;
  return new Promise<Buffer | string>((resolve) => {
    const launch = launchOf(program, args, process.env);
    const child = execFile(launch.file, launch.args, { ...settings, ...launch.options }, (error, output, errors) => {
      const detail = errors.toString().trim().split(/\r?\n/)[0];
      if (!error) resolve(output);
      else if (error.code === "ENOENT") resolve("was not found");
      else if (error.killed) resolve(`did not finish in ${timeout} ms`);
      else resolve(`failed (${detail || `code ${error.code ?? error.signal}`})`);
    });
    // A tool that exits without reading breaks the pipe; its exit code tells the story.
    child.stdin?.on("error", () => {}).end(encode(request.tree.text, UTF8));
  }).catch((error: Error) => `could not be started (${error.message})`);
}
