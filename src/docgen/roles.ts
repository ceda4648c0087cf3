/** Which items a Sphinx role, such as `:lua:func:`, may name. */
import type { Item, Role } from "./model.ts";

/** Code does not say which of these a value is, so their roles stand for each other. */
const VALUES: readonly Role[] = ["data", "const", "attribute", "table"];

const ITEMS_BY_ROLE: ReadonlyMap<string, readonly Role[]> = new Map<string, readonly Role[]>([
  ["func", ["function", "staticmethod"]],
  ["meth", ["method", "classmethod", "staticmethod"]],
  ["data", VALUES],
  ["const", VALUES],
  ["attr", VALUES],
  ["class", ["class"]],
  ["alias", ["alias"]],
  ["enum", ["enum"]],
  ["mod", ["module"]],
]);

export function fitsRole(role: string | undefined, item: Item, owner: Item | undefined): boolean {
  const fitting = ITEMS_BY_ROLE.get(role ?? "");
  if (!fitting || fitting.includes(item.role)) return true;
  // Sphinx takes a class that extends `table` for a module, and a function of a class for a method or a field.
  if (role === "mod") return item.bases.includes("table");
  return (role === "meth" || role === "attr") && item.kind === "function" && !item.isMethod && owner?.kind === "class";
}

export function misfitMessage(role: string, target: string, item: Item): string {
  const exact = { attribute: "attr", const: "const", staticmethod: "meth" }[item.role as string];
  const better = exact ?? [...ITEMS_BY_ROLE].find(([, roles]) => roles.includes(item.role))![0];
  const kind = item.role === "data" ? "data" : `${/^[ae]/.test(item.role) ? "an" : "a"} ${item.role}`;
  return `The role \`lua:${role}\` does not fit \`${target}\`, which is ${kind}; write \`lua:${better}\` or \`lua:obj\`.`;
}
