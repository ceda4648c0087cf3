/** Hands out names that are safe in a path or an address, and distinct even where case is ignored. */
export class Slugs {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set(reserved.map((each) => each.toLowerCase()));
  }

  take(name: string): string {
    const base =
      name
        .replace(/[^\w.-]+/g, "-")
        .replace(/^[.-]+|[.-]+$/g, "")
        .slice(0, 120) || "item";
    let slug = base;
    for (let count = 2; this.taken.has(slug.toLowerCase()); count++) slug = `${base}-${count}`;
    this.taken.add(slug.toLowerCase());
    return slug;
  }
}

/** The ids of the site's frame and of the lists on its front page, which no anchor of a guide may take. */
export const FRAME_IDS = ["menu", "search", "results", "theme", "pages", "contents", "module-index", "guide-index"];
