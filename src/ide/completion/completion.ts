/** Completion: asks the sources that suit the place of the cursor. */
import type { SourceFile } from "../../index/source-file.ts";
import { tagsOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { expectedSignatures, expectedTable, wantedResults } from "../../infer/values/expected.ts";
import type { FunctionExpr, TableExpr } from "../../syntax/ast.ts";
import { flatten } from "../../types/packs.ts";
import { completeComment } from "./annotations.ts";
import { type Expectation, expectationAt, expectationOf, expectedItems } from "./expected.ts";
import { methodsByPrefix, wordItems } from "./guesses.ts";
import {
  type CompletionOptions,
  type Completions,
  completions,
  type Item,
  itemsOf,
  Rank,
  type Request,
} from "./item.ts";
import { attributeItems, incrementOf, keywordItems, labelItems, localFunctionItems, postfixItems } from "./keywords.ts";
import { bracketedKeys, memberItems } from "./members.ts";
import { importItems } from "./modules.ts";
import { Place } from "./place.ts";
import { completeString } from "./strings.ts";
import { keyItems, positionalType } from "./tables.ts";
import { variableItems } from "./variables.ts";

/** The items are in the order in which to show them. */
export function completeAt(db: Analysis, file: SourceFile, offset: number, options: CompletionOptions): Completions {
  const cursor: Request = { ...options, db, file, span: { start: offset, end: offset }, prefix: "" };
  const found = db.settings.completion.enable ? complete(cursor) : undefined;
  return found
    ? { ...found, items: found.items.toSorted((left, right) => left.rank - right.rank) }
    : completions(cursor, []);
}

function complete(cursor: Request): Completions | undefined {
  const { db, file } = cursor;
  const offset = cursor.span.end;
  const place = new Place(db.modelOf(file).chunk, file.text, offset);
  const comment = place.comment();
  if (comment) return completeComment(cursor, comment);
  const within = (start: number, end: number): Request => ({
    ...cursor,
    span: { start, end },
    prefix: file.text.slice(start, offset),
  });
  const string = place.string();
  if (string) return completeString(within(string.content.start, string.content.end), string.node);
  if (place.isInNumber()) return undefined;
  const request = within(place.start, offset);
  const found = completeCode(request, place);
  const { showWord } = db.settings.completion;
  const wantsWords = showWord === "Enable" || (showWord === "Fallback" && found?.items.length === 0);
  if (!found || !wantsWords) return found;
  return completions(request, [...found.items, ...wordItems(request, found.items)], true);
}

function completeCode(request: Request, place: Place): Completions | undefined {
  const { postfix } = request.db.settings.completion;
  const operand = place.operandBefore(postfix);
  const access = place.access();
  if (access || operand) {
    const forms = operand ? postfixItems(request, operand) : [];
    const { items: members, isIncomplete } = access ? memberItems(request, access) : completions(request, []);
    const methods = access && methodsByPrefix(request, access, members);
    return completions(request, [...members, ...(methods ?? []), ...forms], isIncomplete || methods !== undefined);
  }
  const counter = request.prefix === "" ? place.operandBefore("++") : undefined;
  if (counter) return incrementOf(request, counter);
  if (place.isAttribute()) return completions(request, attributeItems(request));
  if (place.previous === "goto") return completions(request, labelItems(place.node));
  const func = place.parameterList();
  if (func) return completions(request, parameterNames(request, func));
  if (place.previous === "local")
    return request.prefix === "" ? undefined : completions(request, localFunctionItems(request));
  if (place.declaresName()) return undefined;
  if (place.previous === "function") {
    return request.trigger === undefined
      ? variableItems({ ...request, hasSnippets: false }, { typing: place.node })
      : undefined;
  }
  const table = place.table();
  return table
    ? completeField(request, place, table)
    : completeValue(request, place, expectationOfPlace(request, place));
}

function expectationOfPlace({ db, file }: Request, place: Place): Expectation | undefined {
  const argument = place.argument();
  const expr = place.expression();
  if (argument && (!expr || expr.parent === argument.call)) return expectationAt(db, file, argument);
  if (expr) return expectationOf(db, file, expr);
  const func = place.returningFunction();
  const results = func && wantedResults(db, file, func);
  const type = results && flatten(results).elements[0];
  return type && { type, choices: [] };
}

function completeField(request: Request, place: Place, table: TableExpr): Completions {
  const typing =
    table.fields.find(({ start }) => start === place.start && request.prefix !== "") ??
    table.fields.find(({ name }) => name?.start === place.start);
  const keys = keyItems(request, table, typing);
  const type = positionalType(request, table);
  const isRecord = expectedTable(request.db, request.file, table) !== undefined && type === undefined;
  // With no comma before it, the word may as well be the `end` of the field above.
  const keywords = place.position() === "either" ? itemsOf(["end", "and", "or"], "keyword", Rank.Keyword) : [];
  if (isRecord) return completions(request, [...keys, ...keywords]);
  const values = completeValue(request, place, type && { type, choices: [] });
  return { ...values, items: [...keys, ...values.items] };
}

function completeValue(request: Request, place: Place, expectation: Expectation | undefined): Completions {
  const { db, prefix, trigger } = request;
  const expected = [...(expectation ? expectedItems(request, expectation) : []), ...bracketedKeys(request, place)];
  // Punctuation opens the list only for what is certain to be wanted.
  if (trigger !== undefined && prefix === "") return completions(request, expected, true);
  const variables = variableItems(request, { wanted: expectation?.type, typing: place.node, scope: place.scope() });
  const spelt = new Set(expected.map(({ label }) => label));
  const keywords = keywordItems(request, place.position(), place.node);
  const { autoRequire } = db.settings.completion;
  const imports = autoRequire ? importItems(request, new Set(variables.items.map(({ label }) => label))) : [];
  const items = [...expected, ...variables.items, ...keywords.filter(({ label }) => !spelt.has(label)), ...imports];
  return completions(request, items, variables.isIncomplete || autoRequire);
}

/** The names that the function's comment, or the type of its place, gives to parameters. */
function parameterNames({ db, file, span }: Request, func: FunctionExpr): Item[] {
  const expected = expectedSignatures(db, file, func).flatMap(({ parameters }) => parameters.map(({ name }) => name));
  const names = new Set([...tagsOf(func.doc, "ParamTag").map(({ name }) => name.text), ...expected]);
  for (const { text, start } of [...func.parameters, ...(func.self ? [func.self] : [])])
    if (start !== span.start) names.delete(text);
  return itemsOf(names, "variable");
}
