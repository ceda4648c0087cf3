/** What an editor draws between the code: inlay hints, code lenses, colour swatches and a debugger's values. */
import {
  CodeLensRefreshRequest,
  CodeLensRequest,
  CodeLensResolveRequest,
  Color,
  ColorPresentationRequest,
  DocumentColorRequest,
  ErrorCodes,
  InlayHintKind,
  InlayHintRefreshRequest,
  InlayHintRequest,
  InlineValueRequest,
  Range,
  ResponseError,
  SemanticTokensRefreshRequest,
  type ServerCapabilities,
} from "vscode-languageserver";
import { isRecord } from "../../config/json-values.ts";
import { colorsOf, spellColor } from "../../ide/colors.ts";
import { inlayHintsIn } from "../../ide/inlay-hints.ts";
import { inlineValuesIn } from "../../ide/inline-values.ts";
import { lensesOf } from "../../ide/lenses.ts";
import { referencesAt } from "../../ide/references.ts";
import type { Client } from "../client.ts";
import type { Server } from "../feature.ts";
import { searchFrom } from "../long-work.ts";

const HINT_KINDS = { type: InlayHintKind.Type, parameter: InlayHintKind.Parameter, mark: undefined } as const;

export function inlayHints(server: Server): ServerCapabilities {
  server.onDocumentRequest(InlayHintRequest.type, (document, { range }) => {
    if (!document.settings.hint.enable) return [];
    return inlayHintsIn(document.db, document.file, document.spanOf(range))
      .filter(({ offset }) => !document.isGenerated({ start: Math.max(0, offset - 1), end: offset + 1 }))
      .map(({ offset, label, kind, padding, target }) => ({
        position: document.positionAt(offset),
        label: target ? [{ value: label, location: document.locationOf(target.file, target.nameSpan) }] : label,
        kind: HINT_KINDS[kind],
        paddingLeft: padding === "left",
        paddingRight: padding === "right",
      }));
  });
  return { inlayHintProvider: true };
}

export function codeLenses(server: Server): ServerCapabilities {
  server.onDocumentRequest(CodeLensRequest.type, (document) =>
    (document.settings.codeLens.enable ? lensesOf(document.db, document.file) : [])
      .filter((span) => !document.isGenerated(span))
      .map((span) => ({ range: document.rangeOf(span), data: document.uri })),
  );
  server.onRequest(CodeLensResolveRequest.type, async (lens, work) => {
    const document = typeof lens.data === "string" && lens.range && server.workspace.documentOf(lens.data);
    if (!document) return lens;
    const offset = document.offsetAt(lens.range.start);
    const found = await searchFrom(document, work, () => referencesAt(document.db, document.file, offset));
    const locations = document.locationsOf(
      found.filter(({ file, start }) => file !== document.file || start !== offset),
    );
    const title = `${locations.length} reference${locations.length === 1 ? "" : "s"}`;
    const command = referencesCommandOf(server.client);
    return { ...lens, command: { title, command, arguments: [document.uri, lens.range.start, locations] } };
  });
  return { codeLensProvider: { resolveProvider: true } };
}

/** VS Code's own command takes no plain JSON, so each extension has one that converts the arguments. */
function referencesCommandOf({ params, editor }: Client): string {
  const options: unknown = params.initializationOptions;
  if (isRecord(options) && typeof options.referencesCommand === "string") return options.referencesCommand;
  if (isRecord(options) && options.codeLensViewReferences) return "lua.showReferences";
  return editor === "vscode" ? "emmy.showReferences" : "editor.action.showReferences";
}

export function colors(server: Server): ServerCapabilities {
  server.onDocumentRequest(DocumentColorRequest.type, (document) =>
    (document.settings.documentColor.enable ? colorsOf(document.db, document.file) : [])
      .filter((written) => !document.isGenerated(written))
      .map((written) => ({ range: document.rangeOf(written), color: written.color })),
  );
  server.onDocumentRequest(ColorPresentationRequest.type, (document, { color, range }) => {
    if (!Color.is(color) || !range)
      throw new ResponseError(ErrorCodes.InvalidParams, "It takes a `color` and a `range`.");
    const { start, end } = document.spanOf(range);
    const label = spellColor(color, document.file.text.slice(start, end));
    return [{ label, textEdit: { range, newText: label } }];
  });
  return { colorProvider: true };
}

export function inlineValues(server: Server): ServerCapabilities {
  server.onDocumentRequest(InlineValueRequest.type, (document, { range, context }) => {
    if (!document.settings.inlineValues.enable) return [];
    const stopped = Range.is(context?.stoppedLocation) ? context.stoppedLocation : { start: range.end, end: range.end };
    return inlineValuesIn(document.db, document.file, document.spanOf(range), document.spanOf(stopped))
      .filter((name) => !document.isGenerated(name))
      .map((name) => ({ range: document.rangeOf(name), variableName: name.text, caseSensitiveLookup: true }));
  });
  return { inlineValueProvider: true };
}

/** A client asks again after an edit of its own document. Of changes elsewhere it must be told. */
export function refreshing({ client, workspace }: Server): ServerCapabilities {
  const support = client.capabilities.workspace;
  const requests = [
    support?.semanticTokens?.refreshSupport && SemanticTokensRefreshRequest.type,
    support?.inlayHint?.refreshSupport && InlayHintRefreshRequest.type,
    support?.codeLens?.refreshSupport && CodeLensRefreshRequest.type,
  ];
  workspace.onChange(({ kind }) => {
    const affectsOthers = kind === "plan" || kind === "disk" || kind === "saved";
    if (!affectsOthers || workspace.buffers.paths().length === 0) return;
    for (const request of requests) if (request) void client.request(request);
  });
  return {};
}
