/** The members that only an LDoc comment declares, such as those that a loop or C code makes. */
import type { SourceFile } from "../../index/source-file.ts";
import { type Item, makeItem, NO_PROSE, type Slot } from "../model.ts";
import type { Collector } from "./collector.ts";
import type { LdocSlot } from "./ldoc.ts";
import { readProse } from "./prose.ts";
import { type Comment, commentOn, readRemarks } from "./remarks.ts";

/** The module's `members` with those. One that the code declares with no description gives way to the comment's. */
export function withLdocMembers(
  collector: Collector,
  file: SourceFile,
  module: string,
  members: readonly Item[],
): Item[] {
  const byName = new Map(members.map((member) => [member.name, member]));
  for (const node of collector.db.modelOf(file).chunk.docs) {
    if (!/@(?:function|name) /.test(file.text.slice(node.start, node.end))) continue;
    const item = itemOf(collector, commentOn(collector, [{ file, node }]), module);
    if (item && !byName.get(item.name)?.isDocumented) byName.set(item.name, item);
  }
  return [...byName.values()];
}

/** Undefined unless its subject is `name`, or that after the module's own last name and a dot or a colon. */
function itemOf(collector: Collector, comment: Comment, module: string): Item | undefined {
  const { from, ldoc } = comment;
  const [, owner, separator, name] = /^(?:([\w.]+)([.:]))?(\w+)$/.exec(ldoc.subject?.name ?? "") ?? [];
  const namesModule = (words: string): boolean => `.${module}`.endsWith(`.${words}`);
  // The module's bare name stands for a call of the module itself.
  if (name === undefined || (owner === undefined ? namesModule(name) : !namesModule(owner))) return undefined;
  const identity = { name, path: `${module}.${name}`, places: [collector.placeAt(from.file, from.node)] };
  if (!ldoc.subject?.isFunction) {
    return makeItem({
      ...identity,
      ...readRemarks(collector, comment, identity.path, "data", "data"),
      kind: "data",
      type: "unknown",
    });
  }
  const slotOf = (name: string | undefined, { type, isOptional, text }: LdocSlot): Slot => ({
    name,
    type: type ?? (name === undefined ? "unknown" : undefined),
    isOptional,
    prose: readProse(collector, from, text),
  });
  const parameters = [...ldoc.parameters].map(([name, slot]) => slotOf(name, slot));
  const results = ldoc.results.map((slot) => slotOf(undefined, slot));
  const isMethod = separator === ":";
  return makeItem({
    ...identity,
    ...readRemarks(collector, comment, identity.path, "function", isMethod ? "method" : "function"),
    kind: "function",
    signatures: [{ generics: [], parameters, results, prose: NO_PROSE }],
    isMethod,
  });
}
