// Keeps typing from harming rows that read no keys, such as a spinner's.
//
// Raw mode would be the cheap way, but it takes Ctrl-C away from a child process that the program waits for, and whole
// lines from a program that reads standard input. So only the echo is turned off.
import type { Stop } from "../streams.ts";
import { Budget, inBackground } from "../timers.ts";
import { isInBackground } from "./job.ts";
import { patch } from "./patch.ts";
import { stty } from "./stty.ts";
import { discardWaiting } from "./waiting-input.ts";

/** Each change starts a process, which a program that writes many half lines should not pay for each time. */
const CHANGES_A_SECOND = 4;

let hasStaleInput = false;

/** Whether what was typed under a spinner could not be dropped at its end, and is left to the next reader of keys. */
export function takeStaleInput(): boolean {
  const result = hasStaleInput;
  hasStaleInput = false;
  return result;
}

export class EchoSwitch {
  readonly #fd: number;
  readonly #budget = new Budget(CHANGES_A_SECOND, 1000);
  #stopWatching: Stop | undefined;
  #cancelRetry: Stop | undefined;
  #isOff = false;
  /** Someone has set the tty for reading keys, and what is typed is theirs. */
  #hasReader = false;
  #isDiscarding = false;

  constructor(fd: number) {
    this.#fd = fd;
  }

  get isMuted(): boolean {
    return this.#stopWatching !== undefined;
  }

  /** Hides what is typed from now on. */
  mute(): void {
    this.#stopWatching ??= this.#watchRawMode();
    this.#turnOff();
  }

  /** Drops what was typed since `mute`, so that it answers no question, and shows typing again. */
  unmute(): void {
    if (!this.#stopWatching) return;
    this.#stopWatching();
    this.#stopWatching = undefined;
    this.#turnOn();
  }

  /** Raw mode saves the settings that it finds, and restores them at its end: it must not find ours. */
  #watchRawMode(): Stop {
    const changeMode = (isRaw: boolean, change: () => unknown): unknown => {
      if (this.#isDiscarding) return change();
      if (isRaw) this.#turnOn();
      this.#hasReader = isRaw;
      const result = change();
      if (!isRaw) this.#turnOff();
      return result;
    };
    return patch(
      process.getBuiltinModule("node:tty").ReadStream.prototype,
      "setRawMode",
      (setRawMode) =>
        function (this: unknown, isRaw: boolean): unknown {
          return changeMode(Boolean(isRaw), () => setRawMode.call(this, isRaw));
        },
    );
  }

  #turnOff(): void {
    this.#cancelRetry?.();
    if (this.#isOff || !mayUseInput()) return;
    const { wait } = this.#budget;
    if (wait > 0) {
      this.#cancelRetry = inBackground(wait, () => this.#turnOff());
      return;
    }
    this.#budget.spend(1);
    const settings = stty(this.#fd, "-a");
    this.#hasReader = /\s-(echo|icanon)\s/.test(`${settings} `);
    if (settings !== undefined && !this.#hasReader) this.#isOff = stty(this.#fd, "-echo") !== undefined;
  }

  #turnOn(): void {
    this.#cancelRetry?.();
    // The shell has the terminal, with settings of its own. Ours may come back with `fg`, so `#isOff` stays.
    if (isInBackground()) return;
    if (this.#isOff) stty(this.#fd, "echo");
    this.#isOff = false;
    if (this.#hasReader || isProgramReading()) return;
    hasStaleInput = !mayUseInput();
    if (hasStaleInput) return;
    this.#isDiscarding = true;
    discardWaiting(this.#fd);
    this.#isDiscarding = false;
  }
}

/** Not in a pipeline, which may end in a pager that reads the keys. Windows echoes only while a line is being read. */
function mayUseInput(): boolean {
  if (process.platform === "win32") return false;
  try {
    const stats = process.getBuiltinModule("node:fs").fstatSync(1);
    return !stats.isFIFO() && !stats.isSocket();
  } catch {
    return false;
  }
}

/** Merely to look at `process.stdin` would open it, after which `readSync(0)` fails. */
function isProgramReading(): boolean {
  type Socket = { isTTY?: boolean; _handle?: { reading?: boolean } };
  const sockets: Socket[] = Reflect.get(process, "_getActiveHandles")?.() ?? [];
  return sockets.some((socket) => socket.isTTY && socket._handle?.reading);
}
