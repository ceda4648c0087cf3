/** Variables and fields whose type cannot be worked out. */

import { typeOfNode } from "../../infer/node-types.ts";
import { UNKNOWN } from "../../types/primitives.ts";
import { defineRule } from "../rule.ts";

export const noUnknown = defineRule({
  code: "no-unknown",
  group: "strong",
  severity: "warning",
  status: "none",
  docs: {
    summary:
      "Nothing is known of the type of a variable, or of a field that is assigned. Annotate it, with `any` if " +
      "need be.",
    wrong: "local function show(value) print(value) end",
    right: "---@param value string\nlocal function show(value) print(value) end",
  },
  on: ["Binding", "Assign"],
  check(ctx, node): void {
    const subjects = node.kind === "Binding" ? [node] : node.targets.filter((target) => target.kind === "Member");
    for (const subject of subjects) {
      const name = subject.kind === "Member" ? subject.name : subject;
      if (name.start === name.end || name.text === "_" || typeOfNode(ctx.db, ctx.file, subject) !== UNKNOWN) continue;
      ctx.report(name, `The type of \`${name.text}\` is unknown.`);
    }
  },
});
