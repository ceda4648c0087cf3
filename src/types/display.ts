/** Types as text, in the syntax of annotations. */
import type { MemberKey } from "../index/assignments.ts";
import { writtenTypeName } from "../index/declared-types.ts";
import { GLOBAL_PATH } from "../index/paths.ts";
import type { TypeContext } from "./context.ts";
import { readType } from "./indexing.ts";
import { flatten } from "./packs.ts";
import { INTEGER, isNil, NEVER, UNKNOWN } from "./primitives.ts";
import type { ComputedType, ObjectType, Sequence, SignatureType, Type } from "./type.ts";
import { mapUnion, membersOf, widen } from "./union.ts";

export interface DisplayOptions {
  /** Shows what an alias stands for rather than its name. */
  readonly expandsAliases?: boolean;
  /** Shows a literal from code as itself rather than as its base type. */
  readonly keepsLiterals?: boolean;
  /** Members of a union, or fields of a table, before `...(+N)`. */
  readonly maxItems?: number;
  /** Levels of tables and functions from code that are spelt out. */
  readonly maxDepth?: number;
  /** Leaves `unknown` out of a union that has other members. */
  readonly hidesUnknown?: boolean;
  /** What to call a table from code, in place of spelling it out. */
  readonly nameOf?: (table: ObjectType) => string | undefined;
}

export function display(context: TypeContext, type: Type, options: DisplayOptions = {}): string {
  return new Printer(context, options).print(type);
}

export function displayKey(key: MemberKey): string {
  return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? key : `[${JSON.stringify(key)}]`;
}

const OPERATOR_NAMES: Partial<Record<ComputedType["operator"], string>> = {
  notNull: "std.NotNull",
  unpack: "std.Unpack",
  select: "std.Select",
  rawget: "std.RawGet",
  const: "std.ConstTpl",
  merge: "Merge",
  guard: "TypeGuard",
  language: "Language",
};

class Printer {
  /** The references being spelt out. One that is met again inside itself is shown by name. */
  private readonly opened: Type[] = [];
  private readonly maxItems: number;

  constructor(
    private readonly context: TypeContext,
    private readonly options: DisplayOptions,
  ) {
    this.maxItems = options.maxItems ?? 12;
  }

  print(type: Type): string {
    switch (type.kind) {
      case "softNil":
        return "nil";
      case "literal":
        return type.isFresh && !this.options.keepsLiterals ? type.base.kind : JSON.stringify(type.value);
      case "union":
        return this.union(type);
      case "intersection":
        return type.members.map((member) => this.operand(member)).join(" & ");
      case "array":
        return `${this.operand(type.element)}[]`;
      case "map":
        return `table<${this.print(type.key)}, ${this.print(type.value)}>`;
      case "tuple":
        return `[${this.sequence(type)}]`;
      case "pack":
        return this.sequence(type);
      case "spread":
        return this.operand(type.operand);
      case "shape":
        return this.open(type, "table", () => this.fields(type), 2);
      case "class":
      case "enum":
        return this.applied(writtenTypeName(type.name), type.args);
      case "alias": {
        const name = this.applied(writtenTypeName(type.name), type.args);
        return this.options.expandsAliases ? this.open(type, name, () => this.print(this.context.expand(type))) : name;
      }
      case "signature":
        return this.signature(type);
      case "closure": {
        const [main] = this.context.signaturesOf(type);
        return main ? this.open(type, "function", () => this.signature(main)) : "function";
      }
      case "object":
        if (type.origin === GLOBAL_PATH) return "_G";
        return this.options.nameOf?.(type) ?? this.open(type, "table", () => this.object(type));
      case "parameter":
        return type.name;
      case "capture":
        return `${type.prefix}\`${this.print(type.parameter)}\`${type.suffix}`;
      case "computed":
        return this.computed(type);
      default:
        return type.kind;
    }
  }

  private open(type: Type, fallback: string, print: () => string, extraDepth: number = 0): string {
    if (this.opened.length >= (this.options.maxDepth ?? 2) + extraDepth || this.opened.includes(type)) return fallback;
    this.opened.push(type);
    const text = print();
    this.opened.pop();
    return text;
  }

  private operand(type: Type): string {
    const text = this.print(type);
    return needsParentheses(text) ? `(${text})` : text;
  }

  private applied(name: string, args: readonly Type[]): string {
    return args.length === 0 ? name : `${name}<${args.map((each) => this.print(each)).join(", ")}>`;
  }

  private list<Item>(items: readonly Item[], print: (item: Item) => string): string[] {
    const shown = [...new Set(items.slice(0, this.maxItems).map(print))];
    return items.length > this.maxItems ? [...shown, `...(+${items.length - this.maxItems})`] : shown;
  }

  /**
   * With `expandsAliases`, an alias inside a union is replaced by its members. Aliases inside those keep their names.
   */
  private union(type: Type): string {
    const opens = this.options.expandsAliases && this.opened.length === 0;
    const alias = opens ? membersOf(type).find(({ kind }) => kind === "alias") : undefined;
    if (!alias) return this.members(type);
    const opened = mapUnion(type, (each) => (each.kind === "alias" ? this.context.expand(each) : each));
    return this.open(alias, "unknown", () => this.members(opened));
  }

  private members(type: Type): string {
    const all = membersOf(this.options.keepsLiterals ? type : widen(type));
    const isPartlyKnown = this.options.hidesUnknown && all.some((member) => member !== UNKNOWN && !isNil(member));
    const members = isPartlyKnown ? all.filter((member) => member !== UNKNOWN) : all;
    const values = members.filter((member) => !isNil(member));
    if (values.length === 0) return "nil";
    const isAlone = values.length === members.length && values.length === 1;
    const texts = this.list(values, (member) => {
      const text = this.print(member);
      return !isAlone && /^(?:async )?fun\b/.test(text) ? `(${text})` : text;
    });
    if (values.length === members.length) return texts.join("|");
    return texts.length === 1 && !needsParentheses(texts[0]!) ? `${texts[0]}?` : `(${texts.join("|")})?`;
  }

  private sequence({ elements, rest }: Sequence): string {
    return [...elements.map((each) => this.print(each)), ...(rest ? [`${this.operand(rest)}...`] : [])].join(", ");
  }

  private fields(type: Type): string {
    const { context } = this;
    const indexers = context.indexersOf(type);
    const isList = type.kind === "object" && indexers.some(({ key }) => key === INTEGER);
    const keys = context.keysOf(type).filter((key) => !isList || typeof key === "string");
    const fields = this.list(keys, (key) => {
      const member = context.memberOf(type, key);
      return `${displayKey(key)}: ${member ? this.print(readType(member)) : "unknown"}`;
    });
    const all = [...fields, ...indexers.map(({ key, value }) => `[${this.print(key)}]: ${this.print(value)}`)];
    return all.length === 0 ? "{}" : `{ ${all.join(", ")} }`;
  }

  private object(type: ObjectType): string {
    const [only, ...others] = this.context.indexersOf(type);
    const keys = this.context.keysOf(type);
    if (!only) return keys.length === 0 ? "table" : this.fields(type);
    if (others.length > 0 || keys.some((key) => typeof key === "string")) return this.fields(type);
    if (only.key === INTEGER) return `${this.operand(only.value)}[]`;
    return `table<${this.print(only.key)}, ${this.print(only.value)}>`;
  }

  private signature({ typeParameters, parameters, rest, results, mode }: SignatureType): string {
    const texts = parameters.map(({ name, type, isOptional }) =>
      type.kind === "unknown" ? name : `${name}${isOptional ? "?" : ""}: ${this.print(type)}`,
    );
    const spread = rest?.kind === "spread" ? rest.operand : undefined;
    if (spread?.kind === "computed" && spread.operator === "followedBy") texts.push(`...: ${this.print(spread)}`);
    else if (rest)
      texts.push(rest.kind === "unknown" ? "..." : `...: ${this.print(rest)}${rest.kind === "spread" ? "..." : ""}`);
    const values = results.kind === "computed" ? this.context.expand(results) : results;
    const returned = values === NEVER ? "never" : this.results(flatten(values));
    const head = `${mode ? `${mode} ` : ""}${this.applied("fun", typeParameters)}(${texts.join(", ")})`;
    return returned === "" ? head : `${head}: ${returned}`;
  }

  /** Without parentheses, a second result would read as the next parameter or field. */
  private results(row: Sequence): string {
    return row.elements.length + (row.rest ? 1 : 0) > 1 ? `(${this.sequence(row)})` : this.sequence(row);
  }

  private computed(type: ComputedType): string {
    const { operator, args } = type;
    const isMark = operator === "guard" || operator === "language" || (type.isGeneric && operator in OPERATOR_NAMES);
    const value = isMark ? type : this.context.expand(type);
    if (value !== type) return this.open(type, "unknown", () => this.print(value), 4);
    const [first = "", second = "", third = "", fourth = ""] = args.map((each) => this.operand(each));
    switch (operator) {
      case "keyof":
        return `keyof ${first}`;
      case "index":
        return `${first}[${second}]`;
      case "remove":
        return `${first} - ${second}`;
      case "followedBy":
        return `${first}..., ${this.print(args[1]!)}`;
      case "each":
        return this.print(args[2]!);
      case "conditional":
        return `${first} extends ${second} and ${third} or ${fourth}`;
      case "constructorOf":
        return first;
      case "mapped":
      case "mappedOptional":
      case "mappedRequired":
        return `{ [${second} in ${this.print(args[0]!)}]${operator === "mappedOptional" ? "?" : ""}: ${third} }`;
      default:
        return this.applied(OPERATOR_NAMES[operator] ?? operator, args);
    }
  }
}

/** Whether the text has an operator outside all brackets and quotes. */
function needsParentheses(text: string): boolean {
  if (/^(?:async )?fun\b/.test(text)) return true;
  let depth = 0;
  for (const char of text.replace(/"(?:[^"\\]|\\.)*"/g, "")) {
    if ("([{<".includes(char)) depth++;
    else if (")]}>".includes(char)) depth--;
    else if (depth === 0 && "|&? ".includes(char)) return true;
  }
  return false;
}
