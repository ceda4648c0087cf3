/** The tables of reStructuredText, as Markdown's. Those have no spans and one line to a cell, so lines are joined. */

type Row = string[];

export interface Table {
  readonly rows: readonly Row[];
  readonly hasHeader: boolean;
}

const SIMPLE_BORDER = /^\s*=+(?: +=+)+$/;
const GRID_BORDER = /^\s*\+(?:[-=]+\+)+$/;

/** The table that is drawn from a line on, and the index of the line after it. */
export function drawnTableAt(lines: readonly string[], at: number): [table: Table, next: number] | undefined {
  if (SIMPLE_BORDER.test(lines[at]!)) return simpleTableAt(lines, at);
  return GRID_BORDER.test(lines[at]!) ? gridTableAt(lines, at) : undefined;
}

/** It ends at a border before a blank line. A line with an empty first cell continues the row above. */
function simpleTableAt(lines: readonly string[], at: number): [Table, number] | undefined {
  const starts = Array.from(lines[at]!.matchAll(/=+/g), ({ index }) => index);
  const rows: Row[] = [];
  let hasHeader = false;
  for (let index = at + 1; index < lines.length; index++) {
    const line = lines[index]!;
    if (SIMPLE_BORDER.test(line)) {
      if (hasHeader || !lines[index + 1]?.trim()) return rows.length > 0 ? [{ rows, hasHeader }, index + 1] : undefined;
      hasHeader = true;
    } else if (/[^\s-]/.test(line)) {
      const cells = starts.map((start, column) => line.slice(start, starts[column + 1]).trim());
      addCells(rows, cells, cells[0] !== "");
    }
  }
  return undefined;
}

function gridTableAt(lines: readonly string[], at: number): [Table, number] | undefined {
  const corners = Array.from(lines[at]!.matchAll(/\+/g), ({ index }) => index);
  const rows: Row[] = [];
  let hasHeader = false;
  let next = at + 1;
  for (; /^\s*[|+]/.test(lines[next] ?? ""); next++) {
    const line = lines[next]!;
    if (GRID_BORDER.test(line)) {
      hasHeader ||= line.includes("=");
      continue;
    }
    const walls = corners.filter((corner) => /[|+]/.test(line.charAt(corner)));
    // Wide characters shift the walls, and a table that cannot be read is better left as it is drawn.
    if (walls.at(-1) !== corners.at(-1)) return undefined;
    const cells = corners.slice(0, -1).map((corner) => {
      const end = walls.includes(corner) ? walls.find((wall) => wall > corner) : corner;
      return line
        .slice(corner + 1, end)
        .replace(/^-{3,}$/, "")
        .trim();
    });
    addCells(rows, cells, GRID_BORDER.test(lines[next - 1]!));
  }
  return rows.length > 0 ? [{ rows, hasHeader }, next] : undefined;
}

function addCells(rows: Row[], cells: Row, opensRow: boolean): void {
  const above = opensRow ? [] : (rows.pop() ?? []);
  rows.push(cells.map((cell, column) => `${above[column] ?? ""} ${cell}`.trim()));
}

/** The body of a `list-table` directive: a list of rows, each a list of cells. */
export function listedRows(lines: readonly string[]): Row[] {
  const rows: Row[] = [];
  for (const line of lines) {
    const [, opensRow, opensCell, text = ""] = /^([*-] +(?=[*-](?: |$)))?(?: {0,3}([*-])(?: +|$))?(.*)/.exec(line)!;
    if (opensRow) rows.push([]);
    const row = rows.at(-1);
    if (opensCell) row?.push(text);
    else row?.push(`${row.pop() ?? ""} ${text.trim()}`.trim());
  }
  return rows;
}

/** `convert` gives the Markdown of a cell. Markdown demands a header, so a table without one gets an empty one. */
export function tableToMarkdown({ rows, hasHeader }: Table, convert: (cell: string) => string): string {
  const columns = Array.from({ length: rows.reduce((most, { length }) => Math.max(most, length), 0) });
  const lineOf = (row: Row): string =>
    `| ${columns.map((_, column) => convert(row[column] ?? "").replaceAll("|", "\\|")).join(" | ")} |`;
  const [header = [], ...body] = hasHeader ? rows : [[], ...rows];
  return [lineOf(header), `|${" --- |".repeat(columns.length)}`, ...body.map(lineOf)].join("\n");
}
