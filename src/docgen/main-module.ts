/** The module that a reader should meet first. */

/** `lazy.nvim`, `nvim-cmp` and `lua-resty-http` are named after `lazy`, `cmp` and `resty.http`. */
function essenceOf(name: string): string {
  return name.toLowerCase().replace(/^(?:lua|n?vim)[._-]|[._-](?:lua|n?vim)$|[._-]/g, "");
}

/** The one named like the project, or else the one with the most modules below it, if any has some. */
export function mainModuleOf(title: string, paths: readonly string[]): string | undefined {
  const namesake = paths.find((path) => essenceOf(path) === essenceOf(title));
  if (namesake !== undefined) return namesake;
  const counts = new Map(paths.map((path) => [path, 0]));
  for (const path of paths) {
    for (const { index } of path.matchAll(/\./g)) {
      const above = path.slice(0, index);
      if (counts.has(above)) counts.set(above, counts.get(above)! + 1);
    }
  }
  const [best] = [...counts].sort(([, left], [, right]) => right - left);
  return best && best[1] > 0 ? best[0] : undefined;
}
