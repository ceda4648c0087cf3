/** The ways in which a new name would change what a program means. Each check gives its reason, or undefined. */
import type { Scopes, Variable } from "../../index/scopes.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { BUILTIN_TYPE_NAMES } from "../../infer/declarations/annotations.ts";
import { type Located, parameterInScope, resolveTypeName } from "../../infer/declarations/type-names.ts";
import { declarationsOfGlobal } from "../../infer/tables/globals.ts";
import { declarationsOfMember } from "../../infer/tables/members.ts";
import type { Span } from "../../syntax/ast.ts";
import { KEYWORDS } from "../../syntax/lexer/tokens.ts";
import { LineIndex } from "../../syntax/line-index.ts";
import { receiversOf } from "../../types/indexing.ts";
import { fileNameOf, identityOf } from "../locations.ts";
import type { Search } from "../search/candidates.ts";
import { namesakesIn, oncePerMeaning } from "../search/namesakes.ts";
import { mapInSteps, type Steps } from "../steps.ts";
import type { LuaSymbol } from "../symbols.ts";

export function invalidityOf(db: Analysis, { kind }: LuaSymbol, name: string): string | undefined {
  if (kind === "type" || kind === "typeParameter") {
    const isWellFormed = (
      kind === "type" ? /^[\p{L}_][\p{L}\w*-]*(?:\.[\p{L}\w*-]+)*$/u : /^[\p{L}_][\p{L}\w]*$/u
    ).test(name);
    if (BUILTIN_TYPE_NAMES.includes(name) || name === "fun") return `\`${name}\` is a built-in type.`;
    return isWellFormed ? undefined : `\`${name}\` is not a valid name for a type.`;
  }
  if (KEYWORDS.has(name) || (name === "goto" && db.dialect.version !== "Lua 5.1")) return `\`${name}\` is a keyword.`;
  if (name === "_ENV") return "Lua itself gives `_ENV` its meaning.";
  const pattern = db.dialect.unicodeNames ? /^[\p{L}_][\p{L}\w]*$/u : /^[A-Za-z_]\w*$/;
  return pattern.test(name) ? undefined : `\`${name}\` is not a valid name.`;
}

/** What can be told from the symbol alone. */
export function conflictOfDeclaration(
  db: Analysis,
  file: SourceFile,
  symbol: LuaSymbol,
  name: string,
): string | undefined {
  const { scopes, chunk } = db.modelOf(file);
  switch (symbol.kind) {
    case "local":
      return localConflict(file, scopes, symbol.variable, name);
    case "label": {
      const body = scopes.bodyOf(symbol.node);
      const rival = chunk.nodesOf("Label").find((node) => node.name.text === name && scopes.bodyOf(node) === body);
      return rival && `This function already has a label \`${name}\`, ${placeText(file, rival)}.`;
    }
    case "typeParameter": {
      const captured = chunk.nodes.find(
        (node) =>
          (node.kind === "NamedType" || node.kind === "TypeParameter") &&
          node.name.text === name &&
          parameterInScope(db, file, node, symbol.name) === symbol.type,
      );
      return captured && `\`${name}\` already means another type, ${placeText(file, captured)}.`;
    }
    default:
      return undefined;
  }
}

function localConflict(file: SourceFile, scopes: Scopes, variable: Variable, name: string): string | undefined {
  const covers = ({ visibleFrom, visibleTo }: Variable, use: Span): boolean =>
    visibleFrom <= use.start && use.end <= visibleTo;
  const rivals = scopes.variables.filter((each) => each.name === name);
  const sibling =
    name === "_"
      ? undefined
      : rivals.find((each) => each.visibleTo === variable.visibleTo && each.body === variable.body);
  if (sibling) return `\`${name}\` is already declared in this scope, ${placeText(file, sibling.binding)}.`;

  const isInner = (rival: Variable): boolean => scopes.variables.indexOf(rival) > scopes.variables.indexOf(variable);
  const uses = [...variable.reads, ...variable.writes];
  const hiding = rivals.find((rival) => isInner(rival) && uses.some((use) => covers(rival, use)));
  if (hiding) return `The \`${name}\` declared ${placeText(file, hiding.binding)} would hide the renamed variable.`;

  const outerUses = [
    ...scopes.globals.filter(({ text }) => text === name),
    ...rivals.flatMap((rival) => (isInner(rival) ? [] : [...rival.reads, ...rival.writes])),
  ];
  const captured = outerUses.find((use) => covers(variable, use));
  return captured && `The renamed variable would capture the \`${name}\` used ${placeText(file, captured)}.`;
}

/** Whether the new name already means something where one mention stands. */
export function conflictAt(db: Analysis, file: SourceFile, symbol: LuaSymbol, name: string): string | undefined {
  const { node, span } = symbol;
  const taken = (isTaken: unknown, what: string): string | undefined =>
    isTaken ? `\`${name}\` already means ${what} ${placeText(file, span)}.` : undefined;
  switch (symbol.kind) {
    case "global": {
      const isProvided = file.placement.globals.has(name) || db.settings.diagnostics.globals.includes(name);
      const isDefined = declarationsOfGlobal(db, file, name, node.kind === "Name" ? node : undefined).length > 0;
      return (
        taken(db.modelOf(file).scopes.lookUp(name, span.start), "a local") ?? taken(isProvided || isDefined, "a global")
      );
    }
    case "member":
      return taken(
        receiversOf(db, symbol.owner).some((owner) => db.memberOf(owner, name)),
        "a member of the table",
      );
    case "type":
      return taken(resolveTypeName(db, file, name) ?? parameterInScope(db, file, node, name), "a type");
    default:
      return undefined;
  }
}

/** Whether a use of the new name, such as a subclass's own member, would come to mean the renamed symbol. */
export function* conflictWithExistingNames(
  db: Analysis,
  search: Search,
  oldName: string,
  renamed: ReadonlySet<string>,
): Steps<string | undefined> {
  const conflicts = yield* mapInSteps(search.files, (file) => {
    db.evict();
    const wouldCollide = oncePerMeaning((symbol) =>
      declarationsInPlaceOf(db, file, symbol, oldName).some((each) => renamed.has(identityOf(each))),
    );
    const rival = namesakesIn(db, file, search).find(wouldCollide);
    return rival && `It would collide with the \`${search.word}\` used ${placeText(file, rival.span)}.`;
  });
  return conflicts.find((conflict) => conflict !== undefined);
}

/** What another name would mean, if it were written where this one is. */
function declarationsInPlaceOf(db: Analysis, file: SourceFile, symbol: LuaSymbol, name: string): Located[] {
  if (symbol.kind === "member") return declarationsOfMember(db, symbol.owner, name);
  const use = symbol.node.kind === "Name" ? symbol.node : undefined;
  return symbol.kind === "global" ? declarationsOfGlobal(db, file, name, use) : [];
}

function placeText(file: SourceFile, { start }: Span): string {
  return `at ${fileNameOf(file)}:${new LineIndex(file.text).lineOf(start) + 1}`;
}
