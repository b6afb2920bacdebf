import assert from "node:assert/strict";
import { Decoder, type DecoderOptions, InputError, type KeyName, type TerminalEvent } from "@tinfo/input";
import { loadEntry } from "@tinfo/terminfo-db";

const entry = loadEntry("xterm-256color");
const decoder = new Decoder(entry);
const names = (events: TerminalEvent[]): string[] => events.map(({ name }) => name);

const keys: KeyName[] = ["q", "é", "space", "ctrl+a", "ctrl+up", "shift+enter", "f5", "alt+x"];
assert.deepEqual(names(decoder.push("qé \x01\x1b[1;5A\x1b[13;2u\x1b[15~\x1bx")), keys);
assert.deepEqual(names(decoder.push("\x1b[I\x1b[O\x1b[?997;1n\x1b[97;1:3u")), [
  "focus",
  "blur",
  "dark",
  "keyup",
]);

const [up] = decoder.push(Uint8Array.of(27, 79, 65));
assert.ok(up?.type === "key");
assert.deepEqual(
  [up.key, up.capability, up.ctrl, up.alt, up.shift, up.meta],
  ["up", "kcuu1", false, false, false, false],
);

const [click] = decoder.push("\x1b[<16;10;5M");
assert.ok(click?.type === "mouse");
assert.deepEqual([click.name, click.y, click.x, click.ctrl], ["mousedown", 4, 9, true]);

assert.deepEqual([decoder.push("\x1b[200~one\r"), decoder.unfinished], [[], "paste"]);
const [paste] = decoder.push("two\x1b[201~");
assert.ok(paste?.type === "paste");
assert.equal(paste.text, "one\ntwo");

const [size] = decoder.push("\x1b[48;30;100;0;0t");
assert.ok(size?.type === "resize");
assert.deepEqual([size.lines, size.columns], [30, 100]);

assert.deepEqual([decoder.push("\x1b"), decoder.unfinished], [[], "ambiguous"]);
assert.deepEqual([names(decoder.flush()), decoder.unfinished], [["escape"], undefined]);

assert.deepEqual(names(decoder.push("\x1b[1;2R")), ["shift+f3"]);
decoder.expectPosition();
const [position, color, attributes, unknown] = decoder.push(
  "\x1b[1;2R\x1b]11;rgb:3030/3434/4646\x07\x1b[?62;22c\x1b_note\x1b\\",
);
assert.ok(position?.type === "reply" && position.to === "CPR");
assert.deepEqual([position.y, position.x], [0, 1]);
assert.ok(color?.type === "reply" && color.to === "color");
assert.deepEqual([color.slot, color.color], ["background", "#303446"]);
assert.ok(attributes?.type === "reply" && attributes.to === "DA1");
assert.deepEqual(attributes.values, [62, 22]);
assert.ok(unknown?.type === "unknown");
assert.equal(unknown.bytes, "\x1b_note\x1b\\");

const options: DecoderOptions = { controlKeys: true };
assert.deepEqual(names([...decoder.push("\n"), ...new Decoder(entry, options).push("\n")]), [
  "enter",
  "ctrl+j",
]);

assert.throws(
  // @ts-expect-error It takes bytes or a string.
  () => decoder.push(27),
  (error) => error instanceof InputError && error.code === "INVALID_ARGUMENT",
);
