/** Makes the link on a diagnostic's code open the manual at that rule. VS Code follows a line number, not a heading. */
import { readFileSync } from "node:fs";
import { Uri } from "vscode";

const RULE_LINK = /\/docs\/diagnostics\.md#([\w-]+)$/;

/** A converter of the server's URIs, which leaves all others as they are. */
export function linkingTo(manual: string): (uri: string) => Uri {
  let lines: string[] | undefined;
  return (uri) => {
    const rule = uri.startsWith("file:") && RULE_LINK.exec(uri)?.[1];
    const index = rule ? (lines ??= readFileSync(manual, "utf8").split(/\r?\n/)).indexOf(`### ${rule}`) : -1;
    return index < 0 ? Uri.parse(uri) : Uri.parse(uri).with({ fragment: `L${index + 1}` });
  };
}
