/** A person at a real Neovim that is set up as the README says: they type keys, and see the buffer and the menu. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";
import { CLI } from "../cli/process.ts";
import { temporaryFolder } from "../support/client.ts";

const PATIENCE = { timeout: 60_000, interval: 20 };
const CONFIGURATION = resolve(import.meta.dirname, "../../editors/neovim/lsp/perilune.lua");

/** `files` are below a fresh home folder, and `init` is the user's `init.lua`. */
export async function openNeovim(
  file: string,
  files: Record<string, string> = {},
  init = 'vim.lsp.enable("perilune")',
): Promise<NeovimUser> {
  const home = temporaryFolder({
    ".config/nvim/lsp/perilune.lua": readFileSync(CONFIGURATION, "utf8"),
    ".config/nvim/init.lua": init,
    "bin/perilune": `#!/bin/sh\nexec '${process.execPath}' '${CLI}' "$@"\n`,
    [file]: "",
    ...files,
  });
  chmodSync(join(home, "bin/perilune"), 0o755);
  const user = new NeovimUser(home, file);
  await user.attached();
  return user;
}

export class NeovimUser {
  private readonly relay;
  private readonly answers;

  constructor(
    readonly home: string,
    file: string,
  ) {
    const env = { HOME: home, PATH: join(home, "bin") + delimiter + process.env.PATH, PERILUNE_CACHE: "off" };
    const script = resolve(import.meta.dirname, "neovim-relay.lua");
    this.relay = spawn("nvim", ["--clean", "-l", script, file], { cwd: home, env, stdio: ["pipe", "pipe", "inherit"] });
    this.answers = createInterface(this.relay.stdout)[Symbol.asyncIterator]();
    onTestFinished(async () => {
      this.relay.stdin.end();
      await once(this.relay, "exit");
    });
  }

  async call(...request: unknown[]) {
    this.relay.stdin.write(`${JSON.stringify(request)}\n`);
    const { succeeded, result } = JSON.parse((await this.answers.next()).value);
    if (!succeeded) throw new Error(result);
    return result;
  }

  lua(expression: string) {
    return this.call("nvim_exec_lua", `return ${expression}`, []);
  }

  /** Looks again until the assertion that follows holds. */
  sees<Seen>(look: () => Promise<Seen>) {
    return expect.poll(look, PATIENCE);
  }

  attached() {
    return this.sees(() => this.lua("vim.bo.omnifunc")).toContain("lsp");
  }

  /** Neovim expands a snippet only when the server has answered about the item. */
  async accept() {
    await this.type("<C-y>");
    await this.sees(() => this.lua("vim.fn.pumvisible() == 0 and not next(vim.lsp.get_clients()[1].requests)")).toBe(
      true,
    );
  }

  async type(keys: string) {
    await this.call("nvim_input", keys);
  }

  /** Replaces the buffer by `above`, and goes to a new line below that in Insert mode. */
  async startLine(above = "") {
    await this.type("<Esc>");
    await this.sees(() => this.lua("vim.fn.mode()")).toBe("n");
    await this.call("nvim_buf_set_lines", 0, 0, -1, true, [...(above ? above.split("\n") : []), ""]);
    await this.type("Gi");
  }

  buffer = async (): Promise<string> => (await this.call("nvim_buf_get_lines", 0, 0, -1, true)).join("\n");

  line = (): Promise<string> => this.call("nvim_get_current_line");

  menu = (): Promise<string[]> =>
    this.lua("vim.tbl_map(function(item) return item.abbr end, vim.fn.complete_info({ 'items' }).items or {})");

  /** Each as `line: code`, less the hints. */
  findings = async (): Promise<string[]> => {
    const found = await this.lua("vim.diagnostic.get(0, { severity = { min = vim.diagnostic.severity.INFO } })");
    return found.sort((a, b) => a.lnum - b.lnum).map(({ lnum, code }) => `${lnum + 1}: ${code}`);
  };

  popup = async (): Promise<string> => {
    const lines = "vim.api.nvim_buf_get_lines(vim.fn.winbufnr(vim.b.lsp_floating_preview), 0, -1, true)";
    return (await this.lua(`vim.b.lsp_floating_preview and ${lines} or {}`)).join("\n");
  };

  messages = (): Promise<string> => this.lua("vim.fn.execute('messages')");
}
