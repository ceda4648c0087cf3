/** The modules that `require` may give for a name that is put together. */
import { lastingValue, writeOf } from "../../index/assignments.ts";
import { normalizeModuleName } from "../../index/module-names.ts";
import { resolveModule } from "../../index/modules.ts";
import type { Program } from "../../index/program.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Expr } from "../../syntax/ast.ts";
import { Evaluator, HOLE } from "../constants/evaluator.ts";
import { Enumerator } from "../constants/rounds.ts";

export interface Choice {
  readonly modules: readonly SourceFile[];
  /** No other module could be meant, so the choice is no guess. */
  readonly isCertain: boolean;
}

/** Each has to be parsed, and a choice among more says little. */
const MAX_MODULES = 16;

export function modulesNamedBy(db: Program, file: SourceFile, name: Expr, mayGuess: boolean): Choice | undefined {
  // `...` holds the name by which the file was required. Each of its names is tried, until one leads to a module.
  for (const own of db.offerOf(file).names.length > 0 ? db.offerOf(file).names : [undefined]) {
    const evaluator = new Evaluator(db, own && { file, name: own.name });
    const choice =
      listedModules(evaluator, file, name) ?? (mayGuess ? modulesOfFolder(evaluator, file, name) : undefined);
    if (choice) return choice.modules.length <= MAX_MODULES && (mayGuess || choice.isCertain) ? choice : undefined;
    if (!evaluator.readsModuleName) break;
  }
  return undefined;
}

function listedModules(evaluator: Evaluator, file: SourceFile, name: Expr): Choice | undefined {
  const modules = new Set<SourceFile>();
  const isCertain = new Enumerator(evaluator).eachValue(file, name, (value) => {
    const module = typeof value === "string" ? resolveModule(evaluator.db, value, file) : undefined;
    if (module) modules.add(module);
    return module !== undefined;
  });
  // A name that is read from a table, such as one of settings, is only a default.
  return modules.size > 0 ? { modules: [...modules], isCertain: isCertain && evaluator.tables.size === 0 } : undefined;
}

/** `"codecs." .. name`, or `"plugins." .. name .. ".handler"`. */
function modulesOfFolder(evaluator: Evaluator, file: SourceFile, name: Expr): Choice | undefined {
  const { db } = evaluator;
  const template = normalizeModuleName(evaluator.templateOf(file, name), db.settings.completion.requireSeparator);
  const [head, tail, ...others] = template.split(HOLE) as [string, ...string[]];
  const folder = head.slice(0, head.lastIndexOf(".") + 1);
  if (tail === undefined || others.length > 0 || folder.length < 2 || isLoader(db, file, name)) return undefined;
  const [start, [end, ...below]] = [head.slice(folder.length), tail.split(".")];
  // Modules are listed by their best names, which may start with folders that the caller's also has.
  const own = db.offerOf(file).names[0]?.name.split(".") ?? [""];
  const roots = own.map((_, length) => own.slice(0, length).join(".") + (length > 0 ? "." : ""));
  const parts = roots.map((root) => db.tables.moduleParts.get(root + folder)).find(({ length }) => length > 0) ?? [];
  const modules = parts
    .filter((part) => part.startsWith(start) && part.endsWith(end!))
    .flatMap((part) => resolveModule(db, folder + [part, ...below].join("."), file) ?? []);
  return modules.length > 0 ? { modules: [...new Set(modules)], isCertain: false } : undefined;
}

/** A function that does no more than return `require(prefix .. parameter)` gives each caller the module that it names. */
function isLoader(db: Program, file: SourceFile, name: Expr): boolean {
  const { scopes } = db.modelOf(file);
  const call = name.parent;
  const func = scopes.bodyOf(name);
  const given = name.kind === "Binary" && name.left.kind === "String" ? name.right : undefined;
  if (call?.kind !== "Call" || given?.kind !== "Name" || scopes.variableOf(given)?.binding.parent !== func)
    return false;
  const [only, ...others] = scopes.returnsOf(func);
  const returned = others.length === 0 ? only?.values[0] : undefined;
  const kept = returned?.kind === "Name" && writeOf(call) ? scopes.variableOf(returned) : undefined;
  return (kept ? lastingValue(kept) : returned) === call;
}
