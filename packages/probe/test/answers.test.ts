import { tparm } from "@tinfo/tparm";
import { describe, expect, test } from "vitest";
import { answers, probeScript } from "./scripted.ts";

test("adds what is confirmed, cancels what is refuted, and leaves the rest", async () => {
  const modes = { 2026: 2, 2031: 1, 2048: 3, 2004: 4, 1004: 0 };
  const { entry, name, version, findings, terminal } = await probeScript(answers({ modes }));
  expect([name, version]).toEqual(["new", "1.2"]);
  expect([1, 2].map((edge) => tparm(entry.string("Sync"), edge))).toEqual(["\x1b[?2026h", "\x1b[?2026l"]);
  expect(entry.caps).toMatchObject({ Enscheme: "\x1b[?2031h", Dsresize: "\x1b[?2048l", fullkbd: true });
  expect(["BE", "BD", "fe"].filter((capability) => !entry.isCancelled(capability))).toEqual([]);
  expect(findings).toContainEqual(
    expect.objectContaining({ capability: "BE", supported: false, claimed: true }),
  );
  expect(entry.string("rep")).toBe(terminal.entry.string("rep"));
});

test.each([
  ["ffff/ffff/dddd", "#ffffdd", "light"],
  ["00/00/ff", "#0000ff", "dark"],
])("the background %s", async (background, color, scheme) => {
  expect(await probeScript(answers({ background }))).toMatchObject({ background: color, scheme });
});

test("writes links and coloured underlines as their terminals document them", async () => {
  const { entry } = await probeScript(answers({ capabilities: { Hls: "x", Setulc: "x" } }));
  expect(tparm(entry.string("Hls"), "", "http://a")).toBe("\x1b]8;;http://a\x1b\\");
  expect(tparm(entry.string("Hls"), "7", "")).toBe("\x1b]8;id=7;\x1b\\");
  expect(tparm(entry.string("Setulc"), 0x010203)).toBe("\x1b[58:2::1:2:3m");
});

test.each([
  ["vt100", "8", true],
  ["xterm-direct", "-1", false],
])("%s gets the palette of 256 when the terminal gives RGB as %s", async (term, RGB, hasRgb) => {
  const { entry } = await probeScript(answers({ capabilities: { RGB } }), { term });
  expect([entry.flag("RGB"), entry.number("colors")]).toEqual([hasRgb, 256]);
  expect(tparm(entry.string("setaf"), 200)).toBe("\x1b[38;5;200m");
});

test.each(["\x9b2J", "a,b|c", "x".repeat(5000)])("a name such as %.20j is not believed", async (version) => {
  expect(await probeScript(answers({ version }))).toMatchObject({ name: "XTerm", version: "390" });
});

describe("the terminal's own capabilities", () => {
  const cup = "\\E[%i%p1%d;%p2%df";
  const own = (capabilities, term = "unheard-of") =>
    probeScript(answers({ capabilities: { cup, ...capabilities } }), { term });

  test("replace a stand-in's, as source or as bytes", async () => {
    const { entry, rounds } = await own({
      kbs: "^?",
      cr: "\\r",
      el: "\x1b[0K",
      bce: true,
      colors: "88",
      acsc: "\\,\\,",
    });
    expect(entry.caps).toMatchObject({ cup: "\x1b[%i%p1%d;%p2%df", kbs: "\x7f", cr: "\r", el: "\x1b[0K" });
    expect(entry.caps).toMatchObject({ bce: true, colors: 88, acsc: ",," });
    expect([entry.name, entry.origin.standsInFor]).toEqual(["xterm", "unheard-of"]);
    expect(rounds).toHaveLength(2);
  });

  test("leave an installed entry alone", async () => {
    expect((await own({}, "xterm")).entry.string("cup")).toBe("\x1b[%i%p1%d;%p2%dH");
  });

  test.each([
    "rm -rf ~\r",
    "\x1b[K$<9999>",
    "\x1b]52;c;?\x07",
    "\x1b[%9999dK",
    "\x1b[K".repeat(90),
    "\x1b[\0K",
  ])("do not include %.30j", async (el) => {
    expect((await own({ el })).entry.string("el")).toBe("\x1b[K");
  });

  test("come from a fixed list, whatever is offered", async () => {
    const answer = answers({ capabilities: { cup } });
    const offered = ["iprog", "if", "rf", "is2", "__proto__"];
    const offers = offered
      .map((name) => `\x1bP1+r${Buffer.from(name).toString("hex")}=1b5b4b\x1b\\`)
      .join("");
    const { entry } = await probeScript((sent) => offers + answer(sent), { term: "unheard-of" });
    expect(offered.filter((name) => entry.string(name) === "\x1b[K")).toEqual([]);
  });
});
