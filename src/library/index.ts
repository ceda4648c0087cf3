/** The package's entry point. `api.d.ts` is what it promises, and each function here is held to its type there. */
import type * as Api from "./api.d.ts";

export { format } from "./format.ts";
export { parse } from "./parse.ts";

/** The checker is most of the code, so a program that only formats never loads it. */
export const check: typeof Api.check = async (sources, options) => (await import("./check.ts")).check(sources, options);
