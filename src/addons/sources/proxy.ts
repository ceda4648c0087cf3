/** The proxy that the environment names for a URL, read as curl and git read it. */
import type { Environment } from "../../system/tools.ts";

/** Unless `NO_PROXY` says otherwise. A proxy would reach its own machine under these names. */
const DEFAULT_EXEMPTIONS = "localhost, 127.0.0.1, ::1";

/** Undefined if the URL is to be reached directly. */
export function proxyFor(url: URL, environment: Environment): URL | undefined {
  const variable = (name: string): string | undefined => environment[name.toLowerCase()] || environment[name];
  const name = [url.protocol === "https:" ? "HTTPS_PROXY" : "HTTP_PROXY", "ALL_PROXY"].find(variable);
  const exemptions = (variable("NO_PROXY") || DEFAULT_EXEMPTIONS).toLowerCase().split(/[\s,]+/);
  if (name === undefined || exemptions.some((entry) => exempts(entry, url))) return undefined;

  const written = variable(name)!.trim();
  const address = written.includes("://") ? written : `http://${written}`;
  // The value may hold a password, so the message leaves it out.
  if (!/^https?:/i.test(address) || !URL.canParse(address)) throw new Error(`${name} must be an http or https URL`);
  return new URL(address);
}

/** An entry is `*`, or a host that also stands for its subdomains, with a port or without. */
function exempts(entry: string, url: URL): boolean {
  const [, name = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  const domain = name.replace(/^\*?\.|[[\]]/g, "");
  const matches = domain === "*" || (domain !== "" && `.${hostOf(url)}`.endsWith(`.${domain}`));
  return matches && (port === undefined || port === portOf(url));
}

/** Without the brackets of an IPv6 address. */
export function hostOf({ hostname }: URL): string {
  return hostname.replace(/[[\]]/g, "");
}

export function portOf({ port, protocol }: URL): string {
  return port || (protocol === "https:" ? "443" : "80");
}
