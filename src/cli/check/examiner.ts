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
  /** The labels of what it rests on, if they were asked for and are all that it rests on. */
  readonly basis?: Int32Array | undefined;
}

export interface ExaminerOptions {
  readonly measuresCoverage: boolean;
  readonly tracesBasis: boolean;
}

export function diagnoserFor(db: Analysis, onDiskRead?: () => void): (file: SourceFile) => Diagnostic[] {
  const configs = new FormatConfigs();
  return (file) => {
    const formatOptions = (): FormatOptions => {
      onDiskRead?.();
      return optionsOf(configs.configFor(file.path), {}, db.settings);
    };
    try {
      return diagnoseFile(db, file, { isOpen: true, formatOptions });
    } catch (error) {
      return [failureOf(undefined, 0, error)];
    }
  };
}

export function examinerFor(db: Analysis, options: ExaminerOptions): (file: SourceFile) => Examination {
  let hasReadDisk = false;
  const diagnose = diagnoserFor(db, () => (hasReadDisk = true));
  const examine = (file: SourceFile): Examination => {
    const diagnostics = diagnose(file);
    const failures = diagnostics.filter(({ code }) => code === INTERNAL_ERROR);
    return {
      diagnostics: diagnostics.map(plainOf),
      coverage: options.measuresCoverage && failures.length === 0 ? coverageOf(db, file) : undefined,
      faults: failures.map(({ cause }) => faultReport(`checking ${file.path}`, cause)),
    };
  };
  const trace = (file: SourceFile): Examination => {
    hasReadDisk = false;
    // Indexing reads every file, and is no part of this one's check.
    db.digest();
    const [examination, basis] = db.traceBasis(() => examine(file));
    return hasReadDisk || examination.faults.length > 0 ? examination : { ...examination, basis };
  };
  return (file) => {
    const examination = db.visitOnce(file, () => (options.tracesBasis ? trace(file) : examine(file)));
    db.evict();
    return examination;
  };
}

function plainOf({ start, end, code, rule, severity, message, tags, related }: Diagnostic): PlainDiagnostic {
  const places = related.map(({ file, ...rest }) => ({ ...rest, path: file.path }));
  return { start, end, code, rule, severity, message, tags, related: places };
}
