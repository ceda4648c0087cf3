// Runs one script of `bench/` with the arguments after its name.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const [name] = process.argv.splice(2, 1);
if (!existsSync(`bench/${name}.ts`)) {
  const isScript = (file) => file.endsWith(".ts") && readFileSync(`bench/${file}`, "utf8").includes("npm run bench");
  const names = readdirSync("bench").filter(isScript).join(", ").replaceAll(".ts", "");
  console.error(`Usage: npm run bench:run -- NAME [ARGUMENTS]\nThe names are ${names}.`);
  process.exit(2);
}
// Inside the project, so that the bundle finds `std/` and `node_modules/`.
const outfile = resolve(`dist-bench/${name}.mjs`);
await build({
  entryPoints: [`bench/${name}.ts`],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  packages: "external",
  logLevel: "error",
});
await import(pathToFileURL(outfile).href);
