/** Runs the built program as a user would. `npm test` builds it first. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { onTestFinished } from "vitest";

export const CLI = resolve(process.env.PERILUNE_CLI ?? "dist/cli.js");

export function start(args: string[], cwd?: string, program = [process.execPath, CLI]): ChildProcessWithoutNullStreams {
  const child = spawn(program[0], [...program.slice(1), ...args], { cwd });
  child.stdin.on("error", () => {});
  onTestFinished(() => void child.kill());
  return child;
}

export async function outcomeOf(child: ChildProcessWithoutNullStreams) {
  let [stdout, stderr] = ["", ""];
  child.stdout.on("data", (chunk) => (stdout += chunk));
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const [code] = await once(child, "close");
  return { code, stdout, stderr };
}

export function perilune(args: string[], cwd?: string) {
  return outcomeOf(start(args, cwd));
}
