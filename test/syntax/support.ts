/** Short ways to parse, and to print what was parsed. */

import { syntaxProblemsOfTree } from "../../src/index/compiler/problems.ts";
import type { Chunk, Node } from "../../src/syntax/ast.ts";
import { DEFAULT_DIALECT, type Dialect, type LuaVersion } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { project } from "../../src/syntax/project.ts";
import { forEachChild } from "../../src/syntax/walk.ts";

export function dialectOf(version: LuaVersion, more: Partial<Dialect> = {}): Dialect {
  return { ...DEFAULT_DIALECT, version, ...more };
}

export const EXTENDED_JIT = dialectOf("LuaJIT", { jitExtensions: true });

export function chunkOf(text: string, dialect = DEFAULT_DIALECT): Chunk {
  return project(parse(text, dialect));
}

/** Each problem as its code and the text that it marks. */
export function problemsIn(text: string, dialect = DEFAULT_DIALECT): string[] {
  const tree = parse(text, dialect);
  return syntaxProblemsOfTree(tree).map(({ code, start, end }) => `${code} ${text.slice(start, end)}`);
}

const LABELS = ["name", "label", "text", "value", "operator", "attribute", "argument", "visibility", "mode"];

/** A node as `Kind:label(children)`, where a label is a name, value or operator, and `+flag` a true field. */
export function show(node: Node): string {
  const fields: Record<string, unknown> = { ...node };
  const labels = LABELS.map((key) => fields[key])
    .map((value) =>
      typeof value === "object" && !("kind" in (value ?? {})) ? (value as { text: string }).text : value,
    )
    .filter((value) => value !== undefined && value !== "" && typeof value !== "object");
  const flags = Object.keys(fields).filter((key) => key.startsWith("is") && fields[key] === true);
  const children: string[] = [];
  forEachChild(node, (child) => children.push(show(child)));
  const head = [node.kind, ...labels].join(":") + flags.map((flag) => `+${flag.slice(2).toLowerCase()}`).join("");
  return children.length > 0 ? `${head}(${children.join(" ")})` : head;
}

export function showCode(text: string, dialect = DEFAULT_DIALECT): string {
  return chunkOf(text, dialect).body.statements.map(show).join("; ");
}
