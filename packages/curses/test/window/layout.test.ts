import { ERR, OK } from "@tinfo/terminfo-db";
import { describe, expect, test } from "vitest";
import { Rig } from "../render/emulator.ts";
import { expectError, newScreen, rowsOf, windowOf } from "./rows.ts";

describe("subwindows", () => {
  test("share their parent's cells, and wrap and scroll within their own edges", () => {
    const parent = windowOf("abcd", "efgh", "ijkl");
    const child = parent.derwin(2, 2, 1, 1);
    expect(rowsOf(child)).toEqual(["fg", "jk"]);
    child.scrollok(true);
    child.addstr("12345");
    expect(rowsOf(parent)).toEqual(["abcd", "e34h", "i5 l"]);
    expect([child.mvderwin(0, 3), child.mvderwin(0, 2), rowsOf(child)]).toEqual([ERR, OK, ["cd", "4h"]]);
  });

  test("subwin counts from the screen, and a size of 0 reaches the edge", () => {
    const child = newScreen().newwin(10, 20, 2, 5).subwin(0, 0, 3, 8);
    expect([child.getmaxyx(), child.getbegyx(), child.getparyx()]).toEqual([
      [9, 17],
      [3, 8],
      [1, 3],
    ]);
  });

  test("must fit, and are cut when their parent shrinks", () => {
    const parent = windowOf("abcd", "efgh", "ijkl");
    expectError(
      "INVALID_ARGUMENT",
      () => parent.derwin(3, 2, 1, 1),
      "its parent, which has 3 lines by 4 columns",
    );
    const child = parent.derwin(2, 3, 1, 1);
    expect(child.resize(3, 3)).toBe(ERR);
    parent.resize(2, 3);
    child.addch("X");
    expect([rowsOf(parent), rowsOf(child)]).toEqual([["abc", "eXg"], ["Xg"]]);
  });

  test("a wide character that one's refresh cuts comes whole with the parent's", async () => {
    const rig = new Rig("xterm", { lines: 1, columns: 8 });
    rig.window.addstr("日本語");
    rig.window.derwin(1, 4, 0, 1).refresh();
    await rig.refresh();
    expect(rig.rows()).toEqual(["日本語"]);
  });
});

describe("windows that overlap", () => {
  async function withPopup() {
    const rig = new Rig("xterm", { lines: 3, columns: 8 });
    rig.window.addstr("abcdefg\n日本語\nend");
    const popup = rig.display.newwin(2, 2, 0, 1);
    popup.bkgd("#");
    rig.window.noutrefresh();
    popup.noutrefresh();
    rig.display.doupdate();
    await rig.play();
    return { rig, popup };
  }

  test("go out in one write, the later on top, until touchwin brings the other forward", async () => {
    const { rig } = await withPopup();
    expect([rig.writes.length, rig.rows()]).toEqual([1, ["a##defg", " ## 語", "end"]]);
    rig.window.addstr(0, 6, "!");
    await rig.refresh();
    expect(rig.rows()[0]).toBe("a##def!");
    rig.window.touchwin();
    await rig.refresh();
    expect(rig.rows()).toEqual(["abcdef!", "日本語", "end"]);
  });

  test("mvwin keeps a window on the screen", async () => {
    const { rig, popup } = await withPopup();
    expect([popup.mvwin(2, 0), popup.mvwin(1, 6)]).toEqual([ERR, OK]);
    popup.refresh();
    await rig.play();
    expect(rig.rows()[2]).toBe("end   ##");
  });

  test("all come back after the screen is resized", async () => {
    const { rig, popup } = await withPopup();
    rig.emulator.resize(6, 2);
    rig.display.resize(2, 6);
    rig.window.noutrefresh();
    popup.refresh();
    await rig.play();
    expect([rig.window.getmaxyx(), popup.getmaxyx()]).toEqual([
      [2, 6],
      [2, 2],
    ]);
    expect(rig.rows()).toEqual(["a##def", " ## 語"]);
  });
});

test("a window that hangs off the screen is cut", async () => {
  const rig = new Rig("xterm", { lines: 2, columns: 6 });
  const window = rig.display.newwin(3, 9, 1, 3);
  window.addstr("日本語\nhidden");
  window.refresh();
  await rig.play();
  expect(rig.rows()).toEqual(["", "   日"]);
});

test("a pad shows the view that it is given, and then keeps it", async () => {
  const rig = new Rig("xterm", { lines: 3, columns: 8 });
  const pad = rig.display.newpad(1000, 100);
  for (let y = 0; y < 1000; y++) pad.printw(y, 0, "行%d行", y);
  expectError("INVALID_ARGUMENT", () => pad.refresh(), "six whole numbers");
  expect([pad.refresh(0, 0, 0, 0, 3, 7), pad.refresh(1000, 0, 0, 0, 2, 7)]).toEqual([ERR, ERR]);
  expect(pad.refresh(500, 1, 1, 2, 2, 6)).toBe(OK);
  await rig.play();
  expect(rig.rows()).toEqual(["", "   500", "   501"]);
  pad.addstr(501, 2, "abc");
  pad.refresh();
  await rig.play();
  expect(rig.rows()).toEqual(["", "   500", "   abc"]);
});
