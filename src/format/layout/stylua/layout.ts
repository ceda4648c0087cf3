/** StyLua's layout: sends each node to its rule, and keeps the drafts, since a rule may ask for one again. */
import { SyntaxKind as K } from "../../../syntax/kind.ts";
import { type Chain, isList, type List, type Node, type Paren, spansComment } from "../../model/nodes.ts";
import type { Layout, Printer } from "../../printer.ts";
import { printControl } from "../blocks.ts";
import { draftChain } from "./chains.ts";
import { type Draft, type Drafter, oneLine, type Place, Sheet, sourceLength } from "./draft.ts";
import { draftCollapsedIf, draftFunction } from "./functions.ts";
import { draftList, listExpands } from "./lists.ts";
import { draftBinary, draftParen, draftUnary } from "./operators.ts";
import { draftAssignment, draftHead, draftPhrase } from "./statements.ts";

/** No rule reckons a line without tables or comments to be longer than it is by more than this. */
const MAX_MISCOUNT = 8;

export const STYLUA_LAYOUT: Layout = {
  // Its measures read the length of the source.
  settlesAtOnce: () => false,
  expands,
  fits: (p, node) => isSurelyFlat(p, node, placeOf(p)),
  broken(p, node) {
    const d = new Drafts(p);
    if (node.kind !== "Control") d.draft(node, placeOf(p)).print();
    else (draftCollapsedIf(d, node, placeOf(p)) ?? { print: () => printControl(p, node) }).print();
  },
  head(p, head, clause) {
    if (!p.isFlat) draftHead(new Drafts(p), head, clause, placeOf(p)).print();
    else {
      p.out.space();
      p.node(head);
      p.out.space();
    }
  },
};

function placeOf({ out }: Printer): Place {
  return { indent: out.indent, column: out.column, mode: "real" };
}

function expands(p: Printer, node: List | Chain | Paren): boolean {
  if (node.kind === "Paren") return node.first.kind === K.OpenBracket && spansComment(node);
  return node.kind !== "Chain" && listExpands(p, node);
}

/** Spares most code the rules. A table is judged by its source, which may be longer than what is printed. */
function isSurelyFlat(p: Printer, node: Node, { column, mode }: Place): boolean {
  if (p.isMultiline(node)) return false;
  if (mode !== "real") return true;
  const room = p.options.maxLineWidth - column - p.width(node) - MAX_MISCOUNT;
  if (room < 0) return false;
  const { start } = node.first;
  return sourceLength(p, start, node.last.end) <= room || !p.source.slice(start, node.last.end).includes("{");
}

class Drafts implements Drafter {
  readonly step: number;
  private readonly made = new Map<Node, Map<string, Draft>>();

  constructor(readonly p: Printer) {
    this.step = p.options.indentWidth;
  }

  fits({ column, mode }: Place, width: number): boolean {
    return mode !== "real" || column + width <= this.p.options.maxLineWidth;
  }

  draft(node: Node, place: Place): Draft {
    const { p } = this;
    if (isSurelyFlat(p, node, place)) return oneLine(p.width(node), () => p.unwrapped(node));
    // All columns past the limit are alike, which bounds the drafts of deeply nested code.
    const key = `${place.indent} ${place.mode === "real" ? Math.min(place.column, p.options.maxLineWidth + 1) : place.mode}`;
    const drafts = this.made.get(node) ?? new Map<string, Draft>();
    const draft = drafts.get(key) ?? this.byRule(node, place);
    this.made.set(node, drafts.set(key, draft));
    return draft;
  }

  private byRule(node: Node, place: Place): Draft {
    if (isList(node)) return draftList(this, node, place);
    switch (node.kind) {
      case "Chain":
        return draftChain(this, node, place);
      case "Binary":
        return draftBinary(this, node, place);
      case "Unary":
        return draftUnary(this, node, place);
      case "Paren":
        return draftParen(this, node, place);
      case "Function":
        return draftFunction(this, node, place);
      case "Assignment":
        return draftAssignment(this, node, place);
      case "Phrase":
        return draftPhrase(this, node, place);
      default:
        return new Sheet(this, place).token(node.first);
    }
  }
}
