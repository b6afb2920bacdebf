import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { Screen } from "@tinfo/curses";
import * as termcap from "@tinfo/termcap-compat";
import * as db from "@tinfo/terminfo-db";
import { CursorPlanner, Pen, vidputs } from "@tinfo/vid";
import { withEnvironment } from "../../harness/environment.ts";
import type { Random } from "../../harness/random.ts";
import { mutate } from "../mutate.ts";
import * as samples from "../samples.ts";

import { buffer, each, NUMBERS, type Target, terminalOf, VT100, XTERM } from "../target.ts";

const VALUES = [...NUMBERS, 0.1, 1e308, 5e-324, Number.NaN, 2n ** 64n, "text", "漢", null, true];

/** Whatever is drawn, the only controls that reach the terminal are the screen's own. */
function draw(paint: (screen: Screen) => void): void {
  let sent = "";
  const screen = new Screen(terminalOf(XTERM), {
    write: (bytes: Uint8Array) => (sent += Buffer.from(bytes)),
  });
  screen.doupdate();
  sent = "";
  paint(screen);
  screen.stdscr.refresh();
  assert.doesNotMatch(sent.replace(/\x1b(\[[\d;]*[A-MPSTXbdr@]|\[\?7[hl]|M)|[\b\r\n]/g, ""), /\p{Cc}/u);
}

function print(format: string, random: Random): void {
  const values = Array.from({ length: 12 }, () => random.pick(random.chance(0.9) ? NUMBERS : VALUES));
  draw(({ stdscr }) => stdscr.printw(format, ...values));
}

function write(bytes: string, random: Random): void {
  const text = buffer(bytes).toString(random.chance(0.9) ? "utf8" : "utf16le");
  draw(({ stdscr }) => {
    stdscr.scrollok(random.chance(0.5));
    stdscr.addstr(text);
    stdscr.insstr(random.below(6), random.below(20), text);
  });
}

/** However the bytes are split into reads, the events are the same. */
async function readKeys(bytes: string, random: Random): Promise<void> {
  const entry = random.pick([XTERM, VT100]);
  const decode = async (size: () => number): Promise<unknown[]> => {
    const input = Object.assign(new EventEmitter(), { pause: (): void => {} });
    const screen = new Screen(terminalOf(entry), { write: (): void => {} }, input);
    screen.doupdate();
    for (let rest = buffer(bytes), length = size(); rest.length > 0; length = size()) {
      input.emit("data", rest.subarray(0, length));
      rest = rest.subarray(length);
    }
    input.emit("end");
    const events = [];
    for await (const event of screen) events.push(event);
    screen.endwin();
    return events;
  };
  assert.deepEqual(await decode(() => 1 + random.below(9)), await decode(() => bytes.length));
}

/** An entry that decodes can still hold nonsense, which every layer above has to survive. */
function useEntry(bytes: string, random: Random): void {
  const sample = db.parseEntry(buffer(bytes));
  const formats = sample.capabilities().flatMap(({ value }) => (typeof value === "string" ? value : []));
  const capabilities = sample.capabilities().map((capability): db.Capability => {
    if (!random.chance(0.05)) return capability;
    if (capability.kind === "number") return { ...capability, value: Math.abs(random.pick(NUMBERS)) };
    if (capability.kind === "flag" || !capability.value || random.chance(0.3))
      return { ...capability, value: null };
    return {
      ...capability,
      value: mutate(capability.value, formats, random).slice(0, 500).replaceAll("\0", ""),
    };
  });
  const entry = db.createEntry("fuzzed|an entry", capabilities);
  const TERMINFO = `b64:${Buffer.from(db.encodeEntry(entry)).toString("base64url")}`;
  // With npc a delay would really be waited out.
  const waits = entry.flag("npc") && capabilities.some(({ value }) => /\$<(?!100\/)/.test(String(value)));
  db.set_curterm(terminalOf(entry));
  each(
    () =>
      new Pen(terminalOf(entry)).to({ bold: true, underline: "curly", foreground: "#123456", background: 9 }),
    () => new CursorPlanner(terminalOf(entry)).move(random.below(6), random.below(20), random.below(6), 7),
    () =>
      withEnvironment({ TERMINFO }, () => termcap.tgetent(null, "fuzzed") + (termcap.tgetstr("me") ?? "")),
    () => waits || vidputs(random.below(2 ** 31), () => {}),
    () => waits || drawFrames(new Screen(terminalOf(entry), { write: (): void => {} }, new EventEmitter())),
  );
}

function drawFrames(screen: Screen): void {
  const { stdscr } = screen;
  stdscr.scrollok(true);
  for (let frame = 0; frame < 4; frame++) {
    stdscr.addstr(`line ${frame} ${"=".repeat(30)}\n`, { foreground: frame, reverse: frame > 1 });
    stdscr.insstr(0, 1, "ab");
    stdscr.scroll(frame - 1);
    if (frame === 3) stdscr.box();
    stdscr.refresh();
  }
  screen.endwin();
}

export const targets: Record<string, Target> = {
  printf: { samples: samples.printfFormats, run: print, cases: 3000 },
  text: { samples: samples.text, run: write, cases: 1000 },
  keys: { samples: samples.keys, run: readKeys, cases: 200 },
  "odd-entries": { samples: samples.compiled, run: useEntry, cases: 1000, mutatesItself: true },
};
