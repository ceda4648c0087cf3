/** Failures that the user can act on, as opposed to bugs. */

/** Its message is a whole sentence for the user, and names the fix where there is one. */
export class AddonError extends Error {}

/** The most specific description of a failure: `fetch`, for one, hides the reason in `cause`. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error && error.cause.message ? error.cause.message : error.message;
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
