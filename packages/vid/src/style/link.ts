// Hyperlinks, `OSC 8 ; ; URL ST`.
import type { Entry } from "@tinfo/terminfo-db";
import { compile } from "@tinfo/tparm";
import { VidError } from "../errors.ts";
import { show } from "./color.ts";

/** The usual bound on a URL. Terminals drop a longer one, or cut it. */
const MAX_URL_BYTES = 2083;
/** Percent-encoding makes at most this many bytes of one UTF-16 unit. */
const MAX_GROWTH = 9;

/** All but printable ASCII, and `<`, which after `$` would begin a delay. */
const UNSAFE = /[^!-;=-~]+/g;

/** The bytes that begin a link to an encoded URL, or end one if that is empty. */
export type LinkFormat = (url: string) => string;

export function linkFormatOf(entry: Entry, takesLinks: boolean): LinkFormat | undefined {
  const format = entry.string("Hls");
  if (format) {
    // Its parameters are an id, which may be empty, and the URL.
    const expand = compile(format, { staticVariables: new Int32Array(26) });
    return (url) => expand("", url);
  }
  return takesLinks && !entry.isCancelled("Hls") ? (url) => `\x1b]8;;${url}\x1b\\` : undefined;
}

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
  const message = `link must be a URL of at most ${MAX_URL_BYTES} bytes when percent-encoded, not ${show(link)}.`;
  throw new VidError("INVALID_ARGUMENT", message);
}
