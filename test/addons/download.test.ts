/** Release archives and JSON indexes from a loopback server: whatever goes wrong, nothing is left behind. */
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { addAddons, updateAddons } from "../../src/addons/install/manage.ts";
import { resolveAddonPath } from "../../src/addons/installed.ts";
import { readPins } from "../../src/addons/pins.ts";
import { type Routes, redirect, serve, world, zip } from "./support.ts";

const release = (text: string) => zip({ "kiln-1.0/library/kiln.lua": text });
const installedText = (folder: string) => readFileSync(resolveAddonPath("kiln/library/kiln.lua", folder)!, "utf8");

function declaringSize(size: number): Buffer {
  const archive = release("x".repeat(10_000));
  archive.writeUInt32LE(size, archive.indexOf("PK\x01\x02") + 24);
  return archive;
}

function withFlippedByte(): Buffer {
  const archive = zip({ "library/kiln.lua": "original" }, 0);
  archive[archive.indexOf("original")] ^= 1;
  return archive;
}

test("a release is fetched through redirects, with progress, and unwrapped", async () => {
  const { folder, options } = world();
  const origin = await serve({ "/kiln.zip": redirect("/a"), "/a": redirect("b"), "/b": release("v1") });
  const progress: string[] = [];
  await addAddons([`${origin}/kiln.zip`], { ...options, onProgress: (line) => progress.push(line) });
  expect(installedText(folder)).toBe("v1");
  expect(progress[0]).toContain(`Downloading ${origin}/kiln.zip`);
});

test("an archive that has changed since it was pinned is refused until update accepts it", async () => {
  const { folder, store, options } = world();
  const routes: Routes = { "/kiln.zip": release("v1") };
  await addAddons([`${await serve(routes)}/kiln.zip`], options);
  routes["/kiln.zip"] = release("v2");
  rmSync(store, { recursive: true });
  await expect(addAddons([], options)).rejects.toThrow("has changed: its SHA-256");
  await updateAddons([], options);
  expect(installedText(folder)).toBe("v2");
});

test("a JSON index names archives relative to itself, and a cycle among them ends", async () => {
  const { folder } = world();
  const origin = await serve({
    "/r/index.json": JSON.stringify({
      addons: [
        { name: "a", url: "1.zip" },
        { name: "b", url: "2.zip" },
      ],
    }),
    "/r/1.zip": zip({ "library/a.lua": "", "addon.json": { dependencies: ["b"] } }),
    "/r/2.zip": zip({ "library/b.lua": "", "addon.json": { dependencies: ["1.zip"] } }),
  });
  await addAddons(["a"], { folder, registry: `${origin}/r/index.json` });
  expect([...readPins(folder)].map(([name, pin]) => [name, pin.dependencies])).toEqual([
    ["a", ["b"]],
    ["b", ["a"]],
  ]);
});

test.each<[string, Routes[string], string]>([
  ["a 404", redirect("/missing"), "the server answered 404"],
  ["a loop of redirects", redirect("/bad.zip"), "redirects more than 10 times"],
  ["a redirect to a file", redirect("file:///missing.zip"), "less secure"],
  [
    "a cut connection",
    (response) => response.writeHead(200, { "content-length": 9999 }).write("PK", () => response.destroy()),
    "Cannot download",
  ],
  ["a huge download", (response) => response.writeHead(200, { "content-length": 2 ** 30 }).write("PK"), "256 MB"],
  ["a web page", "<html>", "not a zip archive"],
  ["an archive without its start", release("v1").subarray(40), "damaged or cut short"],
  ["a damaged file", withFlippedByte(), "library/kiln.lua is damaged"],
  ["a path that climbs", zip({ "library/a.lua": "", "../../../../x.lua": "" }), "outside the addon's folder"],
  ["a path that climbs on Windows", zip({ "a\\..\\..\\x.lua": "" }), "outside the addon's folder"],
  ["a drive letter", zip({ "C:/x.lua": "" }), "outside the addon's folder"],
  ["an archive that unpacks too large", declaringSize(2 ** 31), "more than 512 MB"],
  ["an archive that understates its size", declaringSize(10), "damaged"],
])("%s fails with its cause and leaves nothing, not even the addon before it", async (_, route, message) => {
  const { root, folder, options, stored } = world();
  const origin = await serve({ "/kiln.zip": release("v1"), "/bad.zip": route });
  await expect(addAddons([`${origin}/kiln.zip`, `${origin}/bad.zip`], options)).rejects.toThrow(message);
  expect(stored()).toEqual([]);
  expect(readdirSync(folder)).toEqual([".luarc.json"]);
  expect(readdirSync(root).sort()).toEqual(["home", "project"]);
});
