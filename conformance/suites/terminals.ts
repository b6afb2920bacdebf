// What real terminals show of the scenes, of random frames, and of screens that have gone wrong on one of them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Screen } from "@tinfo/curses";
import { type Entry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { compileSource } from "@tinfo/terminfo-source";
import { Random } from "../harness/random.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import {
  type RealTerminal,
  type Row,
  type TerminalName,
  textOf,
  withTerminal,
} from "../harness/terminals/index.ts";
import { DISPUTED, type Palette, randomFrames, UNDISPUTED } from "../oracles/random-frames.ts";
import { drawFrame, SCENE_SIZE, scenes, setUpColors } from "../oracles/scenes.ts";
import { measureWidths, onLinuxConsole, paletteColor, ScreenJudge } from "../oracles/shown-screen.ts";

interface Subject {
  readonly name: TerminalName;
  /** The colours that it has under its TERM. */
  readonly palette: Palette;
  /** In place of the TERM that it sets. */
  readonly term?: string;
  /** Whether it plays with the entry that `tinfo probe` makes, which vouches for some emoji. */
  readonly isProbed?: boolean;
  /** What it draws on, if that is what is read. */
  readonly outer?: "xterm";
  /** It cannot put a combining mark on a letter, so such a cell is judged as disputed text is. */
  readonly lacksMarks?: boolean;
  /** The disputed text in its random frames, if not all. */
  readonly disputed?: string[];
}

const SUBJECTS: Subject[] = [
  { name: "mosh", palette: 256, outer: "xterm" },
  { name: "screen", palette: 256, outer: "xterm" },
  { name: "tmux", palette: 256 },
  { name: "current tmux", palette: "direct" },
  { name: "zellij", palette: 256, lacksMarks: true },
  { name: "neovim", palette: "direct" },
  // Vim gives a joiner six columns, and wraps it even with wrapping off. The renderer does not allow for that.
  { name: "vim", palette: 256, disputed: DISPUTED.filter((text) => !text.includes("\u200d")) },
  { name: "linux", palette: 8, lacksMarks: true },
  { name: "xterm", palette: 8 },
  { name: "xterm", palette: "direct", term: "xterm-256color", isProbed: true },
  { name: "kitty", palette: "direct" },
  { name: "kitty", palette: "direct", isProbed: true },
  { name: "ghostty", palette: "direct" },
  { name: "xterm.js", palette: "direct" },
];

const TINFO = [process.execPath, join(CHECKOUT, "packages/cli/dist/bin.js")];
const PROBE = ["sh", "-c", '"$@" probe --timeout 60000 >~/probed', "sh", ...TINFO];
/** Any program can see it: write 日, and then clear the screen and write a letter on red in its place. */
const STALE_HALF =
  "mosh's client does not repaint a blank where a wide character's right half was, and xterm has given it a colour";
/** Any program can see it: write the last two cells, put the cursor on the last, and then write both again. */
const MOSH_CURSOR =
  "the cursor is kept from a row's end: after writing there, mosh's client backspaces to it and is a column out";
const MOSH_BACKSPACES = 4;
const SCENES = scenes();
const SAMPLES = [...DISPUTED, ...UNDISPUTED, ...new Set(JSON.stringify([...SCENES]).match(/[^ -~]/gu))];
const MARKED_LETTERS = UNDISPUTED.filter((text) => /\p{M}/u.test(text));
const FILM_SIZE = { lines: 12, columns: 40 };
const FILMS = Number(process.env.FILMS ?? 24);
const FRAMES_IN_A_FILM = 10;
/** A scene's frames are all sent, but reading 8,000 cells is slow. */
const SCENE_STRIDE = 10;

export default async function terminals(report: Report): Promise<void> {
  const chosen = process.env.TERMINALS?.split(",");
  const subjects = SUBJECTS.filter(({ name }) => chosen?.includes(name) ?? true);
  const runs = await Promise.allSettled(subjects.map((subject) => examine(subject, report)));
  for (const run of runs) if (run.status === "rejected") throw run.reason;
}

function examine(subject: Subject, report: Report): Promise<void> {
  const label = [subject.isProbed && "probed", subject.name, subject.term && `as ${subject.term}`]
    .filter(Boolean)
    .join(" ");
  const fixed = report.tally(`${label} shows the fixed cases`);
  const ofScenes = report.tally(`${label} shows the scenes`);
  const ofFilms = report.tally(`${label} shows random frames`);
  const env: Record<string, string> = subject.term ? { TERM: subject.term } : {};
  const probing = subject.isProbed && { command: PROBE, env };
  const options = { ...SCENE_SIZE, outer: subject.outer ?? "tmux", ...probing } as const;
  return withTerminal(subject.name, options, async (terminal) => {
    const entry = subject.isProbed
      ? await probedEntry(terminal)
      : loadEntry(subject.term ?? terminal.tty.env.TERM, { fallback: true });
    const projector = new Projector(terminal, entry);
    const widths = await measureWidths(terminal, SAMPLES);
    const judge = new ScreenJudge(widths, subject.lacksMarks ? [...DISPUTED, ...MARKED_LETTERS] : DISPUTED);
    if (subject.name === "linux") judge.keeps = onLinuxConsole;
    if (subject.name === "mosh") judge.onStaleHalf = (): void => ofFilms.skip(STALE_HALF);

    await playScenes(projector, judge, ofScenes);
    await terminal.resize(FILM_SIZE);
    await playFixedCases(projector, subject.palette, fixed);
    for (let seed = 0; seed < FILMS; seed++) await playFilm(projector, judge, subject, seed, ofFilms);
    report.note(
      `${label}: the text of ${judge.compared.text} cells, and the style of ${judge.compared.style}`,
    );
  });
}

async function probedEntry(terminal: RealTerminal): Promise<Entry> {
  await terminal.exited();
  const [entry] = compileSource(readFileSync(join(terminal.folder, "probed")));
  return entry as Entry;
}

/** Screens that draw on a real terminal's tty, with the environment that a program there would have. */
class Projector {
  readonly #terminal: RealTerminal;
  readonly #entry: Entry;
  readonly #unsent: Uint8Array[] = [];
  /** What `show` sent last, for reports. */
  sent = "";

  constructor(terminal: RealTerminal, entry: Entry) {
    this.#terminal = terminal;
    this.#entry = entry;
  }

  get name(): string {
    return this.#terminal.name;
  }

  async withScreen(work: (screen: Screen) => Promise<void>): Promise<void> {
    const terminal = new Terminal(this.#entry, { ...this.#terminal.size, env: this.#terminal.tty.env });
    const screen = new Screen(terminal, {
      write: (bytes: Uint8Array): number => this.#unsent.push(bytes.slice()),
    });
    await work(screen);
    screen.endwin();
    await this.show();
  }

  /** Sends what has been refreshed, and `more`, and reads the screen back. */
  async show(more = ""): Promise<Row[]> {
    const bytes = Buffer.concat([...this.#unsent.splice(0), Buffer.from(more)]);
    this.sent = JSON.stringify(bytes.toString());
    await this.#terminal.tty.write(bytes);
    await this.#terminal.settle();
    return this.#terminal.rows();
  }
}

async function playScenes(projector: Projector, judge: ScreenJudge, tally: Tally): Promise<void> {
  for (const [name, frames] of SCENES) {
    await projector.withScreen(async (screen) => {
      setUpColors(screen);
      for (const [index, frame] of frames.entries()) {
        drawFrame(screen, frame);
        screen.stdscr.refresh();
        if ((index + 1) % SCENE_STRIDE !== 0) continue;
        const fault = judge.firstFault(screen, await projector.show());
        if (!tally.check(`${name}, frame ${index}, ${fault}`, fault === undefined)) return;
      }
    });
  }
}

function playFilm(
  projector: Projector,
  judge: ScreenJudge,
  { palette, disputed = DISPUTED }: Subject,
  seed: number,
  tally: Tally,
): Promise<void> {
  return projector.withScreen(async (screen) => {
    // Disputed text makes the renderer careful, so some films go without it.
    const edit = randomFrames(screen.stdscr, new Random(seed), palette, seed % 3 === 0 ? [] : disputed);
    for (let frame = 0; frame < FRAMES_IN_A_FILM; frame++) {
      edit();
      if (projector.name === "mosh" && screen.stdscr.getyx()[1] >= screen.columns - MOSH_BACKSPACES) {
        tally.skip(MOSH_CURSOR);
        screen.stdscr.move(0, 0);
      }
      screen.stdscr.refresh();
      const fault = judge.firstFault(screen, await projector.show());
      const subject = `film ${seed}, frame ${frame}, ${fault}\n\tafter ${projector.sent.slice(0, 3000)}`;
      if (!tally.check(subject, fault === undefined)) return;
    }
    // With a character at the end of each row, terminals tell the colours of the blanks before it.
    const rowEnds = Array.from({ length: screen.lines }, (_, y) => `\x1b[${y + 1};${screen.columns}H|`);
    const rows = await projector.show(`\x1b[?7l${rowEnds.join("")}\x1b[?7h\x1b[H`);
    const fault = judge.firstFault(screen, rows, screen.columns - 2);
    tally.check(`film ${seed}, at its end, ${fault}`, fault === undefined);
  });
}

function playFixedCases(projector: Projector, palette: Palette, tally: Tally): Promise<void> {
  return projector.withScreen(async ({ stdscr }) => {
    stdscr.addstr(0, 0, "Balance: 10000000 USD");
    stdscr.addstr(1, 0, "grey", { foreground: "#666666" });
    stdscr.addstr(2, 0, "☰ count 10 files");
    // From the end of the same row, a relative move would hide the fault.
    stdscr.move(9, 30);
    stdscr.refresh();
    stdscr.addstr(2, 0, "☰ count 25 files");
    stdscr.refresh();
    const [balance = [], grey = [], count = []] = await projector.show();

    tally.equal("a run of one digit", textOf(balance), "Balance: 10000000 USD");
    tally.equal("the text after ☰", textOf(count).replace(/^☰ +/, ""), "count 25 files");
    if (palette === 8) return;
    const { foreground, background } = grey[0] ?? {};
    // xterm tells the colour, and not its number.
    const wanted: unknown[] = palette === 256 ? [241, paletteColor(241)] : ["#666666"];
    const isRight = wanted.includes(foreground) && background === -1;
    tally.check(`#666666 is ${foreground} on ${background}`, isRight);
  });
}
