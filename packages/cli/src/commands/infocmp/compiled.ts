// `infocmp -Q`: the compiled entry, in a form that TERMINFO can hold.
import { type Entry, encodeEntry } from "@tinfo/terminfo-db";
import { portable } from "./portable.ts";

const HEX = 1;
const BASE64 = 2;

export function formatCompiled(
  entry: Entry,
  encodings: number,
  { extended, width }: { extended: boolean; width: number },
): string {
  const bytes = Buffer.from(encodeEntry(extended ? entry : portable(entry)));
  const lines: string[][] = [];
  if (encodings & HEX) lines.push(["hex:", ...(bytes.toString("hex").toUpperCase().match(/../g) ?? [])]);
  if (encodings & BASE64) lines.push(["b64:", ...base64Pieces(bytes)]);
  let text = "";
  // infocmp does not start its count anew for the second encoding.
  let column = 0;
  for (const pieces of lines) {
    for (const piece of pieces) {
      const wraps = column > 0 && column + piece.length > width;
      text += wraps ? `\n${piece}` : piece;
      column = (wraps ? 0 : column) + piece.length;
    }
    text += "\n";
    column++;
  }
  return text;
}

/** The characters that each byte completes, since a line breaks only between bytes. Then the padding. */
function base64Pieces(bytes: Buffer): string[] {
  const whole = bytes.length - (bytes.length % 3);
  const groups = bytes.toString("base64url", 0, whole).match(/..../g) ?? [];
  const padding = "=".repeat((3 - (bytes.length % 3)) % 3);
  return [
    ...groups.flatMap((group) => [group.slice(0, 1), group.slice(1, 2), group.slice(2)]),
    ...bytes.toString("base64url", whole),
    ...(padding ? [padding] : []),
  ];
}
