import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { parseAnsi } from "@tinfo/vid";
import type { DrawingOptions } from "../drawing.ts";
import type { Stop } from "../input/source.ts";
import type { Resource } from "../screen/resource.ts";
import { captureConsole } from "./console.ts";
import { encodeLines, type StyledText } from "./lines.ts";

export interface ConsoleOptions {
  /** What the program writes to the terminal by `console` or its standard streams is printed as by `print`. */
  readonly captureConsole?: boolean | undefined;
}

export interface PrinterParts {
  readonly terminal: Terminal;
  readonly output: Output;
  /** Sends bytes at once, while the screen does not have the terminal. */
  send(bytes: string): void;
  /** There is something to `take`. */
  notify(): void;
}

/** For how many milliseconds the start of a line waits for its end. What stays open longer is likely a question. */
const LINE_WAIT = 100;
/** Each print repaints the rows beneath it. Beyond so many in so many milliseconds, the rest go together. */
const BURST = { prints: 20, span: 50 };

/** Keeps what is printed beside a screen, until the placement takes it or the terminal is given back. */
export class Printer implements Resource {
  readonly #parts: PrinterParts;
  readonly #options: ConsoleOptions & DrawingOptions;
  #ready = "";
  /** The start of a captured line, which comes after `#ready`. */
  #unfinished = "";
  /** Whether all that has been made ready ends in the middle of a line. */
  #isMidLine = false;
  #lineTimer: ReturnType<typeof setTimeout> | undefined;
  #burstEnd = 0;
  #printsInBurst = 0;
  #burstTimer: ReturnType<typeof setTimeout> | undefined;
  #stop: Stop | undefined;

  constructor(parts: PrinterParts, options: ConsoleOptions & DrawingOptions) {
    this.#parts = parts;
    this.#options = options;
  }

  get isMidLine(): boolean {
    return this.#isMidLine;
  }

  acquire(): void {
    const receive = (bytes: string): void => this.#receive(bytes);
    this.#stop = this.#options.captureConsole ? captureConsole(this.#parts.output, receive) : () => {};
  }

  release(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.#stopWaiting();
    const rest = this.take() + this.#unfinished;
    this.#unfinished = "";
    this.#isMidLine = false;
    if (rest !== "") this.#parts.send(rest);
  }

  encode(text: StyledText): string {
    return encodeLines(this.#parts.terminal, this.#options.maxColors, text);
  }

  print(text: StyledText): void {
    const lines = this.encode(text);
    if (this.#stop) this.#add(this.#isMidLine ? `\r\n${lines}` : lines);
    else this.#parts.send(lines);
  }

  /** The bytes that are ready, which the caller must send. */
  take(): string {
    const bytes = this.#ready;
    this.#ready = "";
    clearTimeout(this.#burstTimer);
    this.#burstTimer = undefined;
    return bytes;
  }

  #add(bytes: string): void {
    this.#ready += bytes;
    this.#isMidLine = !bytes.endsWith("\n");
    const now = performance.now();
    if (now >= this.#burstEnd) {
      this.#burstEnd = now + BURST.span;
      this.#printsInBurst = 0;
    }
    if (++this.#printsInBurst <= BURST.prints) this.#parts.notify();
    else this.#burstTimer ??= setTimeout(this.#parts.notify, this.#burstEnd - now);
  }

  #receive(bytes: string): void {
    const end = bytes.lastIndexOf("\n") + 1;
    if (end > 0) {
      const lines = this.#unfinished + bytes.slice(0, end);
      this.#unfinished = "";
      this.#stopWaiting();
      this.#add(lines);
    }
    this.#unfinished += bytes.slice(end);
    if (this.#unfinished === "") return;
    if (this.#isMidLine) this.#addUnfinished();
    else if (!this.#lineTimer) this.#lineTimer = setTimeout(() => this.#giveUpWaiting(), LINE_WAIT).unref();
  }

  #giveUpWaiting(): void {
    this.#lineTimer = undefined;
    // A title or a change of style is no line, and can wait for one.
    const hasText = parseAnsi(Buffer.from(this.#unfinished, "latin1").toString()).length > 0;
    if (hasText) this.#addUnfinished();
  }

  #addUnfinished(): void {
    const bytes = this.#unfinished;
    this.#unfinished = "";
    this.#add(bytes);
  }

  #stopWaiting(): void {
    clearTimeout(this.#lineTimer);
    this.#lineTimer = undefined;
  }
}
