/** Globals that come into being only when a function runs. */

import { allWritesOf } from "../../infer/tables/addresses.ts";
import { GLOBAL_TABLE } from "../../infer/tables/globals.ts";
import { makeLocalFixes, undeclaredDefinitions } from "../globals/uses.ts";
import { defineRule } from "../rule.ts";

export const globalInNonModule = defineRule({
  code: "global-in-non-module",
  group: "taste",
  severity: "warning",
  status: "none",
  docs: {
    summary: "A global is defined inside a function, and at the top level of no file.",
    wrong: "local function start()\n  Started = true\nend",
    right: "Started = false\nlocal function start()\n  Started = true\nend",
  },
  on: ["Chunk"],
  check(ctx): void {
    for (const name of undeclaredDefinitions(ctx)) {
      const writes = allWritesOf(ctx.db, GLOBAL_TABLE, name.text);
      if (writes.some(({ file, node }) => ctx.db.modelOf(file).scopes.bodyOf(node).kind === "Chunk")) continue;
      ctx.report(name, `The global \`${name.text}\` is first defined inside a function.`, {
        fixes: () => makeLocalFixes(ctx, name),
      });
    }
  },
});
