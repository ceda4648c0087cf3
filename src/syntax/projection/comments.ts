/**
 * Decides which node each comment belongs to, as the projection meets it.
 *
 * A comment with code before it on its line *trails*: it goes to the statement or field that just ended, or else to
 * the one that started on that line. Any other goes to the statement, field or function right below it. What is left
 * is *loose*, and is claimed by the first node to be finished around it, which is the innermost.
 */
import type { CommentRange, Documented, Expr, Node } from "../ast.ts";
import type { CastTag, DocComment, TypeNode } from "../doc-ast.ts";
import type { GreenElement, GreenNode } from "../green.ts";
import { isTokenKind, SyntaxKind as K } from "../kind.ts";
import { Char, countLineBreaks, isBlank, isLineBreak, isWhitespace, lineEnd } from "../lexer/chars.ts";
import { type CommentItem, isDeclaration, isSignatureTag, readItems, splitComment } from "./comment-parts.ts";
import { type CommentSink, type Mutable, sealed } from "./reader.ts";
import { projectTypeArguments } from "./tags.ts";

export type Owner = Node & Documented;

/** The last loose comment, while the code below may still take it. */
interface Candidate {
  readonly doc: DocComment;
  readonly codeStart: number;
  readonly trails: boolean;
}

const INLINE_TAG = /@(?:as(?!ync)|cast\s*[+-]|<)/g;

export class Comments implements CommentSink {
  readonly ranges: CommentRange[] = [];
  /** The `@as` and nameless `@cast` tags, by the end of the expression before them. */
  readonly inlineCasts = new Map<number, CastTag>();
  /** The types of each `@<A, B>`, by the end of the callee before it. */
  readonly typeArguments = new Map<number, readonly TypeNode[]>();
  /** Where the innermost statement, field or function being projected starts. */
  ownerStart = -1;
  /** The comment that trails the first line of that owner. */
  ownerTrailer: DocComment | undefined = undefined;

  private readonly text: string;
  private readonly loose: DocComment[] = [];
  /** The items of runs that were read ahead, by their start. Type arguments leave none. */
  private readonly readAhead = new Map<number, CommentItem[]>();
  private candidate: Candidate | undefined = undefined;
  /** The last offset whose line was looked for, and where that line starts. */
  private searched = 0;
  private lineStart = 0;
  /** Overloads that wait for the comment below them. */
  private readonly waiting: CommentItem[] = [];

  /** `root` is what will be projected, and stands at `start`. */
  constructor(text: string, root: GreenNode, start: number) {
    this.text = text;
    this.findInlineTags(root, start);
  }

  /** The comments that no node has claimed, in source order. */
  unclaimed(): readonly DocComment[] {
    return this.loose.toSorted((a, b) => a.start - b.start);
  }

  /** Every comment in source order, once the projection is done. */
  docs(): readonly DocComment[] {
    const docs = new Set<DocComment>();
    for (const { doc } of this.ranges) docs.add(doc);
    return sealed([...docs]);
  }

  meet(run: GreenNode, start: number): void {
    this.read(run, start, undefined);
  }

  /** Takes in a run, which in a list may follow a sibling, and returns its comments. */
  read(run: GreenNode, start: number, sibling: Owner | undefined): readonly DocComment[] {
    const end = start + run.width;
    if (this.readAhead.get(start)?.length === 0) return [];
    const next = this.skipSpace(end);
    const breaks = countLineBreaks(this.text, end, next);
    const isAboveComment = this.text.startsWith("--", next);
    const trails = this.followsCode(start) && (breaks > 0 || isAboveComment || next === this.text.length);
    let items = this.readAhead.get(start) ?? readItems(run, start);
    if (!trails && isAboveComment && holdsOnlyOverloads(items)) {
      for (const item of items) this.waiting.push(item);
      return [];
    }
    if (this.waiting.length > 0) items = this.waiting.splice(0).concat(items);
    const docs = splitComment(items, breaks < 2 && next < this.text.length, this.ranges);
    const [first] = docs;
    this.candidate = undefined;
    if (!(trails && first && !this.readAhead.has(start) && this.attachTrailer(first, sibling))) {
      for (const doc of docs) this.loose.push(doc);
      const last = docs.at(-1);
      const isCandidate = last && breaks < 2 && isAttachable(last) && !this.readAhead.has(start);
      if (isCandidate) this.candidate = { doc: last, codeStart: next, trails };
    }
    return docs;
  }

  /** Removes and returns the comment right above a statement or field. */
  takeAbove(start: number): DocComment | undefined {
    const { candidate } = this;
    return candidate?.codeStart === start && !candidate.trails ? this.take(candidate.doc) : undefined;
  }

  /** A function also takes a signature from above its line, as in `:map(function(item)` within a chain. */
  takeAboveFunction(start: number): DocComment | undefined {
    const { candidate } = this;
    if (!candidate) return undefined;
    if (!candidate.doc.tags.some(isSignatureTag)) return this.takeAbove(start);
    this.candidate = undefined;
    return start <= lineEnd(this.text, candidate.codeStart) ? this.take(candidate.doc) : undefined;
  }

  private take(doc: DocComment): DocComment {
    const claimant: Mutable<Node> | undefined = doc.parent;
    if (claimant) claimant.comments = claimant.comments?.filter((other) => other !== doc);
    else this.loose.pop();
    this.candidate = undefined;
    return doc;
  }

  /** Gives a finished node the loose comments inside it. */
  claim<Finished extends Node>(node: Finished): Finished {
    const { loose } = this;
    let first = loose.length;
    while (first > 0 && (loose[first - 1] as DocComment).start >= node.start) first--;
    if (first === loose.length) return node;
    const claimed: Mutable<DocComment>[] = loose.splice(first).sort((a, b) => a.start - b.start);
    for (const doc of claimed) doc.parent = node;
    (node as Mutable<Node>).comments = claimed;
    return node;
  }

  /** Offsets must come in order, so that a very long line is searched only once. */
  isOnOwnerLine(offset: number): boolean {
    let start = offset;
    while (start > this.searched && !isLineBreak(this.text.charCodeAt(start - 1))) start--;
    if (start > this.searched) this.lineStart = start;
    this.searched = offset;
    return this.ownerStart >= this.lineStart;
  }

  /** Makes a comment the owner's, merging it into the one that the owner has. */
  attach(owner: Mutable<Owner>, doc: Mutable<DocComment>): void {
    const above: Mutable<DocComment> | undefined = owner.doc;
    if (!above) {
      doc.isAttached = true;
      doc.parent = owner;
      owner.doc = doc;
    } else if (above.tags.some(isDeclaration) && doc.tags.some(isDeclaration)) {
      (owner as Mutable<Node>).comments = [...(owner.comments ?? []), doc];
    } else {
      above.description = sealed([...above.description, ...doc.description]);
      above.tags = sealed([...above.tags, ...doc.tags]);
      (this.ranges.findLast((range) => range.doc === doc) as Mutable<CommentRange>).doc = above;
    }
    describeValues(owner);
  }

  private attachTrailer(doc: DocComment, sibling: Owner | undefined): boolean {
    if (!isAttachable(doc)) return false;
    if (sibling) {
      // The remark in `end -- of the loop` is not about the statement as a whole.
      if (doc.tags.length === 0 && lineEnd(this.text, sibling.start) < doc.start) return false;
      this.attach(sibling, doc);
      return true;
    }
    if (this.ownerTrailer || !this.isOnOwnerLine(doc.start)) return false;
    this.ownerTrailer = doc;
    return true;
  }

  private skipSpace(start: number): number {
    let end = start;
    while (isWhitespace(this.text.charCodeAt(end))) end++;
    return end;
  }

  private followsCode(offset: number): boolean {
    let before = offset - 1;
    while (isBlank(this.text.charCodeAt(before))) before--;
    const code = this.text.charCodeAt(before);
    return before >= 0 && !isLineBreak(code) && code !== Char.ByteOrderMark;
  }

  /** A cast wraps an expression that comes before it, so it must be known before the projection gets there. */
  private findInlineTags(root: GreenNode, start: number): void {
    const stack: GreenElement[] = [root];
    const text = this.text.slice(0, start + root.width);
    let offset = start;
    let codeEnd = start;
    let next = inlineTagIn(text, start);
    for (let element = stack.pop(); element && next !== undefined; element = stack.pop()) {
      const { kind } = element;
      const holdsTag = next < offset + element.width;
      if (holdsTag && kind === K.CommentRun) {
        this.readInlineTag(element as GreenNode, offset, codeEnd);
      } else if (holdsTag && !isTokenKind(kind)) {
        const { children } = element as GreenNode;
        for (let index = children.length; index-- > 0; ) stack.push(children[index] as GreenElement);
        continue;
      }
      offset += element.width;
      if (holdsTag) next = inlineTagIn(text, offset);
      // Formatters move a comment past the comma that follows its expression.
      if (kind > K.EndOfFile && kind !== K.CommentRun && kind !== K.Comma && element.width > 0) codeEnd = offset;
    }
  }

  private readInlineTag(run: GreenNode, start: number, codeEnd: number): void {
    const [child] = run.children;
    if (child?.kind !== K.Tag || run.children.length > 1 || !this.followsCode(start)) return;
    const types = projectTypeArguments(child as GreenNode, start);
    if (types) {
      this.typeArguments.set(codeEnd, types);
      this.readAhead.set(start, []);
      return;
    }
    const items = readItems(run, start);
    const tag = items[0]?.tag;
    if (tag?.kind !== "CastTag" || tag.path.length > 0) return;
    this.readAhead.set(start, items);
    this.inlineCasts.set(codeEnd, tag);
  }
}

/** Where the text next looks like an inline tag. */
function inlineTagIn(text: string, from: number): number | undefined {
  INLINE_TAG.lastIndex = from;
  return INLINE_TAG.exec(text)?.index;
}

function isAttachable(doc: DocComment): boolean {
  return !doc.tags.some(({ kind }) => kind === "AliasTag");
}

function holdsOnlyOverloads(items: readonly CommentItem[]): boolean {
  return items.some(({ tag }) => tag) && items.every(({ tag }) => !tag || tag.kind === "OverloadTag");
}

/** Passes an owner's comment on to the functions that it describes. */
function describeValues(owner: Owner): void {
  const { doc } = owner;
  if (!doc) return;
  if (owner.kind === "TableField" || owner.kind === "LocalFunction" || owner.kind === "FunctionStatement")
    describe(owner.value, doc);
  else if (owner.kind === "ExprStatement") describe(owner.expr, doc);
  else if ("values" in owner) for (const value of owner.values) describe(value, doc);
}

function describe(value: Expr, doc: DocComment): void {
  if (value.kind === "Function") (value as Mutable<typeof value>).doc ??= doc;
  else if (value.kind === "Paren" || value.kind === "Cast") describe(value.inner, doc);
  else if (value.kind === "Binary" && value.operator === "or") describe(value.right, doc);
  else if (value.kind === "Call" && doc.tags.some(isSignatureTag)) for (const arg of value.args) describe(arg, doc);
}
