/** Writing Markdown in which a user's text stays text. */

function longestBacktickRun(text: string): number {
  let longest = 0;
  for (const [run] of text.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return longest;
}

export function codeBlock(code: string, language: string = "lua"): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}

export function codeSpan(code: string): string {
  const ticks = "`".repeat(longestBacktickRun(code) + 1);
  const padding = ticks.length > 1 ? " " : "";
  return ticks + padding + code.replace(/[\r\n]+/g, " ") + padding + ticks;
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]<>&~|]|(?<![^\W_])_|_(?![^\W_])|^[#+=-]/gm, "\\$&");
}

/** `label` is Markdown. Without a destination it stands alone. */
export function link(label: string, destination: string | undefined): string {
  if (destination === undefined) return label;
  return `[${label}](${destination.replace(/[ ()<>]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)})`;
}

/** The fence that a line opens, and the text after it. */
export function openingFence(line: string): { fence: string; info: string } | undefined {
  const [, fence, info = ""] = /^\s*(`{3,}(?!.*`)|~{3,})(.*)$/.exec(line) ?? [];
  return fence === undefined ? undefined : { fence, info: info.trim() };
}

export function closesFence(line: string, fence: string): boolean {
  const text = line.trim();
  return text.length >= fence.length && text === fence.charAt(0).repeat(text.length);
}

/** For a client that shows no Markdown: fences, rules, emphasis and the destinations of links go. */
export function toPlainText(markdown: string): string {
  const lines: string[] = [];
  let fence: string | undefined;
  for (const line of markdown.split("\n")) {
    if (fence === undefined) {
      fence = openingFence(line)?.fence;
      if (fence === undefined && line !== "---") lines.push(plainLine(line));
    } else if (closesFence(line, fence)) {
      fence = undefined;
    } else {
      lines.push(line);
    }
  }
  return lines.join("\n").replace(/\n{3,}/g, "\n\n");
}

function plainLine(line: string): string {
  return line
    .replace(/\[([^[\]]*)\]\([^()\s]*\)/g, "$1")
    .replace(
      /\\([^\w\s])|\\(_)|(`+) ?(.+?) ?\3|\*\*([^*]+)\*\*|(?<=@)\*([\w-]+)\*/g,
      (_, escaped, underscore, _ticks, code, strong, tag) => escaped ?? underscore ?? code ?? strong ?? tag,
    );
}
