// What is noted of a program's output, both when a release is recorded and when this one is held to it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** Stands for the folder of a run, in all that is recorded. */
export const ROOT = "<root>";

/** Every field of some JSON with its type, as `[].range.start.line: number`. */
export function fieldsOf(value, path = "") {
  if (value === null) return [];
  if (typeof value !== "object") return [`${path}: ${typeof value}`];
  const inner = Array.isArray(value)
    ? value.flatMap((item) => fieldsOf(item, `${path}[]`))
    : Object.entries(value).flatMap(([key, item]) => fieldsOf(item, `${path}.${key}`));
  return [...new Set(inner)].sort();
}

/** The flags that a help text lists, as `-f --format VALUE`, whichever way it names the value. */
export function flagsIn(help) {
  const rows = help.matchAll(/^ {2}(?: {4}(?=--\S))?(?:(-\w), )?(--[\w-]+)( ?\[| [<A-Z])?/gm);
  return Array.from(rows, ([, short, long, value]) =>
    [short, long, value && (value.includes("[") ? "[VALUE]" : "VALUE")].filter(Boolean).join(" "),
  );
}

/** `run` says what matters of a command line besides its exit code: its `json` (`-` or a file), `text` or `files`. */
export function observe({ json, text, files }, { code, stdout }, root) {
  const read = (name) => (name === "-" ? stdout : readFileSync(join(root, name), "utf8"));
  return {
    code,
    ...(json && { fields: fieldsOf(JSON.parse(read(json))).map((field) => field.replaceAll(root, ROOT)) }),
    ...(text && { text: read(text).replaceAll(root, ROOT) }),
    ...(files && { files: files.filter((name) => existsSync(join(root, name))) }),
  };
}
