/** Every feature of the server. The order decides that of background work and of code actions. */
import type { Feature } from "../feature.ts";
import { formatting } from "./formatting.ts";
import { hover } from "./hover.ts";
import { indexing } from "./indexing.ts";
import { signatureHelp } from "./signature-help.ts";
import { sync } from "./sync.ts";

export const FEATURES: readonly Feature[] = [
  // What keeps the projects up to date.
  sync,
  indexing,
  // What the user asks for.
  hover,
  signatureHelp,
  formatting,
];
