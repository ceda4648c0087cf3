/**
 * A short cut to the summary of a file that is standard Lua and declares no type. It builds no tree and no model, so
 * the first answer in a workspace need not wait for every file to be parsed.
 *
 * Invariant: it gives exactly what `summarize` gives, or nothing. `Resolver` is `Paths` and `Builtins` with every path
 * that does not leave the file left out; a change to those needs the same change here, and a test compares the two.
 */
import { detach } from "../../query/multimap.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { MAX_ALIAS_STEPS } from "../builtins.ts";
import type { ModelOptions } from "../file-model.ts";
import { environmentPath, GLOBAL_PATH, MAX_PATH_LENGTH, MAX_PATH_STEPS, type Path, requirePath } from "../paths.ts";
import { append } from "../scopes.ts";
import { EMPTY_SUMMARY, type FileSummary } from "../summary.ts";
import { type CallTerm, type Local, type Outline, type Term, unwrap } from "./outline.ts";
import { constantString, outlineOf } from "./skimmer.ts";

/** The tags that reach a summary, or that wrap an expression. */
const TELLING_TAG = /@(?:(?:class|interface|alias|enum|meta|internal|as)(?![A-Za-z])|cast\s*[^\s\w])/;

/** False for a file that has to be parsed; true says only that skimming is worth a try. */
export function looksSkimmable(text: string): boolean {
  return !(text.includes("@") && TELLING_TAG.test(text)) && !(text.includes("_ENV") && /\b_ENV\b/.test(text));
}

export function skim(text: string, dialect: Dialect, options: ModelOptions): FileSummary | undefined {
  const outline = looksSkimmable(text) ? outlineOf(text, dialect) : undefined;
  return outline && summaryOf(outline, new Resolver(dialect, options));
}

function summaryOf(outline: Outline, resolver: Resolver): FileSummary | undefined {
  const members = new Map<Path, string[]>();
  const writtenNames = outline.fieldNames;
  const requiredModules = new Set<string>();
  const write = (object: Term, key: string | undefined): void => {
    const owner = resolver.pathOf(object);
    if (key !== undefined) writtenNames.add(key);
    if (key && owner) append(members, owner, key);
  };
  for (const local of outline.locals) resolver.pathOfLocal(local);
  for (const target of outline.targets) {
    if (target.kind === "Name") append(members, resolver.globalRoot, target.text);
    else write(target.object, target.key);
  }
  for (const { callee, first, second } of outline.calls) {
    const name = resolver.nameOf(callee);
    if (name === "module") return undefined;
    if (first?.kind === "String") {
      if (name === "require") requiredModules.add(resolver.stringOf(first)!);
    } else if (name === "rawset" && first && second) {
      write(first, resolver.stringOf(second));
    } else if (name === "pcall" && second?.kind === "String" && first?.kind === "Name") {
      if (resolver.nameOf(first) === "require") requiredModules.add(resolver.stringOf(second)!);
    }
  }
  return {
    ...EMPTY_SUMMARY,
    members: [...members].flatMap(([owner, keys]) =>
      [...new Set(keys)].map((key) => [detach(owner), detach(key)] as const),
    ),
    writtenNames: Array.from(writtenNames, detach),
    requiredModules: Array.from(requiredModules, detach),
    indexedGlobals: Array.from(outline.indexedGlobals, detach),
    readGlobals: [...outline.globalReads].flatMap(([name, count]) => (count > 0 ? detach(name) : [])),
  };
}

class Resolver {
  readonly globalRoot: Path;
  private readonly special: ReadonlyMap<string, string>;
  private readonly byLocal = new Map<Local, Path | undefined>();

  constructor(
    private readonly dialect: Dialect,
    { provides, special }: ModelOptions,
  ) {
    this.globalRoot = provides ? environmentPath(provides) : GLOBAL_PATH;
    this.special = new Map(Object.entries(special));
  }

  stringOf(term: Term): string | undefined {
    return constantString(term, this.dialect);
  }

  /** Undefined for a table that other files cannot name. */
  pathOf(wrapped: Term, steps: number = MAX_PATH_STEPS): Path | undefined {
    const term = unwrap(wrapped);
    if (steps === 0) return undefined;
    switch (term.kind) {
      case "Name":
        if (term.variable) return this.pathOfLocal(term.variable, steps - 1);
        return this.nameOf(term) === "_G" ? GLOBAL_PATH : `${this.globalRoot}.${term.text}`;
      case "Member":
      case "Method":
      case "Index": {
        const owner = this.pathOf(term.object, steps - 1);
        return owner && term.key !== undefined ? `${owner}.${term.key}` : undefined;
      }
      case "Call":
        return this.pathOfCall(term, steps - 1);
      case "Or":
        return this.pathOf(term.left, steps - 1) ?? this.pathOf(term.right, steps - 1);
      default:
        return undefined;
    }
  }

  pathOfLocal(local: Local, steps: number = MAX_PATH_STEPS): Path | undefined {
    if (this.byLocal.has(local)) return this.byLocal.get(local);
    const value = this.firstValueOf(local);
    if (!value) return undefined;
    // Set first, since a later assignment may mention the variable itself.
    this.byLocal.set(local, undefined);
    const path = this.pathOf(value, steps);
    if (!path || path.length >= MAX_PATH_LENGTH) return undefined;
    this.byLocal.set(local, path);
    return path;
  }

  nameOf(term: Term, steps: number = MAX_ALIAS_STEPS): string | undefined {
    const name = steps > 0 ? this.writtenName(unwrap(term), steps - 1) : undefined;
    return name !== undefined && this.special.size > 0 ? (this.special.get(name) ?? name) : name;
  }

  private firstValueOf({
    isParameter,
    initial,
    firstWritten,
    writeCount,
    receiver,
    tableCall,
  }: Local): Term | undefined {
    if (!isParameter) return initial && initial.kind !== "Nil" ? initial : firstWritten;
    if (tableCall && this.nameOf(tableCall.callee) === "setmetatable") return tableCall.first;
    return receiver ?? (writeCount === 1 ? firstWritten : undefined);
  }

  private pathOfCall({ callee, first }: CallTerm, steps: number): Path | undefined {
    const name = first && this.nameOf(callee);
    if (name === "require") return first?.kind === "String" ? requirePath(this.stringOf(first)!) : undefined;
    return name === "setmetatable" || name === "assert" ? this.pathOf(first!, steps) : undefined;
  }

  private writtenName(term: Term, steps: number): string | undefined {
    switch (term.kind) {
      case "Name": {
        const { variable, text } = term;
        if (!variable || text === "require" || this.special.has(text)) return text;
        return variable.writeCount === 0 && variable.initial ? this.nameOf(variable.initial, steps) : undefined;
      }
      case "Member": {
        const owner = this.nameOf(term.object, steps);
        return owner === "_G" ? term.key : owner && `${owner}.${term.key}`;
      }
      case "Or":
        return this.nameOf(term.left, steps);
      default:
        return undefined;
    }
  }
}
