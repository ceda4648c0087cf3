/** The rules of `goto`, labels, `break` and `continue`. */
import type { Block, Chunk, GotoStatement, LabelStatement, Statement } from "../ast.ts";
import type { Dialect } from "../dialect.ts";
import { FEATURES } from "../features.ts";
import { problemAt, type SyntaxProblem } from "../problem.ts";

export function checkJumps(chunk: Chunk, dialect: Dialect, problems: SyntaxProblem[]): void {
  for (const exit of [...chunk.nodesOf("Break"), ...chunk.nodesOf("Continue")]) {
    if (blocksAround(exit).some(isLoopBody)) continue;
    const message = `\`${exit.kind.toLowerCase()}\` only works inside a loop. Remove it, or use \`return\`.`;
    problems.push(problemAt(exit.start, exit.end, "break-outside", message));
  }
  if (!FEATURES.goto.isIn(dialect)) return;
  const labels: Labels = new Map();
  for (const label of chunk.nodesOf("Label"))
    if (label.name.text !== "") declareLabel(label, labels, dialect, problems);
  for (const jump of chunk.nodesOf("Goto")) if (jump.label.text !== "") checkGoto(jump, labels, problems);
}

type Labels = Map<Block, Map<string, LabelStatement>>;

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

function declareLabel(label: LabelStatement, labels: Labels, { version }: Dialect, problems: SyntaxProblem[]): void {
  const { text, start, end } = label.name;
  const block = label.parent as Block;
  const mayShadow = version !== "Lua 5.4" && version !== "Lua 5.5";
  if ((mayShadow ? [block] : blocksAround(label)).some((scope) => labels.get(scope)?.has(text))) {
    problems.push(problemAt(start, end, "redefined-label", `There is already a label \`${text}\` here. Rename one.`));
  } else {
    labels.set(block, (labels.get(block) ?? new Map<string, LabelStatement>()).set(text, label));
  }
}

function checkGoto(jump: GotoStatement, labels: Labels, problems: SyntaxProblem[]): void {
  const { text, start, end } = jump.label;
  const block = blocksAround(jump).find((scope) => labels.get(scope)?.has(text));
  const label = block && labels.get(block)?.get(text);
  if (!label) {
    const message = `No label \`${text}\` is visible here. Add \`::${text}::\` in this block or one around it.`;
    problems.push(problemAt(start, end, "no-visible-label", message));
    return;
  }
  const skipped = endsScope(label, block) ? undefined : firstDeclared(block, jump.end, label.start);
  if (skipped === undefined) return;
  const message = `This jumps into the scope of \`${skipped}\`. Declare it before the \`goto\`, or wrap it in \`do ... end\`.`;
  problems.push(problemAt(start, end, "jump-local-scope", message));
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
