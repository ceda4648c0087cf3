/** One file of a program. The object is the file's identity: it outlives edits, evictions, and even removal. */
import { Input } from "../query/memo.ts";
import type { SyntaxTree } from "../syntax/parse.ts";
import type { FileModel } from "./file-model.ts";
import type { ModuleName } from "./module-names.ts";
import type { Placement } from "./placement.ts";
import { EMPTY_SUMMARY, type FileSummary } from "./summary.ts";

/** How a file offers itself to `require`. */
export interface ModuleOffer {
  /** The best first. */
  readonly names: readonly ModuleName[];
  readonly isRequirable: boolean;
  readonly isInternal: boolean;
  /** A `@meta` file: it describes code rather than being it. */
  readonly isDefinition: boolean;
}

export const NO_OFFER: ModuleOffer = { names: [], isRequirable: false, isInternal: false, isDefinition: false };

export class SourceFile {
  /** Queries read both through the program, which tracks them. */
  readonly textInput: Input<string>;
  readonly offerInput = new Input(NO_OFFER, true);
  /** What the workspace tables hold for this file. */
  summary: FileSummary = EMPTY_SUMMARY;
  /** An open file keeps its tree, so that an edit can share it, and is never evicted. */
  isOpen = false;
  /** Caches. The tree may be of an older text. */
  tree: SyntaxTree | undefined = undefined;
  model: FileModel | undefined = undefined;
  /** By the clock of the model cache: its last use, and the last that a user waited for. */
  lastUsed = 0;
  lastWanted = 0;

  constructor(
    /** Absolute, with forward slashes. */
    readonly path: string,
    public placement: Placement,
  ) {
    this.textInput = new Input("", placement.origin !== "main");
  }

  get text(): string {
    return this.textInput.value;
  }
}

export function compareFiles(left: SourceFile, right: SourceFile): number {
  return left.path < right.path ? -1 : left.path > right.path ? 1 : 0;
}
