/**
 * The site in a real browser, opened from a folder. Needs `chromium` on the PATH, or its path in `PERILUNE_BROWSER`.
 * The folders in `PERILUNE_DOC_PROJECTS` are also checked for broken links and for being reproducible.
 */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { perilune } from "../cli/process.ts";
import { checkLinks, filesIn } from "../docgen/support.ts";
import { temporaryFolder } from "../support/client.ts";

const PROJECT = "fixtures/docgen/project";
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

let browser: Browser;

beforeAll(async () => {
  const onPath = process.env.PATH!.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.PERILUNE_BROWSER ?? onPath.find(existsSync);
  if (!executablePath) throw new Error("chromium is not on the PATH");
  // Chromium refuses to start as root unless its sandbox is off.
  browser = await chromium.launch({ executablePath, args: QUIET, chromiumSandbox: process.getuid?.() !== 0 });
});

afterAll(() => browser?.close());

async function generate(project: string): Promise<string> {
  const folder = temporaryFolder();
  expect(await perilune(["doc", project, "-o", folder])).toMatchObject({ code: 0 });
  return folder;
}

/** Any error on a page, and any request that leaves the folder, fails the test. */
async function open(project: string, name: string, options: BrowserContextOptions = {}) {
  const base = `${pathToFileURL(await generate(project))}/`;
  const page = await browser.newPage({ offline: true, ...options });
  page.setDefaultTimeout(30_000);
  const faults: string[] = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.url().startsWith(base) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(base + name);
  return page;
}

test("search finds a method by the keyboard alone, also from a source page", async () => {
  const page = await open(PROJECT, "source/lua-sound-init.lua.html");
  await page.keyboard.press("/");
  await page.keyboard.type("mixer:pl");
  await expect.poll(() => page.locator("#results a code").allTextContents()).toEqual(["sound.Mixer:play"]);
  await page.keyboard.press("Enter");
  await page.waitForURL(/\/sound\.html#sound\.Mixer\.play$/);
  expect(await page.locator(":target").textContent()).toContain("Starts a track.");

  await page.fill("#search", "at random");
  await expect.poll(() => page.locator("#results a code").allTextContents()).toEqual(["sound.playlist.pick"]);
  await page.fill("#search", "zebra");
  expect(await page.locator("#results").textContent()).toBe("Nothing matches.");
});

test("the theme follows the system until it is switched, and is then remembered", async () => {
  const page = await open(PROJECT, "index.html", { colorScheme: "dark" });
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  expect(await background()).toBe("rgb(20, 22, 29)");
  await page.click("#theme");
  await page.reload();
  expect(await background()).toBe("rgb(255, 255, 255)");
});

test("on a phone nothing overflows, and the menu opens", async () => {
  const page = await open(PROJECT, "sound.html", { viewport: { width: 360, height: 720 } });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);
  expect(await page.isVisible("#pages")).toBe(false);
  await page.click("#menu");
  await page.click("#pages >> text=playlist");
  await page.waitForURL(/sound\.playlist\.html$/);
});

test("markup in comments does not run, even without the content security policy", async () => {
  const page = await open("fixtures/docgen/markup", "markup.html", { bypassCSP: true });
  await page.fill("#search", "show");
  await page.waitForSelector("#results a");
  expect(await page.locator("main").textContent()).toContain("<script>window.ran = 1</script>");
  expect(await page.evaluate("window.ran")).toBeUndefined();
});

const projects = [PROJECT, ...(process.env.PERILUNE_DOC_PROJECTS?.split(delimiter) ?? [])];

test.each(projects)("the site of %s has no broken link, and two runs give the same bytes", async (project) => {
  const [first, second] = [filesIn(await generate(project)), filesIn(await generate(project))];
  const { count, broken } = checkLinks(first);
  console.log(`${project}: ${first.size} files, ${count} internal links`);
  expect(broken).toEqual([]);
  expect([...second.keys()]).toEqual([...first.keys()]);
  expect([...first.keys()].filter((name) => first.get(name) !== second.get(name))).toEqual([]);
});
