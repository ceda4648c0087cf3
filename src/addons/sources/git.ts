/**
 * Reads one commit of a git repository through a scratch bare repository.
 *
 * Nothing is ever checked out, so no hook, filter or link of the repository takes effect. Git is run
 * without a shell, and a URL or ref is always placed after `--`.
 */
import { spawn } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { AddonError, codeOf } from "../errors.ts";
import { STALL_SECONDS, type Transfer, withoutCredentials } from "./transfer.ts";
import { compareVersions } from "./versions.ts";
import { MAX_UNPACKED_BYTES, MEGABYTE } from "./zip.ts";

export interface TreeEntry {
  readonly id: string;
  readonly path: string;
}

/** Other transports, `ext::` above all, run commands. */
const CONFIGURATION = [
  "protocol.allow=never",
  ...["https", "http", "ssh", "git", "file"].map((protocol) => `protocol.${protocol}.allow=always`),
  "http.lowSpeedLimit=1",
  `http.lowSpeedTime=${STALL_SECONDS}`,
  "gc.auto=0",
  // The same commit must give the same bytes on every platform.
  "core.autocrlf=false",
  "core.eol=lf",
].flatMap((setting) => ["-c", setting]);

/** Set when we are run from a git hook; they would point our commands at the user's repository. */
const REPOSITORY_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|NAMESPACE)$/;

/** `v2`, `1.4.0`, or `1.4.0-1` as rocks have it. A pre-release such as `2.0-rc1` is none. */
const RELEASE_TAG = /\trefs\/tags\/((?:v\d+|\d+\.\d+)(?:\.\d+)*(?:-\d+)?)$/gm;

/** The ref of the highest release among the tags of `url`. `scratch` is a new folder. */
export async function latestRelease(url: string, scratch: string, transfer: Transfer): Promise<string | undefined> {
  await mkdir(scratch, { recursive: true });
  const failure = `Cannot fetch ${withoutCredentials(url)}`;
  const listing = await runGit(scratch, ["ls-remote", "--tags", "--refs", "--", url], transfer, failure);
  const tags = Array.from(listing.toString().matchAll(RELEASE_TAG), ([, tag]) => tag!);
  const latest = tags.sort(compareVersions).at(-1);
  return latest && `refs/tags/${latest}`;
}

export class GitSnapshot {
  private constructor(
    private readonly scratch: string,
    readonly commit: string,
    private readonly transfer: Transfer,
  ) {}

  /** Fetches a branch, tag or commit of `url`, or its default branch, into the new folder `scratch`. */
  static async fetch(url: string, ref: string | undefined, scratch: string, transfer: Transfer): Promise<GitSnapshot> {
    if (url.startsWith("-")) throw new AddonError(`${JSON.stringify(url)} is not a git URL.`);
    if (ref !== undefined && !/^[\p{L}\p{N}_][\p{L}\p{N}_./+@-]*$/u.test(ref)) {
      throw new AddonError(`${JSON.stringify(ref)} is not a branch, tag or commit.`);
    }
    const shown = withoutCredentials(url) + (ref ? `#${ref}` : "");
    const git = (...args: string[]): Promise<Buffer> => runGit(scratch, args, transfer, `Cannot fetch ${shown}`);
    await mkdir(join(scratch, "info"), { recursive: true });
    await git("init", "--quiet", "--bare", "--template=");
    await writeFile(join(scratch, "info", "attributes"), "* -export-ignore -export-subst -filter\n");
    transfer.onProgress?.(`Fetching ${shown}`);
    const fetch = ["fetch", "--progress", "--no-recurse-submodules"];
    let revision = "FETCH_HEAD";
    try {
      await git(...fetch, "--no-tags", "--depth=1", "--", url, ref ?? "HEAD");
    } catch (error) {
      // Not every server hands out a commit by its id, and none by a short one; the history has it.
      const isId = ref !== undefined && /^[0-9a-f]{7,40}$/.test(ref);
      const isDumbServer = error instanceof AddonError && error.message.includes("shallow");
      if (isId) await git(...fetch, "--tags", "--", url, "+refs/heads/*:refs/heads/*");
      else if (isDumbServer) await git(...fetch, "--no-tags", "--", url, ref ?? "HEAD");
      else throw error;
      if (isId) revision = ref;
    }
    const commit = await git("rev-parse", "--verify", `${revision}^{commit}`).catch(() => {
      throw new AddonError(`Cannot fetch ${shown}: the repository has no such commit.`);
    });
    return new GitSnapshot(scratch, commit.toString().trim(), transfer);
  }

  /** The commit's files as a zip archive. */
  archive(): Promise<Buffer> {
    return this.run(["archive", "--format=zip", "-0", this.commit]);
  }

  async entries(): Promise<TreeEntry[]> {
    const listing = (await this.run(["ls-tree", "-r", "-z", this.commit])).toString();
    return [...listing.matchAll(/\d+ \w+ (\w+)\t([^\0]*)\0/g)].map(([, id, path]) => ({
      id: id!,
      path: path!,
    }));
  }

  /** The text of each file, in order, from one process. */
  async read(files: readonly TreeEntry[]): Promise<string[]> {
    const input = files.map(({ id }) => `${id}\n`).join("");
    const output = await this.run(["cat-file", "--batch=%(objectsize)"], input);
    let at = 0;
    return files.map(() => {
      const start = output.indexOf("\n", at) + 1;
      const end = start + Number(output.toString("latin1", at, start));
      at = end + 1;
      return output.toString("utf8", start, end);
    });
  }

  /** The entries of a file in git's configuration syntax, by their dotted keys. */
  async configuration(file: TreeEntry): Promise<Map<string, string>> {
    const listing = (await this.run(["config", "--no-includes", "--blob", file.id, "--list", "-z"])).toString();
    return new Map([...listing.matchAll(/([^\0\n]*)\n([^\0]*)\0/g)].map(([, key, value]) => [key!, value!]));
  }

  private run(args: readonly string[], input?: string): Promise<Buffer> {
    return runGit(this.scratch, args, this.transfer, `Cannot read commit ${this.commit}`, input);
  }
}

function runGit(
  repository: string,
  args: readonly string[],
  { onProgress, signal }: Transfer,
  failure: string,
  input?: string,
): Promise<Buffer> {
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  const child = spawn("git", ["--git-dir", repository, ...CONFIGURATION, ...args], {
    // Windows looks for a program in the working folder first, so that must not be the project.
    cwd: repository,
    env: { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0", LC_ALL: "C" },
    signal,
    windowsHide: true,
  });
  const output: Buffer[] = [];
  let size = 0;
  let messages = "";
  child.stdout.on("data", (chunk: Buffer) => {
    size += chunk.length;
    if (size > MAX_UNPACKED_BYTES) child.kill();
    else output.push(chunk);
  });
  child.stderr.setEncoding("utf8").on("data", (text: string) => {
    messages = (messages + text).slice(-4096);
    const progress = text.match(/Receiving objects:[^\r\n]*/g)?.at(-1);
    if (progress) onProgress?.(progress);
  });
  // Git may exit without reading its input; its exit code says why.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve, reject) => {
    child.on("error", (error) => {
      reject(codeOf(error) === "ENOENT" ? new AddonError(`${failure}: git is not on the PATH.`) : error);
    });
    child.on("close", (code) => {
      if (size > MAX_UNPACKED_BYTES) {
        reject(new AddonError(`${failure}: it unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB.`));
      } else if (code === 0) resolve(Buffer.concat(output));
      else reject(new AddonError(`${failure}: ${/(?:fatal|error): (.*?)\.?$/m.exec(messages)?.[1] ?? "git failed"}.`));
    });
  });
}
