import { describe, expect, test } from "vitest";
import { sprintf } from "../../src/printf/sprintf.ts";

const format = (text, ...args) => sprintf(text, args);

describe("as glibc prints", () => {
  test.each([
    ["100%% of %s", ["it"], "100% of it"],
    ["%5d|%-5d|%05d|%+d|% d", [42, 42, -42, 42, 42], "   42|42   |-0042|+42| 42"],
    ["%.3d|%08.3d|%.0d|%#.0o", [7, 7, 0, 0], "007|     007||0"],
    ["%#x %#X %#o %#x %#06x %#b", [255, 255, 8, 0, 255, 5], "0xff 0XFF 010 0 0x00ff 0b101"],
    ["%u %x %lx", [-1, -1, -1], "4294967295 ffffffff ffffffffffffffff"],
    ["%hhd %hhu %hd", [200, -1, 70000], "-56 255 4464"],
    ["%lld %llu", [-(2n ** 63n), 2n ** 64n - 1n], "-9223372036854775808 18446744073709551615"],
    ["%*d|%*d|%.*f|%.*f", [4, 1, -4, 1, 2, 1, -1, 1], "   1|1   |1.00|1.000000"],
    ["%2$s %1$s %2$s", ["a", "b"], "b a b"],
    ["%3$*1$.*2$f", [7, 2, 1.5], "   1.50"],
    ["%.0f %.0f %.0f %.2f %.2f", [0.5, 1.5, 2.5, 0.125, 1.005], "0 2 2 0.12 1.00"],
    ["%.20f", [0.1], "0.10000000000000000555"],
    ["%.0f", [1e23], "99999999999999991611392"],
    ["%f %#.0f", [-0, 3], "-0.000000 3."],
    ["%e %.0E %.2e", [12345.678, 9.5, 5e-324], "1.234568e+04 1E+01 4.94e-324"],
    ["%g %g %g %G %#g %.0g", [100000, 1e6, 0.0001, 1e-5, 1, 25], "100000 1e+06 0.0001 1E-05 1.00000 2e+01"],
    ["%a %A %.1a", [1, 0.1, 1.96875], "0x1p+0 0X1.999999999999AP-4 0x2.0p+0"],
    ["%05f|%+F|%e", [Infinity, Infinity, Number.NaN], "  inf|+INF|nan"],
    ["%c%3c|%-4.2s|%s|%.3s", [65, "b", "hello", null, null], "A  b|he  |(null)|"],
    ["%d", [1, "unused"], "1"],
  ])("%s", (text, args, expected) => {
    expect(sprintf(text, args)).toBe(expected);
  });
});

describe("JavaScript's values", () => {
  test("%d does not wrap at 32 bits", () => {
    expect(format("%d %x %d", 2 ** 40, 2 ** 40, 10n ** 20n)).toBe(
      "1099511627776 10000000000 100000000000000000000",
    );
  });

  test("%d drops a fraction, and takes a boolean", () => {
    expect(format("%d %d %d", 3.9, -0.5, true)).toBe("3 0 1");
  });

  test("%s and %c count columns, and never split a character", () => {
    expect(format("%-6s|%3c|%3s", "日本", 0x1f600, "e\u0301")).toBe("日本  | 😀|  e\u0301");
    expect(format("%-3.3s|%.1s|%.2s", "日本語", "e\u0301x", "👩‍🚀👩‍🚀")).toBe("日 |e\u0301|👩‍🚀");
  });

  test("an argument is never read as a format", () => {
    expect(format("%s", "%d$<5>")).toBe("%d$<5>");
  });
});

describe("errors", () => {
  test.each([
    ["50%", [], '"%" at index 2 of the format is not a conversion'],
    ["%y", [1], "is not a conversion"],
    ["%n", [1], "is not a conversion"],
    ["%0$d", [1], "is not a conversion"],
    ["%\x1b", [1], '"%\\u001b"'],
    ["%hf", [1], "cannot take the length modifier h"],
    ["%1$d %d", [1, 2], "mixes numbered and unnumbered"],
    ["%d %d", [1], "argument 2 is missing"],
    ["%d", ["1"], "argument 1 is a string"],
    ["%d", [Number.NaN], "argument 1 is NaN"],
    ["%*d", ["wide", 1], "argument 1 is a string"],
    ["%f", [null], "needs a number"],
    ["%s", [undefined], "argument 1 is undefined"],
    ["%s", [{}], "argument 1 is an object"],
    ["%c", ["ab"], "one character"],
    ["%c", [0x110000], "one character"],
    [undefined, [], "A format must be a string"],
  ])("%j of %j", (text, args, message) => {
    const error = { code: "INVALID_FORMAT", message: expect.stringContaining(message) };
    expect(() => sprintf(text, args)).toThrow(expect.objectContaining(error));
  });

  test("a width or precision can be 10,000 and no more", () => {
    expect(format("%10000d", 1)).toHaveLength(10_000);
    expect(format("%.10000f", 1)).toHaveLength(10_002);
    for (const call of [
      ["%10001d", 1],
      ["%.10001f", 1],
      ["%*s", -10_001, ""],
      ["%.*d", 1e30, 1],
    ]) {
      expect(() => format(...call)).toThrow(expect.objectContaining({ code: "TOO_LARGE" }));
    }
  });
});
