import type { Output } from "@tinfo/tputs";
import { uncaptured } from "../process/capture.ts";
import { isHangUp } from "../streams.ts";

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

/** An output that may fall behind, or go away. */
export class Connection implements Output {
  readonly #output: QueuingOutput;
  readonly #callsBack: boolean;
  /** Our writes that have not called back yet, since a stream was last seen empty. */
  #open = { writes: 0, bytes: 0 };
  #onDrain: (() => void) | undefined;
  #hasHungUp = false;

  constructor(output: Output) {
    this.#output = output;
    this.#callsBack = "writableLength" in output || "onWriteParsed" in output;
  }

  /** To write to a stream that has ended raises an error event, with which one client would end a whole server. */
  get isOpen(): boolean {
    return !this.#hasHungUp && !this.#output.writableEnded;
  }

  write(bytes: Uint8Array): void {
    // Wrappers and test spies call `String` on what they get, which gives a Buffer's text.
    const chunk =
      typeof Buffer === "function" ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) : bytes;
    if (this.isOpen) uncaptured(() => this.#send(chunk));
  }

  #send(bytes: Uint8Array): void {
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
  isStalled(maxBacklog: number, onDrain: () => void): boolean {
    if (this.#onDrain) return true;
    const waiting = this.#output.writableLength ?? this.#open.bytes;
    if (waiting === 0 || Math.max(waiting, this.#open.writes * LEAST_WRITE) <= maxBacklog) return false;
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
