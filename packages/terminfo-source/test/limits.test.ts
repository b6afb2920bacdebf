import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SourceError } from "../src/index.ts";
import { compile, faultOf, valuesOf, warningsOf } from "./helpers.ts";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

describe("each limit, at it and just beyond", () => {
  it("32 MiB of source", () => {
    const sized = (size) => "t|a test,\n".padEnd(size, `${"#".repeat(999)}\n`);
    expect(compile(sized(32 * 1024 * 1024))).toHaveLength(1);
    expect(faultOf(sized(32 * 1024 * 1024 + 1)).code).toBe("TOO_LARGE");
  });

  it.each([
    ["t|a test", ", and"],
    ["t|a test:am:", "?\\a"],
    ["t|a test,", "\xa0"],
  ])("a line of 256 KiB that starts with %s", (start, filler) => {
    const line = start + filler.repeat(50_000);
    const sized = (size) =>
      `${line}${" ".repeat(size - Buffer.byteLength(line) - 1)}${start.includes(":") ? ":" : ","}\n`;
    expect(compile(sized(256 * 1024))).toHaveLength(1);
    expect(faultOf(sized(256 * 1024 + 1)).code).toBe("TOO_LARGE");
  });

  it("100,000 entries", () => {
    const entries = (count) => lines(count, (index) => `t${index},\n`);
    expect(compile(entries(100_000))).toHaveLength(100_000);
    expect(faultOf(entries(100_001))).toMatchObject({ code: "TOO_LARGE", location: { line: 100_001 } });
  });

  it.each(["children", "parents"])("64 links of use=, with the %s first", (first) => {
    const chain = (links) => {
      const entries = [...Array(links).keys()].map((index) => `t${index}|a link, use=t${index + 1},\n`);
      entries.push(`t${links}|the end, am,\n`);
      return (first === "children" ? entries : entries.reverse()).join("");
    };
    expect(compile(chain(64)).filter((entry) => entry.flag("am"))).toHaveLength(65);
    expect(faultOf(chain(65)).code).toBe("TOO_DEEP");
  });

  it("5,000,000 inherited capabilities", () => {
    const parents = `big|a parent,\n${lines(1000, (index) => `\tX${index},\n`)}small|a parent, am,\n`;
    const source = `${parents}t|a child,\n${"\tuse=big,\n".repeat(5000)}`;
    expect(compile(source)[2].capabilities()).toHaveLength(1000);
    expect(faultOf(`${source}\tuse=small,\n`).code).toBe("TOO_LARGE");
  });

  it("1,000 warnings", () => {
    const slips = (count) => warningsOf(`t|a test,\n${"\tam#1,\n".repeat(count)}`);
    expect(slips(1000).at(-1)).toContain("is a flag");
    expect(slips(1001).slice(1000)).toEqual([expect.stringContaining("No more than 1000 warnings")]);
    expect(slips(2000)).toHaveLength(1001);
  });

  it("a name of 255 characters", () => {
    expect(compile(`${"n".repeat(255)}|a test,\n`)[0].name).toHaveLength(255);
    expect(faultOf(`${"n".repeat(256)}|a test,\n`).code).toBe("INVALID_NAME");
  });

  it("a number of 2,147,483,647", () => {
    expect(warningsOf("t|a test, cols#2147483647,")).toEqual([]);
    expect(warningsOf("t|a test, cols#2147483648,")).toEqual([expect.stringContaining("is too large")]);
    expect(valuesOf("t|a test, cols#2147483648,")).toEqual({ cols: 2147483647 });
  });
});

it("answers any junk with entries or a SourceError", () => {
  const unit = fc.constantFrom(
    ..."|,:=#@\\^%. \t\n\n\r0x\xe9",
    "t",
    "am",
    "cm",
    "use=",
    "tc=",
    "t|u v,\n\t",
    "t|u v:",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 25 }), (junk) => {
      try {
        for (const entry of compile(junk, { onWarning() {} })) expect(entry.name).not.toBe("");
      } catch (error) {
        expect(error).toBeInstanceOf(SourceError);
      }
    }),
    { numRuns: 20_000, seed: 6 },
  );
});
