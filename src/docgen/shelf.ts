/** The guides in reading order, and the guide or section that a link means. */

import { decoded, pathOfLink } from "./markup/guide.ts";
import { LDOC_GUIDE } from "./markup/reader.ts";
import type { Guide, Reference, Section } from "./model.ts";

export interface Bookmark {
  readonly guide: Guide;
  readonly section: Section | undefined;
}

export function isPageReference({ role }: Reference): boolean {
  return role === "doc" || role === "ref" || role === "guide";
}

export class Shelf {
  /** The front page, then each guide followed by those that its `toctree` lists. */
  readonly guides: readonly Guide[];

  constructor(private readonly all: readonly Guide[]) {
    const listedBy = ({ toctree }: Guide): Guide[] => toctree.flatMap((each) => this.resolve(each)?.guide ?? []);
    const listed = new Set(all.flatMap(listedBy));
    const ordered = new Set<Guide>();
    const visit = (guide: Guide): void => {
      if (ordered.has(guide)) return;
      ordered.add(guide);
      listedBy(guide).forEach(visit);
    };
    const roots = all.filter((guide) => !listed.has(guide));
    [
      ...all.filter(({ isFront }) => isFront),
      ...roots.filter(({ toctree }) => toctree.length > 0),
      ...roots,
      ...all,
    ].forEach(visit);
    this.guides = [...ordered];
  }

  resolve({ role, target, place }: Reference): Bookmark | undefined {
    if (role === "guide") {
      const [, file, section] = LDOC_GUIDE.exec(target)!;
      return bookmark(
        this.all.find(({ path }) => path.endsWith(`/${file}`)),
        section,
      );
    }
    if (role === "doc") {
      const name = withoutExtension(target).replace(/^\//, "");
      const beside = target.startsWith("/") ? undefined : this.atPath(pathOfLink(place.path, target));
      return bookmark(beside ?? this.all.find((each) => each.name === name), undefined);
    }
    // A label beats a heading of the same name, which MyST also lets a reference mean.
    const found = this.all.map((guide) => bookmark(guide, target)!).filter(({ section }) => section);
    return found.find(({ section }) => section!.level === 0) ?? found[0];
  }

  /** Where a relative link leads that stands in the file at `from`. */
  follow(from: string, destination: string): Bookmark | undefined {
    const [, file = "", fragment] = /^([^#]*)(?:#(.*))?$/s.exec(destination)!;
    const path = file === "" ? from : pathOfLink(from, file).replace(/\/$/, "");
    const guide = this.atPath(path) ?? this.atPath(`${path}/README`) ?? this.atPath(`${path}/index`);
    return bookmark(guide, fragment && decoded(fragment));
  }

  private atPath(path: string): Guide | undefined {
    const stem = withoutExtension(path);
    return this.all.find((each) => each.path === path) ?? this.all.find((each) => withoutExtension(each.path) === stem);
  }
}

function withoutExtension(path: string): string {
  return path.replace(/\.(?:md|markdown|rst|html)$/i, "");
}

/** GitHub, Sphinx and LDoc each make another anchor of a heading, but they agree on its letters and digits. */
function bookmark(guide: Guide | undefined, name: string | undefined): Bookmark | undefined {
  const key = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const section = name ? guide?.sections.find((each) => each.id === name || key(each.name) === key(name)) : undefined;
  return guide && { guide, section };
}
