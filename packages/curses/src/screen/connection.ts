import type { Output } from "@tinfo/tputs";
import { isHangUp } from "../input/source.ts";
import { invalid } from "../window/arguments.ts";

export interface ConnectionOptions {
  /** With more bytes than this waiting in the output, frames are held until it has drained. 65,536 by default. */
  readonly maxBacklog?: number | undefined;
}

const DEFAULT_BACKLOG = 64 * 1024;
/** What it costs to keep a write waiting, however short: 64 KiB of a spinner's frames would take megabytes. */
const LEAST_WRITE = 256;

/** A Node stream or an xterm.js terminal. Both call back when they have dealt with a write. */
interface QueuingOutput extends Output {
  write(bytes: Uint8Array, done?: (error?: unknown) => void): unknown;
  readonly writableLength?: number;
  readonly writableEnded?: boolean;
  readonly onWriteParsed?: unknown;
  on?(event: "drain", listener: () => void): unknown;
  off?(event: "drain", listener: () => void): unknown;
  once?(event: "error", listener: () => void): unknown;
  listenerCount?(event: "error"): number;
}

export function checkOutput(output: Output): void {
  if (typeof output?.write === "function") return;
  throw invalid("A screen needs an output with a write method, such as process.stdout", output);
}

/** An output that may fall behind, or go away. */
export class Connection implements Output {
  readonly #output: QueuingOutput;
  readonly #maxBacklog: number;
  readonly #callsBack: boolean;
  /** Our writes that have not called back yet, since a stream was last seen empty. */
  #open = { writes: 0, bytes: 0 };
  #onDrain: (() => void) | undefined;
  #hasHungUp = false;

  constructor(output: Output, { maxBacklog = DEFAULT_BACKLOG }: ConnectionOptions) {
    checkOutput(output);
    if (typeof maxBacklog !== "number" || !(maxBacklog >= 0)) {
      throw invalid("maxBacklog must be a number of bytes, or Infinity", maxBacklog);
    }
    this.#output = output;
    this.#maxBacklog = maxBacklog;
    this.#callsBack = "writableLength" in output || "onWriteParsed" in output;
  }

  /** To write to a stream that has ended raises an error event, with which one client would end a whole server. */
  get isOpen(): boolean {
    return !this.#hasHungUp && !this.#output.writableEnded;
  }

  write(bytes: Uint8Array): void {
    if (!this.isOpen) return;
    if (!this.#callsBack) return void this.#output.write(bytes);
    // A tty takes bytes at once and yet calls back later, and a `write` that the program has wrapped may never do so.
    if (this.#output.writableLength === 0) this.#open = { writes: 0, bytes: 0 };
    const [open, length] = [this.#open, bytes.length];
    open.writes++;
    open.bytes += length;
    this.#output.write(bytes, (error?: unknown) => {
      open.writes--;
      open.bytes -= length;
      this.#written(error);
    });
  }

  /** Whether too much is waiting. If so, this stays true until the output has drained, and `onDrain` is called then. */
  isStalled(onDrain: () => void): boolean {
    if (this.#onDrain) return true;
    const waiting = this.#output.writableLength ?? this.#open.bytes;
    if (waiting === 0 || Math.max(waiting, this.#open.writes * LEAST_WRITE) <= this.#maxBacklog) return false;
    this.#onDrain = onDrain;
    // "drain" alone will not do: it comes only past a stream's own mark, which on an ssh2 channel is 2 MB.
    this.#output.on?.("drain", this.#drained);
    if (this.#open.writes === 0) this.write(new Uint8Array(0));
    return true;
  }

  /** Gives up the wait that `isStalled` began. */
  stopWaiting(): void {
    if (this.#onDrain) this.#output.off?.("drain", this.#drained);
    this.#onDrain = undefined;
  }

  readonly #drained = (): void => {
    const onDrain = this.#onDrain;
    this.stopWaiting();
    onDrain?.();
  };

  #written(error: unknown): void {
    if (isHangUp(error)) {
      this.#hasHungUp = true;
      // The callback runs before the event, which unhandled would kill a program that is saving the user's work.
      if (this.#output.listenerCount?.("error") === 0) this.#output.once?.("error", () => {});
    }
    if (this.#open.writes === 0) this.#drained();
  }
}
