/** The names of types. */
import { writtenTypeName } from "../../index/declared-types.ts";
import { isTypeDeclaration } from "../../index/tags.ts";
import { BUILTIN_TYPE_NAMES } from "../../infer/declarations/annotations.ts";
import { resolveTypeName, typeParametersOf } from "../../infer/declarations/type-names.ts";
import type { Node } from "../../syntax/ast.ts";
import { ancestors } from "../../syntax/walk.ts";
import { choicesOfType } from "../descriptions/choices.ts";
import { describeType } from "../hover/hover.ts";
import { documentedOwner } from "../symbols.ts";
import { type Completions, completions, type Item, itemsOf, Rank, type Request, shortlist } from "./item.ts";

/** The types that this file can name. In an annotation, `at`, the built-in ones and type parameters count too. */
export function typeNameItems(request: Request, at?: Node): Completions {
  const { db, file, prefix } = request;
  const { types } = db.modelOf(file);
  const scopes = [types.namespace, ...types.usings].filter((each) => each !== undefined);
  const named = [...new Set([...types.declarations.keys(), ...db.tables.allTypeNames()])].flatMap((fullName) => {
    const written = writtenTypeName(fullName);
    const scope = scopes.find((each) => written.startsWith(`${each}.`));
    const isVisible = written === fullName || types.declarations.has(fullName);
    return isVisible ? [{ fullName, label: scope ? written.slice(scope.length + 1) : written }] : [];
  });
  const { entries, isIncomplete } = shortlist(named, prefix, ({ label }) => label);
  const declared = entries.map(({ fullName, label }): Item => {
    const [declaring] = db.tables.types.get(fullName);
    // The kind of another file's type would cost a parse of that file.
    const kind = types.declarations.has(fullName) ? db.typeNamed(fullName)?.kind : undefined;
    return {
      label,
      kind: kind === "alias" || kind === "enum" ? kind : "class",
      rank: types.declarations.has(fullName)
        ? Rank.Near
        : declaring?.placement.origin === "main"
          ? Rank.Far
          : Rank.Unlikely,
      describe(linkTo): string {
        const type = db.typeNamed(fullName);
        return type ? describeType(db, linkTo, type) : "";
      },
    };
  });
  const parameters = at ? itemsOf(typeParametersAround(request, at), "typeParameter", Rank.Fitting) : [];
  const builtIn = at ? itemsOf([...BUILTIN_TYPE_NAMES, "fun"], "keyword", Rank.Keyword) : [];
  const members = at ? enumMemberItems(request) : [];
  return completions(request, [...parameters, ...members, ...builtIn, ...declared], isIncomplete);
}

/** `Color.Red` is a type too. */
function enumMemberItems({ db, file, prefix }: Request): Item[] {
  const name = prefix.slice(0, Math.max(0, prefix.lastIndexOf(".")));
  const type = name === "" ? undefined : resolveTypeName(db, file, name);
  const choices = type?.kind === "enum" ? choicesOfType(db, type) : [];
  const labels = choices.flatMap((choice) => (choice.name === undefined ? [] : `${name}.${choice.name}`));
  return itemsOf(labels, "enumMember", Rank.Fitting);
}

/** Those of the comments and functions around a node, and of the class that a method there belongs to. */
function typeParametersAround({ db, file }: Request, at: Node): Set<string> {
  const parameters = [at, ...ancestors(at)].flatMap((node) => {
    if (node.kind === "FunctionType") return node.typeParameters;
    const doc = node.kind === "DocComment" ? node : node.kind === "Function" ? node.doc : undefined;
    return (doc?.tags ?? []).flatMap((tag) =>
      tag.kind === "GenericTag" || isTypeDeclaration(tag) ? tag.typeParameters : [],
    );
  });
  const inherited = [at, ...ancestors(at)].flatMap((node) => {
    const doc = node.kind === "DocComment" ? node : node.kind === "Function" ? node.doc : undefined;
    const owner = doc && documentedOwner(db, file, doc);
    return owner?.kind === "class" ? typeParametersOf(db, owner.name) : [];
  });
  return new Set([...parameters.map(({ name }) => name.text), ...inherited.map(({ name }) => name)]);
}
