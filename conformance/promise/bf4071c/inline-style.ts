import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { type Styler, style } from "@tinfo/inline";
import { VidError } from "@tinfo/vid";
import { stylesOf } from "./emulator.ts";

// The environment is read when a style is first called.
Object.assign(process.env, { TERM: "xterm-256color", FORCE_COLOR: "3" });

const stylers: [Styler, string][] = [
  [style.bold, "bold"],
  [style.dim, "dim"],
  [style.italic, "italic"],
  [style.underline, "underline"],
  [style.curlyUnderline.underlineColor("red"), "underline"],
  [style.inverse, "inverse"],
  [style.hidden, "hidden"],
  [style.strikethrough, "strikethrough"],
  [style.bold.green, "bold fg=2"],
  [style.redBright.bgBlue, "fg=9 bg=4"],
  [style.grey.bgRedBright, "fg=8 bg=9"],
  [style.hex("#ff8800").bgGray, "fg=#ff8800 bg=8"],
  [style.rgb(1, 2, 3).bgHex("#ffeedd"), "fg=#010203 bg=#ffeedd"],
  [style.ansi256(196).bgAnsi256(17), "fg=196 bg=17"],
  [style.bgRgb(4, 5, 6), "bg=#040506"],
  [style.stderr.yellow, "fg=3"],
];
for (const [styler, shown] of stylers) assert.deepEqual(await stylesOf(`${styler("a")}b`), [shown, ""]);

assert.deepEqual(await stylesOf(style.red(`a${style.bold.blue("b")}c`)), ["fg=1", "bold fg=4", "fg=1"]);
assert.deepEqual(await stylesOf(style.red("a\x1b[32mb\x1b[39mc")), ["fg=1", "fg=2", "fg=1"]);
for (const line of style.red("a\nb").split("\n")) assert.deepEqual(await stylesOf(`${line}c`), ["fg=1", ""]);

assert.equal(style("Found", 3, null), "Found 3 null");
assert.equal(style`${1} of ${2}`, "1 of 2");
assert.equal(style("\x1b[2Jx"), "^[[2Jx");
assert.match(
  style.link("https://example.com/")("a"),
  /^\x1b\]8;[^;]*;https:\/\/example\.com\/(\x07|\x1b\\)a\x1b\]8;;/,
);
assert.throws(
  () => style.hex("mauve")("a"),
  (error) => error instanceof VidError && error.code === "INVALID_ARGUMENT",
);
// @ts-expect-error There is no such colour.
assert.equal(style.mauve, undefined);

const piped = execFileSync(
  process.execPath,
  ["--input-type=module", "-e", 'import { style } from "@tinfo/inline"; console.log(style.bold.red("a"));'],
  { cwd: import.meta.dirname, env: { TERM: "xterm-256color" }, encoding: "utf8" },
);
assert.equal(piped, "a\n");
