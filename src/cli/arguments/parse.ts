/** Reads a command line by its `Syntax`. Node splits it into flags and operands, and the checks are made here. */
import { parseArgs } from "node:util";
import { didYouMean, nearest } from "../../config/suggest.ts";
import { choiceOf, print, reportingUsage, UsageError } from "../usage.ts";
import { type FlagTable, flagsOf, type NamedFlag, type Syntax, type Values } from "./syntax.ts";

/** One flag as it was written. */
interface Use {
  readonly written: string;
  /** Undefined if the command has no such flag. */
  readonly flag: NamedFlag | undefined;
  readonly isNegated: boolean;
  text: string | undefined;
}

/** Answers `--help` and `--version`, or else performs the command. A mistake gives a message and exit code 2. */
export function runCommand<Flags extends FlagTable>(
  syntax: Syntax<Flags>,
  args: readonly string[],
  perform: (values: Values<Flags>, operands: string[]) => Promise<number> | number,
): Promise<number> {
  return reportingUsage(syntax.name, async () => {
    const flags = flagsOf(syntax);
    const { uses, operands } = split(args, flags);
    const isUsed = (key: string): boolean => uses.some(({ flag }) => flag?.key === key);
    if (isUsed("help")) return print((await import("./help.ts")).helpOf(syntax));
    if (isUsed("version")) return print(`${syntax.version}\n`);
    const values = valuesOf(uses, flags);
    checkCount(operands, syntax.operands);
    return perform(values as Values<Flags>, operands);
  });
}

/** For the `read` of a flag. */
export function countUpTo(max: number): (text: string, flag: string) => number {
  return (text, flag) => {
    const count = /^\d+$/.test(text) ? Number(text) : 0;
    if (count >= 1 && count <= max) return count;
    const range = max === Number.MAX_SAFE_INTEGER ? "from 1 up" : `from 1 to ${max}`;
    throw new UsageError(`${flag} takes a number ${range}, not \`${text}\`.`);
  };
}

function split(args: readonly string[], flags: readonly NamedFlag[]): { uses: Use[]; operands: string[] } {
  const options = flags.map(({ long, short, takes, takesIf }) => {
    const type = takes === undefined || takesIf ? "boolean" : "string";
    return [long, { type, ...(short && { short }) }] as const;
  });
  const { tokens } = parseArgs({ args: [...args], options: Object.fromEntries(options), strict: false, tokens: true });
  const isFlag = (word: string | undefined): boolean =>
    flags.some(({ long, short }) => word === `--${long}` || (short !== undefined && word === `-${short}`));
  const uses: Use[] = [];
  const operands: string[] = [];
  /** The use just before, if the next word may yet be its value. */
  let open: Use | undefined;
  for (const token of tokens) {
    const previous = open;
    open = undefined;
    if (token.kind === "positional") {
      if (previous?.flag?.takesIf?.(token.value)) previous.text = token.value;
      else operands.push(token.value);
    } else if (token.kind === "option") {
      const { name, rawName, value, inlineValue } = token;
      const flag = flags.find(({ long, isNegatable }) => name === long || (isNegatable && name === `no-${long}`));
      // In `--output --fix` the value was forgotten.
      const text = !inlineValue && isFlag(value) ? undefined : value;
      const use = { written: rawName, flag, isNegated: name !== flag?.long, text };
      uses.push(use);
      if (text === undefined && !use.isNegated) open = use;
    }
  }
  return { uses, operands };
}

function valuesOf(uses: readonly Use[], flags: readonly NamedFlag[]): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const flag of flags) if (flag.default !== undefined) values[flag.key] = readText(flag, flag.default);
  for (const use of uses) {
    const { flag, written } = use;
    if (!flag) {
      const known = flags.map(({ long }) => `--${long}`);
      throw new UsageError(`There is no option \`${written}\`.${didYouMean(nearest(written, known))}`);
    }
    const rival = uses.find((other) => other.flag && flag.excludes?.includes(other.flag.key));
    if (rival) throw new UsageError(`${written} cannot go with ${rival.written}.`);
    const value = readUse(flag, use);
    values[flag.key] = flag.repeats ? [...((values[flag.key] as unknown[] | undefined) ?? []), value] : value;
  }
  return values;
}

function readUse(flag: NamedFlag, { written, text, isNegated }: Use): unknown {
  if (flag.takes === undefined || isNegated) {
    if (text !== undefined) throw new UsageError(`${written} takes no value.`);
    return !isNegated;
  }
  if (flag.takesIf && !text) return true;
  if (text === undefined) throw new UsageError(`${written} needs a value: ${flag.choices?.join(", ") ?? flag.takes}.`);
  return readText(flag, text);
}

function readText({ long, read, choices }: NamedFlag, text: string): unknown {
  if (read) return read(text, `--${long}`);
  return choices ? choiceOf(`--${long}`, text, choices) : text;
}

function checkCount(operands: readonly string[], shown: string | undefined): void {
  if (shown !== undefined && !shown.startsWith("[") && operands.length === 0) {
    throw new UsageError(`${shown.replace("...", "")} is missing.`);
  }
  const extra = shown?.includes("...") ? undefined : operands[shown === undefined ? 0 : 1];
  if (extra !== undefined) throw new UsageError(`\`${extra}\` is one argument too many.`);
}
