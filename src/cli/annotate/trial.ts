/**
 * Tries proposed tags on a project in memory, and keeps those that bring no new finding.
 *
 * An annotation is a contract, and its effects reach far: a nil that was only suspected is now reported wherever it
 * flows. So the tag behind a finding is found by bisection, for all findings at once.
 */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { applyEdits, type TextEdit } from "../../format/edits.ts";
import type { Proposal } from "../../ide/annotations/proposal.ts";
import { append } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";

/** A finding by its code and its place in the text as it was before the trial. */
interface Finding {
  readonly file: SourceFile;
  readonly key: string;
}

export class Trial {
  private readonly texts: ReadonlyMap<SourceFile, string>;
  private edits = new Map<SourceFile, TextEdit[]>();

  constructor(
    private readonly db: Analysis,
    private readonly proposals: readonly Proposal[],
    private readonly diagnose: (file: SourceFile) => readonly Diagnostic[],
  ) {
    this.texts = new Map(proposals.map(({ file }) => [file, file.text]));
  }

  /** Leaves the harmless proposals applied, and returns them. */
  run(checked: readonly SourceFile[]): readonly Proposal[] {
    const known = new Map(checked.map((file) => [file, this.keysIn(file)]));
    const freshIn = (files: readonly SourceFile[]): Finding[] =>
      files.flatMap((file) =>
        [...this.keysIn(file)].flatMap((key) => (known.get(file)!.has(key) ? [] : { file, key })),
      );
    let kept = this.proposals;
    // A finding that had two causes is still there, so its file is looked at again before all the others are.
    for (let suspects = checked; ; ) {
      this.apply(kept);
      const fresh = kept.length > 0 ? freshIn(suspects) : [];
      if (fresh.length === 0 && (suspects === checked || kept.length === 0)) return kept;
      const harmful = new Set(this.causesOf(fresh, kept, 0, kept.length));
      kept = kept.filter((each) => !harmful.has(each));
      suspects = fresh.length > 0 ? [...new Set(fresh.map(({ file }) => file))] : checked;
    }
  }

  /** The findings are absent with the first `from` proposals, and present with the first `to`. */
  private causesOf(findings: readonly Finding[], proposals: readonly Proposal[], from: number, to: number): Proposal[] {
    if (findings.length === 0) return [];
    if (to - from === 1) return [proposals[from]!];
    const middle = splitOf(proposals, from, to);
    this.apply(proposals.slice(0, middle));
    const keys = new Map([...new Set(findings.map(({ file }) => file))].map((file) => [file, this.keysIn(file)]));
    const isPresent = ({ file, key }: Finding): boolean => keys.get(file)!.has(key);
    const later = findings.filter((each) => !isPresent(each));
    return [
      ...this.causesOf(findings.filter(isPresent), proposals, from, middle),
      ...this.causesOf(later, proposals, middle, to),
    ];
  }

  private apply(proposals: readonly Proposal[]): void {
    this.edits = new Map();
    for (const { file, edit } of proposals) append(this.edits, file, edit);
    for (const [file, text] of this.texts) {
      const edits = this.edits.get(file)?.sort((left, right) => left.start - right.start) ?? [];
      this.db.setFile(file.path, applyEdits(text, edits), file.placement);
    }
  }

  /** Hints count too: one that doubts an annotation is a warning under `--pedantic`. */
  private keysIn(file: SourceFile): Set<string> {
    const edits = this.edits.get(file) ?? [];
    const keys = this.diagnose(file).map(
      ({ code, severity, start }) => `${code} ${severity} ${offsetBefore(edits, start)}`,
    );
    this.db.evict();
    return new Set(keys);
  }
}

/** Between two files if there are several, so that most steps change no more than one. */
function splitOf(proposals: readonly Proposal[], from: number, to: number): number {
  const middle = (from + to) >> 1;
  for (let distance = 0; distance < to - middle; distance++) {
    const isBorder = (at: number): boolean => at > from && proposals[at - 1]!.file !== proposals[at]!.file;
    const border = [middle - distance, middle + distance].find(isBorder);
    if (border !== undefined) return border;
  }
  return middle;
}

/** A place within inserted text counts as the place where that was inserted. */
function offsetBefore(insertions: readonly TextEdit[], offset: number): number {
  let added = 0;
  for (const { start, text } of insertions) {
    if (offset < start + added + text.length) return Math.min(start, offset - added);
    added += text.length;
  }
  return offset - added;
}
