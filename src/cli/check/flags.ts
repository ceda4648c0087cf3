/** The arguments of `perilune check`. */

import type { Severity } from "../../diagnostics/diagnostic.ts";
import { SEVERITIES } from "../../diagnostics/diagnostic.ts";
import { machineResources } from "../../system/resources.ts";
import { COMMON } from "../arguments/common.ts";
import { defineSyntax, type Values } from "../arguments/syntax.ts";
import { choiceOf, UsageError } from "../usage.ts";
import type { LoadOptions } from "./targets.ts";

export const CHECK = defineSyntax({
  name: "perilune check",
  operands: "[PATH...]",
  about:
    "Report the problems of files and folders, by default the current one. Each is checked with the settings and the modules of the project that it belongs to.",
  flags: {
    format: {
      short: "f",
      takes: "FORMAT",
      choices: ["text", "json", "sarif", "github"],
      default: "text",
      help: "the form of the report",
    },
    output: { short: "o", takes: "FILE", help: "write the report there instead of to standard output" },
    severity: {
      takes: "LEVEL",
      read: (text, flag) => severityNamed(flag, text),
      help: "the least grave to report: error, warning, information, hint (default: information, and for json hint)",
    },
    pedantic: { help: "report doubtful findings as warnings, and not as hints" },
    fix: { help: "first apply the fixes that keep what the code does" },
    baseline: { takes: "FILE", help: "leave out the findings that FILE holds" },
    updateBaseline: { help: "write the present findings to that file" },
    watch: { short: "w", excludes: ["fix", "updateBaseline"], help: "check again after every change" },
    coverage: { help: "show the share of names and fields that have a known type" },
    config: { ...COMMON.config, short: "c" },
    ignore: { short: "i", takes: "GLOB", repeats: true, help: "more files to leave out" },
    trustPlugins: COMMON.trustPlugins,
    jobs: COMMON.jobs,
    noCache: COMMON.noCache,
    color: COMMON.color,
    explain: { takes: "CODE", help: "describe one diagnostic" },
  },
  notes: "Exit codes: 0 clean, 1 errors or warnings were reported, 2 could not run.",
});

export interface CheckFlags {
  readonly paths: readonly string[];
  readonly format: "text" | "json" | "sarif" | "github";
  readonly output: string | undefined;
  readonly severity: Severity | undefined;
  readonly color: "auto" | "always" | "never";
  readonly baseline: string | undefined;
  readonly updatesBaseline: boolean;
  readonly fixes: boolean;
  readonly watches: boolean;
  readonly measuresCoverage: boolean;
  readonly explain: string | undefined;
  readonly load: LoadOptions;
}

export function readFlags(values: Values<typeof CHECK.flags>, paths: readonly string[]): CheckFlags {
  const { format, output, severity, color, baseline, explain } = values;
  const { updateBaseline = false, watch = false, fix = false, coverage = false } = values;
  if (updateBaseline && baseline === undefined) throw new UsageError("--update-baseline needs --baseline FILE.");
  return {
    paths: paths.length > 0 ? paths : ["."],
    format,
    output,
    severity,
    color,
    baseline,
    updatesBaseline: updateBaseline,
    fixes: fix,
    watches: watch,
    measuresCoverage: coverage,
    explain,
    load: {
      configPaths: values.config,
      sessionLayers: values.pedantic ? [{ name: "--pedantic", values: { "diagnostics.pedantic": true } }] : undefined,
      ignore: values.ignore,
      trustPlugins: values.trustPlugins,
      isIncremental: watch || fix,
      resources: machineResources({ usesCache: !values.noCache, threads: values.jobs }),
    },
  };
}

const SHORT_NAMES: ReadonlyMap<string, Severity> = new Map([
  ["warn", "warning"],
  ["info", "information"],
  ["note", "information"],
]);

export function severityNamed(flag: string, value: string): Severity {
  return SHORT_NAMES.get(value.toLowerCase()) ?? choiceOf(flag, value, SEVERITIES);
}
