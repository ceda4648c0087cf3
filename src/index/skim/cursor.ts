/** The skimmer's view of the tokens: no trivia, and no recovery. */
import type { Dialect } from "../../syntax/dialect.ts";
import { SyntaxKind as K } from "../../syntax/kind.ts";
import { Lexer } from "../../syntax/lexer/lexer.ts";

/** Thrown at the first thing that is not well-formed standard Lua. */
export const GIVE_UP = Symbol("give up");

export class Cursor {
  protected readonly lexer: Lexer;
  protected kind: K = K.EndOfFile;
  protected text = "";

  constructor(
    source: string,
    protected readonly dialect: Dialect,
  ) {
    this.lexer = new Lexer(source, dialect);
    this.lexer.preamble();
    this.advance();
  }

  protected name(): string {
    const { text } = this;
    this.expect(K.Name);
    return text;
  }

  protected isBeforeEqual(): boolean {
    const { lexer, kind, text } = this;
    const { offset } = lexer;
    this.advance();
    const isEqual = this.at(K.Equal);
    lexer.offset = offset;
    this.kind = kind;
    this.text = text;
    return isEqual;
  }

  protected at(kind: K): boolean {
    return this.kind === kind;
  }

  protected eat(kind: K): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  protected expect(kind: K): void {
    if (!this.eat(kind)) throw GIVE_UP;
  }

  protected advance(): void {
    let token = this.lexer.next();
    while (token.kind < K.EndOfFile) token = this.lexer.next();
    if (this.lexer.fault) throw GIVE_UP;
    this.kind = token.kind;
    this.text = token.text;
  }
}
