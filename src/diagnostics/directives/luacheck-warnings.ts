/** Which of luacheck's warnings a finding is, so that the options which drop that warning can drop the finding. */

import { type LuacheckWarning, STANDARD_TABLE } from "../../config/luacheck-options.ts";
import { LUACHECK_STDS } from "../../config/luacheck-stds.ts";
import { isAssigned, keyOf } from "../../index/assignments.ts";
import type { Variable } from "../../index/scopes.ts";
import type { Expr, IndexExpr, MemberExpr, Node, Span } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { FileContext } from "../rule.ts";
import { certainTypeOf } from "../typed/evidence.ts";

export interface Counterpart extends LuacheckWarning {
  /** The dotted path of the global or field whose declaration would settle it. */
  readonly path?: string;
}

type Translation = (ctx: FileContext, node: Node, span: Span) => Counterpart | undefined;

const always =
  (code: string): Translation =>
  () => ({ code });

const TRANSLATIONS: ReadonlyMap<string, Translation> = new Map(
  Object.entries({
    "lowercase-global": ofGlobal,
    "stray-global": ofGlobal,
    "global-element": ofGlobal,
    "global-in-non-module": ofGlobal,
    "undefined-global": ofGlobal,
    deprecated: ofMissingStandard,
    "inject-field": ofField,
    "undefined-field": ofField,
    "duplicate-set-field": ofStandardField,
    "unused-local": ofUnused,
    "unused-function": ofUnused,
    "unused-vararg": () => ({ code: "212", name: "..." }),
    "duplicate-index": always("314"),
    "redefined-local": ofRedefined,
    "unreachable-code": always("511"),
    "code-after-break": always("511"),
    "unused-label": always("521"),
    "redundant-value": always("531"),
    "unbalanced-assignments": always("532"),
    "empty-block": always("542"),
    "count-down-loop": always("571"),
    "negated-comparison": always("582"),
    "trailing-space": ({ lines }, _, { start }) => ({
      code: lines.lineStart(lines.lineOf(start)) === start ? "611" : "612",
    }),
  } satisfies Record<string, Translation>),
);

/** `names` are those of the finding's rule. Undefined for a finding that luacheck has no warning for. */
export function counterpartOf(ctx: FileContext, names: readonly string[], span: Span): Counterpart | undefined {
  const translate = names.map((name) => TRANSLATIONS.get(name)).find(Boolean);
  return translate?.(ctx, ctx.model.nodeAt(Math.min(span.start + 1, span.end)), span);
}

/** Setting it is 111, storing into it 112, and reading it 113. */
function ofGlobal(_ctx: FileContext, node: Node): Counterpart | undefined {
  if (node.kind !== "Name") return undefined;
  const code = isAssigned(node) ? "111" : isStoredInto(node) ? "112" : "113";
  return { code, name: node.text, path: node.text };
}

function isStoredInto(expr: Expr): boolean {
  let whole = expr;
  while (isAccess(whole.parent) && whole.parent.object === whole) whole = whole.parent;
  return isAssigned(whole);
}

function isAccess(node: Node | undefined): node is MemberExpr | IndexExpr {
  return node?.kind === "Member" || node?.kind === "Index";
}

/** To luacheck, what a version of Lua lacks is undefined. It knows nothing of a project's `@deprecated`. */
function ofMissingStandard(ctx: FileContext, node: Node): Counterpart | undefined {
  if (node.kind !== "Name") return ofStandardField(ctx, node);
  return LUACHECK_STDS.get("max")!.includes(node.text) ? ofGlobal(ctx, node) : undefined;
}

function ofStandardField(ctx: FileContext, node: Node): Counterpart | undefined {
  const counterpart = ofField(ctx, node);
  return counterpart?.name === undefined ? undefined : counterpart;
}

/**
 * luacheck checks only the fields of globals. A project lists a host's table because luacheck has no types for it, and
 * that must not silence our checks of its fields. So only a finding on a standard table is matched by name.
 */
function ofField(ctx: FileContext, node: Node): Counterpart | undefined {
  const access = isAccess(node) ? node : [...ancestors(node)].find(isAccess);
  const key = access && keyOf(access);
  if (!access || typeof key !== "string") return undefined;
  const owner = ctx.model.builtins.nameOf(access.object);
  if (owner === undefined) return isString(ctx, access.object) ? { code: "", path: `string.${key}` } : undefined;
  const name = STANDARD_TABLE.test(owner) ? owner.split(".")[0] : undefined;
  return { code: isStoredInto(access) ? "142" : "143", name, path: `${owner}.${key}` };
}

function isString(ctx: FileContext, expr: Expr): boolean {
  const receivers = receiversOf(ctx.db, certainTypeOf(ctx, expr));
  return receivers.some(
    (type) => type.kind === "string" || (type.kind === "literal" && typeof type.value === "string"),
  );
}

function ofUnused({ model }: FileContext, node: Node): Counterpart | undefined {
  const variable = node.kind === "Binding" ? model.scopes.variableOf(node) : undefined;
  return variable && { code: `2${variable.isReassigned ? 3 : 1}${digitOf(variable)}`, name: variable.name };
}

/** The second digit says where the hidden variable is: in the same block, the same function, or further out. */
function ofRedefined({ model }: FileContext, node: Node): Counterpart | undefined {
  const variable = node.kind === "Binding" ? model.scopes.variableOf(node) : undefined;
  if (!variable?.shadows) return undefined;
  const { shadows } = variable;
  const distance = shadows.body !== variable.body ? 3 : blockOf(shadows) === blockOf(variable) ? 1 : 2;
  return { code: `4${distance}${digitOf(shadows)}`, name: variable.name };
}

function blockOf({ binding: { parent }, kind }: Variable): Node | undefined {
  return kind === "local" || kind === "function" || !parent || !("body" in parent) ? parent?.parent : parent.body;
}

function digitOf({ kind }: Variable): number {
  return kind === "loop" ? 3 : kind === "local" || kind === "function" ? 1 : 2;
}
