/** Collects samples by row and program, and prints their medians as a Markdown table. */
import { availableParallelism, cpus, totalmem } from "node:os";

export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(samples.length * share) - 1)] ?? Number.NaN;
}

export function describeMachine(): string {
  const gigabytes = Math.round(totalmem() / 2 ** 30);
  return `${availableParallelism()} cores of ${cpus()[0]?.model}, ${gigabytes} GB, Node ${process.version}`;
}

export class Figures {
  private readonly rows = new Map<string, Map<string, number[]>>();

  add(row: string, column: string, sample: number): void {
    const cells = this.rows.get(row) ?? new Map<string, number[]>();
    this.rows.set(row, cells.set(column, [...(cells.get(column) ?? []), sample]));
  }

  /** Each later column also shows the ratio between it and the first, which way round `ratioOf` says. */
  print(ratioOf: (first: number, other: number) => number): void {
    const columns = [...new Set([...this.rows.values()].flatMap((cells) => [...cells.keys()]))];
    const lines = [
      ["", ...columns],
      ["---", ...columns.map(() => "--:")],
    ];
    for (const [row, cells] of this.rows) {
      const medians = columns.map((column) => percentile(cells.get(column) ?? [], 0.5));
      const shown = medians.map((median, index) => {
        if (Number.isNaN(median)) return "";
        const ratio = index > 0 ? ratioOf(medians[0]!, median) : Number.NaN;
        return median.toFixed(median < 100 ? 1 : 0) + (Number.isNaN(ratio) ? "" : ` (${ratio.toFixed(2)})`);
      });
      lines.push([row, ...shown]);
    }
    console.log(`${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
  }
}
