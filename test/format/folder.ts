/** A temporary repository with some files, removed when the test ends. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { normalizePath } from "../../src/system/paths.ts";

export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = normalizePath(realpathSync(mkdtempSync(join(tmpdir(), "perilune-format-"))));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries({ ".git/HEAD": "", ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
