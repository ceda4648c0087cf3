/** Shows formatting edits as a unified diff. The edits already say what changed, so no lines need matching. */
import { applyEdits, type TextEdit } from "../../format/edits.ts";
import { printable, printableSource, withoutCommands } from "../printable.ts";

export interface DiffStyle {
  /** `git` can be applied as a patch; `marker` also brackets the changed part of a line when there is no colour. */
  readonly style: "git" | "marker";
  readonly hasColor: boolean;
}

/** Whole lines, with their line breaks, that replace as many or other lines from `line` on (from 0). */
interface Change {
  readonly line: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

const CONTEXT_LINES = 3;
const COLORS = { "-": 31, "+": 32, "@": 36, file: 1 } as const;

export function renderDiff(name: string, text: string, edits: readonly TextEdit[], look: DiffStyle): string {
  const paint = (code: number, line: string): string => (look.hasColor ? `\x1b[${code}m${line}\x1b[0m` : line);
  const row = (sign: " " | "-" | "+", line: string): string => {
    const content = sign + printableSource(line).replace(/\n$/, "");
    return `${sign === " " ? content : paint(COLORS[sign], content)}\n${line.endsWith("\n") ? "" : "\\ No newline at end of file\n"}`;
  };
  const lines = linesOf(text);
  const [before, after] = (look.style === "git" ? [`a/${name}`, `b/${name}`] : [name, name]).map(printable);
  let output = `${paint(COLORS.file, `--- ${before}`)}\n${paint(COLORS.file, `+++ ${after}`)}\n`;
  let growth = 0;
  for (const hunk of hunksOf(changesOf(text, lines, edits))) {
    const start = Math.max(0, hunk[0]!.line - CONTEXT_LINES);
    const newStart = start + growth;
    let body = "";
    let line = start;
    for (const change of hunk) {
      const { removed, added } = look.style === "marker" && !look.hasColor ? marked(change) : change;
      for (; line < change.line; line++) body += row(" ", lines[line]!);
      for (const one of removed) body += row("-", one);
      for (const one of added) body += row("+", one);
      line += removed.length;
      growth += added.length - removed.length;
    }
    for (const end = Math.min(lines.length, line + CONTEXT_LINES); line < end; line++) body += row(" ", lines[line]!);
    output += `${paint(COLORS["@"], `@@ -${rangeOf(start, line)} +${rangeOf(newStart, line + growth)} @@`)}\n${body}`;
  }
  // Elsewhere a label such as `::error::` must stay as it is, for the patch to apply.
  return process.env.GITHUB_ACTIONS ? withoutCommands(output) : output;
}

/** An empty range is named by the line before it. */
function rangeOf(start: number, end: number): string {
  return `${end > start ? start + 1 : start},${end - start}`;
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function changesOf(text: string, lines: readonly string[], edits: readonly TextEdit[]): Change[] {
  const changes: Change[] = [];
  let line = 0;
  let offset = 0;
  /** Moves to the line that holds a position, or past the last if that one is complete. */
  const advanceTo = (position: number): void => {
    while (lines[line]?.endsWith("\n") && offset + lines[line]!.length <= position) offset += lines[line++]!.length;
  };
  for (let index = 0; index < edits.length; ) {
    advanceTo(edits[index]!.start);
    const first = line;
    const start = offset;
    const local: TextEdit[] = [];
    // Edits on adjacent lines make one change.
    const reach = (): number => offset + (lines[line]?.length ?? 0) + (lines[line + 1]?.length ?? 0);
    do {
      const edit = edits[index++]!;
      local.push({ ...edit, start: edit.start - start, end: edit.end - start });
      advanceTo(edit.end);
    } while (index < edits.length && (edits[index]!.start < reach() || reach() === text.length));
    const removed = lines.slice(first, line + 1);
    changes.push(...withoutCommonLines(first, removed, linesOf(applyEdits(removed.join(""), local))));
  }
  return changes;
}

function withoutCommonLines(line: number, removed: readonly string[], added: readonly string[]): Change[] {
  const shorter = Math.min(removed.length, added.length);
  let head = 0;
  while (head < shorter && removed[head] === added[head]) head++;
  let tail = 0;
  while (head + tail < shorter && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  const change = {
    line: line + head,
    removed: removed.slice(head, removed.length - tail),
    added: added.slice(head, added.length - tail),
  };
  return change.removed.length + change.added.length > 0 ? [change] : [];
}

function hunksOf(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = [];
  for (const change of changes) {
    const previous = hunks.at(-1)?.at(-1);
    if (previous && change.line - previous.line - previous.removed.length <= 2 * CONTEXT_LINES)
      hunks.at(-1)!.push(change);
    else hunks.push([change]);
  }
  return hunks;
}

/** Where lines pair up, puts `[-old-]` and `{+new+}` around the part in which they differ. */
function marked(change: Change): Change {
  const { removed, added } = change;
  if (removed.length !== added.length) return change;
  const mark = (line: string, other: string, open: string, close: string): string => {
    const [own, others] = [[...line.replace(/\n$/, "")], [...other.replace(/\n$/, "")]];
    const part = withoutCommonLines(0, own, others)[0];
    if (!part || part.removed.length === 0) return line;
    own.splice(part.line, part.removed.length, open + part.removed.join("") + close);
    return own.join("") + (line.endsWith("\n") ? "\n" : "");
  };
  return {
    line: change.line,
    removed: removed.map((line, index) => mark(line, added[index]!, "[-", "-]")),
    added: added.map((line, index) => mark(line, removed[index]!, "{+", "+}")),
  };
}
