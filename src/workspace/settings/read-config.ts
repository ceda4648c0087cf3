/** Reads a configuration file of any kind: ours, or another tool's. */
import { type Problem, START_OF_FILE } from "../../config/problem.ts";
import { settingsWith } from "../../config/settings.ts";
import { readSource } from "../../system/read-file.ts";

/** Configuration is read before any encoding is known, and is never large. */
const READING = settingsWith({ "workspace.preloadFileSize": 8192 });

/** The text, or why there is none. */
export function readConfigText(file: string): string | Problem {
  const source = readSource(file, READING);
  if ("text" in source) return source.text;
  const reason = source.refusal === "too-large" ? "it is too large to be configuration" : source.message;
  return { file, range: START_OF_FILE, severity: "error", message: `${file} was not read: ${reason}.` };
}
