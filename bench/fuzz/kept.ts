/** Holds a check that reuses the results on disk to one that has no cache. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examine } from "../../src/cli/check/examine.ts";
import { loadTargets } from "../../src/cli/check/targets.ts";
import { NO_RESOURCES } from "../../src/system/resources.ts";
import type { Random } from "../random.ts";
import { differenceOf } from "./typing.ts";

export interface Check {
  readonly findings: readonly string[];
  /** The files of the folder that were checked, and not taken from the cache. */
  readonly analysed: ReadonlySet<string>;
}

export async function checkFolder(folder: string, cacheFolder: string | undefined, paths = [folder]): Promise<Check> {
  const targets = await loadTargets(paths, { isIncremental: false, resources: { ...NO_RESOURCES, cacheFolder } });
  const analysed = new Set<string>();
  for (const { project } of targets) {
    const visit = project.db.visitOnce.bind(project.db);
    project.db.visitOnce = (file, work) => {
      analysed.add(file.path.slice(folder.length + 1));
      return visit(file, work);
    };
  }
  const findings = examine(targets, {}).flatMap(({ path, findings }) => [
    path,
    ...findings.map((each) => JSON.stringify(each)),
  ]);
  return { findings, analysed };
}

export async function differenceFromUncached(folder: string, cacheFolder: string): Promise<string | undefined> {
  return differenceOf(
    (await checkFolder(folder, cacheFolder)).findings,
    (await checkFolder(folder, undefined)).findings,
  );
}

/** Deletes one file of a cache, cuts it short, or flips a bit in it. */
export function damageCache(cacheFolder: string, random: Random): void {
  const packs = readdirSync(cacheFolder, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".pack"),
  );
  if (packs.length === 0) return;
  const path = join(cacheFolder, packs.sort()[random(packs.length)]!);
  const bytes = readFileSync(path);
  const [kind, at] = [random(3), random(bytes.length)];
  if (kind === 0) rmSync(path);
  else
    writeFileSync(
      path,
      kind === 1 ? bytes.subarray(0, at) : bytes.map((byte, index) => (index === at ? byte ^ 1 : byte)),
    );
}
