/** Projects expressions. Every node is built with `id` 0 and no parent; `project` links them afterwards. */

import type * as Ast from "../ast.ts";
import type { Dialect } from "../dialect.ts";
import type { CastTag, DocComment } from "../doc-ast.ts";
import type { GreenNode, GreenToken } from "../green.ts";
import { isExprKind, isFieldKind, SyntaxKind as K } from "../kind.ts";
import { readNumeral } from "../lexer/numbers.ts";
import { readString } from "../lexer/strings.ts";
import type { Comments, Owner } from "./comments.ts";
import { NONE, Reader, sealed } from "./reader.ts";

const STANDARD_OPERATORS: ReadonlyMap<K, string> = new Map([
  [K.AmpersandAmpersand, "and"],
  [K.PipePipe, "or"],
  [K.BangEqual, "~="],
  [K.Bang, "not"],
  [K.Equal, "=="],
]);

function readOperator(r: Reader): string {
  const { kind, text } = r.take() as GreenToken;
  return STANDARD_OPERATORS.get(kind) ?? text;
}

function isOnSpine(kind: K): boolean {
  return kind === K.MemberExpr || kind === K.CallExpr || kind === K.BinaryExpr || kind === K.IndexExpr;
}

export function missingExpr(offset: number): Ast.Expr {
  return { kind: "Missing", id: 0, parent: undefined, start: offset, end: offset };
}

export type ListSources = Map<Ast.Block | Ast.TableExpr, GreenNode>;

export abstract class ExpressionProjector {
  protected readonly text: string;
  protected readonly comments: Comments;
  private readonly dialect: Dialect;
  /** The left spines being projected, outermost link first. */
  private readonly spine: GreenNode[] = [];
  private readonly spineCasts: (CastTag | undefined)[] = [];

  /** If present, it gets the green node of each block and table. */
  protected readonly lists: ListSources | undefined;

  constructor(text: string, dialect: Dialect, comments: Comments, lists?: ListSources) {
    this.lists = lists;
    this.text = text;
    this.dialect = dialect;
    this.comments = comments;
  }

  /** Reads the children of a `FunctionBody` or a `LambdaExpr`. */
  protected abstract functionOf(r: Reader, start: number, colon?: number): Ast.FunctionExpr;

  /** Projects the next child, a node that comments can describe, and attaches those above it and on its first line. */
  protected documented<Result extends Owner>(
    r: Reader,
    kind: K,
    above: DocComment | undefined,
    build: (this: this, kind: K, r: Reader) => Result,
  ): Result {
    const { comments } = this;
    const { ownerStart, ownerTrailer } = comments;
    comments.ownerStart = r.offset;
    comments.ownerTrailer = undefined;
    const node = comments.claim(build.call(this, kind, r));
    if (above) comments.attach(node, above);
    if (comments.ownerTrailer) comments.attach(node, comments.ownerTrailer);
    comments.ownerStart = ownerStart;
    comments.ownerTrailer = ownerTrailer;
    return node;
  }

  /** The remaining expressions among a node's children. */
  protected expressions(r: Reader): readonly Ast.Expr[] {
    let list: Ast.Expr[] | undefined;
    for (let kind = r.peek(); kind !== K.EndOfFile; kind = r.peek()) {
      if (!isExprKind(kind)) r.take();
      else if (list) list.push(this.expression(r));
      else list = [this.expression(r)];
    }
    return list?.length === 1 ? list : sealed(list ?? NONE);
  }

  /** Projects the next child, walking down its left spine and building back up. */
  protected expression(parent: Reader): Ast.Expr {
    const { spine, spineCasts, comments } = this;
    parent.peek();
    const start = parent.offset;
    const base = spine.length;
    let green = parent.take() as GreenNode;
    // Casts are taken on the way down, so that the largest expression gets each.
    for (; isOnSpine(green.kind); green = green.children[0] as GreenNode) {
      spine.push(green);
      spineCasts.push(this.takeCast(start + green.width));
    }
    const cast = this.takeCast(start + green.width);
    let node = withCast(this.operand(green, start), cast);
    while (spine.length > base) {
      const link = spine.pop() as GreenNode;
      const linkCast = spineCasts.pop();
      const r = new Reader(link, start, comments);
      r.take();
      node = withCast(comments.claim(this.link(link.kind, node, r, start + link.width)), linkCast);
    }
    return node;
  }

  private takeCast(end: number): CastTag | undefined {
    const casts = this.comments.inlineCasts;
    const cast = casts.size > 0 ? casts.get(end) : undefined;
    if (cast) casts.delete(end);
    return cast;
  }

  private link(kind: K, left: Ast.Expr, r: Reader, end: number): Ast.Expr {
    const { start } = left;
    r.peek();
    if (kind === K.BinaryExpr) {
      const operator = readOperator(r) as Ast.BinaryOperator;
      return {
        kind: "Binary",
        id: 0,
        parent: undefined,
        start,
        end,
        left,
        operator,
        right: this.expression(r),
      };
    }
    const isSafe = r.eat(K.QuestionDot) || r.eat(K.Question);
    if (kind === K.MemberExpr) {
      const isMethod = !r.eat(K.Dot) && r.eat(K.Colon);
      return { kind: "Member", id: 0, parent: undefined, start, end, object: left, name: r.name(), isMethod, isSafe };
    }
    if (kind === K.IndexExpr) {
      const key = this.expressions(r)[0] as Ast.Expr;
      return { kind: "Index", id: 0, parent: undefined, start, end, object: left, key, isSafe };
    }
    const list = r.enter();
    const argsStart = list.offset;
    const hasParentheses = list.eat(K.OpenParen);
    const { typeArguments } = this.comments;
    return {
      kind: "Call",
      id: 0,
      parent: undefined,
      start,
      end,
      callee: left,
      args: this.expressions(list),
      argsStart,
      hasParentheses,
      isSafe,
      typeArguments: (typeArguments.size > 0 && typeArguments.get(left.end)) || NONE,
    };
  }

  private operand(green: GreenNode, start: number): Ast.Expr {
    const end = start + green.width;
    switch (green.kind) {
      case K.NameExpr:
        return { kind: "Name", id: 0, parent: undefined, start, end, text: (green.children[0] as GreenToken).text };
      case K.LiteralExpr:
        return this.literal(green.children[0] as GreenToken, start, end);
      case K.MissingExpr:
        return missingExpr(start);
      case K.TableExpr:
        return this.table(green, start);
      default:
        return this.compound(green.kind, new Reader(green, start, this.comments), end);
    }
  }

  private table(green: GreenNode, start: number): Ast.TableExpr {
    const table: Ast.TableExpr = {
      kind: "Table",
      id: 0,
      parent: undefined,
      start,
      end: start + green.width,
      comments: undefined,
      fields: this.fields(new Reader(green, start, this.comments)),
    };
    this.lists?.set(table, green);
    return this.comments.claim(table);
  }

  private compound(kind: K, r: Reader, end: number): Ast.Expr {
    const { comments } = this;
    const start = r.offset;
    if (kind === K.FunctionExpr || kind === K.LambdaExpr) {
      const above = comments.takeAboveFunction(start);
      if (above || !comments.isOnOwnerLine(start)) return this.documented(r, kind, above, this.functionLiteral);
      return this.functionLiteral(kind, r);
    }
    if (kind === K.UnaryExpr) {
      const operator = readOperator(r) as Ast.UnaryOperator;
      return comments.claim({
        kind: "Unary",
        id: 0,
        parent: undefined,
        start,
        end,
        operator,
        operand: this.expression(r),
      });
    }
    const [first, whenTrue, whenFalse] = this.expressions(r) as [Ast.Expr, Ast.Expr, Ast.Expr];
    return comments.claim(
      kind === K.ParenExpr
        ? { kind: "Paren", id: 0, parent: undefined, start, end, inner: first }
        : { kind: "Ternary", id: 0, parent: undefined, start, end, condition: first, whenTrue, whenFalse },
    );
  }

  private functionLiteral(kind: K, r: Reader): Ast.FunctionExpr {
    const start = r.offset;
    r.eat(K.Function);
    return this.functionOf(kind === K.LambdaExpr ? r : r.enter(), start);
  }

  private literal({ kind, text }: GreenToken, start: number, end: number): Ast.Expr {
    switch (kind) {
      case K.Nil:
        return { kind: "Nil", id: 0, parent: undefined, start, end };
      case K.Ellipsis:
        return { kind: "Vararg", id: 0, parent: undefined, start, end };
      case K.True:
      case K.False:
        return { kind: "Boolean", id: 0, parent: undefined, start, end, value: kind === K.True };
      case K.Number: {
        const { value, form } = readNumeral(text);
        return { kind: "Number", id: 0, parent: undefined, start, end, value, form };
      }
      default: {
        const { value, openWidth, closeWidth } = readString(text, this.dialect);
        const contentStart = start + openWidth;
        return {
          kind: "String",
          id: 0,
          parent: undefined,
          start,
          end,
          value,
          contentStart,
          contentEnd: end - closeWidth,
        };
      }
    }
  }

  fields(r: Reader): readonly Ast.TableField[] {
    const { comments } = this;
    const fields: Ast.TableField[] = [];
    for (let kind = r.peek(true); kind !== K.EndOfFile; kind = r.peek(true)) {
      const start = r.offset;
      if (isFieldKind(kind)) {
        fields.push(this.documented(r, kind, comments.takeAbove(start), this.field));
      } else if (kind === K.CommentRun) {
        comments.read(r.take() as GreenNode, start, fields.at(-1));
      } else {
        r.take();
      }
    }
    return sealed(fields);
  }

  private field(kind: K, parent: Reader): Ast.TableField {
    const r = parent.enter();
    const start = r.offset;
    const name = kind === K.NamedField ? r.name() : undefined;
    const key = r.eat(K.OpenBracket) ? this.expression(r) : undefined;
    while (!isExprKind(r.peek())) r.take();
    const value = this.expression(r);
    return {
      kind: "TableField",
      id: 0,
      parent: undefined,
      start,
      end: parent.offset,
      doc: undefined,
      name,
      key,
      value,
    };
  }
}

function withCast(inner: Ast.Expr, tag: CastTag | undefined): Ast.Expr {
  if (!tag) return inner;
  return {
    kind: "Cast",
    id: 0,
    parent: undefined,
    start: inner.start,
    end: inner.end,
    inner,
    operations: tag.operations,
  };
}
