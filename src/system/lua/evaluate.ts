/** Evaluates a configuration file written in Lua, by the quickest safe means. */
import { type Problem, rangeOfLine } from "../../config/problem.ts";
import { baseName } from "../paths.ts";
import type { Environment } from "../tools.ts";
import { type Evaluation, evaluatePlain } from "./plain-data.ts";
import { SandboxError } from "./stack.ts";

export interface EvaluationOptions {
  /** Predefined globals in which each key that is read springs up as a table, like luacheck's `files`. */
  readonly growingTables?: readonly string[];
  readonly environment?: Environment;
  /** The source at a path that `require`, `dofile` or `loadfile` asks for. Without it no file can be loaded. */
  readonly readSource?: (path: string) => string | undefined;
}

export interface Outcome extends Evaluation {
  /** After an error, `globals` holds what was set before it. */
  readonly problem?: Problem;
}

export async function evaluateLua(file: string, text: string, options: EvaluationOptions = {}): Promise<Outcome> {
  return evaluatePlain(text, options.growingTables ?? []) ?? evaluateInSandbox(file, text, options);
}

export async function evaluateInSandbox(file: string, text: string, options: EvaluationOptions): Promise<Outcome> {
  const { createSandbox } = await import("./sandbox.ts");
  const sandbox = await createSandbox({ environment: options.environment ?? {}, readSource: options.readSource });
  let globals = {};
  try {
    sandbox.run(DEFINE_GROWING_TABLES, "prelude", options.growingTables);
    let returned: Evaluation["returned"];
    try {
      [returned] = sandbox.run(text, CHUNK_NAME);
    } finally {
      if (!sandbox.isSpent) globals = sandbox.globals();
    }
    return { globals, returned };
  } catch (error) {
    if (!(error instanceof SandboxError)) throw error;
    return { globals, returned: undefined, problem: problemOf(file, error.message) };
  }
}

/** Lua shortens a long chunk name, after which the line of an error would be hard to find. */
const CHUNK_NAME = "file";

const DEFINE_GROWING_TABLES = `
local growing = { __index = function(table, key) table[key] = {}; return table[key] end }
for _, name in ipairs({ ... }) do _G[name] = setmetatable({}, growing) end`;

function problemOf(file: string, error: string): Problem {
  const [, line = "1", reason = error] = new RegExp(`^${CHUNK_NAME}:(\\d+): (.*)`).exec(error) ?? [];
  const isAboutAccess = /global '(io|dofile|loadfile)'|field '(execute|remove|rename|exit)'/.test(reason);
  const note = isAboutAccess ? " It runs in a sandbox, with no access to files or processes." : "";
  const message = `${baseName(file)} did not run to its end: ${reason}.${note}`;
  // What the sandbox withholds is no fault of the file.
  const severity = isAboutAccess || reason.endsWith("is not available in the sandbox") ? "information" : "warning";
  return { file, range: rangeOfLine(Math.max(Number(line) - 1, 0)), severity, message };
}
