/** `perilune doc`: a project's documentation, in one of five formats. */
import { join } from "node:path";
import { Catalog } from "../docgen/catalog.ts";
import { emmyluaJson } from "../docgen/json/emmylua.ts";
import { lualsJson } from "../docgen/json/luals.ts";
import { serialize } from "../docgen/json/serialize.ts";
import type { Documentation, Problem } from "../docgen/model.ts";
import type { Options } from "../docgen/options.ts";
import { Outline } from "../docgen/outline.ts";
import type { Files } from "../docgen/output.ts";
import { baseName } from "../system/paths.ts";
import { runCommand } from "./arguments/parse.ts";
import { DOC, type Flags, optionsOf } from "./doc/flags.ts";
import { loadDocumentation, printProblems } from "./doc/load.ts";
import { writeJson, writePages } from "./doc/write.ts";
import { CLEAN, FINDINGS } from "./exit-codes.ts";
import { printableLines } from "./printable.ts";
import { CommandError } from "./usage.ts";

/** Left out unless `--include` is given. */
const TEST_FILES = ["test", "tests", "spec", "**/*_spec.lua", "**/*_test.lua"];

export function run(args: string[]): Promise<number> {
  return runCommand(DOC, args, async (flags, [folder = "."]) => {
    const exclude = [...(flags.exclude ?? []), ...(flags.include ? [] : TEST_FILES)];
    const isSite = flags.format === "html";
    if (flags.pages && !isSite) throw new CommandError("--pages needs the html format");
    const isApiOnly = !flags.include && flags.format !== "json" && flags.format !== "luals";
    const pages = flags.pages ?? !flags.noPages;
    const found = await loadDocumentation({ ...flags, folder, exclude, isApiOnly, pages, looksAround: true });
    // Every format reads the guides, since a comment may name what they declare. Only the site shows them.
    const documentation = isSite ? found : { ...found, guides: [] };
    if (documentation.modules.length === 0 && !documentation.guides.some(({ prose }) => prose.embeds.length > 0)) {
      throw new CommandError(`no Lua file to document was found in ${folder}`);
    }

    const isShown = ({ place }: Problem): boolean => isSite || !found.guides.some(({ path }) => path === place.path);
    const problems = new Catalog(found).problems().filter(isShown);
    printProblems(problems, flags.strict ? "error" : "warning");
    const written = await write(documentation, flags, optionsOf(flags));
    if (written) process.stdout.write(printableLines([`Wrote ${written}`]));
    return flags.strict && problems.length > 0 ? FINDINGS : CLEAN;
  });
}

/** Says what it wrote, unless that went to standard output. */
async function write(documentation: Documentation, flags: Flags, options: Options): Promise<string | undefined> {
  const { format, output } = flags;
  if (format === "json" || format === "luals") {
    return writeJson(output, serialize((format === "json" ? emmyluaJson : lualsJson)(documentation, "any")));
  }
  if (output === "-") throw new CommandError(`the ${format} format has several files, so -o must name a folder`);
  const outline = new Outline(documentation, flags.title ?? baseName(documentation.root), options);
  const count = outline.pages.length + outline.guides.length;
  if (outline.allLocations().length === 0)
    process.stderr.write("warning: nothing has a description or an annotation; try --undoc-members\n");
  const files = await render(outline, flags);
  writePages(output, files);
  return `${count} ${count === 1 ? "page" : "pages"}, starting at ${join(output, [...files.keys()][0]!)}`;
}

async function render(outline: Outline, { format, noSource, sourceUrl }: Flags): Promise<Files> {
  if (format === "markdown") return (await import("../docgen/text/markdown.ts")).markdownFiles(outline);
  if (format === "rst") return (await import("../docgen/text/rst.ts")).rstFiles(outline);
  const { siteFiles } = await import("../docgen/html/site.ts");
  return siteFiles(outline, noSource ? "none" : sourceUrl ? { template: sourceUrl } : "pages");
}
