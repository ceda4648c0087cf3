/** Failures that the user can act on, as opposed to bugs. */

/** Its message is a whole sentence for the user, and names the fix where there is one. */
export class AddonError extends Error {}

/** The most specific description of a failure. A host with several addresses fails with an error for each. */
export function reasonOf(error: unknown): string {
  if (error instanceof AggregateError) return reasonOf(error.errors[0]);
  if (!(error instanceof Error)) return String(error);
  return error.message;
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
