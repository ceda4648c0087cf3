/** Where a value of unknown type comes from, as far as names tell. */
import { storedValue } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { functionOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { declarationsOfGlobal } from "../../infer/tables/globals.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import type { Binding, CallExpr, Expr, FunctionExpr, Node } from "../../syntax/ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isCodeDeclaration } from "../locations.ts";

/** The nodes that are looked at for one value, and the writes or returns that are followed from each. */
const MAX_STEPS = 48;
const MAX_BRANCHES = 4;

/** Stands for a host, a library, or a module that is not there. */
const OUTSIDE = "outside";

type Origin = Located | typeof OUTSIDE;

/** Whether the value may have been made by a host or a library, present or absent, and so by none of the project's code. */
export function comesFromOutside(db: Analysis, file: SourceFile, value: Expr): boolean {
  const met = new Map<Node, SourceFile>([[value, file]]);
  for (const [node, holder] of met) {
    for (const origin of originsOf(db, holder, node)) {
      if (origin === OUTSIDE) return true;
      if (met.size < MAX_STEPS) met.set(origin.node, origin.file);
    }
  }
  return false;
}

function originsOf(db: Analysis, file: SourceFile, node: Node): Origin[] {
  const here = (...nodes: (Node | undefined)[]): Located[] =>
    nodes.flatMap((each) => (each ? { file, node: each } : []));
  switch (node.kind) {
    case "Name": {
      const variable = db.modelOf(file).scopes.variableOf(node);
      if (variable) return here(variable.binding, ...variable.writes.slice(0, MAX_BRANCHES).map(storedValue));
      const declarations = declarationsOfGlobal(db, file, node.text, node);
      return declarations.length === 0 ? [OUTSIDE] : valuesDeclared(declarations);
    }
    case "Binding":
      return here(sourceOfBinding(node));
    case "Member": {
      const declarations = declarationsOfMember(db, db.typeOf(file, node.object), node.name.text);
      return declarations.length === 0 ? here(node.object) : valuesDeclared(declarations);
    }
    case "Index":
      return here(node.object);
    case "Call":
      return originsOfCall(db, file, node);
    case "Binary":
      return node.operator === "or" ? here(node.left, node.right) : node.operator === "and" ? here(node.right) : [];
    case "Paren":
    case "Cast":
      return here(unwrap(node.inner));
    default:
      return [];
  }
}

/** The standard library hands the project's own values back, so it is no origin. */
function valuesDeclared(declarations: readonly Located[]): Origin[] {
  return declarations.slice(0, MAX_BRANCHES).flatMap(({ file, node }): Origin[] => {
    if (file.placement.origin !== "main") return isStandard(file) ? [] : [OUTSIDE];
    const value = isCodeDeclaration(node) ? storedValue(node) : undefined;
    return value ? [{ file, node: value }] : [];
  });
}

/** The files of a bundled library have the same origin, but list their module names. */
function isStandard({ placement }: SourceFile): boolean {
  return placement.origin === "std" && placement.moduleNames === undefined;
}

/** A callback's parameter is given by the function that the callback is handed to. */
function sourceOfBinding(binding: Binding): Expr | undefined {
  const holder = binding.parent;
  if (holder?.kind === "Function") return binding === holder.self ? undefined : takerOf(holder);
  if (holder?.kind === "GenericFor") return holder.values[0];
  return holder?.kind === "Local" ? (storedValue(binding) ?? holder.values.at(-1)) : undefined;
}

function takerOf({ parent }: FunctionExpr): Expr | undefined {
  const call = parent?.kind === "TableField" ? parent.parent?.parent : parent;
  return call?.kind === "Call" ? call.callee : undefined;
}

function originsOfCall(db: Analysis, file: SourceFile, call: CallExpr): Origin[] {
  const required = db.modelOf(file).builtins.requiredBy(call);
  if (required !== undefined) return resolveModule(db, required, file)?.placement.origin === "main" ? [] : [OUTSIDE];
  const closure = receiversOf(db, db.typeOf(file, call.callee)).find((each) => each.kind === "closure");
  const func = closure && functionOf(db, closure);
  if (!func) return [{ file, node: call.callee }];
  // As `assert`, `pcall` and `ipairs` do, a standard function gives what its first argument has or gives.
  if (isStandard(func.file)) return call.args.slice(0, 1).map((node) => ({ file, node }));
  if (func.file.placement.origin !== "main") return [OUTSIDE];
  const returned = db.modelOf(func.file).scopes.returnsOf(func.node);
  return returned.slice(-MAX_BRANCHES).flatMap(({ values: [node] }) => (node ? { file: func.file, node } : []));
}
