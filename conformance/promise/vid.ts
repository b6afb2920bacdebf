import assert from "node:assert/strict";
import { loadEntry, OK, set_curterm, Terminal } from "@tinfo/terminfo-db";
import * as vid from "@tinfo/vid";
import headless from "@xterm/headless";

/** The cell that xterm.js draws after some bytes. Which bytes are chosen is no promise. */
async function cellAfter(bytes: string): Promise<headless.IBufferCell | undefined> {
  const emulator = new headless.Terminal({ allowProposedApi: true });
  await new Promise<void>((resolve) => emulator.write(`${bytes}x`, resolve));
  const { active } = emulator.buffer;
  return active.getLine(active.cursorY)?.getCell(active.cursorX - 1);
}

const terminal = new Terminal(loadEntry("xterm-256color"), { env: { COLORTERM: "truecolor" } });
const pen = new vid.Pen(terminal);
const colors: vid.ColorCount = pen.colors;
assert.deepEqual([colors, pen.terminal], [16777216, terminal]);

const foreground: vid.Color = vid.rgb(1, 2, 3);
const underline: vid.UnderlineStyle = "single";
const style: vid.Style = { bold: true, underline, foreground, background: "blue" };
const prepared: vid.PreparedStyle = pen.prepare(style);
assert.deepEqual([prepared.bold, prepared.foreground, prepared.isPlain], [true, "#010203", false]);
assert.ok(pen.prepare({}).isPlain);

const styling = pen.to(prepared);
const styled = await cellAfter(styling);
assert.ok(styled);
assert.ok(styled.isBold() && styled.isUnderline());
assert.deepEqual([styled.getFgColor(), styled.getBgColor()], [0x010203, 4]);
assert.deepEqual([pen.to(style), pen.cost(style), pen.current?.bold], ["", 0, true]);
assert.ok(pen.cost({}, style) > 0);
assert.ok((await cellAfter(styling + pen.reset()))?.isAttributeDefault());
pen.invalidate();
assert.equal(pen.current, undefined);
pen.assume({ italic: true });
assert.equal(pen.to({ italic: true }), "");

const penOptions: vid.PenOptions = { env: {}, maxColors: 16 };
assert.equal(new vid.Pen(terminal, penOptions).colors, 16);

const plannerOptions: vid.CursorPlannerOptions = { rawOutput: true, pen };
const planner = new vid.CursorPlanner(terminal, plannerOptions);
assert.deepEqual([planner.move(-1, -1, 4, 9), planner.cost(-1, -1, 4, 9)], ["\x1b[5;10H", 7]);

set_curterm(terminal);
assert.ok(vid.has_colors());
assert.deepEqual(
  [vid.start_color(), vid.use_default_colors(), vid.assume_default_colors(-1, -1)],
  [OK, OK, OK],
);
assert.equal(vid.init_pair(1, vid.COLOR_RED, vid.COLOR_WHITE), OK);
const pairs = vid.ColorPairs.of(terminal);
const pair: vid.ColorPair | undefined = pairs.get(1);
assert.deepEqual([pair, pairs.colors, pairs.style(vid.A_BOLD, 1).bold], [[1, 7], 256, true]);

let sent = "";
const putc = (byte: number): string => (sent += String.fromCharCode(byte));
vid.vidputs(vid.A_BOLD | vid.COLOR_PAIR(1), putc);
assert.equal((await cellAfter(sent))?.getFgColor(), 1);
vid.vid_puts(vid.WA_REVERSE, 0, null, putc);
assert.ok((await cellAfter(sent))?.isInverse());
assert.deepEqual(
  [vid.vidattr(vid.A_NORMAL), vid.vid_attr(vid.WA_NORMAL, 0), vid.mvcur(0, 0, 0, 0)],
  [OK, OK, OK],
);
assert.deepEqual([vid.PAIR_NUMBER(vid.COLOR_PAIR(7)), vid.A_BOLD, vid.A_ITALIC], [7, 2 ** 21, 2 ** 31]);

const code: vid.VidErrorCode = "INVALID_ARGUMENT";
assert.throws(
  // @ts-expect-error There is no such colour.
  () => pen.to({ foreground: "mauve" }),
  (error) => error instanceof vid.VidError && error.code === code,
);
