/**
 * The parameter types that LDoc comments give: `@string name`, `@tparam ?int|string name`.
 *
 * No tool has ever checked them, so they are a hint for hover and completion and are joined with `unknown`, which
 * keeps every warning away.
 */
import type { DocComment } from "../../syntax/doc-ast.ts";
import { BOOLEAN, FUNCTION, INTEGER, NUMBER, STRING, TABLE, THREAD, UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { joinOf } from "../../types/union.ts";

const TYPES: ReadonlyMap<string, Type> = new Map<string, Type>([
  ["string", STRING],
  ["number", NUMBER],
  ["int", INTEGER],
  ["integer", INTEGER],
  ["bool", BOOLEAN],
  ["boolean", BOOLEAN],
  ["func", FUNCTION],
  ["function", FUNCTION],
  ["tab", TABLE],
  ["table", TABLE],
  ["array", TABLE],
  ["thread", THREAD],
]);

/** The tag with its modifiers, as in `@int[opt=1]`, and the two words after it. */
const TYPED_TAG = /^\s*@(\w+)(?:\[[^\]]*\])?\s+(\S+)(?:\s+(\w+))?/;

export function ldocParameterType(doc: DocComment | undefined, name: string): Type | undefined {
  if (!doc) return undefined;
  // With two dashes a tag is prose to us, and with three it is an unknown one.
  const lines = [
    ...doc.description.map(({ text }) => text),
    ...doc.tags.flatMap(({ kind, keyword, description }) => {
      const prose = description.map(({ text }) => text);
      return kind === "UnknownTag" ? [`@${keyword.text.replace("@", "")} ${prose[0]}`, ...prose.slice(1)] : prose;
    }),
  ];
  for (const line of lines) {
    const [, tag, first, second] = TYPED_TAG.exec(line) ?? [];
    const [written, described] = tag === "tparam" ? [first, second] : [tag, first];
    const types = described === name ? written!.split(/[|?]/).flatMap((each) => TYPES.get(each) ?? []) : [];
    if (types.length > 0) return joinOf([...types, UNKNOWN]);
  }
  return undefined;
}
