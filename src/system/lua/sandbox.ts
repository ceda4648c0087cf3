/**
 * Runs a project's Lua (5.4) with no access to files, processes or the network, and with limits on time and memory.
 *
 * Each sandbox is its own WebAssembly instance, and only plain data crosses its boundary. The time limit is V8's, not
 * a Lua hook, so it also stops what a hook cannot: a loop around `pcall`, a finaliser, a backtracking pattern.
 * A sandbox that was stopped that way is spent, and refuses all further work.
 */
import { createContext, Script } from "node:vm";
import { type LuaModule, LuaStack, LuaType, SandboxError } from "./stack.ts";
import { fieldsOf, type LuaRecord, type LuaValue } from "./value.ts";

export { SandboxError } from "./stack.ts";

export interface SandboxOptions {
  /** For each `run` or `call`. */
  readonly timeLimitMs?: number;
  readonly memoryLimitBytes?: number;
  /** Receives what `print` writes, which is otherwise dropped. */
  readonly print?: (line: string) => void;
  /** The source of a module that `require` asks for. Without it only the standard libraries can be required. */
  readonly readModule?: (name: string) => string | undefined;
  /** The source at a path. With it `dofile` and `loadfile` exist, and `require` follows `package.path`. */
  readonly readSource?: ((path: string) => string | undefined) | undefined;
  /** What `os.getenv` sees: nothing, unless given. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
}

const DEFAULT_TIME_LIMIT_MS = 2000;
const DEFAULT_MEMORY_LIMIT_BYTES = 64 * 1024 * 1024;

const LUA_OK = 0;
const LUA_ERRMEM = 4;
const LUA_MULTRET = -1;

/** Takes away everything that reaches outside, and bytecode, which could corrupt the VM. */
const PRELUDE = `
local write, read_module, getenv = __write, __read_module, __getenv
local load, tostring, select, concat, error = load, tostring, select, table.concat, error
__write, __read_module, __getenv, io, dofile, loadfile, warn = nil
os = { clock = os.clock, date = os.date, difftime = os.difftime, time = os.time, getenv = getenv }
debug = { traceback = debug.traceback }
string.dump = nil
function _G.load(chunk, name, _, ...) return load(chunk, name, "t", ...) end
function print(...)
  local parts = {}
  for i = 1, select("#", ...) do parts[i] = tostring((select(i, ...))) end
  write(concat(parts, "\\t"))
end
local loaded = { _G = _G, coroutine = coroutine, math = math, os = os, string = string, table = table, utf8 = utf8 }
package = { loaded = loaded, preload = {}, config = package.config, path = "", cpath = "" }
function require(name)
  if loaded[name] == nil then
    local loader = package.preload[name]
    if not loader then
      local source = read_module(name) or error("module '" .. name .. "' is not available in the sandbox", 2)
      loader = assert(load(source, "=" .. name, "t"))
    end
    local result = loader(name)
    if result ~= nil then loaded[name] = result elseif loaded[name] == nil then loaded[name] = true end
  end
  return loaded[name]
end
`;

/** Loads files as Lua does, but only those that the host hands over. */
const FILE_LOADERS = `
local read_source, load, error, assert = __read_source, load, error, assert
__read_source = nil
function loadfile(path, _, ...)
  local source = read_source(path)
  if not source then return nil, "cannot open " .. tostring(path) end
  return load(source:gsub("^\\u{FEFF}", ""):gsub("^#", "--"), "=" .. path, "t", ...)
end
local loadfile = loadfile
function dofile(path)
  local chunk, problem = loadfile(path)
  return (chunk or error(problem, 2))()
end
package.path = "./?.lua;./?/init.lua"
setmetatable(package.preload, { __index = function(_, name)
  for pattern in package.path:gmatch("[^;]+") do
    local path = pattern:gsub("%?", function() return (name:gsub("%.", "/")) end)
    if read_source(path) then return assert(loadfile(path)) end
  end
end })
`;

export async function createSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { default: wasmoon } = await import("wasmoon");
  const { module } = await new wasmoon.LuaFactory().getLuaModule();
  return new Sandbox(module as unknown as LuaModule, options);
}

/** Every method throws `SandboxError` when the Lua code fails or passes a limit. */
export class Sandbox {
  private readonly state: number;
  private readonly stack: LuaStack;
  private readonly timeLimitMs: number;
  private readonly memoryLimitBytes: number;
  private readonly standardTypes: ReadonlyMap<string, string>;
  private readonly watched = { context: createContext({}), script: new Script("task()") };
  private memoryUsed = 0;
  /** Memory is refused only inside a protected call: anywhere else Lua would abort. */
  private isRunning = false;
  private stoppedBecause: string | undefined;

  constructor(
    private readonly lua: LuaModule,
    options: SandboxOptions,
  ) {
    this.timeLimitMs = options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS;
    this.memoryLimitBytes = options.memoryLimitBytes ?? DEFAULT_MEMORY_LIMIT_BYTES;
    const allocator = lua.addFunction((_, address, from, to) => this.reallocate(address, from, to >>> 0), "iiiii");
    this.state = lua._lua_newstate(allocator, 0);
    this.stack = new LuaStack(lua, this.state);
    lua._luaL_openlibs(this.state);
    this.define("__write", (line) => void options.print?.(String(line)));
    this.define("__read_module", (name) => options.readModule?.(String(name)));
    this.define("__getenv", (name) => {
      const value = options.environment?.[String(name)];
      return typeof value === "string" ? value : undefined;
    });
    this.load(PRELUDE, "sandbox");
    lua._lua_pcallk(this.state, 0, 0, 0, 0, 0);
    const { readSource } = options;
    if (readSource) {
      this.define("__read_source", (path) => readSource(String(path)));
      this.run(FILE_LOADERS, "sandbox");
    }
    this.standardTypes = new Map(Object.entries(this.allGlobals()).map(([name, value]) => [name, typeof value]));
  }

  /** Whether it ran out of time, after which nothing more can run in it. */
  get isSpent(): boolean {
    return this.stoppedBecause !== undefined;
  }

  /** Runs a chunk with `args` as its `...`, and gives what it returns. Errors read `chunkName:line: message`. */
  run(source: string, chunkName: string, args: readonly LuaValue[] = []): LuaValue[] {
    this.reset();
    this.load(source, chunkName);
    return this.callTop(args);
  }

  hasFunction(name: string): boolean {
    this.reset();
    return this.stack.pushGlobal(name) === LuaType.Function;
  }

  /** Calls a global function. */
  call(name: string, args: readonly LuaValue[] = []): LuaValue[] {
    if (!this.hasFunction(name)) throw new SandboxError(`it defines no function \`${name}\``);
    return this.callTop(args);
  }

  /** The data that the code has left in globals of its own. */
  globals(): LuaRecord {
    const all = Object.entries(this.allGlobals());
    // A rockspec sets `package` to a string.
    return Object.fromEntries(all.filter(([name, value]) => this.standardTypes.get(name) !== typeof value));
  }

  /** Makes a global function of `implementation`, which must not throw. */
  private define(name: string, implementation: (...args: LuaValue[]) => LuaValue): void {
    const callback = this.lua.addFunction((caller) => {
      const stack = new LuaStack(this.lua, caller);
      stack.push(implementation(...stack.valuesFrom(1)));
      return 1;
    }, "ii");
    this.reset();
    this.stack.pushGlobals();
    this.stack.push(name);
    this.lua._lua_pushcclosure(this.state, callback, 0);
    this.lua._lua_rawset(this.state, -3);
  }

  private allGlobals(): LuaRecord {
    this.reset();
    this.stack.pushGlobals();
    return fieldsOf(this.stack.valuesFrom(1)[0]);
  }

  private reset(): void {
    if (this.stoppedBecause) throw new SandboxError(this.stoppedBecause);
    this.stack.clear();
  }

  private load(source: string, chunkName: string): void {
    const { lua, stack, state } = this;
    const code = source.replace(/^\uFEFF/, "").replace(/^#/, "--");
    const status = stack.withBytes(code, (text, size) =>
      stack.withBytes(`=${chunkName}`, (name) =>
        stack.withBytes("t", (textOnly) => lua._luaL_loadbufferx(state, text, size, name, textOnly)),
      ),
    );
    this.throwUnlessOk(status);
  }

  private callTop(args: readonly LuaValue[]): LuaValue[] {
    const base = this.stack.top;
    for (const arg of args) this.stack.push(arg);
    this.throwUnlessOk(this.withinLimits(() => this.lua._lua_pcallk(this.state, args.length, LUA_MULTRET, 0, 0, 0)));
    return this.stack.valuesFrom(base);
  }

  private withinLimits(task: () => number): number {
    const { context, script } = this.watched;
    context.task = task;
    this.isRunning = true;
    try {
      return script.runInContext(context, { timeout: this.timeLimitMs });
    } catch (error) {
      // Whatever unwound the VM from outside has left its memory in an unknown state.
      const { code, message } = error as NodeJS.ErrnoException;
      this.stoppedBecause =
        code === "ERR_SCRIPT_EXECUTION_TIMEOUT"
          ? `it ran for more than ${this.timeLimitMs} ms and was stopped`
          : message;
      throw new SandboxError(this.stoppedBecause);
    } finally {
      this.isRunning = false;
    }
  }

  private throwUnlessOk(status: number): void {
    if (status === LUA_OK) return;
    if (status === LUA_ERRMEM) {
      throw new SandboxError(`it needed more than ${this.memoryLimitBytes / 2 ** 20} MB of memory and was stopped`);
    }
    const [error] = this.stack.valuesFrom(this.stack.top);
    throw new SandboxError(typeof error === "string" ? error : "it raised an error that is not a string");
  }

  private reallocate(address: number, oldSize: number, newSize: number): number {
    // For a new block Lua passes the kind of object in place of a size.
    const growth = newSize - (address === 0 ? 0 : oldSize);
    if (newSize === 0) {
      this.lua._free(address);
      this.memoryUsed += growth;
      return 0;
    }
    if (this.isRunning && growth > 0 && this.memoryUsed + growth > this.memoryLimitBytes) return 0;
    const moved = this.lua._realloc(address, newSize);
    if (moved !== 0) this.memoryUsed += growth;
    return moved;
  }
}
