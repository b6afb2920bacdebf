import { expect, test, vi } from "vitest";
import { openTty } from "../src/index.ts";
import { asStandardOutput, emulator, history, page, row } from "./terminals.ts";

function captured(rows = 5) {
  const terminal = emulator(rows);
  const writes = asStandardOutput(terminal);
  return { terminal, writes, own: { output: process.stdout, captureConsole: true } };
}

test("rows are stacked, those that read keys last, and those that do not fit give way", async () => {
  const output = emulator(2);
  const picker = row("picker", { output, input: output });
  const first = row("first", { output });
  expect(await history(output)).toBe("first|picker");
  const second = row("second", { output });
  first.print("logged\r\n");
  expect(await history(output)).toBe("logged|second|picker");
  for (const tty of [picker, first, second]) tty.release();
  expect(await history(output)).toBe("logged|picker done|first done|second done");
});

test("another copy of the package shares the terminal", async () => {
  vi.resetModules();
  const other = await import("./terminals.ts");
  const output = emulator();
  const ours = row("ours", { output });
  other.row("theirs", { output }).print("logged\r\n");
  ours.redraw();
  expect([other.row === row, await history(output)]).toEqual([false, "logged|ours|theirs"]);
});

test("a suspension covers those who have the terminal, but not those who come during it", async () => {
  const output = emulator();
  const [first, second] = [row("first", { output }), row("second", { output })];
  await first.suspend(async () => {
    second.redraw();
    const inner = row("inner", { output });
    expect(await history(output)).toBe("inner");
    inner.release();
  });
  expect(await history(output)).toBe("inner done|first|second");
});

test("what the program writes is passed on at once, as the very chunk", async () => {
  const { terminal, writes, own } = captured();
  const tty = row("status", own);
  const chunks = ["half", Buffer.from(" and the rest\n"), "\x1b]2;ti", "tle\x07"];
  const shown = [];
  for (const chunk of chunks) {
    process.stdout.write(chunk);
    expect(writes).toContain(chunk);
    shown.push(await history(terminal));
  }
  tty.release();
  expect(shown).toEqual([
    "half",
    "half and the rest|status",
    "half and the rest",
    "half and the rest|status",
  ]);
});

test.each([
  [["50%\r"], "50%"],
  [["50%", "\r\x1b[K"], "status"],
  [["50%", "\x1b[2K\x1b[1G"], "status"],
  [["a\nb\n", "\x1b[2A"], "a|b"],
  [["a\n", "\x1b[1;1H", "\x1b[0J"], "status"],
  [["\x1b[?1049h", "editor\n"], "editor"],
  [["\x1b[3", "1m", "\x1b[m"], "status"],
  [[Buffer.of(0xc3), Buffer.of(0xa9, 0x0a)], "é|status"],
  [["\x1b]junk\n"], undefined],
])("after %j, the terminal holds %s", async (chunks, expected) => {
  const { terminal, writes, own } = captured();
  const tty = row("status", own);
  for (const chunk of chunks) process.stdout.write(chunk);
  if (expected) expect(await history(terminal)).toBe(expected);
  else expect(String(Buffer.from(writes.at(-1) as Uint8Array))).toContain("status");
  tty.release();
});

test("a style that the program leaves on goes on after each frame, and in none", async () => {
  const { terminal, own } = captured(10);
  const tty = row("status", own);
  for (const text of ["\x1b[1;38;5;200;4ma\n", "b\x1b[24m\n", "c\x1b[39m\n"]) process.stdout.write(text);
  tty.print("ours\r\n");
  tty.release();
  process.stdout.write("d\n");
  expect(await history(terminal)).toBe("a|b|c|ours|status done|d");
  const cells = [0, 1, 2, 3, 4, 5].map((y) => terminal.buffer.active.getLine(y)!.getCell(0)!);
  expect(cells.map((cell) => [cell.getFgColor(), !!cell.isBold(), !!cell.isUnderline()].join())).toEqual([
    "200,true,true",
    "200,true,true",
    "200,true,false",
    "-1,false,false",
    "-1,false,false",
    "-1,true,false",
  ]);
});

test("a flood shows at once, and the rows come back after it", async () => {
  const { terminal, own } = captured();
  const tty = row("s".repeat(19), own);
  const lines = Array.from({ length: 5000 }, (_, index) => String(index));
  for (const line of lines) process.stdout.write(`${line}\n`);
  expect((await history(terminal)).split("|").slice(0, 5000)).toEqual(lines);
  await vi.waitFor(async () => expect(await history(terminal)).toMatch(/\|4999\|s+$/), 30_000);
  tty.release();
});

test("a full screen holds 1 MiB of output, and then prints it and goes on", async () => {
  const { terminal, writes, own } = captured();
  terminal.resize(1100, 5);
  const tty = page("page", own);
  const lines = Array.from({ length: 1500 }, (_, index) => String(index).padEnd(1023, "."));
  for (const line of lines.slice(0, 1024)) process.stdout.write(`${line}\n`);
  expect(writes).toHaveLength(1);
  for (const line of lines.slice(1024)) process.stdout.write(`${line}\n`);
  expect([writes.length > 1, await history(terminal)]).toEqual([true, "page"]);
  tty.release();
  expect(await history(terminal)).toBe(lines.join("|"));
});

test("captures that end out of order leave the stream as it was, and another's wrapper in place", () => {
  const { own } = captured();
  const { write } = process.stdout;
  const [first, second] = [row("first", own), row("second", own)];
  first.release();
  second.release();
  expect(process.stdout.write).toBe(write);

  const third = row("third", own);
  const ours = process.stdout.write;
  const theirs = vi.fn(ours);
  process.stdout.write = theirs as never;
  third.release();
  expect(process.stdout.write).toBe(theirs);
  process.stdout.write = ours;
  row("fourth", own).release();
  expect(process.stdout.write).toBe(write);
});

test("a view that logs or throws at its end loses neither the line nor the terminal", async () => {
  const { terminal, own } = captured();
  const finish = () => {
    process.stdout.write("last words\n");
    throw new Error("failed");
  };
  const modes = { paste: { on: "\x1b[?2004h", off: "\x1b[?2004l" } };
  const tty = openTty({
    ...own,
    input: null,
    handleSignals: false,
    modes,
    view: { rows: 1, draw() {}, finish },
  });
  tty.redraw();
  expect(() => tty.release()).toThrow("failed");
  expect([await history(terminal), terminal.modes.bracketedPasteMode]).toEqual(["last words", false]);
});
