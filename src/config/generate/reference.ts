/** Writes `docs/settings.md`. */
import * as z from "zod/mini";
import { ALIASES, SYNONYMS } from "../aliases.ts";
import { INERT_SETTINGS } from "../inert.ts";
import { SETTING_TYPES, SETTINGS_SCHEMA } from "../schema.ts";
import { describeType } from "../validate.ts";
import { compactJson } from "./defaults.ts";

const INTRODUCTION = `# Settings

<!-- Generated from src/config by \`npm run generate:settings\`. -->

Perilune reads the settings of LuaLS and of EmmyLua, and either's keys work in any source.

\`\`\`jsonc
// .luarc.json
{
  "runtime.version": "LuaJIT",
  "workspace": { "library": ["../engine/types"] },
}
\`\`\`

## Sources

The later source wins, and a map is merged entry by entry. \`workspace.library\` and \`diagnostics.globals\` add up.
Lists that come from detection or from an addon extend yours. \`perilune config\` shows where each value came from.

1. The defaults below
2. The [detected environment](environments.md), then \`.luacheckrc\`
3. Addons pinned in the project
4. In an editor only: \`.luarc.json\`, \`.emmyrc.json\` and \`.emmyrc.lua\` in your home folder, then in \`emmylua_ls/\` under
   your configuration folder, then the file that \`EMMYLUALS_CONFIG\` names
5. The editor's sections \`Lua\`, \`emmylua\` and \`perilune\`, and its \`files.exclude\` and \`files.associations\`
6. \`.luarc.json\`, or else \`.luarc.jsonc\`
7. \`.emmyrc.json\`, then \`.emmyrc.lua\`, which returns a table and runs in the sandbox
8. Files named on the command line

A file may have comments, trailing commas and a byte-order mark, and may be UTF-16. Keys are dotted or nested, with or
without \`Lua.\`. Letter case and spaces in a choice do not matter. A wrong key or value is reported where it stands,
and the rest still applies.

## Paths

A relative path starts at the project's folder, and either slash separates. A library's path may be a glob.

| Written | Stands for |
| --- | --- |
| \`~\` at the start | Your home folder |
| \`$NAME\`, \`\${NAME}\`, \`\${env:NAME}\`, \`{env:NAME}\` | An environment variable |
| \`$VIMRUNTIME\` | That variable, or else the runtime of the \`nvim\` on the PATH |
| \`\${workspaceFolder}\`, \`{workspaceFolder}\` | The project's folder |
| \`\${workspaceFolder:NAME}\` | The editor's folder of that name |
| \`\${luarocks}\`, \`{luarocks}\` | The output of \`luarocks config deploy_lua_dir\` |
| \`\${3rd}/NAME\`, \`\${addons}/NAME\` | An installed addon, else a [bundled library](environments.md#bundled-libraries) |`;

export function generateReference(): string {
  const sections = Object.keys(SETTINGS_SCHEMA.shape).map((section) => {
    const settings = [...SETTING_TYPES].filter(([key]) => key.startsWith(`${section}.`));
    const rows = settings.map(([key, type]) => [
      code(key),
      describeType(type.def.innerType),
      code(compactJson(type.def.defaultValue)),
      z.globalRegistry.get(type)?.description ?? "",
    ]);
    return `## ${section}\n\n${table(["Setting", "Takes", "Default", "Meaning"], rows)}`;
  });
  const aliases = [...ALIASES].map(([key, { target, type }]) => [code(key), describeType(type), code(target)]);
  const synonyms = [...SYNONYMS].map(([key, pairs]) => [
    code(key),
    pairs.map(([written, meant]) => `${code(String(written))} is ${code(String(meant))}`).join(", "),
  ]);
  const inert = [...new Set(INERT_SETTINGS.values())].map((reason) => [
    [...INERT_SETTINGS].flatMap(([key, why]) => (why === reason ? code(key) : [])).join(", "),
    reason,
  ]);
  return `${[
    INTRODUCTION,
    ...sections,
    `## Other names\n\n${table(["Key", "Takes", "Sets"], aliases)}`,
    table(["Setting", "Other values"], synonyms),
    "`LuaJIT3` and `LuaJIT-Ext` also turn on `runtime.enableLuaJITExtensions`. So does `LuaJIT` in `.emmyrc.*` and in\n" +
      "the editor's `emmylua` section, as it does in EmmyLua, unless Neovim is the host or a weaker source turns them off.",
    `## Accepted, with no effect\n\n${table(["Settings", "Why"], inert)}`,
  ].join("\n\n")}\n`;
}

function code(text: string): string {
  return `\`${text}\``;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
