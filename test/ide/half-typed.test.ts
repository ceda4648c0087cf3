/** Hover, completion and signature help hold up at every keystroke of a file. */
import { expect, test } from "vitest";
import { completeAt } from "../../src/ide/completion/completion.ts";
import { hoverAt } from "../../src/ide/hover/hover.ts";
import { signatureHelpAt } from "../../src/ide/signatures/signature-help.ts";
import { emptyProgram, MAIN, ROOT } from "../support/fixture.ts";

const SOURCE = `---@class (exact) Box<T>: { n?: 1 } See {@link Box.map}.
---@field [1] T
local Box = { ["a-b"] = 0x1F, require "string" }
---@param f fun(x: T): "a"|"b" # Maps.
function Box:map(f, ...)
  ::again:: if f(self[1]) == 'a' then goto again end
  return self:map(function(x) return x .. [[b]] end) --[[@as Box]]
end
`;

test("every prefix of a file gets answers that lie within it", () => {
  const db = emptyProgram();
  const linkTo = () => "file:///a";
  const answered = { hover: 0, signature: 0, completion: 0 };
  for (let end = 0; end <= SOURCE.length; end++) {
    const file = db.setFile(`${ROOT}/main.lua`, SOURCE.slice(0, end), MAIN);
    const hover = hoverAt(db, file, end, linkTo);
    const { span, items } = completeAt(db, file, end, { hasSnippets: true });
    items[0]?.describe?.(linkTo);
    expect(hover?.span.end ?? 0).toBeLessThanOrEqual(end);
    expect(span.end).toBe(end);
    expect(SOURCE.slice(span.start, span.end)).not.toContain("\n");
    if (hover) answered.hover++;
    if (items.length > 0) answered.completion++;
    if (signatureHelpAt(db, file, end, linkTo)) answered.signature++;
  }
  for (const count of Object.values(answered)) expect(count).toBeGreaterThan(10);
});
