/**
 * Reads the C declarations that LuaJIT takes. It needs no table of names, since a name is a type wherever a type must
 * stand, and it skips constant expressions, since no size is computed. A declaration that it cannot read costs only itself.
 */
import { type CDeclaration, type CParameter, type CType, named, printCType } from "./c-types.ts";

interface Token {
  readonly text: string;
  readonly start: number;
}

/** Comments and lines for the preprocessor, and then tokens. */
const TOKENS = /\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|#.*|("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|[\w$\0]+|\.\.\.|\S)/g;

const NAME = /^[A-Za-z_]\w*$/;
const IGNORED =
  /^(?:_*(?:const|volatile|restrict|inline|extension)_*|extern|register|auto|__(?:cdecl|stdcall|fastcall|thiscall|ptr32|ptr64))$/;
/** Each is followed by something in parentheses. */
const ATTRIBUTE = /^(?:__attribute(?:__)?|__declspec|asm|__asm(?:__)?)$/;
const BASIC =
  /^(?:void|bool|_Bool|char|short|int|long|float|double|_*(?:un)?signed_*|_*[cC]omplex_*|__int(?:8|16|32|64))$/;

const MAX_DEPTH = 40;
const GIVE_UP = Symbol("give up");

export function parseDeclarations(text: string): CDeclaration[] {
  return new Parser(text).declarations();
}

/** A type by itself, as in `ffi.new("int[?]")`, with the records that it declares. */
export function parseCType(text: string): { type: CType; declared: readonly CDeclaration[] } | undefined {
  return new Parser(text).typeName();
}

interface Declarator {
  readonly name: Token | undefined;
  /** From the type on the left to the declared one. */
  readonly wrap: (base: CType) => CType;
}

interface Specifiers {
  readonly base: CType;
  readonly storage: string | undefined;
  /** The body of a struct or union with no tag. */
  readonly unnamed: CDeclaration | undefined;
}

class Parser {
  private readonly tokens: Token[] = [];
  private readonly declared: CDeclaration[] = [];
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {
    for (const { 1: text, index } of source.matchAll(TOKENS)) if (text) this.tokens.push({ text, start: index });
  }

  declarations(): CDeclaration[] {
    while (this.text !== "") for (const each of this.statement("symbol")) this.declared.push(each);
    return this.declared;
  }

  typeName(): { type: CType; declared: readonly CDeclaration[] } | undefined {
    const type = this.attempt(() => this.parameter().type);
    return type && this.text === "" ? { type, declared: this.declared } : undefined;
  }

  private get text(): string {
    return this.tokens[this.position]?.text ?? "";
  }

  private get offset(): number {
    return this.tokens[this.position]?.start ?? this.source.length;
  }

  private get lastEnd(): number {
    const last = this.tokens[this.position - 1];
    return last ? last.start + last.text.length : 0;
  }

  private eat(text: string): boolean {
    const isThere = this.text === text;
    if (isThere) this.position++;
    return isThere;
  }

  private expect(text: string): void {
    if (!this.eat(text)) throw GIVE_UP;
  }

  private eatName(): Token | undefined {
    return NAME.test(this.text) ? this.tokens[this.position++] : undefined;
  }

  private attempt<Result>(read: () => Result): Result | undefined {
    const { position, depth } = this;
    const count = this.declared.length;
    try {
      return read();
    } catch (error) {
      if (error !== GIVE_UP) throw error;
      [this.position, this.depth, this.declared.length] = [position, depth, count];
      return undefined;
    }
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > MAX_DEPTH) throw GIVE_UP;
    const result = read();
    this.depth--;
    return result;
  }

  /** Up to one of some tokens outside all brackets, or to a bracket that was opened earlier. */
  private skipTo(...ends: string[]): void {
    for (let open = 0; this.text !== "" && (open > 0 || !ends.includes(this.text)); this.position++) {
      if (/^[([{]$/.test(this.text)) open++;
      else if (/^[)\]}]$/.test(this.text) && --open < 0) return;
    }
  }

  private skipAttributes(): void {
    while (IGNORED.test(this.text) || ATTRIBUTE.test(this.text)) {
      const takesMore = ATTRIBUTE.test(this.tokens[this.position++]!.text);
      if (!takesMore || !this.eat("(")) continue;
      this.skipTo();
      this.expect(")");
    }
  }

  /** It always moves on. */
  private statement(role: "symbol" | "field"): CDeclaration[] {
    const from = this.position;
    const found = this.text === ";" ? [] : this.attempt(() => this.declaration(role));
    if (!found) this.skipTo(";");
    if (!this.eat(";") && this.position === from) this.position++;
    return found ?? [];
  }

  private declaration(usual: "symbol" | "field"): CDeclaration[] {
    const start = this.offset;
    const specifiers = this.specifiers();
    const { storage, unnamed } = specifiers;
    const isBare = this.text === ";" || this.text === "";
    const declarators = isBare ? [] : [this.initialised()];
    while (this.eat(",")) declarators.push(this.initialised());
    const end = this.lastEnd;
    // LuaJIT passes over the body of an inline function.
    if (this.eat("{")) {
      this.skipTo();
      this.expect("}");
    } else if (this.text !== ";" && this.text !== "") {
      throw GIVE_UP;
    }
    const alias = storage === "typedef" ? declarators[0]?.name : undefined;
    const base = unnamed && alias ? this.rename(unnamed, alias) : specifiers.base;
    const role = storage === "typedef" ? storage : storage === "static" ? "constant" : usual;
    const place = { role, fields: [], start, end } as const;
    if (isBare) return unnamed && role === "field" ? [{ ...place, name: "", type: base, nameStart: start }] : [];
    return declarators.flatMap(({ name, wrap }) => {
      const type = wrap(base);
      const isCallable = role === "constant" && type.kind === "function";
      return name && !isCallable ? { ...place, name: name.text, type, nameStart: name.start } : [];
    });
  }

  /** Two typedefs of the same body are different types, each with its own metatable. */
  private rename(record: CDeclaration, alias: Token): CType {
    const name = `${record.name.slice(0, record.name.indexOf(" "))} ${alias.text}`;
    this.declared[this.declared.lastIndexOf(record)] = { ...record, name, type: named(name), nameStart: alias.start };
    return named(name);
  }

  /** With its width in bits or its value, which are of no account. */
  private initialised(): Declarator {
    const declarator = this.declarator();
    if (this.eat(":") || this.eat("=")) this.skipTo(",", ";");
    return declarator;
  }

  private specifiers(): Specifiers {
    const words: string[] = [];
    let storage: string | undefined;
    let other: Omit<Specifiers, "storage"> | undefined;
    for (this.skipAttributes(); ; this.skipAttributes()) {
      const { text } = this;
      if (text === "typedef" || text === "static") storage = this.tokens[this.position++]!.text;
      else if (BASIC.test(text)) words.push(this.tokens[this.position++]!.text);
      else if (other || words.length > 0) break;
      else if (text === "struct" || text === "union" || text === "enum") other = this.nested(() => this.tagged());
      // What a `$` stands for is not known here, and has a name that nothing declares.
      else if (this.eat("$") || this.eatName()) other = { base: named(text), unnamed: undefined };
      else throw GIVE_UP;
    }
    return { storage, ...(other ?? { base: named(basicName(words)), unnamed: undefined }) };
  }

  private tagged(): Omit<Specifiers, "storage"> {
    const start = this.offset;
    const keyword = this.tokens[this.position++]!.text;
    this.skipAttributes();
    const tag = this.eatName();
    this.skipAttributes();
    if (!this.eat("{")) {
      if (!tag) throw GIVE_UP;
      return { base: named(`${keyword} ${tag.text}`), unnamed: undefined };
    }
    const fields: CDeclaration[] = [];
    if (keyword === "enum") this.enumerators();
    else while (this.text !== "}" && this.text !== "") fields.push(...this.statement("field"));
    this.expect("}");
    const body = (): string => fields.map(({ type, name }) => `${printCType(type, name)}; `).join("");
    const name = `${keyword} ${tag?.text ?? `{ ${body()}}`}`;
    const [base, nameStart] = [named(name), tag?.start ?? start];
    const record: CDeclaration = { role: "record", name, type: base, fields, nameStart, start, end: this.lastEnd };
    this.declared.push(record);
    return { base, unnamed: tag ? undefined : record };
  }

  private enumerators(): void {
    do {
      const name = this.eatName();
      this.skipTo(",");
      if (!name) continue;
      const place = { nameStart: name.start, start: name.start, end: this.lastEnd };
      this.declared.push({ role: "constant", name: name.text, type: named("int"), fields: [], ...place });
    } while (this.eat(","));
  }

  private declarator(): Declarator {
    this.skipAttributes();
    const kind = this.eat("*") ? "pointer" : this.eat("&") ? "reference" : undefined;
    if (kind) {
      const { name, wrap } = this.nested(() => this.declarator());
      return { name, wrap: (of) => wrap({ kind, of }) };
    }
    const inner = (this.text === "(" && this.attempt(() => this.grouped())) || { name: this.eatName(), wrap: same };
    const suffixes: Declarator["wrap"][] = [];
    for (this.skipAttributes(); this.text === "[" || this.text === "("; this.skipAttributes()) {
      if (suffixes.push(this.nested(() => this.suffix())) > MAX_DEPTH) throw GIVE_UP;
    }
    return { name: inner.name, wrap: (base) => inner.wrap(suffixes.reduceRight((type, wrap) => wrap(type), base)) };
  }

  /** `(*name)`, or `(name)` before parameters. Any other parenthesis opens the parameters of a function with no name. */
  private grouped(): Declarator {
    this.expect("(");
    this.skipAttributes();
    const [next, after] = [1, 2].map((ahead) => this.tokens[this.position + ahead]?.text);
    if (this.text !== "*" && this.text !== "&" && (next !== ")" || after !== "(")) throw GIVE_UP;
    const inner = this.nested(() => this.declarator());
    this.expect(")");
    return inner;
  }

  private suffix(): Declarator["wrap"] {
    if (this.eat("[")) {
      this.skipTo();
      this.expect("]");
      return (of) => ({ kind: "array", of });
    }
    this.expect("(");
    const listed: CParameter[] = [];
    let isVariadic = false;
    do {
      isVariadic = this.eat("...");
      if (!isVariadic && this.text !== ")") listed.push(this.parameter());
    } while (!isVariadic && this.eat(","));
    this.expect(")");
    const parameters = listed.filter(({ type }) => type.kind !== "name" || type.name !== "void");
    return (of) => ({ kind: "function", of, parameters, isVariadic });
  }

  private parameter(): CParameter {
    const { base } = this.specifiers();
    const { name, wrap } = this.declarator();
    return { name: name?.text, type: wrap(base) };
  }
}

function same(type: CType): CType {
  return type;
}

/** One name for all the ways to write a built-in type, as `unsigned long` for `long unsigned int`. */
function basicName(words: readonly string[]): string {
  const has = (word: string): boolean => words.includes(word);
  const sign = has("unsigned") ? "unsigned " : "";
  const bits = words.find((word) => word.startsWith("__int"))?.slice("__int".length);
  if (bits) return `${sign && "u"}int${bits}_t`;
  if (words.some((word) => /complex/i.test(word))) return has("float") ? "complex float" : "complex";
  if (has("double")) return has("long") ? "long double" : "double";
  if (has("_Bool")) return "bool";
  const longs = words.filter((word) => word === "long").join(" ");
  return ["void", "bool", "float"].find(has) ?? sign + (longs || ["char", "short"].find(has) || "int");
}
