/** The argument of a `lua:` directive, such as `take<T>(queue: T[], count: integer?) -> item: T`. Types stay text. */
import { NO_PROSE, type Slot } from "../model.ts";

export interface Declaration {
  /** The parts of its dotted name. */
  readonly parts: readonly string[];
  readonly generics: readonly Slot[];
  /** Undefined if there are no parentheses. */
  readonly parameters: readonly Slot[] | undefined;
  /** What follows `:`, `=` or `->`: a type, a value, bases or results. */
  readonly tail: string;
  readonly isAssigned: boolean;
}

/** Undefined if it does not start with a name, or leaves a bracket open. */
export function parseDeclaration(text: string): Declaration | undefined {
  let rest = text.trim();
  const take = (length: number): string => {
    const taken = rest.slice(0, length);
    rest = rest.slice(length);
    return taken;
  };
  const group = (opener: string): string | undefined =>
    rest.trimStart().startsWith(opener) ? take(groupEnd(rest)).trim() || undefined : undefined;
  const parts: string[] = [];
  do {
    const part = group("[") ?? take(/^(?:[\p{L}\w]|-(?!>))*/u.exec(rest)![0].length);
    if (part === "") return undefined;
    parts.push(part);
    // `Queue:pop()` is how Lua spells a method, though Sphinx would not take it.
  } while (/^(?:\.|:(?=\w+[(<])(?!fun\()(?!table<))/.test(rest) && take(1));
  const generics = group("<");
  const parameters = group("(");
  if (/^\s*[(<]/.test(rest)) return undefined;
  const [, separator, tail = ""] = /^\s*(->|[:=])?\s*(.*)$/s.exec(rest)!;
  const slots = (list: string): Slot[] => splitList(list.slice(1, -1)).map((each) => slotOf(each, "name"));
  return {
    parts,
    generics: generics ? slots(generics) : [],
    parameters: parameters === undefined ? undefined : slots(parameters),
    tail,
    isAssigned: separator === "=",
  };
}

export function parseResults(tail: string): Slot[] {
  const isWrapped = tail.startsWith("(") && groupEnd(tail) === tail.length;
  return splitList(isWrapped ? tail.slice(1, -1) : tail).map((each) => slotOf(each, "type"));
}

/** `lone` is what a word with no colon is. */
function slotOf(text: string, lone: "name" | "type"): Slot {
  const named = /^([\p{L}\w]+|\.\.\.)(\?)?\s*(?::\s*(.*))?$/su.exec(text);
  const isNamed = named && (named[3] !== undefined || lone === "name");
  return withType(
    {
      name: isNamed ? named[1] : undefined,
      type: undefined,
      isOptional: Boolean(isNamed && named[2]),
      prose: NO_PROSE,
    },
    isNamed ? named[3] : text,
  );
}

/** A `?` after the type makes the slot optional, unless it may belong to the result of a function type. */
export function withType(slot: Slot, type: string | undefined): Slot {
  if (!type) return slot;
  const isOptional = type.endsWith("?") && !type.startsWith("fun");
  return { ...slot, type: isOptional ? type.slice(0, -1) : type, isOptional: slot.isOptional || isOptional };
}

/** A string or an arrow, inside which nothing counts, or else a bracket or a comma. */
const PUNCTUATION = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|->|[()[\]{}<>,]/g;

function depthChange(mark: string): number {
  return mark.length > 1 || mark === "," ? 0 : "([{<".includes(mark) ? 1 : -1;
}

/** The offset after the bracket that closes the first one; 0 if none does. */
function groupEnd(text: string): number {
  let depth = 0;
  for (const { 0: mark, index } of text.matchAll(PUNCTUATION)) {
    depth += depthChange(mark);
    if (depth === 0) return index + 1;
  }
  return 0;
}

export function splitList(text: string): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(PUNCTUATION)) {
    depth += depthChange(mark);
    if (depth !== 0 || mark !== ",") continue;
    parts.push(text.slice(from, index));
    from = index + 1;
  }
  return [...parts, text.slice(from)].flatMap((each) => each.trim() || []);
}
