/** The results of operators, metamethods included. */

import type { BinaryOperator, UnaryOperator } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { lineageOf } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import { intersectionOf, packOf } from "../../types/make.ts";
import { falsy, softenNil, truthy, withoutNil } from "../../types/narrow.ts";
import { valueAt } from "../../types/packs.ts";
import {
  ANY,
  BOOLEAN,
  freshLiteral,
  INTEGER,
  NEVER,
  NUMBER,
  SOFT_NIL,
  STRING,
  UNKNOWN,
} from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, mapUnion, membersOf } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { declaredOperators } from "../declarations/signatures.ts";
import { cOperation } from "../ffi/library.ts";
import { isCValue } from "../ffi/values.ts";
import { isTableType, metamethodOf } from "../tables/objects.ts";
import { applyTo } from "./invocation.ts";

const BINARY_METAMETHODS: Readonly<Partial<Record<BinaryOperator, string>>> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "idiv",
  "%": "mod",
  "^": "pow",
  "&": "band",
  "|": "bor",
  "~": "bxor",
  "<<": "shl",
  ">>": "shr",
  "~>>": "sar",
  "..": "concat",
};

const UNARY_METAMETHODS = { "-": "unm", "#": "len", "~": "bnot" } as const;

export function isComparison(operator: BinaryOperator): boolean {
  return !(operator in BINARY_METAMETHODS) && operator !== "and" && operator !== "or" && operator !== "??";
}

export function binaryResult(db: Analysis, operator: BinaryOperator, left: Type, right: Type): Type {
  switch (operator) {
    case "and":
      return joinOf([right, mapUnion(falsy(db, left), (member) => (isWildcard(member) ? SOFT_NIL : member))]);
    case "or": {
      // In `a or b`, where the type of `a` is never false, `b` is a precaution and no warning may rest on it.
      const isPrecaution = right.kind === "union" && left !== NEVER && falsy(db, left) === NEVER;
      return isPrecaution
        ? joinOf([left, ...membersOf(softenNil(db, right))])
        : withDefault(db, truthy(db, left), right);
    }
    case "??":
      return withDefault(db, withoutNil(db, left), right);
  }
  const name = BINARY_METAMETHODS[operator];
  if (!name) return BOOLEAN;
  const overloaded = viaMetamethod(db, name, left, [left, right]) ?? viaMetamethod(db, name, right, [left, right]);
  if (overloaded) return overloaded;
  if (operator === "..") return STRING;
  if (left === NEVER || right === NEVER) return NEVER;
  if (left === ANY || right === ANY) return ANY;
  const [first, second] = [numberKindOf(db, left), numberKindOf(db, right)];
  // An unknown operand may be a vector, a pattern or a C pointer.
  if (!first || !second) return "&|~<<>>".includes(operator) ? INTEGER : UNKNOWN;
  if (operator === "/" || operator === "^") return NUMBER;
  return (first === INTEGER && second === INTEGER) || !"+-*%//".includes(operator) ? INTEGER : NUMBER;
}

/** `options or {}` is still of the options' type. */
function withDefault(db: Analysis, value: Type, fallback: Type): Type {
  const receivers = fallback.kind === "object" ? receiversOf(db, value) : [];
  const isDeclared = receivers.length > 0 && receivers.every((each) => each.kind !== "object" && !isWildcard(each));
  return isDeclared && isAssignable(db, fallback, value) ? value : joinOf([value, fallback]);
}

export function unaryResult(db: Analysis, operator: UnaryOperator, operand: Type): Type {
  if (operator === "not") return BOOLEAN;
  const overloaded = viaMetamethod(db, UNARY_METAMETHODS[operator], operand, [operand]);
  if (overloaded || operator !== "-") return overloaded ?? INTEGER;
  if (operand.kind === "literal" && typeof operand.value === "number")
    return freshLiteral(0 - operand.value, operand.base);
  return operand === NEVER ? NEVER : (numberKindOf(db, operand) ?? UNKNOWN);
}

/** `integer` or `number`; undefined if the value may be anything else that arithmetic accepts. */
function numberKindOf(db: Analysis, type: Type): Type | undefined {
  const receivers = receiversOf(db, type).map((each) => (each.kind === "literal" ? each.base : each));
  const bases = receivers.map((each) => (each.kind === "class" ? lineageOf(db, each).at(-1)! : each));
  if (
    bases.length === 0 ||
    bases.some((base) => base !== INTEGER && base !== NUMBER && base !== STRING && base !== BOOLEAN)
  ) {
    return undefined;
  }
  return bases.every((base) => base === INTEGER || base === BOOLEAN) ? INTEGER : NUMBER;
}

function viaMetamethod(db: Analysis, name: string, holder: Type, operands: readonly Type[]): Type | undefined {
  const results = receiversOf(db, holder)
    .filter(isTableType)
    .flatMap((table) => {
      const inC = isCValue(table) && cOperation(db, name, table, operands);
      if (inC) return [packOf([inC])];
      const others = operands.length === 1 ? [] : [operands[0] === holder ? operands[1]! : operands[0]!];
      const declared = lineageOf(db, table).flatMap((each) =>
        each.kind === "class" ? declaredOperators(db, each, name) : [],
      );
      if (declared.length > 0) return [applyTo(db, intersectionOf(declared), packOf(others), table)];
      const metamethod = metamethodOf(db, table, `__${name}`);
      return metamethod ? [applyTo(db, metamethod, packOf(operands), table)] : [];
    });
  return results.length === 0 ? undefined : joinOf(results.map((values) => valueAt(values, 0)));
}
