import { describe, expect, it } from "vitest";
import { tiparm_s, tiscan_s } from "../src/index.ts";

// The format, and the count, mask and expansion that ncurses 6.6 gives for it.
const CASES = [
  ["abc", 0, 0, [], "abc"],
  ["%p1%d", 1, 0, [1], "1"],
  ["%p2%d", 2, 0, [1, 2], "2"],
  ["%p9%d", 9, 0, [1, 2, 3, 4, 5, 6, 7, 8, 9], "9"],
  ["%p1%d%p2%s", 2, 2, [1, "A"], "1A"],
  ["%p2%s%p1%s", 2, 3, ["A", "A"], "AA"],
  ["%p3%s", 3, 4, [1, 2, "A"], "A"],
  ["%p1%l%d", 1, 1, ["A"], "1"],
  ["%i%d", 1, 0, [1], "2"],
  ["%d%d%d", 2, 0, [1, 2], "120"],
  ["%{1}%d", 0, 0, [], "1"],
];

describe("tiscan_s and tiparm_s", () => {
  it.each(CASES)("%j has the count %i and the mask %i, and no other", (format, count, mask, args, result) => {
    const found = [{ value: -7 }, { value: -7 }];
    expect(tiscan_s(...found, format)).toBe(0);
    expect(found).toEqual([{ value: count }, { value: mask }]);
    expect(tiparm_s(count, mask, format, ...args)).toBe(result);
    expect(tiparm_s(count + 1, mask, format, ...args)).toBeNull();
    expect(tiparm_s(count - 1, mask, format, ...args)).toBeNull();
    expect(tiparm_s(count, mask ^ 1, format, ...args)).toBeNull();
  });

  it("fail for an absent capability, and store nothing", () => {
    const found = [{ value: -7 }, { value: -7 }];
    expect(tiscan_s(...found, null)).toBe(-1);
    expect(found).toEqual([{ value: -7 }, { value: -7 }]);
    expect(tiparm_s(0, 0, undefined)).toBeNull();
  });

  it("say so when the format is put first, or an argument belies the mask", () => {
    expect(() => tiscan_s("%p1%d")).toThrow("then the format");
    expect(() => tiparm_s("%p1%d", 1)).toThrow("then the format");
    expect(() => tiparm_s(1, 1, "%p1%s", 5)).toThrow("must be text");
  });
});
