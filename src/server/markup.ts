/** Markdown for a client, which may only be able to show plain text. */
import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { inertMarkdown } from "../ide/descriptions/inert.ts";
import { toPlainText } from "../ide/descriptions/markdown.ts";
import type { Linker } from "../ide/hover/documentation.ts";
import type { Document } from "./document.ts";

/** `formats` are those that the client lists for the feature. */
export function markupOf(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.includes(MarkupKind.Markdown)
    ? { kind: MarkupKind.Markdown, value: inertMarkdown(markdown) }
    : { kind: MarkupKind.PlainText, value: toPlainText(markdown) };
}

export function linkerOf(document: Document): Linker {
  return (file, offset) => {
    const target = document.documentOf(file);
    return offset === undefined ? target.uri : `${target.uri}#L${target.positionAt(offset).line + 1}`;
  };
}
