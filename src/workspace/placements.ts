/** Gives each file its placement. Files that stand alike share one object, so that comparing them is cheap. */
import { type Origin, type Placement, placementKey } from "../index/placement.ts";
import { pathBelow } from "../system/paths.ts";
import { isSpecFile } from "./detect/busted.ts";
import type { FileTraits, Finding } from "./detect/finding.ts";
import { isTestPath } from "./detect/test-files.ts";

export const BUSTED = "busted";

const NO_GLOBALS: ReadonlySet<string> = new Set();

/** For definitions and libraries, which are not checked and so need no globals. */
export function plainPlacement(origin: Origin, project: string): Placement {
  return { origin, project, environments: [], globals: NO_GLOBALS };
}

/** Which files see busted's globals beside those that a finding names. */
export type TestFiles = "none" | "specs" | "all";

/** What the settings leave unknown, for all files alike. */
export type Gaps = Pick<Placement, "isVersionAssumed" | "lacksLibrary">;

export class MainPlacements {
  private readonly ids = new Map<FileTraits, number>();
  private readonly shared = new Map<string, Placement>();

  constructor(
    private readonly folder: string | undefined,
    private readonly findings: readonly Finding[],
    private readonly testFiles: TestFiles,
    private readonly gaps: Gaps,
  ) {}

  /** Where a file of the main workspace stands, and whether a tool of the project excludes it from checks. */
  place(path: string): { placement: Placement; isExcluded: boolean } {
    const relative = this.folder === undefined ? undefined : pathBelow(this.folder, path);
    const traits = relative === undefined ? [] : this.findings.flatMap(({ traitsOf }) => traitsOf?.(relative) ?? []);
    const isSpec = (this.testFiles !== "none" && isSpecFile(path)) || traits.some((one) => one.isTest);
    const seesBusted = isSpec || this.testFiles === "all" || traits.some((one) => one.seesTestGlobals);
    const isTest = isSpec || (relative !== undefined && isTestPath(relative));
    const key = `${seesBusted} ${isTest} ${traits.map((one) => this.idOf(one))}`;
    if (!this.shared.has(key))
      this.shared.set(key, this.share({ ...placementOf(traits, seesBusted, isTest), ...this.gaps }));
    const shared = this.shared.get(key)!;
    // An environment that only this file sees. Its name is part of member paths, in which brackets have a meaning.
    const placement = traits.some((one) => one.isIsolated)
      ? { ...shared, provides: path.replace(/[() ]/g, "_") }
      : shared;
    return { placement, isExcluded: traits.some((one) => one.isExcluded) };
  }

  private idOf(traits: FileTraits): number {
    if (!this.ids.has(traits)) this.ids.set(traits, this.ids.size);
    return this.ids.get(traits)!;
  }

  /** Different traits may amount to the same. */
  private share(placement: Placement): Placement {
    const content = placementKey(placement);
    if (!this.shared.has(content)) this.shared.set(content, placement);
    return this.shared.get(content)!;
  }
}

function placementOf(traits: readonly FileTraits[], seesBusted: boolean, isTest: boolean): Placement {
  const moduleNames = traits.flatMap((one) => one.moduleNames ?? []);
  // The findings of `.luacheckrc` files come shallowest first, and the nearest speaks.
  const luacheck = traits.findLast((one) => one.luacheck)?.luacheck;
  const unseenHost = traits.findLast((one) => one.unseenHost)?.unseenHost;
  return {
    origin: "main",
    project: "",
    environments: seesBusted ? [BUSTED] : [],
    globals: new Set(traits.flatMap((one) => one.globals ?? []).sort()),
    ...(isTest !== seesBusted && { isTest }),
    ...(unseenHost && { unseenHost }),
    ...(moduleNames.length > 0 && { moduleNames }),
    ...(traits.some((one) => one.allowsAnyGlobalDefinition) && { allowsAnyGlobalDefinition: true }),
    ...(luacheck && { luacheck }),
  };
}
