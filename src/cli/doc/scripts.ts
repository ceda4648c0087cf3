/** Tells the files that serve a project, such as its build scripts and examples, from those that are its API. */

import type { SourceFile } from "../../index/source-file.ts";
import type { Analysis } from "../../infer/analysis.ts";

const AUXILIARY = /^(?:(?:examples?|samples?|demos?|bench(?:marks?)?|ci)\/|(?:build|make|premake\d?|xmake)\.lua$)/;
/** A game or a collection may keep all its code in one of these. */
const TOOLS = /^(?:scripts?|tools|bin)\//;

/** A `lua/` with a smaller share of the files is one folder among others. */
const MIN_LIBRARY_SHARE = 1 / 4;

export interface Candidate {
  /** Relative to the folder that is documented. */
  readonly below: string;
  readonly file: SourceFile;
}

export function withoutScripts(db: Analysis, files: readonly Candidate[]): readonly Candidate[] {
  // Among the modules, `build.lua` may as well be one. It is a script if loading it runs something.
  const isBuilder = ({ below, file }: Candidate): boolean =>
    /\/(?:build|make)\.lua$/.test(below) &&
    db.modelOf(file).chunk.body.statements.some(({ kind }) => kind === "ExprStatement");
  const own = files.filter((each) => !AUXILIARY.test(each.below) && !isBuilder(each));
  // Neovim plugins, and many rocks, keep what may be required in `lua/`.
  const isInLibrary = ({ below }: Candidate): boolean => below.startsWith("lua/");
  const rest = own.filter(({ below }) => !TOOLS.test(below));
  const api = rest.length * 2 >= own.length ? rest : own;
  const hasLibrary = api.filter(isInLibrary).length >= api.length * MIN_LIBRARY_SHARE;
  const chosen = hasLibrary ? api.filter((each) => isInLibrary(each) || each.file.summary.types.length > 0) : api;
  return chosen.length > 0 ? chosen : files;
}
