/** Keeps track of the modules that the files of a project require. It reads no tree, so it can precede indexing. */
import { TELLING_NAMES } from "./files/bundled-libraries.ts";

const requireOf = (name: string): RegExp => new RegExp(`require[\\s(,]*(?:["']|\\[\\[)(${name})["'\\]]`, "g");

const ANY = requireOf("[\\w./-]+");
const BUNDLED = requireOf(`(?:${TELLING_NAMES.join("|")})(?:[./][\\w./]+)?`);

export class RequiredModules {
  private readonly byFile = new Map<string, readonly string[]>();
  private sorted: readonly string[] | undefined = [];

  /** Without a text, the file requires nothing. Unless `wantsAll`, only what a bundled library may have is noted. */
  note(path: string, text: string | undefined, wantsAll = false): void {
    const matches = text?.matchAll(wantsAll ? ANY : BUNDLED) ?? [];
    const modules = Array.from(matches, ([, name]) => name!.replaceAll("/", "."));
    if (modules.join() === (this.byFile.get(path) ?? []).join()) return;
    if (modules.length > 0) this.byFile.set(path, modules);
    else this.byFile.delete(path);
    this.sorted = undefined;
  }

  all(): readonly string[] {
    this.sorted ??= [...new Set([...this.byFile.values()].flat())].sort();
    return this.sorted;
  }
}
