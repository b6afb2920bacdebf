import { createEntry, Terminal } from "@tinfo/terminfo-db";
import { expect, it } from "vitest";
import { Pen } from "../../src/index.ts";
import { INVALID, like, penFor } from "./terminals.ts";

const link = "https://example.com/";
const OPEN = `\x1b]8;;${link}\x1b\\`;
const CLOSE = "\x1b]8;;\x1b\\";

it("opens, keeps and closes a link", () => {
  const pen = penFor("xterm-256color");
  expect(pen.cost({ link })).toBe(OPEN.length);
  expect([pen.to({ link }), pen.to({ ...pen.current, bold: true }), pen.to({})]).toEqual([
    OPEN,
    "\x1b[1m",
    `\x1b[m${CLOSE}`,
  ]);
  expect([pen.prepare({ link }).isPlain, pen.cost({}, { link })]).toEqual([false, CLOSE.length]);
});

it("closes a link on a reset, once it has sent any", () => {
  const pen = penFor("xterm-256color");
  const plain = pen.reset();
  pen.to({ link });
  expect(pen.reset()).toBe(plain + CLOSE);
});

it.each([
  ["xterm-kitty", {}, true],
  ["tmux-256color", {}, true],
  ["foot-direct", {}, true],
  ["xterm-256color", { STY: "1.pts-0.host" }, false],
  ["screen.xterm-256color", {}, false],
  ["xterm-r6", {}, false],
  ["linux", {}, false],
  ["vt100", {}, false],
])("on %s with %j, a link is sent: %s", (name, env, isSent) => {
  const pen = new Pen(new Terminal(createEntry(name, like("xterm", {})), { env }));
  expect([pen.prepare({ link }).link, pen.to({ link })]).toEqual(isSent ? [link, OPEN] : [undefined, ""]);
});

it("goes by Hls on any terminal", () => {
  const pen = penFor({ Hls: "\x1b]8;%?%p1%l%tid=%p1%s%;;%p2%s\x07" });
  expect([pen.to({ link }), pen.to({})]).toEqual([`\x1b]8;;${link}\x07`, "\x1b]8;;\x07"]);
});

it("keeps a URL text", () => {
  expect(penFor("xterm").to({ link: "a\x07\x1b\\\x9c $<5>%41é\ud800" })).toBe(
    "\x1b]8;;a%07%1B\\%C2%9C%20$%3C5>%41%C3%A9%EF%BF%BD\x1b\\",
  );
});

it("refuses a URL of more than 2,083 bytes, even where links are not shown", () => {
  expect(penFor("xterm").to({ link: "a".repeat(2083) })).toHaveLength(2083 + CLOSE.length);
  for (const link of ["a".repeat(2084), "é".repeat(348)])
    expect(() => penFor("vt100").to({ link })).toThrow(INVALID);
});

it("is left to `to` by encode, where it changes", () => {
  const encode = (pen, url) => pen.encode(new Int32Array(4), 0, new Uint8Array(256), 0, url);
  const pen = penFor("xterm");
  expect([encode(pen, link), encode(penFor("linux"), link)]).toEqual([-1, 0]);
  pen.to({ link });
  expect([encode(pen, link), encode(pen)]).toEqual([0, -1]);
});
