/** Fixtures that hold one of the libraries in `std/libraries/`. */
import { readFileSync } from "node:fs";
import { bundledLibraryNamed, filesOfLibrary } from "../../src/workspace/files/bundled-libraries.ts";

/** The files of a library, as a fixture with them in that folder. */
export function definitions(library: string, folder: string): string {
  return filesOfLibrary(bundledLibraryNamed(library)!)
    .map(({ path }) => `--- file: ${folder}/${path.split(`/libraries/${library}/`)[1]}\n${readFileSync(path, "utf8")}`)
    .join("");
}

/** A project whose `main.lua` is this code, and that has the library. */
export function withLibrary(library: string, code: string): string {
  return `${definitions(library, "lib")}--- file: main.lua${code}`;
}
