/** Generated programs whose every line depends on the last: for tests of depth, and for measuring growth. */

type Files = Record<string, string>;

function lines(count: number, line: (index: number) => string): string {
  return Array.from({ length: count }, (_, index) => `${line(index + 1)}\n`).join("");
}

function main(text: string): Files {
  return { "main.lua": text };
}

const TABLE =
  "---@class Config\n---@field name string?\n---@field [integer] string\n\n---@type Config\nlocal t = load_config()\n";

/** Each `main.lua` ends in `return result`, and `result` has the type given beside it. */
export const GROWING_PROGRAMS: Record<string, { type: string; files(size: number): Files }> = {
  "if statements that read one table": {
    type: "string?",
    files: (size) =>
      main(
        `${TABLE}${lines(size, (n) => `if t.name == "v${n}" then print(t.name, t[${n}]) end`)}local result = t.name\nreturn result`,
      ),
  },
  "early returns on distinct fields": {
    type: "string",
    files: (size) =>
      main(`${TABLE}${lines(size, (n) => `if not t[${n}] then return end`)}local result = t[1]\nreturn result`),
  },
  "an elseif chain": {
    type: "integer",
    files: (size) =>
      main(
        `${TABLE}local result = 0\nif t.name == "" then\n${lines(size, (n) => `elseif t.name == "v${n}" then result = ${n}`)}end\nreturn result`,
      ),
  },
  "x = x .. t[i]": {
    type: "string",
    files: (size) =>
      main(`${TABLE}local result = ""\nlocal i = 1\n${lines(size, () => "result = result .. t[i]")}return result`),
  },
  "x = x .. t[i] in a loop": {
    type: "string",
    files: (size) =>
      main(
        `${TABLE}local result = ""\nfor i = 1, 9 do\n${lines(size, () => "result = result .. t[i]")}end\nreturn result`,
      ),
  },
  "a union": {
    type: "Key",
    files: (size) =>
      main(
        `---@alias Key\n${lines(size, (n) => `---| "k${n}"`)}\n---@param key Key\n---@return Key\nlocal function use(key) return key end\n` +
          `${lines(size, (n) => `use("k${n}")`)}local result = use(use("k1"))\nreturn result`,
      ),
  },
  "an enum": {
    type: "Code",
    files: (size) =>
      main(
        `---@enum Code\nlocal Code = {\n${lines(size, (n) => `  C${n} = ${n},`)}}\n---@param code Code\n---@return Code\nlocal function use(code) return code end\n` +
          `${lines(size, (n) => `use(Code.C${n})`)}local result = use(Code.C1)\nreturn result`,
      ),
  },
  "a chain of locals": {
    type: "integer",
    // Lua allows 200 locals in a function, so each block hands its value on to the next.
    files: (size) =>
      main(`local result = 0\n${lines(size, (n) => `do local v${n} = result + 1; result = v${n} end`)}return result`),
  },
  "a chain of functions": {
    type: "integer",
    files: (size) =>
      main(
        `local M = {}\nfunction M.f0() return 1 end\n${lines(size, (n) => `function M.f${n}() return M.f${n - 1}() end`)}local result = M.f${size}()\nreturn result`,
      ),
  },
  "a chain of modules": {
    type: "integer",
    files: (size) => ({
      ...Object.fromEntries(
        Array.from({ length: size }, (_, n) => [`m${n + 1}.lua`, `return { value = require("m${n}").value }`]),
      ),
      "m0.lua": "return { value = 1 }",
      ...main(`local result = require("m${size}").value\nreturn result`),
    }),
  },
  "one long expression": {
    type: "string",
    files: (size) =>
      main(`${TABLE}local result = t[0]\n${lines(size, (n) => `  .. t[${n}]:upper() or t[${n}]`)}return result`),
  },
  "conditions that depend on each other": {
    type: "string",
    files: (size) =>
      main(
        `local function insist(holds) if not holds then error("no") end end\n---@type boolean, integer, string?\nlocal loud, size, text = ...\n` +
          `${lines(size, (n) => (n % 2 ? `if loud and size > ${n} then text = "a" end` : `if loud then print(size, text) end`))}insist(text)\nlocal result = text\nreturn result`,
      ),
  },
  "a chain of method calls": {
    type: "string",
    files: (size) => main(`local result = ("x")\n${lines(size, () => "  :upper()")}return result`),
  },
};
