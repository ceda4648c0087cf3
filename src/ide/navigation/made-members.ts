/** Functions that a call may reach though no declaration says so: those made under computed names, and replacements. */

import { storedValue } from "../../index/assignments.ts";
import { isTestFile } from "../../index/placement.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { addressesOfTable, type TableType } from "../../infer/tables/addresses.ts";
import { ancestorsOf, isTableType, metamethodOf } from "../../infer/tables/objects.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { functionAt } from "../locations.ts";
import type { LuaSymbol } from "../symbols.ts";

const MAX_MAKERS = 2;

/** `module[name] = function`, and a function that an `__index` function returns. */
export function makersOfFunctions(db: Analysis, owner: Type): Located[] {
  const tables = receiversOf(db, owner).filter(isTableType);
  const stored = tables
    .flatMap((each) => [each, ...ancestorsOf(db, each)])
    .filter(isTableType)
    .flatMap((each) => storedUnderAnyName(db, each));
  const makers = stored.length > 0 ? stored : tables.flatMap((each) => madeOnLookup(db, each));
  return makers.filter(({ file }) => !db.offerOf(file).isDefinition).slice(0, MAX_MAKERS);
}

/** An `__index` function that finds a member elsewhere may hand out a wrapper, and that is what a call then runs. */
export function wrappersOf(db: Analysis, symbol: LuaSymbol): Located[] {
  if (symbol.kind !== "member") return [];
  const lacking = receiversOf(db, symbol.owner)
    .filter(isTableType)
    .filter((table) => !db.ownMember(table, symbol.key));
  return lacking.flatMap((table) => madeOnLookup(db, table)).slice(0, 1);
}

/** What the project puts in the place of a standard function, mostly for an older Lua. Either may be the one that runs. */
export function replacementsOf(db: Analysis, symbol: LuaSymbol): Located[] {
  if (symbol.kind !== "member" || symbol.declarations[0]?.file.placement.origin !== "std") return [];
  const isOfProject = ({ placement }: SourceFile): boolean => placement.origin === "main" && !isTestFile({ placement });
  const writes = receiversOf(db, symbol.owner)
    .filter(isTableType)
    .flatMap((table) =>
      addressesOfTable(db, table).flatMap(({ path }) =>
        db.tables
          .writersOf(path, symbol.name)
          .filter(isOfProject)
          .slice(0, MAX_MAKERS)
          .flatMap((file) =>
            db
              .modelOf(file)
              .tables.writesAt(path, symbol.key)
              .map((node) => ({ file, node })),
          ),
      ),
    );
  return writes.filter(({ node }) => functionAt(node)).slice(0, MAX_MAKERS + 1);
}

function storedUnderAnyName(db: Analysis, table: TableType): Located[] {
  return addressesOfTable(db, table).flatMap(({ file, path }) =>
    (file ? db.modelOf(file).tables.dynamicWritesAt(path) : []).flatMap((write) => {
      const node = storedValue(write);
      return node?.kind === "Function" ? [{ file: file!, node }] : [];
    }),
  );
}

function madeOnLookup(db: Analysis, table: TableType): Located[] {
  const index = metamethodOf(db, table, "__index");
  const func = index?.kind === "closure" ? functionOf(db, index) : undefined;
  if (!func) return [];
  const returns = db.modelOf(func.file).scopes.returnsOf(func.node);
  return returns.flatMap(({ values: [node] }) => (node?.kind === "Function" ? [{ file: func.file, node }] : []));
}
