// Expected values come from terminfo(5), printf(3) and ncurses 6.4.
import { describe, expect, test } from "vitest";
import { type Argument, compile, tiparm, tparm } from "../src/index.ts";

type Row = [format: string, args: Argument[], expected: string];

function expands(rows: Row[]) {
  test.each(rows)("%j with %j", (format, args, expected) => {
    expect(tparm(format, ...args)).toBe(expected);
    expect(tiparm(format, ...args)).toBe(expected);
    expect(compile(format)(...args)).toBe(expected);
  });
}

const SETAF = "\x1b[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m";
const SGR =
  "%?%p9%t\x1b(0%e\x1b(B%;\x1b[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p7%t;8%;m";

describe("real capabilities", () => {
  expands([
    ["\x1b[%i%p1%d;%p2%dH", [4, 9], "\x1b[5;10H"],
    ["\x1b&a%p2%2dc%p1%2dY$<6>", [3, 12], "\x1b&a12c 3Y$<6>"],
    ["\x1b=%p1%' '%+%c%p2%' '%+%c", [3, 12], "\x1b=#,"],
    ["\x9b%p1%dA", [300], "\x9b300A"],
    [SETAF, [1], "\x1b[31m"],
    [SETAF, [12], "\x1b[94m"],
    [SETAF, [255], "\x1b[38;5;255m"],
    [SGR, [], "\x1b(B\x1b[0m"],
    [SGR, [false, true, true, false, false, true, false, false, true], "\x1b(0\x1b[0;1;4;7m"],
  ]);
});

describe("operators", () => {
  const binary = (code: string, left: number, right: number, result: number): Row => [
    `%p1%p2%${code}%d`,
    [left, right],
    `${result}`,
  ];
  expands([
    binary("+", 2147483647, 1, -2147483648),
    binary("-", 3, 5, -2),
    binary("*", 123456789, 987654321, -67153019),
    binary("/", -7, 2, -3),
    binary("/", 7, 0, 0),
    binary("/", -2147483648, -1, -2147483648),
    binary("m", -7, 2, -1),
    binary("m", 7, 0, 0),
    binary("&", 6, 3, 2),
    binary("|", 6, 3, 7),
    binary("^", 6, 3, 5),
    binary("=", 3, 3, 1),
    binary("<", 3, 3, 0),
    binary(">", 4, 3, 1),
    binary("A", 2, 4, 1),
    binary("A", 2, 0, 0),
    binary("O", 0, 4, 1),
    ["%p1%!%d %p1%~%d", [5], "0 -6"],
    ["%{99999999999}%d", [], "1215752191"],
    ["%'%'%d 100%%", [], "37 100%"],
  ]);
});

describe("printf", () => {
  expands([
    ["%p1%5d|%p1%:-5d|%p1%05d|%p1% d|%p1%.3d", [11], "   11|11   |00011| 11|011"],
    ["%p1%05d|%p1%6.3d|%p1%x|%p1%o", [-11], "-0011|  -011|fffffff5|37777777765"],
    ["%p1%#x|%p1%#X|%p1%#o|%p1%0#5x|%p1%05.3d", [11], "0xb|0XB|013|0x00b|  011"],
    ["%p1%.0d|%p1%#.0o|%p1%#x", [0], "|0|0"],
    ["%p1%5s|%p1%:-5s|%p1%.1s|%p1%05s", ["hi"], "   hi|hi   |h|   hi"],
    ["%p1%-5d", [11], "5d"],
    ["%p1%:+d", [11], "d"],
    ["%p1%.2.3d", [11], "11"],
    ["%p1%:-05#d", [11], "%-5#d"],
  ]);
});

describe("text", () => {
  expands([
    ["%p1%s", ["é🙂"], "\xc3\xa9\xf0\x9f\x99\x82"],
    ["%p1%l%d|%p1%4s|%p1%.1s", ["é"], "2|  \xc3\xa9|\xc3"],
    ["%p1%s", ["\ud800"], "\xef\xbf\xbd"],
    ["%p1%s", ["%p1%d %41\0."], "%p1%d %41\0."],
    ["[%p1%s]", [], "[]"],
    ["%p2%s", ["unused", "used"], "used"],
    ["%i%p1%s%p2%d", ["a", 1], "a2"],
    ["%p1%s%p1%d%?%p1%tyes%eno%;", ["7"], "70no"],
  ]);
});

describe("conditionals", () => {
  const NESTED = "%?%p1%t%?%p2%ta%eb%;%ec%;.";
  expands([
    [NESTED, [1, 1], "a."],
    [NESTED, [1, 0], "b."],
    [NESTED, [0, 1], "c."],
    ["%?%p1%tyes", [0], ""],
    ["%p1%ta%;b%;c", [0], "bc"],
    ["a%eb%;c", [], "ac"],
    ["%?%p1%t%'%;a%;b", [0], "ab"],
  ]);

  test("more conditionals than literals can be merged across", () => {
    const names = [..."abcdefghijklmnopqrstuvwxyz"];
    const format = names.map((name, bit) => `%?%p1%{${2 ** bit}}%&%t${name}%e-%;`).join("");
    expect(tparm(format, 2 ** 25 + 5)).toBe(`a-c${"-".repeat(22)}z`);
  });
});

describe("quirks of ncurses", () => {
  expands([
    ["%p1%c", [0], "\x80"],
    ["%p1%c", [321], "A"],
    ["a%p1%cb", [256], "a"],
    ["%i%i%p1%d", [11], "12"],
    ["%p1%i%p1%d%d", [11], "1211"],
    ["%p1%d%d%+%d", [11], "1100"],
    ["%p1%d%s%{7}%{8}%d%d", [11], "1180"],
    ["%p1%d%s%d%d%{7}%{8}%d%d", [11], "110087"],
    [`${"%{1}".repeat(19)}%{2}%{3}%d`, [], "2"],
    ["a%zb%", [], "ab"],
    ["%{-1}%d", [], "1}0"],
  ]);
});

describe("termcap-style formats", () => {
  expands([
    ["%d,%d,%d", [11, 22, 33], "11,22,0"],
    ["%i%d", [11, 22], "12"],
    ["%i%d,%d", [11, 22], "23,12"],
    ["%'a'%+%c%'a'%+%c", [11, 22], "lw"],
  ]);
});

describe("variables", () => {
  test("dynamic ones last for one call", () => {
    expect(tparm("%p1%Pz%gz%gz%*%d", 7)).toBe("49");
    expect(tparm("%gz%d")).toBe("0");
  });

  test("static ones last, and by default are shared", () => {
    tparm("%p1%PZ", 7);
    expect([tparm("%gZ%d"), compile("%gZ%d")()]).toEqual(["7", "7"]);
  });

  test("static ones of the caller's are apart from all others", () => {
    const COUNT = "%gB%{1}%+%PB%gB%d";
    const staticVariables = new Int32Array(26);
    const mine = compile(COUNT, { staticVariables });
    const other = compile(COUNT, { staticVariables: new Int32Array(26) });
    expect([mine(), mine(), other(), tparm("%gB%d")]).toEqual(["1", "2", "1", "0"]);
    expect(staticVariables[1]).toBe(2);
  });
});
