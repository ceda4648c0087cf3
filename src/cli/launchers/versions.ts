/** The releases whose behaviour the launchers follow. Callers compare the first version in the output with their limits. */
import manifest from "../../../package.json" with { type: "json" };

export const LUALS_RELEASE = "3.19.1";
export const EMMYLUA_RELEASE = "0.24.0";

/** What comes after the `+` does not count when versions are compared. */
export function withOwnVersion(release: string): string {
  return `${release}+Perilune.${manifest.version}`;
}
