/** The arguments of `perilune check`. */

import { parseArgs } from "node:util";
import type { Severity } from "../../diagnostics/diagnostic.ts";
import { SEVERITIES } from "../../diagnostics/diagnostic.ts";
import { MAX_JOBS, machineResources } from "../../system/resources.ts";
import { choiceOf, UsageError } from "../usage.ts";
import type { LoadOptions } from "./targets.ts";

export const HELP = `Usage: perilune check [PATH...] [OPTIONS]

Report the problems of files and folders, by default the current one. Each is checked with the settings and the
modules of the project that it belongs to.

Options:
  -f, --format FORMAT  text (the default), json, sarif or github
  -o, --output FILE    write the report there instead of to standard output
  --severity LEVEL     the least grave to report: error, warning, information (the default; hint for json) or hint
  --fix                first apply the fixes that keep what the code does
  --baseline FILE      leave out the findings that FILE holds
  --update-baseline    write the present findings to that file
  -w, --watch          check again after every change
  --coverage           show the share of names and fields that have a known type
  -c, --config FILE    a settings file that beats the project's own; may be repeated
  -i, --ignore GLOB    more files to leave out; may be repeated
  --trust-plugins      run the project's plugins
  -j, --jobs COUNT     how many threads to use; by default as many as the project and the cores warrant
  --no-cache           neither read nor write the cache of summaries
  --color WHEN         auto (the default), always or never
  --explain CODE       describe one diagnostic

Exit codes: 0 clean, 1 errors or warnings were reported, 2 could not run.
`;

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
  readonly help: boolean;
  readonly load: LoadOptions;
}

export function readFlags(args: string[]): CheckFlags {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      format: { type: "string", short: "f", default: "text" },
      output: { type: "string", short: "o" },
      severity: { type: "string" },
      fix: { type: "boolean", default: false },
      baseline: { type: "string" },
      "update-baseline": { type: "boolean", default: false },
      watch: { type: "boolean", short: "w", default: false },
      coverage: { type: "boolean", default: false },
      config: { type: "string", short: "c", multiple: true },
      ignore: { type: "string", short: "i", multiple: true },
      "trust-plugins": { type: "boolean" },
      jobs: { type: "string", short: "j" },
      "no-cache": { type: "boolean" },
      color: { type: "string", default: "auto" },
      explain: { type: "string" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const { baseline, watch, fix, "update-baseline": updatesBaseline } = values;
  if (updatesBaseline && baseline === undefined) throw new UsageError("--update-baseline needs --baseline FILE.");
  if (watch && (fix || updatesBaseline)) throw new UsageError("--watch cannot go with an option that changes files.");
  return {
    paths: positionals.length > 0 ? positionals : ["."],
    format: choiceOf("--format", values.format, ["text", "json", "sarif", "github"]),
    output: values.output,
    severity: values.severity === undefined ? undefined : severityNamed("--severity", values.severity),
    color: choiceOf("--color", values.color, ["auto", "always", "never"]),
    baseline,
    updatesBaseline,
    fixes: fix,
    watches: watch,
    measuresCoverage: values.coverage,
    explain: values.explain,
    help: values.help,
    load: {
      configPaths: values.config,
      ignore: values.ignore,
      trustPlugins: values["trust-plugins"],
      isIncremental: watch || fix,
      resources: machineResources({ usesCache: !values["no-cache"], threads: threadsOf(values.jobs) }),
    },
  };
}

function threadsOf(jobs: string | undefined): number | undefined {
  if (jobs === undefined) return undefined;
  if (/^[1-9]\d*$/.test(jobs) && Number(jobs) <= MAX_JOBS) return Number(jobs);
  throw new UsageError(`--jobs takes a number from 1 to ${MAX_JOBS}, not \`${jobs}\`.`);
}

const SHORT_NAMES: ReadonlyMap<string, Severity> = new Map([
  ["warn", "warning"],
  ["info", "information"],
  ["note", "information"],
]);

export function severityNamed(flag: string, value: string): Severity {
  return SHORT_NAMES.get(value.toLowerCase()) ?? choiceOf(flag, value, SEVERITIES);
}
