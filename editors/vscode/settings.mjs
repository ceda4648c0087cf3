// Turns the schema of .luarc.json into the pages of VS Code's settings editor.
// VS Code makes a setting's title of its key, so a key that would not read as English has another name here.
import names from "./src/setting-names.json" with { type: "json" };

const PAGE_TITLES = {
  nameStyle: "Naming Styles",
  type: "Type Checking",
  strict: "Strictness",
  doc: "Documentation Comments",
  addonManager: "Addons",
  hint: "Inlay Hints",
  semantic: "Semantic Highlighting",
  format: "Formatting",
  typeFormat: "Formatting While Typing",
  documentColor: "Color Swatches",
  codeAction: "Code Actions",
  resource: "File Paths in Strings",
};

/** One page for each section. `keys` are the settings proper: aliases and those with no effect are not offered. */
export function settingSections(keys, schema) {
  const sections = new Map();
  for (const [order, key] of keys.entries()) {
    const [id] = key.split(".");
    if (!sections.has(id)) sections.set(id, { id, title: PAGE_TITLES[id] ?? titleOf(id), properties: {} });
    Object.assign(sections.get(id).properties, propertiesOf(key, { ...propertyOf(schema.definitions[key]), order }));
  }
  return [...sections.values()];
}

function titleOf(id) {
  return id.replace(/[A-Z]/g, " $&").replace(/^./, (letter) => letter.toUpperCase());
}

/** The key of the settings files goes on working. Being deprecated, it is shown only to those who have set it. */
function propertiesOf(key, property) {
  if (!names[key]) return { [`perilune.${key}`]: property };
  const markdownDescription = `${property.markdownDescription} In a settings file it is \`${key}\`.`;
  return {
    [`perilune.${names[key]}`]: { ...property, markdownDescription },
    [`perilune.${key}`]: { ...property, markdownDeprecationMessage: `Now \`#perilune.${names[key]}#\`.` },
  };
}

function propertyOf({ description, anyOf, ...rest }) {
  // The editor shows a drop-down only for a plain `enum`. The first alternative has the canonical spellings.
  const alternatives =
    anyOf && (anyOf[0].enum ? anyOf[0] : { anyOf, type: [...new Set(anyOf.map(({ type }) => type))] });
  return { ...rest, ...alternatives, markdownDescription: description, scope: "resource" };
}
