/** A whole doc comment for the function below, with the types that inference finds as placeholders. */
import { tagOf } from "../../index/tags.ts";
import { resultsOfBody } from "../../infer/values/results.ts";
import { storedType } from "../../infer/values/writes.ts";
import type { DocComment } from "../../syntax/doc-ast.ts";
import { display } from "../../types/display.ts";
import { flatten } from "../../types/packs.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { describedFunctions } from "../symbols.ts";
import { type Item, Rank, type Request } from "./item.ts";
import { type Snippet, type Stop, snippet, stop } from "./snippet.ts";

export function skeletonItems({ db, file, span }: Request, doc: DocComment): Item[] {
  const [func] = describedFunctions(doc);
  if (!func || tagOf(doc, "ParamTag") || tagOf(doc, "ReturnTag")) return [];
  const placeholder = (type: Type): Stop =>
    stop(membersOf(type).includes(UNKNOWN) ? "any" : display(db, type, { maxDepth: 0 }));
  const { elements, rest } = flatten(resultsOfBody(db, file, func));
  const tags: Snippet[] = [
    ...func.parameters.map((each) => snippet`@param ${each.text} ${placeholder(storedType(db, file, each))}`),
    ...(func.vararg ? [snippet`@param ... ${stop("any")}`] : []),
    ...(elements.length === 0 && rest ? [rest] : elements).map((type) => snippet`@return ${placeholder(type)}`),
  ];
  if (tags.length === 0) return [];
  const lead = file.text[span.start - 1] === " " ? "\n--- " : "\n---";
  const insert = [stop("Description."), ...tags.flatMap((tag) => [lead, ...tag])];
  return [{ label: "@param;@return", kind: "snippet", rank: Rank.Expected, detail: "doc comment", insert }];
}
