// What Enter does in a Lua file. VS Code takes the brackets and comments from its own rules, and these in place of the rest.

/** One character of code, or a whole string, so that a keyword in a string or a comment is passed over. */
const CODE = String.raw`(?:[^"'-]|-(?!-)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')`;
const OPEN_BLOCK = String.raw`\b(?:then|else|do|repeat|function)\b(?:(?!\b(?:end|until)\b)${CODE})*`;

export const languageConfiguration = {
  indentationRules: {
    increaseIndentPattern: String.raw`^${CODE}*(?:${OPEN_BLOCK}|[{(]\s*)(?:--.*)?$`,
    decreaseIndentPattern: String.raw`^\s*(?:(?:elseif|else|end|until)\b|[})])`,
  },
  onEnterRules: [
    { beforeText: String.raw`^\s*--- `, action: { indent: "none", appendText: "--- " } },
    { beforeText: String.raw`^\s*---(?!-)`, action: { indent: "none", appendText: "---" } },
    // The bracket after a callback's header would pull the first line of its body back.
    {
      beforeText: String.raw`^${CODE}*\bfunction\s*\([^()]*\)\s*$`,
      afterText: String.raw`^\s*[)}]`,
      action: { indent: "indent" },
    },
  ],
};
