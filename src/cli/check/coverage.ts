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
    return `${shareOf(known, total).padStart(6)}%  ${String(known).padStart(width)}/${String(total).padEnd(width)}  ${name}\n`;
  });
  return `Uses of names and fields that have a known type:\n${lines.join("")}${guessedLine(sum("guessed"), all.total)}\n`;
}

function guessedLine(guessed: number, total: number): string {
  return guessed === 0
    ? ""
    : `A further ${guessed} (${shareOf(guessed, total)}%) have a guessed type, on which no finding rests.\n`;
}

/** Rounded down, so that 100% means all. */
function shareOf(part: number, total: number): string {
  return (total === 0 ? 100 : Math.floor((part / total) * 1000) / 10).toFixed(1);
}
