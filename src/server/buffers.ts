/** The documents that the editor has open, by the path under which analysis knows them. */
import { type Position, TextDocumentContentChangeEvent } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { LineIndex, type PositionEncoding } from "../syntax/line-index.ts";
import { pathToUri, uriToPath } from "../system/paths.ts";

/** No folder has this name, so a buffer without a file can neither collide with one nor be required. */
const NOWHERE = "/\0";

/** The path that a URI names, or a made-up one for the likes of `untitled:`. */
export function nominalPathOf(uri: string): string {
  return uriToPath(uri) ?? `${NOWHERE}/${encodeURIComponent(uri)}`;
}

export function isOnDisk(path: string): boolean {
  return !path.startsWith(NOWHERE);
}

export class Buffers {
  private readonly byPath = new Map<string, TextDocument>();
  private readonly pathsByUri = new Map<string, string>();

  constructor(private readonly encoding: PositionEncoding) {}

  at(path: string): TextDocument | undefined {
    return this.byPath.get(path);
  }

  pathOf(uri: string): string | undefined {
    return this.pathsByUri.get(uri);
  }

  uriOf(path: string): string {
    return this.byPath.get(path)?.uri ?? pathToUri(path);
  }

  paths(): string[] {
    return [...this.byPath.keys()];
  }

  open(path: string, uri: string, version: number, text: string): void {
    this.byPath.set(path, TextDocument.create(uri, "lua", version, text));
    this.pathsByUri.set(uri, path);
  }

  close(path: string): void {
    this.byPath.delete(path);
    for (const [uri, other] of this.pathsByUri) if (other === path) this.pathsByUri.delete(uri);
  }

  change(path: string, version: number, changes: readonly TextDocumentContentChangeEvent[]): void {
    const document = this.byPath.get(path)!;
    for (const change of changes) {
      const range = TextDocumentContentChangeEvent.isIncremental(change)
        ? { start: this.inUtf16(document, change.range.start), end: this.inUtf16(document, change.range.end) }
        : undefined;
      TextDocument.update(document, [{ range, text: change.text }], version);
    }
  }

  /** Also brings the position inside the document, which `TextDocument.update` takes for granted. */
  private inUtf16(document: TextDocument, { line, character }: Position): Position {
    const start = document.offsetAt({ line, character: 0 });
    const text = document.getText().slice(start, document.offsetAt({ line: line + 1, character: 0 }));
    return document.positionAt(start + new LineIndex(text).offsetAt({ line: 0, character }, this.encoding));
  }
}
