/** Finds other programs and says how to start them. On Windows many are batch files, which only `cmd.exe` can run. */
import { delimiter, extname, isAbsolute } from "node:path";
import { normalizePath } from "./paths.ts";
import { isFile } from "./read-file.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** The arguments of `execFile`. */
export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  readonly options: { readonly env: Environment; readonly windowsHide: true; readonly windowsVerbatimArguments?: true };
}

const IS_WINDOWS = process.platform === "win32";
/** In the order of Windows. Its other kinds of script open in whatever program the user has tied to them. */
const WINDOWS_EXTENSIONS = [".com", ".exe", ".bat", ".cmd"];

/** A bare name is looked for on the PATH alone, and one with a folder in it starts at `folder`. */
export function findProgram(name: string, environment: Environment, folder?: string): string | undefined {
  const isComplete = !IS_WINDOWS || WINDOWS_EXTENSIONS.includes(extname(name).toLowerCase());
  const names = isComplete ? [name] : WINDOWS_EXTENSIONS.map((extension) => name + extension);
  const folders = (IS_WINDOWS ? /[/\\]/ : /\//).test(name) ? [folder] : searchPathOf(environment);
  return folders.flatMap((base) => names.map((each) => normalizePath(each, base))).find(isFile);
}

function searchPathOf(environment: Environment): string[] {
  const entries = (environment.PATH ?? environment.Path ?? "").split(delimiter);
  // A relative entry would find a program that the project brought.
  return entries.map((entry) => (IS_WINDOWS ? entry.replaceAll('"', "") : entry)).filter((entry) => isAbsolute(entry));
}

/** Each argument reaches the program as it is, and none is read as a command. Throws if one cannot. */
export function launchOf(program: string, args: readonly string[], environment: Environment): Launch {
  if (!IS_WINDOWS || !/\.(bat|cmd)$/i.test(program)) {
    return { file: program, args, options: { env: environment, windowsHide: true } };
  }
  const env = { ...environment };
  const words = [program.replaceAll("/", "\\"), ...args].map((word, index) => {
    if (/["\r\n]/.test(word)) throw new Error("a batch file cannot be given a quotation mark or a line break");
    // A batch file compares `%1` with its quotes, so a plain word gets none.
    if (/^[\w./\\:+@-]+$/.test(word)) return word;
    // Nothing escapes a `%` on a command line, but the value of a variable is not expanded again.
    env[`PERILUNE_WORD_${index}`] = word.replace(/\\+$/, "$&$&");
    return word === "" ? '""' : `"%PERILUNE_WORD_${index}%"`;
  });
  return {
    file: `${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\cmd.exe`,
    args: ["/d", "/v:off", "/s", "/c", `"${words.join(" ")}"`],
    options: { env, windowsHide: true, windowsVerbatimArguments: true },
  };
}
