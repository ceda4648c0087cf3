/** The examples of docs/library.md. Each comment in one is a line that it prints. */
import { readFileSync } from "node:fs";

export const EXAMPLES = Array.from(
  readFileSync("docs/library.md", "utf8").matchAll(/^```ts\n(.*?)^```/gms),
  ([, code], index) => ({ name: `example${index + 1}`, code, printed: code.match(/(?<=^\/\/ ).*/gm)! }),
);

export function linesOf(output: string): string[] {
  return output.split("\n").filter(Boolean);
}
