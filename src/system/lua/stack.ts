/**
 * Copies data to and from the stack of a Lua state, through the C API that wasmoon exports.
 *
 * wasmoon's own conversions cut strings at a NUL and hand JavaScript objects to Lua. These copy plain data only, and
 * read tables raw, so that no code of the project runs outside the sandbox's limits.
 */
import { type LuaValue, tableOf } from "./value.ts";

type CFunction = (...args: number[]) => number;
type CFunctionName =
  | `lua_${"gettop" | "settop" | "checkstack" | "type" | "next" | "rawget" | "rawset" | "createtable"}`
  | `lua_${"toboolean" | "tonumberx" | "tolstring" | "topointer" | "newstate" | "pcallk"}`
  | `lua_push${"nil" | "boolean" | "number" | "lstring" | "cclosure"}`
  | `luaL_${"openlibs" | "loadbufferx"}`
  | "malloc"
  | "realloc"
  | "free";

export type LuaModule = { readonly [Name in CFunctionName as `_${Name}`]: CFunction } & {
  readonly HEAPU8: Uint8Array;
  readonly HEAPU32: Uint32Array;
  _lua_pushinteger(state: number, value: bigint): void;
  _lua_rawgeti(state: number, index: number, key: bigint): number;
  addFunction(callback: CFunction, signature: string): number;
};

export const enum LuaType {
  Boolean = 1,
  Number = 3,
  String = 4,
  Table = 5,
  Function = 6,
}

const REGISTRY_INDEX = -1_001_000;
const GLOBALS_IN_REGISTRY = 2n;

/** Deeper than any configuration, and far from the end of the JavaScript stack. */
const MAX_DEPTH = 100;
/** Tables that share subtables can unfold to far more than Lua's memory holds. */
const MAX_WEIGHT = 64 * 1024 * 1024;
const VALUE_WEIGHT = 32;

/** Project Lua failed, or passed a limit. The message is for the user. */
export class SandboxError extends Error {}

export class LuaStack {
  private weight = 0;

  constructor(
    private readonly lua: LuaModule,
    private readonly state: number,
  ) {}

  get top(): number {
    return this.lua._lua_gettop(this.state);
  }

  clear(): void {
    this.lua._lua_settop(this.state, 0);
  }

  pushGlobals(): void {
    this.lua._lua_rawgeti(this.state, REGISTRY_INDEX, GLOBALS_IN_REGISTRY);
  }

  /** Leaves the table of globals below the value. */
  pushGlobal(name: string): LuaType {
    this.pushGlobals();
    this.push(name);
    return this.lua._lua_rawget(this.state, -2);
  }

  push(value: LuaValue): void {
    const { lua, state } = this;
    lua._lua_checkstack(state, 3);
    if (value === undefined || value === null) lua._lua_pushnil(state);
    else if (typeof value === "boolean") lua._lua_pushboolean(state, Number(value));
    else if (typeof value === "string") this.withBytes(value, (at, size) => lua._lua_pushlstring(state, at, size));
    else if (Number.isSafeInteger(value)) lua._lua_pushinteger(state, BigInt(value as number));
    else if (typeof value === "number") lua._lua_pushnumber(state, value);
    else {
      lua._lua_createtable(state, 0, 0);
      for (const [key, item] of Object.entries(value)) {
        this.push(Array.isArray(value) ? Number(key) + 1 : key);
        this.push(item);
        lua._lua_rawset(state, -3);
      }
    }
  }

  /** Lends `use` the text as NUL-terminated UTF-8 in the module's memory. */
  withBytes<Result>(text: string, use: (address: number, size: number) => Result): Result {
    const bytes = Buffer.from(`${text}\0`);
    const address = this.lua._malloc(bytes.length);
    this.lua.HEAPU8.set(bytes, address);
    try {
      return use(address, bytes.length - 1);
    } finally {
      this.lua._free(address);
    }
  }

  /** The values from `first` to the top. */
  valuesFrom(first: number): LuaValue[] {
    this.weight = 0;
    return Array.from({ length: this.top - first + 1 }, (_, offset) => this.valueAt(first + offset, []));
  }

  private valueAt(index: number, ancestors: readonly number[]): LuaValue {
    this.weight += VALUE_WEIGHT;
    if (this.weight > MAX_WEIGHT) throw new SandboxError("its result is too large");
    switch (this.lua._lua_type(this.state, index)) {
      case LuaType.Boolean:
        return this.lua._lua_toboolean(this.state, index) !== 0;
      case LuaType.Number:
        return this.lua._lua_tonumberx(this.state, index, 0);
      case LuaType.String:
        return this.stringAt(index);
      case LuaType.Table:
        return this.tableAt(index, ancestors);
      default:
        return undefined;
    }
  }

  private stringAt(index: number): string {
    const { lua } = this;
    const sizeAddress = lua._malloc(4);
    const address = lua._lua_tolstring(this.state, index, sizeAddress);
    const size = lua.HEAPU32[sizeAddress >> 2]!;
    lua._free(sizeAddress);
    this.weight += size;
    return Buffer.from(lua.HEAPU8.buffer, address, size).toString();
  }

  /** A table that holds itself is cut there. */
  private tableAt(index: number, ancestors: readonly number[]): LuaValue {
    const { lua, state } = this;
    const address = lua._lua_topointer(state, index);
    if (ancestors.includes(address)) return undefined;
    if (ancestors.length >= MAX_DEPTH) throw new SandboxError(`its tables nest more than ${MAX_DEPTH} deep`);
    const path = [...ancestors, address];
    const entries: [string | number, LuaValue][] = [];
    const keyIndex = this.top + 1;
    lua._lua_checkstack(state, 3);
    lua._lua_pushnil(state);
    while (lua._lua_next(state, index) !== 0) {
      const key = this.valueAt(keyIndex, path);
      const value = this.valueAt(keyIndex + 1, path);
      if ((typeof key === "string" || typeof key === "number") && value !== undefined) entries.push([key, value]);
      lua._lua_settop(state, keyIndex);
    }
    // Lua's order depends on a random seed.
    return tableOf(entries.sort(([a], [b]) => (String(a) < String(b) ? -1 : 1)));
  }
}
