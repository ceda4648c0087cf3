/** One file required under two names. */

import { resolveModule } from "../../index/modules.ts";
import { isTestFile } from "../../index/placement.ts";
import { contentOf, requiredNameOf } from "../facts/requires.ts";
import { doubtfulIf } from "../grades.ts";
import { renamingTo } from "../misspellings.ts";
import { defineRule } from "../rule.ts";

export const differentRequires = defineRule({
  code: "different-requires",
  group: "ambiguity",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "A file is required under two names, so Lua runs it twice and keeps two copies of its state. The rarer " +
      "name is reported, and in a test it is a hint.",
    wrong: '--- file: net/init.lua\nreturn {}\n--- file: main.lua\nreturn require("net"), require("net.init")',
    right: '--- file: net/init.lua\nreturn {}\n--- file: main.lua\nreturn require("net")',
  },
  on: ["Call"],
  check(ctx, call): void {
    const { db, file } = ctx;
    const required = requiredNameOf(ctx, call);
    const module = required && resolveModule(db, required.value, file);
    if (!required || module?.placement.origin !== "main" || db.offerOf(module).isDefinition) return;
    const usersOf = (name: string): number => db.tables.requirers.get(name).length;
    const names = db.offerOf(module).names.flatMap(({ name }) => [name, name.replaceAll(".", "/")]);
    // `paint.lua` may stand beside `paint/init.lua` only to require it, and then the short name is that file's.
    const isForwarded = (name: string): boolean =>
      db.tables.modules
        .get(name)
        .some((other) => other !== module && names.some((each) => db.tables.requirers.get(each).includes(other)));
    const [usual] = names
      .filter((name) => resolveModule(db, name, file) === module && !isForwarded(name))
      .sort((a, b) => usersOf(b) - usersOf(a));
    if (
      usual === undefined ||
      usual === required.value ||
      !names.includes(required.value) ||
      isForwarded(required.value)
    )
      return;
    ctx.report(required, `This file is also required as \`${usual}\`, so it is loaded twice.`, {
      grade: doubtfulIf(isTestFile(file) || plainName(usual) !== plainName(required.value)),
      fixes: () => renamingTo(usual, contentOf(required)),
    });
  },
});

/** Equal for names that start from the same folder. Others may be meant for programs with different `package.path`s. */
function plainName(name: string): string {
  return name.replaceAll("/", ".").replace(/\.init$/, "");
}
