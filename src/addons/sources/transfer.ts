/** What every slow step of an installation shares: a way to report, and a way to be stopped. */

export interface Transfer {
  /** Receives one line that replaces the line before it. */
  readonly onProgress?: (line: string) => void;
  readonly signal?: AbortSignal;
}

/** A server that sends nothing for this long is taken for gone. */
export const STALL_SECONDS = 60;

/** A URL as it may be shown or written to the pin file: without a password or token. */
export function withoutCredentials(url: string): string {
  return url.replace(/^(https?:\/\/)[^/]*@/i, "$1");
}

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}
