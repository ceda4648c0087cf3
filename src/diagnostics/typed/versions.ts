/** Code that serves several versions of a library, of which only one is loaded. */
import type { Located } from "../../infer/declarations/type-names.ts";
import type { Node } from "../../syntax/ast.ts";
import { isUnderVersionTest } from "../facts/version-tests.ts";
import type { FileContext } from "../rule.ts";

/** Whether a use of something that a library declares may be meant for a version in which it is otherwise. */
export function isForAnotherVersion(ctx: FileContext, use: Node, declaration: Located | undefined): boolean {
  const placement = declaration?.file.placement;
  return (placement?.origin === "library" || placement?.isBundledLibrary === true) && isUnderVersionTest(ctx, use);
}
