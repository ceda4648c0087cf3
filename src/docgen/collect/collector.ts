/** What every step of collecting shares: the analysis, the documented files, and the spelling of places and types. */
import type { DocSettings } from "../../ide/descriptions/text.ts";
import { nameSpanOf } from "../../ide/names.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import { faultReport } from "../../query/fault.ts";
import type { Span } from "../../syntax/ast.ts";
import { LineIndex } from "../../syntax/line-index.ts";
import { display } from "../../types/display.ts";
import { FUNCTION, TABLE } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import { mapUnion } from "../../types/union.ts";
import type { Place, Problem } from "../model.ts";
import type { Options } from "../options.ts";

/** An inferred table or function that is longer than this when spelt out hides more than it tells. */
const MAX_INFERRED_WIDTH = 60;

/** What a Sphinx project's `conf.py` says of its markup. */
export interface SphinxSettings {
  readonly primaryDomain?: string | undefined;
  readonly defaultRole?: string | undefined;
  readonly defaultOptions?: Options;
}

export class Collector {
  /** The settings for markup, in which bare backticks link unless the project has another use for them. */
  readonly markup: DocSettings;
  /** The project itself says that they link. */
  readonly usesDefaultRole: boolean;
  readonly problems: Problem[] = [];
  /** The plain tables that modules return, which are shown by the module's name. */
  readonly moduleNames = new Map<Type, string>();
  private readonly lineIndexes = new Map<SourceFile, LineIndex>();

  constructor(
    readonly db: Analysis,
    readonly files: ReadonlySet<SourceFile>,
    /** A method that constructs any class that has it. */
    readonly constructorName: string | undefined,
    sphinx: SphinxSettings,
  ) {
    const { doc } = db.settings;
    const defaultRole = (doc.rstDefaultRole || sphinx.defaultRole)?.replace(/^any$/, "lua:obj");
    const rstPrimaryDomain = doc.rstPrimaryDomain || (sphinx.primaryDomain ?? "");
    this.markup = { ...doc, rstPrimaryDomain, rstDefaultRole: defaultRole ?? "lua:obj" };
    this.usesDefaultRole = defaultRole?.startsWith(rstPrimaryDomain === "lua" ? "" : "lua:") === true;
  }

  /** Reads one part of the documentation. A bug of ours leaves out that part alone, and is among the problems. */
  attempt<Part>(file: SourceFile, read: () => Part): Part | undefined {
    try {
      return read();
    } catch (error) {
      const place = this.placeAt(file, { start: 0, end: 0 });
      this.problems.push({ place, message: faultReport("documenting this file", error) });
      return undefined;
    }
  }

  placeAt(file: SourceFile, { start, end }: Span): Place {
    let lines = this.lineIndexes.get(file);
    if (!lines) this.lineIndexes.set(file, (lines = new LineIndex(file.text)));
    return { path: file.path, start: lines.positionAt(start), end: lines.positionAt(end) };
  }

  placeOf({ file, node }: Located): Place {
    return this.placeAt(file, nameSpanOf(node));
  }

  /** A type that someone wrote down, in full. */
  declaredText(type: Type): string {
    return display(this.db, type, { maxItems: Number.POSITIVE_INFINITY });
  }

  inferredText(type: Type): string {
    const moduleName = this.moduleNames.get(type);
    if (moduleName) return moduleName;
    const text = display(this.db, type, { maxDepth: 1 });
    if (text.length <= MAX_INFERRED_WIDTH && !text.includes("...(+")) return text;
    const summary = mapUnion(type, (each) =>
      each.kind === "object" ? TABLE : each.kind === "closure" ? FUNCTION : each,
    );
    return display(this.db, summary, { maxDepth: 0, maxItems: Number.POSITIVE_INFINITY });
  }
}
