/**
 * Checks a project with its files in seeded orders, each in a database of its own, and compares every diagnostic and
 * the type and the guess of every name: `npm run bench:run -- order FOLDER [ORDERS]`
 */
import { resolve } from "node:path";
import { diagnoseFile } from "../src/diagnostics/diagnose.ts";
import { isUse } from "../src/infer/coverage.ts";
import { guessing } from "../src/infer/guesses/layers.ts";
import { typeOf } from "../src/infer/values/expressions.ts";
import { display } from "../src/types/display.ts";
import { openProject } from "../src/workspace/project.ts";
import { seededRandom } from "./random.ts";

const [folder = ".", orders = "4"] = process.argv.slice(2);

function shuffled<Item>(items: readonly Item[], random: (bound: number) => number): Item[] {
  const left = [...items];
  return items.map(() => left.splice(random(left.length), 1)[0]!);
}

async function answersIn(seed: number): Promise<Set<string>> {
  const project = await openProject({ folder: resolve(folder), isIncremental: false });
  const { db } = project;
  const random = seededRandom(seed);
  const answers = new Set<string>();
  for (const file of shuffled(project.checkedFiles(), random)) {
    for (const use of shuffled(db.modelOf(file).chunk.nodes.filter(isUse), random)) {
      answers.add(`${file.path}:${use.end} ${display(db, typeOf(db, file, use), { maxDepth: 1 })}`);
      answers.add(
        `${file.path}:${use.end} guessed ${guessing(db, () => display(db, typeOf(db, file, use), { maxDepth: 1 }))}`,
      );
    }
    for (const { start, code, message } of diagnoseFile(db, file, { isOpen: true })) {
      answers.add(`${file.path}:${start} ${code} ${message}`);
    }
  }
  return answers;
}

const first = await answersIn(0);
let differences = 0;
for (let seed = 1; seed < Number(orders); seed++) {
  const other = await answersIn(seed);
  const changed = [...[...other].filter((each) => !first.has(each)), ...[...first].filter((each) => !other.has(each))];
  for (const answer of changed.sort().slice(0, 10)) console.log(`order ${seed}: ${answer.slice(0, 300)}`);
  differences += changed.length;
}
console.log(`${first.size} answers in ${orders} orders, ${differences} differences`);
process.exitCode = differences === 0 ? 0 : 1;
