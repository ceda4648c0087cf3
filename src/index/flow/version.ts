/**
 * The nodes of the flow graph: for each read of a variable or of a field path, where its value comes from.
 *
 * It is in static single assignment form, with a test of a value counting as a new version of it. A read points
 * straight at its version, and a version at the few that it derives from. So the type of a read never needs a walk
 * over the statements in between, and a function is analysed in time linear in its length.
 */

import type { Binding, CallExpr, Expr, Statement } from "../../syntax/ast.ts";
import type { CastTag } from "../../syntax/doc-ast.ts";
import type { MemberKey, Target } from "../assignments.ts";
import type { Body } from "../scopes.ts";
import type { Unit } from "../units/unit.ts";
import type { Variable } from "../variable.ts";

/** What a condition asks of a value. */
export type Test =
  | { readonly kind: "truthy" }
  | { readonly kind: "equals"; readonly other: Expr }
  /** `classifier(value) == other`, where the classifier is `type`, `math.type`, `io.type` or `getmetatable`. */
  | { readonly kind: "typeName"; readonly classifier: string; readonly other: Expr }
  /** The value is an argument of a call whose result is tested; a receiver is argument 0. */
  | { readonly kind: "guard"; readonly call: CallExpr; readonly position: number };

/** The length of a value, or the value plus a number. */
export type Step = "#" | number;

/** One way into a join: what it brought, and what the tested value was there, if only types can rule that out. */
export interface Way {
  readonly value: Flow;
  readonly tested: Flow | undefined;
  /** It was not taken if these never return. */
  readonly lastCalls: readonly CallExpr[];
}

export type FlowData =
  /** The value stored by a declaration or an assignment. */
  | { readonly kind: "assigned"; readonly write: Binding | Target }
  /** Any value that the variable ever holds. */
  | { readonly kind: "variable"; readonly binding: Binding }
  /** A global or a member of which the flow knows nothing. */
  | { readonly kind: "global"; readonly name: string; readonly environment: Variable | undefined }
  | { readonly kind: "member"; readonly object: Flow; readonly key: MemberKey | Flow }
  /** A key that is computed from a value, as in `list[#list]` and `list[index + 1]`. */
  | { readonly kind: "derived"; readonly operand: Flow; readonly step: Step }
  /** The test, made on the value or on its `field`, came out as `holds`. */
  | {
      readonly kind: "narrowed";
      readonly previous: Flow;
      readonly test: Test;
      readonly holds: boolean;
      readonly field: MemberKey | undefined;
    }
  /** The value is result `index` of a call, and the test was made on result `testedIndex` of the same call. */
  | {
      readonly kind: "correlated";
      readonly previous: Flow;
      readonly test: Test;
      readonly holds: boolean;
      readonly call: Expr;
      readonly index: number;
      readonly testedIndex: number;
    }
  /** The test was made on another value, and tells by which way of some earlier joins this one came. */
  | {
      readonly kind: "selected";
      readonly previous: Flow;
      readonly test: Test;
      readonly holds: boolean;
      readonly joins: readonly (readonly Way[])[];
    }
  | { readonly kind: "cast"; readonly previous: Flow; readonly tag: CastTag }
  /** The table was given a metatable. */
  | { readonly kind: "metatable"; readonly previous: Flow; readonly call: CallExpr }
  /** A call may since have filled the value in, or checked it. */
  | { readonly kind: "touched"; readonly previous: Flow; readonly unnarrowed: Flow }
  /** Read inside a closure, which was made when the value was `previous` and may run when it no longer is. */
  | { readonly kind: "captured"; readonly previous: Flow; readonly unnarrowed: Flow }
  /** At the `head` of a loop, the operands from its back edges are added later. Every cycle of versions passes one. */
  | {
      readonly kind: "join";
      readonly operands: Flow[];
      readonly head: readonly [loop: Statement, first: Target] | undefined;
    }
  /** A join in which one branch ends in calls, and drops out if they never return. Only types can tell. */
  | {
      readonly kind: "gated";
      readonly calls: readonly CallExpr[];
      readonly without: Flow;
      readonly with: Flow;
      /** The plain join, had neither branch ended in a call. */
      readonly open: Flow;
    }
  /** A join that only undoes a test, giving `origin`, provided that no gate within its operands has closed. */
  | { readonly kind: "rejoined"; readonly operands: readonly Flow[]; readonly origin: Flow };

export type Flow = FlowData & {
  /** Unique within its file. As with nodes, those of a closed file depend on its text alone. */
  id: number;
  readonly unit: Unit;
  /** The function in which this version came to be. */
  readonly body: Body;
};

export type FlowOf<Kind extends Flow["kind"]> = Extract<Flow, { kind: Kind }>;

/** What a join is if the calls that end its branches return. */
export function withGatesOpen(flow: Flow): Flow {
  const open = flow.kind === "gated" ? flow.open : flow;
  return open.kind === "rejoined" ? open.origin : open;
}
