/** Which neighbours align their `=` signs and their trailing comments. Mostly, the input has to ask for it. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Assignment, type Item, type List, storedWidth, topOf, UNMEASURED } from "../model/nodes.ts";
import type { Printer } from "../printer.ts";
import type { CommentColumn } from "../writer.ts";

export type CommentColumns = Map<Item, CommentColumn>;

/** The longest stretches of two or more members, none of which is cut off from the one before. */
function runsOf(
  items: readonly Item[],
  isMember: (item: Item) => boolean,
  isCut: (item: Item, previous: Item) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  let run: Item[] | undefined;
  for (const item of items) {
    if (!isMember(item)) run = undefined;
    else if (run && !isCut(item, run.at(-1)!)) run.push(item);
    else {
      run = [item];
      runs.push(run);
    }
  }
  return runs.filter((members) => members.length > 1);
}

function followsBlankLine(item: Item): boolean {
  const { first } = item.node;
  return first.newlines > 1 || first.leading.some((comment) => comment.newlines > 1);
}

function standsApart(item: Item): boolean {
  return topOf(item).newlines > 1 || item.node.first.leading.length > 0;
}

function hasLineComment({ comments }: Item): boolean {
  return comments.at(-1)?.closesLine === true;
}

function commentAsks({ options }: Printer, item: Item): boolean {
  return hasLineComment(item) && item.comments.at(-1)!.gap > options.lineCommentMinSpaces;
}

function isAssignment({ node }: Item): boolean {
  return node.kind === "Assignment" && node.targets !== undefined && node.operator.kind === K.Equal;
}

function equalsAsks({ node }: Item): boolean {
  const { operator } = node as Assignment;
  return operator.gap > 1 && operator.newlines === 0;
}

function padTargets(p: Printer, run: readonly Item[]): void {
  const assignments = run.map(({ node }) => node as Assignment);
  const widths = assignments.map(({ targets }) => p.width(targets!)).filter(Number.isFinite);
  const padTo = storedWidth(widths.reduce((widest, width) => Math.max(widest, width), 0));
  // Without the space, or beside a comment, the padding may not show that it was asked for.
  const hasComment = assignments.some(({ first, operator }) => operator.commentsBefore > first.commentsBefore);
  if (!p.options.spaceAroundAssign || hasComment) p.unsettle();
  for (const assignment of assignments) {
    // Its flat width may have been measured without the padding.
    if (assignment.padTo !== padTo) assignment.width = UNMEASURED;
    assignment.padTo = padTo;
  }
}

function isPadded(p: Printer, { node }: Item): boolean {
  return node.kind === "Assignment" && node.padTo > 0 && node.padTo > p.width(node.targets!);
}

function shareColumn(columns: CommentColumns, run: readonly Item[]): void {
  const column: CommentColumn = [];
  for (const item of run) columns.set(item, column);
}

export function alignFields(p: Printer, table: List): void {
  if (!p.options.alignTableFields || !table.items.some((item) => isAssignment(item) && equalsAsks(item))) return;
  for (const run of runsOf(table.items, isAssignment, standsApart)) if (run.some(equalsAsks)) padTargets(p, run);
}

export function listCommentColumns(p: Printer, list: List): CommentColumns | undefined {
  const { options } = p;
  const { alignCommentsInTables, alignCommentsInCallArgs, alignCommentsInParams } = options;
  const isOn =
    list.kind === "Table"
      ? alignCommentsInTables
      : list.kind === "Arguments"
        ? alignCommentsInCallArgs
        : alignCommentsInParams;
  if (!options.alignLineComments || !isOn || !list.items.some(hasLineComment)) return undefined;
  const columns: CommentColumns = new Map();
  // The comment on a multi-line item stands beside its last line, far from the others.
  for (const run of runsOf(list.items, ({ node }) => !p.isMultiline(node), followsBlankLine)) {
    const mustAsk = list.kind !== "Table" || run.some((item) => isPadded(p, item));
    if (!mustAsk || run.some((item) => commentAsks(p, item))) shareColumn(columns, run);
  }
  return columns;
}

/** Pads the assignments among these statements, and says which of their comments align. */
export function alignStatements(p: Printer, statements: readonly Item[]): CommentColumns | undefined {
  const { options } = p;
  if (options.layout === "stylua" || statements.length < 2) return undefined;
  const isCut = (item: Item, previous: Item): boolean =>
    (options.alignAcrossStandaloneComments ? followsBlankLine(item) : standsApart(item)) ||
    (options.alignSameKindOnly && (item.node.first.kind === K.Local) !== (previous.node.first.kind === K.Local));
  if (options.alignAssignments !== "Never") {
    for (const run of runsOf(statements, isAssignment, isCut)) {
      if (options.alignAssignments === "Always" || run.some(equalsAsks)) padTargets(p, run);
    }
  }
  if (!statements.some(hasLineComment)) return undefined;
  const columns: CommentColumns = new Map();
  const isMember = (item: Item): boolean => isAssignment(item) && hasLineComment(item) && !p.isMultiline(item.node);
  const isUnasked = options.alignLineComments && options.alignCommentsInStatements;
  for (const run of runsOf(statements, isMember, isCut)) {
    if (isUnasked || run.some((item) => commentAsks(p, item))) shareColumn(columns, run);
  }
  return columns;
}
