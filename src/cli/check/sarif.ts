/** The report as SARIF 2.1.0, which code-scanning services read. */

import manifest from "../../../package.json" with { type: "json" };
import { describeRule } from "../../diagnostics/reference.ts";
import { RULES } from "../../diagnostics/rules/index.ts";
import { joinPath, pathBelow, pathToUri } from "../../system/paths.ts";
import { printableJson } from "../printable.ts";
import type { FileReport, Place } from "./findings.ts";
import { allFindings } from "./findings.ts";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", information: "note", hint: "note" } as const;
const BASE_ID = "%SRCROOT%";

/** `base` is the folder that paths start from, which a service takes for the top of the repository. */
export function sarifReport(reports: readonly FileReport[], toolName: string, base: string | undefined): string {
  const findings = allFindings(reports);
  const ruleByCode = new Map(findings.map(({ code, rule }) => [code, rule]));
  const codes = [...ruleByCode.keys()].sort();
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    ruleIndex: codes.indexOf(finding.code),
    level: LEVELS[finding.severity],
    message: messageOf(finding.message),
    locations: [locationOf(finding, base)],
    ...(finding.related.length > 0 && {
      relatedLocations: finding.related.map((each, id) => ({
        id,
        ...locationOf(each, base),
        message: messageOf(each.message),
      })),
    }),
  }));
  const driver = {
    name: toolName,
    version: manifest.version,
    rules: codes.map((code) => descriptorOf(code, ruleByCode.get(code)!)),
  };
  const bases = base !== undefined && { originalUriBaseIds: { [BASE_ID]: { uri: pathToUri(joinPath(base, "")) } } };
  return printableJson({
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [{ tool: { driver }, ...bases, columnKind: "utf16CodeUnits", results }],
  });
}

/** In SARIF `[text](target)` is a link, even in plain text. */
function messageOf(text: string): { text: string } {
  return { text: withLiteralBraces(text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]")) };
}

/** `{0}` stands for an argument, so a brace itself is written twice. */
function withLiteralBraces(text: string): string {
  return text.replace(/[{}]/g, "$&$&");
}

function descriptorOf(id: string, ruleCode: string): object {
  const rule = RULES.find(({ code }) => code === ruleCode);
  if (!rule) return { id };
  return {
    id,
    shortDescription: messageOf(rule.docs.summary.split(/(?<=\.) /)[0]!),
    help: { ...messageOf(rule.docs.summary), markdown: withLiteralBraces(describeRule(rule)) },
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

function locationOf({ path, range: { start, end } }: Place, base: string | undefined): object {
  const relative = base === undefined ? undefined : pathBelow(base, path);
  const artifactLocation = relative
    ? { uri: relative.split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE_ID }
    : { uri: pathToUri(path) };
  const region = {
    startLine: start.line + 1,
    startColumn: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  };
  return { physicalLocation: { artifactLocation, region } };
}
