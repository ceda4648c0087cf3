/** Summarises files for `SummarySupply`. */
import { FileModel, type ModelOptions } from "../../index/file-model.ts";
import { skim } from "../../index/skim/skim.ts";
import type { FileSummary } from "../../index/summary.ts";
import type { Dialect } from "../../syntax/dialect.ts";
import { parse } from "../../syntax/parse.ts";
import { serveItems } from "../../system/worker-pool.ts";

export interface SummarySetup {
  readonly dialect: Dialect;
  readonly files: readonly { readonly text: string; readonly options: ModelOptions }[];
}

serveItems<SummarySetup, FileSummary>(({ dialect, files }) => (index) => {
  const { text, options } = files[index]!;
  return skim(text, dialect, options) ?? new FileModel(parse(text, dialect), options).summary;
});
