/** The rules of variables: constants, `...`, and Lua 5.5's `global`. */
import type { Binding, FunctionStatement, GlobalStatement, NameExpr, Span } from "../../syntax/ast.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { FEATURES } from "../../syntax/features.ts";
import { isAssigned } from "../assignments.ts";
import type { FileModel } from "../file-model.ts";
import type { Ledger } from "../units/ledger.ts";
import type { Unit } from "../units/unit.ts";
import type { Variable } from "../variable.ts";

export type Report = (span: Span, code: string, message: string) => void;

const IS_CONSTANT = "is a constant. Assign to a new local, or declare it without the attribute.";
const IS_LOOP_VARIABLE = "controls its loop, so Lua 5.5 makes it read-only. Copy it into a local first.";
const IS_NAMED_VARARG = "names `...`, so it is read-only. Copy it into a local first.";

export function checkVariables(model: FileModel, unit: Unit, dialect: Dialect, report: Report): void {
  const { scopes } = model;
  for (const node of unit.nodesOf("Vararg")) {
    const body = scopes.bodyOf(node);
    if (body.kind === "Chunk" || body.vararg) continue;
    report(node, "unexpect-dots", "This function takes no `...`. Add `...` to its parameters.");
  }
  for (const target of scopes.targetsIn(unit)) {
    const variable = target.kind === "Name" ? scopes.variableOf(target) : undefined;
    const reason = variable && reasonNotToAssign(variable, dialect);
    if (reason) report(target, "set-const", `\`${variable.name}\` ${reason}`);
  }
  for (const { bindings } of unit.nodesOf("Local")) {
    const second = bindings.length > 1 ? bindings.filter(isClosed)[1] : undefined;
    if (second) report(second, "multi-close", "A statement can declare only one `<close>` variable. Split it in two.");
  }
  for (const statement of unit.nodesOf("Global")) {
    const closed = statement.bindings.find(isClosed) ?? (statement.attribute === "close" && statement);
    if (closed) report(closed, "global-close-attribute", "Only a local can be `<close>`. Declare it with `local`.");
  }
  if (FEATURES.global.isIn(dialect)) checkGlobals(model, unit, report);
}

function isClosed({ attribute }: Binding): boolean {
  return attribute === "close";
}

/** The rest of a sentence that starts with its name. */
function reasonNotToAssign({ binding, kind }: Variable, { version }: Dialect): string | undefined {
  if (binding.attribute) return IS_CONSTANT;
  if (kind === "varargs") return IS_NAMED_VARARG;
  const loop = binding.parent!;
  const isControl = loop.kind === "NumericFor" || (loop.kind === "GenericFor" && loop.bindings[0] === binding);
  return isControl && version === "Lua 5.5" ? IS_LOOP_VARIABLE : undefined;
}

type GlobalDeclaration = Binding | GlobalStatement | FunctionStatement;

/** The key of `global *`, and the key under which every declaration is filed too. */
const ALL_GLOBALS = "*";
const ANY = "";

function globalDeclarations(_: FileModel, unit: Unit, ledger: Ledger<string, GlobalDeclaration>): void {
  const add = (name: string, declaration: GlobalDeclaration): void => {
    for (const key of [name, ANY]) ledger.add(key, declaration);
  };
  for (const statement of unit.nodesOf("Global")) {
    if (statement.bindings.length === 0) add(ALL_GLOBALS, statement);
    for (const binding of statement.bindings) add(binding.text, binding);
  }
  for (const statement of unit.nodesOf("FunctionStatement")) {
    if (statement.declaresGlobal && statement.target.kind === "Name") add(statement.target.text, statement);
  }
}

function covers(declaration: GlobalDeclaration, use: Span): boolean {
  const statement = declaration.kind === "Binding" ? declaration.parent! : declaration;
  const block = statement.parent!;
  const from = statement.kind === "FunctionStatement" ? statement.start : statement.end;
  return from <= use.start && use.end <= (block.parent?.kind === "Repeat" ? block.parent : block).end;
}

/** Where any `global` declaration is in scope, every global must be declared. */
function checkGlobals(model: FileModel, unit: Unit, report: Report): void {
  const declarations = model.ledger(globalDeclarations);
  if (!declarations.has(ANY)) return;
  const declarationOf = (name: string, use: Span): GlobalDeclaration | undefined =>
    declarations.get(name).findLast((each) => covers(each, use));
  const checkEnvironment = (use: NameExpr | Binding, at: number): void => {
    if (!declarationOf("_ENV", { start: at, end: at }) || model.scopes.lookUp("_ENV", at)) return;
    report(use, "env-is-global", `\`_ENV\` is declared global, so \`${use.text}\` has no table. Make \`_ENV\` local.`);
  };
  for (const use of model.scopes.globalsIn(unit)) {
    const { text } = use;
    const own = declarationOf(text, use);
    // Unless it is declared global, `_ENV` is an upvalue of the chunk.
    if (text === "_ENV" && !own) continue;
    const declaration = own ?? declarationOf(ALL_GLOBALS, use);
    if (!declaration && declarations.find(ANY, (each) => covers(each, use))) {
      const advice = `Add \`global ${text}\`, or allow every global with \`global *\`.`;
      report(use, "variable-not-declared", `\`${text}\` is not declared. ${advice}`);
      continue;
    }
    checkEnvironment(use, use.start);
    const isConstant = declaration !== undefined && "attribute" in declaration && declaration.attribute === "const";
    if (isConstant && isAssigned(use)) report(use, "assign-const-global", `\`${text}\` ${IS_CONSTANT}`);
  }
  for (const { bindings, values, end } of unit.nodesOf("Global"))
    if (bindings[0] && values.length > 0) checkEnvironment(bindings[0], end);
}
