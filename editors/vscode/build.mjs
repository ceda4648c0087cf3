// Lays the extension out in dist/, with the server inside, and packs it into perilune.vsix.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { writeLicenses } from "../../.ci/licenses.mjs";
import { annotationGrammar } from "./grammar.mjs";
import { settingSections } from "./settings.mjs";
import { languageConfiguration } from "./typing.mjs";

const here = import.meta.dirname;
const root = join(here, "../..");
const stage = join(here, "dist");

const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), "utf8"));
const writeJson = (name, value) => writeFileSync(join(stage, name), `${JSON.stringify(value, undefined, 2)}\n`);

rmSync(stage, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [join(here, "src/extension.ts")],
  outdir: stage,
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20.19",
  external: ["vscode"],
  metafile: true,
  logLevel: "warning",
});
writeLicenses(metafile, stage);

execFileSync(process.execPath, [".ci/build.mjs", join(stage, "server")], { cwd: root, stdio: "inherit" });
// The server is made of ES modules, and the extension around it is CommonJS.
writeJson("server/package.json", { type: "module" });
for (const name of ["std", "docs/diagnostics.md", "LICENSE"]) {
  cpSync(join(root, name), join(stage, name), { recursive: true });
}
cpSync(join(root, ".luarc.schema.json"), join(stage, "luarc.schema.json"));
cpSync(join(here, "README.md"), join(stage, "README.md"));
writeJson("language-configuration.json", languageConfiguration);
writeJson("annotations.tmLanguage.json", annotationGrammar);
// vsce asks for a list of files to leave out, and there are none.
writeFileSync(join(stage, ".vscodeignore"), "");

const { scripts, devDependencies, ...manifest } = readJson(here, "package.json");
const keys = Object.keys(readJson(root, "src/config/defaults.json"));
manifest.contributes.configuration.unshift(...settingSections(keys, readJson(root, ".luarc.schema.json")));
writeJson("package.json", { ...manifest, version: readJson(root, "package.json").version });

const packagePath = join(here, "perilune.vsix");
await createVSIX({ cwd: stage, packagePath, dependencies: false, allowMissingRepository: true });
