/**
 * The scratch folder of one installation. It lies inside the store, so a finished addon enters the
 * store by one rename: a copy there is whole or absent, whenever the process dies.
 */
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { isRunning } from "../../system/processes.ts";
import { storeFolder } from "../user-folder.ts";

export class Staging {
  private root: string | undefined;
  private count = 0;
  /** From each addon's place in the store to where it waits. */
  private readonly pending = new Map<string, string>();

  /** A new path that does not exist yet. */
  async scratch(): Promise<string> {
    if (!this.root) {
      await mkdir(storeFolder(), { recursive: true });
      await sweepAbandoned();
      this.root = await mkdtemp(join(storeFolder(), `.staging-${process.pid}-`));
    }
    return join(this.root, String(this.count++));
  }

  /** Has `commit` move the folder `staged` to `target`. */
  schedule(staged: string, target: string): void {
    this.pending.set(target, staged);
  }

  /** Moves the addons into the store and then runs `record`. If either fails, takes them out again. */
  async commit(record: () => void): Promise<void> {
    const moved: [staged: string, target: string][] = [];
    try {
      for (const [target, staged] of this.pending) {
        try {
          await rename(staged, target);
          moved.push([staged, target]);
        } catch (error) {
          // Another installation got there first, with the same content.
          if (!existsSync(target)) throw error;
        }
      }
      record();
    } catch (error) {
      for (const [staged, target] of moved) await rename(target, staged);
      throw error;
    }
  }

  async dispose(): Promise<void> {
    if (this.root) await removeFolder(this.root);
  }
}

/** Deletes what killed installations left. */
async function sweepAbandoned(): Promise<void> {
  for (const name of await readdir(storeFolder())) {
    const owner = /^\.staging-(\d+)-/.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) await removeFolder(join(storeFolder(), name));
  }
}

/** Retries, because a git that was just stopped may still be writing there. */
function removeFolder(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 3 });
}
