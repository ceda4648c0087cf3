/**
 * What every definition of a name agrees on, for a call on a value of unknown type. Alone that would be a guess, so the
 * file must also treat the value as the kind of table that has such a member.
 */

import { storedValue } from "../../index/assignments.ts";
import type { Path } from "../../index/paths.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { defineQuery } from "../../query/query.ts";
import type { MemberExpr } from "../../syntax/ast.ts";
import { STRING } from "../../types/primitives.ts";
import type { FileContext } from "../rule.ts";
import { storesByName } from "../typed/stores.ts";
import { accessesOn, writersOf } from "./names.ts";

/** Each has to be parsed. A text has one definition for each language. */
const MAX_DEFINERS = { method: 4, text: 24 };

type Definition = keyof typeof MAX_DEFINERS;

/** `stack.count()` beside `stack:peek()`, where every `count` is defined with a colon. */
export function isMethodEverywhere(ctx: FileContext, member: MemberExpr): boolean {
  return isAlways(ctx, member, "method");
}

/** `words.ready(name)` beside `words.done:format(name)`, where every `ready` is a string. */
export function isTextEverywhere(ctx: FileContext, member: MemberExpr): boolean {
  return isAlways(ctx, member, "text");
}

function isAlways(ctx: FileContext, { object, name }: MemberExpr, wanted: Definition): boolean {
  const path = object.kind === "Name" && ctx.model.scopes.variableOf(object) && ctx.model.paths.of(object);
  if (!path || contentsAt(ctx.db, ctx.file, path) !== wanted) return false;
  const writers = writersOf(ctx, name.text);
  if (writers.length === 0 || writers.length > MAX_DEFINERS[wanted]) return false;
  return writers.every((file) => definitionIn(ctx.db, file, name.text) === wanted);
}

/** What a file's uses of a table show it to hold. A value that gets several calls with a dot is used that way. */
const contentsAt = defineQuery({
  name: "contentsAt",
  compute(db: Analysis, file: SourceFile, path: Path): Definition | undefined {
    const [methods, functions] = [new Set<string>(), new Set<string>()];
    let holdsText = false;
    for (const access of accessesOn(db.modelOf(file), path)) {
      const { parent } = access;
      if (access.kind !== "Member") continue;
      if (parent?.kind === "Call" && parent.callee === access)
        (access.isMethod ? methods : functions).add(access.name.text);
      holdsText ||= parent?.kind === "Member" && parent.isMethod && !!db.memberOf(STRING, parent.name.text);
    }
    if (methods.size > 0) return functions.size === 1 ? "method" : undefined;
    return holdsText && functions.size <= 2 ? "text" : undefined;
  },
});

const definitionIn = defineQuery({
  name: "definitionIn",
  compute(db: Analysis, file: SourceFile, name: string): Definition | undefined {
    const stores = db.modelOf(file).ledger(storesByName).get(name);
    if (stores.length === 0) return undefined;
    if (stores.every((store) => store.kind === "Member" && store.isMethod)) return "method";
    return stores.every((store) => storedValue(store)?.kind === "String") ? "text" : undefined;
  },
});
