/** A line on standard error that says how far a check has come. It appears only on a terminal, and only if it is slow. */

import { printable } from "../printable.ts";
import { shortPath } from "./findings.ts";

const INTERVAL_MS = 150;
const ERASE_LINE = "\r\x1b[K";

export class Progress {
  private readonly isOn: boolean;
  private done = 0;
  private isDrawn = false;
  private lastDrawn = performance.now();

  constructor(
    private readonly total: number,
    isWanted: boolean,
  ) {
    this.isOn = isWanted && process.stderr.isTTY === true && process.env.TERM !== "dumb";
  }

  step(path: string): void {
    this.done++;
    if (!this.isOn || performance.now() - this.lastDrawn < INTERVAL_MS) return;
    this.lastDrawn = performance.now();
    this.isDrawn = true;
    const line = `Checking ${this.done}/${this.total} ${printable(shortPath(path))}`;
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.isDrawn) process.stderr.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
