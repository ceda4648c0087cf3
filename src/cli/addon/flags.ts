/** The arguments of `perilune addon` and of its commands. */
import { defineSyntax, type FlagTable, type Values } from "../arguments/syntax.ts";

const SHARED = {
  global: { short: "g", help: "work on your own addons instead of the project's" },
  registry: { takes: "SOURCE", help: "a git repository or JSON index to use instead of the configured one" },
} as const satisfies FlagTable;

export const LIST = defineSyntax({
  name: "perilune addon list",
  operands: "[WORD...]",
  about: "List the pinned addons and those of the registry, or those that match.",
  flags: {
    ...SHARED,
    json: { help: "print JSON" },
    installed: { help: "list only pinned addons, without the network" },
  },
});

export const ADD = defineSyntax({
  name: "perilune addon add",
  operands: "[SOURCE...]",
  about: "Install and pin addons. With no source, install what is pinned. `install` is another name for it.",
  lists: {
    Sources: [
      ["love2d", "a name in the registry"],
      ["https://example.org/addon.git#v2", "a git repository, with a branch, tag or commit if you like"],
      ["https://example.org/addon-2.0.zip", "a release archive"],
      ["./addons/engine", "a folder, used where it lies"],
      ["rock:luacats-busted", "a rock in a LuaRocks tree"],
    ],
  },
  flags: {
    ...SHARED,
    name: { takes: "NAME", help: "pin the addon under this name" },
    tree: { takes: "DIR", help: "the LuaRocks tree of a rock" },
  },
});

export const REMOVE = defineSyntax({
  name: "perilune addon remove",
  operands: "NAME...",
  about: "Unpin addons, and the dependencies that nothing else needs.",
  flags: SHARED,
});

export const UPDATE = defineSyntax({
  name: "perilune addon update",
  operands: "[NAME...]",
  about: "Move addons to the newest version of their source.",
  flags: SHARED,
});

export const ADDON = defineSyntax({
  name: "perilune addon",
  operands: "COMMAND",
  about: "Install libraries and environments. Each command has its own `--help`.",
  lists: {
    Commands: [
      [`list ${LIST.operands}`, "list the pinned addons and those of the registry"],
      [`add ${ADD.operands}`, "install and pin addons, or install what is pinned"],
      [`remove ${REMOVE.operands}`, "unpin addons"],
      [`update ${UPDATE.operands}`, "move addons to their newest version"],
    ],
  },
  flags: {},
});

export type Flags = Partial<Values<typeof LIST.flags & typeof ADD.flags>>;
