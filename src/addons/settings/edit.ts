/**
 * Changes a settings file and keeps its comments, layout, line ends and encoding. A key is changed
 * where it stands, however it is spelt; a new one follows the file's habit: flat or nested, `Lua.` or not.
 */
import { join } from "node:path";
import { getNodeValue, type Node, parseTree } from "jsonc-parser";
import { JsonDocument } from "../../config/json-document.ts";
import { DEFAULT_SETTINGS, type Settings } from "../../config/settings.ts";
import { writeFileAtomically } from "../../system/atomic-write.ts";
import { encode, UTF8 } from "../../system/encoding.ts";
import { isFile, readSource } from "../../system/read-file.ts";
import { AddonError, reasonOf } from "../errors.ts";
import { changedValue, type SettingChange, startingValue, withoutLuaPrefix } from "./changes.ts";
import { appendItem, appendProperty, replaceNode } from "./jsonc-edit.ts";

/** The file in which a change to a folder's settings takes effect. It need not exist. */
export function settingsFileOf(folder: string): string {
  const strongestFirst = [".emmyrc.json", ".luarc.json", ".luarc.jsonc"].map((name) => join(folder, name));
  return strongestFirst.find(isFile) ?? join(folder, ".luarc.json");
}

/** Saves the changes to `file`, creating it if need be. Throws `AddonError`, and then the file is as it was. */
export function saveSettings(file: string, changes: readonly SettingChange[], inForce?: Settings): void {
  try {
    const source = readSource(file, DEFAULT_SETTINGS);
    if ("refusal" in source && source.refusal !== "missing") throw new AddonError(source.message);
    const { text, encoding } = "text" in source ? source : { text: "", encoding: UTF8 };
    const edited = editSettings(text, changes, inForce);
    if (edited !== text) writeFileAtomically(file, encode(edited, encoding));
  } catch (error) {
    throw new AddonError(`Cannot change ${file}: ${reasonOf(error)}.`);
  }
}

/**
 * The text of a settings file after the changes; give "" for a new file. A list that the file lacks
 * starts with the items in force. Throws `AddonError` if the text is not a JSON object.
 */
export function editSettings(text: string, changes: readonly SettingChange[], inForce = DEFAULT_SETTINGS): string {
  return changes.reduce((edited, change) => edit(edited, change, inForce), text);
}

function edit(text: string, change: SettingChange, inForce: Settings): string {
  const root = parseTree(text, [], { allowTrailingComma: true, allowEmptyContent: true });
  const isSound = !new JsonDocument(text).error && (!root || root.type === "object");
  if (!isSound) throw new AddonError("it is not a valid JSON object");
  if (!root) return edit(`${text}${/[^\n]$/.test(text) ? "\n" : ""}{}\n`, change, inForce);

  const places = placesOn(change.key, root, "");
  const existing = places.findLast(({ key }) => key === change.key);
  if (existing) return editValue(text, existing.node, change);
  const value = changedValue(startingValue(change, inForce), change);
  const section = places.findLast(({ key, node }) => key !== "" && node.type === "object");
  if (section) return appendProperty(text, section.node, change.key.slice(section.key.length + 1), value);
  return appendSetting(text, places.findLast(({ node }) => node.type === "object")?.node ?? root, change.key, value);
}

interface Place {
  readonly key: string;
  readonly node: Node;
}

/** The values at `key` or on the way to it, in the order of the file. */
function placesOn(key: string, object: Node, prefix: string): Place[] {
  return propertiesOf(object).flatMap(([name, node]) => {
    const reached = prefix ? `${prefix}.${name}` : withoutLuaPrefix(name);
    if (reached === key) return [{ key, node }];
    const isOnTheWay = node.type === "object" && (reached === "" || key.startsWith(`${reached}.`));
    return isOnTheWay ? [{ key: reached, node }, ...placesOn(key, node, reached)] : [];
  });
}

function editValue(text: string, node: Node, change: SettingChange): string {
  const current: unknown = getNodeValue(node);
  const value = changedValue(current, change);
  if (value === current) return text;
  if (change.action === "add" && node.type === "array") return appendItem(text, node, change.value);
  if (change.action === "add" && node.type === "object") return appendProperty(text, node, String(change.value), true);
  if (change.action !== "prop" || node.type !== "object") return replaceNode(text, node, value);
  const entry = propertiesOf(node).findLast(([name]) => name === change.prop)?.[1];
  return entry ? replaceNode(text, entry, change.value) : appendProperty(text, node, change.prop, change.value);
}

function appendSetting(text: string, object: Node, key: string, value: unknown): string {
  const names = propertiesOf(object)
    .map(([name]) => name)
    .filter((name) => !name.startsWith("$"));
  const prefix = names.some((name) => name.startsWith("Lua.")) ? "Lua." : "";
  const isNested = names.length > 0 && names.every((name) => !withoutLuaPrefix(name).includes("."));
  const dot = key.indexOf(".");
  return isNested && dot > 0
    ? appendProperty(text, object, prefix + key.slice(0, dot), { [key.slice(dot + 1)]: value })
    : appendProperty(text, object, prefix + key, value);
}

function propertiesOf(object: Node): [name: string, value: Node][] {
  return (object.children ?? []).map(({ children }) => [String(children![0]!.value), children![1]!]);
}
