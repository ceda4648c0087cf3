/** Keeps track of which of the bundled libraries' modules the files of a project require. */
import { bundledModulesRequiredBy } from "./files/bundled-libraries.ts";

export class RequiredModules {
  private readonly byFile = new Map<string, readonly string[]>();
  private sorted: readonly string[] | undefined = [];

  /** Without a text, the file requires nothing. */
  note(path: string, text: string | undefined): void {
    const modules = text === undefined ? [] : bundledModulesRequiredBy(text);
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
