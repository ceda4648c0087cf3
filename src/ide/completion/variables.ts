/** The locals and globals that code at the cursor can name. */
import type { Variable } from "../../index/scopes.ts";
import { declarationsOfGlobal, environmentsAt, globalType } from "../../infer/tables/globals.ts";
import { variableType } from "../../infer/values/writes.ts";
import type { Node } from "../../syntax/ast.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import type { Type } from "../../types/type.ts";
import type { Linker } from "../hover/documentation.ts";
import { describeSubject } from "../hover/hover.ts";
import { looksInternal } from "../hover/preview.ts";
import { localSubject } from "../hover/subject.ts";
import { isName } from "../lua-text.ts";
import { type Completions, completions, type Item, Rank, type Request, shortlist } from "./item.ts";
import { typeOfEntry } from "./members.ts";
import { entryOf, isDeprecated, isEvident, MAX_INFERRED, typedItems } from "./symbols.ts";

export interface Surroundings {
  readonly wanted?: Type | undefined;
  /** The name at the cursor, which may be the only one to declare its global. */
  readonly typing?: Node;
  /** The offset whose scope counts. */
  readonly scope?: number;
}

export function variableItems(request: Request, { wanted, typing, scope }: Surroundings = {}): Completions {
  const { db, file, span } = request;
  const visible = db.modelOf(file).scopes.visibleAt(scope ?? span.start);
  const locals = [...visible.values()].sort((left, right) => right.binding.start - left.binding.start);
  const items = locals.flatMap((variable, distance) => {
    const isCheap = distance < MAX_INFERRED || isEvident(variable.binding);
    const type = isCheap ? variableType(db, file, variable.binding) : undefined;
    return variable.name === "" || variable.name === "_"
      ? []
      : typedItems(request, localItem(request, variable), type, { wanted });
  });
  const globals = globalItems(request, wanted, typing);
  return { ...globals, items: [...items, ...globals.items.filter(({ label }) => !visible.has(label))] };
}

function localItem({ db, file, span }: Request, { name, binding }: Variable): Item {
  return {
    label: name,
    kind: "variable",
    rank: Rank.Near,
    isDeprecated: isDeprecated(db, binding),
    describe(linkTo: Linker): string {
      const variable = db.modelOf(file).scopes.lookUp(name, span.start);
      return variable ? describeSubject(db, linkTo, localSubject(db, file, variable)) : "";
    },
  };
}

function globalItems(request: Request, wanted: Type | undefined, typing: Node | undefined): Completions {
  const { db, file, prefix } = request;
  const environments = new Map<string, Type | undefined>();
  for (const environment of environmentsAt(db, file, typing?.kind === "Name" ? typing : undefined)) {
    for (const key of db.keysOf(environment))
      if (isName(key) && !environments.has(`${key}`)) environments.set(`${key}`, environment);
  }
  for (const name of [...file.placement.globals, ...db.settings.diagnostics.globals]) {
    if (isName(name) && !environments.has(name)) environments.set(name, undefined);
  }
  const { entries, isIncomplete } = shortlist([...environments], prefix, ([name]) => name);
  const items = entries.flatMap(([name, environment]) => {
    const isRead = environment !== undefined && isWorthReading(request, environment, name);
    const entry = isRead ? entryOf(db, environment, name, typing) : undefined;
    if (isRead && !entry) return [];
    const isOld = isDeprecated(db, entry?.declarations[0]?.node);
    const describe = (linkTo: Linker): string => {
      const type = globalType(db, file, name, undefined) ?? UNKNOWN;
      const declarations = declarationsOfGlobal(db, file, name, undefined);
      return describeSubject(db, linkTo, { role: "global", name, type, declarations });
    };
    const item: Item = {
      label: name,
      kind: "variable",
      rank: isOld || looksInternal(name) ? Rank.Unlikely : Rank.Far,
      isDeprecated: isOld,
      describe,
    };
    return typedItems(request, item, entry && typeOfEntry(db, entry, entries.length), { wanted });
  });
  return completions(request, items, isIncomplete);
}

/** A global's declarations may be spread over many files, which are parsed only once its name is being typed. */
function isWorthReading({ db, file, prefix }: Request, environment: Type, name: string): boolean {
  if (environment.kind !== "object" || typeof environment.origin !== "string") return true;
  if (prefix !== "" && name.toLowerCase().startsWith(prefix.toLowerCase())) return true;
  return db.tables.writersOf(environment.origin, name).every((each) => each === file || db.offerOf(each).isDefinition);
}
