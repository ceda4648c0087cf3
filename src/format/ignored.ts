/** The statements and table fields that a comment of luafmt, StyLua or EmmyLuaCodeStyle puts out of bounds. */
import type { Span } from "../syntax/ast.ts";
import { type GreenElement, type GreenNode, textOf } from "../syntax/green.ts";
import { isTrivia, SyntaxKind as K } from "../syntax/kind.ts";
import type { RedNode } from "../syntax/red.ts";
import { triviaTokens } from "../syntax/trivia.ts";

const MENTION = /--[-\s]?\s*(?:fmt ?:|stylua:|@format)/g;
const DIRECTIVES: readonly (readonly [RegExp, "next" | "off" | "on"])[] = [
  [/^--\s*(?:stylua:\s*ignore|-\s*@format\s+disable-next)\s*$/, "next"],
  [/^--\s*(?:fmt ?:\s*off|stylua:\s*ignore start|-\s*@format\s+disable)\s*$/, "off"],
  [/^--\s*(?:fmt ?:\s*on|stylua:\s*ignore end|-\s*@format\s+enable)\s*$/, "on"],
];

/** Green nodes outlive the revisions of a file, so an edit leaves only the nodes around it to be read again. */
const mentionsByNode = new WeakMap<GreenElement, boolean>();

/**
 * The ignored spans that bear on `span`, which lies in `node`. They are sorted by start, and each covers adjacent
 * items, from the comments above the first to the one beside the last.
 */
export function ignoredSpans(text: string, node: RedNode, span: Span = node): Span[] {
  const containers = new Map<GreenElement, RedNode>();
  const add = (container: RedNode | undefined): void => {
    if (container?.kind === K.Block || container?.kind === K.TableExpr) containers.set(container.green, container);
  };
  for (let outer: RedNode | undefined = node; outer; outer = outer.parent) {
    if (mentionsDirective(outer.green as GreenNode)) add(outer);
  }
  for (const { index } of text.slice(span.start, span.end).matchAll(MENTION)) {
    let run: RedNode | undefined = node.covering(span.start + index, span.start + index + 1);
    while (run && run.kind !== K.CommentRun) run = run.parent;
    add(run?.parent);
  }
  return [...containers.values()].flatMap(spansIn).sort((a, b) => a.start - b.start);
}

export function isIgnored(spans: readonly Span[], offset: number): boolean {
  return spans.some(({ start, end }) => start <= offset && offset < end);
}

/** Of a comment run, or of the runs among a node's own children. */
function mentionsDirective(node: GreenNode): boolean {
  let mentions = mentionsByNode.get(node);
  if (mentions === undefined) {
    mentions =
      node.kind === K.CommentRun
        ? textOf(node).search(MENTION) >= 0
        : node.children.some((child) => child.kind === K.CommentRun && mentionsDirective(child as GreenNode));
    mentionsByNode.set(node, mentions);
  }
  return mentions;
}

function spansIn(container: RedNode): Span[] {
  const spans: { start: number; end: number }[] = [];
  let isOff = false;
  let skipsNext = false;
  /** The span that the last item went into, while nothing has ended it. */
  let open: { start: number; end: number } | undefined;
  let isOnItemLine = false;
  /** Of the comments above the next item. */
  let commentsStart: number | undefined;
  for (const child of container.children()) {
    if (child.kind === K.CommentRun) {
      if (!isOnItemLine) commentsStart ??= child.start;
      else if (open) open.end = child.end;
      for (const { text } of triviaTokens(child.green)) {
        const directive = DIRECTIVES.find(([pattern]) => pattern.test(text))?.[1];
        if (directive === "next") skipsNext ||= !isOnItemLine;
        else if (directive) isOff = directive === "off";
        if (directive === "on") open = undefined;
      }
    } else if (isTrivia(child.kind)) {
      isOnItemLine &&= !/[\r\n]/.test(child.text);
    } else if (child.kind === K.Comma || child.kind === K.Semicolon || child.kind === K.EmptyStatement) {
      if (open) open.end = child.end;
    } else if (child.kind !== K.OpenBrace && child.kind !== K.CloseBrace) {
      if (!isOff && !skipsNext) open = undefined;
      else if (open) open.end = child.end;
      else {
        open = { start: commentsStart ?? child.start, end: child.end };
        spans.push(open);
      }
      commentsStart = undefined;
      skipsNext = false;
      isOnItemLine = true;
    }
  }
  return spans;
}
