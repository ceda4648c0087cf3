/** What the `@diagnostic` and `luacheck:` comments of a file silence. */

import type { FileModel } from "../../index/file-model.ts";
import { append } from "../../index/scopes.ts";
import type { Ledger } from "../../index/units/ledger.ts";
import type { Unit } from "../../index/units/unit.ts";
import type { Identifier, Span } from "../../syntax/ast.ts";
import type { DiagnosticTag } from "../../syntax/doc-ast.ts";
import { lineText } from "../layout.ts";
import type { FileContext } from "../rule.ts";
import { luacheckSilencerOf, type Silencer } from "./luacheck.ts";

/** One code of a `@diagnostic` tag, or the whole of a tag that names none. */
export interface Directive {
  readonly tag: DiagnosticTag;
  readonly code: Identifier | undefined;
  readonly line: number;
  isUsed: boolean;
}

export function directivesOf(ctx: FileContext): Directives {
  return ctx.memo(readDirectives, ctx.file);
}

function readDirectives(ctx: FileContext): Directives {
  return new Directives(ctx);
}

function diagnosticTags(_: FileModel, unit: Unit, ledger: Ledger<void, DiagnosticTag>): void {
  for (const tag of unit.nodesOf("DiagnosticTag")) ledger.add(undefined, tag);
}

class Directives {
  /** Every directive that disables something. */
  readonly suppressions: Directive[] = [];
  /** The codes of an `enable` that ends no region. As in EmmyLua, it turns them on for the file. */
  readonly askedFor: string[] = [];
  private readonly byLine = new Map<number, Directive[]>();
  /** Each `disable` and `enable`, in order. */
  private readonly switches: Directive[] = [];
  private readonly regions = new Map<string, readonly (Directive | undefined)[]>();
  private readonly luacheck: Silencer | undefined;

  constructor(private readonly ctx: FileContext) {
    for (const tag of ctx.model.ledger(diagnosticTags).get()) {
      const line = ctx.lines.lineOf(tag.start);
      for (const code of tag.codes.length > 0 ? tag.codes : [undefined]) this.add({ tag, code, line, isUsed: false });
    }
    this.luacheck = luacheckSilencerOf(ctx);
  }

  /** `needsName`: a directive that lists no codes does not cover it. */
  suppresses(span: Span, names: readonly string[], needsName: boolean): boolean {
    if (this.suppressions.length === 0) return this.luacheck?.(span, names) ?? false;
    const line = this.ctx.lines.lineOf(span.start);
    const covers = ({ code }: Directive): boolean => (code ? names.includes(code.text) : !needsName);
    const key = names.join();
    if (!this.regions.has(key)) this.regions.set(key, this.regionsOf(covers));
    const directive = this.byLine.get(line)?.find(covers) ?? this.regions.get(key)![line];
    if (directive) return (directive.isUsed = true);
    return this.luacheck?.(span, names) ?? false;
  }

  /** For each line, the `disable` in force there. Regions are counted: two `disable`s need two `enable`s. */
  private regionsOf(covers: (directive: Directive) => boolean): (Directive | undefined)[] {
    const byLine = new Array<Directive | undefined>(this.ctx.lines.lineCount + 1);
    const open: Directive[] = [];
    for (const [index, directive] of this.switches.entries()) {
      if (directive.tag.action.text === "disable" && covers(directive)) open.push(directive);
      else if (directive.tag.action.text === "enable" && (!directive.code || covers(directive))) open.pop();
      byLine.fill(open.at(-1), directive.line + 1, (this.switches[index + 1]?.line ?? byLine.length) + 1);
    }
    return byLine;
  }

  private add(directive: Directive): void {
    const { tag, code, line } = directive;
    switch (tag.action.text) {
      case "enable":
        if (code && !this.switches.some((each) => !each.code || each.code.text === code.text)) {
          this.askedFor.push(code.text);
        }
        this.switches.push(directive);
        return;
      case "disable":
        this.switches.push(directive);
        break;
      case "disable-line":
        append(this.byLine, line, directive);
        break;
      case "disable-next-line": {
        // The tag may stand anywhere among the annotations of the line that it is meant for.
        let next = line;
        do append(this.byLine, ++next, directive);
        while (/^\s*--/.test(lineText(this.ctx.lines, next)));
        break;
      }
      default:
        return;
    }
    this.suppressions.push(directive);
  }
}
