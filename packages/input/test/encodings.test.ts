import { expect, test } from "vitest";
import { Decoder, InputError } from "../src/index.ts";
import { utf8, xterm } from "./decode.ts";

function read(encoding, chunks) {
  const decoder = new Decoder(xterm, { encoding });
  const events = [
    ...chunks.flatMap((chunk) => decoder.push(Buffer.from(chunk, "latin1"))),
    ...decoder.flush(),
  ];
  return events.map(({ text, name }) => text || name).join(" ");
}

test.each([
  ["iso-8859-1", "b\xe4r \xfc\xdf", "b ä r   ü ß"],
  ["iso-8859-1", "\xe4\x1b[A\x1b\xe4\x9bB", "ä up alt+ä down"],
  ["iso-8859-1", "\xe9t\xe9\xa0\xbb", "é t é \xa0 »"],
  ["iso-8859-1", "\x1b[200~\xc3\xa4 b\xe4r\x1b[201~", "Ã¤ bär"],
  ["iso-8859-15", "\xa4\xbd", "€ œ"],
  ["koi8-r", "\xc4\xc1", "д а"],
  ["iso-8859-7", "\xe1\xff", "α unknown"],
  // The locale is wrong, or there is none.
  ["iso-8859-1", utf8("bär日\x1b[200~bär\x1b[201~"), "b ä r 日 bär"],
  [undefined, "b\xe4r", "b unknown r"],
])("in %s, %j is %s", (encoding, bytes, expected) => {
  expect([read(encoding, [bytes]), read(encoding, [...bytes])]).toEqual([expected, expected]);
});

test("a letter that could start UTF-8 waits no longer than Escape, and not at all once that is ruled out", () => {
  const decoder = new Decoder(xterm, { encoding: "iso-8859-1" });
  expect([decoder.push(Uint8Array.of(0xe4)), decoder.unfinished]).toEqual([[], "ambiguous"]);
  decoder.push("r");
  expect(decoder.push(Uint8Array.of(0xe4))).toMatchObject([{ text: "ä" }]);
});

test.each(["shift_jis", "utf-16le", "unheard-of", 1])("refuses the encoding %j", (encoding) => {
  expect(() => new Decoder(xterm, { encoding })).toThrow(InputError);
});
