/**
 * Checks one value against its zod type. A bad value costs only itself: one item of a list, one entry of a map.
 * What is plainly meant is accepted: another letter case, a quoted number, one item in place of a list.
 */
import type * as z from "zod/mini";
import { spellingOf } from "./aliases.ts";
import { isRecord } from "./json-values.ts";
import { didYouMean, nearest } from "./suggest.ts";

/** The way from the top of a document to a value. */
export type ValuePath = readonly (string | number)[];

/** `complaint` follows the setting's name in a sentence. */
export type Complain = (path: ValuePath, complaint: string) => void;

type Type = z.core.$ZodType;

function definitionOf(type: Type): z.core.$ZodTypes["_zod"]["def"] {
  return (type as z.core.$ZodTypes)._zod.def;
}

/** The usable part of `value`, or undefined if there is none. */
export function validate(type: Type, value: unknown, path: ValuePath, complain: Complain): unknown {
  const repaired = repair(type, value, path, complain);
  const result = (type as z.ZodMiniType).safeParse(repaired);
  if (result.success) return result.data;
  const definition = definitionOf(type);
  const meant = definition.type === "enum" ? nearest(String(value), choicesOf(definition)) : undefined;
  complain(path, `takes ${describeType(type)}, not ${describeValue(value)}.${didYouMean(meant)}`);
  return undefined;
}

function repair(type: Type, value: unknown, path: ValuePath, complain: Complain): unknown {
  const definition = definitionOf(type);
  switch (definition.type) {
    case "enum":
      return choicesOf(definition).find((choice) => spellingOf(choice) === spellingOf(value)) ?? value;
    case "boolean":
      return [true, false].find((choice) => spellingOf(choice) === spellingOf(value)) ?? value;
    case "number":
      return typeof value === "string" && /^-?\d+$/.test(value) ? Number(value) : value;
    case "array":
      return (
        itemsOf(value, path)
          ?.map(([item, itemPath]) => validate(definition.element, item, itemPath, complain))
          .filter((item) => item !== undefined) ?? value
      );
    case "record":
      // Lua, and so Neovim, cannot tell an empty map from an empty list.
      if (Array.isArray(value) && value.length === 0) return {};
      if (!isRecord(value)) return value;
      return Object.fromEntries(
        Object.entries(value)
          .filter(([, entry]) => entry !== null)
          .map(([key, entry]) => {
            const isText = definitionOf(definition.valueType).type === "string" && typeof entry !== "object";
            return [key, validate(definition.valueType, isText ? String(entry) : entry, [...path, key], complain)];
          })
          .filter(([, entry]) => entry !== undefined),
      );
    default:
      return value;
  }
}

function itemsOf(value: unknown, path: ValuePath): [item: unknown, path: ValuePath][] | undefined {
  if (Array.isArray(value)) return value.map((item, index) => [item, [...path, index]]);
  if (typeof value === "string") return value === "" ? [] : [[value, path]];
  if (!isRecord(value)) return undefined;
  // `{ "/lib": true }` is a set. Lua's mix of both, `{ "a", ["/lib"] = true }`, arrives with numbered keys.
  const entries = Object.entries(value);
  if (!entries.every(([key, item]) => typeof item === "boolean" || /^\d+$/.test(key))) return [[value, path]];
  return entries
    .filter(([, item]) => item !== false)
    .map(([key, item]) => [item === true ? key : item, [...path, key]]);
}

function choicesOf(definition: z.core.$ZodEnumDef): string[] {
  return Object.values(definition.entries).map(String);
}

/** A type in words, for messages and for the reference. */
export function describeType(type: Type): string {
  const definition = definitionOf(type);
  switch (definition.type) {
    case "enum":
      return alternatives(choicesOf(definition).map(quoted));
    case "boolean":
      return "`true` or `false`";
    case "number":
      return (type as z.ZodMiniType).safeParse(-1).success ? "an integer" : "a whole number";
    case "string":
      return "a string";
    case "array":
      return `a list (each ${describeType(definition.element)})`;
    case "record":
      return `a map (each ${describeType(definition.valueType)})`;
    case "union":
      return alternatives(definition.options.map(describeType));
    case "nullable":
      return describeType(definition.innerType);
    case "object": {
      const fields = Object.entries(definition.shape);
      return `\`{ ${fields.map(([name, field]) => (field._zod.optin ? `${name}?` : name)).join(", ")} }\``;
    }
    default:
      return "anything";
  }
}

function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  return isRecord(value) ? "this object" : quoted(JSON.stringify(value)?.slice(0, 60) ?? "nil");
}

function quoted(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function alternatives(words: readonly string[]): string {
  return `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}
