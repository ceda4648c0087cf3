/** What completion is asked, and what it offers. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Linker } from "../hover/documentation.ts";
import { isScatteredIn } from "../navigation/workspace-symbols.ts";
import type { Snippet } from "./snippet.ts";

export interface CompletionOptions {
  /** The character that opened the list, unless the user asked for it. */
  readonly trigger?: string | undefined;
  /** Whether the editor has placeholders, without which a whole statement or call is only in the way. */
  readonly hasSnippets: boolean;
  /** The entries of a folder. Those that are folders end in `/`. */
  readonly readFolder?: (path: string) => readonly string[];
}

export interface Request extends CompletionOptions {
  readonly db: Analysis;
  readonly file: SourceFile;
  /** What an item replaces. It holds the cursor. */
  readonly span: Span;
  /** The text of the span up to the cursor. */
  readonly prefix: string;
}

/** The order of the list. Items of one rank stay in the order in which they are made, which is by nearness. */
export const enum Rank {
  /** Spelt out by the expected type. */
  Expected,
  /** Has the expected type. */
  Fitting,
  Near,
  Keyword,
  Far,
  Unlikely,
  Guess,
}

export type ItemKind =
  | "variable"
  | "field"
  | "property"
  | "function"
  | "method"
  | "value"
  | "enumMember"
  | "class"
  | "alias"
  | "enum"
  | "typeParameter"
  | "module"
  | "keyword"
  | "snippet"
  | "label"
  | "file"
  | "folder"
  | "text";

export interface Item {
  readonly label: string;
  readonly kind: ItemKind;
  readonly rank: Rank;
  /** Shown right after the label, as a parameter list is. */
  readonly suffix?: string | undefined;
  /** A type, or where the item comes from. */
  readonly detail?: string | undefined;
  /** By default, the label. */
  readonly insert?: string | Snippet | undefined;
  readonly filterText?: string | undefined;
  /** A change elsewhere in the file. */
  readonly edit?: (Span & { readonly text: string }) | undefined;
  readonly isDeprecated?: boolean | undefined;
  /** Markdown, for when the item is selected. Edits may come first, so it holds names and types but no node. */
  readonly describe?: ((linkTo: Linker) => string) | undefined;
}

export interface Completions {
  readonly span: Span;
  readonly items: readonly Item[];
  /** Other text at the cursor would give items that these lack. */
  readonly isIncomplete: boolean;
}

export function completions({ span }: Request, items: readonly Item[], isIncomplete: boolean = false): Completions {
  return { span, items, isIncomplete };
}

export function itemsOf(labels: Iterable<string>, kind: ItemKind, rank: Rank = Rank.Near): Item[] {
  return Array.from(labels, (label) => ({ label, kind, rank }));
}

/** The most items that are sent from an open-ended source, such as all the types or modules of a workspace. */
const MAX_ITEMS = 300;

/** A long list is cut down here, where it is cheap; a short one is left for the editor to filter. */
export function shortlist<Entry>(
  entries: readonly Entry[],
  prefix: string,
  nameOf: (entry: Entry) => string,
): { entries: readonly Entry[]; isIncomplete: boolean } {
  if (entries.length <= MAX_ITEMS) return { entries, isIncomplete: false };
  const wanted = prefix.toLowerCase();
  const leading: Entry[] = [];
  const scattered: Entry[] = [];
  for (const entry of entries) {
    const name = nameOf(entry).toLowerCase();
    if (name.startsWith(wanted)) leading.push(entry);
    else if (isScatteredIn(name, wanted)) scattered.push(entry);
  }
  return { entries: [...leading, ...scattered].slice(0, MAX_ITEMS), isIncomplete: true };
}
