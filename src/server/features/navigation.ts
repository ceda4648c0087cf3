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
import { definitionAt, type Navigation, type Target, typeDefinitionAt } from "../../ide/definition.ts";
import { highlightsAt } from "../../ide/highlights.ts";
import type { FileSpan } from "../../ide/locations.ts";
import { implementationsAt, referencesAt } from "../../ide/references.ts";
import { normalizePath, parentOf, pathToUri } from "../../workspace/paths.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";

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
    [ImplementationRequest, implementationsAt, supported?.implementation],
  ] as const) {
    server.onDocumentRequest(type, (document, { position }) => {
      const found = find(document.db, document.file, document.offsetAt(position));
      const links = found ? linksOf(document, found) : [];
      if (links.length === 0) return null;
      return support?.linkSupport
        ? links
        : links.map((each) => ({ uri: each.targetUri, range: each.targetSelectionRange }));
    });
  }

  server.onDocumentRequest(ReferencesRequest.type, (document, { position, context }) => {
    if (!document.settings.references.enable) return null;
    const references = referencesAt(document.db, document.file, document.offsetAt(position));
    return locationsOf(
      document,
      references.filter((each) => context?.includeDeclaration !== false || !each.isDefinition),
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

/** Without those that a plugin wrote. */
export function locationsOf(document: Document, spans: readonly FileSpan[]): Location[] {
  return spans.flatMap((span) =>
    document.documentOf(span.file).isGenerated(span) ? [] : [document.locationOf(span.file, span)],
  );
}

function linksOf(document: Document, { origin, targets }: Navigation): LocationLink[] {
  return targets.map((target) => ({ originSelectionRange: document.rangeOf(origin), ...linkTo(document, target) }));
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
