// Turns a file as it was saved into a byte string with plain line ends.
import { SourceError, shorten, visible } from "./errors.ts";
import { MAX_SOURCE_SIZE } from "./limits.ts";

const FOREIGN_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^(?:\x1a\x01|\x1e\x02)/, "is a compiled entry, not source. Print its source with infocmp."],
  [
    /^(?:NBCDB|\0\x06\x15a|.{12}(?:a\x15\x06\0|\0\x06\x15a))/s,
    "is a hashed database, not source. Print its entries with infocmp.",
  ],
  [/^\x1f\x8b/, "is compressed with gzip. Decompress it first."],
  [/^(?:\xff\xfe\0\0|\0\0\xfe\xff|.\0\0\0.\0\0\0|\0\0\0.\0\0\0.)/s, "is in UTF-32. Save it as UTF-8."],
  [/^\{\\rtf/, "is rich text. Save it as plain text."],
];

export function decodeSource(input: string | Uint8Array, file: string): string {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new SourceError(
      "INVALID_ARGUMENT",
      "The source must be a string, or the bytes of a file in a Uint8Array.",
    );
  }
  const bytes = typeof input === "string" && input.length <= MAX_SOURCE_SIZE ? utf8(input) : input;
  if (typeof bytes === "string" || bytes.length > MAX_SOURCE_SIZE) {
    throw new SourceError("TOO_LARGE", `${visible(file)} is over ${MAX_SOURCE_SIZE} bytes long. Split it.`);
  }
  const start = toByteString(bytes.subarray(0, 16));
  const foreign = FOREIGN_FORMATS.find(([signature]) => signature.test(start));
  if (foreign) throw new SourceError("ENCODING", `${visible(file)} ${foreign[1]}`);
  const utf16 = /^(?:\xff\xfe|[^\0]\0[^\0]\0)/.test(start)
    ? "utf-16le"
    : /^(?:\xfe\xff|\0[^\0]\0[^\0])/.test(start) && "utf-16be";
  return tidy(toByteString(utf16 ? utf8(decodeUtf16(bytes, utf16, file)) : bytes));
}

function decodeUtf16(bytes: Uint8Array, encoding: string, file: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new SourceError("ENCODING", `${visible(file)} starts as UTF-16, but is damaged or truncated.`);
  }
}

function tidy(saved: string): string {
  let text = saved.replaceAll("\r\r\n", "\n").replaceAll("\r\n", "\n");
  if (!text.includes("\n")) text = text.replaceAll("\r", "\n");
  // Joined files have a byte-order mark in the middle, and DOS ends a file with Ctrl-Z.
  if (text.includes("\xef\xbb\xbf")) text = text.replace(/^\xef\xbb\xbf/gm, "");
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}

function utf8(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

function toByteString(bytes: Uint8Array): string {
  if (globalThis.Buffer) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

function fromText(text: string): string {
  return toByteString(utf8(text));
}

/** The text that a byte string spells in UTF-8, or `undefined` if it is not UTF-8. */
export function asUtf8(bytes: string): string | undefined {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const codes = Uint8Array.from(bytes, (byte) => byte.charCodeAt(0));
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(codes);
  return fromText(text) === bytes ? text : undefined;
}

/** Reads a byte string as UTF-8 where it is that, and otherwise as Latin-1, as `Entry` does its names. */
export function toText(bytes: string): string {
  return asUtf8(bytes) ?? bytes;
}

/** Quotes a piece of the source for a message. */
export function quote(bytes: string): string {
  return `"${visible(shorten(toText(bytes)))}"`;
}

/**
 * A pattern for the blanks that web pages and word processors put for an indent: the no-break space in UTF-8 or a
 * Windows code page, and Unicode's other spaces.
 */
export const ODD_BLANK: string = String.raw`\xc2?\xa0|\xe2\x80[\x80-\x8a\xaf]|\xe3\x80\x80`;
