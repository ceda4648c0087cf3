/** The signatures of a callable type, with the names and prose that its annotations give their parts. */
import { tagProse } from "../../ide/descriptions/text.ts";
import { tagsOf } from "../../index/tags.ts";
import { annotationType } from "../../infer/declarations/annotations.ts";
import { declaredResults, functionOf, paramTagOf, varargTagOf } from "../../infer/declarations/signatures.ts";
import type { Located } from "../../infer/declarations/type-names.ts";
import type { FunctionExpr } from "../../syntax/ast.ts";
import type { ParamTag, ResultNode, ReturnTag, TypeNode } from "../../syntax/doc-ast.ts";
import { flatten } from "../../types/packs.ts";
import { NEVER, UNKNOWN } from "../../types/primitives.ts";
import type { SignatureType, Type, TypeParameter } from "../../types/type.ts";
import { NO_PROSE, type Prose, type Signature, type Slot } from "../model.ts";
import type { Collector } from "./collector.ts";
import type { LdocSlot } from "./ldoc.ts";
import { readProse } from "./prose.ts";
import { commentOn } from "./remarks.ts";

/** What annotations say of a part of a signature, beside its type. */
type Note = Partial<Slot>;

interface Notes {
  readonly parameters?: ReadonlyMap<string, Note>;
  readonly results?: readonly Note[];
  readonly prose?: Prose;
}

/** `written` lists the type annotations that declare the value, if any do: only they know the names of its results. */
export function readSignatures(collector: Collector, type: Type, written: readonly TypeNode[] = []): Signature[] {
  const { db } = collector;
  if (type.kind === "intersection") {
    return type.members.flatMap((each, index) => readSignatures(collector, each, written.slice(index)));
  }
  const signatures = db.signaturesOf(type);
  const func = type.kind === "closure" ? functionOf(db, type) : undefined;
  if (!func) return signatures.map((each, index) => signatureFrom(collector, each, notesOfType(written[index])));
  const main = notesOfFunction(collector, func);
  const overloads = tagsOf(func.node.doc, "OverloadTag").map((tag) => ({
    ...notesOfType(tag.type),
    prose: readProse(collector, { file: func.file, node: tag }, tagProse(db.settings.doc, tag)),
  }));
  // A bare `function f(...)` gives way to its overloads.
  const notes = signatures.length > overloads.length ? [main, ...overloads] : overloads;
  return signatures.map((each, index) => signatureFrom(collector, each, notes[index]));
}

export function takesSelf({ parameters }: SignatureType): boolean {
  return parameters[0]?.name === "self";
}

export function genericSlots(collector: Collector, parameters: readonly TypeParameter[]): Slot[] {
  return parameters.map((parameter) => {
    const bound = collector.db.constraintOf(parameter);
    return slot(parameter.name, bound && collector.declaredText(bound));
  });
}

export function signatureFrom(collector: Collector, signature: SignatureType, notes: Notes = {}): Signature {
  const parameter = (name: string, type: Type, isOptional: boolean): Slot => {
    const note = notes.parameters?.get(name);
    if (type === UNKNOWN) return { ...slot(name, undefined), ...note };
    return { ...slot(name, collector.declaredText(type)), isOptional, prose: note?.prose ?? NO_PROSE };
  };
  const listed = signature.parameters.slice(takesSelf(signature) ? 1 : 0);
  // Those of its class belong in the class's heading.
  const ownGenerics = signature.typeParameters.filter(({ origin }) => !("typeName" in origin));
  return {
    generics: genericSlots(collector, ownGenerics),
    parameters: [
      ...listed.map(({ name, type, isOptional }) => parameter(name, type, isOptional)),
      ...(signature.rest ? [parameter("...", signature.rest, false)] : []),
    ],
    results: resultSlots(collector, signature.results, notes.results ?? []),
    prose: notes.prose ?? NO_PROSE,
  };
}

function resultSlots(collector: Collector, results: Type, notes: readonly Note[]): Slot[] {
  const isInferred = results.kind === "computed" && results.operator === "resultsOf";
  const values = results.kind === "computed" ? collector.db.expand(results) : results;
  if (values === NEVER) return isInferred ? [] : [slot(undefined, "never")];
  const { elements, rest } = flatten(values);
  const spell = (type: Type): string => (isInferred ? collector.inferredText(type) : collector.declaredText(type));
  const slots = elements.map((type) => slot(undefined, spell(type)));
  if (rest) slots.push(slot("...", spell(rest)));
  // What inference cannot name is not worth a line.
  while (isInferred && /^(?:nil|unknown\??)$/.test(slots.at(-1)?.type ?? "")) slots.pop();
  return Array.from({ length: Math.max(slots.length, notes.length) }, (_, index) => {
    const found = slots[index] ?? slot(undefined, "unknown");
    const note = notes[index] ?? {};
    return { ...found, ...note, name: note.name ?? found.name, type: note.type ?? found.type };
  });
}

function slot(name: string | undefined, type: string | undefined): Slot {
  return { name, type, isOptional: false, prose: NO_PROSE };
}

function notesOfType(node: TypeNode | undefined): Notes {
  return { results: node?.kind === "FunctionType" ? node.results.map(namedResult) : [] };
}

function namedResult({ name }: ResultNode): Note {
  return { name: name?.text || undefined };
}

function notesOfFunction(collector: Collector, func: Located<FunctionExpr>): Notes {
  const { db } = collector;
  const { file, node } = func;
  const { ldoc } = commentOn(collector, [func]);
  const fromLdoc = ({ type, isOptional, text }: LdocSlot): Note => ({
    type,
    isOptional,
    prose: readProse(collector, func, text),
  });
  /** In `@param list the items`, what was parsed as a type is the first word of the prose. */
  const proseOf = (tag: ParamTag | ReturnTag, misread: TypeNode | undefined): Prose => {
    const firstLine = misread && /^.*/.exec(file.text.slice(misread.start, tag.end))![0];
    const text = tagProse(db.settings.doc, tag);
    return readProse(collector, func, firstLine ? text.replace(/^.*/, () => firstLine) : text);
  };

  const parameters = new Map([...ldoc.parameters].map(([name, each]) => [name, fromLdoc(each)]));
  const tags = node.parameters.map(({ text }) => [text, paramTagOf(node, text)] as const);
  for (const [name, tag] of [...tags, ["...", varargTagOf(node)] as const]) {
    if (!tag) continue;
    const isSpeltUnknown = tag.type.kind !== "NamedType" || tag.type.name.text === "unknown";
    const isMisread = !isSpeltUnknown && annotationType(db, file, tag.type) === UNKNOWN;
    parameters.set(name, { prose: proseOf(tag, isMisread ? tag.type : undefined) });
  }
  const isTyped = declaredResults(db, file, node) !== undefined;
  const results = tagsOf(node.doc, "ReturnTag").flatMap((tag): Note[] => {
    if (!isTyped) return [{ prose: proseOf(tag, tag.results[0]?.type) }];
    const last = tag.results.at(-1);
    return tag.results.map((each) => ({
      ...namedResult(each),
      prose: each === last ? proseOf(tag, undefined) : NO_PROSE,
    }));
  });
  return { parameters, results: results.length > 0 ? results : ldoc.results.map(fromLdoc) };
}
