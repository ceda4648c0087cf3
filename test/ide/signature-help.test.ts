/** Which call the cursor is in, and which of its parameters. */
import { expect, test } from "vitest";
import type { FlatSettings } from "../../src/config/settings.ts";
import { signatureHelpAt } from "../../src/ide/signatures/signature-help.ts";
import { fixture } from "../support/fixture.ts";

const PRELUDE = `
---Moves it.
---@param x number Across.
---@param y? number
---@return boolean moved
local function move(x, y) end
local Log = {}
---@param ... string
function Log:write(level, ...) end
---@overload fun(event: "key", code: integer)
---@param event "click"
local function on(event, x, y) end
`;

function help(source: string, values: FlatSettings = {}) {
  const { db, file, offset } = fixture(PRELUDE + source, values);
  return signatureHelpAt(db, file, offset, () => "");
}

/** The active signature, with its active parameter in angle brackets. */
function active(source: string): string | undefined {
  const found = help(source);
  if (!found) return undefined;
  const { label, parameters, activeParameter } = found.signatures[found.active];
  const span = parameters[activeParameter];
  return span ? `${label.slice(0, span.start)}<${label.slice(span.start, span.end)}>${label.slice(span.end)}` : label;
}

const FIRST = "move(<x: number>, y?: number) -> moved: boolean";
const SECOND = "move(x: number, <y?: number>) -> moved: boolean";

test.each([
  ["move($|)", FIRST],
  ["move($|", FIRST],
  ["move(1$|, 2)", FIRST],
  ["move(1, $|)", SECOND],
  ["move(across o$|", FIRST],
  ["pcall(move, $|)", FIRST],
  ["xpcall(move, print, 1, $|", SECOND],
  ["move(1,$| 2)", SECOND],
  ["move(1, $|\nlocal z = 1", SECOND],
  ["move(1, -- a, b\n  $|)", SECOND],
  ["move(Log:write(1)$|)", FIRST],
  ["move(Log:write(1)$|", FIRST],
  ["move({ 1, 2, $| })", FIRST],
  ["move(1, 2, $|)", "move(x: number, y?: number) -> moved: boolean"],
  ["Log:write($|)", "Log:write(<level>, ...string)"],
  ["Log.write($|)", "Log.write(<self>, level, ...string)"],
  ["move(Log:write(1, 'a', 'b$|'))", "Log:write(level, <...string>)"],
  ["on('key', $|)", 'on(event: "key", <code: integer>)'],
  ["on('click', $|)", 'on(event: "click", <x>, y)'],
  ["move$|(1)", undefined],
  ["move(1)$|", undefined],
  ["move(function() $| end)", undefined],
  ["unheard($|)", undefined],
])("%j", (source, expected) => expect(active(source)).toBe(expected));

test("the function and each parameter have their prose", () => {
  const [signature] = help("move($|)")!.signatures;
  expect(signature.documentation).toBe("Moves it.");
  expect(signature.parameters.map(({ documentation }) => documentation)).toEqual(["Across.", ""]);
});

test("settings apply", () => {
  expect(help("move($|)", { "signatureHelp.enable": false })).toBeUndefined();
  const plain = "-- A remark.\nlocal function f() end\nf($|)";
  expect(help(plain)!.signatures[0].documentation).toBe("A remark.");
  expect(help(plain, { "doc.strictTripleDash": true })!.signatures[0].documentation).toBe("");
});
