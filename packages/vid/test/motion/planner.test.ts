import { createEntry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { describe, expect, it, vi } from "vitest";
import { CursorPlanner } from "../../src/index.ts";

const CUP = "\x1b[%i%p1%d;%p2%dH";
const STEPS = { cr: "\r", cud1: "\n", cub1: "\b", cuu1: "^", cuf1: ">" };
const RAW = { rawOutput: true };
const NO_ROUTE = expect.objectContaining({ name: "VidError", code: "NO_ROUTE" });
const INVALID = expect.objectContaining({ name: "VidError", code: "INVALID_ARGUMENT" });

function plan(values, options = {}) {
  const entry =
    typeof values === "string" ? loadEntry(values, { searchPath: [] }) : createEntry("test", values);
  return new CursorPlanner(new Terminal(entry, { env: {}, baudRate: 9000 }), options);
}

describe("the cheapest route", () => {
  it.each([
    [[5, 5, 5, 5], ""],
    [[5, 5, 5, 3], "\b\b"],
    [[5, 50, 5, 0], "\r"],
    [[5, 50, 7, 0], "\r\n\n"],
    [[15, 50, 15, 5], "\x1b[6G"],
    [[15, 50, 15, 55], "\x1b[5C"],
    [[20, 50, 2, 50], "\x1b[3d"],
    [[20, 50, 0, 0], "\x1b[H"],
    [[15, 50, 16, 5], "\n\x1b[6G"],
    [[3, 3, 20, 60], "\x1b[21;61H"],
  ])("for %j on xterm is %j", (move, route) => {
    const planner = plan("xterm-256color");
    expect([planner.move(...move), planner.cost(...move)]).toEqual([route, route.length]);
  });

  it("is cup in a tie, which is right even if the origin is not", () => {
    expect(plan({ ...STEPS, cup: CUP }).move(0, 0, 0, 6)).toBe("\x1b[1;7H");
  });
});

describe("origins", () => {
  it("uses the half that is known", () => {
    const planner = plan("xterm-256color");
    expect(planner.move(-1, -1, 15, 0)).toBe("\x1b[16;1H");
    expect([planner.move(15, -1, 15, 0), planner.move(-1, 9, 15, 9)]).toEqual(["\r", "\x1b[16d"]);
  });

  it("takes a row below the screen for unknown", () => {
    expect(plan({ ...STEPS, cup: CUP }).move(24, 5, 23, 5)).toBe("\x1b[24;6H");
  });

  it("finishes a pending wrap with CR LF under xenl, and otherwise trusts nothing", () => {
    const xenl = plan({ ...STEPS, cup: CUP, am: true, xenl: true });
    expect([xenl.move(3, 80, 4, 1), xenl.move(3, 80, 3, 79)]).toEqual(["\r\n>", "\x1b[4;80H"]);
    expect([xenl.move(23, 80, 23, 0), xenl.move(3, 81, 4, 0)]).toEqual(["\x1b[24;1H", "\x1b[5;1H"]);
    expect(plan({ ...STEPS, cup: CUP, am: true }).move(3, 80, 4, 0)).toBe("\x1b[5;1H");
  });

  it("keeps the row past the margin of a terminal that does not wrap", () => {
    expect(plan({ ...STEPS, cup: CUP }).move(3, 80, 3, 0)).toBe("\r");
  });
});

describe("bytes that a tty may rewrite", () => {
  it("sends a line feed in mid-row only with rawOutput", () => {
    const values = { ...STEPS, cup: CUP };
    expect([plan(values).move(1, 20, 2, 20), plan(values, RAW).move(1, 20, 2, 20)]).toEqual([
      "\x1b[3;21H",
      "\n",
    ]);
  });

  it("sends none where CR is not the carriage return, or the line feed is part of a sequence", () => {
    expect(plan({ cup: CUP, cr: "\x1bG", cud1: "\n" }).move(1, 0, 2, 0)).toBe("\x1b[3;1H");
    expect(plan({ cup: CUP, cr: "\r", cud1: "\x06\n" }).move(1, 0, 2, 0)).toBe("\x1b[3;1H");
  });

  it("goes round an address that holds a line feed or a tab", () => {
    const values = { ...STEPS, cup: "@%p1%c%p2%c" };
    expect(plan(values).move(-1, -1, 10, 9)).toBe("@\x0b\x08^>");
    expect(plan(values).move(-1, -1, 9, 40)).toBe("@\x0b(^^");
    expect(plan(values, RAW).move(-1, -1, 10, 9)).toBe("@\n\t");
  });

  it("takes a step that is a tab only when nothing else leads there", () => {
    expect(plan({ cup: CUP, cuf1: "\t" }).move(0, 0, 0, 1)).toBe("\x1b[1;2H");
    const planner = plan({ cuf1: "\t" });
    expect([planner.move(0, 0, 0, 2), planner.cost(0, 0, 0, 2)]).toEqual(["\t\t", 2]);
  });

  it("uses tab stops with rawOutput, if they are known and harmless", () => {
    const values = { ...STEPS, cup: CUP, ht: "\t", cbt: "<", it: 8 };
    const planner = plan(values, RAW);
    expect([planner.move(0, 3, 0, 15), planner.move(0, 30, 0, 17)]).toEqual(["\t\t\b", "<<>"]);
    // There is no stop at column 80 to come back from.
    expect(planner.move(0, 73, 0, 79)).toBe(">>>>>>");
    const { it: _, ...unknown } = values;
    for (const other of [plan(values), plan(unknown, RAW), plan({ ...values, xt: true }, RAW)]) {
      expect(other.move(0, 3, 0, 16)).toBe("\x1b[1;17H");
    }
  });
});

describe("old terminals", () => {
  it("does without cup, and says where there is no route", () => {
    const planner = plan({ cr: "\r", cud1: "\n", cuf1: ">" });
    expect(planner.move(1, 5, 2, 2)).toBe("\r\n>>");
    for (const move of [
      [1, 0, 0, 0],
      [-1, -1, 0, 0],
    ]) {
      expect(planner.cost(...move)).toBe(Number.POSITIVE_INFINITY);
      expect(() => planner.move(...move)).toThrow(NO_ROUTE);
    }
  });

  it("wraps back under bw, but not with xenl or from the top row", () => {
    const values = { ...STEPS, cup: CUP, bw: true };
    expect([plan(values).move(5, 9, 4, 79), plan(values).move(0, 0, 0, 79)]).toEqual(["\r\b", "\x1b[1;80H"]);
    expect(plan({ ...values, xenl: true }).move(5, 9, 4, 79)).toBe("\x1b[5;80H");
  });

  it("moves by a space only where it erases nothing", () => {
    expect(() => plan({ cuf1: " " }).move(0, 0, 0, 1)).toThrow(NO_ROUTE);
    expect(plan({ cuf1: " ", os: true }).move(0, 0, 0, 1)).toBe(" ");
  });

  it("addresses only ahead under xhpa", () => {
    const planner = plan({ cup: CUP, hpa: "h%p1%d", xhpa: true });
    expect([planner.move(0, 5, 0, 9), planner.move(0, 9, 0, 5)]).toEqual(["h9", "\x1b[1;6H"]);
  });

  it("ignores an hpa that counts from 0 beside a cup that counts from 1, and a vpa with no row", () => {
    const planner = plan({ cup: CUP, hpa: "\x1b[%p1%dG", vpa: "v" });
    expect([planner.move(0, 0, 0, 5), planner.move(0, 0, 5, 0)]).toEqual(["\x1b[1;6H", "\x1b[6;1H"]);
  });

  it("prices without changing the static variables, and moves with them", () => {
    const planner = plan({ cup: "%gA%d:%p1%d,%p2%d%gA%{1}%+%PA" });
    const { staticVariables } = planner.terminal;
    staticVariables[0] = 9;
    expect([planner.cost(0, 0, 1, 2), staticVariables[0]]).toEqual([5, 9]);
    expect([planner.move(0, 0, 1, 2), staticVariables[0]]).toEqual(["9:1,2", 10]);
    expect(planner.cost(0, 0, 1, 2)).toBe(6);
  });
});

describe("padding", () => {
  const values = { cup: "@%p1%d,%p2%d$<10>", cuf1: ">" };

  it("is priced at the present speed", () => {
    const planner = plan(values);
    expect([planner.move(0, 0, 0, 9), planner.cost(0, 0, 0, 20)]).toEqual([">>>>>>>>>", 15]);
    planner.terminal.baudRate = 900;
    expect([planner.move(0, 0, 0, 9), planner.cost(0, 0, 0, 20)]).toEqual(["@0,9$<10>", 6]);
  });

  it("is left out, and the speed never asked for, where the terminal would ignore it", () => {
    const planner = plan({ ...values, xon: true, flash: "$<100/>" });
    const asked = vi.spyOn(planner.terminal, "baudRate", "get");
    expect([planner.move(0, 0, 0, 9), planner.move(0, 0, 5, 9)]).toEqual(["@0,9", "@5,9"]);
    expect(asked).not.toHaveBeenCalled();
  });

  it("is kept from being read as text after a coordinate that is $", () => {
    const cup = "=%p1%' '%+%c%p2%' '%+%c$<2>";
    expect([plan({ cup }).move(0, 0, 1, 4), plan({ cup }).cost(0, 0, 1, 4)]).toEqual(["=!$\0$<2>", 6]);
    expect(plan({ cup, npc: true, cub1: "\b" }).move(0, 0, 1, 4)).toBe("=!%$<2>\b");
  });
});

describe("the size", () => {
  it("is followed, and ll is used only at the entry's own height", () => {
    const planner = plan({ cup: CUP, ll: "L", lines: 24 });
    expect(planner.move(0, 0, 23, 0)).toBe("L");
    Object.assign(planner.terminal, { lines: 50, columns: 100 });
    expect([planner.move(0, 0, 49, 0), planner.move(0, 0, 1, 99)]).toEqual(["\x1b[50;1H", "\x1b[2;100H"]);
  });

  it("can be beyond what the prices are cached for", () => {
    const planner = plan({ cup: CUP });
    Object.assign(planner.terminal, { lines: 1_000_000, columns: 32_768 });
    expect([planner.cost(-1, -1, 0, 32_767), planner.cost(-1, -1, 1, 0)]).toEqual([10, 6]);
    expect(planner.move(-1, -1, 999_999, 9)).toBe("\x1b[1000000;10H");
  });

  it("allows a route just short of 16 MiB", () => {
    const planner = plan({ cuf1: ">", cols: 2 ** 25 });
    expect([planner.cost(0, 0, 0, 2 ** 24 - 1), planner.cost(0, 0, 0, 2 ** 24)]).toEqual([
      2 ** 24 - 1,
      Infinity,
    ]);
  });
});

describe("bad arguments", () => {
  it.each([
    [[0, 0, 24, 0]],
    [[0, 0, 0, 80]],
    [[0, 0, -1, 0]],
    [[-2, 0, 0, 0]],
    [[0, 0.5, 0, 0]],
    [[0, 0, Number.NaN, 0]],
    [[0, 0, "1", 0]],
    [[0, 0]],
  ])("refuses %j", (move) => {
    const planner = plan({ cup: CUP });
    expect(() => planner.move(...move)).toThrow(INVALID);
    expect(() => planner.cost(...move)).toThrow(INVALID);
  });

  it("refuses an entry in place of a terminal", () => {
    expect(() => new CursorPlanner(createEntry("test"))).toThrow(INVALID);
  });
});

it("takes a cup that feeds lines only at the left margin, after home", () => {
  const viewdata = { cr: "\r", home: "\x1e", cup: "\x1e\n\n%p2%d" };
  expect(plan(viewdata).move(-1, -1, 2, 7)).toBe("\x1e\n\n7");
  expect(() => plan({ ...viewdata, cup: "\x1e%p2%d\n\n" }).move(-1, -1, 2, 7)).toThrow(NO_ROUTE);
});
