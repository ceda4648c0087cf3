/** `perilune config`: the settings in force for a file or folder, where each came from, and what was detected. */

import type { Problem } from "../config/problem.ts";
import type { SettingKey } from "../config/settings.ts";
import { isInside, normalizePath, parentOf, pathBelow } from "../system/paths.ts";
import { isFolder, statOf } from "../system/read-file.ts";
import type { ProjectPlan } from "../workspace/plan.ts";
import { type PlanOptions, planProject } from "../workspace/planning.ts";
import { findProjectRoot, guessProjectRoot } from "../workspace/project-root.ts";
import { COMMON } from "./arguments/common.ts";
import { runCommand } from "./arguments/parse.ts";
import { defineSyntax } from "./arguments/syntax.ts";
import { CLEAN, FINDINGS } from "./exit-codes.ts";
import { printableJson, printableLines } from "./printable.ts";
import { print, UsageError } from "./usage.ts";

interface Report {
  readonly folder: string | undefined;
  readonly detected: ProjectPlan["detections"];
  /** `from` names the sources, weakest first. A default has none. */
  readonly settings: Record<string, { readonly value: unknown; readonly from: readonly string[] }>;
  readonly files: { readonly checked: number; readonly libraries: number };
  readonly file?: FileReport | undefined;
  readonly problems: readonly Problem[];
}

interface FileReport {
  readonly path: string;
  readonly status: string;
  readonly environments: readonly string[];
  readonly globals: readonly string[];
}

const CONFIG = defineSyntax({
  name: "perilune config",
  operands: "[FILE]",
  about:
    "Show the settings in force for a file or folder (by default the current one), where each came from, and what was detected. An editor's own settings come on top of these.",
  flags: {
    all: { help: "also list the settings that have their default" },
    json: { help: "print JSON" },
    config: { ...COMMON.config, short: "c" },
  },
  notes: "Exit codes: 0 clean, 1 the settings have errors or warnings, 2 could not run.",
});

export function run(args: string[]): Promise<number> {
  return runCommand(CONFIG, args, async (values, positionals) => {
    const missing = [...positionals, ...(values.config ?? [])].find((each) => !statOf(each));
    if (missing !== undefined) throw new UsageError(`${missing} does not exist.`);
    const path = normalizePath(positionals[0] ?? ".");
    const folder = findProjectRoot(path) ?? (isFolder(path) ? path : (guessProjectRoot(path) ?? parentOf(path)));
    const plan = await planAround(path, { folder, configPaths: values.config, findsSubprojects: true });
    const report = reportOn(plan, isFolder(path) ? undefined : path, values.all === true);
    print(values.json ? printableJson(report) : printableLines(linesOf(report)));
    return plan.problems.some(({ severity }) => severity !== "information") ? FINDINGS : CLEAN;
  });
}

/** The plan of the innermost project that holds a path. */
async function planAround(path: string, options: PlanOptions): Promise<ProjectPlan> {
  const plan = await planProject(options);
  const inner = plan.subprojects.find(({ folder }) => isInside(folder, path));
  return inner ? planAround(path, { ...options, ...inner }) : plan;
}

function reportOn(plan: ProjectPlan, path: string | undefined, withDefaults: boolean): Report {
  const settings: Report["settings"] = {};
  for (const [section, values] of Object.entries(plan.settings)) {
    for (const [name, value] of Object.entries(values)) {
      const key = `${section}.${name}` as SettingKey;
      const from = (plan.provenance.get(key) ?? []).map((layer) => layer.name);
      if (withDefaults || from.length > 0 || key === "runtime.version") settings[key] = { value, from };
    }
  }
  const files = {
    checked: plan.files.filter(({ isChecked }) => isChecked).length,
    libraries: plan.files.filter(({ placement }) => placement.origin === "library").length,
  };
  const file = path === undefined ? undefined : reportOnFile(plan, path);
  return { folder: plan.folder, detected: plan.detections, settings, files, file, problems: plan.problems };
}

function reportOnFile(plan: ProjectPlan, path: string): FileReport {
  const { placement, isChecked } = plan.fileAt(path);
  const own = isChecked ? "checked" : "loaded, but excluded from checks";
  const status = !plan.includes(path) ? "not loaded" : placement.origin === "main" ? own : "part of a library";
  return { path, status, environments: placement.environments, globals: [...placement.globals] };
}

function linesOf({ folder, detected, settings, files, file, problems }: Report): string[] {
  const short = (path: string): string => (folder && pathBelow(folder, path)) || path;
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ["", title, ...lines.map((line) => `  ${line}`)] : [];
  const listed = (label: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${label}: ${names.join(", ")}`] : [];
  const settingLines = Object.entries(settings).map(
    ([key, { value, from }]) => `${key} = ${JSON.stringify(value)}  (${from.join(" + ") || "default"})`,
  );
  const problemLines = problems.map(({ file, range: { start }, severity, message }) => {
    const place = file ? `${short(file)}:${start.line + 1}:${start.character + 1}: ` : "";
    return `${place}${severity}: ${message}`;
  });
  const fileLines = file && [
    file.status,
    ...listed("environments", file.environments),
    ...listed("globals", file.globals),
  ];
  const detectedLines = detected.map(({ name, reason }) => `${name}: ${reason}`);
  return [
    `Project ${folder}`,
    `  files checked: ${files.checked}; in libraries: ${files.libraries}`,
    ...section("Detected", detectedLines),
    ...section("Settings", settingLines),
    ...section(`File ${short(file?.path ?? "")}`, fileLines ?? []),
    ...section("Problems", problemLines),
  ];
}
