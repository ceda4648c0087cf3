/** The statements and table fields that a comment of luafmt, StyLua or EmmyLuaCodeStyle puts out of bounds. */
import type { Span } from "../syntax/ast.ts";
import type { GreenNode } from "../syntax/green.ts";
import { isTrivia, SyntaxKind as K } from "../syntax/kind.ts";
import type { SyntaxTree } from "../syntax/parse.ts";
import { RedNode } from "../syntax/red.ts";
import { triviaTokens } from "../syntax/trivia.ts";

const MENTION = /fmt ?:|stylua:|@format/g;
const DIRECTIVES: readonly (readonly [RegExp, "next" | "off" | "on"])[] = [
  [/^--\s*(?:stylua:\s*ignore|-\s*@format\s+disable-next)\s*$/, "next"],
  [/^--\s*(?:fmt ?:\s*off|stylua:\s*ignore start|-\s*@format\s+disable)\s*$/, "off"],
  [/^--\s*(?:fmt ?:\s*on|stylua:\s*ignore end|-\s*@format\s+enable)\s*$/, "on"],
];

const spansOfTree = new WeakMap<SyntaxTree, readonly Span[]>();

/** Sorted by start. Each covers adjacent items, from the comments above the first to the one beside the last. */
export function ignoredSpans(tree: SyntaxTree): readonly Span[] {
  let spans = spansOfTree.get(tree);
  if (!spans) {
    const mentions = Array.from(tree.text.matchAll(MENTION), ({ index }) => index);
    spans = containersOf(new RedNode(tree.green), mentions)
      .flatMap(spansIn)
      .sort((a, b) => a.start - b.start);
    spansOfTree.set(tree, spans);
  }
  return spans;
}

/** The blocks and tables that have a comment at one of the offsets among their own children. */
function containersOf(root: RedNode, offsets: readonly number[]): RedNode[] {
  const containers = new Map<GreenNode, RedNode>();
  for (const offset of offsets) {
    let run: RedNode | undefined = root.covering(offset, offset + 1);
    while (run && run.kind !== K.CommentRun) run = run.parent;
    const container = run?.parent;
    if (container?.kind === K.Block || container?.kind === K.TableExpr) {
      containers.set(container.green as GreenNode, container);
    }
  }
  return [...containers.values()];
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
