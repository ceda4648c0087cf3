/**
 * The findings that a project has accepted, so that only new ones fail its check.
 *
 * A finding is known by its file, its code and the text of its line, never by a position, so lines may move and be
 * re-indented. Equal findings are counted, so one more of them is new.
 */

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import * as z from "zod/mini";
import { append } from "../../index/scopes.ts";
import { compareStrings } from "../../query/multimap.ts";
import { decode } from "../../system/encoding.ts";
import { normalizePath, parentOf } from "../../system/paths.ts";
import { statOf } from "../../system/read-file.ts";
import { printableJson } from "../printable.ts";
import { UsageError } from "../usage.ts";
import type { FileReport, Finding } from "./findings.ts";
import { keepFindings } from "./findings.ts";
import { writeOutput } from "./output.ts";

const VERSION = 1;
/** Minified code has very long lines. */
const MAX_TEXT = 200;

const ENTRY = z.object({ code: z.string(), text: z.string(), count: z.int() });
const BASELINE = z.object({ version: z.literal(VERSION), files: z.record(z.string(), z.array(ENTRY)) });

type Entry = z.output<typeof ENTRY>;

/** By path from the baseline's own folder. */
type Entries = Map<string, readonly Entry[]>;

export class Baseline {
  private constructor(
    private readonly path: string,
    private readonly entries: Entries,
  ) {}

  static read(given: string, mayBeAbsent: boolean): Baseline {
    const path = normalizePath(given);
    if (statOf(path)) return new Baseline(path, entriesIn(given));
    if (mayBeAbsent) return new Baseline(path, new Map());
    throw new UsageError(`The baseline ${given} does not exist. Add --update-baseline to write it.`);
  }

  /** The findings that it does not hold. */
  subtractFrom(reports: readonly FileReport[]): FileReport[] {
    return reports.map((report) => {
      const left = new Map(
        this.entries.get(this.nameOf(report.path))?.map((entry) => [identityOf(entry), entry.count]),
      );
      const isNew = (finding: Finding): boolean => {
        const identity = identityOf(entryOf(finding));
        const count = left.get(identity) ?? 0;
        left.set(identity, count - 1);
        return count <= 0;
      };
      return { ...report, findings: report.findings.filter(isNew) };
    });
  }

  /** Files that this run did not check keep their entries, as long as they exist. Hints never fail a check. */
  update(reports: readonly FileReport[]): void {
    for (const { path, findings } of keepFindings(reports, ({ severity }) => severity !== "hint")) {
      const groups = new Map<string, Entry[]>();
      for (const entry of findings.map(entryOf)) append(groups, identityOf(entry), entry);
      const sorted = [...groups].sort(([a], [b]) => compareStrings(a, b));
      this.entries.set(
        this.nameOf(path),
        sorted.map(([, group]) => ({ ...group[0]!, count: group.length })),
      );
    }
    const kept = [...this.entries].filter(
      ([name, entries]) => entries.length > 0 && statOf(normalizePath(name, parentOf(this.path))),
    );
    const files = Object.fromEntries(kept.sort(([a], [b]) => compareStrings(a, b)));
    writeOutput(this.path, printableJson({ version: VERSION, files }));
  }

  private nameOf(path: string): string {
    return posix.relative(parentOf(this.path), path);
  }
}

function entriesIn(path: string): Entries {
  let data: unknown;
  try {
    // An editor or a shell on Windows may have saved it again, with a byte-order mark.
    const decoded = decode(readFileSync(path));
    data = JSON.parse("text" in decoded ? decoded.text : "");
  } catch (error) {
    throw new UsageError(`The baseline ${path} could not be read: ${(error as Error).message}.`);
  }
  const baseline = BASELINE.safeParse(data).data;
  if (baseline) return new Map(Object.entries(baseline.files));
  const { version = VERSION } = z.object({ version: z.number() }).safeParse(data).data ?? {};
  if (version > VERSION) throw new UsageError(`The baseline ${path} needs a newer Perilune.`);
  throw new UsageError(`${path} is not a baseline of version ${VERSION}. Delete it to write a new one.`);
}

function entryOf({ code, source }: Finding): Entry {
  return { code, text: source.trim().replace(/\s+/g, " ").slice(0, MAX_TEXT), count: 1 };
}

function identityOf({ code, text }: Entry): string {
  return `${code} ${text}`;
}
