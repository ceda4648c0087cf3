/** Reads the markup of a comment or a guide into `Prose`: its references, and what its `lua:` directives embed. */
import { type Directive, luaDirectiveName, OBJECT_DIRECTIVES } from "../../ide/descriptions/directives.ts";
import { type Extensions, toMarkdown } from "../../ide/descriptions/markup.ts";
import type { DocSettings } from "../../ide/descriptions/text.ts";
import { type Embed, makeItem, NO_PROSE, NO_REMARKS, type Place, type Prose, type Reference } from "../model.ts";
import { type Options, readOption } from "../options.ts";
import { parseDeclaration } from "./declarations.ts";
import { declaredItem } from "./objects.ts";

/** Objects within objects past this depth are shown as a hover would show them. */
const MAX_NESTING = 16;

/** The comment or the file that holds the markup. */
export interface Origin {
  readonly settings: DocSettings;
  /** An unresolved name in bare backticks is a fault only where the author chose a default role. */
  readonly hasOwnDefaultRole: boolean;
  /** Where some words of the markup stand. They are asked for in the order of the text. */
  placeOf(words: string): Place;
  /** Where the analysis finds a name declared. */
  declarationsOf(target: string): readonly Place[];
  report(place: Place, message: string): void;
}

export function isAddress(target: string): boolean {
  return /^(?:https?:\/\/|mailto:)/i.test(target);
}

/** LDoc names a section of a guide as `intro.md.Usage`. */
export const LDOC_GUIDE = /^([^\s{}|]+?\.md)(?:\.([^\s{}|]*))?$/;

export class ProseReader {
  protected readonly references: Reference[] = [];
  private readonly embeds: Embed[] = [];

  constructor(
    protected readonly origin: Origin,
    /** The module or object that directives declare in, which `lua:module` changes. Undefined if they may not. */
    protected scope: string | undefined,
    protected readonly depth: number = 0,
  ) {}

  read(source: string, settings: DocSettings = this.origin.settings): Prose {
    if (source === "") return NO_PROSE;
    const markdown = this.convert(source, settings);
    return { source, syntax: settings.syntax, markdown, references: this.references, embeds: this.embeds };
  }

  protected convert(source: string, settings: DocSettings): string {
    const link = (target: string, role?: string): string =>
      isAddress(target) ? target : this.linkToItem(target, role);
    return toMarkdown(settings, source, link, this.extensions());
  }

  protected extensions(): Extensions {
    return {
      directive: (directive, settings) => this.directive(directive, settings),
      linkToPage: (target, role, isTitled) => this.linkToPage(target, role, isTitled),
    };
  }

  /** A reader of the same kind, for the content of an object. */
  protected nested(scope: string): ProseReader {
    return new ProseReader(this.origin, scope, this.depth + 1);
  }

  private linkToItem(target: string, role: string | undefined): string {
    const reference = LDOC_GUIDE.test(target)
      ? { ...this.reference(target, "guide"), isOptional: true }
      : this.itemReference(target, role);
    return `ref:${this.references.push(reference) - 1}`;
  }

  /** A comment may name a page of a Sphinx project that is not among the guides. */
  protected linkToPage(target: string, role: string, isTitled: boolean, isOptional: boolean = true): string {
    return `ref:${this.references.push({ ...this.reference(target, role), isOptional, takesTitle: !isTitled }) - 1}`;
  }

  private reference(target: string, role: string | undefined): Reference {
    return { target, role, scope: this.scope, place: this.origin.placeOf(target), declarations: [] };
  }

  private itemReference(target: string, role: string | undefined): Reference {
    const { settings, hasOwnDefaultRole } = this.origin;
    return {
      ...this.reference(target, (role === "" ? settings.rstDefaultRole : role)?.replace(/^lua:/, "")),
      declarations: this.origin.declarationsOf(target),
      isOptional: role === "" && !hasOwnDefaultRole,
    };
  }

  protected directive(directive: Directive, settings: DocSettings): string | undefined {
    const name = luaDirectiveName(directive, settings.rstPrimaryDomain);
    if (name === undefined || this.scope === undefined || this.depth > MAX_NESTING) return undefined;
    const embed = this.embedOf(name, directive, settings);
    return embed ? `\n\`\`\`embed:${this.embeds.push(embed) - 1}\n\`\`\`\n` : undefined;
  }

  /** Undefined for a directive that shows nothing of its own, or that is reported as wrong. */
  private embedOf(name: string, directive: Directive, settings: DocSettings): Embed | undefined {
    const lines = [directive.argument, ...directive.continuation].filter(Boolean);
    const body = directive.body.slice(directive.continuation.length);
    const declarations = lines.flatMap((line) => parseDeclaration(line) ?? []);
    const target = declarations[0]?.parts.join(".");
    const place = this.origin.placeOf(target && lines[0]!.startsWith(target) ? target : (lines[0] ?? directive.name));
    const fault = (message: string): undefined => void this.origin.report(place, message);
    const role = OBJECT_DIRECTIVES.find((each) => each === name);
    const isListing = name === "autoindex" || name === "other-inherited-members";
    if (!role && !isListing && !/^(?:auto\w+|(?:current)?module)$/.test(name)) {
      return fault(`There is no directive \`lua:${name}\`.`);
    }
    if (declarations.length < lines.length || (target === undefined && !isListing)) {
      return fault(`\`lua:${name}\` needs a name or a signature, with every bracket closed.`);
    }
    const options = this.optionsOf(directive, place);
    const scope = options.module === undefined ? this.scope! : options.module === true ? "" : `${options.module}`;
    const read = (text: string, within: string): Prose => this.nested(within).read(text, settings);
    if (role) return { kind: "object", item: declaredItem({ role, declarations, scope, options, body, place }, read) };

    const subject = {
      target: target ?? scope,
      scope: isListing ? "" : scope,
      place,
      declarations: [],
      isOptional: scope === "" && !target,
    };
    if (isListing) return { kind: name === "autoindex" ? "index" : "inherited", subject };
    if (name.startsWith("auto"))
      return { kind: "include", subject, options, prose: read(body.join("\n").trim(), scope) };
    this.scope = target === "None" && name === "currentmodule" ? "" : target;
    if (name === "currentmodule") return undefined;
    const identity = { kind: "module", role: "module", name: target!, path: target!, places: [place] } as const;
    const deprecation = options.deprecated ? NO_PROSE : undefined;
    const prose = read(body.join("\n").trim(), target!);
    return { kind: "object", item: makeItem({ ...NO_REMARKS, ...identity, options, deprecation, prose }) };
  }

  private optionsOf(directive: Directive, place: Place): Options {
    let options: Options = {};
    for (const [name, value] of directive.options) {
      const option = readOption(name === "noindex" ? "no-index" : name, value);
      if (typeof option === "string") this.origin.report(place, option);
      else options = { ...options, ...option };
    }
    return options;
  }
}
