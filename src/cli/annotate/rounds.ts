/**
 * Annotates a project in memory. What one round writes makes more types certain, so rounds go on until one adds nothing.
 *
 * Invariant: the last round depends on the texts alone. It is all that a second run does, which so changes nothing.
 */
import { classProposals, fieldProposals } from "../../ide/annotations/classes.ts";
import { functionProposals } from "../../ide/annotations/functions.ts";
import type { Proposal } from "../../ide/annotations/proposal.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { diagnoserFor } from "../check/examiner.ts";
import { Trial } from "./trial.ts";

/** Each follows types one call further. Real projects settle in well under half as many. */
const MAX_ROUNDS = 40;

/** `checked` are the files in which no new finding may arise. */
export function annotateInMemory(
  db: Analysis,
  files: readonly SourceFile[],
  checked: readonly SourceFile[],
  onRound: (round: number) => void,
): void {
  const diagnose = diagnoserFor(db);
  // Finding what is harmful is most of the work, so that is tried again only when nothing else is left.
  const refused = new Set<string>();
  const adds = (all: readonly Proposal[]): boolean => {
    const labels = new Map(all.map((each) => [each, labelOf(each)]));
    const proposals = all.filter((each) => !refused.has(labels.get(each)!));
    const kept = new Set(proposals.length > 0 ? new Trial(db, proposals, diagnose).run(checked) : []);
    for (const each of proposals) if (!kept.has(each)) refused.add(labels.get(each)!);
    return kept.size > 0;
  };
  const membersIn = (file: SourceFile): Proposal[] => {
    const proposals = [...fieldProposals(db, file), ...functionProposals(db, file)];
    db.evict();
    return proposals;
  };
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    onRound(round);
    const isAfresh = refused.size === 0;
    // The other tags need the names of the classes.
    if (adds(classProposals(db, files)) || adds(files.flatMap(membersIn))) continue;
    if (isAfresh) break;
    refused.clear();
  }
}

/** The tags and the line below them, which later rounds leave alone. */
function labelOf({ file, edit }: Proposal): string {
  return `${file.path} ${edit.text}${/.*/.exec(file.text.slice(edit.start))![0]}`;
}
