// Where refresh may send each sequence. The rule is that ncurses or Vim would send it there too.
import { describe, expect, test } from "vitest";
import { firstFault, randomEditor } from "./edits.ts";
import { builtIn, Rig, sentFor, variant } from "./emulator.ts";

describe("rep", () => {
  const RULE = "=".repeat(12);

  test("is sent only with the option, whatever the entry says", async () => {
    expect(await sentFor(new Rig(variant("xterm", "", { Rep: true })), RULE)).toBe(RULE);
    expect(await sentFor(new Rig("xterm", { repeat: true }), RULE)).toBe("=\x1b[11b");
  });

  test.each(["|", "=", ""])(
    "stops two columns from the edge, since libvterm would wrap (%j)",
    async (last) => {
      const rig = new Rig("xterm", { repeat: true });
      expect(await sentFor(rig, "=".repeat(19) + last)).toContain(`=\x1b[17b=${last}`);
      expect(rig.difference()).toBeUndefined();
    },
  );
});

describe.each([
  ["el", "", "\x1b[K"],
  ["ech", "|", "\x1b[30X"],
])("%s", (_, last, erasure) => {
  test.each([
    ["twice over wide text in colour, as Zellij colours half of it at first", "日", { background: 1 }, 2],
    ["once over wide text without colour", "日", {}, 1],
    ["once over narrow text in colour", "éa", { background: 1 }, 1],
  ])("is sent %s", async (_, text, style, count) => {
    const rig = new Rig("xterm", { columns: last ? 40 : 32 });
    await sentFor(rig, 0, 0, `ab${text.repeat(15)}${last}`);
    const sent = await sentFor(rig, 0, 2, " ".repeat(30), style);
    expect(sent).toContain(erasure.repeat(count));
    expect(sent).not.toContain(erasure.repeat(count + 1));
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

  test.each(["日本語", "☰", "😀", "e\u0301"])(
    "do not move %s, as kitty 0.41 damages wide text",
    async (text) => {
      expect(await sentForEdits(`a line that has ${text} in the middle of it`)).toEqual([false, false]);
    },
  );

  test("move narrow text, even with wide text to the left", async () => {
    expect(await sentForEdits("日 a line that has é in the middle of it")).toEqual([true, true]);
  });

  test("do not push a wide character into the last cell", async () => {
    expect(await sentFor(new Rig(variant("xterm", "xenl rmam")), 5, 17, "a日")).not.toMatch(SHIFT);
  });
});

/** The bytes of many frames of random edits. */
async function randomBytes(entry, options = {}) {
  const rig = new Rig(entry, { lines: 8, columns: 30, ...options });
  const edit = randomEditor(rig.display, 1, { colors: 8, unicode: false });
  expect(await firstFault(rig, edit, 300)).toBeUndefined();
  return rig.writes.join("");
}

test.each([
  ["xterm", builtIn("xterm"), /\x1b\(0(.*?)\x1b\(B/gs],
  ["vt100", builtIn("vt100"), /\x0e(.*?)\x0f/gs],
  ["a terminal that inserts spaces", variant("xterm", "ich"), /\x1b\(0(.*?)\x1b\(B/gs],
])(
  "the alternate set holds only lines on %s, as mlterm draws its space as a box",
  async (_, entry, stretch) => {
    const inside = Array.from((await randomBytes(entry)).matchAll(stretch), (match) => match[1]);
    expect(inside.join("").replace(/\x1b\[[\d;]*m/g, "")).toMatch(/^[jklmqx]+$/);
  },
);

test("no attribute is on for an erasure", async () => {
  const rig = new Rig("xterm");
  await sentFor(rig, 0, 0, "a line of some text");
  expect(await sentFor(rig, 0, 0, "B\n", { bold: true })).toContain("\x1b[1mB\x1b[m\x1b[K");
});

test.each([
  ["ech", `a${" ".repeat(14)}xb`, /\x1b\[\d*X/],
  ["el1", `${" ".repeat(14)}xyzb`, /\x1b\[1K/],
])("%s does not take half of a wide character", async (_, row, erasure) => {
  const sentOver = async (middle) => {
    const rig = new Rig("xterm", { columns: 30 });
    await sentFor(rig, 0, 0, `a${"-".repeat(13)}${middle}b`);
    return sentFor(rig, 0, 0, row);
  };
  expect(await sentOver("--")).toMatch(erasure);
  expect(await sentOver("日")).not.toMatch(erasure);
});

test("after the last column, the cursor is addressed", async () => {
  const row = "0123456789".repeat(2);
  expect(await sentFor(new Rig("xterm"), `${row}next`)).toBe(`${row}\x1b[2;1Hnext`);
});

test.each([
  ["xterm", "\x1b[4l\x1b[?7h"],
  [variant("xterm", "am"), "\x1b[4l\x1b[?7l"],
])("a fresh screen resets insert mode and wrapping, as in ncurses (%#)", async (entry, bytes) => {
  const rig = new Rig(entry);
  rig.writes.push("\x1b[4h");
  rig.window.addstr("10 files");
  expect(await rig.refresh()).toContain(bytes);
  await sentFor(rig, 0, 0, "25");
  rig.writes.push("\x1b[4h");
  rig.window.redrawwin();
  await sentFor(rig, 0, 0, "37");
  await sentFor(rig, 0, 0, "48");
  expect(rig.rows()[0]).toBe("48 files");
});

test.each(["bold", "dim", "blink", "invisible"])(
  "%s ends with a reset, since Emacs loses the colours at its own code",
  async (name) => {
    const rig = new Rig("xterm");
    await sentFor(rig, "a", { [name]: true, foreground: 1, background: 4 });
    expect(await sentFor(rig, "b", { foreground: 1, background: 4 })).toBe("\x1b[m\x1b[31;44mb");
  },
);
