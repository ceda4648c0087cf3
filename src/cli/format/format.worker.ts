/** Formats files ahead of the session, which alone reports and writes. */
import { formatText, type Refusal } from "../../format/format.ts";
import type { FormatOptions } from "../../format/options.ts";
import { readSource } from "../../system/read-file.ts";
import { serveItems } from "../../system/worker-pool.ts";
import { type Project, parseFor } from "./project.ts";

export interface FormatJob {
  readonly path: string;
  readonly project: Project;
  readonly options: FormatOptions;
}

export interface Prepared {
  /** What was formatted. The session uses the result only if it reads the same. */
  readonly text: string;
  readonly result: string | Refusal;
}

serveItems<readonly FormatJob[], Prepared | undefined>((jobs) => (index) => {
  const { path, project, options } = jobs[index]!;
  const { runtime, format } = project.settings;
  // Other encodings are loaded on the main thread only.
  const source =
    runtime.fileEncoding === "utf8" && !format.externalTool ? readSource(path, project.settings) : undefined;
  if (!source || !("text" in source)) return undefined;
  return { text: source.text, result: formatText(parseFor(source, project, options), options) };
});
