/** Which inherited member a function replaces. */
import { writeOf } from "../index/assignments.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import type { Located } from "../infer/type-names.ts";
import type { FunctionExpr } from "../syntax/ast.ts";
import { occurrencesIn } from "./names.ts";
import { inheritedDeclarationsOf } from "./search.ts";
import { symbolOf } from "./symbols.ts";

export function overriddenBy(db: Analysis, file: SourceFile, func: FunctionExpr): Located | undefined {
  const write = writeOf(func);
  const [name] = write?.kind === "Member" ? occurrencesIn(write) : [];
  const symbol = name && symbolOf(db, file, name);
  return symbol && inheritedDeclarationsOf(db, symbol).find(({ node }) => node !== write);
}
