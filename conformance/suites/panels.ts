// Panels, copying between windows, and the names of keys, against ncursesw and its panel library.
import { keyname, Panel, Screen, unctrl, type Window } from "@tinfo/curses";
import { Decoder, type InputEvent } from "@tinfo/input";
import { loadEntry, OK, Terminal } from "@tinfo/terminfo-db";
import { A_BOLD, A_UNDERLINE, COLOR_PAIR } from "@tinfo/vid";
import xterm from "@xterm/headless";
import { ask, compileC } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";

/** Window 0 is stdscr, and the others have panels. The cells of `other` are compared afterwards. */
type Operation = [name: string, window: number, other: number, ...numbers: number[]];

const LINES = 8;
const COLUMNS = 20;
const RUNS = 100;
const STEPS = 100;
const ENTRY = "xterm-256color";
const BEYOND_SOURCE = "copywin refuses an area one beyond the source, where ncurses can crash";

export default async function panels(report: Report): Promise<void> {
  const oracle = compileC("oracles/panels.c", ["panelw", "ncursesw", "tinfo"]);
  const answersTo = (questions: string[]): string[] =>
    ask(oracle, [], `${questions.join("\n")}\n`, { LINES: `${LINES}`, COLUMNS: `${COLUMNS}` }).split("\n");

  const tally = report.tally("the result, order, cursor, cells and screen after each operation");
  const random = new Random(13);
  for (let run = 0; run < RUNS; run++) {
    const operations = randomOperations(random);
    const questions = operations.map((operation) =>
      [...operation, ...Array(7).fill(0)].slice(0, 10).join(" "),
    );
    await compare(tally, operations, answersTo(questions));
  }
  compareNames(report.tally("keyname and unctrl"), answersTo);
}

function randomOperations(random: Random): Operation[] {
  const panel = (): number => 1 + random.below(4);
  const own = (name: string, ...numbers: number[]): Operation => {
    const window = random.below(5);
    return [name, window, window, ...numbers];
  };
  const pair = (name: string, ...numbers: number[]): Operation => {
    const target = panel();
    return [name, (target + 1 + random.below(4)) % 5, target, ...numbers];
  };
  const character = (from: string): number =>
    random.pick([...from]).charCodeAt(0) |
    random.pick([0, 0, A_BOLD, A_UNDERLINE]) |
    COLOR_PAIR(random.pick([0, 0, 1, 2]));
  const place = (): number[] => [random.below(LINES) - 1, random.below(COLUMNS - 4) - 1];
  const make = (window: number): Operation => {
    const [lines, columns] = [1 + random.below(6), 1 + random.below(14)];
    return [
      "new",
      window,
      window,
      lines,
      columns,
      random.below(LINES - lines + 1),
      random.below(COLUMNS - columns + 1),
    ];
  };
  const area = (): number[] => {
    const [top, left] = [random.below(2), random.below(4)];
    return [random.below(2), random.below(4), top, left, top + random.below(3), left + random.below(6)];
  };
  const kinds: (() => Operation)[] = [
    () => [random.pick(["show", "hide", "top", "bottom"]), panel(), 0],
    () => [random.pick(["show", "hide", "top", "bottom"]), panel(), 0],
    () => ["move", panel(), 0, ...place()],
    () => own("addch", random.below(4), random.below(10), character("abc ")),
    () => own("hline", random.below(4), random.below(4), character("defgh "), random.below(COLUMNS)),
    () => own("hline", random.below(LINES), 0, character("ijklm"), random.below(COLUMNS)),
    () => (random.chance(0.2) ? own("erase") : own("bkgd", character("  ."))),
    () => own("enclose", ...place()),
    () => pair(random.pick(["overlay", "overwrite"])),
    () => pair("copywin", ...area(), random.below(2)),
    () => (random.chance(0.5) ? make(panel()) : pair("dupwin")),
  ];
  return [...[1, 2, 3, 4].map(make), ...Array.from({ length: STEPS }, () => random.pick(kinds)())];
}

/** A screen on xterm.js, with the windows that the operations name. */
class Desk {
  readonly #emulator = new xterm.Terminal({ rows: LINES, cols: COLUMNS, allowProposedApi: true });
  #sent: Uint8Array[] = [];
  readonly #screen = new Screen(new Terminal(loadEntry(ENTRY), { lines: LINES, columns: COLUMNS, env: {} }), {
    write: (bytes: Uint8Array) => this.#sent.push(bytes.slice()),
  });
  readonly #panels: Panel[] = [];

  apply([name, which, other, ...numbers]: Operation): number {
    const window = this.#window(which);
    if (name === "new") return this.#replace(which, this.#screen.newwin(...(numbers as [number, number])));
    if (name === "dupwin") return this.#replace(other, window.dupwin());
    if (/^(show|hide|top|bottom|move)$/.test(name)) return call(this.#panels[which], name, numbers);
    if (/^(overlay|overwrite|copywin)$/.test(name))
      return call(window, name, [this.#window(other), ...numbers]);
    return call(window, name, numbers);
  }

  /** As the oracle prints it, once xterm.js has taken in the frame. */
  state(result: number, other: number): Promise<string> {
    this.#screen.stdscr.refresh();
    const order = this.#screen.panels.map((panel) => this.#panels.indexOf(panel)).join("");
    const copy = this.#window(other).dupwin();
    const cells = rows(copy.lines, (y) =>
      Array.from({ length: copy.columns }, (_, x) => `${copy.inch(y, x).toString(16)},`).join(""),
    );
    return new Promise((resolve) => {
      this.#emulator.write(Buffer.concat(this.#sent.splice(0)), () => {
        const shown = this.#emulator.buffer.active;
        const text = rows(LINES, (y) => shown.getLine(y)?.translateToString() ?? "");
        resolve(`${result} ${order} ${shown.cursorY},${shown.cursorX} ${cells}${text}`);
      });
    });
  }

  #window(which: number): Window {
    return this.#panels[which]?.window ?? this.#screen.stdscr;
  }

  #replace(which: number, window: Window): number {
    this.#panels[which]?.hide();
    this.#panels[which] = new Panel(window);
    return OK;
  }
}

function call(object: unknown, method: string, args: unknown[]): number {
  return Number(Object(object)[method](...args));
}

function rows(count: number, row: (y: number) => string): string {
  return Array.from({ length: count }, (_, y) => `|${row(y)}`).join("");
}

async function compare(tally: Tally, operations: Operation[], answers: string[]): Promise<void> {
  const desk = new Desk();
  const states = await Promise.all(
    operations.map((operation) => desk.state(desk.apply(operation), operation[2])),
  );
  for (const [step, ours] of states.entries()) {
    const theirs = answers[step] ?? "";
    const subject = `step ${step}, ${operations[step]}\ngot      ${ours}\nexpected ${theirs}`;
    // The oracle gives -2 for a call that it did not dare to make.
    const holds = theirs.startsWith("-2 ")
      ? tally.except(BEYOND_SOURCE, subject, ours, theirs.replace("-2", "-1"))
      : tally.check(subject, ours === theirs);
    // Once they differ, the rest of a run would tell nothing new.
    if (!holds) return;
  }
}

function compareNames(tally: Tally, answersTo: (questions: string[]) => string[]): void {
  const entry = loadEntry(ENTRY);
  const cases: [question: string, ours: string][] = [];
  for (let code = 0; code < 256; code++) cases.push([`keyname ${code}`, keyname(code)]);
  // Beyond these, ncurses' unctrl gives the bytes of a locale, where we give the character.
  for (let code = 0; code < 0xa0; code++) cases.push([`unctrl ${code}`, unctrl(code)]);

  const stems = ["UP", "DN", "LFT", "RIT", "HOM", "END", "PRV", "NXT", "IC", "DC"];
  const capabilities = [
    ..."kcuu1 kcud1 kcub1 kcuf1 khome kend kpp knp kich1 kdch1 kbs kcbt kri kind kbeg".split(" "),
    ...stems.slice(2).map((stem) => `k${stem}`),
    ...stems.flatMap((stem) => [3, 4, 5, 6, 7].map((modifiers) => `k${stem}${modifiers}`)),
    ...Array.from({ length: 63 }, (_, index) => `kf${index + 1}`),
  ];
  for (const capability of capabilities) {
    const bytes = entry.string(capability) ?? "";
    cases.push([`key ${bytes}`, keyname(new Decoder(entry).push(bytes)[0] as InputEvent)]);
  }

  const answers = answersTo(cases.map(([question]) => question));
  for (const [index, [question, ours]] of cases.entries())
    tally.equal(JSON.stringify(question), ours, answers[index]);
}
