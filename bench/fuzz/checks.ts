/** What must hold of every case. A check throws if it does not. */
import assert from "node:assert/strict";
import { dialectOf, settingsWith } from "../../src/config/settings.ts";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { harmOf } from "../../src/diagnostics/fix-guard.ts";
import { fixesOf } from "../../src/diagnostics/fixes.ts";
import { Catalog } from "../../src/docgen/catalog.ts";
import { collectDocumentation } from "../../src/docgen/collect/collect.ts";
import { siteFiles } from "../../src/docgen/html/site.ts";
import { emmyluaJson } from "../../src/docgen/json/emmylua.ts";
import { lualsJson } from "../../src/docgen/json/luals.ts";
import { serialize } from "../../src/docgen/json/serialize.ts";
import { Outline } from "../../src/docgen/outline.ts";
import { markdownFiles } from "../../src/docgen/text/markdown.ts";
import { rstFiles } from "../../src/docgen/text/rst.ts";
import {
  applyEdits,
  DEFAULT_FORMAT_OPTIONS,
  type FormatResult,
  formatDocument,
  formatOnType,
  formatRange,
  formatText,
  ON_TYPE_TRIGGERS,
  type TextEdit,
} from "../../src/format/format.ts";
import { refactoringsAt } from "../../src/ide/refactors/refactors.ts";
import { rename } from "../../src/ide/rename/rename.ts";
import { runToEnd } from "../../src/ide/steps.ts";
import { selectionsAt } from "../../src/ide/structure/selection.ts";
import type { SourceFile } from "../../src/index/source-file.ts";
import type { FileSummary } from "../../src/index/summary.ts";
import type { Analysis } from "../../src/infer/analysis.ts";
import { typeOfNode } from "../../src/infer/node-types.ts";
import { parse, type SyntaxTree } from "../../src/syntax/parse.ts";
import { reparse } from "../../src/syntax/reparse.ts";
import { display } from "../../src/types/display.ts";
import { OPTION_SETS } from "../../test/format/option-sets.ts";
import { emptyProgram, MAIN, ROOT } from "../../test/support/fixture.ts";
import { assertSameTree, assertWellFormed } from "../../test/syntax/invariants.ts";
import { seededRandom } from "../random.ts";
import type { Case, Step } from "./cases.ts";
import { CURSOR_FEATURES, FILE_FEATURES } from "./features.ts";
import { assertApplicable, assertInside, cursorsIn, spell } from "./spans.ts";
import { differenceOf, editBoth } from "./typing.ts";

const TYPED_KINDS: ReadonlySet<string> = new Set(["Name", "Member", "Binding", "Call"]);
/** Each of these costs a pass over the whole file. */
const MAX_FIXED = 60;
const MAX_APPLIED_FIXES = 8;
const MAX_RANGES = 4;
const MAX_SELECTIONS = 4;
const EDITS = 6;

export const CHECKS = { syntax, checker, history, units, features, documentation, formatter };
export type CheckName = keyof typeof CHECKS;

/** Every tree is lossless, and a reparse gives the tree of a fresh parse. */
function syntax({ settings, steps }: Case): void {
  const dialect = dialectOf(settingsWith(settings));
  const trees = new Map<string, SyntaxTree>();
  for (const { name, text } of steps) {
    const fresh = parse(text, dialect);
    assertWellFormed(fresh);
    const old = trees.get(name);
    trees.set(name, old ? reparse(old, text) : fresh);
    if (old) assertSameTree(trees.get(name)!, fresh);
  }
}

/** No rule fails, findings and fixes lie in their files, and a safe fix leaves sound code sound. */
function checker(test: Case): void {
  const { db, files } = load(test, lastSteps(test));
  for (const file of files) {
    const diagnostics = diagnose(db, file);
    assertInside(diagnostics, file);
    const fixes = diagnostics.slice(0, MAX_FIXED).flatMap((diagnostic) => fixesOf(db, file, diagnostic));
    for (const { edits } of fixes) assertApplicable(edits, file.text);
    for (const { edits } of fixes.filter(({ isSafe }) => isSafe).slice(0, MAX_APPLIED_FIXES)) {
      assertHarmless(db, file, edits, "A safe fix");
      const model = db.modelOf(file);
      if (model.parse.errors.some(({ isDoc }) => !isDoc)) continue;
      const harm = harmOf({ text: file.text, model, dialect: db.dialect }, edits);
      if (harm) throw new Error(`A safe fix changes ${harm}`);
    }
  }
}

/** A database that lived through the edits answers as a fresh one does, which is asked in the opposite order. */
function history(test: Case): void {
  const edited = emptyProgram(test.settings, { modelBudget: 0 });
  for (const { name, text } of test.steps) {
    const file = edited.setFile(`${ROOT}/${name}`, text, MAIN);
    edited.setOpen(file, name === test.steps[0]!.name);
    diagnose(edited, file);
    edited.evict();
  }
  const { db, files } = load(test, lastSteps(test).reverse());
  db.digest();
  for (const file of files) {
    assertSameLines(factsOf(file.summary), factsOf(db.modelOf(file).summary), "a skimmed summary differs");
    const expected = typesIn(db, file, true);
    const twin = edited.file(file.path)!;
    assertSameLines(typesIn(edited, twin, false), expected, "a type depends on history");
    assertSameLines(diagnose(edited, twin).map(spell), diagnose(db, file).map(spell), "a finding depends on history");
  }
}

/** An open file, which follows each edit unit by unit, answers as a closed one does. */
function units(test: Case): void {
  const [lived, fresh] = [load(test, lastSteps(test)), load(test, lastSteps(test))];
  const mismatch = editBoth(lived.db, fresh.db, lived.files[0]!.path, seededRandom(test.seed), EDITS);
  if (mismatch) assert.fail(`an answer depends on edits\n${mismatch.difference}`);
}

/** Every feature answers, with places that lie in their files, and no change that it offers breaks the syntax. */
function features(test: Case): void {
  const { db } = load(test, test.steps);
  const file = db.file(`${ROOT}/${test.steps.at(-1)!.name}`)!;
  for (const feature of Object.values(FILE_FEATURES)) assertInside(feature(db, file), file);
  for (const offset of cursorsIn(file.text, test)) {
    for (const feature of Object.values(CURSOR_FEATURES)) assertInside(feature(db, file, offset), file);
    const renaming = runToEnd(rename(db, file, offset, "renamed"));
    const changes = [
      ...selectionsAt(db, file, offset)
        .slice(0, MAX_SELECTIONS)
        .flatMap((span) => refactoringsAt(db, file, span)),
      { title: "Rename", edits: "edits" in renaming ? renaming.edits.filter((edit) => edit.file === file) : [] },
    ];
    for (const { title, edits } of changes) assertHarmless(db, file, edits, title);
  }
}

/** Every format can be written. */
function documentation(test: Case): void {
  const { db, files } = load(test, lastSteps(test));
  const collected = collectDocumentation(db, { root: ROOT, files });
  new Catalog(collected).problems();
  for (const json of [emmyluaJson, lualsJson]) JSON.parse(serialize(json(collected, "any")));
  const outline = new Outline(collected, "Fuzz", { "undoc-members": true });
  markdownFiles(outline);
  rstFiles(outline);
  siteFiles(outline, "pages");
}

/** The guard never trips, whole or in part, and formatting twice is the same as once. */
function formatter(test: Case): void {
  const dialect = dialectOf(settingsWith(test.settings));
  const options = { ...DEFAULT_FORMAT_OPTIONS, ...OPTION_SETS[test.layout] };
  for (const { text } of [test.steps[0]!, test.steps.at(-1)!]) {
    const tree = parse(text, dialect);
    const applied = (result: FormatResult): string | undefined => {
      if (!("edits" in result)) return void assert.equal(result.refusal, "syntax-error", result.message);
      assertApplicable(result.edits, text);
      return applyEdits(text, result.edits);
    };
    const formatted = applied(formatDocument(tree, options));
    if (formatted !== undefined) {
      const again = formatText(parse(formatted, dialect), options);
      assert(typeof again === "string", "formatted text is refused");
      assertSameLines(again.split("\n"), formatted.split("\n"), "a second formatting differs");
    }
    for (const offset of cursorsIn(text, test).slice(0, MAX_RANGES)) {
      applied(formatRange(tree, { start: offset, end: Math.min(text.length, offset + (test.seed % 80)) }, options));
      const lineEnd = text.indexOf("\n", offset) + 1;
      if (lineEnd > 0) applied(formatOnType(tree, lineEnd, "\n", options));
      const typed = text.charAt(offset - 1);
      if (ON_TYPE_TRIGGERS.some((trigger) => trigger === typed)) applied(formatOnType(tree, offset, typed, options));
    }
  }
}

function lastSteps({ steps }: Case): Step[] {
  return [...new Map(steps.map((step) => [step.name, step])).values()];
}

function load({ settings }: Case, steps: readonly Step[]): { db: Analysis; files: SourceFile[] } {
  const db = emptyProgram(settings);
  return { db, files: steps.map(({ name, text }) => db.setFile(`${ROOT}/${name}`, text, MAIN)) };
}

function diagnose(db: Analysis, file: SourceFile): Diagnostic[] {
  const diagnostics = diagnoseFile(db, file, { isOpen: true });
  const failure = diagnostics.find(({ cause }) => cause);
  if (failure) throw failure.cause;
  return diagnostics;
}

function typesIn(db: Analysis, file: SourceFile, isBackwards: boolean): string[] {
  const nodes = db.modelOf(file).chunk.nodes.filter(({ kind }) => TYPED_KINDS.has(kind));
  const types = (isBackwards ? nodes.reverse() : nodes).map(
    (node) => `${file.path}:${node.start}-${node.end} ${display(db, typeOfNode(db, file, node))}`,
  );
  return isBackwards ? types.reverse() : types;
}

function factsOf(summary: FileSummary): string[] {
  return Object.entries(summary)
    .flatMap(([key, facts]) => [facts].flat().map((fact) => `${key} ${fact}`))
    .sort();
}

function assertHarmless(db: Analysis, file: SourceFile, edits: readonly TextEdit[], title: string): void {
  assertApplicable(edits, file.text);
  if (edits.length === 0 || !parses(db.treeOf(file))) return;
  const text = applyEdits(
    file.text,
    edits.toSorted((left, right) => left.start - right.start),
  );
  assert(parses(parse(text, db.dialect)), `${title.split(" ")[0]}: edits break the syntax\n${text}`);
}

function parses({ errors }: SyntaxTree): boolean {
  return errors.every(({ isDoc }) => isDoc);
}

function assertSameLines(actual: readonly string[], expected: readonly string[], message: string): void {
  const difference = differenceOf(actual, expected);
  if (difference) assert.fail(`${message}\n${difference}`);
}
