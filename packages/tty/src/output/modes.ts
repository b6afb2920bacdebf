import type { Terminal } from "@tinfo/terminfo-db";
import type { Outbox } from "./outbox.ts";
import type { Tenant } from "./tenant.ts";
import type { Mode } from "./view.ts";

interface Setting extends Mode {
  readonly terminal: Terminal;
}

/** The modes that a terminal is in, by name. They are set in the order in which they came, and undone in reverse. */
export class Modes {
  readonly #outbox: Outbox;
  readonly #applied = new Map<string, Setting>();

  constructor(outbox: Outbox) {
    this.#outbox = outbox;
  }

  /** Puts the terminal in these tenants' modes and no others. Of two with one name, the later counts. */
  apply(tenants: readonly Tenant[]): void {
    const wanted = new Map<string, Setting>();
    for (const { modes, terminal } of tenants) {
      for (const [name, mode] of modes) wanted.set(name, { ...mode, terminal });
    }
    for (const [name, { terminal, off }] of [...this.#applied].reverse()) {
      if (wanted.has(name)) continue;
      this.#applied.delete(name);
      this.#outbox.send(terminal, off);
    }
    for (const [name, mode] of wanted) {
      const old = this.#applied.get(name);
      if (old && old.on === mode.on && old.off === mode.off) continue;
      this.#applied.set(name, mode);
      if (old) this.#outbox.send(old.terminal, old.off);
      if (mode.holdsText) this.#outbox.writeBytes(mode.on ?? "");
      else this.#outbox.send(mode.terminal, mode.on);
    }
  }
}
