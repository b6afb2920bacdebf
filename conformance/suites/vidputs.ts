// vidputs, vid_puts and the colour calls beside ncurses under newterm: the same random calls, on every installed entry.
import { createEntry, type Entry, loadEntry, set_curterm, Terminal } from "@tinfo/terminfo-db";
import {
  A_ITALIC,
  assume_default_colors,
  COLOR_PAIR,
  init_pair,
  start_color,
  use_default_colors,
  vid_puts,
  vidputs,
} from "@tinfo/vid";
import { installedNames } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { skipRefused } from "../oracles/departures.ts";
import {
  type Answer,
  askNcurses,
  BAUD_RATE,
  type Call,
  captureStdout,
  type Session,
} from "../oracles/vidputs.ts";

const CALLS = 80;
const MADE_UP_ENTRIES = 1500;
/** How the colours are set up before the pairs are defined. */
const OPENINGS: readonly (readonly Call[])[] = [
  [["s"]],
  [["s"], ["d"]],
  [],
  [["d"], ["s"]],
  [["s"], ["a", 3, -1]],
  [["s"], ["a", 2, 4]],
];

export default function run(report: Report): void {
  const installed: Session[] = [];
  const cookies: Session[] = [];
  for (const name of installedNames()) {
    const entry = loadEntry(name, { builtin: false, env: {} });
    const random = new Random(name);
    const openings = entry.number("colors") ? OPENINGS : [random.pick(OPENINGS)];
    for (const opening of openings) {
      const calls = randomCalls(random, entry, opening);
      if (entry.number("xmc") === undefined) installed.push({ name, calls });
      else cookies.push({ name, calls, entry: withoutCookies(entry) });
    }
  }
  compare(report.tally("sessions on installed entries"), installed);
  compare(report.tally("sessions on xmc entries, beside ncurses with xmc taken out"), cookies);
  const madeUp = Array.from({ length: MADE_UP_ENTRIES }, (_, index): Session => {
    const random = new Random(index);
    const entry = randomEntry(random);
    return { name: `made-up ${index}`, entry, calls: randomCalls(random, entry, random.pick(OPENINGS)) };
  });
  compare(report.tally("sessions on entries with random sets of capabilities"), madeUp);
  const calls = [...installed, ...cookies, ...madeUp].reduce((sum, session) => sum + session.calls.length, 0);
  report.note(`${calls} calls in all`);
}

function compare(tally: Tally, sessions: readonly Session[]): void {
  for (const [index, expected] of askNcurses(sessions).entries()) {
    const { name, entry, calls } = sessions[index] as Session;
    const ours = entry && name.startsWith("made-up") ? entry : loadEntry(name, { builtin: false, env: {} });
    if (expected.length === 0) {
      skipRefused(tally, ours);
      continue;
    }
    const actual = play(ours, calls);
    const first = actual.findIndex(
      ({ status, bytes }, at) => status !== expected[at]?.status || bytes !== expected[at].bytes,
    );
    const history = calls
      .slice(Math.max(first - 1, 0), first + 1)
      .map(describe)
      .join(", ");
    tally.equal(`${name} (${calls.slice(0, 2).map(describe)}), ${history}`, actual[first], expected[first]);
  }
}

function describe([letter, a = 0, ...rest]: Call): string {
  return [letter, a.toString(16), ...rest].join(" ");
}

function play(entry: Entry, calls: readonly Call[]): Answer[] {
  set_curterm(new Terminal(entry, { baudRate: BAUD_RATE, env: {}, fd: 1, lines: 24, columns: 80 }));
  const putc = (byte: number): void => {
    process.stdout.write(Uint8Array.of(byte));
  };
  try {
    return calls.map((call) => {
      let status = 0;
      const bytes = captureStdout(() => {
        status = make(call, putc);
      });
      return { status, bytes };
    });
  } finally {
    set_curterm(null);
  }
}

function make([letter, a = 0, b = 0, c = 0]: Call, putc: (byte: number) => void): number {
  switch (letter) {
    case "s":
      return start_color();
    case "d":
      return use_default_colors();
    case "a":
      return assume_default_colors(a, b);
    case "i":
      return init_pair(a, b, c);
    case "v":
      return vidputs(a, putc);
    case "w":
      return vid_puts(a, b, null, putc);
    case "o":
      return vid_puts(a, 0, { value: b }, putc);
  }
}

function randomCalls(random: Random, entry: Entry, opening: readonly Call[]): Call[] {
  const colors = entry.number("colors") ?? 8;
  const pairs = entry.number("pairs") ?? 8;
  const color = (): number =>
    random.pick([-1, random.below(8), random.below(8), random.below(colors), random.below(colors + 1)]);
  const pair = (): number =>
    random.chance(0.9)
      ? random.pick([0, 0, 1, 2, 3, 4, 5, 6])
      : random.pick([255, 300, Math.min(pairs - 1, 32767), Math.min(pairs, 32767)]);
  const calls = [...opening];
  for (const number of [1, 2, 3, 4, 5, 300]) calls.push(["i", number, color(), color()]);
  const style = random.pick(["v", "w", "mixed"] as const);
  let attrs = 0;
  let chosen = 0;
  while (calls.length < CALLS) {
    if (random.chance(0.04)) calls.push(["i", pair(), color(), color()]);
    if (random.chance(0.15)) attrs = random.chance(0.7) ? 0 : random.below(0x10000) << 16;
    else if (random.chance(0.7))
      attrs ^= random.chance(0.15) ? A_ITALIC : 1 << (16 + random.below(random.pick([9, 9, 15])));
    if (random.chance(0.4)) chosen = pair();
    const letter = style === "mixed" ? random.pick(["v", "w", "o"] as const) : style;
    const character = random.chance(0.05) ? 0x41 : 0;
    calls.push(
      letter === "v"
        ? [letter, (attrs | COLOR_PAIR(chosen) | character) >>> 0]
        : [letter, attrs >>> 0, chosen],
    );
  }
  return calls;
}

/** Debian's ncurses drops the attributes of a terminal with xmc. We send them, as it does without xmc. */
function withoutCookies(entry: Entry): Entry {
  return createEntry(
    entry.names,
    entry.capabilities().filter(({ name }) => name !== "xmc"),
  );
}

/** Installed entries leave many combinations untried. Here each string is its own name. */
function randomEntry(random: Random): Entry {
  const capabilities: Record<string, boolean | number | string> = {
    colors: random.pick([8, 16, 256]),
    pairs: random.pick([5, 64, 500]),
  };
  const plain =
    "sgr0 smacs rmacs blink bold dim rev smso rmso prot invis smul rmul sitm ritm op oc ehhlm elhlm elohlm erhlm ethlm evhlm";
  for (const name of plain.split(" ")) if (random.chance(0.75)) capabilities[name] = `<${name}>`;
  for (const name of ["rmacs", "rmso", "rmul", "ritm"]) if (random.chance(0.1)) capabilities[name] = "<sgr0>";
  for (const name of ["setaf", "setab", "setf", "setb"])
    if (random.chance(0.8)) capabilities[name] = `<${name} %p1%d>`;
  if (random.chance(0.1)) capabilities.scp = "<scp %p1%d>";
  if (random.chance(0.1)) capabilities.initp = "<initp %p1%d %p2%d %p3%d %p4%d %p5%d %p6%d %p7%d>";
  if (random.chance(0.5)) capabilities.sgr = "<sgr %p1%d%p2%d%p3%d%p4%d%p5%d%p6%d%p7%d%p8%d%p9%d>";
  if (random.chance(0.5)) capabilities.ncv = random.below(0x10000);
  capabilities.AX = random.chance(0.5);
  capabilities.hls = random.chance(0.3);
  return createEntry("made-up|random capabilities", capabilities);
}
