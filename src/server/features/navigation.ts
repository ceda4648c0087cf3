/** Going from a name to its definitions, its type, its implementations and its uses. */
import {
  DeclarationRequest,
  DefinitionRequest,
  DocumentHighlightKind,
  DocumentHighlightRequest,
  ImplementationRequest,
  type Location,
  type LocationLink,
  ReferencesRequest,
  type ServerCapabilities,
  TypeDefinitionRequest,
} from "vscode-languageserver";
import { definitionAt, type Navigation, type Target, typeDefinitionAt } from "../../ide/navigation/definition.ts";
import { highlightsAt } from "../../ide/navigation/highlights.ts";
import { implementationsAt, referencesAt } from "../../ide/navigation/references.ts";
import { normalizePath, parentOf, pathToUri } from "../../system/paths.ts";
import { searchOn } from "../across-projects.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";
import { searchFrom } from "../long-work.ts";
import { Progress } from "../progress.ts";

const HIGHLIGHT_KINDS = {
  read: DocumentHighlightKind.Read,
  write: DocumentHighlightKind.Write,
  keyword: DocumentHighlightKind.Text,
} as const;

export function navigation(server: Server): ServerCapabilities {
  const supported = server.client.capabilities.textDocument;
  for (const [{ type }, find, support] of [
    [DefinitionRequest, definitionAt, supported?.definition],
    [DeclarationRequest, definitionAt, supported?.declaration],
    [TypeDefinitionRequest, typeDefinitionAt, supported?.typeDefinition],
  ] as const) {
    server.onDocumentRequest(type, (document, { position }) =>
      answerOf(document, find(document.db, document.file, document.offsetAt(position)), support?.linkSupport),
    );
  }

  server.onDocumentRequest(ImplementationRequest.type, async (document, { position, workDoneToken }, work) => {
    const { db, file, settings } = document;
    const progress = new Progress(server.client, settings, "Finding implementations", workDoneToken);
    const found = await searchFrom(
      document,
      work,
      () => implementationsAt(db, file, document.offsetAt(position)),
      progress,
    );
    return answerOf(document, found, supported?.implementation?.linkSupport);
  });

  server.onDocumentRequest(ReferencesRequest.type, async (document, { position, context, workDoneToken }, work) => {
    const { db, file, settings } = document;
    if (!settings.references.enable) return null;
    const progress = new Progress(server.client, settings, "Finding references", workDoneToken);
    const found = await searchFrom(document, work, () => referencesAt(db, file, document.offsetAt(position)), progress);
    const shares = await searchOn(server.workspace, work, { document, found }, (there, offset) =>
      referencesAt(there.db, there.file, offset),
    );
    return shares.flatMap((share) =>
      share.document.locationsOf(
        share.found.filter((each) => context?.includeDeclaration !== false || !each.isDefinition),
      ),
    );
  });

  server.onDocumentRequest(DocumentHighlightRequest.type, (document, { position }) =>
    highlightsAt(document.db, document.file, document.offsetAt(position))
      .filter((highlight) => !document.isGenerated(highlight))
      .map((highlight) => ({ range: document.rangeOf(highlight), kind: HIGHLIGHT_KINDS[highlight.kind] })),
  );

  return {
    definitionProvider: true,
    declarationProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
  };
}

function answerOf(
  document: Document,
  found: Navigation | undefined,
  takesLinks = false,
): LocationLink[] | Location[] | null {
  const targets = found?.targets.filter(({ file, source }) => source || !file.placement.isGenerated) ?? [];
  if (!found || targets.length === 0) return null;
  const originSelectionRange = document.rangeOf(found.origin);
  const links = targets.map((target) => ({ originSelectionRange, ...linkTo(document, target) }));
  return takesLinks ? links : links.map((link) => ({ uri: link.targetUri, range: link.targetSelectionRange }));
}

function linkTo(document: Document, { file, span, nameSpan, source }: Target): LocationLink {
  if (!source) {
    const other = document.documentOf(file);
    return { targetUri: other.uri, targetRange: other.rangeOf(span), targetSelectionRange: other.rangeOf(nameSpan) };
  }
  const position = { line: source.line, character: source.column };
  const range = { start: position, end: position };
  // One letter before the colon is a drive.
  const isUri = /^[a-z][\w+.-]+:/i.test(source.address);
  const targetUri = isUri ? source.address : pathToUri(normalizePath(source.address, parentOf(file.path)));
  return { targetUri, targetRange: range, targetSelectionRange: range };
}
