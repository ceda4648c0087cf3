/** Every feature of the server. The order decides that of background work and of code actions. */
import type { Feature } from "../feature.ts";
import { addonCommands } from "./addon-commands.ts";
import { addons } from "./addons.ts";
import { codeLenses } from "./code-lenses.ts";
import { colors } from "./colors.ts";
import { completion } from "./completion.ts";
import { diagnostics } from "./diagnostics.ts";
import { emmyRequests } from "./emmy.ts";
import { environments } from "./environments.ts";
import { formatting } from "./formatting.ts";
import { hierarchies } from "./hierarchies.ts";
import { hover } from "./hover.ts";
import { indexing } from "./indexing.ts";
import { inlayHints } from "./inlay-hints.ts";
import { inlineValues } from "./inline-values.ts";
import { navigation } from "./navigation.ts";
import { refactorings } from "./refactorings.ts";
import { refreshing } from "./refreshing.ts";
import { renaming } from "./rename.ts";
import { semanticTokens } from "./semantic-tokens.ts";
import { settings } from "./settings.ts";
import { signatureHelp } from "./signature-help.ts";
import { structure } from "./structure.ts";
import { symbols } from "./symbols.ts";
import { sync } from "./sync.ts";
import { watching } from "./watching.ts";

export const FEATURES: readonly Feature[] = [
  // What keeps the projects up to date.
  sync,
  indexing,
  diagnostics,
  watching,
  environments,
  settings,
  addons,
  addonCommands,
  // What the user asks for.
  hover,
  completion,
  signatureHelp,
  formatting,
  navigation,
  symbols,
  hierarchies,
  structure,
  renaming,
  refactorings,
  semanticTokens,
  inlayHints,
  codeLenses,
  colors,
  inlineValues,
  refreshing,
  emmyRequests,
];
