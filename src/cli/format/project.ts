/** What formatting needs to know of the project around a file: its settings, and so how to parse the file. */
import { mergeLayers } from "../../config/layers.ts";
import { dialectOf, type Settings, settingsWith } from "../../config/settings.ts";
import type { FormatOptions } from "../../format/options.ts";
import { withTrailBytes } from "../../syntax/dialect.ts";
import type { SyntaxTree } from "../../syntax/parse.ts";
import { type Decoded, trailBytesOf } from "../../system/encoding.ts";
import { parentOf } from "../../system/paths.ts";
import { parseToFormat } from "../../workspace/formatting/syntax.ts";
import { findProjectRoot } from "../../workspace/project-root.ts";
import { encodingProblem, loadSettings } from "../../workspace/settings/load.ts";

export interface Project {
  readonly folder: string | undefined;
  readonly settings: Settings;
  /** The settings name a Lua version, so syntax of another is an error. */
  readonly statesVersion: boolean;
}

/** Only the settings are read. Planning the project would walk its libraries, and formatting needs none. */
export class Projects {
  private readonly rootOfFolder = new Map<string, string | undefined>();
  private readonly projects = new Map<string | undefined, Project>();

  /** `warn` hears of settings that could not be read, since a file may then be taken for another dialect or encoding. */
  constructor(private readonly warn: (file: string, message: string) => void) {}

  async around(path: string): Promise<Project> {
    const parent = parentOf(path);
    if (!this.rootOfFolder.has(parent)) this.rootOfFolder.set(parent, findProjectRoot(path));
    const folder = this.rootOfFolder.get(parent);
    const project = this.projects.get(folder) ?? (await this.load(folder));
    this.projects.set(folder, project);
    return project;
  }

  private async load(folder: string | undefined): Promise<Project> {
    const { layers, problems } = await loadSettings({ folder }, process.env);
    const { values, provenance } = mergeLayers(layers);
    const encodingFault = await encodingProblem(values["runtime.fileEncoding"] ?? "utf8", provenance);
    for (const problem of [...problems.filter(({ severity }) => severity === "error"), encodingFault]) {
      if (problem?.file) this.warn(problem.file, problem.message);
    }
    // The size limit protects analysis. A file that is to be formatted is wanted, however large.
    const own = {
      "workspace.preloadFileSize": Number.MAX_SAFE_INTEGER,
      ...(encodingFault && { "runtime.fileEncoding": "utf8" }),
    };
    return { folder, settings: settingsWith({ ...values, ...own }), statesVersion: "runtime.version" in values };
  }
}

export function parseFor(
  { text, encoding }: Pick<Decoded, "text" | "encoding">,
  { settings }: Project,
  options: FormatOptions,
): SyntaxTree {
  return parseToFormat(text, withTrailBytes(dialectOf(settings), trailBytesOf(encoding)), options);
}
