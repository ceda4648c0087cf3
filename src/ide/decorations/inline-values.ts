/** The variables whose values a debugger should show in the text, when it has stopped at some place. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Identifier, Span } from "../../syntax/ast.ts";
import { nodeAt } from "../../syntax/walk.ts";
import { contains, functionAt } from "../locations.ts";

/** A debugger looks a name up in the stopped frame, so only the variables that it would find there are listed. */
export function inlineValuesIn(db: Analysis, file: SourceFile, shown: Span, stopped: Span): Identifier[] {
  const { scopes, chunk } = db.modelOf(file);
  const frame = scopes.bodyOf(nodeAt(chunk, stopped.start));
  return [...scopes.visibleAt(stopped.start).values()]
    .filter(({ binding }) => !functionAt(binding))
    .flatMap(({ binding, reads, writes }) => [binding, ...reads, ...writes])
    .filter((name) => name.start < name.end && name.start <= stopped.end && contains(shown, name))
    .filter((name) => scopes.bodyOf(name) === frame)
    .map(({ text, start, end }) => ({ text, start, end }))
    .sort((left, right) => left.start - right.start);
}
