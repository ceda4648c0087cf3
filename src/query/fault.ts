/** How a bug of ours is told, wherever it is caught. */
import manifest from "../../package.json" with { type: "json" };

/** What a bug report needs. `during` completes "failed in ...", and `client` names an editor. */
export function faultReport(during: string, error: unknown, client?: string): string {
  const setting = [`Node ${process.version}`, `${process.platform} ${process.arch}`, client].filter(Boolean).join(", ");
  const detail = error instanceof Error ? error.stack : String(error);
  return `Perilune ${manifest.version} (${setting}) failed in ${during}. Please report this.\n${detail}`;
}
