/** What one round of fuzzing is given: a few files, their settings, and edits to them. A seed decides all of it. */
import { dialectOf, type FlatSettings, settingsWith } from "../../src/config/settings.ts";
import { RULES } from "../../src/diagnostics/rules/index.ts";
import { LUA_VERSIONS } from "../../src/syntax/dialect.ts";
import { OPTION_SETS } from "../../test/format/option-sets.ts";
import { damage } from "../../test/syntax/damage.ts";
import { MODULES, statementComment } from "./annotations.ts";
import { Dice } from "./dice.ts";
import { ProgramWriter } from "./programs.ts";

/** Plain data, so that a find can be saved and replayed. */
export interface Case {
  readonly seed: number;
  readonly settings: FlatSettings;
  /** A key of `OPTION_SETS`. */
  readonly layout: string;
  /** Texts in the order in which they are set. A name that comes again is an edit. */
  readonly steps: readonly Step[];
  /** About one place in this many gets the cursor. */
  readonly cursorOdds: number;
}

export interface Step {
  readonly name: string;
  readonly text: string;
}

/** Real Lua files. Each is read when a seed picks it. */
export type Corpus = readonly (() => string)[];

const MAX_EXCERPT = 8000;
const CURSORS = 8;
const AVERAGE_WORD = 5;

const EVERYTHING_ON: FlatSettings = {
  "diagnostics.enables": RULES.map(({ code }) => code),
  "hint.enable": true,
  "hint.setType": true,
  "hint.enumParamHint": true,
  "semantic.keyword": true,
  "completion.callSnippet": "Both",
};
const VARIATIONS: readonly FlatSettings[] = [
  { "runtime.version": "LuaJIT", "runtime.enableLuaJITExtensions": true },
  { "runtime.nonstandardSymbol": ["+=", "continue", "!", "!=", "/**/", "`"], "runtime.unicodeName": true },
  { "type.inferParamType": true },
  { "type.checkTableShape": true, "strict.arrayIndex": true },
  { "type.weakUnionCheck": true, "type.weakNilCheck": true, "hover.expandAlias": false },
  { "doc.syntax": "rst" },
];

export function caseOf(seed: number, corpus: Corpus): Case {
  const dice = new Dice(seed);
  const settings: FlatSettings = Object.assign(
    { "runtime.version": dice.pick(LUA_VERSIONS) },
    dice.oneIn(4) ? {} : EVERYTHING_ON,
    ...VARIATIONS.filter(() => dice.oneIn(5)),
  );
  const writer = new ProgramWriter(dice, dialectOf(settingsWith(settings)));
  const names = MODULES.split(" ").map((module) => `${module}.lua`);
  const steps: Step[] = dice.oneIn(4)
    ? [{ name: names[0]!, text: excerptOf(dice.pick(corpus)(), dice) }]
    : names.slice(0, 1 + dice.below(names.length)).map((name) => ({ name, text: writer.module() }));
  for (let edits = 1 + dice.below(3); edits > 0; edits--) {
    const { name } = dice.pick(steps);
    let { text } = steps.findLast((step) => step.name === name)!;
    for (let count = 1 + dice.below(3); count > 0; count--) text = mutate(text, dice, writer);
    steps.push({ name, text });
  }
  const cursorOdds = Math.ceil((steps.at(-1)!.text.length + 1) / AVERAGE_WORD / CURSORS);
  return { seed, settings, layout: dice.pick(Object.keys(OPTION_SETS)), steps, cursorOdds };
}

/** A long file is cut where a blank line meets an unindented one, which is mostly between two statements. */
function excerptOf(text: string, dice: Dice): string {
  if (text.length <= MAX_EXCERPT) return text;
  const cuts = [0, ...Array.from(text.matchAll(/\n\n(?=\S)/g), ({ index }) => index + 2)];
  const start = dice.pick(cuts);
  const end = cuts.findLast((cut) => cut > start && cut <= start + MAX_EXCERPT);
  return text.slice(start, end ?? start + MAX_EXCERPT);
}

/** Most changes leave the text parsing, since damage alone would keep inference and the formatter out of reach. */
function mutate(text: string, dice: Dice, writer: ProgramWriter): string {
  const replaceOne = (pattern: RegExp, replacement: (match: string) => string): string => {
    const match = dice.pick([...text.matchAll(pattern)]) as RegExpExecArray | undefined;
    return match
      ? text.slice(0, match.index) + replacement(match[0]) + text.slice(match.index + match[0].length)
      : text;
  };
  const name = /(?<=[.:(,] ?|@\w+ )[A-Za-z_]\w*/g;
  return dice.either(
    () => damage(text, dice.below),
    () => damage(text, dice.below),
    () => replaceOne(name, (old) => dice.pick(text.match(name) ?? [old])),
    () => replaceOne(name, (old) => dice.pick(text.match(name) ?? [old])),
    () => replaceOne(/^(?=\s*(?:local|if|for|function)\b)/gm, () => `${writer.statement(1)}\n`),
    () => replaceOne(/^/gm, () => statementComment(dice)),
    () => replaceOne(/\b(?:\d+|nil|true|false)\b|"\w*"/g, () => `(${writer.expression(2)})`),
    () => replaceOne(/ /g, () => dice.pick(["\n", "\r\n", "\r", "\t", " --[[🌙]] ", " -- note\n", "\n\n\n"])),
    () => (dice.oneIn(3) ? text.replace(/\r?\n/g, dice.pick(["\r\n", "\r"])) : replaceOne(/.*\n/g, () => "")),
  );
}
