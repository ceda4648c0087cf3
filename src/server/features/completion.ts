/** Offers completions. Their documentation is written only for the item that the user selects. */
import { readdirSync } from "node:fs";
import {
  type CompletionItem,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  CompletionRequest,
  CompletionResolveRequest,
  InsertTextFormat,
  type Range,
  type ServerCapabilities,
} from "vscode-languageserver";
import { completeAt } from "../../ide/completion/completion.ts";
import type { Item, ItemKind } from "../../ide/completion/item.ts";
import { withoutPlaceholders, withPlaceholders } from "../../ide/completion/snippet.ts";
import type { Client } from "../client.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";
import { linkerOf, markupOf } from "../markup.ts";

const TRIGGERS = [".", ":", "(", "[", "{", ",", "=", '"', "'", "`", "@", "/", "|", "<", "-", "+", "#", " "];

/** Each kind, and what stands for it with a client that knows only the first eighteen. */
const KINDS: Readonly<Record<ItemKind, readonly [CompletionItemKind, CompletionItemKind?]>> = {
  variable: [CompletionItemKind.Variable],
  field: [CompletionItemKind.Field],
  property: [CompletionItemKind.Property],
  function: [CompletionItemKind.Function],
  method: [CompletionItemKind.Method],
  value: [CompletionItemKind.Value],
  enumMember: [CompletionItemKind.EnumMember, CompletionItemKind.Value],
  class: [CompletionItemKind.Class],
  alias: [CompletionItemKind.Interface],
  enum: [CompletionItemKind.Enum],
  typeParameter: [CompletionItemKind.TypeParameter, CompletionItemKind.Class],
  module: [CompletionItemKind.Module],
  keyword: [CompletionItemKind.Keyword],
  snippet: [CompletionItemKind.Snippet],
  label: [CompletionItemKind.Reference],
  file: [CompletionItemKind.File],
  folder: [CompletionItemKind.Folder, CompletionItemKind.File],
  text: [CompletionItemKind.Text],
};

export function completion(server: Server): ServerCapabilities {
  const { client, workspace } = server;
  const support = client.capabilities.textDocument?.completion?.completionItem;
  /** The last list, to which an item's `data` points: its number, and a position in it. */
  let last: { readonly id: number; readonly uri: string; readonly items: readonly Item[] } = {
    id: 0,
    uri: "",
    items: [],
  };

  server.onDocumentRequest(CompletionRequest.type, (document, { position, context }): CompletionList => {
    const options = { trigger: context?.triggerCharacter, hasSnippets: support?.snippetSupport === true, readFolder };
    const { span, items, isIncomplete } = completeAt(document.db, document.file, document.offsetAt(position), options);
    last = { id: last.id + 1, uri: document.uri, items };
    const writer = new ItemWriter(client, document, document.rangeOf(span));
    return {
      isIncomplete,
      itemDefaults: writer.sharesRange ? { editRange: writer.range } : undefined,
      items: items.map((item, index) => ({
        ...writer.write(item),
        sortText: String(index).padStart(5, "0"),
        data: item.describe && [last.id, index],
      })),
    };
  });

  server.onRequest(CompletionResolveRequest.type, (item) => {
    const [id, index] = Array.isArray(item.data) ? item.data : [];
    const document = id === last.id ? workspace.documentOf(last.uri) : undefined;
    const markdown = document && last.items[index]?.describe?.(linkerOf(document));
    return markdown ? { ...item, documentation: markupOf(markdown, support?.documentationFormat) } : item;
  });

  return { completionProvider: { triggerCharacters: TRIGGERS, resolveProvider: true } };
}

/** Writes the items of one list in the richest form that the client takes. */
class ItemWriter {
  readonly sharesRange: boolean;
  private readonly support;
  private readonly kinds: readonly CompletionItemKind[];
  /** Of plain text, Neovim's own completion inserts only what precedes the first space. */
  private readonly cutsAtSpace: boolean;
  /** A client indents the lines of a snippet by itself, and those of plain text not. */
  private readonly lineBreak: string;

  constructor(
    client: Client,
    private readonly document: Document,
    readonly range: Range,
  ) {
    const capabilities = client.capabilities.textDocument?.completion;
    this.support = capabilities?.completionItem;
    this.kinds = capabilities?.completionItemKind?.valueSet ?? [];
    this.sharesRange = capabilities?.completionList?.itemDefaults?.includes("editRange") === true;
    this.cutsAtSpace = client.editor === "neovim";
    const { text } = document.file;
    const lineStart = document.offsetAt({ line: range.start.line, character: 0 });
    const indentation = /^[ \t]*/.exec(text.slice(lineStart, document.offsetAt(range.start)))![0];
    this.lineBreak = (text[lineStart - 2] === "\r" ? "\r\n" : "\n") + indentation;
  }

  write({ label, kind, suffix, detail, insert = label, filterText, edit, isDeprecated }: Item): CompletionItem {
    const { support } = this;
    const [modern, classic = modern] = KINDS[kind];
    const isText = typeof insert === "string";
    const isSnippet = support?.snippetSupport === true && (!isText || (this.cutsAtSpace && /\s/.test(insert)));
    const newText = isSnippet
      ? withPlaceholders(isText ? [insert] : insert)
      : isText
        ? insert
        : withoutPlaceholders(insert).replaceAll("\n", this.lineBreak);
    const hasDetails = support?.labelDetailsSupport && (suffix ?? detail) !== undefined;
    const hasTag = support?.tagSupport?.valueSet?.includes(CompletionItemTag.Deprecated);
    return {
      label,
      kind: this.kinds.includes(modern) ? modern : classic,
      labelDetails: hasDetails ? { detail: suffix, description: detail } : undefined,
      detail: hasDetails ? undefined : (detail ?? suffix),
      // Neovim takes an item that has an edit and no `filterText` to be filtered already.
      filterText: filterText ?? label,
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
      textEdit: this.sharesRange ? undefined : { range: this.range, newText },
      textEditText: this.sharesRange ? newText : undefined,
      additionalTextEdits: edit && this.document.textEditsOf([edit]),
      tags: isDeprecated && hasTag ? [CompletionItemTag.Deprecated] : undefined,
      deprecated: isDeprecated && !hasTag && support?.deprecatedSupport ? true : undefined,
    };
  }
}

/** A path that is half typed often names no folder, and then has no entries. */
function readFolder(path: string): string[] {
  try {
    return readdirSync(path, { withFileTypes: true })
      .map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name))
      .sort();
  } catch {
    return [];
  }
}
