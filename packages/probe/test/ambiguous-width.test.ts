// SCRIPTED: terminals that have a setting for ambiguous widths, with it on and off.
import { expect, test } from "vitest";
import { answers, probeScript } from "./scripted.ts";

/** `columns` is where the trial leaves the cursor. `switches` is false if a setting has taken the alternate screen. */
async function probeAs(version, { modes, columns = 3, switches = true, silentFrom = 9, ...options } = {}) {
  const usual = answers({ version, modes: { 1049: 2, ...modes } });
  const answer = (sent, round) => {
    if (round >= silentFrom) return "";
    if (sent.includes("\x1b[6n")) return `\x1b[2;${columns + 1}R${usual(sent)}`;
    return sent.includes("1049h") && switches ? usual(sent).replace("1049;2", "1049;1") : usual(sent);
  };
  const { findings, entry, rounds, status } = await probeScript(answer, options);
  const finding = findings.find(({ capability }) => capability === "AmbiguousWide");
  expect(entry.flag("AmbiguousWide")).toBe(finding?.supported === true);
  const isDrawn = /[\x80-\xff]/.test(rounds.join(""));
  return { summary: [finding?.supported, finding?.basis, rounds.length, isDrawn], rounds, status };
}

test.each([
  ["XTerm(379)", {}, [true, "trial", 4, true]],
  ["XTerm(379)", { columns: 2 }, [false, "trial", 4, true]],
  ["XTerm(379)", { columns: 4 }, [undefined, undefined, 4, true]],
  ["XTerm(379)", { switches: false }, [undefined, undefined, 3, false]],
  ["XTerm(379)", { modes: { 1049: 1 } }, [undefined, undefined, 2, false]],
  ["XTerm(379)", { modes: { 1049: 0 } }, [undefined, undefined, 2, false]],
  ["XTerm(379)", { measureAmbiguous: false }, [undefined, undefined, 2, false]],
  ["XTerm(410)", { modes: { 1020: 1, 1021: 1 } }, [true, "reply", 2, false]],
  ["XTerm(410)", { modes: { 1020: 1, 1021: 2 } }, [false, "reply", 2, false]],
  ["XTerm(410)", { modes: { 1020: 2, 1021: 1 }, columns: 4 }, [undefined, undefined, 4, true]],
  ["VTE(7006)", { modes: { 1020: 1, 1021: 1 }, columns: 2 }, [false, "trial", 3, true]],
  ["WezTerm 20240203", {}, [true, "trial", 3, true]],
  ["iTerm2 3.6.9", {}, [true, "trial", 4, true]],
  ["iTerm2 3.6.9", { switches: false }, [undefined, undefined, 3, false]],
  ["mintty 3.7.4", { switches: false }, [undefined, undefined, 3, false]],
  ["kitty(0.43.1)", {}, [undefined, undefined, 2, false]],
  ["unlisted(1)", {}, [undefined, undefined, 2, false]],
])("%s with %j", async (version, setup, expected) => {
  expect((await probeAs(version, setup)).summary).toEqual(expected);
});

test("each visit to the alternate screen ends in its own write, and is hidden by synchronized output", async () => {
  const { rounds } = await probeAs("iTerm2 3.6.9", { modes: { 2026: 2 } });
  const hidden = expect.stringMatching(/^\x1b\[\?2026h\x1b\[\?1049h.+\x1b\[\?1049l\x1b\[\?2026l\x1b\[c$/s);
  expect(rounds.slice(2)).toEqual([hidden, hidden]);
});

test("nothing is drawn if the switch goes unconfirmed", async () => {
  const { status, summary } = await probeAs("XTerm(379)", { silentFrom: 3, timeout: 500 });
  expect([status, ...summary]).toEqual(["silent", undefined, undefined, 3, false]);
});
