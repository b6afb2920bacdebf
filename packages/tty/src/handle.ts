import type { TerminalEvent } from "@tinfo/input";
import { localeOf, type Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { suspend } from "./borrowers.ts";
import { checkOptions, TtyError } from "./errors.ts";
import type { Keyboard } from "./input/keyboard.ts";
import { EventQueue, type ReadOptions } from "./input/queue.ts";
import { Lease } from "./lease.ts";
import { type CheckedOptions, checkModes, DEFAULT_ESCAPE_DELAY } from "./options.ts";
import type { Display } from "./output/display.ts";
import type { Size } from "./output/size.ts";
import type { Mode } from "./output/view.ts";
import { afterPoll } from "./process/signal-listener.ts";
import { type Chunk, type Input, isPipeOrFile, toBytes } from "./streams.ts";
import type { PrintOptions, SuspendOptions, Tty } from "./tty.ts";

/** What `openTty` gives: the public face of a lease. */
export class Handle implements Tty {
  readonly output: Output | null;
  readonly input: Input | null;
  readonly isLocal: boolean;
  readonly #lease: Lease;
  readonly #queue: EventQueue<TerminalEvent>;
  #closing: Promise<void> | undefined;

  constructor(options: CheckedOptions) {
    const { controlKeys = false, escapeDelay = DEFAULT_ESCAPE_DELAY, filter = (event) => event } = options;
    const { onResize = (size) => void this.enqueue({ type: "resize", name: "resize", ...size }) } = options;
    const lease = new Lease({ ...options, onResize });
    const queue = new EventQueue<TerminalEvent>(() => lease.keyboard?.readOn());
    if (lease.keyboard) {
      const { encoding } = localeOf(lease.terminal, options.locale);
      lease.keys = { entry: lease.terminal.entry, controlKeys, encoding, escapeDelay, queue, filter };
    }
    this.output = lease.output;
    this.input = lease.input;
    this.isLocal = lease.isLocal;
    this.#lease = lease;
    this.#queue = queue;
  }

  get terminal(): Terminal {
    return this.#lease.terminal;
  }

  get size(): Size {
    return this.#lease.size;
  }

  get isActive(): boolean {
    return this.#lease.isActive && !this.#lease.isReleased;
  }

  get isReleased(): boolean {
    return this.#lease.isReleased;
  }

  get pending(): number {
    return this.#queue.length;
  }

  acquire(): void {
    this.#lease.acquire();
  }

  release(): void {
    // `close` is at work, and still needs the input.
    if (!this.#lease.isLeaving) this.#lease.release();
  }

  async close(options: { readonly expectsReports?: boolean | undefined } = {}): Promise<void> {
    checkOptions(options, "{ expectsReports: false }");
    this.#closing ??= this.#close(options.expectsReports ?? this.#mayGetReports()).finally(() => {
      this.#closing = undefined;
    });
    return this.#closing;
  }

  async suspend<Result>(task: () => Result | Promise<Result>, options: SuspendOptions = {}): Promise<Result> {
    checkOptions(options, "{ survivesInterrupt: true }");
    if (typeof task !== "function") throw new TtyError("suspend takes a function that runs the command.");
    // Outside raw mode, a Ctrl-C that came during blocking work would be taken for one meant for the command.
    if (this.#lease.isGuarded && !this.input) await afterPoll();
    return suspend(this.#lease, task, Boolean(options.survivesInterrupt));
  }

  redraw(): void {
    this.#lease.redraw();
  }

  write(data: Chunk): void {
    this.#display.outbox.write(checkedBytes(data));
  }

  print(lines: Chunk, options: PrintOptions = {}): void {
    checkOptions(options, "{ waitsForFrame: true }");
    const bytes = checkedBytes(lines);
    if (bytes.length > 0) this.#display.print(bytes, Boolean(options.waitsForFrame));
  }

  setModes(modes: Readonly<Record<string, Mode>>): void {
    checkModes(modes);
    for (const [name, mode] of Object.entries(modes)) this.#lease.modes.set(name, mode);
    if (this.isActive) this.#lease.display?.redraw(this.#lease, false);
  }

  whenReady(callback: () => void): void {
    this.#display.whenReady(this.#lease, callback);
  }

  async read(options: ReadOptions = {}): Promise<TerminalEvent | undefined> {
    checkOptions(options, "{ timeout: 100 }");
    const keyboard = this.#keyboard;
    this.acquire();
    if (this.#lease.isLeaving) return undefined;
    const event = this.#queue.read(options);
    keyboard.readOn();
    return event;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<TerminalEvent, void, undefined> {
    do {
      const event = await this.read();
      if (!event) return;
      yield event;
    } while (!this.isReleased);
  }

  enqueue(event: TerminalEvent, { first = false }: { readonly first?: boolean | undefined } = {}): boolean {
    // A new size must not be lost, and takes the place of the last.
    if (this.#queue.isFull && (first || event.type !== "resize")) return false;
    if (first) this.#queue.unshift(event);
    else this.#queue.push(event);
    return true;
  }

  discardInput(): void {
    const { keyboard, keys } = this.#lease;
    if (keys) keyboard?.discard(keys);
  }

  saveSettings(name: "program" | "shell"): boolean {
    const saved = this.#lease.keyboard?.settings.save();
    if (saved) this.#lease.settings[name] = saved;
    return saved?.isWhole ?? false;
  }

  loadSettings(name: "program" | "shell"): boolean {
    const { keyboard, settings } = this.#lease;
    return keyboard?.settings[name === "program" ? "take" : "restore"](settings[name]) ?? false;
  }

  get #display(): Display {
    if (this.#lease.display) return this.#lease.display;
    throw new TtyError(
      "This terminal has no output stream. Pass one when you open it: openTty({ output, input }).",
    );
  }

  get #keyboard(): Keyboard {
    if (this.#lease.keyboard) return this.#lease.keyboard;
    throw new TtyError(
      "This terminal has no input stream. Pass one when you open it: openTty({ output, input }).",
    );
  }

  /** Only a mode makes a terminal send more than keys, and only one that speaks ANSI can be asked whether it has done. */
  #mayGetReports(): boolean {
    const { modes, output, input } = this.#lease;
    if (!output || !input || modes.size === 0 || isPipeOrFile(output) || isPipeOrFile(input)) return false;
    return /^(\x1b\[|\x9b)/.test(this.terminal.entry.string("cup") ?? "");
  }

  async #close(expectsReports: boolean): Promise<void> {
    const lease = this.#lease;
    const { keyboard, display } = lease;
    try {
      if (keyboard && lease.isActive && (expectsReports || keyboard.questions.unanswered)) {
        keyboard.readNow();
        lease.leaveDisplay();
        this.#queue.dismiss();
        const asks = expectsReports && display?.isOpen;
        await keyboard.drain(asks ? (bytes) => display.outbox.writeBytes(bytes) : undefined);
      }
    } finally {
      lease.release(false);
    }
    // A signal that came during blocking work is heard now, before the program goes on.
    if (lease.isGuarded) await afterPoll();
  }
}

function checkedBytes(data: Chunk): Uint8Array {
  if (typeof data === "string" || ArrayBuffer.isView(data)) return toBytes(data);
  throw new TtyError("The data to write must be a string or a Uint8Array.");
}
