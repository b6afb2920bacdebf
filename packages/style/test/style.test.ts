import { loadEntry } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { expect, test } from "vitest";
import { createStyle } from "../src/index.ts";

function styleFor(name: string, env: Record<string, string> = {}) {
  return createStyle({ term: loadEntry(name, { searchPath: [] }), env });
}

function pipedStyle(env: Record<string, string>) {
  return createStyle({ output: { isTTY: false }, env });
}

const style = styleFor("xterm-256color", { COLORTERM: "truecolor" });

/** How xterm.js shows each character of a line: its text, and what is not plain about it. */
async function looks(text: string) {
  const emulator = new xterm.Terminal({ allowProposedApi: true, cols: 200 });
  await new Promise<void>((resolve) => emulator.write(text, resolve));
  const { active } = emulator.buffer;
  return Array.from({ length: active.cursorX }, (_, x) => {
    const cell = active.getLine(0)!.getCell(x)!;
    const color = (value: number, isRgb: boolean) => (isRgb ? `#${value.toString(16)}` : value);
    return [
      cell.getChars(),
      cell.isBold() && "bold",
      cell.isDim() && "dim",
      cell.isUnderline() && "underline",
      !cell.isFgDefault() && `fg${color(cell.getFgColor(), cell.isFgRGB())}`,
      !cell.isBgDefault() && `bg${color(cell.getBgColor(), cell.isBgRGB())}`,
    ]
      .filter(Boolean)
      .join(" ");
  });
}

test("a style covers its text and no more", async () => {
  const text = `${style.bold.green("a")}${style.bgRgb(16, 32, 48).hex("f80")("b")}${style.bgGray.ansi256(200)("c")}d`;
  expect(await looks(text)).toEqual(["a bold fg2", "b fg#ff8800 bg#102030", "c fg200 bg8", "d"]);
});

test("the outer style comes back after an inner one", async () => {
  const text = style.red.dim(`a${style.bold.blue(`b${style.underline("c")}d`)}e\x1b[0mf`);
  expect(await looks(`${text}g`)).toEqual([
    "a dim fg1",
    "b bold dim fg4",
    "c bold dim underline fg4",
    "d bold dim fg4",
    "e dim fg1",
    "f dim fg1",
    "g",
  ]);
});

test("each property ends by the code that chalk looks for, and an unclosed one ends too", async () => {
  expect(style.red("a")).toBe("\x1b[31ma\x1b[39m");
  expect(style.bold.bgBlue("a")).toBe("\x1b[1;44ma\x1b[22m\x1b[49m");
  expect(await looks(`${style.red("a\x1b[4mb")}c`)).toEqual(["a fg1", "b underline fg1", "c"]);
});

test("nesting stays right past the bounds of what is remembered", async () => {
  for (let color = 16; color < 616; color += 100) {
    const colors = Array.from({ length: 100 }, (_, index) => 0x100000 + color + index);
    const text = colors.map((value) => `${style.hex(value.toString(16))("a")}b`).join("");
    const expected = colors.flatMap((value) => [`a bold fg#${value.toString(16)}`, "b bold"]);
    expect((await looks(`${style.bold(text)}`)).slice(0, 198)).toEqual(expected.slice(0, 198));
  }
});

test("every line opens and closes its own style", () => {
  expect(style.red("a\r\r\n")).toBe("\x1b[31ma\x1b[39m\r\r\n");
  expect(style.bgRed("a\r\n\nb\n")).toBe("\x1b[41ma\x1b[49m\r\n\n\x1b[41mb\x1b[49m\n");
});

test("any values are taken, and a template", () => {
  const { red } = styleFor("dumb");
  expect(red("a", 1, null, undefined, [2, 3], Symbol("s"))).toBe("a 1 null undefined 2,3 Symbol(s)");
  expect(red`a\t${1}b${Symbol("s")}`).toBe("a\t1bSymbol(s)");
  expect([style.red(), style.red("")]).toEqual(["", ""]);
});

test.each([
  ["\x1b[2J", "^[[2J"],
  ["\x1b]0;title\x07", "^[]0;title^G"],
  ["\x1b]8;;unfinished", "^[]8;;unfinished"],
  ["\x1b[31", "^[[31"],
  ["a long text, then\rb\b\x7f", "a long text, then^Mb^H^?"],
  ["\x9b2J", "~[2J"],
  ["\t$<5>", "\t$<5>"],
])("%j is shown as %j", (text, shown) => {
  expect(style.red(text)).toBe(`\x1b[31m${shown}\x1b[39m`);
});

test("what grep, gcc and tput send beside their colours is dropped", () => {
  expect(style.dim("a \x1b[01;31m\x1b[Kb\x1b[m\x1b[K c")).toBe(style.dim(`a ${style.bold.red("b")} c`));
  expect(style.dim("\x1b[1ma\x1b[m\x0fb\x1b(B")).toBe(style.dim(`${style.bold("a")}b`));
});

test("reset keeps away the styles before it and around it", async () => {
  const text = style.bold(`a${style.red(`b${style.reset(`c${style.underline("d")}e`)}f`)}g`);
  expect(await looks(text)).toEqual([
    "a bold",
    "b bold fg1",
    "c",
    "d underline",
    "e",
    "f bold fg1",
    "g bold",
  ]);
  expect(await looks(`\x1b[31ma${style.blue.reset.bold("b")}c`)).toEqual(["a fg1", "b bold", "c"]);
});

test("spans are styled as their string is", async () => {
  const spans = [{ text: "a", style: { foreground: "blue" } }, { text: "b" }];
  expect(await looks(style.red(spans, "c"))).toEqual(["a fg4", "b fg1", "  fg1", "c fg1"]);
});

test("underline shapes and links are sent where the entry has them", () => {
  const tmux = styleFor("tmux-256color");
  expect(tmux.curlyUnderline("a")).toBe("\x1b[4:3ma\x1b[24m");
  expect(tmux.bold(tmux.link("https://example.com/\x07")("a"))).toContain(
    "\x1b]8;;https://example.com/%07\x1b\\a",
  );
  expect(styleFor("linux").link("https://example.com/")("a")).toBe("a");
  expect(styleFor("vt100").curlyUnderline("a")).toBe("\x1b[4ma\x1b[m");
});

test("colours, chalk's too, are fitted to the entry, which gets no padding and no code that it lacks", () => {
  expect(styleFor("xterm").hex("#cd0000")("a")).toBe("\x1b[31ma\x1b[39m");
  expect(styleFor("xterm")("\x1b[38;2;205;0;0ma\x1b[39m")).toBe("\x1b[31ma\x1b[39m");
  expect(styleFor("vt100").red.bold("a")).toBe("\x1b[1ma\x1b[m");
  expect(styleFor("vt52").inverse.bold("a")).toBe("a");
});

test("the colour policy holds", () => {
  expect(pipedStyle({ TERM: "xterm" }).red("a\x1b[1mb")).toBe("ab");
  expect(pipedStyle({ TERM: "dumb", FORCE_COLOR: "1" }).red("a")).toBe("\x1b[31ma\x1b[39m");
  expect(styleFor("xterm", { NO_COLOR: "1" }).red.underline("a")).toBe("\x1b[4ma\x1b[24m");
});

test("a bad colour is refused, on a pipe too", () => {
  const piped = pipedStyle({ TERM: "xterm" });
  for (const bad of [
    () => piped.hex("orange")("a"),
    () => piped.rgb(0, 0, 256),
    () => piped.ansi256(300)("a"),
  ]) {
    expect(bad).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
  }
});
