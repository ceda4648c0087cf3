/** Tells tests, with their helpers and fixtures, from shipped code by where they are kept, whatever runs them. */

const TEST_PATHS: readonly RegExp[] = [
  /(?:^|\/)(?:tests?|__tests__|unit_?tests?|testsuite)\//i,
  // Deeper down these are as often specifications, and `test.lua` is a command.
  /^(?:specs?\/|t\/|tests?\.lua$)/,
  /(?:^|\/)test_[^/]*\.lua$/,
  /[_.](?:spec|tests?)\.lua$/,
];

/** The path is relative to the project, so that a project in a folder named `test` is not all tests. */
export function isTestPath(relative: string): boolean {
  return TEST_PATHS.some((pattern) => pattern.test(relative));
}
