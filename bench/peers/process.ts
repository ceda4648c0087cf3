/** A program under measurement. Its memory and CPU time are read from `/proc`, and are NaN where there is none. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export interface Command {
  readonly argv: readonly string[];
  readonly environment?: Readonly<Record<string, string>>;
}

const POLL_MS = 25;
const MS_PER_TICK = 10;
/** Longer than any server waits before it checks the workspace. */
const IDLE_MS = 3500;

export function perilune(cache: string | undefined, ...args: string[]): Command {
  const argv = [process.execPath, resolve(process.env.PERILUNE_CLI ?? "dist/cli.js"), ...args];
  return { argv, environment: { PERILUNE_CACHE: cache ?? "off" } };
}

/** Undefined if the program is not on the PATH. */
export function peer(name: string, ...args: string[]): Command | undefined {
  const fileName = process.platform === "win32" ? `${name}.exe` : name;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = folders.map((folder) => join(folder, fileName)).find((each) => existsSync(each));
  return path === undefined ? undefined : { argv: [path, ...args] };
}

export class Measured {
  readonly child: ChildProcessWithoutNullStreams;
  /** The exit code. */
  readonly ended: Promise<number | null>;
  peakMegabytes = Number.NaN;
  megabytes = Number.NaN;
  cpuMs = Number.NaN;
  private readonly startedAt = performance.now();

  constructor({ argv: [program, ...args], environment }: Command, cwd: string) {
    this.child = spawn(program!, args, { cwd, env: { ...process.env, ...environment } });
    this.child.stderr.resume();
    this.child.stdin.on("error", () => {});
    const poll = setInterval(() => this.sample(), POLL_MS);
    this.ended = once(this.child, "close")
      .then(([code]) => code)
      .finally(() => clearInterval(poll));
  }

  get elapsedMs(): number {
    return performance.now() - this.startedAt;
  }

  /** Resolves once the program has used next to no CPU for a while. */
  async idle(): Promise<void> {
    for (let quietMs = 0; quietMs < IDLE_MS; ) {
      const before = this.cpuMs;
      await sleep(250);
      quietMs = this.cpuMs - before > MS_PER_TICK * 2 ? 0 : quietMs + 250;
    }
  }

  private sample(): void {
    try {
      const status = readFileSync(`/proc/${this.child.pid}/status`, "latin1");
      const [, peak, now] = /VmHWM:\s*(\d+)\D+(\d+)/.exec(status) ?? [];
      if (peak) [this.peakMegabytes, this.megabytes] = [Number(peak) / 1024, Number(now) / 1024];
      const fields = readFileSync(`/proc/${this.child.pid}/stat`, "latin1").split(") ").at(-1)!.split(" ");
      this.cpuMs = (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
    } catch {
      // It has ended, or this is not Linux.
    }
  }
}

export interface Cost {
  readonly ms: number;
  readonly cpuMs: number;
  readonly megabytes: number;
}

/** Runs a command to its end. Findings are no failure, but a crash is, since it would pass for speed. */
export async function costOf(command: Command, cwd: string): Promise<Cost> {
  const run = new Measured(command, cwd);
  run.child.stdout.resume();
  run.child.stdin.end();
  const code = await run.ended;
  // luacheck and the formatters answer 2 for a file that they cannot parse. From our `check` it means that it failed.
  const gravest = command.argv[0] === process.execPath && command.argv.includes("check") ? 1 : 2;
  if (code === null || code > gravest) throw new Error(`${command.argv.join(" ")} ended with ${code}.`);
  return { ms: run.elapsedMs, cpuMs: run.cpuMs, megabytes: run.peakMegabytes };
}
