// Bundles the library into dist/library. It runs after build.mjs, whose WebAssembly and licences serve it too.
import { copyFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const outdir = "dist/library";

rmSync(outdir, { recursive: true, force: true });
await build({
  entryPoints: ["src/library/index.ts"],
  outdir,
  bundle: true,
  // Each `import()` becomes a chunk, so a caller loads only what it uses.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  // Names stay, for the stack in a bug report.
  minifyWhitespace: true,
  lineLimit: 200,
  logLevel: "warning",
  banner: {
    js: [
      'import { createRequire as __createRequire } from "node:module";',
      // Bundled CommonJS packages expect `require`, which an ES module lacks.
      "const require = __createRequire(import.meta.url);",
      // wasmoon looks for its WebAssembly beside `__filename`.
      'const __filename = import.meta.dirname + "/../cli.js";',
    ].join("\n"),
  },
});
copyFileSync("src/library/api.d.ts", `${outdir}/index.d.ts`);
