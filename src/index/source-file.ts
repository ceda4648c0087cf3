/** One file of a program. The object is the file's identity: it outlives edits, evictions, and even removal. */
import { labelOf } from "../query/basis.ts";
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
  /** Queries read these through the program, which tracks them. */
  readonly textInput: Input<string>;
  readonly offerInput: Input<ModuleOffer>;
  /** Counts the times that its model was built anew for a changed text, or with other ids. */
  readonly modelInput: Input<number>;
  /** What the workspace tables hold for this file. */
  summary: FileSummary = EMPTY_SUMMARY;
  /** An open file keeps its tree and its model, so that an edit can share them. `Program.setOpen` sets it. */
  isOpen = false;
  /** Caches. Those of an open file may be of an older text, until the next question. */
  tree: SyntaxTree | undefined = undefined;
  model: FileModel | undefined = undefined;
  /** The tree that a model which is cut into units stands for. */
  modelTree: SyntaxTree | undefined = undefined;
  /**
   * In ticks of the model cache: when the model was last used, and when last by a request and not by background work.
   */
  lastUsed = 0;
  lastWanted = 0;

  constructor(
    /** Absolute, with forward slashes. */
    readonly path: string,
    public placement: Placement,
  ) {
    this.textInput = Input.named(this.textLabel, "");
    this.offerInput = Input.named(this.offerLabel, NO_OFFER);
    this.modelInput = new Input(0, this.textInput);
  }

  get textLabel(): number {
    return labelOf(`text ${this.path}`);
  }

  get offerLabel(): number {
    return labelOf(`offer ${this.path}`);
  }

  get text(): string {
    return this.textInput.value;
  }
}

export function compareFiles(left: SourceFile, right: SourceFile): number {
  return left.path < right.path ? -1 : left.path > right.path ? 1 : 0;
}
