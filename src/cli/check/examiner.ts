/** What any thread does with one file of a check. The result is plain data, which can pass between threads. */
import { diagnoseFile, failureOf, INTERNAL_ERROR } from "../../diagnostics/diagnose.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { FormatOptions } from "../../format/options.ts";
import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";
import { type Coverage, coverageOf } from "../../infer/coverage.ts";
import { faultReport } from "../../query/fault.ts";
import type { Span } from "../../syntax/ast.ts";
import { FormatConfigs, optionsOf } from "../../workspace/formatting/options.ts";

export interface PlainDiagnostic extends Omit<Diagnostic, "related" | "fixes" | "cause"> {
  readonly related: readonly (Span & { readonly path: string; readonly message: string })[];
}

export interface Examination {
  readonly diagnostics: readonly PlainDiagnostic[];
  readonly coverage: Coverage | undefined;
  /** A bug report for each `internal-error` among the diagnostics. */
  readonly faults: readonly string[];
}

export function diagnoserFor(db: Analysis): (file: SourceFile) => Diagnostic[] {
  const configs = new FormatConfigs();
  return (file) => {
    const formatOptions = (): FormatOptions => optionsOf(configs.configFor(file.path), {}, db.settings);
    try {
      return diagnoseFile(db, file, { isOpen: true, formatOptions });
    } catch (error) {
      return [failureOf(undefined, 0, error)];
    }
  };
}

export function examinerFor(db: Analysis, measuresCoverage: boolean): (file: SourceFile) => Examination {
  const diagnose = diagnoserFor(db);
  return (file) => {
    const examination = db.visitOnce(file, () => {
      const diagnostics = diagnose(file);
      const failures = diagnostics.filter(({ code }) => code === INTERNAL_ERROR);
      return {
        diagnostics: diagnostics.map(plainOf),
        coverage: measuresCoverage && failures.length === 0 ? coverageOf(db, file) : undefined,
        faults: failures.map(({ cause }) => faultReport(`checking ${file.path}`, cause)),
      };
    });
    db.evict();
    return examination;
  };
}

function plainOf({ start, end, code, rule, severity, message, tags, related }: Diagnostic): PlainDiagnostic {
  const places = related.map(({ file, ...rest }) => ({ ...rest, path: file.path }));
  return { start, end, code, rule, severity, message, tags, related: places };
}
