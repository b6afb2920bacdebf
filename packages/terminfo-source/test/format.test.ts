import { createEntry, loadEntry } from "@tinfo/terminfo-db";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { escapeString, formatEntry, parseSource, SourceError } from "../src/index.ts";
import { compile, search } from "./helpers.ts";

const bytes = (alphabet) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...alphabet), fc.integer({ min: 1, max: 255 }).map(String.fromCharCode)),
  });

// The expected text is that of ncurses' infocmp.
describe("formatEntry", () => {
  const dumb = loadEntry("dumb", search);

  it("lays an entry out as infocmp does", () => {
    const head = "dumb|80-column dumb tty,";
    expect(formatEntry(dumb)).toBe(`${head}\n\tam,\n\tcols#80,\n\tbel=^G, cr=\\r, cud1=\\n, ind=\\n,\n`);
    expect(formatEntry(dumb, { width: 30 })).toBe(
      `${head}\n\tam,\n\tcols#80,\n\tbel=^G, cr=\\r, cud1=\\n,\n\tind=\\n,\n`,
    );
    expect(formatEntry(dumb, { width: Infinity })).toBe(
      `${head}am,cols#80,bel=^G,cr=\\r,cud1=\\n,ind=\\n,\n`,
    );
    expect(formatEntry(dumb, { width: 0, longNames: true })).toContain("\n\tcolumns#80,\n\tbell=^G,\n");
  });

  it("puts extended names last, sorts acsc, and writes round numbers in hex", () => {
    const entry = createEntry("t|a test", { AX: true, xon: true, colors: 256, pairs: 1000, acsc: "qqaa" });
    expect(formatEntry(entry)).toBe("t|a test,\n\txon, AX,\n\tcolors#0x100, pairs#1000,\n\tacsc=aaqq,\n");
    expect(formatEntry(entry, { extended: false })).not.toContain("AX");
  });

  it("prints a parsed entry with its comment and its use=", () => {
    const text = "# note\nt|a test,\n\tam@,\n\tlines#24, use=other,\n";
    expect(formatEntry(parseSource(text).entries[0])).toBe(text);
  });

  it("refuses a width or a string that makes no sense", () => {
    expect(() => formatEntry(dumb, { width: -1 })).toThrow(SourceError);
    expect(() => escapeString("€")).toThrow(SourceError);
  });

  it("prints any string and description so that they read back, with no control character", () => {
    const description = bytes([..."\\, #=@.\t", "am"]).map((text) => `x${text.replaceAll("|", "")}x`);
    fc.assert(
      fc.property(bytes("%^\\, 01\x80\x01"), description, (value, text) => {
        const entry = createEntry(`t|${text}`, { u0: value });
        const source = formatEntry(entry);
        expect(source).not.toMatch(/[\0-\x08\v-\x1f\x7f-\x9f]/);
        const [again] = parseSource(source).entries;
        expect([again.names, again.capabilities]).toEqual([entry.names, entry.capabilities()]);
      }),
      { numRuns: 5000, seed: 6 },
    );
  });

  it("does not let the name of a capability pass for other fields", () => {
    for (const name of ["a,am", "use"]) {
      expect(() => compile(formatEntry(createEntry("t|a test", { [name]: "dumb" })))).toThrow(SourceError);
    }
  });
});

it.each([
  ["\x1b[m\x0f", String.raw`\E[m\017`, String.raw`\E[m^O`],
  ["\x7f", "^?", String.raw`\177`],
  [" a b ", String.raw`\sa b\s`, " a b "],
  ["a\\b,^:!", String.raw`a\\b\,\^:!`, String.raw`a\b\054\136\072\041`],
  ["\x80\xff", String.raw`\0\377`, String.raw`\0\377`],
])("spells %j as infocmp does, without and with -L", (value, plain, long) => {
  expect([escapeString(value), escapeString(value, { longNames: true })]).toEqual([plain, long]);
});
