/** Names and text from a project, made fit for a terminal or a log: they can be read there, and can command nothing. */

/** Control characters, halves of surrogate pairs, and what breaks or reorders a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** GitHub Actions obeys a line of a job's output that starts so, even after blanks. */
const WORKFLOW_COMMAND =
  /^(\s*:)(?=:(?:error|warning|notice|debug|group|endgroup|echo|(?:add|set|save|stop|remove)-))/gim;

/** On one line. */
export function printable(text: string): string {
  return text.replaceAll("\t", "    ").replaceAll("\n", "\\n").replace(UNPRINTABLE, "\ufffd");
}

/** For a line of source that may be read back as a patch: its blanks and its line ending stay. */
export function printableSource(line: string): string {
  return line.replace(UNPRINTABLE, (char, at: number) =>
    "\t\n\f".includes(char) || line.startsWith("\r\n", at) ? char : "\ufffd",
  );
}

/** Puts a space of no width between the colons that would start a workflow command. */
export function withoutCommands(text: string): string {
  return text.replace(WORKFLOW_COMMAND, "$1\u200b");
}

export function printableLines(lines: readonly string[]): string {
  return withoutCommands(lines.map((line) => `${printable(line)}\n`).join(""));
}

/** A message is one line, unless it ends in a bug report with its stack. */
export function linesOf(message: string): string[] {
  return message.split(/\n(?= {4}at )|(?<=Please report this\.)\n/);
}

/** Writes lines for people to standard error. */
export function tell(...lines: string[]): void {
  process.stderr.write(printableLines(lines));
}

/** The same data as `JSON.stringify` gives, which leaves some control characters as they are. */
export function printableJson(data: unknown): string {
  const escaped = (char: string): string =>
    char === "\n" ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(data, null, 2).replace(UNPRINTABLE, escaped)}\n`;
}
