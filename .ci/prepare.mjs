// Runs before the build when npm installs or packs Perilune. A global install from git comes without the build's tools.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const { npm_config_global: isGlobal, npm_config_install_links: copiesLinks } = process.env;

if (isGlobal === "true" && !existsSync("node_modules/esbuild")) {
  // Without that flag npm would report success, and leave a link to a temporary clone that it has deleted.
  if (copiesLinks !== "true") {
    console.error("error: to install Perilune globally from its source, add --install-links to `npm install`.");
    process.exit(1);
  }
  execSync("npm ci --global=false --ignore-scripts --include=dev", { stdio: "inherit" });
}
