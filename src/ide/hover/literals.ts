/** Hovers for what is written out: strings, numbers, and the names of modules. */
import { filesOfModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { NumberExpr, StringExpr } from "../../syntax/ast.ts";
import { codeBlock, codeSpan, link } from "../descriptions/markdown.ts";
import { paragraphs } from "../descriptions/text.ts";
import { fileNameOf } from "../locations.ts";
import { Documentation, type Linker } from "./documentation.ts";

export function describeString(db: Analysis, file: SourceFile, string: StringExpr): string | undefined {
  const { viewString, viewStringMax } = db.settings.hover;
  if (!viewString) return undefined;
  const { value } = string;
  const written = file.text.slice(string.contentStart, string.contentEnd);
  const characters = [...value].length;
  const bytes = byteLength(value, file.text[string.start] === "[" ? "" : written);
  const size = `${bytes} byte${bytes === 1 ? "" : "s"}${characters === bytes ? "" : `, ${characters} characters`}`;
  // Without escapes, the content is already on the screen.
  if (value === written) return size;
  const content = value.length > viewStringMax ? `${value.slice(0, viewStringMax)}...` : value;
  return paragraphs([size, codeBlock(content, "text")]);
}

/** An escape such as `\xFF` is one byte, though the character that stands for it in `value` would take two. */
function byteLength(value: string, written: string): number {
  const escapes = [...written.matchAll(/\\(?:x([\da-fA-F]{2})|(\d{1,3})|.)/g)];
  const high = escapes.filter(([, hex, decimal]) => (hex ? Number.parseInt(hex, 16) : Number(decimal)) > 127);
  return new TextEncoder().encode(value).length - high.length;
}

export function describeNumber(db: Analysis, file: SourceFile, number: NumberExpr): string | undefined {
  const written = file.text.slice(number.start, number.end).replaceAll("_", "");
  if (!db.settings.hover.viewNumber || /^[\d.]+(?:u?ll|i)?$/i.test(written)) return undefined;
  const digits = /^(0x[\da-f]+|0b[01]+)(?:u?ll)?$/i.exec(written)?.[1];
  if (digits === undefined) return codeBlock(String(number.value));
  // A double would round the digits away, and integers wrap around.
  const wraps = number.form === "int64" || (number.form === "integer" && /5\.[3-9]/.test(db.dialect.version));
  return codeBlock(String(wraps ? BigInt.asIntN(64, BigInt(digits)) : BigInt(digits)));
}

export function describeModule(
  db: Analysis,
  linkTo: Linker,
  name: string,
  module: SourceFile,
  from: SourceFile,
): string {
  const linkOf = (file: SourceFile): string => link(codeSpan(shortPath(db, file)), linkTo(file));
  const shadowed = filesOfModule(db, name).filter((file) => file !== module && file !== from);
  return paragraphs([
    linkOf(module),
    shadowed.length > 0 ? `Shadows:\n${shadowed.map((file) => `- ${linkOf(file)}`).join("\n")}` : undefined,
    new Documentation(db, linkTo, [{ file: module, node: db.modelOf(module).chunk }]).summary(),
  ]);
}

/** From the project's root. A library's files keep their whole path, which says whose they are. */
function shortPath(db: Analysis, file: SourceFile): string {
  const { path, placement } = file;
  if (placement.origin === "std") return `${fileNameOf(file)} (standard library)`;
  const roots = placement.origin === "main" ? db.roots.filter((root) => path.startsWith(`${root.path}/`)) : [];
  return path.slice(roots.length > 0 ? Math.min(...roots.map((root) => root.path.length)) + 1 : 0);
}
