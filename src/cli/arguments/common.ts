/** The flags that mean the same in several commands. */
import { MAX_JOBS } from "../../system/resources.ts";
import { countUpTo } from "./parse.ts";
import type { FlagTable } from "./syntax.ts";

export const COMMON = {
  config: { takes: "FILE", repeats: true, help: "a settings file that beats the project's own" },
  include: { takes: "GLOB", repeats: true, help: "take only the files that match" },
  exclude: { takes: "GLOB", repeats: true, help: "leave out the files that match" },
  trustPlugins: { help: "run the project's plugins" },
  jobs: {
    short: "j",
    takes: "COUNT",
    read: countUpTo(MAX_JOBS),
    help: "how many threads to use; by default as many as the work and the cores warrant",
  },
  noCache: { help: "neither read nor write the cache" },
  color: { takes: "WHEN", choices: ["auto", "always", "never"], default: "auto", help: "when to use colour" },
} as const satisfies FlagTable;
