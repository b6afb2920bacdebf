// The bytes are those of ncurses 6.4 under newterm.
import { ERR, OK, set_curterm } from "@tinfo/terminfo-db";
import { afterEach, describe, expect, it, vi } from "vitest";
import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_ITALIC,
  A_LEFT,
  A_NORMAL,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  assume_default_colors,
  COLOR_BLUE,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_YELLOW,
  has_colors,
  init_pair,
  mvcur,
  PAIR_NUMBER,
  start_color,
  use_default_colors,
  vid_attr,
  vid_puts,
  vidattr,
  vidputs,
} from "../../src/index.ts";
import { INVALID, named, terminalOf } from "./terminals.ts";

const SINGLES = named("sgr0 bold rev blink smso rmso smul rmul sitm ritm smacs rmacs elhlm");
const COLORS = { colors: 8, pairs: 64, ...named("setaf setab op") };

function use(source, options) {
  const terminal = terminalOf(source, options);
  set_curterm(terminal);
  return terminal;
}

/** The bytes of vidputs, or with a pair those of vid_puts. */
function sent(attrs, pair, opts = null) {
  const bytes = [];
  const putc = (byte) => bytes.push(byte);
  expect(pair === undefined ? vidputs(attrs, putc) : vid_puts(attrs, pair, opts, putc)).toBe(OK);
  return String.fromCharCode(...bytes);
}

function printed(work) {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  try {
    work();
    return Buffer.concat(write.mock.calls.map(([bytes]) => bytes)).toString("latin1");
  } finally {
    write.mockRestore();
  }
}

afterEach(() => set_curterm(null));

describe("attributes", () => {
  it("have the values of <curses.h>", () => {
    expect([A_STANDOUT, A_BOLD, A_ITALIC, COLOR_PAIR(3)]).toEqual([2 ** 16, 2 ** 21, 2 ** 31, 0x300]);
    expect([PAIR_NUMBER(A_ITALIC | COLOR_PAIR(255)), COLOR_PAIR(256)]).toEqual([255, 0]);
  });

  it("go by sgr, with italics after it, and end by sgr0", () => {
    use("xterm-256color");
    expect(sent(A_BOLD | A_UNDERLINE)).toBe("\x1b(B\x1b[0;1;4m");
    expect(sent(A_BOLD | A_ITALIC)).toBe("\x1b(B\x1b[0;1m\x1b[3m");
    expect(sent(A_NORMAL)).toBe("\x1b(B\x1b[m");
  });

  it("are not sent twice, and the character in the word is ignored", () => {
    use("xterm-256color");
    sent(A_BOLD);
    expect(sent(A_BOLD | 0x41)).toBe("");
  });

  it("take italics with either sign", () => {
    use(SINGLES);
    expect([sent(A_ITALIC), sent(A_ITALIC | 0)]).toEqual(["<sitm>", ""]);
  });

  it.each([
    [0, A_BOLD | A_UNDERLINE | A_LEFT, "<bold><smul><elhlm>"],
    [A_BOLD | A_UNDERLINE, A_BOLD, "<rmul>"],
    [A_BOLD | A_STANDOUT, A_BOLD | A_BLINK, "<rmso><blink>"],
    [A_BOLD | A_REVERSE, A_REVERSE, "<sgr0><rev>"],
    [A_ALTCHARSET, 0, "<rmacs>"],
    [A_ALTCHARSET | A_BOLD, 0, "<rmacs><sgr0>"],
  ])("without sgr go from %i to %i by %s", (from, to, bytes) => {
    use(SINGLES);
    sent(from);
    expect(sent(to)).toBe(bytes);
  });

  it("are padded for the terminal's speed", () => {
    use({ bold: "B$<2>", sgr0: "N" }, { baudRate: 9000 });
    expect(sent(A_BOLD)).toBe("B\0\0");
  });

  it("are kept for each terminal", () => {
    const first = use(SINGLES);
    sent(A_BOLD);
    use(SINGLES);
    expect(sent(A_BOLD)).toBe("<bold>");
    sent(A_NORMAL);
    set_curterm(first);
    expect(sent(A_BOLD)).toBe("");
  });

  it("go to standard output from vidattr and vid_attr", () => {
    use(SINGLES);
    expect(printed(() => [vidattr(A_BOLD), vid_attr(A_NORMAL, 0)])).toBe("<bold><sgr0>");
  });
});

describe("colour pairs", () => {
  function usePair(capabilities, ...colors) {
    use({ ...SINGLES, ...capabilities });
    start_color();
    use_default_colors();
    expect(init_pair(1, ...colors)).toBe(OK);
    expect(sent(A_NORMAL)).toBe("<op><sgr0>");
  }

  it("go by setaf and setab, and end by op", () => {
    usePair(COLORS, COLOR_RED, COLOR_BLUE);
    expect([sent(COLOR_PAIR(1)), sent(A_NORMAL)]).toEqual(["<setaf 1><setab 4>", "<op><sgr0>"]);
  });

  it("swap red and blue for setf and setb", () => {
    usePair({ colors: 8, pairs: 64, ...named("setf setb op") }, COLOR_RED, COLOR_YELLOW);
    expect(sent(COLOR_PAIR(1))).toBe("<setf 4><setb 6>");
  });

  it("go by number with scp", () => {
    usePair({ colors: 8, pairs: 64, ...named("scp op") }, COLOR_RED, COLOR_BLUE);
    expect(sent(COLOR_PAIR(1))).toBe("<scp 1>");
  });

  it("leave out a default colour", () => {
    usePair(COLORS, -1, COLOR_BLUE);
    expect(sent(COLOR_PAIR(1))).toBe("<setab 4>");
  });

  it("drop what ncv forbids, and swap the colours for reverse video", () => {
    usePair({ ...COLORS, ncv: 2 | 4 }, COLOR_RED, COLOR_BLUE);
    expect(sent(A_UNDERLINE | A_REVERSE | A_BOLD | COLOR_PAIR(1))).toBe("<setaf 4><setab 1><bold>");
  });

  it("are sent again once redefined", () => {
    usePair(COLORS, COLOR_RED, COLOR_BLUE);
    sent(0, 1);
    init_pair(1, COLOR_YELLOW, COLOR_BLUE);
    expect(sent(0, 1)).toBe("<sgr0><setaf 3><setab 4>");
  });

  it("reach above 255 through vid_puts and its opts", () => {
    usePair({ ...COLORS, pairs: 0x10000 }, 1, 2);
    init_pair(300, 3, 4);
    init_pair(40_000, 5, 6);
    expect(sent(0, 300)).toBe("<op><setaf 3><setab 4>");
    expect(sent(0, 1, { value: 40_000 })).toBe("<sgr0><setaf 5><setab 6>");
  });

  it("have white on black as pair 0, or the assumed colours", () => {
    use({ ...SINGLES, ...COLORS });
    start_color();
    expect(sent(A_BOLD)).toBe("<op><setaf 7><setab 0><bold>");
    expect(assume_default_colors(COLOR_YELLOW, COLOR_BLUE)).toBe(OK);
    expect(sent(A_BOLD | A_BLINK)).toBe("<op><setaf 3><setab 4><blink>");
  });

  it("are loaded into a terminal with initp", () => {
    use(
      { colors: 8, pairs: 8, ...named("scp"), initp: "<%p1%d %p2%d,%p3%d,%p4%d %p5%d,%p6%d,%p7%d>" },
      { fd: 1, baudRate: 0 },
    );
    start_color();
    expect(printed(() => init_pair(1, COLOR_RED, COLOR_BLUE))).toBe("<1 680,0,0 0,0,680>");
  });

  it("are refused before start_color, as are default colours without op", () => {
    use({ colors: 8, pairs: 64, ...named("setaf setab") });
    expect([has_colors(), init_pair(1, 1, 2), start_color(), use_default_colors()]).toEqual([
      true,
      ERR,
      OK,
      ERR,
    ]);
    use("vt100");
    expect([has_colors(), start_color(), init_pair(1, 1, 2)]).toEqual([false, OK, ERR]);
  });
});

describe("mvcur", () => {
  const CUP = { cup: "<cup>%p1%d%p2%d" };
  const moved = () => printed(() => mvcur(-1, -1, 1, 2));

  it("turns attributes and colours off for the move without msgr", () => {
    use({ ...SINGLES, ...COLORS, ...CUP, pairs: 500 });
    start_color();
    use_default_colors();
    init_pair(300, 1, 2);
    expect(moved()).toBe("<cup>12");
    sent(A_BOLD, 300);
    expect(moved()).toBe("<op><sgr0><cup>12<setaf 1><setab 2><bold>");
    expect([sent(A_BOLD, 300), printed(() => mvcur(1, 2, 1, 2))]).toEqual(["", ""]);
  });

  it("with msgr does so only in the alternate character set", () => {
    use({ ...SINGLES, ...CUP, msgr: true });
    sent(A_BOLD);
    expect(moved()).toBe("<cup>12");
    sent(A_ALTCHARSET | A_BOLD);
    expect(moved()).toBe("<rmacs><sgr0><cup>12<smacs><bold>");
  });
});

describe("bad input", () => {
  it("gives ERR without a terminal", () => {
    const putc = vi.fn();
    const results = [
      vidputs(A_BOLD, putc),
      vid_puts(A_BOLD, 0, null, putc),
      vidattr(A_BOLD),
      start_color(),
      init_pair(1, 1, 1),
      use_default_colors(),
    ];
    expect(new Set(results)).toEqual(new Set([ERR]));
    expect([has_colors(), putc.mock.calls]).toEqual([false, []]);
  });

  it.each([["bold"], [1.5], [2 ** 32], [-(2 ** 31) - 1], [undefined], [Number.NaN], [1n], [Symbol("bold")]])(
    "refuses %s as attributes",
    (attrs) => {
      use(SINGLES);
      expect(() => vidputs(attrs, () => 0)).toThrow(INVALID);
    },
  );

  it("refuses a bad pair or putc before anything changes", () => {
    use(SINGLES);
    expect(() => vid_puts(A_BOLD, 0.5, null, () => 0)).toThrow(INVALID);
    expect(() => vidputs(A_BOLD)).toThrow(INVALID);
    expect(sent(A_BOLD)).toBe("<bold>");
  });
});
