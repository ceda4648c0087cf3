/** Folding, selection ranges and links. */
import {
  DocumentLinkRequest,
  ErrorCodes,
  FoldingRangeRequest,
  Position,
  ResponseError,
  type SelectionRange,
  SelectionRangeRequest,
  type ServerCapabilities,
} from "vscode-languageserver";
import { type Link, linksOf } from "../../ide/navigation/links.ts";
import { foldsOf } from "../../ide/structure/folding.ts";
import { selectionsAt } from "../../ide/structure/selection.ts";
import { normalizePath, parentOf, pathToUri } from "../../system/paths.ts";
import { isFile } from "../../system/read-file.ts";
import { isOnDisk } from "../buffers.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";

export function structure(server: Server): ServerCapabilities {
  const support = server.client.capabilities.textDocument?.foldingRange;

  server.onDocumentRequest(FoldingRangeRequest.type, (document) =>
    foldsOf(document.db, document.file)
      .map((fold) => {
        const { start, end } = document.rangeOf(fold);
        const columns = !support?.lineFoldingOnly && { startCharacter: start.character, endCharacter: end.character };
        return { startLine: start.line, endLine: end.line, kind: fold.kind, ...columns };
      })
      .filter(({ startLine, endLine }) => startLine < endLine)
      .slice(0, support?.rangeLimit),
  );

  server.onDocumentRequest(SelectionRangeRequest.type, (document, { positions }) => {
    if (!Array.isArray(positions) || !positions.every(Position.is)) {
      throw new ResponseError(ErrorCodes.InvalidParams, "`positions` must be a list of positions.");
    }
    return positions.map(
      (position) =>
        selectionsAt(document.db, document.file, document.offsetAt(position)).reduceRight<SelectionRange | undefined>(
          (parent, span) => ({ range: document.rangeOf(span), parent }),
          undefined,
        )!,
    );
  });

  server.onDocumentRequest(DocumentLinkRequest.type, (document) =>
    linksOf(document.db, document.file).flatMap((link) => {
      const target = document.isGenerated(link) ? undefined : targetOf(document, link);
      return target ? [{ range: document.rangeOf(link), target }] : [];
    }),
  );

  return { foldingRangeProvider: true, selectionRangeProvider: true, documentLinkProvider: { resolveProvider: false } };
}

function targetOf(document: Document, link: Link): string | undefined {
  if (link.kind !== "resource") return link.kind === "web" ? link.url : document.documentOf(link.module).uri;
  const { file, project, settings } = document;
  const folders = [...settings.resource.paths, project.folder, isOnDisk(file.path) ? parentOf(file.path) : undefined];
  const path = folders.flatMap((folder) => (folder ? [normalizePath(link.path, folder)] : [])).find(isFile);
  return path && pathToUri(path);
}
