/** Which functions and block statements may be written on one line, should they fit. */
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { type Control, type FunctionNode, type Item, type Node, type Part, spansComment } from "../model/nodes.ts";
import type { FormatOptions } from "../options.ts";

export function staysOnOneLine(options: FormatOptions, node: FunctionNode | Control): boolean {
  const isStylua = options.layout === "stylua";
  if (node.kind === "Control" && node.clauses.length > 1) return false;
  if (isStylua && node.kind === "Function" && node.parameters.last.trailing.length > 0) return false;
  const { items, dangling } = node.kind === "Function" ? node.body : node.clauses[0]!.body;
  if (items.length > 1 || dangling.length > 0) return false;
  const only = items[0];
  if (!only) return isStylua ? node.kind === "Function" : !node.wasBroken;
  if (isStylua && spansComment(node)) return false;
  if (only.node.first.leading.length + only.comments.length > 0 && node.wasBroken) return false;

  const setting = node.kind === "Control" ? options.simpleIfOnOneLine : options.simpleFunctionOnOneLine;
  if (setting === "Never" || (setting === "Preserve" && node.wasBroken)) return false;
  if (isStylua && returnsFunction(only.node)) return false;
  if (node.kind === "Control") return node.first.kind === K.If && isSimple(only.node);
  return isStylua ? isSimple(only.node) && !node.holdsFunction : returnsOneValue(only.node) && !node.isNamed;
}

/** A function, or a call that is given one. */
function returnsFunction(statement: Node): boolean {
  const isFunction = ({ node }: Item): boolean => node.kind === "Function";
  const takesFunction = ({ node }: Item): boolean =>
    node.kind === "Chain" &&
    node.links.some((link) => link.node.kind === "Arguments" && link.node.items.some(isFunction));
  const values = statement.kind === "Assignment" && statement.role === "return" ? statement.values : [];
  return values.some((value) => isFunction(value) || takesFunction(value));
}

function returnsOneValue(statement: Node): boolean {
  return statement.kind === "Assignment" && statement.role === "return" && statement.values.length === 1;
}

/** A call, a jump, a `return`, or an assignment to one target. */
function isSimple(statement: Node): boolean {
  if (statement.kind === "Chain") return true;
  if (statement.kind === "Phrase") return statement.first.kind !== K.ColonColon;
  if (statement.kind !== "Assignment") return false;
  return !statement.targets || (statement.values.length === 1 && !hasComma(statement.targets));
}

function hasComma(part: Part): boolean {
  if (part === " ") return false;
  return part.kind === "Phrase" ? part.parts.some(hasComma) : part.kind === K.Comma;
}
