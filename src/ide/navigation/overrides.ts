/** Which inherited member a function replaces. */
import { writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { ownDeclarationsOf } from "../../infer/tables/members.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import type { FunctionExpr } from "../../syntax/ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { occurrencesIn } from "../names.ts";
import { type LuaSymbol, symbolOf } from "../symbols.ts";

export function overriddenBy(db: Analysis, file: SourceFile, func: FunctionExpr): Located | undefined {
  const write = writeOf(func);
  const [name] = write?.kind === "Member" ? occurrencesIn(write) : [];
  const symbol = name && symbolOf(db, file, name);
  if (symbol?.kind !== "member") return undefined;
  // A class falls back to the table under its `@class`, whose writes are its own and not inherited.
  const own = receiversOf(db, symbol.owner).flatMap((owner) => ownDeclarationsOf(db, owner, symbol.key));
  return inheritedDeclarationsOf(db, symbol).find(
    ({ node }) => node !== write && !own.some((each) => each.node === node),
  );
}

/** The declarations of the same key in what a member's owner inherits from, nearest first. */
export function inheritedDeclarationsOf(db: Analysis, symbol: LuaSymbol): Located[] {
  if (symbol.kind !== "member") return [];
  return receiversOf(db, symbol.owner)
    .flatMap((receiver) => ancestorsOf(db, receiver))
    .flatMap((ancestor) => ownDeclarationsOf(db, ancestor, symbol.key));
}
