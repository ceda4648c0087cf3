/** Modules that their authors keep to themselves. */

import { isModuleVisible, resolveModule } from "../../index/modules.ts";
import { requiredNameOf } from "../facts/requires.ts";
import { defineRule } from "../rule.ts";

export const requireModuleNotVisible = defineRule({
  code: "require-module-not-visible",
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "The required module is marked `@internal` in a library, or is a definition file that opts out with " +
      "`@meta _`.",
    wrong: '--- file: lib/secret.lua\n---@internal\nreturn { key = 1 }\n--- file: main.lua\nreturn require("secret")',
    right: '--- file: lib/api.lua\nreturn { key = 1 }\n--- file: main.lua\nreturn require("api")',
  },
  on: ["Call"],
  check(ctx, call): void {
    const { db, file } = ctx;
    const name = requiredNameOf(ctx, call);
    const module = name && resolveModule(db, name.value, file);
    if (!name || !module || isModuleVisible(db, module, file)) return;
    const reason = db.offerOf(module).isRequirable
      ? "is internal to its library"
      : "is a definition file that cannot be required";
    ctx.report(name, `The module \`${name.value}\` ${reason}.`);
  },
});
