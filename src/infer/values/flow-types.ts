/** The type of each version in the flow graph. */

import { sourceOf, type Target } from "../../index/assignments.ts";
import { type Flow, type FlowOf, type Way, withGatesOpen } from "../../index/flow/version.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { defineQuery } from "../../query/query.ts";
import type { Binding } from "../../syntax/ast.ts";
import { isAssignable, isWildcard } from "../../types/assignable.ts";
import { receiversOf } from "../../types/indexing.ts";
import { mayBeNil, narrowByAssignment, narrowToPart, refine, softenNil, withoutNil } from "../../types/narrow.ts";
import { mapRows, valueAt, valueInRow } from "../../types/packs.ts";
import { INTEGER, isNil, NEVER, NUMBER, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf, membersOf, unionOf, widen } from "../../types/union.ts";
import type { Analysis } from "../analysis.ts";
import { binaryResult, unaryResult } from "../calls/operators.ts";
import { applyCasts } from "../declarations/annotations.ts";
import { rankOfNode, TYPE_CYCLE } from "../queries.ts";
import { globalTypeIn } from "../tables/globals.ts";
import { indexedType, memberType } from "./access.ts";
import { applyTest, fieldAfterGuards } from "./narrowing.ts";
import { neverReturnFrom } from "./results.ts";
import { setterOf } from "./setters.ts";
import { annotatedType, declaredType, sourceType, storedType, variableType } from "./writes.ts";

export function flowType(db: Analysis, file: SourceFile, flow: Flow): Type {
  // By far the commonest: a local as it was declared.
  const isPlain = flow.kind === "assigned" && flow.write.kind === "Binding" && isPlainLocal(db, file, flow.write);
  return isPlain ? storedType(db, file, flow.write) : versionType(db, file, flow.id);
}

function isPlainLocal(db: Analysis, file: SourceFile, binding: Binding): boolean {
  const isAnnotated = binding.parent?.kind === "Local" && binding.parent.doc?.tags.length;
  return !isAnnotated && !db.modelOf(file).scopes.variableOf(binding)?.isAssignedInClosure;
}

const versionType = defineQuery({
  name: "versionType",
  compute: (db: Analysis, file: SourceFile, id: number): Type =>
    inferVersion(db, file, db.modelOf(file).flow.version(id)),
  cycle: TYPE_CYCLE,
  rank(db, file, id): string | undefined {
    const { flow, units } = db.modelOf(file);
    const version = flow.ids.get(id);
    const head = version?.kind === "join" ? version.head : undefined;
    units.holdEach(head ?? []);
    return head?.map((node) => rankOfNode(file, node)).join();
  },
});

function inferVersion(db: Analysis, file: SourceFile, flow: Flow): Type {
  switch (flow.kind) {
    case "assigned":
      return flow.write.kind === "Binding" ? initialType(db, file, flow.write) : assignedType(db, file, flow.write);
    case "variable":
      return variableType(db, file, flow.binding);
    case "global":
      return globalTypeIn(db, file, flow.name, flow.environment, true) ?? UNKNOWN;
    case "member": {
      const owner = flowType(db, file, flow.object);
      const { key } = flow;
      return typeof key === "object"
        ? indexedType(db, owner, flowType(db, file, key))
        : fieldAfterGuards(db, file, flow.object, key, memberType(db, owner, key));
    }
    case "derived": {
      const operand = flowType(db, file, flow.operand);
      const { step } = flow;
      return step === "#"
        ? unaryResult(db, step, operand)
        : binaryResult(db, "+", operand, Number.isInteger(step) ? INTEGER : NUMBER);
    }
    case "narrowed":
      return applyTest(db, file, flowType(db, file, flow.previous), flow);
    case "correlated":
      return correlatedType(db, file, flow);
    case "selected":
      return selectedType(db, file, flow);
    case "cast":
      return applyCasts(db, file, () => flowType(db, file, flow.previous), flow.tag.operations);
    case "metatable":
      return db.typeOf(file, flow.call);
    case "touched": {
      const previous = flowType(db, file, flow.previous);
      return mayBeNil(db, previous) ? softenNil(db, flowType(db, file, flow.unnarrowed)) : previous;
    }
    case "captured":
      return capturedType(db, file, flow);
    case "join":
      return joinOf(flow.operands.map((operand) => flowType(db, file, operand)));
    case "rejoined": {
      const types = flow.operands.map((operand) => flowType(db, file, operand));
      const isIntact = flow.operands.every(
        (operand, index) => flowType(db, file, withGatesOpen(operand)) === types[index],
      );
      return isIntact ? flowType(db, file, flow.origin) : joinOf(types);
    }
    case "gated":
      return flowType(db, file, neverReturnFrom(db, file, flow.calls) ? flow.without : flow.with);
  }
}

/** A declared local keeps its whole type, less a nil that its first value rules out. */
function initialType(db: Analysis, file: SourceFile, binding: Binding): Type {
  const declared = annotatedType(db, file, binding);
  if (!declared) return unlessClosureAssigns(db, file, binding, storedType(db, file, binding));
  if (binding.parent?.kind !== "Local" || !sourceOf(binding) || !mayBeNil(db, declared)) return declared;
  const value = membersOf(db.expand(sourceType(db, file, binding)));
  return value.some((member) => isNil(member) || isWildcard(member)) ? declared : withoutNil(db, declared);
}

/** What the target of an assignment holds just after it. */
export function assignedType(db: Analysis, file: SourceFile, target: Target): Type {
  const setter = setterOf(db, file, target);
  if (setter) return setter.gives;
  const stored = storedType(db, file, target);
  const declared = annotatedType(db, file, target) ? undefined : declaredType(db, file, target);
  const value = declared && sourceType(db, file, target);
  // A value that does not fit is reported here; afterwards the code means what it stored.
  const type =
    value && isAssignable(db, withoutNil(db, value), declared) ? narrowByAssignment(db, declared, value) : stored;
  const variable = target.kind === "Name" ? db.modelOf(file).scopes.variableOf(target) : undefined;
  if (variable) return unlessClosureAssigns(db, file, variable.binding, type);
  return declared ? type : widen(type);
}

/** `local done = false` says little of what `done` holds after a call, if a callback sets it. */
function unlessClosureAssigns(db: Analysis, file: SourceFile, binding: Binding, type: Type): Type {
  const isPlaceholder = isNil(type) || type.kind === "literal";
  const isAssignedElsewhere = isPlaceholder && db.modelOf(file).scopes.variableOf(binding)?.isAssignedInClosure;
  return isAssignedElsewhere ? softenNil(db, variableType(db, file, binding)) : type;
}

/** A test before the closure is trusted. An assignment is only one of many, but shows that the place was filled. */
function capturedType(db: Analysis, file: SourceFile, flow: FlowOf<"captured">): Type {
  const whole = flowType(db, file, flow.unnarrowed);
  const isTest = flow.previous.kind !== "assigned" && flow.previous.kind !== "join";
  if (!isTest && !mayBeNil(db, whole)) return whole;
  const before = flowType(db, file, flow.previous);
  if (receiversOf(db, before).length === 0 || mayBeNil(db, before)) return whole;
  return isTest && flow.unnarrowed.kind !== "variable" ? before : softenNil(db, whole);
}

/** Keeps the rows of a call that agree with what a test found of another of its results. */
function correlatedType(db: Analysis, file: SourceFile, flow: FlowOf<"correlated">): Type {
  const previous = flowType(db, file, flow.previous);
  const values = db.valuesOf(file, flow.call);
  // `@return T? value, string? problem` has one row, but whoever tests one of them has dealt with the other.
  if (values.kind !== "union") return softenNil(db, previous);
  const outcome = { test: flow.test, holds: flow.holds, field: undefined };
  const agreeing = mapRows(values, (row) =>
    applyTest(db, file, valueInRow(row, flow.testedIndex), outcome, "exact") === NEVER ? NEVER : row,
  );
  if (agreeing === NEVER || agreeing === values) return softenNil(db, previous);
  const allowed = valueAt(agreeing, flow.index);
  const isUntouched = previous === valueAt(values, flow.index);
  return isUntouched ? allowed : refine(db, allowed, (member) => (isAssignable(db, member, previous) ? member : NEVER));
}

/** Keeps what came by those ways into some joins on which the test could have come out as it did. */
function selectedType(db: Analysis, file: SourceFile, { previous, test, holds, joins }: FlowOf<"selected">): Type {
  let type = flowType(db, file, previous);
  const outcome = { test, holds, field: undefined };
  const isPossible = ({ tested, lastCalls }: Way): boolean =>
    !neverReturnFrom(db, file, lastCalls) &&
    (!tested || applyTest(db, file, flowType(db, file, tested), outcome, "exact") !== NEVER);
  for (const ways of joins) {
    const possible = db.expand(type).kind === "union" ? ways.filter(isPossible) : [];
    if (possible.length > 0)
      type = narrowToPart(db, type, unionOf(possible.map(({ value }) => flowType(db, file, value))));
  }
  return type;
}
