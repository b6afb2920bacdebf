import assert from "node:assert/strict";
import { type Environment, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { type Color, PackedStyle, Pen, type PenOptions, parseAnsi, type Style } from "@tinfo/vid";
import { stylesOf } from "./emulator.ts";

const spans: { text: string; style: Style }[] = parseAnsi("\x1b[1;31merror\x1b[m: \x1b[2Jno such file");
assert.deepEqual(spans, [
  { text: "error", style: { bold: true, foreground: 1 } },
  { text: ": no such file", style: {} },
]);
assert.deepEqual(parseAnsi("\x1b[4:3;48;2;1;2;3m\x1b]8;;https://example.com/\x07a\tb\n\x07"), [
  { text: "a\tb\n", style: { underline: "curly", background: "#010203", link: "https://example.com/" } },
]);

// The colour policy, row by row.
function penFor(term: string, env: Environment, options?: PenOptions): Pen {
  return new Pen(new Terminal(loadEntry(term), { env }), options);
}
const policy: [pen: Pen, colors: number, shown: string][] = [
  [penFor("xterm-256color", { NO_COLOR: "1" }, { maxColors: 16, isPipe: true }), 16, "bold fg=1"],
  [penFor("xterm-256color", { FORCE_COLOR: "1" }, { isPipe: true }), 16, "bold fg=1"],
  [penFor("dumb", { FORCE_COLOR: "2" }), 256, "bold fg=1"],
  [penFor("xterm", { FORCE_COLOR: "3" }), 2 ** 24, "bold fg=1"],
  [penFor("xterm-256color", {}, { isPipe: true }), 0, ""],
  [penFor("xterm-256color", { NO_COLOR: "1" }), 0, "bold"],
  [penFor("xterm-256color", { FORCE_COLOR: "0" }), 0, "bold"],
  [penFor("xterm-256color", {}), 256, "bold fg=1"],
  [penFor("xterm-256color", { COLORTERM: "24bit" }), 2 ** 24, "bold fg=1"],
  [penFor("screen-256color", { COLORTERM: "truecolor" }), 256, "bold fg=1"],
];
for (const [pen, colors, shown] of policy)
  assert.deepEqual(
    [pen.colors, await stylesOf(`${pen.to({ bold: true, foreground: "red" })}a`)],
    [colors, [shown]],
  );

const gray: Color = "gray";
assert.deepEqual(await stylesOf(`${penFor("xterm-256color", {}).to({ foreground: gray })}a`), ["fg=8"]);
assert.match(
  penFor("xterm", {}).to({ link: "https://example.com/a b" }),
  /\x1b\]8;[^;]*;https:\/\/example\.com\/a%20b/,
);
assert.equal(penFor("vt100", {}).prepare({ link: "https://example.com/" }).link, undefined);

// Packed styles.
const style: Style = { bold: true, foreground: "#ff8700" };
const words = new Int32Array(2 * PackedStyle.WORDS);
PackedStyle.pack(style, words, PackedStyle.WORDS);
assert.deepEqual([PackedStyle.unpack(words, 0), PackedStyle.unpack(words, PackedStyle.WORDS)], [{}, style]);
const bytes = new Uint8Array(4096);
const end = penFor("xterm-256color", { COLORTERM: "truecolor" }).encode(words, PackedStyle.WORDS, bytes, 0);
assert.deepEqual(await stylesOf(`${String.fromCharCode(...bytes.subarray(0, end))}a`), ["bold fg=#ff8700"]);
penFor("xterm-256color", {}).degrade(words, PackedStyle.WORDS);
assert.deepEqual(PackedStyle.unpack(words, PackedStyle.WORDS), { bold: true, foreground: 208 });
