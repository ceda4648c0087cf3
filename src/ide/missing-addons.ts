/** The well-known addons that code calls for. */
import { resolveModule } from "../index/modules.ts";
import type { SourceFile } from "../index/source-file.ts";
import type { Analysis } from "../infer/analysis.ts";
import { declarationsOfGlobal } from "../infer/tables/globals.ts";
import { nodeAt } from "../syntax/walk.ts";

/** Names in the default registry. They are listed here because looking them up would need the network. */
const ADDONS_BY_GLOBAL: ReadonlyMap<string, string> = new Map([
  ["love", "love2d"],
  ["lovr", "lovr"],
  ["ngx", "openresty"],
  ["ndk", "openresty"],
]);

/** By the first part of a module's name. */
const ADDONS_BY_MODULE: ReadonlyMap<string, string> = new Map([
  ["lfs", "lfs"],
  ["luv", "luv"],
  ["ngx", "openresty"],
  ["skynet", "skynet"],
]);

/** The addon that defines the global or the module at an offset, unless a library does already. */
export function missingAddonAt(db: Analysis, file: SourceFile, offset: number): string | undefined {
  const { builtins, scopes, chunk } = db.modelOf(file);
  const node = nodeAt(chunk, offset);
  if (node.kind === "Name" && ADDONS_BY_GLOBAL.has(node.text) && !scopes.variableOf(node)) {
    const declarations = declarationsOfGlobal(db, file, node.text, node);
    return declarations.some((one) => db.offerOf(one.file).isDefinition) ? undefined : ADDONS_BY_GLOBAL.get(node.text);
  }
  const call = node.parent;
  const isModuleName = node.kind === "String" && call?.kind === "Call" && builtins.nameOf(call.callee) === "require";
  return isModuleName && !resolveModule(db, node.value, file)
    ? ADDONS_BY_MODULE.get(node.value.split(".")[0]!)
    : undefined;
}
