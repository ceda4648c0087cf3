/** The description of an item in the JSON formats. */
import { paragraphs } from "../../ide/descriptions/text.ts";
import type { Item, Slot } from "../model.ts";

/** For Sphinx-LuaLS, the JSON also says in its terms what it would otherwise lose. */
export type Reader = "any" | "sphinx";

export function describe(item: Item, reader: Reader): string {
  return reader === "sphinx" ? forSphinx(item) : paragraphs([item.prose.source, item.optionLines.join("\n")]);
}

/**
 * Adds what Sphinx-LuaLS would not show otherwise. The including page decides whether the result is read as
 * reStructuredText or as MyST, so the additions keep to what means the same in both.
 */
function forSphinx(item: Item): string {
  const { prose, optionLines, deprecation, nodiscard, cases, literal, role, signatures } = item;
  const isGlobalFunction = item.kind === "function" && item.path === item.name;
  const slots = isGlobalFunction ? (signatures[0]?.parameters ?? []) : cases;
  const text = paragraphs([
    prose.source || (item.isOperator ? `The \`\`${item.name}\`\` metamethod.` : ""),
    slots.flatMap(bullet).join("\n"),
    literal !== undefined && role === "const" && item.isDocumented && !literal.includes("`")
      ? `Value: \`\`${literal}\`\``
      : "",
    deprecation && `**Deprecated.** ${oneLine(deprecation.source)}`.trimEnd(),
    nodiscard === undefined ? "" : `**Do not discard the result.** ${oneLine(nodiscard)}`.trimEnd(),
    optionLines.join("\n"),
  ]);
  // The extension drops the options of an object whose description is empty.
  return text || (item.tags.length > 0 ? " " : "");
}

function bullet({ name, type, prose }: Slot): string[] {
  return prose.source === "" ? [] : [`- \`\`${name ?? type}\`\`: ${oneLine(prose.source)}`];
}

/** The extension drops the description of a parameter if it has a line break. */
export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}
