/** The references of what C declares: its names in strings of C, and the members by which Lua reaches it. */
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import type { Declared } from "../../infer/ffi/declarations.ts";
import { cDeclarationsOfMember } from "../c-names.ts";
import { type CName, cNameAt, cNamesIn, cWordOf } from "../c-strings.ts";
import { declaringNodeOf } from "../names.ts";
import { searchedFiles } from "../search/candidates.ts";
import { namesakesIn } from "../search/namesakes.ts";
import { mapInSteps, type Steps } from "../steps.ts";
import { type LuaSymbol, wordSpanOf } from "../symbols.ts";
import type { Reference } from "./references.ts";

type CMeaning = Pick<CName, "text" | "found">;

/** What the name at an offset means in C, if anything. `symbol` is what it means in Lua. */
export function cMeaningAt(
  db: Analysis,
  file: SourceFile,
  offset: number,
  symbol: LuaSymbol | undefined,
): CMeaning | undefined {
  if (!symbol) return cNameAt(db, file, offset);
  const found = cDeclarationsOfMember(db, file, symbol);
  return found.length > 0 ? { text: symbol.name, found } : undefined;
}

export function* cReferencesOf(
  db: Analysis,
  from: SourceFile,
  meaning: CMeaning,
  within: SourceFile | undefined,
): Steps<Reference[]> {
  const identities = new Set(identitiesOf(meaning));
  const isMeant = (other: CMeaning): boolean => identitiesOf(other).some((each) => identities.has(each));
  const known = cWordOf(db, meaning.text.replace(/^\w+ /, ""));
  const { word } = known;
  const isMember = meaning.found.some(({ declaration: { role } }) => role !== "typedef" && role !== "record");
  const origins = new Set([from, ...known.declarations.map(({ file }) => file)]);
  // The word may follow an escape, as in "\nint", so a test of whole words would miss it.
  const files = within ? [within] : searchedFiles(db, origins).filter(({ text }) => text.includes(word));
  const byFile = yield* mapInSteps(files, (file): Reference[] => {
    const inC = cNamesIn(db, file, known)
      .filter(isMeant)
      .map(({ start, end, isDeclaration }) => ({
        file,
        start,
        end,
        isWrite: isDeclaration,
        isDefinition: isDeclaration,
      }));
    const inLua = (isMember ? namesakesIn(db, file, { word, isQualified: false }) : [])
      .filter((symbol) => isMeant({ text: word, found: cDeclarationsOfMember(db, file, symbol) }))
      .map((symbol) => ({ file, ...wordSpanOf(symbol), isWrite: !!declaringNodeOf(symbol), isDefinition: false }));
    if (!file.isOpen) db.evict();
    return [...inC, ...inLua].sort((left, right) => left.start - right.start);
  });
  return byFile.flat();
}

/** What nothing declares, such as an opaque struct, is known by its name. */
function identitiesOf({ text, found }: CMeaning): string[] {
  const identityOf = ({ declaration, source }: Declared): string =>
    `${declaration.nameStart} ${source?.call} ${source?.file.path}`;
  return found.length > 0 ? found.map(identityOf) : [text];
}
