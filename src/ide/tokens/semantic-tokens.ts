/** Colours that a grammar cannot give: what each name is, and the structure of annotations. */

import { isTarget } from "../../index/assignments.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { markerOf, tagOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { typeOfNode } from "../../infer/node-types.ts";
import { expectedTable } from "../../infer/values/expected.ts";
import type { Node, Span } from "../../syntax/ast.ts";
import { isToken } from "../../syntax/green.ts";
import { isKeyword, SyntaxKind } from "../../syntax/kind.ts";
import { receiversOf } from "../../types/indexing.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { isTooLongToDecorate } from "../bulk.ts";
import { functionAt, tagsAbove } from "../locations.ts";
import { declaringNodeOf, type Occurrence, occurrencesIn, proseOccurrencesIn } from "../names.ts";
import { typeOfSymbol } from "../navigation/definition.ts";
import { type LuaSymbol, resolverIn, symbolOf } from "../symbols.ts";
import { walkTree } from "../tree-walk.ts";
import { lexemesOfString } from "./embedded.ts";
import { stylesIn } from "./prose-styles.ts";

/** The protocol's standard names, which every theme knows. */
export const TOKEN_TYPES = [
  "namespace",
  "type",
  "class",
  "enum",
  "typeParameter",
  "parameter",
  "variable",
  "property",
  "enumMember",
  "function",
  "method",
  "keyword",
  "modifier",
  "comment",
  "string",
  "number",
  "operator",
  "decorator",
  "label",
] as const;

/** The standard ones, LuaLS's `global`, and two for prose. */
export const TOKEN_MODIFIERS = [
  "declaration",
  "readonly",
  "deprecated",
  "async",
  "modification",
  "documentation",
  "defaultLibrary",
  "global",
  "emphasis",
  "strong",
] as const;

type TokenType = (typeof TOKEN_TYPES)[number];
type TokenModifier = (typeof TOKEN_MODIFIERS)[number];

export interface SemanticToken extends Span {
  readonly type: TokenType;
  readonly modifiers: readonly TokenModifier[];
}

/** Those that touch a span, in order and without overlap. One may cover several lines. */
export function semanticTokensIn(db: Analysis, file: SourceFile, span: Span): SemanticToken[] {
  if (isTooLongToDecorate(file, span)) return [];
  const touches = ({ start, end }: Span): boolean => start < span.end && end > span.start;
  // Where two start together, the sort keeps the one that knows more.
  const candidates = db.focusingOn(file, () => [
    ...nameTokens(db, file, touches),
    ...proseTokens(db, file, touches),
    ...embeddedTokens(db, file, touches),
    ...syntaxTokens(db, file, touches),
  ]);
  let covered = 0;
  return candidates
    .sort((left, right) => left.start - right.start)
    .filter(({ start, end }) => {
      if (start < covered || start === end) return false;
      covered = end;
      return true;
    });
}

type SpanTest = (span: Span) => boolean;

function nameTokens(db: Analysis, file: SourceFile, touches: SpanTest): SemanticToken[] {
  const { variable, annotation } = db.settings.semantic;
  const resolve = resolverIn(db, file);
  const symbolFor = (name: Occurrence): LuaSymbol | undefined => freeKeyOf(db, file, name) ?? resolve(name);
  const isWanted = (node: Node): boolean => {
    if (node.kind === "String" || node.kind === "LiteralType") return false;
    return CODE_NAMES.has(node.kind) ? variable : annotation;
  };
  return db
    .modelOf(file)
    .chunk.nodes.flatMap((node) => (touches(node) && isWanted(node) ? occurrencesIn(node) : []))
    .flatMap((occurrence) => (touches(occurrence) && tokenOf(db, file, occurrence, symbolFor(occurrence))) || []);
}

/** A key that no type expects declares itself. Data has thousands of those, and its table need not be asked about each. */
function freeKeyOf(db: Analysis, file: SourceFile, { node, text, start, end }: Occurrence): LuaSymbol | undefined {
  if (node.kind !== "TableField" || node.parent?.kind !== "Table" || expectedTable(db, file, node.parent))
    return undefined;
  const declarations = [{ file, node }];
  return { kind: "member", name: text, key: text, owner: UNKNOWN, declarations, node, span: { start, end } };
}

const CODE_NAMES: ReadonlySet<Node["kind"]> = new Set([
  "Name",
  "Binding",
  "Member",
  "TableField",
  "Goto",
  "Label",
] as const);

function tokenOf(
  db: Analysis,
  file: SourceFile,
  occurrence: Occurrence,
  symbol: LuaSymbol | undefined,
): SemanticToken | undefined {
  const { start, end, node } = occurrence;
  if (node.kind === "AttributeTag") return { start, end, type: "decorator", modifiers: [] };
  if (!symbol) return node.kind === "ParamTag" ? { start, end, type: "parameter", modifiers: [] } : undefined;
  return { start, end, type: tokenTypeOf(db, file, symbol), modifiers: modifiersOf(symbol) };
}

function tokenTypeOf(db: Analysis, file: SourceFile, symbol: LuaSymbol): TokenType {
  const { node, declarations } = symbol;
  if (symbol.kind === "label" || symbol.kind === "typeParameter") return symbol.kind;
  if (symbol.kind === "module") return "namespace";
  if (symbol.kind === "type")
    return symbol.type?.kind === "class" || symbol.type?.kind === "enum" ? symbol.type.kind : "type";
  const declaration = declarations[0]?.node;
  if (symbol.kind === "local" && declaration?.parent?.kind === "Function")
    return symbol.name === "self" ? "variable" : "parameter";
  if (node.kind === "Member" && node.isMethod) return "method";
  const declared = declaration && declaredTypeOf(declaration);
  if (declared) return declared;
  const isCalled = node.parent?.kind === "Call" && node.parent.callee === node;
  const isFreeKey = node.kind === "TableField" && declaration === node;
  const type = !isFreeKey ? typeOfSymbol(db, file, symbol) : typeOfNode(db, file, node.doc ? node : node.value);
  const values = type ? receiversOf(db, type) : [];
  const isFunction =
    values.length > 0 &&
    values.every(
      (each) => FUNCTION_KINDS.has(each.kind) || (each.kind === "intersection" && db.signaturesOf(each).length > 0),
    );
  if (isFunction || (isCalled && values.every(({ kind }) => kind === "unknown" || kind === "any"))) {
    return declaration && functionAt(declaration)?.self ? "method" : "function";
  }
  return symbol.kind === "member" ? "property" : "variable";
}

const FUNCTION_KINDS: ReadonlySet<string> = new Set(["function", "closure", "signature"]);

/** The table under a `@class` or an `@enum` is that type, and not just a value of it. */
function declaredTypeOf(declaration: Node): TokenType | undefined {
  const holder = declaration.kind === "TableField" ? declaration.parent?.parent : undefined;
  if (holder && "doc" in holder && tagOf(holder.doc, "EnumTag")) return "enumMember";
  const tags = tagsAbove(declaration);
  return tags.some(({ kind }) => kind === "ClassTag")
    ? "class"
    : tags.some(({ kind }) => kind === "EnumTag")
      ? "enum"
      : undefined;
}

function modifiersOf(symbol: LuaSymbol): TokenModifier[] {
  const { declarations, kind } = symbol;
  const first = declarations[0];
  const written = declaringNodeOf(symbol);
  const isDeclaration =
    written !== undefined &&
    (written === first?.node || !isTarget(written) || written.parent?.kind === "FunctionStatement");
  const tags = first ? tagsAbove(first.node) : [];
  const isConstant =
    first?.node.kind === "Binding"
      ? first.node.attribute !== undefined
      : first?.node.kind === "FieldTag" && first.node.isReadonly;
  const holds: Partial<Record<TokenModifier, unknown>> = {
    declaration: isDeclaration,
    readonly: isConstant || markerOf(tags, "readonly"),
    deprecated: first && declarations.every(({ node }) => markerOf(tagsAbove(node), "deprecated")),
    async: markerOf(tags, "async"),
    modification: written && !isDeclaration,
    defaultLibrary: first
      ? first.file.placement.origin === "std"
      : kind === "type" && symbol.type?.kind !== "class" && symbol.type,
    global: kind === "global",
  };
  return TOKEN_MODIFIERS.filter((modifier) => holds[modifier]);
}

function proseTokens(db: Analysis, file: SourceFile, touches: SpanTest): SemanticToken[] {
  if (!db.settings.semantic.renderDocumentationMarkup || db.settings.doc.syntax === "none") return [];
  const { chunk } = db.modelOf(file);
  const links = chunk.commentRanges
    .filter(touches)
    .flatMap((comment) => proseOccurrencesIn(db.settings.doc, file.text, comment))
    .flatMap((occurrence) => tokenOf(db, file, occurrence, symbolOf(db, file, occurrence)) ?? []);
  const styled = stylesIn(db.settings.doc, chunk.docs.filter(touches))
    .filter((style) => !links.some(({ start, end }) => start < style.end && end > style.start))
    .map(
      ({ start, end, style }): SemanticToken =>
        style === "emphasis" || style === "strong"
          ? { start, end, type: "comment", modifiers: ["documentation", style] }
          : { start, end, type: style === "code" ? "string" : style, modifiers: ["documentation"] },
    );
  return [...links, ...styled].filter(touches);
}

/** The quotes get tokens of their own, which keep the string as a whole from getting one. */
function embeddedTokens(db: Analysis, file: SourceFile, touches: SpanTest): SemanticToken[] {
  return db
    .modelOf(file)
    .chunk.nodesOf("String")
    .flatMap((node) => {
      if (!touches(node)) return [];
      const lexemes = lexemesOfString(db, file, node);
      if (!lexemes) return [];
      const opening = { start: node.start, end: node.contentStart, type: "string" } as const;
      const closing = { start: node.contentEnd, end: node.end, type: "string" } as const;
      return [opening, ...lexemes, closing].map((lexeme): SemanticToken => ({ ...lexeme, modifiers: [] }));
    });
}

function syntaxTokens(db: Analysis, file: SourceFile, touches: SpanTest): SemanticToken[] {
  const { keyword, annotation } = db.settings.semantic;
  const tokens: SemanticToken[] = [];
  let commentEnd = 0;
  walkTree(db.treeOf(file).green, (element, start, parent) => {
    const span = { start, end: start + element.width };
    if (element.kind === SyntaxKind.CommentRun) commentEnd = span.end;
    if (!touches(span)) return false;
    const isInComment = start < commentEnd;
    const type = isToken(element) && (isInComment ? annotation : keyword) && syntaxTypeOf(element.kind, parent?.kind);
    if (type) tokens.push({ ...span, type, modifiers: isInComment && type === "keyword" ? ["documentation"] : [] });
    return true;
  });
  return tokens;
}

function syntaxTypeOf(kind: SyntaxKind, parent: SyntaxKind | undefined): TokenType | undefined {
  if (isKeyword(kind) || kind === SyntaxKind.DocTagName || kind === SyntaxKind.DocKeyword) return "keyword";
  if (kind === SyntaxKind.String || kind === SyntaxKind.LongString) return "string";
  if (kind === SyntaxKind.Number) return "number";
  if (kind === SyntaxKind.DocLineBar || (kind >= SyntaxKind.Plus && kind <= SyntaxKind.CompoundAssign))
    return "operator";
  if (kind !== SyntaxKind.Name) return undefined;
  if (parent === SyntaxKind.DocParameter || parent === SyntaxKind.DocResult) return "parameter";
  return parent === SyntaxKind.DocFlags || parent === SyntaxKind.Attribute ? "modifier" : undefined;
}
