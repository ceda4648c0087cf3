/** The formatter, as the other layers use it. Each function gives minimal edits by offset, or a `Refusal`. */
export { formatDocument, formatText } from "./document.ts";
export { applyEdits, minimalEdits, type TextEdit } from "./edits.ts";
export { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "./options.ts";
export { formatRange } from "./range/format-range.ts";
export { formatOnType } from "./range/on-type.ts";
export { ON_TYPE_TRIGGERS } from "./range/triggers.ts";
export type { FormatResult, Refusal } from "./result.ts";
