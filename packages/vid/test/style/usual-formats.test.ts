import { listEntries, XTERM_COLORS } from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import { expect, it } from "vitest";
import { readUsualColor, readUsualSgr } from "../../src/video/usual-formats.ts";

it("expands the sgr of the built-in entries as tparm does", () => {
  const formats = new Set(listEntries({ searchPath: [] }).flatMap((entry) => entry.string("sgr") ?? []));
  const usual = [...formats].filter((format) => readUsualSgr(format));
  expect(usual.length).toBeGreaterThan(formats.size * 0.8);
  const all = Array.from({ length: 512 }, (_, bits) => bits);
  for (const format of usual) {
    const byTparm = (bits) => tparm(format, ...Array.from({ length: 9 }, (_, bit) => (bits >> bit) & 1));
    expect(all.map(readUsualSgr(format))).toEqual(all.map(byTparm));
  }
});

it.each(["%p1%d", "%?%p1%t%?%p2%ta%;%;", "%?%p1%p2%&%ta%;", "%?%p1%ta", "a%%"])(
  "leaves %s to tparm",
  (format) => {
    expect(readUsualSgr(format)).toBeUndefined();
  },
);

it.each([XTERM_COLORS.setaf, XTERM_COLORS.setab])("expands %j as tparm does", (format) => {
  const colors = Array.from({ length: 300 }, (_, color) => color - 2);
  expect(colors.map(readUsualColor(format))).toEqual(colors.map((color) => tparm(format, color)));
});
