import type { Terminal } from "@tinfo/terminfo-db";
import { type Output, Writer } from "@tinfo/tputs";
import { ByteBuffer, fromByteString } from "./byte-buffer.ts";

/** Gathers what several parties write into one write, so that the terminal never shows a state in between. */
export class Outbox implements Output {
  readonly #output: Output;
  #buffer = new ByteBuffer();
  #isGathering = false;
  /** How many bytes have been written to it. */
  count = 0;

  constructor(output: Output) {
    this.#output = output;
  }

  write(bytes: Uint8Array): void {
    this.count += bytes.length;
    if (!this.#isGathering && this.#buffer.length === 0) return void this.#output.write(bytes);
    this.#buffer.add(bytes);
    if (!this.#isGathering) this.flush();
  }

  writeBytes(bytes: string): void {
    if (bytes !== "") this.write(fromByteString(bytes));
  }

  /** Writes a capability with its padding. */
  send(terminal: Terminal, capability: string | undefined): void {
    if (capability?.includes("$<")) new Writer(terminal, this).capability(capability).flush();
    else this.writeBytes(capability ?? "");
  }

  flush(): void {
    if (this.#buffer.length > 0) this.#output.write(this.#buffer.take());
  }

  /** Holds what `compose` writes until the next flush. With `false`, each write goes out with all before it. */
  gather(isGathering: boolean, compose: () => void): void {
    const before = this.#isGathering;
    this.#isGathering = isGathering;
    try {
      compose();
    } finally {
      this.#isGathering = before;
    }
  }

  /** What `compose` writes, which is not sent. */
  collect(compose: () => void): Uint8Array {
    const waiting = this.#buffer;
    this.#buffer = new ByteBuffer();
    try {
      this.gather(true, compose);
      return this.#buffer.take();
    } finally {
      this.#buffer = waiting;
    }
  }
}
