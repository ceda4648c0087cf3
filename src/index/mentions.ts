/**
 * The files in whose text a name stands: where to look for the callers of a function, or for any trace of a member.
 *
 * It is apart from the summaries, so neither a start nor an edit pays for it. A name is looked for when it is first
 * asked for, and edits are caught up with only before the next guess, or the next check of another file.
 */
import { labelOf } from "../query/basis.ts";
import { Input } from "../query/memo.ts";
import { detach } from "../query/multimap.ts";
import type { Program } from "./program.ts";
import { compareFiles, type SourceFile } from "./source-file.ts";
import { hasWord, wordTest } from "./words.ts";

type Role = "member" | "word";

interface Entry {
  readonly isIn: (file: SourceFile) => boolean;
  readonly files: Input<readonly SourceFile[]>;
}

/** A later run must take it for changed if a changed file has the word. That a file had it is known by its text. */
export function labelOfWord(word: string): number {
  return labelOf(`word ${word}`);
}

/** Making the filters takes about as long as so many searches without them. */
const WORDS_TO_REPAY_FILTERS = 32;

export class Mentions {
  private readonly entries = new Map<string, Entry>();
  private readonly changed = new Set<SourceFile>();
  private searched: readonly SourceFile[] | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly scope: "main" | "libraries",
  ) {}

  /** In order of path. A member counts only where it is read. */
  filesWith(name: string, role: Role): readonly SourceFile[] {
    return this.program.read(this.entryOf(name, role).files);
  }

  /** Whether a file with the word passes a test, which must read its text. A yes then rests on no later file. */
  someWith(word: string, passes: (file: SourceFile) => boolean): boolean {
    const { files } = this.entryOf(word, "word");
    if (files.value.some(passes)) return true;
    this.program.read(files);
    return false;
  }

  private entryOf(name: string, role: Role): Entry {
    const key = `${role} ${name}`;
    let entry = this.entries.get(key);
    if (!entry) {
      const isIn = this.testOf(detach(name), role === "member" ? isMemberRead : undefined);
      this.searched ??= this.program.files().filter((file) => this.isSearched(file));
      entry = { isIn, files: Input.named<readonly SourceFile[]>(labelOfWord(name), this.searched.filter(isIn)) };
      this.entries.set(detach(key), entry);
    }
    return entry;
  }

  noteChange(file: SourceFile): void {
    if (this.searched) this.changed.add(file);
  }

  /** Call it outside any query, once the program is digested. What the lists say of `spared` may stay out of date. */
  catchUp(spared?: SourceFile): void {
    const changed = new Set([...this.changed].filter((file) => file !== spared));
    if (changed.size === 0) return;
    const present = [...changed].filter((file) => this.isSearched(file));
    const updated = (old: readonly SourceFile[], now: readonly SourceFile[]): readonly SourceFile[] => {
      const before = old.filter((file) => changed.has(file));
      if (before.length === now.length && now.every((file) => before.includes(file))) return old;
      return [...old.filter((file) => !changed.has(file)), ...now].sort(compareFiles);
    };
    this.searched = updated(this.searched!, present);
    for (const { isIn, files } of this.entries.values())
      this.program.write(files, updated(files.value, present.filter(isIn)));
    for (const file of changed) this.changed.delete(file);
  }

  /** Libraries are asked for too few words to repay a filter, and so are most projects in a single run. */
  private testOf(word: string, accepts: typeof isMemberRead | undefined): Entry["isIn"] {
    const isFiltered =
      this.scope === "main" && (this.program.isIncremental || this.entries.size >= WORDS_TO_REPAY_FILTERS);
    return isFiltered ? wordTest(word, accepts) : ({ text }) => hasWord(text, word, accepts);
  }

  private isSearched(file: SourceFile): boolean {
    return (file.placement.origin === "main") === (this.scope === "main") && this.program.file(file.path) === file;
  }
}

/** As far as the text around a name is looked at. */
const CONTEXT_LENGTH = 80;

function isMemberRead(text: string, start: number, end: number): boolean {
  if (text[start - 1] !== ":" && (text[start - 1] !== "." || text[start - 2] === ".")) return false;
  const isDefined = /\bfunction[ \t]+[\w.:]+$/.test(text.slice(Math.max(0, start - CONTEXT_LENGTH), start));
  return !isDefined && !/^[ \t]*=[^=]/.test(text.slice(end, end + CONTEXT_LENGTH));
}
