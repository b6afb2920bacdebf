// Where refresh may send each sequence. The rule is that ncurses or Vim would send it there too.
import { describe, expect, test } from "vitest";
import { Rig, sentFor, variant } from "./emulator.ts";

describe("rep", () => {
  const RULE = "=".repeat(12);

  test("is sent only with the option, whatever the entry says", async () => {
    expect(await sentFor(new Rig(variant("xterm", "", { Rep: true })), RULE)).toBe(RULE);
    expect(await sentFor(new Rig("xterm", { repeat: true }), RULE)).toBe("=\x1b[11b");
  });

  test.each(["|", "=", ""])("stops two columns from the edge, since libvterm would wrap (%j)", async (last) => {
    const rig = new Rig("xterm", { repeat: true });
    expect(await sentFor(rig, "=".repeat(19) + last)).toContain(`=\x1b[17b=${last}`);
    expect(rig.difference()).toBeUndefined();
  });
});

describe("dch and ich", () => {
  const SHIFT = /\x1b\[\d*[P@]/;

  async function sentForEdits(row) {
    const rig = new Rig("xterm", { columns: 50 });
    await sentFor(rig, 0, 0, row);
    rig.window.delch(0, 4);
    const deletion = await rig.refresh();
    rig.window.insstr(0, 4, "XY");
    return [deletion, await rig.refresh()].map((bytes) => SHIFT.test(bytes));
  }

  test.each(["日本語", "☰", "😀", "e\u0301"])("do not move %s, as kitty 0.41 damages wide text", async (text) => {
    expect(await sentForEdits(`a line that has ${text} in the middle of it`)).toEqual([false, false]);
  });

  test("move narrow text, even with wide text to the left", async () => {
    expect(await sentForEdits("日 a line that has é in the middle of it")).toEqual([true, true]);
  });

  test("do not push a wide character into the last cell", async () => {
    expect(await sentFor(new Rig(variant("xterm", "xenl rmam")), 5, 17, "a日")).not.toMatch(SHIFT);
  });
});
