/** The picture in the README is what `perilune check` prints for the sample project. */
import { expect, test } from "vitest";
import { perilune } from "../cli/process.ts";

const FONT_SIZE = 13;
const [COLUMN_WIDTH, LINE_HEIGHT, MARGIN] = [0.61 * FONT_SIZE, 18, 16];
const ESCAPE = "\x1b";

/** By the parameters of the terminal's escape sequence. */
const STYLES: Record<string, string> = {
  "0": "",
  "1": ' font-weight="bold"',
  "2": ' fill="#8b949e"',
  "1;31": ' font-weight="bold" fill="#ff7b72"',
  "1;33": ' font-weight="bold" fill="#e3b341"',
};

function spansOf(line: string): { style: string; text: string }[] {
  return `[0m${line}`.split(ESCAPE).map((part) => {
    const [, code, text] = /^\[([\d;]+)m(.*)/.exec(part)!;
    expect(STYLES).toHaveProperty([code]);
    return { style: STYLES[code], text };
  });
}

function svgOf(output: string): string {
  const lines = output.trimEnd().split("\n").map(spansOf);
  const columns = Math.max(...lines.map((spans) => spans.map(({ text }) => text).join("").length));
  const [width, height] = [Math.ceil(columns * COLUMN_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
  const rows = lines.map((spans, row) => {
    const content = spans
      .filter(({ text }) => text !== "")
      .map(({ style, text }) => `<tspan${style}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</tspan>`);
    return `<text x="${MARGIN}" y="${MARGIN + FONT_SIZE + row * LINE_HEIGHT}" xml:space="preserve">${content.join("")}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<title>The output of perilune check</title>
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="${FONT_SIZE}" fill="#e6edf3">
${rows.join("\n")}
</g>
</svg>
`;
}

test("docs/check.svg is up to date (npm run generate:picture)", async () => {
  const { stdout } = await perilune(["check", "--color", "always"], "fixtures/sample");
  const codes = stdout.match(/(?<=\[)[a-z-]+(?=\])/g);
  expect(codes).toEqual(["need-check-nil", "param-type-mismatch", "undefined-field"]);
  await expect(svgOf(`$ perilune check\n${stdout}`)).toMatchFileSnapshot("../../docs/check.svg");
});
