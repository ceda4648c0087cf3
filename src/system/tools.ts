/** Asks the user's own tools where their files are. No code of the project runs: they start outside it. */
import { homedir } from "node:os";
import { joinPath, normalizePath, parentOf } from "./paths.ts";
import { type Environment, findProgram, launchOf } from "./programs.ts";
import { isFolder, realPathOf } from "./read-file.ts";

export type { Environment };

const TIME_LIMIT_MS = 5000;

/** `$VIMRUNTIME`, else the runtime of the `nvim` on the PATH. */
export async function findNeovimRuntime(environment: Environment): Promise<string | undefined> {
  const isRuntime = (path: string): boolean => isFolder(joinPath(path, "lua/vim"));
  const declared = environment.VIMRUNTIME && normalizePath(environment.VIMRUNTIME);
  if (declared && isRuntime(declared)) return declared;
  const program = findProgram("nvim", environment);
  if (!program) return undefined;
  // Where every ordinary installation has it. Only a wrapper or an AppImage must be started.
  const beside = joinPath(parentOf(parentOf(realPathOf(program) ?? program)), "share/nvim/runtime");
  if (isRuntime(beside)) return beside;
  const question = ["--clean", "--headless", "--cmd", "lua io.write(vim.env.VIMRUNTIME)", "--cmd", "quit"];
  const answer = await ask(program, question, environment);
  return answer && isRuntime(normalizePath(answer)) ? normalizePath(answer) : undefined;
}

export async function findLuaRocksModules(environment: Environment): Promise<string | undefined> {
  const program = findProgram("luarocks", environment);
  return program && ask(program, ["config", "deploy_lua_dir"], environment);
}

/** A project is planned again at each change of its settings, and the answers stay the same. */
const answers = new Map<string, Promise<string | undefined>>();

function ask(program: string, args: readonly string[], environment: Environment): Promise<string | undefined> {
  if (!answers.has(program)) answers.set(program, outputOf(program, args, environment));
  return answers.get(program)!;
}

async function outputOf(
  program: string,
  args: readonly string[],
  environment: Environment,
): Promise<string | undefined> {
  const { execFile } = await import("node:child_process");
  // Vim leaves its own runtime in these for the programs that it starts.
  const env = { ...environment, VIM: undefined, VIMRUNTIME: undefined };
  return new Promise<string | undefined>((resolve) => {
    const launch = launchOf(program, args, env);
    const options = { ...launch.options, cwd: homedir(), timeout: TIME_LIMIT_MS, killSignal: "SIGKILL" } as const;
    execFile(launch.file, launch.args, options, (error, output) =>
      resolve(error ? undefined : output.trim()),
    ).stdin?.end();
  }).catch(() => undefined);
}
