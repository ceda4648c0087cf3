/** The JSON of `emmylua_doc_cli`. Its readers need every key to be present, so what is absent is null. */
import { paragraphs } from "../../ide/descriptions/text.ts";
import { CONSTRUCTOR_NAMES } from "../../infer/declarations/constructor-names.ts";
import { type Documentation, type Item, type Module, makeItem, NO_REMARKS, type Place, type Slot } from "../model.ts";
import { directiveSignature, signatureText, slotType } from "../signature-text.ts";
import { callsOf, Describer, oneLine, type Reader } from "./descriptions.ts";

export function emmyluaJson(documentation: Documentation, reader: Reader): object {
  const { settings, modules, types, globals } = documentation;
  const { runtime, completion } = settings;
  const writer = new Writer(new Describer(documentation, reader), reader);
  const tables = reader === "sphinx" ? [...modules, ...types, ...globals].flatMap(nestedTablesOf) : [];
  return {
    modules: modules.filter(({ returns }) => returns !== "nothing").map((each) => writer.module(each)),
    types: [...types, ...tables].map((each) => writer.namedType(each)),
    globals: globals.map((each) => writer.global(each)),
    config: {
      runtime: {
        version: runtime.version.replace(" ", ""),
        // With no name, this leaves the choice of constructor to the reader's own settings.
        classDefaultCall: { functionName: "", forceNonColon: false, forceReturnSelf: false },
      },
      completion: {
        autoRequireFunction: completion.autoRequireFunction,
        autoRequireSeparator: completion.requireSeparator,
      },
    },
  };
}

class Writer {
  constructor(
    private readonly describer: Describer,
    private readonly reader: Reader,
  ) {}

  module(module: Module): object {
    return {
      ...this.common(module),
      file: module.places[0]!.path,
      typ: module.type ?? null,
      members: this.members(module),
      namespace: module.namespace ?? null,
      using: module.usings,
    };
  }

  namedType(item: Item): object {
    // Sphinx-LuaLS hides `__call` unless it is told otherwise, and the class's `@overload` would go with it.
    const calls = this.reader === "sphinx" && item.initialiser === undefined ? callsOf(item) : "";
    return {
      type: item.kind,
      ...this.common(item, calls),
      loc: item.places.map(location),
      ...(item.kind === "class" ? { bases: item.bases } : { typ: item.type ?? null }),
      generics: item.generics.map(generic),
      members: this.members(item),
    };
  }

  /** The format has no global functions, only globals whose type is a function's. */
  global(item: Item): object {
    if (item.kind !== "table") return this.field(item);
    return { type: "table", ...this.common(item), loc: location(item.places[0]!), members: this.members(item) };
  }

  private members(owner: Item): object[] {
    return withCallMember(owner).map((each) =>
      each.kind === "function" ? this.function(each, owner) : this.field(each),
    );
  }

  private field(item: Item): object {
    const [signature] = item.signatures;
    return {
      type: "field",
      ...this.common(item),
      loc: location(item.places[0]!),
      typ: item.type ?? (signature ? `fun${signatureText(signature)}` : "table"),
      literal: item.literal ?? null,
    };
  }

  private function(item: Item, owner: Item): object {
    const [main, ...overloads] = item.signatures;
    // Sphinx-LuaLS takes `self` off a constructor's main signature, but shows its overloads as they come.
    const listsSelf = item.isMethod && !(this.reader === "sphinx" && mayConstruct(item, owner));
    return {
      type: "fn",
      ...this.common(item),
      loc: location(item.places[0]!),
      generics: main?.generics.map(generic) ?? [],
      params: main?.parameters.map(parameter) ?? [],
      returns: main?.results.map(parameter) ?? [],
      overloads: overloads.map((each) => `fun${directiveSignature(each, listsSelf)}`),
      is_meth: item.isMethod,
      is_async: item.isAsync,
      is_nodiscard: item.nodiscard !== undefined,
      nodiscard_message: item.nodiscard || null,
    };
  }

  private common(item: Item, addition: string = ""): object {
    const see = this.describer.see(item).map(({ target }) => ({ name: "see", content: target }));
    const tags = [...see, ...item.tags].map(({ name, content }) => ({ tag_name: name, content }));
    return {
      name: item.name,
      description: paragraphs([this.describer.text(item), addition]) || null,
      visibility: item.visibility === "public" ? null : item.visibility,
      deprecated: item.deprecation !== undefined,
      deprecation_reason: item.deprecation?.source || null,
      tag_content: tags.length > 0 ? tags : null,
    };
  }
}

/** The reader's own settings name the constructor, so this can only go by what class libraries call it. */
function mayConstruct({ name }: Item, { kind, initialiser }: Item): boolean {
  return kind === "class" && [initialiser, "__call", ...CONSTRUCTOR_NAMES].includes(name);
}

/** The format has no constructors, so an `@overload` on a class goes out as the metamethod that it stands for. */
function withCallMember(owner: Item): readonly Item[] {
  const { members, signatures, initialiser, kind, path, places } = owner;
  const isListed = initialiser !== undefined || members.some(({ name }) => name === "__call");
  if (kind !== "class" || signatures.length === 0 || isListed) return members;
  const identity = { kind: "function", role: "method", name: "__call", path: `${path}.__call`, places } as const;
  return [...members, makeItem({ ...NO_REMARKS, ...identity, signatures, isMethod: true, isOperator: true })];
}

/** Members are one level deep, so a table that is a member can only show its own as a class with `@doctype table`. */
function nestedTablesOf({ members }: Item): Item[] {
  return members.flatMap((member) => {
    if (member.kind !== "table") return [];
    const tags = [{ name: "doctype", content: "table" }, ...member.tags];
    return [{ ...member, kind: "class", name: member.path, tags }, ...nestedTablesOf(member)];
  });
}

function location({ path, start }: Place): object {
  return { file: path, line: start.line + 1 };
}

function generic({ name, type }: Slot): object {
  return { name, base: type ?? null };
}

function parameter(slot: Slot): object {
  return { name: slot.name ?? null, typ: slotType(slot) ?? null, desc: oneLine(slot.prose.source) || null };
}
