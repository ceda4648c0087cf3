/** The table of `--coverage`. */
import type { Coverage } from "../../infer/coverage.ts";
import { printable } from "../printable.ts";
import type { FileReport } from "./findings.ts";
import { shortPath } from "./findings.ts";

export function coverageTable(reports: readonly FileReport[]): string {
  const rows = reports.flatMap(({ path, coverage }) =>
    coverage ? [{ name: printable(shortPath(path)), ...coverage }] : [],
  );
  const sum = (part: keyof Coverage): number => rows.reduce((total, row) => total + row[part], 0);
  const all = { name: "total", known: sum("known"), total: sum("total") };
  const width = String(all.total).length;
  const lines = [...rows, all].map(({ name, known, total }) => {
    // Rounded down, so that 100% means all.
    const share = total === 0 ? 100 : Math.floor((known / total) * 1000) / 10;
    return `${share.toFixed(1).padStart(6)}%  ${String(known).padStart(width)}/${String(total).padEnd(width)}  ${name}\n`;
  });
  return `Uses of names and fields that have a known type:\n${lines.join("")}\n`;
}
