/** The rules of `goto`, labels, `break` and `continue`. */
import type { Block, GotoStatement, LabelStatement, Statement } from "../../syntax/ast.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { FEATURES } from "../../syntax/features.ts";
import type { Scopes } from "../scopes.ts";
import type { Unit } from "../units/unit.ts";
import type { Report } from "./variables.ts";

export function checkJumps(scopes: Scopes, unit: Unit, dialect: Dialect, report: Report): void {
  for (const exit of [...unit.nodesOf("Break"), ...unit.nodesOf("Continue")]) {
    if (blocksAround(exit).some(isLoopBody)) continue;
    report(
      exit,
      "break-outside",
      `\`${exit.kind.toLowerCase()}\` only works inside a loop. Remove it, or use \`return\`.`,
    );
  }
  if (!FEATURES.goto.isIn(dialect)) return;
  for (const label of unit.nodesOf("Label")) if (label.name.text !== "") checkLabel(scopes, label, dialect, report);
  for (const jump of unit.nodesOf("Goto")) if (jump.label.text !== "") checkGoto(scopes, jump, report);
}

/** The blocks around a statement within its function, innermost first. */
function blocksAround(statement: Statement): Block[] {
  const blocks: Block[] = [];
  for (let node = statement.parent; node && node.kind !== "Function"; node = node.parent) {
    if (node.kind === "Block") blocks.push(node);
  }
  return blocks;
}

function isLoopBody({ parent }: Block): boolean {
  const kind = parent?.kind;
  return kind === "While" || kind === "Repeat" || kind === "NumericFor" || kind === "GenericFor";
}

function checkLabel(scopes: Scopes, label: LabelStatement, { version }: Dialect, report: Report): void {
  const { text } = label.name;
  const mayShadow = version !== "Lua 5.4" && version !== "Lua 5.5";
  const hasEarlier = (block: Block): boolean => (scopes.labelsIn(block, text)[0] ?? label).start < label.start;
  if (!(mayShadow ? [label.parent as Block] : blocksAround(label)).some(hasEarlier)) return;
  report(label.name, "redefined-label", `There is already a label \`${text}\` here. Rename one.`);
}

function checkGoto(scopes: Scopes, jump: GotoStatement, report: Report): void {
  const { text } = jump.label;
  const block = blocksAround(jump).find((each) => scopes.labelsIn(each, text).length > 0);
  const label = block && scopes.labelsIn(block, text)[0];
  if (!label) {
    const message = `No label \`${text}\` is visible here. Add \`::${text}::\` in this block or one around it.`;
    report(jump.label, "no-visible-label", message);
    return;
  }
  const skipped = endsScope(label, block) ? undefined : firstDeclared(block, jump.end, label.start);
  if (skipped === undefined) return;
  const message = `This jumps into the scope of \`${skipped}\`. Declare it before the \`goto\`, or wrap it in \`do ... end\`.`;
  report(jump.label, "jump-local-scope", message);
}

/** Locals are out of scope at a label that ends its block, unless an `until` can still see them. */
function endsScope(label: LabelStatement, { parent, statements }: Block): boolean {
  const lastCode = statements.findLast(({ kind }) => kind !== "Label" && kind !== "CastStatement");
  return parent?.kind !== "Repeat" && (lastCode?.start ?? 0) <= label.start;
}

/** The first name that a statement of the block declares between two offsets. */
function firstDeclared({ statements }: Block, from: number, to: number): string | undefined {
  for (const statement of statements) {
    if (statement.start < from || statement.start >= to) continue;
    if (statement.kind === "Local" || statement.kind === "Global") return statement.bindings[0]?.text ?? "global *";
    if (statement.kind === "LocalFunction") return statement.binding.text;
    if (statement.kind === "FunctionStatement" && statement.declaresGlobal && statement.target.kind === "Name") {
      return statement.target.text;
    }
  }
  return undefined;
}
