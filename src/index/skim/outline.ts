/** What the skimmer keeps of a file: its variables and stores, with each expression cut down to what can name a table. */

export interface NameTerm {
  readonly kind: "Name";
  readonly text: string;
  readonly variable: Local | undefined;
}

/** `object.key` or `object[key]`. */
export interface AccessTerm {
  readonly kind: "Member" | "Method" | "Index";
  readonly object: Term;
  /** Undefined unless it is a constant string. */
  readonly key: string | undefined;
}

export interface CallTerm {
  readonly kind: "Call";
  readonly callee: Term;
  readonly first: Term | undefined;
  readonly second: Term | undefined;
}

export type Term =
  | NameTerm
  | AccessTerm
  | CallTerm
  | { readonly kind: "Or"; readonly left: Term; readonly right: Term }
  | { readonly kind: "Paren"; readonly inner: Term }
  /** As written, since few strings are ever read. */
  | { readonly kind: "String"; readonly literal: string }
  /** `first` is its first parameter, and `firsts` are those of the functions in its fields. */
  | { readonly kind: "Function"; readonly first: Local | undefined }
  | { readonly kind: "Table"; readonly firsts: readonly Local[] }
  | { readonly kind: "Nil" | "Other" };

export const NIL: Term = { kind: "Nil" };
export const OTHER: Term = { kind: "Other" };

export interface Local {
  readonly name: string;
  readonly isParameter: boolean;
  readonly shadows: Local | undefined;
  readonly initial: Term | undefined;
  writeCount: number;
  firstWritten: Term | undefined;
  /** For `self`: the table that its function is stored in. */
  receiver: Term | undefined;
  /** For a first parameter: the call whose second argument is the constructor around its function. */
  tableCall: CallTerm | undefined;
}

export class Outline {
  /** In the order in which they become visible. */
  readonly locals: Local[] = [];
  readonly targets: (NameTerm | AccessTerm)[] = [];
  /** Those that may be of `require`, `pcall`, `rawset` or `module`. */
  readonly calls: CallTerm[] = [];
  readonly fieldNames = new Set<string>();
  readonly indexedGlobals = new Set<string>();
  /** How often each global is read. */
  readonly globalReads = new Map<string, number>();
}

export function unwrap(term: Term): Term {
  let inner = term;
  while (inner.kind === "Paren") inner = inner.inner;
  return inner;
}
