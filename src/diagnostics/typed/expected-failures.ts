/** Code that is run in order to see it fail. */

import { storedValue } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import { neverReturnFrom } from "../../infer/values/results.ts";
import type { Block, CallExpr, Expr, IfClause, NameExpr, Node } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { FileContext } from "../rule.ts";
import { isErrorAssertion } from "./error-assertions.ts";

/**
 * What becomes of an error in a function that is handed to a call. It is `demanded`, or the call `returns` whether there
 * was one. A test runner does neither: it catches the error in order to report it.
 */
type Handling = "demanded" | "returns" | undefined;

/** Functions that are followed to the `pcall`. */
const MAX_WRAPPERS = 3;

/** Whether a node is in a function that is run to see it fail. Ask only about a finding, since callees are read. */
export function isMeantToFail(ctx: FileContext, node: Node): boolean {
  const { scopes } = ctx.model;
  for (let body = scopes.bodyOf(node); body.kind === "Function"; body = scopes.bodyOf(body)) {
    if (ctx.memo(isRunToFail, body)) return true;
  }
  return false;
}

/** Whether a call is how a test sees its first argument fail. */
export function expectsFailure(ctx: FileContext, { args: [first] }: CallExpr): boolean {
  return first !== undefined && isRunToFail(ctx, first);
}

function isRunToFail({ db, file }: FileContext, func: Expr): boolean {
  const isTest = isTestFile(file);
  const handling = new Search(db, isTest).handlingOf(file, func, MAX_WRAPPERS);
  return handling === "demanded" || (handling === "returns" && isTest);
}

class Search {
  /** For a test, weaker signs will do: elsewhere a helper may catch an error in order to go on. */
  constructor(
    private readonly db: Analysis,
    private readonly isForTest: boolean,
  ) {}

  /** By the call that has the function as an argument, together with the code around that call. */
  handlingOf(file: SourceFile, func: Expr, wrappers: number): Handling {
    const call = func.parent;
    if (call?.kind !== "Call" || call.callee === func) return undefined;
    const handling = this.handlingByCallee(file, call, call.args.indexOf(func), wrappers);
    if (handling !== "returns") return handling;
    const model = this.db.modelOf(file);
    if (outcomesOf(model, call, 0).some((outcome) => this.mustBeFalse(file, outcome))) return "demanded";
    const isReturned = [0, 1].some((index) => outcomesOf(model, call, index).some(isReturnValue));
    return isReturned || wrappers === MAX_WRAPPERS ? "returns" : undefined;
  }

  private handlingByCallee(file: SourceFile, call: CallExpr, position: number, wrappers: number): Handling {
    const { db } = this;
    const model = db.modelOf(file);
    const name = model.builtins.nameOf(call.callee);
    if (name === "pcall" || name === "xpcall") return position === 0 ? "returns" : undefined;
    if (isErrorAssertion(model, call.callee)) return "demanded";
    if (wrappers === 0) return undefined;
    const hasReceiver = call.callee.kind === "Member" && call.callee.isMethod;
    for (const callee of receiversOf(db, db.typeOf(file, call.callee))) {
      const wrapper = callee.kind === "closure" ? functionOf(db, callee) : undefined;
      if (!wrapper) continue;
      const { self, parameters } = wrapper.node;
      const parameter = parameters[position + Number(hasReceiver) - Number(self !== undefined)];
      const reads = (parameter && db.modelOf(wrapper.file).scopes.variableOf(parameter)?.reads) ?? [];
      const handlings = reads.map((read) =>
        this.handlingOf(wrapper.file, this.runnerOf(wrapper.file, read), wrappers - 1),
      );
      if (handlings.some(Boolean)) return handlings.includes("demanded") ? "demanded" : "returns";
    }
    return undefined;
  }

  /** In `pcall(function() body(1) end)`, what is caught of `body` is what is caught of the function around it. */
  private runnerOf(file: SourceFile, read: NameExpr): Expr {
    const body = this.db.modelOf(file).scopes.bodyOf(read);
    const isCalled = read.parent?.kind === "Call" && read.parent.callee === read;
    return isCalled && body.kind === "Function" && body.parent?.kind === "Call" ? body : read;
  }

  /** Whether the code insists that a protected call has failed. */
  private mustBeFalse(file: SourceFile, outcome: Expr): boolean {
    let test: Node = outcome;
    let isNegated = false;
    for (let outer = test.parent; outer; outer = test.parent) {
      if (outer.kind === "Unary" && outer.operator === "not") isNegated = !isNegated;
      else if (outer.kind === "Binary" && outer.operator === "==" && isFalse(outer.right)) isNegated = !isNegated;
      else if (outer.kind !== "Paren" && !(outer.kind === "Binary" && outer.operator === (isNegated ? "and" : "or")))
        break;
      test = outer;
    }
    const { parent } = test;
    if (parent?.kind === "Call") {
      const model = this.db.modelOf(file);
      if (!this.isForTest)
        return isNegated && (test.kind === "Unary" || model.builtins.nameOf(parent.callee) === "assert");
      return isNegated || parent.args.some(isFalse) || isErrorAssertion(model, parent.callee, "outcome");
    }
    return parent?.kind === "IfClause" && this.objectsToSuccess(file, parent, isNegated);
  }

  private objectsToSuccess(file: SourceFile, clause: IfClause, isNegated: boolean): boolean {
    const statement = clause.parent;
    if (statement?.kind !== "If") return false;
    const raises = (block: Block | undefined): boolean => {
      const last = block?.statements.at(-1);
      const call = last?.kind === "ExprStatement" ? last.expr : last?.kind === "Return" ? last.values[0] : undefined;
      if (call?.kind !== "Call") return false;
      return this.db.modelOf(file).builtins.nameOf(call.callee) === "error" || neverReturnFrom(this.db, file, [call]);
    };
    if (!isNegated) return raises(clause.body);
    const other = statement.clauses.at(-1)!;
    if (other !== clause) return other.condition === undefined && raises(other.body);
    return (
      clause.body.statements.at(-1)?.kind === "Return" && statement.parent?.kind === "Block" && raises(statement.parent)
    );
  }
}

/** The expressions that hold one of a call's results: the call itself, or the reads of the local that takes it. */
function outcomesOf({ scopes }: FileModel, call: CallExpr, index: number): readonly Expr[] {
  const statement = call.parent;
  if (statement?.kind !== "Local" && statement?.kind !== "Assign") return [call];
  const targets = statement.kind === "Local" ? statement.bindings : statement.targets;
  const [first, target] = [targets[0], targets[index]];
  if (first?.kind !== "Binding" && first?.kind !== "Name") return [];
  const isTaken = storedValue(first) === call && (target?.kind === "Binding" || target?.kind === "Name");
  return (isTaken && scopes.variableOf(target)?.reads) || [];
}

function isReturnValue({ parent }: Expr): boolean {
  return parent?.kind === "Return";
}

function isFalse(expr: Expr): boolean {
  return expr.kind === "Boolean" && !expr.value;
}
