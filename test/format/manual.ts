/** Reads the examples of docs/formatter.md, and runs them as the command would. */
import { parse as parseToml } from "smol-toml";
import { formatText } from "../../src/format/format.ts";
import { EDITORCONFIG_KEYS, readEditorconfigOptions } from "../../src/format/options/editorconfig.ts";
import { LUAFMT_KEYS, readLuafmtOptions } from "../../src/format/options/luafmt.ts";
import { readStyluaOptions, STYLUA_KEYS, withLayoutDefaults } from "../../src/format/options/stylua.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parseToFormat } from "../../src/workspace/formatting/syntax.ts";
import { optionsWith } from "./helpers.ts";

export const DIALECTS = {
  ".luafmt.toml": { keys: LUAFMT_KEYS, read: (text: string) => readLuafmtOptions(parseToml(text)) },
  "stylua.toml": { keys: STYLUA_KEYS, read: (text: string) => readStyluaOptions(parseToml(text)) },
  ".editorconfig": {
    keys: EDITORCONFIG_KEYS,
    read: (text: string) => readEditorconfigOptions(text ? Object.fromEntries([text.split(" = ")]) : {}),
  },
};

export interface Example {
  readonly dialect: keyof typeof DIALECTS;
  readonly key: string;
  readonly value: string;
  readonly width: number | undefined;
  readonly before: string;
  readonly after: string;
}

export function tableExamples(manual: string): Example[] {
  return [...manual.matchAll(/^### `(.*)`\n([\s\S]*?)(?=^##)/gm)].flatMap(([, dialect, section]) =>
    [...section!.matchAll(/^\| `(\S+)` \|.*\| `(\S+)`(?: at width (\d+))? \| `(.*)` \| (.*) \|$/gm)].map(
      ([, key, value, width, before, after]) =>
        ({ dialect, key, value, width: width && Number(width), before, after }) as Example,
    ),
  );
}

export function run(dialect: Example["dialect"], config: string, text: string, width?: number): string | undefined {
  const { values, problems } = DIALECTS[dialect].read(config);
  if (problems.length > 0) throw new Error(problems.join());
  const options = optionsWith({
    ...withLayoutDefaults(values),
    ...(width && { maxLineWidth: width }),
    anyVersion: !values.syntaxLevel,
  });
  const result = formatText(parseToFormat(text, DEFAULT_DIALECT, options), options);
  return typeof result === "string" ? result : undefined;
}

/** The result as a table shows it. The final line break is shown only if the input showed its own. */
export function cellFor({ dialect, before, width }: Example, config: string): string {
  const result = run(dialect, config, before.replaceAll("⏎", "\n").replaceAll("\\|", "|"), width);
  if (result === undefined) return "a syntax error";
  const shown = before.endsWith("⏎") ? result : result.trimEnd();
  return `\`${shown.replaceAll("\r", "␍").replaceAll("\n", "⏎").replaceAll("\t", "⇥").replaceAll("|", "\\|")}\``;
}
