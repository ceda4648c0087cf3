/** Globals used where there is no table to hold them. */

import { isAssigned, storedValue } from "../../index/assignments.ts";
import { relatedAt } from "../diagnostic.ts";
import { isUnderVersionTest } from "../facts/version-tests.ts";
import { defineRule } from "../rule.ts";

export const globalInNilEnv = defineRule({
  code: "global-in-nil-env",
  group: "global",
  severity: "warning",
  status: "any",
  docs: {
    summary: "A global is used while `_ENV` is nil, which raises an error.",
    wrong: 'local _ENV = nil\nprint("ready")',
    right: 'local print = print\nlocal _ENV = nil\nprint("ready")',
  },
  on: ["Chunk"],
  check(ctx): void {
    const { scopes } = ctx.model;
    if (ctx.settings.runtime.version === "Lua 5.1" || ctx.settings.runtime.version === "LuaJIT") return;
    const writes = scopes.globalsNamed("_ENV").filter(isAssigned);
    const setters = [...writes, ...scopes.bindingsNamed("_ENV")];
    if (!setters.some((setter) => storedValue(setter)?.kind === "Nil")) return;
    const only = writes.length === 1 && writes[0]!.parent?.parent === ctx.model.chunk.body ? writes[0] : undefined;
    for (const name of scopes.globals) {
      const local = scopes.environmentOf(name);
      const write = local ? !local.isReassigned && local.binding : only && name.start > only.parent!.end && only;
      if (!write || storedValue(write)?.kind !== "Nil" || name.text === "_ENV") continue;
      // Lua 5.1 has no `_ENV`, and portable code may have a branch for it.
      if (isUnderVersionTest(ctx, name)) continue;
      ctx.report(name, `\`_ENV\` is nil here, so the global \`${name.text}\` cannot be used.`, {
        related: [relatedAt(ctx.file, write, "`_ENV` is set to nil here.")],
      });
    }
  },
});
