// Real keys, pressed in real terminals: each is one event with the key's name, and nothing else types anything.
import { join } from "node:path";
import { pressOnLayouts } from "../harness/layouts.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, type TerminalName, until, withTerminal } from "../harness/terminals/index.ts";
import { readIfThere } from "../harness/terminals/processes.ts";

/** X's name for a key, and ours. */
type Key = [pressed: string, name: string];

const ARROWS = named("Up Down Left Right");
const ENDS = named("Home End");
const PAGES: Key[] = [
  ["Prior", "pageup"],
  ["Next", "pagedown"],
];
const EDITING = named("Insert Delete");
const FUNCTION_KEYS = named("F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12");
const OPERATORS: Key[] = [
  ["KP_Add", "+"],
  ["KP_Subtract", "-"],
  ["KP_Multiply", "*"],
  ["KP_Divide", "/"],
];
const ALT_CHARACTERS: Key[] = [
  ...named("alt+a ctrl+alt+a alt+BackSpace"),
  ["alt+Return", "alt+enter"],
  ["alt+A", "alt+A"],
];

const EVERYWHERE: Key[] = [
  ...[ARROWS, ENDS, PAGES, EDITING, FUNCTION_KEYS].flat(),
  ...named("a space Tab BackSpace ctrl+a ctrl+c ctrl+z ctrl+space ctrl+j ctrl+h"),
  ["A", "A"],
  ["Return", "enter"],
  ["KP_Enter", "enter"],
];

/** The Linux console's own keymap has none of these. */
const IN_A_WINDOW: Key[] = [...held("alt", ARROWS), ...named("shift+Tab")];

const MODIFIED_MOTIONS: Key[] = [
  ...["shift", "ctrl", "alt", "ctrl+shift"].flatMap((modifiers) => held(modifiers, [...ARROWS, ...ENDS])),
  ...held("ctrl", [...PAGES, ...EDITING]),
];
const MODIFIED_FUNCTION_KEYS = ["shift", "ctrl", "alt"].flatMap((modifiers) =>
  held(modifiers, FUNCTION_KEYS),
);
const KEYPAD: Key[] = [...OPERATORS, ["KP_Up", "up"], ["KP_Home", "home"]];

const XTERM_STYLE: Key[] = [...MODIFIED_MOTIONS, ...MODIFIED_FUNCTION_KEYS, ...KEYPAD, ["KP_Begin", "begin"]];

/** The further keys that each sends bytes of their own for, and the keys that are only the start of a sequence. */
const KEYBOARDS: { name: TerminalName; term?: string; args?: string[]; keys: Key[]; starts: Key[] }[] = [
  // Unless it is asked to, xterm sends Alt+a as á.
  { name: "xterm", keys: XTERM_STYLE, starts: named("Escape") },
  {
    name: "kitty",
    args: ["-o", "clear_all_shortcuts=yes"],
    keys: [...XTERM_STYLE, ...ALT_CHARACTERS],
    starts: sequenceStarts(),
  },
  {
    name: "urxvt",
    keys: [
      ...held("shift", [...ARROWS, ...ENDS]),
      ...held("ctrl", [...ARROWS, ...ENDS, ...PAGES, ...EDITING, ...FUNCTION_KEYS]),
      ...held("ctrl+shift", ENDS),
      ...OPERATORS,
      ...ALT_CHARACTERS,
    ],
    starts: sequenceStarts(),
  },
  { name: "putty", keys: ALT_CHARACTERS, starts: sequenceStarts() },
  {
    name: "putty",
    term: "putty-256color",
    keys: [...OPERATORS, ["KP_Prior", "9"], ["Num_Lock", "numlock"]],
    starts: [],
  },
  {
    name: "current tmux",
    keys: [...MODIFIED_MOTIONS, ...MODIFIED_FUNCTION_KEYS, ...ALT_CHARACTERS],
    starts: sequenceStarts(),
  },
  { name: "zellij", keys: XTERM_STYLE, starts: named("Escape") },
  // Neovim passes on no function key with a modifier, and Vim garbles those with Shift.
  {
    name: "neovim",
    keys: [...MODIFIED_MOTIONS, ...KEYPAD, ...named("alt+a ctrl+alt+a")],
    starts: named("Escape"),
  },
  {
    name: "vim",
    keys: [...MODIFIED_MOTIONS, ...KEYPAD, ...held("ctrl", FUNCTION_KEYS)],
    starts: named("Escape"),
  },
  // Its keymap has nothing for Alt with Shift.
  {
    name: "linux",
    keys: [...OPERATORS, ...ALT_CHARACTERS.slice(0, -1)],
    starts: sequenceStarts().slice(0, 3),
  },
];

/** What a program might ask. Each terminal answers some of it, and DA1 last. */
const QUERIES =
  "\x1b]11;?\x07\x1b]4;1;?\x07\x1b[>c\x1b[>0q\x1b[?2026$p\x1b[?u\x1b[5n\x1b[18t\x1b[9;9H\x1b[6n\x1b[c";

/** Pressed after each key, to tell its events from those of the next. */
const SEPARATOR: Key = ["apostrophe", "'"];

export default async function keyboards(report: Report): Promise<void> {
  const program = join(import.meta.dirname, "../oracles/event-log.mjs");
  const command = [process.execPath, program, JSON.stringify({ controlKeys: true })];
  for (const { name, term, args = [], keys, starts } of KEYBOARDS) {
    const env: Record<string, string> = term ? { TERM: term } : {};
    const label = term ? `${name} as ${term}` : name;
    await withTerminal(name, { command, args, env, outer: "xterm" }, async (terminal) => {
      await until("the program to listen", () => readIfThere(join(terminal.folder, "ready")));
      await terminal.settle();
      const log = new EventLog(terminal);
      const names = report.tally(`keys pressed in ${label} that are one event, rightly named`);
      await pressTogether(
        terminal,
        log,
        [...EVERYWHERE, ...(name === "linux" ? [] : IN_A_WINDOW), ...keys],
        names,
      );
      await pressAlone(terminal, log, starts, names);
      await askQuestions(terminal, log, report.tally(`${label}'s replies type nothing`));
    });
  }
  await pressOnLayouts(report);
}

interface LoggedEvent {
  readonly type: string;
  readonly name: string;
  readonly text?: string;
  readonly bytes?: string;
}

class EventLog {
  readonly #file: string;
  #taken = 0;

  constructor(terminal: RealTerminal) {
    this.#file = join(terminal.folder, "events");
  }

  waiting(): LoggedEvent[] {
    return readIfThere(this.#file)
      .split("\n")
      .slice(this.#taken, -1)
      .map((line) => JSON.parse(line));
  }

  /** The events before the next separator. */
  async take(): Promise<LoggedEvent[]> {
    const count = await until(
      () => `the separator, after ${JSON.stringify(this.waiting())}`,
      () => this.waiting().findIndex(({ name }) => name === SEPARATOR[1]) + 1,
    );
    const events = this.waiting().slice(0, count - 1);
    this.#taken += count;
    return events;
  }
}

async function pressTogether(
  terminal: RealTerminal,
  log: EventLog,
  keys: Key[],
  tally: Tally,
): Promise<void> {
  await terminal.press(...keys.flatMap(([pressed]) => [pressed, SEPARATOR[0]]));
  for (const key of keys) judge(key, await log.take(), tally);
}

/** These keys become events only when nothing follows. */
async function pressAlone(terminal: RealTerminal, log: EventLog, keys: Key[], tally: Tally): Promise<void> {
  for (const key of keys) {
    await terminal.press(key[0]);
    await until(`an event for ${key[0]}`, () => log.waiting().length);
    await terminal.press(SEPARATOR[0]);
    judge(key, await log.take(), tally);
  }
}

function judge([pressed, name]: Key, events: LoggedEvent[], tally: Tally): void {
  const text = name === "space" ? " " : name.length === 1 ? name : "";
  const got = events.map((event) => [event.name, event.text ?? event.bytes]);
  tally.equal(pressed, got, [[name, text]]);
}

async function askQuestions(terminal: RealTerminal, log: EventLog, tally: Tally): Promise<void> {
  await terminal.tty.write(QUERIES);
  await until("the reply to DA1", () => /\x1b\[\?[\d;]+c/.test(readIfThere(join(terminal.folder, "bytes"))));
  await terminal.press(SEPARATOR[0]);
  const typed = (await log.take()).filter(({ type }) => type === "key" || type === "paste");
  tally.equal(
    "keys",
    typed.map(({ name }) => name),
    [],
  );
}

/** Keys whose names differ from X's only by case. */
function named(keys: string): Key[] {
  return keys.split(" ").map((key) => [key, key.toLowerCase()]);
}

function held(modifiers: string, keys: Key[]): Key[] {
  return keys.map(([pressed, name]) => [`${modifiers}+${pressed}`, `${modifiers}+${name}`]);
}

function sequenceStarts(): Key[] {
  return [
    ["Escape", "escape"],
    ["alt+bracketright", "alt+]"],
    ["alt+bracketleft", "alt+["],
    ["alt+P", "alt+P"],
    ["alt+O", "alt+O"],
    ["alt+underscore", "alt+_"],
  ];
}
