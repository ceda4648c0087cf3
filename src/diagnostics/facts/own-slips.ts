/** Tells the slips of a project's own names from the names of a host that we cannot see. */
import type { NameExpr } from "../../syntax/ast.ts";
import type { FileContext } from "../rule.ts";
import { isSlipAmongUnseen } from "../typed/slips.ts";
import type { Flood } from "./flood.ts";
import { definedNamesAt } from "./globals.ts";

/** Shorter names are one letter apart by chance. */
const MIN_LENGTH = 4;
/** A misspelt name may have been copied once. A name with more uses than this is taken to be intended. */
const MAX_USES = 2;

export function ownNameMeantBy(ctx: FileContext, uses: readonly NameExpr[], flood: Flood): string | undefined {
  const use = uses[0]!;
  const name = use.text;
  const isRepeated =
    uses.length > MAX_USES || flood.commonNames.includes(name) || ctx.db.tables.globalIndexers.get(name).length > 1;
  if (name.length < MIN_LENGTH || isRepeated || isCopied(use)) return undefined;
  return definedNamesAt(ctx, use.start).find((known) => isSlipAmongUnseen(name, known));
}

/** Whether the file has a local of this very name, which the uses lie outside of. */
export function isLostLocal({ model }: FileContext, uses: readonly NameExpr[]): boolean {
  const name = uses[0]!.text;
  const namesakes = model.scopes.bindingsNamed(name);
  return (
    uses.length <= MAX_USES &&
    !uses.some(isCopied) &&
    namesakes.some(({ parent }) => parent?.kind === "Local" || parent?.kind === "LocalFunction")
  );
}

/** `local GetTime = GetTime`, alone or in a list. */
function isCopied(use: NameExpr): boolean {
  let statement = use.parent;
  while (statement && statement.kind !== "Local" && statement.kind !== "Block") statement = statement.parent;
  return statement?.kind === "Local" && statement.bindings.some(({ text }) => text === use.text);
}
