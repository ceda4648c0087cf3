/** Checks the arguments of the library's functions, since a caller in plain JavaScript has no compiler to do it. */
import { isRecord } from "../config/json-values.ts";
import { didYouMean, nearest } from "../config/suggest.ts";
import { DEFAULT_DIALECT, type Dialect, LUA_VERSIONS } from "../syntax/dialect.ts";
import type { ParseOptions } from "./api.d.ts";

export class OptionsError extends TypeError {}

/** For each option, what it must be: in words, and as a test. */
export type Shapes<Options> = Record<keyof Options, readonly [expected: string, fits: (value: unknown) => boolean]>;

export const AN_OBJECT = ["an object", isRecord] as const;

export const PARSE_SHAPES: Shapes<ParseOptions> = {
  version: [`one of ${LUA_VERSIONS.join(", ")}`, (value) => LUA_VERSIONS.some((version) => version === value)],
  nonstandardSymbols: [
    "a list of strings",
    (value) => Array.isArray(value) && value.every((symbol) => typeof symbol === "string"),
  ],
};

export function requireText(text: unknown): void {
  if (typeof text !== "string") throw new TypeError("The text must be a string.");
}

export function requireOptions<Options>(options: Options, shapes: Shapes<Options>): void {
  if (!isRecord(options)) throw new OptionsError("The options must be an object.");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(shapes, name)) {
      throw new OptionsError(`There is no option \`${name}\`.${didYouMean(nearest(name, Object.keys(shapes)))}`);
    }
    const [expected, fits] = shapes[name as keyof Options];
    if (value !== undefined && !fits(value)) throw new OptionsError(`\`${name}\` must be ${expected}.`);
  }
}

export function dialectFor({ version = DEFAULT_DIALECT.version, nonstandardSymbols = [] }: ParseOptions): Dialect {
  return { ...DEFAULT_DIALECT, version, nonstandardSymbols };
}
