/** Projects type expressions. */
import type { Identifier } from "../ast.ts";
import type * as Doc from "../doc-ast.ts";
import { isTypeKind, SyntaxKind as K } from "../kind.ts";
import { remarkProse } from "./prose.ts";
import { emptyName, type Mutable, NONE, type Reader, sealed } from "./reader.ts";

type UnaryKind = "OptionalType" | "ArrayType" | "VariadicType" | "KeyofType";

function missingType(offset: number): Doc.TypeNode {
  return { kind: "MissingType", id: 0, parent: undefined, start: offset, end: offset };
}

function unaryType(kind: UnaryKind, operand: Doc.TypeNode, start = operand.start, end = operand.end): Doc.TypeNode {
  return { kind, id: 0, parent: undefined, start, end, operand };
}

function namedType(name: Identifier, args: readonly Doc.TypeNode[], start: number, end: number): Doc.TypeNode {
  return { kind: "NamedType", id: 0, parent: undefined, start, end, name, args };
}

export function unionType(
  members: readonly Doc.TypeNode[],
  lines: Doc.UnionTypeNode["lines"],
  start: number,
  end: number,
): Doc.UnionTypeNode {
  return { kind: "UnionType", id: 0, parent: undefined, start, end, members, lines };
}

function typeParameter(name: Identifier): Mutable<Doc.TypeParameterNode> {
  const { start, end } = name;
  return {
    kind: "TypeParameter",
    id: 0,
    parent: undefined,
    start,
    end,
    name,
    constraint: undefined,
    fallback: undefined,
    isConst: false,
    isPack: false,
  };
}

/** The text between the quotes of a string token. */
export function unquote({ text, start, end }: Identifier): Identifier {
  const width = text[0] === "[" ? text.indexOf("[", 1) + 1 : 1;
  return { text: text.slice(width, -width), start: start + width, end: end - width };
}

const ESCAPED: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

function literalValue(r: Reader): string | number | boolean {
  const kind = r.peek();
  const token = r.name(kind);
  if (kind === K.Number) return token.text[0] === "-" ? -Number(token.text.slice(1)) : Number(token.text);
  if (kind !== K.String) return kind === K.True;
  const value = unquote(token).text.replace(/\\([\\"'nrt])/g, (_, letter: string) => ESCAPED[letter] ?? letter);
  // The old spelling '"a"' means "a".
  return /^"[^"]*"$|^'[^']*'$/.test(value) ? value.slice(1, -1) : value;
}

/** A field's name, which may be written in quotes. */
export function readFieldName(r: Reader): Identifier {
  return r.peek() === K.String ? unquote(r.name(K.String)) : r.name();
}

/** Reads the types of one tag. */
export class TypeReader {
  /** The `infer X` declarations of the conditional type whose pattern is being read. */
  private inferred: Doc.TypeParameterNode[] = [];

  /** The next child if it is a type, and otherwise a `MissingType`. */
  type(parent: Reader): Doc.TypeNode {
    const previousEnd = parent.offset;
    parent.skipToType();
    const kind = parent.peek();
    if (!isTypeKind(kind)) return missingType(previousEnd);
    const start = parent.offset;
    const r = parent.enter();
    return this.typeOfKind(kind, r, start, parent.offset);
  }

  /** Every type up to a child of the given kind, or to the end. */
  types(r: Reader, until: K = K.EndOfFile): readonly Doc.TypeNode[] {
    const types: Doc.TypeNode[] = [];
    for (let kind = r.peek(); kind !== until && kind !== K.EndOfFile; kind = r.peek()) {
      if (isTypeKind(kind)) types.push(this.type(r));
      else r.take();
    }
    return sealed(types);
  }

  /** Types between commas, leaving whatever follows them. */
  typeList(r: Reader): Doc.TypeNode[] {
    const types: Doc.TypeNode[] = [];
    do types.push(this.type(r));
    while (r.eat(K.Comma));
    return types;
  }

  /** The key of `[key]`, if one follows. */
  key(r: Reader): Doc.TypeNode | undefined {
    if (!r.eat(K.OpenBracket)) return undefined;
    const key = this.type(r);
    r.eat(K.CloseBracket);
    return key;
  }

  typeParameters(r: Reader): readonly Doc.TypeParameterNode[] {
    if (!r.eat(K.Less)) return NONE;
    const parameters: Doc.TypeParameterNode[] = [];
    for (let kind = r.peek(); kind !== K.EndOfFile && !r.eat(K.Greater); kind = r.peek()) {
      if (kind === K.DocTypeParameter) parameters.push(this.typeParameter(r));
      else r.take();
    }
    return parameters;
  }

  typeParameter(parent: Reader): Doc.TypeParameterNode {
    const r = parent.enter();
    const start = r.offset;
    const isConst = r.eat(K.DocKeyword);
    const node = typeParameter(r.name());
    node.start = start;
    node.end = parent.offset;
    node.isConst = isConst;
    node.isPack = r.eat(K.Ellipsis);
    if (r.eat(K.Colon) || r.eat(K.DocKeyword)) node.constraint = this.type(r);
    if (r.eat(K.Equal)) node.fallback = this.type(r);
    return node;
  }

  /** `extend` may replace the type before the result's own `?` or `...` wraps it. */
  result(parent: Reader, extend?: (type: Doc.TypeNode) => Doc.TypeNode): Doc.ResultNode {
    const r = parent.enter();
    const start = r.offset;
    let isVariadic = r.eat(K.Ellipsis);
    let name = r.peek() === K.Name ? r.name() : undefined;
    let isOptional = r.eat(K.Question);
    r.eat(K.Colon);
    let type = this.type(r);
    isVariadic ||= r.eat(K.Ellipsis);
    if (r.peek() === K.Name) name = r.name();
    isOptional ||= r.eat(K.Question);
    if (extend) type = extend(type);
    if (isOptional) type = unaryType("OptionalType", type);
    if (isVariadic && type.kind !== "VariadicType") {
      type = unaryType("VariadicType", type, Math.min(start, type.start), Math.max(parent.offset, type.end));
    }
    return { name, type };
  }

  private typeOfKind(kind: K, r: Reader, start: number, end: number): Doc.TypeNode {
    switch (kind) {
      case K.NamedType:
        return namedType(r.name(), this.types(r), start, end);
      case K.LiteralType:
        return { kind: "LiteralType", id: 0, parent: undefined, start, end, value: literalValue(r) };
      case K.UnionType: {
        const members = this.types(r);
        return unionType(
          members,
          members.map(() => undefined),
          start,
          end,
        );
      }
      case K.IntersectionType:
        return { kind: "IntersectionType", id: 0, parent: undefined, start, end, members: this.types(r) };
      case K.OptionalType:
        return unaryType("OptionalType", this.type(r), start, end);
      case K.ArrayType:
        return unaryType("ArrayType", this.type(r), start, end);
      case K.VariadicType:
        return unaryType("VariadicType", this.types(r)[0] ?? missingType(end), start, end);
      case K.KeyofType:
        return unaryType("KeyofType", this.types(r)[0] ?? missingType(end), start, end);
      case K.ParenType:
        return this.types(r)[0] ?? missingType(end);
      case K.TupleType:
        return { kind: "TupleType", id: 0, parent: undefined, start, end, elements: this.types(r) };
      case K.InferType: {
        r.eat(K.DocKeyword);
        const name = r.name();
        this.inferred.push(typeParameter(name));
        return namedType(name, NONE, start, end);
      }
      case K.ShapeType:
        return { kind: "ShapeType", id: 0, parent: undefined, start, end, fields: this.shapeFields(r) };
      case K.FunctionType:
        return this.functionType(r, start, end);
      case K.CaptureType:
        return captureType(r.name(K.DocCapture));
      case K.BinaryType:
        return this.binaryType(r, start, end);
      case K.ConditionalType:
        return this.conditionalType(r, start, end);
      case K.MappedType:
        return this.mappedType(r, start, end);
      default:
        return missingType(start);
    }
  }

  /** A remark on a field's line describes it, and any other describes the field below. */
  private shapeFields(r: Reader): readonly Doc.ShapeFieldNode[] {
    const fields: Mutable<Doc.ShapeFieldNode>[] = [];
    let above: Doc.DocLine[] = [];
    for (let kind = r.peek(); kind !== K.EndOfFile; kind = r.peek()) {
      const previous = fields.at(-1);
      if (kind === K.DocShapeField) {
        fields.push(this.shapeField(r, above));
        above = [];
      } else if (kind !== K.DocText) {
        r.take();
      } else if (previous && !r.followsLineBreak()) {
        previous.description = [...previous.description, ...remarkProse(r.name(kind))];
      } else {
        above.push(...remarkProse(r.name(kind)));
      }
    }
    return sealed(fields);
  }

  private shapeField(parent: Reader, above: Doc.Description): Doc.ShapeFieldNode {
    const r = parent.enter();
    const start = r.offset;
    const isReadonly = r.eat(K.DocKeyword);
    const key = this.key(r);
    const name = key ? emptyName(start) : readFieldName(r);
    const isOptional = r.eat(K.Question);
    r.eat(K.Colon);
    return {
      kind: "ShapeField",
      id: 0,
      parent: undefined,
      start,
      end: parent.offset,
      name,
      key,
      isOptional,
      isReadonly,
      type: this.type(r),
      description: sealed(above),
    };
  }

  private functionType(r: Reader, start: number, end: number): Doc.TypeNode {
    const first = r.name(K.DocKeyword).text;
    const mode = first === "async" || first === "sync" ? first : undefined;
    r.eat(K.DocKeyword);
    const typeParameters = this.typeParameters(r);
    const parameters: Doc.ParameterNode[] = [];
    const results: Doc.ResultNode[] = [];
    for (let kind = r.peek(); kind !== K.EndOfFile; kind = r.peek()) {
      if (kind === K.DocParameter) parameters.push(this.parameter(r.enter()));
      else if (kind === K.DocResult) results.push(this.result(r));
      else r.take();
    }
    return {
      kind: "FunctionType",
      id: 0,
      parent: undefined,
      start,
      end,
      mode,
      typeParameters,
      parameters: sealed(parameters),
      results: sealed(results),
    };
  }

  private parameter(r: Reader): Doc.ParameterNode {
    const name = r.name(r.peek() === K.Ellipsis ? K.Ellipsis : K.Name);
    return { name, isOptional: r.eat(K.Question), type: this.types(r)[0] };
  }

  private binaryType(r: Reader, start: number, end: number): Doc.TypeNode {
    const left = this.type(r);
    const operator = r.eat(K.Plus) ? "add" : r.eat(K.Minus) ? "remove" : "index";
    const right = this.types(r)[0] ?? namedType({ text: "nil", start: end - 1, end }, NONE, end - 1, end);
    return { kind: "BinaryType", id: 0, parent: undefined, start, end, left, operator, right };
  }

  private conditionalType(r: Reader, start: number, end: number): Doc.TypeNode {
    const subject = this.type(r);
    r.eat(K.DocKeyword);
    const matchesConstructor = r.eat(K.DocKeyword);
    const outer = this.inferred;
    const inferred: Doc.TypeParameterNode[] = [];
    this.inferred = inferred;
    const pattern = this.type(r);
    this.inferred = outer;
    const [whenTrue = missingType(end), whenFalse = missingType(end)] = this.types(r);
    return {
      kind: "ConditionalType",
      id: 0,
      parent: undefined,
      start,
      end,
      subject,
      matchesConstructor,
      pattern,
      inferred: sealed(inferred),
      whenTrue,
      whenFalse,
    };
  }

  private mappedType(r: Reader, start: number, end: number): Doc.TypeNode {
    // `readonly` is accepted here, and means nothing to the analysis.
    while (r.peek() !== K.DocTypeParameter) r.name(r.peek());
    const parameter = this.typeParameter(r);
    const keys = this.types(r, K.CloseBracket)[0] ?? missingType(parameter.end);
    r.eat(K.CloseBracket);
    r.eat(K.Plus);
    const change = r.eat(K.Minus) ? "remove" : "add";
    const optionality = r.eat(K.Question) ? change : undefined;
    const value = this.types(r)[0] ?? missingType(end);
    return {
      kind: "MappedType",
      id: 0,
      parent: undefined,
      start,
      end,
      parameter,
      keys,
      optionality,
      value,
    };
  }
}

function captureType({ text, start, end }: Identifier): Doc.TypeNode {
  const [prefix = "", inner = "", suffix = ""] = text.split("`");
  const name = { text: inner, start: start + prefix.length + 1, end: end - suffix.length - 1 };
  return { kind: "CaptureType", id: 0, parent: undefined, start, end, prefix, name, suffix };
}
