/**
 * Reasons to trust a value that lie in how the rest of the project treats its declaration.
 * They read other files, so ask them last, of a value that would otherwise be reported.
 */

import { storedValue, writeOf } from "../../index/assignments.ts";
import type { FileModel } from "../../index/file-model.ts";
import { isTestFile } from "../../index/placement.ts";
import { compareFiles, type SourceFile } from "../../index/source-file.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { paramTagOf } from "../../infer/declarations/signatures.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { expectedType } from "../../infer/values/expected.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { defineQuery } from "../../query/query.ts";
import type { Binding, CallExpr, Expr, MemberExpr } from "../../syntax/ast.ts";
import { firstIndexWhere } from "../../syntax/search.ts";
import { isAssignable } from "../../types/assignable.ts";
import { closureOf } from "../../types/make.ts";
import { hasHardNil, withoutNil } from "../../types/narrow.ts";
import { NIL } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { contextOf } from "../context.ts";
import { isDereferenced } from "../facts/roles.ts";
import type { FileContext } from "../rule.ts";
import { isPresenceTest } from "../typed/presence-tests.ts";
import { isRetested } from "./conditions.ts";
import { describesHostsChoice, isVouchedFor } from "./fields.ts";
import type { Origin } from "./origins.ts";
import type { Reason } from "./reasons.ts";

/** Each has to be parsed, so the nearest ones stand for the rest. */
const MAX_FILES = 16;
const MAX_SITES_IN_FILE = 64;

/** A call, a read of a field, or a parameter of a callback. */
type Site = CallExpr | MemberExpr | Binding;

interface Treatment {
  readonly file: SourceFile;
  readonly declaration: Type | string;
  /** The id of the function that it is in. */
  readonly body: number;
  readonly kind: "tested" | "granted";
}

/**
 * Code that takes a value for granted in several places, and runs, is right. Code that tests it in some places knows of
 * its nil, and mostly knows why the others need no test. Neither excuses a value that `wantsTest`, short of a habit.
 */
export function reasonInCustom(ctx: FileContext, origin: Origin, wantsTest: boolean): Reason | undefined {
  // What the project takes for granted of its own things says nothing of one that it was handed.
  if (origin.kind === "field" && describesHostsChoice(ctx, origin.node.object)) return undefined;
  const others = otherTreatmentsOf(ctx, origin);
  const granted = others.filter(({ kind }) => kind === "granted").length;
  const tested = others.length - granted;
  if (wantsTest) return granted >= 2 && granted * 2 > tested ? "granted" : undefined;
  // One neighbour may be the same slip, or the test that was meant to be copied.
  const isSpread = others.some(({ file, body }) => file !== ctx.file || body !== others[0]!.body);
  if (!isSpread) return undefined;
  return granted > 0 ? "granted" : "known";
}

/** At most one of each kind for a function, and none for the function that is asked about. */
function otherTreatmentsOf(ctx: FileContext, origin: Origin): Treatment[] {
  const { db, file: here, model } = ctx;
  const site = siteOf(origin);
  const name = site && nameOf(site);
  const declaration = site && name && declarationOf(ctx, site);
  if (!site || !name || !declaration) return [];
  const isLocal = site.kind === "Call" && site.callee.kind === "Name" && model.scopes.variableOf(site.callee);
  const own = model.scopes.bodyOf(site).id;
  return (isLocal ? [here] : nearestFiles(ctx, name)).flatMap((file) => {
    const others = treatmentsIn(db, file, name).filter(
      (each) => each.declaration === declaration && (file !== here || each.body !== own),
    );
    return [...new Map(others.map((each) => [`${each.kind} ${each.body}`, each])).values()];
  });
}

function siteOf({ kind, node }: Origin): Site | undefined {
  if (kind === "field") return node.kind === "Member" ? node : undefined;
  return kind === "result" || (kind === "parameter" && isUntaggedParameter(node)) ? node : undefined;
}

function isUntaggedParameter({ parent, text }: Binding): boolean {
  return parent?.kind === "Function" && !paramTagOf(parent, text);
}

function nameOf(site: Site): string | undefined {
  const named = site.kind === "Call" ? site.callee : site;
  return named.kind === "Member" ? named.name.text : "text" in named ? named.text : undefined;
}

/** Tells apart the sites of one name. Callbacks have their parameter from one declaration if they agree on its type. */
function declarationOf({ db, file, model }: FileContext, site: Site): Type | string | undefined {
  if (site.kind === "Member") {
    const owner = typeOf(db, file, site.object);
    const [declared] = declarationsOfMember(db, owner, site.name.text);
    return declared ? `${declared.node.id} ${declared.file.path}` : withoutNil(db, owner);
  }
  if (site.kind === "Call") {
    const callee = typeOf(db, file, site.callee);
    return callee.kind === "closure" ? closureOf(callee) : callee;
  }
  const first = model.scopes.variableOf(site)?.reads[0];
  return first && typeOf(db, file, first);
}

function nearestFiles({ db, file: here }: FileContext, name: string): SourceFile[] {
  const folders = here.path.split("/");
  const nearness = (file: SourceFile): number => file.path.split("/").findIndex((each, at) => each !== folders[at]);
  const others = db.mentions
    .filesWith(name, "word")
    .filter((file) => file !== here && !isTestFile(file))
    .map((file) => ({ file, near: nearness(file) }))
    .sort((a, b) => b.near - a.near || compareFiles(a.file, b.file));
  return [here, ...others.slice(0, MAX_FILES - 1).map(({ file }) => file)];
}

/** A query, so that the other files need not be parsed again after each edit. */
const treatmentsIn = defineQuery({
  name: "treatmentsIn",
  compute(db: Analysis, file: SourceFile, name: string): readonly Treatment[] {
    const ctx = contextOf(db, file);
    const sites = ctx.model.ledger(sitesByName).get(name).slice(0, MAX_SITES_IN_FILE);
    return sites.flatMap((site) => {
      const kind = treatmentOf(ctx, site);
      const declaration = kind && declarationOf(ctx, site);
      return kind && declaration ? { file, declaration, kind, body: ctx.model.scopes.bodyOf(site).id } : [];
    });
  },
});

function sitesByName(_: FileModel, unit: Unit, ledger: Ledger<string, Site>): void {
  const parameters = unit.nodesOf("Binding").filter(isUntaggedParameter);
  const fields = unit.nodesOf("Member").filter((field) => !storedValue(field));
  for (const site of [...unit.nodesOf("Call"), ...fields, ...parameters]) {
    const name = nameOf(site);
    if (name) ledger.add(name, site);
  }
}

function treatmentOf(ctx: FileContext, site: Site): Treatment["kind"] | undefined {
  const use = firstUseOf(ctx, site);
  if (!use) return undefined;
  if (isPresenceTest(ctx, use)) return "tested";
  if (!hasHardNil(ctx.db, typeOf(ctx.db, ctx.file, use)) || !isNeeded(ctx, use)) return undefined;
  if (site.kind === "Binding") return "granted";
  const isGuarded = isRetested(ctx, site) || (site.kind === "Member" && isVouchedFor(ctx, site.object, use));
  return isGuarded ? undefined : "granted";
}

/** The site itself, or the next read of the local that keeps its value. */
function firstUseOf({ model }: FileContext, site: Site): Expr | undefined {
  const holder = site.kind === "Binding" ? site : writeOf(site);
  const variable = holder?.kind === "Binding" || holder?.kind === "Name" ? model.scopes.variableOf(holder) : undefined;
  if (!variable) return site.kind === "Binding" ? undefined : site;
  return variable.reads[firstIndexWhere(variable.reads, ({ start }) => start >= site.end)];
}

function isNeeded({ db, file }: FileContext, use: Expr): boolean {
  const { parent } = use;
  if (parent?.kind === "Unary" || parent?.kind === "NumericFor" || isDereferenced(use)) return true;
  if (parent?.kind === "Binary") return !["and", "or", "??"].includes(parent.operator);
  const expected = expectedType(db, file, use);
  return expected !== undefined && !isAssignable(db, NIL, expected);
}
