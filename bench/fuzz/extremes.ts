/** Programs at the edges of what is read: as deep as Lua allows, or long, wide or explosive in one way each. */
import type { Case } from "./cases.ts";

type Shape = (size: number) => string;

/** Just under the limits for code and for annotations. */
const LEVELS = 190;
const TYPE_LEVELS = 90;
/** Past the depth at which the database unwinds its stack. */
const QUERY_LEVELS = 120;
/** Two to this power is out of reach. */
const DOUBLINGS = 60;

function many(count: number, part: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: count }, (_, index) => part(index + 1)).join(separator);
}

function nest(levels: number, open: string, core: string, close: string): string {
  return open.repeat(levels) + core + close.repeat(levels);
}

const IDENTITY = "---@generic T\n---@param x T\n---@return T\nlocal function f(x) return x end\n";
const typed = (type: string): string => `---@type ${type}\nlocal v = ...\n---@type string\nlocal w = v\nreturn v, w`;
const doubling = (base: string, next: (below: string) => string): string =>
  `---@alias A0 ${base}\n${many(DOUBLINGS, (n) => `---@alias A${n} ${next(`A${n - 1}`)}`)}\n\n${typed(`A${DOUBLINGS}`)}`;
const stacked = (around: (call: string) => string): string =>
  `${IDENTITY}local M = {}\nlocal v = M.f${QUERY_LEVELS}\n` +
  `${many(QUERY_LEVELS, (n) => `M.f${QUERY_LEVELS + 1 - n} = ${around(`M.f${QUERY_LEVELS - n}`)}`)}\nM.f0 = 1\nreturn v`;

/** These have one size. */
export const DEEP: Record<string, Shape> = {
  parentheses: () => `local v = ${nest(LEVELS, "(", "1", ")")}\nreturn v`,
  tables: () => `local v = ${nest(LEVELS, "{ x = ", "1", " }")}\nreturn v`,
  lists: () => `---@alias L L[]\n---@type L\nlocal v = ${nest(LEVELS, "{", "1", "}")}\nreturn v`,
  "generic calls": () => `${IDENTITY}local v = ${nest(LEVELS, "f(", "1", ")")}\nreturn v`,
  "calls and tables": () => `${IDENTITY}local v = ${nest(LEVELS / 2, "f({ x = ", "1", "})")}\nreturn v`,
  overloads: () => `local v = ${nest(LEVELS, "tonumber(", "1", ", 2)")}\nreturn v`,
  indexes: () => `local t = { 1 }\nlocal v = ${nest(LEVELS, "t[", "1", "]")}\nreturn v`,
  negations: () => `local t = ...\nif ${nest(LEVELS, "not ", "t", "")} then return t end`,
  conditions: () => `local t = ...\nif ${nest(LEVELS / 2, "t.x and (t or ", "t", ")")} then return t end`,
  functions: () => `local v = ${nest(LEVELS / 2, "function() return ", "1", " end")}\nreturn v`,
  callbacks: () => `local v = ${nest(60, "pcall(function(a) return ", "a", " end)")}\nreturn v`,
  metatables: () => `local v = ${nest(LEVELS / 2, "setmetatable({}, { __index = ", "{ x = 1 }", "})")}\nreturn v.x`,
  branches: () => `local v = ...\n${nest(LEVELS, "if v.x then v = v.x\n", "", "else v = 1 end\n")}return v`,
  loops: () => `local v = {}\n${nest(LEVELS, "while v do v = { v }\n", "", "end\n")}return v`,
  "array types": () => typed(`string${"[]".repeat(10_000)}`),
  "generic types": () => `---@class B<T>\n---@field x T\n\n${typed(nest(TYPE_LEVELS, "B<", "string", ">"))}`,
  "function types": () => typed(nest(TYPE_LEVELS, "fun(a: ", "string", ")")),
  "record types": () => typed(nest(TYPE_LEVELS, "{ x: ", "string", " }")),
  "queries on parentheses": () => stacked((call) => nest(LEVELS, "(", call, ")")),
  "queries on operators": () => stacked((call) => nest(LEVELS / 2, "1 + (", call, ")")),
  "queries on negations": () => stacked((call) => nest(LEVELS, "- ", call, "")),
  "queries on calls": () => stacked((call) => nest(40, "f(", call, ")")),
  "doubling unions": () => doubling("string", (below) => `${below}[] | [${below}]`),
  "doubling records": () => doubling("string", (below) => `{ x: ${below}, y: ${below} }`),
  "doubling functions": () => doubling("string", (below) => `fun(a: ${below}): ${below}`),
  "doubling intersections": () => doubling("{ x: 1 } | { y: 1 }", (below) => `${below} & (${below} | { z: ${below} })`),
  "a product of unions": () => typed(many(DOUBLINGS, (n) => `({ a${n}: 1 } | { b${n}: 1 })`, " & ")),
  "doubling arguments": () => `---@alias D<T> [T, T]\n\n${typed(nest(40, "D<", "string", ">"))}`,
  "an endless alias": () => `---@alias E<T> E<T[]> | E<[T]> | E<{ x: T }>\n\n${typed("E<string>")}`,
  "an endless conditional": () =>
    `---@alias E<T> T extends any and (E<T[]> | E<[T]>) or never\n\n${typed("E<string>")}`,
  "an endless class": () =>
    `---@class E<T>: E<T[]>, E<[T]>\n---@field x E<E<T>>\n---@field y E<T[]>\n\n---@type E<1>\nlocal a = ...\n` +
    "---@type E<2>\nlocal b = a\nreturn b.x.y.z",
  diamonds: () =>
    `---@class C0\n---@class D0\n${many(DOUBLINGS, (n) => many(2, (m) => `---@class ${"CD"[m - 1]}${n}: C${n - 1}, D${n - 1}`))}\n\n` +
    `${typed(`C${DOUBLINGS}`)}.x`,
  "doubling values": () =>
    `local v0 = 1\n${many(DOUBLINGS, (n) => `local v${n} = { x = v${n - 1}, y = v${n - 1} }`)}\n` +
    `---@alias R { x: R, y: R }\n---@type R\nlocal v = v${DOUBLINGS}\nreturn v${DOUBLINGS}`,
  "doubling results": () =>
    "---@generic T\n---@param x T\n---@return { x: T, y: T }\nlocal function f(x) end\n" +
    `---@type string\nlocal v = ${nest(40, "f(", "1", ")")}\nreturn v`,
};

/** These grow, and must cost time in proportion. */
export const LONG: Record<string, Shape> = {
  concatenation: (size) => `local s = ...\nlocal v = ${many(size, () => "s", " .. ")}\nreturn v`,
  sum: (size) => `local v = ${many(size, String, " + ")}\nreturn v`,
  alternatives: (size) => `local s = ...\nif ${many(size, (n) => `s == ${n}`, " or ")} then return s end`,
  conjunction: (size) => `local s = ...\nlocal v = ${many(size, (n) => `s.k${n}`, " and ")}\nreturn v`,
  members: (size) => `---@class N\n---@field x N\nlocal t = {}\nlocal v = t${".x".repeat(size)}\nreturn v`,
  "a member assigned": (size) => `G${".x".repeat(size)} = 1\nfunction G${".y".repeat(size)}() end`,
  calls: (size) => `local function f() return f end\nlocal v = f${"()".repeat(size)}\nreturn v`,
  methods: (size) => `local v = ("x")${"\n:upper()".repeat(size)}\nreturn v`,
  elseifs: (size) => `local s = ...\nif s then\n${many(size, (n) => `elseif s == ${n} then print(s)`)}\nend`,
  targets: (size) => `local t = {}\n${many(size, (n) => `t.k${n}`, ", ")} = ${many(size, String, ", ")}\nreturn t`,
  locals: (size) => `local ${many(size, (n) => `v${n}`, ", ")} = ${many(size, String, ", ")}\nreturn v1`,
  arguments: (size) =>
    `local v = math.max(${many(size, String, ", ")})\nreturn pcall(print, ${many(size, () => "v", ", ")})`,
  parameters: (size) =>
    `${many(size, (n) => `---@param p${n} string`)}\nlocal function f(${many(size, (n) => `p${n}`, ", ")}) end\nf(1)`,
  results: (size) => `local function f() return ${many(size, String, ", ")} end\nlocal v = { f() }\nreturn v`,
  records: (size) => `return {\n${many(size, (n) => `  k${n} = { id = ${n}, name = "n${n}", tags = { "a", 1 } },`)}\n}`,
  "typed records": (size) =>
    `---@class R\n---@field id integer\n\n---@type R[]\nlocal v = {\n${many(size, (n) => `  { id = ${n} },`)}\n}\nreturn v`,
  "one line": (size) => `return {${many(size, (n) => `[${n}]={x=${n},f=function(a)return a end}`, ",")}}`,
  "assigned records": (size) => `local t = {}\n${many(size, (n) => `t[${n}] = { id = ${n} }`)}\nreturn t`,
  "one field": (size) => `local t = {}\n${many(size, (n) => `t.x = { id = ${n} }`)}\nreturn t.x`,
  globals: (size) => many(size, (n) => `g${n} = undefined${n}`),
  labels: (size) => many(size, (n) => `if G then goto l${n} end ::l${n}::`),
  union: (size) => typed(many(size, (n) => `"k${n}"`, " | ")),
  "union of records": (size) => `${typed(many(size, (n) => `{ kind: "k${n}" }`, " | "))}, v.kind == "k1" and v`,
  intersection: (size) => `${typed(many(size, (n) => `{ k${n}: 1 }`, " & "))}, v.k1`,
  fields: (size) =>
    `---@class C\n${many(size, (n) => `---@field k${n} string`)}\n\n---@type C\nlocal v = {}\nreturn v.k`,
  "a class's overloads": (size) => `${many(size, (n) => `---@overload fun(a: ${n}): ${n}`)}\nfunction F() end\nF("x")`,
  aliases: (size) => `${many(size, (n) => `---@alias A${n} A${n + 1}`)}\n\n${typed("A1")}`,
  ancestors: (size) => `${many(size, (n) => `---@class C${n}: C${n + 1}`)}\n\n${typed("C1")}.x`,
  prose: (size) => `--- ${"[a *b `c {@link <d ".repeat(size)}\n${"--- > - x\n".repeat(size)}function F() end`,
  "a string": (size) => `local v = ("${"%s\\n(.".repeat(size)}"):format()\nreturn v:match("${"[a]-".repeat(size)}")`,
  blanks: (size) => `local v =${" ".repeat(size * 10)}1 --${" ".repeat(size * 10)}x${"\n".repeat(size * 10)}return v`,
  "unclosed blocks": (size) => "if x then f(\n".repeat(size),
  "stray closers": (size) => "end ) } until\n".repeat(size),
};

export function extremeCase(text: string): Case {
  const settings = { "hint.enable": true, "hint.setType": true };
  return { seed: 1, settings, layout: "luafmt", steps: [{ name: "main.lua", text }], cursorOdds: 1 };
}
