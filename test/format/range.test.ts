import { describe, expect, test } from "vitest";
import { applyEdits, formatOnType, formatRange } from "../../src/format/format.ts";
import { DEFAULT_DIALECT } from "../../src/syntax/dialect.ts";
import { parse } from "../../src/syntax/parse.ts";
import { formatSelected, optionsWith, STYLUA } from "./helpers.ts";

describe("a selection", () => {
  test.each([
    ["of a statement changes only that", "a=1\n«b=2»\nc=3\n", "a=1\nb = 2\nc=3\n"],
    ["grows to whole statements and lines", "a=1\nb=«2; c»=3 d=4\ne=5\n", "a=1\nb = 2\nc = 3\nd = 4\ne=5\n"],
    ["of whole lines leaves the next", "«a=1\n»b=2\n", "a = 1\nb=2\n"],
    ["in a table takes the table", "t  =  {x«=1,y»=2}\n", "t  =  { x = 1, y = 2 }\n"],
    ["takes the innermost list", "f( 1,g(«2,3») )\n", "f( 1,g(2, 3) )\n"],
    ["in parameters leaves the body", "function f(«a,b») return a+b end\n", "function f(a, b) return a+b end\n"],
    [
      "in a callback takes the statement",
      "f( 1,function()\n«x=1»\ny=2\nend )\n",
      "f( 1,function()\n    x = 1\ny=2\nend )\n",
    ],
    ["is indented for its depth", "do\nif a then\n«b=1»\nend\nend\n", "do\nif a then\n        b = 1\nend\nend\n"],
    [
      "follows a function in a table",
      "t = {\n    f = function ()\n«x=1»\n    end\n}\n",
      "t = {\n    f = function ()\n        x = 1\n    end\n}\n",
    ],
    [
      "in a list continues from its line",
      "  t = {\n«a»=[[\n x]], -- c\n}\n",
      "  t = {\n      a = [[\n x]] -- c\n  }\n",
    ],
    ["of a comment formats the comment", "«--x»\na=1\n", "-- x\na=1\n"],
    ["aligns with neighbours that it leaves", "«a=1  --x»\nbcd = 2 --y\n", "a = 1   -- x\nbcd = 2 --y\n"],
    ["keeps a semicolon that the next line needs", "«a=b;» --x\n(c)()\n", "a = b; -- x\n(c)()\n"],
    ["takes an `end` that a comment would swallow", "do\n«--x»\n; end\nb=2\n", "do\n    -- x\nend\nb=2\n"],
    ["takes it after a statement too", "do\n«a=1» --x\n;end\n", "do\n    a = 1 -- x\nend\n"],
    ["keeps the line endings", "«do a=1 end»\r\nb=2\r\n", "do\r\n    a = 1\r\nend\r\nb=2\r\n"],
    ["in ignored code changes nothing", "-- fmt: off\ndo\n«f(1,2)»\nend\n", "-- fmt: off\ndo\nf(1,2)\nend\n"],
    ["beside an error is formatted", "«a=1»\nb = = 2\n", "a = 1\nb = = 2\n"],
    ["in a sound list of a broken statement is formatted", "x = f(«1,2») +\n", "x = f(1, 2) +\n"],
    ["in a function that lacks its end is formatted", "function f()\n    «a=1»\n", "function f()\n    a = 1\n"],
    ["with an error is refused", "a=1\n«b = = 2»\n", "<syntax-error>"],
  ])("%s", (_, marked, after) => expect(formatSelected(marked)).toBe(after));

  test("in a list that loses its brackets falls back to the statement", () => {
    expect(formatSelected('x=f(«"a"»)\ny=1\n', { stringCallParens: "Omit" })).toBe('x = f "a"\ny=1\n');
  });

  test("gains both parentheses of a call", () => {
    expect(formatSelected("«f»'a' --x\ng'b'\n", STYLUA)).toBe("f(\"a\") --x\ng'b'\n");
  });

  test.each([
    ["inside a statement", "a=«»1\nb=2\n", "a = 1\nb=2\n"],
    ["after a call", "a=f(1,2)«»\nb=2\n", "a = f(1, 2)\nb=2\n"],
    ["in the indentation", "«»  a=1\nb=2\n", "a = 1\nb=2\n"],
    ["on a blank line", "a=1\n«»\nb=2\n", "a=1\n\nb=2\n"],
    ["at the end of the file", "a=1\nb=2«»", "a=1\nb = 2"],
    ["in an empty file", "«»", ""],
  ])("that is a cursor %s", (_, marked, after) => expect(formatSelected(marked)).toBe(after));

  test.each([
    [{ start: 4, end: 999 }, "a=1\nb = 2\n"],
    [{ start: 3, end: -5 }, "a = 1\nb=2\n"],
    [{ start: 50, end: 60 }, "a=1\nb=2\n"],
  ])("%j is put in order and clamped", (span, after) => {
    const text = "a=1\nb=2\n";
    const result = formatRange(parse(text, DEFAULT_DIALECT), span, optionsWith());
    expect("edits" in result && applyEdits(text, result.edits)).toBe(after);
  });
});

describe("typing", () => {
  function typed(marked: string, character: string): string {
    const text = marked.replace("‸", "");
    const result = formatOnType(parse(text, DEFAULT_DIALECT), marked.indexOf("‸"), character, optionsWith());
    return "edits" in result ? applyEdits(text, result.edits) : text;
  }

  test.each([
    ["a line break tidies its line", "a=1\nb=2\n‸\nc=3\n", "\n", "a=1\nb = 2\n\nc=3\n"],
    ["only respaces a statement that goes on", "if a==1 then\n  ‸\nb=2\nend\n", "\n", "if a == 1 then\n  \nb=2\nend\n"],
    ["does not join an open table", "t={\n  ‸\n}\n", "\n", "t = {\n  \n}\n"],
    ["adds a missing end", "do\n  if a then\n    ‸\nend\n", "\n", "do\n  if a then\n    \n  end\nend\n"],
    ["adds it at the end of the file", "function f()\r\n‸", "\n", "function f()\r\n\r\nend"],
    ["adds none to a block that has one", "do\n‸\nend\n", "\n", "do\n\nend\n"],
    ["a brace formats the statement that it ends", "a=1\nt={1,2}‸\n", "}", "a=1\nt = { 1, 2 }\n"],
    ["a brace inside a statement does nothing", "f({1,2}‸)\n", "}", "f({1,2})\n"],
  ])("%s", (_, marked, character, after) => expect(typed(marked, character)).toBe(after));
});
