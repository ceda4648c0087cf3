/** Tags that neither dialect has. */
import { defineRule } from "../rule.ts";

export const unknownDocTag = defineRule({
  code: "unknown-doc-tag",
  group: "taste",
  severity: "warning",
  status: "none",
  docs: {
    summary: "A tag is neither built in nor listed in `doc.knownTags`.",
    wrong: '---@retrun string\nlocal function name() return "moon" end',
    right: '---@return string\nlocal function name() return "moon" end',
  },
  on: ["UnknownTag"],
  check(ctx, { keyword }): void {
    const item = keyword.text.slice(1);
    if (item === "" || item.startsWith("<") || ctx.settings.doc.knownTags.includes(item)) return;
    ctx.report(keyword, `The tag \`${keyword.text}\` is unknown.`, {
      fixes: () => [
        { title: `Accept \`${keyword.text}\` in this project`, edits: [], setting: { key: "doc.knownTags", item } },
      ],
    });
  },
});
