/**
 * Renames seeded symbols of a project, and fails if that adds a diagnostic or, for locals, breaks the project's tests:
 * `npm run bench:run -- rename FOLDER [COUNT] [TEST COMMAND]`
 *
 * Each symbol is renamed on its own and the whole project checked. Then all the locals are renamed together in a
 * temporary copy, where the command runs.
 */

import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { diagnoseFile } from "../src/diagnostics/diagnose.ts";
import { applyEdits } from "../src/format/edits.ts";
import type { FileEdit } from "../src/ide/locations.ts";
import { occurrencesIn } from "../src/ide/names.ts";
import { rename } from "../src/ide/rename/rename.ts";
import { runToEnd } from "../src/ide/steps.ts";
import { symbolAt } from "../src/ide/symbols.ts";
import { append } from "../src/index/scopes.ts";
import type { SourceFile } from "../src/index/source-file.ts";
import { LineIndex } from "../src/syntax/line-index.ts";
import { openProject } from "../src/workspace/project.ts";
import { seededRandom } from "./random.ts";

const [folder = ".", count = "200", testCommand] = process.argv.slice(2);
const project = await openProject({ folder });
const { db } = project;
const files = project.checkedFiles();

/** By line, since a rename moves columns and changes messages. */
function findings(): Set<string> {
  return new Set(
    files.flatMap((file) => {
      const lines = new LineIndex(file.text);
      return diagnoseFile(db, file, { isOpen: true }).map(
        ({ code, start }) => `${file.path}:${lines.lineOf(start) + 1} ${code}`,
      );
    }),
  );
}

function textsAfter(edits: readonly FileEdit[]): Map<SourceFile, string> {
  const byFile = new Map<SourceFile, FileEdit[]>();
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) append(byFile, edit.file, edit);
  return new Map(Array.from(byFile, ([file, own]) => [file, applyEdits(file.text, own)]));
}

function findingsAfter(edits: readonly FileEdit[]): Set<string> {
  const originals = edits.map(({ file }) => [file, file.text] as const);
  for (const [file, text] of textsAfter(edits)) db.setFile(file.path, text, file.placement);
  const found = findings();
  for (const [file, text] of originals) db.setFile(file.path, text, file.placement);
  return found;
}

function passesTests(command: string, edits: readonly FileEdit[]): boolean {
  const copy = mkdtempSync(join(tmpdir(), "perilune-rename-"));
  cpSync(folder, copy, { recursive: true });
  for (const [file, text] of textsAfter(edits)) writeFileSync(join(copy, relative(project.folder!, file.path)), text);
  const { status, stderr } = spawnSync(command, { cwd: copy, shell: true, encoding: "utf8" });
  if (status !== 0) console.log(stderr);
  rmSync(copy, { recursive: true });
  return status === 0;
}

const names = files.flatMap((file) =>
  db
    .modelOf(file)
    .chunk.nodes.flatMap((node) =>
      node.kind === "String" ? [] : occurrencesIn(node).map(({ start }) => ({ file, start })),
    ),
);
const random = seededRandom(1);
const before = findings();
const taken = new Set<string>();
const tally = new Map<string, number>();
const localEdits: FileEdit[] = [];
let added = 0;

for (let renamed = 0; renamed < Number(count) && names.length > 0; ) {
  const { file, start } = names.splice(random(names.length), 1)[0]!;
  const symbol = symbolAt(db, file, start);
  if (!symbol || taken.has(`${file.path} ${start}`)) continue;
  const { kind, name } = symbol;
  // Rules read the case of a name's first letter, and an underscore there.
  const result = runToEnd(rename(db, file, start, `${name}_r${renamed}`));
  const outcome = `${kind} ${"refusal" in result ? "refused" : "renamed"}`;
  tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  if ("refusal" in result) continue;
  const { edits } = result;
  renamed++;
  for (const edit of edits) taken.add(`${edit.file.path} ${edit.start}`);
  if (kind === "local") localEdits.push(...edits);
  const news = [...findingsAfter(edits)].filter((finding) => !before.has(finding));
  for (const finding of news) console.log(`Renaming the ${kind} \`${name}\` in ${file.path} added ${finding}`);
  added += news.length;
}

const passes = testCommand === undefined || passesTests(testCommand, localEdits);
for (const [outcome, times] of [...tally].sort()) console.log(`${outcome}: ${times}`);
console.log(`${added} diagnostics added to ${before.size}`);
if (testCommand) console.log(`With the locals renamed, the tests ${passes ? "pass" : "fail"}`);
process.exitCode = added === 0 && passes ? 0 : 1;
