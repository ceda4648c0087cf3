/** What any thread does with one file of a check. The result is plain data, which can pass between threads. */
import { diagnoseFile } from "../../diagnostics/diagnose.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { type Coverage, coverageOf } from "../../infer/coverage.ts";
import type { Span } from "../../syntax/ast.ts";
import { FormatConfigs, optionsOf } from "../../workspace/format-options.ts";

export interface PlainDiagnostic extends Omit<Diagnostic, "related" | "fixes"> {
  readonly related: readonly (Span & { readonly path: string; readonly message: string })[];
}

export interface Examination {
  readonly diagnostics: readonly PlainDiagnostic[];
  readonly coverage: Coverage | undefined;
}

export function diagnoserFor(db: Analysis): (file: SourceFile) => Diagnostic[] {
  const configs = new FormatConfigs();
  return (file) =>
    diagnoseFile(db, file, {
      isOpen: true,
      formatOptions: () => optionsOf(configs.configFor(file.path), {}, db.settings),
    });
}

export function examinerFor(db: Analysis, measuresCoverage: boolean): (file: SourceFile) => Examination {
  const diagnose = diagnoserFor(db);
  return (file) => {
    const examination = db.visitOnce(file, () => ({
      diagnostics: diagnose(file).map(plainOf),
      coverage: measuresCoverage ? coverageOf(db, file) : undefined,
    }));
    db.evict();
    return examination;
  };
}

function plainOf({ start, end, code, rule, severity, message, tags, related }: Diagnostic): PlainDiagnostic {
  const places = related.map(({ file, ...rest }) => ({ ...rest, path: file.path }));
  return { start, end, code, rule, severity, message, tags, related: places };
}
