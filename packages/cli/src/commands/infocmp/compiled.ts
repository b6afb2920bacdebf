// `infocmp -Q`: the compiled entry, in a form that TERMINFO can hold.
import { createEntry, type Entry, encodeEntry } from "@tinfo/terminfo-db";
import { arrangeFields } from "@tinfo/terminfo-source";
import { placeBeyondPortable } from "./portable.ts";

const HEX = 1;
const BASE64 = 2;

export function formatCompiled(
  entry: Entry,
  encodings: number,
  { extended, width }: { extended: boolean; width: number },
): string {
  const listed = arrangeFields(entry.capabilities(), { extended }).map(({ capability }) => capability);
  const stored = listed.filter((capability) => extended || placeBeyondPortable(capability) < 0);
  const bytes = Buffer.from(encodeEntry(createEntry(entry.names, stored)));
  const pieces: string[] = [];
  if (encodings & HEX) pieces.push("hex:", ...(bytes.toString("hex").toUpperCase().match(/../g) ?? []));
  if (encodings === HEX + BASE64) pieces.push("\n");
  if (encodings & BASE64) pieces.push("b64:", ...base64Pieces(bytes));
  let text = "";
  // infocmp counts the newline between two encodings as one more character of the line.
  let column = 0;
  for (const piece of pieces) {
    const wraps = column > 0 && column + piece.length > width;
    text += wraps ? `\n${piece}` : piece;
    column = (wraps ? 0 : column) + piece.length;
  }
  return `${text}\n`;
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
