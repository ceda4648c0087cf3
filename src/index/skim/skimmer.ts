/** Reads well-formed standard Lua into an outline in one pass, with no tree. At anything else it gives up. */
import type { Dialect } from "../../syntax/dialect.ts";
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { readString } from "../../syntax/lexer/strings.ts";
import { precedenceOf } from "../../syntax/parser/operators.ts";
import { endsBlock } from "../../syntax/parser/parser.ts";
import { Cursor, GIVE_UP } from "./cursor.ts";
import { type CallTerm, type Local, type NameTerm, NIL, OTHER, Outline, type Term, unwrap } from "./outline.ts";

/** Well within the parser's limit, beyond which it reads a file differently. */
const MAX_DEPTH = 60;
const OR_PRECEDENCE = precedenceOf(K.Or);
const NO_LOCALS: readonly Local[] = [];

export function outlineOf(text: string, dialect: Dialect): Outline | undefined {
  try {
    return new Skimmer(text, dialect).chunk();
  } catch (error) {
    if (error === GIVE_UP) return undefined;
    throw error;
  }
}

export function constantString(key: Term | undefined, dialect: Dialect): string | undefined {
  const term = key && unwrap(key);
  return term?.kind === "String" ? readString(term.literal, dialect).value : undefined;
}

class Skimmer extends Cursor {
  private readonly outline = new Outline();
  private readonly visible = new Map<string, Local | undefined>();
  private readonly open: Local[] = [];
  private depth = 0;

  chunk(): Outline {
    this.statements();
    if (!this.at(K.EndOfFile)) throw GIVE_UP;
    return this.outline;
  }

  private statements(): void {
    if (++this.depth > MAX_DEPTH) throw GIVE_UP;
    while (!endsBlock(this.kind)) {
      if (this.at(K.Name) || this.at(K.OpenParen)) this.callOrAssignment();
      else this.keywordStatement();
    }
    this.depth--;
  }

  /** Reads a block and closes `scope`, which the caller may have opened earlier for parameters or loop variables. */
  private block(scope: number = this.open.length): void {
    this.statements();
    this.close(scope);
  }

  private keywordStatement(): void {
    const { kind } = this;
    this.advance();
    switch (kind) {
      case K.Local:
        this.local();
        break;
      case K.If:
        this.conditional();
        break;
      case K.Function:
        this.functionStatement();
        break;
      case K.For:
        this.forLoop();
        break;
      case K.Return:
        if (!endsBlock(this.kind) && !this.at(K.Semicolon)) this.expressions();
        this.eat(K.Semicolon);
        if (!endsBlock(this.kind)) throw GIVE_UP;
        break;
      case K.While:
        this.expression();
        this.expect(K.Do);
        this.block();
        this.expect(K.End);
        break;
      case K.Do:
        this.block();
        this.expect(K.End);
        break;
      case K.Repeat: {
        const scope = this.open.length;
        this.statements();
        this.expect(K.Until);
        this.expression();
        this.close(scope);
        break;
      }
      case K.Goto:
        this.expect(K.Name);
        break;
      case K.ColonColon:
        this.expect(K.Name);
        this.expect(K.ColonColon);
        break;
      default:
        if (kind !== K.Break && kind !== K.Semicolon) throw GIVE_UP;
    }
  }

  private local(): void {
    if (this.eat(K.Function)) {
      this.declare(this.name(), OTHER);
      this.functionBody(false);
      return;
    }
    const names: string[] = [];
    do {
      names.push(this.name());
      if (!this.eat(K.Less)) continue;
      this.expect(K.Name);
      this.expect(K.Greater);
    } while (this.eat(K.Comma));
    const values = this.eat(K.Equal) ? this.expressions() : undefined;
    for (let index = 0; index < names.length; index++) this.declare(names[index]!, values?.[index]);
  }

  private conditional(): void {
    do {
      this.expression();
      this.expect(K.Then);
      this.block();
    } while (this.eat(K.Elseif));
    if (this.eat(K.Else)) this.block();
    this.expect(K.End);
  }

  private forLoop(): void {
    const names = [this.name()];
    if (this.eat(K.Equal)) {
      const { length } = this.expressions();
      if (length < 2 || length > 3) throw GIVE_UP;
    } else {
      while (this.eat(K.Comma)) names.push(this.name());
      this.expect(K.In);
      this.expressions();
    }
    this.expect(K.Do);
    const scope = this.open.length;
    for (const name of names) this.declare(name, OTHER);
    this.block(scope);
    this.expect(K.End);
  }

  private functionStatement(): void {
    let target: Term = this.use();
    while (this.eat(K.Dot)) target = this.member("Member", target);
    if (this.eat(K.Colon)) target = this.member("Method", target);
    const written = this.aimAt(target);
    store(target, written, this.functionBody(target.kind === "Method"));
  }

  private callOrAssignment(): void {
    const { text, lexer } = this;
    if (text === "continue" || text === "global" || text === "const") throw GIVE_UP;
    const { lineStart } = lexer;
    const first = this.suffixed();
    // Lua 5.1 has no such keyword, and LuaJIT has the statement all the same.
    if (text === "goto" && first.kind === "Name" && lineStart === lexer.lineStart && this.eat(K.Name)) {
      if (!first.variable) this.countRead(text, -1);
      return;
    }
    if (first.kind === "Call") {
      if (this.depth === 1) this.outline.calls.push(first);
      return;
    }
    const targets: Term[] = [first];
    const written = [this.aimAt(first)];
    while (this.eat(K.Comma)) {
      targets.push(this.suffixed());
      written.push(this.aimAt(targets[targets.length - 1]!));
    }
    this.expect(K.Equal);
    const values = this.expressions();
    for (let index = 0; index < targets.length; index++) store(targets[index]!, written[index], values[index]);
  }

  /** Returns the local that is assigned here for the first time, if any. */
  private aimAt(target: Term): Local | undefined {
    if (target.kind === "Name" && target.variable)
      return ++target.variable.writeCount === 1 ? target.variable : undefined;
    if (target.kind !== "Name" && !("object" in target)) throw GIVE_UP;
    if (target.kind === "Name") this.countRead(target.text, -1);
    this.outline.targets.push(target);
    return undefined;
  }

  private functionBody(isMethod: boolean): Term {
    const scope = this.open.length;
    if (isMethod) this.declare("self", undefined, true);
    this.expect(K.OpenParen);
    if (!this.at(K.CloseParen)) {
      while (!this.eat(K.Ellipsis)) {
        this.declare(this.name(), undefined, true);
        if (!this.eat(K.Comma)) break;
      }
    }
    this.expect(K.CloseParen);
    const first = this.open.length > scope ? this.open[scope] : undefined;
    this.block(scope);
    this.expect(K.End);
    return { kind: "Function", first };
  }

  private expressions(): Term[] {
    const terms = [this.expression()];
    while (this.eat(K.Comma)) terms.push(this.expression());
    return terms;
  }

  /** Only `or` passes a table on, and it binds loosest, so the precedence of the others does not matter. */
  private expression(): Term {
    const { depth } = this;
    this.depth++;
    let term = this.alternative();
    while (this.eat(K.Or)) term = { kind: "Or", left: term, right: this.alternative() };
    this.depth = depth;
    return term;
  }

  private alternative(): Term {
    let term = this.operand();
    for (; precedenceOf(this.kind) > OR_PRECEDENCE; term = OTHER) {
      // The parser recurses at each `^`, so it counts towards the limit on depth.
      if (this.at(K.Caret)) this.depth++;
      this.advance();
      this.operand();
    }
    return term;
  }

  private operand(): Term {
    const { kind, text } = this;
    if (this.depth > MAX_DEPTH) throw GIVE_UP;
    if (kind === K.Name || kind === K.OpenParen) return this.suffixed();
    this.advance();
    switch (kind) {
      case K.String:
      case K.LongString:
        return { kind: "String", literal: text };
      case K.OpenBrace:
        return this.table();
      case K.Function:
        return this.functionBody(false);
      case K.Nil:
        return NIL;
      case K.Number:
      case K.True:
      case K.False:
      case K.Ellipsis:
        return OTHER;
      case K.Not:
      case K.Minus:
      case K.Hash:
      case K.Tilde:
        this.depth++;
        this.operand();
        return OTHER;
      default:
        throw GIVE_UP;
    }
  }

  private suffixed(): Term {
    let term: Term = this.eat(K.OpenParen) ? { kind: "Paren", inner: this.enclosed(K.CloseParen) } : this.use();
    for (;;) {
      if (this.eat(K.Dot)) term = this.member("Member", term);
      else if (this.eat(K.Colon)) term = this.call(this.member("Method", term));
      else if (this.eat(K.OpenBracket)) term = { kind: "Index", object: term, key: this.key() };
      else if (this.at(K.OpenParen) || this.startsBareArgument()) term = this.call(term);
      else return term;
    }
  }

  private member(kind: "Member" | "Method", object: Term): Term {
    if (object.kind === "Name" && !object.variable) this.outline.indexedGlobals.add(object.text);
    return { kind, object, key: this.name() };
  }

  private key(): string | undefined {
    return constantString(this.enclosed(K.CloseBracket), this.dialect);
  }

  private enclosed(closer: K): Term {
    const term = this.expression();
    this.expect(closer);
    return term;
  }

  private startsBareArgument(): boolean {
    return this.at(K.String) || this.at(K.OpenBrace) || this.at(K.LongString);
  }

  private call(callee: Term): Term {
    let first: Term | undefined;
    let second: Term | undefined;
    if (this.startsBareArgument()) {
      first = this.operand();
    } else {
      this.expect(K.OpenParen);
      if (!this.at(K.CloseParen)) first = this.expression();
      if (first && this.eat(K.Comma)) second = this.expression();
      while (second && this.eat(K.Comma)) this.expression();
      this.expect(K.CloseParen);
    }
    const call: CallTerm = { kind: "Call", callee, first, second };
    if (second?.kind === "Table") for (const local of second.firsts) local.tableCall = call;
    if (first?.kind === "String" || (second && unwrap(second).kind === "String")) this.outline.calls.push(call);
    return call;
  }

  /** Reads a table constructor whose opening brace has been consumed. */
  private table(): Term {
    let firsts: Local[] | undefined;
    while (!this.at(K.CloseBrace)) {
      let name: string | undefined;
      if (this.eat(K.OpenBracket)) {
        name = this.key();
        this.expect(K.Equal);
      } else if (this.at(K.Name) && this.isBeforeEqual()) {
        name = this.name();
        this.advance();
      }
      if (name !== undefined) this.outline.fieldNames.add(name);
      const value = this.expression();
      if (value.kind === "Function" && value.first) {
        if (value.first.name === "self") value.first.receiver = OTHER;
        (firsts ??= []).push(value.first);
      }
      if (!this.eat(K.Comma) && !this.eat(K.Semicolon)) break;
    }
    this.expect(K.CloseBrace);
    return { kind: "Table", firsts: firsts ?? NO_LOCALS };
  }

  private use(): NameTerm {
    const text = this.name();
    const variable = this.visible.get(text);
    if (!variable) this.countRead(text, 1);
    return { kind: "Name", text, variable };
  }

  /** A name counts as read when it is met, which is taken back if it turns out to be a target or a keyword. */
  private countRead(global: string, change: 1 | -1): void {
    const { globalReads } = this.outline;
    globalReads.set(global, (globalReads.get(global) ?? 0) + change);
  }

  private declare(name: string, initial: Term | undefined, isParameter = false): void {
    const local: Local = {
      name,
      isParameter,
      shadows: this.visible.get(name),
      initial,
      writeCount: 0,
      firstWritten: undefined,
      receiver: undefined,
      tableCall: undefined,
    };
    this.visible.set(name, local);
    this.open.push(local);
    this.outline.locals.push(local);
  }

  private close(scope: number): void {
    while (this.open.length > scope) {
      const { name, shadows } = this.open.pop()!;
      this.visible.set(name, shadows);
    }
  }
}

function store(target: Term, firstWritten: Local | undefined, value: Term | undefined): void {
  if (firstWritten) firstWritten.firstWritten = value;
  const isMember = target.kind === "Member" || target.kind === "Method";
  if (isMember && value?.kind === "Function" && value.first?.name === "self") value.first.receiver = target.object;
}
