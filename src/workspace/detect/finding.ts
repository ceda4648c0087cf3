/** What a detector is given, and what it may conclude. */
import type { LuacheckOptions } from "../../config/luacheck-options.ts";
import type { Problem } from "../../config/problem.ts";
import type { FlatSettings } from "../../config/settings.ts";
import { type EvaluationOptions, evaluateLua, type Outcome } from "../../system/lua/evaluate.ts";
import type { Environment } from "../../system/tools.ts";
import { readConfigText } from "../settings/read-config.ts";
import type { Host } from "./host-table.ts";

export interface Survey {
  readonly folder: string;
  /** The project's Lua files, shallowest first, relative to `folder`. */
  readonly files: readonly string[];
  /** Its marker files, likewise. */
  readonly markers: readonly string[];
  /** Whether a folder inside may be a project of its own. */
  readonly findsSubprojects: boolean;
  /** What the user has set. */
  readonly configured: FlatSettings;
  /** The paths of the libraries among that. */
  readonly libraries: readonly string[];
  readonly environment: Environment;
  readonly problems: Problem[];
}

export interface Detection {
  readonly name: string;
  /** The evidence, such as "lua/init.lua uses `vim`". */
  readonly reason: string;
  readonly file?: string;
}

/** What holds for some files. A detector gives the same object for each of them, so that they share a placement. */
export interface FileTraits {
  readonly isTest?: boolean;
  /** It is given busted's globals along with every other file, which does not make it a test. */
  readonly seesTestGlobals?: boolean;
  readonly globals?: readonly string[];
  readonly allowsAnyGlobalDefinition?: boolean;
  readonly luacheck?: LuacheckOptions;
  readonly unseenHost?: string;
  /** No other file sees the globals that it defines. */
  readonly isIsolated?: boolean;
  /** Part of the project, but not to be checked. */
  readonly isExcluded?: boolean;
  readonly moduleNames?: readonly string[];
}

export interface Finding extends Detection {
  /** Other files that it rests on, existing or not. */
  readonly inputs?: readonly string[];
  readonly settings?: FlatSettings;
  /** A folder, relative to the project, that is a project of its own. */
  readonly subproject?: string;
  /** It also holds in such folders. */
  readonly isHandedDown?: boolean;
  /** What the whole project runs in, if that is what was found. */
  readonly host?: Host;
  /** Addons that the host has built in, and whose definitions Perilune has. */
  readonly bundledAddons?: readonly string[];
  /** A library's definitions that were made for this project, and the path that they stand at in place of a file. */
  readonly generated?: { readonly path: string; readonly text: string } | undefined;
  /** Folders of the project from which module names start, relative to it. */
  readonly roots?: readonly string[];
  /** Takes a path relative to the project, of a file that may appear only later. */
  readonly traitsOf?: (relative: string) => FileTraits | undefined;
}

/** Evaluates a file of another tool. Its faults are that tool's to judge, so they are no more than warnings. */
export async function evaluateMarker(file: string, survey: Survey, options?: EvaluationOptions): Promise<Outcome> {
  const text = readConfigText(file);
  const outcome: Outcome =
    typeof text === "string"
      ? await evaluateLua(file, text, options)
      : { globals: {}, returned: undefined, problem: text };
  const { problem } = outcome;
  if (problem) survey.problems.push(problem.severity === "error" ? { ...problem, severity: "warning" } : problem);
  return outcome;
}
