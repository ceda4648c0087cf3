/**
 * An edit of blanks or prose. The old nodes stay, with all that is known of them, and take only the offsets and the
 * prose of their freshly projected twins.
 */
import type { Block, Node, TableExpr } from "../../syntax/ast.ts";
import type { Description, DocComment } from "../../syntax/doc-ast.ts";
import { OFFSET_FIELDS } from "../../syntax/offsets.ts";
import type { ProjectedItems } from "../../syntax/project.ts";
import { GreenList } from "./cuts.ts";
import type { Replacement } from "./difference.ts";
import { type Bounds, type Contents, contentsOf, Partition } from "./partition.ts";
import type { RunList, Unit } from "./unit.ts";
import type { Units } from "./units.ts";

/** A node or a part of one, whose fields are compared without regard to what it is. */
type Part = Record<string, unknown>;

const OFFSETS: ReadonlySet<string> = new Set(OFFSET_FIELDS);

/** False, with nothing changed, if the new text means something else. The units must know of the edit. */
export function relayOut(units: Units, replacement: Replacement, fresh: ProjectedItems): boolean {
  const { runs, source, from, to } = replacement;
  const twins = new Twins();
  const old = { items: runs.flatMap((run) => run.items), comments: runs.flatMap((run) => run.comments) };
  if (!twins.match(old, { items: fresh.items, comments: fresh.comments })) return false;

  const inside = runs.flatMap((run) => run.descendants());
  const bounds = sameBounds(runs, source, [from, to]);
  const kept = new Map<RunList, Contents & { bounds: Bounds }>();
  for (const list of inside.flatMap((unit) => unit.lists)) {
    const holder = twins.freshOf(list.holder);
    const nested = new GreenList(fresh.lists.get(holder)!, holder.start, false);
    const nestedBounds = sameBounds(list.runs, nested, nested.extent());
    if (!nestedBounds) return false;
    kept.set(list, { ...twins.oldContents(contentsOf(holder)), bounds: nestedBounds });
  }
  if (!bounds) return false;

  for (const unit of inside) for (const doc of unit.nodesOf("DocComment")) if (isProse(doc)) units.release(doc);
  twins.copyLayout((holder) => units.listOf(holder) !== undefined);
  const ranges = fresh.commentRanges.map((range) => ({ ...range, doc: twins.oldOf(range.doc) }));
  new Partition(units, new Map(), ranges, kept).fillRuns(runs, twins.oldContents(fresh), bounds);
  for (const unit of inside) units.markChanged(unit, "layout");
  return true;
}

/** The bounds in the new text that leave each run its items, if it can be cut there. */
function sameBounds(
  runs: readonly Unit[],
  source: GreenList,
  extent: readonly [number, number] | undefined,
): Bounds | undefined {
  if (!extent) return undefined;
  const cuts = source.cutsBetween(...extent);
  const indexes = [extent[0]];
  let count = 0;
  for (const { items } of runs.slice(0, -1)) {
    const cut = cuts.get((count += items.filter(({ kind }) => kind !== "CastStatement").length));
    if (cut === undefined) return undefined;
    indexes.push(cut);
  }
  return [...indexes, extent[1]].map((index) => source.offsetOf(index));
}

/** LDoc's tags are prose to the parser, but give types. */
function isProse({ tags, description }: DocComment): boolean {
  return tags.length === 0 && !description.some(({ text }) => text.includes("@"));
}

/** The lines of a description that analysis reads: LDoc's tags, and the reason after `@deprecated` and its like. */
function tellingLines({ kind }: Part, lines: Description): string {
  const isAllTelling = kind === "MarkerTag" || kind === "UnknownTag";
  return lines.flatMap(({ text }) => (isAllTelling || text.includes("@") ? text : [])).join("\n");
}

/**
 * The part of a field's value that matters to analysis, which is what is compared between an old node and a new one.
 */
function meaningOf(owner: Part, field: string): unknown {
  const value = owner[field];
  if (field === "description") return tellingLines(owner, value as Description);
  if (field === "doc") return value && !isProse(value as DocComment) ? value : undefined;
  return field === "comments" ? ((value ?? []) as DocComment[]).filter((doc) => !isProse(doc)) : value;
}

class Twins {
  private readonly oldByFresh = new Map<object, Part>();
  private readonly freshHolders = new Map<object, Block | TableExpr>();

  match(oldRoot: Contents, freshRoot: Contents): boolean {
    const pending: unknown[] = [oldRoot.items, freshRoot.items];
    for (const root of [oldRoot, freshRoot]) pending.push(meaningOf(root, "comments"));
    while (pending.length > 0) {
      const [fresh, old] = [pending.pop(), pending.pop()];
      if (typeof fresh !== "object" || typeof old !== "object" || fresh === null || old === null) {
        if (!Object.is(fresh, old)) return false;
      } else if (Array.isArray(fresh)) {
        if (!Array.isArray(old) || old.length !== fresh.length) return false;
        for (let index = fresh.length; index-- > 0; ) pending.push(old[index], fresh[index]);
      } else if (!this.pair(old as Part, fresh as Part, pending)) {
        return false;
      }
    }
    return true;
  }

  oldOf<Fresh extends Node>(fresh: Fresh): Fresh {
    return (this.oldByFresh.get(fresh) as Fresh | undefined) ?? fresh;
  }

  freshOf(holder: Block | TableExpr): Block | TableExpr {
    return this.freshHolders.get(holder)!;
  }

  oldContents({ items, comments }: Contents): Contents {
    return { items: items.map((item) => this.oldOf(item)), comments: comments.map((doc) => this.oldOf(doc)) };
  }

  /** The comments of a list that is cut are its runs' to keep. */
  copyLayout(isCut: (holder: Block | TableExpr) => boolean): void {
    const oldDoc = (doc: DocComment): DocComment => {
      const old = this.oldOf(doc);
      if (old === doc && doc.parent) (doc as { parent: Node }).parent = this.oldOf(doc.parent);
      return old;
    };
    for (const [part, old] of this.oldByFresh) {
      const fresh = part as Part;
      for (const field of OFFSET_FIELDS) if (field in fresh) old[field] = fresh[field];
      if ("description" in fresh) old.description = fresh.description;
      if ("doc" in fresh) old.doc = fresh.doc && oldDoc(fresh.doc as DocComment);
      const comments = (fresh.comments as DocComment[] | undefined)?.map(oldDoc);
      const isHolder = this.freshHolders.has(old) && isCut(old as unknown as Block | TableExpr);
      if (!isHolder && (comments || old.comments)) old.comments = comments;
    }
  }

  private pair(old: Part, fresh: Part, pending: unknown[]): boolean {
    const known = this.oldByFresh.get(fresh);
    if (known || old.kind !== fresh.kind) return known === old;
    this.oldByFresh.set(fresh, old);
    if (fresh.kind === "Block" || fresh.kind === "Table") this.freshHolders.set(old, fresh as unknown as Block);
    for (const field in fresh) {
      const isCompared = !OFFSETS.has(field) && field !== "id" && field !== "parent" && field !== "comments";
      if (isCompared) pending.push(meaningOf(old, field), meaningOf(fresh, field));
    }
    // `comments` is absent on a node that has never had one, so it may be missing on either side.
    if (old.comments || fresh.comments) pending.push(meaningOf(old, "comments"), meaningOf(fresh, "comments"));
    return true;
  }
}
