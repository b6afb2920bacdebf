import { ERR, OK } from "@tinfo/terminfo-db";
import { descriptorOf, type StreamInput } from "../input/source.ts";
import type { Resource } from "../screen/resource.ts";

/** "program" while curses has the terminal, and "shell" while it does not. */
type TtyMode = "program" | "shell";

interface SavedMode {
  readonly isRaw: boolean;
  /** What `stty -g` printed. Node can set only raw or not, so all else goes through stty, and only when asked for. */
  readonly settings?: string | undefined;
}

/** The two modes of an input's tty: curs_kernel(3X). With no tty, every call gives ERR, as in C. */
export class TtySettings implements Resource {
  readonly #tty: StreamInput | undefined;
  readonly #saved: Record<TtyMode, SavedMode>;

  constructor(input: StreamInput | undefined) {
    this.#tty = input?.setRawMode ? input : undefined;
    this.#saved = { program: { isRaw: true }, shell: { isRaw: Boolean(input?.isRaw) } };
  }

  acquire(): void {
    this.reset("program");
  }

  release(): void {
    this.reset("shell");
  }

  /** Takes the tty's present settings as those of a mode. */
  define(mode: TtyMode): number {
    if (!this.#tty) return ERR;
    const isRaw = Boolean(this.#tty.isRaw);
    try {
      this.#saved[mode] = { isRaw, settings: this.#stty("-g") };
      return OK;
    } catch {
      // Node's permission model, like Deno's, forbids running stty.
      this.#saved[mode] = { isRaw };
      return ERR;
    }
  }

  /** Gives the tty the settings of a mode. */
  reset(mode: TtyMode): number {
    if (!this.#tty) return ERR;
    const { isRaw, settings } = this.#saved[mode];
    try {
      this.#tty.setRawMode?.(isRaw);
      return settings && this.#stty(settings) === undefined ? ERR : OK;
    } catch {
      // The terminal has hung up, and there is nothing left to set.
      return ERR;
    }
  }

  #stty(argument: string): string | undefined {
    const fd = this.#tty && descriptorOf(this.#tty);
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
