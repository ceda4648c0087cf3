/** The assertions of test libraries that expect an error. Most projects do not have these libraries' code at hand. */

import type { FileModel } from "../../index/file-model.ts";
import { GLOBAL_PATH, requirePath } from "../../index/paths.ts";
import type { Expr } from "../../syntax/ast.ts";

/** The patterns are matched against the members that follow the library's table, as in `has.error`. */
interface TestLibrary {
  readonly modules: readonly string[];
  readonly globals?: readonly string[];
  /** Calls a function, which must raise an error. */
  readonly function: RegExp;
  /** Takes the first result of `pcall`, which must be false. */
  readonly outcome?: RegExp;
}

const TEST_LIBRARIES: readonly TestLibrary[] = [
  {
    modules: ["luassert", "luassert.assert"],
    globals: ["assert"],
    function: /^(?:(?:is|are|was|has|does)[._])*(?:match(?:es)?[._])?errors?(?:[._]match(?:es)?)?$/i,
    outcome: /^(?:(?:is[._])?(?:false|falsy)|(?:is[._])?not[._](?:true|truthy))$/i,
  },
  {
    modules: ["luaunit", "luatest"],
    globals: ["luaunit"],
    function: /^assert_?error/i,
    outcome: /^assert_?(?:false|not$|eval_?to_?false)/i,
  },
  { modules: ["lunit", "lunitx", "lunatest"], globals: ["lunit", "lunatest"], function: /^assert_error/ },
  { modules: ["mini.test"], globals: ["MiniTest"], function: /^expect\.error$/ },
  { modules: ["lester"], function: /^expect\.fail$/ },
  { modules: ["u-test"], function: /^error_raised$/ },
  { modules: ["pl.test"], function: /^assertraise$/ },
];

export function isErrorAssertion({ paths }: FileModel, callee: Expr, of: "function" | "outcome" = "function"): boolean {
  const path = paths.of(callee);
  if (path === undefined) return false;
  return TEST_LIBRARIES.some(({ modules, globals = [], [of]: members }) =>
    [...modules.map(requirePath), ...globals.map((name) => `${GLOBAL_PATH}.${name}`)].some(
      (root) => path.startsWith(`${root}.`) && members?.test(path.slice(root.length + 1)),
    ),
  );
}
