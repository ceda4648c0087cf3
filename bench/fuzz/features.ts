/** Every editor feature, asked as the server asks it. */

import { completeAt } from "../../src/ide/completion/completion.ts";
import { colorsOf } from "../../src/ide/decorations/colors.ts";
import { annotationsOf, dumpSyntaxTree, gutterMarksOf } from "../../src/ide/decorations/emmy.ts";
import { inlayHintsIn } from "../../src/ide/decorations/inlay-hints.ts";
import { inlineValuesIn } from "../../src/ide/decorations/inline-values.ts";
import { lensesOf } from "../../src/ide/decorations/lenses.ts";
import type { Linker } from "../../src/ide/hover/documentation.ts";
import { hoverAt } from "../../src/ide/hover/hover.ts";
import { callablesAt, incomingCalls, outgoingCalls } from "../../src/ide/navigation/call-hierarchy.ts";
import { definitionAt, typeDefinitionAt } from "../../src/ide/navigation/definition.ts";
import { highlightsAt } from "../../src/ide/navigation/highlights.ts";
import { linksOf } from "../../src/ide/navigation/links.ts";
import { implementationsAt, referencesAt } from "../../src/ide/navigation/references.ts";
import { allSubtypesOf, classesAt, supertypesOf } from "../../src/ide/navigation/type-hierarchy.ts";
import { workspaceSymbols } from "../../src/ide/navigation/workspace-symbols.ts";
import { refactoringsAt } from "../../src/ide/refactors/refactors.ts";
import { editsForMoves } from "../../src/ide/rename/files.ts";
import { prepareRename, rename } from "../../src/ide/rename/rename.ts";
import { signatureHelpAt } from "../../src/ide/signatures/signature-help.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { foldsOf } from "../../src/ide/structure/folding.ts";
import { outlineOf } from "../../src/ide/structure/outline.ts";
import { selectionsAt } from "../../src/ide/structure/selection.ts";
import { semanticTokensIn } from "../../src/ide/tokens/semantic-tokens.ts";
import type { SourceFile } from "../../src/index/source-file.ts";
import type { Analysis } from "../../src/infer/analysis.ts";
import type { Span } from "../../src/syntax/ast.ts";

type Feature = (db: Analysis, file: SourceFile, offset: number) => unknown;

const DESCRIBED_ITEMS = 3;
const linkTo: Linker = ({ path }) => `file://${path}`;
const whole = ({ text }: SourceFile): Span => ({ start: 0, end: text.length });

export const FILE_FEATURES: Record<string, (db: Analysis, file: SourceFile) => unknown> = {
  colorsOf,
  annotationsOf,
  gutterMarksOf,
  dumpSyntaxTree,
  foldsOf,
  lensesOf,
  linksOf,
  outlineOf,
  inlayHints: (db, file) => inlayHintsIn(db, file, whole(file)),
  semanticTokens: (db, file) => semanticTokensIn(db, file, whole(file)),
  workspaceSymbols: (db) => runToEnd(workspaceSymbols(db, "ne")),
  moves: (db, { path }) => editsForMoves(db, [{ from: path, to: path.replace(".lua", "/moved.lua") }]),
};

export const CURSOR_FEATURES: Record<string, Feature> = {
  definitionAt,
  typeDefinitionAt,
  implementationsAt: (db, file, offset) => runToEnd(implementationsAt(db, file, offset)),
  referencesAt: (db, file, offset) => runToEnd(referencesAt(db, file, offset)),
  highlightsAt,
  selectionsAt,
  prepareRename,
  rename: (db, file, offset) => runToEnd(rename(db, file, offset, "renamed")),
  hover: (db, file, offset) => hoverAt(db, file, offset, linkTo),
  signatureHelp: (db, file, offset) =>
    // The spans of its parameters are within its labels.
    JSON.stringify(signatureHelpAt(db, file, offset, linkTo)),
  inlineValues: (db, file, offset) => inlineValuesIn(db, file, whole(file), { start: offset, end: offset }),
  completion: (db, file, offset) => {
    const completions = completeAt(db, file, offset, { hasSnippets: true });
    return [completions, completions.items.slice(0, DESCRIBED_ITEMS).map(({ describe }) => describe?.(linkTo))];
  },
  refactorings: (db, file, offset) => refactoringsAt(db, file, { start: offset, end: offset }),
  callHierarchy: (db, file, offset) =>
    callablesAt(db, file, offset).map(({ file: home, nameSpan: { start } }) => [
      runToEnd(incomingCalls(db, home, start)).map(({ other, spans }) => ({ ...other, spans })),
      outgoingCalls(db, home, start).map((calls) => ({ file: home, ...calls })),
    ]),
  typeHierarchy: (db, file, offset) =>
    classesAt(db, file, offset).map((item) => [
      item,
      supertypesOf(db, item.fullName),
      allSubtypesOf(db, item.fullName),
    ]),
};
