/** Numerals: where one ends, whether the dialect has it, and its value. */
import type { NumberExpr } from "../ast.ts";
import type { Dialect } from "../dialect.ts";
import { FEATURES, type Feature } from "../features.ts";
import { Char, isHexDigit, isNamePart, lowerCase } from "./chars.ts";

const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/;
const BINARY = /^0b[01]+$/;
const INTEGER = /^(\d+|0x[\da-f]+|0b[01]+)$/;
const PLAIN_FRACTION = /^\d+\.\d+$/;
const SUFFIX = /(ull|llu|ll|i)$/;

/** Like Lua, takes everything that could be meant as part of the numeral, so that `1..2` is one bad number. */
export function numeralEnd(text: string, start: number, { version }: Dialect): number {
  const isHex = text.charCodeAt(start) === Char.Zero && lowerCase(text.charCodeAt(start + 1)) === Char.LowerX;
  const exponent = isHex ? Char.LowerP : Char.LowerE;
  let end = isHex ? start + 2 : start;
  // These two stop at the first letter that is no digit, so they accept `if x == 1then`.
  const takesLetters = version !== "Lua 5.2" && version !== "Lua 5.3";
  for (; ; end++) {
    const code = text.charCodeAt(end);
    if (lowerCase(code) === exponent) {
      const sign = text.charCodeAt(end + 1);
      if (sign === Char.Plus || sign === Char.Minus) end++;
    } else if (code === Char.Dot) {
      // Lua 5.1 stops a hexadecimal numeral at a dot, so it accepts `0xA..s`.
      if (isHex && version === "Lua 5.1" && text.charCodeAt(end + 1) === Char.Dot) return end;
    } else if (!(takesLetters ? isNamePart(code) : isHexDigit(code))) {
      return end + (takesLetters ? 0 : foreignTailWidth(text, end));
    }
  }
}

const FOREIGN_TAIL = /(ull|ll|i|(_\d+)+)\b(?!\s*[=(.,:[])/iy;

/** The width of a LuaJIT suffix that cannot be the start of a statement, so that it is reported by name. */
function foreignTailWidth(text: string, offset: number): number {
  FOREIGN_TAIL.lastIndex = offset;
  return FOREIGN_TAIL.exec(text)?.[0].length ?? 0;
}

function splitNumeral(text: string): { digits: string; suffix: string } {
  const plain = text.toLowerCase().replaceAll("_", "");
  const suffix = SUFFIX.exec(plain)?.[0] ?? "";
  return { digits: plain.slice(0, plain.length - suffix.length), suffix };
}

/** The features that a numeral needs, or undefined if no dialect can read it. */
export function numeralFeatures(text: string): Feature[] | undefined {
  if (PLAIN_FRACTION.test(text)) return [];
  const { digits, suffix } = splitNumeral(text);
  const isBinary = BINARY.test(digits);
  const isHex = HEXADECIMAL.test(digits);
  if (!(isBinary || isHex || DECIMAL.test(digits)) || (suffix.length > 1 && !INTEGER.test(digits))) return undefined;
  const features: Feature[] = [];
  if (text.includes("_")) features.push(FEATURES.numberUnderscore);
  if (suffix !== "" || isBinary) features.push(FEATURES.jitNumber);
  if (isHex && /[.+-]/.test(digits)) features.push(FEATURES.hexFraction);
  return features;
}

/** A malformed numeral is read as the float 0. */
export function readNumeral(text: string): Pick<NumberExpr, "value" | "form"> {
  if (/^\d{1,15}$/.test(text)) return { value: Number(text), form: "integer" };
  if (PLAIN_FRACTION.test(text)) return { value: Number(text), form: "float" };
  const { digits, suffix } = splitNumeral(text);
  const hex = HEXADECIMAL.exec(digits);
  const [, whole = "", fraction = "", exponent = "0"] = hex ?? [];
  const value = hex ? Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length) : Number(digits);
  if (Number.isNaN(value)) return { value: 0, form: "float" };
  if (suffix !== "") return { value, form: suffix === "i" ? "imaginary" : suffix === "ll" ? "int64" : "uint64" };
  // A decimal integer that overflows is a float; a hexadecimal one wraps around.
  const isInteger = INTEGER.test(digits) && (hex !== null || BigInt(digits) < 2n ** 63n);
  return { value, form: isInteger ? "integer" : "float" };
}
