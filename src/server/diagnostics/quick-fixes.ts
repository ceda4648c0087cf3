/** Turns the fixes of the diagnostics at a place into code actions. */
import { type CodeAction, CodeActionKind } from "vscode-languageserver";
import type { Diagnostic, Fix } from "../../diagnostics/diagnostic.ts";
import { fixesOf } from "../../diagnostics/fixes.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Document } from "../document.ts";
import { changeSettingCommand } from "../features/settings.ts";
import { diagnose, itemOf } from "./reports.ts";

/** Selecting a whole file should not compute a fix for each of its findings. */
const MAX_DIAGNOSTICS = 20;

export function quickFixes(document: Document, span: Span): CodeAction[] {
  const { db, file } = document;
  const all = diagnose(document).filter((diagnostic) => !document.isGenerated(diagnostic));
  const touched = all.filter(({ start, end }) => start <= span.end && span.start <= end);
  // Some editors send the cursor alone, and their users expect the fixes of its line.
  const { line } = document.positionAt(span.start);
  const chosen = touched.length > 0 ? touched : all.filter(({ start }) => document.positionAt(start).line === line);

  const actions = new Map<string, CodeAction>();
  for (const diagnostic of chosen.slice(0, MAX_DIAGNOSTICS)) {
    for (const [index, fix] of fixesOf(db, file, diagnostic).entries()) {
      if (fix.edits.some((edit) => document.isGenerated(edit))) continue;
      // Findings of one code share a fix such as disabling it.
      const key = JSON.stringify(fix);
      if (!actions.has(key)) actions.set(key, actionOf(document, diagnostic, fix, index === 0));
    }
  }
  return [...actions.values()];
}

function actionOf(document: Document, diagnostic: Diagnostic, fix: Fix, isFirst: boolean): CodeAction {
  const { title, edits, setting, isSafe } = fix;
  const action: CodeAction = { title, kind: CodeActionKind.QuickFix, diagnostics: [itemOf(document, diagnostic)] };
  if (isFirst && isSafe) action.isPreferred = true;
  if (edits.length > 0) action.edit = document.workspaceEditOf(edits);
  if (setting) {
    action.command = changeSettingCommand(title, document.uri, {
      action: "add",
      key: setting.key,
      value: setting.item,
    });
  }
  return action;
}
