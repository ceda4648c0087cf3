/** The hand-written pages, with what the analysis knows of the names in them. */
import { declarationsOfType, type Located } from "../../infer/declarations/type-names.ts";
import { GLOBAL_TABLE } from "../../infer/tables/globals.ts";
import { ownDeclarationsOf } from "../../infer/tables/members.ts";
import { readType } from "../../types/indexing.ts";
import type { Type } from "../../types/type.ts";
import { type GuideFiles, readGuide } from "../markup/guide.ts";
import type { Guide } from "../model.ts";
import type { Collector } from "./collector.ts";

export function readGuides(collector: Collector, guides: GuideFiles): Guide[] {
  const context = {
    settings: collector.markup,
    hasOwnDefaultRole: collector.db.settings.doc.rstDefaultRole !== "",
    declarationsOf: (target: string) => outsideDeclarations(collector, target).map((each) => collector.placeOf(each)),
    problems: collector.problems,
  };
  return guides.files.map((file) => readGuide(file, guides, context));
}

/** Such as `string.format`. What the documented files declare is found by the scope of the reference instead. */
function outsideDeclarations({ db, files }: Collector, target: string): Located[] {
  const name = target.replace(/\(.*\)$/, "");
  let declarations: readonly Located[] = declarationsOfType(db, name);
  let owner: Type | undefined = declarations.length > 0 ? undefined : GLOBAL_TABLE;
  for (const key of name.split(/[.:]/)) {
    if (!owner) break;
    const member = db.memberOf(owner, key);
    declarations = member ? ownDeclarationsOf(db, owner, key) : [];
    owner = member && readType(member);
  }
  return declarations.filter(({ file }) => !files.has(file));
}
