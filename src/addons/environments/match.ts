/**
 * Tries the `words` and `files` of environments on a project. They are Lua patterns from a stranger,
 * so Lua itself matches them, in the sandbox: exact in meaning, and stopped if they backtrack for ever.
 */
import { setImmediate } from "node:timers/promises";
import { createSandbox, type Sandbox, SandboxError } from "../../system/lua/sandbox.ts";
import type { Environment, OnProblem } from "./available.ts";

export interface ProjectFile {
  /** Relative to the workspace folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface EnvironmentMatch {
  readonly environment: Environment;
  /** The evidence: a file, and the pattern that its path or text matches. */
  readonly file: string;
  readonly pattern: string;
}

/** A pattern must match as a whole word: no letter, digit or `_` may touch either end. */
const MATCHER = `
local function is_name_at(text, at) return at >= 1 and text:sub(at, at):find("[%w_]") end

local function occurs(text, pattern)
  local from = 1
  repeat
    local first, last = text:find(pattern, from)
    if not first then return false end
    if not is_name_at(text, first - 1) and not is_name_at(text, last + 1) then return true end
    from = first + 1
  until pattern:sub(1, 1) == "^"
end

function first_match(files, words, paths)
  for _, file in ipairs(files) do
    for _, pattern in ipairs(paths) do
      if occurs(file.path, pattern) then return file.path, pattern end
    end
    for _, pattern in ipairs(words) do
      if occurs(file.text, pattern) then return file.path, pattern end
    end
  end
end
`;

/** How much text one call into Lua gets, which keeps it far inside the sandbox's limits. */
const BATCH_CHARACTERS = 1 << 20;

export async function matchEnvironments(
  environments: readonly Environment[],
  files: readonly ProjectFile[],
  onProblem: OnProblem,
): Promise<EnvironmentMatch[]> {
  const batches = inBatches(files);
  const matches: EnvironmentMatch[] = [];
  let sandbox: Sandbox | undefined;
  for (const environment of environments.filter(({ words, files }) => words.length + files.length > 0)) {
    if (!sandbox || sandbox.isSpent) {
      sandbox = await createSandbox();
      sandbox.run(MATCHER, "matcher");
    }
    try {
      const match = await firstMatch(sandbox, environment, batches);
      if (match) matches.push(match);
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      const reason = error.message.replace(/^matcher:\d+: /, "");
      onProblem(`The patterns of ${environment.root} cannot be matched: ${reason}.`);
    }
  }
  return matches;
}

async function firstMatch(
  sandbox: Sandbox,
  environment: Environment,
  batches: readonly Batch[],
): Promise<EnvironmentMatch | undefined> {
  for (const batch of batches) {
    const [file, pattern] = sandbox.call("first_match", [batch, environment.words, environment.files]);
    if (typeof file === "string") return { environment, file, pattern: String(pattern) };
    // This is background work: let a waiting request through.
    await setImmediate();
  }
  return undefined;
}

type Batch = { path: string; text: string }[];

/** A huge file is generated data, and only its start is searched. */
function inBatches(files: readonly ProjectFile[]): Batch[] {
  const batches: Batch[] = [];
  let size = Number.POSITIVE_INFINITY;
  for (const { path, text } of files) {
    if (size >= BATCH_CHARACTERS) {
      batches.push([]);
      size = 0;
    }
    batches.at(-1)!.push({ path, text: text.slice(0, BATCH_CHARACTERS) });
    size += path.length + text.length;
  }
  return batches;
}
