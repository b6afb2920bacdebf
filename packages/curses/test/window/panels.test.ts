import { describe, expect, test } from "vitest";
import { ERR, keyname, OK, Panel, type Screen, unctrl } from "../../src/index.ts";
import { connect, shownBy } from "../screen/remote.ts";
import { blankWindow, cursorAfter, expectError, newScreen, rowsOf, windowOf } from "./rows.ts";

function panelOf(screen: Screen, text: string, y: number, x: number) {
  const window = screen.newwin(1, text.length, y, x);
  window.drawText(0, 0, text);
  return new Panel(window);
}

function firstRow(screen: Screen) {
  screen.stdscr.refresh();
  return screen.snapshot()[0];
}

describe("panels", () => {
  test("they keep an order", () => {
    const screen = newScreen(1, 8);
    const [a, b] = [panelOf(screen, "aaa", 0, 0), panelOf(screen, "bbb", 0, 2)];
    expect(firstRow(screen)).toBe("aabbb");
    b.bottom();
    expect([firstRow(screen), screen.panels.indexOf(a)]).toEqual(["aaabb", 1]);
    a.hide();
    expect([firstRow(screen), a.hidden(), screen.panels.length]).toEqual(["  bbb", true, 1]);
    expect([a.move(0, 6), a.move(0, 4), a.show()]).toEqual([ERR, OK, OK]);
    expect(firstRow(screen)).toBe("  bbaaa");
  });

  test("a wide character that an edge cuts is blank, and comes back whole", async () => {
    const { screen, channel } = connect();
    screen.stdscr.addstr("日本語です");
    const lower = screen.newwin(1, 4, 0, 6);
    lower.drawText(0, 0, "漢字");
    const [beneath, over] = [new Panel(lower), panelOf(screen, "ab", 0, 1)];
    const steps: [() => unknown, string][] = [
      [() => {}, " ab 語漢字"],
      [() => over.move(0, 2), "日ab語漢字"],
      [() => over.move(0, 5), "日本 ab 字"],
      [() => over.move(0, 7), "日本語 ab"],
      [() => beneath.move(0, 3), "日 漢字ab"],
      [() => over.hide(), "日 漢字 す"],
      [() => beneath.hide(), "日本語です"],
    ];
    for (const [step, row] of steps) {
      step();
      screen.stdscr.refresh();
      expect((await shownBy(channel.sent))[0]).toBe(row);
    }
  });

  test("getch, and the refresh of any window, draw beneath them", async () => {
    const { screen } = connect();
    const panel = panelOf(screen, "pp", 0, 1);
    screen.stdscr.addstr("sssss");
    await screen.getch({ timeout: 0 });
    expect(screen.snapshot()[0]).toBe("sppss");
    const plain = screen.newwin(1, 3, 0, 2);
    plain.addstr("ww");
    plain.refresh();
    expect(screen.snapshot()[0]).toBe("sppw");
    panel.hide();
    expect(firstRow(screen)).toBe("ssww");
  });

  test("they survive a resize, even one that leaves them outside", () => {
    const screen = newScreen(3, 8);
    const panel = panelOf(screen, "abc", 1, 4);
    const rowsAt = (lines: number, columns: number) => {
      screen.resize(lines, columns);
      screen.doupdate();
      return screen.snapshot();
    };
    expect([rowsAt(2, 6), rowsAt(2, 2), rowsAt(2, 9)]).toEqual([
      ["", "    ab"],
      ["", ""],
      ["", "    abc"],
    ]);
    panel.hide();
    expect(rowsAt(2, 8)).toEqual(["", ""]);
  });

  test("no refresh of its window or a subwindow leaves a trace", () => {
    const screen = newScreen(2, 8);
    const window = screen.newwin(1, 3);
    window.addstr("ab");
    window.refresh();
    const panel = new Panel(window);
    const part = window.derwin(1, 1, 0, 2);
    part.echochar("c");
    window.refresh();
    panel.move(0, 4);
    expect([firstRow(screen), part.getbegyx(), part.enclose(0, 6)]).toEqual(["    abc", [0, 6], true]);
  });

  test("the cursor is that of the top panel that wants it, and an unchanged frame sends nothing", async () => {
    const { screen, channel } = connect();
    panelOf(screen, "a", 2, 11);
    panelOf(screen, "b", 3, 0).window.leaveok(true);
    screen.doupdate();
    expect(await cursorAfter(channel.sent)).toEqual([2, 11]);
    channel.sent = "";
    screen.stdscr.refresh();
    expect(channel.sent).toBe("");
  });

  test("only a window that is no pad and has no panel will do", () => {
    const screen = newScreen();
    for (const window of [screen.newpad(1, 1), panelOf(screen, "a", 0, 0).window, screen]) {
      expectError("INVALID_ARGUMENT", () => new Panel(window as never));
    }
  });
});

describe("copying", () => {
  test("overlay leaves out blanks, and overwrite does not", () => {
    const [source, one, other] = [windowOf("a c"), windowOf("...."), windowOf("....")];
    expect([source.overlay(one), source.overwrite(other, 0, 0, 0, 1, 0, 3)]).toEqual([OK, OK]);
    expect([rowsOf(one), rowsOf(other)]).toEqual([["a.c."], [".a c"]]);
  });

  test.each([
    [false, " 本   "],
    [true, " 本 字"],
  ])("copywin leaves no half of a wide character (overlay: %s)", (overlay, row) => {
    const [source, target] = [blankWindow(1, 6), blankWindow(1, 6)];
    source.drawText(0, 0, "日本語");
    target.drawText(0, 0, overlay ? "漢字字" : "漢字");
    source.copywin(target, 0, 1, 0, 0, 0, 3, overlay);
    expect(rowsOf(target)).toEqual([row]);
  });

  test("a window can be copied onto itself", () => {
    const window = windowOf("ab.", "cd.", "...");
    window.copywin(window, 0, 0, 1, 1, 2, 2, false);
    expect(rowsOf(window)).toEqual(["ab.", "cab", ".cd"]);
  });

  test("a bad area copies nothing", () => {
    const [source, target] = [windowOf("ab"), windowOf("...")];
    expect([source.overwrite(target, 0, 0, 0, 0, 0, 2), source.overwrite(target, 0, -1, 0, 0, 0, 0)]).toEqual(
      [ERR, ERR],
    );
    expectError("INVALID_ARGUMENT", () => source.overlay(target, 0, 0, 0, 0, 0, 0.5));
    expectError("INVALID_ARGUMENT", () => source.overlay(null as never));
    expect(rowsOf(target)).toEqual(["..."]);
  });

  test("dupwin has the cells, links, place, cursor and style, and shares nothing", () => {
    const part = windowOf("....", "....").derwin(1, 3, 1, 1);
    part.attrset({ link: "https://example.com/" });
    part.addstr("e\u0301");
    const copy = part.dupwin();
    copy.addstr("x");
    expect([rowsOf(part), rowsOf(copy), copy.getbegyx()]).toEqual([["e\u0301.."], ["e\u0301x."], [1, 1]]);
    expect([copy.cell(0, 0), copy.cell(0, 1)!.style]).toEqual([part.cell(0, 0), part.attr_get()]);
  });
});

test("a pad encloses the places where it was last shown", () => {
  const pad = newScreen().newpad(3, 30);
  expect(pad.enclose(0, 0)).toBe(false);
  pad.refresh(1, 0, 5, 5, 9, 9);
  expect([pad.enclose(6, 9), pad.enclose(7, 9), pad.enclose(6, 10), pad.enclose(4, 5)]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("unctrl and keyname give ncurses' names", async () => {
  expect([3, 127, 0x9b, "a", "漢", "\u0301"].map(unctrl)).toEqual(["^C", "^?", "~[", "a", "漢", "\u0301"]);
  const { screen, channel } = connect();
  channel.end("\x1bOA\x1b[15~\x1b[1;5D\x01 é\r\x1b[<0;1;1M\x1bx");
  const names = [];
  for await (const event of screen) names.push(keyname(event));
  expect(names).toEqual(["KEY_UP", "KEY_F(5)", "kLFT5", "^A", " ", "é", "^J", "KEY_MOUSE", "alt+x"]);
  expectError("INVALID_ARGUMENT", () => keyname(259));
});
