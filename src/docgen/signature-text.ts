/** Signatures and headings as text, in the syntax of annotations, which Sphinx's directives read too. */
import { type Item, NO_PROSE, type Signature, type Slot } from "./model.ts";

const MAX_REPEATED_CASES = 6;

/** The type of a slot with its `?`, for formats that have no other place for that. */
export function slotType({ type, isOptional }: Slot): string | undefined {
  if (!isOptional || type === undefined || type.endsWith("?")) return type;
  return /^[\w.]+(?:<.*>)?(?:\[\])*$/.test(type) && !type.includes("|") ? `${type}?` : `(${type})?`;
}

export function slotText({ name, type, isOptional }: Slot): string {
  if (name === undefined) return `${type}${isOptional ? "?" : ""}`;
  return `${name}${isOptional ? "?" : ""}${type === undefined ? "" : `: ${type}`}`;
}

export function genericsText(generics: readonly Slot[]): string {
  return generics.length === 0 ? "" : `<${generics.map(slotText).join(", ")}>`;
}

export function resultsText(results: readonly Slot[], spell: (slot: Slot) => string = slotText): string {
  if (results.length === 0) return "";
  const list = results.map(spell).join(", ");
  return results.some(({ name }) => name !== undefined) ? `: (${list})` : `: ${list}`;
}

/** What follows the name: `<T>(list: T[]): T`. */
export function signatureText(signature: Signature, spell: (slot: Slot) => string = slotText): string {
  const { generics, parameters, results } = signature;
  return `${genericsText(generics)}(${parameters.map(spell).join(", ")})${resultsText(results, spell)}`;
}

export const SELF_SLOT: Slot = { name: "self", type: undefined, isOptional: false, prose: NO_PROSE };

/** As Sphinx reads a signature: `self` is listed, and a `?` follows the type, never the name. */
export function directiveSignature(signature: Signature, isMethod: boolean): string {
  const parameters = isMethod ? [SELF_SLOT, ...signature.parameters] : signature.parameters;
  return signatureText({ ...signature, parameters }, (slot) =>
    slotText({ ...slot, type: slotType(slot), isOptional: false }),
  );
}

/** The path as code would spell it, with a colon before a method. */
export function qualifiedName({ path, name, role }: Item): string {
  if (path === name) return path;
  const separator = name.startsWith("[") ? "" : role === "method" || role === "classmethod" ? ":" : ".";
  return path.slice(0, -name.length - 1) + separator + name;
}

/** What follows the name in the line that declares anything but a function. */
export function declarationTail({ kind, generics, bases, type, literal, cases, members }: Item): string {
  if (kind === "class") return genericsText(generics) + (bases.length > 0 ? `: ${bases.join(", ")}` : "");
  if (kind === "data") return (type ? `: ${type}` : "") + (literal && literal !== type ? ` = ${literal}` : "");
  // Values that are listed one by one below need not be listed here.
  const isListed = kind === "enum" ? members.length + cases.length > 0 : cases.length > MAX_REPEATED_CASES;
  return kind === "alias" || kind === "enum" ? genericsText(generics) + (isListed || !type ? "" : ` = ${type}`) : "";
}

export interface TypeToken {
  readonly text: string;
  /** A `label` names a parameter or a field. */
  readonly kind: "name" | "label" | "string" | "number" | "other";
}

const TYPE_TOKEN =
  /(?<string>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|(?<number>-?\d[\w.]*)|(?<label>[\p{L}_][\p{L}\w]*(?=\??:))|(?<name>[\p{L}_](?:[\p{L}\w*]|[.-](?=[\p{L}\w]))*)|[^\p{L}\w"']+|./gsu;

export function tokensOfType(text: string): TypeToken[] {
  return Array.from(text.matchAll(TYPE_TOKEN), ({ 0: text, groups }) => ({
    text,
    kind: (["string", "number", "label", "name"] as const).find((kind) => groups![kind] !== undefined) ?? "other",
  }));
}
