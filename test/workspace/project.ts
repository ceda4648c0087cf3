/** Projects on disk for the tests of planning, with a home folder and a PATH of their own. */
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix } from "node:path";
import { onTestFinished, vi } from "vitest";
import { diagnoseFile } from "../../src/diagnostics/diagnose.ts";
import type { Origin } from "../../src/index/placement.ts";
import { normalizePath } from "../../src/system/paths.ts";
import type { ProjectPlan } from "../../src/workspace/plan.ts";
import { type PlanOptions, planProject } from "../../src/workspace/planning.ts";
import { Project } from "../../src/workspace/project.ts";

export type Files = Record<string, string | Uint8Array | object>;

/** An object is written as JSON. A path may start with `../`. */
export function makeProject(files: Files, name = "project"): string {
  const base = realpathSync(mkdtempSync(join(tmpdir(), "perilune-plan-")));
  vi.stubEnv("PERILUNE_HOME", join(base, "data"));
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(base, { recursive: true, force: true });
  });
  const folder = normalizePath(name, base);
  mkdirSync(folder);
  for (const [path, content] of Object.entries(files)) {
    const isJson = typeof content === "object" && !(content instanceof Uint8Array);
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isJson ? JSON.stringify(content) : content);
  }
  return folder;
}

export function planFolder(folder: string, options: Partial<PlanOptions> = {}): Promise<ProjectPlan> {
  const home = normalizePath("../home", folder);
  return planProject({ folder, ...options, environment: { HOME: home, USERPROFILE: home, ...options.environment } });
}

export function plan(files: Files, options?: Partial<PlanOptions>): Promise<ProjectPlan> {
  return planFolder(makeProject(files), options);
}

export function at(project: ProjectPlan, relative: string): string {
  return normalizePath(relative, project.folder);
}

export function filesOf(project: ProjectPlan, origin: Origin = "main"): string[] {
  const files = project.files.filter(({ placement }) => placement.origin === origin);
  return files.map(({ path }) => posix.relative(project.folder!, path));
}

export function rootsOf(project: ProjectPlan, origin: Origin): string[] {
  return project.roots
    .filter((root) => root.origin === origin)
    .map(({ path }) => posix.relative(project.folder!, path));
}

export function messagesOf(project: ProjectPlan): string[] {
  return project.problems.map(({ message }) => message);
}

export function empty(...paths: string[]): Files {
  return Object.fromEntries(paths.map((path) => [path, ""]));
}

export function load(files: Files, name?: string): Promise<Project> {
  const folder = makeProject(files, name);
  return Project.load({ folder, environment: { HOME: normalizePath("../home", folder) } });
}

/** `file severity code: text` for each finding but those about unused code. */
export function findingsIn(project: Project): string[] {
  return project.checkedFiles().flatMap((file) =>
    diagnoseFile(project.db, file, { isOpen: true })
      .filter(({ code }) => !/^(unused|empty)-/.test(code))
      .map(({ severity, code, start, end }) => {
        return `${posix.relative(project.folder!, file.path)} ${severity} ${code}: ${file.text.slice(start, end)}`;
      }),
  );
}
