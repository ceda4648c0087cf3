/** When two names mean the same. An identity is a string, so it outlives the tree that it was read from. */
import { writeOf } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { expectedType } from "../../infer/values/expected.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isGradual, TABLE } from "../../types/primitives.ts";
import { identityOf, isCodeDeclaration } from "../locations.ts";
import { declaringNodeOf } from "../names.ts";
import { exportedBy } from "../navigation/definition.ts";
import { inheritedDeclarationsOf } from "../navigation/overrides.ts";
import type { LuaSymbol } from "../symbols.ts";

/** Two names mean the same if they share one of these. */
export function identitiesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): string[] {
  return [...identitiesOfAll(db, symbol.declarations), ...ownIdentitiesOf(db, file, symbol)];
}

export function identitiesOfAll(db: Analysis, declarations: readonly Located[]): string[] {
  return declarations.flatMap((each) => [each, exportedBy(db, each) ?? []].flat()).map(identityOf);
}

/** Those that a name has beside the ones of its declarations. */
export function ownIdentitiesOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): string[] {
  const written = identitiesOfAll(db, ownWriteOf(file, symbol));
  return symbol.declarations.length > 0 ? written : [...written, undeclaredIdentity(db, file, symbol)];
}

/** The write that the name itself makes. A key of a typed table names a field, and declares one too. */
export function ownWriteOf(file: SourceFile, symbol: LuaSymbol): Located[] {
  const node = symbol.kind === "member" || symbol.kind === "global" ? declaringNodeOf(symbol) : undefined;
  return node ? [{ file, node }] : [];
}

/** What nothing declares is known by its spelling, and a member also by its owner. */
function undeclaredIdentity(db: Analysis, file: SourceFile, symbol: LuaSymbol): string {
  if (symbol.kind !== "member") return `${symbol.kind} ${symbol.name}`;
  if (symbol.owner.kind === "class") return `member of ${symbol.owner.name}`;
  const path = accessPathOf(db, file, symbol);
  if (path === undefined) return identityOf({ file, node: symbol.node });
  return path.startsWith("#") ? `${path} ${file.path}` : path;
}

export function accessPathOf(db: Analysis, file: SourceFile, { node }: LuaSymbol): string | undefined {
  const access = node.kind === "String" ? node.parent! : node;
  return access.kind === "Member" || access.kind === "Index" ? db.modelOf(file).paths.of(access) : undefined;
}

/** A method must keep the name of the one that it overrides, and a field that of the one which it is passed as. */
export function relativesOf(db: Analysis, symbol: LuaSymbol): Located[] {
  return [...symbol.declarations, ...inheritedDeclarationsOf(db, symbol), ...fieldsWantedOf(db, symbol)];
}

/** After `local options = { size = 1 }` and `setup(options)`, the `size` that `setup` declares. */
function fieldsWantedOf(db: Analysis, symbol: LuaSymbol): Located[] {
  if (symbol.kind !== "member" || symbol.owner.kind !== "object" || symbol.declarations.length === 0) return [];
  const origin = originOf(db, symbol.owner);
  const holder = origin?.node.kind === "Table" ? writeOf(origin.node) : undefined;
  if (!origin || holder?.kind !== "Binding") return [];
  const reads = db.modelOf(origin.file).scopes.variableOf(holder)?.reads ?? [];
  return reads
    .flatMap((read) => expectedType(db, origin.file, read) ?? [])
    .flatMap((wanted) => declarationsOfMember(db, wanted, symbol.key))
    .filter(({ node }) => !isCodeDeclaration(node));
}

export function isOfUnknownTable(db: Analysis, symbol: LuaSymbol): boolean {
  return (
    symbol.kind === "member" && receiversOf(db, symbol.owner).every((owner) => isGradual(owner) || owner === TABLE)
  );
}
