import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { programFor } from "../src/cache.ts";
import { compile, TparmError, tparm } from "../src/index.ts";

function refusal(code: string, message: RegExp) {
  return expect.objectContaining({ name: "TparmError", code, message: expect.stringMatching(message) });
}

describe("arguments", () => {
  test.each([
    [true, "1"],
    [false, "0"],
    [undefined, "0"],
    [-2.9, "-2"],
    [2 ** 32 + 5, "5"],
  ])("%s serves as a number", (argument, expected) => {
    expect(tparm("%p1%d", argument)).toBe(expected);
  });

  test.each(["5", Number.NaN, Number.POSITIVE_INFINITY, null, 5n, {}, Symbol()])(
    "%s does not",
    (argument) => {
      const error = refusal("INVALID_ARGUMENT", /Argument 2 .* number/);
      expect(() => tparm("%p1%d%p2%d", 1, argument as never)).toThrow(error);
      expect(() => tparm("%d%d", 1, argument as never)).toThrow(error);
    },
  );

  test.each([5, true, null])("%s is not text", (argument) => {
    expect(() => tparm("%p1%s", argument as never)).toThrow(
      refusal("INVALID_ARGUMENT", /Argument 1 .* text/),
    );
  });

  test("one that the format never uses is ignored", () => {
    expect(tparm("%p2%d", "a", 2, Number.NaN)).toBe("2");
  });

  test("a refused call changes no variable", () => {
    const staticVariables = new Int32Array(26);
    expect(() => compile("%p1%PA%p2%d", { staticVariables })(1, "a")).toThrow(TparmError);
    expect(staticVariables[0]).toBe(0);
  });

  test.each([25, 27])("%i static variables are refused", (length) => {
    const staticVariables = new Int32Array(length);
    expect(() => compile("", { staticVariables })).toThrow(refusal("INVALID_ARGUMENT", /26/));
  });
});

describe("formats", () => {
  test.each([undefined, null, -1])("%s, as for an absent capability", (format) => {
    expect(() => tparm(format as never)).toThrow(refusal("INVALID_FORMAT", new RegExp(`is ${format}`)));
  });

  test("characters up to 255", () => {
    expect(tparm("\0\xff")).toBe("\0\xff");
    expect(() => compile("ab\u0100")).toThrow(refusal("NOT_BYTES", /offset 2.*%p1%s/));
  });

  test("up to 32,768 bytes", () => {
    expect(tparm(";".repeat(32_768))).toHaveLength(32_768);
    expect(tparm(`a${"%!".repeat(16_383)}b`)).toBe("ab");
    expect(() => compile("a".repeat(32_769))).toThrow(refusal("FORMAT_TOO_LONG", /32768/));
  });

  test.each(["%p1%Nd", "%p1%.Nx", "%p1%:-Ns"])("a width or precision up to 10,000 in %s", (format) => {
    expect(tparm(format.replace("N", "10000"))).toHaveLength(10_000);
    expect(() => compile(format.replace("N", "10001"))).toThrow(refusal("WIDTH_TOO_LARGE", /offset 3/));
  });

  test("any format gives bytes or a TparmError", () => {
    const unit = fc.constantFrom(..."%%%%%%%%ppPg'{}0129?te;idxoscl:-+# .aA!~*/m\0\xff");
    const args = fc.array(fc.oneof(fc.integer(), fc.boolean(), fc.string({ unit: "binary" })));
    const property = fc.property(fc.string({ unit, maxLength: 60, size: "max" }), args, (format, values) => {
      let result: string;
      try {
        result = tparm(format, ...values);
      } catch (error) {
        return error instanceof TparmError;
      }
      return /^[\0-\xff]*$/.test(result);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});

test("the cache keeps a format until 100,000 steps are exceeded", () => {
  const fill = (count: number, byte: string) => {
    for (let index = 0; index < count; index++) programFor(`${index}`.padEnd(10_000, byte));
  };
  // Other tests have left the cache partly full, so first make it empty itself.
  const marker = programFor("marker");
  for (let index = 0; index < 11 && programFor("marker") === marker; index++) fill(1, "abcdfghijkl"[index]!);
  const kept = programFor("marker");
  expect(kept).not.toBe(marker);
  fill(8, "x");
  expect(programFor("marker")).toBe(kept);
  fill(1, "y");
  expect(programFor("marker")).not.toBe(kept);
});
