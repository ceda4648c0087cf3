/** The thing that a hover, a completion item or a signature describes. */

import type { MemberKey } from "../../index/assignments.ts";
import { writtenTypeName } from "../../index/declared-types.ts";
import type { Variable } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { fieldType } from "../../infer/declarations/annotations.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { typeOfNode } from "../../infer/node-types.ts";
import { globalType } from "../../infer/tables/globals.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import { memberType } from "../../infer/values/access.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import { displayKey } from "../../types/display.ts";
import { receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { widen } from "../../types/union.ts";
import type { LuaSymbol } from "../symbols.ts";
import { classNameOf } from "./type-text.ts";

export interface Subject {
  readonly role: "local" | "upvalue" | "parameter" | "self" | "global" | "field";
  readonly name: MemberKey;
  readonly type: Type;
  readonly declarations: readonly Located[];
  /** For a field: the value that it is taken from, and what to call that. */
  readonly owner?: Type;
  readonly ownerName?: string;
}

/** A dotted name longer than this is left out of a label. */
const MAX_NAME_PARTS = 6;

export function subjectOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): Subject | undefined {
  const { name, declarations, node } = symbol;
  const here = typeWhereWritten(db, file, node);
  switch (symbol.kind) {
    case "local": {
      const subject = localSubject(db, declarations[0]!.file, symbol.variable);
      const isCaptured = node.kind === "Name" && db.modelOf(file).scopes.bodyOf(node) !== symbol.variable.body;
      return { ...subject, type: here ?? subject.type, role: isCaptured ? "upvalue" : subject.role };
    }
    case "global":
      return { role: "global", name, declarations, type: here ?? globalType(db, file, name, undefined) ?? UNKNOWN };
    case "member": {
      const subject = memberSubject(db, symbol.owner, symbol.key, declarations);
      // A key of a constructor is shown as the field that it fills; a read, as narrowed but with the field's constant.
      const isFieldBetter = node.kind === "TableField" ? declarations[0]?.node !== node : here === widen(subject.type);
      const written = node.kind === "Member" ? dottedName(node.object) : undefined;
      const ownerName = publicOwnerName(db, symbol.owner, symbol.key, declarations) ?? written ?? subject.ownerName;
      return {
        ...subject,
        ownerName,
        type: (isFieldBetter && subject.type !== UNKNOWN ? undefined : here) ?? subject.type,
      };
    }
    default:
      return undefined;
  }
}

export function localSubject(db: Analysis, file: SourceFile, { kind, name, binding }: Variable): Subject {
  const role = kind === "self" ? "self" : kind === "parameter" || kind === "varargs" ? "parameter" : "local";
  return { role, name, type: typeOfNode(db, file, binding), declarations: [{ file, node: binding }] };
}

export function memberSubject(
  db: Analysis,
  owner: Type,
  key: MemberKey,
  declarations: readonly Located[] = declarationsOfMember(db, owner, key),
): Subject {
  const [member, ...others] = receiversOf(db, owner).map((receiver) => db.memberOf(receiver, key));
  const isConstant = member?.type.kind === "literal" && others.length === 0;
  const type = isConstant ? member.type : memberType(db, owner, key);
  const ownerName = publicOwnerName(db, owner, key, declarations) ?? declaredOwnerName(declarations);
  return { role: "field", name: key, type, declarations, owner, ownerName };
}

/** `a.b` for a member, or `a:b`. */
export function qualifiedName({ name, ownerName }: Subject, separator: "." | ":" = "."): string {
  const isPlain = typeof name === "string" && /^(?!\d)[\p{L}\p{N}_]*$/u.test(name);
  return isPlain ? (ownerName ? ownerName + separator : "") + name : (ownerName ?? "") + displayKey(name);
}

export function dottedName(expr: Expr): string | undefined {
  const parts: string[] = [];
  let link = expr;
  for (; link.kind === "Member" && parts.length < MAX_NAME_PARTS; link = link.object) parts.unshift(link.name.text);
  return link.kind === "Name" ? [link.text, ...parts].join(".") : undefined;
}

/** A name that means the owner in every file: that of a global table, such as `string`, or else of a class. */
function publicOwnerName(
  db: Analysis,
  owner: Type,
  key: MemberKey,
  declarations: readonly Located[],
): string | undefined {
  const [first] = declarations;
  const written = declaredOwnerName(declarations);
  if (first && written && !db.modelOf(first.file).scopes.lookUp(written.replace(/\..*/, ""), first.node.start))
    return written;
  const [className] = receiversOf(db, owner).flatMap((receiver) => db.memberOf(receiver, key)?.owner ?? []);
  if (className) return writtenTypeName(className);
  const [table] = receiversOf(db, owner);
  return table?.kind === "object" ? classNameOf(db, table) : undefined;
}

function declaredOwnerName([first]: readonly Located[]): string | undefined {
  return first?.node.kind === "Member" ? dottedName(first.node.object) : undefined;
}

function typeWhereWritten(db: Analysis, file: SourceFile, node: Node): Type | undefined {
  switch (node.kind) {
    case "Name":
    case "Binding":
    case "Member":
    case "TableField":
      return typeOfNode(db, file, node);
    case "FieldTag":
    case "ShapeField":
      return fieldType(db, file, node);
    case "String":
      return node.parent?.kind === "Index" ? typeOfNode(db, file, node.parent) : undefined;
    default:
      return undefined;
  }
}
