// Links, and characters whose width terminals disagree on.
import { describe, expect, test } from "vitest";
import { builtIn, Rig, sentFor, variant } from "./emulator.ts";

const textAt = (rig, y, from, to) =>
  Array.from({ length: to - from }, (_, x) => rig.shown(y, from + x).getChars() || " ").join("");

describe("a disputed width", () => {
  // This emulator has Unicode 11, in which the first two are narrow. We have them wide.
  test.each(["☰", "🥲"])("of %s moves no other text", async (character) => {
    const rig = new Rig("xterm-256color");
    rig.window.addstr("xxxxxxxx");
    await sentFor(rig, 0, 0, `${character} count 10 files`);
    await sentFor(rig, 0, 9, "25");
    expect(textAt(rig, 0, 0, 17)).toBe(`${character}  count 25 files`);
  });

  test.each(["xterm", "screen"])("at the right edge leaves the next line whole on %s", async (type) => {
    const rig = new Rig(type, { lines: 3, columns: 10 });
    rig.window.addstr(1, 0, "0123456789");
    await sentFor(rig, 0, 7, "👨‍👩‍👧‍👦");
    await sentFor(rig, 2, 7, "👨‍👩‍👧‍👦");
    expect(textAt(rig, 1, 0, 10)).toBe("0123456789");
  });

  test("of a spacing mark, which kitty joins to its letter, has both painted when either changes", async () => {
    const rig = new Rig("xterm");
    await sentFor(rig, 0, 0, "काम");
    expect(await sentFor(rig, 0, 0, "ख")).toContain("ा");
    expect(await sentFor(rig, 0, 1, "1")).toContain("ख1");
  });

  test.each([
    ["❤\ufe0f", "EmojiVS"],
    ["👨‍👩‍👧", "EmojiZWJ"],
    ["🇯🇵", "EmojiFlag"],
    ["👍🏽", "EmojiTone"],
  ])("of %s is settled by the flag %s", async (emoji, flag) => {
    const text = `a${emoji}b`;
    expect(await sentFor(new Rig(variant("xterm", "", { [flag]: true })), text)).toBe(text);
    expect(await sentFor(new Rig("xterm"), text)).toMatch(/\x1b\[4G(\x1b\[K)?b/);
  });
});

test("a mark is not sent from beyond the last column, where Ghostty joins it to the wrong cell", async () => {
  const rig = new Rig("xterm");
  expect(await sentFor(rig, 0, 18, "oe\u0301")).toMatch(/e\u0301.*\x1b\[1?@o/);
  expect(rig.difference()).toBeUndefined();
});

test("after a scroll, wide characters are erased before they are split, which xterm would get wrong", async () => {
  const rig = new Rig("xterm", { columns: 40 });
  const rows = ["one", "two", "three", "four", "five"].map((word) => `${word} `.repeat(6));
  await sentFor(rig, 0, 0, `${rows.join("\n")}日日日`);
  rig.window.move(0, 0);
  rig.window.insertln();
  expect(await sentFor(rig, 5, 30, "aaa", { bold: true })).toMatch(/\x1b\[K.*aaa/);
  expect(rig.difference()).toBeUndefined();
});

describe("a link", () => {
  const LINKING = variant("xterm", "", { Hls: "\x1b]8;%p1%s;%p2%s\x1b\\" });
  const linked = (url, text) => `\x1b]8;;${url}\x1b\\${text}\x1b]8;;\x1b\\`;
  const link = "https://example.com/";

  test("is kept in its cells, covers their spaces, and is closed before the frame ends", async () => {
    const rig = new Rig(LINKING);
    expect(await sentFor(rig, "a 語     ", { link })).toBe(linked(link, "a 語     "));
    expect([rig.window.cell(0, 3).style, rig.window.cell(0, 9).style]).toEqual([{ link }, {}]);
  });

  test("is sent again when nothing else changes, and not when it stays", async () => {
    const rig = new Rig(LINKING);
    await sentFor(rig, 0, 0, "here", { link });
    expect(await sentFor(rig, 0, 0, "here", { link })).toBe("");
    expect(await sentFor(rig, 0, 0, "here", { link: `${link}2` })).toBe(`\r${linked(`${link}2`, "here")}`);
    expect(await sentFor(rig, 0, 0, "here")).toBe("\rhere");
  });

  test("moves with its text, and layers like a colour", () => {
    const { window } = new Rig(LINKING);
    window.attrset({ link });
    window.addch(2, 0, "x", { bold: true });
    window.attroff({ link });
    window.insstr(2, 0, "ab");
    window.move(0, 0);
    window.deleteln();
    expect([0, 2].map((x) => window.cell(1, x).style)).toEqual([{}, { link, bold: true }]);
  });

  test("is left out on a terminal that has none", async () => {
    expect(await sentFor(new Rig(builtIn("vt100")), "here", { link })).toBe("here");
  });
});

test("a style reads back as it was written, beside a cluster too", () => {
  const { window } = new Rig("xterm");
  const style = {
    foreground: "red",
    background: "#F80",
    underline: "curly",
    underlineColor: -1,
    overline: true,
  };
  window.addstr("ae\u0301", style);
  expect([window.cell(0, 0).style, window.cell(0, 1)]).toEqual([style, { text: "e\u0301", width: 1, style }]);
});
