/**
 * The files in whose text a name stands: where to look for the callers of a function.
 *
 * It is apart from the summaries, so neither a start nor an edit pays for it. A name is looked for when it is first
 * asked for, and edits are caught up with only before the next guess.
 */
import { Input } from "../query/memo.ts";
import { detach } from "../query/multimap.ts";
import type { Program } from "./program.ts";
import { compareFiles, type SourceFile } from "./source-file.ts";
import { wordTest } from "./words.ts";

interface Entry {
  readonly isIn: (file: SourceFile) => boolean;
  readonly files: Input<readonly SourceFile[]>;
}

export class Mentions {
  private readonly entries = new Map<string, Entry>();
  private readonly changed = new Set<SourceFile>();
  private searched: readonly SourceFile[] | undefined = undefined;

  constructor(private readonly program: Program) {}

  /** In order of path, and only those of the main workspace. A member counts only where it is read. */
  filesWith(name: string, role: "member" | "global"): readonly SourceFile[] {
    const key = `${role} ${name}`;
    let entry = this.entries.get(key);
    if (!entry) {
      const isIn = wordTest(detach(name), role === "member" ? isMemberRead : undefined);
      this.searched ??= this.program.files().filter((file) => this.isSearched(file));
      this.entries.set(detach(key), (entry = { isIn, files: new Input(this.searched.filter(isIn)) }));
    }
    return this.program.read(entry.files);
  }

  noteChange(file: SourceFile): void {
    if (this.searched) this.changed.add(file);
  }

  /** Call it outside any query, once the program is digested. */
  catchUp(): void {
    if (this.changed.size === 0) return;
    const changed = [...this.changed];
    const present = changed.filter((file) => this.isSearched(file));
    const updated = (old: readonly SourceFile[], now: readonly SourceFile[]): readonly SourceFile[] => {
      const before = old.filter((file) => this.changed.has(file));
      if (before.length === now.length && now.every((file) => before.includes(file))) return old;
      return [...old.filter((file) => !this.changed.has(file)), ...now].sort(compareFiles);
    };
    this.searched = updated(this.searched!, present);
    for (const { isIn, files } of this.entries.values())
      this.program.write(files, updated(files.value, present.filter(isIn)));
    this.changed.clear();
  }

  private isSearched(file: SourceFile): boolean {
    return file.placement.origin === "main" && this.program.file(file.path) === file;
  }
}

/** As far as the text around a name is looked at. */
const CONTEXT_LENGTH = 80;

function isMemberRead(text: string, start: number, end: number): boolean {
  if (text[start - 1] !== ":" && (text[start - 1] !== "." || text[start - 2] === ".")) return false;
  const isDefined = /\bfunction[ \t]+[\w.:]+$/.test(text.slice(Math.max(0, start - CONTEXT_LENGTH), start));
  return !isDefined && !/^[ \t]*=[^=]/.test(text.slice(end, end + CONTEXT_LENGTH));
}
