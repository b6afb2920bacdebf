import type { Drawing } from "../drawing.ts";

/** A state that we put the terminal in, by the capabilities that set it and undo it. Either may be absent. */
export interface Mode {
  readonly on?: string | undefined;
  readonly off?: string | undefined;
  /** `on` holds a user's text, in which `$<5>` is no delay. */
  readonly holdsText?: boolean;
}

/** The modes that a screen wants, by name. They are set in the order in which they came, and undone in reverse. */
export class Modes {
  readonly #wanted: Map<string, Mode>;
  /** Those that the terminal is in. */
  readonly #applied = new Map<string, Mode>();
  #hasChanges = true;

  constructor(modes: Record<string, Mode>) {
    this.#wanted = new Map(Object.entries(modes));
  }

  set(name: string, mode: Mode): void {
    const old = this.#wanted.get(name);
    if (old && old.on === mode.on && old.off === mode.off) return;
    this.#wanted.set(name, mode);
    this.#hasChanges = true;
  }

  /** Adds what puts the terminal in the modes that it is not in yet. */
  apply(drawing: Drawing): void {
    if (!this.#hasChanges) return;
    this.#hasChanges = false;
    for (const [name, mode] of this.#wanted) {
      const old = this.#applied.get(name);
      if (old === mode) continue;
      drawing.send(old?.off);
      if (mode.holdsText) drawing.sendBytes(mode.on ?? "");
      else drawing.send(mode.on);
      this.#applied.set(name, mode);
    }
  }

  /** Adds what takes the terminal out of every mode, until the next `apply`. */
  undo(drawing: Drawing): void {
    for (const { off } of [...this.#applied.values()].reverse()) drawing.send(off);
    this.#applied.clear();
    this.#hasChanges = true;
  }
}
