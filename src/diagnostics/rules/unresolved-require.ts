/** Modules that cannot be found. */

import { didYouMean, nearest } from "../../config/suggest.ts";
import { filesOfModule, resolveModule } from "../../index/modules.ts";
import { GLOBAL_PATH } from "../../index/paths.ts";
import { contentOf, requiredNameOf } from "../facts/requires.ts";
import { doubtfulIf } from "../grades.ts";
import { renamingTo } from "../misspellings.ts";
import type { FileContext } from "../rule.ts";
import { defineRule } from "../rule.ts";

/** Short names are too often one letter apart: `lfs` is no slip for `fs`. */
const MIN_LENGTH = 4;

export const unresolvedRequire = defineRule({
  code: "unresolved-require",
  group: "strict",
  severity: "warning",
  status: "any",
  docs: {
    summary:
      "No file has the required name. That is a warning only if the name is a near miss of a module of the " +
      "project. Any other may be written in C or installed elsewhere, and gets a hint. `pcall(require, ...)` is " +
      "never reported.",
    wrong: '--- file: app/config.lua\nreturn {}\n--- file: main.lua\nreturn require("app.confg")',
    right: '--- file: app/config.lua\nreturn {}\n--- file: main.lua\nreturn require("app.config")',
  },
  on: ["Call"],
  check(ctx, call): void {
    const { db, file } = ctx;
    const name = call.args[0]?.kind === "String" ? requiredNameOf(ctx, call) : undefined;
    if (!name || filesOfModule(db, name.value).length > 0 || resolveModule(db, name.value, file)) return;
    if (isStandardOrPreloaded(ctx, name.value)) return;
    const meant = ctx.memo(intendedModule, name.value);
    ctx.report(name, `The module \`${name.value}\` was not found.${didYouMean(meant)}`, {
      grade: doubtfulIf(meant === undefined),
      fixes: () => renamingTo(meant, contentOf(name)),
    });
  },
});

function isStandardOrPreloaded({ db }: FileContext, name: string): boolean {
  const isStandard = db.tables.writersOf(GLOBAL_PATH, name).some(({ placement }) => placement.origin === "std");
  return (
    isStandard ||
    ["preload", "loaded"].some((table) => db.tables.writersOf(`${GLOBAL_PATH}.package.${table}`, name).length > 0)
  );
}

/** The project's module that differs from a name by a slip in one part. A slip is not repeated in other files. */
function intendedModule({ db, file }: FileContext, name: string): string | undefined {
  if (db.tables.requirers.get(name).length > 1) return undefined;
  const parts = name.split(/[./]/);
  const partsBefore = (index: number): readonly string[] =>
    db.tables.moduleParts.get(
      parts
        .slice(0, index)
        .map((part) => `${part}.`)
        .join(""),
    );
  const index = parts.findIndex((part, at) => !partsBefore(at).includes(part));
  const written = parts[index];
  if (written === undefined || written.length < MIN_LENGTH) return undefined;
  // `cjson` beside `json`, or `utils2` beside `utils`, is a relative rather than a slip.
  const isRelative = (known: string): boolean => (index === 0 && written.endsWith(known)) || /\d/.test(written + known);
  const meant = nearest(
    written,
    partsBefore(index).filter((known) => !isRelative(known)),
  );
  const candidate = meant && parts.with(index, meant).join(".");
  return candidate && resolveModule(db, candidate, file)?.placement.origin === "main" ? candidate : undefined;
}
