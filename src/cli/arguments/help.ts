/** The text of `--help`, in one style for every command. */
import { flagsOf, type NamedFlag, type Row, type Syntax } from "./syntax.ts";

const WIDTH = 100;

export function helpOf(syntax: Syntax): string {
  const { name, operands, about, lists = {}, notes } = syntax;
  const sections = new Map(Object.entries(lists));
  for (const flag of flagsOf(syntax).filter(({ help }) => help !== undefined)) {
    const { group = "Options" } = flag;
    sections.set(group, [...(sections.get(group) ?? []), rowOf(flag)]);
  }
  const paragraphs = [
    ["Usage:", name, operands, "[OPTIONS]"].filter(Boolean).join(" "),
    wrapped(about, 0),
    ...Array.from(sections, ([heading, rows]) => `${heading}:\n${table(rows)}`),
    ...(notes === undefined ? [] : [wrapped(notes, 0)]),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

function rowOf({ short, long, takes, takesIf, help, choices, default: fallback, repeats }: NamedFlag): Row {
  const value = takes === undefined ? "" : takesIf ? `[=${takes}]` : ` ${takes}`;
  const remarks = [
    choices && `: ${choices.join(", ")}`,
    fallback !== undefined && ` (default: ${fallback})`,
    repeats && "; may be repeated",
  ];
  return [`${short ? `-${short}, ` : "    "}--${long}${value}`, help + remarks.filter(Boolean).join("")];
}

function table(rows: readonly Row[]): string {
  const column = Math.max(...rows.map(([term]) => term.length)) + 4;
  return rows.map(([term, meaning]) => `  ${term}`.padEnd(column) + wrapped(meaning, column)).join("\n");
}

/** The first line is taken to start at `indent` already. */
function wrapped(text: string, indent: number): string {
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)|\\S+`, "g");
  return (text.trim().match(line) ?? []).join(`\n${" ".repeat(indent)}`);
}
