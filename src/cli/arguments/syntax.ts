/** How a command declares its arguments. The parser, the types of the values and `--help` all come from this. */

export interface Flag {
  /** Without it the flag is accepted, and not shown. */
  readonly help?: string;
  /** For a flag that is not written as its key is, with `maxLineWidth` as `--max-line-width`. */
  readonly long?: string;
  readonly short?: string;
  /** What `--help` calls its value. A flag without one is a switch. */
  readonly takes?: string;
  /** The values that it accepts, in any letter case. */
  readonly choices?: readonly string[];
  /** Turns the text into the value, or throws a `UsageError`. */
  readonly read?: (text: string, flag: string) => unknown;
  readonly default?: string;
  /** Every use counts. Otherwise the last one wins. */
  readonly repeats?: true;
  /** Makes the value optional, by saying whether the word after the flag is one. Without it the flag is `true`. */
  readonly takesIf?: (word: string) => boolean;
  /** `--no-NAME` makes it `false`. */
  readonly isNegatable?: true;
  /** The keys of the flags that cannot go with it. */
  readonly excludes?: readonly string[];
  /** The heading that it stands under, if not "Options". */
  readonly group?: string;
}

export type FlagTable = Readonly<Record<string, Flag>>;

export interface Syntax<Flags extends FlagTable = FlagTable> {
  /** As it is typed: `perilune addon add`. */
  readonly name: string;
  /** As the usage line shows them, which also says how many there may be: `DIR`, `[DIR]`, `NAME...` or `[PATH...]`. */
  readonly operands?: string;
  readonly about: string;
  /** Lists that come before the flags, by heading: each row has a term and its meaning. */
  readonly lists?: Readonly<Record<string, readonly Row[]>>;
  readonly flags: Flags;
  /** The last paragraph of the help. */
  readonly notes?: string;
  /** What `-V` and `--version` print, if the command has them. */
  readonly version?: string;
}

export type Row = readonly [term: string, meaning: string];

type OneValue<F> = F extends { read: (text: string, flag: string) => infer Value }
  ? Value
  : F extends { choices: readonly (infer Choice)[] }
    ? Choice
    : F extends { takes: string }
      ? string
      : boolean;

type Value<F> = F extends { repeats: true }
  ? readonly OneValue<F>[] | undefined
  : OneValue<F> | (F extends { default: string } ? never : undefined);

/** What a command line gives for each flag. One that was not used and has no default is undefined. */
export type Values<Flags extends FlagTable> = { readonly [Key in keyof Flags]: Value<Flags[Key]> };

export function defineSyntax<const Flags extends FlagTable>(syntax: Syntax<Flags>): Syntax<Flags> {
  return syntax;
}

export interface NamedFlag extends Flag {
  readonly key: string;
  readonly long: string;
}

/** The command's own flags, and those that every command has. */
export function flagsOf({ flags, version }: Syntax): NamedFlag[] {
  const all: FlagTable = {
    ...flags,
    ...(version !== undefined && { version: { short: "V", help: "show the version" } }),
    help: { short: "h", help: "show this help" },
  };
  const longOf = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return Object.entries(all).map(([key, flag]) => ({ ...flag, key, long: flag.long ?? longOf(key) }));
}
