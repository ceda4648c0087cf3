// Bundles the product into one script, `program.js`, and a small module for each entry point that loads it.
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { writeLicenses } from "./licenses.mjs";

const outdir = process.argv[2] ?? "dist";
const sources = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => `./src/${path.replaceAll("\\", "/")}`)
  .sort();
// A file named `*.worker.ts` runs on its own thread, so it is an entry point too.
const entries = [
  ["cli", "./src/cli/main.ts"],
  ...sources.filter((path) => path.endsWith(".worker.ts")).map((path) => [path.replace(/^.*\/|\.ts$/g, ""), path]),
];

// What is cached is good only for the code that made it.
const buildHash = createHash("sha1");
for (const path of ["package.json", "package-lock.json", import.meta.filename, ...sources]) {
  if (existsSync(path)) buildHash.update(readFileSync(path));
}
const BUILD_HASH = JSON.stringify(buildHash.digest("hex"));
const common = { bundle: true, platform: "node", target: "node20.19", logLevel: "warning" };

rmSync(outdir, { recursive: true, force: true });
// A module behind an `import()` is run only when it is asked for, so a command starts only what it uses.
const imports = entries.map(([name, path]) => `${JSON.stringify(name)}: () => import(${JSON.stringify(path)})`);
const { metafile } = await build({
  ...common,
  stdin: { contents: `module.exports = { ${imports.join(", ")} };`, resolveDir: "." },
  outfile: `${outdir}/program.js`,
  format: "cjs",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
  // Names stay, for the stack in a bug report.
  minifyWhitespace: true,
  lineLimit: 200,
  metafile: true,
  define: { "import.meta.url": "__url", BUILD_HASH },
  // wasmoon looks for its WebAssembly beside `__filename`.
  banner: { js: '(function (require, __url, __filename) { "use strict"; const module = {};' },
  footer: { js: "return module.exports; })" },
});
for (const [name] of entries) {
  await build({
    ...common,
    entryPoints: ["src/cli/start.ts"],
    outfile: `${outdir}/${name}.js`,
    format: "esm",
    define: { ENTRY: JSON.stringify(name), BUILD_HASH },
    banner: { js: name === "cli" ? "#!/usr/bin/env node" : "" },
  });
}
copyFileSync("node_modules/wasmoon/dist/glue.wasm", `${outdir}/glue.wasm`);
chmodSync(`${outdir}/cli.js`, 0o755);
writeLicenses(metafile, outdir);
