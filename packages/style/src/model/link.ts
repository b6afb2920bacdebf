// The URL of a hyperlink.
import { invalid, show } from "../errors.ts";

/** The usual bound on a URL. Terminals drop a longer one, or cut it. */
const MAX_URL_BYTES = 2083;
/** Percent-encoding makes at most this many bytes of one UTF-16 unit. */
const MAX_GROWTH = 9;

/** All but printable ASCII, and `<`, which after `$` would begin a delay. */
const UNSAFE = /[^!-;=-~]+/g;

/** A URL with nothing in it that a terminal or tputs could act on. */
export function encodeUrl(url: string): string {
  const escapeByte = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return url.replace(UNSAFE, (run) => Array.from(new TextEncoder().encode(run), escapeByte).join(""));
}

export function fitsLink(url: string): boolean {
  if (url.length * MAX_GROWTH <= MAX_URL_BYTES) return true;
  return url.length <= MAX_URL_BYTES && encodeUrl(url).length <= MAX_URL_BYTES;
}

export function checkLink(link: unknown): void {
  if (typeof link === "string" && fitsLink(link)) return;
  throw invalid(
    `link must be a URL of at most ${MAX_URL_BYTES} bytes when percent-encoded, not ${show(link)}.`,
  );
}
