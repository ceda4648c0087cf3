/** The description of an item in the JSON formats. */
import { paragraphs } from "../../ide/descriptions/text.ts";
import { Catalog } from "../catalog.ts";
import type { Documentation, Item, SeeAlso, Slot } from "../model.ts";
import { qualifiedName, signatureText } from "../signature-text.ts";

/** For Sphinx-LuaLS, the JSON also says in its terms what it would otherwise lose. */
export type Reader = "any" | "sphinx";

export class Describer {
  private readonly catalog: Catalog;

  constructor(
    documentation: Documentation,
    private readonly reader: Reader,
  ) {
    this.catalog = new Catalog(documentation);
  }

  text(item: Item): string {
    return this.reader === "sphinx" ? forSphinx(item) : paragraphs([item.prose.source, item.optionLines.join("\n")]);
  }

  /** Sphinx knows nothing of the locals of a file, so it is given full names. It takes nothing else for a target. */
  see(item: Item): readonly SeeAlso[] {
    if (this.reader !== "sphinx") return item.see;
    return item.see.flatMap((each) =>
      each.reference ? [{ ...each, target: this.catalog.resolve(each.reference, item)?.path ?? each.target }] : [],
    );
  }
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
    ...item.see.map(({ reference, prose }) => (reference ? "" : `See also ${oneLine(prose.source)}`)),
    optionLines.join("\n"),
  ]);
  // The extension drops the options of an object whose description is empty.
  return text || (item.tags.length > 0 ? " " : "");
}

/** The signatures that a format has no place for: a function's overloads, or the constructors of a class. */
export function callsOf(item: Item): string {
  const isFunction = item.kind === "function";
  const calls = item.signatures
    .slice(isFunction ? 1 : 0)
    .map((each) => `- \`\`${qualifiedName(item)}${signatureText(each)}\`\``);
  return calls.length > 0 ? `Can ${isFunction ? "also " : ""}be called as:\n\n${calls.join("\n")}` : "";
}

function bullet({ name, type, prose }: Slot): string[] {
  return prose.source === "" ? [] : [`- \`\`${name ?? type}\`\`: ${oneLine(prose.source)}`];
}

/** The extension drops the description of a parameter if it has a line break. */
export function oneLine(text: string): string {
  return text.replace(/\s*\n\s*/g, " ");
}
