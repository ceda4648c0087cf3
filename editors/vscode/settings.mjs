// Turns the schema of .luarc.json into the pages of VS Code's settings editor.

/** One page for each section. `keys` are the settings proper: aliases and those with no effect are not offered. */
export function settingSections(keys, schema) {
  const sections = new Map();
  for (const key of keys) {
    const [id] = key.split(".");
    if (!sections.has(id)) sections.set(id, { id, title: titleOf(id), properties: {} });
    sections.get(id).properties[`perilune.${key}`] = propertyOf(schema.definitions[key]);
  }
  return [...sections.values()];
}

function titleOf(id) {
  return id.replace(/[A-Z]/g, " $&").replace(/^./, (letter) => letter.toUpperCase());
}

function propertyOf({ description, anyOf, ...rest }) {
  // The editor shows a drop-down only for a plain `enum`. The first alternative has the canonical spellings.
  const alternatives =
    anyOf && (anyOf[0].enum ? anyOf[0] : { anyOf, type: [...new Set(anyOf.map(({ type }) => type))] });
  return { ...rest, ...alternatives, markdownDescription: description, scope: "resource" };
}
