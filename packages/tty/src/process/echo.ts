// Keeps typing from harming rows that read no keys, such as a spinner's.
//
// Raw mode would be the cheap way, but it takes Ctrl-C away from a child process that the program waits for, and whole
// lines from a program that reads standard input. So only the echo is turned off.
import type { Stop } from "../streams.ts";
import { Budget, inBackground } from "../timers.ts";
import { activeHandles, aroundBlockingChildren } from "./children.ts";
import { isInBackground } from "./job.ts";
import { patch } from "./patch.ts";
import { closeStandardStreams, isatty } from "./streams.ts";
import { stty } from "./stty.ts";
import { discardWaiting } from "./waiting-input.ts";

/** Each change starts a process, which a program that writes many half lines should not pay for each time. */
const CHANGES_A_SECOND = 4;

let hasStaleInput = false;
let mayTouchTty = true;
const ownReaders = /* @__PURE__ */ new Set<object>();

/** Our own readers need no stty to be known, which a container may lack. */
export function setReading(reader: object, isReading: boolean): void {
  if (isReading) ownReaders.add(reader);
  else ownReaders.delete(reader);
}

/** Whether what was typed under a spinner could not be dropped at its end, and is left to the next reader of keys. */
export function takeStaleInput(): boolean {
  const result = hasStaleInput;
  hasStaleInput = false;
  return result;
}

/** Runs `step` at a moment when the shell may be taking the terminal, and setting it for itself. */
export function leavingTtyAlone(step: () => void): void {
  mayTouchTty = false;
  try {
    step();
  } finally {
    mayTouchTty = true;
  }
}

export class EchoSwitch {
  readonly #fd: number;
  readonly #budget = new Budget(CHANGES_A_SECOND, 1000);
  #stops: Stop[] = [];
  #cancelRetry: Stop | undefined;
  /** Whether we have turned it off, and not on again. */
  #isOff = false;
  /** Someone has set the tty for reading keys, and what is typed is theirs. */
  #hasReader = false;
  #isDiscarding = false;

  constructor(fd: number) {
    this.#fd = fd;
  }

  get isMuted(): boolean {
    return this.#stops.length > 0;
  }

  /** Hides what is typed from now on. */
  mute(): void {
    this.#stops = [this.#watchRawMode(), this.#watchChildren()];
    this.#turnOff();
  }

  /** Drops what was typed since `mute`, so that it answers no question, and shows typing again. */
  unmute(): void {
    if (!this.isMuted) return;
    for (const stop of this.#stops.splice(0)) stop();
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

  /** Nor must a child that may ask a question. If it turns the echo off for a password, that is then not ours to undo. */
  #watchChildren(): Stop {
    return aroundBlockingChildren(({ args, stdio }, wait) => {
      if (!/^(inherit|fd)$/.test(stdio[0]?.type ?? "") && !/\bstty\b/.test(args.join(" "))) return wait();
      this.#turnOn();
      try {
        return wait();
      } finally {
        if (this.isMuted) this.#turnOff();
      }
    });
  }

  #turnOff(): void {
    this.#cancelRetry?.();
    this.#hasReader ||= ownReaders.size > 0;
    if (ownReaders.size > 0 || !mayUseInput()) return;
    const { wait } = this.#budget;
    if (wait > 0) {
      this.#cancelRetry = inBackground(wait, () => this.#turnOff());
      return;
    }
    this.#budget.spend(1);
    const settings = stty(this.#fd, "-a");
    if (settings === undefined) return;
    const [isSilent, isRaw] = [/\s-echo\b/.test(settings), /\s-icanon\b/.test(settings)];
    this.#hasReader = isRaw || (isSilent && !this.#isOff);
    if (!isSilent && !isRaw) this.#isOff = stty(this.#fd, "-echo") !== undefined;
    else if (!isRaw && !this.#isOff) process.off("exit", keepSettings).once("exit", keepSettings);
  }

  #turnOn(): void {
    this.#cancelRetry?.();
    // The shell has the terminal, with settings of its own. Ours may come back with `fg`, so `#isOff` stays.
    if (!mayTouchTty || isInBackground()) return;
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

/**
 * The echo was off already, most likely for the spinner of another process. At its exit Node would make it so again,
 * though that process has long turned it on. After a failure the streams stay open, for the trace.
 */
function keepSettings(status: number): void {
  if (status === 0) closeStandardStreams([0, 1, 2].filter(isatty));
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
  // A stream that has just been paused reads on until the end of the tick.
  return activeHandles<NodeJS.ReadStream & { _handle?: { reading?: boolean } }>().some(
    (stream) =>
      stream.isTTY &&
      stream._handle?.reading &&
      (stream.readableFlowing || stream.listenerCount("readable") > 0),
  );
}
