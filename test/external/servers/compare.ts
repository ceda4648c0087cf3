/** Compares what `members.lua` lists of a running host with what the bundled definitions declare. */
import { readFileSync } from "node:fs";
import { bundledLibraryNamed, filesOfLibrary } from "../../../src/workspace/files/bundled-libraries.ts";

/** Each member of each owner, with its value if that is a number. An owner is a class, a standard table or `_G`. */
export type Members = Map<string, Map<string, number | undefined>>;

function add(members: Members, owner: string, name: string, value?: string): void {
  members.set(owner, (members.get(owner) ?? new Map()).set(name, value ? Number(value) : undefined));
}

export function listedMembers(listing: string): Members {
  const members: Members = new Map();
  for (const line of listing.trim().split("\n")) add(members, ...(line.split(" ") as [string, string, string]));
  return members;
}

export function declaredMembers(...libraries: string[]): Members {
  const members: Members = new Map();
  const parents = new Map<string, string>();
  const classOfGlobal = new Map<string, string>();
  const assignments: { classOfLocal: Map<string, string>; path: string; value?: string }[] = [];

  for (const { path } of libraries.flatMap((name) => filesOfLibrary(bundledLibraryNamed(name)!))) {
    const classOfLocal = new Map<string, string>();
    let current = "";
    for (const line of readFileSync(path, "utf8").split("\n")) {
      const [, name, parent] = /^---@class ([\w.]+)(?:: ([\w.]+))?/.exec(line) ?? [];
      current = name ?? current;
      if (parent) parents.set(current, parent);
      const [, field] = /^---@field (\w+)/.exec(line) ?? [];
      if (field) add(members, current, field);
      const [, isLocal, variable] = /^(local )?([\w.]+) = \{\}/.exec(line) ?? [];
      if (variable) (isLocal ? classOfLocal : classOfGlobal).set(variable, current);
      const [, target, value] = /^(?:function )?([\w.:]+)(?:\(| = (-?\d\w*)?)/.exec(line) ?? [];
      if (target) assignments.push({ classOfLocal, path: target, value });
    }
  }
  for (const { classOfLocal, path, value } of assignments) {
    const [, table = "_G", name] = /^(?:(.+)[.:])?(\w+)$/.exec(path)!;
    add(members, classOfLocal.get(table) ?? classOfGlobal.get(table) ?? table, name!, value);
  }
  for (const child of parents.keys()) {
    for (let parent = parents.get(child); parent; parent = parents.get(parent)) {
      for (const name of members.get(parent)?.keys() ?? []) add(members, child, name);
    }
  }
  return members;
}

/** Names by owner, each list written as words. */
export type Names = Record<string, string>;

/** For the owners that the host listed: what we lack, what the host lacks, and the constants that differ. */
export function differences(real: Members, declared: Members) {
  const found = { undeclared: [] as string[], absent: [] as string[], wrongValues: [] as string[] };
  for (const [owner, theirs] of real) {
    const ours = declared.get(owner) ?? new Map();
    for (const name of theirs.keys()) if (!ours.has(name)) found.undeclared.push(`${owner}.${name}`);
    for (const [name, value] of ours) {
      if (!theirs.has(name)) found.absent.push(`${owner}.${name}`);
      else if (value !== undefined && value !== theirs.get(name)) found.wrongValues.push(`${owner}.${name}`);
    }
  }
  return { ...found, undeclared: found.undeclared.sort(), absent: found.absent.sort() };
}

/** The full names, in the order in which `differences` gives them. */
export function fullNames(...groups: Names[]): string[] {
  const entries = groups.flatMap((group) => Object.entries(group));
  return entries.flatMap(([owner, words]) => words.match(/\S+/g)!.map((name) => `${owner}.${name}`)).sort();
}
