/** Whether the text alone tells how a test of some version comes out. */
import type { Binding, Expr } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { sourceOf, type Target } from "../assignments.ts";
import type { Scopes } from "../scopes.ts";
import { type Flow, type Test, withGatesOpen } from "./version.ts";

/** What a test says of a value, in a form in which two that are written apart can be compared. */
export type Claim =
  | { readonly kind: "truthy" }
  | { readonly kind: "constant"; readonly value: string | number | boolean | undefined }
  | { readonly kind: "type"; readonly value: string }
  /** Any other test, by its text. It implies nothing but the outcome of the very same test. */
  | { readonly kind: "other"; readonly value: string };

const TRUTHY: Claim = { kind: "truthy" };
const IS_NIL: Claim = { kind: "constant", value: undefined };

/** Versions that are looked at for one answer. */
const MAX_STEPS = 16;
/** Names in a path that is compared by its text. */
const MAX_NAMES = 4;

export class Claims {
  private steps = 0;

  constructor(private readonly scopes: Scopes) {}

  of(test: Test): Claim | undefined {
    if (test.kind === "truthy") return TRUTHY;
    if (test.kind === "guard") {
      const parts = [test.call.callee, ...test.call.args].map((each) => this.textOf(each));
      return parts.includes(undefined) ? undefined : { kind: "other", value: `${test.position}(${parts.join()})` };
    }
    const constant = constantOf(test.other);
    if (test.kind === "equals" && constant) return constant;
    if (test.kind === "typeName" && test.classifier === "type" && typeof constant?.value === "string")
      return constant.value === "nil" ? IS_NIL : { kind: "type", value: constant.value };
    const text = this.textOf(test.other);
    return text === undefined
      ? undefined
      : { kind: "other", value: `${test.kind === "equals" ? "" : test.classifier}=${text}` };
  }

  /**
   * Whether a claim is true of a version; undefined if it may go either way. Assignments count only `inFull`, since
   * `local DEBUG = false` is there to be changed. So does what a call may since have altered.
   */
  verdictOn(version: Flow | undefined, claim: Claim, inFull: boolean): boolean | undefined {
    this.steps = 0;
    return this.search(version, claim, inFull);
  }

  private search(version: Flow | undefined, claim: Claim, inFull: boolean): boolean | undefined {
    if (!version || ++this.steps > MAX_STEPS) return undefined;
    const before = (flow: Flow): boolean | undefined => this.search(flow, claim, inFull);
    switch (version.kind) {
      case "narrowed": {
        const known = version.field === undefined ? this.of(version.test) : undefined;
        return (known && follows(known, version.holds, claim)) ?? before(version.previous);
      }
      case "selected": {
        const chosen = version.joins.find((ways) => ways.length === 1)?.[0];
        return (chosen && before(chosen.value)) ?? before(version.previous);
      }
      case "correlated":
        return before(version.previous);
      case "touched":
        return inFull ? before(version.previous) : undefined;
      case "gated":
      case "rejoined":
        return before(withGatesOpen(version));
      case "join": {
        // The head of a loop does not have all of its operands yet.
        const first = version.head ? undefined : before(version.operands[0]!);
        return first !== undefined && first === before(version.operands[1]!) ? first : undefined;
      }
      case "assigned": {
        const known = inFull ? claimOfWrite(version.write) : undefined;
        return known && follows(known, true, claim);
      }
      default:
        return undefined;
    }
  }

  /** Undefined unless it means the same wherever it is written. */
  private textOf(written: Expr, names: number = 1): string | undefined {
    const expr = unwrap(written);
    if (expr.kind === "Name") return this.scopes.variableOf(expr)?.isReassigned ? undefined : expr.text;
    const owner = expr.kind === "Member" && names < MAX_NAMES ? this.textOf(expr.object, names + 1) : undefined;
    if (expr.kind === "Member") return owner && `${owner}.${expr.name.text}`;
    const constant = constantOf(expr);
    return constant && String(JSON.stringify(constant.value));
  }
}

function constantOf(expr: Expr): (Claim & { kind: "constant" }) | undefined {
  if (expr.kind === "Nil") return { kind: "constant", value: undefined };
  const isLiteral = expr.kind === "String" || expr.kind === "Number" || expr.kind === "Boolean";
  return isLiteral ? { kind: "constant", value: expr.value } : undefined;
}

function claimOfWrite(write: Binding | Target): Claim | undefined {
  const source = sourceOf(write);
  if (!source) return write.parent?.kind === "Local" ? IS_NIL : undefined;
  if (source.index > 0 || (write.parent?.kind === "Assign" && write.parent.operator)) return undefined;
  return source.expr.kind === "Table" || source.expr.kind === "Function" ? TRUTHY : constantOf(source.expr);
}

/** What one claim's being true, or false, says of another. */
function follows(known: Claim, holds: boolean, asked: Claim): boolean | undefined {
  if (known.kind === asked.kind && (known.kind === "truthy" || ("value" in asked && known.value === asked.value)))
    return holds;
  if (known.kind === "other" || asked.kind === "other") return undefined;
  if (known.kind === "truthy") return truthUnder(asked) === !holds ? false : undefined;
  if (!holds) return undefined;
  if (asked.kind === "truthy") return truthUnder(known);
  if (known.kind === asked.kind) return false;
  const [constant, type] = known.kind === "constant" ? [known.value, asked.value] : [asked.value, known.value];
  return typeof constant !== type ? false : known.kind === "constant" ? true : undefined;
}

/** Whether a value of which the claim is true counts as true. */
function truthUnder(claim: Claim): boolean | undefined {
  if (claim.kind === "constant") return claim.value !== undefined && claim.value !== false;
  return claim.kind === "type" && claim.value !== "boolean" ? true : undefined;
}
