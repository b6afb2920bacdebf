// What other people's files hold.
import { describe, expect, it } from "vitest";
import { formatEntry, parseSource, resolveSource } from "../src/index.ts";
import { compile, faultOf, search, valuesOf, warningsOf } from "./helpers.ts";

const lineOf = (entry) => formatEntry(entry, { width: Infinity });

describe("a last name without blanks", () => {
  it.each([
    "two|second terminal:tc=first:\none|uno|first:co#80:\n",
    "two|x y,use=first,\none|first,cols#80,\n",
  ])("is an alias in %j", (source) => {
    expect(valuesOf(source).cols).toBe(80);
  });

  it("takes no entry's name from it, and has no blank", () => {
    expect(valuesOf("c|x y,use=a,\na|x y,cols#1,\nb|a,cols#2,\n").cols).toBe(1);
    expect(faultOf("c|x y,use=the first,\na|the first,cols#1,\n").code).toBe("MISSING_PARENT");
  });
});

describe("a termcap entry made of building blocks", () => {
  const source = "mine|my terminal:co#80:tc=base+keys:\nbase+keys|a fragment:kb=^A:bl@:bs:dC#5:\n";

  it("gets the defaults that they neither give nor cancel", () => {
    const values = valuesOf(source);
    expect(values).toMatchObject({ cr: "\r$<5>", cub1: "\b", ind: "\n", kcub1: "\b", kbs: "\x01" });
    expect(values.bel).toBeUndefined();
  });

  it("comes to the same through its translation", () => {
    const translated = parseSource(source).entries.map(lineOf).join("");
    expect(valuesOf(translated)).toEqual(valuesOf(source));
  });

  it("says so if a block is not there to be looked at", () => {
    const warnings = [];
    parseSource("mine|x y:tc=far+away:\n", { onWarning: ({ message }) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining('"far+away" is not in this source')]);
  });
});

describe("a name field", () => {
  it.each([
    "t|u|my \\\n\tterminal:co#80:\n",
    "t|u|\\\n\tmy terminal:\\\n\t:co#80:\n",
    "t|\\ \nu|my \\\r\n  term\\\n  inal\\\n\t:co#80:\n",
    "t|u|my \\\n\tterminal,\n\tcols#80,\n",
  ])("goes on after a backslash in %j", (source) => {
    expect(compile(source).map(({ names, caps }) => [names, caps.cols])).toEqual([["t|u|my terminal", 80]]);
  });

  it.each([
    "daisy,\n\tcols#80,\n",
    "t|x y,\n\tam,\ndaisy,\n\tcols#80,\n",
    "t|x y,am,\ndaisy,cols#80,\n",
    "daisy, cols#80,",
  ])("can be a capability's name in %j", (source) => {
    expect(compile(source).at(-1)).toMatchObject({ name: "daisy", caps: { cols: 80 } });
    expect(warningsOf(source)).toEqual([expect.stringContaining("starts a new entry")]);
  });
});

// The expected values are those of ncurses' tic with -a, -N and -r.
describe("the options", () => {
  it("keep what is commented out", () => {
    const [entry] = compile("t|x y,\n\t.am, bw, .cols#3, ..cr=x, .use=vt100,\n", { commented: true });
    expect(lineOf(entry)).toBe("t|x y,bw,.am,.cols#3,cr=x,.use=vt100,\n");
  });

  it("fill in nothing", () => {
    expect(valuesOf("t|x y:bs:pt:as=a:ae=b:\n", { defaults: false })).toEqual({
      OTbs: true,
      OTpt: true,
      smacs: "a",
      rmacs: "b",
    });
  });

  it("resolve, and keep comments and spellings", () => {
    const { entries, closingComment } = resolveSource("a|x y,am,hpa=%{65},\n# b\nb|x y,bw,use=a,\n# end\n", {
      search,
    });
    expect([lineOf(entries[1]), closingComment]).toEqual(["# b\nb|x y,am,bw,hpa=%{65},\n", "# end\n"]);
  });
});
