/** Who may use a member that is private, protected, or kept to its file or project. */

import { nameMatches } from "../../config/name-patterns.ts";
import { docOfWrite, type MemberKey } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagOf } from "../../index/tags.ts";
import type { Expr, Node } from "../../syntax/ast.ts";
import type { Visibility } from "../../syntax/doc-ast.ts";
import { unwrap } from "../../syntax/walk.ts";
import { lineageOf } from "../../types/context.ts";
import { receiversOf } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { ownClassType } from "../declarations/classes.ts";
import { declarationsOfMember } from "./members.ts";

/** As declared, or else as the name patterns of the `doc` settings say. `owner` is no union. */
export function visibilityOf(db: Analysis, owner: Type, key: MemberKey): Visibility {
  const member = db.memberOf(owner, key);
  if (member?.visibility !== "public" || typeof key !== "string") return member?.visibility ?? "public";
  const { privateName, protectedName, packageName } = db.settings.doc;
  const hasPatterns = privateName.length + protectedName.length + packageName.length > 0;
  return hasPatterns && member.owner !== undefined ? visibilityByName(db, owner, key) : "public";
}

function visibilityByName(db: Analysis, owner: Type, key: string): Visibility {
  const { privateName, protectedName, packageName, regengine } = db.settings.doc;
  const matches = (patterns: readonly string[]): boolean => patterns.some((each) => nameMatches(key, each, regengine));
  const implied = matches(privateName)
    ? "private"
    : matches(protectedName)
      ? "protected"
      : matches(packageName)
        ? "package"
        : undefined;
  const isMarkedPublic = (): boolean =>
    declarationsOfMember(db, owner, key).some(({ node }) => node.kind === "FieldTag" && node.visibility === "public");
  return implied && !isMarkedPublic() ? implied : "public";
}

/** Whether code at `at` may use `owner.key`. `object` is the expression that the member is taken from, if there is one. */
export function isAccessible(
  db: Analysis,
  file: SourceFile,
  at: Node,
  object: Expr | undefined,
  owner: Type,
  key: MemberKey,
): boolean {
  const visibility = visibilityOf(db, owner, key);
  if (visibility === "public") return true;
  const declarations = declarationsOfMember(db, owner, key);
  const className = db.memberOf(owner, key)?.owner;
  // Outside a class, `@private` is how a project keeps a function out of its public interface.
  if (visibility === "internal" || (className === undefined && visibility !== "package"))
    return declarations.some((each) => each.file.placement.project === file.placement.project);

  if (visibility === "package" || className === undefined) return declarations.some((each) => each.file === file);
  return classesWithin(db, file, at, object).some((type) =>
    (visibility === "private" ? [type] : lineageOf(db, type)).some(
      (each) => each.kind === "class" && each.name === className,
    ),
  );
}

/** The classes that code is part of: that of the variable which declares one, and those whose functions it is in. */
function classesWithin(db: Analysis, file: SourceFile, at: Node, object: Expr | undefined): Type[] {
  const owners: Expr[] = object && declaresClass(db, file, unwrap(object)) ? [object] : [];
  for (let node: Node | undefined = at; node; node = node.parent) {
    const target =
      node.kind === "FunctionStatement" ? node.target : node.kind === "Assign" ? node.targets[0] : undefined;
    const isWithinValue = target !== undefined && at.start >= target.end;
    if (
      target?.kind === "Member" &&
      (node.kind === "FunctionStatement" || (isWithinValue && declaresClass(db, file, target.object)))
    ) {
      owners.push(target.object);
    }
    if (node.kind === "Table" && declaresClass(db, file, node))
      return [...typesOf(db, file, owners), classOfTable(db, file, node)];
  }
  return typesOf(db, file, owners);
}

function typesOf(db: Analysis, file: SourceFile, exprs: readonly Expr[]): Type[] {
  return exprs.flatMap((expr) => receiversOf(db, db.typeOf(file, expr)));
}

function classOfTable(db: Analysis, file: SourceFile, table: Expr): Type {
  const model = db.modelOf(file);
  return ownClassType(db, model.types.fullNameOf(model.classAt(model.paths.of(table))!));
}

function declaresClass(db: Analysis, file: SourceFile, expr: Expr): boolean {
  const model = db.modelOf(file);
  const variable = expr.kind === "Name" ? model.scopes.variableOf(expr) : undefined;
  if (variable && tagOf(docOfWrite(variable.binding), "ClassTag")) return true;
  return model.classAt(model.paths.of(expr)) !== undefined;
}
