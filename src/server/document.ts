/**
 * One file of one project, as a feature sees it. Offsets and spans are those of analysis; positions and ranges are the
 * client's, in the agreed encoding and in the user's own text, whatever a plugin made of it.
 *
 * It is good for one request. After an edit, ask the workspace again.
 */
import {
  ErrorCodes,
  type Location,
  type Position,
  type Range,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import type { Settings } from "../config/settings.ts";
import type { FileSpan } from "../ide/locations.ts";
import { append } from "../index/scopes.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Span } from "../syntax/ast.ts";
import type { Project } from "../workspace/project.ts";
import type { UserText } from "../workspace/project-text.ts";
import type { Buffers } from "./buffers.ts";
import type { Client } from "./client.ts";

export interface Edit extends Span {
  readonly text: string;
}

export interface FileEdit extends Edit {
  /** By default, the document's own. */
  readonly file?: SourceFile | undefined;
}

export class Document {
  readonly db: Analysis;
  readonly settings: Settings;
  readonly source: UserText;

  constructor(
    readonly project: Project,
    readonly file: SourceFile,
    private readonly buffers: Buffers,
    readonly client: Client,
  ) {
    this.db = project.db;
    this.settings = project.settings;
    this.source = project.textOf(file);
  }

  /** For an open file, spelt as the client spelt it. */
  get uri(): string {
    return this.buffers.uriOf(this.file.path);
  }

  /** Undefined unless the file is open. */
  get version(): number | undefined {
    return this.buffers.at(this.file.path)?.version;
  }

  /** Another file of the same project. */
  documentOf(file: SourceFile): Document {
    return file === this.file ? this : new Document(this.project, file, this.buffers, this.client);
  }

  offsetAt(position: Position): number {
    return this.source.offsetAt(checked(position), this.client.encoding);
  }

  spanOf(range: Range): Span {
    const [start, end] = [this.offsetAt(range?.start), this.offsetAt(range?.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  positionAt(offset: number): Position {
    return this.rangeOf({ start: offset, end: offset }).start;
  }

  rangeOf(span: Span): Range {
    return this.source.rangeOf(span, this.client.encoding);
  }

  locationOf(file: SourceFile, span: Span): Location {
    const document = this.documentOf(file);
    return { uri: document.uri, range: document.rangeOf(span) };
  }

  /** Without those that a plugin wrote. */
  locationsOf(spans: readonly FileSpan[]): Location[] {
    return [...byFile(spans, this.file)].flatMap(([file, own]) => {
      const document = this.documentOf(file);
      const { uri } = document;
      return own.filter((span) => !document.isGenerated(span)).map((span) => ({ uri, range: document.rangeOf(span) }));
    });
  }

  /** Whether a plugin wrote all of the span, so that the user can neither see nor change it. */
  isGenerated(span: Span): boolean {
    const { start, end } = this.source.originalSpan(span);
    return start === end && span.start < span.end;
  }

  textEditsOf(edits: readonly Edit[]): TextEdit[] {
    return edits
      .filter((edit) => !this.isGenerated(edit))
      .map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  /** It names versions where the client allows, so that an edit that comes too late is refused. */
  workspaceEditOf(edits: readonly FileEdit[]): WorkspaceEdit {
    const documentChanges = [...byFile(edits, this.file)].map(([file, own]) => {
      const document = this.documentOf(file);
      return {
        textDocument: { uri: document.uri, version: document.version ?? null },
        edits: document.textEditsOf(own),
      };
    });
    if (this.client.capabilities.workspace?.workspaceEdit?.documentChanges) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map((change) => [change.textDocument.uri, change.edits])) };
  }
}

function byFile<Item extends { readonly file?: SourceFile | undefined }>(
  items: readonly Item[],
  fallback: SourceFile,
): Map<SourceFile, Item[]> {
  const groups = new Map<SourceFile, Item[]>();
  for (const item of items) append(groups, item.file ?? fallback, item);
  return groups;
}

/** A position from the client, which may have left it out. */
export function checked(position: Position | undefined): Position {
  if (typeof position?.line === "number" && typeof position.character === "number") return position;
  throw new ResponseError(ErrorCodes.InvalidParams, "A position needs a `line` and a `character`.");
}
