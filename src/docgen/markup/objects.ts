/** The item that a directive such as `lua:function` declares. */
import type { OBJECT_DIRECTIVES } from "../../ide/descriptions/directives.ts";
import {
  type Item,
  makeItem,
  NO_PROSE,
  NO_REMARKS,
  type Place,
  type Prose,
  type Signature,
  type Slot,
} from "../model.ts";
import type { Options } from "../options.ts";
import { type Declaration, parseResults, splitList, withType } from "./declarations.ts";

export interface ObjectDirective {
  readonly role: (typeof OBJECT_DIRECTIVES)[number];
  /** One for each line of the argument, and at least one. */
  readonly declarations: readonly Declaration[];
  /** The module or object that it stands in. */
  readonly scope: string;
  readonly options: Options;
  readonly body: readonly string[];
  readonly place: Place;
}

/** Reads markup that stands inside the object with this path. */
type ReadProse = (text: string, scope: string) => Prose;

export function declaredItem(directive: ObjectDirective, read: ReadProse): Item {
  const { role, declarations, scope, options, body, place } = directive;
  const { parts, generics, tail, isAssigned } = declarations[0]!;
  const path = [scope, ...parts].filter(Boolean).join(".");
  const isFunction = role === "function" || role.endsWith("method");
  const { lines, fields } = isFunction || role === "class" ? splitFields(body) : { lines: body, fields: [] };
  const common = {
    ...NO_REMARKS,
    role,
    name: parts.at(-1)!,
    path,
    scope,
    places: [place],
    prose: read(lines.join("\n").trim(), path),
    options,
    visibility: (["private", "protected", "package"] as const).find((each) => options[each]) ?? "public",
    deprecation: options.deprecated ? NO_PROSE : undefined,
    isAsync: options.async === true,
    isDocumented: true,
  } as const;
  const isMethod = role === "method" || role === "classmethod";
  const signatures = declarations
    .filter(({ parameters }) => isFunction || parameters)
    .map((each, index) => signatureOf(each, isMethod, index === 0 ? fields : [], (text) => read(text, path)));
  if (isFunction) return makeItem({ ...common, kind: "function", signatures, isMethod });
  if (role === "table") return makeItem({ ...common, kind: "table" });
  if (role === "alias" || role === "enum") {
    return makeItem({ ...common, kind: role, name: path, generics, type: tail || undefined });
  }
  if (role !== "class")
    return makeItem({ ...common, kind: "data", [isAssigned ? "literal" : "type"]: tail || undefined });
  const head = declarations.find(({ parameters }) => !parameters);
  return makeItem({
    ...common,
    kind: "class",
    name: path,
    generics: head?.generics ?? [],
    bases: splitList(head?.tail ?? ""),
    signatures,
    options: { ...options, "class-signature": head ? "both" : "ctor" },
  });
}

/** Such as `:param string id: text` or `:rtype count: integer`. */
interface Field {
  readonly about: "parameters" | "results";
  readonly givesType: boolean;
  readonly name: string | undefined;
  /** The words before the name. */
  readonly type: string;
  text: string;
}

const FIELD = /^:(param|parameter|arg|argument|type|returns?|rtype)(?: +([^:]*))?:(?:\s+(.*))?$/;

function splitFields(body: readonly string[]): { lines: string[]; fields: Field[] } {
  const lines: string[] = [];
  const fields: Field[] = [];
  let open: Field | undefined;
  for (const line of body) {
    const [, keyword, subject = "", text = ""] = FIELD.exec(line) ?? [];
    if (keyword) {
      const words = subject.split(" ").filter(Boolean);
      const about = keyword.startsWith("r") ? "results" : "parameters";
      open = { about, givesType: keyword.endsWith("type"), name: words.pop(), type: words.join(" "), text };
      fields.push(open);
    } else if (open && !/^\S/.test(line)) open.text += `\n${line.trim()}`;
    else {
      if (open) lines.push("");
      open = undefined;
      lines.push(line);
    }
  }
  return { lines, fields };
}

function signatureOf(
  { generics, parameters = [], tail }: Declaration,
  isMethod: boolean,
  fields: readonly Field[],
  read: (text: string) => Prose,
): Signature {
  const slots = { parameters: [...parameters], results: parseResults(tail) };
  for (const { about, givesType, name, type, text } of fields) {
    const list = slots[about];
    const named = list.findIndex((slot) => slot.name === name?.replace(/\?$/, ""));
    // A result with no name takes the next field that is about none of the others.
    const isFree = (slot: Slot): boolean => (givesType || slot.prose === NO_PROSE) && !(slot.name && name);
    const found = named >= 0 && name ? named : about === "results" ? list.findIndex(isFree) : -1;
    const slot = list[found] ?? { name, type: undefined, isOptional: false, prose: NO_PROSE };
    list[found < 0 ? list.length : found] = givesType
      ? withType(slot, text.trim())
      : { ...withType(slot, type), prose: read(text.trim()) };
  }
  return {
    generics,
    parameters: slots.parameters.slice(isMethod && slots.parameters[0]?.name === "self" ? 1 : 0),
    results: slots.results.map((slot) => ({ ...slot, type: slot.type ?? "unknown" })),
    prose: NO_PROSE,
  };
}
