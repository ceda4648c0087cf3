/** Writes `docs/diagnostics.md` from the rules. */

import { compareStrings } from "../query/multimap.ts";
import type { FileStatus, Rule } from "./rule.ts";

const INTRODUCTION = `# Diagnostics

This page is generated from the rules by \`npm run generate:diagnostics\`, and its examples run as tests.
[check.md](check.md) describes the command line.

## Grades

A warning should make you change something, and one cause gives one finding. Each finding has a grade, which sets its
severity unless you have set one for its code.

| Grade | Meaning | Shown as |
| --- | --- | --- |
| Certain | The line fails, or cannot mean what it says, whenever it runs | The rule's severity |
| Declared | It contradicts an annotation, and nothing in sight explains why that is safe | The rule's severity |
| Doubtful | The code gives a reason to trust it, it is a possible nil in a test, or the answer lies outside the project, as with a module written in C | A hint |

\`perilune check --pedantic\` and the setting \`diagnostics.pedantic\` give doubtful findings their rule's severity too.

## Settings

| Setting | Effect |
| --- | --- |
| \`diagnostics.disable\` | Turns codes off. It beats everything else |
| \`diagnostics.enables\` | Turns on codes that are off by default |
| \`diagnostics.severity\`, \`groupSeverity\` | \`Error\`, \`Warning\`, \`Information\` or \`Hint\`, by code or by group |
| \`diagnostics.neededFileStatus\`, \`groupFileStatus\` | \`Any\` file, \`Opened\` files or \`None\`. To \`perilune check\` every file is open |

A group's value beats a code's, unless the code's ends in \`!\`. An alias works wherever its code does.

## Comments

| Comment | Silences |
| --- | --- |
| \`---@diagnostic disable-line: a, b\` | Its own line |
| \`---@diagnostic disable-next-line: a, b\` | The rest of its comment and the line after it |
| \`---@diagnostic disable: a, b\` | From the next line to a matching \`enable\`. Two \`disable\`s need two |
| \`---@diagnostic enable: a\` | Nothing. With no \`disable\` before it, it turns the code on for the file |
| \`-- luacheck: ignore [PATTERN...]\` | The rules that match luacheck's codes or names. \`only\` keeps just those, and \`enable\` brings them back |
| \`-- luacheck: globals NAME...\` | Those globals and fields. So do \`read globals\`, \`std\` and \`compat\` |
| \`-- luacheck: no unused\` | That family. So do \`no unused args\`, \`no redefined\`, \`no global\` and \`allow defined\` |

Without codes, \`@diagnostic\` covers everything except syntax errors. A luacheck comment after code holds for that
line; on a line of its own it holds to the end of the function, or from \`push\` to \`pop\`.

## Rules
`;

const STATUSES: Readonly<Record<FileStatus, string>> = { any: "all files", opened: "open files", none: "off" };

export function generateReference(rules: readonly Rule[]): string {
  const sorted = rules.toSorted((a, b) => compareStrings(a.group, b.group) || compareStrings(a.code, b.code));
  const rows = sorted.map(
    ({ code, group, severity, status }) =>
      `| [\`${code}\`](#${code}) | ${group} | ${severity} | ${STATUSES[status]} |\n`,
  );
  const sections = sorted.map((rule) => `\n### ${rule.code}\n\n${describeRule(rule)}`);
  return `${INTRODUCTION}\n| Code | Group | Severity | Runs in |\n| --- | --- | --- | --- |\n${rows.join("")}${sections.join("")}`;
}

/** Markdown. */
export function describeRule({ docs, aliases = [], finerCodes = [] }: Rule): string {
  const listed = (label: string, names: readonly string[]): string =>
    names.length > 0 ? `${label}: ${names.map((name) => `\`${name}\``).join(", ")}.` : "";
  const example = (label: string, code: string): string =>
    `${label}:\n\n\`\`\`lua\n${code.replace(/^\n|\n$/g, "")}\n\`\`\``;
  const paragraphs = [
    docs.summary,
    listed("Alias", aliases),
    listed("Codes", finerCodes),
    docs.settings ? `The examples need \`${JSON.stringify(docs.settings)}\`.` : "",
    example("Reported", docs.wrong),
    example("Accepted", docs.right),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}
