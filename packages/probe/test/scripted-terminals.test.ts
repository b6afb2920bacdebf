// SCRIPTED, not run: each terminal's replies and faults were read from its source code, which the table in
// terminfo-db names. Apple's Terminal has no public source, so its are from Vim's and Neovim's bug reports.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { probeScript } from "./scripted.ts";

const hex = (text) => Buffer.from(text).toString("hex");
const dcs = (body) => `\x1bP${body}\x1b\\`;
const SEQUENCE = /\x1b(\[[ -?]*[@-~]|\].*?\x07|P.*?\x1b\\)/g;

/** The readings of plain, 24-bit colour, a curly underline and a coloured one. */
const COLONS = ["0m", "0;1;38:2::12:34:56m", "0;1;4:3m", "0;1;58:2::12:34:56m"];
const KITTY_STYLES = ["0;22m", "0;22;1;38:2:12:34:56m", "0;22;1;4:3m", "0;22;1;58:2:12:34:56m"];
const OWN_ENTRY = ["Tc", "Smulx", "Setulc", "Ss", "Ms"];
const WINDOWS = { da2: "0;10;1", styles: COLONS, shape: true, harms: /\[6n/ };
const CURSOR_SHAPE = /\[[>\d]*q/;

/** `modes` are DECRQM's values for 1004, 2004, 2026, 2031 and 2048. `harms` is what it prints, misreads or answers late. */
function script({
  da1,
  da2,
  xtversion,
  colors = true,
  modes = "",
  keyboard,
  modifyOtherKeys,
  styles,
  shape,
  names,
}) {
  const readings = [...(styles ?? [])];
  const reply = (request) => {
    const mode = /^\[\?(\d+)\$p/.exec(request)?.[1];
    const value = modes[["1004", "2004", "2026", "2031", "2048"].indexOf(mode)];
    const name = names?.find((name) => request === `P+q${hex(name)}\x1b\\`);
    if (request === "[c") return `\x1b[?${da1}c`;
    if (request === "[>c") return da2 === "DA1" ? `\x1b[?${da1}c` : da2 && `\x1b[>${da2}c`;
    if (request === "[>0q") return xtversion && dcs(`>|${xtversion}`);
    if (request === "]11;?\x07") return colors && "\x1b]11;rgb:0000/0000/0000\x1b\\";
    if (request === "[?u") return keyboard && "\x1b[?0u";
    if (request === "[?4m") return modifyOtherKeys && "\x1b[>4;0m";
    if (request === "P$qm\x1b\\") return styles && dcs(`1$r${readings.shift()}`);
    if (request === "P$q q\x1b\\") return shape && dcs("1$r2 q");
    if (request.startsWith("P+q")) return names && dcs(name ? `1+r${hex(name)}` : "0+r");
    return /\d/.test(value) && `\x1b[?${mode};${value}$y`;
  };
  return (sent) => [...sent.matchAll(SEQUENCE)].map(([, request]) => reply(request) || "").join("");
}

/** A label, the name and version that people know, the round trips, features that it has or lacks (-), and the script. */
// biome-ignore format: a terminal to a row
const TERMINALS = [
  ["Windows Terminal 1.22", "conhost", 2, "RGB Smulx Setulc Hls Ss -Sync -fullkbd",
    { ...WINDOWS, da1: "61;4;6;7;14;21;22;23;24;28;32;42", modes: "22000" }],
  ["Windows Terminal 1.25", "conhost", 2, "RGB Smulx Sync Ms fullkbd",
    { ...WINDOWS, da1: "61;4;6;7;14;21;22;23;24;28;32;42;52", modes: "22200", keyboard: true }],
  ["ConPTY 1.21", "conhost", 1, "RGB",
    { ...WINDOWS, da1: "61;6;7;14;21;22;23;24;28;32;42", colors: false, modes: "22000", harms: /\[>0q|\[\?u|\[\?4m/ }],
  ["xterm.js after 6.0", "xterm.js 6.1.0", 2, "RGB Smulx Setulc Sync fullkbd",
    { da1: "62;4;9;22", da2: "0;276;0", xtversion: "xterm.js(6.1.0)", modes: "22200", keyboard: true, styles: Array(4).fill("0m"), shape: true, harms: /\[[\d;:]*m/ }],
  ["iTerm2", "iTerm2 3.6.9", 2, "RGB Smulx Setulc Sync Hls Ms Ss fullkbd Enscheme Enresize",
    { da1: "64;1;2;4;6;17;18;21;22;52", da2: "64;2500;0", xtversion: "iTerm2 3.6.9", modes: "22222", keyboard: true, shape: true, names: ["RGB"],
      styles: ["0m", "0;1;38:2:1:12:34:56m", "0;1;4:3m", "0;1;58:2:12:34:56m"] }],
  ["Ghostty", "ghostty 1.3.1", 2, "RGB Smulx Setulc Sync Hls Ms fullkbd Enscheme Enresize",
    { da1: "62;22;52", da2: "1;10;0", xtversion: "ghostty 1.3.1", modes: "22222", keyboard: true, styles: COLONS.with(3, "0;1m"), shape: true, names: OWN_ENTRY }],
  ["WezTerm", "WezTerm 20240203-110809-5046fc22", 2, "RGB Smulx Setulc Sync Hls -fullkbd -Enscheme",
    { da1: "65;4;6;18;22", da2: "1;277;0", xtversion: "WezTerm 20240203-110809-5046fc22", modes: "22200", names: OWN_ENTRY, harms: /\[[\d;:]*m/ }],
  ["kitty", "kitty 0.43.1", 2, "RGB Smulx Setulc Sync Hls Ms fullkbd Enscheme Enresize",
    { da1: "62;52;", da2: "1;4000;43", xtversion: "kitty(0.43.1)", modes: "22222", keyboard: true, styles: KITTY_STYLES, shape: true, names: OWN_ENTRY }],
  ["an unlisted terminal that reads styles back as kitty does", "new 1.0", 3, "RGB Smulx Setulc",
    { da1: "62", da2: "1;1;1", xtversion: "new(1.0)", styles: KITTY_STYLES }],
  ["Alacritty", "Alacritty", 2, "RGB Smulx Setulc Sync Hls fullkbd",
    { da1: "6", da2: "0;2300;1", modes: "22200", keyboard: true }],
  ["Warp", "Warp v0.2026.05.06", 2, "RGB Sync -fullkbd",
    { da1: "62", da2: "0;95;0", xtversion: "Warp(v0.2026.05.06)", modes: "--2--" }],
  ["Warp with no version", "Warp", 2, "RGB fullkbd",
    { da1: "62", da2: "0;95;0", xtversion: "Warp()", keyboard: true }],
  ["Konsole", "Konsole 26.08.0", 2, "RGB Smulx Setulc fullkbd",
    { da1: "62;1;4", da2: "1;115;0", xtversion: "Konsole 26.08.0", keyboard: true }],
  ["Konsole before 22.04", "Konsole", 2, "RGB -fullkbd",
    { da1: "62;1;4", da2: "1;115;0", harms: /\$p|\x1bP/ }],
  ["VTE", "VTE 0.82.0", 2, "RGB Smulx Setulc Hls Ss Enscheme -Sync -Enresize",
    { da1: "61;1;21;22;28", da2: "61;8200;1", xtversion: "VTE(8200)", modes: "22424", styles: COLONS, shape: true, names: ["RGB"] }],
  ["JediTerm over SSH", "JediTerm", 2, "-rep",
    { da1: "6", da2: "0;10;0", harms: CURSOR_SHAPE }],
  ["older JediTerm over SSH", "", 1, "",
    { da1: "6", da2: "DA1", harms: CURSOR_SHAPE }],
  ["mintty", "mintty 3.7.4", 2, "RGB Smulx Setulc Ss Eneks -Sync",
    { da1: "64;2;3;4;6;9;11;15;21;28;29;1;22", da2: "77;30704;0", xtversion: "mintty 3.7.4", modes: "22000", modifyOtherKeys: true, styles: COLONS, shape: true }],
  ["mintty by DA2 alone", "mintty 3.1.6", 2, "RGB",
    { da1: "64;1;2;4;6;9;15;21;22;28;29", da2: "77;30106;0" }],
  ["Zellij", "Zellij 0.44.0", 2, "RGB Smulx Setulc Sync Ms Enscheme",
    { da1: "62;4;52", da2: "0;4400;1", xtversion: "Zellij(4400)", modes: "--22-", keyboard: true, names: ["Ms"] }],
  ["tmux", "tmux next-3.7", 2, "RGB Smulx Setulc Hls Sync Enscheme -fullkbd",
    { da1: "1;2;4", da2: "84;0;0", xtversion: "tmux next-3.7", modes: "2222-", harms: /\x1bP/ }],
  ["foot", "foot 1.21.0-extra", 2, "RGB Hls Sync",
    { da1: "62;4;22", da2: "1;012100;0", xtversion: "foot(1.21.0-extra)", modes: "22222" }],
  ["foot by DA2 alone", "foot 1.6.4", 2, "RGB",
    { da1: "62;4;22", da2: "1;010604;0" }],
  ["Apple's Terminal over SSH", "Apple_Terminal", 2, "",
    { da1: "1;2", da2: "1;95;0", harms: /\$p|\x1bP/ }],
];

describe.each(["xterm-256color", "xterm-kitty"])("scripted, under %s:", (term) => {
  test.each(TERMINALS)("%s", async (_label, known, trips, features, terminal) => {
    const { status, name, version, findings, rounds, input } = await probeScript(script(terminal), { term });
    expect([status, [name, version].join(" ").trim(), rounds.length]).toEqual(["answered", known, trips]);
    const found = findings.map(({ capability, supported }) => (supported ? "" : "-") + capability);
    expect(found).toEqual(expect.arrayContaining(features.match(/\S+/g) ?? []));
    const sent = rounds.join("");
    if (terminal.harms) expect(sent).not.toMatch(terminal.harms);
    // No text, no motion, no saved cursor and no change of mode; and no reply is left to be read as a key.
    expect(sent.replace(SEQUENCE, "")).toBe("");
    expect(sent).not.toMatch(/\x1b\[[ -?]*[^ -?cmnpqu]/);
    expect(input.read()).toBeNull();
  });
});

describe("scripted: the user's style", () => {
  const lastRound = async (own) => {
    const terminal = { da1: "64", da2: "41;390;0", styles: COLONS.with(0, own) };
    return (await probeScript(script(terminal))).rounds.slice(2);
  };

  test.each([
    ["0;1;38:5:200m", "\x1b[0;1;38:5:200m"],
    ["0;22;3m", "\x1b[0;3m"],
    ["31m", "\x1b[0;31m"],
  ])("is set again from the reading %s", async (own, sent) => {
    expect(await lastRound(own)).toEqual([`${sent}\x1b[c`]);
  });

  test.each(["m", "0m", "0;22m", "0m rm -rf ~ m", "2Jm"])(
    "is left plain after the reading %j",
    async (own) => {
      expect(await lastRound(own)).toEqual([]);
    },
  );
});

test.each([
  ["20.19.0", "skipped"],
  ["22.16.0", "skipped"],
  ["22.17.0", "answered"],
  ["23.11.1", "skipped"],
  ["24.1.0", "skipped"],
  ["24.2.0", "answered"],
  ["25.0.0", "answered"],
])(
  "scripted: Windows' console under Node %s is %s, and a remote terminal is asked",
  async (node, expected) => {
    const spies = [
      vi.spyOn(process, "platform", "get").mockReturnValue("win32"),
      vi.spyOn(process, "versions", "get").mockReturnValue({ ...process.versions, node }),
    ];
    onTestFinished(() => spies.forEach((spy) => void spy.mockRestore()));
    const terminal = TERMINALS[0].at(-1);
    const { status, rounds } = await probeScript(script(terminal), { isTTY: true });
    expect([status, rounds.length > 0]).toEqual([expected, expected === "answered"]);
    expect((await probeScript(script(terminal))).status).toBe("answered");
  },
);
