/** `perilune annotate`: writes inferred types down as annotations. */
import { plural } from "../diagnostics/layout.ts";
import { compareFiles, type SourceFile } from "../index/source-file.ts";
import type { Project } from "../workspace/project.ts";
import { addedLines } from "./annotate/guard.ts";
import { annotateInMemory } from "./annotate/rounds.ts";
import { COMMON } from "./arguments/common.ts";
import { runCommand } from "./arguments/parse.ts";
import { defineSyntax, type Values } from "./arguments/syntax.ts";
import { shortPath } from "./check/findings.ts";
import { save } from "./check/fix.ts";
import { filesOf, loadTargets, type Target } from "./check/targets.ts";
import { NO_PAINT, paintFor } from "./check/terminal.ts";
import { CLEAN, COULD_NOT_RUN } from "./exit-codes.ts";
import { renderDiff } from "./format/diff.ts";
import { tell } from "./printable.ts";
import { print, UsageError } from "./usage.ts";

const ANNOTATE = defineSyntax({
  name: "perilune annotate",
  operands: "[PATH...]",
  about:
    "Show as a diff the @class, @field, @param and @return tags that can be inferred for some files, by default " +
    "those of this folder. A tag is left out if its type is not known, or if it would cause a new finding.",
  flags: {
    write: { help: "change the files instead" },
    config: { ...COMMON.config, short: "c" },
    ignore: { short: "i", takes: "GLOB", repeats: true, help: "more files to leave out" },
    trustPlugins: COMMON.trustPlugins,
    color: COMMON.color,
  },
  notes: "Exit codes: 0 done, with or without tags to add, 2 could not run or could not annotate some file.",
});

type Flags = Values<typeof ANNOTATE.flags>;

/** What became of one file: the number of tags, or why it got none. */
type Outcome = { readonly tags: number } | { readonly path: string; readonly failure: string };

export function run(args: string[]): Promise<number> {
  return runCommand(ANNOTATE, args, async (flags, operands) => {
    const paths = operands.length > 0 ? operands : ["."];
    const { config: configPaths, ignore, trustPlugins } = flags;
    const targets = await loadTargets(paths, { configPaths, ignore, trustPlugins, isIncremental: true });
    const outcomes = targets.flatMap((target) => annotate(target, flags));
    if (outcomes.length === 0) throw new UsageError(`No Lua file was found in ${paths.join(", ")}.`);
    const failures = outcomes.filter((each) => "failure" in each);
    for (const { path, failure } of failures) tell(`error: ${shortPath(path)} was not annotated: ${failure}.`);
    const counts = outcomes.flatMap((each) => ("tags" in each && each.tags > 0 ? each.tags : []));
    const tags = counts.reduce((sum, count) => sum + count, 0);
    const what = `${plural(tags, "annotation")} to ${plural(counts.length, "file")}`;
    tell(tags === 0 ? "There is nothing to add." : flags.write ? `Added ${what}.` : `--write would add ${what}.`);
    return failures.length > 0 ? COULD_NOT_RUN : CLEAN;
  });
}

function annotate(target: Target, flags: Flags): Outcome[] {
  const { project } = target;
  const { db } = project;
  const named = filesOf(target).map((file) => {
    return { file, before: file.text, encoding: project.textOf(file).encoding, obstacle: obstacleIn(project, file) };
  });
  const files = named.flatMap(({ file, obstacle }) => (obstacle || db.offerOf(file).isDefinition ? [] : file));
  const checked = [...new Set([...files, ...project.checkedFiles()])].sort(compareFiles);
  annotateInMemory(db, files, checked, (round) => showStatus(`Inferring and checking, round ${round}`));
  showStatus("");
  return named.map(({ file, before, encoding, obstacle }): Outcome => {
    const { path, text } = file;
    if (obstacle) return { path, failure: obstacle };
    const edits = text === before ? [] : addedLines(before, text, db.dialectOf(file));
    if (typeof edits === "string") return { path, failure: `it would change ${edits}, which is a bug in Perilune` };
    if (edits.length === 0) return { tags: 0 };
    const hasColor = paintFor(flags.color) !== NO_PAINT;
    if (!flags.write) print(renderDiff(shortPath(path), before, edits, { style: "git", hasColor }));
    const failure = flags.write ? save(project, file, before, encoding) : undefined;
    return failure ? { path, failure } : { tags: edits.length };
  });
}

function showStatus(status: string): void {
  if (process.stderr.isTTY && process.env.TERM !== "dumb") process.stderr.write(`\r\x1b[K${status}`);
}

function obstacleIn(project: Project, file: SourceFile): string | undefined {
  if (project.textOf(file).map) return "a plugin rewrites it";
  const { errors } = project.db.visitOnce(file, () => project.db.modelOf(file).parse);
  return errors.every(({ isDoc }) => isDoc) ? undefined : "it has a syntax error";
}
