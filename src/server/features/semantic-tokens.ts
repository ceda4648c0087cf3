/** Semantic tokens: of a whole document, of a range, and as a difference from the last answer. */
import {
  DidCloseTextDocumentNotification,
  type SemanticTokens,
  SemanticTokensDeltaRequest,
  type SemanticTokensEdit,
  SemanticTokensRangeRequest,
  SemanticTokensRequest,
  type ServerCapabilities,
} from "vscode-languageserver";
import { semanticTokensIn, TOKEN_MODIFIERS, TOKEN_TYPES } from "../../ide/tokens/semantic-tokens.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";

const NUMBERS_PER_TOKEN = 5;

export function semanticTokens(server: Server): ServerCapabilities {
  const lastByUri = new Map<string, SemanticTokens>();
  let answerCount = 0;
  const allTokensOf = (document: Document): SemanticTokens => {
    const tokens = {
      resultId: String(++answerCount),
      data: encode(document, { start: 0, end: document.file.text.length }),
    };
    if (document.version !== undefined) lastByUri.set(document.uri, tokens);
    return tokens;
  };

  server.onDocumentRequest(SemanticTokensRequest.type, allTokensOf);
  server.onDocumentRequest(SemanticTokensRangeRequest.type, (document, { range }) => ({
    data: encode(document, document.spanOf(range)),
  }));
  server.onDocumentRequest(SemanticTokensDeltaRequest.type, (document, { previousResultId }) => {
    const last = lastByUri.get(document.uri);
    const tokens = allTokensOf(document);
    if (!last || last.resultId !== previousResultId) return tokens;
    return { resultId: tokens.resultId, edits: differenceOf(last.data, tokens.data) };
  });
  server.onNotification(DidCloseTextDocumentNotification.type, ({ textDocument }) => {
    lastByUri.delete(textDocument.uri);
  });

  const legend = { tokenTypes: [...TOKEN_TYPES], tokenModifiers: [...TOKEN_MODIFIERS] };
  return { semanticTokensProvider: { legend, range: true, full: { delta: true } } };
}

/** A token is split at the ends of lines, since few clients take one that spans several. */
function encode(document: Document, span: Span): number[] {
  const { db, file, settings } = document;
  const data: number[] = [];
  let previous = { line: 0, character: 0 };
  for (const token of settings.semantic.enable ? semanticTokensIn(db, file, span) : []) {
    const modifiers = token.modifiers.reduce((bits, modifier) => bits | (1 << TOKEN_MODIFIERS.indexOf(modifier)), 0);
    for (const { 0: piece, index } of file.text.slice(token.start, token.end).matchAll(/[^\r\n]+/g)) {
      const { start, end } = document.rangeOf({ start: token.start + index, end: token.start + index + piece.length });
      const lines = start.line - previous.line;
      const columns = start.character - (lines === 0 ? previous.character : 0);
      // What a plugin wrote has no width, or lands on what is there already.
      if (
        end.line !== start.line ||
        end.character === start.character ||
        (lines === 0 && columns === 0 && data.length > 0)
      )
        continue;
      data.push(lines, columns, end.character - start.character, TOKEN_TYPES.indexOf(token.type), modifiers);
      previous = start;
    }
  }
  return data;
}

/** One edit of whole tokens, between the common start and the common end. */
function differenceOf(old: readonly number[], data: readonly number[]): SemanticTokensEdit[] {
  const shorter = Math.min(old.length, data.length);
  let head = 0;
  while (head < shorter && old[head] === data[head]) head++;
  head -= head % NUMBERS_PER_TOKEN;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === data.at(-1 - tail)) tail++;
  tail -= tail % NUMBERS_PER_TOKEN;
  const edit = { start: head, deleteCount: old.length - head - tail, data: data.slice(head, data.length - tail) };
  return edit.deleteCount + edit.data.length === 0 ? [] : [edit];
}
