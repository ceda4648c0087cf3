/** Seeded damage to Lua text, of the kinds that typing causes. */
import type { Random } from "../../bench/random.ts";

const FRAGMENTS = [
  ..."end do then else elseif if while for in repeat until function local return break goto not and nil".split(" "),
  ..."global continue const x _ENV ( ) { } [ ] [[ ]] [=[ ]=] -- --[[ ; , . .. ... : :: = == ~= ~ < > # + - ^".split(
    " ",
  ),
  ..."// & | << ! != && || += ? ?. ?? -> /* */ ` \" ' \\ \\x \\z \\u{ \\9 0 1 0x 1e 1. .5 0x.8p1 1LL 0b1 2i 1_0 é @ $".split(
    " ",
  ),
  ...[
    "\n",
    "\r\n",
    " ",
    "\n\n",
    "::top::",
    "goto top",
    " <const>",
    " <close>",
    "local x <const> = 1 x = 2",
    "global x",
  ],
  ...["---@", "---@type ", "---| ", "---@param x fun(", "--[[@as T]]", "--[[@<T>]]", "---@cast x T\n", "---@class C\n"],
];

/** Fragments in a random order, a few to a line: far more broken than any damaged program. */
export function soup(random: Random, length: number): string {
  const separators = ["", " ", " ", "\n", "\nf()\n", "\n  "];
  return Array.from(
    { length },
    () => `${FRAGMENTS[random(FRAGMENTS.length)]}${separators[random(separators.length)]}`,
  ).join("");
}

export function damage(text: string, random: Random): string {
  const at = random(text.length + 1);
  const fragment = FRAGMENTS[random(FRAGMENTS.length)] as string;
  const lineStart = text.lastIndexOf("\n", at) + 1;
  const lineEnd = text.indexOf("\n", lineStart) + 1 || text.length;
  const line = text.slice(lineStart, lineEnd);
  const splice = (start: number, end: number, inserted: string) => text.slice(0, start) + inserted + text.slice(end);
  switch (random(7)) {
    case 0:
      return splice(at, at + 1 + random(6), "");
    case 1:
      return splice(at, at, fragment);
    case 2:
      return splice(at, at + random(4), ` ${fragment} `);
    case 3:
      return splice(lineStart, lineEnd, "");
    case 4:
      return splice(lineStart, lineStart, `${fragment}\n`);
    case 5:
      return splice(lineStart, lineStart, line);
    default: {
      const elsewhere = text.lastIndexOf("\n", random(text.length + 1)) + 1;
      return splice(elsewhere, elsewhere, line);
    }
  }
}
