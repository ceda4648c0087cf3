/** A settings file as people write it: JSON with comments, trailing commas and unescaped Windows paths. */
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { type Range, rangeOfSpan, START_OF_FILE } from "./problem.ts";
import type { ValuePath } from "./validate.ts";

const ADVICE: Readonly<Record<string, string>> = {
  CloseBraceExpected: "a `}` is missing",
  CloseBracketExpected: "a `]` is missing",
  ColonExpected: "a `:` is missing",
  CommaExpected: "a `,` is missing before this",
  EndOfFileExpected: "this follows the closing `}`",
  InvalidSymbol: "keys and strings need double quotes, and comments start with `//`",
  PropertyNameExpected: "a key in double quotes is missing",
  UnexpectedEndOfComment: "this comment is not closed",
  UnexpectedEndOfString: "this string is not closed",
  ValueExpected: "a value is missing",
};

/** Errors that `stringOf` mends. */
const MENDED: ReadonlySet<string> = new Set(["InvalidEscapeCharacter", "InvalidUnicode"]);

export class JsonDocument {
  readonly value: unknown;
  /** The first syntax error. */
  readonly error: { readonly range: Range; readonly message: string } | undefined;
  private readonly root: Node | undefined;

  constructor(private readonly text: string) {
    const errors: ParseError[] = [];
    try {
      this.root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      this.value = this.valueOf(this.root);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.error = { range: START_OF_FILE, message: "This file nests too deeply to be settings." };
      return;
    }
    const first = errors.find(({ error }) => !MENDED.has(printParseErrorCode(error)));
    if (!first) return;
    const advice = ADVICE[printParseErrorCode(first.error)] ?? "this is not a valid value";
    this.error = { range: this.rangeOf(first), message: `This is not valid JSON: ${advice}.` };
  }

  /** The value at `path`, its key, or the string `item` somewhere in it. */
  locate(path: ValuePath, target: { readonly isInKey?: boolean; readonly item?: string | undefined }): Range {
    let node = this.root;
    if (!node) return START_OF_FILE;
    for (const step of path) {
      const children: readonly Node[] = node.children ?? [];
      const property = children.findLast((child) => this.valueOf(child.children?.[0]) === step);
      node = (typeof step === "number" ? children[step] : property?.children?.[1]) ?? node;
    }
    if (target.isInKey) return this.rangeOf(node.parent?.children?.[0] ?? node);
    return this.rangeOf((target.item === undefined ? undefined : this.find(node, target.item)) ?? node);
  }

  private find(node: Node, item: string): Node | undefined {
    if (node.type === "string") return this.stringOf(node) === item ? node : undefined;
    return node.children?.map((child) => this.find(child, item)).find((found) => found !== undefined);
  }

  private rangeOf({ offset, length }: { offset: number; length: number }): Range {
    return rangeOfSpan(this.text, offset, offset + length);
  }

  private valueOf(node: Node | undefined): unknown {
    if (node?.type === "string") return this.stringOf(node);
    const children = node?.children ?? [];
    if (node?.type === "array") return children.map((child) => this.valueOf(child));
    if (node?.type !== "object") return node?.value;
    return Object.fromEntries(
      children.map(({ children }) => [this.valueOf(children?.[0]), this.valueOf(children?.[1])]),
    );
  }

  /** `"C:\Users"` is not JSON, and in `"lib\types"` no tab was meant: there each backslash is taken as written. */
  private stringOf(node: Node): string {
    const written = this.text.slice(node.offset + 1, node.offset + node.length - 1);
    const withoutSoundEscapes = written.replace(/\\(["\\/]|u[0-9a-fA-F]{4}|[nrt](?![\w.]))/g, "");
    const hasStrayBackslash = withoutSoundEscapes.includes("\\");
    return hasStrayBackslash ? written.replace(/\\(["\\])/g, "$1") : node.value;
  }
}
