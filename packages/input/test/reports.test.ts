import { describe, expect, test } from "vitest";
import { Decoder } from "../src/index.ts";
import { decode, events, names, spell, utf8, xterm } from "./decode.ts";

test.each([
  ["\x1b[?62;c", { to: "DA1", values: [62, 0] }],
  ["\x1b[>41;379;0c", { to: "DA2", values: [41, 379, 0] }],
  ["\x1bP>|XTerm(379)\x1b\\", { to: "XTVERSION", text: "XTerm(379)" }],
  ["\x90>|XTerm(379)\x9c", { to: "XTVERSION", text: "XTerm(379)" }],
  ["\x1b[?2026;2$y", { to: "DECRQM", mode: 2026, isPrivate: true, value: 2 }],
  ["\x1b[4;1$y", { to: "DECRQM", mode: 4, isPrivate: false, value: 1 }],
  ["\x1b]11;rgb:3030/3434/4646\x1b\\", { to: "color", slot: "background", color: "#303446" }],
  ["\x1b]10;#AAAAAA\x07", { to: "color", slot: "foreground", color: "#aaaaaa" }],
  ["\x1b]10;rgba:f/80/000/ffff\x07", { to: "color", slot: "foreground", color: "#ff8000" }],
  ["\x1b]4;1;rgb:cd/00/00\x1b", { to: "color", slot: 1, color: "#cd0000" }],
  ["\x1bP1$r0;4:3m\x1b\\", { to: "DECRQSS", setting: "0;4:3m" }],
  ["\x1bP0$r\x1b\\", { to: "DECRQSS", setting: undefined }],
  [
    "\x1bP1+r436F=323536;616d;\x1b\\",
    {
      capabilities: new Map([
        ["Co", "256"],
        ["am", true],
      ]),
    },
  ],
  ["\x1bP0+r436f\x1b\\", { to: "XTGETTCAP", capabilities: new Map() }],
  ["\x1b[?5u", { to: "keyboard", flags: 5 }],
  ["\x1b[>4;2m", { to: "XTQMODKEYS", resource: 4, value: 2 }],
  ["\x1b[12;40R", { to: "CPR", y: 11, x: 39 }],
  ["\x1b[1;1R", { to: "CPR", y: 0, x: 0 }],
  ["\x1b[?1;2;1R", { to: "CPR", y: 0, x: 1 }],
  ["\x1b[I", { type: "focus", name: "focus" }],
  ["\x1b[O", { type: "focus", name: "blur" }],
  ["\x1b[?997;1n", { type: "scheme", name: "dark" }],
  ["\x1b[?997;2n", { type: "scheme", name: "light" }],
  ["\x1b[997;2n", { type: "scheme", name: "light" }],
  ["\x1b[48;30;100;600;800t", { type: "resize", lines: 30, columns: 100 }],
  ["\x1b[48;30;100t", { type: "resize", lines: 30, columns: 100 }],
])("%j is one event", (bytes, expected) => {
  expect(events(bytes)).toMatchObject([expected]);
});

test.each([
  "\x1b[48;0;100t",
  "\x1b[6;17;8t",
  "\x1b[0c",
  "\x1b[?1;0;256S",
  "\x1b[1;2 !q",
  "\x1b[<0;-3;5M",
  "\x1b[<65;NaN;NaNM",
  "\x1b[<0;3;NaNm",
  "\x1b[<64;-Infinity;undefinedM",
  "\x1b[<0;1.5;2M",
  "\x1b[0n",
  "\x1b]52;c;aGk=\x07",
  utf8("\x1b]l日本 ✜\r\n\x1b\\"),
  "\x1b_Gi=31;OK\x1b\\",
  "\x1b^private\x1b\\",
  "\x1bXstring\x1b\\",
  "\x1bP!|00000000\x1b\\",
])("%j types nothing", (bytes) => {
  expect(events(`${bytes}q`)).toMatchObject([{ type: "unknown", bytes }, { name: "q" }]);
});

test("urxvt's bare ESC ends a reply, and is no Escape", () => {
  expect(spell("\x1b]4;1;rgb:cd/00/00\x1b\x1b[?1;2c")).toBe("reply reply");
});

test("on the first row a position is F3, unless one was asked for", () => {
  const decoder = new Decoder(xterm);
  const read = (bytes) => decoder.push(bytes).map(({ name, to }) => to ?? name);
  expect(read("\x1b[1;2R")).toEqual(["shift+f3"]);
  decoder.expectPosition();
  expect(read("\x1b[1;2R\x1b[1;2R")).toEqual(["CPR", "shift+f3"]);
  decoder.expectPosition(2);
  expect(read("\x1b[?62c\x1b[1;5R")).toEqual(["DA1", "ctrl+f3"]);
});

describe("Alt with a key that also starts a string", () => {
  test.each([..."]P_^X"])("%s alone, and with typing after it", (key) => {
    expect(spell(`\x1b${key}`)).toBe(`alt+${key}`);
    expect(spell(`\x1b${key}ls\r`)).toBe(`alt+${key} l s enter`);
    expect(spell(`\x1b${key}1`)).toBe(`alt+${key} 1`);
    expect(spell(`\x1b${key}\x1b${key}\x1b[A\x1b${key}\x1b`)).toBe(
      `alt+${key} alt+${key} up alt+${key} escape`,
    );
    expect(spell(`\x1b${key}a\x1b]11;rgb:0/0/0\x07`)).toBe(`alt+${key} a reply`);
  });

  test.each([
    ["\x1b]", "ambiguous"],
    ["\x1b]abc", "ambiguous"],
    ["\x1b\x1b", "ambiguous"],
    ["\x1b]1", "sequence"],
    ["\x1bP1+", "sequence"],
    ["\x1b]11;rgb:\x1b", "sequence"],
    ["\x1b[?", "sequence"],
    ["\x1b[200~", "paste"],
    ["a", undefined],
  ])("%j is unfinished as %s", (bytes, expected) => {
    const decoder = new Decoder(xterm);
    decoder.push(bytes);
    expect(decoder.unfinished).toBe(expected);
  });
});

test.each(["\x1b]11;rgb:30", "\x1bP1+r43", "\x1b_Gi=3", "\x1b[?2026;2$", "\x1b[M !"])(
  "half a reply, %j, types nothing and lets what follows through",
  (bytes) => {
    expect(spell(bytes)).toBe("unknown");
    if (!bytes.includes("M")) expect(spell(`${bytes}\x03`)).toBe("unknown ctrl+c");
  },
);

test("beyond its limit a sequence or a string is read to its end, and is one event", () => {
  const up = (length) => names(xterm, `\x1b[${"1".padStart(length, "0")}Aq`);
  expect([up(1024), up(1025)]).toEqual([
    ["up", "q"],
    ["unknown", "q"],
  ]);
  const version = (length) => decode(xterm, `\x1bP${">|".padEnd(length, "x")}\x1b\\q`);
  expect(version(65536)).toMatchObject([{ to: "XTVERSION" }, { name: "q" }]);
  expect(version(65537)).toMatchObject([{ type: "unknown" }, { name: "q" }]);
  expect(version(1_000_000)[0].bytes.length).toBe(65540);
});
