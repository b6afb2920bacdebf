// Each target takes one mutated sample. It may throw one of our typed errors, and nothing else.
import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { CursesError, Screen } from "@tinfo/curses";
import * as termcap from "@tinfo/termcap-compat";
import * as db from "@tinfo/terminfo-db";
import { compileSource, decodeTermcapRecord, formatEntry, SourceError } from "@tinfo/terminfo-source";
import { TparmError, tparm } from "@tinfo/tparm";
import { resolvePadding, stripPadding, TputsError } from "@tinfo/tputs";
import { CursorPlanner, Pen, VidError, vidputs } from "@tinfo/vid";
import { withEnvironment } from "../harness/environment.ts";
import { scratchFolder } from "../harness/oracle.ts";
import type { Random } from "../harness/random.ts";
import { mutate } from "./mutate.ts";
import * as samples from "./samples.ts";

export interface Target {
  samples(): string[];
  run(bytes: string, random: Random): unknown;
  /** How many cases a short run has. */
  readonly cases: number;
  /** It is handed a whole sample, and damages the parts that it wants to. */
  readonly mutatesItself?: boolean;
}

const TYPED = [
  db.TerminfoError,
  SourceError,
  TparmError,
  TputsError,
  termcap.TermcapError,
  VidError,
  CursesError,
];

export function isTyped(error: unknown): boolean {
  return TYPED.some((type) => error instanceof type && typeof error.code === "string");
}

/** Runs every step, though an earlier one is refused, and then throws the first refusal. */
function each(...steps: (() => unknown)[]): void {
  const refusals: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      if (!isTyped(error)) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length > 0) throw refusals[0];
}

const buffer = (bytes: string): Buffer => Buffer.from(bytes, "latin1");
const builtIn = (name: string): db.Entry => db.loadEntry(name, { searchPath: [] });
const terminalOf = (entry: db.Entry): db.Terminal =>
  new db.Terminal(entry, { lines: 6, columns: 20, env: {} });
const [XTERM, VT100] = [builtIn("xterm-256color"), builtIn("vt100")];
const NUMBERS = [0, 1, -1, 23, 255, 2 ** 31 - 1, -(2 ** 31)];
const VALUES = [...NUMBERS, 0.1, 1e308, 5e-324, Number.NaN, 2n ** 64n, "text", "漢", null, true];

function readCompiled(bytes: string): void {
  const entry = db.parseEntry(buffer(bytes));
  assert.deepEqual(db.parseEntry(db.encodeEntry(entry)).capabilities(), entry.capabilities());
  formatEntry(entry);
}

let database: string | undefined;

function readHashed(bytes: string): void {
  database ??= join(scratchFolder(), "fuzzed.db");
  const path = database;
  writeFileSync(path, bytes, "latin1");
  const options = { searchPath: [path], builtin: false, decodeText: decodeTermcapRecord };
  const find = (name: string): void => {
    const entry = db.loadEntry(name, options);
    assert.ok([entry.name, ...entry.aliases, entry.description].includes(name), `${name} gave ${entry.name}`);
  };
  const list = (): unknown => db.encodeDatabase(db.readDatabase(path, options));
  each(list, ...["one", "uno", "long"].map((name) => () => find(name)));
}

function readSource(bytes: string): void {
  for (const entry of compileSource(buffer(bytes), { search: { searchPath: [] } })) {
    db.parseEntry(db.encodeEntry(entry));
    formatEntry(entry);
  }
}

function expand(format: string, random: Random): void {
  const args = Array.from({ length: 9 }, () => (random.chance(0.02) ? "text" : random.pick(NUMBERS)));
  assert.doesNotMatch(tparm(format, ...args), /[^\0-\xff]/);
}

function pad(capability: string, random: Random): void {
  const terminal = new db.Terminal(random.pick([XTERM, VT100]), { baudRate: 9600, env: {} });
  stripPadding(capability);
  resolvePadding(terminal, capability, random.pick(NUMBERS));
}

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

export const TARGETS: Record<string, Target> = {
  compiled: { samples: samples.compiled, run: readCompiled, cases: 5000 },
  inline: {
    samples: samples.inline,
    run: (place: string) => db.listEntries({ searchPath: [place], builtin: false }),
    cases: 2000,
  },
  berkeley: { samples: samples.berkeley, run: readHashed, cases: 3000 },
  "berkeley-1.85": { samples: samples.berkeley185, run: readHashed, cases: 3000 },
  netbsd: { samples: samples.netbsd, run: readHashed, cases: 3000 },
  "terminfo-source": { samples: samples.terminfoSource, run: readSource, cases: 3000 },
  "termcap-source": { samples: samples.termcapSource, run: readSource, cases: 3000 },
  tparm: { samples: samples.formats, run: expand, cases: 10_000 },
  delays: { samples: samples.padded, run: pad, cases: 10_000 },
  tgoto: {
    samples: samples.termcapMotions,
    run: (motion: string, random: Random) =>
      termcap.tgoto(motion, random.pick(NUMBERS), random.pick(NUMBERS)),
    cases: 5000,
  },
  printf: { samples: samples.printfFormats, run: print, cases: 3000 },
  text: { samples: samples.text, run: write, cases: 1000 },
  keys: { samples: samples.keys, run: readKeys, cases: 200 },
  "odd-entries": { samples: samples.compiled, run: useEntry, cases: 1000, mutatesItself: true },
};
