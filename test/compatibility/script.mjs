// The project and the command lines with which a release is recorded. They are copied into its record.

export const PROJECT = {
  ".luarc.json": '{ "runtime.version": "LuaJIT", "workspace.ignoreDir": ["vendor", "loose"] }\n',
  "main.lua": `local moon = require("moon")
local spare = 1
print(nobody, Engine.start(), listed, moon.pull("hard"), moon.old())
for i = 10, 1 do print(i) end
return { a = 1, a = 2 }
`,
  "moon.lua": `--- The moon.
local M = {}

--- A body in orbit.
---@class Body
---@field mass number In kilograms.

--- Which way it goes.
---@alias Phase "waxing"|"waning"

---@enum Side
M.Side = { near = 1, far = 2 }

--- Pulls the tides.
---@param force number How hard.
---@return Body body What was pulled.
function M.pull(force) return { mass = force } end

---@deprecated
function M.old() end

--- How many there are.
Moons = 1

return M
`,
  "clean.lua": "return 1\n",
  "loose/untidy.lua": "if a then\nb( 1,2 )\nend\nc=3\n",
  "loose/broken.lua": "if a then\n",
  "loose/stale.json": '{ "runtime.versoin": "Lua 5.1" }\n',
  "loose/more.json": '{ "diagnostics.globals": ["nobody"] }\n',
  "loose/luafmt.toml": "[indent]\nwidth = 3\n",
  "vendor/engine/config.json": '{ "settings": { "Lua.diagnostics.globals": ["listed"] } }\n',
  "vendor/engine/library/engine.lua": "---@meta\nEngine = {}\nfunction Engine.start() end\n",
  "vendor/index.json": "[]\n",
  "vendor/rocks/lib/luarocks/rocks-5.4/kiln/1.0-1/library/kiln.lua": "---@meta\nKiln = {}\n",
};

export const COMMANDS = [
  ...["serve", "check", "format", "doc", "config", "shim"],
  ...["list", "add", "install", "remove", "update"].map((name) => `addon ${name}`),
  ...["lua-language-server", "emmylua_ls", "emmylua_check", "emmylua_doc_cli", "luafmt"].map((name) => `as ${name}`),
];

const UNTIDY = "./loose/untidy.lua";
const REGISTRY = "--registry ./vendor/index.json";

/** Each starts from the project, with the baseline and the pins that the release wrote. */
export const RUNS = [
  { line: "check . -f json --coverage", json: "-" },
  { line: "check . --format=SARIF -o ./out.sarif --severity hint", json: "out.sarif" },
  { line: "check ./clean.lua -f github -j1 --no-cache --color never --trust-plugins -c ./loose/more.json -i x" },
  { line: "check . --severity error" },
  { line: "check . --baseline ./baseline.json" },
  { line: "check . --fix --baseline ./new.json --update-baseline", json: "new.json" },
  { line: "check ./absent.lua" },
  { line: "check . --watch --fix" },
  { line: "check --frobnicate" },
  { line: `format ${UNTIDY} --spaces 2 --max-line-width=80 --level lua-5.1 -j 1 --external-tool`, text: "-" },
  { line: `format ${UNTIDY} --tab --range 1-3 -o ./out.lua`, text: "out.lua" },
  { line: `format ${UNTIDY} -w --config ./loose/luafmt.toml`, text: "loose/untidy.lua" },
  { line: `format -wc ${UNTIDY} --diff-style marker --color always`, text: "loose/untidy.lua" },
  { line: "format -l ./loose --include *.lua --exclude broken.lua --include-hidden --follow-symlinks --no-ignore" },
  { line: "format --check ./clean.lua" },
  { line: "format ./loose/broken.lua" },
  { line: `format ${UNTIDY} --tab --spaces 2` },
  { line: `format ${UNTIDY} -w -o ./out.lua` },
  { line: "doc . -f json -o -", json: "-" },
  { line: "doc . -f luals -o ./out --strict --constructor-name new --trust-plugins", json: "out/doc.json" },
  { line: "doc --undoc-members . -o ./out --no-source --no-globals --title Moon", files: ["out/index.html"] },
  { line: "doc . -f markdown -o ./out --members pull --member-order groupwise --no-recursive", files: ["out/moon.md"] },
  { line: "doc . -f rst -o ./out --private-members= --index-table --require-separator -", files: ["out/index.rst"] },
  { line: "doc . ./loose" },
  { line: "config ./main.lua --json -c ./loose/stale.json", json: "-" },
  { line: "config . --all" },
  { line: "addon list --installed --json", text: "-" },
  { line: `addon remove kiln ${REGISTRY}`, text: ".perilune-addons.json" },
  { line: `addon update engine ${REGISTRY}`, text: ".perilune-addons.json" },
  { line: `addon install ./vendor/engine --name engine ${REGISTRY}`, text: ".perilune-addons.json" },
  { line: "addon help add" },
  { line: "addon remove" },
  { line: "addon" },
  { line: "shim ./bin --force", files: ["bin/lua-language-server", "bin/emmylua_ls", "bin/luafmt"] },
  { line: "shim" },
  { line: "as emmylua_check . -f json --output ./out.json --warnings-as-errors --severity info", json: "out.json" },
  { line: "as emmylua_check . -i a,b -c ./.luarc.json --verbose" },
  { line: "as emmylua_check" },
  { line: "as emmylua_doc_cli -f json -o stdout -c ./.luarc.json ./loose/more.json .", json: "-" },
  { line: "as emmylua_doc_cli . -o ./out --exclude main.lua,{a,b} --site-name Moon --verbose", files: ["out/moon.md"] },
  { line: "as lua-language-server --CHECK . --checklevel=Hint --check_out_path ./out.json --what", json: "out.json" },
  { line: "as lua-language-server --doc . --doc_out_path ./out", json: "out/doc.json", files: ["out/doc.md"] },
  { line: "as luafmt ./loose --recursive --check" },
  { line: "as luafmt ./loose/broken.lua", text: "-" },
  ...["emmylua_ls", "emmylua_check", "emmylua_doc_cli", "luafmt"].map((name) => ({ line: `as ${name} -V` })),
  ...["--version", "-V", "-v", "-h", "help check", "as --help", "nothing"].map((line) => ({ line })),
];
