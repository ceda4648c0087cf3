/** A file as a module: its name, its description, and what `require` returns. */
import { tagsOfDeclaration } from "../../ide/descriptions/text.ts";
import { filesOfModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { moduleType } from "../../infer/values/results.ts";
import type { Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import type { Type } from "../../types/type.ts";
import { membersOf } from "../../types/union.ts";
import { type Module, makeItem } from "../model.ts";
import type { Collector } from "./collector.ts";
import { withLdocMembers } from "./ldoc-members.ts";
import { readMembers } from "./members.ts";
import { commentOn, readRemarks } from "./remarks.ts";
import { readSignatures } from "./signatures.ts";

/** The best name by which `require` finds this very file. */
export function requiredNameOf(db: Analysis, file: SourceFile): string | undefined {
  return db.offerOf(file).names.find(({ name }) => filesOfModule(db, name)[0] === file)?.name;
}

/** The plain table that a file returns, if it does. An early `return` of something else does not hide it. */
export function returnedTableOf(db: Analysis, file: SourceFile): Type | undefined {
  return membersOf(moduleType(db, file)).findLast(({ kind }) => kind === "object");
}

export function readModule(collector: Collector, file: SourceFile, name: string): Module {
  const { db } = collector;
  const { chunk, scopes, types, paths } = db.modelOf(file);
  const type = moduleType(db, file);
  const table = returnedTableOf(db, file);
  const hasValue = scopes.returnsOf(chunk).some(({ values }) => values.length > 0);
  const isRequirable = db.offerOf(file).isRequirable && requiredNameOf(db, file) !== undefined;
  const isOwnTable = table !== undefined && collector.moduleNames.get(table) === name;
  const returnsSomething = isRequirable && (hasValue || paths.hasOwnEnvironment);
  const returnsOther = returnsSomething && !isOwnTable;
  const declared = table && isOwnTable ? readMembers(collector, { type: table, path: name }) : [];
  const comment = commentOn(collector, describingNodes(db, file));
  const item = makeItem({
    ...readRemarks(collector, comment, name, "module", "module", db.offerOf(file).isInternal ? "internal" : "public"),
    kind: "module",
    name,
    path: name,
    places: [collector.placeOf({ file, node: chunk })],
    type: returnsOther ? returnedText(collector, table ?? type) : undefined,
    signatures: type.kind === "class" ? [] : readSignatures(collector, type),
    members: returnsOther ? [] : withLdocMembers(collector, file, name, declared),
  });
  const returns = returnsSomething ? (isOwnTable ? "table" : "value") : "nothing";
  return { ...item, returns, namespace: types.namespace, usings: types.usings, text: file.text };
}

function returnedText(collector: Collector, type: Type): string {
  return type.kind === "object" ? collector.inferredText(type) : collector.declaredText(type);
}

/** In order: the local that is returned, the `return`, and the comment that opens the file. */
function describingNodes(db: Analysis, file: SourceFile): Located[] {
  const { chunk, scopes } = db.modelOf(file);
  const statement = scopes.returnsOf(chunk).at(-1);
  const written = statement?.values[0] && unwrap(statement.values[0]);
  // `return setmetatable(M, ...)`.
  const value = written?.kind === "Call" ? written.args[0] : written;
  const binding = value?.kind === "Name" ? scopes.variableOf(value)?.binding : undefined;
  // LDoc's header is the module's even where it stands right above a statement.
  const [first] = chunk.docs;
  const ldocHeader =
    first && /@(?:module|classmod) +\w/.test(file.text.slice(first.start, first.end)) ? first : undefined;
  const nodes: (Node | undefined)[] = [ldocHeader, binding, statement, chunk];
  return nodes.flatMap((node) => (node && !tagsOfDeclaration(node).some(isTypeDeclaration) ? [{ file, node }] : []));
}
