/** Where a file stands in a project. The workspace layer decides it; analysis only reads it. */

import type { LuacheckOptions } from "../config/luacheck-options.ts";
import type { TrailBytes } from "../syntax/dialect.ts";

/** In order of priority when several files have one module name. */
export const ORIGINS = ["main", "library", "std"] as const;
export type Origin = (typeof ORIGINS)[number];

/** A folder from which the patterns of `runtime.path` start. */
export interface ModuleRoot {
  readonly path: string;
  readonly origin: Origin;
}

export interface Placement {
  readonly origin: Origin;
  /** Empty for the main workspace, else the library's path. What is `internal` stays within one project. */
  readonly project: string;
  /** It is the user's code, but another project's, and is loaded because this one requires some of that. */
  readonly isBorrowed?: boolean;
  /** It is Perilune's own description of a host or a library, which the project never chose and may not match. */
  readonly isBundledLibrary?: boolean;
  /** Module names beside those that the path gives, such as a rockspec's. */
  readonly moduleNames?: readonly string[];
  /** For a definition file whose globals only some files see: the name of that environment, such as `busted`. */
  readonly provides?: string;
  /** The environments whose globals this file sees, ahead of the ordinary ones. */
  readonly environments: readonly string[];
  /** Given where `environments` misleads: for a test that sees no framework, and for other code that does. Ask `isTestFile`. */
  readonly isTest?: boolean;
  /** The program that runs the file, if it has a large API of which no definitions are loaded. */
  readonly unseenHost?: string;
  /** The settings name a library that is absent, as one that git ignores is from a fresh clone. */
  readonly lacksLibrary?: boolean;
  /** Nothing says which Lua runs the file, so `runtime.version` is only the default. */
  readonly isVersionAssumed?: boolean;
  /** Globals known to exist here, without types. */
  readonly globals: ReadonlySet<string>;
  readonly allowsAnyGlobalDefinition?: boolean;
  /** Of the encoding in which it is stored, if that has any. */
  readonly trailBytes?: TrailBytes;
  readonly luacheck?: LuacheckOptions;
  /** Its text is on no disk, so an editor cannot be sent there. */
  readonly isGenerated?: boolean;
}

/** Whether a file is a test, or a helper or a fixture of tests. */
export function isTestFile({ placement }: { readonly placement: Placement }): boolean {
  return placement.isTest ?? placement.environments.length > 0;
}

/** Equal for placements that say the same. */
export function placementKey(placement: Placement): string {
  return JSON.stringify({ ...placement, globals: [...placement.globals] });
}
