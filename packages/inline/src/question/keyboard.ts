import { CursesError, type KeyEvent } from "@tinfo/curses";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { type Input, openTty, type ReadOptions, type Tty, type TtyOptions } from "@tinfo/tty";

export interface KeyboardOptions {
  /** By default standard input, or the terminal if that is piped, since the user's data is no answer. */
  readonly input?: Input | undefined;
  /** With `false`, Ctrl-C, Ctrl-Z and Ctrl-\ come as keys. */
  readonly signalKeys?: boolean | undefined;
}

/** What the user sees of a question. */
export interface Question {
  show(): void;
  end(answer: string): void;
}

type Event = NonNullable<Awaited<ReturnType<Tty["read"]>>>;

const LONGEST_LINE = 256;

/** Kept for the keys that came together with the last one read. */
const keyboards = /* @__PURE__ */ new WeakMap<Input, Keyboard>();

/** An input that is in raw mode just while a question waits for its key. */
export class Keyboard {
  readonly #tty: Tty;
  readonly #isPipe: boolean;
  readonly #signalKeys: boolean;
  readonly #questions: Question[] = [];

  static for({ input: given, signalKeys = true }: KeyboardOptions): Keyboard {
    const input = given ?? (open({ output: null }).input as Input);
    const known = keyboards.get(input);
    if (known && (known.#questions.length > 0 || known.#signalKeys === signalKeys)) return known;
    const keyboard = new Keyboard(input, given === undefined, signalKeys);
    keyboards.set(input, keyboard);
    return keyboard;
  }

  private constructor(input: Input, isDefault: boolean, signalKeys: boolean) {
    const { fd, isTTY } = Object(input);
    this.#isPipe = fd !== undefined && !isTTY;
    this.#signalKeys = signalKeys;
    // With controlKeys, LF can be told from CR.
    const options = { input, signalKeys, controlKeys: this.#isPipe };
    const isOnTerminal = isDefault && process.stdout.isTTY;
    // The usual sequences are read with every entry, so an input whose terminal is not known gets a plain one.
    this.#tty = open(isOnTerminal ? options : { ...options, output: null, terminal: plainTerminal(input) });
    const { entry } = this.#tty.terminal;
    this.#tty.setModes({ keypad: { on: entry.string("smkx"), off: entry.string("rmkx") } });
  }

  /** Questions are answered in the order in which they came, and each is shown only when its turn has come. */
  async read(options: ReadOptions, question: Question): Promise<KeyEvent | undefined> {
    const questions = this.#questions;
    let key: KeyEvent | undefined;
    questions.push(question);
    try {
      // First, so that an answer which is typed at once is not echoed.
      this.#tty.acquire();
      if (questions.length === 1) question.show();
      key = await this.#nextKey(options);
      return key;
    } finally {
      const place = questions.indexOf(question);
      questions.splice(place, 1);
      try {
        question.end(key?.text ?? "");
        if (place === 0) questions[0]?.show();
      } finally {
        if (questions.length === 0) this.#tty.release();
      }
    }
  }

  async #nextKey({ timeout, signal }: ReadOptions): Promise<KeyEvent | undefined> {
    const tty = this.#tty;
    const deadline = performance.now() + (timeout ?? Number.POSITIVE_INFINITY);
    let event = await tty.read({ timeout, signal }).catch(rethrow);
    while (event && event.type !== "key") {
      event = await tty.read({ timeout: Math.max(deadline - performance.now(), 0), signal });
    }
    if (event && this.#isPipe) await dropRestOfLine(tty, event);
    return event?.name === "ctrl+j" ? { ...event, name: "enter", key: "enter", ctrl: false } : event;
  }
}

/** A line of a pipe, as from `yes n`, is one answer. Its end must not give the next question its default. */
async function dropRestOfLine(tty: Tty, answer: KeyEvent): Promise<void> {
  const rest: Event[] = [];
  let last: Event | undefined = answer;
  while (last && last.name !== "enter" && last.name !== "ctrl+j" && rest.length < LONGEST_LINE) {
    last = await tty.read({ timeout: 0 });
    if (last) rest.push(last);
  }
  if (last?.name === "enter") {
    // A CR may have its LF after it.
    const next = await tty.read({ timeout: 0 });
    if (next && next.name !== "ctrl+j") tty.enqueue(next, { first: true });
  } else if (last?.name !== "ctrl+j") {
    for (const event of rest.reverse()) tty.enqueue(event, { first: true });
  }
}

/** The process's locale says nothing of a remote input. */
function plainTerminal(input: Input): Terminal {
  const { isLocal } = open({ input, output: null });
  return new Terminal(loadEntry("ansi", { searchPath: [] }), isLocal ? {} : { env: {} });
}

function open(options: TtyOptions): Tty {
  try {
    return openTty(options);
  } catch (error) {
    return rethrow(error);
  }
}

/** A bad `input` or `timeout` is a CursesError, as it is for a screen. */
function rethrow(error: unknown): never {
  const { name, message } = Object(error);
  throw name === "TtyError" ? new CursesError("INVALID_ARGUMENT", message) : error;
}
