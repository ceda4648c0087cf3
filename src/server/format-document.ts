/** Runs the formatter for an editor. It works on the user's own text, never on what a plugin made of it. */
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { hasConsent } from "../addons/consent.ts";
import { type FormatOptions, type FormatResult, formatDocument, formatOnType, formatRange } from "../format/format.ts";
import type { Span } from "../syntax/ast.ts";
import type { SyntaxTree } from "../syntax/parse.ts";
import { baseName, parentOf } from "../system/paths.ts";
import { type ExternalTool, formatWithExternalTool } from "../workspace/formatting/external-tool.ts";
import { type EditorOptions, formatOptionsFor, isFault } from "../workspace/formatting/options.ts";
import { parseToFormat, withSyntax } from "../workspace/formatting/syntax.ts";
import { isOnDisk } from "./buffers.ts";
import { checked, type Document } from "./document.ts";
import type { Server } from "./feature.ts";

export type Target =
  | { readonly kind: "document" }
  | { readonly kind: "range"; readonly range: Range }
  | { readonly kind: "typed"; readonly position: Position; readonly character: string };

export async function formatInEditor(
  server: Server,
  document: Document,
  editorOptions: EditorOptions,
  target: Target,
): Promise<TextEdit[] | null> {
  const { client } = server;
  const { file, settings, source } = document;
  const path = isOnDisk(file.path) ? file.path : undefined;
  const editor = { ...editorOptions, ownsLineEndings: client.editor === "intellij" };
  const config = formatOptionsFor(path, editor, settings);
  for (const problem of config.problems) {
    const consequence = isFault(problem) ? " Nothing is formatted until that is mended." : "";
    client.showOnce("warn", `${problem.file}: ${problem.message}${consequence}`);
  }
  if (config.problems.some(isFault) || config.isIgnored) return null;

  // The command line knows no version that was detected or that the editor supplied.
  const statesVersion =
    document.project.plan.provenance.get("runtime.version")?.some((layer) => layer.file && !layer.isAdditive) ?? false;
  const options = withSyntax(config.options, statesVersion);
  const result = await formatTarget(server, document, options, target);
  if ("refusal" in result) {
    const name = isOnDisk(document.file.path) ? baseName(document.file.path) : document.uri;
    const message = `${name}${result.line ? `:${result.line}` : ""} was not formatted. ${result.message}`;
    if (result.refusal === "syntax-error" || target.kind === "typed") client.log("debug", message);
    else client.show("error", message);
    return null;
  }
  // Loading the formatter, or running another, gives the user time to type.
  if (document.project.textOf(file).text !== source.text) return null;
  const positionAt = (offset: number): Position => source.lines.positionAt(offset, client.encoding);
  return result.edits.map(({ start, end, text }) => ({
    range: { start: positionAt(start), end: positionAt(end) },
    newText: text,
  }));
}

async function formatTarget(
  server: Server,
  document: Document,
  options: FormatOptions,
  target: Target,
): Promise<FormatResult> {
  const { db, file, settings, source } = document;
  const known = file.text === source.text ? db.treeOf(file) : undefined;
  const tree = parseToFormat(source.text, db.dialectOf(file), options, known);
  const offsetAt = (position: Position): number => source.lines.offsetAt(checked(position), server.client.encoding);
  const { externalTool, externalToolRangeFormat } = settings.format;
  switch (target.kind) {
    case "document":
      return externalTool ? runTool(server, document, externalTool, tree, options) : formatDocument(tree, options);
    case "range": {
      const span = { start: offsetAt(target.range?.start), end: offsetAt(target.range?.end) };
      if (externalToolRangeFormat) return runTool(server, document, externalToolRangeFormat, tree, options, span);
      return formatRange(tree, span, options);
    }
    case "typed": {
      const { format_line, auto_complete_end } = settings.typeFormat.config;
      // Our spacing would fight that of a project's own formatter.
      const aids = {
        formatsLine: format_line !== "false" && !externalTool,
        completesEnd: auto_complete_end !== "false",
      };
      return formatOnType(tree, offsetAt(target.position), target.character, options, aids);
    }
  }
}

async function runTool(
  { workspace }: Server,
  { project, file }: Document,
  tool: ExternalTool,
  tree: SyntaxTree,
  options: FormatOptions,
  span?: Span,
): Promise<FormatResult> {
  // An earlier consent covers only the command line, and the workspace may have changed the program since.
  if (workspace.consents.isUntrusted) {
    return { refusal: "tool", message: `${tool.program} does not run until you trust this workspace.` };
  }
  const path = isOnDisk(file.path) ? file.path : undefined;
  const folder = project.folder ?? (path && parentOf(path));
  const content = JSON.stringify([tool.program, ...(tool.args ?? [])]);
  const subject = { kind: "formatter", path: folder ?? "the editor", content } as const;
  if (await hasConsent(subject, () => workspace.consents.ask(subject))) {
    return formatWithExternalTool(tool, { tree, options, path, folder, span });
  }
  return { refusal: "tool", message: `${tool.program} does not run without your consent.` };
}
