/** For `strict.arrayIndex`: whether code has reason to think that an index is within its list. */
import type { SourceFile } from "../../index/source-file.ts";
import { defineQuery } from "../../query/query.ts";
import type { IndexExpr, Node } from "../../syntax/ast.ts";
import type { Analysis } from "../analysis.ts";

/** It has if its function has taken the list's length, as a loop's bound, a test or the index itself does. */
export function isInRange(db: Analysis, file: SourceFile, access: IndexExpr): boolean {
  const measuredAt = firstLengths(db, file).get(nameOfList(db, file, access.object));
  return measuredAt !== undefined && measuredAt < access.end;
}

const firstLengths = defineQuery({
  name: "firstLengths",
  compute(db: Analysis, file: SourceFile): ReadonlyMap<string, number> {
    const lengths = db
      .modelOf(file)
      .chunk.nodesOf("Unary")
      .filter(({ operator }) => operator === "#");
    return new Map(lengths.reverse().map(({ operand, start }) => [nameOfList(db, file, operand), start]));
  },
});

/** Longer than any name of a list, and short enough for each link of a long chain to be looked up. */
const MAX_NAME_LENGTH = 200;

function nameOfList(db: Analysis, file: SourceFile, list: Node): string {
  const text = file.text.slice(list.start, Math.min(list.end, list.start + MAX_NAME_LENGTH));
  return `${db.modelOf(file).scopes.bodyOf(list).id} ${text}`;
}
