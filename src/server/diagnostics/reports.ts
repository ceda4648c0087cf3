/** The diagnostics of a file as the protocol spells them, where the settings want any. */
import { createHash } from "node:crypto";
import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as Item } from "vscode-languageserver";
import type { Problem } from "../../config/problem.ts";
import { diagnoseFile, INTERNAL_ERROR } from "../../diagnostics/diagnose.ts";
import type { Diagnostic, Severity } from "../../diagnostics/diagnostic.ts";
import type { FormatOptions } from "../../format/options.ts";
import { normalizePath, pathToUri } from "../../system/paths.ts";
import { stdDirectory } from "../../workspace/files/std-files.ts";
import { formatOptionsFor } from "../../workspace/formatting/options.ts";
import { isOnDisk } from "../buffers.ts";
import type { Document } from "../document.ts";
import type { Server } from "../feature.ts";

const SOURCE = "perilune";
/** The installed page, which matches this version and needs no network. */
const MANUAL = pathToUri(normalizePath("../docs/diagnostics.md", stdDirectory()));

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

const TAGS = { unnecessary: DiagnosticTag.Unnecessary, deprecated: DiagnosticTag.Deprecated } as const;

export function diagnose(document: Document): Diagnostic[] {
  const { db, file } = document;
  const formatOptions = (): FormatOptions =>
    formatOptionsFor(isOnDisk(file.path) ? file.path : undefined, {}, db.settings).options;
  const check = (): Diagnostic[] => diagnoseFile(db, file, { isOpen: file.isOpen, formatOptions });
  if (!isShown(document)) return [];
  return file.isOpen ? db.hold(file, check) : check();
}

/** It never throws: a file on which analysis fails costs one entry in the log. */
export function itemsAt({ workspace, client }: Server, path: string): Item[] {
  const document = workspace.documentAt(path);
  if (!document) return [];
  try {
    const found = diagnose(document).filter((diagnostic) => !document.isGenerated(diagnostic));
    for (const { code, cause, start } of found) {
      if (code === INTERNAL_ERROR) client.logFault(`checking ${path}:${document.positionAt(start).line + 1}`, cause);
    }
    return found.map((diagnostic) => itemOf(document, diagnostic));
  } catch (error) {
    client.logFault(`checking ${path}`, error);
    return [];
  }
}

export function itemOf(document: Document, diagnostic: Diagnostic): Item {
  const { code, severity, message, tags, related } = diagnostic;
  const { publishDiagnostics, diagnostic: pulled } = document.client.capabilities.textDocument ?? {};
  // Before version 3.18 of the protocol, what a client said of pushed diagnostics held for pulled ones too.
  const support = { ...publishDiagnostics, ...pulled };
  const item: Item = {
    range: document.rangeOf(diagnostic),
    severity: SEVERITIES[severity],
    code,
    source: SOURCE,
    message,
  };
  if (support.codeDescriptionSupport) item.codeDescription = { href: `${MANUAL}#${diagnostic.rule}` };
  const knownTags = tags.map((tag) => TAGS[tag]).filter((tag) => support.tagSupport?.valueSet?.includes(tag));
  if (knownTags.length > 0) item.tags = knownTags;
  if (related.length > 0 && support.relatedInformation) {
    item.relatedInformation = related.map((place) => ({
      location: document.locationOf(place.file, place),
      message: place.message,
    }));
  }
  return item;
}

export function itemOfProblem({ range, severity, message }: Problem): Item {
  return { range, severity: SEVERITIES[severity], source: SOURCE, message };
}

/** Equal lists have equal ids, so nothing need be remembered of what a client was told. */
export function resultIdOf(items: readonly Item[]): string {
  return items.length === 0 ? "clean" : createHash("sha1").update(JSON.stringify(items)).digest("base64url");
}

function isShown({ project, file, settings: { diagnostics }, uri }: Document): boolean {
  const allows = (which: typeof diagnostics.libraryFiles): boolean =>
    which === "Enable" || (which === "Opened" && file.isOpen);
  if (!diagnostics.enableScheme.includes(uri.slice(0, uri.indexOf(":")).toLowerCase())) return false;
  if (file.placement.origin !== "main") return file.placement.origin === "library" && allows(diagnostics.libraryFiles);
  const isLoose = project.folder === undefined || !isOnDisk(file.path);
  return isLoose || project.isChecked(file.path) || allows(diagnostics.ignoredFiles);
}
