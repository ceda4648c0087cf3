/** Settings of LuaLS and EmmyLua that are accepted and have no effect in Perilune, each with the reason. */

const GROUPS: readonly (readonly [reason: string, ...keys: string[]])[] = [
  [
    "The index always follows the files, so there is nothing to rebuild.",
    "workspace.enableReindex",
    "workspace.reindexDuration",
  ],
  [
    "An edit is checked at once, and background work gives way to requests.",
    "diagnostics.diagnosticInterval",
    "diagnostics.workspaceRate",
  ],
  ["The standard definitions are plain files, the same for every language and encoding.", "runtime.meta"],
  ["Inference has fixed limits.", "type.inferTableSize", "type.maxUnionVariants"],
  ["References are resolved by meaning, never by text.", "references.fuzzySearch", "references.shortStringSearch"],
  ["A function is asynchronous only where `@async` says so.", "hint.awaitPropagate"],
  [
    "Completion has one layout, and does not search other files for plain words.",
    "completion.baseFunctionIncludesName",
    "completion.displayContext",
    "completion.maxSuggestCount",
    "completion.workspaceWord",
  ],
  ["Hover has one layout; `hover.previewFields` sets its length.", "hover.customDetail"],
  ["The formatter always sends the smallest edits.", "format.useDiff"],
  ["Perilune does not check spelling.", "spell.dict"],
  ["`perilune doc` runs no scripts; use its JSON output.", "docScriptPath"],
  [
    "They configure LuaLS's extension for VS Code.",
    "language.completeAnnotation",
    "language.fixIndent",
    "misc.executablePath",
    "misc.parameters",
    "window.statusBar",
  ],
  [
    "They have no effect in EmmyLua either.",
    "runtime.frameworkVersions",
    "signature.detailSignatureHelper",
    "strict.requireExportGlobal",
    "strict.typeCall",
    "workspace.packageDirs",
  ],
  ["EmmyLua has dropped it for the `constructor` attribute.", "runtime.classDefaultCall"],
  [
    "LuaLS has dropped them.",
    "diagnostics.disableScheme",
    "IntelliSense.traceBeSetted",
    "IntelliSense.traceFieldInject",
    "IntelliSense.traceLocalSet",
    "IntelliSense.traceReturn",
    "telemetry.enable",
    "workspace.supportScheme",
  ],
];

export const INERT_SETTINGS: ReadonlyMap<string, string> = new Map(
  GROUPS.flatMap(([reason, ...keys]) => keys.map((key) => [key, reason] as const)),
);
