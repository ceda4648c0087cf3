/** Projects one tag. Which prose and modifiers around it belong to it is decided in `comment-parts.ts`. */
import type { Identifier } from "../ast.ts";
import type * as Doc from "../doc-ast.ts";
import type { GreenNode } from "../green.ts";
import { isTypeKind, SyntaxKind as K } from "../kind.ts";
import { remarkProse } from "./prose.ts";
import { emptyName, NONE, Reader, sealed } from "./reader.ts";
import { readFieldName, TypeReader, unionType, unquote } from "./types.ts";

const VISIBILITIES: readonly Doc.Visibility[] = ["public", "protected", "private", "package", "internal"];
const MARKERS: readonly Doc.MarkerTag["name"][] = [...VISIBILITIES, "async", "nodiscard", "deprecated", "readonly"];
const NAMING_TAGS: readonly Doc.NamingTag["name"][] = [
  "meta",
  "module",
  "namespace",
  "using",
  "see",
  "source",
  "language",
  "mapping",
  "schema",
];

export function asVisibility(word: string): Doc.Visibility | undefined {
  return VISIBILITIES.find((visibility) => visibility === word);
}

/** What a tag has beside the fields of every tag. */
type Content<Tag = Doc.Tag> = Tag extends Doc.Tag
  ? Omit<Tag, "id" | "parent" | "start" | "end" | "keyword" | "description">
  : never;

export function projectTag(green: GreenNode, offset: number): Doc.Tag {
  return new TagReader(green, offset).tag();
}

/** The types of `--[[@<A, B>]]`, or undefined for any other tag. */
export function projectTypeArguments(green: GreenNode, offset: number): readonly Doc.TypeNode[] | undefined {
  const r = new Reader(green, offset);
  return r.name(K.DocTagName).text === "@" && r.eat(K.Less) ? new TypeReader().types(r) : undefined;
}

class TagReader extends TypeReader {
  private readonly r: Reader;
  private readonly description: Doc.DocLine[] = [];

  constructor(green: GreenNode, offset: number) {
    super();
    this.r = new Reader(green, offset);
  }

  tag(): Doc.Tag {
    const { r, description } = this;
    const keyword = r.name(K.DocTagName);
    const content = this.content(keyword);
    while (r.peek() !== K.EndOfFile) if (!this.eatRemark()) r.take();
    const { start } = keyword;
    const common = { kind: content.kind, id: 0, parent: undefined, start, end: r.offset, keyword, description };
    return Object.assign(common, content);
  }

  private eatRemark(): boolean {
    if (this.r.peek() !== K.DocText) return false;
    this.description.push(...remarkProse(this.r.name(K.DocText)));
    return true;
  }

  private content(keyword: Identifier): Content {
    const { r } = this;
    const word = keyword.text.slice(1);
    switch (word) {
      case "class":
      case "interface":
        return { kind: "ClassTag", ...this.declaration(), parents: this.typesAfterColon() };
      case "alias": {
        const declaration = this.declaration();
        if (r.peek() === K.DocText && !r.followsLineBreak()) this.eatRemark();
        r.eat(K.Equal);
        return { kind: "AliasTag", ...declaration, type: this.mainType() };
      }
      case "enum":
        return { kind: "EnumTag", ...this.declaration(), base: this.typesAfterColon()[0], members: this.unionLines() };
      case "field":
        return this.field();
      case "type": {
        const types = this.typeList(r);
        types.push(this.withUnionLines(types.pop() as Doc.TypeNode));
        return { kind: "TypeTag", types };
      }
      case "param":
        return this.param(r.name(r.peek() === K.Ellipsis ? K.Ellipsis : K.Name));
      case "vararg":
        return this.param({ text: "...", start: keyword.start, end: keyword.end });
      case "return":
        return { kind: "ReturnTag", results: this.results() };
      case "return_overload":
        return { kind: "ReturnOverloadTag", types: this.typeList(r) };
      case "return_cast": {
        const name = r.name();
        const whenTrue = this.castOperation();
        return {
          kind: "ReturnCastTag",
          name,
          whenTrue,
          whenFalse: r.eat(K.DocKeyword) ? this.castOperation() : undefined,
        };
      }
      case "as":
      case "cast": {
        const path = splitPath(r.name());
        return { kind: "CastTag", path, operations: this.listOf(K.DocCastOperation, () => this.castOperation()) };
      }
      case "generic":
        return { kind: "GenericTag", typeParameters: this.listOf(K.DocTypeParameter, () => this.typeParameter(r)) };
      case "overload":
        return { kind: "OverloadTag", type: this.type(r) };
      case "operator": {
        const name = r.name();
        const operands = r.eat(K.OpenParen) ? this.types(r, K.CloseParen) : NONE;
        r.eat(K.CloseParen);
        return { kind: "OperatorTag", name, operands, results: this.typesAfterColon() };
      }
      case "version": {
        const ranges = this.listOf(K.Name, () => versionRange(r.name().text));
        return ranges.length > 0 ? { kind: "VersionTag", ranges } : { kind: "UnknownTag" };
      }
      case "diagnostic": {
        const action = r.name(K.DocKeyword);
        r.eat(K.Colon);
        return { kind: "DiagnosticTag", action, codes: this.listOf(K.Name, () => r.name()) };
      }
      default:
        return word === "" && r.eat(K.OpenBracket) ? this.attributes() : this.simpleContent(word);
    }
  }

  private simpleContent(word: string): Content {
    const marker = MARKERS.find((name) => name === word);
    if (marker) return { kind: "MarkerTag", name: marker };
    const name = NAMING_TAGS.find((candidate) => candidate === word);
    const next = this.r.peek();
    if (!name || (name === "module" && next === K.DocText)) return { kind: "UnknownTag" };
    return { kind: "NamingTag", name, argument: next === K.String ? unquote(this.r.name(next)) : this.r.name() };
  }

  private listOf<Item>(kind: K, read: () => Item, r = this.r): readonly Item[] {
    const items: Item[] = [];
    while (r.peek() === kind) {
      items.push(read());
      r.eat(K.Comma);
    }
    return sealed(items);
  }

  private flags(): readonly Identifier[] {
    if (this.r.peek() !== K.DocFlags) return NONE;
    const list = this.r.enter();
    list.eat(K.OpenParen);
    return this.listOf(K.Name, () => list.name(), list);
  }

  private declaration(): Pick<Doc.ClassTag, "flags" | "name" | "typeParameters"> {
    return { flags: this.flags(), name: this.r.name(), typeParameters: this.typeParameters(this.r) };
  }

  private typesAfterColon(): readonly Doc.TypeNode[] {
    return this.r.eat(K.Colon) ? this.typeList(this.r) : NONE;
  }

  private field(): Content {
    const { r } = this;
    const words = [...this.flags(), ...this.listOf(K.DocKeyword, () => r.name(K.DocKeyword))].map(({ text }) => text);
    const key = this.key(r);
    return {
      kind: "FieldTag",
      name: key ? emptyName(key.start) : readFieldName(r),
      key,
      isOptional: r.eat(K.Question),
      isReadonly: words.includes("readonly"),
      visibility: VISIBILITIES.find((visibility) => words.includes(visibility)),
      type: this.mainType(),
      modifiers: NONE,
    };
  }

  private param(name: Identifier): Content {
    return { kind: "ParamTag", name, isOptional: this.r.eat(K.Question), type: this.mainType(), modifiers: NONE };
  }

  private mainType(): Doc.TypeNode {
    this.r.eat(K.Colon);
    return this.withUnionLines(this.type(this.r));
  }

  private results(): readonly Doc.ResultNode[] {
    const { r } = this;
    const extendLast = (type: Doc.TypeNode): Doc.TypeNode => (r.peek() === K.Comma ? type : this.withUnionLines(type));
    return this.listOf(K.DocResult, () => this.result(r, extendLast));
  }

  /** The `---|` lines that follow, as a union. The prose above a line describes its member. */
  private unionLines(): Doc.UnionTypeNode | undefined {
    const { r } = this;
    const members: Doc.TypeNode[] = [];
    const lines: Doc.UnionLine[] = [];
    let description: Doc.DocLine[] = [];
    for (let kind = r.peek(); kind !== K.EndOfFile; kind = r.peek()) {
      if (kind === K.DocUnionLine) {
        const line = r.enter();
        const bar = line.name(K.DocLineBar).text;
        members.push(this.type(line));
        description.push(...remarkProse(line.name(K.DocText)));
        lines.push({ marker: bar === "|>" ? "default" : bar === "|+" ? "extra" : undefined, description });
        description = [];
      } else if (kind === K.DocText && r.followsLineBreak()) {
        description.push(...remarkProse(r.name(kind)));
      } else if (!this.eatRemark()) {
        r.take();
      }
    }
    const [first] = members;
    return first && unionType(members, lines, first.start, (members.at(-1) ?? first).end);
  }

  private withUnionLines(type: Doc.TypeNode): Doc.TypeNode {
    const below = this.unionLines();
    if (!below || type.kind === "MissingType") return below ?? type;
    const members = type.kind === "UnionType" ? type.members : [type];
    const lines = [...members.map(() => undefined), ...below.lines];
    return unionType([...members, ...below.members], lines, type.start, below.end);
  }

  private castOperation(): Doc.CastOperation {
    const r = this.r.enter();
    const mode = r.eat(K.Plus) ? "add" : r.eat(K.Minus) ? "remove" : "set";
    return { mode, type: isTypeKind(r.peek()) ? this.type(r) : undefined };
  }

  private attributes(): Content {
    const attributes = this.listOf(K.DocAttribute, () => {
      const r = this.r.enter();
      return { start: r.offset, end: this.r.offset, name: r.name(), args: this.types(r) };
    });
    return { kind: "AttributeTag", attributes };
  }
}

function splitPath({ text, start }: Identifier): readonly Identifier[] {
  const names = Array.from(text.matchAll(/[^.]+/g), ({ 0: name, index }) => ({
    text: name,
    start: start + index,
    end: start + index + name.length,
  }));
  return sealed(names);
}

function versionRange(text: string): Doc.VersionRange {
  const comparison = text[0] === ">" ? ">=" : text[0] === "<" ? "<=" : "=";
  return { comparison, version: text.slice(-3).toUpperCase() };
}
