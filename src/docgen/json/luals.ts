/**
 * The `doc.json` of LuaLS: one entry for each name, with its definitions and its fields.
 *
 * That format knows no modules, and its readers find nothing in an enum. So a module's table goes out as a class with
 * `!doctype module`, and an enum is also defined as an alias: what the manual of Sphinx-LuaLS has authors do by hand.
 */
import { paragraphs } from "../../ide/descriptions/text.ts";
import { compareStrings } from "../../query/multimap.ts";
import { isOptionTag } from "../collect/remarks.ts";
import { type Documentation, type Item, type Place, relativePath, type Slot } from "../model.ts";
import { qualifiedName, SELF_SLOT, signatureText, slotType } from "../signature-text.ts";
import { callsOf, Describer, oneLine, type Reader } from "./descriptions.ts";

export const CONFIG_ENTRY = { name: "LuaLS", type: "luals.config" } as const;

export function lualsJson(documentation: Documentation, reader: Reader): object[] {
  const { root, modules, types, globals } = documentation;
  const typeNames = new Set(types.map(({ path }) => path));
  const writer = new Writer(documentation, new Describer(documentation, reader), typeNames);
  const tables = modules.filter(({ returns, path }) => returns === "table" && !typeNames.has(path));
  const entries = [...types, ...tables, ...globals].flatMap((item) => writer.entries(item));
  return [{ ...CONFIG_ENTRY, DOC: root, defines: [], fields: [] }, ...entries].sort((left, right) =>
    compareStrings(left.name, right.name),
  );
}

class Writer {
  constructor(
    private readonly documentation: Documentation,
    private readonly describer: Describer,
    private readonly typeNames: ReadonlySet<string>,
  ) {}

  /** A nested table has an entry of its own, since fields are one level deep. */
  entries(item: Item): (object & { name: string })[] {
    const isType = item.kind !== "table" && item.kind !== "function" && item.kind !== "data";
    // The format lists inherited fields like any other. A reader tells them apart by looking the bases up.
    const inherited = item.inherited.filter(({ inheritedFrom }) => this.typeNames.has(inheritedFrom!));
    const fields = [...item.members, ...inherited].filter(({ kind }) => kind !== "table");
    const entry = {
      name: item.path,
      type: isType ? "type" : "variable",
      desc: this.description(item),
      rawdesc: item.prose.source || undefined,
      view: item.path,
      defines: this.definitions(item),
      fields: fields.map((member) => this.field(member, item)),
    };
    return [entry, ...item.members.flatMap((member) => (member.kind === "table" ? this.entries(member) : []))];
  }

  private definitions(item: Item): object[] {
    const common = this.common(item);
    const alias = { ...common, type: "doc.alias", view: item.type };
    switch (item.kind) {
      case "alias":
        return [alias];
      case "enum":
        return [{ ...common, type: "doc.enum", view: item.path }, alias];
      case "function":
      case "data":
        return [{ ...common, ...value(item), type: "setglobal" }];
      default: {
        const bases = item.bases.map((view) => ({ type: "doc.extends.name", view }));
        return [{ ...common, type: "doc.class", view: item.path, extends: bases }];
      }
    }
  }

  private field(item: Item, owner: Item): object {
    const type = item.isMethod ? "setmethod" : item.role === "attribute" ? "doc.field" : "setfield";
    return { name: item.name, ...this.common(item), ...value(item, owner), type };
  }

  private common(item: Item): object {
    return {
      ...this.position(item.places[0]!),
      desc: this.description(item),
      rawdesc: item.prose.source || undefined,
      visible: item.visibility === "internal" ? "private" : item.visibility,
      deprecated: item.deprecation !== undefined,
      async: item.isAsync,
    };
  }

  private position({ path, start, end }: Place): object {
    const file = relativePath(this.documentation, path);
    return { file, start: [start.line, start.character], finish: [end.line, end.character] };
  }

  private description(item: Item): string | undefined {
    // Readers take a fence that opens with exactly "```lua" for a signature, and remove it.
    const text = this.describer.text(item).replace(/^```lua$/gm, "``` lua");
    const options = item.tags
      .filter(isOptionTag)
      .map(({ name, content }) => `!${name} ${content.replace(/:? /, ": ")}`);
    const see = this.describer.see(item).map(({ target, remark }) => `  * [${target}]() ${oneLine(remark)}`.trimEnd());
    const isContainer = item.kind === "module" || item.kind === "table";
    // Later lines beat earlier ones, so what the author wrote comes last.
    const description = paragraphs([
      [...(isContainer ? [`!doctype ${item.kind}`] : []), ...options].join("\n"),
      text.trimEnd(),
      callsOf(item),
      see.length > 0 ? `See:\n${see.join("\n")}` : "",
    ]);
    return description || undefined;
  }
}

function value(item: Item, owner?: Item): object {
  const [signature] = item.signatures;
  if (!signature) return { view: item.type, extends: { type: "doc.type", view: item.type } };
  const self = { ...SELF_SLOT, type: item.inheritedFrom ?? owner?.path };
  const parameters = item.isMethod ? [self, ...signature.parameters] : signature.parameters;
  return {
    view: "function",
    extends: {
      type: "function",
      view: `function ${qualifiedName(item)}${signatureText(signature)}`,
      args: parameters.map((each) => slot(each, each === self ? "self" : "local")),
      returns: signature.results.map((each) => slot(each, "function.return")),
    },
  };
}

function slot(each: Slot, type: string): object {
  const desc = oneLine(each.prose.source) || undefined;
  const view = slotType(each) ?? "any";
  return { name: each.name, type: each.name === "..." ? "..." : type, view, desc, rawdesc: desc };
}
