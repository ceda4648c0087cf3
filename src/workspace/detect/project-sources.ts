/** The files that a settings script may load: those inside its project, wherever links lead. */
import { isInside, normalizePath } from "../../system/paths.ts";
import { realPathOf } from "../../system/read-file.ts";
import { readConfigText } from "../settings/read-config.ts";

/** Each is watched, and a script can ask in a loop. */
const MAX_PATHS = 256;

export class ProjectSources {
  /** Every path of the project that was asked for, existing or not. */
  readonly asked = new Set<string>();

  constructor(
    private readonly project: string,
    /** Where relative paths start. */
    private readonly base: string,
  ) {}

  read(written: string): string | undefined {
    const path = normalizePath(written, this.base);
    if (!isInside(this.project, path) || (this.asked.size >= MAX_PATHS && !this.asked.has(path))) return undefined;
    this.asked.add(path);
    const text = this.staysInside(path) ? readConfigText(path) : undefined;
    return typeof text === "string" ? text : undefined;
  }

  private staysInside(path: string): boolean {
    const [project, real] = [realPathOf(this.project), realPathOf(path)];
    return project !== undefined && real !== undefined && isInside(project, real);
  }
}
