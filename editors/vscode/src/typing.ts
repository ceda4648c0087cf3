/** Formatting while typing: keeps the cursor inside a block whose `end` is added right behind it. */
import { Range, SnippetString, window } from "vscode";
import type { Middleware } from "vscode-languageclient/node";

/** VS Code moves the cursor past what an edit inserts at it. That happens on the last line of a file. */
export const keepingCursor: NonNullable<Middleware["provideOnTypeFormattingEdits"]> = async (
  document,
  position,
  character,
  options,
  token,
  next,
) => {
  const { version } = document;
  const edits = await next(document, position, character, options, token);
  const edit = edits?.length === 1 ? edits[0] : undefined;
  if (character !== "\n" || !edit?.range.isEmpty || !edit.range.start.isEqual(position)) return edits;
  const editor = window.activeTextEditor;
  if (editor?.document === document && document.version === version) {
    // The line's indentation is written again, since VS Code would trim it from a line that is left empty.
    const indentation = new Range(position.with({ character: 0 }), position);
    const snippet = new SnippetString()
      .appendText(document.getText(indentation))
      .appendTabstop(0)
      .appendText(edit.newText);
    await editor.insertSnippet(snippet, indentation, {
      undoStopBefore: true,
      undoStopAfter: true,
      keepWhitespace: true,
    });
  }
  return [];
};
