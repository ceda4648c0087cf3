/** What a name in prose, or after `@see`, refers to. */
import { describedWrite } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { enumMemberNamed } from "../../infer/expand.ts";
import { typeOf } from "../../infer/expressions.ts";
import { declarationsOfGlobal, globalType } from "../../infer/globals.ts";
import { declarationsOfMember } from "../../infer/members.ts";
import { typeOfNode } from "../../infer/node-types.ts";
import { moduleType } from "../../infer/results.ts";
import { declarationsOfType, type Located, resolveTypeName } from "../../infer/type-names.ts";
import type { Node, Span } from "../../syntax/ast.ts";
import { commentAt, enclosing } from "../../syntax/walk.ts";
import { fieldOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { type Reference, referencesIn } from "./inline.ts";

export interface Referent {
  readonly type: Type;
  /** Never empty. A module is declared by its `Chunk`. */
  readonly declarations: readonly Located[];
}

/** The declarations that `target` means in the description of `from`; none if it names nothing. */
export function resolveReference(db: Analysis, from: Located, target: string): readonly Located[] {
  return referentOf(db, from, target)?.declarations ?? [];
}

/** Looks among the members of the documented type, then types and modules, the file's exports and locals, and globals. */
export function referentOf(db: Analysis, from: Located, target: string): Referent | undefined {
  const { file, node } = from;
  const name = target.replace(/\(.*\)$/, "");
  const parts = name.split(/[.:#]/).filter((part) => part !== "");
  const [head, ...tail] = parts;
  if (head === undefined) return undefined;
  const within = (type: Type | undefined): Referent | undefined =>
    type && descend(db, { type, declarations: [] }, parts);
  return (
    within(documentedType(db, from)) ??
    byLongestPrefix(db, file, parts) ??
    within(moduleType(db, file)) ??
    descend(db, localNamed(db, file, node, head), tail) ??
    descend(db, globalNamed(db, file, head), tail)
  );
}

/** The reference under the cursor, with offsets into the file. */
export function referenceAt(db: Analysis, file: SourceFile, offset: number): (Reference & Located) | undefined {
  const comment = commentAt(db.modelOf(file).chunk, offset);
  if (!comment) return undefined;
  const line = lineWithin(file.text, comment, offset);
  const found = referencesIn(db.settings.doc, file.text.slice(line.start, line.end)).find(
    ({ start, end }) => line.start + start <= offset && offset <= line.start + end,
  );
  return (
    found && {
      file,
      node: comment.doc,
      target: found.target,
      start: line.start + found.start,
      end: line.start + found.end,
    }
  );
}

function lineWithin(text: string, { start, end }: Span, offset: number): Span {
  const lineEnd = text.indexOf("\n", offset);
  return {
    start: Math.max(start, text.lastIndexOf("\n", offset - 1) + 1),
    end: lineEnd < 0 ? end : Math.min(end, lineEnd),
  };
}

/** The type that a declaration declares or is a member of. */
export function documentedType(db: Analysis, { file, node }: Located): Type | undefined {
  const doc = node.kind === "DocComment" ? node : (enclosing(node, "DocComment") ?? commentAround(node));
  const declared = doc?.tags.find(isTypeDeclaration);
  if (declared) return db.typeNamed(db.modelOf(file).types.fullNameOf(declared));
  const write = doc && describedWrite(doc);
  if (write?.kind === "Member") return typeOf(db, file, write.object);
  return write?.parent?.kind === "Table" ? typeOf(db, file, write.parent) : undefined;
}

function commentAround(node: Node): ReturnType<typeof enclosing<"DocComment">> {
  const holder = "doc" in node ? node : node.parent;
  return holder && "doc" in holder ? holder.doc : undefined;
}

function byLongestPrefix(db: Analysis, file: SourceFile, parts: readonly string[]): Referent | undefined {
  for (let length = parts.length; length > 0; length--) {
    const name = parts.slice(0, length).join(".");
    const rest = parts.slice(length);
    const found = descend(db, typeCalled(db, file, name), rest) ?? descend(db, moduleCalled(db, file, name), rest);
    if (found) return found;
  }
  return undefined;
}

function typeCalled(db: Analysis, file: SourceFile, name: string): Referent | undefined {
  const type = resolveTypeName(db, file, name);
  if (type) return { type, declarations: declarationsOfType(db, type.name) };
  const member = enumMemberNamed(db, file, name);
  return member && { type: typeOfNode(db, member.file, member.node), declarations: [member] };
}

function moduleCalled(db: Analysis, from: SourceFile, name: string): Referent | undefined {
  const isOwn = db.offerOf(from).names.some((each) => each.name === name);
  const file = isOwn ? from : resolveModule(db, name, from);
  return file && { type: moduleType(db, file), declarations: [{ file, node: db.modelOf(file).chunk }] };
}

function localNamed(db: Analysis, file: SourceFile, at: Node, name: string): Referent | undefined {
  const { scopes, chunk } = db.modelOf(file);
  // Prose may look ahead to what the file declares later.
  const variable = scopes.visibleAt(at.end).get(name) ?? scopes.visibleAt(chunk.body.end).get(name);
  return variable && { type: typeOfNode(db, file, variable.binding), declarations: [{ file, node: variable.binding }] };
}

function globalNamed(db: Analysis, file: SourceFile, name: string): Referent | undefined {
  const type = globalType(db, file, name, undefined);
  return type && { type, declarations: declarationsOfGlobal(db, file, name, undefined) };
}

function descend(db: Analysis, root: Referent | undefined, keys: readonly string[]): Referent | undefined {
  let found = root;
  for (const key of keys) {
    if (!found) break;
    found = { type: fieldOf(db, found.type, key) ?? UNKNOWN, declarations: declarationsOfMember(db, found.type, key) };
  }
  return found?.declarations.length ? found : undefined;
}
