import { gzipSync } from "node:zlib";
import { encodeEntry } from "@tinfo/terminfo-db";
import { describe, expect, it } from "vitest";
import { compile, faultOf } from "./helpers.ts";

const SOURCES = {
  terminfo: "# Zoë's\nt|un café,\n\tam, cols#80,\n\tbel=^G,\n\nu|a child,\n\tuse=t,\n",
  termcap: "# Zoë's\nttt|un café:\\\n\t:am:co#80:\\\n\t:bl=^G:\n\nuuu|a child:\\\n\t:tc=ttt:\n",
};

const utf16 = (text) => Buffer.from(text, "utf16le");

const WAYS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "CRLF twice over": (text) => text.replaceAll("\n", "\r\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16, big end first": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 with no mark": utf16,
  "spaces for tabs": (text) => text.replaceAll("\t", "    "),
  "no-break spaces": (text) => text.replaceAll("\t", "\xa0\xa0"),
  "no-break spaces in a Windows code page": (text) =>
    Buffer.from(Buffer.from(text).toString("latin1").replaceAll("\t", "\xa0\xa0"), "latin1"),
  "em spaces and ideographic ones": (text) => text.replaceAll("\t", "\u2003\u3000"),
  "blanks at the ends of lines": (text) => text.replaceAll("\n", "  \n"),
  "a comment in Latin-1": (text) => Buffer.concat([Buffer.from("# \xe9\n", "latin1"), Buffer.from(text)]),
  "no last newline": (text) => text.trimEnd(),
  "Ctrl-Z": (text) => `${text}\x1a`,
  "infocmp's header": (text) => `#\tReconstructed via infocmp from file: /x/t\n${text}`,
};

describe.each(Object.entries(SOURCES))("%s", (_kind, clean) => {
  it.each(Object.entries(WAYS))("compiles to the same bytes with %s", (_way, save) => {
    const entries = compile(save(clean));
    expect(entries.map((entry) => entry.caps.cols)).toEqual([80, 80]);
    expect(entries.map(encodeEntry)).toEqual(compile(clean).map(encodeEntry));
  });
});

it.each([
  ["compiled entry", encodeEntry(compile(SOURCES.terminfo)[0])],
  ["gzip", gzipSync(SOURCES.terminfo)],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x74, 0, 0, 0])],
  ["rich text", "{\\rtf1 t|a test,}"],
  ["truncated", utf16("\ufefft|a test,").subarray(0, 7)],
  ["NUL", "t|a test,\n\tbel=\0,\n"],
])("names the cause: %s", (cause, file) => {
  expect(faultOf(file)).toMatchObject({ code: "ENCODING", message: expect.stringContaining(cause) });
});

it("does not take a line that starts with an invisible character for a new entry", () => {
  expect(faultOf("t|a test,\n\u200bam, cols#80,\n").message).toContain("invisible character");
});
