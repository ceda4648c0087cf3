/** What a file points to: the modules that it loads, the files that its strings name, and web addresses. */
import { resolveModule, resolveScript } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Node, Span, StringExpr } from "../../syntax/ast.ts";
import { spanOf } from "../locations.ts";

export type Link = Span &
  (
    | { readonly kind: "module"; readonly module: SourceFile }
    /** Only looks like a path; whoever has the disk decides. */
    | { readonly kind: "resource"; readonly path: string }
    | { readonly kind: "web"; readonly url: string }
  );

const FILE_PATH = /^[\w@.~/\\:-][\w@.~/\\ -]{0,250}\.[A-Za-z]\w{0,7}$/;
const WEB_ADDRESS = /https?:\/\/[^\s<>"'`)\]]*[^\s<>"'`)\].,;:]/g;

export function linksOf(db: Analysis, file: SourceFile): Link[] {
  const { chunk } = db.modelOf(file);
  const addresses = chunk.commentRanges.flatMap(({ start, end }) =>
    Array.from(file.text.slice(start, end).matchAll(WEB_ADDRESS), ({ 0: url, index }): Link => {
      return { kind: "web", url, start: start + index, end: start + index + url.length };
    }),
  );
  return [...chunk.nodes.flatMap((node) => linkOf(db, file, node) ?? []), ...addresses].sort(
    (a, b) => a.start - b.start,
  );
}

function linkOf(db: Analysis, file: SourceFile, node: Node): Link | undefined {
  if (node.kind === "NamingTag" && node.name === "module") {
    const module = resolveModule(db, node.argument.text, file);
    return module && { kind: "module", module, ...spanOf(node.argument) };
  }
  if (node.kind !== "String") return undefined;
  const span = { start: node.contentStart, end: node.contentEnd };
  const module = moduleNamedBy(db, file, node);
  if (module) return { kind: "module", module, ...span };
  return FILE_PATH.test(node.value) ? { kind: "resource", path: node.value, ...span } : undefined;
}

function moduleNamedBy(db: Analysis, file: SourceFile, { parent, value }: StringExpr): SourceFile | undefined {
  if (parent?.kind !== "Call") return undefined;
  const { builtins } = db.modelOf(file);
  if (builtins.requiredBy(parent) === value) return resolveModule(db, value, file);
  const callee = builtins.nameOf(parent.callee);
  return callee === "dofile" || callee === "loadfile" ? resolveScript(db, value, file) : undefined;
}
