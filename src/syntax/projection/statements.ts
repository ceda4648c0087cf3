/** Projects blocks, statements and functions. */
import type * as Ast from "../ast.ts";
import type { GreenNode, GreenToken } from "../green.ts";
import { isStatementKind, SyntaxKind as K } from "../kind.ts";
import { ExpressionProjector, missingExpr } from "./expressions.ts";
import { NONE, type Reader, sealed } from "./reader.ts";

type Attribute = Ast.Binding["attribute"];

function binding({ text, start, end }: Ast.Identifier, attribute: Attribute): Ast.Binding {
  return { kind: "Binding", id: 0, parent: undefined, start, end, text, attribute };
}

function blockOf(statements: readonly Ast.Statement[], start: number, end: number): Ast.Block {
  return { kind: "Block", id: 0, parent: undefined, start, end, comments: undefined, statements };
}

function readAttribute(parent: Reader): Attribute {
  if (parent.peek() !== K.Attribute) return undefined;
  const r = parent.enter();
  r.take();
  const { text } = r.name();
  r.finish();
  return text === "const" || text === "close" ? text : undefined;
}

function readBinding(parent: Reader, shared?: Attribute): Ast.Binding {
  const r = parent.enter();
  return binding(r.name(), readAttribute(r) ?? shared);
}

function readBindings(r: Reader, shared?: Attribute): readonly Ast.Binding[] {
  if (r.peek() !== K.Binding) return NONE;
  const bindings = [readBinding(r, shared)];
  while (r.eat(K.Comma)) bindings.push(readBinding(r, shared));
  return bindings;
}

export class Projector extends ExpressionProjector {
  /** Projects the next `Block` among a node's children. */
  block(parent: Reader): Ast.Block {
    while (parent.peek() !== K.Block) parent.take();
    const { next, offset } = parent;
    const block = blockOf(this.statements(parent.enter()), offset, parent.offset);
    this.lists?.set(block, next as GreenNode);
    return this.comments.claim(block);
  }

  statements(r: Reader): readonly Ast.Statement[] {
    const { comments } = this;
    const statements: Ast.Statement[] = [];
    let previous: Ast.Statement | undefined;
    for (let kind = r.peek(true); kind !== K.EndOfFile; kind = r.peek(true)) {
      const { offset } = r;
      if (kind === K.CommentRun) {
        for (const { tags } of comments.read(r.take() as GreenNode, offset, previous)) {
          for (const tag of tags) {
            if (tag.kind !== "CastTag" || tag.path.length === 0) continue;
            const { end } = tag;
            statements.push({
              kind: "CastStatement",
              id: 0,
              parent: undefined,
              start: tag.start,
              end,
              doc: undefined,
              tag,
            });
          }
        }
      } else if (isStatementKind(kind) && kind !== K.EmptyStatement) {
        previous = this.documented(r, kind, comments.takeAbove(offset), this.statement);
        statements.push(previous);
      } else {
        r.take();
      }
    }
    return sealed(statements);
  }

  protected override functionOf(r: Reader, start: number, colon?: number): Ast.FunctionExpr {
    const list = r.enter();
    const parameterSpan = { start: list.offset, end: r.offset };
    const parameters: Ast.Binding[] = [];
    let vararg: Ast.VarargParameter | undefined;
    for (let kind = list.peek(); kind !== K.EndOfFile; kind = list.peek()) {
      if (kind === K.Binding && !vararg) parameters.push(readBinding(list));
      else if (kind === K.VarargParam) vararg = this.vararg(list);
      else list.take();
    }
    r.eat(K.Arrow);
    const body = r.peek() === K.Block || r.peek() === K.Do ? this.block(r) : this.lambdaBody(r);
    const self = colon === undefined ? undefined : binding({ text: "self", start: colon, end: colon }, undefined);
    return this.comments.claim({
      kind: "Function",
      id: 0,
      parent: undefined,
      start,
      end: r.finish(),
      doc: undefined,
      self,
      parameters: sealed(parameters),
      vararg,
      parameterSpan,
      body,
    });
  }

  private vararg(parent: Reader): Ast.VarargParameter {
    const r = parent.enter();
    const start = r.offset;
    r.take();
    return { start, end: parent.offset, binding: readBindings(r)[0] };
  }

  private lambdaBody(r: Reader): Ast.Block {
    const value = this.expression(r);
    const { start, end } = value;
    return blockOf(
      [{ kind: "Return", id: 0, parent: undefined, start, end, doc: undefined, values: [value] }],
      start,
      end,
    );
  }

  /** The expressions of the next `ExprList` among a node's children, if it has one. */
  private values(r: Reader): readonly Ast.Expr[] {
    for (let kind = r.peek(); kind !== K.EndOfFile; kind = r.peek()) {
      if (kind === K.ExprList) return this.expressions(r.enter());
      r.take();
    }
    return NONE;
  }

  private statement(kind: K, parent: Reader): Ast.Statement {
    const r = parent.enter();
    const statement = this.statementOfKind(kind, r, r.offset, parent.offset);
    r.finish();
    return statement;
  }

  private statementOfKind(kind: K, r: Reader, start: number, end: number): Ast.Statement {
    const id = 0;
    const parent = undefined;
    const doc = undefined;
    if (kind === K.ExprStatement)
      return { kind: "ExprStatement", id, parent, start, end, doc, expr: this.expression(r) };
    if (kind === K.AssignStatement) return this.assignment(r, start, end);
    if (kind === K.IfStatement) return { kind: "If", id, parent, start, end, doc, clauses: this.clauses(r) };
    const keyword = r.take().kind;
    const constness = keyword === K.Const ? "const" : undefined;
    switch (kind) {
      case K.LocalStatement: {
        const bindings = readBindings(r, readAttribute(r) ?? constness);
        return { kind: "Local", id, parent, start, end, doc, bindings, values: this.values(r) };
      }
      case K.GlobalStatement: {
        const attribute = readAttribute(r);
        const bindings = readBindings(r, attribute);
        return { kind: "Global", id, parent, start, end, doc, attribute, bindings, values: this.values(r) };
      }
      case K.LocalFunctionStatement: {
        r.eat(K.Function);
        const name = readBinding(r, constness);
        return { kind: "LocalFunction", id, parent, start, end, doc, binding: name, value: this.functionBody(r) };
      }
      case K.FunctionStatement: {
        r.eat(K.Function);
        const target = this.target(r) as Ast.NameExpr | Ast.MemberExpr;
        const colon =
          target.kind === "Member" && target.isMethod ? this.text.lastIndexOf(":", target.name.start - 1) : undefined;
        const value = this.functionBody(r, colon);
        return {
          kind: "FunctionStatement",
          id,
          parent,
          start,
          end,
          doc,
          target,
          value,
          declaresGlobal: keyword === K.Global,
        };
      }
      case K.ReturnStatement:
        return { kind: "Return", id, parent, start, end, doc, values: this.values(r) };
      case K.DoStatement:
        return { kind: "Do", id, parent, start, end, doc, body: this.block(r) };
      case K.WhileStatement:
        return { kind: "While", id, parent, start, end, doc, condition: this.expression(r), body: this.block(r) };
      case K.RepeatStatement: {
        const body = this.block(r);
        r.eat(K.Until);
        return { kind: "Repeat", id, parent, start, end, doc, body, condition: this.expression(r) };
      }
      case K.NumericForStatement: {
        const name = readBinding(r);
        const [from, to = missingExpr(r.offset), step] = this.values(r) as [Ast.Expr, ...Ast.Expr[]];
        return { kind: "NumericFor", id, parent, start, end, doc, binding: name, from, to, step, body: this.block(r) };
      }
      case K.GenericForStatement: {
        const bindings = readBindings(r);
        return {
          kind: "GenericFor",
          id,
          parent,
          start,
          end,
          doc,
          bindings,
          values: this.values(r),
          body: this.block(r),
        };
      }
      case K.GotoStatement:
        return { kind: "Goto", id, parent, start, end, doc, label: r.name() };
      case K.LabelStatement:
        return { kind: "Label", id, parent, start, end, doc, name: r.name() };
      default:
        return { kind: kind === K.BreakStatement ? "Break" : "Continue", id, parent, start, end, doc };
    }
  }

  /** The function of a statement. It starts at its parameters, so that it does not overlap the name. */
  private functionBody(parent: Reader, colon?: number): Ast.FunctionExpr {
    const r = parent.enter();
    return this.functionOf(r, r.offset, colon);
  }

  private target(r: Reader): Ast.Expr {
    const target = this.expression(r);
    return target.kind === "Cast" ? target.inner : target;
  }

  private assignment(r: Reader, start: number, end: number): Ast.Statement {
    const list = r.enter();
    const targets = [this.target(list)];
    while (list.eat(K.Comma)) targets.push(this.target(list));
    const isCompound = r.peek() === K.CompoundAssign || r.peek() === K.TildeEqual;
    const operator = isCompound ? ((r.take() as GreenToken).text.slice(0, -1) as Ast.BinaryOperator) : undefined;
    return {
      kind: "Assign",
      id: 0,
      parent: undefined,
      start,
      end,
      doc: undefined,
      targets,
      operator,
      values: this.values(r),
    };
  }

  private clauses(parent: Reader): readonly Ast.IfClause[] {
    const clauses: Ast.IfClause[] = [];
    while (parent.peek() === K.IfClause) {
      const r = parent.enter();
      const start = r.offset;
      const condition = r.take().kind === K.Else ? undefined : this.expression(r);
      const body = this.block(r);
      clauses.push(
        this.comments.claim({ kind: "IfClause", id: 0, parent: undefined, start, end: body.end, condition, body }),
      );
    }
    return clauses;
  }
}
