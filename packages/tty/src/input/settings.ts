import { stty } from "../process/stty.ts";
import { descriptorOf, type StreamInput } from "../streams.ts";

export interface SavedSettings {
  readonly isRaw: boolean;
  /** What `stty -g` printed, if the program has asked for all settings to be saved. */
  readonly all?: string | undefined;
}

/** The settings of an input's tty. Each method tells whether it has succeeded, which with no tty it never has. */
export class TtySettings {
  readonly #tty: StreamInput | undefined;
  /** As they were before we changed them. */
  #found: SavedSettings | undefined;

  constructor(input: StreamInput | undefined) {
    this.#tty = input?.setRawMode ? input : undefined;
  }

  /** The present settings. Unless they are whole, stty has failed, and only raw mode was saved. */
  save(): (SavedSettings & { readonly isWhole: boolean }) | undefined {
    if (!this.#tty) return undefined;
    const fd = descriptorOf(this.#tty);
    const all = fd === undefined ? undefined : stty(fd, "-g");
    const canBeAsked = fd !== undefined && process.platform !== "win32";
    return { isRaw: Boolean(this.#tty.isRaw), all, isWhole: all !== undefined || !canBeAsked };
  }

  /** Sets raw mode, or what the program has saved in its place. */
  take(settings: SavedSettings = { isRaw: true }): boolean {
    if (!this.#tty) return false;
    this.#found ??= { isRaw: Boolean(this.#tty.isRaw) };
    return apply(this.#tty, settings);
  }

  /** Restores what `take` found, or what the program has saved in its place. */
  restore(settings: SavedSettings | undefined = this.#found): boolean {
    this.#found = undefined;
    return this.#tty !== undefined && (!settings || apply(this.#tty, settings));
  }
}

function apply(tty: StreamInput, { isRaw, all }: SavedSettings): boolean {
  try {
    tty.setRawMode?.(isRaw);
    return all === undefined || stty(descriptorOf(tty) as number, all) !== undefined;
  } catch {
    // The terminal has hung up, and there is nothing left to set.
    return false;
  }
}
