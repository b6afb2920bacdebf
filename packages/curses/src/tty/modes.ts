import { ERR, OK } from "@tinfo/terminfo-db";
import type { StreamInput } from "../input/source.ts";

/** "program" while curses has the terminal, and "shell" while it does not. */
export type Mode = "program" | "shell";

interface SavedMode {
  readonly isRaw: boolean;
  /** What `stty -g` printed. Node can set only raw or not, so all else goes through stty, and only when asked for. */
  readonly settings?: string | undefined;
}

/** The two modes of an input's tty: curs_kernel(3X). With no tty, every call gives ERR, as in C. */
export class TtyModes {
  readonly #tty: StreamInput | undefined;
  readonly #saved: Record<Mode, SavedMode>;

  constructor(input: StreamInput | undefined) {
    this.#tty = input?.setRawMode ? input : undefined;
    this.#saved = { program: { isRaw: true }, shell: { isRaw: Boolean(input?.isRaw) } };
  }

  /** Takes the tty's present settings as those of a mode. */
  define(mode: Mode): number {
    if (!this.#tty) return ERR;
    this.#saved[mode] = { isRaw: Boolean(this.#tty.isRaw), settings: this.#stty("-g") };
    return OK;
  }

  /** Gives the tty the settings of a mode. */
  reset(mode: Mode): number {
    if (!this.#tty) return ERR;
    const { isRaw, settings } = this.#saved[mode];
    try {
      this.#tty.setRawMode?.(isRaw);
    } catch {
      // The terminal has hung up, and there is nothing left to set.
      return ERR;
    }
    return settings && this.#stty(settings) === undefined ? ERR : OK;
  }

  #stty(argument: string): string | undefined {
    // A tty stream that was made by hand keeps its descriptor on its handle alone.
    const fd = this.#tty?.fd ?? (this.#tty as { _handle?: { fd?: number } })._handle?.fd;
    const childProcess = globalThis.process?.getBuiltinModule?.("node:child_process");
    if (fd === undefined || fd < 0 || !childProcess) return undefined;
    const { status, stdout } = childProcess.spawnSync("stty", [argument], {
      stdio: [fd, "pipe", "ignore"],
      encoding: "latin1",
      timeout: 2000,
    });
    return status === 0 ? stdout.trim() : undefined;
  }
}
