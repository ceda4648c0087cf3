/** What the code around a value does with it, and so which values Lua will refuse there. */

import { isAssigned } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import type { BinaryOperator, Expr, Node } from "../../syntax/ast.ts";

export type Operation = "index" | "call" | "join" | "compute" | "measure" | "order" | "count" | "store" | "walk";

export interface Demand {
  readonly operation: Operation;
  /** The expression or loop that raises. */
  readonly user: Node;
}

interface Habits {
  /** Completes "the value is …". */
  readonly verb: string;
  /** The results of `type` for which it raises. A table gets by with the metamethod. */
  readonly refuses: readonly string[];
}

export const OPERATIONS: Readonly<Record<Operation, Habits>> = {
  index: { verb: "indexed", refuses: ["nil", "boolean", "number", "function"] },
  call: { verb: "called", refuses: ["nil", "boolean", "number", "string"] },
  join: { verb: "joined with `..`", refuses: ["nil", "boolean", "function", "table"] },
  compute: { verb: "used in arithmetic", refuses: ["nil", "boolean", "function", "table"] },
  measure: { verb: "measured with `#`", refuses: ["nil", "boolean", "number", "function"] },
  order: { verb: "compared by size", refuses: ["nil", "boolean", "function", "table"] },
  count: { verb: "used as the bound of a loop", refuses: ["nil", "boolean", "function", "table"] },
  store: { verb: "used as the key of an assignment", refuses: ["nil"] },
  walk: { verb: "iterated over", refuses: ["nil", "boolean", "number", "function"] },
};

/** Undefined where any value will do, and under a cast, by which the author vouches for it. */
export function demandOn(model: FileModel, value: Expr): Demand | undefined {
  let operand: Node = value;
  while (operand.parent?.kind === "Paren") operand = operand.parent;
  const user = operand.parent!;
  const operation = operationOf(model, user, operand);
  return operation && { operation, user };
}

function operationOf({ builtins }: FileModel, user: Node, operand: Node): Operation | undefined {
  switch (user.kind) {
    case "Member":
      return user.isSafe ? undefined : "index";
    case "Index":
      if (user.object === operand) return user.isSafe ? undefined : "index";
      return isAssigned(user) ? "store" : undefined;
    case "Call": {
      if (user.callee === operand) return user.isSafe ? undefined : "call";
      const name = user.args[0] === operand ? builtins.nameOf(user.callee) : undefined;
      return name === "pairs" || name === "ipairs" || name === "next" ? "walk" : undefined;
    }
    case "Unary":
      return user.operator === "not" ? undefined : user.operator === "#" ? "measure" : "compute";
    case "Binary":
      return operationOfOperator(user.operator);
    case "NumericFor":
      return "count";
    case "GenericFor":
      return user.values[0] === operand ? "call" : undefined;
    default:
      return undefined;
  }
}

export function operationOfOperator(operator: BinaryOperator): Operation | undefined {
  switch (operator) {
    case "and":
    case "or":
    case "??":
    case "==":
    case "~=":
      return undefined;
    case "<":
    case "<=":
    case ">":
    case ">=":
      return "order";
    default:
      return operator === ".." ? "join" : "compute";
  }
}
