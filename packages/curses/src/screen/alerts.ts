import { Writer } from "@tinfo/tputs";
import type { Tty } from "@tinfo/tty";

/** Sends capabilities that leave nothing to undo, such as the bell, whether or not the screen has the terminal. */
export class Alerts {
  readonly #tty: Tty;
  /** The latest of each kind, while they wait for a stalled output. */
  readonly #owed = new Map<string, string>();

  constructor(tty: Tty) {
    this.#tty = tty;
  }

  send(kind: string, capability: string): void {
    this.#owed.set(kind, capability);
    this.#tty.whenReady(this.flush);
  }

  /** Sends what is owed, however far behind the output is. */
  readonly flush = (): void => {
    if (this.#owed.size === 0) return;
    const writer = new Writer(this.#tty.terminal, this.#tty);
    for (const capability of this.#owed.values()) writer.capability(capability);
    this.#owed.clear();
    writer.flush();
  };
}
