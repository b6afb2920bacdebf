import fc from "fast-check";
import { expect, it } from "vitest";
import { PackedStyle, rgb } from "../../src/index.ts";
import { like, penFor } from "./terminals.ts";

it.each([
  [
    { foreground: "black", background: "brightBlack" },
    { foreground: 7, background: 0 },
  ],
  [
    { foreground: "brightBlack", background: "black" },
    { foreground: 7, background: 0 },
  ],
  [
    { foreground: "brightWhite", background: "white" },
    { foreground: 0, background: 7 },
  ],
  [
    { foreground: "brightBlack", background: "white" },
    { foreground: 0, background: 7 },
  ],
  [
    { foreground: "brightRed", background: "red" },
    { foreground: 7, background: 1 },
  ],
  [
    { foreground: "red", background: "brightRed", reverse: true },
    { foreground: 1, background: 7, reverse: true },
  ],
  [{ foreground: "#00005f" }, {}],
  [{ background: 248 }, { foreground: 0, background: 7 }],
  [
    { foreground: "red", background: "red" },
    { foreground: 1, background: 1 },
  ],
])("on linux, %j is shown as %j", (style, shown) => {
  expect({ ...penFor("linux").prepare(style) }).toEqual(shown);
});

it.each([
  ["linux"],
  ["xterm-16color"],
  ["rxvt-unicode"],
  ["xterm-256color"],
  [like("xterm", { ncv: 4 })],
  [like("xterm-direct", { colors: 4096, RGB: 4 })],
])("colours that differ still do (%#)", (source) => {
  const pen = penFor(source);
  const channel = fc.nat(240);
  const check = (red, green, blue, step, reverse) => {
    const shown = pen.prepare({
      foreground: rgb(red, green, blue),
      background: rgb(red, green + step, blue),
      reverse,
    });
    const sent = (background) => penFor(source).to({ background }).replace("37;", "").replace("30;", "");
    expect(sent(shown.foreground)).not.toBe(sent(shown.background));
  };
  fc.assert(fc.property(channel, channel, channel, fc.integer({ min: 1, max: 15 }), fc.boolean(), check), {
    seed: 1,
  });
});

it("moves text by one step of 256 colours, and not at all in a picture", () => {
  const style = { foreground: "#282828", background: "#262626" };
  const pen = penFor("xterm-256color");
  expect({ ...pen.prepare(style) }).toEqual({ foreground: 236, background: 235 });
  const words = new Int32Array(PackedStyle.WORDS);
  PackedStyle.pack(style, words, 0);
  pen.degrade(words, 0, true);
  expect(PackedStyle.unpack(words, 0)).toEqual({ foreground: 235, background: 235 });
});
