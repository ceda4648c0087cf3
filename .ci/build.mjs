// Bundles the product. Each `import()` becomes a chunk, so a command loads only what it uses.
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { writeLicenses } from "./licenses.mjs";

const outdir = process.argv[2] ?? "dist";
// A file named `*.worker.ts` runs on its own thread, so it is an entry point too.
const workers = readdirSync("src", { recursive: true })
  .filter((path) => path.endsWith(".worker.ts"))
  .map((path) => ({ in: `src/${path}`, out: path.replace(/^.*[\\/]|\.ts$/g, "") }));

// What is cached is good only for the code that made it.
const buildHash = createHash("sha1").update(readFileSync("package.json"));
for (const path of readdirSync("src", { recursive: true }).sort()) {
  if (path.endsWith(".ts")) buildHash.update(readFileSync(`src/${path}`));
}

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [{ in: "src/cli/main.ts", out: "cli" }, ...workers],
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  metafile: true,
  logLevel: "warning",
  define: {
    // wasmoon looks for its WebAssembly beside `__filename`.
    __filename: "import.meta.filename",
    BUILD_HASH: JSON.stringify(buildHash.digest("hex")),
  },
  // Bundled CommonJS packages expect `require`, which an ES module lacks.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
copyFileSync("node_modules/wasmoon/dist/glue.wasm", `${outdir}/glue.wasm`);
chmodSync(`${outdir}/cli.js`, 0o755);
writeLicenses(metafile, outdir);
