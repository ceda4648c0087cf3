/** The prose below a label, as Markdown: descriptions, parameters, results, and notes such as `@deprecated`. */
import { storedValue } from "../../index/assignments.ts";
import { resolveModule } from "../../index/modules.ts";
import type { SourceFile } from "../../index/source-file.ts";
import { tagsOf } from "../../index/tags.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { declaredResults, functionOf } from "../../infer/declarations/signatures.ts";
import { declarationsOfType, type Located } from "../../infer/declarations/type-names.ts";
import { originOf } from "../../infer/tables/addresses.ts";
import { declarationsOfMember, ownDeclarationsOf } from "../../infer/tables/members.ts";
import { ancestorsOf } from "../../infer/tables/objects.ts";
import { typeOf } from "../../infer/values/expressions.ts";
import { moduleType } from "../../infer/values/results.ts";
import type { FunctionExpr } from "../../syntax/ast.ts";
import type { ParamTag, ReturnTag, Tag } from "../../syntax/doc-ast.ts";
import { receiversOf } from "../../types/indexing.ts";
import { isNil } from "../../types/primitives.ts";
import { membersOf } from "../../types/union.ts";
import { choicesOfNode } from "../descriptions/choices.ts";
import { codeBlock, codeSpan, escapeMarkdown, link } from "../descriptions/markdown.ts";
import { toMarkdown } from "../descriptions/markup.ts";
import { resolveReference } from "../descriptions/references.ts";
import { deprecationOf, descriptionOf, paragraphs, tagProse, tagsOfDeclaration } from "../descriptions/text.ts";
import { functionAt } from "../locations.ts";
import { nameSpanOf } from "../names.ts";
import { overriddenBy } from "../navigation/overrides.ts";
import type { Callable } from "./callables.ts";
import { indexerFieldsOf } from "./indexers.ts";
import { choiceList, isAnnotated } from "./labels.ts";
import type { Subject } from "./subject.ts";

/** The URL of a place in a file, or of the file as a whole. */
export type Linker = (file: SourceFile, offset?: number) => string;

/** A member may be assigned in hundreds of places, and the first few hold its description if any does. */
const MAX_DECLARATIONS = 8;

/** These tell Neovim's generator of help what to do, and a reader nothing. */
const GENERATOR_TAG = /^@?(?:nodoc|inlinedoc)$/;

/** An abbreviation of an option copies a copy. */
const MAX_COPIES = 3;

export class Documentation {
  /** Where prose is looked for, nearest first: the declarations, the function itself, and what it overrides. */
  private readonly sources: readonly Located[];

  constructor(
    private readonly db: Analysis,
    private readonly linkTo: Linker,
    private readonly own: readonly Located[],
    borrowed: readonly Located[] = [],
  ) {
    this.sources = [...own, ...borrowed];
  }

  /** `callable` is the overload that is meant, if the subject is a function. */
  static of(db: Analysis, linkTo: Linker, subject: Subject | undefined, callable?: Callable): Documentation {
    const declarations = subject?.declarations.slice(0, MAX_DECLARATIONS) ?? [];
    const source = callable?.source;
    const isDeclared =
      source && declarations.some(({ node }) => node === source.node || node.parent === source.node.parent);
    const own = !source ? declarations : isDeclared ? [source, ...declarations] : [...declarations, source];
    return new Documentation(db, linkTo, own, subject ? borrowedSources(db, subject) : []);
  }

  full(): string {
    const parameters = this.parameterNames().map((name) => {
      const text = this.parameter(name);
      return text && `@*param* ${codeSpan(name)} ${dashed(text)}`;
    });
    const choices = this.parameterNames().map((name) => this.choices(name));
    return paragraphs([this.summary(), ...parameters, ...this.results(), ...choices, ...this.notes()]);
  }

  /** The description, below any notice that it is deprecated. */
  summary(): string {
    const notice = first(this.own, (from) => {
      const reason = deprecationOf(this.db.settings.doc, from.node);
      return reason === undefined ? undefined : `**Deprecated** ${dashed(this.markdown(from, reason))}`.trimEnd();
    });
    const description = first(this.sources, (from) =>
      this.markdown(from, descriptionOf(this.db.settings.doc, from.node)),
    );
    return paragraphs([notice, description]);
  }

  parameter(name: string): string | undefined {
    return (
      first(this.functions(), (from) => this.prose(from, parameterTag(from.node, name))) ??
      first(this.functions(), ({ file, node }) => this.aliasProse(file, parameterTag(node, name)))
    );
  }

  /** An alias is often made for one kind of parameter, and describes it once for all of them. */
  private aliasProse(file: SourceFile, tag: ParamTag | undefined): string | undefined {
    const [only, ...others] = tag
      ? membersOf(this.db.annotationType(file, tag.type)).filter((each) => !isNil(each))
      : [];
    const declarations = only?.kind === "alias" && others.length === 0 ? declarationsOfType(this.db, only.name) : [];
    return first(declarations, (from) => this.markdown(from, descriptionOf(this.db.settings.doc, from.node)));
  }

  /** The values that a parameter may take, where they are described or too many for a label. */
  choices(name: string): string | undefined {
    return first(this.functions(), ({ file, node }) => {
      const tag = parameterTag(node, name);
      const choices = tag ? choicesOfNode(this.db, { file, node: tag.type }) : [];
      const isHidden =
        tag?.type.kind !== "UnionType" && choices.filter(({ type }) => type.kind === "literal").length > 1;
      return isHidden || choices.some(isAnnotated) ? codeBlock(`${name}:${choiceList(this.db, choices)}`) : undefined;
    });
  }

  prose(from: Located, tag: Tag | undefined): string {
    return this.markdown(from, tagProse(this.db.settings.doc, tag));
  }

  private functions(): Located<FunctionExpr>[] {
    return this.sources.flatMap(({ file, node }) => {
      const isWrite =
        node.kind === "Binding" || node.kind === "Name" || node.kind === "Member" || node.kind === "TableField";
      const value = isWrite ? storedValue(node) : node;
      return value?.kind === "Function" ? [{ file, node: value }] : [];
    });
  }

  private parameterNames(): string[] {
    const func = this.functions()[0]?.node;
    const written = tagsOf(func?.doc, "ParamTag").map(({ name }) => name.text);
    return [...new Set([...(func?.parameters.map(({ text }) => text) ?? []), ...written])];
  }

  private results(): string[] {
    const described = this.functions().map((from) =>
      tagsOf(from.node.doc, "ReturnTag").flatMap((tag) => this.result(from, tag) ?? []),
    );
    return described.find((lines) => lines.length > 0) ?? [];
  }

  private result(from: Located<FunctionExpr>, tag: ReturnTag): string | undefined {
    const text = this.prose(from, tag);
    if (!declaredResults(this.db, from.file, from.node)) {
      // In LDoc's `@return the result`, what was parsed as a type and a name are the first words.
      const words = from.file.text.slice(tag.keyword.end, tag.description[0]?.start ?? tag.end).trim();
      return words || text ? `@*return* ${dashed(`${escapeMarkdown(words)} ${text}`.trim())}` : undefined;
    }
    const name = tag.results.at(-1)?.name?.text;
    return text ? `@*return* ${name ? `${codeSpan(name)} ` : ""}${dashed(text)}` : undefined;
  }

  private notes(): string[] {
    const seen = new Set<Tag>();
    return this.own.flatMap((from) =>
      tagsOfDeclaration(from.node).flatMap((tag) =>
        seen.has(tag) ? [] : (seen.add(tag) && this.note(from, tag)) || [],
      ),
    );
  }

  private note(from: Located, tag: Tag): string | undefined {
    if (tag.kind === "UnknownTag") {
      if (GENERATOR_TAG.test(tag.keyword.text)) return undefined;
      const text = this.prose(from, tag);
      return `@*${escapeMarkdown(tag.keyword.text.replace(/^@/, ""))}*${/^```/.test(text) ? "\n" : " "}${text}`.trimEnd();
    }
    if (tag.kind !== "NamingTag" || tag.name !== "see" || tag.argument.text === "") return undefined;
    // Neovim writes its targets as help links, between bars.
    const target = tag.argument.text.replace(/^\|(.+)\|$/, "$1");
    const destination = /^https?:\/\//.test(target) ? target : this.destination(from, target);
    return `See: ${link(escapeMarkdown(target), destination)} ${this.prose(from, tag)}`.trimEnd();
  }

  private markdown(from: Located, text: string): string {
    const markdown = toMarkdown(this.db.settings.doc, text, (target) => this.destination(from, target));
    return markdown.replace(/(?<=\]\()(?:\.\.?\/[^()\s]+|[\w-][\w/-]*\.(?:md|lua|png|svg|jpg|gif))(?=\))/g, (path) => {
      const base = this.linkTo(from.file);
      return URL.canParse(path, base) ? new URL(path, base).href : path;
    });
  }

  private destination(from: Located, target: string): string | undefined {
    const [found] = resolveReference(this.db, from, target);
    return found && this.linkTo(found.file, nameSpanOf(found.node).start);
  }
}

function parameterTag({ doc }: FunctionExpr, name: string): ParamTag | undefined {
  return tagsOf(doc, "ParamTag").find((tag) => tag.name.text === name);
}

/** A code block cannot start in the middle of a line. */
function dashed(text: string): string {
  return text === "" ? "" : /^(?:```|~~~|> )/.test(text) ? `\n${text}` : `— ${text}`;
}

function first<Item>(items: readonly Item[], textOf: (item: Item) => string | undefined): string | undefined {
  for (const item of items) {
    const text = textOf(item);
    if (text) return text;
  }
  return undefined;
}

/** What speaks for a subject that has no description: the member that it overrides or copies, its module, its type. */
function borrowedSources(db: Analysis, { owner, name, type, declarations }: Subject): Located[] {
  const ancestors = (owner ? receiversOf(db, owner) : []).flatMap((receiver) => ancestorsOf(db, receiver));
  const overridden = ancestors.flatMap((ancestor) => ownDeclarationsOf(db, ancestor, name).slice(0, MAX_DECLARATIONS));
  const [only, ...others] = membersOf(type).filter((member) => !isNil(member));
  const isNamed = others.length === 0 && (only?.kind === "class" || only?.kind === "alias" || only?.kind === "enum");
  const func = only?.kind === "closure" ? functionOf(db, only) : undefined;
  return [
    ...overridden,
    ...(owner && declarations.length === 0 ? indexerFieldsOf(db, owner, name) : []),
    ...(declarations[0] ? [...overriddenParameter(db, declarations[0]), ...copiedBy(db, declarations[0])] : []),
    ...(func ? [func] : []),
    ...(isNamed ? declarationsOfType(db, only.name) : []),
  ];
}

/** The parameter of the same name in the method that a parameter's own overrides. */
function overriddenParameter(db: Analysis, { file, node }: Located): Located[] {
  if (node.kind !== "Binding" || node.parent?.kind !== "Function") return [];
  const overridden = overriddenBy(db, file, node.parent);
  const parameter = overridden && functionAt(overridden.node)?.parameters.find(({ text }) => text === node.text);
  return parameter ? [{ file: overridden.file, node: parameter }] : [];
}

/** The declarations of `a.b`, for `local b = a.b`, or the file of a module that a local requires and the table there. */
function copiedBy(db: Analysis, { file, node }: Located, depth: number = 0): Located[] {
  const value = node.kind === "Binding" || node.kind === "Member" ? storedValue(node) : undefined;
  if (value?.kind === "Member") {
    const copied = declarationsOfMember(db, typeOf(db, file, value.object), value.name.text).slice(0, MAX_DECLARATIONS);
    return copied[0] && depth < MAX_COPIES ? [...copied, ...copiedBy(db, copied[0], depth + 1)] : copied;
  }
  const name = value?.kind === "Call" ? db.modelOf(file).builtins.requiredBy(value) : undefined;
  const module = name === undefined ? undefined : resolveModule(db, name, file);
  if (!module) return [];
  const type = moduleType(db, module);
  const table = type.kind === "object" ? originOf(db, type) : undefined;
  return [{ file: module, node: db.modelOf(module).chunk }, ...(table ? [table] : [])];
}
