/**
 * The real Sphinx-LuaLS, with warnings as errors: on each of our launchers, and on our reStructuredText.
 * Needs `.ci/install-sphinx` to have run.
 */
import { execFile } from "node:child_process";
import { copyFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { perilune } from "../cli/process.ts";
import { filesIn } from "../docgen/support.ts";
import { temporaryFolder } from "../support/client.ts";

const SPHINX_BUILD = resolve(process.platform === "win32" ? ".venv/Scripts" : ".venv/bin", "sphinx-build");
const PROJECT = resolve("fixtures/docgen/project");
const CONFIGURATION = resolve("fixtures/docgen/sphinx");

async function build(source: string, backend: string, page: string) {
  const folder = temporaryFolder();
  const [bin, out] = [join(folder, "bin"), join(folder, "out")];
  expect(await perilune(["shim", bin])).toMatchObject({ code: 0 });
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, BACKEND: backend, PROJECT };
  await promisify(execFile)(SPHINX_BUILD, ["-W", "-q", "-b", "html", source, out], { env });
  const html = filesIn(out).get(page)!;
  const text = html
    .replace(/<[^>]*>/g, "")
    .replace(/&quot;|&#34;/g, '"')
    .replace(/[¶\s]+/g, " ");
  return { html, text };
}

function expectSoundPage({ html, text }: { html: string; text: string }): void {
  expect(text).toMatch(/class sound\.Mixer: sound\.Node .*Mixes channels into one output\./);
  expect(text).toContain("device: string The name of the output, such as “default”.");
  expect(text).toMatch(
    /Level.* How loud a channel is\. .*Quiet: integer.* Barely heard\..* Loud: integer.* Fills the room/,
  );
  expect(text).toMatch(/play\(.*path: string, ending\?: sound\.Ending\)/);
  expect(text).toContain("samples: number[], rate: integer): integer");
  expect(text).toContain("What happens when it is over.");
  expect(text).toContain("The track starts again.");
  expect(text).toContain("Repeats it, ever more softly.");
  expect(text).toMatch(/__add\(.*other: sound\.Mixer\)/);
  expect(text).toMatch(/Deprecated\.? Use sound\.Mixer:play\(\) instead\./);
  expect(html).toMatch(/Open a <a class="reference internal" href="#lua-sound\.Mixer"/);
  expect(html).toMatch(/See[^#]*href="#lua-sound\.open"/);
  expect(text).not.toMatch(/What is yet to be played|undescribed|!doc/);
}

test.each(["emmylua", "luals"])("the %s back end", async (backend) => {
  const page = await build(CONFIGURATION, backend, "index.html");
  expectSoundPage(page);
  expect(page.text).toContain("Picks one of the items at random.");
});

async function generatedSource(project: string): Promise<string> {
  const source = temporaryFolder();
  expect(await perilune(["doc", project, "-f", "rst", "-o", source, "--index-table"])).toMatchObject({ code: 0 });
  copyFileSync(join(CONFIGURATION, "conf.py"), join(source, "conf.py"));
  return source;
}

test("our reStructuredText", async () => {
  const page = await build(await generatedSource(PROJECT), "emmylua", "sound.html");
  expectSoundPage(page);
  expect(page.text).toContain("enum sound.Level");
});

test("Markdown comments give reStructuredText that Sphinx accepts", async () => {
  const { html, text } = await build(await generatedSource("fixtures/docgen/markdown"), "emmylua", "notes.html");
  expect(text).toContain("Uneven *emphasis, a `backtick, a |bar| and a name_ too::");
  expect(html).toMatch(/<th[^>]*><p>Key<\/p>/);
  expect(html).toMatch(/Unlike <a class="reference internal" href="#lua-notes\.read"/);
});
