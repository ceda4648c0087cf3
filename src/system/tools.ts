/** Asks the user's own tools where their files are. No code of the project runs: they start outside it. */
import { homedir } from "node:os";
import { delimiter, isAbsolute } from "node:path";
import { joinPath, normalizePath, parentOf } from "./paths.ts";
import { isFile, isFolder, realPathOf } from "./read-file.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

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

function findProgram(name: string, environment: Environment): string | undefined {
  const fileName = process.platform === "win32" ? `${name}.exe` : name;
  // A relative entry would find a program that the project brought.
  const folders = (environment.PATH ?? environment.Path ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  return folders.map((folder) => normalizePath(fileName, folder)).find(isFile);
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
  const options = { cwd: homedir(), env, timeout: TIME_LIMIT_MS, killSignal: "SIGKILL", windowsHide: true } as const;
  return new Promise<string | undefined>((resolve) => {
    execFile(program, args, options, (error, output) => resolve(error ? undefined : output.trim())).stdin?.end();
  }).catch(() => undefined);
}
