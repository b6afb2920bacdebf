import {
  CursesError,
  type Input,
  type InputEvent,
  type KeyEvent,
  openScreen,
  type ReadOptions,
  type Screen,
} from "@tinfo/curses";
import { TerminfoError } from "@tinfo/terminfo-db";
import { keepingCurrent } from "./current.ts";

type NodeInput = Partial<Pick<NodeJS.ReadStream, "isRaw" | "readableFlowing" | "pause" | "resume">>;

export interface KeyboardOptions {
  /** By default standard input, or the terminal if that is piped, since the user's data is no answer. */
  readonly input?: Input | undefined;
  /** With `false`, Ctrl-C, Ctrl-Z and Ctrl-\ come as keys. */
  readonly signalKeys?: boolean | undefined;
}

/** An entry that has no modes to set, so that nothing is sent. The usual sequences are read on every entry. */
const SILENT_TERM = "ansi";

const LONGEST_LINE = 256;

/** Kept for the keys that came together with the last one read. */
const keyboards = /* @__PURE__ */ new WeakMap<object, Keyboard>();

/** An input, read through a screen of no rows, which restores the tty however the process ends. */
export class Keyboard {
  readonly #screen: Promise<Screen>;
  readonly #stream: NodeInput;
  readonly #isGiven: boolean;
  readonly #settings: string;
  #readers = 0;
  #wasFlowing = false;

  static for(options: KeyboardOptions): Keyboard {
    const stream = Object(options.input ?? globalThis.process?.stdin);
    const known = keyboards.get(stream);
    if (known && (known.#readers > 0 || known.#settings === settingsOf(stream, options))) return known;
    const keyboard = new Keyboard(stream, options);
    keyboards.set(stream, keyboard);
    return keyboard;
  }

  private constructor(stream: NodeInput, options: KeyboardOptions) {
    this.#screen = openRowless(options);
    this.#stream = stream;
    this.#isGiven = options.input !== undefined;
    this.#settings = settingsOf(stream, options);
  }

  /** `onReady` is called once the tty has stopped echoing. */
  async read(
    { timeout, signal }: ReadOptions,
    onReady: (screen: Screen) => void,
  ): Promise<KeyEvent | undefined> {
    const screen = await this.#screen;
    if (this.#readers++ === 0) this.#wasFlowing = this.#stream.readableFlowing === true;
    try {
      const deadline = performance.now() + (timeout ?? Number.POSITIVE_INFINITY);
      screen.doupdate();
      onReady(screen);
      let event = await screen.getch({ timeout, signal });
      while (event && event.type !== "key") {
        event = await screen.getch({ timeout: Math.max(deadline - performance.now(), 0), signal });
      }
      if (event && this.#readsPipe(screen)) await dropRestOfLine(screen, event);
      return event?.name === "ctrl+j" ? { ...event, name: "enter", key: "enter", ctrl: false } : event;
    } finally {
      if (--this.#readers === 0) this.#release(screen);
    }
  }

  /** By default a pipe is read only if there is no terminal, and then the screen is on standard output. */
  #readsPipe(screen: Screen): boolean {
    if (!isPipe(this.#stream)) return false;
    return this.#isGiven || (screen.terminal.fd === 1 && !process.stdout.isTTY);
  }

  #release(screen: Screen): void {
    screen.endwin();
    if (this.#wasFlowing) this.#stream.resume?.();
    // A screen leaves a stream of the caller's flowing, which would lose what comes before the next question.
    else if (this.#isGiven) this.#stream.pause?.();
  }
}

/** A pipe or a file, as opposed to a tty or a remote terminal. */
function isPipe(stream: unknown): boolean {
  const { fd, isTTY } = Object(stream);
  return fd !== undefined && !isTTY;
}

/** A line of a pipe, as from `yes n`, is one answer. Its end must not give the next question its default. */
async function dropRestOfLine(screen: Screen, answer: KeyEvent): Promise<void> {
  const rest: InputEvent[] = [];
  let last: InputEvent | undefined = answer;
  while (last && last.name !== "enter" && last.name !== "ctrl+j" && rest.length < LONGEST_LINE) {
    last = await screen.getch({ timeout: 0 });
    if (last) rest.push(last);
  }
  if (last?.name === "enter") {
    // A CR may have its LF after it.
    const next = await screen.getch({ timeout: 0 });
    if (next && next.name !== "ctrl+j") screen.ungetch(next);
  } else if (last?.name !== "ctrl+j") {
    for (const event of rest.reverse()) screen.ungetch(event);
  }
}

/** What a screen takes for good when it is made. */
function settingsOf({ isRaw = false }: NodeInput, { input, signalKeys = true }: KeyboardOptions): string {
  return [isRaw, signalKeys, input === undefined].join();
}

async function openRowless({ input, signalKeys }: KeyboardOptions): Promise<Screen> {
  const asksNothing = { probe: false, paste: false, keyboardProtocol: false };
  // With controlKeys, LF can be told from CR.
  const controlKeys = isPipe(input ?? globalThis.process?.stdin);
  const options = { ...asksNothing, input, signalKeys, controlKeys, inline: 0 };
  const open = (term?: string): Promise<Screen> => keepingCurrent(() => openScreen({ ...options, term }));
  if (input !== undefined || !globalThis.process?.stdout?.isTTY) return open(SILENT_TERM);
  try {
    return await open();
  } catch (error) {
    if (error instanceof TerminfoError || error instanceof CursesError) return open(SILENT_TERM);
    throw error;
  }
}
