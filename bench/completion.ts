/**
 * Removes the name from seeded member reads, one at a time, and counts how often completion offers it again:
 *
 *     npm run bench:run -- completion [--count 2000] [--misses] FOLDER...
 *
 * The count is shared equally among the folders. A time starts once the edit is indexed, and includes the
 * inference that the edit makes necessary.
 */
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { completeAt } from "../src/ide/completion/completion.ts";
import { Rank } from "../src/ide/completion/item.ts";
import { isAssigned } from "../src/index/assignments.ts";
import type { SourceFile } from "../src/index/source-file.ts";
import type { Identifier } from "../src/syntax/ast.ts";
import { openProject, type Project } from "../src/workspace/project.ts";
import { seededRandom } from "./random.ts";

const SEED = 7;
const TARGET = 0.9;

interface Access {
  readonly file: SourceFile;
  readonly name: Identifier;
}

interface Trial {
  /** `guess`: offered only because the same name is used so elsewhere. */
  readonly outcome: "typed" | "guess" | "missed";
  readonly milliseconds: number;
}

function sampleOf(project: Project, count: number): Access[] {
  const reads = project
    .checkedFiles()
    .flatMap((file) =>
      project.db
        .modelOf(file)
        .chunk.nodes.flatMap((node) =>
          node.kind === "Member" && !isAssigned(node) ? [{ file, name: node.name }] : [],
        ),
    );
  const random = seededRandom(SEED);
  return Array.from({ length: Math.min(count, reads.length) }, () => reads.splice(random(reads.length), 1)[0]!);
}

function attempt({ db }: Project, { file, name }: Access): Trial {
  const { path, text, placement } = file;
  db.setOpen(file, true);
  db.setFile(path, text.slice(0, name.start) + text.slice(name.end), placement);
  db.digest();
  const start = performance.now();
  const item = completeAt(db, file, name.start, { hasSnippets: true }).items.find(({ label }) => label === name.text);
  const milliseconds = performance.now() - start;
  db.setFile(path, text, placement);
  db.digest();
  db.setOpen(file, false);
  return { outcome: !item ? "missed" : item.rank === Rank.Guess ? "guess" : "typed", milliseconds };
}

function report(title: string, trials: readonly Trial[]): number {
  const share = (outcome: Trial["outcome"]): number =>
    trials.filter((each) => each.outcome === outcome).length / trials.length;
  const percent = (part: number): string => `${(part * 100).toFixed(1)}%`;
  const times = trials.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const time = (quantile: number): string => `${times[Math.floor(times.length * quantile)]?.toFixed(1)} ms`;
  const offered = 1 - share("missed");
  console.log(
    `${title}: ${percent(offered)} of ${trials.length} offered, ${percent(share("typed"))} from types; ` +
      `median ${time(0.5)}, p95 ${time(0.95)}`,
  );
  return offered;
}

async function main(): Promise<void> {
  const { values, positionals: folders } = parseArgs({
    args: process.argv.slice(2),
    options: { count: { type: "string", default: "2000" }, misses: { type: "boolean" } },
    allowPositionals: true,
  });
  const count = Math.ceil(Number(values.count) / folders.length);
  if (!Number.isFinite(count) || count <= 0) {
    console.error("Give one or more project folders, and a positive count.");
    process.exit(2);
  }
  const all: Trial[] = [];
  for (const folder of folders) {
    const project = await openProject({ folder: resolve(folder) });
    const trials = sampleOf(project, count).map((access) => {
      const trial = attempt(project, access);
      if (values.misses && trial.outcome === "missed") {
        const lines = access.file.text.slice(0, access.name.end).split("\n");
        console.log(`${access.file.path}:${lines.length}: ${lines.at(-1)!.trim()}`);
      }
      return trial;
    });
    report(folder, trials);
    all.push(...trials);
  }
  process.exitCode = report("all", all) >= TARGET ? 0 : 1;
}

void main();
