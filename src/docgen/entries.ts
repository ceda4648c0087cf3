/** Applies the options to one module: which of its members and theirs are shown, in what order, and as what. */
import { compareStrings } from "../query/multimap.ts";
import { comparePlaces } from "./catalog.ts";
import type { Item, Module, Prose, Role, Signature } from "./model.ts";
import { handedDown, namesIn, type OptionName, type Options } from "./options.ts";

export interface Entry {
  readonly item: Item;
  readonly role: Role;
  /** Those in force for it. */
  readonly options: Options;
  readonly isGlobal: boolean;
  /** Its description; for a class, maybe also or only its constructor's. */
  readonly prose: readonly Prose[];
  /** Whether the heading has the line that declares it, beside its signatures. */
  readonly showsDeclaration: boolean;
  readonly signatures: readonly Signature[];
  /** The member that is shown as this class's constructor rather than among its children. */
  readonly initialiser: Item | undefined;
  readonly children: readonly Entry[];
  /** The inherited members that are only listed. */
  readonly alsoInherited: readonly Item[];
}

export interface Contents {
  readonly module: Module;
  readonly types: readonly Item[];
  readonly globals: readonly Item[];
}

/** The order of `groupwise`, and the heading of each group. */
export const GROUPS: Readonly<Record<Role, string>> = {
  const: "Constants",
  data: "Data",
  attribute: "Fields",
  table: "Tables",
  function: "Functions",
  staticmethod: "Functions",
  classmethod: "Methods",
  method: "Methods",
  class: "Classes",
  alias: "Aliases",
  enum: "Enums",
  module: "Modules",
};

const ORDER_OF_GROUPS = [...new Set(Object.values(GROUPS))];

export const LISTING_OPTIONS: readonly OptionName[] = [
  "members",
  "undoc-members",
  "private-members",
  "protected-members",
  "package-members",
  "special-members",
  "inherited-members",
];

/** The entry of a module's page; undefined if there is nothing to show. */
export function arrange(contents: Contents, given: Options): Entry | undefined {
  const { module } = contents;
  if (namesIn(given, "exclude-members").includes(module.path) || !isVisible(module, given)) return undefined;
  const entry = arrangeAlone(contents, given, {});
  const isWorthShowing = entry.item.isDocumented || entry.children.length > 0 || entry.signatures.length > 0;
  return isWorthShowing || (entry.options["undoc-members"] === true && module.returns !== "nothing")
    ? entry
    : undefined;
}

/** The entry of a module or of any item. `own` beats what its comment says, as that beats `given`. */
export function arrangeAlone(what: Contents | Item, given: Options, own: Options): Entry {
  if (!("module" in what))
    return new Arranger(given, new Set()).entry(what, { ...given, ...what.options, ...own }, [], true);
  const { module, types, globals } = what;
  // A class or a global with the module's name is what the file is about.
  const namesake = [...types, ...globals].find(({ path }) => path === module.path);
  const subject = namesake && module.members.length === 0 && namesake.kind !== "data" ? namesake : module;
  const options = { ...given, ...module.options, ...subject.options, ...own };
  const others = [...types, ...globals].filter((item) => item !== subject);
  const entry = new Arranger(given, new Set(globals)).entry(subject, options, others, true);
  const prose = subject === module ? entry.prose : [module.prose, ...entry.prose].filter(({ source }) => source !== "");
  return { ...entry, prose, role: isNamespace(subject) ? "module" : entry.role };
}

/** A class is often declared only so that a module's table has a name. */
function isNamespace({ kind, role, bases, members, signatures }: Item): boolean {
  if (kind !== "class" || role !== "class") return false;
  if (bases.length === 1 && bases[0] === "table") return true;
  const functions = members.filter((member) => member.kind === "function");
  return bases.length + signatures.length === 0 && functions.length > 0 && !functions.some(({ isMethod }) => isMethod);
}

function isVisible({ visibility }: Item, options: Options): boolean {
  return visibility === "public" || options[`${visibility === "internal" ? "private" : visibility}-members`] === true;
}

class Arranger {
  constructor(
    /** From the command line. Its lists of names hold at every level, and may name full paths. */
    private readonly given: Options,
    private readonly globals: ReadonlySet<Item>,
  ) {}

  entry(item: Item, options: Options, others: readonly Item[], showsMembers: boolean): Entry {
    const docFrom = options["class-doc-from"];
    const all = [...item.members, ...item.inherited];
    const initialiser = docFrom === "separate" ? undefined : all.find(({ name }) => name === item.initialiser);
    const candidates = showsMembers ? [...all, ...others].filter((each) => each !== initialiser) : [];
    const children = candidates.filter((each) => this.isShown(each, options)).map((each) => this.child(each, options));
    const listsInherited = showsMembers && options["inherited-members-table"] && options["inherited-members"] !== true;
    const isListed = (each: Item): boolean =>
      each !== initialiser &&
      !this.isShown(each, options) &&
      this.isShown(each, { ...options, "inherited-members": true });
    const describers = docFrom === "class" ? [item] : docFrom === "ctor" ? [initialiser ?? item] : [item, initialiser];
    const prose = docFrom === "none" && item.kind === "class" ? [] : describers;
    const order =
      (item.kind === "module" || isNamespace(item) || item.role === "module" ? options["module-member-order"] : "") ||
      options["member-order"];
    return {
      item,
      role: item.role,
      options,
      isGlobal: this.globals.has(item),
      prose: prose.flatMap((each) => (each?.prose.source ? [each.prose] : [])),
      ...headingOf(item, options),
      initialiser,
      children: children.sort((left, right) => compareItems(order, item, left.item, right.item)),
      alsoInherited: listsInherited ? item.inherited.filter(isListed) : [],
    };
  }

  private child(item: Item, parent: Options): Entry {
    // A list of the members to show is about one level, where the command line's other lists only add.
    const base = { ...this.given, members: this.given.members !== false };
    const options = { ...base, ...handedDown(parent), ...item.options };
    return this.entry(item, options, [], parent.recursive === true || item.options.members !== undefined);
  }

  private isShown(item: Item, options: Options): boolean {
    const isListedIn = (source: Options, option: OptionName): boolean =>
      namesIn(source, option).some(
        (name) => name === item.path || name === item.path.slice(item.path.lastIndexOf(".") + 1),
      );
    const isGlobal = this.globals.has(item);
    if (isListedIn(options, "exclude-members") || isListedIn(this.given, "exclude-members")) return false;
    if (LISTING_OPTIONS.some((option) => isListedIn(options, option))) return true;
    if (isGlobal && isListedIn(options, "globals")) return true;
    return (
      options[isGlobal ? "globals" : "members"] === true &&
      isVisible(item, options) &&
      (item.isDocumented || options["undoc-members"] === true) &&
      (!item.name.startsWith("__") || item.isOperator || options["special-members"] === true) &&
      (item.inheritedFrom === undefined || options["inherited-members"] === true)
    );
  }
}

function headingOf(item: Item, options: Options): Pick<Entry, "showsDeclaration" | "signatures"> {
  const { kind, signatures, bases, initialiser } = item;
  if (kind !== "class") return { showsDeclaration: kind !== "function", signatures };
  const mode = options["class-signature"];
  const isSeparate = options["class-doc-from"] === "separate" && initialiser !== undefined;
  if (mode === "bases" || isSeparate || signatures.length === 0) return { showsDeclaration: true, signatures: [] };
  return { showsDeclaration: mode === "both" || (mode === "minimal" && bases.length > 0), signatures };
}

function compareItems(order: Options[OptionName], owner: Item, left: Item, right: Item): number {
  const byName =
    compareStrings(left.path.toLowerCase(), right.path.toLowerCase()) || compareStrings(left.path, right.path);
  if (order === "alphabetical") return byName;
  if (order === "groupwise") {
    return ORDER_OF_GROUPS.indexOf(GROUPS[left.role]) - ORDER_OF_GROUPS.indexOf(GROUPS[right.role]) || byName;
  }
  // What the owner's own file declares comes first, and what it inherits last.
  const rank = ({ inheritedFrom, places }: Item): number =>
    inheritedFrom === undefined ? Number(places[0]!.path !== owner.places[0]!.path) : 2;
  return rank(left) - rank(right) || comparePlaces(left.places[0]!, right.places[0]!) || byName;
}
